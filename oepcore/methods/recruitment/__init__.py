"""Fitting stock-recruitment curves, with their uncertainty and reference points."""

from oepcore.methods.recruitment._compare import akaike_weights as akaike_weights
from oepcore.methods.recruitment._compare import compare, skill
from oepcore.methods.recruitment._curves import CURVES as CURVES
from oepcore.methods.recruitment._curves import MODELS, equilibrium, model_name, recruits
from oepcore.methods.recruitment._curves import mean_curves as mean_curves
from oepcore.methods.recruitment._fit import Fit, fit
from oepcore.methods.recruitment._pairs import RESAMPLED, resample_pairs
from oepcore.methods.recruitment._reference_points import reference_points

__all__ = [
    "MODELS",
    "RESAMPLED",
    "Fit",
    "compare",
    "equilibrium",
    "fit",
    "model_name",
    "recruits",
    "reference_points",
    "resample_pairs",
    "skill",
]
