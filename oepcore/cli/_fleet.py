"""`oep fleet`."""

import json
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument

from oepcore._table_options import TableOptions
from oepcore.cli._console import errors, output, print_json, print_table, print_warnings
from oepcore.cli._options import AsJson, Force, SaveTable
from oepcore.cli._tables import findings_as_json, reads_table

if TYPE_CHECKING:
    import pandas as pd


@reads_table("fleet")
def fleet(
    file: Annotated[
        Path, Argument(metavar="FILE", help="A table of catch and boats (or effort) by year.")
    ],
    options: TableOptions,
    as_json: AsJson = False,
    save_table: SaveTable = None,
    force: Force = False,
) -> None:
    """Fit the boats-and-fish model of Gatto, Rinaldi & Walters, and forecast the fleet."""
    from oepcore._files import csv_bytes, write_new
    from oepcore.inputs import TableWarning, read_catch_effort

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        table = read_catch_effort(file, options)
    messages = [warning.message for warning in caught]
    findings = tuple(each.finding for each in messages if isinstance(each, TableWarning))
    for finding in findings:
        errors.print(str(finding))
    if save_table:
        write_new(save_table, csv_bytes(table), force=force, source=file)
    from oepcore.models import fleet as model  # slow to import, so a bad table is reported first

    fit = model.estimate(table)
    estimates = fit.parameters["estimate"]
    boats_ahead = model.forecasts(table, estimates["survival"], estimates["investment"])
    print_warnings(fit.notes)
    if as_json:
        tables = {"parameters": _by_row(fit.parameters), "forecasts": _by_row(boats_ahead)}
        print_json({**tables, "notes": fit.notes, "findings": findings_as_json(findings)})
        return
    print_table(fit.parameters.reset_index())
    output.print("\nThe fleet, and its forecasts")
    print_table(boats_ahead.reset_index())


def _by_row(table: "pd.DataFrame") -> dict[str, Any]:
    return json.loads(table.to_json(orient="index", double_precision=15))
