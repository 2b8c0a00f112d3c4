"""The Bayes filter for a stock with one variable."""

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._types import Floats
from oepcore.methods._levels import increasing
from oepcore.methods.filtering._chances import (
    Distribution,
    borders,
    checked_chances,
    survey_distributions,
    transition_chances,
)


class GridFilter:
    """A Bayes filter for a stock with one variable, and a `closed_loop.Estimator`.

    Its memory is the belief, as replicates × levels. Its estimate is the belief's mean.

    Parameters
    ----------
    levels : the stock's increasing levels, in its own units. Space them more closely than the
        SD of the survey and of a year's growth. A stock beyond them counts as the nearest.
    actions : the increasing actions for which the transition is worked out. An action between
        two of them is a mixture of the two.
    transition : `f(stock, action)`, which returns next year's stock as a frozen `scipy.stats`
        distribution. Or else its chances, as actions × this year's level × next year's.
    survey : `f(stock)`, which returns the distribution of the figure seen, or a tuple of them for
        independent figures. Or else its chances, as the true level × the level seen.
    prior : the chance of each level before the first survey. By default all are alike.

    Examples
    --------
    A stock that loses its catch, and is surveyed with an SD of 10:

    >>> import numpy as np
    >>> from scipy import stats
    >>> tracker = GridFilter(
    ...     levels=np.linspace(0, 200, 201),
    ...     actions=[0, 20],
    ...     transition=lambda stock, catch: stats.norm(stock - catch, 10),
    ...     survey=lambda stock: stats.norm(stock, 10),
    ... )
    >>> _, belief = tracker.update(tracker.begin(replicates=1), [100])
    >>> belief = tracker.acted(belief, [20])
    >>> (stock,), belief = tracker.update(belief, [110])
    >>> print(stock.round(1), tracker.sd(belief).round(1))
    [100.] [8.2]
    """

    def __init__(
        self,
        levels: ArrayLike,
        actions: ArrayLike,
        transition: Distribution | ArrayLike,
        survey: Distribution | ArrayLike,
        prior: ArrayLike | None = None,
    ) -> None:
        self.levels = increasing(levels, "levels", fewest=2)
        self.actions = increasing(actions, "actions", fewest=1)
        self.transition = transition_chances(transition, self.levels, self.actions)
        count = len(self.levels)
        if prior is None:
            prior = np.full(count, 1 / count)
        self.prior = checked_chances(prior, (count,), "prior")
        if callable(survey):
            self._figures = survey_distributions(survey, self.levels)
        else:
            chances = checked_chances(survey, (count, count), "survey")
            self._figures = (_SurveyTable(self.levels, chances),)

    def __repr__(self) -> str:
        return (
            f"<GridFilter: {len(self.levels)} levels from {self.levels[0]:g} to "
            f"{self.levels[-1]:g}, {len(self.actions)} actions>"
        )

    def begin(self, replicates: int) -> Floats:
        """The prior belief, as replicates × levels.

        Parameters
        ----------
        replicates : how many futures are followed side by side.
        """
        return np.tile(self.prior, (replicates, 1))

    def update(self, belief: Floats, /, *seen: ArrayLike) -> tuple[tuple[Floats], Floats]:
        """Weigh the belief by a survey.

        Where the belief rules out every level that could have given the survey, the filter starts
        afresh from that survey.

        Parameters
        ----------
        belief : replicates × levels.
        *seen : each survey figure, with a value for each replicate. NaN means that there was none.

        Returns
        -------
        The mean stock, alone in a tuple, and the new belief.
        """
        likelihood = self._likelihood(seen, len(belief))
        weights = belief * likelihood
        is_lost = weights.sum(axis=1) == 0
        weights[is_lost] = likelihood[is_lost]
        belief = weights / weights.sum(axis=1, keepdims=True)
        return (self.mean(belief),), belief

    def acted(self, belief: Floats, action: ArrayLike, /) -> Floats:
        """The belief about next year's stock.

        Parameters
        ----------
        belief : replicates × levels.
        action : the action in each replicate, within the range of `actions`.
        """
        taken = _for_each_replicate(action, len(belief), "action")
        is_listed = (taken >= self.actions[0]) & (taken <= self.actions[-1])
        require(
            is_listed.all(),
            f"The action {taken[is_listed.argmin()]:g} is beyond the filter's actions, "
            f"{self.actions[0]:g} to {self.actions[-1]:g}. Widen them, or cap the rule.",
        )
        place = np.interp(taken, self.actions, np.arange(len(self.actions)))
        ahead = np.zeros_like(belief, dtype=float)
        for listed in np.union1d(np.floor(place), np.ceil(place)).astype(int):
            share = 1 - np.abs(place - listed)
            rows = np.flatnonzero(share > 0)
            ahead[rows] += share[rows, None] * (belief[rows] @ self.transition[listed])
        return ahead

    def mean(self, belief: Floats) -> Floats:
        """Each replicate's expected stock, in the unit of the levels.

        Parameters
        ----------
        belief : replicates × levels.
        """
        return belief @ self.levels

    def sd(self, belief: Floats) -> Floats:
        """Each replicate's standard deviation of the stock, in the unit of the levels.

        Parameters
        ----------
        belief : replicates × levels.
        """
        deviations = self.levels - self.mean(belief)[:, None]
        return np.sqrt((belief * deviations**2).sum(axis=1))

    def _likelihood(self, seen: tuple[ArrayLike, ...], replicates: int) -> Floats:
        """Replicates × levels. The likeliest level gets 1, so that a far survey cannot underflow."""
        require(
            len(seen) == len(self._figures),
            f"The filter was given {len(seen)} survey figures, but knows of {len(self._figures)}.",
        )
        logs = np.zeros((replicates, len(self.levels)))
        for figure, given in zip(self._figures, seen, strict=True):
            values = _for_each_replicate(given, replicates, "survey figure")[:, None]
            log_chance = figure.logpdf if hasattr(figure, "logpdf") else figure.logpmf
            logs += np.where(np.isnan(values), 0, log_chance(values))
        highest = logs.max(axis=1, keepdims=True)
        require(
            np.isfinite(highest).all(),
            "No level of the stock could have given this survey. Check the survey's distribution.",
        )
        return np.exp(logs - highest)


class _SurveyTable:
    """A survey whose figure is read as the nearest level."""

    def __init__(self, levels: Floats, chances: Floats) -> None:
        self.borders = borders(levels)
        with np.errstate(divide="ignore"):
            self.logs_by_level_seen = np.log(chances).T.copy()

    def logpmf(self, seen: Floats) -> Floats:
        return self.logs_by_level_seen[np.searchsorted(self.borders, seen.ravel())]


def _for_each_replicate(given: ArrayLike, replicates: int, name: str) -> Floats:
    values = np.asarray(given, dtype=float)
    require(
        values.size in (1, replicates),
        f"Give one {name} for each of the {replicates} replicates, not {values.size}.",
    )
    return np.broadcast_to(values.ravel(), replicates)
