"""Fitting the angler-density equation to a creel census.

A census has `time` (share of the year), `temperature`, `days_off`, `catch_rate` and `density`.
"""

from collections.abc import Mapping
from dataclasses import dataclass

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


@dataclass(frozen=True, eq=False)
class CensusFit:
    """`parameters` has each estimate, the range allowed, and the `low` and `high` ends of its 95%
    profile interval on a grid of 11 values. An interval that fills the range identifies nothing."""

    parameters: pd.DataFrame
    r_squared: float
    fitted: Floats


def _predict(values: Mapping[str, float], data: Floats) -> Floats:
    """TY × TC × AN × CA, at the scale that fits best."""
    time, temperature, off, catch, density = data
    anglers = Anglers.model_construct(None, **values)
    anticipation = 1 - anglers.anticipation * np.exp(-anglers.anticipation_rate * (off + 1))
    encouragement = 1 - anglers.discouragement * np.exp(-anglers.catch_response * catch)
    shape = anglers.turnout(time, temperature) * anticipation * encouragement
    return shape * (shape @ density) / max(shape @ shape, 1e-300)


def census_r_squared(anglers: Anglers, census: pd.DataFrame) -> tuple[float, Floats]:
    """R² of these parameters at their best scale, and the densities that they then give."""
    data = census[_COLUMNS].to_numpy(float).T
    fitted = _predict(dict(anglers), data)
    return float(1 - np.mean((fitted - data[-1]) ** 2) / data[-1].var()), fitted


def fit_census(census: pd.DataFrame, *, seed: Seed, starts: int = 12) -> CensusFit:
    """Least squares for the eight parameters and a scale, from several random starts."""
    data, names = census[_COLUMNS].to_numpy(float).T, list(_BOUNDS)
    freedom = data.shape[1] - len(names) - 1
    require(freedom > 0, f"Nine unknowns need at least ten rows; there are {data.shape[1]}.")
    tops = np.array([top for _, top in _BOUNDS.values()])

    def solve(start: Floats, held: int | None = None) -> tuple[float, Floats]:
        free, point = np.arange(len(names)) != held, start.copy()

        def errors(x: Floats) -> Floats:
            point[free] = x
            return (_predict(dict(zip(names, point * tops, strict=True)), data) - data[-1]) / data[
                -1
            ].std()

        found = optimize.least_squares(errors, start[free], bounds=(0, 1), ftol=1e-4, max_nfev=60)
        point[free] = found.x
        return 2 * found.cost, point

    rng = np.random.default_rng(seed)
    least, best = min(
        (solve(rng.uniform(0.02, 0.7, len(names))) for _ in range(starts)), key=lambda r: r[0]
    )
    allowed = least * (1 + stats.f.ppf(0.95, 1, freedom) / freedom)
    rows = []
    for i, top in enumerate(tops):
        inside = [best[i]]
        for value in np.linspace(0, 1, 11):
            if (
                solve(np.where(np.arange(len(names)) == i, value, best.clip(0.01, 0.99)), i)[0]
                <= allowed
            ):
                inside.append(value)
        rows.append((best[i] * top, min(inside) * top, max(inside) * top, f"0 to {top:g}"))
    table = pd.DataFrame(
        rows, pd.Index(names, name="parameter"), ["estimate", "low", "high", "allowed"]
    )
    return CensusFit(table, 1 - least / data.shape[1], _predict(table["estimate"].to_dict(), data))
