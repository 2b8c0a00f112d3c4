"""Stocks with ages, against closed forms and a day-by-day count of the fish."""

import json
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import minimize_scalar
from typer.testing import CliRunner

from oepcore import InputError
from oepcore.cli import _app
from oepcore.inputs import UnsettledTable, read_life_history, read_stock_recruit
from oepcore.methods import closed_loop, recruitment
from oepcore.models import stock

EXAMPLES = Path(__file__).parents[2] / "params/iiasa1975/examples"
AGES = pd.DataFrame(
    {
        "age": [0, 1, 2, 3],
        "natural_mortality": [0.8, 0.4, 0.3, 0.3],
        "weight": [0.1, 0.5, 1.5, 3.0],
        "maturity": [0, 0.3, 1, 1],
        "selectivity": [0.2, 0.7, 1.3, 1.0],
        "catch_weight": [0.2, 0.7, 1.7, 3.1],
        "landed_share": [0, 0.5, 1, 1],
        "discard_weight": [0.1, 0.4, 1, 1],
    }
)


def alike(**changes):
    columns = {"natural_mortality": 0.2, "weight": 1.0, "maturity": 1.0, "selectivity": 1.0}
    return stock.LifeTable(pd.DataFrame({"age": [1, 2]}).assign(**columns | changes))


def broods(model, parameters, sigma=1e-7, years=30):
    rng = np.random.default_rng(0)
    spawners = rng.uniform(200, 4000, years)
    recruits = recruitment.recruits(model, parameters, spawners) * rng.lognormal(0, sigma, years)
    return pd.DataFrame({"year": 1990 + np.arange(years), "stock": spawners, "recruits": recruits})


def counted(f, years, spawning_day):
    """One recruit followed through a thousand small steps a year."""
    alive, landed, discarded, spawners = 1.0, 0.0, 0.0, 0.0
    for age in range(years):
        row = AGES.iloc[min(age, 3)]
        own_f = f * row["selectivity"]
        through_the_year = alive * np.exp(
            -(own_f + row["natural_mortality"]) * np.linspace(0, 1, 1001)
        )
        caught = own_f * np.trapezoid(through_the_year, dx=1e-3)
        landed += caught * row["landed_share"] * row["catch_weight"]
        discarded += caught * (1 - row["landed_share"]) * row["discard_weight"]
        spawners += through_the_year[spawning_day] * row["weight"] * row["maturity"]
        alive = through_the_year[-1]
    return [landed, discarded, spawners]


@pytest.mark.parametrize(("plus_group", "years"), [(True, 80), (False, 4)])
def test_per_recruit_is_what_a_count_through_the_year_gives(plus_group, years):
    life = stock.LifeTable(AGES.assign(f_before_spawning=0.25, m_before_spawning=0.25), plus_group)
    ours = stock.per_recruit(life, [0, 0.3, 1.1])
    for f, row in ours.iterrows():
        assert row[:3].tolist() == pytest.approx(counted(f, years, 250), rel=1e-5)


def test_the_points_of_a_fish_whose_ages_are_alike():
    # Y/R = F / Z and S/R = 1 / (1 - exp(-Z)).
    fit = recruitment.fit(broods("ricker", {"a": 1.5, "b": 1e-3}))
    found = stock.reference_points(alike(), fit, spr=[0.35], replicates=0).estimates

    def spawners(f):
        return np.log(1.5 / -np.expm1(-0.2 - f)) / 1e-3

    def catch(f):
        return spawners(f) * -np.expm1(-0.2 - f) * f / (f + 0.2)

    best = minimize_scalar(lambda f: -catch(f), bounds=(0, 4), options={"xatol": 1e-10}).x
    expected = {
        "f01": 0.2 * (np.sqrt(10) - 1),
        "f_max": np.inf,
        "f_spr35": -np.log1p(np.expm1(-0.2) / 0.35) - 0.2,
        "f_msy": best,
        "msy": catch(best),
        "ssb_msy": spawners(best),
        "unfished_ssb": spawners(0),
        "steepness": 0.2 * (1.5 / -np.expm1(-0.2)) ** 0.8,
        "f_crash": np.inf,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-5)


def test_the_yaml_pulse_keeps_its_meaning():
    life = read_life_history(EXAMPLES / "life_history.yaml").replace(
        selectivity=(1,) * 6, weight=(1,) * 6
    )
    rate = -np.expm1(-0.5)
    expected = rate / (1 - (1 - rate) * np.exp(-0.4))
    assert stock.per_recruit(life, 0.5)["yield"].iloc[0] == pytest.approx(expected)


@settings(max_examples=30, deadline=None, derandomize=True)
@given(st.sampled_from(recruitment.MODELS[:5]), st.floats(0.4, 20))
def test_an_equilibrium_replaces_itself(model, spawners_per_recruit):
    curve = {"a": 3.0, "b": 0.6, "c": 1.7}
    spawners = recruitment.equilibrium(model, curve, spawners_per_recruit)
    replaced = recruitment.recruits(model, curve, spawners) * spawners_per_recruit
    assert spawners > 0 and replaced == pytest.approx(spawners)


@pytest.mark.parametrize("first_age", [0, 1, 3])
def test_the_population_settles_at_msy(first_age):
    life = stock.LifeTable(AGES.assign(age=AGES["age"] + first_age, f_before_spawning=0.3))
    fit = recruitment.fit(broods("beverton-holt", {"a": 2, "b": 2e-3}), "beverton-holt")
    points = stock.reference_points(life, fit, replicates=0).estimates
    population = stock.Population(fit.model, pd.DataFrame([fit.estimates]), 1e6, life)
    rule = {"": lambda *_: points["f_msy"]}
    end = closed_loop.simulate(population, rule, years=1, burn_in=300, replicates=1, seed=0)[""]
    assert [end.catch.item(), end.stock.item()] == pytest.approx(
        [points["msy"], points["ssb_msy"]], rel=1e-4
    )


def test_the_limits_hold_the_estimate_and_years_give_limits_per_recruit():
    fit = recruitment.fit(broods("ricker", {"a": 2, "b": 1e-3}, 0.3))
    one_year = stock.reference_points(stock.LifeTable(AGES), fit, replicates=60).to_df()
    assert (
        one_year.loc["msy", "low"] < one_year.loc["msy", "estimate"] < one_year.loc["msy", "high"]
    )
    assert np.isnan(one_year.loc["f01", "low"])
    years = [AGES.assign(year=i, natural_mortality=0.2 + 0.05 * i) for i in range(5)]
    several = stock.reference_points(stock.LifeTable(pd.concat(years)), replicates=60).to_df()
    mean = stock.reference_points(stock.LifeTable(AGES.assign(natural_mortality=0.3))).estimates
    assert several["estimate"].to_dict() == pytest.approx(mean)
    assert several.loc["f01", "low"] < mean["f01"] < several.loc["f01", "high"]


def test_each_resample_is_fitted_as_a_table_of_its_own():
    rows = broods("beverton-holt", {"a": 2, "b": 1e-3}, 0.2)
    counts = np.random.default_rng(7).multinomial(30, np.full(30, 1 / 30))
    for model, fits in recruitment.resample_pairs(rows, replicates=2, seed=7).items():
        alone = recruitment.fit(rows.loc[rows.index.repeat(counts)], model)
        assert fits.loc[0, ["a", "b"]].to_dict() == pytest.approx(alone.parameters, rel=0.02)
        assert fits.loc[0, "sigma"] == pytest.approx(alone.sigma * np.sqrt(28 / 30), rel=1e-3)


@cache
def weighed(sigma):
    rows = broods("ricker", {"a": 1.5, "b": 4e-4}, sigma)
    return stock.weigh_curves(rows, stock.LifeTable(AGES), model="ricker", replicates=40)


def test_with_no_chance_the_stochastic_points_are_the_steady_ones():
    evidence = weighed(1e-7)
    steady = stock.reference_points(stock.LifeTable(AGES), evidence.fit, replicates=0).estimates
    goal = stock.fishing_goal(evidence, limit=1000, assessment=0, observation=0)
    assert [goal.f_msy, goal.msy] == pytest.approx([steady["f_msy"], steady["msy"]], rel=0.005)
    at_the_end = stock.per_recruit(stock.LifeTable(AGES), [goal.high, goal.f_p05])
    spawners = np.log(1.5 * at_the_end["spawners"]) / 4e-4
    catches = spawners / at_the_end["spawners"] * at_the_end["yield"]
    assert catches.iloc[0] == pytest.approx(0.95 * steady["msy"], rel=0.005)
    assert spawners.iloc[1] == pytest.approx(1000, rel=0.15)  # the risk jumps between two F


def test_error_lowers_the_safe_f_and_a_trigger_raises_it():
    exact = stock.fishing_goal(weighed(0.4), limit=1800, assessment=0)
    goal = stock.fishing_goal(weighed(0.4), limit=1800, assessment=0.3)
    assert goal.f_p05 < exact.f_p05 and goal.f_p05 < goal.f_p05_with_rule < goal.f_msy
    advice = stock.recommend(weighed(0.4), goal, draws=4)
    rule = advice.rules[advice.chosen]
    assert rule([goal.trigger / 2, 1e9]) == pytest.approx(np.array([0.5, 1]) * goal.f_p05_with_rule)
    assert "That is Fp05" in stock.summary(weighed(0.4), advice)[3]
    hopeless = stock.recommend(weighed(0.4), limit=1e5, draws=2)
    assert hopeless.chosen is None and "No rule" in stock.summary(weighed(0.4), hopeless)[3]


@pytest.mark.parametrize("has_f", [True, False])
def test_the_forecast_rebuilds_the_ages_of_a_known_stock(has_f):
    life = stock.LifeTable(AGES.assign(age=AGES["age"] + 2))
    truth = stock.Population(
        "ricker", pd.DataFrame({"a": [1.5], "b": 4e-4, "sigma": 0.0}), 1e6, life
    )
    state = truth.begin(np.zeros(1, int))
    history = pd.DataFrame({"f": np.minimum(0.03 * np.arange(31), 0.6), "run": np.nan})
    for year, f in history["f"].items():
        state, _ = truth.step(state, np.array([f]), np.zeros((3, 1)))
        history.loc[year, "spawners"] = truth.stock(state).item()
    rows = pd.DataFrame({"year": history.index, "stock": history["spawners"]})[:28]
    rows["recruits"] = truth.recruits(rows["stock"].to_numpy(), 0)
    known = history[:30] if has_f else history[:30].drop(columns="f")
    evidence = stock.weigh_curves(rows, life, history=known, observation=0, replicates=20)
    forecast = stock.recommend(evidence, draws=2).forecast["run"]
    assert forecast.tolist() == pytest.approx([history.loc[30, "spawners"]] * 3, rel=0.002)


def test_other_headers_and_units_give_the_same_table(tmp_path):
    text = "Age;M;stock.wt;Mature (%);F;landings.wt;catch.wt;Discard share\n"
    text += "1;0,4;0,1;0;0,1;0,3;9;0,8\n2;0,3;0,5;50;0,3;0,6;9;0\n3+;0,3;1,0;100;0,5;1,1;9;0\n"
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    life = read_life_history(tmp_path / "a.csv", mean_f_ages="2-3", m_before_spawning=0.1)
    table = life.to_df()
    assert table["maturity"].tolist() == [0, 0.5, 1] and life.mean_f_ages == (2, 3)
    assert table["selectivity"].tolist() == pytest.approx([0.25, 0.75, 1.25])
    assert table.loc[1, ["catch_weight", "landed_share", "m_before_spawning"]].tolist() == (
        pytest.approx([0.3, 0.2, 0.1])
    )
    assert "'catch.wt' is not used" in life.warnings[0]
    assert "only a multiple" in read_life_history(tmp_path / "a.csv").warnings[1]


def test_only_the_chosen_years_are_used(tmp_path):
    pd.concat([AGES.assign(year=year) for year in range(2000, 2015)]).to_csv(
        tmp_path / "a.csv", index=False
    )
    assert read_life_history(tmp_path / "a.csv").years == list(range(2005, 2015))
    assert read_life_history(tmp_path / "a.csv", "--life-years 2001-2002").years == [2001, 2002]


@pytest.mark.parametrize(
    ("spoilt", "message"),
    [
        (AGES.drop(2), "no row for age 2"),
        (pd.concat([AGES, AGES[1:2]]), "several rows for age 1"),
        (AGES.assign(maturity=[0, 30, 100, 100]), "At age 1, maturity is 30"),
        (AGES.assign(weight=[0.1, None, 1, 2]), "At age 1, weight is missing"),
        (AGES.assign(maturity=1), "own parents"),
        (AGES.assign(natural_mortality=0), "grow without end"),
        (AGES.assign(catch_weight=1000 * AGES["weight"]), "one unit"),
        (AGES.assign(age=["0", "one", "2", "3"]), "'one' is not a whole age"),
        (AGES.drop(columns="selectivity"), "No column gives the selectivity"),
    ],
)
def test_a_bad_table_is_refused_with_its_cause(tmp_path, spoilt, message):
    spoilt.to_csv(tmp_path / "a.csv", index=False)
    with pytest.raises(InputError, match=message):
        read_life_history(tmp_path / "a.csv")


def test_a_life_history_must_suit_the_table():
    table = read_stock_recruit(EXAMPLES / "assessment.csv", lag=1)
    life = read_life_history(EXAMPLES / "ages.csv")
    assert table.against(life) == [] and table.history["f"].notna().all()
    with pytest.raises(InputError, match="at age 1, and the life history starts at age 0"):
        table.against(stock.LifeTable(AGES))
    with pytest.raises(InputError, match="--scale COL=0.001"):
        stock.reference_points(life, recruitment.fit(table.rows * [1, 1000, 1]))
    with pytest.raises(UnsettledTable, match="oep fit --life-history"):
        read_stock_recruit(EXAMPLES / "ages.csv")


def test_the_commands_speak_in_f(oep, tmp_path):
    files = [EXAMPLES / "assessment.csv", "--lag", 1, "--life-history", EXAMPLES / "ages.csv"]
    found = json.loads(oep("fit", *files, "--json", "--replicates", 40).stdout)
    fit = recruitment.fit(read_stock_recruit(files[0], lag=1).rows)
    points = stock.reference_points(read_life_history(files[-1]), fit, replicates=0).estimates
    assert found["reference_points"]["s_msy"] is None
    for name in ("f_msy", "msy", "ssb_msy"):
        assert found["reference_points"][name] == pytest.approx(points[name])
        assert found["intervals"][name]["bootstrap_low"] < points[name]
    oep("advise", *files, "--profile", "quick", "--trigger", 30_000, "--out", tmp_path)
    page = (tmp_path / "index.html").read_text(encoding="utf-8")
    for words in ("FMSY = 0.", "Fp05 = 0.", "trigger of 30,000", "Kobe plot", "allowable landings"):
        assert words in page


@pytest.mark.parametrize(
    ("header", "cell", "label"),
    [
        ("F,FishingPressureDescription", ",Harvest rate", "Harvest rate"),
        ("FishingPressure,fishingPressureDescription", ",F/FMSY", "F/FMSY"),
        ("FishingPressure,FishingPressureUnits", ",ratio", "ratio"),
        ("F,F type", ",catch/biomass", "catch/biomass"),
        ("F (exploitation)", "", "F (exploitation)"),
        ("F\n,(tonnes),(thousands),(%)", "", "(%)"),
        ("F,FishingPressureUnits", ",Year-1", None),
        ("F,FishingPressureDescription", ",Fishing mortality rate", None),
        ("F,F status", ",above FMSY", None),
        ("F\n,(tonnes),(thousands),(1/yr)", "", None),
    ],
)
def test_a_column_is_not_taken_for_f_if_the_table_says_otherwise(tmp_path, header, cell, label):
    rows = broods("ricker", {"a": 1.5, "b": 4e-4}, 0.3, years=8).round().astype(int)
    lines = [f"{year},{ssb},{recruits},0.3{cell}" for year, ssb, recruits in rows.to_numpy()]
    path = tmp_path / "a.csv"
    path.write_text("\n".join([f"Year,SSB,Recruits,{header}", *lines]), encoding="utf-8")
    table = read_stock_recruit(path, lag=0)
    warnings = table.against(stock.LifeTable(AGES))
    assert ("f" in table.history) == (label is None) == (not warnings)
    if label:
        assert f"the table calls it {label!r}" in warnings[0]
        name = header.splitlines()[0].split(",")[0]
        assert "f" in read_stock_recruit(path, lag=0, fishing_mortality=name).history


@pytest.mark.parametrize("flags", [["--max-rate", "0.5"], ["--no-bias-correction"]])
def test_advice_in_f_refuses_a_flag_that_it_would_ignore(flags, tmp_path):
    files = [str(EXAMPLES / "assessment.csv"), "--life-history", str(EXAMPLES / "ages.csv")]
    done = CliRunner().invoke(_app, ["advise", *files, "--out", str(tmp_path), *flags])
    assert f"{flags[0]} is for an escapement goal" in str(done.exception)


def test_a_rule_in_f_takes_no_largest_rate():
    with pytest.raises(InputError, match="max_rate is for an escapement goal"):
        stock.recommend(weighed(0.4), max_rate=0.5)
