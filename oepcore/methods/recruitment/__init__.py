"""Fitting stock-recruitment curves, with their uncertainty and reference points."""

from oepcore.methods.recruitment._compare import compare, skill
from oepcore.methods.recruitment._curves import MODELS, recruits, reference_points
from oepcore.methods.recruitment._fit import Fit, fit

__all__ = ["MODELS", "Fit", "compare", "fit", "recruits", "reference_points", "skill"]
