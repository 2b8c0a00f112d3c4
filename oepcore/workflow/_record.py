"""What one notebook's run contributes to the results. Stored as `records/<notebook>.json`."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

STAGE_VARIABLE = "OEPCORE_STAGE"  # names the folder in which a running notebook leaves its files
Kind = Literal["regenerated", "substitute", "diagram", "extra"]


class _Row(BaseModel):
    model_config = ConfigDict(extra="forbid", ser_json_inf_nan="constants")


class Claim(_Row):
    id: str
    study: str
    source: str
    what: str
    published: str
    recomputed: float | None
    verdict: str
    note: str
    rule: str
    tolerance: float | None
    low: float | None
    high: float | None
    exhibit: str
    notebook: str
    cell: int


class Exhibit(_Row):
    id: str
    study: str
    exhibit: str
    kind: Kind
    file: str
    caption: str
    notebook: str
    cell: int


class InputRow(_Row):
    study: str
    topic: str
    name: str
    value: str
    unit: str
    origin: str
    source: str


class Record(_Row):
    format: Literal[1] = 1
    notebook: str
    title: str = ""
    parameters: dict[str, Any] = {}
    studies: dict[str, dict[str, str]] = {}
    claims: dict[str, Claim] = {}
    exhibits: dict[str, Exhibit] = {}
    inputs: dict[str, InputRow] = {}
    findings: list[str] = []
    input_hashes: dict[str, str] = {}
    versions: dict[str, str] = {}
    seconds: float = 0.0
