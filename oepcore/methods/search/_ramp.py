"""RAMP: search by Regression and Application of the Maximum Principle (Powers 1975)."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._html import facts_html
from oepcore._types import Floats
from oepcore.methods.search._problem import Limits, TracedProblem
from oepcore.methods.search._proposal import propose

_PENALTY = 1e12


@dataclass(frozen=True, eq=False)
class RampResult:
    """The best policy that RAMP held at the end.

    Attributes
    ----------
    policy : stages × decisions.
    objective : its objective, with no penalty.
    feasible : whether it meets every floor and ceiling.
    converged : whether all the policies held came to the same objective.
    evaluations : the number of policies simulated.
    state_derivatives : λ from the last fitted model, as stages × states. Row n is the worth of a
        unit of each state as stage n + 1 ends.
    """

    policy: Floats = field(repr=False)
    objective: float
    feasible: bool
    converged: bool
    evaluations: int
    state_derivatives: Floats = field(repr=False)

    def _repr_html_(self) -> str:
        return facts_html(
            {
                "Objective": self.objective,
                "Meets the constraints": "yes" if self.feasible else "no",
                "Converged": "yes" if self.converged else "no",
                "Policies tried": self.evaluations,
            }
        )


class _Rank(NamedTuple):
    """The penalty is kept apart from the objective, whose digits it would swamp."""

    penalty: float  # 0, or negative
    objective: float


def ramp(
    problem: TracedProblem,
    starts: ArrayLike,
    *,
    iterations: int = 30,
    reductions: int = 8,
    tolerance: float = 1e-6,
    only_maxima: bool = False,
) -> RampResult:
    """Improve a set of policies by Powers' (1975) own method.

    Each iteration fits the transition functions to the runs of the policies held, solves that model
    by the discrete maximum principle, and simulates its policy. That replaces the worst one held, if
    it is better. An infeasible run pays a fixed penalty.

    Parameters
    ----------
    problem : the simulator, its bounds and its limits.
    starts : two or more policies, each stages × decisions. At least one should be feasible.
    iterations : the most models to fit.
    reductions : how often a failed step from the best policy is halved, before the search stops.
    tolerance : the search has converged when the objectives held differ by less than this.
    only_maxima : where a Hamiltonian's stationary point is a minimum, take the better bound. As
        Powers describes it, the minimum is taken.

    Examples
    --------
    Choose an effort for each of three stages, when a stage's profit is effort × (4 - effort). The states
    are the effort spent and the profit so far.

    >>> import numpy as np
    >>> from oepcore.methods.search import TracedProblem
    >>> def trace(policy):
    ...     effort = np.append(0, policy)
    ...     return np.column_stack([effort, effort * (4 - effort)]).cumsum(axis=0)
    >>> problem = TracedProblem(np.zeros((3, 1)), np.full((3, 1), 4.0), trace)
    >>> starts = np.random.default_rng(1).uniform(0, 4, (3, 3, 1))
    >>> ramp(problem, starts).policy.round(1).ravel().tolist()
    [2.0, 2.0, 2.0]
    """
    policies = np.array(starts, dtype=float)
    require(
        policies.shape[1:] == problem.lower.shape and len(policies) > 1,
        "Give two or more starting policies.",
    )
    require(iterations >= 1, "iterations must be at least 1.")
    limits = Limits(problem)
    traces = np.array([problem.trace(policy) for policy in policies])
    ranks = [_rank(trace, limits) for trace in traces]
    used = len(policies)
    converged = False
    for _ in range(iterations):
        best = ranks.index(max(ranks))
        worst = ranks.index(min(ranks))
        proposal = propose(problem, policies, traces, policies[best], only_maxima)
        for halvings in range(reductions + 1):
            trial = policies[best] + (proposal.policy - policies[best]) / 2**halvings
            trace = problem.trace(trial)
            rank = _rank(trace, limits)
            used += 1
            if rank > ranks[worst]:
                policies[worst] = trial
                traces[worst] = trace
                ranks[worst] = rank
                break
        else:
            break  # even the shortest step failed
        converged = _spread(ranks) < tolerance
        if converged:
            break
    best = ranks.index(max(ranks))
    return RampResult(
        policy=policies[best],
        objective=ranks[best].objective,
        feasible=ranks[best].penalty == 0,
        converged=bool(converged),
        evaluations=used,
        state_derivatives=proposal.state_derivatives,
    )


def _rank(trace: Floats, limits: Limits) -> _Rank:
    final_states = trace[-1]
    misses_a_limit = np.any(limits.slack(final_states) < 0)
    return _Rank(-_PENALTY if misses_a_limit else 0.0, objective=float(final_states[-1]))


def _spread(ranks: list[_Rank]) -> float:
    best = max(ranks)
    worst = min(ranks)
    return (best.penalty - worst.penalty) + (best.objective - worst.objective)
