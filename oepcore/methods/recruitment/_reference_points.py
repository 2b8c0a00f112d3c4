"""The reference points of fish that spawn once, for any of the curves."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from oepcore._numerics import bisect
from oepcore._types import Floats
from oepcore.methods.recruitment._curves import CURVES, model_name, recruits

_GOLDEN = (np.sqrt(5) - 1) / 2
_REACH = 1e12  # the points are sought within this factor of the given scale
_STEPS = 60


def reference_points(
    model: str, parameters: Mapping[str, Any], scale: float = 1.0
) -> dict[str, Floats]:
    """S_MSY, U_MSY and S_gen, for fish that spawn once. Stock and recruits must be in one unit.

    Parameters
    ----------
    model : the kind of curve; see `recruits`.
    parameters : its `a`, `b` and perhaps `c`, which may be arrays.
    scale : a typical stock. It need only be right within many powers of ten.

    Returns
    -------
    `s_msy`, the stock that gives the largest sustained yield; `u_msy`, the share of the recruits
    that is then caught; and `s_gen`, the stock that rebuilds to S_MSY in one generation. All three
    are 0 for a stock that cannot replace itself. Where the yield has no peak, S_MSY is infinite and
    the others are NaN.

    Examples
    --------
    >>> points = reference_points("beverton-holt", {"a": 4, "b": 0.01})
    >>> {name: round(float(value), 2) for name, value in points.items()}
    {'s_msy': 100.0, 'u_msy': 0.5, 's_gen': 33.33}
    """
    curve = {name: np.asarray(parameters[name]) for name in CURVES[model_name(model)].names}
    size = np.broadcast(*curve.values()).shape
    log_least, log_most = np.log([scale / _REACH, scale * _REACH])

    def recruits_at(log_stock: Floats) -> Floats:
        return recruits(model, curve, np.exp(log_stock))

    def surplus_at(log_stock: Floats) -> Floats:
        return recruits_at(log_stock) - np.exp(log_stock)

    log_s_msy = _peak(surplus_at, np.full(size, log_least), np.full(size, log_most))
    s_msy = np.exp(log_s_msy)
    recruits_at_msy = recruits_at(log_s_msy)
    with np.errstate(divide="ignore"):
        u_msy = 1 - s_msy / recruits_at_msy

    def falls_short(log_stock: Floats) -> np.ndarray:
        return recruits_at(log_stock) < s_msy

    log_s_gen, _ = bisect(falls_short, np.full(size, log_least - 50), log_s_msy, _STEPS)
    s_gen = np.exp(log_s_gen)

    has_no_peak = ~np.isfinite(recruits_at_msy) | (log_s_msy > log_most - 1)
    dies_out = u_msy <= 0
    return {
        "s_msy": np.select([has_no_peak, dies_out], [np.inf, 0.0], s_msy),
        "u_msy": np.select([has_no_peak, dies_out], [np.nan, 0.0], u_msy),
        "s_gen": np.select([has_no_peak, dies_out], [np.nan, 0.0], s_gen),
    }


def _peak(height: Callable[[Floats], Floats], low: Floats, high: Floats) -> Floats:
    """Golden-section search, for many functions at once. Each has one peak."""
    for _ in range(_STEPS):
        left = high - _GOLDEN * (high - low)
        right = low + _GOLDEN * (high - low)
        is_rising = height(left) <= height(right)
        low = np.where(is_rising, left, low)
        high = np.where(is_rising, high, right)
    return low
