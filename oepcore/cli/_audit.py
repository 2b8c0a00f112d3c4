"""`oep audit`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from oepcore._errors import require, require_choice
from oepcore.cli._console import DEFAULT_RUN, errors, output, print_table, print_verdict_counts


def audit(
    folder: Annotated[Path, Argument(metavar="[DIR]", help="A run's folder.")] = DEFAULT_RUN,
    study: Annotated[str | None, Option(help="Only this study, such as powers1975.")] = None,
    verdict: Annotated[str | None, Option(help="Only this verdict, such as differs.")] = None,
    parameters: Annotated[
        bool, Option("--parameters", help="Print the inputs and their origins instead.")
    ] = False,
    as_json: Annotated[bool, Option("--json", help="Print the rows as JSON.")] = False,
) -> None:
    """Print a run's ledger: each printed value beside ours, with its verdict."""
    from oepcore.audit import VERDICTS
    from oepcore.workflow._results import read_results

    require(not (parameters and verdict), "Inputs have no verdict. Drop --verdict or --parameters.")
    results = read_results(folder)
    rows = results.inputs if parameters else results.claims
    if study is not None:
        require_choice(study, rows["study"].unique(), "study")
        rows = rows[rows["study"] == study]
    if verdict is not None:
        require_choice(verdict, VERDICTS, "verdict")
        rows = rows[rows["verdict"] == verdict]
    for name in results.manifest["failures"]:
        errors.print(f"Warning: {name} failed in its latest run; its rows are older or missing.")
    if as_json:
        print(rows.to_json(orient="records", indent=1))
        return
    columns = ["id", "published", "recomputed", "verdict", "note"]
    for name, part in rows.groupby("study", sort=False):
        output.print(f"\n{name}")
        print_table(part.drop(columns="study") if parameters else part[columns])
    if not parameters:
        output.print()
        print_verdict_counts(rows)
