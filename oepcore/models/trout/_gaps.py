"""A survey with missing days: an extended Kalman filter follows the stock through the gaps."""

import numpy as np
from scipy import optimize, stats

from oepcore._types import Floats
from oepcore.methods._kernel import inline, kernel

_ROUNDING = 1 / 6  # variance of a catch counted in whole fish


def fit_with_gaps(
    planted: Floats, catch: Floats, hours: Floats, kept: Floats
) -> tuple[Floats, Floats, Floats]:
    """Each q and the effort line by maximum likelihood, their 95% limits, and the filtered stock."""
    from statsmodels.tools.numdiff import approx_hess

    k, usual = len(kept), np.nanmean(hours) or 1.0
    fish = planted.sum(axis=1).max()
    seen = ~np.isnan(catch[:, 0])
    rough = (catch[seen].sum(axis=0) + 0.5) / (hours[seen].sum() * planted.max(axis=0))
    stock = np.empty_like(planted)

    def natural(x: Floats) -> Floats:
        return np.r_[np.exp(x[:k]), x[k] * usual, x[k + 1] * usual / fish]

    def misfit(x: Floats) -> float:
        values = natural(x)
        spread = np.exp(x[k + 2 :])
        return _filter(
            planted,
            catch,
            hours,
            kept,
            values[:k],
            values[k:],
            spread[:k],
            spread[k] * usual,
            stock,
        )

    def start(times: float) -> Floats:
        x = np.r_[np.log(rough * times), 1.0, 0.0, [-1.2] * (k + 1)]
        for _ in range(3):
            misfit(x)
            design = np.c_[np.ones(len(stock)), stock.sum(axis=1) / fish]
            x[k : k + 2] = np.linalg.lstsq(design[seen], hours[seen] / usual)[0]
        return x

    # A stock that piles up unfished is a second, poorer optimum, so look widely first.
    bounds = [(-25, 0)] * k + [(-20, 20)] * 2 + [(-5, 1)] * (k + 1)
    first = min(map(start, np.geomspace(0.5, 32, 13)), key=misfit)
    # Dividing by the days keeps the optimiser's first step short.
    best = optimize.minimize(
        lambda x: misfit(x) / (10 * len(stock)), first, bounds=bounds, tol=1e-9
    ).x
    # The spreads are held fixed: they can lie on a bound, and barely covary with the rest.
    curvature = approx_hess(best[: k + 2], lambda x: misfit(np.r_[x, best[k + 2 :]]), epsilon=1e-4)
    errors = np.sqrt(np.abs(np.diag(np.linalg.pinv(curvature))))
    reach = stats.t.ppf(0.975, max(seen.sum() - 4, 1)) * errors
    ends = np.array([natural(best[: k + 2] + side * reach) for side in (-1, 1)])
    misfit(best)
    return natural(best), ends, stock


@inline
def _product(left: Floats, right: Floats) -> Floats:
    result = np.zeros(left.shape)  # too small for BLAS to pay
    for i, j, m in np.ndindex(len(left), len(left), len(left)):
        result[i, j] += left[i, m] * right[m, j]
    return result


@inline
def _observe(mean: Floats, covariance: Floats, slope: Floats, miss: float, noise: float) -> float:
    """Update the stock from one measurement; returns its negative log-likelihood."""
    shared = (covariance * slope).sum(axis=1)
    variance = (shared * slope).sum() + noise
    mean += shared * (miss / variance)
    covariance -= np.outer(shared, shared) / variance
    return 0.5 * (np.log(variance) + miss**2 / variance)


@kernel
def _filter(
    planted: Floats,
    catch: Floats,
    hours: Floats,
    kept: Floats,
    q: Floats,
    line: Floats,
    cv: Floats,
    effort_sd: float,
    stock: Floats,
) -> float:
    k = len(q)
    mean, covariance, unit, misfit = np.zeros(k), np.zeros((k, k)), np.eye(k), 0.0
    for day in range(len(planted)):
        mean += planted[day]
        effort, doubt = max(line[0] + line[1] * mean.sum(), 0.0), effort_sd**2
        if not np.isnan(hours[day]):
            miss = hours[day] - effort
            misfit += _observe(mean, covariance, np.full(k, line[1]), miss, doubt)
            effort, doubt = hours[day], 0.0
        share = np.minimum(q * effort, 1.0)
        noise = (cv * share) ** 2 * (mean**2 + np.diag(covariance))
        if np.isnan(catch[day, 0]):
            stock[day] = mean
            # Without a count of hours, more fish would also have drawn more anglers.
            pull = q * mean * (doubt > 0)
            change = np.diag(1 - share) - np.outer(pull, np.full(k, line[1]))
            covariance = _product(_product(change, covariance), change.T)
            covariance += np.diag(noise) + doubt * np.outer(pull, pull)
            mean = mean * (1 - share)
        else:
            for i in range(k):
                miss = catch[day, i] - share[i] * mean[i]
                misfit += _observe(mean, covariance, share[i] * unit[i], miss, noise[i] + _ROUNDING)
            stock[day] = np.maximum(mean, catch[day])
            mean = mean - catch[day]
        mean = np.maximum(mean, 0.0) * kept
        covariance *= np.outer(kept, kept)
    return misfit
