"""The plot style and the recurring figures."""

from oepcore.plots._style import COLORS, GREY, literal, panels, use_style

__all__ = ["COLORS", "GREY", "literal", "panels", "use_style"]
