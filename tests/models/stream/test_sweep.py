import itertools

import numpy as np
import pandas as pd
import pytest

from oepcore import InputError
from oepcore.inputs import load_inputs
from oepcore.methods.parallel import Workers
from oepcore.models import stream
from oepcore.models.stream._case import Case

INPUTS = load_inputs("powers1975", "rich_creek")
REALISTIC = INPUTS["realistic"]
DECK = INPUTS.value_at("calibrated", {"calibrated": "deck 6"})
GUARDED = stream.PolicyForm(least_open=0.01)


@pytest.mark.parametrize("creek", [REALISTIC, DECK], ids=["corrected", "1975"])
def test_a_replayed_year_is_the_year_simulated_whole(creek, monkeypatch):
    """After thousands of partial replays, the tuner's totals must still be exact."""
    from oepcore.models.stream import _case

    gaps = []

    def tune_and_compare(layout, space, aim, tuner, bench, *rest):
        tune(layout, space, aim, tuner, bench, *rest)
        whole = stream.evaluate(creek, [bench.policy], enjoyment=True).iloc[0]
        gaps.append(np.abs(bench.kept.totals - whole).max())

    tune = _case.tune
    monkeypatch.setattr(_case, "tune", tune_and_compare)
    case = Case(creek, stream.Goal("utility", 6960, 300, form=GUARDED))
    case.improve(case.plain_point(), 600, 0.01, np.random.default_rng(1))
    assert gaps and max(gaps) == 0


def test_a_small_case_matches_exhaustive_search():
    fixed = {name: (each.top, each.top) for name, each in stream.DECISIONS.items()}
    fixed |= dict.fromkeys(["seine_density", "bluegill_min_weight", "bass_min_weight"], (0, 0))
    hundred = 100 / (REALISTIC.planting.fish_per_gram * REALISTIC.area)
    form = stream.PolicyForm(
        [1, 5, 9, 13], bounds=fixed | {"trout_planted": (0, 8 * hundred)}, round_numbers=True
    )
    goal = stream.Goal("enjoyment", 1920, form=form)
    found = stream.sweep({"": (REALISTIC, goal)}, seed=1, effort=300).iloc[0]

    plantings = np.repeat(list(itertools.product(range(9), repeat=4)), [4, 4, 4, 12], axis=1)
    plantings = plantings[plantings.sum(axis=1) * 40 <= 1920]  # 40 dollars a hundred
    policies = np.tile(found["policy"], (len(plantings), 1, 1))
    policies[:, :, 1] = plantings * hundred
    every = stream.evaluate(REALISTIC, policies, enjoyment=True)
    assert found["budget"] <= 1920
    assert found["objective"] == pytest.approx(every["enjoyment"].max())


@pytest.mark.parametrize("seed", range(3))
def test_relaxing_a_limit_never_lowers_the_result_however_short_the_search(seed):
    limits = list(itertools.product([1000, 6960], [5500, 0], [500_000, 0]))  # tight, then loose
    cases = {each: (DECK, stream.Goal("utility", *each, GUARDED)) for each in limits}
    found = stream.sweep(cases, seed=seed, effort=20)
    for _, rows in found.groupby("restart"):
        result = rows["objective"].where(rows["feasible"], -1).to_numpy().reshape(2, 2, 2)
        assert all((np.diff(result, axis=axis) >= 0).all() for axis in range(3))
    totals = stream.evaluate(DECK, list(found["policy"]))
    pd.testing.assert_frame_equal(totals, found[totals.columns])
    assert (found["budget"] <= [case[0] for case in found["case"]]).all()


def test_independent_sweeps_agree_and_beat_a_longer_plain_climb():
    goal = stream.Goal("utility", 6960, 5000, 100_000, GUARDED)
    cases = {
        n: (DECK.with_values({"anglers.population": n}), goal) for n in (15_000, 25_000, 40_000)
    }
    results = stream.sweep(cases, seed=1, effort=5000).groupby("case")["objective"]
    assert (results.min() / results.max()).mean() > 0.99
    # One climb in ten is lucky, so the typical results are compared.
    climbed = stream.optimize_each({"": cases[25_000]}, seed=1, evaluations=10_000, restarts=3)
    assert results.median()[25_000] > climbed["objective"].median()


def test_a_credible_policy_on_any_number_of_threads():
    form = stream.PolicyForm(6, baitfish_season=(7, 20), round_numbers=True)
    limits = {
        "max_budget": 6960,
        "min_commercial_catch": 300,
        "sustained": stream.Sustained(0.6, 6),
    }
    one, two = (
        stream.optimize(
            REALISTIC,
            "enjoyment",
            **limits,
            form=form,
            evaluations=1500,
            restarts=2,
            workers=Workers(n),
        )
        for n in (1, 2)
    )
    np.testing.assert_array_equal(one.policy, two.policy)
    assert one.objective == stream.simulate(REALISTIC, one.policy).enjoyment
    assert stream.stocks_left(REALISTIC, one.policy, 6)["Of the unfished (%)"].min() >= 60
    table = stream.policy_table(one.policy)
    assert table.loc[13:16, "trout_planted"].sum() == 0  # the water is at its warmest
    assert table.query("seine_density > 0")["mesh_size"].between(0.3, 1.3).all()
    for amounts in (
        table["seine_density"] * 75_000,
        table["trout_planted"] * 75_000 * 0.0055 / 100,
    ):
        np.testing.assert_allclose(amounts, amounts.round(), atol=1e-9)


def test_the_plain_climb_keeps_the_stocks_and_the_round_numbers_too():
    objective = "enjoyment=0.6:0:3000, diversity=0.3:0:4e5"
    form = stream.PolicyForm(1, round_numbers=True)
    best = stream.optimize(
        REALISTIC,
        objective,
        form=form,
        sustained=stream.Sustained(0.8, 2),
        evaluations=300,
        restarts=1,
    )
    assert stream.stocks_left(REALISTIC, best.policy, 2)["Of the unfished (%)"].min() >= 80
    assert best.policy[0, 2] * 10 == pytest.approx(round(best.policy[0, 2] * 10))


def test_what_cannot_be_had_is_named():
    form = stream.PolicyForm(1, bounds={"open_share": (1, 1), "seine_density": (1e-4, 1e-4)})
    with pytest.raises(stream.InfeasibleError, match="sustained share of 99%"):
        stream.optimize(REALISTIC, form=form, sustained=stream.Sustained(0.99, 3), evaluations=100)
    with pytest.raises(InputError, match="Did you mean 'mesh_size'"):
        REALISTIC.with_values({"bounds": {"mesh": [0, 1]}})
