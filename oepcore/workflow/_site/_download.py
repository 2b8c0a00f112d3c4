"""The copy of a notebook that a reader downloads from its page."""

import base64
import json
import re
from functools import lru_cache
from typing import Any

_LOCAL_LINK = re.compile(r"\[(?P<text>[^][]*)\]\((?:\./)?[^()/#:]+\.(?:ipynb|md)(?:#[^()]*)?\)")


@lru_cache(maxsize=64)  # the site is bound again whenever one more notebook finishes
def download_address(executed: bytes) -> str:
    """The copy as a data address, since a page on disk would only display a file that it links to."""
    content = json.dumps(_standalone(json.loads(executed)), indent=1).encode()
    return f"data:application/x-ipynb+json;base64,{base64.b64encode(content).decode()}"


def _standalone(notebook: dict[str, Any]) -> dict[str, Any]:
    """The notebook ready to run, with no links to the files that it leaves behind."""
    cells = []
    for cell in notebook["cells"]:
        if "injected-parameters" in cell["metadata"].get("tags", []):
            continue  # it would undo the reader's changes to the parameters
        cell["source"] = _LOCAL_LINK.sub(r"\g<text>", "".join(cell["source"]))
        for timings in ("execution", "papermill"):
            cell["metadata"].pop(timings, None)
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
        cells.append(cell)
    return notebook | {"cells": cells}
