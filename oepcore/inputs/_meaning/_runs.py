"""Telling a year's run, which holds that year's spawners, from a brood's return."""

import pandas as pd

from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import quoted
from oepcore.inputs._headings import heading, is_rate
from oepcore.inputs._layout import Table
from oepcore.inputs._meaning._columns import agree, candidates
from oepcore.inputs._meaning._reading import Reading

_MOST_COLUMNS = 60
_HARDEST_F = 5
_MINOR_AGES = 0.02  # a run that lacks only ages with this share of the fish is taken as whole


def harvest_in(table: Table, run: pd.Series, spawners: pd.Series, used: list[str]) -> list[str]:
    """The columns that add up with the spawners to `run`, if any do."""
    if agree(spawners, run, 0.01):
        return []
    others = [
        column
        for column in table.number_columns[:_MOST_COLUMNS]
        if column not in used and _could_be_harvest(column)
    ]
    misfits = {}
    for columns in _sums_to_try(others):
        total = spawners + sum(table.readable(column).fillna(0) for column in columns)
        are_called_harvests = all(heading(column).role == "harvest" for column in columns)
        # Agencies add small items, such as deaths in the river, that have no column.
        if agree(total, run, within=0.05 if are_called_harvests else 0.01):
            misfits[tuple(columns)] = (total - run).abs().median()
    return list(min(misfits, key=lambda columns: misfits[columns], default=()))


def _sums_to_try(columns: list[str]) -> list[list[str]]:
    """Each column alone, and then ever wider groups of those that are no totals."""
    parts = [column for column in columns if not heading(column).has(known.TOTAL)]
    harvests = [column for column in parts if heading(column).role == "harvest"]
    all_but_spawners = [column for column in parts if heading(column).role != "stock"]
    groups = [group for group in (harvests, all_but_spawners, parts) if group]
    return [[column] for column in columns] + groups


def sum_of_the_year(
    table: Table, run: pd.Series, spawners: pd.Series, used: list[str]
) -> str | None:
    """How the numbers show that `run` is the run of the spawners' own year; None if they do not."""
    if columns := harvest_in(table, run, spawners, used):
        return f"the spawners plus {quoted(columns, ' + ')} of the same row"
    for column in table.number_columns[:_MOST_COLUMNS]:
        if is_rate(column) and agree(run_before(table.readable(column), spawners), run, 0.03):
            return f"the spawners before the harvest ({column!r}) of the same row"
    return None


def run_before(rate: pd.Series, spawners: pd.Series) -> pd.Series:
    """The run of which a harvest at `rate`, a share or a percentage, left the spawners."""
    share = rate / 100 if rate.max() > 1 else rate
    return spawners / (1 - share.where(share.between(0, 1, inclusive="left")))


def runs_by_age(reading: Reading) -> pd.Series | None:
    """Each row's own run, added up from the ages of earlier broods; None without such ages."""
    ages = reading.ages
    years = reading.rows.get("year")
    if ages is None or not ages.from_spawning or years is None or not years.is_unique:
        return None
    fish = ages.fish.set_axis(years)
    returning = {age: fish[age].reindex(years - age).to_numpy() for age in fish.columns}
    by_age = pd.DataFrame(returning, years.index)
    usual = fish.mean().fillna(0) / fish.mean().sum()
    return by_age.sum(axis=1).where(by_age.isna() @ usual <= _MINOR_AGES)


def never_below(run: pd.Series, spawners: pd.Series) -> bool:
    """A year's run holds its spawners, so it cannot be smaller."""
    both = (run > 0) & (spawners > 0)
    return bool(both.any() and (run >= 0.98 * spawners)[both].mean() >= 0.95)


def is_fishing_mortality(table: Table, column: str) -> bool:
    return (
        heading(column).has(known.FISHING_MORTALITY) and table.readable(column).max() < _HARDEST_F
    )


def harvest_columns(table: Table) -> list[str]:
    """A brood table's "yield" is its return less its spawners, and no harvest."""
    found = [each for each in candidates(table, "harvest") if each in table.number_columns]
    found = [each for each in found if not heading(each).has(known.SURPLUS)]
    return found or [each for each in table.number_columns if is_rate(each)]


def _could_be_harvest(column: str) -> bool:
    about = heading(column)
    is_other = about.role == "year" or about.is_derived or about.age_code
    return not is_other and not about.has(known.SURPLUS)
