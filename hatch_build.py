"""Lets `pip install -e` work in a folder such as C:\\Users\\Zoë.

An editable install points at the clone with a .pth file. Hatchling would write that in UTF-8, but
before 3.12.4 Python reads it in the system's code page. It then misses the package, or cannot start.
"""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PointAtTheClone(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = TemporaryDirectory()
        # Editors follow only a plain path, so that is used wherever it is safe.
        line = self.root if self.root.isascii() else f"import sys; sys.path.append({self.root!a})"
        pointer = Path(self._scratch.name, "oepcore.pth")
        pointer.write_text(f"{line}\n", encoding="ascii")
        build_data["force_include_editable"] = {str(pointer): pointer.name}

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
