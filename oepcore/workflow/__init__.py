"""Running notebooks, and what a run leaves: results, manifest and site."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from oepcore.workflow._api import reproduce
    from oepcore.workflow._lesson import Lesson
    from oepcore.workflow._results import Results, read_results

__all__ = ["Lesson", "Results", "read_results", "reproduce"]

_HOMES = {
    "Lesson": "_lesson",
    "Results": "_results",
    "read_results": "_results",
    "reproduce": "_api",
}


def __getattr__(name: str) -> Any:
    # Imported on first use, so that commands which draw nothing start without the plotting stack.
    if name in _HOMES:
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
