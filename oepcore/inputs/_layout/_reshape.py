"""Turning wide and long layouts into one with a row for each year."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from oepcore._errors import require
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._headings import heading
from oepcore.inputs._layout._numbers import are_missing
from oepcore.inputs._layout._table import Table
from oepcore.inputs._layout._years import looks_like_years, parse_year, years_of

_MOST_LEVELS = 100


def from_wide(table: Table) -> Table:
    """A table with its years across the top, turned so that they run down."""
    years = [name for name in table.cells.columns if 1800 <= (parse_year(name) or 0) <= 2100]
    labels = [name for name in table.text_columns if name not in years]
    labels = [name for name in labels if not are_missing(table.cells[name]).all()]
    require(labels, f"{table.path}: the years run across, but no column says what each row is.")
    quantity = max(labels, key=lambda name: len(_roles_named(table.cells[name])))
    names = [f"{name} label" if name in ("year", "value") else name for name in labels]
    entries = [
        [*row[labels], year, row[year]] for _, row in table.cells.iterrows() for year in years
    ]
    cells = pd.DataFrame(entries, columns=[*names, "year", "value"], dtype=object)
    long = fill_down(replace(table, cells=cells.set_axis(cells.index + 1), row_word="entry"))
    turned = spread(long, names[labels.index(quantity)], "year", value="value")
    index = pd.Index(years_of(turned.cells["year"]))
    if index.is_unique and not index.hasnans:
        turned = replace(turned, cells=turned.cells.set_axis(index.astype(int)), row_word="year")
    note = "The years run across the file; each of its rows is read as a column."
    return replace(turned, notes=(*table.notes, note))


def from_long(table: Table) -> Table:
    """If one column names the quantity or the age on each row, give each its own column."""
    years = _year_columns(table)
    if not years or table.cells[years[0]].is_unique:
        return table
    brood_years = [name for name in years if heading(name).has(known.BROOD_YEAR)]
    year = (brood_years or years)[0]

    amounts = [name for name in table.number_columns if name not in years]
    for name in table.text_columns:
        if amounts and _lists_quantities(table, name):
            return spread(table, name, year, value=_value_column(amounts))
    for name in table.cells.columns:
        if len(years) == 1 and _lists_ages(table, name):
            return spread(table, name, year, prefix="age ")
    return table


def _year_columns(table: Table) -> list[str]:
    """By their content, or else by their headers."""
    dated = [name for name, cells in table.cells.items() if looks_like_years(cells)]
    return dated or [name for name in table.cells.columns if heading(name).role == "year"]


def _lists_quantities(table: Table, column: str) -> bool:
    """Whether its cells say things like "spawners" and "recruits"."""
    is_about_units = heading(column).has(known.UNIT_COLUMN)
    return len(_roles_named(table.cells[column])) >= 2 and not is_about_units


def _lists_ages(table: Table, column: str) -> bool:
    words = set(heading(column).words)
    says_only_age = words <= known.AGE | known.TOTAL | {"class", "group"}
    is_age = bool(words & known.AGE) and says_only_age
    return is_age and 1 < table.cells[column].nunique() <= _MOST_LEVELS


def _value_column(amounts: list[str]) -> str | None:
    """The column that holds each row's number, if its header says so or there is no other."""
    for name in amounts:
        if heading(name).has(known.VALUE_COLUMN) and not heading(name).is_derived:
            return name
    return amounts[0] if len(amounts) == 1 else None


def spread(
    table: Table,
    by: str,
    period: str,
    *,
    value: str | None = None,
    always: Sequence[str] = (),
    prefix: str = "",
) -> Table:
    """One row for each `period` and stock, and a column for each value in the column `by`.

    A column that is the same throughout a period stays single, unless it is one of `always`. The
    new columns that come from `value` are named after the values alone.
    """
    cells = table.cells
    levels = list(dict.fromkeys(cells[by]))
    require(
        len(levels) <= _MOST_LEVELS,
        f"{table.path}: {by!r} has over {_MOST_LEVELS} values. Choose some with --where.",
    )
    keys = [period, *labels_that_separate(table, [period, by], but=[value or "", *always])]
    # An entry that comes twice starts a row of its own, which the checks will then ask about.
    repeat = cells.groupby([*keys, by], sort=False).cumcount()
    group = cells.groupby([*(cells[key] for key in keys), repeat], sort=False).ngroup()
    first_line = pd.Series(cells.index, cells.index).groupby(group).transform("first")
    lines = first_line.unique()
    columns = {}
    for name in cells.columns.drop(by):
        filled = cells[name].mask(are_missing(cells[name]))
        if name not in (value, *always) and (filled.groupby(group).nunique() <= 1).all():
            shared = dict(zip(first_line[filled.notna()], filled.dropna(), strict=True))
            columns[name] = [shared.get(line, "") for line in lines]
            continue
        for level in levels:
            here = cells[by] == level
            found = dict(zip(first_line[here], cells.loc[here, name], strict=True))
            header = f"{prefix}{level}" if name == value else f"{prefix}{level} {name}"
            columns[header] = [found.get(line, "") for line in lines]
    note = f"The table is long: each value of {by!r} is read as a column."
    return replace(
        table, cells=pd.DataFrame(columns, lines, dtype=object), notes=(*table.notes, note)
    )


def labels_that_separate(table: Table, keys: Sequence[str], but: Sequence[str] = ()) -> list[str]:
    """The fewest columns of labels that best tell apart the rows that share their `keys`."""
    cells = table.cells
    labels = [
        name
        for name in [*table.text_columns, *table.number_columns]
        if name not in [*keys, *but] and _could_be_label(table, name)
    ]
    labels.sort(key=lambda name: name in table.number_columns or not _names_stock(name))
    chosen: list[str] = []
    left = cells.duplicated(list(keys)).sum()
    while left and labels:
        repeats = {name: cells.duplicated([*keys, *chosen, name]).sum() for name in labels}
        best = min(repeats, key=lambda name: repeats[name])
        if repeats[best] >= 0.9 * left:
            break
        chosen.append(best)
        left = repeats[best]
    return chosen


def fill_down(table: Table) -> Table:
    """Repeat a stock's name that stands only on its first row, as a merged cell leaves it."""
    cells = table.cells.copy()
    for name in table.text_columns:
        column = cells[name]
        named = column[column != ""]
        is_sparse = 0 < len(named) <= len(column) / 2
        if _names_stock(name) and is_sparse and column.iloc[0] and named.is_unique:
            cells[name] = column.mask(column == "").ffill().astype(object)
    return replace(table, cells=cells)


def _names_stock(header: str) -> bool:
    return heading(header).has(known.STOCK_LABEL) and not heading(header).has(known.UNIT_COLUMN)


def _could_be_label(table: Table, name: str) -> bool:
    about = heading(name)
    levels = table.cells[name].nunique()
    if about.has(known.UNIT_COLUMN | known.USE) or not 1 < levels <= len(table.cells) / 2:
        return False
    is_spawners = about.role == "stock" and not _names_stock(name)
    is_amount = is_spawners or about.role in ("recruits", "harvest", "boats") or about.age_code
    return name in table.text_columns or not is_amount


def _roles_named(cells: pd.Series) -> set[str | None]:
    levels = cells.unique()
    if len(levels) > _MOST_LEVELS:
        return set()
    return {heading(level).role for level in levels} - {None, "year"}
