"""The panels of harvest advice in terms of F. Each draws on axes that it is given."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator, PercentFormatter

from oepcore.plots._advice import GOAL_SHADE, Range, band, fish_axis, past_ranges, years_and_fish
from oepcore.plots._style import COLORS, GREY

if TYPE_CHECKING:
    from oepcore.models.stock import FishingGoal

_BLUE, _RED, _GREEN = COLORS[:3]
_YELLOW = "#F0E442"


def limit_and_trigger(ax: Axes, goal: "FishingGoal") -> None:
    """Rule lines at B_lim and B_trigger across an axis of spawning stock.

    Parameters
    ----------
    ax : where to draw.
    goal : from `stock.fishing_goal`.
    """
    ax.axhline(goal.limit, color=_RED, ls="--", lw=1, label="limit")
    if goal.trigger:
        ax.axhline(goal.trigger, color="black", ls=":", lw=1, label="trigger")


def spawning_stock(ax: Axes, history: pd.DataFrame, goal: "FishingGoal") -> None:
    """Each year's spawning stock against the reference points.

    Parameters
    ----------
    ax : where to draw.
    history : `spawners` by year.
    goal : from `stock.fishing_goal`.
    """
    ax.plot(history["spawners"], ".-", color=_BLUE, lw=1.2, label="spawning stock")
    ax.axhline(goal.ssb_msy, color=_GREEN, lw=1, label="median stock at FMSY")
    limit_and_trigger(ax, goal)
    ax.set_ylabel("Spawning stock")
    years_and_fish(ax)


def kobe(ax: Axes, history: pd.DataFrame, goal: "FishingGoal") -> None:
    """The path of the stock and of F, each as a multiple of its value at MSY.

    Parameters
    ----------
    ax : where to draw.
    history : `spawners` and `f` by year.
    goal : from `stock.fishing_goal`.
    """
    known = history[["spawners", "f"]].dropna()
    stock = known["spawners"] / goal.ssb_msy
    fishing = known["f"] / goal.f_msy
    right = max(1.1 * stock.max(), 1.6)
    top = max(1.15 * fishing.max(), 1.6)
    # The customary colours are also named, for readers who cannot tell red from green.
    _quadrant(ax, "small stock,\nhigh F", _RED, across=(0, 1), up=(1, top), width=right)
    _quadrant(ax, "large stock,\nhigh F", _YELLOW, across=(1, right), up=(1, top), width=right)
    _quadrant(ax, "small stock,\nlow F", _YELLOW, across=(0, 1), up=(0, 1), width=right)
    _quadrant(ax, "large stock,\nlow F", _GREEN, across=(1, right), up=(0, 1), width=right)
    ax.plot(stock, fishing, ".-", color="black", lw=0.7, ms=3)
    for year, marker in ((known.index[0], "s"), (known.index[-1], "o")):
        ax.plot(stock[year], fishing[year], marker, color=_BLUE, mec="white", ms=9, label=str(year))
    ax.axvline(goal.limit / goal.ssb_msy, color=_RED, ls="--", lw=1)
    ax.set(
        xlim=(0, right), ylim=(0, top), xlabel="Spawning stock ÷ that at FMSY", ylabel="F ÷ FMSY"
    )


def long_run_landings(ax: Axes, goal: "FishingGoal") -> None:
    """The landings that each constant F gives in the long run.

    Parameters
    ----------
    ax : where to draw.
    goal : from `stock.fishing_goal`.
    """
    band(ax, goal.profiles, "catch", color=_BLUE, alpha=0.18, label="9 years in 10")
    ax.plot(goal.profiles["catch_median"], color=_BLUE, label="median")
    _along_f(ax, goal)
    ax.set_ylabel("Landings")
    fish_axis(ax)


def long_run_risk(ax: Axes, goal: "FishingGoal") -> None:
    """The share of years under the limit that each F gives in the long run.

    Parameters
    ----------
    ax : where to draw.
    goal : from `stock.fishing_goal`.
    """
    ax.plot(goal.profiles["risk"], color=_RED, label="constant F")
    if goal.trigger:
        ax.plot(goal.profiles["risk_with_rule"], "--", color=_RED, label="cut below the trigger")
    ax.axhline(goal.risk, color="black", ls=":", lw=1, label="most risk allowed")
    _along_f(ax, goal)
    ax.set(ylabel="Years under the limit", ylim=(0, min(1, max(6 * goal.risk, 0.3))))
    ax.yaxis.set_major_formatter(PercentFormatter(1, decimals=0))


def f_over_time(ax: Axes, past: pd.DataFrame) -> None:
    """F_MSY and its range as each shorter table would have given them, against today's.

    Parameters
    ----------
    ax : where to draw.
    past : `low`, `best` and `high` by year, as `stock.retrospective` gives them.
    """
    largest_finite = past[np.isfinite(past)].max(axis=None)
    past = past.clip(upper=1.5 * largest_finite)  # a range may have no upper end
    today = past.iloc[-1]
    ax.axhspan(today["low"], today["high"], label="today's range", **GOAL_SHADE)
    past_ranges(ax, past, "the range at that time")
    ax.set(ylabel="FMSY", ylim=(0, None))
    ax.xaxis.set_major_locator(MaxNLocator(6, integer=True))


def _quadrant(ax: Axes, words: str, color: str, *, across: Range, up: Range, width: float) -> None:
    """Shade a quarter of a Kobe plot, and name it at its right, by the panel's top or bottom."""
    _, right = across
    bottom, top = up
    ax.fill_between(across, bottom, top, color=color, alpha=0.2, lw=0)
    is_low = bottom == 0
    x = right / width - 0.02
    y = 0.02 if is_low else 0.98
    edge = "bottom" if is_low else "top"
    ax.text(x, y, words, transform=ax.transAxes, ha="right", va=edge, color=GREY, size=8)


def _along_f(ax: Axes, goal: "FishingGoal") -> None:
    """Put F across, with F_MSY and its range marked."""
    last = goal.profiles.index[-1]
    ax.axvspan(goal.low, min(goal.high, last), label="range of FMSY", **GOAL_SHADE)
    ax.axvline(goal.f_msy, color=_GREEN, lw=1, label="FMSY")
    ax.set(xlabel="Fishing mortality, F", xlim=(0, last))
