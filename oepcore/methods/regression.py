"""Stock-recruitment curves that are linear on the log scale, and stepwise regression."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import require, require_choice
from oepcore._html import INTERVAL, table_html
from oepcore._types import Floats

__all__ = ["LogLinearFit", "fit_log_linear", "squared_correlation", "stepwise"]

Form = Literal["ricker", "power", "independent"]
_EQUATIONS = {
    "ricker": "ln(R/S) = a0 + aS S + aX x",
    "power": "ln R = a0 + aS ln S + aX x",
    "independent": "ln R = a0 + aX x",
}


@dataclass(frozen=True, eq=False)
class LogLinearFit:
    """The result of `fit_log_linear`.

    Attributes
    ----------
    form : "ricker", "power" or "independent".
    ols : the result from statsmodels, for anything that is not offered here.
    """

    form: Form
    ols: Any

    @property
    def coefficients(self) -> dict[str, float]:
        """a0, aS and aX, as "intercept", "stock" and "covariate". The independent form has no aS."""
        names = ["intercept", "stock", "covariate"]
        if self.form == "independent":
            names.remove("stock")
        return dict(zip(names, map(float, self.ols.params), strict=True))

    @property
    def sigma(self) -> float:
        """The standard deviation of the residuals, on the log scale."""
        return float(np.sqrt(self.ols.scale))

    def predict(self, stock: ArrayLike, covariate: ArrayLike) -> Floats:
        """Median recruitment. The mean is larger by the factor exp(σ²/2).

        Parameters
        ----------
        stock, covariate : in the units that were fitted. Arrays broadcast.
        """
        design, offset = _design(self.form, stock, covariate)
        return np.exp(design @ self.ols.params + offset)

    def to_df(self, level: float = 0.95) -> pd.DataFrame:
        """The coefficients with standard errors, t intervals and p-values.

        Parameters
        ----------
        level : the confidence of the interval from `low` to `high`, as a share.
        """
        low, high = self.ols.conf_int(1 - level).T
        columns = {
            "estimate": self.ols.params,
            "standard_error": self.ols.bse,
            "low": low,
            "high": high,
            "p_value": self.ols.pvalues,
        }
        return pd.DataFrame(columns, index=pd.Index(self.coefficients, name="coefficient"))

    def influence(self) -> pd.DataFrame:
        """For each observation: residual, leverage, Cook's distance and the fit without it."""
        measures = self.ols.get_influence()
        cooks_distance, _ = measures.cooks_distance
        columns = {
            "residual": self.ols.resid,
            "leverage": measures.hat_matrix_diag,
            "cooks_distance": cooks_distance,
        }
        for name, values in zip(self.coefficients, measures.params_not_obsi.T, strict=True):
            columns[f"{name}_without"] = values
        return pd.DataFrame(columns)

    def _repr_html_(self) -> str:
        headers = INTERVAL | {"standard_error": "Standard error", "p_value": "p-value"}
        rows = {"intercept": "Intercept, a0", "stock": "Stock, aS", "covariate": "Covariate, aX"}
        note = (
            f"{_EQUATIONS[self.form]}, fitted to {self.ols.nobs:,.0f} rows. "
            f"The SD of the residuals is {self.sigma:.3g}."
        )
        return table_html(self.to_df().rename(index=rows), headers, note=note)


def fit_log_linear(
    stock: ArrayLike, recruits: ArrayLike, covariate: ArrayLike, form: Form = "ricker"
) -> LogLinearFit:
    """Fit recruits to their stock and to one covariate, by least squares on the log scale.

    Parameters
    ----------
    stock, recruits : S and R for each brood, above 0 and with no gaps. Each may have its own unit.
    covariate : x for each brood, such as the rate at which the water warmed in spring.
    form : "ricker" for ln(R/S) = a0 + aS S + aX x, "power" for ln R = a0 + aS ln S + aX x, or
        "independent" for ln R = a0 + aX x.

    Examples
    --------
    >>> fit = fit_log_linear([1, 2, 3, 4, 5], [2.4, 5.1, 4.0, 6.3, 3.9], covariate=[0, 1, 0, 1, 0])
    >>> {name: round(value, 1) for name, value in fit.coefficients.items()}
    {'intercept': 1.1, 'stock': -0.3, 'covariate': 0.4}
    """
    require_choice(form, _EQUATIONS, "form")
    stock = np.asarray(stock, dtype=float)
    recruits = np.asarray(recruits, dtype=float)
    covariate = np.asarray(covariate, dtype=float)
    require(
        stock.ndim == 1 and stock.shape == recruits.shape == covariate.shape,
        "Give three series of equal length.",
    )
    require(
        np.isfinite([stock, recruits, covariate]).all(),
        "Leave out the rows with missing values first.",
    )
    require(
        np.all(stock > 0) and np.all(recruits > 0),
        "Stock and recruits must be above 0, to take logarithms.",
    )
    design, offset = _design(form, stock, covariate)
    rows, coefficients = design.shape
    require(
        rows > coefficients, f"This fit needs at least {coefficients + 1} rows; there are {rows}."
    )
    require(np.ptp(design[:, 1:], axis=0).all(), "Stock and covariate must each vary.")
    return LogLinearFit(form, _least_squares(np.log(recruits) - offset, design))


def _least_squares(response: Floats, design: Floats) -> Any:
    from statsmodels.regression.linear_model import OLS  # 70 MB that harvest models do not need

    return OLS(response, design, hasconst=True).fit()


def _design(form: Form, stock: ArrayLike, covariate: ArrayLike) -> tuple[Floats, Floats]:
    """The columns that the coefficients multiply, and the part of ln R that has no coefficient."""
    stock, covariate = np.broadcast_arrays(np.asarray(stock, float), np.asarray(covariate, float))
    with np.errstate(divide="ignore"):
        log_stock = np.log(stock)
    stock_terms = {"ricker": [stock], "power": [log_stock], "independent": []}[form]
    design = np.stack([np.ones_like(stock), *stock_terms, covariate], axis=-1)
    offset = log_stock if form == "ricker" else np.zeros_like(stock)
    return design, offset


def squared_correlation(observed: ArrayLike, predicted: ArrayLike) -> float:
    """r² between two series. It is blind to bias: predictions twice too high can score 1.

    Parameters
    ----------
    observed, predicted : series of equal length, with no gaps.

    Examples
    --------
    >>> round(squared_correlation([1, 2, 4], [2, 4, 8]), 3)
    1.0
    """
    return float(np.corrcoef(np.asarray(observed), np.asarray(predicted))[0, 1] ** 2)


def stepwise(
    response: ArrayLike, factors: pd.DataFrame, order: Sequence[str] | None = None
) -> pd.DataFrame:
    """Forward selection: at each step, add the factor that raises R² most.

    Parameters
    ----------
    response : what is to be explained, such as the log of each brood's recruits.
    factors : a column for each factor, and a row for each response.
    order : the names of the factors to use, which then enter in this order.

    Returns
    -------
    A row for each step: its `factor`, the `r_squared` so far, the `increase`, and the factor's partial
    `f_value` as it enters. After selection that does not follow the F distribution, so no p-value is
    given.

    Examples
    --------
    >>> import pandas as pd
    >>> factors = pd.DataFrame({"wind": [1, 0, 0, 1, 1], "warmth": [1, 2, 3, 4, 5]})
    >>> stepwise([1.2, 1.9, 3.1, 4.4, 5.0], factors)["factor"].tolist()
    ['warmth', 'wind']
    """
    observed = np.asarray(response, dtype=float)
    waiting = list(factors.columns if order is None else order)
    require(
        len(observed) > len(waiting) + 1,
        f"{len(waiting)} factors need more than {len(waiting) + 1} rows.",
    )
    design = np.ones((len(observed), 1))
    explained = 0.0
    steps = []
    while waiting:
        candidates = waiting if order is None else waiting[:1]
        fits = {}
        for name in candidates:
            widened = np.column_stack([design, factors[name].to_numpy(float)])
            fits[name] = _least_squares(observed, widened)
        chosen = max(fits, key=lambda name: fits[name].rsquared)
        fit = fits[chosen]
        partial_f = fit.tvalues[-1] ** 2
        steps.append((chosen, fit.rsquared, fit.rsquared - explained, partial_f))
        design = fit.model.exog
        explained = fit.rsquared
        waiting.remove(chosen)
    index = pd.RangeIndex(1, len(steps) + 1, name="step")
    return pd.DataFrame(steps, index=index, columns=["factor", "r_squared", "increase", "f_value"])
