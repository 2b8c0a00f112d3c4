"""Ecosystem files and policy tables."""

from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from oepcore._errors import InputError, errors_at, require, suggest
from oepcore._schema import validate
from oepcore._table_options import TableOptions
from oepcore._types import Floats
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, warn_of
from oepcore.inputs._headings import heading
from oepcore.inputs._layout import Table, read_table
from oepcore.inputs._yaml import read_yaml

if TYPE_CHECKING:
    from oepcore.models.stream import Ecosystem


def read_ecosystem(path: str | Path) -> "Ecosystem":
    """Read a stream's ecosystem, for `oepcore.models.stream`.

    Parameters
    ----------
    path : a YAML file, or a deck in the 1975 program's names (YAML or JSON).

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> ecosystems = load_inputs("powers1975", "rich_creek").path.with_name("ecosystems")
    >>> creek = read_ecosystem(ecosystems / "realistic.yaml")
    >>> creek.stages, creek.groups["bluegill"].role
    (24, 'bluegill')
    """
    from oepcore.models.stream import Ecosystem  # slow to import

    data = read_yaml(Path(path))
    if not (isinstance(data, dict) and "NSPEC" in data):
        return validate(data, Ecosystem, str(path))
    with errors_at(path):
        return Ecosystem.from_listing(data)


def read_policy(
    path: str | Path, stages: int = 24, options: TableOptions | str | None = None, **keywords: Any
) -> Floats:
    """Read a stream's policy, from a table with a column for each decision and a row a stage.

    A single row applies all year. A decision without a column restricts nothing and adds nothing;
    that, and any row left out, is reported as a warning.

    Parameters
    ----------
    path : a CSV, text or Excel file.
    stages : the number of stages in the stream's year.
    options : a `TableOptions`, or its flags as text.
    **keywords : any of its attributes, such as `decimal` or `sheet`.

    Returns
    -------
    A row for each stage, and a column for each of `stream.DECISIONS`.
    """
    from oepcore.models.stream import DECISIONS, checked, constant_policy

    table = read_table(path, options, **keywords)
    columns = _columns(table, DECISIONS)
    rows = len(table.cells)
    require(
        rows in (1, stages),
        f"{path}: {rows} rows for {stages} stages. Give one for each, or just one.",
    )
    stage = columns.pop("stage", np.arange(1, rows + 1))
    require(
        rows == 1 or sorted(stage) == list(range(1, rows + 1)),
        f"{path}: the column 'stage' must hold each of 1 to {stages} once.",
    )
    decisions = {name: values[stage.argsort()] for name, values in columns.items()}

    notes = list(table.notes)
    absent = [name for name in DECISIONS if name not in decisions]
    if absent:
        notes.append(f"Left at no limit, or none: {', '.join(absent)}.")
    warn_of(path, [Finding("layout", "note", note) for note in notes])
    with errors_at(path):
        return checked(constant_policy(stages, **decisions), stages, 2)


def _columns(table: Table, decisions: Collection[str]) -> dict[str, Floats]:
    """The numbers of the stage and of each decision that the table has."""
    names = [name for name in ("stage", *decisions) if table.matching([name])]
    used = table.matching(names)
    for column in table.number_columns:
        # A column of numbers under another name is most likely a mistyped decision.
        if column not in used and not heading(column).has(known.REMARK):
            hint = suggest(column, decisions)
            raise InputError(f"{table.path}: {column!r} is not a decision. {hint}")
    columns = {name: table.numbers(name) for name in names}
    for name, values in columns.items():
        blank = table.cells.index[np.isnan(values)]
        if len(blank):
            raise InputError(f"{table.path}, line {blank[0]}: {name} is blank. Give a number.")
    return columns
