"""Telling the rows of data under a header from totals, comments and footnotes."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from oepcore._errors import InputError, require
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._headings import words_of
from oepcore.inputs._layout._grid import Grid, Row
from oepcore.inputs._layout._header import Header
from oepcore.inputs._layout._numbers import is_missing, is_number
from oepcore.inputs._layout._years import looks_like_years, parse_year

_SPAN_OF_YEARS = re.compile(r"\d{4} ?(?:[-–]|to) ?\d{2,4}|\d{3}0'?s")
_FOOTNOTE_START = re.compile(r"[*†‡§]+ ?\w|(?:notes?|sources?)\b.*:", re.IGNORECASE)
_SUMMARY_FILLERS = {"grand", "year", "years", "yr", "all", "recent", "overall", "last"}


@dataclass
class Body:
    """The cells of each line of data, a note for each other line, and the text around them.

    A short row of text with data under it heads a section. `sections` has each line's.
    """

    rows: dict[int, list[str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    footnotes: list[str] = field(default_factory=list)
    sections: dict[int, str] = field(default_factory=dict)

    def leave_out(self, row: Row, reason: str) -> None:
        self.notes.append(f"Line {row.line} left out: {reason}.")


def read_body(grid: Grid, header: Header, path: Path) -> Body:
    width = len(header.names)
    titles = [_text(row) for row in grid.rows if row.line < header.rows[0].line]
    rows = [row for row in grid.rows if row.line > header.rows[-1].line]
    period = None if header.has_years_across else _period_column(rows)
    has_years = period is not None or header.has_years_across
    statistics = set() if has_years else _last_statistics(rows)

    body = Body(titles=titles)
    section = ""
    for row in rows:
        if row.is_commented and not _is_numbered(row, width, period):
            if _was_data(row, width):
                body.leave_out(row, "it is commented out")
        elif _is_text(row, width, is_first=not body.rows) and not _repeats(row, header):
            text = _text(row)
            body.leave_out(row, f"text, not data ({text[:40]})")
            body.footnotes.append(text)
            if _could_head_section(text):
                section = text
        elif row.line in statistics or _is_summary(section):
            body.leave_out(row, f"a summary row ({row.cells[0]})")
        elif reason := _other_reason(row, header, period):
            body.leave_out(row, reason)
        else:
            body.rows[row.line] = _cell_for_each_header(row, width, grid.delimiter, path)
            body.sections[row.line] = section
    line = header.rows[0].line
    require(body.rows, f"{path}: no rows of data under the header on line {line}. Add them.")
    return body


def _was_data(comment: Row, width: int) -> bool:
    return len(comment.cells) == width and any(map(is_number, comment.cells[1:]))


def _cell_for_each_header(row: Row, width: int, delimiter: str, path: Path) -> list[str]:
    has_too_many = any(row.cells[width:])
    # Between spaces a blank cannot be seen, so nobody can tell which cell is missing.
    is_out_of_line = delimiter == " " and len(row.cells) != width
    if has_too_many or is_out_of_line:
        raise InputError(
            f"{path}, line {row.line}: {len(row.cells)} cells under {width} headers. "
            "Quote any value that holds the separator, and write NA for a missing one."
        )
    padded = row.cells + [""] * width
    return padded[:width]


def _text(row: Row) -> str:
    return " ".join(dict.fromkeys(filter(None, row.cells)))


def _could_head_section(text: str) -> bool:
    return len(text.split()) <= 5 and text[0].isalpha() and not _FOOTNOTE_START.match(text)


def _is_summary(label: str) -> bool:
    words = {word for word in words_of(label[:80]) if not word.isdigit()}
    return bool(words & known.SUMMARY) and words <= known.SUMMARY | _SUMMARY_FILLERS


def _last_statistics(rows: list[Row]) -> set[int]:
    """The lines of means, limits and the like at the foot of a table that has no years."""
    lines = set()
    is_sure = False
    for row in reversed(rows):
        words = set(words_of(row.cells[0][:80]))
        if not row.has_numbers:
            continue
        if words.isdisjoint(known.SUMMARY | known.OTHER_STATISTICS) or row.cells[0][-1].isdigit():
            break
        lines.add(row.line)
        is_sure |= bool(words & known.SUMMARY) or "all" in words
    return lines if is_sure or len(lines) > 1 else set()  # one "Max" is a respondent


def _period_column(rows: list[Row]) -> int | None:
    """The position of the first column of years or dates."""
    sample = [row.cells for row in rows[:500] if not row.is_commented]
    for column in range(min(max(map(len, sample), default=0), 50)):
        cells = [cells[column] for cells in sample if column < len(cells)]
        if looks_like_years(cells, fewest=1):
            return column
    return None


def _is_numbered(row: Row, width: int, period: int | None) -> bool:
    """Whether a row starts with a name such as "#2", and so is no comment."""
    is_name = re.fullmatch(r"# ?\d{1,3}", row.cells[0])
    return bool(is_name) and len(row.cells) == width and period != 0


def _is_text(row: Row, width: int, is_first: bool) -> bool:
    filled = list(dict.fromkeys(row.filled))
    if not filled:
        return False
    numbers = sum(map(is_number, filled))
    if not numbers and not filled[0][0].isdigit():
        is_prose = any(map(_is_prose, filled))
        if is_first or is_prose or len(filled) == 1 or len(row.cells) != width:
            return True
    if _FOOTNOTE_START.match(" ".join(filled)) and 2 * numbers < len(filled):
        return True
    starts_like_a_year = len(filled[0]) == 4
    is_remark = len(filled) <= 2 and _is_prose(filled[-1]) and not starts_like_a_year
    if is_remark and width > 2:
        return True
    return not numbers and len(filled) == 1 and not _is_year(filled[0])


def _is_prose(cell: str) -> bool:
    return cell.count(" ") >= 3


def _is_year(cell: str) -> bool:
    return parse_year(cell) is not None


def _repeats(row: Row, header: Header) -> bool:
    return any(row.cells == each.cells for each in header.rows)


def _other_reason(row: Row, header: Header, period: int | None) -> str | None:
    if not row.filled:
        return "every value is missing"
    if _repeats(row, header):
        return "it repeats the header"
    label = None if header.has_years_across else _summary_label(row, period)
    if label:
        return f"a summary row ({label})"
    when = row.cells[period] if period is not None and period < len(row.cells) else ""
    if not is_missing(when) and not re.search(r"\d", when):
        return f"{when[:40]!r} stands in place of its year or date"
    return None


def _summary_label(row: Row, period: int | None) -> str | None:
    """The words that make a row a total or a mean, such as "Total 2001-15"."""
    first = row.filled[0]
    if _is_summary(first) and not re.fullmatch(r"[^\W\d]+[-_]?\d{1,3}", first):  # not "Avg-12"
        return first
    if period is None or period >= len(row.cells) or _is_year(row.cells[period]):
        return None
    if _SPAN_OF_YEARS.fullmatch(row.cells[period]):
        return row.cells[period]
    # A row with no year of its own may say more around the word: "Average of the last ten".
    for cell in row.cells[: period + 2]:
        if not (known.SUMMARY | known.OTHER_STATISTICS).isdisjoint(words_of(cell[:80])):
            return cell
    return None
