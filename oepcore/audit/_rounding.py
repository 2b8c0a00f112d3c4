"""How much of a gap the rounding of printed inputs can explain."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike


def rounding_effect(compute: Callable[[Any], Any], inputs: Any, steps: ArrayLike) -> Any:
    """The 95% half-range of `compute(inputs)` when each input was rounded to its step.

    Each input is taken as uniform within half a step. With d_i the change that half a step in input
    i makes, the result is the smaller of 1.96 sqrt(sum d_i^2 / 3) and the worst case, sum |d_i|.

    `inputs` is an array or a DataFrame, and `steps` broadcasts against it (0 for an exact input).
    The result has the form of `compute`'s: a number, an array or a Series.
    """
    values = np.asarray(inputs, dtype=float)
    half_steps = np.broadcast_to(np.asarray(steps, dtype=float), values.shape) / 2

    def at(point: np.ndarray) -> Any:
        if isinstance(inputs, pd.DataFrame):
            return compute(pd.DataFrame(point, inputs.index, inputs.columns))
        return compute(point)

    base = at(values)
    squares, worst = base * 0.0, base * 0.0
    for place in zip(*np.nonzero(half_steps), strict=True):
        moved = values.copy()
        moved[place] += half_steps[place]
        change = at(moved) - base
        squares, worst = squares + change**2, worst + abs(change)
    return np.minimum(1.96 * np.sqrt(squares / 3), worst)
