"""Choosing the species mix, the size of a plant and the days between plants."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._html import facts_html
from oepcore._types import Seed
from oepcore.methods.closed_loop import pareto_front
from oepcore.models.trout import _candidates
from oepcore.models.trout._problem import OBJECTIVES, Limits, check_request
from oepcore.models.trout._scenario import Scenario
from oepcore.models.trout._schedule import Schedule
from oepcore.models.trout._simulate import totals_html

_INTERVALS = (1, 2, 3, 4, 5, 7, 10, 14, 21, 30, 45, 60, 90)


@dataclass(frozen=True, eq=False)
class Plan:
    """The best plan found: the same plant every `every_days`, for a season cut off at its last day.

    Attributes
    ----------
    scenario : the water.
    every_days : the interval between plants.
    fish : the number of each species in a plant.
    totals : the season at mean effort and catchability. `lowest_catch_rate` is that of the worst day.
    frontier : the feasible plans that no other beats on hours, catch rate and return to creel together.
    schedule : for a scenario with a calendar or a truck, the plants on their open days.
    """

    scenario: Scenario = field(repr=False)
    every_days: int
    fish: dict[str, int]
    totals: dict[str, float]
    frontier: pd.DataFrame = field(repr=False)
    schedule: Schedule | None = field(default=None, repr=False)

    def calendar(self, opening: date | None = None) -> pd.DataFrame:
        """The fish of each species, with a row for each plant.

        Parameters
        ----------
        opening : the date of day 1, which adds dates to the table. A scenario's calendar overrules it.
        """
        if self.schedule:
            return self.schedule.calendar(opening).filter(["date", *self.fish])
        days = range(1, self.scenario.days + 1, self.every_days)
        table = pd.DataFrame([self.fish] * len(days), pd.Index(days, name="day"))
        if opening:
            table.insert(0, "date", [(opening + timedelta(day - 1)).isoformat() for day in days])
        return table

    def in_random_seasons(self, *, replicates: int, seed: Seed) -> pd.DataFrame:
        """The plan's totals under the scenario's daily noise, with a row a season.

        Parameters
        ----------
        replicates : how many seasons to simulate.
        seed : one seed gives every plan for a scenario the same days.
        """
        if self.schedule:
            return self.schedule.in_random_seasons(replicates=replicates, seed=seed)
        plants = np.tile(list(self.fish.values()), (replicates, 1))
        return pd.DataFrame(_candidates.score(self.scenario, plants, self.every_days, seed))

    def _repr_html_(self) -> str:
        plant = {f"{name} in a plant": number for name, number in self.fish.items()}
        facts = {"Days between plants": self.every_days} | plant
        return facts_html(facts) + totals_html(self.totals)


def plan(
    scenario: Scenario,
    objective: str = "angler_hours",
    *,
    budget: float | None = None,
    cost_per_plant: float = 0.0,
    min_catch_rate: float = 0.0,
    intervals: Sequence[int] = _INTERVALS,
) -> Plan:
    """The best equal plants at one of a few intervals. `plan_calendar` lets the plants differ.

    Of plans that tie on the objective, the cheapest is chosen. If effort does not respond to the stock,
    every plan draws the same angler-hours. That objective then gives the cheapest of the plans tried
    that keep the catch rate; `plan_calendar` searches for the cheapest of all.

    Parameters
    ----------
    scenario : the season, the effort, and each species' catchability, loss, cost and supply. Its own
        plants and rule are not used. A plant due on a closed day goes in on the last open day before.
    objective : "angler_hours", "catch_rate" or "return_to_creel", over the season.
    budget : for fish and plants together. None is no limit.
    cost_per_plant : the truck and crew, for each trip.
    min_catch_rate : no day's expected catch may be lower, in fish an angler-hour.
    intervals : the days between plants that are tried.

    Returns
    -------
    The best plan found, and the trade-offs among the objectives.

    Raises
    ------
    InputError : no plan keeps the catch rate. `plan_calendar` gives the nearest, and the budget needed.

    Examples
    --------
    >>> from oepcore.models.trout import Scenario
    >>> pond = Scenario.from_dict({
    ...     "days": 14, "effort": {"hours": 20, "per_fish": 0.1}, "restock": {"every_days": 7},
    ...     "species": {"brook": {"stocked": 500, "catchability": 1e-3, "cost": 2}},
    ... })
    >>> best = plan(pond, budget=2200, cost_per_plant=100, min_catch_rate=0.3, intervals=[7, 14])
    >>> best.every_days, best.fish
    (14, {'brook': 1050})
    """
    limits = Limits(budget, cost_per_plant, min_catch_rate)
    check_request(scenario, objective, limits)
    require(len(intervals) and min(intervals) >= 1, "Give intervals of 1 day or more.")
    scenario = scenario.replace(restock={"every_days": 1}, plant="fixed")
    if scenario.calendar or scenario.truck:
        schedules = _candidates.within_calendar(scenario, limits, intervals)
        tables = [_candidates.table_of(schedules)] if schedules else []
    else:
        schedules = []
        tables = _candidates.on_any_day(scenario, objective, limits, intervals)
    require(
        tables,
        f"A budget of {budget} does not cover the cost of planting. Raise it, or allow longer intervals.",
    )

    feasible = _feasible(pd.concat(tables, ignore_index=True), min_catch_rate)
    feasible = feasible.sort_values([objective, "cost"], ascending=[False, True])
    best = feasible.iloc[0]
    fish_columns = {name: f"fish_{name}" for name in scenario.species}
    return Plan(
        scenario,
        every_days=int(best["every_days"]),
        fish={name: int(best[column]) for name, column in fish_columns.items()},
        totals=best.drop(["every_days", *fish_columns.values()]).to_dict(),
        frontier=feasible[pareto_front(feasible[list(OBJECTIVES)])].reset_index(drop=True),
        schedule=schedules[feasible.index[0]] if schedules else None,
    )


def _feasible(plans: pd.DataFrame, min_catch_rate: float) -> pd.DataFrame:
    """The plans that stock some fish and keep the catch rate."""
    plans = plans.query("stocked > 0").drop_duplicates()
    require(len(plans), "The budget and supply allow no fish at all. Raise them.")
    feasible = plans[plans["lowest_catch_rate"] >= min_catch_rate]
    require(
        len(feasible),
        f"No plan keeps the catch rate at {min_catch_rate:g} an hour; the best keeps "
        f"{plans['lowest_catch_rate'].max():.3g}. Lower it, or raise the budget or supply.",
    )
    return feasible
