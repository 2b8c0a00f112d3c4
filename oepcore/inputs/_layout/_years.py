"""Years as people write them."""

import re
from collections.abc import Iterable

import numpy as np
import pandas as pd

from oepcore._types import Floats
from oepcore.inputs._layout._numbers import footnote_mark, is_missing, parse

_PREFIX = re.compile(r"^(?:[a-z]{1,2}[ .]?|['’])(?=\d)", re.IGNORECASE)  # BY1995, X1995, '95
_REMARK = re.compile(r"(?<=\d\d) ?\([^\d)]+\)$")  # 2005 (preliminary)
_SPLIT = re.compile(r"(\d{4}|\d\d) ?[-/–_] ?(\d{4}|\d\d?)")
_DATE = re.compile(r"(\d{4})[-/]\d\d?[-/]\d\d?(?:[ T].*)?|\d\d?[-/.]\d\d?[-/.](\d{4})")


def parse_year(cell: str) -> float | None:
    """The year in a cell. A season such as 1995/96 counts as its first year."""
    if (number := parse(cell, ".")) is not None:
        return number
    cell = _REMARK.sub("", cell)
    cell = _PREFIX.sub("", cell.removesuffix(footnote_mark(cell)))
    if split := _SPLIT.fullmatch(cell):
        first, second = split.groups()
        following = str(int(first) + 1)
        return float(first) if following.zfill(len(second)).endswith(second) else None
    if dated := _DATE.fullmatch(cell):
        return float(dated[1] or dated[2])
    number = parse(cell, ".")
    return parse(cell, ",") if number is None else number


def years_of(cells: pd.Series) -> Floats:
    """A column as years, NaN where a cell holds none. Years of two digits are given a century."""
    years = np.array([parse_year(cell) for cell in cells], dtype=float)
    years[np.isinf(years)] = np.nan
    thousands = cells.str.fullmatch(r"[12]\.\d{3}").to_numpy(bool)  # 1.995, from a spreadsheet
    if thousands.sum() == np.isfinite(years).sum():
        years = np.round(years * 1000)
    short = (years >= 0) & (years < 100)
    between = (years >= 100) & (years < 1800)
    full = years[years >= 1800]
    # A simulation counts on past 99. Among full years, a few such numbers are slips instead.
    slips_allowed = short.sum() if len(full) else 0
    is_a_count = between.sum() > slips_allowed
    if is_a_count or not short.any():
        return years
    if len(full):
        centuries = np.round((np.median(full) - years) / 100)
        return np.where(short, years + 100 * centuries, years)
    padded = bool(cells.str.match(r"'?0\d").any())
    return np.where(short, years + _centuries(years[short], years, padded), years)


def _centuries(short: Floats, years: Floats, padded: bool) -> Floats | float:
    """What to add to years of two digits. The record starts after the longest gap in the century."""
    seen = np.unique(short)
    gaps = np.diff(seen, append=seen[0] + 100)
    if gaps.argmax() < len(gaps) - 1:
        first = seen[gaps.argmax() + 1]
        return np.where(years >= first, 1900.0, 2000.0)
    if seen[0] >= 40:
        return 1900.0
    return 2000.0 if padded else 0.0  # 1, 2, 3 may simply number the years


def looks_like_years(cells: Iterable[str], fewest: int = 5) -> bool:
    """Whether nearly all the cells are calendar years, most of them a year or two apart."""
    present = [cell for cell in cells if not is_missing(cell)][:500]
    found = [parse_year(cell) for cell in present]
    years = [year for year in found if year and year % 1 == 0 and 1800 <= year <= 2100]
    if len(set(years)) < fewest or len(years) < 0.6 * len(present):
        return False
    steps = np.abs(np.diff(years))
    return bool((steps <= 2).sum() >= 0.6 * len(steps))
