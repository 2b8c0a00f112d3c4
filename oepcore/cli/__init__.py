"""The `oep` command. Commands import their libraries as they start, which keeps `--help` quick."""

import sys
import warnings
from typing import Annotated

import typer

import oepcore
from oepcore.cli import _advise, _audit, _fit, _fleet, _process, _reproduce, _stream, _trout
from oepcore.cli._console import errors

__all__ = ["main"]

_app = typer.Typer(
    help="Rerun and audit five founding studies of fisheries decision analysis.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for _command in (
    _reproduce.reproduce,
    _reproduce.notebooks,
    _audit.audit,
    _reproduce.init,
    _fit.fit,
    _advise.advise,
    _fleet.fleet,
    _trout.trout,
):
    _app.command()(_command)
_app.add_typer(_stream.app, name="stream")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"oepcore {oepcore.__version__}")
        raise typer.Exit


@_app.callback()
def _common_options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, help="Print the version.")
    ] = False,
) -> None: ...


def main() -> None:
    """Run `oep` with the arguments in `sys.argv`.

    The exit status is 1 when a notebook or a check fails, 2 for bad input, and 130 when interrupted.
    """
    _process.collect_garbage_seldom()
    _process.spell_what_cannot_be_encoded()
    _process.treat_stopping_as_ctrl_c()
    warnings.showwarning = lambda message, *_: errors.print(f"Note: {message}")
    try:
        _app(_process.arguments(), prog_name="oep")
    except oepcore.InputError as error:
        errors.print(f"Error: {error}")
        sys.exit(2)
    except OSError as error:
        errors.print(f"Error: {error.filename or 'a file'}: {error.strerror or error}.")
        sys.exit(2)
