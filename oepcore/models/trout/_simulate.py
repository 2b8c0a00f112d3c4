"""Running a season, in full or many times over.

Each day brings f angler-hours, and takes min(q f, 1) N of each species' N fish.
"""

from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np
import pandas as pd
from scipy.special import ndtri

from oepcore._errors import require
from oepcore._html import facts_html, table_html
from oepcore._types import Floats, Seed, whole_seed
from oepcore.models.trout import _days
from oepcore.models.trout._scenario import Scenario

_HEADERS = {
    "days": "Days",
    "plants": "Plants",
    "trips": "Trips",
    "stocked": "Fish stocked",
    "catch": "Fish caught",
    "lost": "Fish lost to other causes",
    "left": "Fish left at the end",
    "angler_hours": "Angler-hours",
    "catch_rate": "Catch rate (fish an hour)",
    "lowest_catch_rate": "Worst day's catch rate",
    "return_to_creel": "Return to creel (share caught)",
    "cost": "Cost",
}
_LONGEST_OVERRUN = 3650  # days after the season
_TRIAL_SEASONS = 50
_NO_DAYS = np.zeros((0, 0), _days.DAILY)


def totals_html(totals: dict[str, float]) -> str:
    """A season's totals, under headers in words."""
    return facts_html({words: totals[name] for name, words in _HEADERS.items() if name in totals})


@dataclass(frozen=True, eq=False)
class Season:
    """One simulated season.

    Attributes
    ----------
    scenario : what was simulated.
    totals : the `days` and `plants`; the fish `stocked`, in the `catch`, `lost` and `left`; the
        `angler_hours`; the `catch_rate` and the `lowest_catch_rate` of any day, in fish an angler-hour;
        and `return_to_creel`, the share of the stocked fish that were caught.
    daily : a row for each day and species. `stock` is the number of fish at the day's start.
    """

    scenario: Scenario = field(repr=False)
    totals: dict[str, float]
    daily: pd.DataFrame = field(repr=False)

    @cached_property
    def intervals(self) -> pd.DataFrame:
        """A row for each plant and species."""
        return _summarise(self.daily, ["plant", "species"])

    @cached_property
    def by_species(self) -> pd.DataFrame:
        """A row a species, over the whole season."""
        return _summarise(self.daily, ["species"]).drop(columns="first_day")

    def _repr_html_(self) -> str:
        species = self.by_species.set_index("species")[["stocked", "catch", "return_to_creel"]]
        return totals_html(self.totals) + table_html(species, _HEADERS)


def _summarise(daily: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    sums = {name: (name, "sum") for name in ("stocked", "catch", "lost", "angler_hours")}
    table = daily.groupby(by, sort=False).agg(
        first_day=("day", "min"), days=("day", "size"), mean_stock=("stock", "mean"), **sums
    )
    return _with_ratios(table).reset_index()


def _with_ratios(table: pd.DataFrame) -> pd.DataFrame:
    return table.assign(
        catch_rate=(table["catch"] / table["angler_hours"]).fillna(0),
        return_to_creel=(table["catch"] / table["stocked"].where(table["stocked"] > 0)).fillna(0),
    )


@cache
def _scores() -> Floats:
    """Equally likely normal scores, cut off at three deviations as in CATS."""
    return ndtri((np.arange(4096) + 0.5) / 4096).clip(-3, 3)


def _water(scenario: Scenario, seed: Seed | None, overrun: int) -> _days.Water:
    """Without a seed, every draw is at its centre."""
    species = np.zeros(len(scenario.species), _days.SPECIES)
    catchabilities = [each.catchability for each in scenario.species.values()]
    species["centre"] = [q.centre for q in catchabilities]
    species["loss"] = [each.loss for each in scenario.species.values()]
    effort_sd = 0.0
    key = np.uint64(0)
    if seed is not None:
        species["sd"] = [q.sd for q in catchabilities]
        species["width"] = [q.width for q in catchabilities]
        effort_sd = scenario.effort.sd
        key = np.random.default_rng(seed).integers(2**64, dtype=np.uint64)
    return _days.Water(
        species=species,
        hours=scenario.effort.hours,
        per_fish=scenario.effort.per_fish,
        effort_sd=effort_sd,
        crowds=scenario.crowds(scenario.days + overrun),
        days=scenario.days,
        rule=_days.RULES.index(scenario.restock.rule.name),
        top_up=scenario.plant == "top_up",
        key=key,
        scores=_scores(),
    )


def run_to_last_day(
    scenario: Scenario, first_plants: Floats, trigger: float, seed: Seed | None
) -> np.ndarray:
    """The kernel's totals for each row of `first_plants`, in a season cut off at its last day."""
    water = _water(scenario, seed, overrun=0)
    first_plants = np.ascontiguousarray(first_plants, float)
    return _days.run_seasons(water, first_plants, float(trigger), _NO_DAYS)


def _run_by_rule(
    scenario: Scenario, seasons: int, seed: Seed | None, daily: np.ndarray = _NO_DAYS
) -> np.ndarray:
    """The kernel's totals, in seasons that run on until a plant is due."""
    rule = scenario.restock.rule
    first_plants = np.tile([each.stocked for each in scenario.species.values()], (seasons, 1))
    water = _water(scenario, seed, _LONGEST_OVERRUN)
    totals = _days.run_seasons(water, first_plants, float(rule.value), daily)

    the_rule = f"The rule {rule.name} = {rule.value:g}"
    require(
        totals["ended"].all(),
        f"{the_rule} never fires: ten years after the season it still has not. "
        "Raise it, or check that effort and catchability are above 0.",
    )
    if rule.name != "every_days" and scenario.days > 1:
        cure = (
            "plant more fish" if rule.name == "catch_rate" else "check the effort and catchability"
        )
        require(
            np.any(totals["plants"] < totals["days"]),
            f"{the_rule} fires every day. Lower it, or {cure}.",
        )
    return totals


def _as_table(totals: np.ndarray) -> pd.DataFrame:
    return _with_ratios(pd.DataFrame(totals).drop(columns="ended"))


def simulate(scenario: Scenario, *, seed: Seed | None = None) -> Season:
    """One season, day by day, stocked by the scenario's rule.

    Parameters
    ----------
    scenario : the water and its stocking programme.
    seed : fixes the daily noise. Without one, effort and catchability stay at their means.

    Returns
    -------
    The season's totals and its days.

    Examples
    --------
    >>> from oepcore.models.trout import Scenario
    >>> pond = Scenario.from_dict({
    ...     "days": 14, "effort": {"hours": 100}, "restock": {"every_days": 7},
    ...     "species": {"brook": {"stocked": 500, "catchability": 1e-3}},
    ... })
    >>> round(simulate(pond).totals["catch"])
    522
    """
    days = np.zeros((scenario.days + _LONGEST_OVERRUN, len(scenario.species)), _days.DAILY)
    totals = _as_table(_run_by_rule(scenario, 1, seed, days)).to_dict("records")[0]
    length = totals["days"]
    index = pd.MultiIndex.from_product(
        [range(1, length + 1), scenario.species], names=["day", "species"]
    )
    daily = pd.DataFrame(days[:length].ravel(), index).reset_index()
    return Season(scenario, totals, daily)


def simulate_many(scenario: Scenario, *, replicates: int, seed: Seed) -> pd.DataFrame:
    """The totals of many seasons, with daily noise in effort and catchability.

    Parameters
    ----------
    scenario : the water and its stocking programme.
    replicates : how many seasons to simulate.
    seed : one seed gives every scenario the same days.

    Returns
    -------
    A row a season, with the columns of `Season.totals`.
    """
    require(1 <= replicates <= 10**7, f"replicates must be from 1 to 10 million, not {replicates}.")
    seed = whole_seed(seed)
    if replicates > _TRIAL_SEASONS:
        _run_by_rule(scenario, _TRIAL_SEASONS, seed)  # so that a hopeless rule is reported at once
    return _as_table(_run_by_rule(scenario, replicates, seed))
