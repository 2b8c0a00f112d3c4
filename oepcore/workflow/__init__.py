"""Running notebooks, and what a run leaves: results, manifest and site."""

from oepcore.workflow._lesson import Lesson

__all__ = ["Lesson"]
