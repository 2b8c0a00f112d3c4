"""Finding the columns of a life table."""

import re
from collections.abc import Collection, Iterable

import numpy as np
import pandas as pd

from oepcore._errors import require, require_choice
from oepcore._table_options import TableOptions
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, quoted
from oepcore.inputs._headings import heading
from oepcore.inputs._layout import Table, cells_in_words, is_missing, years_of
from oepcore.inputs._meaning._reading import Kind, Reading

_SHARES = ("maturity", "selectivity", "landed_share", "discarded_share")
_AGE = re.compile(r"(?:age ?|a|[>≥]=? ?)?(\d{1,3})(?:[.,]0*)? ?(?:\+|\+ ?gp|plus|yrs?|years?)?")


def understand_life(table: Table, options: TableOptions, needed: Collection[str]) -> Reading:
    """The numbers of each age under the names that a `LifeTable` gives them. Some are `needed`."""
    columns, findings = _columns(table, options, needed)
    rows = pd.DataFrame(index=table.cells.index)
    for role, column in columns.items():
        if role == "age":
            rows[role] = _ages(table, column, findings)
        elif role == "year":
            rows[role] = years_of(table.cells[column])
        else:
            findings += table.doubts(column, percent=role in _SHARES)
            rows[role] = table.readable(column) / _hundreds(table, role, column)
    findings += _unlike_weights(columns, rows)
    if "discarded_share" in rows:
        rows["landed_share"] = 1 - rows.pop("discarded_share")
    if unused := [each for each in table.number_columns if each not in columns.values()]:
        text = (
            f"In the life history, {quoted(unused)} {'is' if len(unused) == 1 else 'are'} not used. "
            "--life-column ROLE=COL gives a column a role."
        )
        findings.append(Finding("unused", "warning", text, columns=tuple(unused)))
    in_tuples = {role: (column,) for role, column in columns.items()}
    return Reading(table, options, Kind.LIFE, in_tuples, rows, tuple(findings))


def _columns(
    table: Table, options: TableOptions, needed: Collection[str]
) -> tuple[dict[str, str], list[Finding]]:
    columns = _named(table, options)
    findings = []
    for role, levels in known.LIFE_COLUMNS.items():
        if role in columns or (role == "discarded_share" and "landed_share" in columns):
            continue
        found = _best_named(table, levels, taken=columns.values())
        if len(found) == 1:
            columns[role] = found[0]
        elif found:
            text = f"The {_in_words(role)} could be {quoted(found, ' or ')}. Name it with --life-column."
            findings.append(Finding("rivals", "ask", text, ("--life-column", f"{role}=COL")))
        elif role in needed:
            text = (
                f"No column gives the {_in_words(role)}. Add one called {role}, or name one of "
                f"{quoted(table.cells.columns)} with --life-column."
            )
            findings.append(Finding("no-column", "ask", text, ("--life-column", f"{role}=COL")))
    return {role: columns[role] for role in known.LIFE_COLUMNS if role in columns}, findings


def _best_named(
    table: Table, levels: Iterable[frozenset[str]], taken: Collection[str]
) -> list[str]:
    """The free columns with the surest names. A name may end in a unit, as "weight_kg" does."""
    for names in levels:
        found = table.matching([name + unit for name in names for unit in ("", "kg", "g", "pct")])
        free = [column for column in found if column not in taken]
        if free:
            return free
    return []


def _named(table: Table, options: TableOptions) -> dict[str, str]:
    columns = {}
    for instruction in options.life_columns:
        role, has_column, name = instruction.partition("=")
        require(
            has_column, f"--life-column takes ROLE=COL, such as weight=WEST, not {instruction!r}."
        )
        role = role.strip().casefold().replace("-", "_")
        require_choice(role, known.LIFE_COLUMNS, "role for --life-column:")
        columns[role] = table.column(name)
    return columns


def _ages(table: Table, column: str, findings: list[Finding]) -> pd.Series:
    """Ages may be written as 10+ or as "age 3". A cell that is no age adds a question to `findings`."""
    cells = table.cells[column]
    found = [_AGE.fullmatch(cell.casefold()) for cell in cells]
    ages = pd.Series([float(each[1]) if each else np.nan for each in found], cells.index)
    is_plus_group = cells.str.casefold().str.fullmatch(r"\+ ?gp|plus ?(group|gp)?").astype(bool)
    ages[is_plus_group] = ages.max() + 1
    if ages.isna().any():
        line = ages.isna().idxmax()
        what = "an empty cell" if is_missing(cells[line]) else repr(cells[line][:40])
        text = f"{cells_in_words(table, [line], column)}: {what} is not a whole age."
        findings.append(Finding("not-a-number", "ask", text, lines=(line,)))
    return ages


def _hundreds(table: Table, role: str, column: str) -> pd.Series | int:
    """100 for the cells of a share that are in percent, and otherwise 1."""
    if role not in _SHARES or column in table.scaled:
        return 1
    says_percent = "%" in column or "%" in table.units.get(column, "")
    says_percent |= heading(column).has({"pct", "percent"})
    has_sign = table.cells[column].str.endswith("%").astype(bool)
    return (has_sign | says_percent).map({True: 100, False: 1})


def _unlike_weights(columns: dict[str, str], rows: pd.DataFrame) -> list[Finding]:
    """Fish in the catch weigh about what they do in the stock."""
    findings = []
    for role in ("catch_weight", "discard_weight"):
        if role in rows and "weight" in rows:
            ratios = (rows[role] / rows["weight"])[(rows[role] > 0) & (rows["weight"] > 0)]
            if len(ratios) and not 0.02 < ratios.median() < 50:
                text = (
                    f"{columns[role]!r} is about {ratios.median():.3g} times {columns['weight']!r}. "
                    "Put them in one unit."
                )
                findings.append(Finding("units", "ask", text))
    return findings


def _in_words(role: str) -> str:
    return role.replace("_", " ")
