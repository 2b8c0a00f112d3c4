"""Ricker stocks with random productivity, caught together in one fishery."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy import optimize, stats

from oepcore._errors import InputError, require, require_choice
from oepcore._types import Floats
from oepcore.methods import dp

_SCORES = np.linspace(-6, 6, 2401)


def distribution(spec: Mapping[str, Any]) -> Any:
    """A frozen SciPy distribution from a parameter file's description of one.

    The shapes are `normal` (mean, sd, and optionally low and high), `uniform` (low, high),
    `triangular` (low, mode, high) and `observed` (values).
    """
    shape = spec.get("shape", "")
    require_choice(shape, ("normal", "uniform", "triangular", "observed"), "shape")
    try:
        if shape == "observed":
            values, counts = np.unique(spec["values"], return_counts=True)
            return stats.rv_discrete(values=(values, counts / counts.sum()))
        if shape == "normal":
            mean, sd = spec["mean"], spec["sd"]
            require(sd > 0, "A normal distribution needs an sd above 0.")
            ends = (np.array([spec.get("low", -np.inf), spec.get("high", np.inf)]) - mean) / sd
            return (
                stats.truncnorm(*ends, mean, sd)
                if np.isfinite(ends).any()
                else stats.norm(mean, sd)
            )
        low, width = spec["low"], spec["high"] - spec["low"]
        require(width > 0 and 0 <= spec.get("mode", low) - low <= width, "Need low ≤ mode ≤ high.")
        if shape == "uniform":
            return stats.uniform(low, width)
        return stats.triang((spec["mode"] - low) / width, low, width)
    except KeyError as error:
        raise InputError(f"A {shape} distribution needs {error}. Add it.") from None


def observed_productivity(spawners: ArrayLike, recruits: ArrayLike, replacement: float) -> Floats:
    """α = ln(R/S) / (1 - S/S_e). NaN within 20% of S_e, where the division magnifies any error."""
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
        spawners = np.asarray(spawners, dtype=float)
        # A negative α above S_e would grow without limit; there the curve is held at replacement.
        exponent = alpha * (1 - spawners / self.replacement)
        return spawners * np.exp(
            np.where(spawners > self.replacement, np.minimum(exponent, 0), exponent)
        )

    def alpha(self, score: Floats) -> Floats:
        """The α at the same quantile as a standard normal `score`."""
        if hasattr(self.productivity, "pmf"):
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
        >>> Stock(2.0, stats.uniform(0, 2)).discretised(2, "equal steps").productivity.xk
        array([0.5, 1.5])
        """
        require_choice(spacing, ("quadrature", "equal steps", "equal chances"), "spacing")
        require(points >= 1, "Give at least one point.")
        require(
            not hasattr(self.productivity, "pmf"), "This distribution of α is discrete already."
        )
        if spacing == "quadrature":
            noise = dp.Noise.from_distribution(self.productivity, points)
            values, chances = noise.values[:, 0], noise.probabilities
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

    @cached_property
    def _quantiles(self) -> Floats:
        return self.productivity.ppf(stats.norm.cdf(_SCORES))


@dataclass(frozen=True, eq=False)
class Fishery:
    """Stocks by name, all fished at one harvest rate. A `closed_loop.System`; a step is a generation.

    With `same_weather`, every stock draws the same quantile of its α; otherwise they are independent.
    """

    stocks: Mapping[str, Stock]
    same_weather: bool = True
    action_is_rate = True

    @property
    def start(self) -> Floats:
        return np.array([stock.replacement for stock in self.stocks.values()], dtype=float)

    @property
    def shocks(self) -> int:
        return 1 if self.same_weather else len(self.stocks)

    def step(self, state: Floats, action: Floats, shocks: Floats) -> tuple[Floats, Floats]:
        ahead = [
            stock.recruits(state[i] * (1 - action), stock.alpha(shocks[i % self.shocks]))
            for i, stock in enumerate(self.stocks.values())
        ]
        return np.array(ahead), action * state.sum(axis=0)

    def stock(self, state: Floats) -> Floats:
        return state.sum(axis=0)

    def problem(
        self,
        levels: ArrayLike,
        rates: ArrayLike,
        *,
        target: float | None = None,
        stock_value: Mapping[str, float] | None = None,
        points: int = 10,
        lookup: Literal["linear", "nearest", "below"] = "linear",
    ) -> dp.Problem:
        """The choice of harvest rate as a dynamic programme, with the same `levels` for each stock.

        The reward is the catch H, or -(H - `target`)², plus `stock_value` for each fish of the named
        stocks. `points` is the number of values of α. `lookup` says how a run between two levels is
        valued: by interpolation, as the "nearest" level, or as the level "below".
        """
        require_choice(lookup, ("linear", "nearest", "below"), "lookup")
        stocks, n = list(self.stocks.values()), len(self.stocks)
        for name in stock_value or {}:
            require_choice(name, self.stocks, "stock")
        values = [(stock_value or {}).get(name, 0.0) for name in self.stocks]

        def transition(*arguments: Floats) -> list[Floats]:
            rate, alphas = arguments[n], arguments[n + 1 :]
            runs = [s.recruits(arguments[i] * (1 - rate), alphas[i]) for i, s in enumerate(stocks)]
            if lookup == "linear":
                return runs
            grid = np.asarray(levels, dtype=float)
            as_level = dp.GridPolicy({"run": grid}, grid, lookup)
            return [as_level(run) for run in runs]

        def reward(*arguments: Floats) -> Floats:
            catch = arguments[n] * sum(arguments[:n])
            kept = sum(value * size for value, size in zip(values, arguments, strict=False))
            return (catch if target is None else -((catch - target) ** 2)) + kept

        return dp.Problem(
            dict.fromkeys(self.stocks, levels), rates, self._noise(points), transition, reward
        )

    def _noise(self, points: int) -> dp.Noise:
        stocks = list(self.stocks.values())
        if len(stocks) > 1 and self.same_weather:
            weather = dp.Noise.normal(0, 1, points)
            return dp.Noise(
                np.hstack([s.alpha(weather.values) for s in stocks]), weather.probabilities
            )
        return dp.Noise.independent(
            *(dp.Noise.from_distribution(s.productivity, points) for s in stocks)
        )


def best_constant_rate(
    replacements: Sequence[float], productivities: Sequence[float]
) -> tuple[float, float, Floats]:
    """The rate with the largest equilibrium catch from stocks with fixed α: rate, catch, runs.

    At the rate u a stock holds S = S_e (1 + ln(1 - u) / α) spawners, or dies out.
    """
    size, alpha = np.asarray(replacements, dtype=float), np.asarray(productivities, dtype=float)
    require(np.all(alpha > 0), "Each productivity must be above 0.")

    def runs(rate: ArrayLike) -> Floats:
        left = 1 - np.asarray(rate)[..., None]
        return size * np.maximum(1 + np.log(left) / alpha, 0) / left

    # Losing a stock puts a second peak in the catch, so look everywhere before refining.
    rates = np.linspace(0, 0.999, 1000)
    near = rates[np.argmax(rates * runs(rates).sum(axis=-1))]
    bounds = (max(near - 0.001, 0), min(near + 0.001, 0.9999))
    best = optimize.minimize_scalar(
        lambda u: -u * runs(u).sum(), bounds=bounds, options={"xatol": 1e-9}
    )
    return float(best.x), float(-best.fun), runs(best.x)
