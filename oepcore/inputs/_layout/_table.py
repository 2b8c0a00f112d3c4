"""A tidy table, and its columns as numbers."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from oepcore._errors import InputError, suggest
from oepcore._text import folded
from oepcore._types import Floats
from oepcore.inputs._findings import Finding, as_html, plural, quoted, spans
from oepcore.inputs._layout._numbers import (
    Typed,
    decimal_mark,
    is_missing,
    is_number,
    mostly_numbers,
    parse,
    without_percent,
)


class Mark(NamedTuple):
    """A column's decimal mark, and what has to be said or asked about it."""

    decimal: str
    finding: Finding | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Table:
    """A table with one header, ready to give its columns as numbers.

    Attributes
    ----------
    path : the file.
    cells : the cells as text, indexed by the line in the file.
    notes : each guess made and each row left out.
    header_parts : for a header of several rows, the cells from which each name was joined.
    units : what a row of units says of each column.
    titles, footnotes : the rows of text above the header, and under it.
    scaled : the lines of each column that `scale` has multiplied.
    row_word : what the index counts: "line", or "year" when the years ran across the file.
    """

    path: Path
    cells: pd.DataFrame
    notes: tuple[str, ...]
    _decimal: str | None
    _delimiter: str
    header_parts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    titles: tuple[str, ...] = ()
    footnotes: tuple[str, ...] = ()
    scaled: Mapping[str, frozenset[int]] = field(default_factory=dict)
    row_word: str = "line"

    def matching(self, names: Iterable[str]) -> list[str]:
        """Columns called any of `names`, whatever their case, punctuation or bracketed unit.

        Parameters
        ----------
        names : the names to look for.
        """
        wanted = {_key(name) for name in names}
        found = [column for column in self.cells.columns if _keys(column) & wanted]
        return found or [
            column
            for column in self.cells.columns
            if any(_keys(part) & wanted for part in self.header_parts.get(column, ()))
        ]

    def column(self, name: str) -> str:
        """The header of the one column called `name`.

        Parameters
        ----------
        name : as for `matching`. It is an error if no column has it, or several do.
        """
        found = [name] if name in self.cells.columns else self.matching([name])
        if not found:
            raise InputError(
                f"{self.path}: no column {name!r}. {suggest(name, self.cells.columns)}"
            )
        if len(found) > 1 or f"{found[0]} (2)" in self.cells.columns:
            twins = ", ".join(map(repr, self.matching([name])))
            raise InputError(
                f"{self.path}: several columns are called {name!r}: {twins}. Rename one, or "
                "leave the others out with --ignore COL."
            )
        return found[0]

    def numbers(self, name: str, *, percent: bool = False) -> Floats:
        """A column as numbers, NaN where missing. Any other cell that is no number is an error.

        Parameters
        ----------
        name : the column's name, as for `matching`.
        percent : allow "45%", which gives 45.
        """
        column = self.column(name)
        for finding in self.doubts(column, percent=percent):
            if finding.effect != "note":
                raise InputError(f"{self.path}, {finding.text[0].lower()}{finding.text[1:]}")
        return self.readable(column).to_numpy(copy=True)

    def readable(self, column: str) -> pd.Series:
        """The numbers that can be read in a column, by line. Any other cell gives NaN.

        Parameters
        ----------
        column : the exact header.
        """
        if column not in self._readable:
            mark = self._mark(column).decimal
            found = [parse(without_percent(cell), mark) for cell in self.cells[column]]
            values = pd.Series(found, self.cells.index, dtype=float, name=column)
            self._readable[column] = values.where(np.isfinite(values))
        return self._readable[column]

    def doubts(self, column: str, *, percent: bool = False) -> list[Finding]:
        """What stands in the way of taking `readable(column)` for the whole column.

        Parameters
        ----------
        column : the exact header.
        percent : allow a percent sign after a number.
        """
        mark, about_mark = self._mark(column)
        cells = self.cells[column]
        unread = self.readable(column).isna()
        if not percent:
            unread |= cells.str.endswith("%")
        bad = [line for line, cell in cells[unread].items() if not is_missing(cell)]
        findings = [about_mark] if about_mark else []
        limits = [line for line in bad if re.fullmatch(r"[<>≤≥]=? ?\d[\d.,]*", cells[line])]
        if limits:
            text = (
                f"{cells_in_words(self, limits, column)}: {cells[limits[0]]!r} is not a number "
                "but a limit, so it gives no value."
            )
            findings.append(Finding("censored", "warning", text, lines=tuple(limits)))
            bad = sorted(set(bad) - set(limits))
        if bad:
            cell = cells[bad[0]]
            has_other_mark = is_number(cell) and parse(without_percent(cell), mark) is None
            blame = f" with {mark!r} as the decimal mark" if has_other_mark else ""
            more = f" Nor can {self.place(bad[1:])} be read." if bad[1:] else ""
            text = (
                f"{cells_in_words(self, bad[:1], column)}: {cell[:40]!r} is not a "
                f"number{blame}.{more} Correct it, or leave the cell empty."
            )
            findings.append(Finding("not-a-number", "ask", text, lines=tuple(bad)))
        return findings

    def only(self, rows: pd.Series) -> "Table":
        """The rows marked true, read with the decimal mark that the whole table shows.

        Parameters
        ----------
        rows : true or false for each line of `cells`.
        """
        return replace(self, cells=self.cells[rows], _decimal=self._decimal or self._shown_mark)

    def to_df(self) -> pd.DataFrame:
        """Every column, as numbers where most of its cells are numbers."""
        columns = {}
        for name, cells in self.cells.items():
            if mostly_numbers(cells):
                values = self.numbers(name)
                columns[name] = values.astype(int) if (values % 1 == 0).all() else values
            else:
                columns[name] = np.array([str(cell) for cell in cells], dtype=object)
        return pd.DataFrame(columns)

    def place(self, lines: Iterable[int]) -> str:
        """These rows in words, such as "lines 3, 15-17".

        Parameters
        ----------
        lines : from the index of `cells`.
        """
        rows = list(lines)
        shown = spans(rows)
        if len(shown) > 30:
            shown[30:] = ["…"]
        return f"{plural(len(rows), self.row_word)} {', '.join(shown)}"

    def __repr__(self) -> str:
        return (
            f"<Table of {self.path.name}: {len(self.cells)} rows of {quoted(self.cells.columns)}>"
        )

    def _repr_html_(self) -> str:
        return as_html(self.cells.rename_axis(self.row_word.capitalize()), self.notes)

    @cached_property
    def number_columns(self) -> list[str]:
        """The headers of the columns that hold mostly numbers."""
        return [
            column
            for column, cells in self.cells.items()
            if mostly_numbers(cells.drop_duplicates()[:200])
        ]

    @cached_property
    def text_columns(self) -> list[str]:
        """The headers of the other columns."""
        numbers = set(self.number_columns)
        return [column for column in self.cells.columns if column not in numbers]

    @cached_property
    def _readable(self) -> dict[str, pd.Series]:
        return {}

    @cached_property
    def _shown_mark(self) -> str | None:
        return decimal_mark(self.cells.to_numpy().ravel())

    def _mark(self, column: str) -> Mark:
        cells = self.cells[column]
        if shown := self._decimal or decimal_mark(map(without_percent, cells)):
            return Mark(shown)
        # What is left has three digits after its mark, like 1,234, and may be either.
        doubtful = _with_a_mark(cells)
        if doubtful.empty:
            return Mark(".")
        used = "," if "," in doubtful.iloc[0] else "."
        other = "." if used == "," else ","
        where = cells_in_words(self, doubtful.index[:1], column)
        example = doubtful.iloc[0]
        if self._shown_mark == other:
            return Mark(other)
        # A mark that another column shows is outweighed only by this column's own numbers.
        telling = [column] if self._shown_mark else self.number_columns
        if any(_marks_thousands(self.cells[each], used) for each in telling):
            text = f"{where}: {example!r} is read as thousands; --decimal {used} says otherwise."
            return Mark(other, Finding("decimal", "note", text) if used == "." else None)
        # Semicolons come from places where 1.234 may be a thousand and more.
        if self._shown_mark or (used == "." and self._delimiter != ";"):
            return Mark(used)
        text = (
            f"{where}: {example!r} could be thousands or a decimal. Name the decimal mark with "
            "--decimal . or --decimal , (decimal= in Python), or save the file without thousands "
            "separators."
        )
        likelier = "," if self._delimiter == ";" else "."
        return Mark(likelier, Finding("decimal", "ask", text, ("--decimal", likelier)))


def cells_in_words(table: Table, lines: Iterable[int], column: str) -> str:
    """The start of a message, such as "Line 3, column 'year'"."""
    return f"{table.place(lines).capitalize()}, column {column!r}"


def _with_a_mark(cells: pd.Series) -> pd.Series:
    marked = [
        not isinstance(cell, Typed) and ("." in cell or "," in cell) and is_number(cell)
        for cell in cells
    ]
    return cells[np.array(marked, dtype=bool)]


def _marks_thousands(cells: pd.Series, mark: str) -> bool:
    """Whether the whole numbers of a column, such as 850 beside 1.234, show that `mark` groups digits."""
    marked = [parse(cell, mark) for cell in _with_a_mark(cells) if mark in cell]
    as_decimals = [abs(value) for value in marked if value]
    whole = [float(cell) for cell in cells if re.fullmatch(r"[1-9]\d{0,8}", cell)]
    if not as_decimals or not whole or max(whole) >= 1000:
        return False
    if mark == "," and len(as_decimals) > 2 and max(whole) >= 10:
        return True
    # Each reading puts the two groups some way apart. The one that puts them closer is right.
    return bool(np.median(whole) / np.median(as_decimals) > np.sqrt(1000))


def _keys(header: str) -> set[str]:
    return {_key(header), _key(re.sub(r"[(\[].*[)\]]", "", header))}


def _key(name: str) -> str:
    return re.sub(r"[\W_]+", "", folded(name))
