"""Profile limits and the bootstrap, both read from a fit's fine grid."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from scipy import stats

from oepcore._errors import require
from oepcore._types import Floats, Seed

if TYPE_CHECKING:
    from oepcore.methods.recruitment._fit import Fit

_BATCH = 500


def profile(fit: "Fit", level: float) -> pd.DataFrame:
    """All that an F test would not reject. For a linear model these are the usual t limits."""
    require(0 < level < 1, f"level lies between 0 and 1, not at {level}.")
    surface, axes = fit._surface, fit._surface.fine_axes
    misfits = surface.scan(axes)
    limit = misfits.min() * (1 + stats.f.ppf(level, 1, surface.freedom) / surface.freedom)
    extremes = []
    for each, misfit in zip(
        surface.slices(axes)[1], misfits.reshape(-1, len(axes[-1])).T, strict=True
    ):
        inside = misfit <= limit
        reach = np.sqrt(
            np.outer((each.inverse**2).sum(axis=1), (limit - misfit[inside]) / each.penalty)
        )
        beta = each.coefficients(surface.response, inside)
        extremes += [beta - reach, beta + reach]
    betas = np.hstack(extremes)
    beta = np.c_[betas.min(axis=1), betas.max(axis=1)]
    others = [tuple(j for j in range(len(axes)) if j != i) for i in range(len(axes))]
    points = np.array(
        [
            _crossings(axis, misfits.min(axis=rest), limit)
            for axis, rest in zip(axes, others, strict=True)
        ]
    )
    points[-1] = points[-1].clip(*{"ar1": (-1, 1)}.get(fit.errors, (-np.inf, np.inf)))
    # If the bend may lie below every stock seen, the slope at the origin has no upper limit.
    if len(axes) > 1 and np.isinf(points[0, int(fit.model != "hockey-stick")]):
        beta[0, 1] = np.inf
    sigma = fit.sigma * np.sqrt(
        surface.freedom / stats.chi2.ppf([(1 + level) / 2, (1 - level) / 2], surface.freedom)
    )
    table = pd.DataFrame(fit._named(beta, points, sigma), ["low", "high"]).T
    return (
        table if fit.errors == "independent" else table.drop(["sigma", "drift_sd"], errors="ignore")
    )


def _crossings(axis: Floats, misfit: Floats, limit: float) -> tuple[float, float]:
    inside = np.flatnonzero(misfit <= limit)

    def between(inner: int, outer: int) -> float:
        if not 0 <= outer < len(axis):
            return np.copysign(np.inf, outer)
        return float(np.interp(limit, misfit[[inner, outer]], axis[[inner, outer]]))

    return between(inside[0], inside[0] - 1), between(inside[-1], inside[-1] + 1)


def bootstrap(fit: "Fit", replicates: int, seed: Seed) -> pd.DataFrame:
    surface, at_best, rng = fit._surface, fit._slice, np.random.default_rng(seed)
    residuals = fit.residuals.to_numpy()
    shocks = at_best.whiten(residuals)
    shocks = (shocks - shocks.mean()) * np.sqrt(fit.n / surface.freedom)
    shapes, slices = surface.slices(surface.fine_axes)
    batches = []
    for size in np.diff([*range(0, replicates, _BATCH), replicates]):
        noise = rng.choice(shocks, (size, fit.n)).T
        responses = (
            surface.response
            - residuals[:, None]
            + (noise if at_best.root is None else at_best.root @ noise)
        )
        least, sigma = np.full(size, np.inf), np.empty(size)
        beta, points = (
            np.empty((surface.design.shape[1], size)),
            np.empty((len(surface.bounds), size)),
        )
        for level, each in zip(surface.fine_axes[-1], slices, strict=True):
            misfits = each.misfit(responses)
            choice, misfit = misfits.argmin(axis=1), misfits.min(axis=1)
            better = misfit < least
            least[better], sigma[better] = (
                misfit[better],
                np.sqrt(misfit[better] / each.penalty / surface.freedom),
            )
            beta[:, better] = each.coefficients(responses, choice)[:, better]
            points[:-1, better], points[-1, better] = shapes[choice[better]].T, level
        batches.append(pd.DataFrame(fit._named(beta, points, sigma)))
    return pd.concat(batches, ignore_index=True)
