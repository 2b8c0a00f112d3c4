"""From the evidence to one rule that keeps within a limit of risk."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._html import paragraphs
from oepcore._types import split_seed
from oepcore.methods.closed_loop import Errors, Rule
from oepcore.methods.harvest_rules import ConstantRate
from oepcore.models.stock import _outlook
from oepcore.models.stock._bench import FUTURES_A_DRAW, Bench
from oepcore.models.stock._contest import Contest, Results, best_within, decisions_as_html
from oepcore.models.stock._evidence import Evidence
from oepcore.models.stock._fishing_goal import FishingGoal, fishing_goal
from oepcore.models.stock._goal import Goal, escapement_goal
from oepcore.models.stock._information import information
from oepcore.models.stock._learning import GAIN_COLUMNS, Study
from oepcore.models.stock._rules import Key
from oepcore.models.stock._shortlist import ForEscapement, ForF, Shortlist

_FILTERED = "filtered"
_MAX_RATE = 0.9


@dataclass(frozen=True, eq=False)
class Recommendation:
    """Harvest advice. Fish are in the table's units.

    A rule gives a rate from the run. With a life table it gives F from the spawning stock, which then
    stands for the run, and the catch is what is landed.

    Attributes
    ----------
    goal : the range of spawners to aim for, or with a life table that of F.
    limit, risk : spawners may fall under `limit` in at most the share `risk` of years.
    errors : those of the stock's estimate and of the fishery, as they were simulated.
    chosen : the row of `decisions` that is recommended; None if no rule keeps within the risk.
    rules, decisions : the best of each family and some yardsticks, and how they fare. `low_stock` is
        the share of years under the limit, on the curve that is worst for that rule. The other
        measures weigh the curves by their support. `shortfall` is the share of the best catch lost.
        The rule "filtered" has the largest catch within the risk when it acts on a filtered estimate
        of the stock. Its `shortfall` is from the best of the others, and so may be below 0.
    by_curve : the same rules under each curve.
    frontier : every rule that was tried.
    forecast : the next run's median and 80% limits, with the chosen rule's rate and catch at each.
    chance_below_goal : the chance that the median's catch, if fixed now, leaves too few spawners:
        fewer than the goal, or with a life table fewer than the limit in the year after.
    safe_catch : the part of that catch which could be fixed now with a chance of only one in five.
    projections : the coming years under the chosen rule, or with no fishing if there is none.
    information : the gain in catch from removing each doubt; empty if no rule is chosen.
    cautions : sentences, by kind.
    futures : how many each rule met on each curve.
    """

    goal: Goal | FishingGoal
    limit: float
    risk: float
    errors: Errors
    chosen: str | None
    rules: dict[str, Rule]
    decisions: pd.DataFrame
    by_curve: pd.DataFrame
    frontier: pd.DataFrame
    forecast: pd.DataFrame
    chance_below_goal: float
    safe_catch: float
    projections: pd.DataFrame
    information: pd.DataFrame
    cautions: dict[str, str]
    futures: int
    _study: Study = field(repr=False)

    @property
    def learning(self) -> pd.DataFrame:
        """What filtering, passive learning and probing are worth; empty if no rule is chosen.

        The `gain` from the first two is over the simple rule with the largest catch within the risk,
        and that from probing is over passive learning. Each is a share of that rule's catch, and has
        its standard error and its `risk`. The trials take a few seconds, when first asked for.
        """
        if not self.chosen:
            return pd.DataFrame(columns=GAIN_COLUMNS, dtype=float).rename_axis("with")
        return self._study.worth.gains

    def _repr_html_(self) -> str:
        verdict = f"Recommended: the {self.chosen}." if self.chosen else "No rule is safe enough."
        return paragraphs(verdict) + decisions_as_html(self.decisions)


def recommend(
    evidence: Evidence,
    goal: Goal | FishingGoal | None = None,
    *,
    risk: float | None = None,
    limit: float | None = None,
    observation: float | None = None,
    implementation: float | None = None,
    max_rate: float = _MAX_RATE,
    draws: int = 200,
    years: int = 50,
    seed: int = 1975,
    progress: Callable[[int, int], None] | None = None,
) -> Recommendation:
    """Find the simple rule with the largest catch that keeps within a risk under every curve.

    Of the rules that come within 5% of that catch, it takes the one that best keeps the spawners in the
    goal. The futures start from the stock as it stands. Rules are ranked on one set of futures
    and reported on another, and the chosen rule keeps within the risk on both.

    With a life table the rule is ICES': F_MSY, or F_p05 if that is lower, cut in proportion below the
    trigger. The risk, the limit and the errors are then those of the `FishingGoal`.

    Parameters
    ----------
    evidence : from `weigh_curves` or `weigh_posteriors`.
    goal : by default `escapement_goal(evidence)`, or with a life table `fishing_goal(evidence)`.
    risk : the largest share of years in which the spawners may fall under `limit`; by default 0.1.
    limit : in spawners. By default it is half of the goal's best value, or of the largest stock
        seen if that is less.
    observation : the CV of each year's estimate of the run; by default 0.2.
    implementation : the CV of the fishing mortality that is achieved; by default 0.1.
    max_rate : the largest share that the fleet can take. A rule that gives F has no such limit.
    draws : the sets of parameters for each curve. Each has two futures.
    years : the length of a future.
    seed : fixes the random numbers.
    progress : called with the rounds of trials that are done, and their number.

    Returns
    -------
    The advice, which `summary` puts into words.

    Examples
    --------
    This is kept small to be quick. For real advice, leave the sizes at their defaults.

    >>> import pandas as pd
    >>> from oepcore.models.stock import weigh_curves
    >>> spawners = [200, 400, 600, 900, 1300, 1800, 2200, 2600]
    >>> recruits = [700, 1100, 1700, 2000, 2600, 2500, 2800, 2500]
    >>> rows = pd.DataFrame({"stock": spawners, "recruits": recruits})
    >>> advice = recommend(weigh_curves(rows, replicates=20), draws=4, years=10)
    >>> advice.decisions.loc[advice.chosen, "what"]
    'take 55.0% of the stock'
    """
    require(0 < max_rate < 1, "Give a max_rate between 0 and 1.")
    require(years >= 2 and draws >= 2, "Give at least 2 years and 2 draws.")
    require(
        max_rate == _MAX_RATE or not evidence.is_in_f,
        "max_rate is for an escapement goal, and not for F_MSY.",
    )
    settings = {
        "risk": risk,
        "limit": limit,
        "observation": observation,
        "implementation": implementation,
    }
    given = {name: value for name, value in settings.items() if value is not None}
    shortlist = _shortlist(evidence, goal, given, max_rate, seed)

    # The winner of a contest is partly lucky, so it is reported on futures that it has not met.
    training_seed, testing_seed = split_seed(seed, 2)
    training = _contest(evidence, shortlist, draws, years, training_seed)
    testing = training.changed(seed=testing_seed)
    report = progress or (lambda *_: None)

    simple = shortlist.simple_rules
    trained = training.run(simple)
    report(1, 4)
    yardsticks = shortlist.yardsticks(training, trained)
    every_rule = simple | yardsticks
    tested = testing.run(every_rule)
    report(2, 4)

    worst_risk = np.maximum(trained.risk, tested.risk[trained.rules])
    keys, chosen = shortlist.choose(trained.to_df().assign(low_stock=worst_risk))
    keys |= {family: (family, what) for family, what in yardsticks}
    richest_shown = tested.mean("mean_catch")[list(keys.values())].idxmax()
    rule = every_rule[keys[chosen]] if chosen else None
    forecast = _outlook.forecast(evidence, rule)
    allowable = forecast.loc["median", "catch"] if chosen else 0.0

    # The chosen rule may give up catch for the goal, so gains are measured from the richest.
    richest_safe = best_within(trained.mean("mean_catch"), worst_risk, shortlist.risk)
    study = Study(
        training=training,
        testing=testing,
        rules=simple,
        trained=trained,
        tested=tested,
        richest=richest_safe,
        most_risk=shortlist.risk,
        max_rate=max_rate,
    )
    worth_of_knowing = pd.DataFrame(columns=["gain", "gain_se"]).rename_axis("with")
    if chosen:
        worth_of_knowing, trained_on_exact_stocks = information(study)
        study = replace(study, exact=trained_on_exact_stocks)
    report(3, 4)

    _, what = study.filtered.key
    keys[_FILTERED] = (_FILTERED, f"{what}, by a filtered estimate")
    every_rule[keys[_FILTERED]] = simple[study.filtered.key]
    shown = Results.joined([tested, study.filtered.results.renamed(keys[_FILTERED])])
    report(4, 4)
    return Recommendation(
        goal=shortlist.goal,
        limit=shortlist.limit,
        risk=shortlist.risk,
        errors=shortlist.errors,
        chosen=chosen,
        rules={name: every_rule[key] for name, key in keys.items()},
        decisions=shown.decisions(keys, richest_shown),
        by_curve=_by_curve(shown, keys),
        frontier=tested.frontier(),
        forecast=forecast,
        chance_below_goal=_outlook.chance_below(evidence, shortlist.too_few, allowable),
        safe_catch=_outlook.safe_catch(evidence, shortlist.too_few, allowable),
        projections=_outlook.projections(testing, rule or ConstantRate(0), evidence),
        information=worth_of_knowing,
        cautions=shortlist.cautions(allowable) | dict(evidence.cautions),
        futures=len(testing.any_bench.draw),
        _study=study,
    )


def _shortlist(
    evidence: Evidence,
    goal: Goal | FishingGoal | None,
    given: dict[str, Any],
    max_rate: float,
    seed: int,
) -> Shortlist:
    if isinstance(goal, FishingGoal):
        require(not given, f"Give {' and '.join(given)} to fishing_goal, and not to recommend.")
        return ForF(evidence, goal)
    if evidence.is_in_f:
        return ForF(evidence, fishing_goal(evidence, seed=seed, **given))
    goal = goal or escapement_goal(evidence)
    risk = given.get("risk", 0.1)
    limit = given.get("limit", float(f"{min(goal.best, evidence.population.largest) / 2:.2g}"))
    require(0 < risk < 1, f"The risk is a share between 0 and 1, such as 0.1, not {risk}.")
    require(0 < limit < np.inf, f"The limit must be above 0, not {limit}.")
    errors = Errors(given.get("observation", 0.2), given.get("implementation", 0.1))
    return ForEscapement(evidence, goal, limit, risk, errors, max_rate)


def _contest(
    evidence: Evidence, shortlist: Shortlist, draws: int, years: int, seed: int
) -> Contest:
    worlds = evidence._worlds
    at_hand = min(draws, *(len(world.population.draws) for world in worlds.values()))
    draw = np.repeat(np.arange(at_hand), FUTURES_A_DRAW * draws // at_hand)
    benches = {
        name: Bench(
            world.population,
            draw,
            shortlist.errors,
            years,
            seed,
            world.present,
            shortlist.limit,
            shortlist.aim,
        )
        for name, world in worlds.items()
    }
    return Contest(benches, pd.Series({name: world.weight for name, world in worlds.items()}))


def _by_curve(tested: Results, keys: dict[str, Key]) -> pd.DataFrame:
    measures = {}
    for name in tested.measures:
        shown = tested.by_curve(name).loc[list(keys.values())]
        measures[name] = shown.set_axis(list(keys)).stack()
    return pd.DataFrame(measures).rename_axis(["rule", "curve"])
