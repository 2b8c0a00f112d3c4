"""A preseason forecast: a Ricker curve with covariates, spread over the ages at return."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import require


@dataclass(frozen=True, eq=False)
class Forecast:
    """`runs` has the `observed` and `forecast` run by year of return, future years included.

    A past brood is forecast from a fit that leaves it out, so `variance` is an out-of-sample one.
    """

    coefficients: pd.Series
    runs: pd.DataFrame

    @property
    def variance(self) -> float:
        return float(((self.runs["observed"] - self.runs["forecast"]) ** 2).mean())


def fit_forecast(
    broods: pd.DataFrame, ages: Mapping[int, float], covariates: Sequence[str] = ()
) -> Forecast:
    """Fit ln(R/S) = a - b S + c x to `broods`, indexed by year, with `stock`, `recruits` and the covariates.

    `ages` gives the share that returns at each age. Broods still at sea have NaN recruits. To forecast
    from smolts, put them in `stock`.
    """
    require(abs(sum(ages.values()) - 1) < 1e-6, "The shares by age must sum to 1.")
    absent = {"stock", "recruits", *covariates} - set(broods)
    require(not absent, f"The table has no column {', '.join(sorted(absent))}.")
    require(broods.index.is_unique, "Give one row for each brood year.")
    rows = broods.dropna(subset=["stock", *covariates])
    require(
        not (rows[["stock", "recruits"]] <= 0).any(axis=None), "Stock and recruits must be above 0."
    )
    design = np.column_stack([np.ones(len(rows)), -rows["stock"], rows[list(covariates)]])
    growth = np.log(rows["recruits"] / rows["stock"]).to_numpy()
    known = np.isfinite(growth)
    require(
        known.sum() > design.shape[1] + 2, f"Give more than {design.shape[1] + 2} finished broods."
    )
    inverse = np.linalg.pinv(design[known])
    fitted = design @ (beta := inverse @ growth[known])
    residuals = growth[known] - fitted[known]
    fitted[known] = growth[known] - residuals / (1 - (design[known] * inverse.T).sum(axis=1))
    expected = rows["stock"] * np.exp(fitted + residuals.var(ddof=len(beta)) / 2)

    def by_return_year(recruits: pd.Series) -> pd.Series:
        return sum(share * recruits.set_axis(recruits.index + age) for age, share in ages.items())

    runs = pd.DataFrame(
        {"observed": by_return_year(rows["recruits"]), "forecast": by_return_year(expected)}
    )
    return Forecast(
        pd.Series(beta, ["a", "b", *covariates]), runs.dropna(subset="forecast").rename_axis("year")
    )
