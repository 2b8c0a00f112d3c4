"""Boxes and arrows."""

from collections.abc import Mapping, Sequence

from matplotlib.figure import Figure

from oepcore.plots._style import COLORS, GREY, panels


def diagram(
    boxes: Mapping[str, tuple[float, float, str]],
    arrows: Sequence[tuple[str, ...]],
    size: tuple[float, float] = (8, 4),
) -> Figure:
    """`boxes` gives (x, y, text) by key, y downwards; an arrow is (from, to) or (from, to, label)."""
    figure, ax = panels(size=size)
    frame = {"boxstyle": "round,pad=0.5", "facecolor": "#eaf3fa", "edgecolor": COLORS[0]}
    drawn = {
        key: ax.text(x, y, text, ha="center", va="center", bbox=frame, fontsize=9)
        for key, (x, y, text) in boxes.items()
    }
    for start, end, *label in arrows:
        (x0, y0, _), (x1, y1, _) = boxes[start], boxes[end]
        ends = {"patchA": drawn[start].get_bbox_patch(), "patchB": drawn[end].get_bbox_patch()}
        ax.annotate("", (x1, y1), (x0, y0), arrowprops={"arrowstyle": "-|>", "color": GREY, **ends})
        for text in label:
            blank = {"facecolor": "white", "edgecolor": "none", "pad": 1}
            ax.text(
                (x0 + x1) / 2,
                (y0 + y1) / 2,
                text,
                ha="center",
                va="center",
                size=8,
                bbox=blank,
                zorder=5,
            )
    xs, ys, _texts = zip(*boxes.values(), strict=True)
    ax.set(xlim=(min(xs) - 0.55, max(xs) + 0.55), ylim=(max(ys) + 0.5, min(ys) - 0.5))
    ax.set_axis_off()
    return figure
