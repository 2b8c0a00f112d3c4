"""The coming season, and the years after it."""

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from oepcore._numerics import bisect
from oepcore._types import Floats
from oepcore.methods.closed_loop import Rule
from oepcore.models.stock._ages import Fished
from oepcore.models.stock._bench import spawners_left
from oepcore.models.stock._contest import Contest
from oepcore.models.stock._evidence import Evidence, World
from oepcore.models.stock._per_recruit import HALVINGS, hardest_f
from oepcore.models.stock._population import Population, State
from oepcore.models.stock._present import year_later

_QUANTILES = {"low": 0.1, "median": 0.5, "high": 0.9}
_ONE_IN_FIVE = 0.2


def forecast(evidence: Evidence, rule: Rule | None) -> pd.DataFrame:
    """The next run's median and 80% limits, and the rule's rate and catch at each of them."""
    worlds = evidence._worlds.values()
    runs = np.concatenate([State.of(world.present).stock for world in worlds])
    weights = np.concatenate([_weight_of_each_draw(world) for world in worlds])
    run = _quantiles(runs, weights)
    rate = rule(run) if rule else np.full(len(run), np.nan)
    table = pd.DataFrame({"run": run, "rate": rate, "catch": rate * run}, list(_QUANTILES))
    if rule and evidence.is_in_f:
        for name, values in _next_catches(evidence, rule).items():
            table[name] = _quantiles(values, weights)
    return table


def _weight_of_each_draw(world: World) -> Floats:
    draws = len(world.population.draws)
    return np.full(draws, world.weight / draws)


def _quantiles(values: Floats, weights: Floats) -> Floats:
    """The low, median and high value, over the rows."""
    shares = list(_QUANTILES.values())
    return np.quantile(values, shares, axis=0, weights=weights, method="inverted_cdf")


def _next_catches(evidence: Evidence, rule: Rule) -> dict[str, Floats]:
    """What every draw would land and discard in an average year, if the rule knew its stock."""
    seasons = []
    for world in evidence._worlds.values():
        now = State.of(world.present)
        seasons.append(_season(world.population, now, rule(now.stock)))
    return {
        "catch": np.concatenate([season.catch for season in seasons]),
        "discards": np.concatenate([season.discards for season in seasons]),
    }


def _brood(population: Population, now: State, f: Floats) -> Floats:
    return population.recruits(population.ages.spawners(now.numbers, f), now.draw)


def _season(population: Population, now: State, f: Floats) -> Fished:
    numbers = population.with_newborn(now.numbers, _brood(population, now, f))
    return population.ages.fished(numbers, f)


def _f_that_lands(population: Population, now: State, catch: float) -> Floats:
    """For each draw, the F that lands this catch, or else the hardest that is ever tried."""
    assert population.life is not None
    none = np.zeros(len(now.stock))
    hardest = none + hardest_f(population.life)
    f, _ = bisect(lambda f: _season(population, now, f).catch < catch, none, hardest, HALVINGS)
    return f


def projections(contest: Contest, rule: Rule, evidence: Evidence) -> pd.DataFrame:
    """The median and 80% limits of each coming year's spawners and catch, over all the curves."""
    trials = [bench.trials({"": rule})[""] for bench in contest.benches.values()]
    weights = np.repeat(contest.weights.to_numpy(), len(contest.any_bench.draw))
    paths = {
        "spawners": np.vstack([spawners_left(trial) for trial in trials]),
        "catch": np.vstack([trial.catch for trial in trials]),
    }
    table = {}
    for name, values in paths.items():
        for label, by_year in zip(_QUANTILES, _quantiles(values, weights), strict=True):
            table[f"{name}_{label}"] = by_year
    ahead = np.arange(1, contest.any_bench.years + 1)
    if not evidence.step:
        return pd.DataFrame(table, pd.Index(ahead, name="generation"))
    years = evidence.history.index[-1] + evidence.step * ahead
    return pd.DataFrame(table, pd.Index(years, name="year"))


def chance_below(evidence: Evidence, spawners: float, catch: float) -> float:
    """The chance that the next spawners fall under this number, after a catch that is fixed now."""
    chance = 0.0
    for world in evidence._worlds.values():
        population = world.population
        now = State.of(world.present)
        if evidence.is_in_f:
            f = _f_that_lands(population, now, catch)
            numbers = year_later(population, now.numbers, _brood(population, now, f), f)
            left = population.ages.spawners(numbers, f)
        else:
            left = population.ages.spawners(now.numbers, np.minimum(catch / now.stock, 1))
        chance += world.weight * float((left < spawners).mean())
    return chance


def safe_catch(evidence: Evidence, spawners: float, most: float) -> float:
    """The largest fixed catch, up to `most`, that leaves these spawners four times in five."""

    def excess_risk(catch: float) -> float:
        return chance_below(evidence, spawners, catch) - _ONE_IN_FIVE

    if excess_risk(0) >= 0:
        return 0.0
    return most if excess_risk(most) <= 0 else float(brentq(excess_risk, 0, most, rtol=1e-4))
