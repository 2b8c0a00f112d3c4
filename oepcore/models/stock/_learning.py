"""What filtering, passive learning and probing are worth, within the limit of risk.

Each way of managing is tuned on the training futures and reported on the testing ones. All are set
against the simple rule with the largest catch within the risk, which is what a manager whose belief
never changed would follow.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from oepcore._types import Floats
from oepcore.methods.closed_loop import Estimated, Rule
from oepcore.models.stock._bench import AnyRule, spawners_left
from oepcore.models.stock._contest import Contest, Results, best_within
from oepcore.models.stock._filtered import StockFilter
from oepcore.models.stock._learner import Learner, Monitored, Probe, RivalDraws, RuleTable, delay_of

GAIN_COLUMNS = ["gain", "gain_se", "risk"]
_MOST_CANDIDATES = 6  # for the filtered rule, at each level of risk
_FUTURES_A_CANDIDATE = 40  # fewer futures cannot rank many rules that are nearly alike
_RISKS = (0.5, 1, 1.5, 3)  # times the limit; a filter may raise or lower a rule's risk
_FIRST_PRICE = 0.5  # of a low year, in mean catches
_PRICE_STEPS = (4, 2.5, 1.6, 1.25)
_PROBES = ((0, 0.06), (0.5, 0.1), (0.5, 0.2), (1.5, 0.1), (2, 0.1))  # F's factor; share of a future


class Outcome(NamedTuple):
    """A way of managing, and how it fared on the testing futures."""

    key: Any
    results: Results

    @property
    def catches(self) -> Floats:
        return self.results.catches(self.key)

    @property
    def risk(self) -> float:
        return float(self.results.risk[self.key])


class Worth(NamedTuple):
    """The gains, and the best probe, which multiplies the spawners by `spawner_ratio` while it lasts."""

    gains: pd.DataFrame
    probe: Probe
    spawner_ratio: float


@dataclass(frozen=True, eq=False)
class Study:
    """The simple rules and their trials. `richest` has the largest catch within `most_risk`.

    `exact` is their training on exact stock estimates, if that is at hand.
    """

    training: Contest
    testing: Contest
    rules: Mapping[Any, Rule]
    trained: Results
    tested: Results
    richest: Any
    most_risk: float
    max_rate: float
    exact: Results | None = None

    @cached_property
    def filter(self) -> StockFilter:
        return StockFilter.of(self.training, self.rules[self.richest])

    @cached_property
    def filtered(self) -> Outcome:
        """The best simple rule when it acts on the filter's estimate."""
        rules = {key: Estimated(self.filter, self.rules[key]) for key in self._promising()}
        return self._best(rules, self.training.run(rules), self.testing)

    @cached_property
    def worth(self) -> Worth:
        passive, prices = self._passive()
        probing, prober = self._probing(prices)
        fixed = self.tested.catches(self.richest)
        from_probing = probing.catches - passive.catches - self._windfall(prober.probe)
        gains = {
            "filtering": (self.filtered.catches - fixed, self.filtered.risk),
            "passive learning": (passive.catches - fixed, passive.risk),
            "probing": (from_probing, probing.risk),
        }
        rows = {
            name: (*self.tested.gain(fixed + extra, self.richest), risk)
            for name, (extra, risk) in gains.items()
        }
        table = pd.DataFrame(rows, GAIN_COLUMNS).T.rename_axis("with")
        return Worth(table, prober.probe, self._spawner_ratio(prober, self._learner(prices)))

    def _promising(self) -> list[Any]:
        """The rules that should do best with the filter, at several levels of risk and in each family.

        To try them all would take too long. A rule's results should lie between those on the raw
        survey and those on an exact one, in proportion to the variance that the filter leaves.
        """
        bench = self.training.any_bench
        catch = self.trained.mean("mean_catch")
        risk = self.trained.risk
        if self.exact is not None and bench.errors.observation:
            removed = 1 - (self.filter.error / bench.errors.observation) ** 2
            catch = catch + removed * (self.exact.mean("mean_catch") - catch)
            risk = risk + removed * (self.exact.risk - risk)
        count = min(2 + len(bench.draw) // _FUTURES_A_CANDIDATE, _MOST_CANDIDATES)
        keys = [self.richest]
        for times in _RISKS:
            keys.extend(catch[risk <= times * self.most_risk].nlargest(count).index)
        for _, family in catch[risk <= self.most_risk].groupby(level=0):
            keys.extend(family.nlargest(count).index)
        return list(dict.fromkeys(keys))

    def _best(self, rules: Mapping[Any, AnyRule], trained: Results, testing: Contest) -> Outcome:
        """The largest catch in training that is within the risk on both sets of futures."""
        catch = trained.mean("mean_catch")
        risk = trained.risk.copy()
        outcomes: dict[Any, Outcome] = {}
        while True:
            key = best_within(catch, risk, self.most_risk)
            if key in outcomes:  # it is still the best, now that its tested risk is known
                return outcomes[key]
            outcomes[key] = Outcome(key, testing.run({key: rules[key]}))
            risk[key] = max(risk[key], outcomes[key].risk)

    def _passive(self) -> tuple[Outcome, Floats]:
        """Each curve's price on low years is raised while its risk is too high, and else lowered."""
        weights = self.training.weights.to_numpy()
        tried_prices = {}
        learners = {}
        trials: list[Results] = []

        def risk_by_curve(prices: Floats) -> Floats:
            key = ("passive", len(trials))
            tried_prices[key] = prices
            learners[key] = self._learner(prices)
            trials.append(self._monitored_training.run({key: learners[key]}))
            return trials[-1].by_curve("low_stock").to_numpy()[0]

        unpriced_risk = risk_by_curve(np.zeros(len(weights))).max()
        if unpriced_risk > 0.9 * self.most_risk:  # it may fail on other futures
            # The limit holds on every curve alike, however little its support.
            prices = _FIRST_PRICE / (len(weights) * weights)
            risks = risk_by_curve(prices)
            for step in _PRICE_STEPS:
                prices = prices * np.where(risks > self.most_risk, step, 1 / step)
                risks = risk_by_curve(prices)
        best = self._best(learners, Results.joined(trials), self._monitored_testing)
        return best, tried_prices[best.key]

    def _probing(self, prices: Floats) -> tuple[Outcome, Learner]:
        """Each probe before the passive learner. One that is too risky is tried with more caution."""
        years = self.training.any_bench.years
        probes = [Probe(factor, max(round(share * years), 1)) for factor, share in _PROBES]
        learners: dict[Any, Learner] = {}
        trials: list[Results] = []
        for label, price in {"as it is": prices, "cautious": 2 * prices + _FIRST_PRICE}.items():
            learner = self._learner(price)
            tries = {(label, *probe): replace(learner, probe=probe) for probe in probes}
            learners |= tries
            trials.append(self._monitored_training.run(tries))
            so_far = Results.joined(trials)
            catch = so_far.mean("mean_catch")
            is_safe = so_far.risk <= self.most_risk
            to_beat = catch[is_safe].max() if is_safe.any() else -np.inf
            worth_mending = catch.index[~is_safe & (catch > to_beat)]
            probes = [Probe(*key[1:]) for key in worth_mending]
            if not probes:
                break
        best = self._best(learners, Results.joined(trials), self._monitored_testing)
        return best, learners[best.key]

    def _windfall(self, probe: Probe) -> Floats | float:
        """What a probe gains with no learning at all, as by rebuilding a stock. That is not its due."""
        is_richest = np.array([key == self.richest for key in self.rules], dtype=float)
        frozen = replace(
            self._unpriced,
            worth=np.tile(is_richest, (len(self._unpriced.worth), 1)),
            delay=self.testing.any_bench.years,
            probe=probe,
        )
        key = ("frozen", "probing")
        catches = self._monitored_testing.run({key: frozen}).catches(key)
        gain, _ = self.tested.gain(catches, self.richest)
        return catches - self.tested.catches(self.richest) if gain > 0 else 0.0

    def _spawner_ratio(self, prober: Learner, learner: Learner) -> float:
        """The spawners while a probe lasts, over those without it."""
        brief = self._monitored_testing.changed(years=prober.probe.years)
        ratios = []
        for bench in brief.benches.values():
            trials = bench.trials({"with": prober, "without": learner})
            without = np.maximum(spawners_left(trials["without"]), np.finfo(float).tiny)
            ratios.append(np.median(spawners_left(trials["with"]) / without))
        return float(brief.weights.to_numpy() @ ratios)

    def _learner(self, prices: Floats) -> Learner:
        """With a price on low years for each curve, in mean catches."""
        draws = self._unpriced.rivals.draws
        price = np.repeat(prices, draws) * self.trained.mean("mean_catch")[self.richest]
        cost = price[:, None] * self._by_rival("low_stock", draws)
        return replace(self._unpriced, worth=self._unpriced.worth - cost)

    @cached_property
    def _unpriced(self) -> Learner:
        bench = self.training.any_bench
        rivals = RivalDraws.of(self.training)
        return Learner(
            rivals=rivals,
            first_belief=rivals.without(bench.draw),
            rules=RuleTable.of(list(self.rules.values()), bench.population),
            worth=self._by_rival("mean_catch", rivals.draws),
            delay=delay_of(bench.population),
            max_rate=self.max_rate if bench.population.action_is_rate else None,
        )

    def _by_rival(self, measure: str, draws: int) -> Floats:
        """A measure in training, as rivals × rules.

        Each curve's rivals are shifted to the mean of all its draws, so that a manager who has
        learnt nothing ranks the rules as the whole of the training does.
        """
        draw = self.training.any_bench.draw
        tables = []
        for curve, futures in enumerate(self.trained.measures[measure]):
            rivals = self.trained.by_draw(measure, curve, draw)[:draws]
            tables.append(rivals - rivals.mean(axis=0) + futures.mean(axis=0))
        return np.vstack(tables)

    @property
    def _monitored_training(self) -> Contest:
        return self.training.changed(watched=Monitored)

    @property
    def _monitored_testing(self) -> Contest:
        return self.testing.changed(watched=Monitored)
