"""Choosing the date, the size and the mix of every plant."""

from dataclasses import dataclass, field

import numpy as np

from oepcore._errors import require
from oepcore._types import Seed, whole_seed
from oepcore.models.trout._even import search_even
from oepcore.models.trout._problem import (
    ANGLER_HOURS,
    BEST_WORST_DAY,
    LEAST_COST,
    NO_LIMIT,
    Found,
    Limits,
    Problem,
    appraise,
    check_request,
    cost_of,
    problem_for,
)
from oepcore.models.trout._scenario import Scenario
from oepcore.models.trout._schedule import Schedule, plants_by_day
from oepcore.models.trout._search import search_uneven


@dataclass(frozen=True, eq=False)
class CalendarPlan(Schedule):
    """The best calendar found. It has all that a `Schedule` has, and the even plan to compare with.

    Attributes
    ----------
    scenario, fish, cost_per_trip, every_days, meets_goal, budget_needed : as for a `Schedule`.
    objective : what was maximised.
    even : the best plan of equal plants at equal intervals, under the same calendar, limits and costs.
    """

    objective: str = field(kw_only=True)
    even: Schedule = field(kw_only=True, repr=False)

    @property
    def gain(self) -> float | None:
        """The share by which the objective beats the even plan's. None unless both meet the goal."""
        of_even = self.even.totals[self.objective]
        if not (self.meets_goal and self.even.meets_goal and of_even > 0):
            return None
        return self.totals[self.objective] / of_even - 1

    def _remarks(self) -> list[str]:
        if self.gain is None:
            return super()._remarks()
        objective = self.objective.replace("_", " ")
        return [f"This plan beats the best even plan by {self.gain:.1%} in {objective}."]


def plan_calendar(
    scenario: Scenario,
    objective: str = "angler_hours",
    *,
    budget: float | None = None,
    cost_per_trip: float = 0.0,
    min_catch_rate: float = 0.0,
    seed: Seed = 0,
) -> CalendarPlan:
    """Plan a season's stocking, with each plant's date, size and mix free to differ.

    Even plans are searched first, and simulated annealing goes on from the best of them. The result is
    never worse than the even plan, but it is not proved to be the best. If effort does not respond to
    the stock, every plan draws the same angler-hours, and that objective gives the cheapest plan.

    Parameters
    ----------
    scenario : the season, its `calendar` and `truck`, the effort, and each species' catchability,
        loss, cost and supply. Its own plants and rule are not used.
    objective : "angler_hours", "catch_rate" or "return_to_creel", over the season.
    budget : for fish and trips together. None is no limit.
    cost_per_trip : the truck and crew, in the money of the budget.
    min_catch_rate : the goal for every day's expected catch, in fish an angler-hour.
    seed : fixes the search.

    Returns
    -------
    The plan. If none meets the goal, it is the nearest: `meets_goal` is False, and `budget_needed`
    is a budget with which the same call does meet it.

    Examples
    --------
    >>> from oepcore.models.trout import Scenario
    >>> pond = Scenario.from_dict({
    ...     "days": 14, "effort": {"hours": 100}, "restock": {"every_days": 7},
    ...     "species": {"brook": {"stocked": 500, "catchability": 1e-3, "cost": 2}},
    ... })
    >>> plan = plan_calendar(pond, budget=500, cost_per_trip=100, min_catch_rate=0.25)
    >>> plan.meets_goal, plan.budget_needed > 500
    (False, True)
    """
    limits = Limits(budget, cost_per_trip, min_catch_rate)
    check_request(scenario, objective, limits)
    problem = problem_for(scenario, objective, limits)
    if problem.goal == ANGLER_HOURS and problem.per_fish == 0:
        problem = problem._replace(goal=LEAST_COST)
    searches = _Searches(problem, whole_seed(seed))
    even, even_budget = searches.best_even()
    best, best_budget = searches.best_uneven(even)
    even_plan = Schedule(
        scenario,
        plants_by_day(scenario, even.fish),
        cost_per_trip,
        even.every_days,
        meets_goal=even.keeps_rate,
        budget_needed=even_budget,
    )
    return CalendarPlan(
        scenario,
        plants_by_day(scenario, best.fish),
        cost_per_trip,
        meets_goal=best.keeps_rate,
        budget_needed=best_budget,
        objective=objective,
        even=even_plan,
    )


class _Searches:
    """The searches behind one plan: for the objective and, if need be, the cheapest and the nearest."""

    def __init__(self, problem: Problem, seed: int) -> None:
        self.problem = problem
        # The cheapest plan must not depend on the budget, or the budget that it names might not do.
        self.cheapest = problem._replace(goal=LEAST_COST, budget=NO_LIMIT)
        self.nearest = problem._replace(goal=BEST_WORST_DAY)
        self.seed = seed
        self._even: dict[tuple[int, float], list[Found]] = {}

    def even(self, problem: Problem) -> list[Found]:
        key = (problem.goal, problem.budget)
        if key not in self._even:
            self._even[key] = search_even(problem, np.random.default_rng(self.seed))
        require(self._even[key], "The budget does not pay for one trip and one fish. Raise it.")
        return self._even[key]

    def uneven(self, problem: Problem, *more_starts: Found) -> Found:
        starts = [*self.even(problem), *(appraise(problem, each) for each in more_starts)]
        return search_uneven(problem, starts, np.random.default_rng(self.seed))

    def budget_for(self, found: Found) -> float | None:
        return cost_of(self.problem, found.fish) if found.keeps_rate else None

    def best_even(self) -> tuple[Found, float | None]:
        """The best even plan, or else the nearest and the budget that would meet the goal."""
        best = self.even(self.problem)[0]
        if best.keeps_rate:
            return best, None
        cheapest = self.even(self.cheapest)[0]
        needed = self.budget_for(cheapest)
        if needed is not None and needed <= self.problem.budget:
            return appraise(self.problem, cheapest), None
        nearest = appraise(self.problem, self.even(self.nearest)[0])
        if nearest.keeps_rate:
            return nearest, None
        return nearest, needed

    def best_uneven(self, even: Found) -> tuple[Found, float | None]:
        """The same for a plan of any shape."""
        best = self.uneven(self.problem, even)
        if best.keeps_rate:
            return best, None
        cheapest = self.uneven(self.cheapest)
        needed = self.budget_for(cheapest)
        if needed is not None and needed <= self.problem.budget:
            return self.uneven(self.problem, cheapest), None
        nearest = appraise(self.problem, self.uneven(self.nearest))
        if nearest.keeps_rate:
            return self.uneven(self.problem, nearest), None
        return nearest, needed
