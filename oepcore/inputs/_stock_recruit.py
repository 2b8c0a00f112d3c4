"""Stock-recruit tables: finding the columns, choosing the rows, and accounting for the rest."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require, suggest
from oepcore.inputs._numbers import is_number
from oepcore.inputs._tables import Table, read_table

_WORDS = {
    "stock": {
        "spawners",
        "spawner",
        "spawn",
        "spn",
        "escapement",
        "esc",
        "ssb",
        "stock",
        "adults",
        "parents",
    },
    "recruits": {"recruits", "recruit", "recruitment", "rec", "return", "returns", "run"},
    "year": {"year", "yr", "broodyear", "broodyr", "yearclass", "cohort"},
}
_WHOLE_NAMES = {
    "stock": ["s", "spawning biomass", "spawning stock biomass"],
    "recruits": ["r"],
    "year": ["by", "brood", "year class"],
}
_MISSING_CODE = re.compile(r"-9[89]{2,}(\.0*)?")
_FEWEST_ROWS = 5
_UNLIKE = 10  # stocks that differ in size by more than this are not pooled unasked


@dataclass(frozen=True, eq=False)
class StockRecruit:
    """The usable rows of a stock-recruit table.

    Attributes
    ----------
    rows : `stock`, `recruits` and, if the file has one, `year`; indexed by the line in the file.
    covariates : the covariates under their own headers, for the same lines.
    columns : the header chosen for each of stock, recruits and year.
    left_out : the reason for each line that was not used.
    notes : guesses and warnings.
    """

    rows: pd.DataFrame
    covariates: pd.DataFrame
    columns: dict[str, str]
    left_out: dict[int, str]
    notes: tuple[str, ...]

    def describe(self) -> list[str]:
        """What was read and what was not, a sentence a line."""
        chosen = ", ".join(f"{role} = {name!r}" for role, name in self.columns.items())
        lines = [f"Columns: {chosen}. {len(self.rows)} rows used."]
        for reason in dict.fromkeys(self.left_out.values()):
            which = [str(line) for line, why in self.left_out.items() if why == reason]
            lines.append(f"Left out, {reason}: line{'s' * (len(which) > 1)} {', '.join(which)}.")
        return [*lines, *self.notes]


def read_stock_recruit(
    path: str | Path,
    *,
    stock: str | None = None,
    recruits: str | None = None,
    year: str | None = None,
    covariates: Sequence[str] = (),
    where: Mapping[str, str] | None = None,
    lag: int = 0,
    pool: bool = False,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> StockRecruit:
    """Read a table with a row for each brood. Columns that are not named are found by their headers.

    `where` keeps the rows with these values. With a `lag`, the recruits of year t + lag are paired
    with the stock and covariates of year t. `pool` allows stocks of very different size in one table.
    """
    table = read_table(path, decimal=decimal, encoding=encoding, sheet=sheet)
    for name, value in (where or {}).items():
        table = _keep(table, name, value)
    named = {"stock": stock, "recruits": recruits, "year": year}
    columns = {
        role: table.column(name) if name else _find(table, role) for role, name in named.items()
    }
    columns = {role: name for role, name in columns.items() if name}
    require(
        columns["stock"] != columns["recruits"] or lag,
        f"{path}: stock and recruits are the same column. Name another, or give --lag.",
    )
    index = table.cells.index.rename("line")
    rows = pd.DataFrame({role: table.numbers(name) for role, name in columns.items()}, index)
    extra = pd.DataFrame({table.column(name): table.numbers(name) for name in covariates}, index)
    extra = extra.mask(
        extra.map(lambda value: bool(_MISSING_CODE.fullmatch(f"{value:.1f}"))).astype(bool)
    )
    notes = [*table.notes, *_repeated_years(table, rows, pool, lag)]
    if lag:
        rows["recruits"] = _lagged(rows, lag, table.path)
    left_out = _unusable(rows, extra)
    rows = rows.drop(index=list(left_out))
    require(
        len(rows) >= _FEWEST_ROWS,
        f"{path}: only {len(rows)} usable rows ({len(left_out)} have a missing, zero or negative "
        f"value). A curve needs at least {_FEWEST_ROWS}.",
    )
    if "year" in rows:
        rows = rows.sort_values("year", kind="stable")
    notes += _unfinished(rows)
    return StockRecruit(rows, extra.loc[rows.index], columns, left_out, tuple(notes))


def _keep(table: Table, name: str, value: str) -> Table:
    cells = table.cells[table.column(name)]
    wanted = cells.str.casefold() == " ".join(str(value).split()).casefold()
    if not wanted.any():
        raise InputError(
            f"{table.path}: no row has {name}={value!r}. {suggest(value, cells.unique())}"
        )
    return table.only(wanted)


def _find(table: Table, role: str) -> str:
    """The one column of numbers whose header ends in a usual word for `role`; "" if no year."""
    found = table.matching(_WHOLE_NAMES[role])
    for column in table.cells.columns:
        spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub(r"[(\[].*[)\]]", "", column))
        words = re.findall(r"[^\W_]+", spaced.casefold())
        if words and words[-1] in _WORDS[role] and "per" not in words and "/" not in spaced:
            found.append(column)
    found = [column for column in dict.fromkeys(found) if table.cells[column].map(is_number).any()]
    if role == "year" and len(found) > 1:
        found = [column for column in found if "brood" in column.casefold()] or found
    if len(found) == 1 or (role == "year" and not found):
        return "".join(found)
    if found:
        problem = f"{role} could be {' or '.join(map(repr, found))}"
    else:
        problem = f"no header names the {role} (the columns: {', '.join(table.cells.columns[:30])})"
    raise InputError(f"{table.path}: {problem}. Name it with --{role} COL.")


def _repeated_years(table: Table, rows: pd.DataFrame, pool: bool, lag: int) -> list[str]:
    if "year" not in rows:
        return []
    repeated = rows["year"].dropna().loc[lambda years: years.duplicated()]
    if repeated.empty:
        return []
    first = f"the year {repeated.iloc[0]:g} comes again on line {repeated.index[0]}"
    labels = [
        column
        for column, cells in table.cells.items()
        if 2 * cells.nunique() <= len(cells)
        and not pd.concat([cells, rows["year"]], axis=1).dropna().duplicated().any()
    ]
    if not labels:
        cure = "Remove one, choose rows with --where COL=VALUE, or give --pool."
        require(pool and not lag, f"{table.path}: {first}. {cure}")
        return [f"Warning: {first}; both rows are used."]
    label = min(labels, key=lambda column: table.cells[column].map(is_number).any())
    sizes = rows["stock"].where(rows["stock"] > 0).groupby(table.cells[label]).median()
    names = ", ".join(sizes.index[:30])
    advice = f"{first}: the column {label!r} tells {len(sizes)} stocks apart ({names})"
    require(
        not lag and (pool or sizes.max() <= _UNLIKE * sizes.min()),
        f"{table.path}: {advice}. Choose one with --where '{label}=NAME'{'' if lag else ', or give --pool'}.",
    )
    return [f"Warning: {advice}. They are pooled; --where '{label}=NAME' chooses one."]


def _lagged(rows: pd.DataFrame, lag: int, path: Path) -> np.ndarray:
    require(lag > 0, f"The lag is a number of years, 0 or more, not {lag}.")
    require("year" in rows, f"{path}: a lag needs the years. Name their column with --year COL.")
    by_year = rows.dropna(subset="year").set_index("year")["recruits"]
    return by_year.reindex(rows["year"] + lag).to_numpy()


def _unusable(rows: pd.DataFrame, covariates: pd.DataFrame) -> dict[int, str]:
    reasons = {
        f"{name} missing": values.isna() for name, values in [*rows.items(), *covariates.items()]
    }
    for name in ("stock", "recruits"):
        reasons[f"{name} negative (a code for missing?)"] = rows[name] < 0
        reasons[f"{name} zero (it has no logarithm)"] = rows[name] == 0
    flags = pd.DataFrame(reasons)
    return {int(line): str(row.idxmax()) for line, row in flags[flags.any(axis=1)].iterrows()}


def _unfinished(rows: pd.DataFrame) -> list[str]:
    ratio = rows["recruits"] / rows["stock"]
    if "year" not in rows or ratio.iloc[-1] > min(ratio.median() / 4, ratio.iloc[:-1].min()):
        return []
    return [
        f"Warning: the last brood (line {rows.index[-1]}) has by far the fewest recruits per spawner. "
        "If some of its ages have yet to return, blank its recruits."
    ]
