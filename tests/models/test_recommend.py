from functools import cache

import numpy as np
import pandas as pd
import pytest

from oepcore import InputError
from oepcore.methods.state_space import simulate_runs
from oepcore.models import stock

AGES = {4: 0.25, 5: 0.75}
S_MSY = 1069.5442


def ricker(spawners):
    return spawners * np.exp(1.3 - 5e-4 * spawners)


def broods(sigma, largest=3000, curve=ricker):
    rng = np.random.default_rng(0)
    spawners = rng.uniform(largest / 15, largest, 40)
    recruits = curve(spawners) * np.exp(rng.normal(0, sigma, 40))
    return pd.DataFrame({"year": range(1980, 2020), "stock": spawners, "recruits": recruits})


def weighed(rows, life=None, **options):
    return stock.weigh_curves(rows, life, errors="independent", replicates=100, **options)


@cache
def doubtful():
    return weighed(broods(0.5, largest=1800), return_ages=AGES)


def test_with_no_doubt_the_advice_is_the_textbooks():
    rows = broods(1e-4)
    history = rows.set_index("year")["stock"].to_frame("spawners").assign(run=np.nan)
    evidence = weighed(rows[:-5], history=history, return_ages=AGES)
    advice = stock.recommend(evidence, observation=0, implementation=0, draws=2, years=400)
    assert list(evidence.draws) == ["Ricker"] and evidence.next_year == 2020
    surplus = ricker(S_MSY) - S_MSY
    for end in (advice.goal.low, advice.goal.high):
        assert ricker(end) - end == pytest.approx(0.9 * surplus, rel=0.015)
    assert advice.decisions.loc[advice.chosen, "mean_catch"] == pytest.approx(surplus, rel=0.01)
    assert advice.goal.s_gen == pytest.approx(346.90, rel=1e-3)
    # The first runs come from the last spawners, whose broods are not in the table.
    parents = history["spawners"]
    first = 0.25 * ricker(parents[2016]) + 0.75 * ricker(parents[2015])
    assert advice.forecast["run"].tolist() == pytest.approx([first] * 3, rel=1e-3)
    next_season = advice.projections.loc[2020]
    assert next_season["spawners_median"] + next_season["catch_median"] == pytest.approx(
        first, rel=1e-3
    )


def test_a_life_history_gives_the_equilibrium_goal():
    life = stock.LifeHistory(
        recruit_age=3, natural_mortality=0.3, weight=(1, 1), maturity=(1, 1), selectivity=(1, 1)
    )
    rates = np.linspace(0.01, 0.8, 2000)
    spawners = (1.3 + np.log((1 - rates) / (1 - (1 - rates) * np.exp(-0.3)))) / 5e-4
    catches = spawners * rates / (1 - rates)
    near = spawners[catches > 0.9 * catches.max()]
    goal = stock.escapement_goal(weighed(broods(1e-4), life))
    expected = [near.min(), spawners[catches.argmax()], near.max()]
    assert [goal.low, goal.s_msy, goal.high] == pytest.approx(expected, abs=30)


def test_the_rule_keeps_within_the_risk_on_every_curve_and_caution_costs_catch():
    assert len(doubtful().draws) > 1
    catches = []
    for risk in (0.3, 0.95):
        advice = stock.recommend(doubtful(), risk=risk, limit=1500, draws=30)
        assert advice.by_curve.loc[advice.chosen, "low_stock"].max() <= risk
        catches.append(advice.decisions.loc[advice.chosen, "mean_catch"])
    assert catches[0] < catches[1]
    assert advice.information.loc["the right curve", "gain"] > -0.01


def test_when_no_rule_will_do_none_is_recommended():
    advice = stock.recommend(doubtful(), limit=5000, draws=10)
    assert advice.chosen is None and advice.forecast["catch"].isna().all()
    assert advice.projections["catch_high"].eq(0).all()
    text = " ".join(stock.summary(doubtful(), advice))
    assert "No rule meets the risk limit" in text and "allowable" not in text


def test_a_curve_that_no_fishing_could_harm_is_set_aside():
    evidence = weighed(broods(0.3, curve=lambda spawners: 0 * spawners + 4000))
    assert evidence.curves.loc[["Power", "Beverton-Holt"], "use"].str.startswith("set aside").all()
    # The hockey stick fits far better, but its goal would be the smallest stock on record.
    assert set(evidence.draws) == {"Ricker", "Hockey stick"} and evidence.lead == "Ricker"
    assert (
        "cannot say how much lower" in stock.recommend(evidence, draws=2).cautions["little-support"]
    )
    with pytest.raises(InputError, match="No curve makes sense.*cannot replace itself"):
        weighed(broods(0.3) * [1, 1, 0.01])


def test_a_goal_beyond_the_escapements_is_called_so():
    beyond = stock.recommend(weighed(broods(0.05, largest=900)), draws=4)
    assert "beyond nearly all" in beyond.cautions["goal-beyond-data"]
    assert "goal-beyond-data" not in stock.recommend(weighed(broods(0.05)), draws=4).cautions


def test_an_earlier_goal_is_that_of_the_shorter_table():
    past = stock.retrospective(doubtful(), stock.escapement_goal(doubtful()), 3)
    then = stock.escapement_goal(weighed(broods(0.5, largest=1800)[:-3], model="ricker"))
    assert list(past.index) == [2016, 2017, 2018, 2019]
    assert past.loc[2016].tolist() == pytest.approx([then.low, then.best, then.high])


def test_the_posterior_forecasts_a_nearly_certain_run():
    quiet = {"sigma": 0.08, "concentration": 300, "escapement_cv": 0.02, "harvest_cv": 0.02}
    simulated = simulate_runs(31, **quiet, age_sample=1000, harvest_rates=(0.1, 0.9), seed=2)
    evidence = stock.weigh_posteriors(simulated.rows[:-1], errors="independent", draws=500)
    run = stock.recommend(evidence, draws=10).forecast["run"]
    assert evidence.lead == "Ricker" and evidence.next_year == 31
    assert run["median"] == pytest.approx(simulated.truth.loc[31, "run"], rel=0.15)
    assert run["high"] / run["low"] < 1.3


def test_the_report_opens_with_the_stock_and_keeps_the_readers_warning(oep, tmp_path):
    rows = broods(0.4)
    rows.loc[39, "recruits"] /= 50
    name = '<b>$x_"{{1}}$'
    rows = rows.rename(columns={"stock": name}).assign(River="=A")
    rows.to_csv(tmp_path / "b.csv", index=False, sep=";", decimal=",", encoding="utf-16")
    flags = ["--out", tmp_path / "out", "--profile", "quick", "--errors", "independent"]
    flags += ["--stock", name, "--where", "river==A"]
    oep("advise", tmp_path / "b.csv", *flags, "--return-ages", "4=1,5=3", "--risk", 0.3)
    page = (tmp_path / "out/index.html").read_text(encoding="utf-8")
    order = [
        "The stock now",
        "The goal",
        "allowable catch",
        "30% is allowed",
        "yet to return",
        "<figure",
    ]
    places = [page.index(words) for words in order]
    assert places == sorted(places)
    assert "spawns once" in page and "&lt;b&gt;$x_" in page and "<b>$x" not in page
    assert (
        "such as 4=0.4" in oep("advise", tmp_path / "b.csv", "--return-ages", "x", status=2).stderr
    )
