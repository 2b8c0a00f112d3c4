import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from oepcore import InputError
from oepcore.methods import insurance, nomogram, weights


@given(st.lists(st.floats(0, 100), min_size=2, max_size=30), st.floats(0, 1))
def test_the_fund_breaks_even(incomes, share):
    incomes = np.array(incomes)
    floor = share * incomes.mean()
    kept = floor + (1 - insurance.tax_rate(incomes, floor)) * np.maximum(incomes - floor, 0)
    assert kept.mean() == pytest.approx(incomes.mean(), nan_ok=True) or np.ptp(incomes) < 1e-6


def test_tax_on_uniform_incomes():
    assert insurance.tax_rate(np.linspace(0, 1, 100_001), 0.25) == pytest.approx(1 / 9, rel=1e-3)
    assert np.isnan(insurance.tax_rate([1, 3], 2.1))
    assert insurance.reserve([[0, 0, 9]], 2, 0.5) == 4


def test_winning_weights_on_a_line():
    scores = pd.DataFrame({"x": [1, 0, 0.7, 0.3], "y": [0, 1, 0.7, 0.3]})
    assert list(weights.winning_shares(scores, seed=0)) == pytest.approx(
        [0.3, 0.3, 0.4, 0], abs=0.005
    )
    expected = np.array([[0.7, 1], [0, 0.3], [0.3, 0.7], [np.nan] * 2])
    assert weights.winning_ranges(scores)["x"].to_numpy() == pytest.approx(expected, nan_ok=True)


CHART = nomogram.build(
    lambda x, y, z: {"gain": x * y + z, "harm": x}, {"x": [0, 1, 4], "y": [0, 2], "z": [0, 1, 2, 3]}
)


def test_a_multilinear_simulator_is_read_exactly():
    for chart in (CHART, CHART.refine(11)):
        assert chart.at(z=2.5, x=3.3, y=0.7)["gain"] == pytest.approx(3.3 * 0.7 + 2.5)
    assert CHART.slice(y=1)["gain"][2] == pytest.approx([4, 5, 6, 7])
    with pytest.raises(InputError, match="from 0 to 4"):
        CHART.at(x=5, y=0, z=0)


def test_overlays_and_windows():
    assert CHART.overlay({"gain": 3, "harm": -1}).at(x=4, y=2, z=3)["score"] == pytest.approx(0.75)
    assert CHART.overlay({"gain": 1, "harm": -1}).best()["x"] == 0
    assert CHART.best("gain", {"harm": (None, 1)}) == {"x": 1, "y": 2, "z": 3}
    with pytest.raises(InputError, match="No policy"):
        CHART.best("gain", {"harm": (5, None)})


def test_missing_a_parabola_costs_its_variance():
    chart = nomogram.build(lambda x: {"height": -(x**2)}, {"x": np.linspace(-5, 5, 201)})
    assert chart.missed_by(x=0.5).at(x=0)["height"] == pytest.approx(-0.25, rel=0.01)
