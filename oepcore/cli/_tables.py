"""What every command that reads a table shares: its flags, and the command that settles a question."""

import inspect
import re
import sys
from collections.abc import Callable, Iterable
from dataclasses import Field, fields
from functools import wraps
from typing import TYPE_CHECKING, Annotated, Any

from typer import Exit, Option

from oepcore import inputs
from oepcore._table_options import TableOptions, flag_of
from oepcore._text import for_command_prompt, for_shell
from oepcore.cli._console import errors

if TYPE_CHECKING:
    from oepcore.inputs import Counts, Finding, StockRecruit, UnsettledTable

Command = Callable[..., None]
# In a suggested flag, a word that the user must replace.
_BLANK = re.compile(r"(?<=[ =])(AGES|AGE|BASE|COL|CV|FACTOR|KIND|SHARE|VALUE)(?=$|[ @])")


def reads_table(reader: str) -> Callable[[Command], Command]:
    """Turn a command's parameter `options` into a flag for each option that `reader` takes."""
    offered = [option for option in fields(TableOptions) if _is_for(reader, option)]

    def decorate(command: Command) -> Command:
        @wraps(command)
        def run(**values: Any) -> None:
            options = TableOptions(**{each.name: values.pop(each.name) for each in offered})
            try:
                command(options=options, **values)
            except inputs.UnsettledTable as error:
                _ask(error)
                raise Exit(2) from None

        # Typer makes its flags from a function's signature.
        own = inspect.signature(command).parameters.values()
        parameters = [
            each.replace(kind=each.KEYWORD_ONLY) for each in own if each.name != "options"
        ]
        parameters += [_parameter(option) for option in offered]
        run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        run.__annotations__ = {each.name: each.annotation for each in parameters}
        return run

    return decorate


def table_as_json(
    table: "Counts | StockRecruit", notes_on_the_fit: Iterable[str]
) -> dict[str, Any]:
    """The keys that every fit shares, on how its table was read."""
    return {
        "table": {"kind": table.kind, "sentence": table.sentence},
        "columns": table.columns,
        "left_out": table.left_out,
        "notes": [*table.notes, *notes_on_the_fit],
        "findings": findings_as_json(table.findings),
    }


def findings_as_json(findings: "tuple[Finding, ...]") -> list[dict[str, Any]]:
    return [
        {
            "kind": each.kind,
            "effect": each.effect,
            "text": each.text,
            "lines": [*map(int, each.lines)],
        }
        for each in findings
    ]


def _is_for(reader: str, option: Field[Any]) -> bool:
    only_for = option.metadata["readers"]
    return not only_for or reader in only_for


def _parameter(option: Field[Any]) -> inspect.Parameter:
    is_repeatable = option.default == ()
    kind: Any = list[str] | None if is_repeatable else option.type
    flag = Option(
        flag_of(option), metavar=option.metadata["metavar"] or None, help=option.metadata["help"]
    )
    return inspect.Parameter(
        option.name,
        inspect.Parameter.KEYWORD_ONLY,
        default=None if is_repeatable else option.default,
        annotation=Annotated[kind, flag],
    )


def _ask(error: "UnsettledTable") -> None:
    """Print the questions, and the user's own command with the answers added."""
    errors.print(f"Error: {error.questions}")
    if not error.flags:
        return
    blanks = dict.fromkeys(_BLANK.findall(" ".join(error.flags)))
    errors.print(
        f"Fill in {' and '.join(blanks)}, and run:" if blanks else "If that is right, run:"
    )
    errors.print(command_to_copy(["oep", *sys.argv[1:], *error.flags]))


def command_to_copy(words: list[str]) -> str:
    """One indented line, or two if no quoting suits both of Windows' shells."""
    command = " ".join(map(for_shell, words))
    in_command_prompt = " ".join(map(for_command_prompt, words))
    if sys.platform != "win32" or in_command_prompt == command:
        return f"  {command}"
    return f"In the Command Prompt:\n  {in_command_prompt}\nIn PowerShell:\n  {command}"
