"""Estimates from a table indexed by year, with `boats`, `catch`, and perhaps `fish` and `season`."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import stats

from oepcore._errors import require
from oepcore._types import Floats

_FEWEST_PAIRS = 5
_MORTALITIES = np.geomspace(0.01, 10, 1201)  # at the largest effort: the range searched for c


@dataclass(frozen=True, eq=False)
class FleetFit:
    """`parameters` has an estimate and a 95% interval for each attribute of `Fleet`; `notes` are warnings."""

    parameters: pd.DataFrame
    notes: tuple[str, ...]


def estimate(table: pd.DataFrame) -> FleetFit:
    """Eqs. 15-19, on each pair of years in a row.

    Without `fish`, the stock is eliminated through the catch equation, and the three biological parameters
    get profile intervals. That estimator takes catchability to be free of noise, and is biased if not.
    """
    require(
        {"boats", "catch"} <= set(table) and table.index.is_unique,
        "Give boats and catch, one row a year.",
    )
    table = table.assign(effort=table["boats"] * table.get("season", 1.0))
    table = table[(table > 0).all(axis=1)]
    now = table[table.index.isin(table.index - 1)]
    ahead = table.loc[now.index + 1].set_axis(now.index)
    require(
        len(now) >= _FEWEST_PAIRS,
        f"Only {len(now)} pairs of years in a row; at least {_FEWEST_PAIRS} are needed.",
    )
    survival, investment = _limits(
        *_regress(np.c_[now["boats"], now["catch"] / now["boats"]], ahead["boats"])
    )
    rows = {"survival": survival, "investment": investment}
    notes = []
    if not (0 < survival[0] < 1 and investment[0] > 0):
        notes.append(
            "The fleet does not fit the model, which needs survival from 0 to 1 and investment above 0."
        )
    if "fish" in table:
        require(
            (table["fish"] > table["catch"]).all(), "The stock must exceed the catch in every year."
        )
        rows |= _with_stock(table, now, ahead)
    else:
        rows |= _without_stock(now, ahead)
    if (
        not np.isfinite([rows["catchability"], rows["capacity"]]).all()
        or rows["catchability"][1] == 0
    ):
        notes.append(
            "These years cannot tell a large stock lightly fished from a small one fished hard."
        )
    if not 0 < rows["growth"][0] < 2:
        notes.append(
            "The growth rate is outside the range from 0 to 2 for which the paper's results hold."
        )
    frame = pd.DataFrame(rows, ["estimate", "low", "high"]).T.rename_axis("parameter")
    return FleetFit(frame, tuple(notes))


def forecasts(table: pd.DataFrame, survival: float, investment: float) -> pd.DataFrame:
    """The fleet from last year's observed one (`one_year`), and from last year's forecast (`simulated`).

    Both use the observed catches. After a missing year the simulation starts again from the record.
    """
    rows = table.reindex(range(table.index.min(), table.index.max() + 1))
    boats, catch = rows["boats"].to_numpy(), rows["catch"].to_numpy()
    simulated = boats.astype(float)
    for t in range(1, len(rows)):
        if simulated[t - 1] > 0 and np.isfinite(catch[t - 1]):
            simulated[t] = (
                survival * simulated[t - 1] + investment * catch[t - 1] / simulated[t - 1]
            )
    one_year = (survival * rows["boats"] + investment * rows["catch"] / rows["boats"]).shift()
    return pd.DataFrame(
        {"observed": boats, "one_year": one_year, "simulated": simulated}
    ).rename_axis("year")


def _regress(design: Floats, response: pd.Series) -> tuple[Floats, Floats, int]:
    scale = np.abs(design).max(axis=0)
    inverse = np.linalg.pinv(design / scale) / scale[:, None]
    beta, freedom = inverse @ response, len(design) - design.shape[1]
    return beta, inverse @ inverse.T * np.sum((response - design @ beta) ** 2) / freedom, freedom


def _limits(beta: Floats, covariance: Floats, freedom: int) -> Floats:
    reach = stats.t.ppf(0.975, freedom) * np.sqrt(np.diag(covariance))
    return np.c_[beta, beta - reach, beta + reach]


def _with_stock(table: pd.DataFrame, now: pd.DataFrame, ahead: pd.DataFrame) -> dict[str, Floats]:
    logs = np.log(-np.log1p(-table["catch"] / table["fish"]) / table["effort"])
    spawners = now["fish"] - now["catch"]
    beta, covariance, freedom = _regress(
        np.c_[np.ones(len(now)), -spawners], np.log(ahead["fish"] / spawners)
    )
    slope = np.array([1, -beta[0] / beta[1]]) / beta[1]  # of N_E, by the delta method
    return {
        "growth": _limits(beta, covariance, freedom)[0],
        "capacity": _limits(beta[:1] / beta[1], np.atleast_2d(slope @ covariance @ slope), freedom)[
            0
        ],
        "catchability": np.exp(_limits(*_regress(np.ones((len(logs), 1)), logs))[0]),
    }


def _without_stock(now: pd.DataFrame, ahead: pd.DataFrame) -> dict[str, Floats]:
    """For each c the stocks follow from the catches, and the Ricker curve is a regression."""
    c = _MORTALITIES[:, None] / max(now["effort"].max(), ahead["effort"].max())
    spawners = now["catch"].to_numpy() / np.expm1(c * now["effort"].to_numpy())
    growth = np.log(
        ahead["catch"].to_numpy() / -np.expm1(-c * ahead["effort"].to_numpy()) / spawners
    )
    n, mean_s, mean_g = len(now), spawners.mean(axis=1), growth.mean(axis=1)
    ds, dg = spawners - mean_s[:, None], growth - mean_g[:, None]
    spread = (ds**2).sum(axis=1)
    b = -(ds * dg).sum(axis=1) / spread
    misfit = ((dg + b[:, None] * ds) ** 2).sum(axis=1)
    best = misfit.argmin()
    room = misfit[best] * (1 + stats.f.ppf(0.95, 1, n - 3) / (n - 3)) - misfit
    inside = room >= 0
    # For each c, the (a, b) that fit well enough form an ellipse; its rim gives the limits.
    turn = np.linspace(0, 2 * np.pi, 360)[:, None]
    slopes = b[inside] + np.sqrt(room / spread, where=inside, out=np.zeros_like(room))[
        inside
    ] * np.sin(turn)
    levels = mean_g[inside] + slopes * mean_s[inside] + np.sqrt(room[inside] / n) * np.cos(turn)
    sizes = np.where(slopes > 0, levels / slopes, np.inf)
    a = mean_g[best] + b[best] * mean_s[best]
    open_below = inside[0]
    return {
        "growth": np.array([a, levels.min(), levels.max()]),
        "capacity": np.array(
            [
                a / b[best] if b[best] > 0 else np.inf,
                max(sizes.min(), 0),
                np.inf if open_below else sizes.max(),
            ]
        ),
        "catchability": np.array(
            [
                c[best, 0],
                0 if open_below else c[inside].min(),
                np.inf if inside[-1] else c[inside].max(),
            ]
        ),
    }
