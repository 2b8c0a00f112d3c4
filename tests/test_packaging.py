import re
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[1]


def test_every_dependency_is_pinned_and_conda_uses_the_same_list():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    needed = project["dependencies"] + sum(project["optional-dependencies"].values(), [])
    pins = [line for line in (ROOT / "constraints.txt").read_text().splitlines() if line[0] != "#"]
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+", line) for line in pins)
    names = {re.split(r"[^\w-]", each)[0].lower() for each in needed} - {"oepcore"}
    assert names <= {line.split("==")[0] for line in pins}
    conda = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    assert conda[1:] == ["pip", {"pip": ["-c constraints.txt", "-e .[dev]"]}]


def test_the_wheel_runs_outside_the_checkout(oep, tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    installed = {"PYTHONPATH": str(tmp_path / "site")}
    done = oep("reproduce", "queueing", "--profile", "quick", cwd=tmp_path, env=installed)
    assert str(tmp_path / "site/oepcore/_bundled") in done.stdout
    assert "powers1975.table3.consumer1" in (tmp_path / "build/report/claims.csv").read_text()
