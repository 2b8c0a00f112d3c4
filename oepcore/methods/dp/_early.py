"""The early variables: those that are random but beyond the action's reach, such as recruitment.

Their expectation is taken once a sweep, before the search over actions. The state variables on
which their next values depend, such as the spawners, are their drivers.
"""

import math
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from oepcore._types import Floats, Ints
from oepcore.methods.dp._grid import position, split
from oepcore.methods.dp._problem import Problem

_SMALL_TABLE = 4_000_000  # cells
_MOST_CELLS_PER_STATE = 20


class Depends(NamedTuple):
    """What the next value of each variable depends on."""

    on_state: NDArray[np.bool_]  # a row for each next value, and a column for each variable now
    on_action: NDArray[np.bool_]
    on_noise: NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Early:
    """States that give the early variables the same distribution form a group."""

    variables: list[int]
    group: Ints  # of each state; it broadcasts to the grid
    chances: Floats  # groups × the early variables' levels


def find_early(problem: Problem, depends: Depends) -> Early | None:
    """The early variables, or None if there are none or their tables would be too large."""
    is_random = depends.on_noise
    action_meets_noise = (is_random & depends.on_action).any()
    if not is_random.any() or is_random.all() or action_meets_noise:
        return None
    variables = np.flatnonzero(is_random).tolist()

    # A variable that is no driver makes no difference, so one of its levels stands for all.
    is_driver = depends.on_state[variables].any(axis=0)
    shape = tuple(np.where(is_driver, problem.shape, 1).tolist())
    if math.prod(shape) * len(problem.noise.values) > _SMALL_TABLE:
        return None
    places = _next_places(problem, variables, shape)
    but_for_rounding = places.reshape(len(places), -1).round(11)
    _, first_of_group, group = np.unique(
        but_for_rounding, return_index=True, return_inverse=True, axis=0
    )

    sizes = [problem.shape[variable] for variable in variables]
    early_cells = math.prod(sizes)
    late_cells = problem.states // early_cells
    largest_table = len(first_of_group) * max(early_cells, late_cells)
    if largest_table > max(_MOST_CELLS_PER_STATE * problem.states, _SMALL_TABLE):
        return None
    chances = _spread(places[first_of_group], sizes, problem.noise.probabilities)
    return Early(variables, group.reshape(shape), chances)


def _next_places(problem: Problem, variables: list[int], shape: tuple[int, ...]) -> Floats:
    """Where the early variables land, counted in levels: drivers' states × variables × outcomes."""
    levels = [axis[:count] for axis, count in zip(problem.axes, shape, strict=True)]
    any_action = problem.choices[:1]
    ahead = problem._next_on_mesh(levels, any_action, problem.noise.values)
    outcomes = len(problem.noise.values)
    places = np.empty((math.prod(shape), len(variables), outcomes))
    for i, variable in enumerate(variables):
        values = np.broadcast_to(ahead[variable], (*shape, 1, outcomes))
        places[:, i] = position(problem.axes[variable], values).reshape(-1, outcomes)
    return places


def _spread(places: Floats, sizes: list[int], probabilities: Floats) -> Floats:
    """Share each outcome's chance among the grid levels around it: groups × levels."""
    groups = np.arange(len(places))[:, None]
    located = [split(places[:, i], size) for i, size in enumerate(sizes)]
    chances = np.zeros((len(places), *sizes))
    for corner in product((0, 1), repeat=len(sizes)):
        levels = []
        share = np.ones(1)
        for is_above, (below, fraction) in zip(corner, located, strict=True):
            levels.append(below + is_above)
            share = share * (fraction if is_above else 1 - fraction)
        np.add.at(chances, (groups, *levels), share * probabilities)
    return chances.reshape(len(places), -1)
