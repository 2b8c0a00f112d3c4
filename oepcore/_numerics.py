"""Small sums that several methods and models share."""

from collections.abc import Callable
from typing import Any

import numpy as np

from oepcore._errors import require
from oepcore._types import Floats


def bisect(
    holds: Callable[[Floats], np.ndarray], low: Floats, high: Floats, halvings: int
) -> tuple[Floats, Floats]:
    """Narrow many intervals at once, to where a condition that is true at `low` stops being true."""
    for _ in range(halvings):
        middle = (low + high) / 2
        does_hold = holds(middle)
        low = np.where(does_hold, middle, low)
        high = np.where(does_hold, high, middle)
    return low, high


def tails(level: float) -> tuple[float, float]:
    """The quantiles at the ends of a central interval: 0.025 and 0.975 for a level of 0.95."""
    require(0 < level < 1, f"level lies between 0 and 1, not at {level}.")
    return (1 - level) / 2, (1 + level) / 2


def log_variance(cv: float | Floats) -> Any:
    """The variance of the logarithm of a log-normal quantity with this coefficient of variation."""
    return np.log1p(cv**2)
