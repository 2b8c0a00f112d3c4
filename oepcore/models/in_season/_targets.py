"""Choosing targets: a smooth curve of weekly rates, and yearly rates that allow for control error."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import optimize

from oepcore._errors import require
from oepcore._types import Floats
from oepcore.methods import dp
from oepcore.models.salmon import Stock

_BINS, _QUANTILES = 5, 9


def smooth_rates(shares: ArrayLike, targets: ArrayLike) -> Floats:
    """Weekly rates that meet every stock's target, with the least variance in the rate that its fish meet.

    `shares` is stocks × weeks, each row summing to 1.
    """
    shares, targets = np.asarray(shares, dtype=float), np.asarray(targets, dtype=float)
    require(
        shares.ndim == 2 and len(shares) == len(targets),
        "Give a row of weekly shares for each target.",
    )
    weights = shares.sum(axis=0)
    result = optimize.minimize(
        lambda rates: (
            weights @ rates**2
        ),  # with the means fixed, this differs from the variances by a constant
        np.full(len(weights), targets.mean()),
        jac=lambda rates: 2 * weights * rates,
        bounds=[(0, 1)] * len(weights),
        constraints=optimize.LinearConstraint(shares, targets, targets),
        method="SLSQP",
        options={"ftol": 1e-14, "maxiter": 500},
    )
    require(
        np.allclose(shares @ result.x, targets, atol=1e-6),
        "The runs overlap too much for any weekly rates to meet these targets. Bring them closer.",
    )
    return result.x


def problem_with_control_error(
    stock: Stock, years: pd.DataFrame, levels: ArrayLike, rates: ArrayLike
) -> dp.Problem:
    """The largest mean catch, when the rate achieved misses its target as it did in `years`.

    `years` is one species' rows of `Performance.years`. The misses are resampled by the size of the run.
    """
    require(len(years) >= 10 * _BINS, f"Give at least {10 * _BINS} simulated years.")
    ranked = years.sort_values("run")
    groups = np.array_split(np.c_[ranked["run"], ranked["achieved"] - ranked["target"]], _BINS)
    centres = [np.median(group[:, 0]) for group in groups]
    table = np.array(
        [
            [part.mean() for part in np.array_split(np.sort(group[:, 1]), _QUANTILES)]
            for group in groups
        ]
    )

    def achieved(run: Floats, rate: Floats, outcome: Floats | int) -> Floats:
        miss = sum((outcome == k) * np.interp(run, centres, table[:, k]) for k in range(_QUANTILES))
        return np.clip(rate + miss, 0, 1)

    return dp.Problem(
        {"stock": levels},
        rates,
        dp.Noise.independent(
            dp.Noise.from_distribution(stock.productivity, 10), dp.Noise(np.arange(_QUANTILES))
        ),
        lambda run, rate, alpha, outcome: stock.recruits(
            run * (1 - achieved(run, rate, outcome)), alpha
        ),
        lambda run, rate: run * sum(achieved(run, rate, k) for k in range(_QUANTILES)) / _QUANTILES,
    )
