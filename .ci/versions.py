"""The pinned versions and the lower bounds, for `make pins`, `make wheels` and `make lowest`."""

import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from packaging.version import Version

PINS = Path("constraints.txt")
LOWEST = Path("build/lowest.txt")
PYTHONS = ["3.11", "3.12", "3.13", "3.14"]
OLDEST_MACOS = "13.0"
SYSTEMS = {
    "x86_64-manylinux_2_28": PYTHONS,
    "aarch64-manylinux_2_28": PYTHONS,
    "x86_64-pc-windows-msvc": PYTHONS,
    "aarch64-apple-darwin": PYTHONS,
    "x86_64-apple-darwin": PYTHONS[:-1],  # numba left the Intel Mac before it reached Python 3.14
}


def resolve(*options: str) -> str:
    """The versions that uv chooses for pyproject.toml, a line each. Its failure ends the program."""
    command = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", *options]
    done = subprocess.run(
        [*command, "--no-header", "--no-annotate"],
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"MACOSX_DEPLOYMENT_TARGET": OLDEST_MACOS},
    )
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout


def versions_in(text: str) -> set[tuple[str, str]]:
    return set(re.findall(r"^([\w.-]+)==(\S+)", text, re.MULTILINE))


def pins(*options: str) -> None:
    """Rewrite the pins. Each keeps its version if it can, unless `options` has `--upgrade`."""
    everywhere = ["--universal", "--python-version", PYTHONS[0]]
    chosen = resolve("--all-extras", *everywhere, "--output-file", str(PINS), *options)
    heading = "# The versions that the tests run on. `make pins` rewrites this file.\n"
    PINS.write_text(heading + chosen, encoding="utf-8")


def wheels() -> None:
    """Check that on every system each package is pinned and has a wheel, so none needs a compiler."""
    pinned = versions_in(PINS.read_text(encoding="utf-8"))
    options = ["--all-extras", "--only-binary", ":all:", "--constraints", str(PINS)]
    for system, pythons in SYSTEMS.items():
        for python in pythons:
            print(f"{system}, Python {python}:", end=" ", flush=True)
            # A pin may change within a series, so its first release is tried, and a very late one.
            for release in (f"{python}.0", f"{python}.99"):
                target = ["--python-platform", system, "--python-version", release]
                chosen = versions_in(resolve(*options, *target))
                unpinned = chosen - pinned
                if unpinned:
                    sys.exit(f"{sorted(unpinned)} are not pinned. Run `make pins`.")
            print(f"{len(chosen)} wheels")


def lowest() -> None:
    """Pin each dependency at its lower bound, and check that those versions can go together."""
    options = ["--extra", "cluster", "--only-binary", ":all:", "--resolution", "lowest-direct"]
    chosen = resolve(*options)
    versions = dict(versions_in(chosen))
    for name, bound in lower_bounds().items():
        if Version(versions[name]) != Version(bound):
            sys.exit(f"{name} {bound} cannot be installed here. The lowest is {versions[name]}.")
    LOWEST.write_text(chosen, encoding="utf-8")


def lower_bounds() -> dict[str, str]:
    project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
    needed = project["dependencies"] + project["optional-dependencies"]["cluster"]
    return {
        canonicalize_name(requirement.name): limit.version
        for requirement in map(Requirement, needed)
        for limit in requirement.specifier
        if limit.operator == ">="
    }


if __name__ == "__main__":
    job, *options = sys.argv[1:]
    {"pins": pins, "wheels": wheels, "lowest": lowest}[job](*options)
