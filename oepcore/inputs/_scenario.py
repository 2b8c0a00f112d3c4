"""Trout scenarios, in YAML or on the 1974 cards."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from oepcore._errors import InputError, require
from oepcore._schema import validate
from oepcore.inputs._layout import parse
from oepcore.inputs._text import read_text
from oepcore.inputs._yaml import parse_yaml

if TYPE_CHECKING:
    from oepcore.models.trout import Scenario

# The widths of each card's fields, in columns.
_CARD_FIELDS = {
    "days": (5,),
    "stocked": (10, 10, 10),
    "restock": (5, 10),
    "effort": (5, 10, 10),
    "brook": (5, 10, 10),
    "brown": (5, 10, 10),
    "rainbow": (5, 10, 10),
}
_CARD_SPECIES = ("brook", "brown", "rainbow")
# What the other numbers on a card are, when its first is 1, 2 or 3.
_RESTOCK_OPTIONS = [("every_days",), ("survival",), ("catch_rate",)]
_EFFORT_OPTIONS = [("per_fish", "sd"), ("hours",), ("hours", "sd")]
_CATCHABILITY_OPTIONS = [("mean", "sd"), ("low", "high")]


class _Card(NamedTuple):
    numbers: list[float]
    place: str


def read_scenario(path: str | Path) -> "Scenario":
    """Read a scenario of stocking and fishing, for `oepcore.models.trout`.

    Parameters
    ----------
    path : a YAML file, or a text file of Hammond's seven data cards.

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> examples = load_inputs("hammond1974", "cats").path.with_name("examples")
    >>> scenario = read_scenario(examples / "scenario.yaml")
    >>> scenario.days, list(scenario.species)
    (180, ['brook', 'rainbow', 'brown'])
    """
    from oepcore.models.trout import Scenario  # slow to import

    text = read_text(Path(path))
    lines = {
        number: line.rstrip()
        for number, line in enumerate(text.split("\n"), 1)
        if line.strip() and not line.lstrip().startswith("#")
    }
    first_line = next(iter(lines.values()), "")
    is_on_cards = first_line.lstrip()[:1].isdigit()
    data = _from_cards(lines, path) if is_on_cards else parse_yaml(text, str(path))
    return validate(data, Scenario, str(path))


def _from_cards(lines: dict[int, str], path: str | Path) -> dict[str, Any]:
    require(
        len(lines) == len(_CARD_FIELDS),
        f"{path}: {len(lines)} cards where 7 are needed: days, fish, rule, effort and three species.",
    )
    cards: dict[str, _Card] = {}
    for name, line_number in zip(_CARD_FIELDS, lines, strict=True):
        place = f"{path}, line {line_number} (card {len(cards) + 1})"
        cards[name] = _read_card(lines[line_number], _CARD_FIELDS[name], place)
    return {
        "days": cards["days"].numbers[0],
        "restock": _chosen_option(cards["restock"], _RESTOCK_OPTIONS),
        "effort": _chosen_option(cards["effort"], _EFFORT_OPTIONS),
        "species": {
            name: {
                "stocked": stocked,
                "catchability": _chosen_option(cards[name], _CATCHABILITY_OPTIONS),
            }
            for name, stocked in zip(_CARD_SPECIES, cards["stocked"].numbers, strict=True)
        },
    }


def _read_card(line: str, widths: tuple[int, ...], place: str) -> _Card:
    """A card's numbers, by column or as separate words. Columns 73-80 are for labels."""
    line = line[:72].partition("#")[0]
    line = re.sub(r"(?<=[\d.])[dD](?=[-+]?\d)", "e", line)  # Fortran writes 1e-3 as 1D-3
    fields = list(pairwise(accumulate(widths, initial=0)))
    words = line.replace(",", " ").replace(";", " ").split()

    attempts = []
    if len(words) == len(fields):
        attempts.append(words)
    if not line[sum(widths) :].strip():
        attempts.append([line[start:end].strip() or "0" for start, end in fields])
    if len(words) < len(fields):
        attempts.append(words + ["0"] * (len(fields) - len(words)))
    for cells in attempts:
        numbers = [None if " " in cell or "," in cell else parse(cell, ".") for cell in cells]
        if None not in numbers:
            return _Card([number or 0.0 for number in numbers], place)

    columns = ", ".join(f"{start + 1}-{end}" for start, end in fields)
    raise InputError(
        f"{place}: cannot read {line.strip()[:40]!r}. Put its numbers, with decimal points, in "
        f"columns {columns}."
    )


def _chosen_option(card: _Card, options: Sequence[tuple[str, ...]]) -> dict[str, float]:
    code, *values = card.numbers
    require(
        code in range(1, len(options) + 1),
        f"{card.place}: the option is {code:g}. Give 1 to {len(options)}.",
    )
    return dict(zip(options[int(code) - 1], values, strict=False))
