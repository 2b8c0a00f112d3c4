"""Setting up the process, so that a command behaves alike on every system."""

import atexit
import codecs
import gc
import io
import os
import signal
import sys
import threading
from types import FrameType

_SPELLINGS = {
    "α": "alpha",
    "β": "beta",
    "γ": "gamma",
    "λ": "lambda",
    "μ": "mu",
    "ρ": "rho",
    "σ": "sigma",
    "φ": "phi",
    "×": "x",
    "÷": "/",
    "±": "+/-",
    "²": "^2",
    "³": "^3",
    "≤": "<=",
    "≥": ">=",
    "→": "->",
    "…": "...",
    "−": "-",
    "–": "-",
    "—": "--",
    "’": "'",
}


def arguments() -> list[str]:
    """The command's words as they were typed, but for a "~" that stands for the home folder.

    On Windows, Typer would also expand *, [] and $NAME, in quotes too. The column "Spawners*"
    would then become the name of the file spawners.csv.
    """
    words = sys.argv[1:]
    if sys.platform != "win32":
        return words  # the shell has dealt with "~"
    return [_with_home(word) for word in words]


def _with_home(word: str) -> str:
    starts_at_home = word == "~" or word.startswith(("~/", "~\\"))
    return os.path.expanduser("~") + word[1:] if starts_at_home else word  # noqa: PTH111 (never raises)


def spell_what_cannot_be_encoded() -> None:
    """Windows writes to a file or a pipe in a code page such as cp1252, which has no σ."""
    codecs.register_error("spell", _spelled)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell")


def _spelled(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    escaped = character.encode("ascii", "backslashreplace").decode()
    return _SPELLINGS.get(character, escaped), error.start + 1


def treat_stopping_as_ctrl_c() -> None:
    """Then kernels are shut down and drafts removed, however the command is told to stop."""
    if threading.current_thread() is not threading.main_thread():
        return  # only the main thread may handle signals
    signal.signal(signal.SIGTERM, _interrupt)
    # Closing the terminal sends SIGHUP. Windows has only SIGBREAK, for that and for Ctrl-Break.
    for name in ("SIGHUP", "SIGBREAK"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
            signal.signal(number, _terminate)


def _interrupt(number: int, frame: FrameType | None) -> None:
    raise KeyboardInterrupt


def _terminate(number: int, frame: FrameType | None) -> None:
    signal.raise_signal(signal.SIGTERM)  # which is held back while files are being replaced


def collect_garbage_seldom() -> None:
    """Imports make many lasting objects, and searching them took a third of a short command's time."""
    gc.set_threshold(500_000)
    atexit.register(gc.freeze)  # spares the last search, as Python exits
