"""Creel surveys."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from oepcore._table_options import TableOptions, gathered
from oepcore.inputs import _checks
from oepcore.inputs._findings import Finding, stop_if_unsettled, warn_of
from oepcore.inputs._layout import open_table
from oepcore.inputs._meaning import Reading, has_creel, understand_creel


def read_creel(
    path: str | Path, options: TableOptions | str | None = None, **keywords: Any
) -> pd.DataFrame:
    """Read a creel survey with a row a day, for `trout.estimate`.

    It needs a `date` or a `day`, `angler_hours`, and for each species a column that says `stocked`
    and one that says `catch` or `harvest`. The columns chosen, the rows left out and the days not
    surveyed are each reported as a `TableWarning`.

    Parameters
    ----------
    path : a CSV, text or Excel file.
    options : a `TableOptions`, or its flags as text.
    **keywords : any of its attributes, such as `dates`, `where`, `sheet` or `decimal`.

    Returns
    -------
    `angler_hours`, `stocked_NAME` and `catch_NAME`, indexed by the day. The catch is the fish kept.

    Raises
    ------
    UnsettledTable : the table is ambiguous. The message lists everything that must be settled.

    Examples
    --------
    >>> from pathlib import Path
    >>> text = "Date,Hours,Brook stocked,Brook kept\\n2024-05-31,80,500,41\\n2024-06-01,95,0,37"
    >>> _ = Path("example_creel.csv").write_text(text)
    >>> read_creel("example_creel.csv").loc[2].to_dict()
    {'angler_hours': 95.0, 'stocked_brook': 0.0, 'catch_brook': 37.0}
    """
    options = gathered(options, keywords)
    table = open_table(Path(path), options, is_needed=has_creel)
    reading = understand_creel(table, options)
    reading = _checks.checked(
        reading, [*_checks.EVERY_TABLE, _impossible_values, _days_out_of_step, _minutes]
    )
    stop_if_unsettled(table.path, reading.findings, options)

    survey = reading.rows.copy()
    # A day whose counts are not to be used still had its plant.
    for role in survey.filter(regex="^stocked_"):
        survey[role] = reading.table.readable(reading.columns[role][0])
    survey = survey.dropna(subset="day").astype({"day": int}).groupby("day").sum(min_count=1)
    findings = [Finding("table", "note", reading.sentence), *reading.all_findings]
    is_surveyed = survey.filter(regex="^catch_|^angler_hours").notna().all(axis=1)
    unseen = int(np.ptp(survey.index) + 1 - is_surveyed.sum())
    if unseen:
        days = f"{unseen} days were" if unseen > 1 else "One day was"
        text = f"{days} not surveyed in full; the catch is then estimated."
        findings.append(Finding("missing", "note", text))
    warn_of(path, findings)
    return survey


def _impossible_values(reading: Reading) -> list[Finding]:
    days = reading.rows["day"]
    is_negative = (reading.rows[reading.amounts] < 0).any(axis=1)
    faults = {"a negative value. Leave a missing one empty": is_negative}
    dates_in_doubt = any(each.kind == "dates" and each.effect == "ask" for each in reading.findings)
    if not dates_in_doubt:
        faults["a day that is missing or not whole. Give one"] = days % 1 != 0
        faults["a day over ten years after the first. Correct it"] = days > days.min() + 3650
    return [
        Finding("impossible", "ask", f"On line {rows.idxmax()} is {fault}.")
        for fault, rows in faults.items()
        if rows.any()
    ]


def _days_out_of_step(reading: Reading) -> Iterator[Finding]:
    """Days of the month that start again, or a date whose year was mistyped."""
    days = reading.rows["day"].dropna()
    steps = days.diff().iloc[1:]
    is_ascending = (steps > 0).mean() >= 0.7
    restarts = steps.index[(steps <= -20) & (days.iloc[1:] <= 7)]
    gaps = days.sort_values().diff()
    if is_ascending and len(restarts) and days.max() <= 31 and days.is_unique:
        text = f"The days start again on line {restarts[0]}. If they are days of the month, add a month."
        yield Finding("days", "ask", text, lines=tuple(restarts))
    elif gaps.max() > 300:
        text = f"No day is listed in the {gaps.max():.0f} before that on line {gaps.idxmax()}. Check it."
        yield Finding("days", "warning", text, lines=(gaps.idxmax(),))


def _minutes(reading: Reading) -> Iterator[Finding]:
    column = reading.columns["angler_hours"][0]
    is_in_minutes = reading.heading("angler_hours").has({"minutes", "min"})
    if is_in_minutes and column not in reading.table.scaled:
        text = f"{column!r} is in minutes, and hours are needed."
        yield Finding("units", "ask", text, ("--scale", f"{column}={1 / 60:.9g}"))
