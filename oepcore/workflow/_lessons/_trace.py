"""Which inputs a notebook's result rests on, followed from statement to statement.

An input enters where a statement reads it, and passes to the names that the statement sets. The
answer errs towards too many inputs: a table that is built from one counts in full for all its cells.
What a function writes to an outside variable is not followed, since that is how results are cached.
"""

import ast
import sys
import threading
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from types import FrameType, ModuleType
from typing import Any

import numpy as np
from matplotlib.artist import Artist

_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


@dataclass(frozen=True)
class _Step:
    """A simple statement, or the head of a loop or a branch."""

    lines: range
    uses: frozenset[str]
    sets: frozenset[str]
    alters: frozenset[str]  # names that keep what they rested on before, and gain more
    is_function: bool = False


@dataclass
class _Names:
    """What the notebook's variables rest on, at one moment."""

    inputs: dict[str, set[str]] = field(default_factory=dict)
    functions: dict[str, frozenset[str]] = field(default_factory=dict)  # the names that each uses

    def behind(self, names: Iterable[str]) -> set[str]:
        """The inputs that `names` rest on, also through the functions among them."""
        found: set[str] = set()
        waiting = list(names)
        seen = set()
        while waiting:
            name = waiting.pop()
            if name not in seen:
                seen.add(name)
                found |= self.inputs.get(name, set())
                waiting += self.functions.get(name, ())
        return found


class Trace:
    """Follows the inputs through the cells that IPython has run in `namespace`."""

    def __init__(self, namespace: Mapping[str, Any], lesson: object) -> None:
        self._namespace = namespace
        self._lesson = lesson
        self._thread = threading.get_ident()
        self._reads: dict[tuple[int, int], set[str]] = defaultdict(set)  # by cell and line
        self._names = _Names()  # as the finished cells left them
        self._cells_done = 0

    def read(self, input_id: str) -> None:
        """Note that the running statement reads an input."""
        self._reads[self._place()].add(input_id)

    def rests_on(self, figure: object = None) -> list[str]:
        """The inputs behind the running statement, and behind what this cell drew on `figure`."""
        cell, line = self._place()
        if not line:  # not in a notebook, so anything read may matter
            return sorted(set().union(*self._reads.values()))
        for finished in range(self._cells_done, cell):
            for step in _steps(self._namespace["In"][finished]):
                self._follow(step, finished, self._names)
        self._cells_done = cell

        names = _Names(dict(self._names.inputs), dict(self._names.functions))
        found: set[str] = set()
        drawn: set[str] = set()
        for step in _steps(self._namespace["In"][cell]):
            if step.lines.start > line:
                break
            found = self._follow(step, cell, names)
            if figure is None:
                continue
            if any(_is_canvas(self._namespace.get(name)) for name in step.uses):
                drawn |= found
            elif any(self._namespace.get(name) is figure for name in step.sets):
                drawn = set()  # the figure starts here
        return sorted(found | drawn)

    def _follow(self, step: _Step, cell: int, names: _Names) -> set[str]:
        """Pass the inputs behind a step to the names that it changes, and return those inputs."""
        found = set().union(*(self._reads.get((cell, line), ()) for line in step.lines))
        if not step.is_function:  # a function looks its names up when it is called
            found |= names.behind(step.uses)
        for name in step.sets:
            names.inputs[name] = found
            names.functions[name] = step.uses if step.is_function else frozenset()
        for name in step.alters:
            value = self._namespace.get(name)
            if value is not self._lesson and not isinstance(value, ModuleType):
                names.inputs[name] = names.inputs.get(name, set()) | found
        return found

    def _place(self) -> tuple[int, int]:
        """The running cell and its line, also when a worker thread asks; line 0 outside a notebook."""
        if "In" not in self._namespace:
            return 0, 0
        line = 0
        frame: FrameType | None = sys._current_frames().get(self._thread)
        while frame:
            if frame.f_globals is self._namespace and frame.f_code.co_name.startswith("<module"):
                line = frame.f_lineno
            frame = frame.f_back
        return len(self._namespace["In"]) - 1, line


def _is_canvas(value: Any) -> bool:
    if isinstance(value, np.ndarray) and value.size:
        value = value.flat[0]
    return isinstance(value, Artist)


@cache
def _steps(source: str) -> list[_Step]:
    try:
        return list(_flatten(ast.parse(source).body, frozenset(), in_branch=False))
    except SyntaxError:  # such a cell never ran
        return []


def _flatten(body: list[Any], guards: frozenset[str], in_branch: bool) -> Iterator[_Step]:
    """The statements in order. One inside a loop or a branch also rests on that block's head."""
    for node in body:
        lines = range(node.lineno, node.end_lineno + 1)
        if isinstance(node, ast.FunctionDef):
            yield _Step(lines, _uses(node), frozenset([node.name]), frozenset(), is_function=True)
        elif isinstance(node, ast.For | ast.While | ast.If | ast.With | ast.Try):
            yield from _block(node, guards, in_branch)
        elif in_branch or isinstance(node, ast.AugAssign):
            yield _Step(lines, _uses(node) | guards, frozenset(), _sets(node) | _alters(node))
        else:
            yield _Step(lines, _uses(node) | guards, _sets(node), _alters(node))


def _block(node: Any, guards: frozenset[str], in_branch: bool) -> Iterator[_Step]:
    """The head of a loop, a branch, a `with` or a `try`, and then the statements inside it."""
    head = ast.Tuple([])
    for part in ("target", "iter", "test"):
        if hasattr(node, part):
            head.elts.append(getattr(node, part))
    head.elts += getattr(node, "items", [])
    guard = frozenset([f"block {node.lineno}"])  # a name that no variable can have
    lines = range(node.lineno, max(node.body[0].lineno, node.lineno + 1))
    yield _Step(lines, _uses(head) | guards, _sets(head) | guard, frozenset())

    inside = list(node.body)
    for handler in getattr(node, "handlers", []):
        inside += handler.body
    inside += getattr(node, "orelse", [])
    inside += getattr(node, "finalbody", [])
    may_be_skipped = in_branch or isinstance(node, ast.If | ast.Try)
    yield from _flatten(inside, guard, may_be_skipped)
    if isinstance(node, ast.For | ast.While):  # one pass feeds the next
        yield from _flatten(inside, guard, may_be_skipped)


def _uses(node: ast.AST) -> frozenset[str]:
    """The names that `node` takes from outside itself."""
    if isinstance(node, ast.Name):
        return frozenset([node.id] if isinstance(node.ctx, ast.Load) else [])
    if isinstance(node, ast.FunctionDef | ast.Lambda):
        body = ast.Tuple(node.body if isinstance(node.body, list) else [node.body])  # type: ignore[arg-type]
        own = {each.arg for each in ast.walk(node.args) if isinstance(each, ast.arg)} | _sets(body)
        return _uses(node.args) | (_uses(body) - own)
    inner = frozenset().union(*map(_uses, ast.iter_child_nodes(node)))
    if isinstance(node, _COMPREHENSIONS):
        own = set().union(*(_sets(each.target) for each in node.generators))
        return (inner - own) | _uses(node.generators[0].iter)
    return inner


def _sets(node: ast.AST) -> frozenset[str]:
    if isinstance(node, ast.Name):
        return frozenset([node.id] if isinstance(node.ctx, ast.Store) else [])
    if isinstance(node, ast.FunctionDef):
        return frozenset([node.name])
    if isinstance(node, (ast.Lambda, *_COMPREHENSIONS)):
        return frozenset()
    return frozenset().union(*map(_sets, ast.iter_child_nodes(node)))


def _alters(node: ast.AST) -> frozenset[str]:
    """The `table` of `table["a"] = …` and of `table.update(…)`."""
    targets: list[Any] = []
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Call):
        targets = [node.value.func]
    elif isinstance(node, ast.Assign):
        targets = node.targets
    elif isinstance(node, ast.AugAssign):
        targets = [node.target]
    return frozenset().union(*map(_owners, targets))


def _owners(target: ast.AST) -> frozenset[str]:
    """The variables whose items or attributes a target names, also in `table["a"], rest = …`."""
    if isinstance(target, ast.Tuple | ast.List):
        return frozenset().union(*map(_owners, target.elts))
    if not isinstance(target, ast.Attribute | ast.Subscript):
        return frozenset()
    if isinstance(target.value, ast.Name):
        return frozenset([target.value.id])
    return _owners(target.value)
