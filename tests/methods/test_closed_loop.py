import re
import tracemalloc

import numpy as np
import pytest
from scipy import stats

from oepcore import InputError
from oepcore.methods import closed_loop, dp
from oepcore.methods.closed_loop import Errors
from oepcore.methods.harvest_rules import AdviceRule, ConstantRate, FixedEscapement, PiecewiseLinear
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


class Surveyed(Echo):
    """One variable, seen as three figures."""

    def survey(self, state):
        return np.vstack([state, 2 * state, 3 * state])


class Pair(Echo):
    """Two variables, of which the second stays at 5."""

    start = np.array([10.0, 5.0])

    def step(self, state, action, shocks):
        return [10 + shocks[0], state[1]], action


class FirstOfPair(Pair):
    def survey(self, state):
        return state[:1]


class LastYear:
    def begin(self, replicates):
        return np.zeros(replicates)

    def decide(self, memory, stock):
        return memory, stock


class ActionsSoFar:
    """Estimates the sum of the actions of which it was told."""

    def begin(self, replicates):
        return np.zeros(replicates)

    def update(self, memory, stock):
        return (memory,), memory

    def acted(self, memory, action):
        return memory + action


def test_a_seed_keeps_its_meaning():
    errors = Errors(0.2, 0.3)
    trial = run(Pair(), {"": lambda a, b: b}, errors=errors, years=6, replicates=2, burn_in=0)[""]
    scores = np.random.default_rng(1).spawn(2)[1].standard_normal((6, 4))
    seen = np.exp(np.sqrt(np.log(1.04)) * scores[:, 2]) / np.sqrt(1.04)
    achieved = np.exp(np.sqrt(np.log(1.09)) * scores[:, 3]) / np.sqrt(1.09)
    np.testing.assert_allclose(trial.stock[1, 1:], 10 + scores[:-1, 0])
    np.testing.assert_allclose(trial.catch[1], 5 * seen * achieved)


def test_a_survey_of_the_first_variable_is_a_rule_that_ignores_the_rest():
    options = {"errors": Errors(0.2, 0.2, 0.3, 0.1), "years": 10}
    ignoring = run(Pair(), {"": lambda first, _: first}, **options)[""]
    surveyed = run(FirstOfPair(), {"": lambda first: first}, **options)[""]
    np.testing.assert_array_equal(ignoring.catch, surveyed.catch)


def test_each_survey_figure_has_its_own_error():
    rules = {1: lambda a, b, c: a, 2: lambda a, b, c: b, 3: lambda a, b, c: c}
    trials = run(Surveyed(), rules, errors=Errors(observation=0.3))
    factors = [(trial.catch / trial.stock / times).ravel() for times, trial in trials.items()]
    np.testing.assert_allclose(np.mean(factors, axis=1), 1, atol=0.01)
    np.testing.assert_allclose(np.cov(factors), 0.09 * np.eye(3), atol=0.003)


def test_a_rule_remembers_and_each_use_of_it_starts_afresh():
    rule = LastYear()
    trials = run(Echo(), {"one": rule, "two": rule}, years=10, burn_in=0)
    for trial in trials.values():
        assert not trial.catch[:, 0].any()
        np.testing.assert_array_equal(trial.catch[:, 1:], trial.stock[:, :-1])


@pytest.mark.parametrize("rule", [lambda total: total + 1, lambda total: max(total + 1, 0)])
def test_an_estimator_is_told_of_the_action_intended(rule):
    options = {"errors": Errors(implementation=0.3), "years": 4, "burn_in": 1}
    trials = run(
        Echo(), {"": closed_loop.Estimated(ActionsSoFar(), rule), 1: ConstantRate(1)}, **options
    )
    np.testing.assert_allclose(trials[""].catch / trials[1].catch, [[2, 4, 8, 16]] * 100)


def test_assessment_error_is_stationary_with_median_one():
    errors = Errors(assessment=0.24, assessment_autocorrelation=0.6)
    trial = run(Echo(), {"": ConstantRate(1)}, errors=errors, years=5, replicates=4000, burn_in=0)
    logs = np.log(trial[""].action)
    np.testing.assert_allclose(logs.mean(axis=0), 0, atol=0.015)
    np.testing.assert_allclose(logs.std(axis=0), 0.24 / 0.8, atol=0.012)
    assert (logs[:, 1:] - 0.6 * logs[:, :-1]).std() == pytest.approx(0.24, abs=0.005)


def test_the_burn_in_is_not_kept():
    rules = {rate: ConstantRate(rate) for rate in range(20)}
    tracemalloc.start()
    run(Echo(), rules, years=1, burn_in=100, replicates=200)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 8 * 20 * 100 * 200  # the bytes of one variable's history


def test_the_advice_rule_is_a_ramp_from_the_origin():
    stocks = np.random.default_rng(1).uniform(0, 400, 50)
    ramp = PiecewiseLinear([0, 200], [0, 0.3])
    np.testing.assert_allclose(AdviceRule(0.3, 200)(stocks), ramp(stocks))
    assert AdviceRule(0.3, 0)([0, 100]).tolist() == [0.3, 0.3]


def test_trials_show_means_with_their_errors():
    trials = run(Echo(), {"a < b": ConstantRate(2)}, years=100)
    row = trials.to_df().iloc[0]
    page = trials._repr_html_()
    assert "a &lt; b" in page and "<td>2</td>" in page and "100 replicates" in page
    mean, error = re.search(r"([\d.]+) ± ([\d.]+)", page).groups()
    assert float(error) == pytest.approx(row["mean_stock_se"], rel=0.05)
    assert float(mean) == pytest.approx(row["mean_stock"], abs=float(error) / 10)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: Errors(assessment=-1), "0 or more"),
        (lambda: Errors(assessment_autocorrelation=1), "assessment_autocorrelation"),
        (lambda: AdviceRule(0.3, -1), "trigger"),
        (lambda: run(Echo(), {"half": 0.5}), "'half' must be a function"),
        (lambda: run(Pair(), {"": ConstantRate(1)}, start=[1, 2, 3]), "start must be"),
        (lambda: closed_loop.Estimated(LastYear(), ConstantRate(1)), "begin, update and acted"),
    ],
)
def test_bad_input_is_explained(attempt, message):
    with pytest.raises(InputError, match=message):
        attempt()


def test_a_narrow_grid_is_warned_of_when_it_acts_on_estimates():
    class Doubling:
        def begin(self, replicates):
            return None

        def update(self, memory, stock):
            return (2 * stock,), None

        def acted(self, memory, action):
            return None

    policy = dp.GridPolicy({"n": np.array([0, 16.0])}, np.array([0, 0.4]))
    rules = {"plain": policy, "doubled": closed_loop.Estimated(Doubling(), policy)}
    with pytest.warns(dp.GridWarning, match="Under 'doubled'") as caught:
        closed_loop.simulate(Echo(), rules, years=5, replicates=4, seed=1)
    assert len(caught) == 1


def test_a_seed_repeats_its_years_and_a_generator_goes_on():
    def years(seed):
        trials = closed_loop.simulate(Echo(), {"": np.ones_like}, years=3, replicates=2, seed=seed)
        return trials[""].stock.tolist()

    rng = np.random.default_rng(1)
    assert years(1) == years(1) == years(rng) != years(rng)


def test_a_rule_without_a_name_is_refused_with_the_remedy():
    with pytest.raises(InputError, match="Give the rules by name"):
        closed_loop.simulate(SOCKEYE, ConstantRate(0.5), years=1, replicates=1, seed=1)
