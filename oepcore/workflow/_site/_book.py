"""Binding a run's chapters, its ledger and its gallery into one site."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from markupsafe import Markup

from oepcore.audit import count_verdicts
from oepcore.workflow._records import Record, Results, dependants
from oepcore.workflow._site._chapter import Chapter, from_markdown, from_notebook
from oepcore.workflow._site._download import download_address
from oepcore.workflow._site._links import Links, Page, without_local_links
from oepcore.workflow._site._markdown import markdown
from oepcore.workflow._site._reference import reference
from oepcore.workflow._site._search import search_index, subject_of
from oepcore.workflow._site._templates import TEMPLATES

BACK_MATTER = {"glossary.md": "Glossary", "reading.md": "Reading list"}  # beside the notebooks
_FRONT_PAGE = Page("index.html", "Fisheries decision analysis of the 1970s, rerun")
_LISTS = ("ledger", "estimates", "inputs", "gallery", "search")


def report(executed: bytes, record: Record) -> str:
    """One notebook's text and results, as the only page of its folder."""
    chapter = from_notebook(executed, alone=True)
    body = Markup(without_local_links(chapter.body))
    return TEMPLATES.get_template("report.html").render(title=record.title, body=body)


def book(
    results: Results, notebooks: Mapping[str, bytes], back_matter: Mapping[str, bytes]
) -> dict[str, str]:
    """Every page of the site, and each file that goes with them, by its path.

    Parameters
    ----------
    results : the run.
    notebooks : the executed notebooks, by name. One that is left out gets no new page.
    back_matter : the Markdown files named in `BACK_MATTER`.
    """
    records = results.records
    chapters = {name: from_notebook(executed) for name, executed in notebooks.items()}
    texts = {file: from_markdown(source) for file, source in back_matter.items()}
    glossary = texts.get("glossary.md")

    lessons = {name: _lesson_page(record) for name, record in records.items()}
    extras = {file: _back_page(file) for file in texts}
    links = Links(
        pages={f"{name}.ipynb": page for name, page in lessons.items()} | extras,
        meanings={term.anchor: term.text for term in glossary.sections} if glossary else {},
    )
    contents = {"lessons": lessons, "extras": list(extras.values()), "modules": reference()}
    site = {}

    def bind(page: Page, template: str, **values: Any) -> None:
        markup = TEMPLATES.get_template(template).render(
            contents, page=page, root=page.root, title=page.title, **values
        )
        site[page.path] = links.mended(markup, page)

    tables = _tables(results, chapters)
    prose = [chapter.body for chapter in [*chapters.values(), *texts.values()]]
    prose += [markdown(finding.text) for record in records.values() for finding in record.findings]
    bind(_FRONT_PAGE, "index.html", not_run=links.not_run(prose), **tables)
    for name in _LISTS:
        bind(Page(f"site/{name}.html", name.capitalize()), f"{name}.html", **tables)

    for file, page in extras.items():
        bind(page, "text.html", chapter=texts[file])
        # The executed notebooks link to it too, and look for it beside them.
        site[f"notebooks/{file}"] = back_matter[file].decode(errors="replace")

    in_order = list(lessons.values())
    for place, (name, page) in enumerate(lessons.items()):
        if name in chapters:
            bind(
                page,
                "lesson.html",
                chapter=chapters[name],
                record=records[name],
                download=download_address(notebooks[name]),
                before=in_order[place - 1] if place > 0 else None,
                after=in_order[place + 1] if place + 1 < len(in_order) else None,
            )

    bind(Page("site/reference.html", "Python reference"), "reference.html", in_reference=True)
    for module in reference():
        page = Page(f"site/{module.file}", module.name)
        bind(page, "reference.html", in_reference=True, module=module)

    site["site/search-index.js"] = search_index(records, chapters, glossary)
    return site


def _lesson_page(record: Record) -> Page:
    numbered = re.match(r"0*([1-9]\d*)_", record.notebook)
    return Page(f"pages/{record.notebook}.html", record.title, numbered[1] if numbered else "")


def _back_page(file: str) -> Page:
    return Page(f"site/{file.removesuffix('.md')}.html", BACK_MATTER[file])


def _tables(results: Results, chapters: Mapping[str, Chapter]) -> dict[str, Any]:
    """What the front page and the lists are made from."""
    records = results.records
    claims = results.claims
    exhibits = sorted(results.exhibits.to_dict("records"), key=_print_order)
    studies: dict[str, dict[str, str]] = {}
    previews: dict[str, Markup] = {}
    for chapter in chapters.values():
        previews |= chapter.previews
    readers = defaultdict(list)  # the notebooks that read each parameter file
    for name, record in records.items():
        studies |= record.studies
        for file in {(row.study, row.topic) for row in record.inputs.values()}:
            readers[file].append(name)
    return {
        "records": records,
        "chapters": chapters,
        "failures": results.manifest["failures"],
        "outdated": results.outdated,
        "studies": studies,
        "subject": lambda notebook, study: subject_of(records[notebook], study),
        "counts": results.counts.to_dict("index"),
        "study_counts": {
            study: count_verdicts(rows).to_dict("index") for study, rows in claims.groupby("study")
        },
        "claims": claims.to_dict("records"),
        "notebook_of": dict(zip(claims["id"], claims["notebook"], strict=True)),
        "estimates": results.estimates.to_dict("records"),
        "exhibits": {exhibit["id"]: exhibit for exhibit in exhibits},
        "previews": previews,
        "inputs": results.inputs.to_dict("records"),
        "readers": readers,
        "dependants": dependants(records.values()),
    }


def _print_order(exhibit: dict[str, Any]) -> tuple[Any, ...]:
    """By study, with our own additions last, and Table 2 before Table 10."""
    padded = re.sub(r"\d+", lambda digits: digits[0].zfill(4), exhibit["exhibit"])
    return exhibit["study"], exhibit["kind"] == "extra", padded
