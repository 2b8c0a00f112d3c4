"""Finding the best policy, once or for many variants of a problem."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require
from oepcore._html import facts_html
from oepcore._text import number
from oepcore._types import Floats, Seed, whole_seed
from oepcore.methods.parallel import Workers
from oepcore.methods.search import Found, StagedProblem, climb
from oepcore.methods.utility import Utility
from oepcore.models.stream._case import Result
from oepcore.models.stream._ecosystem import Ecosystem
from oepcore.models.stream._form import PolicyForm, check_form
from oepcore.models.stream._goal import LIMITED, Goal, Objective, problem_over
from oepcore.models.stream._policy import IS_LIFTED_AT_TOP, whole_then_parts
from oepcore.models.stream._run import CRITERIA, Totals, in_words
from oepcore.models.stream._simulate import random_worlds
from oepcore.models.stream._sweep import (
    CLIMBS,
    FRESH_YEARS,
    TRAINING_YEARS,
    Cases,
    generator,
    ranked,
    sweep,
)
from oepcore.models.stream._world import World
from oepcore.models.stream._years import Sustained

_EVALUATIONS = 50_000
_LEAST_EVALUATIONS = 5000
_FRESH_COUNT = 400


class InfeasibleError(InputError):
    """The search found no policy that meets the constraints."""


@dataclass(frozen=True, eq=False)
class Optimum:
    """The best feasible policy found. A search gives no proof that none is better.

    Attributes
    ----------
    policy : stages × 13. `regulations` puts it in words.
    totals, objective : under noise, the means over the years that the search used, which flatter it.
    restarts : a row for each restart. Their spread is the search's own noise.
    fresh : under noise, the totals and objective of new random years, a row each.
    """

    policy: Floats = field(repr=False)
    totals: Totals
    objective: float
    restarts: pd.DataFrame = field(repr=False)
    fresh: pd.DataFrame | None = field(default=None, repr=False)

    def _repr_html_(self) -> str:
        facts: dict[str, Any] = {"Objective": self.objective}
        if self.fresh is not None:
            facts["Mean objective in new random years"] = self.fresh["objective"].mean()
        facts |= in_words(self.totals)
        reached = self.restarts.loc[self.restarts["feasible"], "objective"]
        facts["Searches that met the limits"] = f"{len(reached)} of {len(self.restarts)}"
        facts["Their objectives"] = f"{number(reached.min())} to {number(reached.max())}"
        return facts_html(facts)


@dataclass(frozen=True)
class _Restart:
    creek: Ecosystem
    goal: Goal
    evaluations: int
    replicates: int
    seed: int
    number: int


def _search(task: _Restart) -> dict[str, Any]:
    if task.replicates:
        worlds = random_worlds(task.creek, task.replicates, generator(task.seed, TRAINING_YEARS))
    else:
        worlds = [World(task.creek)]
    problem = problem_over(worlds, task.creek, task.goal)
    rng = generator(task.seed, CLIMBS, task.number)
    found = _plainest(problem, climb(problem, evaluations=task.evaluations, seed=rng))
    policy = task.goal.policies(task.creek, found.policy[None])[0]
    totals = np.mean([world.totals_of(policy) for world in worlds], axis=0)
    return Result(policy, totals, found.objective, found.shortfalls.sum())._asdict()


def _plainest(problem: StagedProblem, found: Found) -> Found:
    """Lift every restriction that does no good, so that what is left of the policy means something."""
    lifted = np.where(IS_LIFTED_AT_TOP, problem.upper, problem.lower)
    for place in whole_then_parts(seasons=len(lifted)):
        trial = found.policy.copy()
        trial[place] = lifted[place]
        if np.array_equal(trial, found.policy):
            continue
        (objective,), (shortfalls,) = problem.evaluate(trial[None])
        if objective >= found.objective and np.all(shortfalls <= found.shortfalls):
            found = replace(found, policy=trial, objective=float(objective), shortfalls=shortfalls)
    return found


def optimize_each(
    cases: Cases,
    *,
    seed: Seed,
    evaluations: int = _EVALUATIONS,
    restarts: int = 4,
    replicates: int = 0,
    workers: Workers | None = None,
) -> pd.DataFrame:
    """The best policy for each of several problems, by `search.climb` from the same random starts.

    Parameters
    ----------
    cases : a stream and a `Goal` for each name.
    seed : fixes the result, wherever it runs.
    evaluations : the policies that each restart tries.
    restarts : the number of independent searches of each case.
    replicates : with these, the objective and the limits are means over so many random years.
    workers : where the searches run.

    Returns
    -------
    A row for each `case` and `restart`, with `feasible`, `objective`, the five totals, `shortfall`
    and `policy`. Within a case the best comes first.
    """
    require(restarts >= 1 and evaluations >= 1, "Give at least one restart and one evaluation.")
    whole = whole_seed(seed)
    for creek, goal in cases.values():
        check_form(goal.form, creek.stages)  # report a mistake before any work is sent out
    tasks = [
        _Restart(creek, goal, evaluations, replicates, whole, restart)
        for creek, goal in cases.values()
        for restart in range(restarts)
    ]
    results = [Result(**arrays) for arrays in (workers or Workers()).map(_search, tasks)]
    by_case = [results[first : first + restarts] for first in range(0, len(tasks), restarts)]
    return ranked(cases, by_case)


def optimize(
    creek: Ecosystem,
    objective: Objective = "utility",
    *,
    max_budget: float | None = None,
    min_commercial_catch: float = 0.0,
    min_diversity: float = 0.0,
    form: PolicyForm | None = None,
    replicates: int = 0,
    evaluations: int | None = None,
    restarts: int = 4,
    seed: Seed = 0,
    workers: Workers | None = None,
    sustained: Sustained | None = None,
) -> Optimum:
    """The best policy that several independent searches find.

    A goal with enjoyment, `sustained` or round numbers is solved as `sweep` does it, where that
    can be done. Any other is solved by `search.climb`.

    Parameters
    ----------
    creek : the stream.
    objective : "enjoyment", one of Powers' criteria, or a mix of them; see `Goal`.
    max_budget, min_commercial_catch, min_diversity : limits on the year's totals, in dollars, fish
        and bits; see `Totals`.
    form : the policies that may be tried.
    replicates : with these, the objective and the limits are means over so many random years.
    evaluations : the years that each restart simulates. By default 50,000, or under noise as many
        as take about as long, and at least 5,000.
    restarts, seed, workers : the number of searches, their seed, and where they run.
    sustained : what must be left of the wild stocks after some years of the policy.

    Raises
    ------
    InfeasibleError : no restart met the limits.

    Examples
    --------
    This search is far too short to be trusted. Leave out `evaluations` and `restarts` for a real one.

    >>> from oepcore.inputs import load_inputs
    >>> from oepcore.models.stream import PolicyForm
    >>> creek = load_inputs("powers1975", "rich_creek")["realistic"]
    >>> all_year = PolicyForm(seasons=1)
    >>> best = optimize(creek, "enjoyment", max_budget=3000, form=all_year, evaluations=200, restarts=1)
    >>> round(best.totals.budget, -2)
    3000.0
    """
    goal = Goal(
        objective, max_budget, min_commercial_catch, min_diversity, form or PolicyForm(), sustained
    )
    require(replicates >= 0, f"replicates must be 0 or more, not {replicates}.")
    seed = whole_seed(seed)
    cases = {"": (creek, goal)}
    if _suits_a_sweep(goal) and not replicates:
        effort = _EVALUATIONS if evaluations is None else evaluations
        table = sweep(cases, seed=seed, effort=effort, sweeps=restarts, plain=True, workers=workers)
    else:
        if evaluations is None:
            years_each = max(replicates, 1) + (sustained.years if sustained else 0)
            evaluations = max(_EVALUATIONS // years_each, _LEAST_EVALUATIONS)
        table = optimize_each(
            cases,
            seed=seed,
            evaluations=evaluations,
            restarts=restarts,
            replicates=replicates,
            workers=workers,
        )
    best = table.iloc[0]
    totals = best[CRITERIA].to_numpy(float)
    if not best["feasible"]:
        raise InfeasibleError(_explain(creek, goal, best["policy"], totals))
    summary = table.drop(columns=["case", "shortfall", "policy"]).set_index("restart").sort_index()
    return Optimum(
        policy=best["policy"],
        totals=Totals(*totals.tolist()),
        objective=float(best["objective"]),
        restarts=summary,
        fresh=_fresh_years(creek, goal, best["policy"], seed) if replicates else None,
    )


def _suits_a_sweep(goal: Goal) -> bool:
    if isinstance(goal.objective, Utility):
        return False
    return goal.sustained is not None or "enjoyment" in goal.criteria or goal.form.round_numbers


def _fresh_years(creek: Ecosystem, goal: Goal, policy: Floats, seed: int) -> pd.DataFrame:
    """How a policy does in random years that the search never saw."""
    worlds = random_worlds(creek, _FRESH_COUNT, generator(seed, FRESH_YEARS))
    totals = np.array([world.totals_of(policy) for world in worlds])
    table = pd.DataFrame(totals[:, : len(CRITERIA)], columns=CRITERIA)
    return table.assign(objective=goal.score(totals))


def _explain(creek: Ecosystem, goal: Goal, policy: Floats, totals: Floats) -> str:
    misses = []
    for (name, total), shortfall in zip(LIMITED.items(), goal.shortfalls(totals), strict=True):
        if shortfall:
            misses.append(f"{name} = {getattr(goal, name):,.6g} (it reaches {totals[total]:,.6g})")
    if goal.sustained:
        shares = goal.sustained.shares_left(creek, policy)
        if len(shares) and shares.min() < goal.sustained.share:
            misses.append(
                f"the sustained share of {goal.sustained.share:.0%} ({shares.idxmin()!r} ends at "
                f"{shares.min():.0%} of its unfished stock)"
            )
    missed = " and ".join(misses)
    return (
        f"No feasible policy was found. The nearest misses {missed}. Relax that, or search longer."
    )
