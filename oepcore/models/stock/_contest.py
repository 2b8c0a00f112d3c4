"""Trying rules under every supported curve, and choosing one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
import pandas as pd

from oepcore._html import table_html
from oepcore._types import Floats, Ints
from oepcore.methods.closed_loop import pareto_front
from oepcore.models.stock._bench import AnyRule, Bench

_HEADERS = {
    "what": "What it does",
    "mean_catch": "Mean catch a year",
    "sd_catch": "SD of the catch",
    "low_stock": "Years with too few spawners",
    "in_goal": "Years within the goal",
    "closed": "Years closed",
}
_NEARLY_AS_MUCH = 0.95


@dataclass(frozen=True, eq=False)
class Results:
    """How some rules fared. Each measure is an array of curves × futures × rules."""

    rules: pd.Index
    weights: pd.Series  # of the curves
    measures: Mapping[str, Floats]

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        """The results of several sets of rules, which met the same futures."""
        rules = pd.MultiIndex.from_tuples([rule for part in parts for rule in part.rules])
        measures = {
            name: np.concatenate([part.measures[name] for part in parts], axis=2)
            for name in parts[0].measures
        }
        return cls(rules, parts[0].weights, measures)

    def renamed(self, *rules: Any) -> Self:
        return replace(self, rules=pd.MultiIndex.from_tuples(rules))

    def mean(self, measure: str) -> pd.Series:
        """For each rule, over all the futures, with the curves weighted by their support."""
        return pd.Series(self.weights.to_numpy() @ self.measures[measure].mean(axis=1), self.rules)

    def by_curve(self, measure: str) -> pd.DataFrame:
        return pd.DataFrame(self.measures[measure].mean(axis=1).T, self.rules, self.weights.index)

    def by_draw(self, measure: str, curve: int, draw: Ints) -> Floats:
        """On one curve, as draws × rules. `draw` is the true one of each future."""
        return pd.DataFrame(self.measures[measure][curve]).groupby(draw).mean().to_numpy()

    @property
    def risk(self) -> pd.Series:
        """For each rule, the share of low years under the curve that is worst for it."""
        return self.by_curve("low_stock").max(axis=1)

    def catches(self, rule: Any) -> Floats:
        """One rule's mean catch, as curves × futures."""
        return self.measures["mean_catch"][:, :, self.rules.get_loc(rule)]

    def gain(self, catches: Floats, over: Any) -> tuple[float, float]:
        """The mean gain of `catches` over a rule's, as a share of it, and its standard error."""
        base = self.mean("mean_catch")[over]
        gains = self.weights.to_numpy() @ (catches - self.catches(over)) / base
        return float(gains.mean()), float(gains.std(ddof=1) / np.sqrt(len(gains)))

    def to_df(self) -> pd.DataFrame:
        """The mean of each measure, but for `low_stock` the risk on the worst curve."""
        means = {name: self.mean(name) for name in self.measures}
        return pd.DataFrame(means).assign(low_stock=self.risk)

    def frontier(self) -> pd.DataFrame:
        """A rule is `efficient` if no other has a catch that is both larger and steadier."""
        table = self.to_df().rename_axis(["family", "rule"])
        return table.assign(efficient=pareto_front(np.c_[table["mean_catch"], -table["sd_catch"]]))

    def decisions(self, shown: Mapping[str, Any], leader: Any) -> pd.DataFrame:
        """A row for each rule that is `shown`, by its name there, with its shortfall from `leader`."""
        keys = list(shown.values())
        gain, error = np.transpose([self.gain(self.catches(key), leader) for key in keys])
        table = self.to_df().loc[keys]
        table = table.assign(shortfall=0 - gain, shortfall_se=error)  # 0 - 0 has no minus sign
        table.insert(0, "what", [what for _, what in keys])
        return table.set_axis(pd.Index(list(shown), name="rule"))


@dataclass(frozen=True, eq=False)
class Contest:
    """A bench for each curve."""

    benches: Mapping[str, Bench]
    weights: pd.Series

    def run(self, rules: Mapping[Any, AnyRule]) -> Results:
        scores = [bench.scores(rules) for bench in self.benches.values()]
        measures = {name: np.array([each[name] for each in scores]) for name in scores[0]}
        return Results(pd.MultiIndex.from_tuples(list(rules)), self.weights, measures)

    def changed(self, **changes: Any) -> "Contest":
        benches = {name: replace(bench, **changes) for name, bench in self.benches.items()}
        return Contest(benches, self.weights)

    @property
    def any_bench(self) -> Bench:
        return next(iter(self.benches.values()))


def decisions_as_html(decisions: pd.DataFrame) -> str:
    shown = decisions.filter(list(_HEADERS))
    return table_html(shown, _HEADERS, percents=("low_stock", "in_goal", "closed"))


def best_within(catch: pd.Series, risk: pd.Series, most_risk: float) -> Any:
    """The rule with the largest catch among those within the limit; else the least risky."""
    is_safe = risk <= most_risk
    return catch[is_safe].idxmax() if is_safe.any() else risk.idxmin()


def best_for_the_goal(results: pd.DataFrame, most_risk: float) -> Any:
    """Of the safe rules that catch nearly the most, the one that best keeps to the goal.

    Yield is flat near its peak, so the largest catch alone would often aim at the goal's very edge.
    One more year in a hundred within the goal is worth a hundredth of the catch.
    """
    safe = results[results["low_stock"] <= most_risk]
    if safe.empty:
        return results["low_stock"].idxmin()
    share = safe["mean_catch"] / max(safe["mean_catch"].max(), np.finfo(float).tiny)
    worth = share + safe["in_goal"]
    return worth[share >= _NEARLY_AS_MUCH * share.max()].idxmax()
