"""The likelihood of a fit.

Given a curve's shape and the errors' correlation, the rest is a linear regression. So only those few
coordinates are searched, on a grid scaled to the data: there are no starting values to choose.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np
from scipy import linalg, optimize

from oepcore._types import Floats
from oepcore.methods.recruitment._curves import CURVES

_PLAUSIBLE = 25  # the fine grid covers all within this F of the best: five standard errors


@dataclass(frozen=True, eq=False)
class Slice:
    """The regression at one value of the errors' coordinate, for many shapes at once."""

    root: Floats | None  # of the errors' covariance
    penalty: float  # turns the sum of squares into the concentrated likelihood
    design: Floats
    inverse: Floats
    offsets: Floats  # years × shapes

    def whiten(self, values: Floats) -> Floats:
        return (
            values if self.root is None else linalg.solve_triangular(self.root, values, lower=True)
        )

    def misfit(self, responses: Floats) -> Floats:
        """Responses × shapes, from `responses` as years × responses."""
        y, g = (
            each - self.design @ (self.inverse @ each)
            for each in (self.whiten(responses), self.offsets)
        )
        y, g = y - y[:, :1], g - y[:, :1]  # keeps the precision of a close fit
        return self.penalty * np.maximum(
            (y**2).sum(axis=0)[:, None] - 2 * y.T @ g + (g**2).sum(axis=0), 1e-24
        )

    def coefficients(self, responses: Floats, shapes: np.ndarray | slice = slice(None)) -> Floats:
        return self.inverse @ (self.whiten(responses) - self.offsets[:, shapes])


@dataclass(frozen=True, eq=False)
class Surface:
    """A point is the logarithm of each shape parameter, then the errors' coordinate."""

    model: str
    errors: str
    stock: Floats
    response: Floats  # ln R, as one column
    covariates: Floats
    years: Floats

    @cached_property
    def design(self) -> Floats:
        column = CURVES[self.model].column
        return np.column_stack(
            [np.ones(len(self.stock)), *([column(self.stock)] if column else []), self.covariates]
        )

    @cached_property
    def bounds(self) -> Floats:
        least, most = np.log([self.stock.min(), self.stock.max()])
        bend = (-most - 9, -least + 9)
        shapes: dict[str, list[Any]] = {
            "beverton-holt": [bend],
            "shepherd": [bend, np.log([0.2, 10])],
            "hockey-stick": [(least, most)],
        }
        errors = {"independent": (0, 0), "ar1": (-0.95, 0.98), "drift": (-12, 5)}
        return np.array([*shapes.get(self.model, []), errors[self.errors]], dtype=float)

    @property
    def freedom(self) -> int:
        return len(self.stock) - self.design.shape[1] - len(self.bounds) + 1

    def covariance(self, level: float) -> Floats:
        if self.errors == "ar1":
            return level ** abs(self.years[:, None] - self.years)
        ago = self.years.max() - self.years  # so that the intercept is the latest productivity
        return np.eye(len(ago)) + np.exp(level) * np.minimum(ago[:, None], ago)

    def slice(self, shapes: Floats, level: float) -> Slice:
        curve, n = CURVES[self.model], len(self.stock)
        values = [0.0] if curve.column else np.exp(shapes).T
        design, offsets, root, penalty = (
            self.design,
            curve.shape(self.stock[:, None], *values),
            None,
            1.0,
        )
        if self.errors != "independent":
            root = linalg.cholesky(self.covariance(level), lower=True)
            design, offsets = (
                linalg.solve_triangular(root, each, lower=True) for each in (design, offsets)
            )
            # A random walk has no level of its own, so its likelihood must not depend on where it starts.
            anchor = np.log((design[:, 0] ** 2).mean()) if self.errors == "drift" else 0.0
            penalty = np.exp((2 * np.log(np.diag(root)).sum() + anchor) / n)
        sizes = np.abs(design).max(axis=0)
        return Slice(
            root, penalty, design, np.linalg.pinv(design / sizes) / sizes[:, None], offsets
        )

    def misfit(self, point: Floats) -> float:
        return float(self.slice(point[None, :-1], point[-1]).misfit(self.response)[0, 0])

    def axes(self, box: Floats) -> list[Floats]:
        counts = [
            *{1: [], 2: [301], 3: [81, 31]}[len(box)],
            1 if self.errors == "independent" else 41,
        ]
        return [
            np.linspace(low, high, count) for (low, high), count in zip(box, counts, strict=True)
        ]

    def slices(self, axes: list[Floats]) -> tuple[Floats, list[Slice]]:
        shapes = np.array(list(product(*axes[:-1])))
        return shapes, [self.slice(shapes, level) for level in axes[-1]]

    def scan(self, axes: list[Floats]) -> Floats:
        misfits = [each.misfit(self.response)[0] for each in self.slices(axes)[1]]
        return np.stack(misfits, axis=-1).reshape([len(axis) for axis in axes])

    @cached_property
    def best(self) -> Floats:
        axes = self.axes(self.bounds)
        misfits = self.scan(axes)
        point = np.array(
            [
                axis[i]
                for axis, i in zip(
                    axes, np.unravel_index(misfits.argmin(), misfits.shape), strict=True
                )
            ]
        )
        free = np.array([len(axis) > 1 for axis in axes])
        if not free.any():
            return point
        low, width = self.bounds[free, 0], np.ptp(self.bounds[free], axis=1)

        def objective(shares: Floats) -> float:
            point[free] = low + width * shares
            return np.log(self.misfit(point))

        first = (point[free] - low) / width
        simplex = np.vstack([first, first + np.diag(np.where(first < 0.5, 0.003, -0.003))])
        options = {"initial_simplex": simplex, "xatol": 1e-9, "fatol": 1e-12, "maxfev": 1500}
        objective(
            optimize.minimize(
                objective, first, method="Nelder-Mead", bounds=[(0, 1)] * len(low), options=options
            ).x
        )
        return point

    @cached_property
    def fine_axes(self) -> list[Floats]:
        """A grid through the best point, drawn in around all the plausible ones."""
        box, limit = (
            self.bounds,
            self.misfit(self.best) * (1 + _PLAUSIBLE / self.freedom) * (1 + 1e-9),
        )
        for _ in range(3):
            axes = [
                np.union1d(axis, at) for axis, at in zip(self.axes(box), self.best, strict=True)
            ]
            misfits = self.scan(axes)
            places = np.nonzero(misfits <= max(limit, misfits.min()))
            box = np.array(
                [
                    axis[np.clip([i.min() - 1, i.max() + 1], 0, len(axis) - 1)]
                    for axis, i in zip(axes, places, strict=True)
                ]
            )
        return [np.union1d(axis, at) for axis, at in zip(self.axes(box), self.best, strict=True)]
