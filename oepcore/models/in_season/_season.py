"""A fishing season, and the manager's weekly decision."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from pydantic import Field, model_validator
from scipy import special

from oepcore._errors import require
from oepcore._html import INTERVAL, facts_html, table_html
from oepcore._schema import Buildable
from oepcore._types import Floats
from oepcore.models.in_season import _week
from oepcore.models.in_season._run import Run
from oepcore.models.in_season._week import PINK, SOCKEYE, SPECIES

Target = float | Callable[..., Any]
_HEADERS = INTERVAL | {
    "estimate": "Estimated run",
    "weight": "Weight on the forecast",
    "target": "Target harvest rate",
}


class _Estimate(NamedTuple):
    """A row of `Decision.runs`."""

    estimate: float
    low: float
    high: float
    weight: float
    target: float


@dataclass(frozen=True, eq=False)
class Decision:
    """One week's opening, and the reasons for it.

    Attributes
    ----------
    runs : by species, the `estimate` of the run with its 95% interval (`low`, `high`), the `weight` on
        the preseason forecast, and the season's `target` harvest rate.
    managed_for : "sockeye" or "pink".
    rate : the share of this week's fish that should be caught.
    effort : the boats expected on an open day.
    days : the days to open.
    """

    runs: pd.DataFrame
    managed_for: str
    rate: float
    effort: float
    days: float

    def _repr_html_(self) -> str:
        week = {
            "Days to open": self.days,
            "Managed for": self.managed_for,
            "Harvest rate wanted this week": self.rate,
            "Boats expected": self.effort,
        }
        return facts_html(week) + table_html(self.runs, _HEADERS)


class Season(Buildable):
    """The controller's settings. Days are days of the year; runs and catches are in `unit` fish.

    Attributes
    ----------
    sockeye, pink : the timing of each run, and the variance of its forecast.
    first_day : the start of the first week.
    switch_day : weeks that start on or after it are managed for pink.
    licences, half_cpue : the most boats out, and the expected fish per boat-day that brings out half.
    effort_steepness : k, where the odds that a boat goes out are (expected / half_cpue)^k.
    habit : each week's weight on last year's catch per effort, against last week's. Its length sets
        the number of weeks.
    effort_cv, catchability_cv : the scatter from week to week, in simulations.
    catchability : the instantaneous mortality that one boat-day puts on the week's fish.
    most_days : the longest opening in a week.
    day_step : openings are rounded to a multiple of this many days; 0 leaves them unrounded.
    unit : the number of fish that counts as 1 in runs and catches.
    """

    sockeye: Run
    pink: Run
    first_day: float
    switch_day: float
    licences: float = Field(gt=0)
    half_cpue: float = Field(gt=0)
    habit: tuple[float, ...] = Field(min_length=1, max_length=52)
    catchability: float = Field(gt=0)
    effort_cv: float = Field(0, ge=0)
    catchability_cv: float = Field(0, ge=0)
    most_days: float = Field(6, gt=0, le=7)
    day_step: float = Field(0.5, ge=0)
    unit: float = Field(1e6, gt=0)
    effort_steepness: float = Field(2.0, gt=0, le=10)

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(
            min(self.habit) >= 0 and max(self.habit) <= 1, "Each habit is a weight from 0 to 1."
        )
        return self

    @classmethod
    def from_inputs(cls, inputs: Any) -> Self:
        """The study's season, with the first of its numbers of licences.

        Parameters
        ----------
        inputs : as from `load_inputs("iiasa1975", "in_season")`.
        """
        runs = {}
        for name, variance in inputs["forecast_variance"].items():
            doubts = {"shift_sd": inputs["shift_sd"], "forecast_variance": variance}
            runs[name] = inputs[f"{name}_timing"] | doubts
        fleet = inputs["fleet"] | {"licences": inputs["licences"][0]}
        if "effort_steepness" in list(inputs):  # a file of format 1 has none
            fleet["effort_steepness"] = inputs["effort_steepness"]
        return cls.from_dict(runs | inputs["rules"] | fleet)

    @property
    def runs(self) -> tuple[Run, Run]:
        """The sockeye run and the pink run."""
        return self.sockeye, self.pink

    @property
    def week_starts(self) -> Floats:
        """The day of the year on which each week starts."""
        return self.first_day + 7.0 * np.arange(len(self.habit))

    def weekly_shares(self, run: Run) -> Floats:
        """The share of a run that arrives in each week. The first and last weeks take in its tails.

        Parameters
        ----------
        run : the season's `sockeye` or `pink`.

        Returns
        -------
        A row for each equally likely year, and a column a week.
        """
        return np.diff(run.arrived(self.week_starts[1:]), prepend=0, append=1)

    def boats(self, expected_cpue: float) -> float:
        """The effort response: boats out on an open day.

        Parameters
        ----------
        expected_cpue : the fish a boat-day that the fishers expect.
        """
        return self._boats(habit=0.0, last_year=0.0, last_week=expected_cpue)

    def decide(
        self,
        day: float,
        *,
        forecast: Sequence[float],
        catch: Sequence[float],
        escapement: Sequence[float],
        targets: Sequence[Target],
        cpue: float,
        last_years_cpue: float | None = None,
    ) -> Decision:
        """How many days to open this week. Each pair is (sockeye, pink).

        Parameters
        ----------
        day : the day of the year on which the week starts.
        forecast : the pair of preseason forecasts, in `unit` fish.
        catch, escapement : the pairs of totals to date, in `unit` fish.
        targets : a pair, each the season's harvest rate or a rule that gives it from the run.
        cpue : last week's fish a boat-day.
        last_years_cpue : the same for this week of last year. Left out, it is taken to be `cpue`.

        Returns
        -------
        The days to open, with the estimates of the runs and of the effort.

        Examples
        --------
        >>> from oepcore.inputs import load_inputs
        >>> season = Season.from_inputs(load_inputs("iiasa1975", "in_season"))
        >>> so_far = {"catch": [0.1, 0], "escapement": [0.2, 0]}
        >>> week = season.decide(190, forecast=[1.8, 2.0], targets=[0.5, 0.4], cpue=120, **so_far)
        >>> week.managed_for, week.days
        ('sockeye', 3.5)
        """
        for name, pair in {"forecast": forecast, "catch": catch, "escapement": escapement}.items():
            is_valid = np.shape(pair) == (2,) and np.isfinite(pair).all() and min(pair) >= 0
            require(is_valid, f"{name}: give two numbers of 0 or more, for sockeye and pink.")
        if last_years_cpue is None:
            last_years_cpue = cpue
        require(cpue >= 0 and last_years_cpue >= 0, "Catch per effort must be 0 or more.")
        last_day = self.week_starts[-1] + 6
        require(
            self.first_day <= day <= last_day,
            f"The season runs from day {self.first_day:g} to {last_day:g}.",
        )
        require(len(targets) == 2, "Give two targets, for sockeye and pink.")

        runs = [
            self._estimate(run, day, forecast[i], catch[i] + escapement[i], targets[i])
            for i, run in enumerate(self.runs)
        ]
        managed = PINK if day >= self.switch_day else SOCKEYE
        rate = _week.weekly_rate(
            wanted=runs[managed].target,
            later=runs[PINK].target,
            caught=float(catch[managed]),
            run=runs[managed].estimate,
            arrived=self._arrived(self.runs[managed], day),
            until=1.0 if managed == PINK else self._switch_share(),
        )
        habit = float(np.interp(day, self.week_starts, self.habit))
        boats = self._boats(habit, float(last_years_cpue), float(cpue))
        days = _week.days_open(rate, self.catchability * boats, self.most_days, self.day_step)
        table = pd.DataFrame(runs, pd.Index(SPECIES, name="species"))
        return Decision(table, SPECIES[managed], rate, boats, days)

    def _arrived(self, run: Run, day: float) -> float:
        """The mean share of a run by this day. The first week takes in its early tail."""
        return float(run.arrived(day).mean()) if day > self.first_day else 0.0

    def _estimate(
        self, run: Run, day: float, forecast: float, count: float, target: Target
    ) -> _Estimate:
        arrived = self._arrived(run, day)
        size, variance, weight = _week.blend(
            float(forecast), run.forecast_variance, float(count), arrived, run.factor(day).item()
        )
        reach = special.ndtri(0.975) * np.sqrt(variance)
        low = max(size - reach, float(count))
        return _Estimate(size, low, size + reach, weight, rates_of(target, size).item())

    def _boats(self, habit: float, last_year: float, last_week: float) -> float:
        return _week.effort(
            self.licences, self.half_cpue, self.effort_steepness, habit, last_year, last_week
        )

    def _switch_share(self) -> float:
        """The share of the sockeye that come before the first week that is managed for pink."""
        pink_weeks = self.week_starts[self.week_starts >= self.switch_day]
        return float(self.sockeye.arrived(pink_weeks[0]).mean()) if len(pink_weeks) else 1.0


def rates_of(target: Target, runs: ArrayLike) -> Floats:
    """The harvest rate that a target asks of each run."""
    runs = np.atleast_1d(np.asarray(runs, dtype=float))
    rates = (
        np.asarray(target(runs), dtype=float) if callable(target) else np.full_like(runs, target)
    )
    require(np.all((rates >= 0) & (rates <= 1)), "A target is a harvest rate from 0 to 1.")
    return rates
