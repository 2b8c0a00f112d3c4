"""A fishing season, and the manager's weekly decision."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from pydantic import Field, model_validator
from scipy import special

from oepcore._errors import require
from oepcore._schema import Buildable, Section
from oepcore._types import Floats
from oepcore.models.in_season import _week

SPECIES = ("sockeye", "pink")
Target = float | Callable[..., Any]
_SHIFTS = special.ndtri((np.arange(201) + 0.5) / 201)


class Run(Section):
    """One species' timing, and how well its size is forecast.

    The timing is a normal curve (`day`, `sd`) that comes early or late by `shift_sd` days; `sd` is that of
    the mean curve. Or give `patterns`: for each past year, the share arrived by each of `pattern_days`.
    """

    forecast_variance: float = Field(ge=0)
    day: float = 0
    sd: float = Field(0, ge=0)
    shift_sd: float = Field(0, ge=0)
    pattern_days: tuple[float, ...] = ()
    patterns: tuple[tuple[float, ...], ...] = ()

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(
            self.patterns or self.sd > self.shift_sd,
            "Give day and an sd above shift_sd, or patterns.",
        )
        require(np.all(np.diff(self.pattern_days) > 0), "pattern_days must increase.")
        for pattern in self.patterns:
            require(
                len(pattern) == len(self.pattern_days) > 1
                and np.all(np.diff([0, *pattern, 1]) >= 0),
                "Each pattern needs a share for each of pattern_days, rising from 0 to 1.",
            )
        return self

    def arrived(self, days: ArrayLike) -> Floats:
        """The share of the run by each day: a row for each equally likely year."""
        days = np.atleast_1d(np.asarray(days, dtype=float))
        if self.patterns:
            return np.array([np.interp(days, self.pattern_days, each) for each in self.patterns])
        within = np.sqrt(self.sd**2 - self.shift_sd**2)
        return special.ndtr((days - self.day - self.shift_sd * _SHIFTS[:, None]) / within)

    def factor(self, days: ArrayLike) -> Floats:
        """Eq. 2: times the count so far, squared, this is the variance of the in-season estimate."""
        shares = self.arrived(days)
        mean = np.maximum(shares.mean(axis=0), 1e-12)
        relative = shares.var(axis=0) / mean**2
        return relative * (1 + 2 * relative) / mean**2


@dataclass(frozen=True, eq=False)
class Decision:
    """`runs` has each species' estimate, 95% interval, weight on the forecast and target rate."""

    runs: pd.DataFrame
    managed_for: str
    rate: float
    effort: float
    days: float


class Season(Buildable):
    """The controller's settings. Days are days of the year; runs and catches are in `unit` fish.

    Attributes
    ----------
    switch_day : weeks that start on or after it are managed for pink.
    licences, half_cpue : the most boats out, and the expected fish per boat-day that brings out half.
    effort_steepness : k, where the odds that a boat goes out are (expected / half_cpue)^k.
    habit : each week's weight on last year's catch per effort, against last week's. Its length sets
        the number of weeks.
    effort_cv, catchability_cv : the scatter from week to week, in simulations.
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
        """From `params/iiasa1975/in_season.yaml`, with the first of its numbers of licences."""
        timing = {
            name: inputs[f"{name}_timing"]
            | {"shift_sd": inputs["shift_sd"], "forecast_variance": variance}
            for name, variance in inputs["forecast_variance"].items()
        }
        fleet = inputs["fleet"] | {"licences": inputs["licences"][0]}
        if "effort_steepness" in list(inputs):  # a file of format 1 has none
            fleet["effort_steepness"] = inputs["effort_steepness"]
        return cls.from_dict(timing | inputs["rules"] | fleet)

    @property
    def runs(self) -> tuple[Run, Run]:
        return self.sockeye, self.pink

    @property
    def week_starts(self) -> Floats:
        return self.first_day + 7.0 * np.arange(len(self.habit))

    def weekly_shares(self, run: Run) -> Floats:
        """Years × weeks. The first and last weeks take in the tails of the run."""
        return np.diff(run.arrived(self.week_starts[1:]), prepend=0, append=1)

    def boats(self, expected_cpue: float) -> float:
        """The effort response: boats out on an open day."""
        return self._boats(0.0, 0.0, expected_cpue)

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
        """How many days to open in the week that starts on `day`. Pairs are (sockeye, pink).

        `catch` and `escapement` are to date. A target is the season's harvest rate, or a rule that gives it
        from the run. `cpue` is last week's fish per boat-day; `last_years_cpue` is for this week.
        """
        pairs = {"forecast": forecast, "catch": catch, "escapement": escapement}
        for name, pair in pairs.items():
            valid = np.shape(pair) == (2,) and np.isfinite(pair).all() and min(pair) >= 0
            require(valid, f"{name}: give two numbers of 0 or more, for sockeye and pink.")
        habitual = cpue if last_years_cpue is None else last_years_cpue
        require(cpue >= 0 and habitual >= 0, "Catch per effort must be 0 or more.")
        last = self.week_starts[-1] + 6
        require(
            self.first_day <= day <= last,
            f"The season runs from day {self.first_day:g} to {last:g}.",
        )
        require(len(targets) == 2, "Give two targets, for sockeye and pink.")
        arrived = [run.arrived(day).mean() * (day > self.first_day) for run in self.runs]
        rows = []
        for i, run in enumerate(self.runs):
            count = float(catch[i] + escapement[i])
            size, variance, weight = _week.blend(
                float(forecast[i]), run.forecast_variance, count, arrived[i], run.factor(day)[0]
            )
            reach = special.ndtri(0.975) * np.sqrt(variance)
            rows.append(
                (
                    size,
                    max(size - reach, count),
                    size + reach,
                    weight,
                    rates_of(targets[i], size)[0],
                )
            )
        runs = pd.DataFrame(
            rows, pd.Index(SPECIES, name="species"), ["estimate", "low", "high", "weight", "target"]
        )
        i = int(day >= self.switch_day)
        until = 1.0 if i else self._switch_share()
        rate = _week.weekly_rate(
            rows[i][4], rows[1][4], float(catch[i]), rows[i][0], arrived[i], until
        )
        habit = float(np.interp(day, self.week_starts, self.habit))
        boats = self._boats(habit, float(habitual), float(cpue))
        days = _week.days_open(rate, self.catchability * boats, self.most_days, self.day_step)
        return Decision(runs, SPECIES[i], rate, boats, days)

    def _boats(self, habit: float, last_year: float, last_week: float) -> float:
        return _week.effort(
            self.licences, self.half_cpue, self.effort_steepness, habit, last_year, last_week
        )

    def _switch_share(self) -> float:
        pink_weeks = self.week_starts[self.week_starts >= self.switch_day]
        return float(self.sockeye.arrived(pink_weeks[0]).mean()) if len(pink_weeks) else 1.0

    def _control(self, targets: Sequence[Target], largest: Sequence[float]) -> _week.Control:
        require(len(targets) == 2, "Give two targets, for sockeye and pink.")
        starts, stocks = self.week_starts, np.outer(largest, np.linspace(0, 1, 2001))
        tables = [_timing_table(run, tuple(starts)) for run in self.runs]
        arrived = np.array([shares for shares, _ in tables])
        arrived[:, 0] = 0
        return _week.Control(
            arrived,
            np.array([factor for _, factor in tables]),
            np.array(self.habit),
            np.array([run.forecast_variance for run in self.runs]),
            int((starts < self.switch_day).sum()),
            self._switch_share(),
            self.licences,
            self.half_cpue / self.unit,
            float(self.effort_steepness),
            self.catchability,
            float(self.most_days),
            float(self.day_step),
            stocks,
            np.array(
                [rates_of(target, levels) for target, levels in zip(targets, stocks, strict=True)]
            ),
        )


@lru_cache(maxsize=8)
def _timing_table(run: Run, days: tuple[float, ...]) -> tuple[Floats, Floats]:
    """The mean share arrived and eq. 2's factor, which every policy tried on a season shares."""
    return run.arrived(days).mean(axis=0), run.factor(days)


def rates_of(target: Target, runs: ArrayLike) -> Floats:
    runs = np.atleast_1d(np.asarray(runs, dtype=float))
    rates = np.asarray(
        target(runs) if callable(target) else np.full_like(runs, target), dtype=float
    )
    require(np.all((rates >= 0) & (rates <= 1)), "A target is a harvest rate from 0 to 1.")
    return rates
