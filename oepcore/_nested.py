"""Changing parts of nested data, named by dotted paths such as `groups.*.density`."""

from collections.abc import Callable
from fnmatch import fnmatchcase
from typing import Any

from oepcore._errors import InputError, suggest


def times(value: Any, factor: float, top: float = float("inf")) -> Any:
    """Every number in `value` multiplied by `factor`, and stopped at `top`."""
    if isinstance(value, dict):
        return {key: times(each, factor, top) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [times(each, factor, top) for each in value]
    if not isinstance(value, int | float):
        raise InputError(f"{value!r} is not a number, so it cannot be scaled.")
    return min(value * factor, top)


def edit(data: dict[str, Any], path: str, change: Callable[[Any], Any]) -> None:
    """Apply `change` to everything that `path` matches. A list's items are named 0, 1, …"""
    nodes: list[Any] = [data]
    parts = path.split(".")
    for depth, part in enumerate(parts, 1):
        places = [
            (node, key)
            for node in nodes
            if isinstance(node, dict | list)
            for key in (node if isinstance(node, dict) else range(len(node)))
            if str(key) == part or ("*" in part and fnmatchcase(str(key), part))
        ]
        if not places:
            known = [str(key) for node in nodes if isinstance(node, dict) for key in node]
            raise InputError(f"No input {path!r}: {part!r} is unknown. {suggest(part, known)}")
        for node, key in places:
            value = list(node[key]) if isinstance(node[key], tuple) else node[key]
            node[key] = change(value) if depth == len(parts) else value
        nodes = [node[key] for node, key in places]
