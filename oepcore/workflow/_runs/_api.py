"""Running notebooks from Python."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from rich.console import Console

from oepcore._cores import core_count
from oepcore._errors import InputError, require_choice
from oepcore.inputs import choose_workspace
from oepcore.workflow._records import Results, read_results
from oepcore.workflow._runs._changes import check_params, sort_changes
from oepcore.workflow._runs._notebooks import assign, select
from oepcore.workflow._runs._reproduce import run_notebooks


def reproduce(
    names: str | Sequence[str] = (),
    *,
    out: str | Path = "build/report",
    profile: str = "full",
    parameters: Mapping[str, Any] | None = None,
    inputs: Mapping[str, Any] | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    workspace: str | Path | None = None,
    quiet: bool = False,
) -> Results:
    """Run notebooks into a folder, as `oep reproduce` does, and return the run.

    Parameters
    ----------
    names : notebooks, by name or number. By default every numbered one.
    out : the folder for the results. Notebooks that it already holds are kept or replaced.
    profile : "full", or "quick" for fewer replicates.
    parameters : values for the notebooks' parameters, as `{"include_1975": True}`.
    inputs : values in place of those in `params/`, as `{"cats.plant": 4000}`. No file is changed.
    seed : the random seed; 1975 by default.
    jobs : cores to use; by default all, up to 8.
    workspace : a folder made by `oep init`. By default the one you are in, else the shipped files.
    quiet : show no progress.

    Returns
    -------
    The run, with its tables. If a notebook fails, the others finish and then an error is raised.
    The same goes for a file of `out` that cannot be replaced, as when it is open in Excel. That
    error is an OSError, and says where the new results are.

    Examples
    --------
    >>> run = reproduce("queueing", out="example_run", profile="quick", quiet=True)
    >>> claim = run.claims.set_index("id").loc["powers1975.table3.consumer2"]
    >>> claim["published"], f"{claim['recomputed']:.4f}", claim["verdict"]
    ('0.829', '0.8272', 'differs')
    """
    require_choice(profile, ("quick", "full"), "profile")
    source = choose_workspace(workspace)
    if isinstance(names, str):
        names = [names]
    chosen = select(source, [str(name) for name in names])
    common: dict[str, Any] = {"profile": profile}
    if seed is not None:
        common["seed"] = seed
    values = assign(chosen, list((parameters or {}).items()), common)
    changes = sort_changes(inputs or {}, check_params(source))

    console = Console(
        markup=False, highlight=False, emoji=False, soft_wrap=True, quiet=quiet, force_jupyter=False
    )
    folder = Path(out).expanduser().resolve()
    cores = min(core_count(), 8) if jobs is None else core_count(jobs)
    failures = run_notebooks(source, chosen, values, folder, cores, console, changes=changes)
    if failures:
        lines = [f"{name} failed at {failure}" for name, failure in failures.items()]
        is_bad_input = all(failure.is_bad_input for failure in failures.values())
        error = InputError if is_bad_input else RuntimeError
        raise error("\n".join([*lines, f"The failed notebooks are in {folder / 'failed'}."]))
    return read_results(folder)
