"""Reading the folder that a run leaves."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
from pydantic import BaseModel, ValidationError

from oepcore._errors import InputError, require
from oepcore.workflow._record import Claim, Exhibit, InputRow, Record

FORMAT = 2


@dataclass(frozen=True)
class Results:
    """A run's manifest and the record of each notebook that has finished in it."""

    folder: Path
    manifest: dict[str, Any]
    records: dict[str, Record]

    @property
    def claims(self) -> pd.DataFrame:
        return _frame(Claim, (record.claims for record in self.records.values()))

    @property
    def exhibits(self) -> pd.DataFrame:
        return _frame(Exhibit, (record.exhibits for record in self.records.values()))

    @property
    def inputs(self) -> pd.DataFrame:
        return _frame(InputRow, (record.inputs for record in self.records.values()))


def _frame(row: type[BaseModel], groups: Iterable[Mapping[str, BaseModel]]) -> pd.DataFrame:
    merged = {key: _cells(each) for group in groups for key, each in group.items()}
    return pd.DataFrame(list(merged.values()), columns=list(row.model_fields))


def _cells(row: BaseModel) -> dict[str, Any]:
    """A row's fields, with each list of input ids as one text."""
    return {
        name: " ".join(value) if isinstance(value, list | dict) else value for name, value in row
    }


def read_results(folder: str | Path = "build/report") -> Results:
    """Open the run that `oep reproduce` or `reproduce` left in `folder`."""
    folder = Path(folder)
    manifest = _read_manifest(folder)
    records = {name: _read_record(folder, name) for name in sorted(manifest["notebooks"])}
    return Results(folder, manifest, records)


def _read_manifest(folder: Path) -> dict[str, Any]:
    path = folder / "manifest.json"
    require(path.is_file(), f"{folder}: no run here. Make one with `oep reproduce --out {folder}`.")
    try:
        manifest = json.loads(path.read_bytes())
        version = manifest["format_version"]
        require(version <= FORMAT, f"{path}: format {version} is too new. Upgrade oepcore.")
        names = [*manifest["outputs"], *manifest["notebooks"], *manifest["failures"]]
        names += [name for entry in manifest["notebooks"].values() for name in entry["files"]]
        if any(Path(name).is_absolute() or ".." in Path(name).parts for name in names):
            raise KeyError("a path leaves the folder")
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError):
        raise InputError(
            f"{path}: not a manifest that oepcore wrote. Use another folder."
        ) from None
    return manifest


def _read_record(folder: Path, name: str) -> Record:
    path = folder / "records" / f"{name}.json"
    try:
        return Record.model_validate_json(path.read_bytes())
    except (OSError, ValidationError):
        raise InputError(f"{path}: missing or damaged. Run again into a new folder.") from None
