"""Writing files so that a failure or an interrupt loses nothing."""

import errno
import hashlib
import os
import re
import secrets
import shutil
import signal
import threading
import time
from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from oepcore._errors import require

if TYPE_CHECKING:
    import pandas as pd

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_FORMULA_STARTS = ("=", "+", "-", "@")
# A virus scanner or OneDrive holds a new file for a moment, so a refusal is not yet final.
_TRIES = 6
_PAUSE = 0.2  # seconds
_LONGEST_PATH = 245  # Windows allows 259 characters, and a draft's name needs some of them
# Ctrl-C, termination, a closed terminal (not on Windows) and Ctrl-Break (only there).
_STOP_SIGNALS = [
    each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
]


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def read_if_present(path: Path) -> bytes | None:
    """The content of a file, or None if there is no such file."""
    with _explained(path):
        return path.read_bytes() if path.is_file() else None


def write_all(files: Mapping[Path, bytes], remove: Collection[Path] = ()) -> None:
    """Write `files` and delete those in `remove`: all of it, or none of it.

    A file that already has its content is left alone, so it may stay open in a spreadsheet.
    The OSError of a failure names the user's file and the cure.
    """
    # Windows and macOS take "A.csv" and "a.csv" for one file. So removals come first, and a file
    # that may go with one is written even if its content is the same.
    removed = {str(path).casefold() for path in remove}
    changes = [_Change(path, None) for path in remove if path.is_file()]
    for path, content in files.items():
        if str(path).casefold() in removed or read_if_present(path) != content:
            changes.append(_Change(path, content))

    with uninterrupted(), ExitStack() as leftovers, ExitStack() as undo:
        for change in changes:
            leftovers.callback(change.tidy)
            change.prepare()
        for change in changes:
            change.make()
            undo.callback(change.undo)
        undo.pop_all()


class _Change:
    """New content for one file, or None to delete it. A copy of the old file lets it be undone."""

    def __init__(self, path: Path, content: bytes | None) -> None:
        self._path = path
        self._content = content
        name = secrets.token_hex(4)  # short, because Windows limits the length of a path
        self._draft = path.with_name(f".{name}.part")
        self._backup = path.with_name(f".{name}.old")
        self._existed = False
        self._backup_is_needed = False
        self._new_folders: list[Path] = []

    def prepare(self) -> None:
        """Do all that needs room on the disk, and leave the file as it is."""
        with _explained(self._path):
            self._new_folders = [folder for folder in self._path.parents if not folder.exists()]
            self._path.parent.mkdir(parents=True, exist_ok=True)
            self._existed = self._path.is_file()
            if self._existed:
                shutil.copyfile(self._path, self._backup)
            if self._content is not None:
                self._draft.write_bytes(self._content)

    def make(self) -> None:
        with _explained(self._path):
            _put(None if self._content is None else self._draft, self._path)

    def undo(self) -> None:
        # If this fails too, the backup is all that is left of the old file.
        self._backup_is_needed = True
        with _explained(self._path):
            _put(self._backup if self._existed else None, self._path)

    def tidy(self) -> None:
        with suppress(OSError):
            self._draft.unlink(missing_ok=True)
            if not self._backup_is_needed:
                self._backup.unlink(missing_ok=True)
            for folder in self._new_folders:
                folder.rmdir()  # goes only if it is empty


def _put(source: Path | None, path: Path) -> None:
    """Move `source` to `path`, or delete `path` if there is no source."""
    for tries_left in reversed(range(_TRIES)):
        try:
            if source is None:
                path.unlink(missing_ok=True)
            else:
                source.replace(path)
            return
        except PermissionError:
            if not tries_left:
                raise
            time.sleep(_PAUSE)


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    """Report a failure as that of `path`, and not of a draft that the user never heard of."""
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, _cause_and_cure(error, path), str(path)) from error


def _cause_and_cure(error: OSError, path: Path) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return "the disk is full. Make room, and try again"
    if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 (never raises)
        return "is open in another program, or is read-only. Close it or unlock it, and try again"
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return "its folder is read-only. Name another folder"
    # Windows reports too long a path as a missing file.
    is_long = len(str(path.absolute())) > _LONGEST_PATH
    if error.errno == errno.ENAMETOOLONG or (isinstance(error, FileNotFoundError) and is_long):
        return "the path is too long. Use a shorter name, or a folder nearer the top of the disk"
    return error.strerror or str(error)


def write_new(path: Path, content: bytes, *, force: bool, source: Path | None = None) -> None:
    """Write one file. An existing one is replaced only with `force`, and its `source` never."""
    require_free(path, force=force, source=source)
    write_all({path: content})


def require_free(path: Path, *, force: bool, source: Path | None = None) -> None:
    """Raise what `write_new` would, before any long work is done."""
    if path.exists():
        require(path.is_file(), f"{path}: is a folder. Name a file.")
        is_source = source is not None and path.samefile(source)
        require(not is_source, f"{path}: is the table that was read. Name another file.")
        require(force, f"{path}: exists. Give --force to replace it, or name another file.")


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold back Ctrl-C and termination until the block ends."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    held: list[int] = []
    handlers = {}
    for number in _STOP_SIGNALS:
        # None is a handler of a program that embeds Python, such as R. It could not be put back.
        if signal.getsignal(number) is not None:
            handlers[number] = signal.signal(number, lambda caught, _: held.append(caught))
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if held:
            signal.raise_signal(held[0])


def csv_bytes(table: "pd.DataFrame") -> bytes:
    """A table as UTF-8 CSV, with its named index and with no text that would run as a formula."""
    from pandas.api.types import is_numeric_dtype  # slow to import

    if any(table.index.names):
        table = table.reset_index()
    safe = table.rename(columns=_as_text)
    for position, dtype in enumerate(safe.dtypes):
        if not is_numeric_dtype(dtype):
            safe.isetitem(position, safe.iloc[:, position].astype(object).map(_as_text))
    return safe.to_csv(index=False, float_format="%.10g", lineterminator="\n").encode()


def _as_text(cell: object) -> object:
    if isinstance(cell, str) and cell.lstrip().startswith(_FORMULA_STARTS):
        return cell if _NUMBER.fullmatch(cell) else f"'{cell}"
    return cell
