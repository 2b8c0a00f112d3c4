"""Hand-typed YAML: read safely, by YAML 1.2's rules, and checked against a schema."""

import re
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel

from oepcore._errors import InputError
from oepcore._schema import validate
from oepcore.inputs._text import decode, read_bytes

_LIMIT_MB = 2
_MAX_DEPTH = 30
_MAX_VALUES = 500_000
_Model = TypeVar("_Model", bound=BaseModel)


class _Loader(yaml.SafeLoader):
    """Unlike YAML 1.1: 1e-4 is a number, 010 is ten, and `no` and 1:30 are text."""

    yaml_implicit_resolvers: dict[Any, Any] = {}

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    problem = f"{key.value!r} is given twice; keep one"
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)


for _tag, _pattern in {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "int": r"[-+]?\d[\d_]{0,30}",
    "float": r"[-+]?(\d[\d_]*\.?\d*|\.\d+)([eE][-+]?\d+)?|[-+]?\.inf",
    "merge": r"<<",
}.items():
    _Loader.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(f"(?:{_pattern})$"), None)
_Loader.add_constructor("tag:yaml.org,2002:int", lambda _, node: int(node.value.replace("_", "")))


def read_yaml(path: Path) -> Any:
    text, _ = decode(read_bytes(path, _LIMIT_MB), path)
    return parse_yaml(text, str(path))


def parse_yaml(text: str, place: str) -> Any:
    # Word processors and web pages leave these where a plain space was meant.
    text = re.sub(r"[ \t]+$", "", text.replace("\u00a0", " "), flags=re.MULTILINE)
    try:
        _check_size(text, place)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        cure = "Indent with spaces, not tabs." if "\\t" in str(error.problem) else "Mend the YAML."
        raise InputError(f"{place}{line}: {error.problem}. {cure}") from None
    except InputError:
        raise
    except (yaml.YAMLError, ValueError) as error:
        raise InputError(f"{place}: not valid YAML ({error}). Mend the YAML.") from None


def _check_size(text: str, place: str) -> None:
    """Count values as aliases would expand them, before anything is built."""
    count = 0
    sizes: dict[str, int] = {}
    opened: list[tuple[str | None, int]] = []
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, count))
            if event.anchor:
                sizes[event.anchor] = _MAX_VALUES  # an alias inside its own anchor never ends
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = opened.pop()
            if anchor:
                sizes[anchor] = count - start
        count += sizes.get(event.anchor or "", 1) if isinstance(event, yaml.AliasEvent) else 1
        if len(opened) > _MAX_DEPTH or count > _MAX_VALUES:
            raise InputError(
                f"{place}: beyond the limit of {_MAX_DEPTH} levels of nesting and "
                f"{_MAX_VALUES:,} values. Simplify the file."
            )


def read_model(path: Path, model: type[_Model]) -> _Model:
    return validate(read_yaml(path), model, str(path))
