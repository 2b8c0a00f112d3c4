"""Finding a problem's structure, and tabulating its moves and rewards in blocks of bounded size."""

import math
from collections.abc import Sequence
from itertools import product

import numpy as np
from numpy import ndarray

from oepcore._errors import require
from oepcore._types import Floats
from oepcore.methods.dp._early import Depends, find_early
from oepcore.methods.dp._grid import position, split
from oepcore.methods.dp._kernels import Moves
from oepcore.methods.dp._problem import Problem

INDEX = np.uint32
Box = tuple[slice, ...]
_BLOCK_CELLS = 1_000_000
_WORTH_SHARING = 100_000  # next states in a search; with fewer, one thread does it all


class Layout:
    """How the solver sees a problem: which variables it interpolates, and in which blocks.

    Attributes
    ----------
    early : the variables whose expectation is taken before the search over actions, if any.
    late : the other variables, which the search interpolates.
    outcomes : how many outcomes of the noise the search must average over.
    boxes : the blocks of the grid, in the flat order of the states.
    """

    def __init__(self, problem: Problem, discount: float, first_order: bool, threads: int) -> None:
        self.problem = problem
        self.discount = discount
        self.first_order = first_order
        self.threads = threads

        # Try two of everything, and see from the shape of each result what it depends on.
        levels = [axis[:2] for axis in problem.axes]
        actions = problem.choices[[0, -1]]
        ahead = problem._next_on_mesh(levels, actions, problem.noise.values[:2])
        varies = np.array([values.shape for values in ahead]) > 1
        depends = Depends(on_state=varies[:, :-2], on_action=varies[:, -2], on_noise=varies[:, -1])
        chances_depend = np.array(problem._chances_on_mesh(levels, actions).shape[:-2]) > 1

        self.early = None
        if problem.chances is None and not first_order:
            self.early = find_early(problem, depends)
        early_variables = self.early.variables if self.early else []
        self.late = [j for j in range(len(levels)) if j not in early_variables]
        self.outcomes = 1 if self.early else len(problem.noise.values)
        self.groups = len(self.early.chances) if self.early else 0

        sizes = [problem.shape[j] for j in self.late]
        self.late_cells = math.prod(sizes)
        self._steps = np.array([math.prod(sizes[j + 1 :]) for j in range(len(sizes))], np.uint64)
        self._row_drivers = np.vstack([depends.on_state[self.late], chances_depend])
        self.boxes = self._cut()

    def move_bytes(self) -> int:
        """The memory that the moves of all blocks would take."""
        shapes = ([part.stop - part.start for part in box] for box in self.boxes)
        return 12 * sum(self._move_cells(shape) for shape in shapes)

    def working_bytes(self) -> int:
        """The memory for the moves under one policy, and for the early expectations."""
        policy = self.problem.states * self.outcomes * (12 * len(self.late) + 8)
        return policy + 8 * self.groups * self.late_cells

    def moves(self, box: Box) -> Moves:
        """Where the states in `box` go."""
        problem = self.problem
        levels = self._levels(box)
        shape = tuple(len(axis) for axis in levels)
        ahead = problem._next_on_mesh(
            levels, problem.choices, problem.noise.values[: self.outcomes]
        )

        row = np.empty((*shape, len(self.late)), INDEX)
        below = []
        fraction = []
        cells = 0
        for i, variable in enumerate(self.late):
            axis = problem.axes[variable]
            starts, places = self._as_rows(_positions(axis, ahead[variable]))
            level, share = split(places, len(axis))
            row[..., i] = cells + starts
            below.append(level.astype(INDEX) * INDEX(self._steps[i]))
            fraction.append(share)
            cells += len(places)

        if self.early:
            group = np.broadcast_to(self.early.group, problem.shape)[box]
            chances = np.ones((1, 1))
        else:
            group = np.zeros(1, int)
            chances = problem._chances_on_mesh(levels, problem.choices)
        weight_row, weight = self._as_rows(self.discount * chances)
        return Moves(
            outcomes=np.uint64(self.outcomes),
            first_order=self.first_order,
            steps=self._steps,
            base=np.full(shape, group * self.late_cells, INDEX).ravel(),
            row=row.reshape(-1, len(self.late)),
            below=np.concatenate(below),
            fraction=np.concatenate(fraction),
            weight_row=np.full(shape, weight_row, INDEX).ravel(),
            weight=weight,
        )

    def rewards(self, box: Box) -> Floats:
        """The rewards in `box`: states × actions."""
        levels = self._levels(box)
        *state, action = np.ix_(*levels, self.problem.choices)
        rewards = np.asarray(self.problem.reward(*state, action), dtype=float)
        require(rewards.max() < np.inf, "reward gave NaN or +inf. Guard 0/0 and logs.")
        shape = (*(len(axis) for axis in levels), action.size)
        return _filled(rewards, shape).reshape(-1, action.size)

    def _levels(self, box: Box) -> list[Floats]:
        return [axis[part] for axis, part in zip(self.problem.axes, box, strict=True)]

    def _as_rows(self, table: Floats) -> tuple[ndarray, Floats]:
        """Where each state's row starts, and the flat table with every action and outcome."""
        states = table.shape[:-2]
        columns = (len(self.problem.choices), self.outcomes)
        starts = np.arange(math.prod(states)).reshape(states) * math.prod(columns)
        return starts, _filled(table, states + columns).ravel()

    def _move_cells(self, shape: Sequence[int]) -> int:
        rows = np.where(self._row_drivers, shape, 1).prod(axis=1).sum()
        return int(rows) * len(self.problem.choices) * self.outcomes

    def _cut(self) -> list[Box]:
        """Halve the leading variables' ranges until a block's tables are small enough."""
        problem = self.problem
        actions = len(problem.choices)
        size = list(problem.shape)
        if problem.states * actions * self.outcomes > _WORTH_SHARING:
            size[0] = math.ceil(size[0] / self.threads)

        def is_too_large() -> bool:
            return max(math.prod(size) * actions, self._move_cells(size)) > _BLOCK_CELLS

        for variable in range(len(size)):
            while size[variable] > 1 and is_too_large():
                size[variable] = math.ceil(size[variable] / 2)
        cuts = []
        for count, step in zip(problem.shape, size, strict=True):
            cuts.append([slice(start, min(start + step, count)) for start in range(0, count, step)])
        return list(product(*cuts))


def _positions(axis: Floats, ahead: Floats) -> Floats:
    """`position`, taken action by action: NumPy is quicker when each value is near the last."""
    return position(axis, ahead.swapaxes(-1, -2)).swapaxes(-1, -2)


def _filled(table: Floats, shape: tuple[int, ...]) -> Floats:
    """`table` broadcast to `shape`, as the kind of array for which the kernels are compiled."""
    if table.shape == shape and table.flags.carray:
        return table
    return np.full(shape, table)
