"""Parameter files, in which every input says where it came from."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Literal, Self

import pandas as pd
from pydantic import BaseModel, ConfigDict, Field, model_validator

from oepcore._errors import InputError, suggest
from oepcore.inputs._stream import read_ecosystem
from oepcore.inputs._tables import read_table
from oepcore.inputs._workspace import find_workspace
from oepcore.inputs._yaml import read_model

Origin = Literal["printed", "derived", "assumed", "calibrated"]


class _Input(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)

    value: Any = None
    file: str | None = None
    unit: str = ""
    origin: Origin
    source: str = Field(min_length=1)

    @model_validator(mode="after")
    def _has_one_content(self) -> Self:
        if (self.value is None) == (self.file is None):
            raise ValueError("give either `value` or `file`.")
        return self


class _InputFile(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    format: Literal[1]
    inputs: dict[str, _Input]


class Inputs(Mapping[str, Any]):
    """The inputs of one parameter file, by name. A `file` entry gives a DataFrame or an ecosystem."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._entries = read_model(path, _InputFile).inputs
        self._values = {name: _content(entry, path.parent) for name, entry in self._entries.items()}

    def __getitem__(self, name: str) -> Any:
        if name not in self._values:
            raise _MissingInput(f"{self.path}: no input {name!r}. {suggest(name, self._values)}")
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    @property
    def files(self) -> list[Path]:
        """The parameter file and the tables that it names."""
        return [self.path, *(self.path.parent / e.file for e in self._entries.values() if e.file)]

    def to_df(self) -> pd.DataFrame:
        """One row an input: name, value (or file), unit, origin and source."""
        rows: list[tuple[Any, ...]] = []
        for name, entry in self._entries.items():
            rows.append(
                (name, entry.file or _spell(entry.value), entry.unit, entry.origin, entry.source)
            )
            if getattr(self._values[name], "origins", None):  # an ecosystem lists its own
                for path, value, *origin in self._values[name].inputs().to_numpy():
                    rows.append((f"{name}.{path}", _spell(value), "", *origin))
        return pd.DataFrame(rows, columns=["name", "value", "unit", "origin", "source"])


def _content(entry: _Input, folder: Path) -> Any:
    if entry.file is None:
        return entry.value
    path = folder / entry.file
    return read_ecosystem(path) if path.suffix in (".yaml", ".json") else read_table(path).to_df()


def _spell(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False).strip('"')


class _MissingInput(InputError, KeyError):
    """A KeyError too, so that `in` and `get` work."""

    __str__ = InputError.__str__


def load_inputs(study: str, topic: str) -> Inputs:
    """Read `params/<study>/<topic>.yaml` from the workspace in use."""
    return Inputs(find_workspace() / "params" / study / f"{topic}.yaml")
