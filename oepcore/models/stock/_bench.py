"""Trying rules on one curve, in one set of random futures."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any, TypeAlias

import numpy as np

from oepcore._types import Floats, Ints
from oepcore.methods import closed_loop
from oepcore.methods.closed_loop import Errors, Rule, RuleWithMemory, Trial
from oepcore.models.stock._population import Population, State, Surveyed

AnyRule: TypeAlias = Rule | RuleWithMemory
FUTURES_A_DRAW = 2
_LOW_STOCK = 0.2  # of the unfished spawners
_SETTLING_YEARS = 20
_ROWS_AT_ONCE = 100  # of the states of all the rules that run side by side


@dataclass(frozen=True, eq=False)
class Bench:
    """Random futures on which rules are tried, each with its own true parameters.

    Attributes
    ----------
    population : the stock.
    draw : for each future, the row of the population's draws that is true.
    errors, years, seed : as for `closed_loop.simulate`.
    present : a state for each draw, from which the futures start. Without it the stock first settles.
    limit : spawners are low under this, or by default under a fifth of the unfished spawners.
    goal : the least and the most spawners that count as within the goal.
    watched : makes the system that says what a rule sees of the population.
    """

    population: Population
    draw: Ints
    errors: Errors
    years: int
    seed: int
    present: Floats | None = None
    limit: float | None = None
    goal: tuple[float, float] | None = None
    watched: Callable[[Population], Surveyed] = Surveyed

    def trials(self, rules: Mapping[Any, AnyRule]) -> closed_loop.Trials:
        """Each rule's history in every future."""
        if self.present is None:
            start = self.population.begin(self.draw)
            burn_in = _SETTLING_YEARS
        else:
            start = self.present[:, self.draw]
            burn_in = 0
        return closed_loop.simulate(
            self.watched(self.population),
            rules,
            years=self.years,
            replicates=len(self.draw),
            seed=self.seed,
            errors=self.errors,
            start=start,
            burn_in=burn_in,
            warn_on_edges=False,
        )

    def scores(self, rules: Mapping[Any, AnyRule]) -> dict[str, Floats]:
        """Each measure, as futures × rules."""
        rules_at_once = max(_ROWS_AT_ONCE // len(self.population.start), 1)  # to bound the memory
        waiting = iter(rules.items())
        by_rule = []
        while batch := dict(islice(waiting, rules_at_once)):
            by_rule += [self._measures(trial) for trial in self.trials(batch).values()]
        return {name: np.column_stack([each[name] for each in by_rule]) for name in by_rule[0]}

    def _measures(self, trial: Trial) -> dict[str, Floats]:
        spawners = spawners_left(trial)
        if self.limit is None:
            unfished = self.population.unfished[self.draw, None]
            is_low = (trial.stock < _LOW_STOCK * unfished) | (unfished == 0)
        else:
            is_low = spawners < self.limit
        measures = {
            "mean_catch": trial.catch.mean(axis=1),
            "sd_catch": trial.catch.std(axis=1, ddof=1),
            "low_stock": is_low.mean(axis=1),
            "closed": (trial.catch <= 0).mean(axis=1),
        }
        if self.goal:
            least, most = self.goal
            measures["in_goal"] = ((spawners >= least) & (spawners <= most)).mean(axis=1)
        return measures


def spawners_left(trial: Trial) -> Floats:
    """The spawners that each year's fishing left. A state holds those of the year before."""
    return np.column_stack([trial.stock[:, 1:], State.of(trial.end).spawners])
