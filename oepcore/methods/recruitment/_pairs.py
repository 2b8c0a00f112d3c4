"""Resampling the pairs of stock and recruits, so that rival curves can compete on each resample."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from oepcore._errors import require, require_choice
from oepcore._types import Floats, Seed
from oepcore.methods.recruitment._curves import CURVES, model_name, recruits

RESAMPLED = ("ricker", "beverton-holt", "hockey-stick")
_BENDS = 400  # the values of b that are tried
_MOST_CORRELATION = 0.95


def resample_pairs(
    rows: pd.DataFrame,
    models: Sequence[str] = RESAMPLED,
    replicates: int = 1000,
    *,
    seed: Seed = 1975,
) -> dict[str, pd.DataFrame]:
    """Fit several curves to the same resamples of a table's rows.

    Keeping the curve with the least `sigma` on each resample gives a sample that includes the doubt
    about the curve's form (Buckland, Burnham & Augustin 1997).

    Parameters
    ----------
    rows : `stock`, `recruits` and perhaps `year`.
    models : any of "ricker", "beverton-holt" and "hockey-stick". Each has two parameters.
    replicates : how many resamples.
    seed : fixes them.

    Returns
    -------
    For each curve, a row for each resample: `a`, `b`, the maximum-likelihood `sigma`, and `phi`, the
    correlation of one year's residual with the next in the whole table.

    Examples
    --------
    >>> import pandas as pd
    >>> spawners = [200, 400, 600, 900, 1300, 1800, 2200, 2600]
    >>> recruits = [700, 1100, 1700, 2000, 2600, 2500, 2800, 2500]
    >>> rows = pd.DataFrame({"stock": spawners, "recruits": recruits})
    >>> fits = resample_pairs(rows, ["ricker", "hockey-stick"], replicates=100)
    >>> ricker_wins = fits["ricker"]["sigma"] < fits["hockey-stick"]["sigma"]
    >>> print(ricker_wins.mean())
    0.9
    """
    names = [model_name(name) for name in models]
    for name in names:
        require_choice(name, RESAMPLED, "curve for resampled pairs:")
    require(replicates >= 2, "A bootstrap needs at least 2 replicates.")
    stock = rows["stock"].to_numpy(float)
    log_recruits = np.log(rows["recruits"].to_numpy(float))
    weights = _resamples(stock, replicates, seed)
    fits = {}
    for name in names:
        if name == "ricker":
            fits[name] = _ricker(stock, log_recruits, weights)
        else:
            fits[name] = _bent(name, stock, log_recruits, weights)
        fits[name]["phi"] = _correlation(name, fits[name], rows)
    return fits


def _resamples(stock: Floats, replicates: int, seed: Seed) -> Floats:
    """Replicates × rows: each row's share of the resample. A curve needs three different stocks."""
    require(len(set(stock)) >= 4, "Resampling needs at least 4 different stocks.")
    rng = np.random.default_rng(seed)
    kept: list[Floats] = []
    while len(kept) < replicates:
        counts = rng.multinomial(len(stock), np.full(len(stock), 1 / len(stock)))
        if len(set(stock[counts > 0])) >= 3:
            kept.append(counts / len(stock))
    return np.array(kept)


def _ricker(stock: Floats, log_recruits: Floats, weights: Floats) -> pd.DataFrame:
    """ln(R/S) is a straight line in S."""
    survival = log_recruits - np.log(stock)
    stock_apart = stock - (weights @ stock)[:, None]
    b = -(weights * stock_apart) @ survival / (weights * stock_apart**2).sum(axis=1)
    log_a = weights @ survival + b * (weights @ stock)
    residuals = survival - log_a[:, None] + b[:, None] * stock
    sigma = np.sqrt((weights * residuals**2).sum(axis=1))
    return pd.DataFrame({"a": np.exp(log_a), "b": b, "sigma": sigma})


def _bent(model: str, stock: Floats, log_recruits: Floats, weights: Floats) -> pd.DataFrame:
    """Given b, ln a is the mean of what the curve's shape leaves unexplained."""
    if model == "hockey-stick":
        bends = np.union1d(np.geomspace(stock.min(), stock.max(), _BENDS), stock)
    else:
        bends = np.geomspace(1e-3 / stock.max(), 1e3 / stock.min(), 2 * _BENDS)
    unexplained = log_recruits[:, None] - CURVES[model].shape(stock[:, None], bends)
    centre = unexplained.mean(axis=0)
    shift = weights @ (unexplained - centre)
    variance = weights @ (unexplained - centre) ** 2 - shift**2
    if model == "hockey-stick":
        # Every break below the smallest stock fits alike, so take the most cautious of them.
        smallest = np.where(weights > 0, stock, np.inf).min(axis=1)
        variance[bends < smallest[:, None]] = np.inf
    best = variance.argmin(axis=1)
    each = np.arange(len(weights))
    sigma = np.sqrt(np.maximum(variance[each, best], 0))
    a = np.exp(centre[best] + shift[each, best])
    return pd.DataFrame({"a": a, "b": bends[best], "sigma": sigma})


def _correlation(model: str, curves: pd.DataFrame, rows: pd.DataFrame) -> Floats:
    """0 for a table that has too few years next to each other."""
    follows = np.diff(rows.get("year", np.zeros(len(rows)))) == 1
    if follows.sum() < 5:
        return np.zeros(len(curves))
    expected = recruits(model, curves, rows["stock"].to_numpy()[:, None])
    residuals = np.log(rows["recruits"].to_numpy()[:, None] / expected)
    earlier = pd.DataFrame(residuals[:-1][follows])
    later = pd.DataFrame(residuals[1:][follows])
    earlier -= earlier.mean()
    later -= later.mean()
    correlation = (earlier * later).sum() / np.sqrt((earlier**2).sum() * (later**2).sum())
    return correlation.fillna(0).clip(-_MOST_CORRELATION, _MOST_CORRELATION).to_numpy()
