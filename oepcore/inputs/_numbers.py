"""Numbers as people spell them."""

import re
from collections.abc import Iterable

_MISSING = {
    *("", ".", "-", "--", "---", "–", "—", "?", "na", "n/a", "n.a.", "n.a", "nan", "null", "none"),
    *("nd", "n.d.", "missing", "no data", "unknown", "unk", "#n/a", "#na", "<na>", "\\n"),
    *("#div/0!", "#value!", "#ref!", "#num!"),
}
_EXPONENT = r"(?:[eE][-+]?\d+)?"
_FORMS = {
    mark: re.compile(
        rf"[-+]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{group} '’]\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+)"
        + _EXPONENT
    )
    for mark, group in (".,", ",.")
}


def is_missing(cell: str) -> bool:
    return cell.casefold() in _MISSING


def parse(cell: str, decimal: str) -> float | None:
    """The value of `cell` when `decimal` is the decimal mark, or None if it is then no number."""
    cell = cell.replace("−", "-")
    if not _FORMS[decimal].fullmatch(cell):
        return None
    grouping = "," if decimal == "." else "."
    return float(re.sub(f"[{grouping} '’]", "", cell).replace(decimal, "."))


def is_number(cell: str) -> bool:
    return any(parse(cell.rstrip(" %"), mark) is not None for mark in ".,")


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The mark that most of the telling cells call for; None when no cell tells."""
    votes = sum((parse(cell, ".") is not None) - (parse(cell, ",") is not None) for cell in cells)
    return None if votes == 0 else "." if votes > 0 else ","
