"""Keeney's (1974) multi-attribute utility, in its additive and multiplicative forms."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from oepcore._errors import require, require_choice
from oepcore._types import Floats

__all__ = ["Attribute", "Utility", "interaction_constant", "power_exponent"]


def interaction_constant(weights: ArrayLike) -> float:
    """K, the root other than zero of 1 + K = Π(1 + K k_i).

    K is 0 when the weights sum to one (the additive form), between -1 and 0 when they sum to more
    (attributes are substitutes), and positive when they sum to less (complements).

    Parameters
    ----------
    weights : each k_i, from 0 to 1: the utility of that attribute at its best and all others at
        their worst.

    Examples
    --------
    >>> round(interaction_constant([0.8, 0.5]), 2)
    -0.75
    """
    weights = np.asarray(weights, dtype=float)
    require(
        weights.ndim == 1 and np.all((weights >= 0) & (weights <= 1)),
        f"Weights must lie in [0, 1], not {weights}.",
    )
    if abs(weights.sum() - 1) < 1e-12:
        return 0.0
    require(np.count_nonzero(weights) > 1, "Weights that do not sum to 1 need two above zero.")
    if weights.max() == 1:
        return -1.0
    terms_at_best = list(weights)

    def excess(constant: float) -> float:
        """By how much the utility exceeds 1 when every attribute is at its best."""
        return float(_combine(terms_at_best, constant)) - 1

    low = -1.0 if weights.sum() > 1 else 0.0
    if excess(low) >= 0:  # weights so near 1 that the root rounds to -1
        return low
    high = low + 1
    while excess(high) < 0:
        high *= 2
    return brentq(excess, low, high, xtol=1e-14)


def _combine(terms: Sequence[ArrayLike], constant: float) -> Floats:
    """(Π(1 + K t) - 1) / K, built up without the division so that it holds at K = 0."""
    total: Floats = np.zeros(())
    for term in map(np.asarray, terms):
        total = total + term + constant * total * term
    return total


def power_exponent(certainty_equivalent: float) -> float:
    """b in u(x) = x^b, where x runs from 0 at its worst to 1 at its best.

    Parameters
    ----------
    certainty_equivalent : the sure x that is as good as an even chance of 0 or 1. Under 0.5, it shows
        a dislike of risk.

    Examples
    --------
    >>> power_exponent(0.25)
    0.5
    """
    require(
        0 < certainty_equivalent < 1,
        f"A certainty equivalent lies strictly between 0 and 1, not at {certainty_equivalent:g}.",
    )
    return float(np.log(0.5) / np.log(certainty_equivalent))


@dataclass(frozen=True)
class Attribute:
    """u(x) = z^exponent, where z runs from 0 at `worst` to 1 at `best` and is flat beyond.

    Parameters
    ----------
    exponent : 1 is a straight line, and under 1 each gain counts for less than the last.
    worst, best : the amounts whose utilities are 0 and 1, in the attribute's unit. If less is
        better, `best` is the smaller.

    Examples
    --------
    >>> catch = Attribute(exponent=0.5, worst=0, best=8)
    >>> catch([2, 8, 20]).tolist()
    [0.5, 1.0, 1.0]
    """

    exponent: float = 1.0
    worst: float = 0.0
    best: float = 1.0

    def __post_init__(self) -> None:
        require(self.exponent > 0, f"An exponent must be above 0, not {self.exponent}.")
        require(self.worst != self.best, "The worst and best amounts must differ.")

    def scale(self, amount: ArrayLike) -> Floats:
        """z, the share of the way from the worst amount to the best.

        Parameters
        ----------
        amount : in the attribute's unit.
        """
        above_worst = np.asarray(amount, float) - self.worst
        return np.clip(above_worst / (self.best - self.worst), 0, 1)

    def __call__(self, amount: ArrayLike) -> Floats:
        return self.scale(amount) ** self.exponent

    def marginal(self, amount: ArrayLike) -> Floats:
        """du/dx. It is infinite at `worst` when the exponent is below 1.

        Parameters
        ----------
        amount : in the attribute's unit.
        """
        low, high = sorted((self.worst, self.best))
        with np.errstate(divide="ignore"):
            slope = self.exponent * self.scale(amount) ** (self.exponent - 1)
        is_inside = (np.asarray(amount) >= low) & (np.asarray(amount) <= high)
        return np.where(is_inside, slope / (self.best - self.worst), 0.0)


@dataclass(frozen=True)
class Utility:
    """1 + K u = Π(1 + K k_i u_i), which is u = Σ k_i u_i when the weights k_i sum to one.

    Call it with the amount of every attribute by name, nested ones included. Arrays broadcast.

    Parameters
    ----------
    parts : each u_i by name: an `Attribute` or, nested, another `Utility`.
    weights : each k_i, from 0 to 1, under the same names.

    Examples
    --------
    >>> from oepcore.methods.utility import Attribute
    >>> parts = {"catch": Attribute(0.5, best=8), "crowding": Attribute(worst=20, best=0)}
    >>> day_out = Utility(parts, weights={"catch": 0.8, "crowding": 0.5})
    >>> print(day_out(catch=2, crowding=10).round(3))
    0.575
    """

    parts: Mapping[str, "Attribute | Utility"]
    weights: Mapping[str, float]

    def __post_init__(self) -> None:
        require(set(self.parts) == set(self.weights), "Give exactly one weight for each part.")
        require(len(set(self.attributes)) == len(self.attributes), "Attribute names must differ.")
        _ = self.interaction  # bad weights are reported now, not at first use

    @cached_property
    def interaction(self) -> float:
        """K; see `interaction_constant`."""
        return interaction_constant(list(self.weights.values()))

    @property
    def attributes(self) -> tuple[str, ...]:
        """The name of every attribute, nested ones included."""
        names: list[str] = []
        for name, part in self.parts.items():
            if isinstance(part, Utility):
                names.extend(part.attributes)
            else:
                names.append(name)
        return tuple(names)

    def __call__(self, **amounts: ArrayLike) -> Floats:
        return _combine(list(self._terms(amounts).values()), self.interaction)

    def marginal(self, attribute: str, /, **amounts: ArrayLike) -> Floats:
        """∂u/∂x for one attribute: k_i u_i'(x) Π_{j≠i}(1 + K k_j u_j), through any nesting.

        Parameters
        ----------
        attribute : its name.
        **amounts : the amount of every attribute, by name, each in its own unit.

        Returns
        -------
        Utility for each unit of the attribute.
        """
        require_choice(attribute, self.attributes, "attribute")
        terms = self._terms(amounts)
        slope: Floats = np.ones(())
        for name, part in self.parts.items():
            if isinstance(part, Utility) and attribute in part.attributes:
                inner = part.marginal(attribute, **part._own(amounts))
                slope = slope * self.weights[name] * inner
            elif isinstance(part, Attribute) and name == attribute:
                slope = slope * self.weights[name] * part.marginal(amounts[name])
            else:
                slope = slope * (1 + self.interaction * terms[name])
        return slope

    def _terms(self, amounts: Mapping[str, ArrayLike]) -> dict[str, Floats]:
        """k_i u_i for each part."""
        for name in amounts:
            require_choice(name, self.attributes, "attribute")
        missing = [name for name in self.attributes if name not in amounts]
        require(not missing, f"Give an amount for {', '.join(missing)}.")
        terms = {}
        for name, part in self.parts.items():
            if isinstance(part, Utility):
                terms[name] = self.weights[name] * part(**part._own(amounts))
            else:
                terms[name] = self.weights[name] * part(amounts[name])
        return terms

    def _own(self, amounts: Mapping[str, ArrayLike]) -> dict[str, ArrayLike]:
        return {name: amounts[name] for name in self.attributes}
