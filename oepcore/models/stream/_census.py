"""Fitting the angler-density equation to a creel census."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import optimize, stats

from oepcore._errors import require
from oepcore._html import INTERVAL, table_html
from oepcore._types import Floats, Seed
from oepcore.models.stream._spec import Anglers

# Each parameter is sought from 0 to its top. A point has each as a share of that range.
_TOP_OF = {
    "season_narrowness": 400,
    "season_peak": 1,
    "weather_narrowness": 0.05,
    "best_temperature": 30,
    "anticipation": 1,
    "anticipation_rate": 3,
    "discouragement": 1,
    "catch_response": 3,
}
_NAMES = list(_TOP_OF)
_TOPS = np.array(list(_TOP_OF.values()))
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
    fitted: Floats = field(repr=False)
    without: pd.DataFrame = field(default_factory=pd.DataFrame, repr=False)

    def _repr_html_(self) -> str:
        headers = INTERVAL | {"allowed": "Range allowed"}
        return table_html(self.parameters, headers, note=f"R² is {self.r_squared:.3f}.")


class _Counts(NamedTuple):
    """The columns of a census."""

    time: Floats
    temperature: Floats
    days_off: Floats
    catch_rate: Floats
    density: Floats


class _Fit(NamedTuple):
    misfit: float  # the sum of squares, in variances of the density
    point: Floats


def census_r_squared(anglers: Anglers, census: pd.DataFrame) -> tuple[float, Floats]:
    """How well the angler equation fits a census, at the scale that suits it best.

    Parameters
    ----------
    anglers : the equation's parameters, as in an ecosystem's `anglers`.
    census : a row for each count, as for `fit_census`.

    Returns
    -------
    R², and the densities that the equation gives.
    """
    counts = _read(census)
    fitted = _predict(dict(anglers), counts)
    return float(1 - np.mean((fitted - counts.density) ** 2) / counts.density.var()), fitted


def fit_census(
    census: pd.DataFrame, *, seed: Seed, starts: int = 12, halvings: int = 0
) -> CensusFit:
    """Least squares for the eight parameters and a scale, from several random starts.

    Parameters
    ----------
    census : a row for each count, with `time` (share of the year), `temperature` (°C), `days_off`
        (since the last fishing), `catch_rate` (fish a day) and `density` (of anglers).
    seed, starts : the random starting values, and how many to try.
    halvings : the profile intervals are found on a grid of 11 values, so each end may fall short
        by a tenth of the range allowed. Each halving halves that shortfall.
    """
    counts = _read(census)
    freedom = len(census) - len(_NAMES) - 1
    require(freedom > 0, f"Nine unknowns need at least ten rows; there are {len(census)}.")

    rng = np.random.default_rng(seed)
    fits = [_solve(counts, rng.uniform(0.02, 0.7, len(_NAMES))) for _ in range(starts)]
    best = min(fits, key=lambda fit: fit.misfit)
    allowed = best.misfit * (1 + stats.f.ppf(0.95, 1, freedom) / freedom)
    rows = []
    for i, top in enumerate(_TOPS):
        low, high = _profile_interval(counts, best.point, i, allowed, halvings)
        rows.append((best.point[i] * top, low * top, high * top, f"0 to {top:g}"))
    table = pd.DataFrame(
        rows, pd.Index(_NAMES, name="parameter"), ["estimate", "low", "high", "allowed"]
    )

    refits = [_refit_without(counts, row, best.point, freedom - 1) for row in range(len(census))]
    return CensusFit(
        parameters=table,
        r_squared=1 - best.misfit / len(census),
        fitted=_predict(table["estimate"].to_dict(), counts),
        without=pd.DataFrame(refits, census.index, [*_NAMES, "deviation"]),
    )


def _read(census: pd.DataFrame) -> _Counts:
    missing = [name for name in _Counts._fields if name not in census]
    require(not missing, f"The census has no column {', '.join(map(repr, missing))}.")
    return _Counts(*census[list(_Counts._fields)].to_numpy(float).T)


def _predict(values: Mapping[str, float], counts: _Counts) -> Floats:
    """TY × TC × AN × CA, at the scale that fits best."""
    anglers = _DEFAULTS.model_copy(update=values)
    wait = counts.days_off + 1
    anticipation = 1 - anglers.anticipation * np.exp(-anglers.anticipation_rate * wait)
    encouragement = 1 - anglers.discouragement * np.exp(-anglers.catch_response * counts.catch_rate)
    shape = anglers.turnout(counts.time, counts.temperature) * anticipation * encouragement
    return shape * (shape @ counts.density) / max(float(shape @ shape), 1e-300)


def _solve(counts: _Counts, start: Floats, held: int | None = None) -> _Fit:
    """Least squares from `start`. The parameter number `held` keeps its value."""
    point = start.copy()
    is_free = np.arange(len(point)) != held
    spread = counts.density.std()

    def errors(free: Floats) -> Floats:
        point[is_free] = free
        values = dict(zip(_NAMES, point * _TOPS, strict=True))
        return (_predict(values, counts) - counts.density) / spread

    found = optimize.least_squares(errors, start[is_free], bounds=(0, 1), ftol=1e-4, max_nfev=60)
    point[is_free] = found.x
    return _Fit(2 * found.cost, point)


def _refit_without(counts: _Counts, row: int, start: Floats, freedom: int) -> list[float]:
    """The estimates from the other rows, and the standard deviation of their residuals."""
    rest = _Counts(*np.delete(counts, row, axis=1))
    fit = _solve(rest, start)
    variance = fit.misfit * rest.density.var() / freedom if freedom > 0 else np.nan
    return [*fit.point * _TOPS, np.sqrt(variance)]


def _profile_interval(
    counts: _Counts, best: Floats, held: int, allowed: float, halvings: int
) -> tuple[float, float]:
    """The extreme values of one parameter at which the others can still fit well enough."""

    def fits(value: float) -> bool:
        start = best.clip(0.01, 0.99)
        start[held] = value
        return _solve(counts, start, held).misfit <= allowed

    def end(outermost_first: Floats) -> float:
        inside = best[held]
        outside = None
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

    below = _GRID[best[held] > _GRID]
    above = _GRID[best[held] < _GRID]
    return end(below), end(above[::-1])
