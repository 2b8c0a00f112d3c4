"""The one reader of tables."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require, suggest
from oepcore._types import Floats
from oepcore.inputs._grid import Row, read_grid
from oepcore.inputs._numbers import decimal_mark, is_missing, is_number, parse

_SUMMARY = re.compile(r"(grand )?(totals?|sum|mean|average|avg|median)\b[\s:]*", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Table:
    """A table as text, ready to give its columns as numbers.

    `cells` is indexed by the line in the file. `notes` lists each guess made and each row left out.
    """

    path: Path
    cells: pd.DataFrame
    notes: tuple[str, ...]
    _decimal: str | None
    _delimiter: str

    def matching(self, names: Iterable[str]) -> list[str]:
        """Columns called any of `names`, whatever their case, punctuation or bracketed unit."""
        wanted = {_key(name) for name in names}
        return [
            column
            for column in self.cells.columns
            if {_key(column), _key(re.sub(r"[(\[].*[)\]]", "", column))} & wanted
        ]

    def column(self, name: str) -> str:
        """The header of the one column called `name`."""
        found = [name] if name in self.cells.columns else self.matching([name])
        if not found:
            raise InputError(
                f"{self.path}: no column {name!r}. {suggest(name, self.cells.columns)}"
            )
        if len(found) > 1 or f"{found[0]} (2)" in self.cells.columns:
            raise InputError(f"{self.path}: several columns are called {name!r}. Rename one.")
        return found[0]

    def numbers(self, name: str, *, percent: bool = False) -> Floats:
        """A column as numbers, NaN where missing. With `percent`, "45%" is allowed and gives 45."""
        column = self.column(name)
        cells = self.cells[column].str.rstrip(" %") if percent else self.cells[column]
        mark = self._mark(cells)
        values = np.full(len(cells), np.nan)
        for position, (line, cell) in enumerate(cells.items()):
            if is_missing(cell):
                continue
            value = parse(cell, mark)
            if value is None or not np.isfinite(value):
                raise InputError(
                    f"{self.path}, line {line}, column {column!r}: {cell[:40]!r} is not a number "
                    f"with {mark!r} as the decimal mark. Correct it, or leave the cell empty."
                )
            values[position] = value
        return values

    def only(self, rows: pd.Series) -> "Table":
        """The rows marked true, read with the decimal mark that the whole table shows."""
        mark = self._decimal or decimal_mark(self.cells.to_numpy().ravel())
        return replace(self, cells=self.cells[rows], _decimal=mark)

    def to_df(self) -> pd.DataFrame:
        """Every column, as numbers where most of its cells are numbers."""
        columns = {}
        for name, cells in self.cells.items():
            if _mostly_numbers(cells):
                values = self.numbers(name)
                columns[name] = values.astype(int) if (values % 1 == 0).all() else values
            else:
                columns[name] = cells.to_numpy()
        return pd.DataFrame(columns)

    def _mark(self, cells: pd.Series) -> str:
        mark = self._decimal or decimal_mark(cells) or decimal_mark(self.cells.to_numpy().ravel())
        if mark:
            return mark
        # Semicolons come from places where 1.234 may be a thousand and more.
        marks = "[.,]" if self._delimiter == ";" else ","
        doubtful = _numbers_with(marks, cells)
        if doubtful.empty:
            return "."
        for _, column in self.cells.items():
            others = _numbers_with(marks, column)
            if len(others) > 2 and column.str.fullmatch(r"[1-9]\d{1,2}").any():
                return (
                    "." if "," in others.iloc[0] else ","
                )  # 850 beside 1,234: these are thousands
        raise InputError(
            f"{self.path}, line {doubtful.index[0]}, column {cells.name!r}: {doubtful.iloc[0]!r} "
            "could be thousands or a decimal. Name the decimal mark with --decimal . or "
            "--decimal , (decimal= in Python), or save the file without thousands separators."
        )


def read_table(
    path: str | Path,
    *,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Table:
    """Read a CSV, TSV, space-separated or Excel table that has one header row.

    The encoding, delimiter, decimal mark and header row are found from the file. Titles, comments,
    empty rows, a row of units and rows of totals are left out.
    """
    path = Path(path)
    require(decimal in (None, ".", ","), f"The decimal mark is '.' or ',', not {decimal!r}.")
    rows, delimiter, notes = read_grid(path, encoding, sheet)
    at = _header_position(rows, path)
    header = rows[at][1]
    body: dict[int, list[str]] = {}
    for line, cells in rows[at + 1 :]:
        if reason := _not_data(cells, header, first=not body):
            notes.append(f"Line {line} left out: {reason}.")
        elif any(cells[len(header) :]) or (delimiter == " " and len(cells) != len(header)):
            raise InputError(
                f"{path}, line {line}: {len(cells)} cells under {len(header)} headers. "
                "Quote any value that holds the separator, and write NA for a missing one."
            )
        else:
            body[line] = (cells + [""] * len(header))[: len(header)]
    require(body, f"{path}: no rows of data under the header on line {rows[at][0]}. Add them.")
    frame = pd.DataFrame.from_dict(body, orient="index", columns=_names(header), dtype=object)
    used = [bool(name) or any(frame.iloc[:, i]) for i, name in enumerate(header)]
    return Table(path, frame.loc[:, used], tuple(notes), decimal, delimiter)


def _numbers_with(marks: str, cells: pd.Series) -> pd.Series:
    marked = cells[cells.str.contains(marks)]
    return marked[marked.map(is_number).astype(bool)]


def _key(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())


def _mostly_numbers(cells: Iterable[str]) -> bool:
    present = [cell for cell in cells if not is_missing(cell)]
    return 2 * sum(map(is_number, present)) >= max(len(present), 1)


def _header_position(rows: list[Row], path: Path) -> int:
    """Of the rows above the first one of data, the one that names the most columns of numbers."""
    sample = [cells for _, cells in rows[:500]]
    bearing = [cells for cells in sample if any(map(is_number, cells))]
    require(bearing, f"{path}: no numbers found. Give a table with a header row above its data.")
    widest = max(map(len, bearing))
    numeric = [i for i in range(widest) if _mostly_numbers(c[i] for c in bearing if i < len(c))]
    scores: list[tuple[int, int]] = []
    for cells in sample:
        present = [cells[i] for i in numeric if i < len(cells) and not is_missing(cells[i])]
        words = sum(not is_number(cell) for cell in present)
        if not words and len(present) >= min(2, len(numeric)):
            break
        # A sentence split at its spaces can be longer than any row; a header cannot.
        scores.append((sum(map(bool, cells)) <= max(widest, 1) or len(cells) == widest, words))
    named = [i for i, (_, words) in enumerate(scores) if words]
    require(named, f"{path}: no header row. Put the names of the columns above the data.")
    return max(named, key=lambda i: (scores[i][0], len(sample[i]) == widest, scores[i][1]))


def _not_data(cells: list[str], header: list[str], first: bool) -> str | None:
    filled = [cell for cell in cells if not is_missing(cell)]
    if not filled:
        return "every value is missing"
    if cells == header:
        return "it repeats the header"
    if _SUMMARY.fullmatch(filled[0]):
        return f"a summary row ({filled[0]})"
    if not any(map(is_number, cells)) and (first or len(filled) == 1 or len(cells) != len(header)):
        return f"text, not data ({' '.join(filled)[:40]})"
    return None


def _names(header: list[str]) -> list[str]:
    names, seen = [], dict[str, int]()
    for position, cell in enumerate(header, 1):
        name = cell or f"column {position}"
        seen[name] = seen.get(name, 0) + 1
        names.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return names
