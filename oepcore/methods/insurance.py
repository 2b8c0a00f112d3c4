"""A guaranteed income, paid for by a tax on the good years (Walters 1975)."""

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._types import Floats

__all__ = ["reserve", "tax_rate"]


def tax_rate(incomes: ArrayLike, guarantee: float) -> float:
    """The tax on income above `guarantee` that pays, on average, for topping up the years below it.

    It is 1 when the guarantee is the mean income, and NaN above that.
    """
    excess = _excess(incomes, guarantee)
    owed, taxable = np.maximum(-excess, 0).sum(), np.maximum(excess, 0).sum()
    if owed == 0:
        return 0.0
    return float(min(owed / taxable, 1.0)) if owed <= taxable * (1 + 1e-9) else np.nan


def reserve(incomes: ArrayLike, guarantee: float, tax: float, confidence: float = 0.95) -> float:
    """The opening fund that stays solvent in this share of the histories (`incomes` is histories × years)."""
    excess = np.atleast_2d(_excess(incomes, guarantee))
    balance = np.where(excess > 0, tax * excess, excess).cumsum(axis=1)
    return float(np.quantile(np.maximum(-balance.min(axis=1), 0), confidence))


def _excess(incomes: ArrayLike, guarantee: float) -> Floats:
    values = np.asarray(incomes, dtype=float)
    require(
        values.size and np.isfinite(values).all() and guarantee >= 0,
        "Give finite incomes and a guarantee of 0 or more.",
    )
    return values - guarantee
