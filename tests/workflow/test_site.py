"""The site, bound from small executed notebooks made here."""

import base64
import os
import re
import shutil
import subprocess
import warnings
from xml.etree import ElementTree

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from oepcore.inputs import TableOptions
from oepcore.models.stream import Corrections
from oepcore.workflow import _site
from oepcore.workflow._records._record import Claim, Exhibit, Finding, InputRow, Record
from oepcore.workflow._records._results import Results
from oepcore.workflow._site._chapter import from_notebook
from oepcore.workflow._site._markdown import markdown, plain
from oepcore.workflow._site._reference import reference

GLOSSARY = b"# Glossary\n\n## brood year\n\nThe year of the parents' <spawning>.\n"
TABLE = "<table><tr><th>Year</th></tr>" + "<tr><td>1947</td></tr>" * 30 + "</table>"


def shown(data, file="", **role):
    return new_output("display_data", data, metadata={"oepcore": {"file": file, **role}})


def executed(title):
    picture = {"image/png": base64.b64encode(b"png").decode(), "text/plain": "A curve"}
    outputs = [
        shown(picture, "figures/toy_curve.png"),
        shown({"text/html": '<p class="caption">Its caption</p>'}),
        shown({"text/html": TABLE}, "tables/toy_years.csv"),
        shown({"text/markdown": "*Self-check: `x` is right.*"}),  # as an earlier release wrote it
        shown({"text/markdown": "Well done."}, role="self-check"),
    ]
    folded = {"jupyter": {"source_hidden": True}}
    cells = [
        new_markdown_cell(
            f"# {title}\n\nA [brood](glossary.md#brood-year), [two](02_b.ipynb#By-hand) and "
            "[nine](09_absent.ipynb).\n\n## By hand\n\nWe optimise the escapements.\n\n"
            "See [this](https://example.org/notes.md)."
        ),
        new_code_cell("taught = 1", execution_count=1),
        new_code_cell("drawn = 2", execution_count=2, metadata=folded, outputs=outputs),
        new_code_cell("seed = 7", execution_count=3, metadata={"tags": ["injected-parameters"]}),
    ]
    return nbformat.writes(new_notebook(cells=cells)).encode()


def record(name, title):
    place = {"study": name, "notebook": name, "cell": 2}
    blank = dict.fromkeys(["recomputed", "tolerance", "low", "high"])
    texts = dict.fromkeys(["source", "note", "rule", "exhibit"], "")
    claims = [
        Claim(
            id=f"{name}.{what}",
            what=what,
            published="1",
            verdict="differs",
            basis="model",
            **place | blank | texts,
        )
        for what in ("slope", "</script><b>level")
    ]
    table = Exhibit(
        id=f"{name}.years",
        exhibit="Years",
        kind="extra",
        file="tables/toy_years.csv",
        caption="",
        **place,
    )
    value = '{"brown_trout": [8, 14.5], "<i>": {"wild": true}}'
    row = InputRow(
        study=name, topic="t", name="sizes", value=value, unit="", origin="printed", source=""
    )
    return Record(
        notebook=name,
        title=title,
        studies={name: {"name": "Toy 1975", "citation": "Toy, A. 1975. A study."}},
        claims={claim.id: claim for claim in claims},
        exhibits={table.id: table},
        inputs={f"{name}.t.sizes": row},
        findings=[Finding(text="See [two](02_b.ipynb) and [ten](10_absent.ipynb).")],
    )


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    titles = {"01_a": "Walleye", "02_b": "Trout", "03_c": "Salmon"}
    records = {name: record(name, title) for name, title in titles.items()}
    results = Results(tmp_path_factory.mktemp("site"), {"failures": {}}, records)
    notebooks = {name: executed(title) for name, title in titles.items()}
    return _site.book(results, notebooks, {"glossary.md": GLOSSARY})


def test_each_page_leads_to_its_neighbours(site):
    def neighbours(name):
        return re.findall(r'rel="(prev|next)" href="../pages/(\w+)', site[f"pages/{name}.html"])

    assert neighbours("01_a") == [("next", "02_b")]
    assert neighbours("02_b") == [("prev", "01_a"), ("next", "03_c")]
    assert neighbours("03_c") == [("prev", "02_b")]


def test_links_between_notebooks_become_links_between_pages(site):
    page = site["pages/01_a.html"]
    assert 'href="../pages/02_b.html#By-hand"' in page
    assert 'id="By-hand"' in site["pages/02_b.html"]
    assert re.search(r'glossary.html#brood-year"[^>]*title="[^"]*&lt;spawning&gt;', page)
    assert 'id="brood-year"' in site["site/glossary.html"]


def test_a_link_to_a_lesson_that_was_not_run_leads_to_the_command_that_runs_it(site):
    front = site["index.html"]
    assert re.search(r'href="../index.html#not-run"[^>]*>nine<', site["pages/01_a.html"])
    assert re.search(r'href="index.html#not-run"[^>]*>ten<', front)
    assert '<a href="pages/02_b.html">two</a>' in front
    notice = re.search(r'<div id="not-run">.*?</div>', front, re.DOTALL)[0]
    assert re.findall(r"oep reproduce (\w+)", notice) == ["09_absent", "10_absent"]


def test_a_downloaded_notebook_stands_alone(site):
    link = re.search(r'base64,([^"]*)" download="01_a.ipynb"', site["pages/01_a.html"])
    notebook = nbformat.reads(base64.b64decode(link[1]).decode(), as_version=4)
    nbformat.validate(notebook)
    text, *code = notebook.cells
    assert "A brood, two and nine." in text.source
    assert "[this](https://example.org/notes.md)" in text.source
    assert [(cell.source, cell.outputs) for cell in code] == [("taught = 1", []), ("drawn = 2", [])]
    assert code[1].metadata.jupyter.source_hidden


def test_the_executed_notebooks_have_their_glossary_beside_them(site):
    assert site["notebooks/glossary.md"].encode() == GLOSSARY


def test_teaching_code_is_open_and_the_rest_is_folded(site):
    page = site["pages/01_a.html"]
    assert re.findall(r'class="(code[^"]*)" id="cell-(\d)', page) == [
        ("code", "1"),
        ("code folded", "2"),
        ("code folded", "3"),
    ]
    assert re.search(r"<figcaption>.*Its caption.*</figcaption>", page, re.DOTALL)
    assert "Self-check" not in page and "Well done" not in page


def test_a_report_has_no_code_and_carries_its_pictures():
    page = _site.report(executed("Advice"), record("advice", "Advice"))
    assert "taught" not in page and "<nav" not in page
    assert "and nine." in page and "reference" not in page.lower()
    assert 'src="data:image/png;base64,cG5n"' in page


def test_the_gallery_previews_a_table_and_inputs_are_in_words(site):
    preview = re.search(r'<div class="preview">(.*?)</div>', site["site/gallery.html"])[1]
    assert "<th>Year</th>" in preview and 3 < preview.count("1947") < 10
    value = re.search(r'class="value">(.*?)</td>', site["site/inputs.html"])[1]
    words = re.sub(r"<[^>]*>", " ", value).split()
    assert words == ["brown", "trout:", "8,", "14.5", "&lt;i&gt;:", "wild:", "yes"]


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
@pytest.mark.parametrize(
    ("address", "expected"),
    [
        ("search.html?q=walleye", "Found 2 in the lessons, 1 in the gallery, 2 in the ledger"),
        ("search.html?q=Optimize+escapement", "Found 3 in the lessons"),
        ("search.html?q=self_check", 'href="oepcore.workflow.html#Lesson.self_check"'),
        ("ledger.html?q=walleye", "<output>2 of 6</output>"),
    ],
)
def test_searching_in_a_browser(site, tmp_path, address, expected):
    (tmp_path / "site").mkdir()
    for name, text in site.items():
        if name.startswith("site/"):
            (tmp_path / name).write_text(text, encoding="utf-8")
    options = ["--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking"]
    options += ["--disable-component-update", "--disable-sync", "--disable-quic"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--no-sandbox")  # Chromium refuses to start as root without it
    page = f"{(tmp_path / 'site').as_uri()}/{address}"
    command = ["chromium", *options, f"--user-data-dir={tmp_path / 'profile'}", "--dump-dom", page]
    drawn = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout
    assert expected in drawn and "<b>level" not in drawn


def test_printing_that_came_in_pieces_is_one_box_and_a_sketch_can_be_the_cover():
    pieces = [new_output("stream", name="stdout", text=text) for text in ("one\n", "two\n")]
    sketch = shown({"image/png": "c2tldGNo"})
    cells = [
        new_code_cell("", execution_count=1, outputs=pieces),
        new_code_cell("", execution_count=2, outputs=[sketch], metadata={"tags": ["cover"]}),
    ]
    chapter = from_notebook(nbformat.writes(new_notebook(cells=cells)).encode())
    assert re.findall(r'<pre class="output">(.*?)</pre>', chapter.body, re.DOTALL) == ["one\ntwo"]
    assert chapter.cover == "data:image/png;base64,c2tldGNo"


@pytest.mark.parametrize("command", ["mbox", "hbox", "text", "textbf", "fbox", "operatorname"])
@pytest.mark.parametrize("text", ["<b>x</b>", "&lt;b&gt;x", "&#x3C;b&#x3E;x"])
def test_text_inside_mathematics_stays_text(command, text):
    page = markdown(rf"$\text{{a}} \{command}{{{text}}}$")
    assert "<b>" not in page and "</b>" not in page and "x" in plain(page)


def test_mathematics_keeps_its_symbols_and_sets_no_link_or_style():
    page = ElementTree.fromstring(markdown(r"$\alpha < \href{a.html}{b} \style{top:0}{c}$"))
    formula = page.find(".//{*}math")
    assert "".join(formula.itertext()) == "α<bc"
    assert {name for element in formula.iter() for name in element.attrib} == {"display"}


@pytest.mark.parametrize("path", ["/home/ana/venv/oepcore/_x.py", r"C:\Users\Ana B\venv\_x.py"])
def test_a_warning_keeps_its_message_and_loses_its_place(path):
    printed = warnings.formatwarning("The grid is small.", UserWarning, path, 12, "solve(it)")
    outputs = [new_output("stream", name="stderr", text=printed + "Done.\n")]
    notebook = new_notebook(cells=[new_code_cell("", execution_count=1, outputs=outputs)])
    page = _site.report(nbformat.writes(notebook).encode(), record("advice", "Advice"))
    assert '<pre class="output">Warning: The grid is small.\nDone.</pre>' in page


FACE = """\'Pond fisheries.\'
from toy.pond._fish import LIMIT, Pond, catch, hidden
raise RuntimeError("The reference must not run this.")
__all__ = ["LIMIT", "Pond", "catch"]
"""
FISH = '''
LIMIT = 5  # fish a day

def hidden(): ...

def catch(run: float, rate: float = 0.5, *, limit: int = LIMIT) -> float:
    """The catch a*b*c from a `Pond`, if <b> & $1 or $x.

    Parameters
    ----------
    run, rate : fish, and the share
        that is taken.

    Examples
    --------
    >>> catch(4)
    2.0
    """

@dataclass
class _Water:
    """Any water.

    Attributes
    ----------
    depth : in metres.
    """

    depth: float

    @property
    def volume(self) -> float:
        """Cubic metres."""

@dataclass
class Pond(_Water):
    """A pond."""

    fish: list = field(default_factory=list)

    def stock(self, count): ...
    def _drain(self): ...
'''


def test_the_reference_is_read_from_the_source(tmp_path):
    (tmp_path / "toy/pond").mkdir(parents=True)
    (tmp_path / "toy/pond/__init__.py").write_text(FACE, encoding="utf-8")
    (tmp_path / "toy/pond/_fish.py").write_text(FISH, encoding="utf-8")
    (page,) = reference(tmp_path / "toy")
    assert re.findall(r' id="(.*?)"', page.body) == [
        "catch",
        "Pond",
        "Pond.stock",
        "Pond.volume",
        "LIMIT",
    ]
    assert '<a href="#Pond"><code>Pond</code></a>, if &lt;b&gt; &amp; $1 or $x.' in page.body
    text = plain(page.body)
    assert "catch(run, rate=0.5, *, limit=5) → float The catch a*b*c" in text
    assert "run, rate floatfish, and the share that is taken." in text
    assert ">>> catch(4) 2.0" in text and "LIMIT = 5 # fish a day" in text
    assert "Inherited depth floatin metres." in text
    assert "Pond(depth, fish=list())" in text and "Pond.stock(count)" in text


@pytest.mark.parametrize("cls", [TableOptions, Corrections])
def test_the_reference_gives_the_default_of_a_field_that_a_helper_makes(cls):
    definitions = {each.name: each for page in reference() for each in page.definitions}
    arguments = definitions[cls.__name__].arguments
    shown = {each.name: each.default for each in arguments if each.name != "*"}
    assert shown == {name: repr(value) for name, value in vars(cls()).items()}


def test_every_page_leads_to_the_reference(site):
    assert 'href="../site/reference.html"' in site["pages/01_a.html"]
    assert '<a href="oepcore.workflow.html">' in site["site/reference.html"]
    assert 'id="Lesson.check"' in site["site/oepcore.workflow.html"]
