"""Fitting the angler-density equation to a creel census.

A census has `time` (share of the year), `temperature`, `days_off`, `catch_rate` and `density`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from scipy import optimize, stats

from oepcore._errors import require
from oepcore._types import Floats, Seed
from oepcore.models.stream._spec import Anglers

_COLUMNS = ["time", "temperature", "days_off", "catch_rate", "density"]
_BOUNDS = {
    "season_narrowness": (0, 400),
    "season_peak": (0, 1),
    "weather_narrowness": (0, 0.05),
    "best_temperature": (0, 30),
    "anticipation": (0, 1),
    "anticipation_rate": (0, 3),
    "discouragement": (0, 1),
    "catch_response": (0, 3),
}
_DEFAULTS = Anglers()
_GRID = np.linspace(0, 1, 11)


@dataclass(frozen=True, eq=False)
class CensusFit:
    """The angler equation, fitted to a census.

    Attributes
    ----------
    parameters : each estimate, the range allowed, and the `low` and `high` ends of its 95% profile
        interval. An interval that fills the range identifies nothing.
    r_squared, fitted : the share of the variance explained, and the fitted densities.
    without : for each row of the census, the estimates when it is left out, and the standard
        `deviation` of the other rows' residuals. Each of these fits starts from the full one.
    """

    parameters: pd.DataFrame
    r_squared: float
    fitted: Floats
    without: pd.DataFrame = field(default_factory=pd.DataFrame)


def _predict(values: Mapping[str, float], data: Floats) -> Floats:
    """TY × TC × AN × CA, at the scale that fits best."""
    time, temperature, off, catch, density = data
    anglers = _DEFAULTS.model_copy(update=values)
    anticipation = 1 - anglers.anticipation * np.exp(-anglers.anticipation_rate * (off + 1))
    encouragement = 1 - anglers.discouragement * np.exp(-anglers.catch_response * catch)
    shape = anglers.turnout(time, temperature) * anticipation * encouragement
    return shape * (shape @ density) / max(shape @ shape, 1e-300)


def census_r_squared(anglers: Anglers, census: pd.DataFrame) -> tuple[float, Floats]:
    """R² of these parameters at their best scale, and the densities that they then give."""
    data = census[_COLUMNS].to_numpy(float).T
    fitted = _predict(dict(anglers), data)
    return float(1 - np.mean((fitted - data[-1]) ** 2) / data[-1].var()), fitted


def fit_census(
    census: pd.DataFrame, *, seed: Seed, starts: int = 12, halvings: int = 0
) -> CensusFit:
    """Least squares for the eight parameters and a scale, from several random starts.

    Parameters
    ----------
    census : a row for each count, with the columns that this module names.
    seed, starts : the random starting values, and how many to try.
    halvings : the profile intervals are found on a grid of 11 values, so each end may fall short
        by a tenth of the range allowed. Each halving halves that shortfall.
    """
    data, names = census[_COLUMNS].to_numpy(float).T, list(_BOUNDS)
    counts = data.shape[1]
    freedom = counts - len(names) - 1
    require(freedom > 0, f"Nine unknowns need at least ten rows; there are {counts}.")
    tops = np.array([top for _, top in _BOUNDS.values()])

    rng = np.random.default_rng(seed)
    fits = [_solve(data, rng.uniform(0.02, 0.7, len(names))) for _ in range(starts)]
    least, best = min(fits, key=lambda fit: fit[0])
    allowed = least * (1 + stats.f.ppf(0.95, 1, freedom) / freedom)
    rows = []
    for i, top in enumerate(tops):
        low, high = _profile_interval(data, best, i, allowed, halvings)
        rows.append((best[i] * top, low * top, high * top, f"0 to {top:g}"))
    table = pd.DataFrame(
        rows, pd.Index(names, name="parameter"), ["estimate", "low", "high", "allowed"]
    )

    refits = []
    for left_out in range(counts):
        rest = np.delete(data, left_out, axis=1)
        misfit, point = _solve(rest, best)
        variance = misfit * rest[-1].var() / (freedom - 1) if freedom > 1 else np.nan
        refits.append([*point * tops, np.sqrt(variance)])
    without = pd.DataFrame(refits, census.index, [*names, "deviation"])
    fitted = _predict(table["estimate"].to_dict(), data)
    return CensusFit(table, 1 - least / counts, fitted, without)


def _solve(data: Floats, start: Floats, held: int | None = None) -> tuple[float, Floats]:
    """The least sum of squares, in variances, and its parameters as shares of their ranges."""
    tops = np.array([top for _, top in _BOUNDS.values()])
    free, point = np.arange(len(tops)) != held, start.copy()
    density, spread = data[-1], data[-1].std()

    def errors(x: Floats) -> Floats:
        point[free] = x
        return (_predict(dict(zip(_BOUNDS, point * tops, strict=True)), data) - density) / spread

    found = optimize.least_squares(errors, start[free], bounds=(0, 1), ftol=1e-4, max_nfev=60)
    point[free] = found.x
    return 2 * found.cost, point


def _profile_interval(
    data: Floats, best: Floats, held: int, allowed: float, halvings: int
) -> tuple[float, float]:
    """The extreme values of one parameter at which the others can still fit well enough."""

    def fits(value: float) -> bool:
        start = best.clip(0.01, 0.99)
        start[held] = value
        return _solve(data, start, held)[0] <= allowed

    def end(outermost_first: Floats) -> float:
        inside, outside = best[held], None
        for value in outermost_first:
            if fits(value):
                inside = value
                break
            outside = value
        if outside is None:
            return float(inside)
        for _ in range(halvings):
            middle = (inside + outside) / 2
            if fits(middle):
                inside = middle
            else:
                outside = middle
        return float(inside)

    return end(_GRID[best[held] > _GRID]), end(_GRID[best[held] < _GRID][::-1])
