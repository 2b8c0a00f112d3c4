"""Walleye of western Lake Erie (Koonce & Shuter 1979)."""

from oepcore.models.walleye._harvest import Population
from oepcore.models.walleye._program import policies_of_1979
from oepcore.models.walleye._recruitment import (
    Equation,
    fit_equation,
    refit_simulated,
    replay_adults,
    skill,
)

__all__ = [
    "Equation",
    "Population",
    "fit_equation",
    "policies_of_1979",
    "refit_simulated",
    "replay_adults",
    "skill",
]
