"""Rival stock-recruitment curves, and Bayes' rule among them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import InputError, require
from oepcore._types import Floats
from oepcore.methods import recruitment


@dataclass(frozen=True)
class Curve:
    """A stock-recruitment curve with log-normal luck.

    Parameters
    ----------
    model : one of `recruitment.MODELS`, such as "ricker" for R = a S exp(-b S).
    parameters : its a, b and so on, by name. Spawners and recruits are in one unit.
    sigma : the standard deviation of log recruits around the curve.

    Examples
    --------
    >>> curve = Curve("ricker", {"a": 3.0, "b": 0.5}, sigma=0.4)
    >>> print(curve.recruits(1.0).round(2))
    1.82
    """

    model: str
    parameters: Mapping[str, float]
    sigma: float

    def __post_init__(self) -> None:
        require(0 < self.sigma < np.inf, f"sigma must be above 0, not {self.sigma}.")
        for name, value in self.parameters.items():
            is_number = np.ndim(value) == 0 and np.isfinite(value)
            require(is_number, f"The curve's {name} must be one finite number, not {value}.")
        try:
            self.recruits(1.0)
        except KeyError as missing:
            raise InputError(f"A {self.model} curve needs the parameter {missing}.") from None
        require(self.parameters["a"] > 0, "The curve's a must be above 0.")

    def recruits(self, spawners: ArrayLike, luck: ArrayLike = 0.0) -> Floats:
        """The recruits of these spawners; by default, the median.

        Parameters
        ----------
        spawners : in the curve's unit.
        luck : in standard deviations.
        """
        median = recruitment.recruits(self.model, self.parameters, spawners)
        return median * np.exp(self.sigma * np.asarray(luck))


@dataclass(frozen=True, eq=False, init=False)
class Rivals:
    """Curves of which one is true, and the belief in each before any new brood is seen.

    A belief is an array of chances whose last axis follows the order of the curves.

    Parameters
    ----------
    curves : by name.
    belief : the chance of each, in the same order. By default they are equally likely.

    Examples
    --------
    >>> from oepcore.methods.learning import Curve
    >>> rivals = Rivals({
    ...     "crowded": Curve("ricker", {"a": 4.0, "b": 0.9}, sigma=0.5),
    ...     "roomy": Curve("ricker", {"a": 2.7, "b": 0.3}, sigma=0.5),
    ... })
    >>> rivals.update(rivals.belief, spawners=1.5, recruits=3.0).round(2)
    array([0.31, 0.69])
    """

    curves: dict[str, Curve]
    belief: Floats

    def __init__(self, curves: Mapping[str, Curve], belief: ArrayLike | None = None) -> None:
        require(
            isinstance(curves, Mapping)
            and curves
            and all(isinstance(curve, Curve) for curve in curves.values()),
            'Give at least one Curve, by name, as in {"crowded": Curve(...)}.',
        )
        object.__setattr__(self, "curves", dict(curves))
        if belief is None:
            belief = np.full(len(curves), 1 / len(curves))
        first_belief = self._checked(belief)
        require(first_belief.ndim == 1, "Give one first belief, with a chance for each curve.")
        object.__setattr__(self, "belief", first_belief / first_belief.sum())

    def __len__(self) -> int:
        return len(self.curves)

    def update(self, belief: ArrayLike, spawners: ArrayLike, recruits: ArrayLike) -> Floats:
        """The belief after one brood, by Bayes' rule.

        A brood with no spawners or no recruits cannot tell the curves apart, and changes nothing.

        Parameters
        ----------
        belief : the chance of each curve before the brood.
        spawners, recruits : the brood, taken as exact. Arrays give a belief for each of their entries.
        """
        with np.errstate(divide="ignore"):
            log_weights = np.log(self._checked(belief)) + self._log_likelihoods(spawners, recruits)
        weights = np.exp(log_weights - log_weights.max(axis=-1, keepdims=True))
        return weights / weights.sum(axis=-1, keepdims=True)

    def beliefs(self, spawners: ArrayLike, recruits: ArrayLike) -> Floats:
        """The first belief, and then the belief after each brood of a record in turn.

        Parameters
        ----------
        spawners, recruits : one for each brood, or arrays of replicates × broods.

        Returns
        -------
        An array of (broods + 1) × curves, with the replicates before them if there are any.
        """
        parents = np.atleast_1d(spawners)
        offspring = np.atleast_1d(recruits)
        require(parents.shape == offspring.shape, "Give the spawners and recruits of each brood.")
        path = [np.broadcast_to(self.belief, (*parents.shape[:-1], len(self)))]
        for brood in range(parents.shape[-1]):
            path.append(self.update(path[-1], parents[..., brood], offspring[..., brood]))
        return np.stack(path, axis=-2)

    def _log_likelihoods(self, spawners: ArrayLike, recruits: ArrayLike) -> Floats:
        """For each curve, leaving out a term that they all share."""
        parents = np.asarray(spawners, dtype=float)
        offspring = np.asarray(recruits, dtype=float)
        for name, fish in [("Spawners", parents), ("Recruits", offspring)]:
            require(np.all((fish >= 0) & (fish < np.inf)), f"{name} must be finite, and 0 or more.")
        is_informative = (parents > 0) & (offspring > 0)
        smallest = np.finfo(float).tiny  # keeps the logarithms finite
        log_recruits = np.log(np.maximum(offspring, smallest))
        each = []
        for curve in self.curves.values():
            log_median = np.log(np.maximum(curve.recruits(parents), smallest))
            luck = (log_recruits - log_median) / curve.sigma
            each.append(np.where(is_informative, -0.5 * luck**2 - np.log(curve.sigma), 0.0))
        return _last_axis(each)

    def _checked(self, belief: ArrayLike) -> Floats:
        chances = np.atleast_1d(np.asarray(belief, dtype=float))
        require(
            chances.shape[-1] == len(self),
            f"A belief needs {len(self)} chances, one for each curve, not {chances.shape[-1]}.",
        )
        require(
            np.all(chances >= 0) and np.all(np.abs(chances.sum(axis=-1) - 1) < 1e-6),
            "The chances of a belief must be 0 or more, and sum to 1.",
        )
        return chances


def _last_axis(parts: list[Floats]) -> Floats:
    """Stack along a last axis. Each part stays together in memory, so sums over curves are fast."""
    return np.moveaxis(np.array(parts), 0, -1)
