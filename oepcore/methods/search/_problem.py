"""What a search needs from a simulator, and what it gives back."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from oepcore._errors import require
from oepcore._types import Floats


@dataclass(frozen=True, eq=False)
class StagedProblem:
    """Maximise an objective over policies of stages × decisions, between `lower` and `upper`.

    `evaluate` takes n policies and returns their objectives and their shortfalls (n × constraints).
    A shortfall is 0 where a constraint is met; scale them so that they can be added.
    """

    lower: Floats
    upper: Floats
    evaluate: Callable[[Floats], tuple[Floats, Floats]]

    def __post_init__(self) -> None:
        require(
            np.ndim(self.lower) == 2 and np.shape(self.lower) == np.shape(self.upper),
            "Give both bounds as stages × decisions.",
        )
        require(
            np.isfinite([self.lower, self.upper]).all() and np.all(self.lower <= self.upper),
            "Bounds must be finite and in order.",
        )


@dataclass(frozen=True, eq=False)
class Found:
    """The best policy that a search met. `trace` has (evaluations, objective) at each feasible gain."""

    policy: Floats
    objective: float
    shortfalls: Floats
    evaluations: int
    trace: Floats

    @property
    def feasible(self) -> bool:
        return not self.shortfalls.any()
