"""Step 1, layout: from a file to a tidy table, with one header and a row for each observation."""

from oepcore.inputs._layout._dates import day_numbers
from oepcore.inputs._layout._numbers import Typed, are_missing, footnote_mark, is_missing, parse
from oepcore.inputs._layout._open import open_table, read_table
from oepcore.inputs._layout._reshape import labels_that_separate, spread
from oepcore.inputs._layout._table import Table, cells_in_words
from oepcore.inputs._layout._years import looks_like_years, parse_year, years_of

__all__ = [
    "Table",
    "Typed",
    "are_missing",
    "cells_in_words",
    "day_numbers",
    "footnote_mark",
    "is_missing",
    "labels_that_separate",
    "looks_like_years",
    "open_table",
    "parse",
    "parse_year",
    "read_table",
    "spread",
    "years_of",
]
