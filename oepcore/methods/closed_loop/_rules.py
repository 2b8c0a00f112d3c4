"""The kinds of rule: plain, with a memory, and acting on an estimate."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Protocol, runtime_checkable

import numpy as np

from oepcore._errors import InputError, require
from oepcore._types import Floats

Rule = Callable[..., Any]


@runtime_checkable
class RuleWithMemory(Protocol):
    """A rule whose action may depend on earlier years.

    The memory is any value, and the loop carries it from year to year. The rule itself never
    changes, so it can be used again.

    Examples
    --------
    >>> import numpy as np
    >>> class MeanOfTwoYears:
    ...     def begin(self, replicates):
    ...         return np.ones(replicates)
    ...     def decide(self, last_year, stock):
    ...         return 0.1 * (last_year + stock) / 2, stock
    >>> isinstance(MeanOfTwoYears(), RuleWithMemory)
    True
    """

    def begin(self, replicates: int) -> Any:
        """The memory before the first survey.

        Parameters
        ----------
        replicates : how many futures are followed side by side.
        """

    def decide(self, memory: Any, /, *seen: Floats) -> tuple[Floats, Any]:
        """Each replicate's action, and the new memory.

        Parameters
        ----------
        memory : from `begin`, or from last year's `decide`.
        *seen : each of this year's survey figures, with a value for each replicate.
        """


@runtime_checkable
class Estimator(Protocol):
    """An assessment inside the loop. `oepcore.methods.filtering` has some."""

    def begin(self, replicates: int) -> Any:
        """The memory before the first survey.

        Parameters
        ----------
        replicates : how many futures are followed side by side.
        """

    def update(self, memory: Any, /, *seen: Floats) -> tuple[tuple[Floats, ...], Any]:
        """A tuple of estimates, and the new memory.

        Parameters
        ----------
        memory : from `begin`, or from last year's `acted`.
        *seen : each of this year's survey figures, with a value for each replicate.
        """

    def acted(self, memory: Any, action: Floats, /) -> Any:
        """The memory once the action is chosen.

        Parameters
        ----------
        memory : from this year's `update`.
        action : the one intended in each replicate, not the one achieved.
        """


@dataclass(frozen=True, eq=False)
class Estimated:
    """A `RuleWithMemory` that gives an estimator's estimates to a plain rule.

    Parameters
    ----------
    estimator : an `Estimator`, which sees the surveys and learns of each action.
    rule : a function of the estimates that returns the action.

    Examples
    --------
    >>> import numpy as np
    >>> from scipy import stats
    >>> from oepcore.methods.filtering import GridFilter
    >>> from oepcore.methods.harvest_rules import FixedEscapement
    >>> tracker = GridFilter(
    ...     levels=np.linspace(0, 200, 201),
    ...     actions=np.linspace(0, 1, 11),
    ...     transition=lambda stock, rate: stats.norm(1.5 * stock * (1 - rate), 10),
    ...     survey=lambda stock: stats.norm(stock, 10),
    ... )
    >>> rule = Estimated(tracker, FixedEscapement(60))
    >>> rate, belief = rule.decide(rule.begin(replicates=1), np.array([100.0]))
    >>> print(rate.round(2), tracker.mean(belief).round())
    [0.4] [90.]
    """

    estimator: Estimator
    rule: Rule

    def __post_init__(self) -> None:
        require(
            isinstance(self.estimator, Estimator),
            "An estimator needs the methods begin, update and acted.",
        )
        require(callable(self.rule), "The rule must be a function of the estimates.")

    def begin(self, replicates: int) -> Any:
        """The estimator's memory before the first survey.

        Parameters
        ----------
        replicates : how many futures are followed side by side.
        """
        return self.estimator.begin(replicates)

    def decide(self, memory: Any, /, *seen: Floats) -> tuple[Floats, Any]:
        """Estimate, choose the action, and tell the estimator of it.

        Parameters
        ----------
        memory : from `begin`, or from last year's `decide`.
        *seen : each of this year's survey figures, with a value for each replicate.

        Returns
        -------
        Each replicate's action, and the new memory.
        """
        estimates, memory = self.estimator.update(memory, *seen)
        require(isinstance(estimates, tuple), "update must return its estimates as a tuple.")
        action = np.empty(len(seen[0]))
        action[:] = _call_with_arrays(self.rule, estimates)
        return action, self.estimator.acted(memory, action)


@dataclass(frozen=True, eq=False)
class _Forgetful:
    """A plain rule, as one whose memory is empty."""

    rule: Rule

    def begin(self, replicates: int) -> None:
        return None

    def decide(self, memory: None, /, *seen: Floats) -> tuple[Floats, None]:
        return _call_with_arrays(self.rule, seen), None


def with_memory(name: Any, rule: Rule | RuleWithMemory) -> RuleWithMemory:
    """Any rule in the one form that the loop runs."""
    if isinstance(rule, RuleWithMemory):
        return rule
    require(
        callable(rule),
        f"The rule {name!r} must be a function, or have the methods begin and decide.",
    )
    return _Forgetful(rule)


def _call_with_arrays(rule: Rule, figures: tuple[Floats, ...]) -> Floats:
    """A rule that is written for single numbers is given one replicate at a time."""
    try:
        return rule(*figures)
    except InputError:
        raise
    except (TypeError, ValueError):  # an `if` or `max` on the stock
        return np.vectorize(rule, otypes=[float])(*figures)
