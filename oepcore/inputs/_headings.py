"""What a header says of its column, before any number is looked at."""

import math
import re
import unicodedata
from collections.abc import Set
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from oepcore.inputs import _vocabulary as known

Dimension = Literal["mass", "count", "eggs", "index"]
_BRACKETS = re.compile(r"[(\[].*?[)\]]")
_LATER_YEAR = re.compile(r"(?<![a-z])[ty] ?\+ ?\d", re.IGNORECASE)  # as in "R(t+2)"
_POWER_OF_TEN = r"(?:10 ?\^ ?|10\*\*|(?<![a-z])(?:1e\+?0?|ne|e\+?0))([1-9])(?!\d)"  # 10^3, 1e3
_THOUSANDS = re.compile(r"(?<![\d.])1?((?:[,' ]?000){1,3})(?!\d)'?s?")  # 1,000 or 000s
_DENSITY = re.compile(r"(\bper |/ ?)(km|m|ha|mile|acre|hectare|net|tow)\d?\b")
_MASS_NAMES = {1.0: "kg", 1e3: "tonnes", 1e6: "thousand tonnes"}
_MULTIPLE_NAMES = {
    1e2: "hundreds",
    1e3: "thousands",
    1e6: "millions",
    1e9: "billions",
    1e12: "trillions",
}


class _Role(NamedTuple):
    """What a word says that a column holds. The vagueness is 0 for the surest words."""

    name: str | None
    vagueness: int = 0


_ROLE_WORDS = {
    word: _Role(name, vagueness)
    for name, levels in known.ROLES.items()
    for vagueness, words in enumerate(levels)
    for word in words
}


@dataclass(frozen=True)
class Unit:
    """`size` is in kilograms for a mass, and in ones for the rest."""

    dimension: Dimension | None = None
    size: float = 1.0

    @property
    def is_stated(self) -> bool:
        return self != Unit()

    @property
    def is_mass(self) -> bool:
        return self.dimension == "mass"

    def __str__(self) -> str:
        if self.is_mass:
            return _MASS_NAMES.get(self.size, "weight")
        parts = []
        if self.size != 1:
            parts.append(_MULTIPLE_NAMES.get(self.size, f"10^{math.log10(self.size):.0f}"))
        if self.dimension:
            parts.append("fish" if self.dimension == "count" else self.dimension)
        return " of ".join(parts)


@dataclass(frozen=True)
class Heading:
    """A header taken apart.

    Attributes
    ----------
    words : all its words and numbers.
    role : stock, recruits, harvest, boats, year or None.
    vagueness : 0 when the word for the role is a sure one.
    qualifiers : the words that narrow it, such as "jack" or a river's name.
    age_code : an age as written: (4,) for "Age 4" and (1, 3) for "1.3".
    log_base : "e", "10", "?" for a bare "log", or None.
    is_derived : it is a limit, an error, a ratio or the like.
    is_lagged : it says that its recruits are already set against their parents.
    """

    words: tuple[str, ...]
    role: str | None
    vagueness: int
    qualifiers: frozenset[str]
    age_code: tuple[int, ...]
    unit: Unit
    log_base: str | None
    is_derived: bool
    is_lagged: bool

    def has(self, words: Set[str]) -> bool:
        return not words.isdisjoint(self.words)


@lru_cache(maxsize=4096)
def heading(header: str) -> Heading:
    """Take `header` apart."""
    text = re.sub(r" \(\d+\)$", "", header[:200])  # the number that a repeated header is given
    unit, text = _take_unit(text)
    is_lagged = bool(_LATER_YEAR.search(text))
    text = _LATER_YEAR.sub("", text)
    words = words_of(text)
    outside = _BRACKETS.sub(" ", text)
    role, vagueness = _role_of_header(words, words_of(outside))
    qualifiers = frozenset(word for word in words if _narrows(word, role))
    logs = [known.LOGARITHMS[word] for word in words if word in known.LOGARITHMS]
    return Heading(
        words=words,
        role=role,
        vagueness=vagueness,
        qualifiers=qualifiers,
        age_code=_age_code(text, words),
        unit=unit,
        log_base=logs[0] if logs else None,
        is_derived=_is_derived(text, outside, words, qualifiers),
        is_lagged=is_lagged or not known.LAGGED.isdisjoint(words),
    )


def is_rate(header: str) -> bool:
    """Whether a column is the share of the run that was caught."""
    about = heading(header)
    is_share = about.has(known.SHARE | {"rate"}) or "%" in header
    is_error = about.has(known.ERRORS)
    return not is_error and (about.has(known.RATE) or (about.role == "harvest" and is_share))


def unit_of(cell: str) -> Unit:
    """The unit that a cell names, such as "thousand fish" or "t"."""
    return _take_unit(f"({cell[:200]})")[0]


@lru_cache(maxsize=4096)
def words_of(text: str) -> tuple[str, ...]:
    """The words and numbers of `text` in lower case, with "broodYr" and "logssb" as two each."""
    text = unicodedata.normalize("NFKD", text)
    text = "".join(letter for letter in text if not unicodedata.combining(letter))
    text = re.sub(r"♀|(?<=\()[Ff](?=\))", " female ", text).replace("♂", " male ")
    text = re.sub(r"SSB|EFS|CPUE", lambda found: f" {found[0]} ", text)
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", text)
    found = re.findall(r"log10|[^\W\d_]+|\d+", text.casefold().replace("œ", "oe"))
    spaced = " ".join(part for word in found for part in _compound(word))
    for phrase, word in known.PHRASES.items():
        spaced = re.sub(rf"\b{phrase}\b", word, spaced)
    return tuple(spaced.split())


def _compound(word: str) -> list[str]:
    if word in known.COMPOUND_PARTS or word in known.STOCK_LABEL or len(word) > 30:
        return [word]
    for cut in range(len(word) - 1, 1, -1):
        first = word[:cut]
        rest = word[cut:]
        if first in known.LOGARITHMS and rest in ("r", "s"):
            return [first, rest]
        # "ar" is Norwegian for "year", but is also a common ending.
        if first in known.COMPOUND_PARTS and rest != "ar":
            parts = _compound(rest)
            if all(part in known.COMPOUND_PARTS for part in parts):
                return [first, *parts]
    return [word]


def _take_unit(text: str) -> tuple[Unit, str]:
    """The unit, and the text without any multiple written in digits, lest it pass for an age."""
    size, text = _take_multiple(text)
    words = words_of(_LATER_YEAR.sub("", text))
    if words in (("s", "t"), ("r", "t")):  # S and R of the year t
        return Unit(), text[0]
    for word in words:
        size *= known.MULTIPLES.get(word, 1.0)
    mass = _mass_word(words)
    if re.search(r"[(\[]\s*lb\b", text, re.IGNORECASE):  # elsewhere "lb" is a lower bound
        mass = "lbs"
        text = re.sub(r"\blb\b", "lbs", text, flags=re.IGNORECASE)

    if _DENSITY.search(text.casefold()) or not known.INDEX.isdisjoint(words):
        return Unit("index"), text
    if mass:
        return Unit("mass", size * known.MASSES[mass]), text
    if not known.EGGS.isdisjoint(words):
        return Unit("eggs", size), text
    return Unit(None if known.COUNTS.isdisjoint(words) else "count", size), text


def _take_multiple(text: str) -> tuple[float, str]:
    """A multiple written in digits, or else 1, and the text without it."""
    with_carets = text.replace("³", "^3").replace("⁶", "^6")
    if power := re.search(_POWER_OF_TEN, with_carets, re.IGNORECASE):
        rest = re.sub(rf"{_POWER_OF_TEN}|10[³⁶]", " ", text, flags=re.IGNORECASE)
        return 10.0 ** int(power[1]), rest
    if zeros := _THOUSANDS.search(text):
        return 10.0 ** zeros[1].count("0"), text.replace(zeros[0], " ")
    return 1.0, text


def _mass_word(words: tuple[str, ...]) -> str | None:
    """The last word that is a unit of mass. A "t" that starts a longer header is none."""
    if len(words) > 1 and words[0] == "t":
        words = words[1:]
    return next((word for word in reversed(words) if word in known.MASSES), None)


def _role_of_header(words: tuple[str, ...], outside_brackets: tuple[str, ...]) -> _Role:
    role = _role(outside_brackets)
    if role.name:
        return role
    inside = _role(words)
    if set(outside_brackets) <= {*known.LOGARITHMS, *known.UNIT_WORDS}:
        return inside  # as in "ln(SSB)"
    if inside.name == "year":
        return role
    return _Role(inside.name, inside.vagueness + 3)  # as in "Grilse (escapement)"


def _role(words: tuple[str, ...]) -> _Role:
    words = _before_preposition(words)
    roles = [_ROLE_WORDS[word] for word in words if word in _ROLE_WORDS]
    amounts = [role for role in roles if role.name != "year"]
    if "old" in words:  # "4 year old" is an age
        roles = amounts
    if not roles:
        return _role_of_short_name(words)
    name = roles[-1].name  # the last noun is what the column holds: "spawner year", "adult returns"
    if name != "year" and len({role.name for role in amounts}) > 1:
        name = _surest(amounts)
    return _Role(name, min(role.vagueness for role in roles if role.name == name))


def _before_preposition(words: tuple[str, ...]) -> tuple[str, ...]:
    """The words that say what is counted: of "catch of spawners", only "catch"."""
    for position, word in enumerate(words):
        if word in known.PREPOSITIONS and any(each in _ROLE_WORDS for each in words[:position]):
            return words[:position]
    return words


def _role_of_short_name(words: tuple[str, ...]) -> _Role:
    """A name such as "S" gives a role only if no other telling word stands beside it."""
    telling = [word for word in words if word in known.WHOLE_NAMES or _narrows(word, None)]
    telling = [word for word in telling if word not in known.BOUNDS]
    if len(telling) != 1:
        return _Role(None)
    return _Role(known.WHOLE_NAMES.get(telling[0]))


def _surest(roles: list[_Role]) -> str | None:
    """The role of a header that has words for several, such as "smolt abundance"."""
    if _Role("harvest", vagueness=0) in roles:
        return "harvest"
    firm = [role for role in roles if role.name != "stock" or role.vagueness == 0]
    return firm[-1].name


def _narrows(word: str, role: str | None) -> bool:
    plain = known.NEUTRAL, known.TOTAL, known.UNIT_WORDS, known.LOGARITHMS
    if word.isdigit() or any(word in words for words in plain):
        return False
    if role is None:
        return True
    if role == "stock" and word == "bio":
        return False
    if word in known.FEMALE | known.JUVENILE | known.FISHERY:
        return True
    names_the_role = word in _ROLE_WORDS and _ROLE_WORDS[word].name == role
    return not names_the_role and known.WHOLE_NAMES.get(word) != role


def _age_code(text: str, words: tuple[str, ...]) -> tuple[int, ...]:
    if re.search(r"\d ?%|\d ?[-–] ?\d|\d ?\+", text):  # a percentile, or a span of ages
        return ()
    numbers = [word for word in words if word.isascii() and word.isdigit()]
    is_one_age = len(numbers) == 1 and len(numbers[0]) <= 2
    is_two_digits = len(numbers) == 2 and all(len(number) == 1 for number in numbers)
    return tuple(map(int, numbers)) if is_one_age or is_two_digits else ()


def _is_derived(
    text: str, outside: str, words: tuple[str, ...], qualifiers: frozenset[str]
) -> bool:
    if "/" in outside or "$" in text or re.search(r"(?<!50)(?<!50 )%", text):  # 50% is the median
        return True
    if {"r", "s"} <= set(words) or not (known.SHARE - {"p"}).isdisjoint(words):
        return True
    if words and words[-1] == "age" and "total" not in words:  # "recruitment age"
        return True
    if not (known.DERIVED - {"per"}).isdisjoint(words) or "per" in words_of(outside):
        return True
    return bool(qualifiers) and qualifiers <= known.BOUNDS
