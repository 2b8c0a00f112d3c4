"""Setting each year's spawners beside their own offspring."""

import re
from dataclasses import replace

import pandas as pd

from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, plural
from oepcore.inputs._headings import heading, words_of
from oepcore.inputs._layout import looks_like_years, years_of
from oepcore.inputs._meaning._ages import Ages
from oepcore.inputs._meaning._reading import Kind, Reading

_AGES = range(16)  # at which fish may recruit
_AGE_IN_TEXT = re.compile(r"recruit\w* (?:are |at |of )*age (\d)\b|age (\d) recruit")


def paired(reading: Reading) -> Reading:
    """`reading` with the recruits moved to their parents' row, and the sentence that says how."""
    rows = reading.rows
    ages = reading.ages
    lag = reading.options.lag
    is_by_age = reading.pairs_across_rows and ages and ages.from_spawning
    recruits = f"the {'run' if reading.kind == Kind.RUNS else 'recruits'} ({_source(reading)})"
    if not lag and not is_by_age:
        return _said(reading, f"{recruits} on the same row")
    if "year" not in rows:
        text = "Pairing across rows needs the years. Name their column with --year COL."
        return reading.with_findings([Finding("no-column", "ask", text, ("--year", "COL"))])
    if ages and not lag:
        how = (
            f"their own offspring in {recruits} of later years, shared out by the ages {ages.span}"
        )
        return _said(replace(reading, rows=rows.assign(recruits=_broods(rows, ages))), how)
    assert lag is not None
    later = _in_year(rows["recruits"], rows["year"], lag)
    how = f"{recruits} {lag} {plural(lag, 'year')} later"
    return _said(replace(reading, rows=rows.assign(recruits=later)), how)


def recruit_age(reading: Reading) -> int | None:
    """The age at which the table says that its recruits are counted."""
    for age in (_age_in_header(reading), _age_in_a_column(reading)):
        if age is not None:
            return age
    for text in (*reading.table.titles, *reading.table.footnotes):
        words = words_of(text[:300])
        if found := _AGE_IN_TEXT.search(" ".join(words)):
            is_paired = not known.LAGGED.isdisjoint(words)
            return None if is_paired else int(found[1] or found[2])
    return _years_after_year_class(reading)


def _age_in_header(reading: Reading) -> int | None:
    about = reading.heading("recruits")
    is_one_column = len(reading.columns["recruits"]) == 1
    says_age = about.has(known.AGE) or reading.kind == Kind.ASSESSMENT
    if is_one_column and says_age and len(about.age_code) == 1 and about.age_code[0] in _AGES:
        return about.age_code[0]
    return None


def _age_in_a_column(reading: Reading) -> int | None:
    """That of a column such as "recruitment age", which is the same on every row."""
    for column in reading.unused_columns:
        about = heading(column)
        is_about_recruits = about.role == "recruits" or "r" in about.words
        if is_about_recruits and about.has(known.AGE) and column in reading.table.number_columns:
            stated = reading.table.readable(column).dropna().unique()
            if len(stated) == 1 and stated[0] in _AGES:
                return int(stated[0])
    return None


def _years_after_year_class(reading: Reading) -> int | None:
    """An assessment may list its recruits' year class beside the year."""
    if reading.kind != Kind.ASSESSMENT or "year" not in reading.rows:
        return None
    for column in reading.unused_columns:
        cells = reading.table.cells[column]
        if heading(column).role == "year" and looks_like_years(cells):
            gaps = (years_of(cells) - reading.rows["year"]).abs().dropna().unique()
            if len(gaps) == 1 and gaps[0] in _AGES[1:]:
                return int(gaps[0])
    return None


def _broods(rows: pd.DataFrame, ages: Ages) -> pd.Series:
    """Each brood's return. It is missing unless the run and its ages are known for every age."""
    seen = ages.fish.loc[:, (ages.fish > 0).any()]
    shares = seen.fillna(0).div(ages.total.where(ages.total > 0), axis=0)
    run = rows["recruits"].mask(rows["recruits"] < 0)
    returns = [_in_year(run * shares[age], rows["year"], age) for age in shares.columns]
    return pd.concat(returns, axis=1).sum(axis=1, skipna=False)


def _in_year(values: pd.Series, years: pd.Series, later: int) -> pd.Series:
    """For each row, the value of the row that is so many years `later`."""
    # Repeated years are asked about by the check for several stocks.
    is_first = years.notna() & ~years.duplicated()
    by_year = values[is_first].set_axis(years[is_first])
    return pd.Series(by_year.reindex(years + later).to_numpy(), values.index)


def _source(reading: Reading) -> str:
    ages = reading.ages
    if ages and ages.columns == reading.columns["recruits"]:
        return f"the sum of {ages.columns[0]!r} to {ages.columns[-1]!r}"
    return reading.name("recruits")


def _said(reading: Reading, how: str) -> Reading:
    article = "an" if reading.kind == Kind.ASSESSMENT else "a"
    share = reading.options.female_share
    source = reading.name("stock") + (f" ÷ {share:g}" if share else "")
    sentence = f"Read as {article} {reading.kind}: the spawners ({source}) are paired with {how}."
    return replace(reading, sentence=sentence)
