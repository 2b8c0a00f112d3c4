"""A manager who learns the curve from each new brood, and may first probe it."""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from oepcore._numerics import log_variance
from oepcore._types import Floats, Ints
from oepcore.methods.closed_loop import Rule
from oepcore.models.stock._contest import Contest
from oepcore.models.stock._population import Population, State, Surveyed

_RIVALS = 120  # shared equally among the curves
_SPAWNERS = np.geomspace(1e-4, 30, 1200)  # times the largest stock seen, about 1% apart
_STOCKS = np.geomspace(1e-4, 1e4, 4000)  # likewise, about 0.5% apart
_TINY = 1e-100  # keeps the logarithms finite
_LEAST_VARIANCE = 1e-6  # that of rounding the spawners to the grid is greater


@dataclass(frozen=True, eq=False)
class Monitored(Surveyed):
    """A population of which a rule also sees last year's spawners, and the size of their brood."""

    def survey(self, state: Floats) -> Floats:
        now = State.of(state)
        population = self.population
        most = population.cut * population.draws["sigma"].to_numpy()[now.draw].clip(_TINY)
        brood = population.recruits(now.spawners, now.draw, now.residual.clip(-most, most))
        return np.array([now.stock, now.spawners, brood])


class Belief(NamedTuple):
    """Each part is futures × rivals. The last two are what each rival makes of the last residual."""

    log_weight: Floats
    residual: Floats
    variance: Floats

    @property
    def chances(self) -> Floats:
        weights = np.exp(self.log_weight - self.log_weight.max(axis=1, keepdims=True))
        return weights / weights.sum(axis=1, keepdims=True)


@dataclass(frozen=True, eq=False)
class RivalDraws:
    """The first few draws of each curve, and Bayes' rule among them.

    Attributes
    ----------
    draws : how many each curve has.
    prior, sigma, phi : for each rival.
    log_spawners : an even grid.
    log_recruits : each rival's median on it, as spawners × rivals.
    count_variance : likewise, what the errors in counting spawners and recruits add to a residual.
    survey_variance : that of the logarithm of any count.
    """

    draws: int
    prior: Floats
    sigma: Floats
    phi: Floats
    log_spawners: Floats
    log_recruits: Floats
    count_variance: Floats
    survey_variance: float

    @classmethod
    def of(cls, contest: Contest) -> Self:
        populations = [bench.population for bench in contest.benches.values()]
        draws = min(_RIVALS // len(populations), contest.any_bench.draw.max() + 1)
        spawners = populations[0].largest * _SPAWNERS
        recruits = [each.recruits(spawners[:, None], np.arange(draws)) for each in populations]
        log_recruits = np.log(np.maximum(np.hstack(recruits), _TINY))
        slope = np.gradient(log_recruits, np.log(spawners), axis=0)
        survey_variance = float(log_variance(contest.any_bench.errors.observation))

        def column(name: str) -> Floats:
            tables = [each.draws.reindex(columns=[name], fill_value=0.0) for each in populations]
            return np.concatenate([table[name].iloc[:draws] for table in tables])

        return cls(
            draws=draws,
            prior=np.repeat(contest.weights.to_numpy() / draws, draws),
            sigma=column("sigma"),
            phi=column("phi"),
            log_spawners=np.log(spawners),
            log_recruits=log_recruits,
            count_variance=survey_variance * (1 + slope**2) + _LEAST_VARIANCE,
            survey_variance=survey_variance,
        )

    def without(self, true_draw: Ints) -> Belief:
        """The first belief of each future, which leaves out its true draw: nature is never a rival."""
        own_draw = np.arange(len(self.prior)) % self.draws
        is_true = (own_draw == true_draw[:, None]) & (self.draws > 1)
        log_weight = np.where(is_true, -np.inf, np.log(self.prior))
        return Belief(log_weight, np.zeros(is_true.shape), np.zeros(is_true.shape) + self.sigma**2)

    def update(self, belief: Belief, spawners: Floats, recruits: Floats) -> Belief:
        """The belief after the next brood. For each rival, a Kalman filter follows the residuals."""
        half = self.survey_variance / 2  # by which the logarithm of an unbiased count is too low
        log_spawners = np.log(np.maximum(spawners, _TINY)) + half
        log_recruits = np.log(np.maximum(recruits, _TINY)) + half
        row, is_on_the_grid = _nearest(self.log_spawners, log_spawners)
        expected = self.phi * belief.residual
        variance = self.phi**2 * belief.variance + (1 - self.phi**2) * self.sigma**2
        surprise = log_recruits[:, None] - self.log_recruits[row] - expected
        total = variance + self.count_variance[row]
        log_likelihood = -0.5 * (surprise**2 / total + np.log(total))
        gain = variance / total
        log_likelihood[~is_on_the_grid] = 0
        gain[~is_on_the_grid] = 0
        return Belief(
            belief.log_weight + log_likelihood, expected + gain * surprise, variance * (1 - gain)
        )


@dataclass(frozen=True, eq=False)
class RuleTable:
    """The action of each rule at each stock, so that every future can follow a rule of its own."""

    log_stocks: Floats
    actions: Floats  # rules × stocks

    @classmethod
    def of(cls, rules: list[Rule], population: Population) -> Self:
        stocks = population.largest * _STOCKS
        return cls(np.log(stocks), np.array([rule(stocks) for rule in rules]))

    def action(self, rule: Ints, stock: Floats) -> Floats:
        column, _ = _nearest(self.log_stocks, np.log(np.maximum(stock, _TINY)))
        return self.actions[rule, column]


class Probe(NamedTuple):
    """For the first `years`, the fishing mortality is `factor` times that of the rule."""

    factor: float
    years: int


class Memory(NamedTuple):
    year: int
    belief: Belief
    rule: Ints  # that each future follows
    waiting: tuple[tuple[Floats, Floats], ...]  # the spawners and recruits of unfinished broods


@dataclass(frozen=True, eq=False)
class Learner:
    """A `closed_loop.RuleWithMemory` for a `Monitored` stock, that follows the rule of most worth.

    Attributes
    ----------
    rivals, first_belief : what may be true.
    rules : those to choose from.
    worth : of each rule if each rival is true, as rivals × rules.
    delay : the years from spawning until the first season in which the brood's size can be used.
    max_rate : the largest share that a probe may take; None if the action is F.
    """

    rivals: RivalDraws
    first_belief: Belief
    rules: RuleTable
    worth: Floats
    delay: int
    max_rate: float | None
    probe: Probe = Probe(1.0, 0)

    def begin(self, replicates: int) -> Memory:
        return Memory(0, self.first_belief, self._best_rule(self.first_belief), ())

    def decide(self, memory: Memory, /, *seen: Floats) -> tuple[Floats, Memory]:
        year, belief, rule, waiting = memory
        stock, spawners, recruits = seen
        if year > 0:  # an earlier brood may be in the fit already
            waiting = (*waiting, (spawners, recruits))
        if len(waiting) >= self.delay:
            belief = self.rivals.update(belief, *waiting[0])
            rule = self._best_rule(belief)
            waiting = waiting[1:]
        action = self.rules.action(rule, stock)
        if year < self.probe.years:
            action = self._probing(action)
        return action, Memory(year + 1, belief, rule, waiting)

    def _best_rule(self, belief: Belief) -> Ints:
        return (belief.chances @ self.worth).argmax(axis=1)

    def _probing(self, action: Floats) -> Floats:
        if self.max_rate is None:
            return self.probe.factor * action
        return np.minimum(1 - (1 - action) ** self.probe.factor, self.max_rate)


def delay_of(population: Population) -> int:
    """A brood is known after the season in which it recruits, or in which its last fish return."""
    return 1 + (population.life.recruit_age if population.life else len(population.ages))


def _nearest(grid: Floats, values: Floats) -> tuple[Ints, np.ndarray]:
    """The nearest places on an even grid, and whether each value lies within it."""
    place = np.rint((values - grid[0]) / (grid[1] - grid[0])).astype(np.int64)
    within = np.minimum(np.maximum(place, 0), len(grid) - 1)
    return within, within == place
