"""Catchability, loss and the effort response from a creel survey.

A survey is indexed by day. It has `angler_hours`, and `stocked_NAME` and `catch_NAME` for each species.
A day that is absent, or whose hours or catch are NaN, was not surveyed.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from oepcore._errors import require, require_choice
from oepcore._html import INTERVAL, paragraphs, table_html
from oepcore._types import Floats, Seed
from oepcore.models.trout._calendar import Calendar
from oepcore.models.trout._census import fit_census
from oepcore.models.trout._counts import Counts, Fit, counts_of
from oepcore.models.trout._gaps import fit_by_filter
from oepcore.models.trout._scenario import Scenario
from oepcore.models.trout._simulate import simulate

# A survey tells a loss when its 95% interval is no wider than this, or than the loss itself,
_WIDEST_LOSS = 0.03
# the ends of the interval for catchability are within this factor of each other,
_WIDEST_CATCHABILITY = 2.0
# and this many of the species were counted. A handful can fit closely by luck.
_FEWEST_FISH = 30
_COLUMNS = ["estimate", "low", "high"]


@dataclass(frozen=True, eq=False)
class CreelEstimate:
    """Estimates with 95% intervals (`low`, `high`), and the stock that they imply on each day.

    Attributes
    ----------
    catchability : by species, in shares of the stock an angler-hour.
    effort : `hours` and `per_fish`, in angler-hours on an ordinary weekday.
    effort_sd, r_squared : the scatter of such a day's hours about that line, and the share explained.
    stock : fish at the start of each day.
    loss : only with `estimate_loss`. By species, in shares of the stock a day. `separable` says
        whether the survey tells it from catchability. `used` is the estimate if so, and otherwise
        the assumed loss.
    notes : a sentence for each loss that the survey cannot tell.
    """

    catchability: pd.DataFrame
    effort: pd.DataFrame
    effort_sd: float
    r_squared: float
    stock: pd.DataFrame = field(repr=False)
    loss: pd.DataFrame | None = None
    notes: tuple[str, ...] = ()

    def apply_to(self, scenario: Scenario) -> Scenario:
        """Put the estimates into a scenario.

        Parameters
        ----------
        scenario : it must have every species of the survey.

        Returns
        -------
        A copy with the estimated effort and catchabilities, and the losses used if they were
        estimated. Catchability keeps its relative spread from day to day.
        """
        species = {name: dict(each) for name, each in scenario.species.items()}
        in_any_case = {name.casefold(): fields for name, fields in species.items()}
        for name, q in self.catchability["estimate"].items():
            require_choice(str(name).casefold(), in_any_case, "species in the survey")
            fields = in_any_case[str(name).casefold()]
            old = fields["catchability"]
            old_sd = old.sd + old.width / 12**0.5  # one of the two is 0
            fields["catchability"] = {"mean": q, "sd": old_sd * q / old.centre if old.centre else 0}
            if self.loss is not None:
                fields["loss"] = self.loss.loc[name, "used"]
        effort = {**self.effort["estimate"].clip(lower=0), "sd": self.effort_sd}
        return scenario.replace(species=species, effort=effort)

    def _repr_html_(self) -> str:
        parts = [
            self.catchability.rename(index="Catchability of {} (share an angler-hour)".format),
            self.effort.set_axis(["Angler-hours a day with no fish", "More for each fish"]),
        ]
        if self.loss is not None:
            parts.append(self.loss[_COLUMNS].rename(index="Loss of {} (share a day)".format))
        return table_html(pd.concat(parts), INTERVAL) + paragraphs(*self.notes)


def estimate(
    survey: pd.DataFrame,
    *,
    loss: float | Mapping[str, float] = 0.0,
    estimate_loss: bool = False,
    calendar: Calendar | None = None,
) -> CreelEstimate:
    """Catchability, the effort response and, if asked, the daily loss, from a creel survey.

    q = Σ catch / Σ (hours × stock) for each species, and hours are regressed on the whole stock.
    The stock is what was planted, less the catch and the loss; an unrecognised loss makes q too low.
    With every day surveyed and the loss given, the intervals are sandwich (HC3) ones. Otherwise the
    stock is uncertain too: a Kalman filter follows it, and the estimates maximise its likelihood.

    Parameters
    ----------
    survey : as from `read_creel` or `simulate_survey`.
    loss : the share of the stock lost each day to anything but anglers, for all or by species.
    estimate_loss : estimate each species' loss. The jump in catch rate at a plant gives q, and a
        faster fall than the catch explains gives the loss. Where the survey cannot tell the two
        apart, `loss` is kept and the result's `notes` say so.
    calendar : the busy days of the surveyed season, with the survey's day 1 as its opening.

    Returns
    -------
    The estimates, with 95% intervals.

    Examples
    --------
    >>> import pandas as pd
    >>> survey = pd.DataFrame(index=range(1, 7), data={
    ...     "angler_hours": [100, 90, 95, 70, 75, 60],
    ...     "stocked_brook": [1000, 0, 0, 0, 0, 0],
    ...     "catch_brook": [104, 78, 80, 49, 53, 37],
    ... })
    >>> estimate(survey).catchability.loc["brook"].round(4).tolist()
    [0.001, 0.0009, 0.0011]
    """
    names = [column.removeprefix("catch_") for column in survey if column.startswith("catch_")]
    require(
        names and all(f"stocked_{name}" in survey for name in names),
        "Give catch_NAME and stocked_NAME for each species.",
    )
    days = survey.reindex(range(int(survey.index.min()), int(survey.index.max()) + 1))
    counts = counts_of(days, names, calendar)
    if isinstance(loss, Mapping):
        assumed = np.array([loss.get(name, 0.0) for name in names], float)
    else:
        assumed = np.full(len(names), loss, float)
    require(
        np.all((assumed >= 0) & (assumed < 1)),
        "A loss is a share of the stock a day, from 0 to below 1, such as 0.03.",
    )
    if estimate_loss:
        fit, losses = _fit_with_loss(counts, assumed, names)
        vague = losses[~losses["separable"]]
        notes = tuple(_cannot_tell(name, row) for name, row in vague.iterrows())
    else:
        fit = _fit(counts, assumed, is_unknown=np.zeros(len(names), bool))
        losses = None
        notes = ()

    hours = (counts.hours / counts.crowds)[counts.seen]
    base, per_fish = fit.line[:, 0]
    residuals = hours - base - per_fish * fit.stock.sum(axis=1)[counts.seen]
    return CreelEstimate(
        catchability=pd.DataFrame(fit.catchability, pd.Index(names, name="species"), _COLUMNS),
        effort=pd.DataFrame(fit.line, pd.Index(["hours", "per_fish"], name="term"), _COLUMNS),
        effort_sd=float(residuals.std(ddof=2)),
        r_squared=float(1 - residuals.var() / hours.var()) if hours.var() else 0.0,
        stock=pd.DataFrame(fit.stock, days.index, names),
        loss=losses,
        notes=notes,
    )


def _fit(counts: Counts, loss: Floats, is_unknown: NDArray[np.bool_]) -> Fit:
    if counts.seen.all() and not is_unknown.any():
        return fit_census(counts, loss)
    return fit_by_filter(counts, loss, is_unknown)


def _fit_with_loss(counts: Counts, assumed: Floats, names: list[str]) -> tuple[Fit, pd.DataFrame]:
    """Estimate every loss, then fit again with the assumed loss in place of any that is vague."""
    fit = _fit(counts, assumed, is_unknown=np.ones(len(names), bool))
    losses = pd.DataFrame(fit.loss, pd.Index(names, name="species"), _COLUMNS)
    _, lowest_q, highest_q = fit.catchability.T
    is_narrow = losses["high"] - losses["low"] <= np.maximum(_WIDEST_LOSS, losses["estimate"])
    separable = is_narrow.to_numpy() & (highest_q <= _WIDEST_CATCHABILITY * lowest_q)
    separable &= np.nansum(counts.catch, axis=0) >= _FEWEST_FISH
    if not separable.all():
        fit = _fit(counts, assumed, is_unknown=separable)
        losses.loc[separable] = fit.loss[separable]
    return fit, losses.assign(separable=separable, used=fit.loss[:, 0])


def _cannot_tell(name: object, loss: pd.Series) -> str:
    return (
        f"The survey cannot tell the loss of {name} from its catchability: it gives only a rough "
        f"{loss['low']:.3f} to {loss['high']:.3f} a day. The assumed {loss['used']:g} is kept, and "
        "the interval for catchability holds only if that is right. To settle it, survey the first "
        "days after several plants and the last days before the next."
    )


def simulate_survey(scenario: Scenario, *, seed: Seed, coverage: float = 1.0) -> pd.DataFrame:
    """A simulated creel survey of one season, in whole fish.

    Parameters
    ----------
    scenario : the water, which is stocked by its own rule.
    seed : fixes the season and the days surveyed.
    coverage : the chance that a day is surveyed.

    Returns
    -------
    A row a day, for `estimate`. Hours and catches are NaN on days not surveyed.
    """
    require(0 <= coverage <= 1, f"coverage is a chance from 0 to 1, such as 0.6, not {coverage}.")
    rng = np.random.default_rng(seed)
    daily = simulate(scenario, seed=rng).daily
    wide = daily.pivot(index="day", columns="species", values=["stocked", "catch"])
    so_far = wide.cumsum().round()  # rounding the running totals keeps the stock true
    survey = so_far - so_far.shift(fill_value=0)
    survey.columns = [f"{kind}_{name}" for kind, name in survey.columns]
    survey.insert(0, "angler_hours", daily.groupby("day")["angler_hours"].first().round(1))
    is_missed = rng.random(len(survey)) >= coverage
    counted = ["angler_hours", *(f"catch_{name}" for name in scenario.species)]
    survey.loc[is_missed, counted] = np.nan
    return survey
