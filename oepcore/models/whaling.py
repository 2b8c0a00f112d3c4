"""Walters' (1975) state-decision space for a whaling fleet."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._types import Floats

__all__ = ["REGIONS", "Whaling"]

REGIONS = ("extinction", "boats stay in port", "too many boats to sustain", "feasible")


@dataclass(frozen=True)
class Whaling:
    """I boats take c N I whales at the price p, and cost r I + q I / N. The stock yields a N (1 - b N).

    The attributes are a, 1/b, c, p, q, r, and the stock below which the whales die out.
    """

    growth: float
    capacity: float
    catchability: float
    price: float
    search_cost: float
    depreciation: float
    threshold: float

    def __post_init__(self) -> None:
        require(min(vars(self).values()) > 0, "Every whaling parameter must be above 0.")

    def break_even_stock(self) -> float:
        """Eq. 1: below this stock a trip does not pay its running costs."""
        return float(np.sqrt(self.search_cost / (self.catchability * self.price)))

    def largest_fleet(self, whales: ArrayLike) -> Floats:
        """Eq. 2: the most boats whose costs the sustainable catch can pay."""
        n = np.asarray(whales, dtype=float)
        return (
            self.growth
            * n**2
            * (1 - n / self.capacity)
            * self.price
            / (n * self.depreciation + self.search_cost)
        )

    def region(self, whales: ArrayLike, boats: ArrayLike) -> np.ndarray:
        """Each combination's place in `REGIONS`."""
        n, fleet = np.broadcast_arrays(np.asarray(whales), np.asarray(boats))
        return np.select(
            [n < self.threshold, n < self.break_even_stock(), fleet > self.largest_fleet(n)],
            [0, 1, 2],
            3,
        )
