"""Fitting unknown inputs to known totals."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require, require_choice
from oepcore._types import Floats, Seed
from oepcore.models.stream._ecosystem import Ecosystem
from oepcore.models.stream._policy import checked
from oepcore.models.stream._simulate import CRITERIA
from oepcore.models.stream._world import World


@dataclass(frozen=True, eq=False)
class Calibration:
    """What is fitted, and to what.

    Attributes
    ----------
    base : the ecosystem to adjust.
    knobs : for each factor to be fitted, the paths of the inputs that it multiplies.
    policies, targets : by the same names, each policy and the totals that it should give.
    scales : for each criterion, the relative error that counts as one unit of misfit.
    reach : the most by which a factor may multiply or divide.
    """

    base: Ecosystem
    knobs: Mapping[str, Sequence[str]]
    policies: Mapping[str, ArrayLike]
    targets: Mapping[str, Mapping[str, float]]
    scales: Mapping[str, float]
    reach: float = 10.0

    def __post_init__(self) -> None:
        require(
            len(self.knobs) > 1 and self.reach > 1, "Give at least two knobs and a reach above 1."
        )
        for name, totals in self.targets.items():
            require_choice(name, self.policies, "policy")
            for criterion in totals:
                require_choice(
                    criterion, [c for c in CRITERIA if c in self.scales], "scaled criterion"
                )

    def ecosystem(self, factors: Sequence[float] | Floats) -> Ecosystem:
        """The base with one factor applied for each knob."""
        pairs = zip(self.knobs.values(), factors, strict=True)
        return self.base.scaled({path: float(factor) for paths, factor in pairs for path in paths})

    def misfit(self, factors: Sequence[float] | Floats) -> float:
        """The root mean square of the log errors, each over its scale."""
        policies = checked([self.policies[name] for name in self.targets], self.base.stages, 3)
        totals = World(self.ecosystem(factors)).totals(policies)
        errors = [
            np.log(max(row[CRITERIA.index(criterion)], 1e-9) / target) / self.scales[criterion]
            for row, wanted in zip(totals, self.targets.values(), strict=True)
            for criterion, target in wanted.items()
        ]
        return float(np.sqrt(np.mean(np.square(errors))))

    def fit(self, *, evaluations: int, seed: Seed, scatter: float = 0.0) -> Floats:
        """The best factors that CMA-ES finds, from a start `scatter` (0 to 1) of the way to the bounds."""
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # cma complains on import about optional plotting
            import cma

        rng = np.random.default_rng(seed)
        best = scatter * rng.uniform(-1, 1, len(self.knobs))
        options = {
            "bounds": [-1, 1],
            "verbose": -9,
            "seed": np.nan,
            "randn": lambda *n: rng.standard_normal(n),
        }
        search, least = (
            cma.CMAEvolutionStrategy(best, 0.03 + 0.2 * scatter, options),
            self.misfit(self.reach**best),
        )
        while search.countevals < evaluations:
            points = search.ask()
            misfits = [self.misfit(self.reach**point) for point in points]
            search.tell(points, misfits)
            if min(misfits) < least:
                best, least = points[int(np.argmin(misfits))], min(misfits)
        return self.reach**best
