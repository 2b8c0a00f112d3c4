"""The shipped notebooks, in the quick profile."""

import hashlib
import json
import re
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
import pandas as pd
import papermill
import pytest
import yaml

from oepcore.workflow._notebooks import read_notebook

ROOT = Path(__file__).parents[1]


@pytest.fixture(scope="module")
def run(oep, tmp_path_factory):
    folder = tmp_path_factory.mktemp("run")
    oep("reproduce", "--profile", "quick", "--out", folder, cwd=ROOT)
    return folder


def test_verdicts_are_as_pinned(run):
    found, pinned = (
        pd.read_csv(path, index_col="id")["verdict"].to_dict()
        for path in (run / "claims.csv", ROOT / "tests/verdicts.csv")
    )
    assert found == pinned


def test_every_printed_value_is_checked(run):
    printed = {
        f"{path.parent.name}.{key}"
        for path in ROOT.glob("params/*/published.yaml")
        for key in yaml.safe_load(path.read_bytes())["claims"]
    }
    claims = pd.read_csv(run / "claims.csv")
    assert set(claims["id"]) == printed
    assert claims.loc[claims["verdict"].isin(["differs", "unverifiable"]), "note"].notna().all()
    assert set(claims["exhibit"].dropna()) <= set(pd.read_csv(run / "exhibits.csv")["id"])


def test_manifest_hashes_every_output(run):
    outputs = json.loads((run / "manifest.json").read_text())["outputs"]
    assert {
        name: hashlib.sha256((run / name).read_bytes()).hexdigest() for name in outputs
    } == outputs
    files = pd.read_csv(run / "exhibits.csv")["file"]
    assert set(files) | set(files.str.replace(".png", ".svg")) <= set(outputs)


def test_site_has_no_broken_or_outside_link(run):
    pages = {page.resolve(): page.read_text(encoding="utf-8") for page in run.rglob("*.html")}
    for page, text in pages.items():
        for link in set(re.findall(r'(?:href|src)="(?!data:)([^"]*)"', text)):
            parts = urlsplit(link)
            target = (page.parent / unquote(parts.path)).resolve()
            assert not parts.scheme and target.exists(), (page, link)
            assert not parts.fragment or f'id="{parts.fragment}"' in pages[target], (page, link)


def test_no_notebook_warns(run):
    for path in run.glob("notebooks/*.ipynb"):
        cells = nbformat.read(path, as_version=4).cells
        noise = [o.text for c in cells for o in c.get("outputs", []) if o.get("name") == "stderr"]
        assert not noise, path.name


def test_audit_filters(oep, run):
    rows = json.loads(
        oep("audit", run, "--study", "powers1975", "--verdict", "differs", "--json").stdout
    )
    assert "powers1975.table3.consumer2" in {row["id"] for row in rows}
    assert {(row["study"], row["verdict"]) for row in rows} == {("powers1975", "differs")}
    assert re.search(r"answer_spread .* assumed", oep("audit", run, "--parameters").stdout)


def test_one_seed_gives_one_result_whatever_was_printed(oep, run, tmp_path):
    """A second run, with every printed number changed, must compute exactly the same."""
    oep("init", tmp_path)
    for path in tmp_path.glob("params/*/published.yaml"):
        text = path.read_text(encoding="utf-8")
        path.write_text(re.sub(r'printed: "-?[\d.]+"', 'printed: "1.234"', text), encoding="utf-8")
    oep("reproduce", "--profile", "quick", "--out", "again", "--jobs", 3, cwd=tmp_path)
    again = tmp_path / "again"
    for path in [*run.glob("tables/*.csv"), run / "exhibits.csv", run / "parameters.csv"]:
        assert path.read_bytes() == (again / path.relative_to(run)).read_bytes(), path.name
    first, second = (pd.read_csv(folder / "claims.csv") for folder in (run, again))
    pd.testing.assert_series_equal(first["recomputed"], second["recomputed"], check_exact=True)
    assert not first["verdict"].equals(second["verdict"])


@pytest.mark.parametrize("path", sorted(ROOT.glob("notebooks/*.ipynb")), ids=lambda path: path.stem)
def test_notebooks_are_stored_clean(path):
    cells = nbformat.read(path, as_version=4).cells
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in cells)
    assert set(papermill.inspect_notebook(path)) == set(read_notebook(path).parameters) >= {"seed"}
