"""The error for bad input, and help with wording it."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Input that cannot be used. The message names the place, the cause and the cure."""


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or lists them when none is near."""
    names = {str(each).casefold(): str(each) for each in known}
    near = get_close_matches(str(name).casefold(), names, n=1)
    if near:
        return f"Did you mean {names[near[0]]!r}?"
    shown = list(names.values())
    return f"Choose from: {', '.join(shown[:30]) or 'nothing'}{', …' if len(shown) > 30 else ''}."


def require(condition: object, message: str) -> None:
    if not condition:
        raise InputError(message)


def require_choice(name: str, known: Iterable[str], what: str) -> None:
    names = list(known)
    if name not in names:
        raise InputError(f"Unknown {what} {name!r}. {suggest(name, names)}")
