"""The static site of a run. Every page opens from disk, with no network."""

import re
from typing import Any

import pandas as pd
from jinja2 import Environment, PackageLoader
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from oepcore._text import number
from oepcore.audit import VERDICTS
from oepcore.workflow._markdown import markdown
from oepcore.workflow._record import Record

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
_TEMPLATES.globals |= {"verdicts": VERDICTS, "code_style": _FORMATTER.get_style_defs(".highlight")}


def notebook_page(executed: Any, record: Record, alone: bool = False) -> str:
    """A notebook as a page of the site or, `alone`, as a report at the top of its folder."""
    template = _TEMPLATES.get_template("notebook.html")
    return template.render(
        root="" if alone else "../", title=record.title, cells=executed.cells, alone=alone
    )


def summary_pages(
    records: dict[str, Record],
    failures: dict[str, str],
    claims: pd.DataFrame,
    exhibits: pd.DataFrame,
    parameters: pd.DataFrame,
) -> dict[str, str]:
    """The front page, the ledger, the gallery and the inputs, by their paths in the run."""
    by_id = exhibits.set_index("id", drop=False).to_dict("index")
    shared = {
        "records": records,
        "failures": failures,
        "studies": {key: about for r in records.values() for key, about in r.studies.items()},
        "counts": claims.groupby(["study", "verdict"]).size().to_dict(),
        "claims": claims.to_dict("records"),
        "exhibits": dict(sorted(by_id.items(), key=lambda item: _print_order(item[1]))),
        "inputs": parameters.to_dict("records"),
    }
    pages = {
        "index.html": ("", "Fisheries decision analysis of the 1970s, rerun"),
        "site/ledger.html": ("../", "Ledger"),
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
