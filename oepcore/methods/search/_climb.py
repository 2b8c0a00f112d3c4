"""A hill climb that changes a few decisions at a time.

Simulators of this kind have cliffs and plateaus, and most decisions matter only in their own stage.
Small, varied moves from the best policy suit that better than moving every decision at once.

A point is a policy with each decision scaled from 0 at its lower bound to 1 at its upper.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._html import facts_html
from oepcore._types import Floats, Seed
from oepcore.methods.search._neighbours import neighbours
from oepcore.methods.search._problem import StagedProblem

_BATCH = 16


@dataclass(frozen=True, eq=False)
class Found:
    """The best policy that a climb met.

    Attributes
    ----------
    policy : stages × decisions.
    objective : its objective.
    shortfalls : by how much it misses each constraint, or 0.
    evaluations : the number of policies tried.
    trace : a row of (evaluations so far, objective) for each feasible gain.
    """

    policy: Floats = field(repr=False)
    objective: float
    shortfalls: Floats
    evaluations: int
    trace: Floats = field(repr=False)

    @property
    def feasible(self) -> bool:
        """Whether the policy meets every constraint."""
        return not self.shortfalls.any()

    def _repr_html_(self) -> str:
        return facts_html(
            {
                "Objective": self.objective,
                "Meets the constraints": "yes" if self.feasible else "no",
                "Policies tried": self.evaluations,
            }
        )


class _Trial(NamedTuple):
    point: Floats
    objective: float
    total_shortfall: float
    shortfalls: Floats

    @property
    def rank(self) -> tuple[float, float]:
        return -self.total_shortfall, self.objective


def climb(
    problem: StagedProblem, *, evaluations: int, seed: Seed, start: ArrayLike | None = None
) -> Found:
    """The best policy that a hill climb finds.

    Less shortfall always wins, and then a higher objective. Ties are accepted, to cross plateaus.

    Parameters
    ----------
    problem : the bounds, the objective and the constraints.
    evaluations : how many policies to try.
    seed : fixes the result.
    start : stages × decisions; it need not be feasible. By default, the best of a few random ones.

    Examples
    --------
    Share a quota of 6 among three seasons, where each season's worth is the root of its catch.

    >>> import numpy as np
    >>> from oepcore.methods.search import StagedProblem
    >>> def evaluate(policies):
    ...     catches = policies[:, :, 0]
    ...     over_quota = np.maximum(catches.sum(axis=1, keepdims=True) - 6, 0)
    ...     return np.sqrt(catches).sum(axis=1), over_quota
    >>> problem = StagedProblem(np.zeros((3, 1)), np.full((3, 1), 6.0), evaluate)
    >>> climb(problem, evaluations=3000, seed=1).policy.round(1).ravel().tolist()
    [2.0, 2.0, 2.0]
    """
    require(evaluations >= 1, f"evaluations must be at least 1, not {evaluations}.")
    rng = np.random.default_rng(seed)
    if start is None:
        points = rng.random((min(_BATCH, evaluations), *np.shape(problem.lower)))
    else:
        points = np.array([_point_of(problem, start)])
    best = _Trial(points[0], objective=-np.inf, total_shortfall=np.inf, shortfalls=np.empty(0))
    used = 0
    trace = []
    while True:
        trials = _worst_first(problem, points)
        used += len(trials)
        parent = best
        gains = [trial.point for trial in trials if trial.rank > parent.rank]
        if trials[-1].rank >= parent.rank:
            best = trials[-1]
        if gains and best.total_shortfall == 0:
            trace.append((used, best.objective))
        if used >= evaluations:
            break
        points = neighbours(best.point, min(_BATCH, evaluations - used), rng)
        if len(gains) > 1:
            points[0] = _combined(parent.point, gains)
    policy = _policy_at(problem, best.point)
    return Found(policy, best.objective, best.shortfalls, used, np.reshape(trace, (-1, 2)))


def _policy_at(problem: StagedProblem, points: Floats) -> Floats:
    lower = np.asarray(problem.lower, dtype=float)
    return lower + (problem.upper - lower) * points


def _point_of(problem: StagedProblem, policy: ArrayLike) -> Floats:
    lower = np.asarray(problem.lower, dtype=float)
    span = problem.upper - lower
    return np.clip((np.asarray(policy) - lower) / np.where(span > 0, span, 1), 0, 1)


def _worst_first(problem: StagedProblem, points: Floats) -> list[_Trial]:
    objectives, shortfalls = problem.evaluate(_policy_at(problem, points))
    # fmax and fmin turn NaN into the worst that there is.
    objectives = np.fmax(objectives, -np.inf)
    total_shortfalls = np.fmin(np.sum(shortfalls, axis=1), np.inf)
    trials = map(_Trial, points, objectives.tolist(), total_shortfalls.tolist(), shortfalls)
    return sorted(trials, key=lambda trial: trial.rank)


def _combined(parent: Floats, gains: list[Floats]) -> Floats:
    """All the changes that helped, made together: gains in different places often add up."""
    point = parent.copy()
    for gain in gains:
        np.copyto(point, gain, where=gain != parent)
    return point
