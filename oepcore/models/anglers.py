"""What a day's fishing is worth to anglers, and the questionnaire that measures it.

After Powers (1975). The attributes are the species caught (nested: trout, bass, bluegill), the size
and number of fish, and privacy. All are scaled from 0 (worst) to 1 (best).
"""

from collections.abc import Mapping, Sequence
from typing import Literal

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from oepcore._errors import InputError, require, require_choice
from oepcore._types import Floats, Seed
from oepcore.methods.utility import Attribute, Utility, power_exponent

__all__ = [
    "AMOUNT_QUESTIONS",
    "CHANCE_QUESTIONS",
    "angler_utility",
    "assess",
    "group_utility",
    "implied_answers",
    "number_score",
    "simulate_answers",
    "size_score",
    "summarise",
]

_SPECIES = ("trout", "bass", "bluegill")
_ATTRIBUTES = ("species", "size", "number", "privacy")
AMOUNT_QUESTIONS = {"trout_inches": "size", "bluegill_caught": "number", "other_anglers": "privacy"}
CHANCE_QUESTIONS = tuple(f"chance_{name}" for name in (*_SPECIES, *_ATTRIBUTES))

Equations = Literal["corrected", "printed"]
Ranges = Mapping[str, Sequence[float]]  # the worst and the best amount, by name


def angler_utility(
    weights: Mapping[str, float],
    species_weights: Mapping[str, float],
    exponents: Mapping[str, float],
) -> Utility:
    """The nested utility with weights k, species weights c and exponents b."""
    species = Utility({name: Attribute() for name in species_weights}, species_weights)
    return Utility({"species": species, **{k: Attribute(b) for k, b in exponents.items()}}, weights)


def summarise(utility: Utility) -> dict[str, float]:
    """An angler utility's parameters under the dissertation's symbols: k, K, c, C and b."""
    species = _species(utility)
    curves = {name: part for name, part in utility.parts.items() if isinstance(part, Attribute)}
    return {
        **{f"k_{name}": weight for name, weight in utility.weights.items()},
        "K": utility.interaction,
        **{f"c_{name}": weight for name, weight in species.weights.items()},
        "C": species.interaction,
        **{f"b_{name}": curve.exponent for name, curve in curves.items()},
    }


def number_score(catch: Mapping[str, float], ranges: Ranges) -> float:
    """x_3: each species' catch as a share of its best, averaged over all the species."""
    return float(np.mean([_scaled(catch.get(name, 0), ranges[name]) for name in ranges]))


def size_score(catch: Mapping[str, float], lengths: Mapping[str, float], ranges: Ranges) -> float:
    """x_2: the scaled length, averaged over the fish caught; 0 when none was."""
    total = sum(count * _scaled(lengths[name], ranges[name]) for name, count in catch.items())
    return total / sum(catch.values()) if total else 0.0


def assess(
    answers: Mapping[str, float], ranges: Ranges, equations: Equations = "corrected"
) -> Utility:
    """The utility of someone who gave these answers, with chances as fractions.

    `ranges` has the two ends of the lottery in each of `AMOUNT_QUESTIONS`. `equations` picks the
    equations for the weights: Appendix V's as "printed", which set u equal to 1 + Ku, or
    "corrected". Raises `InputError` when no utility fits the answers.
    """
    exponents = {}
    for question, name in AMOUNT_QUESTIONS.items():
        share = _scaled(answers[question], ranges[question])
        require(
            0 < share < 1,
            f"{question} is {answers[question]:g}, but must lie strictly inside {ranges[question]}.",
        )
        exponents[name] = power_exponent(share)
    species = {name: float(answers[f"chance_{name}"]) for name in _SPECIES}
    chances = np.array([answers[f"chance_{name}"] for name in _ATTRIBUTES])
    weights = _solve_weights(chances, species["trout"], species["bluegill"], equations)
    return angler_utility(dict(zip(_ATTRIBUTES, weights.tolist(), strict=True)), species, exponents)


def group_utility(
    answers: pd.DataFrame, ranges: Ranges, equations: Equations = "corrected"
) -> Utility:
    """The utility of the median answer to each question, blanks left out."""
    questions = [*AMOUNT_QUESTIONS, *CHANCE_QUESTIONS]
    medians = answers[questions].median()
    require(medians.notna().all(), "Every question needs at least one answer.")
    return assess(medians.to_dict(), ranges, equations)


def implied_answers(
    utility: Utility, ranges: Ranges, equations: Equations = "corrected"
) -> dict[str, float]:
    """The answers of someone with this utility: the inverse of `assess`."""
    require_choice(equations, ("corrected", "printed"), "equations")
    values = summarise(utility)
    answers = {}
    for question, name in AMOUNT_QUESTIONS.items():
        worst, best = ranges[question]
        answers[question] = worst + (best - worst) * 0.5 ** (1 / values[f"b_{name}"])
    answers |= {f"chance_{name}": values[f"c_{name}"] for name in _SPECIES}

    nothing = dict.fromkeys(utility.attributes, 0.0)
    bluegill = nothing | {"bluegill": 1.0}
    win = utility(**nothing | {"trout": 1.0} | dict.fromkeys(_ATTRIBUTES[1:], 1.0))
    lose = utility(**bluegill)
    if equations == "printed":
        win, lose = 1 + values["K"] * win, 1 + values["K"] * lose
    for name in _ATTRIBUTES:
        sure = nothing | {"trout": 1.0} if name == "species" else bluegill | {name: 1.0}
        answers[f"chance_{name}"] = float((utility(**sure) - lose) / (win - lose))
    return answers


def simulate_answers(
    centre: Mapping[str, float], ranges: Ranges, *, respondents: int, spread: float, seed: Seed
) -> pd.DataFrame:
    """Invented respondents, normal about `centre` on the logit scale with deviation `spread`."""
    rng = np.random.default_rng(seed)
    columns = {}
    for question, middle in centre.items():
        worst, best = ranges.get(question, (0, 1))
        share = _scaled(middle, (worst, best))
        odds = share / (1 - share) * np.exp(rng.normal(0, spread, respondents))
        columns[question] = worst + (best - worst) * odds / (1 + odds)
    return pd.DataFrame(columns, index=pd.RangeIndex(1, respondents + 1, name="respondent"))


def _scaled(amount: float, bounds: Sequence[float]) -> float:
    return float(Attribute(1.0, *bounds).scale(amount))


def _species(utility: Utility) -> Utility:
    species = utility.parts.get("species")
    if not isinstance(species, Utility):
        raise InputError("Expected a utility made by angler_utility, with species nested in it.")
    return species


def _solve_weights(chances: Floats, trout: float, bluegill: float, equations: Equations) -> Floats:
    """The weights k that make the four lotteries fair.

    Given K, the equations are linear in turn, so the five unknowns reduce to a search over K.
    """
    require_choice(equations, ("corrected", "printed"), "equations")
    require(np.all((chances > 0) & (chances < 1)), "Chances must lie strictly inside 0-100%.")
    require(
        equations == "printed" or trout > bluegill,
        "The species lottery has an answer only if chance_trout is above chance_bluegill.",
    )

    def weights(k1: Floats, constant: Floats) -> tuple[Floats, Floats]:
        """All four weights, and the miss in the species lottery."""
        lose = k1 * bluegill
        win = (1 - k1 + k1 * trout * (1 + constant)) / (1 + constant * k1)
        shown = (1 + constant * win, 1 + constant * lose) if equations == "printed" else (win, lose)
        sure = [p * shown[0] + (1 - p) * shown[1] for p in chances]
        others = [(value - lose) / (1 + constant * lose) for value in sure[1:]]
        return np.array([k1, *others]), sure[0] - k1 * trout

    def species_weight(constant: Floats) -> Floats:
        """k_1 from the species lottery. Times 1 + K k_1, its miss is a quadratic in k_1."""
        at = [weights(np.full_like(constant, k), constant)[1] * (1 + constant * k) for k in _NODES]
        c, b, a = np.linalg.solve(np.vander(_NODES, increasing=True), np.array(at))
        return 2 * c / (-b + np.sqrt(b * b - 4 * a * c))

    def excess(constant: Floats) -> Floats:
        """u(best) - 1; NaN where the weights are impossible."""
        k = weights(species_weight(constant), constant)[0]
        best = (np.prod(1 + constant * k, axis=0) - 1) / constant
        return np.where(np.all((k > 0) & (k < 1), axis=0), best - 1, np.nan)

    with np.errstate(all="ignore"):
        misses = excess(_CONSTANTS)
        crossings = np.flatnonzero(misses[:-1] * misses[1:] <= 0)
        require(len(crossings), "No weights between 0 and 1 fit the four lottery answers.")
        require(len(crossings) == 1, "Several sets of weights fit the four lottery answers.")
        low, high = _CONSTANTS[crossings[0] : crossings[0] + 2]
        root = np.array([brentq(lambda x: excess(np.array([x]))[0], low, high, xtol=1e-14)])
        return weights(species_weight(root), root)[0][:, 0]


_NODES = np.array([0.0, 0.25, 0.5])
_CONSTANTS = np.expm1(np.linspace(-12, 12.01, 2000))  # K from just above -1, never exactly 0
