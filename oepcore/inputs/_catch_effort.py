"""Tables of catch and effort by year."""

import warnings
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from oepcore._errors import require
from oepcore.inputs._tables import Table, read_table

_NAMES = {
    "year": ["year", "yr"],
    "boats": ["boats", "vessels", "fleet"],
    "catch": ["catch", "landings", "yield", "harvest", "total catch"],
}


def read_catch_effort(
    path: str | Path,
    *,
    catch: Sequence[str] = (),
    boats: str | None = None,
    year: str | None = None,
    fish: str | None = None,
    season: str | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> pd.DataFrame:
    """A table for `fleet.estimate`. Several `catch` columns are added; `effort` stands in for absent boats.

    `fish` (the stock) and `season` (its length) are read only if named. The columns chosen and the rows left
    out are reported as warnings.
    """
    table = read_table(path, decimal=decimal, encoding=encoding, sheet=sheet)
    columns = {
        "year": [year or _find(table, "year")],
        "boats": [boats or _find(table, "boats")],
        "catch": [catch]
        if catch and isinstance(catch, str)
        else list(catch) or [_find(table, "catch")],
    } | {role: [name] for role, name in {"fish": fish, "season": season}.items() if name}
    parts = {
        role: pd.DataFrame({name: table.numbers(name) for name in names}, table.cells.index)
        for role, names in columns.items()
    }
    rows = pd.DataFrame(
        {role: part.mask(part < 0).sum(axis=1, skipna=False) for role, part in parts.items()}
    )
    chosen = ", ".join(
        f"{role} = {' + '.join(map(repr, names))}" for role, names in columns.items()
    )
    notes = [f"Columns: {chosen}.", *table.notes]
    usable = (rows.drop(columns="year") > 0).all(axis=1) & rows["year"].notna()
    if not usable.all():
        lines = ", ".join(map(str, rows.index[~usable]))
        notes.append(f"Left out, for a missing, zero or negative value: line {lines}.")
    rows = rows[usable]
    require(len(rows), f"{path}: no row has a year, boats and a catch above 0.")
    for fault, bad in {
        "a year that is not whole, or is over 1,000 from the rest. Correct it": (
            rows["year"] % 1 != 0
        )
        | (abs(rows["year"] - rows["year"].median()) > 1000),
        "a year that came before. Keep one row a year": rows["year"].duplicated(),
    }.items():
        require(not bad.any(), f"{path}, line {bad.idxmax()}: {fault}.")
    for note in notes:
        warnings.warn(f"{path}: {note}", stacklevel=2)
    return rows.astype({"year": int}).set_index("year").sort_index()


def _find(table: Table, role: str) -> str:
    found = table.matching(_NAMES[role]) or table.matching(["effort"] * (role == "boats"))
    choices = ", ".join((found or list(table.cells.columns))[:30])
    require(
        len(found) == 1,
        f"{table.path}: which column is the {role} ({choices})? Name it with --{role} COL.",
    )
    return found[0]
