"""Inverse objective analysis: under which weights does each option win?"""

import numpy as np
import pandas as pd
from scipy import optimize

from oepcore._errors import require
from oepcore._types import Floats, Seed

__all__ = ["winning_ranges", "winning_shares"]

_TIE = 1e-12  # weighted sums this near to the best are as good


def winning_shares(scores: pd.DataFrame, *, samples: int = 100_000, seed: Seed) -> pd.Series:
    """The share of all weightings under which each option has the best weighted sum.

    Parameters
    ----------
    scores : a row for each option and a column for each criterion, all on one scale. More is better.
    samples : how many weightings to draw, evenly from all those that sum to 1.
    seed : one seed gives one result.

    Returns
    -------
    A share for each option. Ties are split, so the shares sum to 1.

    Examples
    --------
    >>> import pandas as pd
    >>> scores = pd.DataFrame({"catch": [3, 0], "jobs": [0, 1]}, ["few boats", "many boats"])
    >>> winning_shares(scores, seed=1).round(2).to_dict()
    {'few boats': 0.75, 'many boats': 0.25}
    """
    require(samples >= 1, f"samples must be at least 1, not {samples}.")
    values = _values(scores)
    criteria = values.shape[1]
    weightings = np.random.default_rng(seed).dirichlet(np.ones(criteria), samples)
    totals = weightings @ values.T
    is_best = totals >= totals.max(axis=1, keepdims=True) - _TIE
    wins = is_best / is_best.sum(axis=1, keepdims=True)
    return pd.Series(wins.mean(axis=0), scores.index, name="share")


def winning_ranges(scores: pd.DataFrame) -> pd.DataFrame:
    """The least and greatest weight on each criterion with which each option can win or tie.

    Parameters
    ----------
    scores : a row for each option and a column for each criterion, all on one scale. More is better.

    Returns
    -------
    A row for each option, under headers such as ("catch", "low") and ("catch", "high"). The weights
    sum to 1. An option that never wins has NaN.

    Examples
    --------
    >>> import pandas as pd
    >>> scores = pd.DataFrame({"catch": [3, 0], "jobs": [0, 1]}, ["few boats", "many boats"])
    >>> winning_ranges(scores).loc["few boats", "catch"].round(2).to_dict()
    {'low': 0.25, 'high': 1.0}
    """
    values = _values(scores)
    rows = []
    for own_scores in values:
        rivals_leads = values - own_scores
        row = []
        for criterion in range(values.shape[1]):
            row.append(_extreme_weight(rivals_leads, criterion, is_greatest=False))
            row.append(_extreme_weight(rivals_leads, criterion, is_greatest=True))
        rows.append(row)
    headers = pd.MultiIndex.from_product([scores.columns, ["low", "high"]])
    return pd.DataFrame(rows, scores.index, headers)


def _extreme_weight(rivals_leads: Floats, criterion: int, is_greatest: bool) -> float:
    """A linear programme over the weights that sum to 1 and leave no rival ahead."""
    rivals, criteria = rivals_leads.shape
    cost = np.zeros(criteria)
    cost[criterion] = -1 if is_greatest else 1
    found = optimize.linprog(
        cost, A_ub=rivals_leads, b_ub=np.zeros(rivals), A_eq=[np.ones(criteria)], b_eq=[1]
    )
    if not found.success:
        return np.nan
    return found.x[criterion] + 0.0  # turns -0.0 into 0.0


def _values(scores: pd.DataFrame) -> Floats:
    values = scores.to_numpy(float)
    require(
        values.size and np.isfinite(values).all(),
        "Give each option a finite score on each criterion.",
    )
    return values
