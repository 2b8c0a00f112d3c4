"""The steps from a file to a tidy table, in order."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from oepcore._errors import InputError
from oepcore._table_options import TableOptions, gathered
from oepcore.inputs._findings import quoted
from oepcore.inputs._layout import _reshape, _selection
from oepcore.inputs._layout._body import read_body
from oepcore.inputs._layout._grid import Grid, text_grid
from oepcore.inputs._layout._header import find_header
from oepcore.inputs._layout._table import Table
from oepcore.inputs._text import TABLE_LIMIT_MB, read_bytes

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # .xlsx or .ods, and .xls


def read_table(
    path: str | Path, options: TableOptions | str | None = None, **keywords: Any
) -> Table:
    """Read a CSV, TSV, space-separated or Excel table, without asking what its columns mean.

    The encoding, delimiter, decimal mark and header are found from the file. A header of several
    rows is joined. Titles, comments, empty rows, units and totals are left out of the rows.

    Parameters
    ----------
    path : the file.
    options : a `TableOptions`, or its flags as text.
    **keywords : any of its attributes, such as `decimal`, `encoding` or `sheet`.

    Returns
    -------
    A `Table`. Its `numbers(name)` gives one column, and `to_df()` all of them.

    Examples
    --------
    >>> from pathlib import Path
    >>> text = "Weir counts\\nYear;Weight\\n2001;1,5\\n2002;2,25\\nTotal;3,75"
    >>> _ = Path("example_weir.csv").write_text(text)
    >>> table = read_table("example_weir.csv")
    >>> table.numbers("weight").tolist()
    [1.5, 2.25]
    >>> table.notes
    ('Line 5 left out: a summary row (Total).',)
    """
    return open_table(Path(path), gathered(options, keywords))


def open_table(
    path: Path,
    options: TableOptions,
    *,
    is_needed: Callable[[Table, TableOptions], bool] | None = None,
    by_year: bool = False,
) -> Table:
    """The table in a file. In a workbook it is that of the first visible sheet that `is_needed`.

    With `by_year`, a long table is given a row for each year.
    """
    tables: dict[str | None, Table] = {}
    errors: list[InputError] = []
    for grid in _grids(path, options):
        try:
            table = _laid_out(grid, path, options, with_sections=is_needed is not None)
        except InputError as error:
            errors.append(error)
            continue
        try:
            tables[grid.sheet] = _selected(table, options, by_year)
        except InputError as error:
            errors.insert(0, error)  # nearer the mark than the fault of a sheet of notes
    needed = [
        sheet for sheet, table in tables.items() if is_needed is None or is_needed(table, options)
    ]
    if not needed and (not tables or (errors and options.where)):
        raise errors[0]
    if not needed:
        return max(tables.values(), key=lambda table: table.cells.size)
    table = tables[needed[0]]
    if is_needed and needed[1:]:
        note = f"Such a table is also on the sheet {quoted(map(str, needed[1:]))}."
        table = replace(table, notes=(*table.notes, note))
    return table


def _grids(path: Path, options: TableOptions) -> Iterable[Grid]:
    content = read_bytes(path, TABLE_LIMIT_MB)
    if not content.startswith(_WORKBOOK_STARTS):
        return [text_grid(content, path, options)]
    from oepcore.inputs._layout._workbook import sheet_grids  # slow to import

    return sheet_grids(content, path, options.sheet)


def _laid_out(grid: Grid, path: Path, options: TableOptions, with_sections: bool) -> Table:
    header = find_header(grid, path, options.header)
    body = read_body(grid, header, path)
    names = _distinct(header.names)
    cells = pd.DataFrame(list(body.rows.values()), list(body.rows), names, dtype=object)
    used = [bool(name) or any(cells.iloc[:, at]) for at, name in enumerate(header.names)]
    cells = cells.loc[:, used]
    if with_sections and len(set(body.sections.values())) > 1 and "section" not in names:
        # The first section's heading may stand above the header, as a title.
        first = body.titles[-1] if body.titles else "first"
        cells = cells.assign(section=pd.Series(body.sections, dtype=object).replace("", first))
    notes = [*grid.notes, *body.notes]
    if len(header.rows) > 1:
        lines = f"{header.rows[0].line}-{header.rows[-1].line}"
        notes.append(f"Lines {lines} are read as one header; --header names other lines.")
    table = Table(
        path,
        cells,
        tuple(notes),
        _decimal=options.decimal,
        _delimiter=grid.delimiter,
        header_parts=dict(zip(names, header.parts, strict=True)),
        units=dict(zip(names, header.units, strict=True)),
        titles=tuple(body.titles),
        footnotes=tuple(body.footnotes),
    )
    return _reshape.from_wide(table) if header.has_years_across else _reshape.fill_down(table)


def _selected(table: Table, options: TableOptions, by_year: bool) -> Table:
    # A condition may be on a column of the file, or on one that only reshaping makes.
    early = [each for each in options.where if _selection.is_on(table, each)]
    for condition in early:
        table = _selection.keep(table, condition)
    if by_year:
        table = _reshape.from_long(table)
    for condition in options.where:
        if condition not in early:
            table = _selection.keep(table, condition)
    for name in options.ignore:
        table = _selection.without(table, name)
    for instruction in options.scale:
        table = _selection.scaled(table, instruction)
    return table


def _distinct(header: list[str]) -> list[str]:
    names = []
    seen = Counter[str]()
    for position, cell in enumerate(header, 1):
        name = str(cell) or f"column {position}"
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return names
