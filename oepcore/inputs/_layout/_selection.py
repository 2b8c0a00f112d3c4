"""The options `where`, `ignore` and `scale`, applied to a table."""

import math
from dataclasses import replace

import pandas as pd

from oepcore._errors import InputError, require, suggest
from oepcore._table_options import line_numbers
from oepcore._text import folded
from oepcore.inputs._headings import heading
from oepcore.inputs._layout._numbers import Typed, parse
from oepcore.inputs._layout._table import Table
from oepcore.inputs._layout._years import looks_like_years, parse_year, years_of

_REMAINDERS = {"even": 0, "odd": 1}


def is_on(table: Table, condition: str) -> bool:
    """Whether the table has the column that a condition names."""
    return bool(table.matching([_name_in(table, condition)]))


def _name_in(table: Table, condition: str) -> str:
    name = condition.partition("=")[0].rstrip("!<> ")
    if name.casefold() == "year" and not table.matching([name]):
        return next((each for each in table.cells.columns if heading(each).role == "year"), name)
    return name


def keep(table: Table, condition: str) -> Table:
    """The rows that meet a condition such as "river=Alder", "year<=2015" or "year=odd"."""
    left, _, value = condition.partition("=")
    relation = left[-1:] if left.endswith(("!", "<", ">")) else ""
    name = _name_in(table, condition)
    column = table.column(name)
    value = " ".join(value.split())
    if relation in ("<", ">"):
        limit = parse_year(value)
        require(limit is not None, f"--where {condition!r}: {value!r} is not a number.")
        numbers = _numbers(table, column)
        wanted = numbers <= limit if relation == "<" else numbers >= limit
    else:
        wanted = _equal(table, column, value)
        if not wanted.any():
            known = table.cells[column].unique()
            raise InputError(f"{table.path}: no row has {name}={value!r}. {suggest(value, known)}")
        if relation == "!":
            wanted = ~wanted
    require(wanted.any(), f"{table.path}: no row has {condition}.")
    return table.only(wanted)


def _equal(table: Table, column: str, value: str) -> pd.Series:
    same = table.cells[column].map(folded) == folded(value)
    if same.any():
        return same
    if value.casefold() in _REMAINDERS:
        return _numbers(table, column) % 2 == _REMAINDERS[value.casefold()]
    return _numbers(table, column) == parse(value, ".")


def _numbers(table: Table, column: str) -> pd.Series:
    cells = table.cells[column]
    if heading(column).role == "year" or looks_like_years(cells):
        return pd.Series(years_of(cells), cells.index)
    return table.readable(column)


def without(table: Table, name: str) -> Table:
    column = name if name in table.cells.columns else table.column(name)
    return replace(table, cells=table.cells.drop(columns=column))


def scaled(table: Table, instruction: str) -> Table:
    """Multiply a column as "COL=FACTOR" or "COL=FACTOR@LINES" says."""
    name, _, rest = instruction.rpartition("=")
    text, _, lines = rest.partition("@")
    factor = parse(text.strip(), ".") or math.nan
    require(
        name and 0 < factor < math.inf,
        f"--scale takes COL=FACTOR or COL=FACTOR@LINES, with a factor above 0, not {instruction!r}.",
    )
    column = table.column(name)
    values = pd.Series(table.numbers(column), table.cells.index)
    if lines:
        wanted = line_numbers(lines, "--scale")
        values = values[[any(line in span for span in wanted) for line in values.index]]
        require(len(values), f"{table.path}: --scale names no row of data ({lines}).")
    products = table.cells[column].to_dict()
    for line, value in values.items():
        product = float(f"{value * factor:.12g}")  # so that 0.91 × 1000 is 910 and not a hair more
        if math.isfinite(product):
            products[line] = Typed.of(product)
    cells = table.cells.copy()
    cells[column] = pd.Series(products, dtype=object)
    where = f" on {table.place(values.index)}" if lines else ""
    done = table.scaled.get(column, frozenset()) | frozenset(values.index)
    return replace(
        table.only(pd.Series(True, cells.index)),  # this fixes the decimal mark as it stood
        cells=cells,
        notes=(*table.notes, f"{column!r} is multiplied by {factor:g}{where}."),
        scaled={**table.scaled, column: done},
    )
