"""What a search is after."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from oepcore._errors import InputError, require, require_choice
from oepcore._types import Floats
from oepcore.methods.search import StagedProblem
from oepcore.methods.utility import Attribute, Utility
from oepcore.models.stream import _form
from oepcore.models.stream._ecosystem import Ecosystem, planting_price
from oepcore.models.stream._form import JUST_UNDER, PolicyForm
from oepcore.models.stream._policy import PLANTED
from oepcore.models.stream._records import BUDGET, COMMERCIAL_CATCH, DIVERSITY
from oepcore.models.stream._run import ALL_CRITERIA
from oepcore.models.stream._world import World
from oepcore.models.stream._years import Sustained

Objective = str | Mapping[str, float] | Utility
# Each of a goal's limits and the total that it binds, in the order of `Goal.shortfalls`.
LIMITED = {
    "min_diversity": DIVERSITY,
    "min_commercial_catch": COMMERCIAL_CATCH,
    "max_budget": BUDGET,
}
_MAXIMISED = [name for name in ALL_CRITERIA if name != "budget"]


@dataclass(frozen=True)
class Goal:
    """An objective with its year-end constraints.

    The criteria are the fields of `Totals`, and "enjoyment".

    Parameters
    ----------
    objective : a criterion's name, a weight for each of several, or a `Utility` whose attributes
        are criteria. As text, weights are "utility=1,diversity=1e-6", and a multiplicative utility
        is "utility=0.5:0:24,diversity=0.4:0:1e6", where each weight has its worst and best amounts.
    max_budget : the most dollars to spend on trout in the year.
    min_commercial_catch : the least sum over stages of the baitfish caught in a day's seining.
    min_diversity : the least diversity at the end of the year, in bits.
    form : the policies that may be tried.
    sustained : what must be left of every wild group after some years of the policy.

    Examples
    --------
    >>> Goal("utility=1,diversity=1e-6", max_budget=6960).criteria
    ['utility', 'diversity']
    """

    objective: Objective = "utility"
    max_budget: float | None = None
    min_commercial_catch: float = 0.0
    min_diversity: float = 0.0
    form: PolicyForm = PolicyForm()
    sustained: Sustained | None = None

    def __post_init__(self) -> None:
        if isinstance(self.objective, str) and "=" in self.objective:
            object.__setattr__(self, "objective", _parse(self.objective))
        require(self.criteria, "Give the objective at least one criterion.")
        allowed = _MAXIMISED if isinstance(self.objective, str) else ALL_CRITERIA
        for name in self.criteria:
            require_choice(name, allowed, "objective")
        for name in LIMITED:
            limit = getattr(self, name)
            require(limit is None or limit >= 0, f"{name} must be 0 or more, not {limit}.")

    @property
    def criteria(self) -> list[str]:
        """The names of the criteria in the objective."""
        if isinstance(self.objective, str):
            return [self.objective]
        if isinstance(self.objective, Utility):
            return list(self.objective.attributes)
        return list(self.objective)

    def score(self, totals: Floats) -> Floats:
        """The objective of one or many years.

        Parameters
        ----------
        totals : its last axis is the five fields of `Totals`, and perhaps enjoyment.
        """
        require(
            "enjoyment" not in self.criteria or totals.shape[-1] == len(ALL_CRITERIA),
            "This objective needs totals with enjoyment: give `evaluate` enjoyment=True.",
        )
        amounts = {name: totals[..., ALL_CRITERIA.index(name)] for name in self.criteria}
        if isinstance(self.objective, Utility):
            return self.objective(**amounts)
        weights = {self.objective: 1.0} if isinstance(self.objective, str) else self.objective
        return np.sum([weights[name] * amount for name, amount in amounts.items()], axis=0)

    def shortfalls(self, totals: Floats) -> Floats:
        """By what share diversity, commercial catch and budget each miss their limit, or 0.

        Parameters
        ----------
        totals : its last axis is the five fields of `Totals`, and perhaps enjoyment.
        """
        misses = [
            self.min_diversity - totals[..., DIVERSITY],
            self.min_commercial_catch - totals[..., COMMERCIAL_CATCH],
            totals[..., BUDGET] - budget_of(self),
        ]
        limits = [self.min_diversity, self.min_commercial_catch, budget_of(self)]
        return np.maximum(np.stack(misses, axis=-1), 0) / np.maximum(limits, 1e-9)

    def policies(self, creek: Ecosystem, points: Floats) -> Floats:
        """Whole policies of this goal's form. Plantings beyond the budget are scaled down to it.

        Parameters
        ----------
        creek : the stream.
        points : n × seasons × 13, as a search of `problem` tries them.

        Returns
        -------
        n × stages × 13.
        """
        policies = points[:, _form.season_of_each_stage(self.form, creek.stages)]
        _form.tidy(self.form, policies)
        if self.max_budget is not None:
            self._cut_to_budget(creek, policies)
        if self.form.round_numbers:
            _form.round_off(self.form, creek, policies)
        return np.ascontiguousarray(policies)

    def problem(self, creek: Ecosystem) -> StagedProblem:
        """This goal as `search.climb` takes it. `policies` decodes the points that it finds.

        Parameters
        ----------
        creek : the stream, which is run without noise.
        """
        return problem_over([World(creek)], creek, self)

    def _cut_to_budget(self, creek: Ecosystem, policies: Floats) -> None:
        """Only what is planted beyond the lower bound can be cut."""
        lower, _ = _form.decision_bounds(self.form, creek)
        least = lower[PLANTED]
        price = planting_price(creek)
        spare = max(budget_of(self) * JUST_UNDER - price * least * creek.stages, 0)
        extra = policies[..., PLANTED] - least
        spent = price * extra.sum(axis=1, keepdims=True)
        affordable = np.where(spent > spare, spare / np.maximum(spent, 1e-300), 1)
        policies[..., PLANTED] = least + extra * affordable


def budget_of(goal: Goal) -> float:
    return np.inf if goal.max_budget is None else goal.max_budget


def problem_over(worlds: list[World], creek: Ecosystem, goal: Goal) -> StagedProblem:
    """The objective and the limits are means over the worlds, which are years of one stream."""
    stock_shortfall = goal.sustained.shortfall_in(creek) if goal.sustained else None

    def evaluate(points: Floats) -> tuple[Floats, Floats]:
        policies = goal.policies(creek, points)
        totals = np.array([world.totals(policies) for world in worlds])
        shortfalls = goal.shortfalls(totals.mean(axis=0))
        if stock_shortfall:
            of_stocks = [stock_shortfall(policy) for policy in policies]
            shortfalls = np.column_stack([shortfalls, of_stocks])
        return goal.score(totals).mean(axis=0), shortfalls

    _form.check_form(goal.form, creek.stages)
    seasons = _form.season_of_each_stage(goal.form, creek.stages)[-1] + 1
    lower, upper = _form.decision_bounds(goal.form, creek)
    return StagedProblem(np.tile(lower, (seasons, 1)), np.tile(upper, (seasons, 1)), evaluate)


def _parse(text: str) -> Objective:
    unreadable = InputError(
        f"Cannot read the objective {text!r}. Write NAME=WEIGHT,… or NAME=WEIGHT:WORST:BEST,…"
    )
    weights = {}
    ranges = {}
    for term in text.split(","):
        try:
            name, numbers = term.split("=")
            weight, *worst_and_best = map(float, numbers.split(":"))
        except ValueError:
            raise unreadable from None
        if not np.isfinite([weight, *worst_and_best]).all():
            raise unreadable
        weights[name.strip()] = weight
        ranges[name.strip()] = worst_and_best
    if not any(ranges.values()):
        return weights
    if any(len(ends) != 2 for ends in ranges.values()):
        raise unreadable
    return Utility({name: Attribute(1.0, *ends) for name, ends in ranges.items()}, weights)
