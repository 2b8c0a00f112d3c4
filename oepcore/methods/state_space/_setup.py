"""What both models share: the curve's set-up, and the draws that they hand back."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import expit, logit

from oepcore._errors import require
from oepcore._numerics import log_variance
from oepcore._types import Floats
from oepcore.methods.state_space import _curve
from oepcore.methods.state_space._priors import Priors

ERRORS = {"independent": _curve.INDEPENDENT, "ar1": _curve.AR1, "drift": _curve.DRIFT}
LEAST_CV = 0.01  # a count with no error at all would leave the sampler no room


@dataclass(frozen=True, eq=False)
class States:
    """Draws of the true fish. Each table has a row for each draw.

    Attributes
    ----------
    spawners, recruits : a column for each year of spawning.
    harvests : a column for each year of a run table.
    due : a column for each later year: the fish that will return from broods already under way.
    age_shares : a column for each age: the mean share of a brood that returns then.
    others : the age shares, their concentration and the scale of each index.
    """

    spawners: pd.DataFrame
    recruits: pd.DataFrame
    harvests: pd.DataFrame | None = None
    due: pd.DataFrame | None = None
    age_shares: pd.DataFrame | None = None
    others: pd.DataFrame | None = None


@dataclass(frozen=True, eq=False)
class CurveSetup:
    """Translates between the curve's coordinates and its parameters in the table's units."""

    model: str
    errors: str
    priors: Priors
    escapements: Floats  # as counted
    times: Floats  # of the broods, in steps
    covariates: pd.DataFrame  # a row for each brood; a missing value counts as the mean

    @property
    def unit(self) -> float:
        return float(self.escapements.mean())

    @property
    def size(self) -> int:
        return _curve.EFFECTS + self.covariates.shape[1]

    def for_kernel(self) -> _curve.Curve:
        priors = self.priors
        per_largest = self.unit / float(self.escapements.max())
        log_capacity = (0.0, 0.0)
        if priors.capacity:
            median, cv = priors.capacity
            log_capacity = (float(np.log(median / self.unit)), float(1 / log_variance(cv)))
        is_ricker = self.model == "ricker"
        # The walk is counted back from the latest brood, so ln a is the latest productivity.
        before = self.times[-1] - self.times
        variances, vectors = np.linalg.eigh(np.minimum.outer(before, before))
        return _curve.Curve(
            is_ricker=is_ricker,
            errors=ERRORS[self.errors],
            log_alpha=priors.log_alpha,
            beta=(priors.beta[0] * per_largest, priors.beta[1] * per_largest),
            log_capacity=log_capacity,
            phi=priors.phi,
            precision=priors.precision,
            drift_sd=priors.drift_sd,
            tilt=float(4 / np.ptp(priors.log_alpha)) if is_ricker else 0.0,
            gaps=np.diff(self.times, prepend=self.times[0] - 1),
            covariates=np.array(self._standardised(), order="C"),
            walk_vectors=np.array(vectors.T, order="C"),
            walk_variances=variances.clip(0),
        )

    def start(self) -> Floats:
        start = np.zeros(self.size)
        start[_curve.PRODUCTIVITY] = -1.0
        start[_curve.CROWDING] = logit(0.1)
        start[_curve.LOG_SIGMA] = np.log(0.6)
        start[_curve.MEMORY] = np.log(self.priors.drift_sd / 2) if self.errors == "drift" else 0.0
        return start

    def draws(self, points: Floats) -> pd.DataFrame:
        """The parameters of each point, under the names that `recruitment.recruits` takes."""
        curve = self.for_kernel()
        beta = _between(points[:, _curve.CROWDING], curve.beta)
        leaning = points[:, _curve.PRODUCTIVITY] + curve.tilt * beta
        a = np.exp(_between(leaning, curve.log_alpha))
        b = beta if curve.is_ricker else a * beta
        draws = pd.DataFrame({"a": a, "b": b / self.unit})
        for place, (name, values) in enumerate(self.covariates.items(), _curve.EFFECTS):
            draws[f"effect of {name}"] = points[:, place] / values.std()
        draws["sigma"] = np.exp(points[:, _curve.LOG_SIGMA])
        if self.errors == "ar1":
            draws["phi"] = _between(points[:, _curve.MEMORY], curve.phi)
        if self.errors == "drift":
            draws["drift_sd"] = np.exp(points[:, _curve.MEMORY])
        return draws

    def _standardised(self) -> Floats:
        for name, values in self.covariates.items():
            require(values.std() > 0, f"Every row has the same {name}, so it can have no effect.")
        centred = self.covariates - self.covariates.mean()
        return (centred / self.covariates.std()).fillna(0).to_numpy(float)


def precision_of(cv: pd.Series) -> Floats:
    """1 ÷ the variance of a count's logarithm."""
    return 1 / log_variance(np.maximum(cv.to_numpy(float), LEAST_CV))


def _between(coordinates: Floats, ends: tuple[float, float]) -> Floats:
    low, high = ends
    return low + (high - low) * expit(coordinates)
