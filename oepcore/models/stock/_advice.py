"""The best rules for one fitted curve, with no limit on their risk."""

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._types import split_seed
from oepcore.methods.closed_loop import Errors, Rule
from oepcore.methods.recruitment import Fit
from oepcore.models.stock._bench import FUTURES_A_DRAW, Bench
from oepcore.models.stock._contest import Contest, decisions_as_html
from oepcore.models.stock._information import information
from oepcore.models.stock._learning import Study
from oepcore.models.stock._life import LifeHistory
from oepcore.models.stock._life_table import LifeTable
from oepcore.models.stock._population import Population, bootstrapped
from oepcore.models.stock._rules import optimal_rules, simple_rules

_ANY_RISK = 1.0


@dataclass(frozen=True, eq=False)
class Advice:
    """What `advise` finds. Rules are chosen on one set of futures, and reported on another.

    Attributes
    ----------
    rules : the optimal rules and the best of each simple family. Each gives the share to take from
        the fishable stock.
    decisions : how they fare, in the table's units. `low_stock` is the share of years with under a
        fifth of the unfished spawners, and `shortfall` the share of the best mean catch that is lost.
    simplest : the simple family with the largest mean catch.
    frontier : every rule that was tried, with the mean and SD of its catch.
    information : the gain in mean catch from removing each doubt, and choosing the rule anew.
    unfished : the fishable stock with no fishing.
    """

    rules: dict[str, Rule]
    decisions: pd.DataFrame
    simplest: str
    frontier: pd.DataFrame
    information: pd.DataFrame
    unfished: float
    _bench: Bench = field(repr=False)

    def under(self, other: Fit) -> pd.DataFrame:
        """How the same rules fare if another curve is the truth.

        Parameters
        ----------
        other : a fit of that curve.
        """
        ours = self._bench.population
        population = bootstrapped(other, ours.life, len(ours.draws), self._bench.seed)
        contest = _on_one_curve(replace(self._bench, population=population))
        keys = {("rule", name): rule for name, rule in self.rules.items()}
        return contest.run(keys).to_df().droplevel(0)

    def _repr_html_(self) -> str:
        return decisions_as_html(self.decisions)


def advise(
    fit: Fit,
    life: LifeHistory | None = None,
    *,
    observation: float = 0.2,
    implementation: float = 0.1,
    max_rate: float = 0.9,
    draws: int = 200,
    years: int = 50,
    seed: int = 1975,
) -> Advice:
    """Find and test the harvest rules with the largest catch on one curve.

    For a rule that keeps within a limit of risk under every plausible curve, use `recommend`.

    Parameters
    ----------
    fit : from `recruitment.fit`.
    life : for fish that spawn year after year. Without it they spawn once, and the stock and
        recruits must be in one unit.
    observation : the CV of each year's estimate of the stock.
    implementation : the CV of the fishing mortality that is achieved.
    max_rate : the largest share that the fleet can take.
    draws : the bootstrap sets of parameters. Each has two futures.
    years : the length of a future.
    seed : fixes the random numbers.
    """
    require(
        0 < max_rate < 1 and years >= 2, "Give a max_rate between 0 and 1, and at least 2 years."
    )
    require(
        not isinstance(life, LifeTable),
        "For a life history that is a table, use weigh_curves, fishing_goal and recommend.",
    )
    require(life or not fit.withheld, f"No harvest can be advised. {fit.withheld}")
    errors = Errors(observation, implementation)
    parameter_seed, training_seed, testing_seed = split_seed(seed, 3)
    population = bootstrapped(fit, life, draws, parameter_seed)
    unfished = _unfished_stock(replace(population, draws=pd.DataFrame([fit.estimates])))
    true_draws = np.repeat(np.arange(draws), FUTURES_A_DRAW)
    bench = Bench(population, true_draws, errors, years, training_seed)
    training = _on_one_curve(bench)
    testing = training.changed(seed=testing_seed)

    simple = simple_rules(unfished, max_rate)
    trained = training.run(simple)
    mean_catch = trained.mean("mean_catch")
    best_simple = mean_catch.idxmax()
    optimal = optimal_rules(
        bench,
        start=simple[best_simple],
        unfished=unfished,
        max_rate=max_rate,
        typical_catch=mean_catch.max(),
    )
    every_rule = simple | {("optimal", name): rule for name, rule in optimal.items()}
    tested = testing.run(every_rule)

    shown = {name: ("optimal", name) for name in ("maximum yield", "cautious")}
    shown |= mean_catch.groupby(level=0, sort=False).idxmax().to_dict()  # the best of each family
    leader = tested.mean("mean_catch")[list(shown.values())].idxmax()
    decisions = tested.decisions(shown, leader)
    decisions.loc[["maximum yield", "cautious"], "what"] = "see its curve"
    study = Study(training, testing, simple, trained, tested, best_simple, _ANY_RISK, max_rate)
    gains, _ = information(study)
    return Advice(
        rules={name: every_rule[key] for name, key in shown.items()},
        decisions=decisions,
        simplest=best_simple[0],
        frontier=tested.frontier(),
        information=gains.drop("the right curve"),
        unfished=unfished,
        _bench=testing.any_bench,
    )


def _on_one_curve(bench: Bench) -> Contest:
    return Contest({"the curve": bench}, pd.Series({"the curve": 1.0}))


def _unfished_stock(best_fit: Population) -> float:
    cure = "If stock and recruits are in different units, give a life history (--life-history)."
    if best_fit.life:
        cure = "Check the units of the weights."
    require(
        best_fit.unfished[0] > 0,
        "On the fitted curve this stock cannot replace itself even unfished, so no harvest is "
        f"advised. {cure}",
    )
    return best_fit.unfished_stock
