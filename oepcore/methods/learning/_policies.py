"""Three managers: one who never learns, one who learns in passing, and one who probes."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import RegularGridInterpolator

from oepcore._errors import require
from oepcore._html import facts_html, span
from oepcore._types import Floats
from oepcore.methods import closed_loop, dp
from oepcore.methods.learning import _problems
from oepcore.methods.learning._loop import Learner
from oepcore.methods.learning._rivals import Rivals

MOST_ON_A_GRID = 3  # curves; each one more adds a dimension to the grid of beliefs
_PASSIVE_LEVELS = 11  # without learning, the worth is nearly a straight line in the belief


@dataclass(frozen=True, eq=False)
class Policy:
    """How many fish to let spawn, given the run and the belief.

    Attributes
    ----------
    rivals : the curves, and the first belief.
    escapements : the numbers of spawners to choose from.
    learns : whether the belief is updated.
    """

    rivals: Rivals
    escapements: Floats
    learns: bool
    _worth: Callable[[Floats], Floats] = field(repr=False)

    def worth(self, belief: ArrayLike | None = None) -> Floats:
        """What this manager expects of each escapement: all later catches, discounted, less the spawners.

        This is the manager's own reckoning, and an active one's is too hopeful on a coarse grid of beliefs.
        Use `compare` for what a policy really earns.

        Parameters
        ----------
        belief : the chance of each curve, or an array of such beliefs. By default, the first belief.
        """
        if belief is None:
            belief = self.rivals.belief
        return self._worth(self.rivals._checked(belief))

    def goal(self, belief: ArrayLike | None = None) -> Floats:
        """The spawners that are left from a large run.

        Parameters
        ----------
        belief : as for `worth`.
        """
        return self.escapements[self.worth(belief).argmax(axis=-1)]

    def spawners(self, run: ArrayLike, belief: ArrayLike | None = None) -> Floats:
        """The spawners that are left from this run. If it is too small for a probe, the goal may drop.

        Parameters
        ----------
        run : in the curves' unit.
        belief : as for `worth`.
        """
        fish = np.asarray(run, dtype=float)
        require(np.all(fish >= 0), "The run must be 0 or more.")
        # The first level at or above the run stands for closing the fishery.
        closed = np.searchsorted(self.escapements, fish)
        is_in_reach = np.arange(len(self.escapements)) <= closed[..., None]
        best = np.where(is_in_reach, self.worth(belief), -np.inf).argmax(axis=-1)
        return np.minimum(self.escapements[best], fish)

    def rule(self) -> closed_loop.Estimated | Callable[[Floats], Floats]:
        """The policy as a rule for `closed_loop.simulate`. It sees the run, and gives a harvest rate."""
        if self.learns:
            return closed_loop.Estimated(Learner(self.rivals), self._harvest_rate)
        return self._harvest_rate

    def _repr_html_(self) -> str:
        facts = {}
        for name, chance in zip(self.rivals.curves, self.rivals.belief, strict=True):
            facts[f"First belief in {name}"] = f"{chance:.0%}"
        facts["Updates the belief"] = "yes" if self.learns else "no"
        facts["Escapements offered"] = f"{len(self.escapements)}, from {span(self.escapements)}"
        return facts_html(facts | {"First goal (spawners)": float(self.goal())})

    def _harvest_rate(self, run: Floats, *chances: Floats) -> Floats:
        belief = np.transpose(chances) if chances else None
        catch = run - self.spawners(run, belief)
        return catch / np.where(run > 0, run, 1.0)


def never_learning(rivals: Rivals, escapements: ArrayLike, *, discount: float) -> Policy:
    """The best policy for a belief that is never updated.

    It treats doubt about the curve as more luck, as Walters did in 1975. With a single curve, it is the
    policy of a manager who knows the truth.

    Parameters
    ----------
    rivals : any number of curves, and the belief.
    escapements : the increasing numbers of spawners to choose from, in the curves' unit.
    discount : the worth of a catch one generation later, from 0 to below 1.

    Examples
    --------
    >>> import numpy as np
    >>> from oepcore.methods.learning import Curve, Rivals
    >>> known = Rivals({"known": Curve("ricker", {"a": 4.0, "b": 0.9}, sigma=0.2)})
    >>> print(never_learning(known, np.linspace(0, 2, 41), discount=0.9).goal().round(2))
    0.6
    """
    levels = _problems.escapement_levels(escapements)
    worth = _solve(_problems.fixed_belief_problem(rivals, levels), discount)

    def same_worth(belief: Floats) -> Floats:
        return np.broadcast_to(worth, (*belief.shape[:-1], len(levels)))

    return Policy(rivals, levels, learns=False, _worth=same_worth)


def passive_learning(rivals: Rivals, escapements: ArrayLike, *, discount: float) -> Policy:
    """Update the belief after every brood, but give no weight to what an escapement may reveal.

    It acts as `never_learning` would with today's belief. With more than three curves that is too much work,
    so each curve values an escapement as if it were known, and the belief weighs those values. Such a goal
    can be a few per cent higher.

    Parameters
    ----------
    rivals, escapements, discount : as for `never_learning`.
    """
    levels = _problems.escapement_levels(escapements)
    if 2 <= len(rivals) <= MOST_ON_A_GRID:
        problem = _problems.belief_problem(rivals, levels, _PASSIVE_LEVELS, learns=False)
        worth = _between_levels(problem, _solve(problem, discount))
        return Policy(rivals, levels, learns=True, _worth=worth)
    alone = [Rivals({name: curve}) for name, curve in rivals.curves.items()]
    worths = np.array([never_learning(each, levels, discount=discount).worth() for each in alone])
    return Policy(rivals, levels, learns=True, _worth=lambda belief: belief @ worths)


def active_learning(
    rivals: Rivals, escapements: ArrayLike, *, discount: float, belief_levels: int | None = None
) -> Policy:
    """The best policy of all, by dynamic programming with the belief as a state.

    Reading the value between two levels of belief acts as a little free information. A coarse grid thus
    overrates the policy, and may make it probe too little. Score it with `compare`, and try a finer grid.

    Parameters
    ----------
    rivals : two or three curves, and the first belief.
    escapements, discount : as for `never_learning`.
    belief_levels : the number of levels from 0 to 1. By default it is 41 for two curves, and 11 for three,
        whose work grows with its square.

    Examples
    --------
    These curves cross near the passive manager's goal, so the active one goes elsewhere.

    >>> import numpy as np
    >>> from oepcore.methods.learning import Curve, Rivals, passive_learning
    >>> rivals = Rivals({
    ...     "crowded": Curve("ricker", {"a": 4.0, "b": 0.9}, sigma=0.3),
    ...     "roomy": Curve("ricker", {"a": 2.5, "b": 0.3}, sigma=0.3),
    ... })
    >>> escapements = np.linspace(0, 3, 31)
    >>> print(passive_learning(rivals, escapements, discount=0.9).goal().round(1))
    0.8
    >>> print(active_learning(rivals, escapements, discount=0.9).goal().round(1))
    1.0
    """
    require(
        2 <= len(rivals) <= MOST_ON_A_GRID,
        f"Active learning takes 2 or 3 curves, not {len(rivals)}. Passive learning takes any number.",
    )
    if belief_levels is None:
        belief_levels = 41 if len(rivals) == 2 else 11
    require(belief_levels >= 3, f"belief_levels must be at least 3, not {belief_levels}.")
    levels = _problems.escapement_levels(escapements)
    problem = _problems.belief_problem(rivals, levels, belief_levels, learns=True)
    worth = _between_levels(problem, _solve(problem, discount))
    return Policy(rivals, levels, learns=True, _worth=worth)


def _between_levels(problem: dp.Problem, worths: Floats) -> Callable[[Floats], Floats]:
    """The worth of each escapement at any belief."""
    interpolate = RegularGridInterpolator(problem.axes[1:], worths)

    def worth(belief: Floats) -> Floats:
        shares = np.stack(_problems.shares_of(belief), axis=-1)
        return interpolate(shares).reshape(*belief.shape[:-1], -1)

    return worth


def _solve(problem: dp.Problem, discount: float) -> Floats:
    """The worth of each escapement at each belief on the grid."""
    require(
        0 <= discount < 1,
        f"discount must be from 0 to below 1, not {discount}. Without it, learning has no cost.",
    )
    solution = dp.solve(problem, discount=discount, tolerance=1e-9, warn_on_edges=False)
    worth = _problems.worth_of_spawners(solution, discount)
    if np.any(worth.argmax(axis=-1) == len(problem.choices) - 1):
        message = (
            f"A goal is the largest escapement offered, {problem.choices[-1]:g}. Offer larger ones."
        )
        warnings.warn(message, dp.GridWarning, stacklevel=3)
    return worth
