"""A table as it has been understood so far."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

import pandas as pd

from oepcore._table_options import TableOptions
from oepcore.inputs._findings import Finding, quoted
from oepcore.inputs._headings import Heading, heading, is_rate
from oepcore.inputs._layout import Table
from oepcore.inputs._meaning._ages import Ages


class Kind(StrEnum):
    BROODS = "brood table"
    RUNS = "calendar-year run table"
    ASSESSMENT = "assessment summary"
    CATCH_AND_EFFORT = "table of catch and effort"
    CREEL = "creel survey"
    LIFE = "life history"
    ANSWERS = "questionnaire"


@dataclass(frozen=True, eq=False)
class Reading:
    """What the checks look at.

    Attributes
    ----------
    columns : the headers behind each column of `rows`. Several are added up.
    rows : the numbers, by role and by the line in the file.
    sentence : what the table was taken to be.
    evidence : for a run table, how that shows.
    ages : the columns of fish by age, if there are any.
    in_percent : the columns of `rows` whose cells may have a percent sign.
    left_out : the reason for each line that will not be used.
    """

    table: Table
    options: TableOptions
    kind: Kind
    columns: Mapping[str, tuple[str, ...]]
    rows: pd.DataFrame
    findings: tuple[Finding, ...] = ()
    sentence: str = ""
    evidence: str = ""
    ages: Ages | None = None
    in_percent: Collection[str] = ()
    left_out: Mapping[int, str] = field(default_factory=dict)

    @property
    def period(self) -> str:
        """The column of `rows` that gives the time. A table of broods may lack it."""
        return "day" if self.kind == Kind.CREEL else "year"

    @property
    def amounts(self) -> list[str]:
        """The other columns of `rows`."""
        return [role for role in self.rows.columns if role != self.period]

    @property
    def amount_columns(self) -> list[str]:
        """The headers behind the amounts."""
        return list(dict.fromkeys(column for role in self.amounts for column in self.columns[role]))

    @property
    def unused_columns(self) -> list[str]:
        used = {column for columns in self.columns.values() for column in columns}
        return [column for column in self.table.cells.columns if column not in used]

    @property
    def pairs_across_rows(self) -> bool:
        """Whether a row's recruits are the offspring of an earlier row's spawners."""
        lag = self.options.lag
        return bool(lag) or (self.kind == Kind.RUNS and lag is None)

    @property
    def all_findings(self) -> tuple[Finding, ...]:
        """The notes on the layout, and then the findings."""
        notes = [Finding("layout", "note", note) for note in self.table.notes]
        return (*notes, *self.findings)

    def heading(self, role: str) -> Heading:
        """What the first header of a role says."""
        return heading(self.columns[role][0] if role in self.columns else "")

    def name(self, role: str) -> str:
        """The headers of a role, for a message."""
        return formula(self.columns[role])

    def with_findings(self, findings: Iterable[Finding]) -> "Reading":
        """Take in `findings`, and blank the amounts on the lines that they leave out."""
        findings = list(findings)
        rows = self.rows.copy()
        left_out = dict(self.left_out)
        for finding in findings:
            if finding.effect == "leave out":
                rows.loc[list(finding.lines), self.amounts] = float("nan")
                left_out = dict.fromkeys(finding.lines, _REASONS[finding.kind]) | left_out
        return replace(self, rows=rows, left_out=left_out, findings=(*self.findings, *findings))


def formula(columns: tuple[str, ...]) -> str:
    """How `columns` make one quantity: they are added, but a harvest rate is undone."""
    rates = [column for column in columns[1:] if is_rate(column)]
    added = quoted((column for column in columns if column not in rates), " + ")
    return f"{added} ÷ (1 − {quoted(rates, ' − ')})" if rates else added


_REASONS = {
    "missing-code": "a code for a missing value",
    "use-flag": "flagged as not to be used",
    "forecast": "a model's output, not an observation",
    "unfinished": "an unfinished brood",
    "sum-row": "the sum of the rows above",
}
