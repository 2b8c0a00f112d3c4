"""What in a run rests on each input."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from oepcore._errors import InputError, require, suggest
from oepcore.workflow._records._record import Record


class Dependant(NamedTuple):
    """A claim, figure, table or finding that rests on an input."""

    kind: str
    id: str
    what: str
    notebook: str
    verdict: str = ""
    turns: str = ""  # where, within this input's range, the claim's outcome changes


def dependants(records: Iterable[Record]) -> dict[str, list[Dependant]]:
    """By the id of each input, what rests on it."""
    found = defaultdict(list)
    for record in records:
        name = record.notebook
        for claim in record.claims.values():
            for input_id in claim.rests_on:
                turns = claim.turns.get(input_id, "")
                found[input_id].append(
                    Dependant("claim", claim.id, claim.what, name, claim.verdict, turns)
                )
        for exhibit in record.exhibits.values():
            kind = "figure" if exhibit.file.endswith(".png") else "table"
            what = f"{exhibit.exhibit}. {exhibit.caption}"
            for input_id in exhibit.rests_on:
                found[input_id].append(Dependant(kind, exhibit.id, what, name))
        for number, finding in enumerate(record.findings, 1):
            for input_id in finding.rests_on:
                found[input_id].append(Dependant("finding", f"{name}.{number}", finding.text, name))
    return dict(found)


def find_input(name: str, ids: list[str]) -> tuple[str, str]:
    """The id of the input called `name`, and the path of any part of it that `name` adds.

    An id is `study.topic.input`. The study, or the study and the topic, may be left out.
    """
    for parts in (3, 2, 1):
        short = {each: _last_parts(each, parts) for each in ids}
        found = [each for each in ids if name == short[each] or name.startswith(f"{short[each]}.")]
        require(len(found) < 2, f"{name!r} fits several inputs: {', '.join(found)}. Name one.")
        if found:
            input_id = found[0]
            return input_id, name.removeprefix(short[input_id]).removeprefix(".")
    parts_given = len(name.split("."))
    hint = suggest(name, [_last_parts(each, parts_given) for each in ids])
    raise InputError(f"Unknown input {name!r}. {hint}")


def _last_parts(input_id: str, count: int) -> str:
    study_topic_input = input_id.split(".", 2)
    return ".".join(study_topic_input[-count:])
