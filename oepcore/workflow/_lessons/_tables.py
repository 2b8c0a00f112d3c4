"""A table as people read it: headers in words, and numbers that line up."""

import html
import math
import numbers
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from oepcore._text import number

_DIGIT_SPACE = "\u2007"  # as wide as a digit
_POINT_SPACE = "\u2008"  # as wide as a decimal point
_PLAIN_NUMBER = re.compile(r"-?[\d,]+(\.\d+)?")
_SYMBOL = re.compile(r"(?!a [a-z]{3})[a-zα-ω](?![a-z])|(ln|log|exp|sd|se|cv)\b")
_NUMBER_AS_SHOWN = re.compile(r"[-+]?([\d,.]+(e[-+]\d+)?|inf)%?")

# These classes stop Jupyter typesetting dollar signs.
NO_MATHEMATICS = "tex2jax_ignore mathjax_ignore"
Headers = Mapping[Any, str]


def header_in_words(name: Any) -> str:
    """A column's name with spaces and a capital. A symbol such as r² keeps its case."""
    if not isinstance(name, str):
        return number(name)
    text = name.replace("_", " ")
    if not text[:2].islower() or _SYMBOL.match(text):
        return text
    return text[0].upper() + text[1:]


def as_text(table: pd.DataFrame, headers: Headers | None = None) -> pd.DataFrame:
    """The table with its index as columns, its headers in words and every cell as text.

    `headers` gives the words for a column's name, and for a row's.
    """
    words = dict(headers or {})
    columns = []
    index = table.index
    if any(index.names) or not pd.api.types.is_numeric_dtype(index):  # not mere row numbers
        for level, name in enumerate(index.names):
            columns.append((name or "", index.get_level_values(level)))
    columns += table.items()

    names = []
    cells = []
    for name, values in columns:
        names.append(_header(name, words))
        in_words = [
            words.get(value, value) if isinstance(value, str) else value for value in values
        ]
        cells.append(_aligned(in_words))
    rows = list(zip(*cells, strict=True))
    return pd.DataFrame(rows, columns=names, dtype=object)


def _header(name: Any, words: Headers) -> str:
    levels = name if isinstance(name, tuple) else (name,)
    return ", ".join(words.get(level) or header_in_words(level) for level in levels if level != "")


def as_html(text: pd.DataFrame) -> str:
    """The result of `as_text` as HTML, with numbers to the right and words to the left."""
    sides = ["right" if _holds_numbers(column) else "left" for _, column in text.items()]

    def row(tag: str, cells: Sequence[str]) -> str:
        marked = (
            f'<{tag} class="{side}" style="text-align:{side}">{html.escape(cell)}</{tag}>'
            for cell, side in zip(cells, sides, strict=True)
        )
        return f"<tr>{''.join(marked)}</tr>"

    head = row("th", list(text.columns))
    body = "\n".join(row("td", cells) for cells in text.to_numpy().tolist())
    parts = f"<thead>{head}</thead><tbody>{body}</tbody>"
    return f'<table class="dataframe {NO_MATHEMATICS}">{parts}</table>'


def _aligned(values: Sequence[Any]) -> list[str]:
    """A column's cells, padded so that the decimal points fall under one another."""
    texts = [_cell(value) for value in values]
    decimals = {  # by row, for the numbers that need no exponent
        row: len(text.partition(".")[2])
        for row, text in enumerate(texts)
        if _is_number(values[row]) and _PLAIN_NUMBER.fullmatch(text)
    }
    most = max(decimals.values(), default=0)
    comma = "," if any("," in texts[row] for row in decimals) else ""
    # A column that was rounded is filled out with zeros; any other keeps four significant digits.
    is_rounded = all(math.isclose(values[row], round(values[row], most)) for row in decimals)
    for row, own in decimals.items():
        needed = max(own, _decimals_for_four(values[row]))
        shown = most if is_rounded else min(most, needed)
        value = values[row] + 0.0  # turns -0.0 into 0.0
        texts[row] = f"{value:{comma}.{shown}f}" + _padding(shown, most)
    return texts


def _padding(decimals: int, most: int) -> str:
    lacks_the_point = decimals == 0 and most > 0
    return (_POINT_SPACE if lacks_the_point else "") + _DIGIT_SPACE * (most - decimals)


def _decimals_for_four(value: float) -> int:
    return 3 - math.floor(math.log10(abs(value))) if value else 0


def _cell(value: Any) -> str:
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    return "" if value is pd.NA or value is pd.NaT else number(value)


def _is_number(value: Any) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def _holds_numbers(cells: pd.Series) -> bool:
    filled = [cell.strip() for cell in cells if cell.strip()]
    return bool(filled) and all(_NUMBER_AS_SHOWN.fullmatch(cell) for cell in filled)
