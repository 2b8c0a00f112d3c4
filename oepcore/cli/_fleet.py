"""`oep fleet`."""

import json
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from oepcore.cli._console import (
    AsJson,
    Column,
    Decimal,
    Encoding,
    Sheet,
    errors,
    output,
    print_table,
)


def fleet(
    file: Annotated[
        Path, Argument(metavar="FILE", help="A table of catch and boats (or effort) by year.")
    ],
    catch: Annotated[
        list[str] | None, Option(metavar="COL", help="The catch; repeat it to add columns.")
    ] = None,
    boats: Column = None,
    year: Column = None,
    fish: Annotated[
        str | None, Option(metavar="COL", help="The stock before fishing, if it is known.")
    ] = None,
    season: Annotated[
        str | None, Option(metavar="COL", help="The length of the season, if it varies.")
    ] = None,
    decimal: Decimal = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
    as_json: AsJson = False,
) -> None:
    """Fit the boats-and-fish model of Gatto, Rinaldi & Walters, and forecast the fleet."""
    from oepcore.inputs import read_catch_effort
    from oepcore.models import fleet as model

    table = read_catch_effort(
        file,
        catch=catch or (),
        boats=boats,
        year=year,
        fish=fish,
        season=season,
        decimal=decimal,
        encoding=encoding,
        sheet=sheet,
    )
    fit = model.estimate(table)
    boats_ahead = model.forecasts(table, *fit.parameters["estimate"].iloc[:2])
    for note in fit.notes:
        errors.print(f"Warning: {note}")
    if as_json:
        tables = {"parameters": fit.parameters, "forecasts": boats_ahead}
        found = {
            name: json.loads(each.to_json(orient="index", double_precision=15))
            for name, each in tables.items()
        }
        print(json.dumps(found | {"notes": fit.notes}, indent=1))
        return
    print_table(fit.parameters.reset_index())
    output.print("\nThe fleet, and its forecasts")
    print_table(boats_ahead.reset_index())
