"""Nomograms over two policy axes."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from matplotlib.axes import Axes

from oepcore._errors import require
from oepcore.plots._style import COLORS, GREY, literal

if TYPE_CHECKING:
    from oepcore.methods.nomogram import Limits, Nomogram


def nomogram(
    ax: Axes,
    chart: "Nomogram",
    indicator: str,
    *,
    pointers: Mapping[str, Mapping[str, float]] | None = None,
    limits: "Limits | None" = None,
    shade: float = 0.0,
) -> None:
    """One indicator's contours, with named policies marked and what lies outside `limits` hatched.

    With `shade`, the best place is that dark (1 is black), as on Peterman's plastic sheets.
    """
    require(len(chart.axes) == 2, "A figure has two policy axes. Hold the others with slice().")
    (across, x), (up, y) = chart.axes.items()
    z = chart[indicator].T
    if z.max() > z.min():
        if shade:
            darkness = shade * (z - z.min()) / (z.max() - z.min())
            ax.contourf(
                x,
                y,
                darkness,
                [shade * i / 8 for i in range(9)],
                cmap="Greys",
                vmin=0,
                vmax=1,
                extend="max",
            )
        else:
            ax.clabel(ax.contour(x, y, z, 7, colors=COLORS[0], linewidths=1), fontsize=8, fmt="%g")
    if limits and not chart.window(limits).all():
        outside = ax.contourf(
            x, y, ~chart.window(limits).T, [0.5, 1.5], colors="none", hatches=["//"]
        )
        outside.set_edgecolor(GREY)
    for i, (name, policy) in enumerate((pointers or {}).items()):
        style: dict[str, Any] = {"marker": "PX*o"[i % 4], "color": COLORS[1 + i % 6]}
        ax.plot(
            policy[across],
            policy[up],
            ls="",
            ms=11,
            mec="white",
            label=literal(name),
            clip_on=False,
            zorder=5,
            **style,
        )
    title, xlabel, ylabel = (
        literal(name.replace("_", " ").capitalize()) for name in (indicator, across, up)
    )
    ax.set(title=title, xlabel=xlabel, ylabel=ylabel, xlim=(x[0], x[-1]), ylim=(y[0], y[-1]))
