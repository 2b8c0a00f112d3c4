import numpy as np
import pytest

from oepcore.inputs import load_inputs
from oepcore.models import walleye

SERIES = load_inputs("koonce_shuter1979", "recruitment")["series"].set_index("year")


def test_ricker_fit_matches_the_report():
    fit = walleye.fit_equation(SERIES.drop(1975), 1).fit
    printed = {"intercept": -1.481, "stock": -0.2839, "covariate": 11.99}
    assert fit.coefficients == pytest.approx(printed, rel=0.002)


def test_the_observed_errors_replay_history():
    fit = walleye.fit_equation(SERIES, 1).fit
    adults = walleye.replay_adults(SERIES, fit, fit.ols.resid[None, :])
    np.testing.assert_allclose(adults[0], SERIES["adults"])


def test_without_feedback_regression_is_unbiased_with_its_own_errors():
    fit = walleye.fit_equation(SERIES, 1).fit
    draws = walleye.refit_simulated(SERIES, fit, feedback=False, replicates=1000, seed=1)
    assert np.all(abs(draws.mean() - fit.ols.params) < 4 * draws.sem())
    np.testing.assert_allclose(draws.std(), fit.ols.bse, rtol=0.1)
