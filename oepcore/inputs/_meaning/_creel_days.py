"""Finding the day of each row of a creel survey."""

import pandas as pd

from oepcore._table_options import TableOptions
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, quoted
from oepcore.inputs._headings import heading
from oepcore.inputs._layout import Table, day_numbers, spread
from oepcore.inputs._meaning._columns import Choice

FISH_WORDS = frozenset().union(*known.CREEL_ROLES.values())


def with_a_row_a_day(table: Table) -> Table:
    """A survey with a row for each day and species is given columns for each species."""
    species = table.matching(["species"])
    when = _called(table, known.DATE) or _called(table, known.DAY)
    if not species or not when:
        return table
    if table.cells[when[0]].is_unique and table.cells[species[0]].nunique() > 1:
        return table
    fish = [each for each in table.cells.columns if heading(each).has(FISH_WORDS)]
    return spread(table, species[0], when[0], always=fish)


def find_days(table: Table, options: TableOptions) -> tuple[pd.Series, Choice]:
    """The number of each row's day. A date rules, since "day" may be that of the month or week."""
    days = [each for each in _called(table, known.DAY) if not heading(each).has({"week"})]
    counter = days[0] if days and days[0] in table.number_columns else None
    months = _called(table, known.MONTH)
    if dates := _date_columns(table):
        return _from_dates(table, dates, counter, options)
    if counter and months and table.readable(counter).max() <= 31:
        return _from_month_and_day(table, months[0], counter)
    if counter:
        return table.readable(counter), Choice((counter,))
    if days:  # it holds text, which may be dates
        return _from_dates(table, days[:1], None, options)
    text = "There is no column called date or day. Add it, or mend its header."
    return pd.Series(1, table.cells.index), Choice((), (Finding("no-column", "ask", text),))


def _from_dates(
    table: Table, dates: list[str], counter: str | None, options: TableOptions
) -> tuple[pd.Series, Choice]:
    """The days of the first of `dates`. If those are in doubt, a column that counts days may serve."""
    date, *others = dates
    days, doubts = day_numbers(table.cells[date], options.dates)
    choice = Choice((date,), tuple(doubts))
    if others:
        text = f"The days are those of {date!r}, and not {quoted(others)}; --ignore drops one."
        return days, choice.noting(text)
    if doubts and counter and _always_rises(table.readable(counter)):
        text = f"The dates are unclear, so the days are taken from {counter!r}."
        return table.readable(counter), Choice((counter,), (Finding("dates", "note", text),))
    return days, choice


def _always_rises(values: pd.Series) -> bool:
    return bool((values.diff().iloc[1:] > 0).all())


def _from_month_and_day(table: Table, month: str, day: str) -> tuple[pd.Series, Choice]:
    years = [each for each in table.number_columns if heading(each).role == "year"]
    columns = [month, day, *years[:1]]
    parts = table.cells[columns]
    parts = parts.mask(parts == "").ffill().fillna("")  # a month is written once
    joiner = "/" if month in table.number_columns else " "
    days, doubts = day_numbers(parts.agg(joiner.join, axis=1), "month-first")
    return days, Choice(tuple(columns), tuple(doubts))


def _called(table: Table, words: frozenset[str]) -> list[str]:
    """The columns that one of `words` names, the plainest first."""
    found = [each for each in table.cells.columns if heading(each).has(words)]
    found = [each for each in found if not heading(each).has(FISH_WORDS | known.HOURS | {"type"})]
    return sorted(found, key=lambda each: len(heading(each).words))


def _date_columns(table: Table) -> list[str]:
    """The columns of dates, by header or else by content. That of the day's fishing comes first."""
    found = _called(table, known.DATE) or [
        column for column in table.text_columns if _holds_dates(table.cells[column])
    ]
    return sorted(found, key=lambda each: heading(each).has(known.CLERICAL))


def _holds_dates(cells: pd.Series) -> bool:
    days, _ = day_numbers(cells[:20], None)
    return bool(days.notna().all())
