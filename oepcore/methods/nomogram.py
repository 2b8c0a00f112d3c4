"""Peterman's (1975) desk-top optimiser, for any simulator and any number of policy axes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import product
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy import interpolate, special

from oepcore._errors import require, require_choice
from oepcore._types import Floats
from oepcore.methods.parallel import Workers

__all__ = ["Nomogram", "build"]

Simulator = Callable[..., Mapping[str, float]]
Limits = Mapping[str, tuple[float | None, float | None]]


@dataclass(frozen=True, eq=False)
class Nomogram:
    """Each indicator's surface over a grid of policies, read between the points along straight lines."""

    axes: dict[str, Floats]
    surfaces: dict[str, Floats]

    def __getitem__(self, indicator: str) -> Floats:
        require_choice(indicator, self.surfaces, "indicator")
        return self.surfaces[indicator]

    def at(self, **policy: float) -> pd.Series:
        """The pointer: every indicator under one policy."""
        require(set(policy) == set(self.axes), f"Give a level for each of {', '.join(self.axes)}.")
        return pd.Series(
            {name: float(value) for name, value in self.slice(**policy).surfaces.items()}
        )

    def slice(self, **fixed: float) -> Self:
        """The nomogram over the other axes, with these held."""
        axes, surfaces = dict(self.axes), self.surfaces
        for name, level in fixed.items():
            require_choice(name, axes, "policy axis")
            place, levels = list(axes).index(name), axes.pop(name)
            require(
                levels[0] <= level <= levels[-1],
                f"{name} was simulated from {levels[0]:g} to {levels[-1]:g} only.",
            )
            surfaces = _along(surfaces, place, _reader(levels, level))
        return type(self)(axes, surfaces)

    def refine(self, points: int = 41) -> Self:
        """The same surfaces with about `points` levels on each axis, the simulated ones among them."""
        axes, surfaces = {}, self.surfaces
        for place, (name, levels) in enumerate(self.axes.items()):
            last = len(levels) - 1
            steps = np.linspace(0, last, last * max(round((points - 1) / last), 1) + 1)
            axes[name] = np.interp(steps, np.arange(last + 1), levels)
            surfaces = _along(surfaces, place, _reader(levels, axes[name]))
        return type(self)(axes, surfaces)

    def window(self, limits: Limits) -> np.ndarray:
        """The planning window: where each indicator is in its (low, high). None is no limit."""
        inside = np.ones([len(levels) for levels in self.axes.values()], bool)
        for name, (low, high) in limits.items():
            inside &= (self[name] >= (-np.inf if low is None else low)) & (
                self[name] <= (np.inf if high is None else high)
            )
        return inside

    def overlay(self, weights: Mapping[str, float]) -> Self:
        """Adds `score`: the weighted mean of the indicators, each scaled from 0 (worst) to 1 (best).

        A negative weight means that less is better.
        """
        total = sum(map(abs, weights.values()))
        require(0 < total < np.inf, "Give at least one indicator a weight.")
        score = 0.0
        for name, weight in weights.items():
            good = np.sign(weight) * self[name]
            score += abs(weight) / total * (good - good.min()) / (np.ptp(good) or 1.0)
        return type(self)(self.axes, self.surfaces | {"score": np.asarray(score)})

    def best(self, indicator: str = "score", limits: Limits | None = None) -> dict[str, float]:
        """The policy with the most of `indicator`, within the planning window."""
        inside = self.window(limits or {})
        require(inside.any(), "No policy meets all these limits. Relax one.")
        place = np.unravel_index(np.where(inside, self[indicator], -np.inf).argmax(), inside.shape)
        return {
            name: float(levels[i])
            for (name, levels), i in zip(self.axes.items(), place, strict=True)
        }

    def missed_by(self, **sd: float) -> Self:
        """What to expect when each named policy misses its intended level by a normal error.

        The drop from this nomogram is the cost of missing. Misses beyond the grid stop at its edge.
        """
        scores, surfaces = special.ndtri((np.arange(400) + 0.5) / 400), self.surfaces
        for name, spread in sd.items():
            require_choice(name, self.axes, "policy axis")
            require(spread >= 0, f"The error of {name} must be 0 or more.")
            levels = self.axes[name]
            landed = np.clip(levels[:, None] + spread * scores, levels[0], levels[-1])
            surfaces = _along(
                surfaces, list(self.axes).index(name), _reader(levels, landed).mean(axis=1)
            )
        return type(self)(self.axes, surfaces)

    def to_df(self) -> pd.DataFrame:
        index = pd.MultiIndex.from_product(self.axes.values(), names=list(self.axes))
        return pd.DataFrame(
            {name: surface.ravel() for name, surface in self.surfaces.items()}, index
        )


def build(
    simulator: Simulator, axes: Mapping[str, ArrayLike], workers: Workers | None = None
) -> Nomogram:
    """Call `simulator(**policy)`, which returns indicators by name, at every point of the grid.

    Give a random simulator one fixed seed, so that every policy meets the same years.
    """
    grid = {name: np.asarray(levels, dtype=float) for name, levels in axes.items()}
    require(grid, "Give at least one policy axis.")
    for name, levels in grid.items():
        require(
            levels.ndim == 1 and len(levels) > 1 and np.all(np.diff(levels) > 0),
            f"{name}: give two or more increasing levels.",
        )
    policies = [
        dict(zip(grid, map(float, point), strict=True)) for point in product(*grid.values())
    ]
    table = pd.DataFrame(
        (workers or Workers()).map(partial(_indicators, simulator), policies), dtype=float
    )
    for row, column in np.argwhere(~np.isfinite(table.to_numpy()))[:1]:
        require(
            False, f"The simulator gave no finite {table.columns[column]} under {policies[row]}."
        )
    shape = [len(levels) for levels in grid.values()]
    return Nomogram(
        grid, {name: values.to_numpy().reshape(shape) for name, values in table.items()}
    )


def _indicators(simulator: Simulator, policy: dict[str, float]) -> dict[str, float]:
    return dict(simulator(**policy))


def _reader(levels: Floats, points: ArrayLike) -> Floats:
    """The weight of each level in the value at each point."""
    return interpolate.make_interp_spline(levels, np.eye(len(levels)), k=1)(points)


def _along(surfaces: dict[str, Floats], place: int, weights: Floats) -> dict[str, Floats]:
    read = {name: np.tensordot(weights, surface, (-1, place)) for name, surface in surfaces.items()}
    return (
        read
        if weights.ndim == 1
        else {name: np.moveaxis(each, 0, place) for name, each in read.items()}
    )
