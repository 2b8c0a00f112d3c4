"""Fitting a curve, and what the fit can tell."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import require, require_choice
from oepcore._html import INTERVAL, paragraphs, table_html
from oepcore._numerics import tails
from oepcore._types import Floats, Seed
from oepcore.methods.recruitment import _intervals, _notes
from oepcore.methods.recruitment._correlation import Correlated
from oepcore.methods.recruitment._curves import CURVES, mean_curves, model_name, recruits
from oepcore.methods.recruitment._reference_points import reference_points
from oepcore.methods.recruitment._search import best_point, fine_grid
from oepcore.methods.recruitment._surface import Grid, Regression, Surface

_ERRORS = ("independent", "ar1", "drift")
_MOST_ROWS = 5000
_IN_WORDS = {
    "sigma": "SD of ln R (sigma)",
    "phi": "Lag-1 correlation (phi)",
    "drift_sd": "SD of the yearly drift in ln a",
    "s_msy": "Spawners at MSY",
    "u_msy": "Harvest rate at MSY",
    "s_gen": "Spawners that rebuild in one generation",
}


@dataclass(frozen=True, eq=False, repr=False)
class Fit:
    """A curve fitted by maximum likelihood, with log-normal errors. `fit` makes one.

    Covariates are centred, so the curve and its reference points are those of average conditions. With
    drift they are those of the latest year.

    Attributes
    ----------
    model : the kind of curve, one of `MODELS`.
    errors : "independent", "ar1" or "drift".
    rows : the table that was fitted.
    covariates : a column for each, with the same rows. It may have no columns.
    """

    model: str
    errors: str
    rows: pd.DataFrame
    covariates: pd.DataFrame
    _surface: Surface

    @property
    def n(self) -> int:
        """The number of rows."""
        return len(self.rows)

    @cached_property
    def estimates(self) -> dict[str, float]:
        """The curve's parameters, `effect of NAME` for each covariate, `sigma`, and `phi` or `drift_sd`."""
        surface = self._surface
        coefficients = self._regression.coefficients(surface.log_recruits, shapes=[0])
        sigma = surface.sigma(np.array([self._misfit]), self._regression)
        named = surface.named(coefficients, self._best[:, None], sigma)
        return {name: value.item() for name, value in named.items()}

    @property
    def parameters(self) -> dict[str, float]:
        """The `estimates` without sigma."""
        return {name: value for name, value in self.estimates.items() if name != "sigma"}

    @property
    def sigma(self) -> float:
        """The SD of ln R about the curve, with the mean's parameters taken from the degrees of freedom."""
        return self.estimates["sigma"]

    @property
    def log_likelihood(self) -> float:
        """The greatest log-likelihood of ln R."""
        return float(-self.n / 2 * (np.log(2 * np.pi * self._misfit / self.n) + 1))

    @property
    def aicc(self) -> float:
        """Akaike's criterion for small samples. Less is better; it is infinite with too few rows."""
        estimated = len(self.estimates)
        spare_rows = self.n - estimated - 1
        if spare_rows <= 0:
            return np.inf
        return -2 * self.log_likelihood + 2 * estimated * self.n / spare_rows

    @property
    def equation(self) -> str:
        """The fitted curve as text, with the covariates' effects."""
        curve = CURVES[self.model]
        shown = {name: f"{self.estimates[name]:.6g}" for name in curve.names}
        text = "R = " + curve.equation.format(**shown)
        for name, values in self.covariates.items():
            effect = self.estimates[f"effect of {name}"]
            text += f" exp({effect:.4g} ({name} - {values.mean():.6g}))"
        return text.replace("--", "").replace("- -", "+ ")

    @cached_property
    def residuals(self) -> pd.Series:
        """ln R less the curve and the covariates' effects."""
        expected = self.predict(self.rows["stock"], self.covariates)
        return np.log(self.rows["recruits"] / expected).rename("residual")

    @property
    def withheld(self) -> str:
        """Why the reference points are NaN, if the table's reader found them meaningless; else ""."""
        return str(self.rows.attrs.get("withheld", ""))

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """What these data cannot tell, in sentences."""
        if self.withheld:
            return self.curve_notes
        doubts = _notes.on_reference_points(self.reference_points(), self.rows["stock"])
        return (*self.curve_notes, *doubts)

    @cached_property
    def curve_notes(self) -> tuple[str, ...]:
        """Those of the `notes` that hold whether or not the fish spawn once."""
        notes = _notes.on_limits(self.model, self.profile())
        notes += _notes.on_contrast(self.rows["stock"])
        if self.errors == "independent" and has_a_row_a_year(self.rows) and self.sigma > 1e-6:
            notes += _notes.on_runs(self.residuals, self.rows["year"])
        return tuple(notes)

    def predict(self, stock: ArrayLike, covariates: pd.DataFrame | None = None) -> Floats:
        """The median recruits. The mean is exp(σ²/2) times as many.

        Parameters
        ----------
        stock : spawners, in the table's unit.
        covariates : their values, a row for each stock. By default they are at their means.
        """
        median = recruits(self.model, self.estimates, stock)
        if covariates is None:
            return median
        for name, observed in self.covariates.items():
            anomaly = np.asarray(covariates[name]) - observed.mean()
            median = median * np.exp(self.estimates[f"effect of {name}"] * anomaly)
        return median

    def productivity(self) -> pd.Series:
        """The parameter a by year, smoothed. It is constant unless it was allowed to drift."""
        walk = np.zeros(self.n)
        if self.errors == "drift":
            correlation = self._regression.correlation
            assert isinstance(correlation, Correlated)
            residuals = self.residuals.to_numpy()[:, None]
            noise = correlation.divide_by_covariance(residuals)
            walk = (residuals - noise).ravel()
        return pd.Series(self.estimates["a"] * np.exp(walk), self._surface.years, name="a")

    def reference_points(self, bias_correct: bool = False) -> dict[str, float]:
        """`s_msy`, `u_msy` and `s_gen`, as in `recruitment.reference_points`.

        Parameters
        ----------
        bias_correct : use the mean curve, with a × exp(σ²/2), and not the median one.
        """
        return self._points(pd.DataFrame([self.estimates]), bias_correct).iloc[0].to_dict()

    def profile(self, level: float = 0.95) -> pd.DataFrame:
        """Profile-likelihood limits for the estimates.

        Parameters
        ----------
        level : the confidence, between 0 and 1.

        Returns
        -------
        `low` and `high`, a row for each estimate. A limit that the data do not set is 0 or infinite.
        """
        return _intervals.profile(self._surface, self._grid, self.sigma, level)

    def bootstrap(self, replicates: int = 1000, *, seed: Seed = 1975) -> pd.DataFrame:
        """Refit the curve to resampled residuals. The stocks stay as observed.

        Parameters
        ----------
        replicates : how many resamples.
        seed : fixes them.

        Returns
        -------
        A row for each resample, and a column for each of the `estimates`.
        """
        require(replicates >= 2, "A bootstrap needs at least 2 replicates.")
        residuals = self.residuals.to_numpy()[:, None]
        return _intervals.bootstrap(
            self._surface, self._grid, self._regression, residuals, replicates, seed
        )

    def to_df(
        self, replicates: int = 1000, *, seed: Seed = 1975, level: float = 0.95
    ) -> pd.DataFrame:
        """Every estimate and reference point, with bootstrap percentile limits and profile limits.

        Resamples whose yield has no peak count as infinite for S_MSY and S_gen, and are left out of U_MSY.

        Parameters
        ----------
        replicates : how many resamples for the bootstrap.
        seed : fixes them.
        level : the confidence of both kinds of limit, between 0 and 1.

        Returns
        -------
        A row for each quantity. Points whose names end in `_corrected` are for the mean curve.
        """
        low, high = tails(level)
        estimate = self._with_points(pd.DataFrame([self.estimates])).iloc[0]
        draws = self._with_points(self.bootstrap(replicates, seed=seed))
        if not self.withheld:
            draws = draws.fillna({"s_gen": np.inf, "s_gen_corrected": np.inf})
        table = pd.DataFrame(
            {
                "estimate": estimate,
                "bootstrap_low": draws.quantile(low, interpolation="nearest"),
                "bootstrap_high": draws.quantile(high, interpolation="nearest"),
            }
        )
        return table.join(self.profile(level).add_prefix("profile_")).rename_axis("quantity")

    def __repr__(self) -> str:
        return f"<Fit of {self.n} rows, with {self.errors} errors: {self.equation}>"

    def _repr_html_(self) -> str:
        estimates = pd.Series(self.estimates | self.reference_points()).dropna()
        table = estimates.to_frame("estimate").join(self.profile()).rename(index=_IN_WORDS)
        title = f"{self.equation}, from {self.n} rows with {self.errors} errors"
        remarks = list(self.notes)
        if self.withheld:
            remarks.append(f"The reference points are withheld. {self.withheld}")
        return paragraphs(title) + table_html(table, INTERVAL) + paragraphs(*remarks)

    @cached_property
    def _best(self) -> Floats:
        return best_point(self._surface)

    @cached_property
    def _misfit(self) -> float:
        return self._regression.misfits(self._surface.log_recruits).item()

    @cached_property
    def _regression(self) -> Regression:
        return self._surface.regression_at(self._best)

    @cached_property
    def _grid(self) -> Grid:
        return fine_grid(self._surface, self._best)

    def _with_points(self, estimates: pd.DataFrame) -> pd.DataFrame:
        of_median = self._points(estimates, bias_correct=False)
        of_mean = self._points(estimates, bias_correct=True)
        return estimates.join(of_median).join(of_mean.add_suffix("_corrected"))

    def _points(self, estimates: pd.DataFrame, bias_correct: bool) -> pd.DataFrame:
        if bias_correct:
            estimates = mean_curves(estimates)
        points = reference_points(self.model, estimates, self.rows["stock"].median())
        return pd.DataFrame(np.nan if self.withheld else points, estimates.index, list(points))


def fit(
    rows: pd.DataFrame,
    model: str = "ricker",
    *,
    covariates: pd.DataFrame | None = None,
    errors: str = "independent",
) -> Fit:
    """Fit a stock-recruitment curve by maximum likelihood. It needs no starting values.

    Parameters
    ----------
    rows : `stock`, `recruits` and perhaps `year`, as `read_stock_recruit` gives; at most 5,000 rows.
        Any units will do, but the reference points need both in the same one.
    model : one of `MODELS`; `recruits` lists their equations.
    covariates : a column for each thing that affects ln R, with a row for each of `rows`.
    errors : "independent"; "ar1", in which each year's residual remembers the last; or "drift", in
        which ln a is a random walk. The last two allow for gaps in the years. Without years, they
        take the rows to be in order.

    Examples
    --------
    >>> import pandas as pd
    >>> stock = [200, 400, 600, 900, 1300, 1800]
    >>> rows = pd.DataFrame({"stock": stock, "recruits": [700, 1000, 1400, 1350, 1500, 1150]})
    >>> fitted = fit(rows)
    >>> round(fitted.parameters["a"], 1), round(fitted.reference_points()["u_msy"], 2)
    (4.1, 0.57)
    """
    model = model_name(model)
    require_choice(errors, _ERRORS, "kind of errors")
    if covariates is None:
        covariates = pd.DataFrame(index=rows.index)
    _check_numbers(rows, covariates)
    _check_length(rows, model, covariates, errors)
    years = years_of(rows)
    if errors != "independent":
        require(
            len(set(years)) == len(years) and (years % 1 == 0).all(),
            f"Errors of the kind {errors} need one row for each whole year. Choose one stock with --where.",
        )
    surface = Surface(
        model,
        errors,
        stock=rows["stock"].to_numpy(float, copy=True),
        log_recruits=np.log(rows["recruits"].to_numpy(float))[:, None],
        covariates=_centred_covariates(rows, covariates),
        covariate_names=list(covariates),
        years=years,
    )
    return Fit(model, errors, rows, covariates, surface)


def years_of(rows: pd.DataFrame) -> Floats:
    """Rows without years are taken to follow one another."""
    return np.asarray(rows.get("year", range(len(rows))), dtype=float)


def has_a_row_a_year(rows: pd.DataFrame) -> bool:
    return "year" in rows and rows["year"].is_unique


def _check_numbers(rows: pd.DataFrame, covariates: pd.DataFrame) -> None:
    require({"stock", "recruits"} <= set(rows), "Give a table with the columns stock and recruits.")
    require(len(covariates) == len(rows), "Give one row of covariates for each row of the table.")
    fish = np.column_stack([rows["stock"], rows["recruits"]]).astype(float)
    is_complete = np.isfinite(fish).all() and np.isfinite(covariates.to_numpy(float)).all()
    require(
        is_complete and (fish > 0).all(),
        "Leave out rows with a missing value, or a stock or recruitment of 0 or less.",
    )


def _check_length(rows: pd.DataFrame, model: str, covariates: pd.DataFrame, errors: str) -> None:
    parameters = len(CURVES[model].names) + len(covariates.columns)
    if errors != "independent":
        parameters += 1
    needed = parameters + 2
    require(len(rows) >= needed, f"This fit needs at least {needed} rows; there are {len(rows)}.")
    require(
        len(rows) <= _MOST_ROWS,
        f"This fit takes at most {_MOST_ROWS:,} rows. Choose one stock with --where.",
    )


def _centred_covariates(rows: pd.DataFrame, covariates: pd.DataFrame) -> Floats:
    """Each covariate less its mean, if its effect can be told from the stock's and the others'."""
    causes = np.column_stack([rows["stock"], covariates]).astype(float)
    for name, values in zip(["stock", *covariates], causes.T, strict=True):
        require(
            np.ptp(values) > 0, f"Every row has the same {name}, so its effect cannot be fitted."
        )
    centred = causes - causes.mean(axis=0)
    require(
        np.linalg.matrix_rank(centred / centred.std(axis=0), 1e-8) == centred.shape[1],
        "A covariate repeats the stock or the other covariates. Drop it.",
    )
    return centred[:, 1:]
