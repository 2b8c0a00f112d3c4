"""Reading the folder that a run leaves."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from typing import Any

import pandas as pd
from pydantic import BaseModel, ValidationError

from oepcore._errors import InputError, require, require_choice
from oepcore._html import paragraphs
from oepcore.audit import count_verdicts
from oepcore.workflow._records._compare import changes, faults
from oepcore.workflow._records._record import Claim, Estimate, Exhibit, Finding, InputRow, Record
from oepcore.workflow._records._reliance import Dependant, dependants, find_input

FORMAT = 2


@dataclass(frozen=True, repr=False)
class Results:
    """A run of the notebooks, with its tables as DataFrames. `read_results` opens one.

    Attributes
    ----------
    folder : where the run is kept.
    manifest : the contents of its `manifest.json`.
    records : by notebook, what each contributed.
    """

    folder: Path
    manifest: dict[str, Any]
    records: dict[str, Record]

    @property
    def claims(self) -> pd.DataFrame:
        """The ledger: each printed value or statement beside ours, with its verdict."""
        return _frame(Claim, self._merged("claims"))

    @property
    def counts(self) -> pd.DataFrame:
        """The number of each verdict, by basis and without the repeated rows."""
        return count_verdicts(self.claims)

    @property
    def estimates(self) -> pd.DataFrame:
        """Each printed estimate beside ours, our interval and the observation that moves it most."""
        rows = _frame(Estimate, self._merged("estimates"))
        # Those that we could refit come first.
        return rows.sort_values("ours", key=pd.isna, kind="stable", ignore_index=True)

    @property
    def exhibits(self) -> pd.DataFrame:
        """The figures and tables, with their files."""
        return _frame(Exhibit, self._merged("exhibits"))

    @property
    def findings(self) -> pd.DataFrame:
        """Each notebook's main findings."""
        found = [each for record in self.records.values() for each in record.findings]
        return _frame(Finding, found)

    @property
    def inputs(self) -> pd.DataFrame:
        """The inputs, with origins and ranges. One that notebooks ran at two values has two rows."""
        rows = {}
        # Records of the newer format come last, so that their rows, which have ranges, win.
        for record in sorted(self.records.values(), key=lambda record: record.format):
            for input_id, row in record.inputs.items():
                rows[input_id, row.value] = row
        return _frame(InputRow, rows.values())

    @property
    def outdated(self) -> list[str]:
        """The notebooks whose results are of format 1, which knew nothing of plausible ranges."""
        return [name for name, record in self.records.items() if record.format == 1]

    def table(self, exhibit: str) -> pd.DataFrame:
        """One of the run's tables, read from its CSV file.

        Parameters
        ----------
        exhibit : its id in `exhibits`, such as "koonce_shuter1979.table2".
        """
        return pd.read_csv(self._file(exhibit, ".csv"))

    def figure(self, exhibit: str) -> Any:
        """One of the run's figures, as an image that a notebook shows.

        Parameters
        ----------
        exhibit : its id in `exhibits`.
        """
        from IPython.display import Image  # slow to import

        return Image(self._file(exhibit, ".png").read_bytes())

    def settings(self, claim: str) -> pd.DataFrame:
        """The settings that a claim was judged over, with each one's value and outcome.

        Parameters
        ----------
        claim : its id in `claims`.
        """
        files = self.claims.set_index("id")["settings_file"]
        require_choice(claim, files.index, "claim")
        require(files[claim], f"{claim} was not judged over any range, so it has no settings.")
        return pd.read_csv(self.folder / files[claim])

    def input_id(self, name: str) -> str:
        """The full id of an input, as "study.topic.input".

        Parameters
        ----------
        name : the input. The study may be left out, or the study and the topic.
        """
        rows = self.inputs
        whole = rows[~rows["name"].str.contains(".", regex=False)]
        ids = whole["study"] + "." + whole["topic"] + "." + whole["name"]
        input_id, _ = find_input(name, list(ids.unique()))
        return input_id

    def resting_on(self, name: str) -> pd.DataFrame:
        """The claims, figures, tables and findings that rest on an input.

        Parameters
        ----------
        name : the input, as "hammond1974.cats.plant", "cats.plant" or "plant". A part of an input
            stands for all of it.

        Returns
        -------
        A row for each. The column `turns` says where a claim's outcome changes within the range.
        """
        rows = dependants(self.records.values()).get(self.input_id(name), [])
        return pd.DataFrame(rows, columns=Dependant._fields)

    def compare(self, other: "Results", study: str | None = None) -> pd.DataFrame:
        """What moved from this run to another, over the notebooks that both have.

        Parameters
        ----------
        other : the later run.
        study : keeps to the notebooks of this study, such as "powers1975".

        Returns
        -------
        A row for each parameter, input, version, verdict, value or table that differs, with the
        columns `kind`, `name`, `before` and `after`.
        """
        return changes(self, other, study)

    def verify(self) -> pd.DataFrame:
        """The files that are missing, changed or not in the manifest; no rows if all is well."""
        return faults(self)

    def _merged(self, field: str) -> Iterable[BaseModel]:
        """The rows of every record. Of two with one id, the later notebook's is kept."""
        rows = {}
        for record in self.records.values():
            rows.update(getattr(record, field))
        return rows.values()

    def _file(self, exhibit: str, suffix: str) -> Path:
        files = self.exhibits.set_index("id")["file"]
        files = files[files.str.endswith(suffix)]
        require_choice(exhibit, files.index, "table" if suffix == ".csv" else "figure")
        return self.folder / files[exhibit]

    def __repr__(self) -> str:
        return f"<Results of {', '.join(self.records) or 'no notebook'} in {self.folder}>"

    def _repr_html_(self) -> str:
        counts = self.counts.rename(columns={"by_allowance": "reproduced only by input rounding"})
        table = counts.reset_index().rename(columns=str.capitalize).to_html(index=False, border=0)
        lines = [f"Results of {', '.join(self.records) or 'no notebook'} in {self.folder}"]
        lines += [f"{name} failed at {why}" for name, why in self.manifest["failures"].items()]
        return paragraphs(*lines) + table


def _frame(kind: type[BaseModel], rows: Iterable[BaseModel]) -> pd.DataFrame:
    return pd.DataFrame([_cells(row) for row in rows], columns=list(kind.model_fields))


def _cells(row: BaseModel) -> dict[str, Any]:
    """A row's fields, with each list of input ids as one text."""
    return {
        name: " ".join(value) if isinstance(value, list | dict) else value for name, value in row
    }


def read_results(folder: str | Path = "build/report") -> Results:
    """Open the run that `oep reproduce` or `reproduce` left.

    Parameters
    ----------
    folder : the one that holds the run's `manifest.json`.

    Returns
    -------
    The run, with its ledger in `claims`, and its tables and figures through `table` and `figure`.

    Examples
    --------
    After `oep reproduce`::

        from oepcore.workflow import read_results

        run = read_results("build/report")
        run.claims.query("verdict == 'differs'")
    """
    folder = Path(folder).expanduser()
    manifest = _read_manifest(folder)
    records = {name: _read_record(folder, name) for name in sorted(manifest["notebooks"])}
    return Results(folder, manifest, records)


def _read_manifest(folder: Path) -> dict[str, Any]:
    path = folder / "manifest.json"
    require(path.is_file(), f"{folder}: no run here. Make one with `oep reproduce --out {folder}`.")
    foreign = f"{path}: not a manifest that oepcore wrote. Use another folder."
    try:
        manifest = json.loads(path.read_bytes())
        version = manifest["format_version"]
        require(version <= FORMAT, f"{path}: format {version} is too new. Upgrade oepcore.")
        require(all(_stays_inside(file) for file in _files_named(manifest)), foreign)
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError):
        raise InputError(foreign) from None
    return manifest


def _files_named(manifest: dict[str, Any]) -> list[str]:
    """The files that a later run may read, replace or delete on the manifest's word."""
    files = list(manifest["outputs"])
    files += [f"failed/{name}.ipynb" for name in manifest["failures"]]
    for name, entry in manifest["notebooks"].items():
        files += [f"records/{name}.json", *entry["files"]]
    return files


def _stays_inside(file: str) -> bool:
    path = PureWindowsPath(file)  # the widest reading: either slash, and drives such as "C:"
    return not path.anchor and ".." not in path.parts


def _read_record(folder: Path, name: str) -> Record:
    path = folder / "records" / f"{name}.json"
    try:
        record = Record.model_validate_json(path.read_bytes())
    except (OSError, ValidationError):
        raise InputError(f"{path}: missing or damaged. Run again into a new folder.") from None
    record.rename(name)
    return record
