"""The notebooks of a workspace, and the values that `--set` gives their parameters."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import nbformat

from oepcore._errors import InputError, require, require_choice, suggest
from oepcore.workflow._parameters import Parameter, declared


@dataclass(frozen=True)
class Notebook:
    path: Path
    node: Any
    parameters: dict[str, Parameter]

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def title(self) -> str:
        text = (cell.source for cell in self.node.cells if cell.cell_type == "markdown")
        headings = (source.split("\n")[0][2:] for source in text if source.startswith("# "))
        return next(headings, self.name)


def read_notebook(path: Path) -> Notebook:
    try:
        node = nbformat.read(path, as_version=4)
        tagged = [cell for cell in node.cells if "parameters" in cell.metadata.get("tags", [])]
        return Notebook(path, node, declared(tagged[0].source) if tagged else {})
    except SyntaxError as error:
        place = f"{path}, line {error.lineno} of the parameters cell"
        raise InputError(f"{place}: {error.msg}. Mend it in JupyterLab.") from None
    except (ValueError, AttributeError, nbformat.ValidationError):
        raise InputError(f"{path}: not a valid notebook. Restore it, or move it away.") from None


def select(workspace: Path, names: Sequence[str]) -> list[Notebook]:
    """The notebooks called `names`, in reading order; with no names, every numbered one."""
    paths = {path.stem: path for path in sorted((workspace / "notebooks").glob("[!.]*.ipynb"))}
    chosen = {_resolve(name, list(paths)) for name in names} or {n for n in paths if n[0].isdigit()}
    require(chosen, f"{workspace / 'notebooks'}: no numbered notebooks. Name the ones to run.")
    return [read_notebook(path) for name, path in paths.items() if name in chosen]


def _resolve(name: str, known: list[str]) -> str:
    """A notebook by its full name, its number, or a part of its name that no other shares."""
    stem = Path(name).name.removesuffix(".ipynb")
    exact = [each for each in known if stem in (each, each[3:]) or each[:3] == f"{stem:0>2}_"]
    found = exact or [each for each in known if stem.casefold() in each.casefold()]
    require(found, f"Unknown notebook {name!r}. {suggest(stem, known)}")
    require(len(found) == 1, f"{name!r} fits several notebooks: {', '.join(found)}. Name one.")
    return found[0]


def assign(
    notebooks: Sequence[Notebook], settings: Sequence[str], common: dict[str, Any]
) -> dict[str, dict[str, Any]]:
    """Checked values for each notebook, from `common` and from `[NOTEBOOK.]KEY=VALUE` settings."""
    values = {
        each.name: {
            k: each.parameters[k].check(v) for k, v in common.items() if k in each.parameters
        }
        for each in notebooks
    }
    for setting in settings:
        key, equals, text = setting.partition("=")
        require(equals, f"--set {setting}: no value. Write --set KEY=VALUE.")
        scope, _, key = key.strip().rpartition(".")
        only = _resolve(scope, list(values)) if scope else None
        targets = [each for each in notebooks if only in (None, each.name)]
        require_choice(key, (name for each in targets for name in each.parameters), "parameter")
        for each in targets:
            if key in each.parameters:
                values[each.name][key] = each.parameters[key].check(text)
    return values
