"""Printing to the terminal. Markup is off, so that names from users' files stay text."""

from pathlib import Path
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.table import Table

from oepcore._text import number

if TYPE_CHECKING:
    import pandas as pd

DEFAULT_RUN = Path("build/report")
output = Console(markup=False, highlight=False, emoji=False, soft_wrap=True)
errors = Console(markup=False, highlight=False, emoji=False, soft_wrap=True, stderr=True)


def print_table(frame: "pd.DataFrame") -> None:

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for name in frame.columns:
        table.add_column(str(name), overflow="fold")
    for row in frame.itertuples(index=False):
        table.add_row(*map(number, row))
    # In a pipe each row stays on one line, for grep.
    width = None if output.is_terminal else 10_000
    console = Console(markup=False, highlight=False, emoji=False, width=width)
    with console.capture() as captured:
        console.print(table)
    print("\n".join(line.rstrip() for line in captured.get().splitlines()))


def print_verdict_counts(claims: "pd.DataFrame") -> None:
    from oepcore.audit import VERDICTS

    counts = ", ".join(f"{(claims['verdict'] == name).sum()} {name}" for name in VERDICTS)
    output.print(f"{len(claims)} claims: {counts}")
