"""A filter that weighs each year's survey against the forecast from earlier years.

The manager keeps one picture of the fish of each age, moves it on with the average of the fitted
curves, and corrects it with each survey. As in an ensemble Kalman filter, the corrections come from
the variances of the forecast's errors, in futures simulated from the fitted model with all its doubt.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

import numpy as np

from oepcore._numerics import log_variance
from oepcore._types import Floats
from oepcore.methods.closed_loop import Rule
from oepcore.models.stock._bench import Bench
from oepcore.models.stock._contest import Contest
from oepcore.models.stock._population import Population, State, Surveyed

_REHEARSALS = 600  # futures, shared among the curves by their support
_CURVE_DRAWS = 100
_SPAWNERS = np.geomspace(1e-6, 100, 400)  # times the largest stock seen
_TINY = 1e-100  # keeps the logarithms finite


class Picture(NamedTuple):
    """The stock as the manager pictures it, with replicates last. The errors in it have this form too."""

    stock: Floats  # what the survey measures
    numbers: Floats  # at age
    level: Floats  # ln of the true curve over the average one
    residual: Floats  # of last year's brood


class Correction(NamedTuple):
    """For one year: the mean errors of a forecast, and what each unit of surprise adds to them."""

    bias: Picture
    gain: Picture


@dataclass(frozen=True, eq=False)
class Forecaster:
    """The stock's dynamics with the average curve, in an average year."""

    population: Population
    log_spawners: Floats
    log_recruits: Floats
    phi: float
    today: Picture

    @classmethod
    def of(cls, contest: Contest) -> Self:
        benches = list(contest.benches.values())
        weights = contest.weights.to_numpy()
        population = contest.any_bench.population
        spawners = population.largest * _SPAWNERS
        curves = [_mean_log_recruits(bench.population, spawners) for bench in benches]
        phi = [np.mean(bench.population.draws.get("phi", 0.0)) for bench in benches]
        if population.returns is not None:
            shares = population.returns.mean().to_frame().T
            steady = population.draws.iloc[:1].assign(concentration=np.inf)
            population = replace(population, draws=steady, returns=shares)
        presents = [_present(bench).mean(axis=1) for bench in benches]
        now = State.of((weights @ presents)[:, None])
        today = Picture(now.stock, now.numbers, np.zeros(1), now.residual)
        return cls(population, np.log(spawners), weights @ curves, float(weights @ phi), today)

    def begin(self, replicates: int) -> Picture:
        return Picture(*(np.repeat(part, replicates, axis=-1) for part in self.today))

    def log_brood(self, spawners: Floats) -> Floats:
        """On the average curve."""
        return np.interp(_log(spawners), self.log_spawners, self.log_recruits)

    def year_on(self, now: Picture, action: Floats) -> Picture:
        """The forecast for next year, if the action is carried out as intended."""
        population = self.population
        ages = population.ages
        spawners = ages.spawners(now.numbers, action)
        residual = self.phi * now.residual
        brood = np.exp(self.log_brood(spawners) + now.level + residual)
        survivors = ages.fished(population.with_newborn(now.numbers, brood), action).survivors
        numbers = population.year_on(survivors, brood, np.zeros(1, int), np.zeros(1))
        return Picture(ages.seen(numbers, action), numbers, now.level, residual)


@dataclass(frozen=True, eq=False)
class StockFilter:
    """A `closed_loop.Estimator` of the stock. Its memory is the year, and the manager's picture.

    `error` is the CV of its estimates in the futures from which it was made.
    """

    forecaster: Forecaster
    survey_variance: float  # of its logarithm
    corrections: Sequence[Correction]
    error: float

    @classmethod
    def of(cls, contest: Contest, rule: Rule) -> Self:
        """The filter that suits a fishery under this rule, from futures of its own."""
        forecaster = Forecaster.of(contest)
        survey_variance = float(log_variance(contest.any_bench.errors.observation))
        picture = None
        corrections = []
        variances = []
        for truth, survey, action in _rehearsal(contest, rule, forecaster):
            picture = picture or forecaster.begin(len(survey))
            errors = _errors(picture, truth)
            corrections.append(_correction(errors, survey_variance))
            variances.append(corrections[-1].gain.stock.item() * survey_variance)
            picture = _corrected(picture, corrections[-1], survey, survey_variance)
            picture = forecaster.year_on(picture, action)
        error = float(np.sqrt(np.expm1(np.mean(variances))))
        return cls(forecaster, survey_variance, corrections, error)

    def begin(self, replicates: int) -> tuple[int, Picture]:
        return 0, self.forecaster.begin(replicates)

    def update(
        self, memory: tuple[int, Picture], /, *seen: Floats
    ) -> tuple[tuple[Floats], tuple[int, Picture]]:
        year, forecast = memory
        picture = _corrected(forecast, self.corrections[year], seen[0], self.survey_variance)
        return (picture.stock,), (year, picture)

    def acted(self, memory: tuple[int, Picture], action: Floats, /) -> tuple[int, Picture]:
        year, picture = memory
        return year + 1, self.forecaster.year_on(picture, action)


def _errors(forecast: Picture, truth: Picture) -> Picture:
    """Those in the fish are logarithms."""
    return Picture(
        _log(truth.stock) - _log(forecast.stock),
        _log(truth.numbers) - _log(forecast.numbers),
        truth.level - forecast.level,
        truth.residual - forecast.residual,
    )


def _correction(errors: Picture, survey_variance: float) -> Correction:
    """Kalman's gain: an error's covariance with the survey's surprise, over the variance of that."""
    bias = Picture(*(error.mean(axis=-1, keepdims=True) for error in errors))
    missed = errors.stock - bias.stock
    surprise_variance = max(missed.var() + survey_variance, _TINY)
    covariances = ((error * missed).mean(axis=-1, keepdims=True) for error in errors)
    gain = Picture(*(covariance / surprise_variance for covariance in covariances))
    if survey_variance == 0:  # an exact survey is believed, even when the forecast is exact too
        gain = gain._replace(stock=np.ones(1))
    return Correction(bias, gain)


def _corrected(
    forecast: Picture, correction: Correction, survey: Floats, survey_variance: float
) -> Picture:
    bias, gain = correction
    # A survey is right on average, so its logarithm is too low by half its variance.
    surprise = _log(survey) + survey_variance / 2 - _log(forecast.stock) - bias.stock
    return Picture(
        np.maximum(forecast.stock, _TINY) * np.exp(bias.stock + gain.stock * surprise),
        forecast.numbers * np.exp(bias.numbers + gain.numbers * surprise),
        forecast.level + bias.level + gain.level * surprise,
        forecast.residual + bias.residual + gain.residual * surprise,
    )


@dataclass(frozen=True, eq=False)
class Logbook:
    """Notes each year of one rule's trial: the true state, the survey and the action intended."""

    rule: Rule
    states: list[Floats] = field(default_factory=list)
    surveys: list[Floats] = field(default_factory=list)
    actions: list[Floats] = field(default_factory=list)

    @classmethod
    def of(cls, bench: Bench, rule: Rule) -> Self:
        book = cls(rule)
        replace(bench, watched=lambda population: _Logged(population, book)).trials({"": book})
        return book

    def __call__(self, survey: Floats) -> Floats:
        self.surveys.append(survey)
        self.actions.append(self.rule(survey))
        return self.actions[-1]


@dataclass(frozen=True, eq=False)
class _Logged(Surveyed):
    book: Logbook

    def step(self, state: Floats, action: Floats, shocks: Floats) -> tuple[Floats, Floats]:
        self.book.states.append(state)
        return super().step(state, action, shocks)


def _rehearsal(
    contest: Contest, rule: Rule, forecaster: Forecaster
) -> list[tuple[Picture, Floats, Floats]]:
    """For each year, the truth, the survey and the action, with all the curves' futures side by side."""
    books = []
    levels = []
    for place, (name, bench) in enumerate(contest.benches.items(), 1):
        futures = int(np.ceil(_REHEARSALS * contest.weights[name]))
        draw = np.arange(futures) % len(bench.population.draws)
        books.append(Logbook.of(replace(bench, draw=draw, seed=bench.seed + place), rule))
        spawners = np.array([State.of(state).spawners for state in books[-1].states])
        true_curve = _log(bench.population.recruits(spawners, draw))
        is_on_the_grid = _log(spawners) > forecaster.log_spawners[0]
        levels.append(np.where(is_on_the_grid, true_curve - forecaster.log_brood(spawners), 0.0))
    states = np.concatenate([book.states for book in books], axis=-1)
    truths = [
        Picture(now.stock, now.numbers, level, now.residual)
        for now, level in zip(map(State.of, states), np.hstack(levels), strict=True)
    ]
    surveys = np.hstack([book.surveys for book in books])
    actions = np.hstack([book.actions for book in books])
    return list(zip(truths, surveys, actions, strict=True))


def _mean_log_recruits(population: Population, spawners: Floats) -> Floats:
    draw = np.arange(min(len(population.draws), _CURVE_DRAWS))
    return _log(population.recruits(spawners[:, None], draw)).mean(axis=1)


def _present(bench: Bench) -> Floats:
    assert bench.present is not None
    return bench.present


def _log(fish: Floats) -> Floats:
    return np.log(np.maximum(fish, _TINY))
