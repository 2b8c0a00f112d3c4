"""Tables of catch and effort by year."""

from pathlib import Path
from typing import Any

import pandas as pd

from oepcore._errors import require
from oepcore._table_options import TableOptions, gathered
from oepcore.inputs import _checks
from oepcore.inputs._findings import Finding, stop_if_unsettled, warn_of
from oepcore.inputs._layout import open_table
from oepcore.inputs._meaning import has_catch_and_effort, understand_catch_effort


def read_catch_effort(
    path: str | Path, options: TableOptions | str | None = None, **keywords: Any
) -> pd.DataFrame:
    """Read a table of catch and boats by year, for `fleet.estimate`.

    Effort stands in for absent boats. What the table was taken to be, and each row left out, is
    reported as a `TableWarning`.

    Parameters
    ----------
    path : a CSV, text or Excel file.
    options : a `TableOptions`, or its flags as text.
    **keywords : any of its attributes. Several `catch` columns are added. `fish` (the stock) and
        `season` (its length) are read only if named.

    Returns
    -------
    `boats`, `catch` and perhaps `fish` and `season`, indexed by the year.

    Raises
    ------
    UnsettledTable : the table is ambiguous. The message lists everything that must be settled.

    Examples
    --------
    >>> from pathlib import Path
    >>> _ = Path("example_fleet.csv").write_text("Year,Vessels,Landings\\n2001,40,900\\n2002,44,700")
    >>> read_catch_effort("example_fleet.csv").loc[2002].to_dict()
    {'boats': 44.0, 'catch': 700.0}
    """
    options = gathered(options, keywords)
    table = open_table(Path(path), options, is_needed=has_catch_and_effort, by_year=True)
    reading = understand_catch_effort(table, options)
    reading = _checks.checked(reading, _checks.YEARLY_TABLES)
    stop_if_unsettled(table.path, reading.findings, options)

    findings = [Finding("table", "note", reading.sentence), *reading.all_findings]
    rows = reading.rows.drop(index=list(reading.left_out))
    # One part of a year may well be 0, but a blank part leaves the year's sum unknown.
    is_known = rows[reading.amounts] >= 0
    in_year = rows.groupby("year")[reading.amounts].transform("sum")
    usable = (is_known & (in_year > 0)).all(axis=1)
    if not usable.all():
        lines = tuple(rows.index[~usable])
        text = f"Left out, for a missing, zero or negative value: {table.place(lines)}."
        findings.append(Finding("missing", "leave out", text, lines=lines))
    is_spoilt = ~usable | rows["year"].isin(rows["year"][~usable])
    rows = rows[~is_spoilt]
    require(len(rows), f"{path}: no row has a year, boats and a catch above 0.")
    is_odd = (rows["year"] % 1 != 0) | (abs(rows["year"] - rows["year"].median()) > 1000)
    require(
        not is_odd.any(),
        f"{path}, {table.place([is_odd.idxmax()])}: a year that is not whole, or is over 1,000 from "
        "the rest. Correct it.",
    )
    warn_of(path, findings)
    how = {role: "sum" if role in ("boats", "catch") else "mean" for role in reading.amounts}
    return rows.astype({"year": int}).groupby("year").agg(how)
