"""What a day's fishing is worth to anglers, and the questionnaire that measures it.

After Powers (1975). The attributes are the species caught (nested: trout, bass, bluegill), the size
and number of fish, and privacy. All are scaled from 0 (worst) to 1 (best).
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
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
_CONSTANTS = np.expm1(np.linspace(-12, 12.01, 2000))  # K from just above -1, never exactly 0
_THREE_WEIGHTS = np.array([0.0, 0.25, 0.5])  # enough to fix a quadratic

Equations = Literal["corrected", "printed"]
Ranges = Mapping[str, Sequence[float]]  # the worst and the best amount, by name


def angler_utility(
    weights: Mapping[str, float],
    species_weights: Mapping[str, float],
    exponents: Mapping[str, float],
) -> Utility:
    """The utility of a day's fishing, with the species nested in it.

    Parameters
    ----------
    weights : k, from 0 to 1, for "species", "size", "number" and "privacy".
    species_weights : c, from 0 to 1, for "trout", "bass" and "bluegill".
    exponents : b in u(x) = x^b, for "size", "number" and "privacy".

    Returns
    -------
    A utility, to be called with a score from 0 to 1 for each species and each other attribute.

    Examples
    --------
    >>> utility = angler_utility(
    ...     {"species": 0.384, "size": 0.473, "number": 0.449, "privacy": 0.424},
    ...     {"trout": 0.8, "bass": 0.75, "bluegill": 0.6},
    ...     {"size": 1.71, "number": 0.387, "privacy": 34.314},
    ... )
    >>> round(float(utility(trout=1, bass=0, bluegill=0, size=0, number=0, privacy=0)), 3)
    0.307
    """
    species = Utility({name: Attribute() for name in species_weights}, species_weights)
    curves = {name: Attribute(exponent) for name, exponent in exponents.items()}
    return Utility({"species": species, **curves}, weights)


def summarise(utility: Utility) -> dict[str, float]:
    """An angler utility's parameters under the dissertation's symbols: k, K, c, C and b.

    Parameters
    ----------
    utility : as from `angler_utility` or `assess`.
    """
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
    """x_3: each species' catch as a share of its best, averaged over all the species.

    Parameters
    ----------
    catch : the day's fish, by species.
    ranges : the worst and the best number in a day, for every species.
    """
    return float(np.mean([_scaled(catch.get(name, 0), ranges[name]) for name in ranges]))


def size_score(catch: Mapping[str, float], lengths: Mapping[str, float], ranges: Ranges) -> float:
    """x_2: the scaled length, averaged over the fish caught; 0 when none was.

    Parameters
    ----------
    catch : the day's fish, by species.
    lengths : their mean length, by species.
    ranges : the worst and the best length of each species, in the same unit.
    """
    total = sum(count * _scaled(lengths[name], ranges[name]) for name, count in catch.items())
    return total / sum(catch.values()) if total else 0.0


def assess(
    answers: Mapping[str, float], ranges: Ranges, equations: Equations = "corrected"
) -> Utility:
    """The utility of someone who gave these answers.

    Parameters
    ----------
    answers : for each of `AMOUNT_QUESTIONS`, the sure amount that is as good as an even chance of
        either prize. For each of `CHANCE_QUESTIONS`, the chance of winning, as a fraction, that makes
        the lottery as good as the sure day.
    ranges : the worst and the best prize of the lottery in each of `AMOUNT_QUESTIONS`.
    equations : those for the weights: "corrected", or Appendix V's as "printed", which set u equal
        to 1 + Ku.

    Raises
    ------
    InputError : no utility fits the answers.

    Examples
    --------
    >>> prizes = {"trout_inches": (8, 14), "bluegill_caught": (0, 30), "other_anglers": (50, 0)}
    >>> answers = {
    ...     "trout_inches": 12, "bluegill_caught": 5, "other_anglers": 1,
    ...     "chance_trout": 0.8, "chance_bass": 0.75, "chance_bluegill": 0.6,
    ...     "chance_species": 0.1, "chance_size": 0.5, "chance_number": 0.5, "chance_privacy": 0.4,
    ... }
    >>> {name: round(k, 2) for name, k in assess(answers, prizes).weights.items()}
    {'species': 0.38, 'size': 0.46, 'number': 0.46, 'privacy': 0.37}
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
    """The utility of the median answer to each question, blanks left out.

    Parameters
    ----------
    answers : a row a respondent, and a column for each question of `assess`.
    ranges : the worst and the best prize of the lottery in each of `AMOUNT_QUESTIONS`.
    equations : "corrected" or "printed", as for `assess`.
    """
    questions = [*AMOUNT_QUESTIONS, *CHANCE_QUESTIONS]
    medians = answers[questions].median()
    require(medians.notna().all(), "Every question needs at least one answer.")
    return assess(medians.to_dict(), ranges, equations)


def implied_answers(
    utility: Utility, ranges: Ranges, equations: Equations = "corrected"
) -> dict[str, float]:
    """The answers of someone with this utility: the inverse of `assess`.

    Parameters
    ----------
    utility : as from `angler_utility`.
    ranges : the worst and the best prize of the lottery in each of `AMOUNT_QUESTIONS`.
    equations : "corrected" or "printed", as for `assess`.
    """
    require_choice(equations, ("corrected", "printed"), "equations")
    values = summarise(utility)
    answers = {}
    for question, name in AMOUNT_QUESTIONS.items():
        worst, best = ranges[question]
        answers[question] = worst + (best - worst) * 0.5 ** (1 / values[f"b_{name}"])
    answers |= {f"chance_{name}": values[f"c_{name}"] for name in _SPECIES}

    worst_day = dict.fromkeys(utility.attributes, 0.0)
    one_trout = worst_day | {"trout": 1.0}
    one_bluegill = worst_day | {"bluegill": 1.0}
    perfect_trout_day = one_trout | {"size": 1.0, "number": 1.0, "privacy": 1.0}
    win = utility(**perfect_trout_day)
    lose = utility(**one_bluegill)
    if equations == "printed":
        win = 1 + values["K"] * win
        lose = 1 + values["K"] * lose
    for name in _ATTRIBUTES:
        sure_day = one_trout if name == "species" else one_bluegill | {name: 1.0}
        answers[f"chance_{name}"] = float((utility(**sure_day) - lose) / (win - lose))
    return answers


def simulate_answers(
    centre: Mapping[str, float], ranges: Ranges, *, respondents: int, spread: float, seed: Seed
) -> pd.DataFrame:
    """Invented respondents, a row each, whose answers are normal on the logit scale.

    Parameters
    ----------
    centre : the median answer to each question, as from `implied_answers`.
    ranges : the worst and the best prize of the lottery in each of `AMOUNT_QUESTIONS`.
    respondents : how many to invent.
    spread : the standard deviation of an answer's logit.
    seed : fixes the answers.
    """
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
    lotteries = _Lotteries(chances, trout, bluegill, equations)
    with np.errstate(all="ignore"):
        misses = lotteries.excess(_CONSTANTS)
        crossings = np.flatnonzero(misses[:-1] * misses[1:] <= 0)
        require(len(crossings), "No weights between 0 and 1 fit the four lottery answers.")
        require(len(crossings) == 1, "Several sets of weights fit the four lottery answers.")
        low = _CONSTANTS[crossings[0]]
        high = _CONSTANTS[crossings[0] + 1]
        root = brentq(
            lambda constant: lotteries.excess(np.array([constant])).item(), low, high, xtol=1e-14
        )
        return lotteries.weights(np.array([root])).ravel()


@dataclass(frozen=True, eq=False)
class _Lotteries:
    """The four lotteries' equations, for many values of the `constant` K at once.

    Each sets a sure day against a chance of a perfect day of trout, or else one bluegill.
    """

    chances: Floats
    trout: float  # the species weights c
    bluegill: float
    equations: Equations

    def excess(self, constant: Floats) -> Floats:
        """u(best) - 1; NaN where the weights are impossible."""
        weights = self.weights(constant)
        best = (np.prod(1 + constant * weights, axis=0) - 1) / constant
        is_possible = np.all((weights > 0) & (weights < 1), axis=0)
        return np.where(is_possible, best - 1, np.nan)

    def weights(self, constant: Floats) -> Floats:
        """A row for each of the four weights."""
        species_weight = self._species_weight(constant)
        lose = species_weight * self.bluegill
        _, *sure_days = self._worth(species_weight, constant)
        others = [(sure - lose) / (1 + constant * lose) for sure in sure_days]
        return np.array([species_weight, *others])

    def _worth(self, species_weight: Floats, constant: Floats) -> list[Floats]:
        """The expected utility of each lottery, which is also that of its sure day."""
        lose = species_weight * self.bluegill
        with_trout = species_weight * self.trout * (1 + constant)
        win = (1 - species_weight + with_trout) / (1 + constant * species_weight)
        if self.equations == "printed":
            win = 1 + constant * win
            lose = 1 + constant * lose
        return [chance * win + (1 - chance) * lose for chance in self.chances]

    def _species_weight(self, constant: Floats) -> Floats:
        """k_1 from the species lottery. Times 1 + K k_1, its miss is a quadratic in k_1."""
        misses = []
        for weight in _THREE_WEIGHTS:
            worth, *_ = self._worth(np.full_like(constant, weight), constant)
            misses.append((worth - weight * self.trout) * (1 + constant * weight))
        c, b, a = np.linalg.solve(np.vander(_THREE_WEIGHTS, increasing=True), np.array(misses))
        return 2 * c / (-b + np.sqrt(b * b - 4 * a * c))
