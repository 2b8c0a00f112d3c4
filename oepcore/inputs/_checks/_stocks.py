"""Checks that a table holds one stock."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from oepcore._text import for_shell
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, quoted, repeated
from oepcore.inputs._headings import heading, words_of
from oepcore.inputs._layout import are_missing, labels_that_separate
from oepcore.inputs._meaning import Kind, Reading

_UNLIKE = 10  # stocks that differ in size by more than this are not pooled unasked
_LINES_DIFFER = 3  # odd and even lines that differ this much, and hardly overlap, are two stocks


def several_stocks(reading: Reading) -> Iterator[Finding]:
    """Years that come twice, or a column that names more than one stock."""
    table = reading.table
    again = _first_repeat(reading)
    labels = _stock_labels(reading, years_repeat=bool(again))
    if "stock" not in reading.rows:
        yield from _several_series(reading, again, labels)
        return
    can_pool = not reading.pairs_across_rows
    pool = ", or give --pool" if can_pool else ""
    if not labels:
        if again and can_pool and reading.options.pool:
            yield Finding("several-stocks", "warning", f"{again}; both rows are used.")
        elif again:
            text = (
                f"{again}. Keep one row a {reading.period}, or choose rows with --where COL=VALUE"
            )
            yield Finding("several-stocks", "ask", f"{text}{pool}.")
        return
    stocks = table.cells[labels].agg(", ".join, axis=1)
    options = _choosing(reading, labels)
    choice = " ".join("--where " + for_shell(f"{label}=NAME") for label in labels)
    text = (
        f"The column {quoted(labels, ' with ')} tells {stocks.nunique()} stocks apart "
        f"({'; '.join(stocks.unique()[:30])})."
    )
    finding = Finding("several-stocks", "ask", text, options, columns=tuple(labels))
    if can_pool and reading.options.pool:
        yield replace(finding, effect="note", text=f"{text} They are pooled, as --pool asks.")
    elif can_pool and _are_alike(reading.rows["stock"], stocks):
        text += f" They are pooled for the curve. Choose one with {choice}{pool}."
        yield replace(finding, effect="withhold", text=text)
    else:
        yield replace(finding, text=f"{text} Choose one with {choice}{pool}.")


def _several_series(reading: Reading, again: str, labels: list[str]) -> Iterator[Finding]:
    """A fleet's or a creel's rows may be of several waters, or parts of one, such as its ports."""
    if not again and not labels:
        return
    told = f"{again}. " if again else ""
    if labels:
        parts = reading.table.cells[labels].agg(", ".join, axis=1).unique()
        told += f"The column {quoted(labels, ' with ')} tells apart {'; '.join(parts[:30])}. "
    if reading.options.pool:
        yield Finding(
            "several-stocks", "note", f"{told}The rows of each {reading.period} are added up."
        )
        return
    text = (
        f"{told}Choose one series with --where COL=VALUE, or give --pool to add up the rows of each "
        f"{reading.period}."
    )
    names_stocks = any(heading(label).has(known.STOCK_LABEL) for label in labels)
    options = _choosing(reading, labels)
    if not names_stocks and not any(heading(each).has(known.TOTAL) for each in options):
        options = repeated("--where", [f"{label}=VALUE" for label in labels])
    yield Finding("several-stocks", "ask", text, options, columns=tuple(labels))


def _choosing(reading: Reading, labels: list[str]) -> tuple[str, ...]:
    """The flags that choose the series of totals if there is one, and else the first."""
    names = reading.table.cells[labels].drop_duplicates()
    is_total = [heading(" ".join(row)).has(known.TOTAL) for row in names.to_numpy()]
    chosen = names[is_total] if any(is_total) else names
    return repeated("--where", [f"{label}={chosen[label].iloc[0]}" for label in labels])


def odd_and_even_lines(reading: Reading) -> Iterator[Finding]:
    """Pink salmon of odd and of even years never meet, though a table may not tell them apart."""
    rows = reading.rows
    has_labels = any(each.kind == "several-stocks" for each in reading.findings)
    if "year" not in rows or has_labels or reading.options.pool:
        return
    spawners = rows["stock"][rows["stock"] > 0]
    odd = spawners[rows["year"] % 2 == 1]
    even = spawners[rows["year"] % 2 == 0]
    if min(len(odd), len(even)) < 5:
        return
    column = reading.columns["year"][0]
    either = " or ".join(for_shell(f"{column}={line}") for line in ("odd", "even"))
    cure = f"Choose a line with --where {either}, or give --pool."
    small, large = sorted([odd, even], key=np.median)
    factor = large.median() / small.median()
    overlap = np.mean(small.to_numpy()[:, None] >= large.to_numpy())
    if factor >= _LINES_DIFFER and overlap <= 0.05:
        text = (
            f"The spawners of odd and even years differ {factor:.0f}-fold and hardly overlap, as "
            f"two lines of pink salmon do. {cure}"
        )
        yield Finding("odd-even", "withhold", text, ("--where", f"{column}=odd"))
    elif species_age(reading) == 2:
        text = (
            f"Pink salmon of odd and even years are separate stocks, but are fitted as one. {cure}"
        )
        yield Finding("odd-even", "warning", text)


def species_age(reading: Reading) -> int | None:
    """The one age at return of a species that the table names throughout."""
    table = reading.table
    texts = reading.amount_columns
    for column in table.text_columns:
        if table.cells[column].nunique() == 1:
            texts.append(table.cells[column].iloc[0])
    words = {word for text in texts for word in words_of(text[:80])}
    return next((age for name, age in known.AGE_AT_RETURN.items() if name in words), None)


def _first_repeat(reading: Reading) -> str:
    """In words, the first year or day that comes twice; "" if none does."""
    if reading.period not in reading.rows:
        return ""
    periods = reading.rows[reading.period].drop(index=list(reading.left_out)).dropna()
    again = periods[periods.duplicated()]
    if again.empty:
        return ""
    place = reading.table.place(again.index[:1])
    if reading.kind == Kind.CREEL:
        return f"On {place} is a day that came before"
    return f"The year {again.iloc[0]:g} comes again on {place}"


def _stock_labels(reading: Reading, years_repeat: bool) -> list[str]:
    table = reading.table
    if years_repeat:
        return labels_that_separate(
            table, reading.columns[reading.period], but=reading.amount_columns
        )
    if reading.kind in (Kind.CATCH_AND_EFFORT, Kind.ANSWERS):
        return []
    # A creel clerk moves from site to site on one water.
    words = known.STOCK_LABEL if reading.kind == Kind.CREEL else known.STOCK_LABEL | known.PLACE
    labels = [each for each in table.text_columns if _names_stocks(table.cells[each], words)]
    labels.sort(key=lambda each: (-table.cells[each].nunique(), heading(each).has({"species"})))
    return [each for each in labels if each in reading.unused_columns][:1]


def _names_stocks(cells: pd.Series, labels: frozenset[str]) -> bool:
    sizes = cells[~are_missing(cells)].value_counts()
    if len(sizes) < 2 or sizes.median() < 3:
        return False
    words = set(heading(str(cells.name)).words) - {"name", "id", "code"}
    names_lines = {"odd", "even"} <= {word for cell in sizes.index for word in words_of(cell)}
    return names_lines or (bool(words) and words <= labels)


def _are_alike(spawners: pd.Series, stocks: pd.Series) -> bool:
    sizes = spawners.where(spawners > 0).groupby(stocks).median()
    return bool(sizes.max() <= _UNLIKE * sizes.min())
