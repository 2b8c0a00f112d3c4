"""Life histories in YAML."""

from pathlib import Path
from typing import TYPE_CHECKING

from oepcore.inputs._yaml import read_model

if TYPE_CHECKING:
    from oepcore.models.stock import LifeHistory


def read_life_history(path: str | Path) -> "LifeHistory":
    from oepcore.models.stock import LifeHistory  # slow to import

    return read_model(Path(path), LifeHistory)
