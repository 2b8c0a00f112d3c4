"""The statement of a dynamic programme."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import InputError, require
from oepcore._types import Floats
from oepcore.methods._levels import increasing
from oepcore.methods.dp._noise import Noise


@dataclass(frozen=True, eq=False)
class Problem:
    """V(x) = max over a of r(x, a) + β E V(f(x, a, ε)), with V interpolated on a grid.

    The functions get NumPy arrays that broadcast against one another. The solver reads from the
    shape of each result what it depends on, and saves work accordingly, so do not stack them.

    Parameters
    ----------
    grid : the increasing levels of each state variable, by name. A state beyond the grid is valued
        as the nearest one on its edge.
    actions : the actions to choose from, increasing. Ties go to the smallest.
    noise : the outcomes of ε, with their probabilities.
    transition : `f(*state, action, *noise)`, returning a tuple with each variable's next value (or
        the value alone, for one variable).
    reward : `r(*state, action)`, the expected reward; `-inf` forbids an action.
    chances : `p(*state, action, *noise)`, the probability of each outcome of `noise` in that state
        under that action. It replaces `noise.probabilities`, so that a belief can be a state. The
        edge check also calls it between the grid's levels.

    Examples
    --------
    A stock is good or poor for ever. A trial fishery pays 1 in half the years if it is good, and
    never if it is poor. Other work pays 0.3. The state is the belief that the stock is good.

    >>> import numpy as np
    >>> from oepcore.methods.dp import Noise, solve
    >>> def chances(belief, trial, success):
    ...     chance = trial * belief / 2
    ...     return np.where(success, chance, 1 - chance)
    >>> def bayes(belief, trial, success):
    ...     after_trial = np.where(success, 1, belief / (2 - belief))
    ...     return np.where(trial, after_trial, belief)
    >>> problem = Problem(
    ...     grid={"belief": np.linspace(0, 1, 101)},
    ...     actions=[0, 1],
    ...     noise=Noise([0, 1]),
    ...     transition=bayes,
    ...     reward=lambda belief, trial: np.where(trial, belief / 2, 0.3),
    ...     chances=chances,
    ... )
    >>> solve(problem, discount=0.95).rule()([0.1, 0.3])
    array([0., 1.])
    """

    grid: Mapping[str, ArrayLike]
    actions: ArrayLike
    noise: Noise
    transition: Callable[..., Any]
    reward: Callable[..., Any]
    chances: Callable[..., Any] | None = None

    def __post_init__(self) -> None:
        require(self.grid, "The grid needs at least one state variable.")
        for name, levels in zip(self.grid, self.axes, strict=True):
            increasing(levels, name, fewest=2)
        increasing(self.choices, "actions", fewest=1)
        require(
            self.chances is None or callable(self.chances),
            "chances must be a function of (*state, action, *noise). Fixed chances go in the noise.",
        )

    @cached_property
    def axes(self) -> tuple[Floats, ...]:
        """The levels of each state variable, as arrays."""
        return tuple(np.asarray(levels, dtype=float) for levels in self.grid.values())

    @cached_property
    def choices(self) -> Floats:
        """The actions, as an array."""
        return np.asarray(self.actions, dtype=float)

    @cached_property
    def shape(self) -> tuple[int, ...]:
        """The number of levels of each state variable."""
        return tuple(len(axis) for axis in self.axes)

    @property
    def states(self) -> int:
        """The number of states on the grid."""
        return math.prod(self.shape)

    def _next(
        self, state: Sequence[Floats], action: Floats, noise: Sequence[Floats]
    ) -> list[Floats]:
        """Each variable's next value, checked."""
        result = self.transition(*state, action, *noise)
        is_stacked = isinstance(result, np.ndarray) and result.ndim > action.ndim
        parts = list(result) if isinstance(result, tuple | list) or is_stacked else [result]
        require(
            len(parts) == len(self.axes),
            f"transition returned {len(parts)} values for {len(self.axes)} state variables.",
        )
        arrays = [np.array(part, dtype=float, ndmin=action.ndim, copy=None) for part in parts]
        for name, array in zip(self.grid, arrays, strict=True):
            require(
                not np.isnan(array).any(), f"transition gave NaN for {name}. Guard 0/0 and logs."
            )
        return arrays

    def _chances(self, state: Sequence[Floats], action: Floats) -> Floats:
        """The chance of each outcome, along the last axis, which the arguments leave free."""
        if self.chances is None:
            return np.array(self.noise.probabilities, ndmin=action.ndim)
        noise = [np.array(column, ndmin=action.ndim) for column in self.noise.values.T]
        given = np.array(self.chances(*state, action, *noise), dtype=float, ndmin=action.ndim)
        outcomes = len(self.noise.values)
        require(
            given.ndim == action.ndim and given.shape[-1] in (1, outcomes),
            "chances must return one array, which broadcasts against its arguments.",
        )
        chances = np.broadcast_to(given, (*given.shape[:-1], outcomes))
        total = chances.sum(axis=-1, keepdims=True)
        least = chances.min(axis=-1, keepdims=True)
        is_valid = (least >= 0) & (abs(total - 1) < 1e-6)
        if is_valid.all():
            return chances / total

        is_valid, least, total, *place = np.broadcast_arrays(is_valid, least, total, *state, action)
        first = is_valid.argmin()
        names = [*self.grid, "action"]
        where = [f"{name} = {x.flat[first]:g}" for name, x in zip(names, place, strict=True)]
        raise InputError(
            f"chances must be 0 or more and sum to 1 over the outcomes. At {', '.join(where)}, "
            f"the least is {least.flat[first]:g} and the sum is {total.flat[first]:g}."
        )

    def _next_on_mesh(
        self, levels: Sequence[Floats], actions: Floats, outcomes: Floats
    ) -> list[Floats]:
        """The next values, with an axis for each variable, then the action, then the outcome."""
        *state, action, _ = np.ix_(*levels, actions, np.zeros(1))
        noise = [np.array(column, ndmin=action.ndim) for column in outcomes.T]
        return self._next(state, action, noise)

    def _chances_on_mesh(self, levels: Sequence[Floats], actions: Floats) -> Floats:
        """The chances, with the same axes as `_next_on_mesh`."""
        *state, action, _ = np.ix_(*levels, actions, np.zeros(1))
        return self._chances(state, action)
