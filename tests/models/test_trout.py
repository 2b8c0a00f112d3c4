import json
from math import ceil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize

from oepcore import InputError
from oepcore.inputs import read_creel, read_scenario
from oepcore.models import trout

EXAMPLES = Path(__file__).parents[2] / "params/hammond1974/examples"
EXAMPLE = read_scenario(EXAMPLES / "scenario.yaml")
SEASON = read_scenario(EXAMPLES / "season.yaml")


def simple(q=1e-3, **fields):
    species = {"one": {"stocked": 1000, "catchability": q}}
    usual = {
        "days": 25,
        "species": species,
        "effort": {"hours": 100},
        "restock": {"every_days": 10},
    }
    return trout.Scenario.from_dict(usual | fields)


@pytest.mark.parametrize(
    ("rule", "interval"),
    [
        ({"every_days": 10}, 10),
        ({"every_days": 5}, 5),
        ({"survival": 0.4}, 9),
        ({"catch_rate": 0.25}, 15),
    ],
)
def test_constant_effort_has_a_closed_form(rule, interval):
    """The stock is 1000 × 0.9^t. The catch rate is seen at the day's start, survival at its end."""
    season = trout.simulate(simple(restock=rule))
    plants = ceil(25 / interval)
    taken = 1000 * (1 - 0.9**interval)
    expected = {
        "days": plants * interval,
        "plants": plants,
        "catch": plants * taken,
        "stocked": 1000 + (plants - 1) * taken,
    }
    assert {name: season.totals[name] for name in expected} == pytest.approx(expected)
    assert season.totals["angler_hours"] == 100 * plants * interval
    np.testing.assert_allclose(season.intervals[["days", "catch"]], [[interval, taken]] * plants)


def test_fixed_plants_build_up_geometrically():
    season = trout.simulate(simple(plant="fixed"))
    assert season.totals["stocked"] == 3000
    assert season.totals["left"] == pytest.approx(1000 * sum(0.9 ** (10 * k) for k in (1, 2, 3)))


def test_random_days_are_independent_with_the_right_spread():
    seasons = trout.simulate_many(
        simple({"low": 0, "high": 2e-3}, days=10), replicates=40_000, seed=1
    )["left"]
    assert abs(seasons.mean() - 1000 * 0.9**10) < 4 * seasons.sem()
    assert seasons.var() == pytest.approx(1e6 * ((0.81 + 0.04 / 12) ** 10 - 0.81**10), rel=0.03)
    assert abs(seasons.autocorr()) < 0.02
    hours = trout.simulate_many(
        simple(effort={"hours": 100, "sd": 20}, days=10), replicates=40_000, seed=1
    )
    assert hours["angler_hours"].std() == pytest.approx(20 * 10**0.5, rel=0.02)


@given(
    st.floats(1e-4, 0.05),
    st.floats(0, 0.3),
    st.sampled_from(["top_up", "fixed"]),
    st.integers(0, 99),
)
def test_fish_are_conserved_and_catch_never_exceeds_the_stock(q, loss, plant, seed):
    species = {
        str(i): {"stocked": 100 * i, "catchability": {"mean": q, "sd": q}, "loss": loss}
        for i in range(5)
    }
    case = simple(species=species, plant=plant, effort={"hours": 50, "per_fish": 0.1, "sd": 200})
    season = trout.simulate(case, seed=seed)
    totals, daily = season.totals, season.daily
    assert daily["catch"].between(0, daily["stock"]).all()
    assert totals["stocked"] == pytest.approx(totals["catch"] + totals["lost"] + totals["left"])
    assert season.by_species["catch"].sum() == pytest.approx(totals["catch"])
    assert trout.simulate_many(case, replicates=3, seed=seed).iloc[0].to_dict() == totals


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"restock": {"survival": 0}}, "never fire"),
        ({"restock": {"survival": 40}}, "every day"),
        ({"restock": {"catch_rate": 2}}, "fires every day"),
        ({"restock": {"survival": 0.95}}, "fires every day"),
        ({"restock": {"survival": 0.4}, "effort": {}}, "never fires"),
        ({"restock": {"catch_rate": 1e-9}, "effort": {"per_fish": 0.1}}, "never fires"),
        ({"restock": {"survival": 0.4, "every_days": 3}}, "one of"),
    ],
)
def test_hopeless_rules_end_with_a_message(fields, message):
    with pytest.raises(InputError, match=message):
        trout.simulate_many(simple(**fields), replicates=100_000, seed=1)


@pytest.mark.parametrize(
    "cards",
    [
        "   25\n               1000.\n    1       10.\n    2      100.\n    1\n    "
        "20.001000000.00100000\n    1\n",
        "25\n0 1000 0\n1 10\n2 100\n1 0 0\n1 1.0D-3 0\n1 0 0\n\n",
        "\ufeff25\r\n0,1000,0\r\n1,10\r\n2,100\r\n1,0,0\r\n1,.001\r\n1,0,0",
    ],
)
def test_cards_run_brook_brown_rainbow(tmp_path, cards):
    (tmp_path / "cards").write_text(cards, encoding="utf-8", newline="")
    season = trout.simulate(read_scenario(tmp_path / "cards"))
    catch = season.by_species.set_index("species")["catch"]
    assert catch.to_dict() == pytest.approx(
        {"brook": 0, "brown": 3000 * (1 - 0.9**10), "rainbow": 0}
    )


def test_the_command(oep, tmp_path):
    totals = json.loads(oep("trout", EXAMPLES / "cards.txt", "--json", "--out", tmp_path).stdout)
    assert totals["days"] >= 180 and totals["catch"] < totals["stocked"] < totals["plants"] * 1500
    assert "--force" in oep("trout", EXAMPLES / "cards.txt", "--out", tmp_path, status=2).stderr
    cards = (EXAMPLES / "cards.txt").read_text(encoding="utf-8")
    bad_cards = cards.replace("    2      0.40", "    4      0.40")
    (tmp_path / "bad.txt").write_text(bad_cards, encoding="utf-8")
    assert "line 3 (card 3): the option is 4" in oep("trout", tmp_path / "bad.txt", status=2).stderr


@pytest.mark.parametrize(
    ("coverage", "estimate_loss"),
    [(1.0, False), pytest.param(0.6, False, marks=pytest.mark.slow), (0.6, True)],
)
def test_survey_intervals_hold_the_truth(coverage, estimate_loss):
    case = SEASON.replace(
        days=45, restock={"every_days": 15}, species={"brook": SEASON.species["brook"]}
    )
    truth = [1e-3, 8, 0.03, 0.03]  # q, the effort line and the loss
    hits = []
    for seed in range(60):
        fit = trout.estimate(
            trout.simulate_survey(case, seed=seed, coverage=coverage),
            loss=0.03,
            estimate_loss=estimate_loss,
            calendar=case.calendar,
        )
        rows = pd.concat([fit.catchability, fit.effort, fit.loss])
        hits += rows["low"].lt(truth[: len(rows)]).mul(rows["high"].gt(truth[: len(rows)])).tolist()
    assert 0.9 < np.mean(hits) < 0.995


def test_a_survey_gives_each_species_loss_without_being_told_it():
    losses = {"brook": 0.06, "rainbow": 0.03, "brown": 0.0}
    species = {name: dict(each) | {"loss": losses[name]} for name, each in SEASON.species.items()}
    case = SEASON.replace(species=species)
    survey = trout.simulate_survey(case, seed=1, coverage=0.6)
    fit = trout.estimate(survey, estimate_loss=True, calendar=case.calendar)
    fitted = fit.apply_to(SEASON).species
    assert not fit.notes
    assert {name: each.loss for name, each in fitted.items()} == pytest.approx(losses, abs=0.01)
    assert fitted["brook"].catchability.mean == pytest.approx(1e-3, rel=0.15)


def test_a_survey_of_a_steady_stock_cannot_tell_loss_from_catchability():
    """With daily plants and no early count, many fish that bite seldom look like few that bite often."""
    species = {"one": {"stocked": 50, "catchability": {"mean": 1e-3, "sd": 2e-4}, "loss": 0.05}}
    case = simple(species=species, days=120, restock={"every_days": 1}, plant="fixed")
    survey = trout.simulate_survey(case.replace(effort={"hours": 100, "sd": 1}), seed=1)
    survey.loc[:80, ["angler_hours", "catch_one"]] = np.nan
    fit = trout.estimate(survey, loss=0.02, estimate_loss=True)
    assert "cannot tell the loss of one" in fit.notes[0]
    assert fit.apply_to(case).species["one"].loss == 0.02
    assert fit.catchability.equals(trout.estimate(survey, loss=0.02).catchability)


def test_a_survey_with_dates_and_gaps(tmp_path):
    rows = [
        f"2024-05-{day:02},100,{1000 * (day == 1) or ''},{100 * 0.9 ** (day - 1):.6f}\n"
        for day in (1, 2, 4, 5, 7, 9)
    ]
    header = "Date,Hours,Brook planted,Brook catch\n"
    (tmp_path / "creel.csv").write_text(header + "".join(rows), encoding="utf-8")
    with pytest.warns(UserWarning, match="3 days were not surveyed"):
        survey = read_creel(tmp_path / "creel.csv")
    assert trout.estimate(survey).catchability.loc["brook", "estimate"] == pytest.approx(
        1e-3,
        rel=1e-3,  # the likelihood allows for counts in whole fish
    )
    with pytest.raises(InputError, match="more brook were caught than were stocked"):
        trout.estimate(survey.assign(stocked_brook=survey["stocked_brook"] / 4))


def test_the_planner_solves_a_case_that_is_a_linear_programme():
    """With constant effort and one plant, catch and the last day's catch rate are linear in the fish."""
    q, cost, supply = np.array([1e-3, 2e-4]), np.array([2.0, 1.0]), [600, 5000]
    species = {
        str(i): {"stocked": 1, "catchability": q[i], "cost": cost[i], "supply": supply[i]}
        for i in range(2)
    }
    found = trout.plan(
        simple(species=species),
        "catch_rate",
        budget=2100,
        cost_per_plant=100,
        min_catch_rate=0.2,
        intervals=[25],
    )
    left = (1 - 100 * q) ** 24
    best = optimize.linprog(
        left * (1 - 100 * q) - 1, [cost, -q * left], [2000, -0.2], bounds=[(0, s) for s in supply]
    )
    assert found.totals["catch"] == pytest.approx(-best.fun, rel=0.003)
    assert found.totals["cost"] <= 2100 and found.totals["lowest_catch_rate"] >= 0.2


def test_of_plans_that_draw_the_same_hours_the_cheapest_is_chosen():
    species = {"one": {"stocked": 1, "catchability": 1e-3, "cost": 2}}
    request = {"budget": 2100, "cost_per_plant": 100, "intervals": [5, 25]}
    found = trout.plan(simple(species=species), **request)
    assert (found.every_days, found.fish) == (25, {"one": 25})  # the least of the 40 sizes tried


def test_a_plan_keeps_its_limits_and_its_calendar():
    species = {name: dict(each) | {"supply": 3000} for name, each in EXAMPLE.species.items()}
    case = EXAMPLE.replace(species=species)
    found = trout.plan(
        case, budget=15_000, cost_per_plant=100, min_catch_rate=0.25, intervals=[7, 14, 30]
    )
    calendar = found.calendar()
    assert (calendar.sum() <= 3000).all()
    assert calendar.sum() @ [2.4, 2.0, 2.8] + 100 * len(calendar) == pytest.approx(
        found.totals["cost"]
    )
    assert (
        found.frontier["cost"].max() <= 15_000 and found.frontier["lowest_catch_rate"].min() >= 0.25
    )
    with pytest.raises(InputError, match="the best keeps"):
        trout.plan(case, budget=1000, min_catch_rate=5, intervals=[7])


@pytest.mark.parametrize(
    ("limits", "message"),
    [
        ({"budget": np.inf}, "Nothing limits"),
        ({"budget": 99, "cost_per_plant": np.nan}, "0 or more"),
    ],
)
def test_a_plan_needs_limits_that_are_numbers(limits, message):
    species = {"one": {"stocked": 1, "catchability": 1e-3, "cost": 2}}
    with pytest.raises(InputError, match=message):
        trout.plan(simple(species=species), **limits)


def test_coverage_is_not_a_percentage():
    with pytest.raises(InputError, match="from 0 to 1"):
        trout.simulate_survey(simple(), seed=0, coverage=60)
