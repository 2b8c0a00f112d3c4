"""Simple harvest rules. Each takes the stock (or its parts, which it adds) and gives an action."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._types import Floats

__all__ = ["ConstantRate", "FixedEscapement", "PiecewiseLinear"]


def _total(parts: Sequence[ArrayLike]) -> Floats:
    return np.sum(np.broadcast_arrays(*parts), axis=0, dtype=float)


@dataclass(frozen=True)
class ConstantRate:
    """The same harvest rate, or the same effort, whatever the stock."""

    rate: float

    def __post_init__(self) -> None:
        require(self.rate >= 0, f"A rate must be 0 or more, not {self.rate}.")

    def __call__(self, *stock: ArrayLike) -> Floats:
        return np.full_like(_total(stock), self.rate)


@dataclass(frozen=True)
class FixedEscapement:
    """The harvest rate that takes all the stock above `escapement`, up to `max_rate`."""

    escapement: float
    max_rate: float = 1.0

    def __post_init__(self) -> None:
        require(self.escapement > 0, f"Escapement must be above 0, not {self.escapement}.")
        require(0 <= self.max_rate <= 1, f"max_rate lies from 0 to 1, not at {self.max_rate}.")

    def __call__(self, *stock: ArrayLike) -> Floats:
        return np.minimum(
            1 - self.escapement / np.maximum(_total(stock), self.escapement), self.max_rate
        )


@dataclass(frozen=True)
class PiecewiseLinear:
    """Straight lines through the points (`stocks`, `rates`), level beyond the first and last."""

    stocks: Sequence[float]
    rates: Sequence[float]

    def __post_init__(self) -> None:
        require(len(self.stocks) == len(self.rates) > 0, "Give one rate for each stock.")
        require(np.all(np.diff(self.stocks) >= 0), "The stocks must not decrease.")
        require(min(self.rates) >= 0, "The rates must be 0 or more.")

    def __call__(self, *stock: ArrayLike) -> Floats:
        return np.interp(_total(stock), self.stocks, self.rates)
