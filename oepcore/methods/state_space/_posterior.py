"""A state-space fit's draws, and what follows from them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._html import INTERVAL, table_html
from oepcore._numerics import tails
from oepcore.methods import goals, recruitment
from oepcore.methods.recruitment import CURVES
from oepcore.methods.state_space import _sampler
from oepcore.methods.state_space._priors import Priors
from oepcore.methods.state_space._sampler import Diagnostics
from oepcore.methods.state_space._setup import CurveSetup, States

_ROUGH_COUNTS = 0.2  # the CV of an escapement, after the fit
_EDGE = 0.02  # of a uniform prior's range
_CROWDED_EDGE = 0.04  # the share of draws in that edge which shows that the prior holds them back
_QUANTITIES = {
    "sigma": "σ, the SD of the shocks to ln R",
    "phi": "φ, the residuals' lag-1 correlation",
    "drift_sd": "SD of the yearly step in ln a",
    "s_msy": "Spawners at MSY",
    "u_msy": "Harvest rate at MSY",
    "s_gen": "Spawners that rebuild in one generation",
}


@dataclass(frozen=True, eq=False)
class Posterior:
    """The result of `state_space.fit`. Single numbers are posterior medians.

    Attributes
    ----------
    counts : the table that was fitted.
    draws : a row for each draw of `a`, `b`, each covariate's effect, `sigma`, and `phi` or
        `drift_sd`. With AR(1) errors, `sigma` is the SD of each year's fresh shock.
    states : the same draws of the true `spawners`, `recruits` and `harvests`.
    """

    counts: pd.DataFrame
    draws: pd.DataFrame
    states: States
    _setup: CurveSetup
    _diverged: np.ndarray

    @property
    def model(self) -> str:
        """The name of the curve."""
        return self._setup.model

    @property
    def errors(self) -> str:
        """The kind of residuals."""
        return self._setup.errors

    @property
    def priors(self) -> Priors:
        """The priors that were used."""
        return self._setup.priors

    @property
    def covariates(self) -> pd.DataFrame:
        """The covariates of each brood, with their means in any gaps."""
        return self._setup.covariates.fillna(self._setup.covariates.mean())

    @property
    def n(self) -> int:
        """The number of broods that the curve is fitted to."""
        return self.states.recruits.shape[1]

    @property
    def parameters(self) -> dict[str, float]:
        """Every parameter but sigma."""
        return self.draws.drop(columns="sigma").median().to_dict()

    @property
    def sigma(self) -> float:
        """The SD of the shocks to ln R."""
        return float(self.draws["sigma"].median())

    @property
    def equation(self) -> str:
        """The curve, with its parameters written in."""
        shown = {name: f"{self.parameters[name]:.6g}" for name in ("a", "b")}
        return "R = " + CURVES[self.model].equation.format(**shown)

    @property
    def rows(self) -> pd.DataFrame:
        """The brood table that the model rebuilds: `year`, `stock` and `recruits`."""
        recruits = self.states.recruits.median()
        stock = self.states.spawners[recruits.index].median()
        table = pd.DataFrame({"stock": stock, "recruits": recruits})
        return table.rename_axis("year").reset_index()

    @cached_property
    def residuals(self) -> pd.DataFrame:
        """ln R less the curve and the covariates' effects, by draw and brood."""
        recruits = self.states.recruits
        curves = {name: self.draws[[name]].to_numpy() for name in ("a", "b")}
        expected = recruitment.recruits(self.model, curves, self.states.spawners[recruits.columns])
        effects = self.draws.filter(regex="^effect of ").to_numpy()
        anomalies = (self.covariates - self.covariates.mean()).to_numpy(float)
        return np.log(recruits / expected) - effects @ anomalies.T

    @cached_property
    def diagnostics(self) -> Diagnostics:
        """Whether the chains have converged."""
        watched = pd.concat([self.draws, self.states.spawners, self.states.recruits], axis=1)
        mixing = _sampler.mixing(watched.set_axis(range(watched.shape[1]), axis=1))
        return Diagnostics(
            r_hat=float(mixing["r_hat"].max(skipna=False)),
            effective_draws=float(mixing["effective_draws"].min(skipna=False)),
            divergences=int(self._diverged.sum()),
            draws=len(self.draws),
        )

    def require_converged(self) -> None:
        """Raise `InputError` unless the draws pass the tests of convergence."""
        require(
            self.diagnostics.converged,
            f"The {self.model} fit has not converged, so it gives no advice: "
            f"{'; '.join(self.diagnostics.faults)}. Ask for more --draws. If that fails, the table "
            "says too little for this model: try --errors independent, or a narrower --prior.",
        )

    def curves(self, bias_correct: bool = False) -> pd.DataFrame:
        """A row for each draw of `a` and `b`.

        Parameters
        ----------
        bias_correct : whether to give mean recruits and not median, by multiplying them by
            exp(σ² / (2 (1 − φ²))).
        """
        variance = self.draws["sigma"] ** 2 / (1 - self.draws.get("phi", 0) ** 2)
        a = self.draws["a"] * np.exp(variance / 2) if bias_correct else self.draws["a"]
        return pd.DataFrame({"a": a, "b": self.draws["b"]})

    def reference_points(self, bias_correct: bool = False) -> dict[str, float]:
        """The medians of `s_msy`, `u_msy` and `s_gen`. See `recruitment.reference_points`.

        Parameters
        ----------
        bias_correct : whether to use the curve of mean recruits and not median, as in `curves`.
        """
        points = self._corrected_points if bias_correct else self._points
        return points.median().to_dict()

    def percentile_goal(self) -> goals.PercentileGoal:
        """The percentile approach, on the estimates of the escapements and of their error."""
        spawners = self.states.spawners
        rate = float(self._rates.mean())
        cv = float((spawners.std() / spawners.mean()).median())
        stated = self.counts.filter(["escapement_cv", "stock_cv"]).median().max()
        return goals.percentile_goal(spawners.median(), cv=np.fmax(cv, stated), harvest_rate=rate)

    def to_df(self, level: float = 0.95) -> pd.DataFrame:
        """Each quantity's median, its central interval, its R-hat and its effective draws.

        Parameters
        ----------
        level : the share of the draws that lies between `low` and `high`.
        """
        table = _summary(self._quantities, level).join(_sampler.mixing(self._quantities))
        return table.rename_axis("quantity")

    def by_year(self, level: float = 0.95) -> pd.DataFrame:
        """The median and interval of each true series, under headers such as ("run", "low").

        Parameters
        ----------
        level : the share of the draws that lies between `low` and `high`.
        """
        parts = {name: _summary(draws, level) for name, draws in self._series.items()}
        return pd.concat(parts, axis=1).sort_index().rename_axis("year")

    def against_counts(self, level: float = 0.95) -> pd.DataFrame:
        """Each series' `count` beside the model's `estimate`, `low` and `high`, by series and year.

        Parameters
        ----------
        level : the share of the draws that lies between `low` and `high`.
        """
        spawners = self.states.spawners
        if "year" in self.counts:
            counts = self.counts.set_index("year")
        else:
            counts = self.counts.set_axis(spawners.columns)
        true = self._series | {"escapement": spawners, "stock": spawners}
        for name, scales in self._quantities.filter(regex="^scale of ").items():
            true[name.removeprefix("scale of ")] = spawners.mul(scales, axis=0)
        tables = {
            name: _summary(true[name], level).assign(count=counts[name])
            for name in counts
            if name in true and f"{name}_cv" in counts
        }
        return pd.concat(tables, names=["series", "year"])

    def to_arviz(self) -> Any:
        """The draws as ArviZ's `InferenceData`. Its `to_netcdf(path)` saves them."""
        shape = self._diverged.shape
        variables = {}
        for name, column in self._quantities.items():
            plain = str(name).replace("/", " per ")  # NetCDF keeps the slash for itself
            variables[plain] = column.to_numpy().reshape(shape)
        for name, draws in self._series.items():
            variables[name] = draws.to_numpy().reshape(*shape, -1)
        return _sampler.arviz().from_dict(
            posterior=variables,
            sample_stats={"diverging": self._diverged},
            coords={"year": self.states.spawners.columns, "brood": self.states.recruits.columns},
            dims={name: ["brood" if name == "recruits" else "year"] for name in self._series},
            posterior_attrs={"format_version": 1, "model": self.model, "errors": self.errors},
        )

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """What these data cannot tell, in sentences."""
        notes = []
        if not self.diagnostics.converged:
            notes.append(f"The fit has not converged: {'; '.join(self.diagnostics.faults)}.")
        return (*notes, *self._notes_on_priors(), *self._notes_on_counts())

    def __repr__(self) -> str:
        return f"Posterior({self.equation}; {self.diagnostics})"

    def _repr_html_(self) -> str:
        corrected = {
            f"{name}_corrected": f"{words}, for mean recruits"
            for name, words in _QUANTITIES.items()
        }
        headers = INTERVAL | {"r_hat": "R-hat", "effective_draws": "Effective draws"}
        table = self.to_df().round({"effective_draws": 0}).rename(index=_QUANTITIES | corrected)
        return table_html(table, headers, note=" ".join([f"{self.equation}.", *self.notes]))

    def _notes_on_priors(self) -> Iterator[str]:
        low, high = self.priors.log_alpha
        place = (np.log(self.draws["a"]) - low) / (high - low)
        if (place < _EDGE).mean() > _CROWDED_EDGE:
            yield (
                f"The prior holds ln a above {low:g}, and the data would let it be lower. The stock "
                "may be less productive than it looks here: try --prior log_alpha=-2:4."
            )
        if (place > 1 - _EDGE).mean() > _CROWDED_EDGE:
            yield f"The prior holds ln a below {high:g}, and the data would let it be higher."
        largest_escapement = self.states.spawners.median().max()
        beyond = (self._corrected_points["s_msy"] > largest_escapement).mean()
        if beyond > 0.1:
            yield (
                f"There is a chance of {beyond:.0%} that S_MSY is larger than any escapement seen, "
                "where it rests on the curve's form and the prior."
            )

    def _notes_on_counts(self) -> Iterator[str]:
        spawners = self.states.spawners.median()
        if self.states.harvests is not None:
            error = (self.states.spawners.std() / spawners).median()
            if self.priors.harvest_rates == "uniform" and error > _ROUGH_COUNTS:
                yield (
                    "The escapements are rough, and then a flat prior on each year's harvest rate leaves "
                    "much of the bias of least squares. Compare --prior harvest_rates=learned."
                )
            warning = goals.steady_fishing(self._rates)
            if warning:
                yield warning
        if self.n < 15:
            yield f"With only {self.n} broods, the priors have much to say."
        contrast = spawners.max() / spawners.min()
        if contrast < 3:
            yield (
                f"The escapements differ only {contrast:.1f}-fold, so they show little of the curve, "
                "and the priors have much to say."
            )

    @cached_property
    def _points(self) -> pd.DataFrame:
        return self._points_of(self.curves())

    @cached_property
    def _corrected_points(self) -> pd.DataFrame:
        return self._points_of(self.curves(bias_correct=True))

    def _points_of(self, curves: pd.DataFrame) -> pd.DataFrame:
        return pd.DataFrame(recruitment.reference_points(self.model, curves, self._setup.unit))

    @cached_property
    def _quantities(self) -> pd.DataFrame:
        corrected = self._corrected_points.add_suffix("_corrected")
        return pd.concat([self.draws, self._points, corrected, self.states.others], axis=1)

    @property
    def _rates(self) -> pd.Series:
        """Each year's harvest rate. A brood table shows only their mean: what did not spawn."""
        if self.states.harvests is None:
            return pd.Series([1 - self.rows["stock"].mean() / self.rows["recruits"].mean()])
        return (self.states.harvests / self._series["run"]).median()

    @property
    def _series(self) -> dict[str, pd.DataFrame]:
        series = {"spawners": self.states.spawners}
        if self.states.harvests is not None:
            series["harvest"] = self.states.harvests
            series["run"] = self.states.spawners + self.states.harvests
        return series | {"recruits": self.states.recruits}


def _summary(draws: pd.DataFrame, level: float) -> pd.DataFrame:
    ends = draws.quantile([0.5, *tails(level)])
    return ends.set_axis(["estimate", "low", "high"]).T
