"""`oep audit`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from oepcore._errors import require, require_choice
from oepcore.cli._console import DEFAULT_RUN, errors, output, print_table, print_verdict_counts

if TYPE_CHECKING:
    from oepcore.workflow._results import Results


def audit(
    folder: Annotated[Path, Argument(metavar="[DIR]", help="A run's folder.")] = DEFAULT_RUN,
    other: Annotated[
        Path | None,
        Argument(metavar="[OTHER]", help="A second run: show what moved from the first."),
    ] = None,
    verify: Annotated[
        bool, Option("--verify", help="Check the run's files against its manifest.")
    ] = False,
    study: Annotated[str | None, Option(help="Only this study, such as powers1975.")] = None,
    verdict: Annotated[str | None, Option(help="Only this verdict, such as differs.")] = None,
    parameters: Annotated[
        bool, Option("--parameters", help="Print the inputs and their origins instead.")
    ] = False,
    as_json: Annotated[bool, Option("--json", help="Print the rows as JSON.")] = False,
) -> None:
    """Print a run's ledger: each printed value beside ours, with its verdict. Or compare two runs."""
    from oepcore.audit import VERDICTS
    from oepcore.workflow._results import read_results

    require(not (parameters and verdict), "Inputs have no verdict. Drop --verdict or --parameters.")
    require(
        not (verify and (other or study or verdict or parameters)),
        "--verify takes one run, and no filter.",
    )
    require(
        not (other and (verdict or parameters)), "A comparison can be filtered only by --study."
    )
    results = read_results(folder)
    if verify:
        _verify(results, as_json)
        return
    if other:
        _compare(results, read_results(other), study, as_json)
        return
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


def _verify(results: "Results", as_json: bool) -> None:
    from oepcore.workflow._compare import faults

    found = faults(results)
    if as_json:
        print(found.to_json(orient="records", indent=1))
    elif found.empty:
        output.print(f"All {len(results.manifest['outputs'])} files match the manifest.")
    else:
        print_table(found)
    if len(found):
        raise Exit(1)


def _compare(first: "Results", second: "Results", study: str | None, as_json: bool) -> None:
    from oepcore.workflow._compare import changes

    moved = changes(first, second, study)
    alone = sorted(first.records.keys() ^ second.records.keys())
    if alone:
        errors.print(f"Not compared, being in one run only: {', '.join(alone)}.")
    for name in {*first.manifest["failures"], *second.manifest["failures"]}:
        errors.print(f"Warning: {name} failed in one of the runs; its rows are older or missing.")
    if as_json:
        print(moved.to_json(orient="records", indent=1, double_precision=15))
        return
    for kind, part in moved.groupby("kind", sort=False):
        output.print(f"\n{str(kind).capitalize()}s that moved: {len(part)}")
        print_table(part.drop(columns="kind"))
    if moved.empty:
        output.print("Nothing moved.")
