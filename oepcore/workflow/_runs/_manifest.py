"""What a run's folder holds, as written to its `manifest.json`."""

import json
import platform
import re
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from importlib import metadata
from typing import Self

from oepcore.workflow._records import FORMAT, Record, Results


@dataclass
class Manifest:
    records: dict[str, Record] = field(default_factory=dict)  # by notebook
    files: dict[str, list[str]] = field(default_factory=dict)  # those that each notebook owns
    failures: dict[str, str] = field(default_factory=dict)  # by notebook
    hashes: dict[str, str] = field(default_factory=dict)  # by file

    @classmethod
    def of(cls, run: Results) -> Self:
        return cls(
            records=dict(run.records),
            files={name: entry["files"] for name, entry in run.manifest["notebooks"].items()},
            failures=dict(run.manifest["failures"]),
            hashes=dict(run.manifest["outputs"]),
        )

    def to_json(self) -> bytes:
        notebooks = {}
        seeds = set()
        for name, record in sorted(self.records.items()):
            notebooks[name] = record.model_dump(include={"parameters", "input_hashes", "seconds"})
            notebooks[name]["files"] = self.files[name]
            if "seed" in record.parameters:
                seeds.add(record.parameters["seed"])
        content = {
            "format_version": FORMAT,
            "versions": installed_versions(),
            "seed": seeds.pop() if len(seeds) == 1 else None,
            "notebooks": notebooks,
            "failures": self.failures,
            "outputs": dict(sorted(self.hashes.items())),
        }
        return json.dumps(content, indent=1, ensure_ascii=False).encode()


@cache
def installed_versions() -> dict[str, str]:
    """The kind of system, and the versions of Python, oepcore and the packages that it needs."""
    versions = {
        "system": f"{platform.system()} {platform.machine()}",
        "python": platform.python_version(),
        "oepcore": metadata.version("oepcore"),
    }
    for requirement in metadata.requires("oepcore") or []:
        if "extra ==" not in requirement:
            name = re.split(r"[^\w.-]", requirement)[0]
            with suppress(metadata.PackageNotFoundError):  # one that only another system needs
                versions[name] = metadata.version(name)
    return versions
