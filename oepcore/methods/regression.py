"""Stock-recruitment curves that are linear on the log scale, and stepwise regression."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import require, require_choice
from oepcore._types import Floats

__all__ = ["LogLinearFit", "fit_log_linear", "squared_correlation", "stepwise"]

Form = Literal["ricker", "power", "independent"]


@dataclass(frozen=True, eq=False)
class LogLinearFit:
    """A least-squares fit of one of three forms, where S is stock and x a covariate.

    ricker: ln(R/S) = a0 + aS S + aX x. power: ln R = a0 + aS ln S + aX x.
    independent: ln R = a0 + aX x. `ols` is the statsmodels result.
    """

    form: Form
    ols: Any

    @property
    def coefficients(self) -> dict[str, float]:
        names = ["intercept", "stock", "covariate"]
        if self.form == "independent":
            names.remove("stock")
        return dict(zip(names, map(float, self.ols.params), strict=True))

    @property
    def sigma(self) -> float:
        """The standard deviation of the residuals, on the log scale."""
        return float(np.sqrt(self.ols.scale))

    def predict(self, stock: ArrayLike, covariate: ArrayLike) -> Floats:
        """Median recruitment. The mean is larger by the factor exp(σ²/2)."""
        design, offset = _design(self.form, stock, covariate)
        return np.exp(design @ self.ols.params + offset)

    def to_df(self, level: float = 0.95) -> pd.DataFrame:
        """The coefficients with standard errors, t intervals and p-values."""
        low, high = self.ols.conf_int(1 - level).T
        columns = {"estimate": self.ols.params, "standard_error": self.ols.bse}
        return pd.DataFrame(
            {**columns, "low": low, "high": high, "p_value": self.ols.pvalues},
            index=pd.Index(self.coefficients, name="coefficient"),
        )

    def influence(self) -> pd.DataFrame:
        """For each observation: residual, leverage, Cook's distance and the fit without it."""
        measures = self.ols.get_influence()
        without = dict(zip(self.coefficients, measures.params_not_obsi.T, strict=True))
        return pd.DataFrame(
            {
                "residual": self.ols.resid,
                "leverage": measures.hat_matrix_diag,
                "cooks_distance": measures.cooks_distance[0],
                **{f"{name}_without": values for name, values in without.items()},
            }
        )


def fit_log_linear(
    stock: ArrayLike, recruits: ArrayLike, covariate: ArrayLike, form: Form = "ricker"
) -> LogLinearFit:
    """Fit one of the forms of `LogLinearFit` by ordinary least squares."""
    require_choice(form, ("ricker", "power", "independent"), "form")
    s, r, x = (np.asarray(each, dtype=float) for each in (stock, recruits, covariate))
    require(s.ndim == 1 and s.shape == r.shape == x.shape, "Give three series of equal length.")
    require(np.isfinite([s, r, x]).all(), "Leave out the rows with missing values first.")
    require(np.all((s > 0) & (r > 0)), "Stock and recruits must be above 0, to take logarithms.")
    design, offset = _design(form, s, x)
    needed = design.shape[1] + 1
    require(len(s) >= needed, f"This fit needs at least {needed} rows; there are {len(s)}.")
    require(np.ptp(design[:, 1:], axis=0).all(), "Stock and covariate must each vary.")
    return LogLinearFit(form, _least_squares(np.log(r) - offset, design))


def _least_squares(response: Floats, design: Floats) -> Any:
    from statsmodels.regression.linear_model import OLS  # 70 MB that harvest models do not need

    return OLS(response, design, hasconst=True).fit()


def _design(form: Form, stock: ArrayLike, covariate: ArrayLike) -> tuple[Floats, Floats]:
    s, x = np.broadcast_arrays(np.asarray(stock, float), np.asarray(covariate, float))
    with np.errstate(divide="ignore"):
        log_stock = np.log(s)
    middle = {"ricker": [s], "power": [log_stock], "independent": []}[form]
    offset = log_stock if form == "ricker" else np.zeros_like(s)
    return np.stack([np.ones_like(s), *middle, x], axis=-1), offset


def squared_correlation(observed: ArrayLike, predicted: ArrayLike) -> float:
    """r² between two series. It is blind to bias: predictions twice too high can score 1."""
    return float(np.corrcoef(np.asarray(observed), np.asarray(predicted))[0, 1] ** 2)


def stepwise(
    response: ArrayLike, factors: pd.DataFrame, order: Sequence[str] | None = None
) -> pd.DataFrame:
    """Forward selection: at each step the factor that adds most to R², or the next in `order`.

    F is the partial F of the factor as it enters. After selection it does not follow the F
    distribution, so no p-value is given.
    """
    y = np.asarray(response, dtype=float)
    left = list(factors.columns if order is None else order)
    require(len(y) > len(left) + 1, f"{len(left)} factors need more than {len(left) + 1} rows.")
    columns = {name: factors[name].to_numpy(float) for name in left}
    design, before, steps = np.ones((len(y), 1)), 0.0, []
    while left:
        trials = {
            name: _least_squares(y, np.column_stack([design, columns[name]]))
            for name in (left if order is None else left[:1])
        }
        name = max(trials, key=lambda each: trials[each].rsquared)
        fit = trials[name]
        steps.append((name, fit.rsquared, fit.rsquared - before, fit.tvalues[-1] ** 2))
        design, before = fit.model.exog, fit.rsquared
        left.remove(name)
    index = pd.RangeIndex(1, len(steps) + 1, name="step")
    return pd.DataFrame(steps, index=index, columns=["factor", "r_squared", "increase", "f_value"])
