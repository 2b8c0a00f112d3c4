"""Trout scenarios, in YAML or on the 1974 cards, and creel surveys."""

import re
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require
from oepcore._schema import validate
from oepcore.inputs._numbers import parse
from oepcore.inputs._tables import Table, read_table
from oepcore.inputs._text import decode, read_bytes
from oepcore.inputs._yaml import parse_yaml

if TYPE_CHECKING:
    from oepcore.models.trout import Scenario

_CARD_SPECIES = ("brook", "brown", "rainbow")
_CARD_FIELDS = ((5,), (10, 10, 10), (5, 10), *[(5, 10, 10)] * 4)  # widths in columns


def read_scenario(path: str | Path) -> "Scenario":
    """A scenario from YAML, or from Hammond's seven data cards."""
    from oepcore.models.trout import Scenario  # slow to import

    text, _ = decode(read_bytes(Path(path), 2), Path(path))
    lines = [
        (n, line.rstrip())
        for n, line in enumerate(text.split("\n"), 1)
        if line.strip() and line.lstrip()[0] != "#"
    ]
    on_cards = lines and lines[0][1].lstrip()[0].isdigit()
    return validate(
        _from_cards(lines, path) if on_cards else parse_yaml(text, str(path)), Scenario, str(path)
    )


def _fields(line: str, widths: tuple[int, ...], place: str) -> list[float]:
    """A card's numbers, by column or as separate words. Columns 73-80 are for labels."""
    line = re.sub(r"(?<=[\d.])[dD](?=[-+]?\d)", "e", line[:72].partition("#")[0])
    words = line.replace(",", " ").replace(";", " ").split()
    ends = np.cumsum(widths)
    columns = [
        line[end - width : end].strip() or "0" for end, width in zip(ends, widths, strict=True)
    ]
    readings = [words] * (len(words) == len(widths)) + [columns] * (not line[ends[-1] :].strip())
    for cells in [*readings, words + ["0"] * (len(widths) - len(words))]:
        values = [None if " " in cell or "," in cell else parse(cell, ".") for cell in cells]
        if None not in values and len(values) == len(widths):
            return [value or 0.0 for value in values]
    spans = ", ".join(f"{end - width + 1}-{end}" for end, width in zip(ends, widths, strict=True))
    raise InputError(
        f"{place}: cannot read {line.strip()[:40]!r}. Put its numbers, with decimal points, in "
        f"columns {spans}."
    )


def _from_cards(lines: list[tuple[int, str]], path: str | Path) -> dict[str, Any]:
    require(
        len(lines) == 7,
        f"{path}: {len(lines)} cards where 7 are needed: days, fish, rule, effort and three species.",
    )
    places = [f"{path}, line {n} (card {card})" for card, (n, _) in enumerate(lines, 1)]
    cards = [
        _fields(line, widths, place)
        for (_, line), widths, place in zip(lines, _CARD_FIELDS, places, strict=True)
    ]

    def choose(card: int, *options: tuple[str, ...]) -> dict[str, float]:
        code, *values = cards[card - 1]
        require(
            code in range(1, len(options) + 1),
            f"{places[card - 1]}: the option is {code:g}. Give 1 to {len(options)}.",
        )
        return dict(zip(options[int(code) - 1], values, strict=False))

    return {
        "days": cards[0][0],
        "restock": choose(3, ("every_days",), ("survival",), ("catch_rate",)),
        "effort": choose(4, ("per_fish", "sd"), ("hours",), ("hours", "sd")),
        "species": {
            name: {
                "stocked": cards[1][i],
                "catchability": choose(5 + i, ("mean", "sd"), ("low", "high")),
            }
            for i, name in enumerate(_CARD_SPECIES)
        },
    }


def read_creel(path: str | Path, *, decimal: str | None = None) -> pd.DataFrame:
    """A creel survey for `trout.estimate`, from a table with a row a day.

    It needs `day` (or `date`, as 2024-05-31), `angler_hours`, and for each species a column that says
    `stocked` and one that says `catch`. Rows left out and days not surveyed are reported as warnings.
    """
    table = read_table(path, decimal=decimal)
    hours = table.matching(["angler_hours", "hours", "effort"])
    require(len(hours) == 1, f"{path}: needs one column called angler_hours.")
    columns = {"angler_hours": hours[0]}
    for column in table.cells.columns:
        words = re.findall(r"[^\W_]+", re.sub(r"[(\[].*[)\]]", "", column).casefold())
        for kind, synonyms in {
            "stocked": {"stocked", "planted"},
            "catch": {"catch", "caught"},
        }.items():
            name = " ".join(word for word in words if word not in synonyms) or "trout"
            if synonyms & set(words) and not {"total", "rate", "per"} & set(words):
                columns[f"{kind}_{name}"] = column
    species = sorted({key.partition("_")[2] for key in columns} - {"hours"})
    absent = [
        f"{kind}_{name}"
        for name in species or ["NAME"]
        for kind in ("stocked", "catch")
        if f"{kind}_{name}" not in columns
    ]
    require(not absent, f"{path}: no column for {', '.join(absent)}. Add it, or mend its header.")
    survey = pd.DataFrame(
        {key: table.numbers(column) for key, column in columns.items()}, table.cells.index
    )
    days = pd.Series(_days(table), table.cells.index)
    for fault, rows in {
        "a negative value. Leave a missing one empty": (survey < 0).any(axis=1),
        "a day that is missing or not whole. Give one": days % 1 != 0,
        "a day that came before. Keep one row a day": days.duplicated(),
        "a day over ten years after the first. Correct it": days > days.min() + 3650,
    }.items():
        require(not rows.any(), f"{path}, line {rows.idxmax()}: {fault}.")
    unseen = int(
        np.ptp(days) + 1 - survey.filter(regex="^catch_|^angler_hours").notna().all(axis=1).sum()
    )
    for note in [
        *table.notes,
        *[f"{unseen} days were not surveyed in full; their catch is estimated."] * bool(unseen),
    ]:
        warnings.warn(f"{path}: {note}", stacklevel=2)
    return survey.set_axis(pd.Index(days.astype(int), name="day")).sort_index()


def _days(table: Table) -> np.ndarray:
    if table.matching(["day"]) or not table.matching(["date"]):
        return table.numbers("day")
    cells = table.cells[table.column("date")]
    dates = pd.to_datetime(cells, format="ISO8601", errors="coerce")
    line = dates.isna().idxmax()
    require(
        dates.notna().all(),
        f"{table.path}, line {line}: {cells[line]!r} is not a date. Write it as 2024-05-31.",
    )
    return (dates - dates.min()).dt.days.to_numpy() + 1
