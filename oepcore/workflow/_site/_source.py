"""The package's public names, read from its source. Importing them all would take many seconds."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from oepcore.workflow._site._docstring import fields_of

_FLOORS = ("", "methods", "models", "inputs", "audit", "plots", "workflow", "cli")
_MOST_LINES = 14  # of a constant
_RECORD = re.compile(r"\b(dataclass|NamedTuple|BaseModel)\b")
_GIVEN_BY_NAME = re.compile(r"\b(kw_only=True|BaseModel)\b")


class Argument(NamedTuple):
    name: str  # with its stars, if it has any; a star alone comes before those given only by name
    annotation: str = ""
    default: str = ""

    @property
    def bare_name(self) -> str:
        return self.name.lstrip("*")


@dataclass(frozen=True)
class Definition:
    name: str  # a member's begins with its class's, as in "Lesson.table"
    kind: Literal["function", "class", "method", "property", "constant"]
    docstring: str = ""
    arguments: list[Argument] = field(default_factory=list)
    returns: str = ""  # the annotation
    members: list["Definition"] = field(default_factory=list)
    source: str = ""  # of a constant


@dataclass(frozen=True)
class PublicModule:
    name: str
    docstring: str
    definitions: list[Definition]


class _File:
    """A module's statements, by the name that each one defines or imports."""

    def __init__(self, path: Path) -> None:
        text = path.read_text(encoding="utf-8")
        self.lines = text.split("\n")
        self.tree = ast.parse(text)
        self.statements = dict(_named(self.tree.body))


class _Place(NamedTuple):
    file: _File
    statement: ast.stmt


class SourceReader:
    """Follows names to their definitions, and parses only the files that it passes through."""

    def __init__(self, package: Path) -> None:
        self._paths = {}
        for path in package.rglob("*.py"):
            parts = path.relative_to(package.parent).with_suffix("").parts
            self._paths[".".join(parts).removesuffix(".__init__")] = path
        self._files: dict[str, _File] = {}

    def public_modules(self) -> list[PublicModule]:
        """Every module that has an `__all__` and no private part in its name."""
        modules = []
        modules_with_a_page = [name for name in self._paths if "._" not in name]
        for module in sorted(modules_with_a_page, key=_by_floor):
            file = self._file(module)
            if "__all__" not in file.statements:
                continue
            listed = ast.walk(file.statements["__all__"])
            names = [str(node.value) for node in listed if isinstance(node, ast.Constant)]
            names = [name for name in names if f"{module}.{name}" not in modules_with_a_page]
            definitions = [self._definition(file, name) for name in names]
            modules.append(PublicModule(module, ast.get_docstring(file.tree) or "", definitions))
        return modules

    def _file(self, module: str) -> _File:
        if module not in self._files:
            self._files[module] = _File(self._paths[module])
        return self._files[module]

    def _find(self, file: _File, name: str) -> _Place | None:
        """Where a name that `file` uses is defined; None if that is outside the package."""
        statement = file.statements.get(name)
        if isinstance(statement, ast.ImportFrom):
            if statement.module not in self._paths:
                return None
            original = next(each.name for each in statement.names if name == _bound_name(each))
            home = self._file(statement.module)
            return None if home is file else self._find(home, original)
        if isinstance(statement, ast.Assign) and isinstance(statement.value, ast.Name):
            return self._find(file, statement.value.id) or _Place(file, statement)
        return _Place(file, statement) if statement else None

    def _definition(self, face: _File, name: str) -> Definition:
        match self._find(face, name):
            case _Place(file, ast.FunctionDef() as function):
                return _function(name, function, file)
            case _Place(file, ast.ClassDef() as cls):
                return self._class(name, cls, file)
            case _Place(file, statement):
                return Definition(name, "constant", source=_source_of(statement, file))
        return Definition(name, "constant", source=name)

    def _class(self, name: str, cls: ast.ClassDef, file: _File) -> Definition:
        fields: dict[str, Argument] = {}
        methods: dict[str, Definition] = {}
        lineage = list(self._lineage(cls, file))
        has_fields = any(_RECORD.search(_heading(ancestor)) for _, ancestor in lineage)
        for home, ancestor in lineage:
            if has_fields:
                fields |= {each.name: each for each in _fields(ancestor, home)}
            for statement in ancestor.body:
                if isinstance(statement, ast.FunctionDef):
                    method = _method(f"{name}.{statement.name}", statement, home)
                    if method.docstring or statement.name not in methods:
                        methods[statement.name] = method
        constructor = methods.get("__init__")
        arguments = constructor.arguments if constructor else list(fields.values())
        members = [
            method
            for key, method in sorted(methods.items())
            if not key.startswith("_") or (key == "__call__" and method.docstring)
        ]
        docstring = _with_inherited_fields([ancestor for _, ancestor in lineage])
        return Definition(name, "class", docstring, arguments, members=members)

    def _lineage(self, cls: ast.ClassDef, file: _File) -> Iterator[tuple[_File, ast.ClassDef]]:
        """The class's ancestors in the package, and then itself: a later one overrides."""
        for base in reversed(cls.bases):
            place = self._find(file, ast.unparse(base))
            if place and isinstance(place.statement, ast.ClassDef):
                yield from self._lineage(place.statement, place.file)
        yield file, cls


def _by_floor(module: str) -> tuple[int, str]:
    floor = module.partition(".")[2].partition(".")[0]
    return _FLOORS.index(floor) if floor in _FLOORS else len(_FLOORS), module


def _named(body: list[ast.stmt]) -> Iterator[tuple[str, ast.stmt]]:
    for statement in body:
        match statement:
            case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
                yield name, statement
            case ast.Assign(targets=[ast.Name(id=name)]) | ast.AnnAssign(target=ast.Name(id=name)):
                yield name, statement
            case ast.ImportFrom(names=imported):
                for each in imported:
                    yield _bound_name(each), statement
            case ast.If(body=inner):  # a face that loads its names late imports them for mypy
                yield from _named(inner)


def _bound_name(imported: ast.alias) -> str:
    return imported.asname or imported.name


def _function(name: str, function: ast.FunctionDef, file: _File) -> Definition:
    docstring = ast.get_docstring(function) or ""
    arguments = _arguments(function.args, file)
    return Definition(name, "function", docstring, arguments, _annotation(function.returns))


def _method(name: str, method: ast.FunctionDef, file: _File) -> Definition:
    docstring = ast.get_docstring(method) or ""
    returns = _annotation(method.returns)
    if any(ast.unparse(each).endswith("property") for each in method.decorator_list):
        return Definition(name, "property", docstring, returns=returns)
    arguments = [each for each in _arguments(method.args, file) if each.name not in ("self", "cls")]
    return Definition(name, "method", docstring, arguments, returns)


def _arguments(declared: ast.arguments, file: _File) -> list[Argument]:
    def argument(node: ast.arg, default: ast.expr | None = None, stars: str = "") -> Argument:
        return Argument(stars + node.arg, _annotation(node.annotation), _default(default, file))

    positional = declared.posonlyargs + declared.args
    required = len(positional) - len(declared.defaults)
    arguments = [argument(node) for node in positional[:required]]
    arguments += map(argument, positional[required:], declared.defaults)
    if declared.vararg:
        arguments.append(argument(declared.vararg, stars="*"))
    elif declared.kwonlyargs:
        arguments.append(Argument("*"))
    arguments += map(argument, declared.kwonlyargs, declared.kw_defaults)
    if declared.kwarg:
        arguments.append(argument(declared.kwarg, stars="**"))
    return arguments


def _with_inherited_fields(lineage: list[ast.ClassDef]) -> str:
    """A class's docstring, followed by the fields that only its ancestors describe."""
    *of_ancestors, own = [ast.get_docstring(each) or "" for each in lineage]
    described = {name for term in fields_of(own) for name in term.names}
    lines = []
    for docstring in reversed(of_ancestors):
        for term in fields_of(docstring):
            if not described.issuperset(term.names):
                lines.append(f"{', '.join(term.names)} : {term.meaning}")
                described.update(term.names)
    return "\n".join([own, "", "Inherited", "---------", *lines]) if lines else own


def _heading(cls: ast.ClassDef) -> str:
    return " ".join(ast.unparse(each) for each in cls.decorator_list + cls.bases)


def _fields(cls: ast.ClassDef, file: _File) -> Iterator[Argument]:
    """What a dataclass, a named tuple or a pydantic model is made from."""
    if _GIVEN_BY_NAME.search(_heading(cls)):
        yield Argument("*")
    for statement in cls.body:
        if not isinstance(statement, ast.AnnAssign):
            continue
        name = ast.unparse(statement.target)
        annotation = _annotation(statement.annotation)
        if annotation == "KW_ONLY":
            yield Argument("*")
        elif not name.startswith("_") and not annotation.startswith("ClassVar"):
            yield Argument(name, annotation, _field_default(statement.value, file))


def _field_default(value: ast.expr | None, file: _File) -> str:
    if not isinstance(value, ast.Call):
        return _default(value, file)
    called = ast.unparse(value.func)
    match file.statements.get(called):
        # A helper that makes the field sets its default, or passes on one that it was given.
        case ast.FunctionDef(args=declared, body=[*_, ast.Return(value=ast.Call() as made)]):
            default = _field_default(made, file)
            given = dict(zip([each.arg for each in declared.args], value.args, strict=False))
            return _default(given[default], file) if default in given else default
    if called not in ("field", "Field"):
        return _default(value, file)
    options = {keyword.arg: keyword.value for keyword in value.keywords}
    if "default_factory" in options:
        factory = options["default_factory"]
        is_lambda = isinstance(factory, ast.Lambda)
        return "..." if is_lambda else f"{ast.unparse(factory)}()"
    return _default(value.args[0] if value.args else options.get("default"), file)


def _default(value: ast.expr | None, file: _File) -> str:
    """A default as it is written, but with a constant's number in place of its name."""
    if isinstance(value, ast.Name):
        match file.statements.get(value.id):
            case ast.Assign(value=ast.Constant() as constant):
                value = constant
    return ast.unparse(value) if value else ""


def _annotation(node: ast.expr | None) -> str:
    match node:
        case ast.Constant(value=str(quoted)):
            return quoted
        case ast.Subscript(value=ast.Name(id="Annotated"), slice=ast.Tuple(elts=[inner, *_])):
            return _annotation(inner)
    return ast.unparse(node) if node else ""


def _source_of(statement: ast.stmt, file: _File) -> str:
    """A statement with the comments above it, cut short if it is long."""
    start = statement.lineno - 1
    while start and file.lines[start - 1].startswith("#"):
        start -= 1
    lines = file.lines[start : statement.end_lineno]
    if len(lines) > _MOST_LINES:
        lines = [*lines[: _MOST_LINES - 2], "    ...", lines[-1]]
    return "\n".join(lines)
