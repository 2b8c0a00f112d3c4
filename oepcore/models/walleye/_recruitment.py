"""The report's four recruitment equations, and the bias of fitting them to one time series.

A series is a DataFrame indexed by year, with `eggs` (billions), `adults` (millions aged 3 and
over), `recruits` (millions at age 2, two years on) and `warming` (°C a day in spring).
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._types import Floats, Seed
from oepcore.methods.regression import Form, LogLinearFit, fit_log_linear, squared_correlation

_FORMS: dict[int, Form] = {1: "ricker", 2: "power", 3: "independent", 4: "independent"}
_AGE_AT_MATURITY = 3


@dataclass(frozen=True, eq=False)
class Equation:
    """A fitted equation: 1 Ricker, 2 power, 3 warming alone, 4 the log of warming alone."""

    number: int
    index: str
    fit: LogLinearFit

    def predict(self, series: pd.DataFrame) -> Floats:
        """Median recruits, in millions, for each row."""
        return self.fit.predict(series[self.index], _warming(series, self.number))


def fit_equation(series: pd.DataFrame, number: int, index: str = "adults") -> Equation:
    """Fit equation `number` with the column `index` as the stock."""
    require(number in _FORMS, f"The equations are numbered 1 to 4, not {number}.")
    warming = _warming(series, number)
    fit = fit_log_linear(series[index], series["recruits"], warming, _FORMS[number])
    return Equation(number, index, fit)


def _warming(series: pd.DataFrame, number: int) -> Floats:
    warming = series["warming"].to_numpy(float)
    if number != 4:
        return warming
    require(np.all(warming > 0), "Equation 4 takes the log of warming, which must be above 0.")
    return np.log(warming)


def skill(equation: Equation, series: pd.DataFrame) -> dict[str, float]:
    """r² between observed and predicted recruits (`raw`), and between their logarithms (`log`)."""
    observed, predicted = series["recruits"].to_numpy(float), equation.predict(series)
    return {
        "raw": squared_correlation(observed, predicted),
        "log": squared_correlation(np.log(observed), np.log(predicted)),
    }


def replay_adults(series: pd.DataFrame, fit: LogLinearFit, errors: Floats) -> Floats:
    """The adults that history would have had with other recruitment `errors` (replicates × years).

    Adults next spring are this spring's adults and two-year-olds, times the survival that the
    series implies for that year. The observed errors give back the observed adults.
    """
    require(np.all(np.diff(series.index) == 1), "The years must follow one another without gaps.")
    seen, recruits, warming = (series[c].to_numpy(float) for c in ("adults", "recruits", "warming"))
    adults = np.tile(seen, (len(errors), 1))
    for year in range(_AGE_AT_MATURITY, len(seen)):
        brood = year - _AGE_AT_MATURITY
        survival = seen[year] / (seen[year - 1] + recruits[brood])
        maturing = fit.predict(adults[:, brood], warming[brood]) * np.exp(errors[:, brood])
        adults[:, year] = survival * (adults[:, year - 1] + maturing)
    return adults


def refit_simulated(
    series: pd.DataFrame, fit: LogLinearFit, *, feedback: bool, replicates: int, seed: Seed
) -> pd.DataFrame:
    """Coefficients refitted to series simulated from `fit`, a row for each replicate.

    With `feedback`, each year class joins the later stock, as in a real series; without it the
    stock is held at the observed values, as regression assumes. A year whose warming is NaN is
    simulated at the mean warming and left out of the fits.
    """
    used = series["warming"].notna().to_numpy()
    filled = series.fillna({"warming": series["warming"].mean()})
    streams = np.random.default_rng(seed).spawn(replicates)
    errors = np.array([rng.normal(0, fit.sigma, len(series)) for rng in streams])
    fixed = np.tile(series["adults"].to_numpy(float), (replicates, 1))
    adults = replay_adults(filled, fit, errors) if feedback else fixed
    warming = filled["warming"].to_numpy(float)
    recruits = fit.predict(adults, warming) * np.exp(errors)
    return pd.DataFrame(
        fit_log_linear(stock[used], young[used], warming[used], fit.form).coefficients
        for stock, young in zip(adults, recruits, strict=True)
    )
