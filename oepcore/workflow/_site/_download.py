"""The copy of a notebook that a reader downloads from its page."""

import json
import re
from functools import lru_cache

_LOCAL_LINK = re.compile(r"\[(?P<text>[^][]*)\]\((?:\./)?[^()/#:]+\.(?:ipynb|md)(?:#[^()]*)?\)")


@lru_cache(maxsize=64)  # the site is bound again whenever one more notebook finishes
def standalone(executed: bytes) -> str:
    """The notebook ready to run, with no links to the files that it leaves behind."""
    notebook = json.loads(executed)
    cells = []
    for cell in notebook["cells"]:
        if "injected-parameters" in cell["metadata"].get("tags", []):
            continue  # it would undo the reader's changes to the parameters
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
        else:
            cell["source"] = _LOCAL_LINK.sub(r"\g<text>", "".join(cell["source"]))
        cells.append(cell)
    return json.dumps(notebook | {"cells": cells}, indent=1)
