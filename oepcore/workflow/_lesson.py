"""A notebook's link to its inputs, the ledger and the run."""

import os
import re
import zlib
from collections.abc import Iterable, MutableMapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from oepcore._errors import InputError, require_choice
from oepcore._files import csv_bytes, sha256, write_all
from oepcore.audit._published import Published, Study, read_study
from oepcore.audit._verdicts import judge
from oepcore.inputs import Inputs, load_inputs
from oepcore.inputs._workspace import find_workspace
from oepcore.methods.parallel import Workers
from oepcore.plots import use_style
from oepcore.workflow import _display
from oepcore.workflow._checkpoints import CHECKPOINT_VARIABLE, Checkpoints
from oepcore.workflow._parameters import settle
from oepcore.workflow._record import STAGE_VARIABLE, Claim, Exhibit, InputRow, Kind, Record
from oepcore.workflow._teaching import Teaching

_T = TypeVar("_T")


class Lesson(Teaching):
    """Checks a notebook's parameters, and records its inputs, claims and exhibits.

    Make one after the parameters cell, as `Lesson("01_queueing", "powers1975", globals())`. It
    replaces each parameter by its typed value, so papermill's text "false" becomes False. Files are
    written only under `oep reproduce`; elsewhere the results are only shown.

    Keys belong to `study` unless they begin with another's name, as in "powers_lackey1977:table1".
    No method returns a printed value, so no computation can lean on one.
    """

    def __init__(self, name: str, study: str, namespace: MutableMapping[str, Any]) -> None:
        values, parameters = settle(namespace)
        self._study, self._namespace = study, namespace
        self._workspace = find_workspace()
        self._studies: dict[str, Study] = {}
        self._record = Record(notebook=name, parameters=values)
        self._stage = Path(os.environ[STAGE_VARIABLE]) if STAGE_VARIABLE in os.environ else None
        for key, parameter in parameters.items():
            if parameter.type_name == "File" and values[key]:
                self._record.input_hashes[values[key]] = sha256(Path(values[key]).read_bytes())
        use_style()

    def by_profile(self, name: str, *, full: _T, quick: _T) -> _T:
        """The parameter `name` if it was set, else the profile's value. The manifest records it."""
        values = self._record.parameters
        if values.get(name) is None:
            values[name] = full if values["profile"] == "full" else quick
        return values[name]

    def rng(self, purpose: str) -> np.random.Generator:
        """A generator fixed by the seed and `purpose`, so a cell can be rerun on its own."""
        return np.random.default_rng(
            [self._record.parameters["seed"], zlib.crc32(purpose.encode())]
        )

    def workers(self, label: str) -> Workers:
        """The run's cores or cluster, with its checkpoints and a line that shows progress."""
        folder = os.environ.get(CHECKPOINT_VARIABLE)
        return Workers(
            store=Checkpoints(folder) if folder else None, progress=_display.progress(label)
        )

    def inputs(self, key: str) -> Inputs:
        """Read `params/<study>/<key>.yaml` and record the origin of each input."""
        study, topic = self._split(key)
        inputs = load_inputs(study, topic)
        for row in inputs.to_df().to_dict("records"):
            entry = InputRow(study=study, topic=topic, **row)
            self._record.inputs[f"{study}.{topic}.{entry.name}"] = entry
        for path in inputs.files:
            self._hash(path)
        return inputs

    def check(
        self,
        key: str,
        recomputed: ArrayLike | None = None,
        *,
        holds: bool | np.bool_ | None = None,
        input_rounding: float = 0.0,
        note: str = "",
        cause: str = "",
    ) -> None:
        """Enter our value for a printed one in the ledger.

        Parameters
        ----------
        recomputed : our value; the replicates under the rule `sampling`; a stand-in's, if any,
            under `unverifiable`.
        holds : whether a statement in words is true.
        input_rounding : what the rounding of printed inputs explains; see `rounding_effect`.
        note, cause : added to the ledger's note; `cause` only if the verdict is `differs`.
        """
        study, name, claim = self._published(key)
        result = judge(
            claim,
            recomputed,
            holds=None if holds is None else bool(holds),
            input_rounding=input_rounding,
        )
        notes = (result.note, cause if result.verdict == "differs" else "", note, claim.note)
        self._record.claims[f"{study}.{name}"] = Claim(
            **{**vars(result), "note": " ".join(" ".join(notes).split())},
            **claim.model_dump(include={"source", "what", "rule"}),
            id=f"{study}.{name}",
            study=study,
            published=claim.printed,
            exhibit=f"{study}.{claim.exhibit}" if claim.exhibit else _exhibit_of(study, name),
            notebook=self._record.notebook,
            cell=_display.current_cell(),
        )

    def compare(self, *prefixes: str) -> None:
        """Show the ledger's rows whose keys begin with any of `prefixes`, or this cell's rows."""
        starts = tuple(".".join(self._split(prefix)) for prefix in prefixes)
        cell = _display.current_cell()
        rows = [
            claim.model_dump()
            for claim in self._record.claims.values()
            if (claim.id.startswith(starts) if starts else claim.cell == cell)
        ]
        columns = ["source", "what", "published", "recomputed", "verdict", "note"]
        _display.show_table(pd.DataFrame(rows, columns=columns), "Comparison with print")

    def mark(self, ax: Axes, key: str, *, x: Any = None, y: Any = None, **style: Any) -> None:
        """Draw a printed value as a cross, at the given `x` or the given `y`."""
        value = self._published(key)[2].value
        if value is None or (x is None) == (y is None):
            raise ValueError("Give one of x and y, and a claim that is a number.")
        labelled = "as printed" in ax.get_legend_handles_labels()[1]
        base = {"color": "black", "marker": "x", "markersize": 7, "markeredgewidth": 1.5}
        options: dict[str, Any] = {"label": None if labelled else "as printed", **base, **style}
        point = ([value], [y]) if x is None else ([x], [value])
        ax.plot(*point, ls="", zorder=5, **options)

    def table(
        self, key: str, table: pd.DataFrame, caption: str, *, kind: Kind | None = None
    ) -> None:
        """Show a table and save it as CSV. A key such as "table3" names a printed exhibit."""
        exhibit = self._exhibit(key, kind, caption, "tables/{}.csv")
        self._write({exhibit.file: csv_bytes(table)})
        _display.show_table(table, _title(exhibit), caption, exhibit.file)

    def figure(self, key: str, figure: Figure, caption: str, *, kind: Kind | None = None) -> None:
        """Show a figure and save it as PNG and SVG. A key such as "figure1" names a printed one."""
        exhibit = self._exhibit(key, kind, caption, "figures/{}.png")
        png = _display.render(figure, "png")
        if self._stage:
            vector = exhibit.file.removesuffix("png") + "svg"
            self._write({exhibit.file: png, vector: _display.render(figure, "svg")})
        size = (figure.get_figwidth(), figure.get_figheight())
        _display.show_figure(png, size, _title(exhibit), caption, exhibit.file)

    def note(self, lines: Iterable[str]) -> None:
        """Show plain text, such as names from a user's file, with no Markdown applied."""
        print("\n".join(lines))

    def say(self, text: str, *, finding: bool = False) -> None:
        """Show Markdown that quotes computed results. A `finding` also opens the run's site."""
        if finding and text not in self._record.findings:
            self._record.findings.append(text)
        _display.show_markdown(text)

    def finish(self) -> None:
        """Hand the record to the run. The notebook's last cell calls this."""
        self._write({"record.json": self._record.model_dump_json().encode()})
        verdicts = pd.Series([claim.verdict for claim in self._record.claims.values()])
        if len(verdicts):
            counts = ", ".join(f"{n} {verdict}" for verdict, n in verdicts.value_counts().items())
            self.say(f"*This notebook's verdicts: {counts}.*")

    def _split(self, key: str) -> tuple[str, str]:
        study, _, name = key.rpartition(":")
        return study or self._study, name

    def _open(self, study: str) -> Study:
        if study not in self._studies:
            self._studies[study] = read_study(self._workspace / "params", study)
            self._record.studies[study] = self._studies[study].model_dump(
                include={"name", "citation"}
            )
            self._hash(self._workspace / "params" / study / "published.yaml")
        return self._studies[study]

    def _published(self, key: str) -> tuple[str, str, Published]:
        study, name = self._split(key)
        claims = self._open(study).claims
        require_choice(name, claims, f"claim of {study}")
        return study, name, claims[name]

    def _exhibit(self, key: str, kind: Kind | None, caption: str, pattern: str) -> Exhibit:
        study, name = self._split(key)
        if not re.fullmatch(r"\w+(\.\w+)*", name):
            raise InputError(f"{key!r} names a file: use letters, digits, underscores and dots.")
        numbered = re.fullmatch(r"(?:(\w+)\.)?(table|figure)(\d+)", name)
        if numbered:
            self._open(study)
            paper = f"{numbered[1].replace('_', ' ').capitalize()}, " if numbered[1] else ""
            title = f"{paper}{numbered[2].capitalize()} {numbered[3]}"
        else:
            title = name.rpartition(".")[2].replace("_", " ").capitalize()
        exhibit = Exhibit(
            id=f"{study}.{name}",
            study=study,
            exhibit=title,
            kind=(kind or "regenerated") if numbered else "extra",
            file=pattern.format(f"{study}_{name.replace('.', '_')}"),
            caption=caption,
            notebook=self._record.notebook,
            cell=_display.current_cell(),
        )
        self._record.exhibits[exhibit.id] = exhibit
        return exhibit

    def _hash(self, path: Path) -> None:
        inside = path.is_relative_to(self._workspace)
        name = path.relative_to(self._workspace).as_posix() if inside else str(path)
        self._record.input_hashes[name] = sha256(path.read_bytes())

    def _write(self, files: dict[str, bytes]) -> None:
        if self._stage:
            write_all({self._stage / name: content for name, content in files.items()})


def _exhibit_of(study: str, claim: str) -> str:
    numbered = re.match(r"(\w+\.)?(table|figure)\d+", claim)
    return f"{study}.{numbered[0]}" if numbered else ""


def _title(exhibit: Exhibit) -> str:
    return exhibit.exhibit + (" (substitute)" if exhibit.kind == "substitute" else "")
