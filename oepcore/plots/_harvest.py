"""Figures that the harvest notebooks share."""

from collections.abc import Callable, Mapping
from itertools import cycle
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from oepcore._types import Floats
from oepcore.plots._style import literal

_DASHES = ("-", "--", "-.", ":")


def strategy_curves(
    ax: Axes, rules: Mapping[str, Callable[..., Any]], stocks: Floats, unit: str = "millions"
) -> None:
    """Harvest rate against stock, a line for each rule."""
    for (name, rule), dashes in zip(rules.items(), cycle(_DASHES), strict=False):
        ax.plot(stocks, rule(stocks), dashes, label=name)
    ax.set(xlabel=f"Stock ({literal(unit)})", ylabel="Harvest rate", ylim=(-0.02, 1))


def distributions(ax: Axes, samples: Mapping[str, ArrayLike], edges: Floats, label: str) -> None:
    """The share of each sample in each bin. Values beyond the last edge count in the last bin."""
    for (name, sample), dashes in zip(samples.items(), cycle(_DASHES), strict=False):
        counts, _ = np.histogram(np.clip(np.ravel(sample), edges[0], edges[-1]), edges)
        ax.stairs(counts / counts.sum(), edges, baseline=None, ls=dashes, lw=1.5, label=name)
    ax.set(xlabel=label, ylabel="Share of years")


def frontier(ax: Axes, table: pd.DataFrame, label: str, unit: str = "millions") -> None:
    """The efficient rows of `Trials.frontier()`, as mean against variance of catch."""
    best = table[table["efficient"]].sort_values("variance")
    ax.plot(best["variance"], best["mean_catch"], ".-", label=label)
    unit = literal(unit)
    ax.set(xlabel=f"Variance of catch ({unit}²)", ylabel=f"Mean catch ({unit})")


def legend_below(figure: Figure, columns: int = 4) -> None:
    """One legend under the figure, where it hides nothing, with each label once."""
    entries: dict[str, Any] = {}
    for ax in figure.axes:
        for handle, label in zip(*ax.get_legend_handles_labels(), strict=True):
            entries.setdefault(label, handle)
    widest = 0.7 + 0.068 * max(map(len, entries))  # inches, with the handle
    fitting = max(1, min(columns, int(figure.get_figwidth() / widest * 1.1)))
    figure.legend(entries.values(), entries, loc="outside lower center", ncols=fitting)
