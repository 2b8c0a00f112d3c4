"""Escapement goals: probability profiles, the ranges that they give, and the percentile approach."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._html import facts_html, span
from oepcore._types import Floats
from oepcore.methods import recruitment

__all__ = [
    "GoalRange",
    "PercentileGoal",
    "goal_range",
    "percentile_goal",
    "profiles",
    "steady_fishing",
]

OF_THE_PEAK = 2 / 3  # by default a goal keeps this share of its profile's highest chance
_HIGH_ERROR = 0.2  # a CV; aerial and foot surveys lie above it, and weirs and towers below
_MOST_HARVEST = 0.4
_STEADY = 0.08  # the SD of the harvest rate


@dataclass(frozen=True)
class GoalRange:
    """The escapements at which a profile reaches some chance.

    Attributes
    ----------
    low, high : its ends, in spawners. They are NaN if the profile never reaches the chance.
    best : the escapement with the highest chance.
    chance : the chance at the ends.
    peak : the chance at `best`.
    """

    low: float
    high: float
    best: float
    chance: float
    peak: float

    def _repr_html_(self) -> str:
        is_reached = np.isfinite(self.low)
        return facts_html(
            {
                "Goal (spawners)": span([self.low, self.high]) if is_reached else "none",
                "Chance asked for at its ends": f"{self.chance:.0%}",
                "Best escapement (spawners)": self.best,
                "Chance there": f"{self.peak:.0%}",
            }
        )


@dataclass(frozen=True)
class PercentileGoal:
    """A goal from past escapements alone.

    Attributes
    ----------
    low, high : its ends, in spawners.
    percentiles : those of the past escapements that give the ends.
    contrast : the largest escapement over the smallest.
    doubts : the reasons, if any, for which the approach is not advised for this stock.
    """

    low: float
    high: float
    percentiles: tuple[int, int]
    contrast: float
    doubts: tuple[str, ...]

    def _repr_html_(self) -> str:
        return facts_html(
            {
                "Goal (spawners)": span([self.low, self.high]),
                "Percentiles of past escapements": span(self.percentiles),
                "Largest escapement ÷ smallest": self.contrast,
                "Doubts": "; ".join(self.doubts) or "none",
            }
        )


def profiles(
    model: str, curves: pd.DataFrame, escapements: ArrayLike, share: float = 0.9
) -> pd.DataFrame:
    """The chance that each escapement, held year after year, does nearly as well as the best.

    Parameters
    ----------
    model : the name of the curve, for fish that spawn once.
    curves : a row for each draw of its parameters. For mean recruitment, `a` must hold the
        correction for bias, as in `Posterior.curves(bias_correct=True)`.
    escapements : the numbers of spawners to judge, in the curves' unit.
    share : how near is near enough, as a share of the largest yield or run.

    Returns
    -------
    A row for each escapement. `optimal_yield` is the chance that the yield exceeds `share` of MSY.
    `overfishing` is the chance that it does not, with too few spawners. `optimal_recruitment` is
    the chance that the run exceeds `share` of the largest that the curve gives.

    Examples
    --------
    >>> import pandas as pd
    >>> curves = pd.DataFrame({"a": [3.0, 4.0], "b": [1e-3, 2e-3]})
    >>> profiles("ricker", curves, [100, 350, 550])["optimal_yield"].tolist()
    [0.0, 1.0, 0.5]
    """
    require(0 < share < 1, f"The share of MSY lies between 0 and 1, not at {share}.")
    spawners = np.asarray(escapements, dtype=float)
    scale = float(spawners.max())
    s_msy = recruitment.reference_points(model, curves, scale)["s_msy"]
    has_peak = np.isfinite(s_msy)
    at_peak = np.where(has_peak, s_msy, 0)
    msy = np.where(has_peak, recruitment.recruits(model, curves, at_peak) - at_peak, np.inf)

    runs = recruitment.recruits(model, curves, spawners[:, None])
    return profile_table(
        spawners,
        is_near_msy=runs - spawners[:, None] > share * msy,
        s_msy=s_msy,
        is_near_largest_run=runs > share * _largest_run(model, curves, scale),
    )


def goal_range(profile: pd.Series, chance: float | None = None) -> GoalRange:
    """The escapements around a profile's peak at which it reaches `chance`.

    Parameters
    ----------
    profile : a chance for each escapement, in rising order, such as a column of `profiles`.
    chance : by default two thirds of the peak's, so that more doubt gives a wider range.

    Examples
    --------
    >>> import pandas as pd
    >>> goal = goal_range(pd.Series([0, 0.6, 0.9, 0.3], [0, 100, 200, 300]))
    >>> round(goal.low), round(goal.high)
    (100, 250)
    """
    require(chance is None or 0 < chance <= 1, f"A chance is above 0 and at most 1, not {chance}.")
    spawners = profile.index.to_numpy(float)
    chances = profile.to_numpy(float)
    highest = np.flatnonzero(chances == chances.max())
    top = highest[len(highest) // 2]
    peak = float(chances[top])
    wanted = OF_THE_PEAK * peak if chance is None else chance
    if peak < wanted or peak == 0:
        return GoalRange(np.nan, np.nan, float(spawners[top]), wanted, peak)
    low = _crossing(spawners[top::-1], chances[top::-1], wanted)
    high = _crossing(spawners[top:], chances[top:], wanted)
    return GoalRange(low, high, float(spawners[top]), wanted, peak)


def percentile_goal(
    escapements: ArrayLike, *, cv: float | None = None, harvest_rate: float | None = None
) -> PercentileGoal:
    """The percentile approach of Clark et al. (2014), which needs no curve.

    Parameters
    ----------
    escapements : the spawners of past years. Gaps and zeros are left out.
    cv : their error, as a coefficient of variation. Above 0.2, or unknown, it is taken as high.
    harvest_rate : the mean share of the run that was caught, if it is known.

    Examples
    --------
    >>> percentile_goal(range(100, 1101), cv=0.05, harvest_rate=0.3)
    PercentileGoal(low=250.0, high=750.0, percentiles=(15, 65), contrast=11.0, doubts=())
    """
    counts = np.asarray(escapements, dtype=float)
    counts = counts[counts > 0]
    require(len(counts) >= 5, "The percentile approach needs at least 5 escapements.")
    contrast = float(counts.max() / counts.min())
    has_high_error = cv is None or cv > _HIGH_ERROR
    percentiles = (5, 65)
    if contrast > 8:
        percentiles = (20, 60) if has_high_error else (15, 65)
    doubts = []
    if harvest_rate is not None and harvest_rate > _MOST_HARVEST:
        doubts.append(
            f"the harvest rate has averaged {harvest_rate:.1%}, above {_MOST_HARVEST:.0%}"
        )
    if contrast < 4 and has_high_error:
        doubts.append("the escapements differ less than fourfold, and their error may be high")
    low, high = np.percentile(counts, percentiles).tolist()
    return PercentileGoal(low, high, percentiles, contrast, tuple(doubts))


def steady_fishing(harvest_rates: pd.Series) -> str:
    """A warning if the fishery always took much the same share of the run, and otherwise "".

    Parameters
    ----------
    harvest_rates : the share of the run that was caught in each year. Gaps are left out, and fewer
        than 10 years give no warning.

    Examples
    --------
    >>> import pandas as pd
    >>> steady_fishing(pd.Series([0.1, 0.6] * 5))
    ''
    """
    rates = harvest_rates.dropna()
    if len(rates) < 10 or rates.std() >= _STEADY or rates.mean() < 2 * _STEADY:
        return ""
    return (
        f"The harvest rate has stayed near {rates.mean():.0%}, so the spawners have varied only by "
        "chance. A fit then tends to put the goal near past escapements, even for a stock that is "
        "badly overfished. Do not fish harder on this evidence alone."
    )


def profile_table(
    spawners: Floats, *, is_near_msy: np.ndarray, s_msy: Floats, is_near_largest_run: np.ndarray
) -> pd.DataFrame:
    """The three profiles, from what holds at each escapement (rows) in each draw (columns)."""
    holds = {
        "optimal_yield": is_near_msy,
        "overfishing": ~is_near_msy & (spawners[:, None] < s_msy),
        "optimal_recruitment": is_near_largest_run,
    }
    chances = {name: each.mean(axis=1) for name, each in holds.items()}
    return pd.DataFrame(chances, pd.Index(spawners, name="escapement"))


def _largest_run(model: str, curves: pd.DataFrame, scale: float) -> Floats:
    if model == "ricker":
        b = curves["b"].where(curves["b"] > 0, 0)  # with no crowding, the run has no limit
        return (curves["a"] / (b * np.e)).to_numpy()
    spawners = scale * np.geomspace(1e-3, 1e9, 2000)
    return recruitment.recruits(model, curves, spawners[:, None]).max(axis=0)


def _crossing(spawners: Floats, chances: Floats, wanted: float) -> float:
    """Where a profile, followed away from its peak, first falls below `wanted`."""
    below = np.flatnonzero(chances < wanted)
    if not len(below):
        return float(spawners[-1])
    outside = below[0]
    inside = outside - 1
    return float(np.interp(wanted, chances[[outside, inside]], spawners[[outside, inside]]))
