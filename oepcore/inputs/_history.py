"""What a stock-recruit table says of each calendar year, and of the ages at return."""

from collections.abc import Sequence

import pandas as pd

from oepcore.inputs import _vocabulary as known
from oepcore.inputs._checks import species_age
from oepcore.inputs._findings import Finding
from oepcore.inputs._headings import heading, is_rate
from oepcore.inputs._layout import Table
from oepcore.inputs._meaning import (
    Kind,
    Reading,
    agree,
    harvest_columns,
    is_fishing_mortality,
    never_below,
    runs_by_age,
    sum_of_the_year,
)

_OLDEST = 8
_DESCRIBING = known.UNIT_COLUMN | {"description", "type"}
_OTHER_THAN_F = known.NOT_THE_WHOLE_F | known.SHARE | {"ratio", "msy", "frel"}


def history_of(reading: Reading | None, findings: Sequence[Finding]) -> pd.DataFrame:
    """The spawners and the run by year, from a reading in which nothing is yet paired."""
    if reading is None or "year" not in reading.rows:
        return pd.DataFrame({"spawners": [], "run": []}).rename_axis("year")
    # An unfinished brood's spawners were counted like any others.
    left_out = [
        each for each in findings if each.effect == "leave out" and each.kind != "unfinished"
    ]
    rows = reading.rows.drop(index=[line for each in left_out for line in each.lines])
    rows = rows.dropna(subset="year")
    history = pd.DataFrame({"spawners": rows["stock"], "run": _runs(reading, rows)}, rows.index)
    if column := fishing_mortality_column(reading):
        history["f"] = reading.table.readable(column)
    history = history.where(history > 0).groupby(rows["year"].astype(int)).mean()
    counted = history.index[history[["spawners", "run"]].notna().any(axis=1)]
    return history.reindex(pd.RangeIndex(counted.min(), counted.max() + 1, name="year"))


def fishing_mortality_column(reading: Reading) -> str | None:
    """The column of F: the one that the user names, or else an assessment's only one."""
    if reading.options.fishing_mortality:
        return reading.table.column(reading.options.fishing_mortality)
    mistakable = mistakable_for_f(reading)
    found = [column for column in _headed_f(reading) if column not in mistakable]
    return found[0] if len(found) == 1 else None


def mistakable_for_f(reading: Reading) -> dict[str, str]:
    """Each column that is headed like F but holds something else, with the label that says so."""
    return {
        column: label
        for column in _headed_f(reading)
        for label in _labels_of_f(reading.table, column)
        if _is_other_than_f(label)
    }


def _headed_f(reading: Reading) -> list[str]:
    if reading.kind != Kind.ASSESSMENT:
        return []
    return [
        column
        for column in reading.unused_columns
        if is_fishing_mortality(reading.table, column)
        and not heading(column).is_derived
        and not heading(column).has(known.BOUNDS | known.NOT_THE_WHOLE_F)
    ]


def _labels_of_f(table: Table, column: str) -> list[str]:
    """The header, its unit, and the cells of a column such as ICES' FishingPressureDescription."""
    labels = [column, table.units.get(column, "")]
    for other in table.text_columns:
        if heading(other).has(known.FISHING_MORTALITY) and heading(other).has(_DESCRIBING):
            labels.extend(table.cells[other].unique())
    return labels


def _is_other_than_f(label: str) -> bool:
    """Such as "harvest rate", "catch/biomass", "%" or "F/FMSY"."""
    about = heading(label)
    is_catch_over_stock = about.role == "harvest" and "/" in label
    return is_rate(label) or is_catch_over_stock or "%" in label or about.has(_OTHER_THAN_F)


def age_shares_of(reading: Reading | None, lines: pd.Index) -> pd.DataFrame:
    """The shares by age on these lines, or the one age at which every fish returns."""
    if reading is None or reading.kind == Kind.ASSESSMENT:
        return pd.DataFrame()
    ages = reading.ages
    if ages and ages.from_spawning and not reading.options.lag:
        fish = ages.fish if reading.kind == Kind.RUNS else ages.fish.loc[lines]
        fish = fish.loc[ages.total > 0, (fish > 0).any()].fillna(0)
        return fish.div(fish.sum(axis=1), axis=0)
    age = reading.options.lag or species_age(reading)
    if not age and "year" in reading.rows:
        age = _years_to_return(reading, _runs(reading, reading.rows))
    return pd.DataFrame({age: [1.0]}) if age else pd.DataFrame()


def _runs(reading: Reading, rows: pd.DataFrame) -> pd.Series | None:
    """The run of each row's own year."""
    if reading.pairs_across_rows:
        return rows["recruits"]
    table = reading.table
    spawners = reading.rows["stock"]
    for column in reading.unused_columns:
        about = heading(column)
        if about.has(known.RETURN) and about.role == "recruits" and not about.qualifiers:
            run = table.readable(column)
            is_a_sum = sum_of_the_year(table, run, spawners, [*reading.columns["stock"], column])
            if is_a_sum or (about.has(known.RUN) and never_below(run, spawners)):
                return run
    by_age = runs_by_age(reading)
    if by_age is not None:
        return by_age
    harvests = [each for each in harvest_columns(table) if not is_rate(each)]
    if len(harvests) == 1 and reading.kind != Kind.ASSESSMENT:
        run = spawners + table.readable(harvests[0])
        # A brood table's harvest may be that of the brood. The year's own adds up to some brood.
        if _years_to_return(reading, run):
            return run
    return None


def _years_to_return(reading: Reading, run: pd.Series | None) -> int | None:
    """The lag at which each row's recruits come again as a year's run, if there is one."""
    rows = reading.rows
    if run is None or "year" not in rows or not rows["year"].is_unique:
        return None
    by_year = run.reindex(rows.index).set_axis(rows["year"])
    for lag in range(1, _OLDEST + 1):
        later = by_year.reindex(rows["year"] + lag).set_axis(rows.index)
        if agree(later, rows["recruits"]):
            return lag
    return None
