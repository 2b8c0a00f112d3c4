"""Programs and files written for the released commit, a89faf0, work on today's core.

`release/` holds that commit's public names, its parameter files and the numbers that it got from them.
Running this file, with a checkout of a release on PYTHONPATH, records the names and the numbers.
`workflow/test_format_1.py` reruns one of its notebooks.
"""

import ast
import dataclasses
import dis
import importlib
import inspect
import json
import pkgutil
import tarfile
import tempfile
from inspect import Parameter
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

import oepcore
from oepcore import cli, inputs
from oepcore.methods import dp, harvest_rules
from oepcore.models import stream, trout

RELEASE = Path(__file__).with_name("release")
PROTOCOLS = {"__call__", "__getitem__", "__iter__", "__len__"}
REQUIRED = "required"

# These are still accepted with their released values. Left out, they now follow from the table.
CHOSEN_FROM_THE_TABLE = [
    "oepcore.inputs:read_stock_recruit: lag was 0 and is None",
    "oep fit: --errors VALUE was 'independent' and is None",
    "oep fit: --lag VALUE was 0 and is None",
    "oep advise: --model VALUE was 'ricker' and is None",
    "oep advise: --errors VALUE was 'independent' and is None",
    "oep advise: --lag VALUE was 0 and is None",
    "oep advise: --implementation-cv VALUE was 0.1 and is None",
]


def recorded(name):
    return json.loads((RELEASE / name).read_text(encoding="utf-8"))


# Listing the public names, as "module:name" or "module:Class.member"


def public_names():
    for found in pkgutil.walk_packages(oepcore.__path__, "oepcore."):
        if "._" not in found.name:
            yield from names_in(importlib.import_module(found.name))
    yield from names_in(oepcore)


def names_in(module):
    yield f"{module.__name__}:__name__"
    for name in getattr(module, "__all__", None) or defined_in(module):
        yield f"{module.__name__}:{name}"
        value = getattr(module, name)
        if inspect.isclass(value):
            yield from (f"{module.__name__}:{name}.{member}" for member in members(value))


def defined_in(module):
    names = []
    for statement in ast.parse(inspect.getsource(module)).body:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            names.append(statement.name)
        elif isinstance(statement, ast.Assign | ast.AnnAssign):
            names += [node.id for node in ast.walk(statement) if is_assigned(node)]
    return [name for name in names if name in vars(module) and not name.startswith("_")]


def is_assigned(node):
    return isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)


def members(cls):
    """Methods, properties, fields, and the attributes that the constructor sets."""
    names = set()
    for base in cls.__mro__:
        if base.__module__.startswith("oepcore"):
            names |= {*vars(base), *inspect.get_annotations(base), *set_by_init(base)}
    names -= {"model_config", "model_post_init"}  # pydantic's own
    return sorted(name for name in names if name in PROTOCOLS or not name.startswith("_"))


def set_by_init(cls):
    if not inspect.isfunction(cls.__init__):
        return []
    steps = dis.get_instructions(inspect.unwrap(cls.__init__))
    return [step.argval for step in steps if step.opname == "STORE_ATTR"]


# Describing how each is called: {} for a plain value, or its parameters with their defaults


def describe(name):
    """How the name is called today, or None if it is gone."""
    module_name, path = name.split(":")
    first, _, member = path.partition(".")
    try:
        value = getattr(importlib.import_module(module_name), first)
    except (ImportError, AttributeError):
        return None
    if member and not hasattr(value, member):
        return {} if member in members(value) else None
    if member:
        value = getattr(value, member)
    value = getattr(value, "py_func", value)  # a compiled function
    if not callable(value):
        return {}
    try:
        return describe_call(value)
    except ValueError:  # built in, as an exception's constructor is
        return {}


def describe_call(function):
    call = {"positional": {}, "keyword": {}}
    for parameter in inspect.signature(function).parameters.values():
        default = REQUIRED if parameter.default is Parameter.empty else spell(parameter.default)
        match parameter.kind:
            case Parameter.POSITIONAL_ONLY:
                call["positional"][f"{parameter.name}, by position only"] = default
            case Parameter.POSITIONAL_OR_KEYWORD:
                call["positional"][parameter.name] = default
            case Parameter.VAR_POSITIONAL:
                call["positional"]["*"] = "()"
            case Parameter.KEYWORD_ONLY:
                call["keyword"][parameter.name] = default
            case Parameter.VAR_KEYWORD:
                call["keyword"]["**"] = "{}"
    return call


def spell(default):
    """A default as text that is the same on every machine, and survives a new field."""
    if inspect.isroutine(default):
        return default.__name__
    if isinstance(default, Path):
        return repr(default.as_posix())
    has_fields = dataclasses.is_dataclass(default) or hasattr(default, "model_dump")
    if has_fields and default == type(default)():
        return f"{type(default).__name__}()"
    return repr(default)


def describe_commands(command=None, name="oep"):
    """Each command, with its arguments as positional parameters and its flags as keywords."""
    command = command or typer.main.get_command(cli._app)
    call = {"positional": {}, "keyword": {}}
    for parameter in command.params:
        default = REQUIRED if parameter.required else spell(parameter.default)
        if parameter.param_type_name == "argument":
            place = "*" if parameter.nargs == -1 else f"argument {len(call['positional']) + 1}"
            call["positional"][place] = default
            continue
        for flag in parameter.opts + parameter.secondary_opts:
            call["keyword"][flag if parameter.is_flag else f"{flag} VALUE"] = default
    commands = {name: call}
    for word, subcommand in getattr(command, "commands", {}).items():
        commands |= describe_commands(subcommand, f"{name} {word}")
    return commands


# Comparing


def breaks(released):
    """Each way in which a program that uses the `released` names would fail today."""
    commands = describe_commands()
    found = []
    for name, before in released.items():
        today = describe(name) if ":" in name else commands.get(name)
        if today is not None and name.startswith("oepcore.workflow.options:"):
            continue  # a type is never called, and whether it seems callable depends on the Python
        if today and name.startswith("oepcore.inputs:") and "**" in today["keyword"]:
            today["keyword"] |= table_options(before["keyword"])
        found += [f"{name}: {fault}" for fault in faults(before, today)]
    return found


def table_options(released):
    """The keywords that a reader hands on to `TableOptions`, where None and () mean the same."""
    blank = inputs.TableOptions()
    keywords = {name: spell(default) for name, default in vars(blank).items()}
    for name in keywords.keys() & released.keys():
        if inputs.TableOptions(**{name: ast.literal_eval(released[name])}) == blank:
            keywords[name] = released[name]
    return keywords


def faults(before, today):
    if today is None:
        yield "is gone"
    elif bool(before) != bool(today):
        yield "is no longer called" if before else "must now be called"
    elif before:
        yield from faults_of_call(before, today)


def faults_of_call(before, today):
    order = list(before["positional"])
    if list(today["positional"])[: len(order)] != order:
        yield f"no longer begins with {', '.join(order)}"
    old_defaults = before["positional"] | before["keyword"]
    new_defaults = today["positional"] | today["keyword"]
    for name, default in old_defaults.items():
        if name not in new_defaults:
            yield f"has lost {name}"
        elif default not in (REQUIRED, new_defaults[name]):
            yield f"{name} was {default} and is {new_defaults[name]}"
    for name, default in new_defaults.items():
        if default == REQUIRED and name not in old_defaults:
            yield f"now needs {name}"


def test_every_released_name_and_flag_works_as_it_did():
    assert breaks(recorded("names.json")) == CHOSEN_FROM_THE_TABLE


@pytest.mark.parametrize(
    ("today", "expected"),
    [
        (lambda stock, rate=0.5, *, seed=1: 0, []),
        (lambda stock=1, rate=0.5, seed=1, years=9: 0, []),
        (lambda rate=0.5, stock=1, *, seed=1: 0, ["no longer begins with stock, rate"]),
        (lambda stock, *, rate=0.5, seed=1: 0, ["no longer begins with stock, rate"]),
        (lambda stock, rate=0.5: 0, ["has lost seed"]),
        (lambda stock, rate=0.6, *, seed=1: 0, ["rate was 0.5 and is 0.6"]),
        (lambda stock, rate=0.5, *, seed: 0, ["seed was 1 and is required"]),
        (lambda stock, rate=0.5, *, years, seed=1: 0, ["now needs years"]),
    ],
)
def test_a_changed_signature_is_caught(today, expected):
    before = describe_call(lambda stock, rate=0.5, *, seed=1: 0)
    assert list(faults(before, describe_call(today))) == expected


def test_a_lost_name_member_or_command_is_caught(monkeypatch):
    monkeypatch.delattr(dp, "solve")
    monkeypatch.delattr(harvest_rules.ConstantRate, "__call__")
    monkeypatch.setattr(cli._app, "registered_groups", [])
    found = breaks(recorded("names.json"))
    assert "oepcore.methods.dp:solve: is gone" in found
    assert "oep stream optimize: is gone" in found
    assert any("ConstantRate.__call__" in fault for fault in found)


# The released parameter files


def unpack(folder):
    with tarfile.open(RELEASE / "params.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    return folder / "params"


def numbers_from(params):
    """What each kind of file gives, by file and then by name."""
    numbers = {}
    policy = inputs.read_policy(params / "powers1975/policies/like_1973.csv")
    for path in sorted(params.glob("powers1975/ecosystems/*")):
        run = stream.simulate(inputs.read_ecosystem(path), policy)
        numbers[path.name] = dataclasses.asdict(run.totals)
    for path in sorted(params.glob("hammond1974/examples/*")):
        numbers[path.name] = dict(trout.simulate(inputs.read_scenario(path), seed=1).totals)
    life = inputs.read_life_history(params / "iiasa1975/examples/life_history.yaml")
    numbers["life_history.yaml"] = life.model_dump(mode="json")
    for path in sorted(params.glob("*/*.yaml")):
        if path.name != "published.yaml":
            file = inputs.Inputs(path)
            values = file.to_df().set_index("name")["value"]
            numbers[f"{path.parent.name}/{path.name}"] = values[list(file)].to_dict()
    broods = params / "iiasa1975/sockeye_broods.csv"
    fit = json.loads(CliRunner().invoke(cli._app, ["fit", str(broods), "--json"]).stdout)
    numbers[broods.name] = {
        name: fit[name] for name in ("equation", "errors", "n", "sigma", "aicc")
    }
    return numbers


def test_the_released_files_give_the_released_numbers(tmp_path):
    today = numbers_from(unpack(tmp_path))
    for file, released in recorded("numbers.json").items():
        for name, value in released.items():
            expected = pytest.approx(value, rel=1e-9) if isinstance(value, float) else value
            assert today[file][name] == expected, (file, name)


def record(name, entries):
    lines = [f"{json.dumps(key)}: {json.dumps(entry)}" for key, entry in entries.items()]
    (RELEASE / name).write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    record("names.json", {name: describe(name) for name in public_names()} | describe_commands())
    with tempfile.TemporaryDirectory() as scratch:
        record("numbers.json", numbers_from(unpack(Path(scratch))))
