"""The panels of a report of harvest advice. Each draws on axes that it is given."""

from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import FuncFormatter, MaxNLocator, PercentFormatter

from oepcore.plots._style import COLORS, literal

Range = tuple[float, float]
GOAL_SHADE: dict[str, Any] = {"color": COLORS[2], "alpha": 0.16, "lw": 0}
_PROFILES = {
    "optimal_yield": ("a yield near MSY", COLORS[0]),
    "overfishing": ("too few spawners for that", COLORS[1]),
    "optimal_recruitment": ("a run near the largest", COLORS[3]),
}


def stock_history(ax: Axes, history: pd.DataFrame, goal: Range, limit: float) -> None:
    """Each year's run and spawners against the goal.

    Parameters
    ----------
    ax : where to draw.
    history : `spawners` and `run` by year, and perhaps their `_low` and `_high` limits.
    goal : its ends, in spawners.
    limit : the number under which spawners are too few.
    """
    for name, color in {"run": COLORS[4], "spawners": COLORS[0]}.items():
        if history[name].notna().any():
            ax.plot(history[name], ".-", color=color, lw=1.2, label=name)
        if f"{name}_low" in history:
            band(ax, history, name, color=color, alpha=0.22)
    goal_and_limit(ax, goal, limit)
    years_and_fish(ax)


def probability_profiles(
    ax: Axes, profiles: pd.DataFrame, rivals: pd.DataFrame, goal: Range, seen: pd.Series
) -> None:
    """The chance of each outcome against the spawners, over a rug of the escapements seen.

    Parameters
    ----------
    ax : where to draw.
    profiles : as `goals.profiles` gives them.
    rivals : a column of the yield's profile for each other curve.
    goal : its ends, in spawners.
    seen : past escapements.
    """
    for name, (label, color) in _PROFILES.items():
        ax.plot(profiles[name], color=color, label=label)
    for (name, profile), dashes in zip(rivals.items(), cycle(["--", ":", "-."]), strict=False):
        ax.plot(profile, dashes, color=COLORS[0], lw=1, label=f"a yield near MSY, on {name}")
    ax.axvspan(*goal, label="goal", **GOAL_SHADE)
    ax.plot(seen, np.full(len(seen), -0.035), "|", color="black", label="escapements seen")
    right = min(max(2 * goal[1], np.nanquantile(seen, 0.9)), profiles.index[-1])
    ax.set(xlabel="Spawners", ylabel="Chance", xlim=(0, right), ylim=(-0.07, 1.03))
    ax.yaxis.set_major_formatter(PercentFormatter(1))
    fish_axis(ax, "x")


def projection(ax: Axes, projected: pd.DataFrame, name: str) -> None:
    """The median of the coming years, within the band that holds 80% of them.

    Parameters
    ----------
    ax : where to draw.
    projected : by year, with the columns NAME_low, NAME_median and NAME_high.
    name : "spawners" or "catch".
    """
    band(ax, projected, name, color=COLORS[0], alpha=0.2, label="8 futures in 10")
    ax.plot(projected[f"{name}_median"], color=COLORS[0], label="median")
    ax.set_ylabel(name.capitalize())
    years_and_fish(ax)


def counts_and_estimates(ax: Axes, series: pd.DataFrame, title: str) -> None:
    """One series as it was counted, against a state-space model's estimate of it.

    Parameters
    ----------
    ax : where to draw.
    series : `count`, `estimate`, `low` and `high` by year.
    title : its name.
    """
    ax.fill_between(
        series.index, series["low"], series["high"], alpha=0.25, lw=0, label="90% limits"
    )
    ax.plot(series["estimate"], lw=1, label="estimate")
    ax.plot(series["count"], "o", color="black", ms=2.5, label="count")
    ax.set_title(literal(title))
    years_and_fish(ax)
    ax.xaxis.set_major_locator(MaxNLocator(3, integer=True, steps=[1, 2, 5, 10]))


def goal_over_time(ax: Axes, past: pd.DataFrame, goal: Range) -> None:
    """The goal that each shorter table would have given, against today's.

    Parameters
    ----------
    ax : where to draw.
    past : `low`, `best` and `high` by year, as `stock.retrospective` gives them.
    goal : the ends of today's, in spawners.
    """
    ax.axhspan(*goal, label="goal", **GOAL_SHADE)
    past_ranges(ax, past, "the goal at that time")
    ax.set_ylabel("Spawners")
    years_and_fish(ax)


def fish_axis(ax: Axes, which: str = "y") -> None:
    """Start an axis of fish at 0, and write its numbers out, or in millions if they are long.

    Parameters
    ----------
    ax : the panel, once its data are drawn.
    which : "x" or "y".
    """
    if which == "x":
        axis: Axis = ax.xaxis
        _, top = ax.set_xlim(0, None)
    else:
        axis = ax.yaxis
        _, top = ax.set_ylim(0, None)

    def written(value: float, _: int) -> str:
        if top >= 1e6 and value != 0:
            return f"{value / 1e6:,.10g} million"
        return f"{value:,.10g}"

    axis.set_major_formatter(FuncFormatter(written))
    axis.set_major_locator(MaxNLocator(5, steps=[1, 2, 2.5, 5, 10]))


def goal_and_limit(ax: Axes, goal: Range, limit: float) -> None:
    """Shade the goal across an axis of spawners, and rule a line at the limit.

    Parameters
    ----------
    ax : where to draw.
    goal : its ends, in spawners.
    limit : the number under which spawners are too few.
    """
    ax.axhspan(*goal, label="goal", **GOAL_SHADE)
    ax.axhline(limit, color=COLORS[1], ls="--", lw=1, label="limit")


def band(ax: Axes, table: pd.DataFrame, name: str, **style: Any) -> None:
    """Shade between the columns NAME_low and NAME_high."""
    ax.fill_between(table.index, table[f"{name}_low"], table[f"{name}_high"], lw=0, **style)


def past_ranges(ax: Axes, past: pd.DataFrame, label: str) -> None:
    """A bar from each year's `low` to its `high`, with a dot at its `best`."""
    ax.vlines(past.index, past["low"], past["high"], color="black", label=label)
    ax.plot(past["best"], "o", color="black", ms=3.5)


def years_and_fish(ax: Axes) -> None:
    """Whole years across, and fish up."""
    ax.xaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))
    ax.set_xlabel("Year")
    fish_axis(ax)
