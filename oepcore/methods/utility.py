"""Keeney's (1974) multi-attribute utility, in its additive and multiplicative forms."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from oepcore._errors import InputError, require, require_choice
from oepcore._types import Floats

__all__ = ["Attribute", "Utility", "interaction_constant", "power_exponent"]


def interaction_constant(weights: ArrayLike) -> float:
    """K, the root other than zero of 1 + K = Π(1 + K k_i).

    K is 0 when the weights sum to one (the additive form), between -1 and 0 when they sum to more
    (attributes are substitutes), and positive when they sum to less (complements).
    """
    k = np.asarray(weights, dtype=float)
    require(k.ndim == 1 and np.all((k >= 0) & (k <= 1)), f"Weights must lie in [0, 1], not {k}.")
    if abs(k.sum() - 1) < 1e-12:
        return 0.0
    require(np.count_nonzero(k) > 1, "Weights that do not sum to 1 need two above zero.")
    if k.max() == 1:
        return -1.0

    def excess(constant: float) -> float:
        return float(_combine(list(k), constant)) - 1

    low, high = (-1.0, 0.0) if k.sum() > 1 else (0.0, 1.0)
    if excess(low) >= 0:  # weights so near 1 that the root rounds to -1
        return low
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
    """b in u(x) = x^b, from the sure x on [0, 1] that is as good as an even chance of 0 or 1."""
    require(
        0 < certainty_equivalent < 1,
        f"A certainty equivalent lies strictly between 0 and 1, not at {certainty_equivalent:g}.",
    )
    return float(np.log(0.5) / np.log(certainty_equivalent))


@dataclass(frozen=True)
class Attribute:
    """u(x) = z^exponent, where z runs from 0 at `worst` to 1 at `best` and is flat beyond."""

    exponent: float = 1.0
    worst: float = 0.0
    best: float = 1.0

    def __post_init__(self) -> None:
        require(self.exponent > 0, f"An exponent must be above 0, not {self.exponent}.")
        require(self.worst != self.best, "The worst and best amounts must differ.")

    def scale(self, amount: ArrayLike) -> Floats:
        return np.clip((np.asarray(amount, float) - self.worst) / (self.best - self.worst), 0, 1)

    def __call__(self, amount: ArrayLike) -> Floats:
        return self.scale(amount) ** self.exponent

    def marginal(self, amount: ArrayLike) -> Floats:
        """du/dx. It is infinite at `worst` when the exponent is below 1."""
        low, high = sorted((self.worst, self.best))
        with np.errstate(divide="ignore"):
            slope = self.exponent * self.scale(amount) ** (self.exponent - 1)
        inside = (np.asarray(amount) >= low) & (np.asarray(amount) <= high)
        return np.where(inside, slope / (self.best - self.worst), 0.0)


@dataclass(frozen=True)
class Utility:
    """1 + K u = Π(1 + K k_i u_i), which is u = Σ k_i u_i when the weights k_i sum to one.

    Each part is an `Attribute` or, nested, another `Utility`. Call it with the amount of every
    attribute by name, nested ones included; arrays broadcast.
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
        return tuple(
            inner
            for name, part in self.parts.items()
            for inner in (part.attributes if isinstance(part, Utility) else [name])
        )

    def __call__(self, **amounts: ArrayLike) -> Floats:
        return _combine(list(self._terms(amounts).values()), self.interaction)

    def marginal(self, attribute: str, /, **amounts: ArrayLike) -> Floats:
        """∂u/∂x for one attribute: k_i u_i'(x) Π_{j≠i}(1 + K k_j u_j), through any nesting."""
        require_choice(attribute, self.attributes, "attribute")
        terms = self._terms(amounts)
        slope: Floats = np.ones(())
        for name, part in self.parts.items():
            if isinstance(part, Utility) and attribute in part.attributes:
                inner = part.marginal(attribute, **{key: amounts[key] for key in part.attributes})
                slope = slope * self.weights[name] * inner
            elif isinstance(part, Attribute) and name == attribute:
                slope = slope * self.weights[name] * part.marginal(amounts[name])
            else:
                slope = slope * (1 + self.interaction * terms[name])
        return slope

    def _terms(self, amounts: Mapping[str, ArrayLike]) -> dict[str, Floats]:
        for name in amounts:
            require_choice(name, self.attributes, "attribute")
        if missing := [name for name in self.attributes if name not in amounts]:
            raise InputError(f"Give an amount for {', '.join(missing)}.")
        return {
            name: self.weights[name]
            * (
                part(**{key: amounts[key] for key in part.attributes})
                if isinstance(part, Utility)
                else part(amounts[name])
            )
            for name, part in self.parts.items()
        }
