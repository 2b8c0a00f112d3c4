"""A policy on a grid, read at any state."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require, require_choice
from oepcore._html import facts_html, levels_by_axis, span
from oepcore._kernel import kernel
from oepcore._types import Floats
from oepcore.methods.dp._grid import position

Lookup = Literal["linear", "nearest", "below"]


class GridWarning(UserWarning):
    """A result leans on the edge of the grid, so a wider grid could change it."""


@dataclass(frozen=True, eq=False)
class GridPolicy:
    """A table of actions. Call it with the state variables to get the action.

    It is flat beyond the grid.

    Parameters
    ----------
    grid : the increasing levels of each state variable, by name.
    table : the action at each grid state, with an axis for each variable.
    lookup : how a state between levels is read: "linear" (multilinear), as the "nearest" level, or
        as the level "below".

    Examples
    --------
    >>> import numpy as np
    >>> rule = GridPolicy({"run": np.array([1.0, 2.0])}, np.array([0.0, 0.5]))
    >>> rule([0.5, 1.5, 3.0])
    array([0.  , 0.25, 0.5 ])
    """

    grid: Mapping[str, Floats]
    table: Floats
    lookup: Lookup = "linear"

    def __post_init__(self) -> None:
        require_choice(self.lookup, ("linear", "nearest", "below"), "lookup")

    def __call__(self, *state: ArrayLike) -> Floats:
        require(len(state) == len(self.grid), f"Give the state as {', '.join(self.grid)}.")
        variables = np.broadcast_arrays(*state)
        places = np.empty((len(variables), variables[0].size))
        for i, axis in enumerate(self.grid.values()):
            places[i] = position(axis, variables[i].ravel())
        require(not np.isnan(places).any(), "The state must not be NaN.")
        if self.lookup == "nearest":
            places = np.floor(places + 0.5)
        elif self.lookup == "below":
            places = np.floor(places + 1e-9)  # a state on a level may be rounded to just under it
        actions = _read(self.table.ravel(), np.array(self.table.shape), places)
        return actions.reshape(variables[0].shape)

    def outside(self, *state: ArrayLike) -> dict[str, float]:
        """For each variable, the share of these states that lie beyond its levels.

        Parameters
        ----------
        state : the values of each state variable, in the order of the grid.
        """
        shares = {}
        for values, (name, axis) in zip(state, self.grid.items(), strict=True):
            is_beyond = np.less(values, axis[0]) | np.greater(values, axis[-1])
            shares[name] = float(np.mean(is_beyond))
        return shares

    def _repr_html_(self) -> str:
        actions = {"Actions": span(self.table), "Between levels": self.lookup}
        return facts_html(levels_by_axis(self.grid) | actions)


@kernel
def _read(table: Floats, shape: np.ndarray, places: Floats) -> Floats:
    """Interpolate the flat `table` at `places`, which has a row for each variable."""
    result = np.zeros(places.shape[1])
    for point in range(places.shape[1]):
        for corner in range(1 << len(shape)):  # each bit says if one variable takes the level above
            share = 1.0
            at = 0
            for variable in range(len(shape)):
                below = min(int(places[variable, point]), shape[variable] - 2)
                fraction = places[variable, point] - below
                is_above = corner >> variable & 1
                share *= fraction if is_above else 1 - fraction
                at = at * shape[variable] + below + is_above
            result[point] += share * table[at]
    return result
