"""A notebook's link to its inputs, the ledger and the run."""

import os
import re
import zlib
from collections.abc import Iterable, Mapping, MutableMapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from oepcore._errors import require
from oepcore._files import csv_bytes, sha256
from oepcore.audit import Study, counts_in_words
from oepcore.inputs import Inputs, find_workspace, load_inputs
from oepcore.methods.parallel import Workers
from oepcore.plots import use_style
from oepcore.workflow._lessons import _display
from oepcore.workflow._lessons._ledger import PRINTED_EXHIBIT, Ledger
from oepcore.workflow._lessons._teaching import Teaching
from oepcore.workflow._lessons._trace import Trace
from oepcore.workflow._records import (
    CHECKPOINT_VARIABLE,
    STAGE_VARIABLE,
    Checkpoints,
    Exhibit,
    Finding,
    InputRow,
    Kind,
    Record,
    settle,
)

_T = TypeVar("_T")


class Lesson(Ledger, Teaching):
    """A notebook's link to its inputs, the ledger and the run.

    Make one in the cell after the parameters. It checks them, and replaces each by its typed value,
    so that papermill's text "false" becomes False. It then follows each input through the cells, and
    records what every claim, exhibit and finding rests on. Files are written only under
    `oep reproduce`; elsewhere the results are only shown.

    No method returns a printed value, so no computation can lean on one.

    Parameters
    ----------
    name : the notebook's name, such as "01_queueing".
    study : its folder under `params/`. A key belongs to this study unless it begins with another's
        name, as in "powers_lackey1977:table1".
    namespace : the notebook's variables, `globals()`.

    Examples
    --------
    >>> from oepcore.workflow import Lesson
    >>> lesson = Lesson("my_lesson", "powers1975", globals())
    >>> lesson.by_profile("replicates", full=1000, quick=100)
    1000
    >>> lesson.rng("weather").random() == lesson.rng("weather").random()
    True
    >>> lesson
    Lesson my_lesson on powers1975 (claims: 0, exhibits: 0)
    """

    def __init__(self, name: str, study: str, namespace: MutableMapping[str, Any]) -> None:
        values, parameters = settle(namespace)
        self._study = study
        self._namespace = namespace
        self._workspace = find_workspace()
        self._studies: dict[str, Study] = {}
        self._record = Record(notebook=name, parameters=values)
        self._stage = Path(os.environ[STAGE_VARIABLE]) if STAGE_VARIABLE in os.environ else None
        self._files: dict[str, Inputs] = {}
        self._trace = Trace(namespace, self)
        for key, parameter in parameters.items():
            if parameter.type_name == "File" and values[key]:
                self._record.input_hashes[values[key]] = sha256(Path(values[key]).read_bytes())
        use_style()

    def __repr__(self) -> str:
        record = self._record
        counts = f"claims: {len(record.claims)}, exhibits: {len(record.exhibits)}"
        return f"Lesson {record.notebook} on {self._study} ({counts})"

    def by_profile(self, name: str, *, full: _T, quick: _T) -> _T:
        """A size of the work that follows the profile, unless the user has set it.

        Parameters
        ----------
        name : the parameter. The manifest records the value under this name.
        full, quick : its value in each profile.

        Returns
        -------
        The notebook's parameter of that name, or the profile's value if that is None or absent.
        """
        values = self._record.parameters
        if values.get(name) is None:
            values[name] = full if values["profile"] == "full" else quick
        return values[name]

    def rng(self, purpose: str) -> np.random.Generator:
        """Random numbers that depend only on the seed and a name, so a cell can be rerun alone.

        Parameters
        ----------
        purpose : any name, such as "weather". The same name starts the same numbers again.
        """
        seed = self._record.parameters["seed"]
        return np.random.default_rng([seed, zlib.crc32(purpose.encode())])

    def workers(self, label: str) -> Workers:
        """The run's cores or cluster, with its checkpoints and a line that shows progress.

        Parameters
        ----------
        label : the words on that line, such as "Restarts".
        """
        folder = os.environ.get(CHECKPOINT_VARIABLE)
        checkpoints = Checkpoints(folder) if folder else None
        return Workers(store=checkpoints, progress=_display.progress(label))

    def inputs(self, key: str) -> Inputs:
        """Read a file of inputs, and record the origin of each.

        Parameters
        ----------
        key : the file's name, as in `params/<study>/<key>.yaml`.

        Returns
        -------
        The values by name, with any changes that this run was given.
        """
        study, topic = self._split(key)
        inputs = load_inputs(study, topic)
        for row in inputs.to_df().to_dict("records"):
            entry = InputRow(study=study, topic=topic, **row)
            self._record.inputs[f"{study}.{topic}.{entry.name}"] = entry
        for path in inputs.files:
            self._hash(path)
        inputs.on_read = lambda name: self._trace.read(f"{study}.{topic}.{name}")
        self._files[f"{study}.{topic}"] = inputs
        return inputs

    def table(
        self,
        key: str,
        table: pd.DataFrame,
        caption: str,
        *,
        kind: Kind | None = None,
        title: str = "",
        headers: Mapping[Any, str] | None = None,
        decimals: int | dict[Any, int] | None = None,
        columns: list[Any] | None = None,
        percents: Iterable[Any] = (),
    ) -> None:
        """Show a table and save it as CSV.

        Parameters
        ----------
        key : names the file. A key such as "table3" names a printed exhibit.
        table : the CSV keeps its names and its digits.
        caption : plain text.
        kind : "substitute" or "diagram", for a printed exhibit that is not regenerated.
        title : for a table of our own; by default its key in words.
        headers : the words and units to show for the names of columns and rows. Any other column's
            name is shown with spaces for its underscores.
        decimals : how many to show, for all columns or by column. Otherwise a number shows four
            significant digits.
        columns : those to show, if not all.
        percents : columns of shares to show as percentages.
        """
        exhibit = self._exhibit(key, kind, caption, "tables/{}.csv", title)
        self._write({exhibit.file: csv_bytes(table)})
        shown = table if columns is None else table[columns]
        if decimals is not None:
            shown = shown.round(decimals)
        percentages = {name: table[name].map("{:z.1%}".format) for name in percents}
        shown = shown.assign(**percentages)
        _display.show_table(shown, _title(exhibit), caption, exhibit.file, headers)

    def figure(
        self, key: str, figure: Figure, caption: str, *, kind: Kind | None = None, title: str = ""
    ) -> None:
        """Show a figure and save it as PNG and SVG.

        Parameters
        ----------
        key : names the files. A key such as "figure2" names a printed exhibit.
        figure : such as `plots.panels` makes.
        caption : plain text.
        kind : "substitute" or "diagram", for a printed exhibit that is not regenerated.
        title : for a figure of our own; by default its key in words.
        """
        exhibit = self._exhibit(key, kind, caption, "figures/{}.png", title, figure)
        png = _display.render(figure, "png")
        if self._stage:
            vector = exhibit.file.removesuffix("png") + "svg"
            self._write({exhibit.file: png, vector: _display.render(figure, "svg")})
        _display.show_figure(figure, png, _title(exhibit), caption, exhibit.file)

    def show(
        self, table: pd.DataFrame, caption: str = "", *, headers: Mapping[Any, str] | None = None
    ) -> None:
        """Show a table in a worked example, without saving it or listing it as an exhibit.

        Parameters
        ----------
        table : its numbers are shown to four significant digits.
        caption : plain text.
        headers : the words and units to show for the names of columns and rows.
        """
        _display.show_table(table, caption=caption, headers=headers)

    def sketch(self, figure: Figure, caption: str) -> None:
        """Show a figure in a worked example, without saving it or listing it as an exhibit.

        Parameters
        ----------
        figure : such as `plots.panels` makes.
        caption : plain text.
        """
        _display.show_still(figure, "", caption)

    def note(self, lines: Iterable[str]) -> None:
        """Show plain text, such as names from a user's file.

        Parameters
        ----------
        lines : the text, a line at a time. No Markdown is applied.
        """
        print("\n".join(lines))

    def bullets(self, lines: Iterable[str]) -> None:
        """Show plain sentences as a list.

        Parameters
        ----------
        lines : a sentence or two for each bullet. No Markdown is applied.
        """
        _display.show_list(list(lines))

    def say(self, text: str, *, finding: bool = False) -> None:
        """Show sentences that quote computed results, so that they change when the results do.

        Parameters
        ----------
        text : Markdown, usually from an f-string.
        finding : whether to list it among the main findings on the site's front page too.
        """
        if finding and all(text != each.text for each in self._record.findings):
            self._record.findings.append(Finding(text=text, rests_on=self._trace.rests_on()))
        _display.show_markdown(text)

    def finish(self) -> None:
        """Hand the record to the run, and count the verdicts. The notebook's last cell calls this."""
        self._write({"record.json": self._record.model_dump_json().encode()})
        if self._record.claims:
            claims = pd.DataFrame(claim.model_dump() for claim in self._record.claims.values())
            *by_basis, _total = counts_in_words(claims)
            lines = "\n".join(f"- {line}" for line in by_basis)
            self.say(f"*This notebook's verdicts, by basis:*\n\n{lines}")

    def _exhibit(
        self,
        key: str,
        kind: Kind | None,
        caption: str,
        pattern: str,
        title: str,
        figure: Figure | None = None,
    ) -> Exhibit:
        study, name = self._split(key)
        is_plain = re.fullmatch(r"\w+(\.\w+)*", name)
        require(is_plain, f"{key!r} names a file: use letters, digits, underscores and dots.")
        printed = PRINTED_EXHIBIT.fullmatch(name)
        if printed:
            self._open(study)
            title = f"{_in_words(printed['form'])} {printed['number']}"
            if printed["paper"]:
                title = f"{_in_words(printed['paper'])}, {title}"
            kind = kind or "regenerated"
        else:
            title = title or _in_words(name.rpartition(".")[2])
            kind = "extra"
        exhibit = Exhibit(
            id=f"{study}.{name}",
            study=study,
            exhibit=title,
            kind=kind,
            file=pattern.format(f"{study}_{name.replace('.', '_')}"),
            caption=caption,
            notebook=self._record.notebook,
            cell=_display.current_cell(),
            rests_on=self._trace.rests_on(figure),
        )
        for other in self._record.exhibits.values():
            # Windows and macOS ignore case in a file's name.
            is_same_file = other.file.casefold() == exhibit.file.casefold()
            require(
                other.id == exhibit.id or not is_same_file,
                f"{exhibit.id} would be saved over {other.id}. Their keys must differ in more than "
                "capitals, or a dot for an underscore.",
            )
        self._record.exhibits[exhibit.id] = exhibit
        return exhibit


def _in_words(name: str) -> str:
    return name.replace("_", " ").capitalize()


def _title(exhibit: Exhibit) -> str:
    return exhibit.exhibit + (" (substitute)" if exhibit.kind == "substitute" else "")
