"""The static site of a run. Every page opens from disk, with no network."""

import re
from typing import Any

from jinja2 import Environment, PackageLoader
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from oepcore._text import number
from oepcore.audit import BASES, VERDICTS, count_verdicts
from oepcore.workflow._markdown import markdown
from oepcore.workflow._record import Record
from oepcore.workflow._reliance import dependants
from oepcore.workflow._results import Results

_FORMATTER = HtmlFormatter(style="friendly", nobackground=True)


def _lesson_markdown(text: str) -> Markup:
    # Notebooks link to one another; on the site the same links lead to their pages.
    return markdown(re.sub(r"\]\((\w+)\.ipynb\)", r"](\1.html)", text))


_TEMPLATES = Environment(
    loader=PackageLoader("oepcore.workflow"), autoescape=True, trim_blocks=True, lstrip_blocks=True
)
_TEMPLATES.filters |= {
    "markdown": _lesson_markdown,
    "number": number,
    "python": lambda source: Markup(highlight(source, PythonLexer(), _FORMATTER)),
    "plain": lambda text: re.sub(r"\x1b\[[0-9;]*[A-Za-z]", "", text),
}
_TEMPLATES.globals |= {
    "verdicts": VERDICTS,
    "bases": BASES,
    "code_style": _FORMATTER.get_style_defs(".highlight"),
}


def notebook_page(executed: Any, record: Record, alone: bool = False) -> str:
    """A notebook as a page of the site or, `alone`, as a report at the top of its folder."""
    template = _TEMPLATES.get_template("notebook.html")
    return template.render(
        root="" if alone else "../", title=record.title, cells=executed.cells, alone=alone
    )


def summary_pages(results: Results) -> dict[str, str]:
    """The front page, the ledger, the estimates, the gallery and the inputs, by their paths."""
    records, claims = results.records, results.claims
    by_id = results.exhibits.set_index("id", drop=False).to_dict("index")
    shared = {
        "records": records,
        "failures": results.manifest["failures"],
        "outdated": results.outdated,
        "studies": {key: about for r in records.values() for key, about in r.studies.items()},
        "counts": results.counts.to_dict("index"),
        "study_counts": {
            study: count_verdicts(rows).to_dict("index") for study, rows in claims.groupby("study")
        },
        "claims": claims.to_dict("records"),
        "estimates": results.estimates.to_dict("records"),
        "exhibits": dict(sorted(by_id.items(), key=lambda item: _print_order(item[1]))),
        "inputs": results.inputs.to_dict("records"),
        "dependants": dependants(records.values()),
    }
    pages = {
        "index.html": ("", "Fisheries decision analysis of the 1970s, rerun"),
        "site/ledger.html": ("../", "Ledger"),
        "site/estimates.html": ("../", "Estimates"),
        "site/gallery.html": ("../", "Gallery"),
        "site/inputs.html": ("../", "Inputs"),
    }
    return {
        path: _TEMPLATES.get_template(path.removeprefix("site/")).render(
            shared, root=root, title=title
        )
        for path, (root, title) in pages.items()
    }


def _print_order(exhibit: dict[str, Any]) -> tuple[Any, ...]:
    padded = re.sub(r"\d+", lambda digits: digits[0].zfill(4), exhibit["exhibit"])
    return exhibit["study"], exhibit["kind"] == "extra", padded
