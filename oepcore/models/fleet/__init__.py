"""Boats as predators and fish as prey (Gatto, Rinaldi & Walters 1975)."""

from oepcore.models.fleet._estimate import FleetFit, estimate, forecasts
from oepcore.models.fleet._model import Fleet

__all__ = ["Fleet", "FleetFit", "estimate", "forecasts"]
