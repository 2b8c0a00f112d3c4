"""Life histories in YAML."""

from pathlib import Path
from typing import TYPE_CHECKING

from oepcore._schema import validate
from oepcore.inputs._text import decode, read_bytes
from oepcore.inputs._yaml import parse_yaml

if TYPE_CHECKING:
    from oepcore.models.stock import LifeHistory


def read_life_history(path: str | Path) -> "LifeHistory":
    from oepcore.models.stock import LifeHistory  # slow to import

    text, _ = decode(read_bytes(Path(path), 2), Path(path))
    return validate(parse_yaml(text, str(path)), LifeHistory, str(path))
