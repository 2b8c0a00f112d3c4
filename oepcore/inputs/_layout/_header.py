"""Finding the header among a grid's rows, and joining one of several rows."""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from oepcore._errors import InputError, require
from oepcore._table_options import line_numbers
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._headings import heading, unit_of, words_of
from oepcore.inputs._layout._grid import Grid, Row
from oepcore.inputs._layout._numbers import is_missing, is_number, mostly_numbers
from oepcore.inputs._layout._years import looks_like_years

_SAMPLE = 500
_MOST_ROWS = 6
_AGE_OR_PERCENTILE = re.compile(r"-?\d([._]\d)?|[1-6]\d|\d\d?(\.\d)? ?%")


@dataclass(frozen=True)
class Header:
    """A name for each column, "" where it has none, with the cells from which it was joined."""

    rows: list[Row]
    names: list[str]
    parts: list[tuple[str, ...]]
    units: list[str]
    has_years_across: bool = False


def find_header(grid: Grid, path: Path, lines: str | None) -> Header:
    """The header on these `lines`, or else the one that the rows themselves show."""
    if lines:
        return _on_lines(grid, path, lines)
    sample = grid.rows[:_SAMPLE]
    for row in _before_data(sample):
        if _lists_years(row):
            return _of_years(row)
    return _over_the_numbers(sample, grid.delimiter, path)


def _on_lines(grid: Grid, path: Path, lines: str) -> Header:
    wanted = line_numbers(lines, "--header")
    rows = [row for row in grid.rows if any(row.line in span for span in wanted)]
    require(rows, f"{path}: no header on line {lines}, which is empty. Name another.")
    rows = [_uncommented(row, grid.delimiter) for row in rows]
    return _of_years(rows[-1]) if _lists_years(rows[-1]) else _joined(rows)


def _over_the_numbers(sample: list[Row], delimiter: str, path: Path) -> Header:
    """The row that names the columns of numbers, with those above and below that belong to it."""
    with_numbers = [row for row in sample if row.has_numbers]
    require(
        with_numbers, f"{path}: no numbers found. Give a table with a header row above its data."
    )
    data = [row for row in with_numbers if not row.is_commented] or with_numbers
    numeric = _numeric_columns(data)
    above = _rows_above_data(sample, numeric, delimiter)
    main = _main_row(above, numeric, widest=max(len(row.cells) for row in data))
    if main is None:
        raise InputError(f"{path}: no header row. Put the names of the columns above the data.")
    rows = [*_upper_rows(main, above), main]
    rows += _lower_rows(rows, sample, numeric)
    if delimiter == " ":  # blanks cannot be seen there, so only full rows line up
        rows = [row for row in rows if len(row.cells) == len(main.cells)]
    return _joined(rows)


def _before_data(rows: list[Row]) -> list[Row]:
    """The rows down to the first that has several numbers."""
    for position, row in enumerate(rows):
        if not row.is_commented and sum(map(is_number, row.cells)) >= 5:
            return rows[: position + 1]
    return rows[:20]


def _lists_years(row: Row) -> bool:
    dated = [cell for cell in row.cells if re.search(r"\d{4}", cell)]
    others = [cell for cell in row.cells if cell not in dated and is_number(cell)]
    return not row.is_commented and not others and looks_like_years(dated)


def _of_years(row: Row) -> Header:
    width = len(row.cells)
    return Header([row], row.cells, parts=[()] * width, units=[""] * width, has_years_across=True)


def _numeric_columns(data: list[Row]) -> list[int]:
    widest = max(len(row.cells) for row in data)
    return [
        column
        for column in range(widest)
        if mostly_numbers(row.cells[column] for row in data if column < len(row.cells))
    ]


def _over(row: Row, columns: list[int]) -> list[str]:
    """The row's cells in these columns, where it has any."""
    cells = [row.cells[column] for column in columns if column < len(row.cells)]
    return [cell for cell in cells if not is_missing(cell)]


def _word_count(row: Row, numeric: list[int]) -> int:
    return sum(not is_number(cell) for cell in _over(row, numeric))


def _rows_above_data(sample: list[Row], numeric: list[int], delimiter: str) -> list[Row]:
    above = []
    for row in sample:
        is_full = len(_over(row, numeric)) >= min(2, len(numeric))
        if is_full and not _word_count(row, numeric) and not row.is_commented:
            break
        above.append(_uncommented(row, delimiter))
    return above


def _uncommented(row: Row, delimiter: str) -> Row:
    """A commented row as it would be read if it were the header."""
    if not row.is_commented:
        return row
    cells = [cell.lstrip("#/ ") for cell in row.cells]
    if delimiter == " " and not cells[0]:
        cells = cells[1:]
    return Row(row.line, cells, is_commented=True)


def _main_row(above: list[Row], numeric: list[int], widest: int) -> Row | None:
    """Of the rows above the data, the one that names the most columns of numbers."""

    def merit(row: Row) -> tuple[bool, bool, bool, int]:
        # A sentence split at its spaces can be longer than any row; a header cannot.
        fits = sum(map(bool, row.cells)) <= max(widest, 1) or len(row.cells) == widest
        names = {cell for cell in _over(row, numeric) if not is_number(cell)}
        is_plain = not row.is_commented and 2 * len(names) >= len(numeric)
        return fits, is_plain, len(row.cells) == widest, len(names)

    named = [row for row in above if _word_count(row, numeric)]
    named = [row for row in named if not row.is_commented or len(row.cells) == widest]
    comments_last_first = [row for row in reversed(named) if row.is_commented]
    plain = [row for row in named if not row.is_commented]
    return max([*plain, *comments_last_first], key=merit, default=None)


def _upper_rows(main: Row, above: list[Row]) -> list[Row]:
    """The rows right above the main one that belong to the header, and are no title."""
    by_line = {row.line: row for row in above if not row.is_commented}
    rows: list[Row] = []
    while len(rows) < _MOST_ROWS:
        row = by_line.get(main.line - len(rows) - 1)
        if row is None or _is_title(row, main):
            break
        rows.insert(0, row)
    return rows


def _is_title(row: Row, main: Row) -> bool:
    filled = [cell for cell in row.cells if cell]
    if any(is_number(cell) or len(cell) > 60 or cell.endswith(":") for cell in filled):
        return True
    if len(filled) > len(main.cells):
        return True
    first = next(position for position, cell in enumerate(main.cells) if cell)
    if any(row.cells[first + 2 :]) and len(set(filled)) > 1:
        return False
    if not any(row.cells[: first + 1]):
        return False
    # What is left starts at the margin: a title, a "name, value" pair, or "Brood" over "Year".
    words = set(words_of(filled[0]))
    if words <= known.BROOD_YEAR | known.RETURN_YEAR:
        return False
    names_both = all(heading(cell).role for cell in filled)
    return not (len(set(filled)) > 1 and names_both)


def _lower_rows(rows: list[Row], sample: list[Row], numeric: list[int]) -> list[Row]:
    """The rows under the main one that still belong to the header."""
    lower: list[Row] = []
    for row in sample:
        if row.line <= rows[-1].line or row.is_commented:
            continue
        if len(lower) == _MOST_ROWS or not _is_subheader(row, [*rows, *lower][-1], numeric):
            break
        lower.append(row)
    return lower


def _is_subheader(row: Row, upper: Row, numeric: list[int]) -> bool:
    filled = row.filled
    numbers = [cell for cell in filled if is_number(cell)]
    if row.cells == upper.cells or any(len(cell) > 60 for cell in filled):
        return False
    if not numbers:
        is_section = len(set(filled)) == 1 and filled[0] == row.cells[0]
        return _word_count(row, numeric) > 0 and (not is_section or _is_units(row))
    # Ages and percentiles are numbers, but they stand under a cell that spans them.
    counts = Counter(upper.cells)
    spanned = [
        cell
        for cell, over in zip(row.cells, upper.cells, strict=False)
        if is_number(cell) and (not over or counts[over] > 1)
    ]
    starts_blank = not is_number(row.cells[0])
    return starts_blank and bool(spanned) and all(map(_AGE_OR_PERCENTILE.fullmatch, numbers))


def _is_units(row: Row) -> bool:
    def is_unit(cell: str) -> bool:
        is_bracketed = cell[0] in "([" and not heading(cell).age_code
        names_unit = unit_of(cell).is_stated and heading(cell).role is None
        return is_bracketed or names_unit

    filled = row.filled
    telling = known.AGE | known.TOTAL | known.BOUNDS | known.FEMALE | known.MALE
    says_more = any(heading(cell).has(telling) for cell in filled)
    return 2 * sum(map(is_unit, filled)) >= len(filled) and not says_more


def _joined(rows: list[Row]) -> Header:
    width = max(len(row.cells) for row in rows)
    levels: list[list[str]] = []
    units = [""] * width
    for row in rows:
        cells = row.cells + [""] * (width - len(row.cells))
        if levels and _is_units(row):
            units = cells
        else:
            levels.append(cells)
    for level in reversed(range(len(levels) - 1)):
        levels[level] = _spanned(levels[level], levels[level + 1], levels[:level])
    parts = [tuple(dict.fromkeys(filter(None, cells))) for cells in zip(*levels, strict=True)]
    return Header(rows, [" ".join(each) for each in parts], parts, units)


def _spanned(upper: list[str], lower: list[str], higher: list[list[str]]) -> list[str]:
    """Carry a heading over the blanks to its right, as the merged cell did before the export."""
    counts = Counter(lower)
    cells = list(upper)
    for column in range(1, len(cells)):
        below = lower[column]
        stands_alone = counts[below] == 1 and heading(below).role and not heading(below).age_code
        starts_anew = any(level[column] for level in higher)
        is_under_a_blank = below and not cells[column]
        if is_under_a_blank and lower[column - 1] and not stands_alone and not starts_anew:
            cells[column] = cells[column - 1]
    return cells
