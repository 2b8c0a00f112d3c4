import numpy as np
import pytest
from scipy import stats

from oepcore import InputError
from oepcore.methods import closed_loop, dp
from oepcore.methods.closed_loop import Errors
from oepcore.methods.harvest_rules import ConstantRate, FixedEscapement, PiecewiseLinear
from oepcore.models import salmon

SOCKEYE = salmon.Fishery({"sockeye": salmon.Stock(2.0, stats.norm(1.3, 0.5))})


class Echo:
    """The stock is last year's shock plus 10, and the catch is the action."""

    start, shocks, action_is_rate = np.array([10.0]), 1, False

    def step(self, state, action, shocks):
        return 10 + shocks, action

    def stock(self, state):
        return state[0]


def run(system, rules, **options):
    return closed_loop.simulate(
        system, rules, **{"years": 400, "replicates": 100, "seed": 1} | options
    )


def test_fixed_escapement_has_a_closed_form_mean():
    fishery = salmon.Fishery({"one": salmon.Stock(2.0, stats.norm(1.3, 0.2))})
    row = run(fishery, {"rule": FixedEscapement(0.8)}).to_df().iloc[0]
    expected = 0.8 * np.exp(1.3 * 0.6 + (0.2 * 0.6) ** 2 / 2) - 0.8
    assert abs(row["mean_catch"] - expected) < 4 * row["mean_catch_se"] < 0.01


def test_the_simulated_mean_is_the_solvers_gain():
    solution = dp.solve(SOCKEYE.problem(np.linspace(0.02, 6, 200), np.linspace(0, 0.9, 91)))
    row = run(SOCKEYE, {"best": solution.rule()}).to_df().iloc[0]
    assert abs(row["mean_catch"] - solution.gain) < 4 * row["mean_catch_se"]


def test_errors_have_the_size_asked_for():
    seen = run(
        Echo(), {"": lambda stock: stock}, errors=Errors(observation=0.3, autocorrelation=0.6)
    )[""]
    done = run(Echo(), {"": ConstantRate(1)}, errors=Errors(implementation=0.2))[""]
    for factor, cv in [(seen.catch / seen.stock, 0.3), (done.catch, 0.2)]:
        assert (factor.mean(), factor.std()) == pytest.approx((1, cv), abs=0.01)
    assert seen.stock.std() == pytest.approx(1, abs=0.03)
    lagged = np.corrcoef(seen.stock[:, 1:].ravel(), seen.stock[:, :-1].ravel())[0, 1]
    assert lagged == pytest.approx(0.6, abs=0.02)


def test_rules_share_their_random_years_and_replicates_keep_theirs():
    errors = Errors(0.2, 0.2, 0.3)
    rules = {"array": PiecewiseLinear([1, 1], [0, 0.5]), "scalar": lambda n: 0.5 if n >= 1 else 0}
    both = run(SOCKEYE, rules, errors=errors, replicates=8)
    np.testing.assert_array_equal(both["array"].catch, both["scalar"].catch)
    assert not both.to_df(baseline="array").to_numpy().any()
    fewer = run(SOCKEYE, {"array": rules["array"]}, errors=errors, replicates=3)
    np.testing.assert_allclose(fewer["array"].catch, both["array"].catch[:3])


def test_frontier_drops_overfishing():
    rules = {"light": ConstantRate(0.2), "best": ConstantRate(0.52), "heavy": ConstantRate(0.65)}
    assert list(run(SOCKEYE, rules).frontier()["efficient"]) == [True, True, False]


def test_a_bad_rule_is_named_and_a_narrow_grid_warned_of():
    with pytest.raises(InputError, match="'greedy' gave 1.5"):
        run(SOCKEYE, {"greedy": ConstantRate(1.5)})
    with pytest.warns(dp.GridWarning, match="Under 'narrow'"):
        run(SOCKEYE, {"narrow": dp.GridPolicy({"n": np.array([0, 1.0])}, np.array([0, 0.4]))})
