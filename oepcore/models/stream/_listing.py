"""Translating a deck in the 1975 program's names into an ecosystem's fields.

As on a punched card, a value that is missing or zero takes the program's default if it has one.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from oepcore._errors import InputError, require, require_choice
from oepcore.models.stream import _spec

_REQUIRED = ("NSPEC", "MAXAGE", "SCALE", "POP", "AREA", "NPOP", "WPOP", "UP", "UC")
_FIXED = {"NRAND": 0, "NPRIOR": 6, "NPHAGE": 2, "NSPWN": 3, "NPRD": 5, "NANG": 5}
_OPTIONAL = (
    *(
        "NSTAGE",
        "DAYS",
        "UPS",
        "EPS",
        "BSPWN",
        "PHOOK",
        "PCAPT",
        "PCOV",
        "CP",
        "SERVE",
        "PRP",
        "SPHERE",
    ),
    *(
        "AP",
        "PLIC",
        "PFISH",
        "PREF",
        "GP",
        "SP",
        "FP",
        "PPRED",
        "NDOM",
        "PSPWN",
        "EGGWT",
        "PSPGR",
        "PER",
    ),
    *("COST", "TITLE", "NHEAD"),
)
_WITHOUT_EFFECT = ("PROP", "PAGR", "N1HEAD", "AHEAD", "BDG", "WELF", "DV")
_NAMES = (
    "food",
    "trout",
    "bluegill",
    "bass",
    "crayfish",
    "shiners",
    "chubs",
    "stonerollers",
    "suckers",
)
_RATE_FIELDS = ("rate", "activation", "exponent", "damping", "inhibition", "swimming")
_GEAR_FIELDS = (
    *("mesh_narrowness", "mesh_weight", "mesh_efficiency", "length_rate", "hook_retention"),
    *("net_retention", "angler_speed", "seine_speed"),
)
_ANGLER_FIELDS = (
    *("season_narrowness", "season_peak", "weather_narrowness", "best_temperature", "anticipation"),
    *("anticipation_rate", "discouragement", "catch_response"),
)
_PREFERENCE_FIELDS = (
    *(
        "number_exponent",
        "size_exponent",
        "privacy_exponent",
        "number",
        "size",
        "privacy",
        "species",
    ),
    "interaction",
)


class _Deck:
    def __init__(self, deck: Mapping[str, Any]) -> None:
        for key in deck:
            if not key.startswith("_"):
                require_choice(key, (*_REQUIRED, *_FIXED, *_OPTIONAL, *_WITHOUT_EFFECT), "deck key")
        missing = [key for key in _REQUIRED if key not in deck]
        require(not missing, f"The deck lacks {', '.join(missing)}.")
        self._deck = deck
        for key, only in _FIXED.items():
            require(self(key) in (0, only), f"{key} can only be {only}.")

    def __call__(self, key: str, *indices: int) -> float:
        value = self._deck.get(key)
        for index in indices:
            require(
                value is None or isinstance(value, list | tuple),
                f"{key} needs more levels of lists.",
            )
            value = value[index] if value and index < len(value) else None
        if value is not None and not (isinstance(value, int | float) and math.isfinite(value)):
            raise InputError(f"{key}{list(indices) or ''} is {value!r}, not a finite number.")
        return value or 0

    def given(self, fields: Sequence[str], key: str, *indices: int) -> dict[str, float]:
        """The fields that a card sets above zero; the rest keep their defaults."""
        values = {name: self(key, *indices, i) for i, name in enumerate(fields)}
        return {name: value for name, value in values.items() if value > 0}


def translate(given: Mapping[str, Any]) -> dict[str, Any]:
    deck = _Deck(given)
    count, stages = int(deck("NSPEC")), int(deck("NSTAGE") or 24)
    ages = [int(deck("MAXAGE", i)) for i in range(count)]
    require(
        count >= 5 and min(ages) >= 1,
        "NSPEC must be 5 or more, with a MAXAGE of 1 or more for each.",
    )
    names = [*_NAMES, *(f"group {i + 1}" for i in range(len(_NAMES), count))][:count]
    foods = ["detritus", "invertebrates", *(f"food {j + 1}" for j in range(2, ages[0]))][: ages[0]]
    labels = [
        foods,
        *(
            [f"{name} age {j}" for j in range(n)]
            for name, n in zip(names[1:], ages[1:], strict=True)
        ),
    ]
    acts = any(deck("NDOM", 0, k) for k in range(count)) or any(_diet(deck, 0, ages, labels))
    require(not acts, "Species 1 is food: it can neither eat (PPRED) nor dominate (NDOM).")
    temperature, *curves = _seasons(deck, stages)
    curves += [deck("NPOP", 0, j) for j in range(2, ages[0])]
    return {
        "name": str(given.get("TITLE", "A 1975 deck")),
        "area": deck("AREA"),
        "stages": stages,
        "days": deck("DAYS") or 15,
        "temperature": temperature,
        "food": {
            name: {"weight": deck("WPOP", 0, j), "density": curves[j]}
            for j, name in enumerate(foods)
        },
        "groups": {names[i]: _group(deck, i, ages, names, labels) for i in range(1, count)},
        "service_rate": deck("SERVE") or 0.25,
        "cover": deck("PCOV"),
        "anglers": {
            "population": deck("POP"),
            "licensed": deck("PLIC"),
            "fishing": deck.given(_spec.GAME, "PFISH"),
            **deck.given(_ANGLER_FIELDS, "AP"),
        },
        "gear": {"hooked": deck("PHOOK"), "landed": deck("PCAPT"), "hook_retention": 0.062}
        | deck.given(_GEAR_FIELDS, "CP"),
        "planting": {"fish_per_gram": deck("PER"), "cost_per_gram": deck("COST")},
        "preferences": _preferences(deck),
        "corrections": "none",
    }


def _seasons(deck: _Deck, stages: int) -> list[Any]:
    defaults = (4, 18, 0.19, 10, 70, 0.04, 0.04, 5, 15, 0.17)
    p = [deck("PRP", i) if deck("PRP", i) > 0 else default for i, default in enumerate(defaults)]

    def season(low: float, rise: float, *peaks: tuple[float, float]) -> dict[str, Any]:
        # The program measures the distance from a peak in stages, however long they are.
        listed = [{"at": at, "narrowness": width * (stages / 24) ** 2} for at, width in peaks]
        return {"low": low, "rise": rise, "peaks": listed}

    return [
        season(p[0], p[1], (0.5, p[2])),
        season(p[3], p[4], (1 / 3, p[5]), (2 / 3, p[6])),
        season(p[7], p[8], (0.5, p[9])),
    ]


def _diet(deck: _Deck, i: int, ages: list[int], labels: list[list[str]]) -> dict[str, list[float]]:
    chances = {
        label: [deck("PPRED", i, j, k, age) * 0.1 for j in range(ages[i])]
        for k, row in enumerate(labels)
        for age, label in enumerate(row)
    }
    return {label: values for label, values in chances.items() if any(values)}


def _group(
    deck: _Deck, i: int, ages: list[int], names: list[str], labels: list[list[str]]
) -> dict[str, Any]:
    role = _spec.ROLES[min(i - 1, 3)]
    ranks = [int(deck("NDOM", i, k)) for k in range(len(names))]
    require(set(ranks) <= {0, 1}, "NDOM holds only 0 and 1.")
    singles = {"ration_factor": "UPS", "ration_exponent": "EPS", "detection_distance": "SPHERE"}
    return {
        "role": role,
        "density": [deck("NPOP", i, j) for j in range(ages[i])],
        "weight": [deck("WPOP", i, j) for j in range(ages[i])],
        "diet": _diet(deck, i, ages, labels),
        "dominates": [
            n for k, rank in enumerate(ranks) if rank for n in ([names[k]] if k else labels[0])
        ],
        "bites": deck.given(_spec.GEARS, "PREF", i),
        "spawning": {
            "months": {m + 1: deck("PSPWN", i, m) / 30 for m in range(12) if deck("PSPWN", i, m)},
            "ground": deck("PSPGR", i),
            "egg_weight": deck("EGGWT", i),
            "from_age": 2 if role in ("bluegill", "bass") else 1,
            "duration": deck("BSPWN", i) or 300,
            **deck.given(("most_eggs", "size_rate", "best_temperature", "narrowness"), "FP", i),
        },
        "planted": 1 if role == "trout" else None,  # every age gets the whole planting
        "speed": deck.given(_RATE_FIELDS[:5], "SP", i),
        "metabolism": {"swimming": 14575.6} | deck.given(_RATE_FIELDS, "GP", i),
        **{name: deck(key, i) for name, key in singles.items() if deck(key, i) > 0},
    }


def _preferences(deck: _Deck) -> dict[str, Any]:
    scales = ("best_number", "number_range", "best_grams", "gram_range")
    return {
        **{name: deck("UP", i) for i, name in enumerate(_PREFERENCE_FIELDS)},
        "species_interaction": deck("UC", 3),
        **{
            name: {
                "weight": deck("UC", i),
                **{s: deck("SCALE", i, j) for j, s in enumerate(scales)},
            }
            for i, name in enumerate(_spec.GAME)
        },
    }
