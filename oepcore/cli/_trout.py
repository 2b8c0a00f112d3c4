"""`oep trout`."""

import json
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from oepcore._errors import InputError, require
from oepcore.cli._console import AsJson, Seed, output, print_table, print_totals


def trout(
    file: Annotated[
        Path, Argument(metavar="FILE", help="A scenario in YAML, or the seven 1974 cards.")
    ],
    plant: Annotated[
        str | None, Option(help="top_up or fixed, in place of the file's choice.")
    ] = None,
    replicates: Annotated[int, Option(min=1, help="Give the mean of this many seasons.")] = 1,
    seed: Seed = 1975,
    out: Annotated[
        Path | None, Option(help="Write daily, interval and season tables to this folder.")
    ] = None,
    force: Annotated[bool, Option("--force", help="Replace those tables if they exist.")] = False,
    as_json: AsJson = False,
) -> None:
    """Simulate a season of trout stocking, as Hammond's CATS did."""
    from oepcore._files import csv_bytes, write_all
    from oepcore.inputs import read_scenario
    from oepcore.models import trout as cats

    scenario = read_scenario(file)
    if plant:
        scenario = scenario.replace(plant=plant)
    try:
        season = cats.simulate(scenario, seed=seed)
        seasons = cats.simulate_many(scenario, replicates=replicates, seed=seed)
    except InputError as error:
        raise InputError(f"{file}: {error}") from None
    if out:
        tables = {
            "daily": season.daily,
            "intervals": season.intervals,
            "species": season.by_species,
            "seasons": seasons,
        }
        files = {out / f"{name}.csv": csv_bytes(table) for name, table in tables.items()}
        for path in files:
            require(
                force or not path.exists(),
                f"{path}: exists. Give --force to replace it, or another --out.",
            )
        write_all(files)
    totals = season.totals if replicates == 1 else seasons.mean().to_dict()
    if as_json:
        spread = {"sd": seasons.std().to_dict()} if replicates > 1 else {}
        print(json.dumps(totals | {"replicates": replicates} | spread, indent=1))
        return
    if replicates == 1:
        print_table(season.by_species.drop(columns=["days", "angler_hours"]))
    output.print("\nThe season" if replicates == 1 else f"The mean of {replicates} seasons")
    print_totals(totals)
