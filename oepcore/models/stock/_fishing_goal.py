"""F_MSY and its limits when recruitment, biology and the assessment all vary by chance.

The method is that of ICES' EqSim: hold each F for a long time, in many futures, and keep the end.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.interpolate import CubicSpline

from oepcore._errors import require
from oepcore._html import table_html
from oepcore._types import Floats
from oepcore.methods import closed_loop, recruitment
from oepcore.methods.closed_loop import Errors
from oepcore.methods.harvest_rules import AdviceRule
from oepcore.models.stock._evidence import Evidence
from oepcore.models.stock._per_recruit import hardest_f, per_recruit
from oepcore.models.stock._population import Population, Surveyed

AS_GIVEN = "as given"
_SETTLING_YEARS = 150
_COUNTED_YEARS = 50
_LEVELS = 31  # of F
_LEAST_SPR = 0.02
_MIDDLE = (0.45, 0.55)  # their mean is a median that does not jitter from one F to the next
_ONE_IN_TWENTY = 1.645


@dataclass(frozen=True, eq=False)
class FishingGoal:
    """Reference points under uncertainty. F is by the year, and weights are in the stock's units.

    Attributes
    ----------
    f_msy : the constant F that gives the largest median landings in the long run.
    low, high : the F at which they are `share` of that; `high` is infinite if they never fall so far.
    msy, ssb_msy : the median landings and spawning stock at `f_msy`.
    f_p05 : the constant F that leaves the spawning stock under `limit` in the share `risk` of years.
    f_p05_with_rule : the same when F is cut below the `trigger`. Each is 0 if no F is safe enough,
        and infinite if every F that was tried is.
    share : of MSY, which defines the range.
    risk : the share of years under the limit, which defines F_p05.
    limit, trigger : B_lim and B_trigger.
    limit_basis : where the limit came from, in words.
    errors : those of the assessment and of the fishery, as they were simulated.
    profiles : by F, the median and 90% limits of `catch` and `spawners`, with `risk` and
        `risk_with_rule`.
    futures, seed : how many were run at each F, and what fixed them.
    """

    f_msy: float
    low: float
    high: float
    share: float
    msy: float
    ssb_msy: float
    f_p05: float
    f_p05_with_rule: float
    risk: float
    limit: float
    limit_basis: str
    trigger: float
    errors: Errors
    profiles: pd.DataFrame
    futures: int
    seed: int

    @property
    def target(self) -> float:
        """The F of the advice rule: F_MSY, or less if that would take too much risk."""
        return min(self.f_msy, self.f_p05_with_rule)

    def to_df(self) -> pd.DataFrame:
        """A row for each reference point, with its `value` and its `meaning`."""
        near = f"median landings are {self.share:.0%} of MSY"
        under = f"leaves the stock under Blim in {100 * self.risk:g}% of years"
        rows = {
            "FMSY": (self.f_msy, "the constant F with the largest median landings"),
            "FMSY lower": (self.low, f"the lower F at which {near}"),
            "FMSY upper": (self.high, f"the higher F at which {near}"),
            "Fp05": (self.f_p05, f"the constant F that {under}"),
            "Fp05 with the rule": (self.f_p05_with_rule, "the same, with F cut below the trigger"),
            "MSY": (self.msy, "median landings at FMSY"),
            "SSB at MSY": (self.ssb_msy, "median spawning stock at FMSY"),
            "Blim": (self.limit, self.limit_basis),
            "Btrigger": (self.trigger, "the spawning stock below which F is cut"),
        }
        table = pd.DataFrame.from_dict(rows, "index", columns=["value", "meaning"])
        return table.rename_axis("point")

    def _repr_html_(self) -> str:
        return table_html(self.to_df(), {"value": "Value", "meaning": "Meaning"})


def fishing_goal(
    evidence: Evidence,
    share: float = 0.95,
    *,
    limit: float | None = None,
    trigger: float | None = None,
    risk: float = 0.05,
    assessment: float = 0.212,
    autocorrelation: float = 0.423,
    observation: float = 0.2,
    implementation: float = 0.0,
    seed: int = 1975,
    progress: Callable[[int, int], None] | None = None,
) -> FishingGoal:
    """The stochastic F_MSY with its range, and F_p05, for a stock with a life table.

    Each resample of the evidence is one future of 200 years, of which the last 50 count. Every year
    takes its biology from one random year of the life table, and its fishery from another.

    Parameters
    ----------
    evidence : from `weigh_curves`, with a `LifeTable`.
    share : of the largest median landings, for the range.
    limit : B_lim, in units of the spawning stock. By default it is the break of a hockey stick, if
        recruitment clearly falls below that, and otherwise the smallest stock seen.
    trigger : by default limit × exp(1.645 `observation`), the estimate at which the true stock is
        above the limit 19 times in 20.
    risk : the largest share of years under the limit.
    assessment, autocorrelation : the F achieved is the one advised × exp(d). Each year d keeps the
        share `autocorrelation` of its value, and gains an error whose SD is `assessment`. The
        defaults are those that ICES uses when a stock has no estimates of its own.
    observation : the CV of the spawning stock that is set against the trigger.
    implementation : that of any further, independent error in F.
    seed : fixes the random numbers.
    progress : called with the scans that are done, and their number.

    Examples
    --------
    >>> import pandas as pd
    >>> from oepcore.models.stock import LifeTable, weigh_curves
    >>> spawners = [200, 400, 600, 900, 1300, 1800, 2200, 2600]
    >>> recruits = [700, 1100, 1700, 2000, 2600, 2500, 2800, 2500]
    >>> rows = pd.DataFrame({"stock": spawners, "recruits": recruits})
    >>> ages = pd.DataFrame({"age": [1, 2, 3], "weight": [0.2, 0.5, 1], "maturity": [0, 1, 1]})
    >>> life = LifeTable(ages.assign(natural_mortality=0.3, selectivity=1))
    >>> goal = fishing_goal(weigh_curves(rows, life, model="ricker", replicates=20))
    >>> round(goal.f_msy, 2), round(goal.f_p05, 2)
    (0.41, 0.53)
    """
    require(
        evidence.is_in_f,
        "F_MSY needs a life history that is a table. For this stock, use escapement_goal.",
    )
    require(0 < share < 1, f"The share of MSY lies between 0 and 1, not at {share}.")
    require(0 < risk < 1, f"The risk is a share between 0 and 1, such as 0.05, not {risk}.")
    require(limit is None or 0 < limit < np.inf, f"The limit must be above 0, not {limit}.")
    require(trigger is None or 0 <= trigger < np.inf, f"The trigger is 0 or more, not {trigger}.")
    errors = Errors(observation, implementation, 0.0, assessment, autocorrelation)
    basis = AS_GIVEN
    if limit is None:
        limit, basis = _default_limit(evidence)
    if trigger is None:
        trigger = float(f"{limit * np.exp(_ONE_IN_TWENTY * observation):.3g}")

    report = progress or (lambda *_: None)
    populations = [world.population for world in evidence._worlds.values()]
    levels = _levels(populations)
    profiles = _scan(populations, levels, 0.0, limit, errors, seed)
    report(1, 2)
    profiles["risk_with_rule"] = _scan(populations, levels, trigger, limit, errors, seed)["risk"]
    report(2, 2)
    low, f_msy, high = _near_the_peak(profiles["catch_median"], share)
    require(
        f_msy > 0, "The stock dies out in most futures even with no fishing, so it has no F_MSY."
    )
    return FishingGoal(
        f_msy=f_msy,
        low=low,
        high=high,
        share=share,
        msy=float(CubicSpline(levels, profiles["catch_median"])(f_msy)),
        ssb_msy=float(np.interp(f_msy, levels, profiles["spawners_median"])),
        f_p05=_riskiest(profiles["risk"], risk),
        f_p05_with_rule=_riskiest(profiles["risk_with_rule"], risk),
        risk=risk,
        limit=limit,
        limit_basis=basis,
        trigger=trigger,
        errors=errors,
        profiles=profiles,
        futures=sum(len(each.draws) for each in populations),
        seed=seed,
    )


def f_range(populations: Sequence[Population], goal: FishingGoal) -> list[float]:
    """The low end, F_MSY and the high end for other draws, from a shorter scan around `goal`'s."""
    top = min(1.5 * goal.high, goal.profiles.index[-1])
    levels = np.linspace(goal.low / 2, top, 12)
    profiles = _scan(populations, levels, 0.0, goal.limit, goal.errors, goal.seed)
    return list(_near_the_peak(profiles["catch_median"], goal.share))


def _default_limit(evidence: Evidence) -> tuple[float, str]:
    rows = evidence.fit.rows
    hockey_stick = recruitment.fit(rows, "hockey-stick")
    if hockey_stick.profile().loc["b", "low"] > rows["stock"].min():
        limit = hockey_stick.estimates["b"]
        basis = "the break of a hockey stick, below which recruitment clearly falls"
    else:
        limit = min(rows["stock"].min(), evidence.history["spawners"].min())
        basis = "the smallest spawning stock seen, since recruitment has not clearly fallen"
    return float(f"{limit:.3g}"), basis


def _levels(populations: Sequence[Population]) -> Floats:
    """Values of F from 0 to a little past where the typical draw collapses, closer at the start."""
    life = populations[0].life
    assert life is not None
    steady = per_recruit(life, hardest_f(life) * np.linspace(0, 1, 400) ** 2)
    slope_at_0 = np.median(np.concatenate([each.draws["a"] for each in populations]))
    survives = (slope_at_0 * steady["spawners"] > 0.8) & (steady["spr"] > _LEAST_SPR)
    top = steady.index[max(survives.sum() - 1, 1)]
    return top * np.linspace(0, 1, _LEVELS) ** 1.25


def _scan(
    populations: Sequence[Population],
    levels: Floats,
    trigger: float,
    limit: float,
    errors: Errors,
    seed: int,
) -> pd.DataFrame:
    """The long run at each F, with the futures of all the curves pooled."""
    rules = {f: AdviceRule(f, trigger) for f in levels}
    trials = [
        closed_loop.simulate(
            Surveyed(population),
            rules,
            years=_COUNTED_YEARS,
            burn_in=_SETTLING_YEARS,
            replicates=len(population.draws),
            start=population.begin(np.arange(len(population.draws))),
            errors=errors,
            seed=np.random.default_rng([seed, recruitment.MODELS.index(population.model)]),
        )
        for population in populations
    ]
    rows = []
    for f in levels:
        catch = np.concatenate([each[f].catch.ravel() for each in trials])
        spawners = np.concatenate([each[f].stock.ravel() for each in trials])
        risk = {"risk": (spawners < limit).mean()}
        rows.append(_spread("catch", catch) | _spread("spawners", spawners) | risk)
    return pd.DataFrame(rows, pd.Index(levels, name="f"))


def _spread(name: str, values: Floats) -> dict[str, float]:
    ordered = np.sort(values)
    first, last = (np.array(_MIDDLE) * len(ordered)).astype(int)
    low, high = np.quantile(ordered, [0.05, 0.95])
    return {f"{name}_low": low, f"{name}_median": ordered[first:last].mean(), f"{name}_high": high}


def _near_the_peak(catch: pd.Series, share: float) -> tuple[float, float, float]:
    """The least F that gives this share of the largest catch, the F of the largest, and the most."""
    fine = np.linspace(catch.index[0], catch.index[-1], 4000)
    smooth = CubicSpline(catch.index, catch)(fine)
    near = fine[smooth >= share * smooth.max()]
    high = near[-1] if near[-1] < fine[-1] else np.inf
    return float(near[0]), float(fine[smooth.argmax()]), float(high)


def _riskiest(risks: pd.Series, most: float) -> float:
    """The largest F whose risk is within `most`.

    On a dome-shaped curve even light fishing may lower the risk, so the search is from the top.
    """
    safe = np.flatnonzero(risks <= most)
    if not len(safe):
        return 0.0
    if safe[-1] == len(risks) - 1:
        return np.inf
    pair = risks.iloc[safe[-1] : safe[-1] + 2]
    return float(np.interp(most, pair, pair.index))
