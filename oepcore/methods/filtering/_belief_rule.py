"""Acting on the whole belief."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._types import Floats
from oepcore.methods.filtering._grid_filter import GridFilter


class BeliefRule:
    """The action that is worth most on average over the belief. A `closed_loop.RuleWithMemory`.

    It maximises Σ b(x) Q(x, a), where Q(x, a) = r(x, a) + β Σ p(x' | x, a) V(x'). The method is
    known as QMDP. V comes from a programme in which the stock is seen exactly, so the rule allows
    for this year's doubt but not for later years', and it never acts in order to learn.

    Parameters
    ----------
    tracker : the filter, whose `actions` are those to choose from. Ties go to the smallest.
    reward : `r(stock, action)`, for arrays. It must be finite, since any level may be the true one.
    value : V at each of the filter's levels, such as the `value` from `dp.solve`.
    discount : β, as given to `dp.solve`.

    Examples
    --------
    A quota of 1 pays if the stock is 2, but wipes out a stock of 1. A vague survey forbids it:

    >>> import numpy as np
    >>> from oepcore.methods.filtering import GridFilter
    >>> stays = np.eye(3)
    >>> falls = [[1, 0, 0], [1, 0, 0], [0, 1, 0]]
    >>> vague = [[1, 0, 0], [0, 0.6, 0.4], [0, 0.4, 0.6]]
    >>> for survey in (np.eye(3), vague):
    ...     tracker = GridFilter([0, 1, 2], [0, 1], [stays, falls], survey)
    ...     rule = BeliefRule(tracker, np.minimum, value=[0, 10, 10.5], discount=0.95)
    ...     quota, belief = rule.decide(rule.begin(replicates=1), [2])
    ...     print(quota)
    [1.]
    [0.]
    """

    def __init__(
        self,
        tracker: GridFilter,
        reward: Callable[[Floats, Floats], ArrayLike],
        value: ArrayLike,
        discount: float = 1.0,
    ) -> None:
        require(0 <= discount <= 1, f"discount is a factor from 0 to 1, not {discount}.")
        values = np.asarray(value, dtype=float)
        require(
            values.shape == tracker.levels.shape,
            f"Give a value for each of the filter's {len(tracker.levels)} levels.",
        )
        this_year = np.asarray(reward(tracker.levels[:, None], tracker.actions), dtype=float)
        require(
            np.isfinite(this_year).all() and np.isfinite(values).all(),
            "Rewards and values must be finite.",
        )
        later_years = (tracker.transition @ values).T
        self.tracker = tracker
        self.action_values = this_year + discount * later_years  # Q, as levels × actions

    def __repr__(self) -> str:
        return f"<BeliefRule on {self.tracker!r}>"

    def begin(self, replicates: int) -> Floats:
        """The prior belief, as replicates × levels.

        Parameters
        ----------
        replicates : how many futures are followed side by side.
        """
        return self.tracker.begin(replicates)

    def decide(self, belief: Floats, /, *seen: ArrayLike) -> tuple[Floats, Floats]:
        """Each replicate's action, and the belief about next year.

        Parameters
        ----------
        belief : replicates × levels, before this year's survey.
        *seen : each survey figure, with a value for each replicate.
        """
        _, belief = self.tracker.update(belief, *seen)
        worth = belief @ self.action_values
        rounding = 1e-12 * np.abs(worth).max(axis=1, keepdims=True)
        is_best = worth >= worth.max(axis=1, keepdims=True) - rounding
        action = self.tracker.actions[is_best.argmax(axis=1)]
        return action, self.tracker.acted(belief, action)
