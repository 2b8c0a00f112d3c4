"""Stock-recruit tables: the three steps of reading one, and the rows that are left."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from oepcore._errors import InputError
from oepcore._table_options import TableOptions, gathered
from oepcore.inputs import _checks
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, stop_if_unsettled
from oepcore.inputs._history import age_shares_of, history_of
from oepcore.inputs._layout import open_table
from oepcore.inputs._meaning import (
    Kind,
    Reading,
    has_broods,
    has_stated_errors,
    paired,
    understand_broods,
    unit_of_column,
)
from oepcore.inputs._spawner_table import SpawnerTable, covariates_of

if TYPE_CHECKING:
    from oepcore.models.stock import LifeHistory, LifeTable

_FEWEST_ROWS = 5


@dataclass(frozen=True, eq=False, repr=False)
class StockRecruit(SpawnerTable):
    """The usable rows of a stock-recruit table, with each year's spawners beside their offspring.

    Attributes
    ----------
    rows : `stock`, `recruits` and, if the file has one, `year`; indexed by the line in the file.
        If the reference points are withheld, a fit to these rows gives them as NaN.
    covariates : the covariates under their own headers, for the same lines.
    columns : the header chosen for each of stock, recruits and year.
    left_out : the reason for each line that was not used.
    notes : guesses and warnings, in sentences.
    kind : "brood table", "calendar-year run table" or "assessment summary".
    sentence : what the table was taken to be, and how spawners were paired with recruits.
    findings : the notes again, each with its kind and its effect.
    """

    _before_pairing: Reading | None = None

    @property
    def history(self) -> pd.DataFrame:
        """Each year's `spawners` and `run`, also in years whose broods are unfinished.

        The run is NaN where the table does not tell it. Without years, the table is empty. An
        assessment's fishing mortality is `f`.
        """
        return history_of(self._before_pairing, self.findings)

    @property
    def age_shares(self) -> pd.DataFrame:
        """The shares that returned at each age, a row for each brood or run. It may be empty."""
        return age_shares_of(self._before_pairing, self.rows.index)

    @property
    def states_errors(self) -> bool:
        """Whether the table has errors or indices of its counts, which a state-space fit would use."""
        return self._reading is not None and has_stated_errors(self._reading)

    def against(self, life: "LifeHistory | LifeTable") -> list[str]:
        """Warnings of any way in which a life history does not suit this table.

        Parameters
        ----------
        life : as `read_life_history` gives it.

        Raises
        ------
        InputError : the table counts its recruits at another age than the life history's first.
        """
        from oepcore.inputs._life_history import disagreements  # slow to import

        if self._before_pairing is None:
            return []
        may_be_unlagged = any(each.kind == "unlagged" for each in self.findings)
        return disagreements(self._before_pairing, life, may_be_unlagged)

    def to_df(self) -> pd.DataFrame:
        """The rows as they were understood, under headers that keep their meaning when read again."""
        names = {"stock": "spawners"}
        labels = pd.DataFrame(index=self.rows.index)
        if self._reading:
            names = {role: _header(self._reading, role) for role in ("stock", "recruits")}
            labels = _stock_names(self._reading, self.findings).loc[self.rows.index]
        order = [role for role in ("year", "stock", "recruits") if role in self.rows]
        numbers = self.rows[order].rename(columns=names)
        return pd.concat([labels, numbers, self.covariates], axis=1).reset_index(drop=True)


def read_stock_recruit(
    path: str | Path, options: TableOptions | str | None = None, **keywords: Any
) -> StockRecruit:
    """Read a brood table, a calendar-year run table or an assessment summary.

    Columns that are not named are found by their headers and their numbers. Age columns are added
    up, and a run table's broods are built from its ages or from one age at return (`lag`).

    Parameters
    ----------
    path : a CSV, text or Excel file.
    options : a `TableOptions`, or its flags as text.
    **keywords : any of its attributes, such as `stock`, `recruits`, `where`, `lag` or `sheet`.

    Returns
    -------
    The usable rows, and an account of how they were found.

    Raises
    ------
    UnsettledTable : the table is ambiguous. The message lists everything that must be settled.

    Examples
    --------
    >>> import pandas as pd
    >>> broods = {
    ...     "Brood year": range(2001, 2007),
    ...     "Escapement": [500, 900, 1400, 700, 1100, 800],
    ...     "Total return": [1500, 1900, 1300, 1800, 1600, None],
    ... }
    >>> pd.DataFrame(broods).to_csv("example_broods.csv", index=False)
    >>> table = read_stock_recruit("example_broods.csv")
    >>> table.columns
    {'stock': 'Escapement', 'recruits': 'Total return', 'year': 'Brood year'}
    >>> table.left_out
    {7: 'recruits missing'}
    """
    options = gathered(options, keywords)
    table = open_table(Path(path), options, is_needed=has_broods, by_year=True)
    as_found = understand_broods(table, options)
    reading = paired(_checks.checked(as_found, _checks.BEFORE_PAIRING))
    reading = _checks.checked(reading, _checks.AFTER_PAIRING)
    covariates, about_covariates = covariates_of(reading)
    findings = reading.all_findings
    stop_if_unsettled(table.path, [*findings, *about_covariates], options)

    left_out = _unusable(reading.rows, covariates) | dict(reading.left_out)
    left_out = dict(sorted(left_out.items()))
    rows = reading.rows.drop(index=list(left_out)).rename_axis("line")
    if len(rows) < _FEWEST_ROWS:
        message = (
            f"{path}: only {len(rows)} usable rows, and a curve needs at least {_FEWEST_ROWS}."
        )
        if left_out:
            reasons = "; ".join(dict.fromkeys(left_out.values()))
            message += f" {len(left_out)} were left out: {reasons}."
        raise InputError(message)
    if "year" in rows:
        rows = rows.sort_values("year", kind="stable")
    withheld = [each.text for each in findings if each.effect == "withhold"]
    if withheld:
        rows.attrs["withheld"] = " ".join(withheld)
    return StockRecruit(
        rows=rows,
        covariates=covariates.loc[rows.index].rename_axis("line"),
        columns={role: " + ".join(names) for role, names in reading.columns.items()},
        left_out=left_out,
        notes=tuple(map(str, findings)),
        kind=str(reading.kind),
        sentence=reading.sentence,
        findings=findings,
        _reading=reading,
        _before_pairing=as_found,
    )


def _unusable(rows: pd.DataFrame, covariates: pd.DataFrame) -> dict[int, str]:
    reasons = {
        f"{name} missing": values.isna() for name, values in [*rows.items(), *covariates.items()]
    }
    for name in ("stock", "recruits"):
        reasons[f"{name} negative (a code for missing?)"] = rows[name] < 0
        reasons[f"{name} zero (it has no logarithm)"] = rows[name] == 0
    flags = pd.DataFrame(reasons)
    return {int(line): str(row.idxmax()) for line, row in flags[flags.any(axis=1)].iterrows()}


def _header(reading: Reading, role: str) -> str:
    """A plain header that still says whatever withholds the reference points."""
    kinds = {each.kind for each in reading.findings if each.effect == "withhold"}
    about = reading.heading(role)
    name = "spawners" if role == "stock" else "recruits"
    if role == "stock" and reading.kind == Kind.ASSESSMENT and "biomass" in kinds:
        name = "ssb"
    if "one-sex" in kinds and about.has(known.FEMALE | known.MALE):
        name = f"{'female' if about.has(known.FEMALE) else 'male'} {name}"
    unit = unit_of_column(reading.table, reading.columns[role][0])
    if role == "recruits" and "life-stage" in kinds and unit.dimension is None:
        return f"{name} (juveniles)"
    return f"{name} ({unit})" if kinds and str(unit) else name


def _stock_names(reading: Reading, findings: tuple[Finding, ...]) -> pd.DataFrame:
    """The columns that tell pooled stocks apart."""
    labels = [
        column for each in findings if each.kind == "several-stocks" for column in each.columns
    ]
    return reading.table.cells[labels]
