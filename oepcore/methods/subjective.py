"""A distribution from an expert's low, most likely and high estimates."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from oepcore._errors import require
from oepcore._types import Floats

__all__ = ["Weibull"]


@dataclass(frozen=True)
class Weibull:
    """x = location + scale (-ln(1 - p))^(1/shape). A negative scale mirrors it."""

    shape: float
    location: float
    scale: float

    @classmethod
    def from_estimates(cls, low: float, likely: float, high: float, tail: float = 0.05) -> Self:
        """The Weibull whose mode is `likely`, with the chance `tail` below `low` and above `high`.

        A Weibull cannot lean far to the left, so a longer lower side gives its mirror image.
        """
        require(
            low < likely < high, f"Need low < likely < high, not {low:g}, {likely:g}, {high:g}."
        )
        require(0 < tail <= 0.25, f"tail must lie above 0 and at most 0.25, not at {tail}.")
        near, far = (low, high) if high - likely >= likely - low else (high, low)

        def points(shape: float) -> Floats:
            return np.array([-np.log1p(-tail), 1 - 1 / shape, -np.log(tail)]) ** (1 / shape)

        def miss(shape: float) -> float:
            start, mode, end = points(shape)
            return (mode - start) / (end - start) - (likely - near) / (far - near)

        shape = brentq(miss, 1, 50)
        start, _, end = points(shape)
        scale = (far - near) / (end - start)
        return cls(shape, near - scale * start, scale)

    def quantile(self, probability: ArrayLike) -> Floats:
        p = np.asarray(probability, dtype=float)
        return self.location + self.scale * (-np.log(1 - p if self.scale > 0 else p)) ** (
            1 / self.shape
        )
