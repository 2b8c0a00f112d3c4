"""The cells of an executed notebook, and what each one shows."""

import json
import re
from dataclasses import dataclass
from typing import Any, Literal

from markupsafe import Markup

_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
# Python prints "FILE:LINE: SomeWarning: the message", and then that line of code, indented.
_WARNING = re.compile(r"^\S.*?:\d+: \w*Warning: (?P<message>.*)(\n  \S.*)?", re.MULTILINE)


@dataclass
class Shown:
    kind: Literal["figure", "caption", "html", "markdown", "self-check", "text"]
    content: str  # a figure's is a PNG in base 64
    file: str = ""  # where the run saved it, if it did
    caption: str = ""  # this and the next two are a figure's
    alt: str = ""
    width: int | None = None

    @property
    def columns(self) -> int:
        """How many a table has."""
        first_row = self.content.partition("</tr>")[0]
        return len(re.findall(r"<t[dh]\b", first_row))


@dataclass(frozen=True)
class Cell:
    kind: str  # "code", "markdown" or "raw"
    source: str
    tags: list[str]
    is_folded: bool
    count: int | None  # of execution
    shown: list[Shown]


def cells_of(executed: bytes) -> list[Cell]:
    return [_cell(cell) for cell in json.loads(executed)["cells"]]


def _cell(cell: dict[str, Any]) -> Cell:
    tags = cell["metadata"].get("tags", [])
    is_hidden = cell["metadata"].get("jupyter", {}).get("source_hidden", False)
    return Cell(
        kind=cell["cell_type"],
        source="".join(cell["source"]),
        tags=tags,
        is_folded=is_hidden or "parameters" in tags or "injected-parameters" in tags,
        count=cell.get("execution_count"),
        shown=_for_a_reader(cell.get("outputs", [])),
    )


def _for_a_reader(outputs: list[dict[str, Any]]) -> list[Shown]:
    kept: list[Shown] = []
    for shown in map(_shown, _with_printing_joined(outputs)):
        if shown.kind == "self-check" or not shown.content:
            continue  # a self-check answers the student who runs it, and tells a reader nothing
        if shown.kind == "caption" and kept and kept[-1].kind == "figure":
            kept[-1].caption = Markup(shown.content)
        else:
            kept.append(shown)
    return kept


def _with_printing_joined(outputs: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """A slow cell's printing arrives in pieces, which belong in one box."""
    joined: list[dict[str, Any]] = []
    for output in outputs:
        if "text" not in output:
            joined.append(output)
            continue
        text = "".join(output["text"])
        if output.get("name") == "stderr":
            # A page is shared, so it should not show this computer's paths.
            text = _WARNING.sub(r"Warning: \g<message>", text)
        if joined and "text" in joined[-1]:
            joined[-1]["text"] += text
        else:
            joined.append({"text": text})
    return joined


def _shown(output: dict[str, Any]) -> Shown:
    """An output in the richest form that it has."""
    forms = {form: "".join(text) for form, text in output.get("data", {}).items()}
    metadata = output.get("metadata", {})
    file = metadata.get("oepcore", {}).get("file") or ""
    role = metadata.get("oepcore", {}).get("role") or _role_in_an_earlier_release(forms)
    words = output.get("text") or forms.get("text/plain", "")
    if "image/png" in forms:
        width = metadata.get("image/png", {}).get("width")
        return Shown("figure", forms["image/png"].strip(), file, alt=words, width=width)
    if forms.get("text/html"):
        return Shown("caption" if role == "caption" else "html", forms["text/html"], file)
    if "text/markdown" in forms:
        return Shown("self-check" if role == "self-check" else "markdown", forms["text/markdown"])
    return Shown("text", _COLOUR_CODE.sub("", words))


def _role_in_an_earlier_release(forms: dict[str, str]) -> str:
    """Its outputs name no role, and its notebooks are bound again when a run is added to."""
    markup = forms.get("text/html", "")
    if markup.startswith('<p class="caption') and markup.endswith("</p>"):
        return "caption"
    return "self-check" if forms.get("text/markdown", "").startswith("*Self-check:") else ""
