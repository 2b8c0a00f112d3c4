"""The escapement goal, and how it would have moved as the years came in."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._html import table_html
from oepcore.methods import goals
from oepcore.methods.state_space import Posterior
from oepcore.models.stock import _equilibrium
from oepcore.models.stock._evidence import Evidence
from oepcore.models.stock._fishing_goal import FishingGoal, f_range
from oepcore.models.stock._population import Population


@dataclass(frozen=True, eq=False)
class Goal:
    """A range of spawners, in the table's units, from the leading curve's profile of yield.

    Attributes
    ----------
    low, best, high : its ends, and the spawners with the highest chance of a yield near MSY.
    chance, peak : the chance of a yield near MSY at its ends, and the highest within it.
    share : the share of MSY that counts as near.
    s_msy : the spawners that give MSY.
    s_gen : those that rebuild to `s_msy` in one generation; NaN for fish that spawn many times.
    profiles : the three profiles of `goals.profiles`, for the leading curve.
    rivals : the profile of yield for each other curve that tests the rules.
    """

    low: float
    best: float
    high: float
    chance: float
    peak: float
    share: float
    s_msy: float
    s_gen: float
    profiles: pd.DataFrame
    rivals: pd.DataFrame

    def _repr_html_(self) -> str:
        points = {
            "The goal's low end": self.low,
            "Its best value": self.best,
            "Its high end": self.high,
            "At MSY": self.s_msy,
            "Enough to rebuild to that in one brood": self.s_gen,
        }
        return table_html(pd.DataFrame({"value": points}).dropna(), {"value": "Spawners"})


def escapement_goal(evidence: Evidence, share: float = 0.9, chance: float | None = None) -> Goal:
    """The spawners at which the yield is likely to be near MSY.

    Parameters
    ----------
    evidence : from `weigh_curves` or `weigh_posteriors`.
    share : the share of MSY that counts as near.
    chance : the least chance of that. By default it is two thirds of the highest.

    Examples
    --------
    >>> import pandas as pd
    >>> from oepcore.models.stock import weigh_curves
    >>> spawners = [200, 400, 600, 900, 1300, 1800, 2200, 2600]
    >>> recruits = [700, 1100, 1700, 2000, 2600, 2500, 2800, 2500]
    >>> rows = pd.DataFrame({"stock": spawners, "recruits": recruits})
    >>> goal = escapement_goal(weigh_curves(rows, replicates=50))
    >>> round(goal.low, -1), round(goal.high, -1)
    (700.0, 1440.0)
    """
    require(not evidence.is_in_f, "For a life history that is a table, use fishing_goal.")
    profiles = {
        name: _equilibrium.profiles(world.population, evidence.bias_correct, share)
        for name, world in evidence._worlds.items()
    }
    own = profiles.pop(evidence.lead)
    found = goals.goal_range(own["optimal_yield"], chance)
    require(
        np.isfinite(found.low),
        f"No escapement has a chance of {found.chance or 0.01:.0%} of yielding {share:.0%} of MSY on the "
        f"{evidence.lead} curve; the highest is {found.peak:.0%}. Lower --chance or --yield-share, "
        "or choose another --model.",
    )
    rivals = {
        name: np.interp(own.index, each.index, each["optimal_yield"])
        for name, each in profiles.items()
    }
    s_gen = np.nan
    if not evidence.population.life:
        s_gen = evidence.fit.reference_points(evidence.bias_correct)["s_gen"]
    return Goal(
        low=found.low,
        best=found.best,
        high=found.high,
        chance=found.chance,
        peak=found.peak,
        share=share,
        s_msy=float(evidence.curves.loc[evidence.lead, "s_msy"]),
        s_gen=s_gen,
        profiles=own,
        rivals=pd.DataFrame(rivals, own.index),
    )


def other_goals(evidence: Evidence, goal: Goal) -> pd.DataFrame:
    """The `low` and `high` ends of this goal, and of those that other conventions would give.

    Parameters
    ----------
    evidence : from `weigh_curves` or `weigh_posteriors`.
    goal : from `escapement_goal`, on that evidence.

    Returns
    -------
    A row of spawners for each basis.
    """
    lower_share = round(goal.share - 0.1, 2)
    looser = _equilibrium.profiles(evidence.population, evidence.bias_correct, lower_share)
    ranges = {f"{lower_share:.0%} of MSY": goals.goal_range(looser["optimal_yield"])}
    for name, profile in goal.rivals.items():
        ranges[f"{goal.share:.0%} of MSY, on the {name} curve"] = goals.goal_range(profile)
    rows = {f"{goal.share:.0%} of MSY: this goal": (goal.low, goal.high)}
    rows |= {basis: (each.low, each.high) for basis, each in ranges.items()}
    if not evidence.population.life:
        past = _percentile_goal(evidence)
        basis = "percentiles {} to {} of past escapements".format(*past.percentiles)
        if past.doubts:
            basis += f" (not advised: {' and '.join(past.doubts)})"
        rows[basis] = (past.low, past.high)
        rows["Sgen, which rebuilds to the spawners of MSY in one brood"] = (goal.s_gen, np.nan)
    return pd.DataFrame(rows, ["low", "high"]).T.rename_axis("basis")


def _percentile_goal(evidence: Evidence) -> goals.PercentileGoal:
    if isinstance(evidence.fit, Posterior):
        return evidence.fit.percentile_goal()
    history = evidence.history
    rate = (1 - history["spawners"] / history["run"]).mean()
    if np.isnan(rate):  # over many broods, what returns and does not spawn was caught
        rate = 1 - evidence.fit.rows["stock"].mean() / evidence.fit.rows["recruits"].mean()
    return goals.percentile_goal(history["spawners"], harvest_rate=rate)


def retrospective(
    evidence: Evidence,
    goal: Goal | FishingGoal,
    years: int = 10,
    *,
    chance: float | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> pd.DataFrame:
    """The goal that the leading curve would have given with the table's last rows left off.

    Parameters
    ----------
    evidence : from `weigh_curves` or `weigh_posteriors`.
    goal : today's, on that evidence. For a `FishingGoal` the result is F_MSY and its range.
    years : how many rows to go back.
    chance : that which was given to `escapement_goal`, if any was.
    progress : called with the refits that are done, and their number.

    Returns
    -------
    `low`, `best` and `high`, by the last year that was used. A refit that fails is left out.
    """
    table = evidence._table
    table_years = np.sort(table["year"]) if "year" in table else np.arange(1, len(table) + 1)

    def range_for(populations: list[Population]) -> list[float]:
        if isinstance(goal, FishingGoal):
            return f_range(populations, goal)
        profiles = _equilibrium.profiles(populations[0], evidence.bias_correct, goal.share)
        found = goals.goal_range(profiles["optimal_yield"], chance)
        return [found.low, found.best, found.high]

    best = goal.f_msy if isinstance(goal, FishingGoal) else goal.best
    ranges = {int(table_years[-1]): [goal.low, best, goal.high]}
    for left_off in range(1, min(years, len(table) - 1) + 1):
        refitted = evidence._without_last(left_off)
        if refitted:
            ranges[int(table_years[-1 - left_off])] = range_for(refitted)
        if progress:
            progress(left_off, years)
    return pd.DataFrame(ranges, ["low", "best", "high"]).T.dropna().sort_index().rename_axis("year")
