"""Life histories: a table with a row for each age, or a YAML file."""

import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from oepcore._errors import errors_at, require
from oepcore._table_options import TableOptions, gathered, line_numbers
from oepcore.inputs._findings import stop_if_unsettled
from oepcore.inputs._history import fishing_mortality_column, mistakable_for_f
from oepcore.inputs._layout import open_table
from oepcore.inputs._meaning import Reading, has_life, recruit_age, understand_life
from oepcore.inputs._text import TABLE_LIMIT_MB, read_bytes
from oepcore.inputs._yaml import YAML_SUFFIXES, read_model

if TYPE_CHECKING:
    from oepcore.models.stock import LifeHistory, LifeTable

_USUAL_YEARS = 10


def read_life_history(
    path: str | Path, options: TableOptions | str | None = None, **keywords: Any
) -> "LifeHistory | LifeTable":
    """Read the mortality, weight, maturity and selectivity of each age.

    Parameters
    ----------
    path : a CSV, text or Excel table with a row for each age, or for each age and year. Its columns
        are those of `stock.LifeTable`, under these or other usual names. Or else a YAML file.
    options : for a table, a `TableOptions` or its flags as text.
    **keywords : any of its attributes, such as `no_plus_group`, `f_before_spawning` or `sheet`.

    Returns
    -------
    From a table, a `LifeTable`, which is fished all year at a rate F. From YAML, a `LifeHistory`,
    which is fished in a pulse before spawning.

    Examples
    --------
    >>> import pandas as pd
    >>> ages = {"Age": [1, 2, 3], "M": 0.2, "west": [0.5, 1, 2], "mat": [0, 1, 1], "sel": 1}
    >>> pd.DataFrame(ages).to_csv("ages.csv", index=False)
    >>> read_life_history("ages.csv").to_df()["weight"].tolist()
    [0.5, 1.0, 2.0]
    """
    from oepcore.models.stock import LifeHistory  # slow to import

    path = Path(path)
    options = gathered(options, keywords)
    if not _is_yaml(path):
        return _read_table(path, options)
    require(not str(options), f"{path} is YAML, and {options} is only for a table of the ages.")
    return read_model(path, LifeHistory)


def _is_yaml(path: Path) -> bool:
    if path.suffix.casefold() in YAML_SUFFIXES:
        return True
    start = read_bytes(path, TABLE_LIMIT_MB)[:100_000]
    start = start.replace(b"\0", b"")  # UTF-16 has a zero beside each letter
    return bool(re.search(rb"(recruit_age|natural_mortality)[\"']? *:", start))


def _read_table(path: Path, options: TableOptions) -> "LifeTable":
    from oepcore.models.stock import NEEDED_COLUMNS, LifeTable

    table = open_table(path, options, is_needed=has_life)
    reading = understand_life(table, options, NEEDED_COLUMNS)
    stop_if_unsettled(path, reading.findings, options)
    chosen = ", ".join(f"{role} = {column!r}" for role, (column,) in reading.columns.items())
    notes = [f"Columns of the life history: {chosen}."]
    notes += [str(each) for each in reading.all_findings if each.effect == "note"]
    warnings = [each.text for each in reading.findings if each.effect == "warning"]
    with errors_at(path):
        rows = _with_spawning_time(_chosen_years(reading.rows, options, notes), options)
        life = LifeTable(rows, plus_group=not options.no_plus_group)
        if options.mean_f_ages:
            life = _rescaled(life, options.mean_f_ages)
    return replace(life, notes=tuple(notes), warnings=(*warnings, *_doubts(life)))


def _chosen_years(rows: pd.DataFrame, options: TableOptions, notes: list[str]) -> pd.DataFrame:
    """Growth and gear change, so by default only the last ten years stand for the future."""
    if "year" not in rows:
        require(not options.life_years, "--life-years needs a column of years.")
        return rows
    require(rows["year"].notna().all(), "Every row needs its year.")
    years = sorted(set(rows["year"]))
    if options.life_years:
        spans = line_numbers(options.life_years, "--life-years")
        wanted = [year for year in years if any(year in span for span in spans)]
        require(
            wanted, f"Its years run from {years[0]:.0f} to {years[-1]:.0f}, outside --life-years."
        )
    else:
        wanted = years[-_USUAL_YEARS:]
        if wanted != years:
            notes.append("Only its last ten years are used; --life-years names others.")
    return rows[rows["year"].isin(wanted)]


def _with_spawning_time(rows: pd.DataFrame, options: TableOptions) -> pd.DataFrame:
    shares = {name: getattr(options, name) for name in ("f_before_spawning", "m_before_spawning")}
    return rows.assign(**{name: share for name, share in shares.items() if share is not None})


def _rescaled(life: "LifeTable", ages: str) -> "LifeTable":
    """Each year's selectivity over its mean at these ages."""
    spans = line_numbers(ages, "--mean-f-ages")
    ends = [age for span in spans for age in (span.start, span.stop - 1)]
    require(
        all(spans) and set(ends) <= set(life.ages),
        f"--mean-f-ages {ages} is not within its ages, {life.ages[0]} to {life.ages[-1]}.",
    )
    counted = [any(age in span for span in spans) for age in life.ages]
    selectivity = life.by_year("selectivity")
    means = selectivity[:, counted].mean(axis=1, keepdims=True)
    require(means.all(), f"The selectivity is 0 at the ages {ages}.")
    return replace(life, rows=life.rows.assign(selectivity=(selectivity / means).ravel()))


def _doubts(life: "LifeTable") -> list[str]:
    doubts = []
    mean = life.to_df()
    if not life.mean_f_ages and abs(mean["selectivity"].max() - 1) > 0.01:
        doubts.append(
            "The selectivity neither peaks at 1 nor averages 1 over any ages, so F here is only a "
            "multiple of it. If it is F at age, give the ages of the mean F, as with --mean-f-ages 2-6."
        )
    reaching_the_last = np.exp(-mean["natural_mortality"].iloc[:-1].sum())
    if not life.plus_group and reaching_the_last > 0.2:
        doubts.append(
            "There is no plus group, though over a fifth of unfished recruits would reach the last "
            "age. Spawners per recruit at a low F are then too few."
        )
    return doubts


def disagreements(
    reading: Reading, life: "LifeHistory | LifeTable", may_be_unlagged: bool
) -> list[str]:
    """Where a stock-recruit table and a life history seem to be of different things."""
    from oepcore.models.stock import LifeTable

    warnings = []
    stated = recruit_age(reading)
    lag = reading.options.lag
    if stated is not None and stated != life.recruit_age:
        text = (
            f"The table counts its recruits at age {stated}, and the life history starts at age "
            f"{life.recruit_age}. They must be the same."
        )
        require(not isinstance(life, LifeTable), f"{reading.table.path}: {text}")
        warnings.append(text)
    elif lag and lag != life.recruit_age:
        warnings.append(
            f"With --lag {lag} the recruits would be {lag} years old, but the life history starts at "
            f"age {life.recruit_age}. Check that both count the same fish."
        )
    elif lag is None and life.recruit_age and may_be_unlagged:
        warnings.append(
            "The recruits are taken to be on the row of their parents. Assessments often list them in "
            f"the year when they reach age {life.recruit_age}. If this one does, give --lag "
            f"{life.recruit_age}; otherwise --lag 0."
        )
    if isinstance(life, LifeTable):
        warnings += _doubts_about_f(reading, life)
    return warnings


def _doubts_about_f(reading: Reading, life: "LifeTable") -> list[str]:
    """Why the table's own F cannot be set against that of the life history."""
    column = fishing_mortality_column(reading)
    if column is None:
        return [
            f"{name!r} is not used as the fishing mortality, since the table calls it {label[:60]!r}. "
            "If it is F after all, name it with --fishing-mortality."
            for name, label in mistakable_for_f(reading).items()
        ]
    span = re.search(r"(\d{1,2}) ?[-–_] ?(\d{1,2})\b", column)
    if span and not _averages_one(life, int(span[1]), int(span[2])):
        return [
            f"{column!r} is a mean over other ages than the F of the life history, so the two cannot be "
            f"compared. Give --mean-f-ages {span[1]}-{span[2]}."
        ]
    return []


def _averages_one(life: "LifeTable", first: int, last: int) -> bool:
    return bool(abs(life.to_df()["selectivity"].loc[first:last].mean() - 1) < 0.02)
