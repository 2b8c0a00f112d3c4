"""A Ricker stock with random productivity."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats

from oepcore._errors import require, require_choice
from oepcore._types import Floats
from oepcore.methods import dp

_SCORES = np.linspace(-6, 6, 2401)  # the normal scores at which α is tabulated
_NEEDS = {
    "normal": ("mean", "sd"),
    "uniform": ("low", "high"),
    "triangular": ("low", "high", "mode"),
    "observed": ("values",),
}


def distribution(spec: Mapping[str, Any]) -> Any:
    """A frozen SciPy distribution from a parameter file's description of one.

    Parameters
    ----------
    spec : a `shape` and its numbers: "normal" (mean, sd, and optionally low and high), "uniform"
        (low, high), "triangular" (low, mode, high) or "observed" (values).

    Examples
    --------
    >>> float(distribution({"shape": "uniform", "low": 1, "high": 2}).mean())
    1.5
    """
    shape = spec.get("shape", "")
    require_choice(shape, _NEEDS, "shape")
    for name in _NEEDS[shape]:
        require(name in spec, f"A {shape} distribution needs {name!r}. Add it.")
    if shape == "observed":
        values, counts = np.unique(spec["values"], return_counts=True)
        return stats.rv_discrete(values=(values, counts / counts.sum()))
    if shape == "normal":
        return _normal(spec["mean"], spec["sd"], spec.get("low", -np.inf), spec.get("high", np.inf))
    low = spec["low"]
    width = spec["high"] - low
    require(width > 0 and low <= spec.get("mode", low) <= spec["high"], "Need low ≤ mode ≤ high.")
    if shape == "uniform":
        return stats.uniform(low, width)
    return stats.triang((spec["mode"] - low) / width, low, width)


def _normal(mean: float, sd: float, low: float, high: float) -> Any:
    require(sd > 0, "A normal distribution needs an sd above 0.")
    if np.isinf(low) and np.isinf(high):
        return stats.norm(mean, sd)
    return stats.truncnorm((low - mean) / sd, (high - mean) / sd, mean, sd)


def observed_productivity(spawners: ArrayLike, recruits: ArrayLike, replacement: float) -> Floats:
    """Each brood's α = ln(R/S) / (1 - S/S_e).

    Parameters
    ----------
    spawners, recruits : S and R of each brood.
    replacement : S_e, the unfished equilibrium, in the same unit.

    Returns
    -------
    α, or NaN within 20% of S_e, where the division magnifies any error.
    """
    room = 1 - np.asarray(spawners, dtype=float) / replacement
    growth = np.log(np.asarray(recruits, dtype=float) / np.asarray(spawners))
    return growth / np.where(abs(room) < 0.2, np.nan, room)


@dataclass(frozen=True, eq=False)
class Stock:
    """N' = S exp(α (1 - S / S_e)), with α drawn anew for each generation.

    Attributes
    ----------
    replacement : S_e, the unfished equilibrium. It sets the unit of stock and catch.
    productivity : the distribution of α, a frozen `scipy.stats` distribution.
    """

    replacement: float
    productivity: Any

    def __post_init__(self) -> None:
        require(self.replacement > 0, f"replacement must be above 0, not {self.replacement}.")

    def recruits(self, spawners: ArrayLike, alpha: ArrayLike) -> Floats:
        """The next run, in the unit of `replacement`.

        Parameters
        ----------
        spawners : the fish that escape the fishery, in the same unit.
        alpha : the generation's productivity α.

        Examples
        --------
        >>> from scipy import stats
        >>> round(float(Stock(2.0, stats.norm(1.3, 0.5)).recruits(1.0, alpha=1.3)), 2)
        1.92
        """
        spawners = np.asarray(spawners, dtype=float)
        growth = alpha * (1 - spawners / self.replacement)
        # A negative α above S_e would grow without limit; there the curve is held at replacement.
        growth = np.where(spawners > self.replacement, np.minimum(growth, 0), growth)
        return spawners * np.exp(growth)

    def alpha(self, score: Floats) -> Floats:
        """The α at the same quantile as a standard normal score.

        Parameters
        ----------
        score : 0 gives the median α, and -2 a very poor generation's.
        """
        if self._is_discrete:
            return self._quantiles[np.searchsorted(_SCORES[:-1], score)]
        return np.interp(score, _SCORES, self._quantiles)

    def discretised(
        self,
        points: int,
        spacing: Literal["quadrature", "equal steps", "equal chances"] = "quadrature",
    ) -> "Stock":
        """The same stock, with its continuous distribution of α cut down to a few values.

        Parameters
        ----------
        points : the number of values.
        spacing : "quadrature" keeps the most moments. "equal steps" takes the middles of equally wide
            classes, and needs a distribution with limits. "equal chances" takes the medians of
            equally likely classes.

        Examples
        --------
        >>> from scipy import stats
        >>> Stock(2.0, stats.uniform(0, 2)).discretised(2, "equal steps").productivity.xk
        array([0.5, 1.5])
        """
        require_choice(spacing, ("quadrature", "equal steps", "equal chances"), "spacing")
        require(points >= 1, "Give at least one point.")
        require(not self._is_discrete, "This distribution of α is discrete already.")
        if spacing == "quadrature":
            noise = dp.Noise.from_distribution(self.productivity, points)
            values = noise.values[:, 0]
            chances = noise.probabilities
        elif spacing == "equal steps":
            low, high = self.productivity.support()
            require(np.isfinite(high - low), "Equal steps need a distribution with two limits.")
            edges = np.linspace(low, high, points + 1)
            values = (edges[:-1] + edges[1:]) / 2
            chances = np.diff(self.productivity.cdf(edges))
        else:
            values = self.productivity.ppf((np.arange(points) + 0.5) / points)
            chances = np.full(points, 1 / points)
        return Stock(self.replacement, stats.rv_discrete(values=(values, chances)))

    @property
    def _is_discrete(self) -> bool:
        return hasattr(self.productivity, "pmf")

    @cached_property
    def _quantiles(self) -> Floats:
        return self.productivity.ppf(stats.norm.cdf(_SCORES))
