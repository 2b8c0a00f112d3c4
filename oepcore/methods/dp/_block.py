"""The search for the best actions in one block of states.

Most actions need not be tried again in each sweep (Hastings and van Nunen's action elimination).
No action can gain more than the largest rise in any state's value, discounted. So each action has
a ceiling: its worth when last tried, plus the largest rises since. An action whose ceiling is under
the worth of the present choice cannot be the best, and the result is that of a full search.

Ceilings are stored net of `rise`, the running total of those rises, so that they need no updating.
"""

import math

import numpy as np

from oepcore._errors import require
from oepcore._types import Floats
from oepcore.methods.dp import _kernels
from oepcore.methods.dp._kernels import Ceilings, Chosen, Moves, Shortlist
from oepcore.methods.dp._layout import INDEX, Box, Layout

_BATCH_PAIRS = 65_536  # of a state and an action at a time, to stay in the processor's cache
_ROUNDING = 1e-12  # an action within this share of the best is always tried


class Block:
    """The states in a box of the grid, with the actions chosen for them so far.

    The tables of moves and of rewards are kept if there is room, and are otherwise worked out again
    for each search. The first choice is the action with the largest reward.
    """

    def __init__(self, layout: Layout, box: Box, keep_moves: bool, keep_rewards: bool) -> None:
        self._layout = layout
        self._box = box
        moves = layout.moves(box)
        rewards = layout.rewards(box)
        ceilings = rewards.copy()  # with no future, an action is worth its reward
        self._moves = moves if keep_moves else None
        self._rewards = rewards if keep_rewards else None
        self._ceilings = ceilings if keep_rewards else None

        states, actions = rewards.shape
        self._rival = np.full(states, np.inf)
        self._batch = math.ceil(_BATCH_PAIRS / actions)

        no_action = np.full(states, actions, INDEX)
        self.chosen = Chosen(no_action, np.empty(states), _room_for_policy(moves, states))
        every_state = np.arange(states, dtype=INDEX)
        best = ceilings.argmax(axis=1).astype(INDEX)
        _kernels.adopt(every_state, best, rewards, moves, self.chosen)
        require(
            np.isfinite(self.chosen.reward).all(),
            "Some state has no allowed action. Allow one in each.",
        )
        # The chosen moves are one row, so to `expect` they are one state with many actions.
        zero = np.zeros(1, INDEX)
        self._whole_row = Shortlist(states=zero, first=zero, stop=np.array([states], INDEX))

    def follow(self, ahead: Floats) -> Floats:
        """Each state's worth under its present choice, given the values `ahead`."""
        chosen = self.chosen
        future = np.empty(len(chosen.moves.weight))
        _kernels.expect(ahead, chosen.moves, self._whole_row, future)
        return chosen.reward + future[: len(chosen.reward)]

    def improve(self, ahead: Floats, rise: float) -> Floats:
        """Choose each state's best action, given the values `ahead`, and return its worth."""
        worth = self.follow(ahead)
        floor = worth - (rise + _ROUNDING * (abs(worth).max() + abs(rise)))
        settled = self._rival < floor
        in_doubt = np.nonzero(~settled)[0].astype(INDEX)
        if not len(in_doubt):
            return worth

        moves = self._layout.moves(self._box) if self._moves is None else self._moves
        rewards = self._layout.rewards(self._box) if self._rewards is None else self._rewards
        by_action = np.full(rewards.shape, np.inf) if self._ceilings is None else self._ceilings
        ceilings = Ceilings(by_action, self._rival)
        future = np.empty((self._batch + self._layout.outcomes) * rewards.shape[1])
        for start in range(0, len(in_doubt), self._batch):
            states = in_doubt[start : start + self._batch]
            shortlist = Shortlist(states, first=np.empty_like(states), stop=np.empty_like(states))
            best = np.empty_like(states)
            _kernels.shorten(shortlist, ceilings, floor, self.chosen.action)
            _kernels.expect(ahead, moves, shortlist, future)
            _kernels.pick(shortlist, rewards, future, ceilings, rise, best, worth)
            _kernels.adopt(states, best, rewards, moves, self.chosen)
        return worth


def _room_for_policy(moves: Moves, states: int) -> Moves:
    """A table for the moves under the chosen actions. It has one row, with the states side by side."""
    columns = states * int(moves.outcomes)
    variables = len(moves.steps)
    return moves._replace(
        base=np.zeros(1, INDEX),
        row=np.array([np.arange(variables) * columns], INDEX),
        below=np.zeros(variables * columns, INDEX),
        fraction=np.empty(variables * columns),
        weight_row=np.zeros(1, INDEX),
        weight=np.empty(columns),
    )
