"""Figures that the harvest notebooks share."""

from collections.abc import Callable, Mapping
from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from oepcore._types import Floats
from oepcore.plots._style import COLORS, GREY, literal

DASHES = ("-", "--", "-.", ":")


def strategy_curves(
    ax: Axes, rules: Mapping[str, Callable[..., Any]], stocks: Floats, unit: str = "millions"
) -> None:
    """Harvest rate against stock, a line for each rule.

    Parameters
    ----------
    ax : where to draw.
    rules : by name. Each is a function from an array of stocks to the share that is caught.
    stocks : where to read the rules.
    unit : that of the stocks, for the axis.
    """
    for (name, rule), dashes in zip(rules.items(), cycle(DASHES), strict=False):
        ax.plot(stocks, rule(stocks), dashes, label=name)
    ax.set(xlabel=f"Stock ({literal(unit)})", ylabel="Harvest rate", ylim=(-0.02, 1))


def distributions(ax: Axes, samples: Mapping[str, ArrayLike], edges: Floats, label: str) -> None:
    """The share of each sample in each bin, as outlines on one scale.

    Parameters
    ----------
    ax : where to draw.
    samples : the yearly values by name, in arrays of any shape.
    edges : of the bins. The last bin, marked "+", takes all larger values.
    label : for the horizontal axis, with its unit.
    """
    for (name, sample), dashes in zip(samples.items(), cycle(DASHES), strict=False):
        ax.stairs(_shares(sample, edges), edges, baseline=None, ls=dashes, lw=1.5, label=name)
    ax.set(xlabel=label, ylabel="Share of years")
    _mark_last_bin(ax, edges)


def distribution_rows(
    ax: Axes, samples: Mapping[str, ArrayLike], edges: Floats, label: str
) -> None:
    """A histogram for each sample, one above another, so that a spike in one flattens no other.

    Each row is scaled to its own tallest bar, whose share is written at the right. A triangle marks
    the mean.

    Parameters
    ----------
    ax : where to draw.
    samples : the values by name, from the top row down.
    edges : of the bins. The last bin, marked "+", takes all larger values.
    label : for the horizontal axis, with its unit.

    Examples
    --------
    >>> import numpy as np
    >>> from oepcore.plots import panels
    >>> figure, ax = panels()
    >>> distribution_rows(ax, {"steady": [1, 1, 1, 2]}, np.arange(-0.5, 4), "Catch (millions)")
    >>> ax.texts[0].get_text()
    'tallest bar: 75%'
    """
    floors = -np.arange(len(samples))
    for floor, sample, color in zip(floors, samples.values(), cycle(COLORS), strict=False):
        shares = _shares(sample, edges)
        heights = 0.75 * shares / shares.max()
        ax.stairs(floor + heights, edges, baseline=floor, fill=True, color=color, lw=0)
        note = f"tallest bar: {shares.max():.0%}"
        ax.text(edges[-1], floor + 0.5, note, ha="right", size="small", color=GREY)
    means = [np.mean(np.asarray(sample)) for sample in samples.values()]
    ax.plot(means, floors - 0.08, "^", color="black", label="mean")
    ax.set_yticks(floors + 0.3, list(samples))
    ax.tick_params(axis="y", length=0)
    ax.set(xlabel=label, ylim=(floors[-1] - 0.25, 0.9))
    _mark_last_bin(ax, edges)


def _shares(sample: ArrayLike, edges: Floats) -> Floats:
    counts, _ = np.histogram(np.clip(np.ravel(sample), edges[0], edges[-1]), edges)
    return counts / counts.sum()


def _mark_last_bin(ax: Axes, edges: Floats) -> None:
    last = (edges[-2] + edges[-1]) / 2
    clear_of_last = last - 0.08 * (last - edges[0])
    round_values = MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(edges[0], last)
    ticks = [tick for tick in round_values if edges[0] <= tick < clear_of_last]
    ax.set_xticks([*ticks, last], [*(f"{tick:g}" for tick in ticks), f"{last:g}+"])


def frontier(ax: Axes, table: pd.DataFrame, label: str, unit: str = "millions") -> None:
    """The mean catch against its variance, for the rules that no other beats on both.

    Parameters
    ----------
    ax : where to draw.
    table : from `Trials.frontier()`. Only its efficient rows are drawn.
    label : the line's name in a legend.
    unit : that of the catch, for the axes.
    """
    best = table[table["efficient"]].sort_values("variance")
    ax.plot(best["variance"], best["mean_catch"], ".-", label=label)
    unit = literal(unit)
    ax.set(xlabel=f"Variance of catch ({unit}²)", ylabel=f"Mean catch ({unit})")


def legend_below(figure: Figure, columns: int = 4) -> None:
    """One legend under the figure, where it hides nothing, with each label once.

    Parameters
    ----------
    figure : the figure. If nothing in it is labelled, it gets no legend.
    columns : the most entries in a row. Long labels get fewer.
    """
    entries: dict[str, Any] = {}
    for ax in figure.axes:
        for handle, label in zip(*ax.get_legend_handles_labels(), strict=True):
            entries.setdefault(label, handle)
    if not entries:
        return
    widest = 0.7 + 0.068 * max(map(len, entries))  # inches, with the handle
    room_for = max(1, int(figure.get_figwidth() / widest * 1.1))
    figure.legend(
        entries.values(), entries, loc="outside lower center", ncols=min(columns, room_for)
    )
