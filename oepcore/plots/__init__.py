"""The plot style and the recurring figures."""

from oepcore.plots._diagram import diagram
from oepcore.plots._harvest import distributions, frontier, legend_below, strategy_curves
from oepcore.plots._nomogram import nomogram
from oepcore.plots._stream import policy_calendar
from oepcore.plots._style import COLORS, GREY, literal, panels, use_style

__all__ = [
    "COLORS",
    "GREY",
    "diagram",
    "distributions",
    "frontier",
    "legend_below",
    "literal",
    "nomogram",
    "panels",
    "policy_calendar",
    "strategy_curves",
    "use_style",
]
