"""Running notebooks, and what a run leaves: results, manifest and site."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from oepcore.workflow._lesson import Lesson

__all__ = ["Lesson"]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that commands which draw nothing start without the plotting stack.
    if name == "Lesson":
        from oepcore.workflow._lesson import Lesson

        return Lesson
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
