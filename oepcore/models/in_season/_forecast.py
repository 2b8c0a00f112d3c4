"""A preseason forecast: a Ricker curve with covariates, spread over the ages at return."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._html import facts_html, table_html
from oepcore._types import Floats


@dataclass(frozen=True, eq=False)
class Forecast:
    """A fitted curve, and its forecast of each run. A past brood is forecast from a fit that leaves it out.

    Attributes
    ----------
    coefficients : a, b and one for each covariate, in ln(R/S) = a - b S + c x.
    runs : the `observed` and `forecast` run by year of return, future years included.
    """

    coefficients: pd.Series
    runs: pd.DataFrame

    @property
    def variance(self) -> float:
        """The mean squared error of the past forecasts, which is an out-of-sample one."""
        return float(((self.runs["observed"] - self.runs["forecast"]) ** 2).mean())

    def _repr_html_(self) -> str:
        fit = self.coefficients.add_prefix("Coefficient ").to_dict()
        fit["Variance of a forecast"] = self.variance
        headers = {"observed": "Observed run", "forecast": "Forecast run"}
        return facts_html(fit) + table_html(self.runs, headers)


def fit_forecast(
    broods: pd.DataFrame, ages: Mapping[int, float], covariates: Sequence[str] = ()
) -> Forecast:
    """Fit ln(R/S) = a - b S + c x, and forecast the run of each year.

    Parameters
    ----------
    broods : indexed by brood year, with `stock`, `recruits` and the covariates. Broods still at sea
        have NaN recruits. To forecast from smolts, put them in `stock`.
    ages : the share of a brood that returns at each age, in years.
    covariates : the columns that serve as x.

    Returns
    -------
    The coefficients, and the runs in the unit of `recruits`.

    Examples
    --------
    >>> import pandas as pd
    >>> broods = pd.DataFrame(index=range(2001, 2007), data={
    ...     "stock": [0.5, 1.0, 1.5, 0.8, 1.2, 0.9],
    ...     "recruits": [1.3, 1.8, 2.0, 1.6, 2.0, None],
    ... })
    >>> runs = fit_forecast(broods, ages={2: 1}).runs
    >>> round(float(runs.loc[2008, "forecast"]), 1)
    1.8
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
    too_few = design.shape[1] + 2
    require(np.isfinite(growth).sum() > too_few, f"Give more than {too_few} finished broods.")
    coefficients, mean_ratio = _fit_leaving_out(design, growth)
    expected = rows["stock"] * mean_ratio

    def by_return_year(recruits: pd.Series) -> pd.Series:
        return sum(share * recruits.set_axis(recruits.index + age) for age, share in ages.items())

    runs = pd.DataFrame(
        {"observed": by_return_year(rows["recruits"]), "forecast": by_return_year(expected)}
    )
    runs = runs.dropna(subset="forecast").rename_axis("year")
    return Forecast(pd.Series(coefficients, ["a", "b", *covariates]), runs)


def _fit_leaving_out(design: Floats, growth: Floats) -> tuple[Floats, Floats]:
    """The coefficients, and each brood's mean recruits a spawner from a fit to the other broods."""
    known = np.isfinite(growth)
    inverse = np.linalg.pinv(design[known])
    coefficients = inverse @ growth[known]
    fitted = design @ coefficients
    residuals = growth[known] - fitted[known]
    leverage = (design[known] * inverse.T).sum(axis=1)
    fitted[known] = growth[known] - residuals / (1 - leverage)
    return coefficients, np.exp(fitted + residuals.var(ddof=len(coefficients)) / 2)
