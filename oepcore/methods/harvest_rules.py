"""Simple harvest rules. Each takes the stock (or its parts, which it adds) and gives an action."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._types import Floats

__all__ = ["AdviceRule", "ConstantRate", "FixedEscapement", "PiecewiseLinear"]


def _total(parts: Sequence[ArrayLike]) -> Floats:
    return sum((np.asarray(part, dtype=float) for part in parts), start=np.zeros(()))


@dataclass(frozen=True)
class ConstantRate:
    """The same harvest rate, or the same effort, whatever the stock.

    Parameters
    ----------
    rate : a share of the stock or an instantaneous mortality, as the system takes it.

    Examples
    --------
    >>> ConstantRate(0.3)([100, 900]).tolist()
    [0.3, 0.3]
    """

    rate: float

    def __post_init__(self) -> None:
        require(self.rate >= 0, f"A rate must be 0 or more, not {self.rate}.")

    def __call__(self, *stock: ArrayLike) -> Floats:
        return np.full_like(_total(stock), self.rate)


@dataclass(frozen=True)
class FixedEscapement:
    """The harvest rate that takes all the stock above `escapement`, up to `max_rate`.

    Parameters
    ----------
    escapement : the stock to leave, in the stock's units.
    max_rate : the largest share of the stock that can be taken.

    Examples
    --------
    >>> FixedEscapement(500)([400, 1000]).tolist()
    [0.0, 0.5]
    """

    escapement: float
    max_rate: float = 1.0

    def __post_init__(self) -> None:
        require(self.escapement > 0, f"Escapement must be above 0, not {self.escapement}.")
        require(0 <= self.max_rate <= 1, f"max_rate lies from 0 to 1, not at {self.max_rate}.")

    def __call__(self, *stock: ArrayLike) -> Floats:
        share_left = self.escapement / np.maximum(_total(stock), self.escapement)
        return np.minimum(1 - share_left, self.max_rate)


@dataclass(frozen=True)
class PiecewiseLinear:
    """Straight lines through the points (`stocks`, `rates`), level beyond the first and last.

    Parameters
    ----------
    stocks : the stock at each corner, from the least, in the stock's units.
    rates : the action at each corner.

    Examples
    --------
    >>> PiecewiseLinear([200, 600], [0, 0.5])([100, 400, 900]).tolist()
    [0.0, 0.25, 0.5]
    """

    stocks: Sequence[float]
    rates: Sequence[float]

    def __post_init__(self) -> None:
        require(len(self.stocks) == len(self.rates) > 0, "Give one rate for each stock.")
        require(np.all(np.diff(self.stocks) >= 0), "The stocks must not decrease.")
        require(min(self.rates) >= 0, "The rates must be 0 or more.")

    def __call__(self, *stock: ArrayLike) -> Floats:
        return np.interp(_total(stock), self.stocks, self.rates)


@dataclass(frozen=True)
class AdviceRule:
    """ICES' advice rule, F = target × min(1, stock / trigger).

    Parameters
    ----------
    target : the fishing mortality at or above the trigger, per year.
    trigger : the stock below which F falls in proportion, in the stock's units. With 0, F is
        constant.

    Examples
    --------
    >>> AdviceRule(target=0.3, trigger=200)([100, 200, 900]).tolist()
    [0.15, 0.3, 0.3]
    """

    target: float
    trigger: float

    def __post_init__(self) -> None:
        require(self.target >= 0, f"The target must be 0 or more, not {self.target}.")
        require(self.trigger >= 0, f"The trigger must be 0 or more, not {self.trigger}.")

    def __call__(self, *stock: ArrayLike) -> Floats:
        total = _total(stock)
        if self.trigger == 0:
            return np.full_like(total, self.target)
        return self.target * np.clip(total / self.trigger, 0, 1)
