"""A policy on a grid, read at any state."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require, require_choice
from oepcore._types import Floats
from oepcore.methods._kernel import kernel

Lookup = Literal["linear", "nearest", "below"]


class GridWarning(UserWarning):
    """A result leans on the edge of the grid, so a wider grid could change it."""


@dataclass(frozen=True, eq=False)
class GridPolicy:
    """Call it with the state variables to get the action. It is flat beyond the grid.

    `lookup` says how a state between levels is read: "linear" (multilinear), as the "nearest"
    level, or as the level "below".
    """

    grid: Mapping[str, Floats]
    table: Floats
    lookup: Lookup = "linear"

    def __post_init__(self) -> None:
        require_choice(self.lookup, ("linear", "nearest", "below"), "lookup")

    def __call__(self, *state: ArrayLike) -> Floats:
        require(len(state) == len(self.grid), f"Give the state as {', '.join(self.grid)}.")
        places = [
            np.interp(values, axis, np.arange(len(axis)))
            for values, axis in zip(np.broadcast_arrays(*state), self.grid.values(), strict=True)
        ]
        flat = np.array(places).reshape(len(places), -1)
        require(not np.isnan(flat).any(), "The state must not be NaN.")
        if self.lookup != "linear":
            flat = np.floor(flat + (0.5 if self.lookup == "nearest" else 1e-9))
        return _read(self.table.ravel(), np.array(self.table.shape), flat).reshape(
            np.shape(places[0])
        )

    def outside(self, *state: ArrayLike) -> dict[str, float]:
        """For each variable, the share of these states that lie beyond its levels."""
        return {
            name: float(np.mean((np.asarray(x) < axis[0]) | (np.asarray(x) > axis[-1])))
            for x, (name, axis) in zip(state, self.grid.items(), strict=True)
        }


@kernel
def _read(table: Floats, shape: np.ndarray, places: Floats) -> Floats:
    result = np.zeros(places.shape[1])
    for point in range(places.shape[1]):
        for corner in range(1 << len(shape)):
            weight, at = 1.0, 0
            for j in range(len(shape)):
                below = min(int(places[j, point]), shape[j] - 2)
                fraction, up = places[j, point] - below, corner >> j & 1
                weight *= fraction if up else 1 - fraction
                at = at * shape[j] + below + up
            result[point] += weight * table[at]
    return result
