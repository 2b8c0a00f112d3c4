"""The two sweeps over all states: choosing actions, and following the chosen ones."""

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from typing import Any

import numpy as np

from oepcore._types import Floats
from oepcore.methods.dp import _kernels
from oepcore.methods.dp._block import Block
from oepcore.methods.dp._layout import Layout

CACHE_BYTES = 64 * 2**20  # the most to keep of moves, of rewards and of ceilings
_WORTH_THREADS = 100_000  # next states in a sweep; with fewer, waking a thread costs more
_GROUPS_AT_A_TIME = 8


class Bellman:
    """Steps back in time over the whole grid, block by block, on the threads of `pool`."""

    def __init__(self, layout: Layout, pool: Executor) -> None:
        problem = layout.problem
        self.problem = problem
        self._layout = layout
        self._pool = pool
        self._light_threads = 1
        if problem.states * layout.outcomes > _WORTH_THREADS:
            self._light_threads = layout.threads

        keep_moves = layout.move_bytes() <= CACHE_BYTES
        keep_rewards = 8 * problem.states * len(problem.choices) <= CACHE_BYTES
        self._blocks: list[Block] = self._each(
            lambda box: Block(layout, box, keep_moves, keep_rewards), layout.boxes, layout.threads
        )
        self._mixed = np.empty((layout.groups, layout.late_cells))
        self._last_value = np.zeros(problem.states)
        self._rise = 0.0
        self._has_searched = False

    def policy(self) -> Floats:
        """The action last chosen in each state, in the shape of the grid."""
        choice = np.concatenate([block.chosen.action for block in self._blocks])
        return self.problem.choices.take(choice).reshape(self.problem.shape)

    def improve(self, value: Floats) -> Floats:
        """One step back in time with the best actions."""
        if not self._has_searched and not value.any():
            # With no future, the largest reward is best, and the blocks start with that choice.
            return np.concatenate([block.chosen.reward for block in self._blocks])
        self._has_searched = True

        if self._layout.first_order:
            self._rise = np.inf  # its weights can be negative, so no action can be ruled out
        else:
            self._rise += self._layout.discount * float((value - self._last_value).max())
        self._last_value = value
        ahead = self._ahead(value)
        worths = self._each(
            lambda block: block.improve(ahead, self._rise), self._blocks, self._layout.threads
        )
        return np.concatenate(worths)

    def follow(self, value: Floats) -> Floats:
        """One step back in time with the actions last chosen."""
        ahead = self._ahead(value)
        worths = self._each(lambda block: block.follow(ahead), self._blocks, self._light_threads)
        return np.concatenate(worths)

    def _ahead(self, value: Floats) -> Floats:
        """The values, with the expectation over any early variables already taken."""
        layout = self._layout
        early = layout.early
        if early is None:
            return value
        early_first = value.reshape(self.problem.shape).transpose(early.variables + layout.late)
        table = np.ascontiguousarray(early_first).reshape(-1, layout.late_cells)
        size = _GROUPS_AT_A_TIME if self._light_threads > 1 else layout.groups
        parts = [slice(start, start + size) for start in range(0, layout.groups, size)]
        self._each(
            lambda part: _kernels.mix(early.chances[part], table, self._mixed[part]),
            parts,
            self._light_threads,
        )
        return self._mixed.ravel()

    def _each(self, work: Callable[[Any], Any], items: Sequence[Any], threads: int) -> list[Any]:
        """`work` on every item. This thread takes a share too: a sleeping caller is slow to wake."""
        shares = min(threads, len(items))
        if shares == 1:
            return [work(item) for item in items]
        results: list[Any] = [None] * len(items)

        def do_share(first: int) -> None:
            for i in range(first, len(items), shares):
                results[i] = work(items[i])

        others = [self._pool.submit(do_share, first) for first in range(1, shares)]
        do_share(0)
        for other in others:
            other.result()
        return results
