"""`oep reproduce`, `oep notebooks` and `oep init`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from oepcore._cores import core_count
from oepcore._errors import require, require_choice
from oepcore.cli._console import errors, output, print_verdict_counts
from oepcore.cli._options import DEFAULT_RUN, Profile, Scheduler
from oepcore.cli._report import use_scheduler

_Names = Annotated[
    list[str] | None,
    Argument(metavar="[NAME]...", help="Notebooks, by name or number. Default: all numbered ones."),
]
_Workspace = Annotated[
    Path | None,
    Option(
        help="A folder made by `oep init`. Default: the one you are in, else the shipped files."
    ),
]


def _pairs(option: str, settings: list[str] | None) -> list[tuple[str, str]]:
    pairs = []
    for setting in settings or []:
        key, equals, text = setting.partition("=")
        require(equals, f"{option} {setting}: no value. Write {option} KEY=VALUE.")
        pairs.append((key.strip(), text))
    return pairs


def reproduce(
    names: _Names = None,
    out: Annotated[Path, Option(help="The folder for the results.")] = DEFAULT_RUN,
    profile: Profile = "full",
    settings: Annotated[
        list[str] | None,
        Option("--set", metavar="KEY=VALUE", help="Set a parameter; `oep notebooks` lists them."),
    ] = None,
    seed: Annotated[int | None, Option(min=0, help="The random seed. Default: 1975.")] = None,
    jobs: Annotated[int | None, Option(min=1, help="Cores to use. Default: all, up to 8.")] = None,
    scheduler: Scheduler = None,
    workspace: _Workspace = None,
    inputs: Annotated[
        list[str] | None,
        Option(
            "--input",
            metavar="KEY=VALUE",
            help="Change an input of params/ for this run; `oep audit --parameters` lists them.",
        ),
    ] = None,
) -> None:
    """Run the notebooks, and write their figures, tables, ledger and site."""
    require_choice(profile, ("quick", "full"), "profile")
    from oepcore.inputs import choose_workspace, parse_yaml
    from oepcore.workflow import assign, check_params, read_results, select, sort_changes

    source = choose_workspace(workspace)
    chosen = select(source, names or [])
    common: dict[str, object] = {"profile": profile}
    if seed is not None:
        common["seed"] = seed
    values = assign(chosen, _pairs("--set", settings), common)
    asked = {key: parse_yaml(text, f"--input {key}") for key, text in _pairs("--input", inputs)}
    changes = sort_changes(asked, check_params(source))
    from oepcore.workflow import run_notebooks  # slow, so after the checks

    use_scheduler(scheduler)
    output.print(f"Notebooks and parameters from {source}; {profile} profile")
    cores = jobs or min(core_count(), 8)
    try:
        failures = run_notebooks(
            source, chosen, values, out.resolve(), cores, output, changes=changes
        )
    except KeyboardInterrupt:
        errors.print(f"Interrupted. Finished and earlier results are kept in {out}.")
        raise Exit(130) from None
    for name, failure in failures.items():
        errors.print(f"{name} failed at {failure}\n  See {out / 'failed' / name}.ipynb")
    claims = read_results(out).claims
    if len(claims):
        print_verdict_counts(claims)
    output.print(str(out.resolve() / "index.html"))
    if failures:
        is_bad_input = all(failure.is_bad_input for failure in failures.values())
        raise Exit(2 if is_bad_input else 1)


def notebooks(names: _Names = None, workspace: _Workspace = None) -> None:
    """List the notebooks and the parameters that --set can change."""
    from oepcore.inputs import choose_workspace
    from oepcore.workflow import select

    for notebook in select(choose_workspace(workspace), names or []):
        output.print(f"{notebook.name}: {notebook.title}")
        for parameter in notebook.parameters.values():
            setting = f"{parameter.name}={parameter.default!r}"
            output.print(f"    {setting:34} {parameter.help}")


def init(
    folder: Annotated[Path, Argument(metavar="DIR", help="The folder to copy into.")],
    student: Annotated[bool, Option("--student", help="Leave the solutions out.")] = False,
) -> None:
    """Copy the notebooks and parameters to a folder of your own."""
    from oepcore.workflow import init_workspace

    copied = init_workspace(folder, student)
    output.print(f"Copied {copied} files to {folder}.")
    output.print(
        "In that folder, `jupyter lab notebooks` opens them and `oep reproduce` runs them."
    )
