"""One look for every figure."""

from typing import Any

import matplotlib as mpl
import seaborn as sns
from matplotlib.figure import Figure

# Okabe and Ito's colour-blind-safe palette, without its yellow, which is faint on white.
COLORS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
GREY = "#777777"


def use_style() -> None:
    sns.set_theme(style="ticks", palette=list(COLORS), font="DejaVu Sans", font_scale=0.85)
    mpl.rcParams.update(
        {
            "axes.spines.top": False,
            "axes.spines.right": False,
            "axes.titlelocation": "left",
            "axes.formatter.useoffset": False,
            "figure.constrained_layout.use": True,
            "image.cmap": "viridis",
            "legend.frameon": False,
            "lines.markersize": 5,
            "svg.fonttype": "none",
            "svg.hashsalt": "oepcore",  # the same figure gives the same file
        }
    )


def panels(
    columns: int = 1, rows: int = 1, *, size: tuple[float, float] | None = None, **options: Any
) -> tuple[Figure, Any]:
    """A figure and its axes, as `subplots` gives them, sized for the page.

    The figure is not registered with pyplot, so it shows only when it is displayed.
    """
    width = 6.4 if columns == 1 else 9.6
    height = (3.9 if columns == rows == 1 else 3.4 if rows == 1 else 2.9) * rows
    figure = Figure(figsize=size or (width, height), layout="constrained")
    return figure, figure.subplots(rows, columns, **options)


def literal(text: str) -> str:
    """A user's text as a label: dollar signs start no mathematics, and no underscore hides it."""
    escaped = text.replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped
