"""The index that the search page reads."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from urllib.parse import quote

from oepcore._text import number
from oepcore.workflow._records import Record
from oepcore.workflow._site._chapter import Chapter
from oepcore.workflow._site._docstring import parts_of
from oepcore.workflow._site._reference import reference


@dataclass(frozen=True)
class _Entry:
    part: str  # of the site
    title: str
    link: str
    text: str
    place: str = ""  # shown under the title
    also: str = ""  # words that find it, but are not shown
    picture: str = ""
    verdict: str = ""


def search_index(
    records: Mapping[str, Record], chapters: Mapping[str, Chapter], glossary: Chapter | None
) -> str:
    """A script that defines the entries. A page opened from disk may load a script, but no JSON."""
    entries = list(_terms(glossary)) if glossary else []
    for name, record in records.items():
        page = f"../pages/{quote(name)}.html"
        if name in chapters:
            entries += _sections(chapters[name], record, page)
        entries += _exhibits(record, page)
        entries += _claims(record)
    entries += _help_pages()
    return f"const entries = {json.dumps([vars(entry) for entry in entries])};\n"


def subject_of(record: Record, study: str) -> str:
    """Words that fit every row of a notebook and study, though the row itself may not use them."""
    citation = record.studies.get(study, {}).get("citation", "")
    after_the_year = re.search(r"\d{4}\. (.*?)(\. |$)", citation)
    paper_title = after_the_year[1] if after_the_year else ""
    words = [record.title, record.notebook, _study_name(record, study), paper_title]
    return " ".join(words).replace("_", " ")


def _study_name(record: Record, study: str) -> str:
    return record.studies.get(study, {}).get("name", study)


def _terms(glossary: Chapter) -> Iterator[_Entry]:
    for term in glossary.sections[1:]:
        yield _Entry("Glossary", term.title, f"glossary.html#{quote(term.anchor)}", term.text)


def _sections(chapter: Chapter, record: Record, page: str) -> Iterator[_Entry]:
    for section in chapter.sections:
        yield _Entry(
            part="Lessons",
            title=section.title,
            link=f"{page}#{quote(section.anchor)}",
            text=section.text,
            place=record.title if section.level > 1 else "",
        )


def _exhibits(record: Record, page: str) -> Iterator[_Entry]:
    for exhibit in record.exhibits.values():
        study = _study_name(record, exhibit.study)
        yield _Entry(
            part="Gallery",
            title=exhibit.exhibit,
            link=f"{page}#{exhibit.file}",
            text=exhibit.caption,
            place=record.title if exhibit.kind == "extra" else f"{study} · {record.title}",
            also=f"{subject_of(record, exhibit.study)} {exhibit.id} {exhibit.kind}",
            picture=f"../{exhibit.file}" if exhibit.file.endswith(".png") else "",
        )


def _claims(record: Record) -> Iterator[_Entry]:
    for claim in record.claims.values():
        recomputed = number(claim.recomputed)
        ours = f"Ours: {recomputed}. " if recomputed else ""
        yield _Entry(
            part="Ledger",
            title=claim.what,
            link=f"ledger.html#{quote(claim.id)}",
            text=f"Printed: {claim.published}. {ours}{claim.note}",
            place=f"{_study_name(record, claim.study)}, {claim.source}",
            also=f"{subject_of(record, claim.study)} {claim.id} {claim.verdict}",
            verdict=claim.verdict,
        )


@cache
def _help_pages() -> list[_Entry]:
    return [
        _Entry(
            part="Reference",
            title=definition.name,
            link=f"{module.file}#{definition.name}",
            text=_without_examples(definition.docstring),
            place=module.name,
            also=re.sub(r"(?<=[a-z])(?=[A-Z])", " ", definition.name),  # GridPolicy, as two words
        )
        for module in reference()
        for definition in module.definitions
    ]


def _without_examples(docstring: str) -> str:
    blocks = [block for part in parts_of(docstring) for block in part.blocks]
    text = " ".join(block.text for block in blocks if block.kind != "example")
    return " ".join(text.replace("`", "").replace(" : ", ": ").split())
