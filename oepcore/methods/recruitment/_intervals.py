"""Profile limits and the bootstrap, both read from a fine grid."""

import numpy as np
import pandas as pd

from oepcore._numerics import tails
from oepcore._types import Floats, Seed
from oepcore.methods.recruitment._surface import Grid, Regression, Surface

_BATCH = 500  # replicates that are held in memory at once


def profile(surface: Surface, grid: Grid, sigma: float, level: float) -> pd.DataFrame:
    """All that an F test would not reject. For a linear model these are the usual t limits."""
    from scipy import special  # scipy.stats has the same quantiles, but is far slower to import

    low, high = tails(level)
    freedom = surface.freedom
    critical_f = special.fdtri(1, freedom, level)
    chi_squares = 2 * special.gammaincinv(freedom / 2, [high, low])

    misfits = surface.misfits(grid)
    most_misfit = misfits.min() * (1 + critical_f / freedom)
    limits = surface.named(
        _coefficient_limits(surface, grid, most_misfit),
        _coordinate_limits(grid, misfits, most_misfit),
        sigma * np.sqrt(freedom / chi_squares),
    )
    table = pd.DataFrame(limits, ["low", "high"]).T
    if _may_bend_below_the_data(surface.model, table):
        table.loc["a", "high"] = np.inf  # a is the slope at the origin
    if surface.errors == "ar1":
        table.loc["phi"] = table.loc["phi"].clip(-1, 1)
    if surface.errors != "independent":
        return table.drop(["sigma", "drift_sd"], errors="ignore")
    return table


def _coefficient_limits(surface: Surface, grid: Grid, most_misfit: float) -> Floats:
    """Coefficients × (low, high): how far each can go, at any point of the grid."""
    ends = []
    for regression in surface.regressions(grid):
        misfits = regression.misfits(surface.log_recruits).ravel()
        shapes = np.flatnonzero(misfits <= most_misfit)
        spare_squares = (most_misfit - misfits[shapes]) / regression.penalty
        unit_variances = (regression.inverse**2).sum(axis=1)
        reach = np.sqrt(np.outer(unit_variances, spare_squares))
        centre = regression.coefficients(surface.log_recruits, shapes)
        ends += [centre - reach, centre + reach]
    all_ends = np.hstack(ends)
    return np.column_stack([all_ends.min(axis=1), all_ends.max(axis=1)])


def _coordinate_limits(grid: Grid, misfits: Floats, most_misfit: float) -> Floats:
    """Coordinates × (low, high): where the least misfit along each axis crosses the limit."""
    limits = []
    for dimension, axis in enumerate(grid.axes):
        others = tuple(other for other in range(misfits.ndim) if other != dimension)
        least = misfits.min(axis=others)
        low = _first_crossing(axis, least, most_misfit, if_open=-np.inf)
        high = _first_crossing(axis[::-1], least[::-1], most_misfit, if_open=np.inf)
        limits.append((low, high))
    return np.array(limits)


def _first_crossing(axis: Floats, misfits: Floats, most_misfit: float, if_open: float) -> float:
    inside = np.flatnonzero(misfits <= most_misfit)[0]
    if inside == 0:
        return if_open
    either_side = [inside, inside - 1]
    return float(np.interp(most_misfit, misfits[either_side], axis[either_side]))


def _may_bend_below_the_data(model: str, limits: pd.DataFrame) -> bool:
    if model == "hockey-stick":  # it bends at b
        return limits.loc["b", "low"] == 0
    if model in ("beverton-holt", "shepherd"):  # they bend at 1/b
        return np.isinf(limits.loc["b", "high"])
    return False


def bootstrap(
    surface: Surface, grid: Grid, best: Regression, residuals: Floats, replicates: int, seed: Seed
) -> pd.DataFrame:
    """Refit the curve to its own predictions plus resampled shocks. `residuals` is one column."""
    rng = np.random.default_rng(seed)
    years = len(residuals)
    predicted = surface.log_recruits - residuals
    shocks = best.correlation.whiten(residuals).ravel()
    # Fitting shrinks the residuals, so they are stretched back.
    shocks = (shocks - shocks.mean()) * np.sqrt(years / surface.freedom)
    batches = []
    for done in range(0, replicates, _BATCH):
        size = min(_BATCH, replicates - done)
        drawn = rng.choice(shocks, (size, years)).T
        batches.append(_refitted(surface, grid, predicted + best.correlation.colour(drawn)))
    return pd.concat(batches, ignore_index=True)


def _refitted(surface: Surface, grid: Grid, log_recruits: Floats) -> pd.DataFrame:
    """For each column of `log_recruits`, the estimates at the grid's best point."""
    samples = log_recruits.shape[1]
    least_misfit = np.full(samples, np.inf)
    sigma = np.empty(samples)
    coefficients = np.empty((surface.design.shape[1], samples))
    shapes = np.empty(samples, dtype=int)
    memories = np.empty(samples)
    for regression in surface.regressions(grid):
        misfits = regression.misfits(log_recruits)
        shape = misfits.argmin(axis=1)
        misfit = misfits.min(axis=1)
        better = misfit < least_misfit
        least_misfit[better] = misfit[better]
        sigma[better] = surface.sigma(misfit[better], regression)
        coefficients[:, better] = regression.coefficients(log_recruits, shape)[:, better]
        shapes[better] = shape[better]
        memories[better] = regression.memory
    points = np.vstack([grid.shapes[:, shapes], memories])
    return pd.DataFrame(surface.named(coefficients, points, sigma))
