"""The report's four recruitment equations, and the bias of fitting them to one time series.

A series is a DataFrame indexed by year, with `eggs` (billions), `adults` (millions aged 3 and
over), `recruits` (millions at age 2, two years on) and `warming` (°C a day in spring).
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._html import facts_html
from oepcore._types import Floats, Seed
from oepcore.methods.regression import Form, LogLinearFit, fit_log_linear, squared_correlation

_FORMS: dict[int, Form] = {1: "ricker", 2: "power", 3: "independent", 4: "independent"}
_TERMS = {
    "intercept": "Intercept",
    "stock": "Effect of the stock",
    "covariate": "Effect of warming",
}
_AGE_AT_MATURITY = 3


@dataclass(frozen=True, eq=False)
class Equation:
    """One of the report's equations, fitted to a series.

    Attributes
    ----------
    number : 1 is Ricker's curve, 2 a power curve, 3 warming alone, and 4 the log of warming alone.
    index : the column that serves as the stock.
    fit : the regression, with its coefficients.
    """

    number: int
    index: str
    fit: LogLinearFit

    def predict(self, series: pd.DataFrame) -> Floats:
        """Median recruits, in millions, for each row.

        Parameters
        ----------
        series : with the column `index`, and `warming` in °C a day.
        """
        return self.fit.predict(series[self.index], _warming(series, self.number))

    def _repr_html_(self) -> str:
        terms = {_TERMS[name]: value for name, value in self.fit.coefficients.items()}
        scatter = {"Standard deviation of log recruits": self.fit.sigma}
        return facts_html({"Equation": self.number, "Stock": self.index} | terms | scatter)


def fit_equation(series: pd.DataFrame, number: int, index: str = "adults") -> Equation:
    """Fit one of the report's equations, by least squares on the log of recruits.

    Parameters
    ----------
    series : a row a year, with the stock, `recruits` (millions at age 2, two years on) and `warming`
        (°C a day in spring).
    number : 1 is Ricker's curve, 2 a power curve, 3 warming alone, and 4 the log of warming alone.
    index : the column that serves as the stock: "adults" (millions) or "eggs" (billions).

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> series = load_inputs("koonce_shuter1979", "recruitment")["series"]
    >>> ricker = fit_equation(series.query("year <= 1968 and year != 1948"), number=1)
    >>> round(ricker.fit.coefficients["covariate"], 1)  # the effect of warming
    11.0
    """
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
    """r² between observed and predicted recruits (`raw`), and between their logarithms (`log`).

    Parameters
    ----------
    equation : as from `fit_equation`.
    series : the years on which to judge it, with the same columns.
    """
    observed = series["recruits"].to_numpy(float)
    predicted = equation.predict(series)
    return {
        "raw": squared_correlation(observed, predicted),
        "log": squared_correlation(np.log(observed), np.log(predicted)),
    }


def replay_adults(series: pd.DataFrame, fit: LogLinearFit, errors: Floats) -> Floats:
    """The adults that history would have had with other errors in recruitment.

    Adults next spring are this spring's adults and two-year-olds, times the survival that the
    series implies for that year. The observed errors give back the observed adults.

    Parameters
    ----------
    series : years in a row, with `adults` and `recruits` in millions, and `warming` in °C a day.
    fit : the `fit` of an equation with adults as the stock.
    errors : in the log of recruits, as replicates × years.

    Returns
    -------
    Millions of adults, as replicates × years.
    """
    require(np.all(np.diff(series.index) == 1), "The years must follow one another without gaps.")
    seen = series["adults"].to_numpy(float)
    recruits = series["recruits"].to_numpy(float)
    warming = series["warming"].to_numpy(float)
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

    Parameters
    ----------
    series : as for `replay_adults`. A year whose warming is NaN is simulated at the mean warming,
        and left out of the fits.
    fit : the `fit` of an equation with adults as the stock. It is taken as the truth.
    feedback : whether each year class joins the later stock, as in a real series. Otherwise the stock
        is held at the observed values, as regression assumes.
    replicates : how many series to simulate.
    seed : fixes their errors.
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
