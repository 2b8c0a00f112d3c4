"""From a delimited file or a workbook to rows of text cells."""

import csv
import io
import re
import zipfile
from collections import Counter
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from oepcore._errors import InputError, suggest
from oepcore.inputs._text import decode, read_bytes

_LIMIT_MB = 20
_UNPACKED_LIMIT_MB = 200
_MAX_CELLS = 2_000_000

Row = tuple[int, list[str]]  # the line in the file, and its cells


def read_grid(
    path: Path, encoding: str | None, sheet: str | None
) -> tuple[list[Row], str, list[str]]:
    """The rows that hold anything, the delimiter ("" for a workbook), and notes for the reader."""
    content = read_bytes(path, _LIMIT_MB)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        rows, notes = _workbook(content, path, sheet)
        delimiter = ""
    else:
        text, guess = decode(content, path, encoding)
        notes = [f"The file is not UTF-8; read as {guess}."] if guess else []
        rows, delimiter = _delimited(text, path)
    trimmed = [(line, [" ".join(cell.split()) for cell in cells]) for line, cells in rows]
    filled = [(line, cells) for line, cells in trimmed if any(cells)]
    _check_cells(len(filled) * max((len(cells) for _, cells in filled), default=0), path)
    return filled, delimiter, notes


def _check_cells(count: int, path: Path) -> None:
    if count > _MAX_CELLS:
        raise InputError(
            f"{path}: beyond the limit of {_MAX_CELLS:,} cells. Keep only what is used."
        )


def _workbook(content: bytes, path: Path, sheet: str | None) -> tuple[list[Row], list[str]]:
    try:
        if content.startswith(b"PK"):
            members = zipfile.ZipFile(io.BytesIO(content)).infolist()
            if sum(member.file_size for member in members) > _UNPACKED_LIMIT_MB * 2**20:
                raise InputError(f"{path}: unpacks to over {_UNPACKED_LIMIT_MB} MB. Save as CSV.")
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        if sheet is not None and sheet not in book.sheet_names:
            raise InputError(f"{path}: no sheet {sheet!r}. {suggest(sheet, book.sheet_names)}")
        for name in book.sheet_names if sheet is None else [sheet]:
            page = book.get_sheet_by_name(name)
            _check_cells((page.total_height + 1) * (page.total_width + 1), path)
            cells = page.to_python(skip_empty_area=False)
            if (
                sheet
                or sum(any(isinstance(cell, int | float) for cell in row) for row in cells) > 1
            ):
                rows = [(line, [_spell(c) for c in row]) for line, row in enumerate(cells, 1)]
                several = len(book.sheet_names) > 1
                return rows, [f"Read the sheet {name!r}; --sheet picks another."] * several
    except (CalamineError, zipfile.BadZipFile) as error:
        raise InputError(f"{path}: not a readable workbook ({error}). Save it as CSV.") from None
    raise InputError(f"{path}: no sheet holds a table of numbers. Name one with --sheet.")


def _spell(cell: object) -> str:
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def _delimited(text: str, path: Path) -> tuple[list[Row], str]:
    lines = ["" if line.lstrip(' "').startswith(("#", "//")) else line for line in text.split("\n")]
    declared = re.fullmatch(r'"?sep=(.)"?', lines[0], flags=re.IGNORECASE)
    if declared:
        lines[0] = ""
    sample = [line for line in lines if line.strip()][:200]
    delimiter = declared[1] if declared else _delimiter(sample, path)
    _check_cells(text.count(delimiter) if delimiter != " " else len(text.split()), path)
    return _split(lines, delimiter, path), delimiter


def _delimiter(sample: list[str], path: Path) -> str:
    unquoted = [re.sub(r'"[^"]*"', "x", line).strip() for line in sample]
    with_digits = [line for line in unquoted if re.search(r"\d", line)] or unquoted
    for mark in "\t;|":
        if 2 * sum(mark in line for line in with_digits) > len(with_digits):
            return mark

    def regular_rows(mark: str) -> int:
        widths = Counter(len(cells) for _, cells in _split(unquoted, mark, path) if len(cells) > 1)
        return max(widths.values(), default=0)

    # Commas also sit inside the numbers of a space-separated file, but not in its header.
    return max(", ", key=regular_rows)


def _split(lines: list[str], delimiter: str, path: Path) -> list[Row]:
    if delimiter == " ":
        lines = [line.replace("\t", " ").strip() for line in lines]
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True)
    rows, start = [], 1
    try:
        for cells in reader:
            if any(cell.count("\n") > 5 for cell in cells):
                raise csv.Error("a quotation mark is never closed")
            rows.append((start, cells))
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}, line {start}: {error}. Check the quotation marks.") from None
    return rows
