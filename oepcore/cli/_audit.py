"""`oep audit`."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from oepcore._errors import require, require_choice
from oepcore._text import number
from oepcore.cli._console import errors, output, print_table, print_verdict_counts
from oepcore.cli._options import DEFAULT_RUN

if TYPE_CHECKING:
    import pandas as pd

    from oepcore.workflow import Results

_LEDGER_COLUMNS = ["id", "basis", "published", "recomputed", "verdict", "note"]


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
    basis: Annotated[
        str | None, Option(help="Only this basis: model, arithmetic or statement.")
    ] = None,
    input_name: Annotated[
        str | None,
        Option(
            "--input", metavar="NAME", help="Print what rests on this input, and what it turns."
        ),
    ] = None,
    estimates: Annotated[
        bool, Option("--estimates", help="Print the studies' estimates beside ours instead.")
    ] = False,
) -> None:
    """Print a run's ledger: each printed value beside ours, with its verdict. Or compare two runs."""
    from oepcore.workflow import read_results

    other_views = [view for view in (parameters, estimates, input_name) if view]
    filters_ledger = verdict or basis
    require(len(other_views) < 2, "Give only one of --parameters, --estimates and --input.")
    require(not (parameters and verdict), "Inputs have no verdict. Drop --verdict or --parameters.")
    require(not (other_views and filters_ledger), "--verdict and --basis filter only the ledger.")
    require(not (input_name and study), "An input belongs to one study. Drop --study.")
    if verify:
        is_alone = not (other or study or filters_ledger or other_views)
        require(is_alone, "--verify takes one run, and no filter.")
    if other:
        require(
            not (filters_ledger or other_views), "A comparison can be filtered only by --study."
        )

    results = read_results(folder)
    if verify:
        _verify(results, as_json)
        return
    if other:
        _compare(results, read_results(other), study, as_json)
        return
    _warn_of_old_rows(results)
    if input_name:
        _resting_on(results, input_name, as_json)
    elif parameters:
        _inputs(results, study, as_json)
    elif estimates:
        _estimates(results, study, as_json)
    else:
        _ledger(results, study, verdict, basis, as_json)


def _inputs(results: "Results", study: str | None, as_json: bool) -> None:
    inputs = _only(results.inputs, "study", study, results.inputs["study"].unique())
    _print_by_study(inputs, as_json)


def _estimates(results: "Results", study: str | None, as_json: bool) -> None:
    refitted = _only(results.estimates, "study", study, results.claims["study"].unique())
    _print_by_study(refitted, as_json)
    if refitted.empty and not as_json:
        output.print("This run has no printed estimates.")


def _ledger(
    results: "Results", study: str | None, verdict: str | None, basis: str | None, as_json: bool
) -> None:
    from oepcore.audit import BASES, VERDICTS

    claims = _only(results.claims, "study", study, results.claims["study"].unique())
    claims = _only(claims, "verdict", verdict, VERDICTS)
    claims = _only(claims, "basis", basis, BASES)
    _print_by_study(claims, as_json, _LEDGER_COLUMNS)
    if not as_json:
        output.print()
        print_verdict_counts(claims)


def _only(
    rows: "pd.DataFrame", column: str, wanted: str | None, known: Iterable[str]
) -> "pd.DataFrame":
    if wanted is None:
        return rows
    require_choice(wanted, known, column)
    return rows[rows[column] == wanted]


def _print_by_study(rows: "pd.DataFrame", as_json: bool, columns: list[str] | None = None) -> None:
    if as_json:
        print(rows.to_json(orient="records", indent=1))
        return
    if columns is None:
        columns = [name for name in rows if name not in ("study", "changed")]
    for study, part in rows.groupby("study", sort=False):
        output.print(f"\n{study}")
        print_table(part[columns])


def _warn_of_old_rows(results: "Results") -> None:
    for name in results.manifest["failures"]:
        errors.print(f"Warning: {name} failed in its latest run; its rows are older or missing.")
    if results.outdated:
        errors.print(
            f"Warning: an earlier release ran {', '.join(results.outdated)}. It judged each claim on "
            "one setting of the assumed inputs, and did not record what rests on them."
        )


def _resting_on(results: "Results", name: str, as_json: bool) -> None:
    rows = results.resting_on(name)
    if as_json:
        print(rows.to_json(orient="records", indent=1))
        return
    input_id = results.input_id(name)
    records = [record for record in results.records.values() if input_id in record.inputs]
    entry = records[0].inputs[input_id]
    output.print(f"{input_id} = {entry.value} {entry.unit}".strip())
    output.print(f"{entry.origin.capitalize()}: {entry.source}")
    if entry.range:
        output.print(f"Plausible: {entry.range}. {entry.reason}")
    for kind, part in rows.groupby("kind", sort=False):
        output.print(f"\n{str(kind).capitalize()}s that rest on it: {len(part)}")
        columns = ["id", "verdict", "what"] if kind == "claim" else ["id", "what"]
        print_table(part[columns])
    turning = rows[rows["turns"] != ""]
    if rows.empty:
        output.print("Nothing recorded in this run rests on it.")
    elif entry.range:
        output.print(f"\nClaims that turn within its range: {len(turning)}")
    if len(turning):
        print_table(turning[["id", "verdict", "turns"]])


def _verify(results: "Results", as_json: bool) -> None:
    mismatches = results.verify()
    if as_json:
        print(mismatches.to_json(orient="records", indent=1))
    elif mismatches.empty:
        output.print(f"All {len(results.manifest['outputs'])} files match the manifest.")
    else:
        print_table(mismatches)
    if len(mismatches):
        raise Exit(1)


def _compare(first: "Results", second: "Results", study: str | None, as_json: bool) -> None:
    moved = first.compare(second, study)
    alone = sorted(first.records.keys() ^ second.records.keys())
    if alone:
        errors.print(f"Not compared, being in one run only: {', '.join(alone)}.")
    for name in sorted({*first.manifest["failures"], *second.manifest["failures"]}):
        errors.print(f"Warning: {name} failed in one of the runs; its rows are older or missing.")
    if as_json:
        print(moved.to_json(orient="records", indent=1, double_precision=15))
        return
    for kind, part in moved.groupby("kind", sort=False):
        output.print(f"\n{str(kind).capitalize()}s that moved: {len(part)}")
        print_table(_told_apart(part.drop(columns="kind")))
    if moved.empty:
        output.print("Nothing moved.")
    systems = moved.query("kind == 'version' and name == 'system'").dropna()
    if len(systems):
        output.print(
            "\nThe runs are from two kinds of system, whose arithmetic differs in the last digit. "
            "That sends a search or a sampler down another path, much as another seed would."
        )


def _told_apart(moved: "pd.DataFrame") -> "pd.DataFrame":
    """Two numbers that would look alike when rounded are given more digits."""
    shown = moved.copy()
    for row, before, after in moved[["before", "after"]].itertuples():
        are_numbers = isinstance(before, float) and isinstance(after, float)
        if are_numbers and number(before) == number(after):
            shown.loc[row, ["before", "after"]] = [f"{before:.11g}", f"{after:.11g}"]
    return shown
