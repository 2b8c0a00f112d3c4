"""What is declared, pinned and shipped."""

import ast
import json
import runpy
import shutil
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import packages_distributions
from pathlib import Path

import openpyxl
import pytest
import yaml
from hatchling.builders.wheel import WheelBuilder
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

from oepcore import InputError
from oepcore.inputs import read_table

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]
SYSTEMS = {
    "Linux": {"sys_platform": "linux", "os_name": "posix", "platform_machine": "x86_64"},
    "Windows": {"sys_platform": "win32", "os_name": "nt", "platform_machine": "AMD64"},
    "Apple Mac": {"sys_platform": "darwin", "os_name": "posix", "platform_machine": "arm64"},
    "Intel Mac": {"sys_platform": "darwin", "os_name": "posix", "platform_machine": "x86_64"},
}


def read(name):
    return (ROOT / name).read_text(encoding="utf-8")


def applying(lines, system):
    requirements = [Requirement(line) for line in lines if not line.startswith("#")]
    return [each for each in requirements if not each.marker or each.marker.evaluate(system)]


@pytest.fixture(scope="module")
def shipped_code():
    """The syntax tree of each module of the core and each cell of the notebooks, with its file."""
    trees = [(path, ast.parse(path.read_bytes())) for path in ROOT.glob("oepcore/**/*.py")]
    for path in ROOT.glob("notebooks/*.ipynb"):
        for cell in json.loads(path.read_bytes())["cells"]:
            if cell["cell_type"] == "code":
                trees.append((path, ast.parse("".join(cell["source"]))))
    return trees


def imported_packages(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (each.name.partition(".")[0] for each in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module.partition(".")[0]


@pytest.mark.parametrize("system", SYSTEMS.values(), ids=SYSTEMS)
def test_every_dependency_has_one_pin_within_its_bounds(system):
    pins = {}
    for pin in applying(read("constraints.txt").splitlines(), system):
        (exact,) = pin.specifier
        assert exact.operator == "==" and pin.name not in pins, pin
        pins[pin.name] = exact.version
    for needed in applying(PROJECT["dependencies"] + EXTRAS["cluster"] + EXTRAS["dev"], system):
        assert pins[canonicalize_name(needed.name)] in needed.specifier, needed


def test_everything_imported_is_declared_with_a_lower_bound(shipped_code):
    declared = {
        canonicalize_name(each.name)
        for each in map(Requirement, PROJECT["dependencies"] + EXTRAS["cluster"])
        if any(limit.operator == ">=" for limit in each.specifier)
    }
    providers = packages_distributions()
    for path, tree in shipped_code:
        for package in set(imported_packages(tree)) - sys.stdlib_module_names - {"oepcore"}:
            assert declared & set(map(canonicalize_name, providers[package])), (path, package)


def test_the_pythons_that_we_accept_are_those_whose_wheels_are_checked():
    accepted = SpecifierSet(PROJECT["requires-python"]).filter(f"3.{minor}" for minor in range(30))
    assert list(accepted) == runpy.run_path(str(ROOT / ".ci/versions.py"))["PYTHONS"]


def test_every_way_to_install_uses_the_pins():
    conda = yaml.safe_load(read("environment.yml"))["dependencies"]
    assert conda[1:] == ["pip", {"pip": ["-c constraints.txt", "-e .[dev]"]}]
    container = json.loads(read(".devcontainer/devcontainer.json"))
    hosted_steps = yaml.safe_load(read(".github/workflows/ci.yml"))["jobs"]["test"]["steps"]
    hosted = " ".join(step.get("run", "") for step in hosted_steps)
    for commands in (container["updateContentCommand"], hosted, read(".binder/postBuild")):
        assert "-c constraints.txt -e" in commands


def test_a_stray_cell_in_a_sheets_far_corner_is_an_error_and_not_a_crash(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["spawners", "recruits"])
    book.active["XFD1048576"] = 1
    book.save(tmp_path / "stray.xlsx")
    with pytest.raises(InputError, match="stray.xlsx"):
        read_table(tmp_path / "stray.xlsx")


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_a_windows_clone_has_the_same_bytes(tmp_path):
    files = {
        ".gitattributes": (ROOT / ".gitattributes").read_bytes(),
        "params/study/broods.csv": b"year,spawners\n1950,3\n",
        "tests/inputs/tables/from_excel.csv": b"year,spawners\r\n1950,3\r\n",
    }
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(content)
    as_on_windows = ["git", "-c", "core.autocrlf=true"]
    for step in (["init"], ["add", "."], ["checkout-index", "--all", "--prefix=clone/"]):
        subprocess.run([*as_on_windows, *step], cwd=tmp_path, check=True, capture_output=True)
    assert {name: (tmp_path / "clone" / name).read_bytes() for name in files} == files


def test_the_wheel_runs_outside_the_checkout(oep, tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    installed = {"PYTHONPATH": str(tmp_path / "site")}
    done = oep("reproduce", "queueing", "--profile", "quick", cwd=tmp_path, env=installed)
    assert str(tmp_path / "site/oepcore/_bundled") in done.stdout
    claims = (tmp_path / "build/report/claims.csv").read_text(encoding="utf-8")
    assert "powers1975.table3.consumer1" in claims


@pytest.mark.parametrize("owner", ["Ann Smith", "Zoë Łukasz"])
def test_an_editable_install_finds_its_clone_in_any_code_page(tmp_path, owner):
    clone = tmp_path / owner
    for folder in ("oepcore", "notebooks", "params"):
        (clone / folder).mkdir(parents=True)
        (clone / folder / "__init__.py").touch()
    for name in ("pyproject.toml", "hatch_build.py", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, clone)
    (built,) = WheelBuilder(str(clone)).build(directory=str(tmp_path), versions=["editable"])
    with zipfile.ZipFile(built) as wheel:
        wheel.extractall(tmp_path / "site")
    assert all(path.read_bytes().isascii() for path in tmp_path.glob("site/*.pth"))
    find = "import site; site.addsitedir('site'); import oepcore; print(ascii(oepcore.__path__))"
    found = subprocess.check_output([sys.executable, "-S", "-c", find], cwd=tmp_path)
    assert ast.literal_eval(found.decode()) == [str(clone / "oepcore")]


def leaves_encoding_to_the_system(call):
    """Whether a call reads or writes text in the system's own encoding, which on Windows is not UTF-8."""
    keywords = {each.arg for each in call.keywords}
    if "encoding" in keywords:
        return False
    function = ast.unparse(call.func)
    if function.endswith(".read_text"):
        return not call.args
    if function.endswith(".write_text"):
        return len(call.args) < 2
    return function.startswith("subprocess.") and "text" in keywords


def test_text_is_read_and_written_in_a_named_encoding(shipped_code):
    """Ruff's rule for `open` cannot tell that `(folder / name).read_text()` is a call on a path."""
    scripts = [*ROOT.glob("tests/**/*.py"), *ROOT.glob("benchmarks/*.py")]
    code = shipped_code + [(path, ast.parse(path.read_bytes())) for path in scripts]
    unnamed = [
        f"{path.relative_to(ROOT)}:{node.lineno}"
        for path, tree in code
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and leaves_encoding_to_the_system(node)
    ]
    assert unnamed == []
