"""Comparing curves, within the sample and out of it."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from oepcore._errors import InputError
from oepcore._types import Floats
from oepcore.methods.recruitment._curves import MODELS
from oepcore.methods.recruitment._fit import Fit, fit, has_a_row_a_year, years_of

_FOLDS = 15


class _Fold(NamedTuple):
    """Which rows are fitted, and which are then forecast."""

    known: np.ndarray
    held_out: np.ndarray


def skill(fitted: Fit) -> float:
    """How well a curve forecasts rows that it was not fitted to.

    With one row a year, each of the last 15 broods (at most half) is forecast from those before it.
    Otherwise there are 15 folds.

    Parameters
    ----------
    fitted : from `fit`.

    Returns
    -------
    1 - (squared error of ln R) / (that of forecasting the mean). 1 is perfect, and 0 is no better
    than the mean. NaN if there are too few rows.
    """
    log_recruits = np.log(fitted.rows["recruits"].to_numpy(float))
    error_of_curve = 0.0
    error_of_mean = 0.0
    for fold in _folds(fitted):
        try:
            forecast = _log_forecast(fitted, fold)
        except InputError:
            return np.nan
        observed = log_recruits[fold.held_out]
        error_of_curve += ((observed - forecast) ** 2).sum()
        error_of_mean += ((observed - log_recruits[fold.known].mean()) ** 2).sum()
    return float(1 - error_of_curve / error_of_mean) if error_of_mean else np.nan


def _folds(fitted: Fit) -> list[_Fold]:
    rank = np.argsort(np.argsort(years_of(fitted.rows), kind="stable"))  # 0 for the earliest row
    if fitted.errors != "independent" or has_a_row_a_year(fitted.rows):
        first = fitted.n - min(_FOLDS, fitted.n // 2)
        return [_Fold(rank < brood, rank == brood) for brood in range(first, fitted.n)]
    group = rank % _FOLDS
    return [_Fold(group != each, group == each) for each in range(min(_FOLDS, fitted.n))]


def _log_forecast(fitted: Fit, fold: _Fold) -> Floats:
    rows = fitted.rows
    covariates = fitted.covariates
    refitted = fit(
        rows[fold.known], fitted.model, covariates=covariates[fold.known], errors=fitted.errors
    )
    forecast = np.log(refitted.predict(rows["stock"][fold.held_out], covariates[fold.held_out]))
    if fitted.errors == "ar1":
        years = years_of(rows)
        last_residual = refitted.residuals.iloc[years[fold.known].argmax()]
        years_ahead = years[fold.held_out] - years[fold.known].max()
        forecast += last_residual * refitted.estimates["phi"] ** years_ahead
    return forecast


def compare(rows: pd.DataFrame, *, covariates: pd.DataFrame | None = None) -> pd.DataFrame:
    """Rank every curve that can be fitted and, if there are years, Ricker's with each kind of errors.

    Parameters
    ----------
    rows, covariates : as for `fit`.

    Returns
    -------
    A row for each model and kind of errors, the best supported first: `aicc`, Akaike's `weight`,
    `skill`, `sigma` and the reference points.

    Examples
    --------
    >>> import pandas as pd
    >>> spawners = [200, 400, 600, 900, 1300, 1800, 2200, 2600]
    >>> recruits = [700, 1100, 1700, 2000, 2600, 2500, 2800, 2500]
    >>> rows = pd.DataFrame({"stock": spawners, "recruits": recruits})
    >>> compare(rows)["weight"].idxmax()
    ('ricker', 'independent')
    """
    rivals = [(model, "independent") for model in MODELS]
    if "year" in rows:
        rivals += [("ricker", "ar1"), ("ricker", "drift")]
    fits = {}
    refusals = []
    for model, errors in rivals:
        try:
            fits[model, errors] = fit(rows, model, covariates=covariates, errors=errors)
        except InputError as refusal:
            refusals.append(refusal)
    if not fits:
        raise refusals[0]
    scores = [
        {"aicc": each.aicc, "skill": skill(each), "sigma": each.sigma, **each.reference_points()}
        for each in fits.values()
    ]
    table = pd.DataFrame(scores, pd.MultiIndex.from_tuples(fits, names=["model", "errors"]))
    table.insert(1, "weight", akaike_weights(table["aicc"]))
    return table.sort_values("aicc", kind="stable")


def akaike_weights(aicc: pd.Series) -> pd.Series:
    """Each fit's share of the support. If no AICc is finite, the shares are equal."""
    finite = aicc.clip(upper=np.finfo(float).max)
    support = np.exp((finite.min() - finite) / 2)
    return support / support.sum()
