"""Numbers and commands as a reader should see them."""

import math
import numbers
import re
import shlex
import sys
import unicodedata
from typing import Any


def number(value: Any) -> str:
    """Four significant digits, or the whole number if it is longer; blank when missing."""
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        return str(value)
    if isinstance(value, numbers.Integral) and abs(int(value)) < 10_000:
        return str(value)
    return f"{value:,.0f}" if 1e4 <= abs(float(value)) < 1e12 else f"{value:.4g}"


def rounded(value: float) -> str:
    """A number to three significant digits, written out with commas.

    Parameters
    ----------
    value : the number.

    Examples
    --------
    >>> rounded(1234567.8)
    '1,230,000'
    """
    shortened = float(f"{value:.3g}")
    return f"{shortened:,.12g}"


def folded(name: str) -> str:
    """A name as it is compared: in any case, and with "é" as one character or, as from a Mac, two."""
    return unicodedata.normalize("NFC", name).casefold()


def for_shell(word: str) -> str:
    """One word of a command, quoted so that it can be pasted into this system's terminal.

    On Windows that is PowerShell, in a form that the Command Prompt shares for all but rare words.
    """
    if sys.platform != "win32":
        return shlex.quote(word)
    return re.sub("[$`“”„]", r"`\g<0>", _in_double_quotes(word))


def for_command_prompt(word: str) -> str:
    """The same for Windows' Command Prompt, which would take %NAME% for a variable even in quotes."""
    return re.sub(r"%(\w+)%", r'%\1"^%"', _in_double_quotes(word))


def _in_double_quotes(word: str) -> str:
    if re.fullmatch(r"[\w=+:./\\-]+", word):
        return word
    # Backslashes just before a quotation mark would escape it, unless they are doubled.
    word = re.sub(r'(\\+)(?="|$)', r"\1\1", word)
    return '"' + word.replace('"', '""') + '"'
