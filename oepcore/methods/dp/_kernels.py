"""The solver's inner loops. A search for actions is `shorten`, `expect`, `pick` and then `adopt`.

`value` is the table of values, laid out flat, and `at` is a place in it. A next state lies between
grid levels: `at` is the corner below it, and a `fraction` is its share of the way to the next level.

Indices are unsigned, which spares numba its test for negative ones. Adding a plain 1 to one would
lose that, hence `_ONE`.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy import ndarray

from oepcore._kernel import inline, lean_kernel

Index = Any  # an unsigned integer
_ONE = np.uint64(1)
_TILE = 256  # columns at a time in `mix`, to stay in the fastest cache


class Moves(NamedTuple):
    """Where each state of a block goes under each action and outcome, and with what chance.

    The tables are flat. A row has a column for each action and, within it, for each outcome.
    States share a variable's row when they agree in all that its next value depends on.
    """

    outcomes: np.uint64
    first_order: bool  # the kind of interpolation
    steps: ndarray  # for each variable, how far apart its levels are in the table of values
    base: ndarray  # for each state, where its part of the table of values starts
    row: ndarray  # for each state and variable, where its row starts in the next two tables
    below: ndarray  # the level below the next value, times the variable's step
    fraction: ndarray  # the share of the way from that level to the one above
    weight_row: ndarray  # for each state, where its row starts in `weight`
    weight: ndarray  # the outcome's chance, times the discount factor


class Chosen(NamedTuple):
    """The action that each state of a block takes for now, with its reward and its moves."""

    action: ndarray
    reward: ndarray
    moves: Moves  # one row, with the states side by side in the place of the actions


class Ceilings(NamedTuple):
    """The most that an action could be worth, as `_block` explains."""

    by_action: ndarray  # states × actions
    rival: ndarray  # for each state, the highest among the actions that were not chosen


class Shortlist(NamedTuple):
    """Some states, and for each the actions to try: from its `first` up to its `stop`."""

    states: ndarray
    first: ndarray
    stop: ndarray


@lean_kernel
def shorten(shortlist: Shortlist, ceilings: Ceilings, floor: ndarray, chosen: ndarray) -> None:
    """Fill in the shortlist, by dropping actions from both ends while they cannot reach the floor."""
    for i in range(len(shortlist.states)):
        state = shortlist.states[i]
        ceiling = ceilings.by_action[state]
        kept = chosen[state]
        needed = floor[state]
        highest_dropped = -np.inf
        low = np.uint64(0)
        while low < kept and ceiling[low] < needed:
            highest_dropped = max(highest_dropped, ceiling[low])
            low += _ONE
        high = np.uint64(len(ceiling) - 1)
        while high > kept and ceiling[high] < needed:
            highest_dropped = max(highest_dropped, ceiling[high])
            high -= _ONE
        shortlist.first[i] = low
        shortlist.stop[i] = high + _ONE
        ceilings.rival[state] = highest_dropped


@lean_kernel
def expect(value: ndarray, moves: Moves, shortlist: Shortlist, future: ndarray) -> None:
    """Put in `future` the discounted expected value after each action on the shortlist, in turn.

    `future` is also the space to work in, so it needs further room for one state's outcomes.
    """
    outcomes = moves.outcomes
    done = np.uint64(0)
    for i in range(len(shortlist.states)):
        state = shortlist.states[i]
        actions = shortlist.stop[i] - shortlist.first[i]
        start = shortlist.first[i] * outcomes
        columns = actions * outcomes
        own_value = value[moves.base[state] :]
        ahead = future[done : done + columns]
        if moves.first_order:
            for k in range(columns):
                ahead[k] = _first_order(own_value, moves, state, start + k)
        elif len(moves.steps) > 3:
            for k in range(columns):
                ahead[k] = _hypercube(own_value, moves, state, start + k)
        else:
            _up_to_three_variables(own_value, moves, state, start, ahead)
        _average(ahead, moves.weight[moves.weight_row[state] + start :], actions, outcomes)
        done += actions


@lean_kernel
def pick(
    shortlist: Shortlist, rewards: ndarray, future: ndarray, ceilings: Ceilings, rise: float,
    best: ndarray, worth: ndarray,
) -> None:  # fmt: skip
    """Find each state's `best` action on the shortlist and its `worth`, and renew the ceilings."""
    done = np.uint64(0)
    for i in range(len(shortlist.states)):
        state = shortlist.states[i]
        first = np.uint64(shortlist.first[i])
        stop = np.uint64(shortlist.stop[i])
        leader: Index = first
        top = -np.inf
        runner_up = -np.inf
        for action in range(first, stop):
            total = rewards[state, action] + future[done]
            done += _ONE
            ceilings.by_action[state, action] = total - rise
            runner_up = max(runner_up, min(total, top))
            leader = action if total > top else leader  # a tie keeps the smaller action
            top = max(top, total)
        best[i] = leader
        worth[state] = top
        ceilings.rival[state] = max(ceilings.rival[state], runner_up - rise)


@lean_kernel
def adopt(states: ndarray, best: ndarray, rewards: ndarray, moves: Moves, chosen: Chosen) -> None:
    """Give each of `states` its `best` action, with a copy of that action's reward and moves."""
    outcomes = moves.outcomes
    copy = chosen.moves
    for i in range(len(states)):
        state = states[i]
        action = best[i]
        if action == chosen.action[state]:
            continue
        chosen.action[state] = action
        chosen.reward[state] = rewards[state, action]
        for outcome in range(outcomes):
            source = action * outcomes + outcome
            target = state * outcomes + outcome
            copy.weight[target] = moves.weight[moves.weight_row[state] + source]
            # The whole corner goes in the first variable's row, and the other rows stay at zero.
            copy.below[target] = moves.base[state] + _corner_below(moves, state, source)
            for variable in range(len(moves.steps)):
                fraction = _fraction(moves, state, variable, source)
                copy.fraction[copy.row[0, variable] + target] = fraction


@lean_kernel
def mix(chances: ndarray, value: ndarray, out: ndarray) -> None:
    """`chances @ value`, skipping the many zeros, and with no threads of its own."""
    for start in range(0, value.shape[1], _TILE):
        for group in range(len(chances)):
            total = out[group, start : start + _TILE]
            total[:] = 0.0
            for level in range(len(value)):
                chance = chances[group, level]
                if chance != 0:
                    part = value[level, start : start + _TILE]
                    for k in range(len(total)):
                        total[k] += chance * part[k]


@inline
def _average(ahead: ndarray, weight: ndarray, actions: Index, outcomes: Index) -> None:
    """Replace the start of `ahead` by each action's weighted sum over its outcomes."""
    if outcomes == 1:
        for action in range(actions):
            ahead[action] *= weight[action]
        return
    for action in range(actions):
        total = 0.0
        for column in range(action * outcomes, (action + _ONE) * outcomes):
            total += weight[column] * ahead[column]
        ahead[action] = total  # a place that has already been read


@inline
def _corner_below(moves: Moves, state: Index, column: Index) -> Index:
    """Where the grid corner below a next state is in the table of values."""
    at = np.uint64(0)
    for variable in range(len(moves.steps)):
        at += moves.below[moves.row[state, variable] + column]
    return at


@inline
def _fraction(moves: Moves, state: Index, variable: int, column: Index) -> float:
    return moves.fraction[moves.row[state, variable] + column]


@inline
def _first_order(value: ndarray, moves: Moves, state: Index, column: Index) -> float:
    """The value at the corner below, plus a slope along each variable."""
    at = _corner_below(moves, state, column)
    total = value[at]
    for variable in range(len(moves.steps)):
        slope = value[at + moves.steps[variable]] - value[at]
        total += _fraction(moves, state, variable, column) * slope
    return total


@inline
def _line(value: ndarray, at: Index, fraction: float) -> float:
    """Interpolate in the last variable, whose levels lie next to one another."""
    return value[at] + fraction * (value[at + _ONE] - value[at])


@inline
def _square(value: ndarray, at: Index, step_x: Index, x: float, y: float) -> float:
    """Interpolate in the last two variables, at the fractions `x` and `y`."""
    low = _line(value, at, y)
    high = _line(value, at + step_x, y)
    return low + x * (high - low)


@inline
def _cube(
    value: ndarray, at: Index, step_x: Index, step_y: Index, x: float, y: float, z: float
) -> float:
    """Interpolate in the last three variables, at the fractions `x`, `y` and `z`."""
    low = _square(value, at, step_y, y, z)
    high = _square(value, at + step_x, step_y, y, z)
    return low + x * (high - low)


@inline
def _up_to_three_variables(
    value: ndarray, moves: Moves, state: Index, start: Index, ahead: ndarray
) -> None:
    """Fill `ahead` with the values at a state's next states, from the column `start` on.

    Most of the solver's time is spent here, so each number of variables has a loop of its own.
    """
    variables = len(moves.steps)
    columns = np.uint64(len(ahead))
    below = moves.below
    fraction = moves.fraction

    row_x = moves.row[state, 0] + start
    if variables == 1:
        for k in range(columns):
            ahead[k] = _line(value, below[row_x + k], fraction[row_x + k])
        return

    row_y = moves.row[state, 1] + start
    step_x = moves.steps[0]
    if variables == 2:
        for k in range(columns):
            at = below[row_x + k] + below[row_y + k]
            ahead[k] = _square(value, at, step_x, fraction[row_x + k], fraction[row_y + k])
        return

    row_z = moves.row[state, 2] + start
    step_y = moves.steps[1]
    for k in range(columns):
        at = below[row_x + k] + below[row_y + k] + below[row_z + k]
        x = fraction[row_x + k]
        y = fraction[row_y + k]
        z = fraction[row_z + k]
        ahead[k] = _cube(value, at, step_x, step_y, x, y, z)


@inline
def _hypercube(value: ndarray, moves: Moves, state: Index, column: Index) -> float:
    """Interpolate in four or more variables, as a weighted sum of cubes in the last three."""
    steps = moves.steps
    leading = len(steps) - 3
    x = _fraction(moves, state, leading, column)
    y = _fraction(moves, state, leading + 1, column)
    z = _fraction(moves, state, leading + 2, column)
    lowest = _corner_below(moves, state, column)
    total = 0.0
    for corner in range(1 << leading):  # each bit says whether one variable takes the level above
        share = 1.0
        at = lowest
        for variable in range(leading):
            fraction = _fraction(moves, state, variable, column)
            is_above = corner >> variable & 1
            if is_above:
                share *= fraction
                at += steps[variable]
            else:
                share *= 1 - fraction
        total += share * _cube(value, at, steps[leading], steps[leading + 1], x, y, z)
    return total
