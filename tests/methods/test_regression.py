import numpy as np
import pandas as pd
import pytest

from oepcore import InputError
from oepcore.methods.bootstrap import resample_rows
from oepcore.methods.regression import fit_log_linear, stepwise


@pytest.fixture
def data():
    rng = np.random.default_rng(3)
    stock, warmth = rng.uniform(1, 9, 25), rng.normal(size=25)
    return stock, stock * np.exp(1 - 0.3 * stock + 0.5 * warmth + rng.normal(0, 0.2, 25)), warmth


@pytest.mark.parametrize(
    ("form", "curve"), [("ricker", lambda s: s * np.exp(-0.3 * s)), ("power", lambda s: s**-0.3)]
)
def test_exact_data_give_back_their_curve(data, form, curve):
    stock, _, warmth = data
    recruits = curve(stock) * np.exp(1 + 0.5 * warmth)
    fit = fit_log_linear(stock, recruits, warmth, form)
    assert fit.coefficients == pytest.approx({"intercept": 1, "stock": -0.3, "covariate": 0.5})
    np.testing.assert_allclose(fit.predict(stock, warmth), recruits)


def test_influence_equals_refitting(data):
    without = fit_log_linear(*(np.delete(each, 4) for each in data)).coefficients["stock"]
    assert fit_log_linear(*data).influence().loc[4, "stock_without"] == pytest.approx(without)


def test_stepwise_takes_the_strongest_first_and_f_follows_r_squared():
    rng = np.random.default_rng(0)
    factors = pd.DataFrame(rng.normal(size=(40, 3)), columns=["noise", "weak", "strong"])
    steps = stepwise(3 * factors["strong"] + factors["weak"] + rng.normal(size=40), factors)
    assert list(steps["factor"]) == ["strong", "weak", "noise"]
    expected = steps["increase"] / (1 - steps["r_squared"]) * (39 - steps.index)
    np.testing.assert_allclose(steps["f_value"], expected)


def test_zero_recruits_are_refused(data):
    with pytest.raises(InputError, match="above 0"):
        fit_log_linear(data[0], 0 * data[1], data[2])


def test_bootstrap_of_a_mean_has_the_textbook_error():
    rows = pd.DataFrame({"x": np.random.default_rng(0).normal(size=50)})
    result = resample_rows(lambda r: {"mean": r["x"].mean()}, rows, replicates=1500, seed=1)
    assert result.replicates["mean"].std() == pytest.approx(
        rows["x"].std(ddof=0) / 50**0.5, rel=0.08
    )
