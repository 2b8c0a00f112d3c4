"""Comparing curves, within the sample and out of it."""

from contextlib import suppress

import numpy as np
import pandas as pd

from oepcore._errors import InputError
from oepcore.methods.recruitment._curves import MODELS
from oepcore.methods.recruitment._fit import Fit, fit

_FOLDS = 15


def skill(fitted: Fit) -> float:
    """1 - (squared error of ln R out of sample) / (that of the mean). 0 is no better than the mean.

    With one row a year, each of the last 15 broods (at most half) is forecast from those before it. Otherwise
    there are 15 folds. NaN if there are too few rows.
    """
    rows, extra, n = fitted.rows, fitted.covariates, fitted.n
    years, place = (
        fitted._surface.years,
        np.argsort(np.argsort(fitted._surface.years, kind="stable")),
    )
    if fitted.errors != "independent" or ("year" in rows and rows["year"].is_unique):
        splits = [(place < k, place == k) for k in range(n - min(_FOLDS, n // 2), n)]
    else:
        splits = [(place % _FOLDS != k, place % _FOLDS == k) for k in range(min(_FOLDS, n))]
    logs, ours, plain = np.log(rows["recruits"].to_numpy(float)), 0.0, 0.0
    for known, held in splits:
        try:
            part = fit(rows[known], fitted.model, covariates=extra[known], errors=fitted.errors)
        except InputError:
            return np.nan
        expected = np.log(part.predict(rows["stock"][held], extra[held]))
        if fitted.errors == "ar1":
            last = years[known].argmax()
            expected += part.residuals.iloc[last] * part.estimates["phi"] ** (
                years[held] - years[known][last]
            )
        ours += ((logs[held] - expected) ** 2).sum()
        plain += ((logs[held] - logs[known].mean()) ** 2).sum()
    return float(1 - ours / plain) if plain else np.nan


def compare(rows: pd.DataFrame, *, covariates: pd.DataFrame | None = None) -> pd.DataFrame:
    """Every curve that can be fitted, and Ricker's with each kind of errors, best AICc first."""
    found = {}
    for model, errors in [
        *((name, "independent") for name in MODELS),
        ("ricker", "ar1"),
        ("ricker", "drift"),
    ]:
        if errors == "independent" or "year" in rows:
            with suppress(InputError):
                found[model, errors] = fit(rows, model, covariates=covariates, errors=errors)
    if not found:
        fit(rows, covariates=covariates)  # raises the reason
    table = pd.DataFrame(
        [
            {
                "aicc": each.aicc,
                "skill": skill(each),
                "sigma": each.sigma,
                **each.reference_points(),
            }
            for each in found.values()
        ],
        pd.MultiIndex.from_tuples(found, names=["model", "errors"]),
    )
    support = np.exp((table["aicc"].min() - table["aicc"]) / 2)
    table.insert(1, "weight", support / support.sum())
    return table.sort_values("aicc", kind="stable")
