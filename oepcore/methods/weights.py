"""Inverse objective analysis: under which weights does each option win?"""

import numpy as np
import pandas as pd
from scipy import optimize

from oepcore._errors import require
from oepcore._types import Seed

__all__ = ["winning_ranges", "winning_shares"]


def winning_shares(scores: pd.DataFrame, *, samples: int = 100_000, seed: Seed) -> pd.Series:
    """The share of all weightings under which each row has the best weighted sum. Ties are split."""
    values = _values(scores)
    totals = np.random.default_rng(seed).dirichlet(np.ones(values.shape[1]), samples) @ values.T
    best = totals >= totals.max(axis=1, keepdims=True) - 1e-12
    return pd.Series(
        (best / best.sum(axis=1, keepdims=True)).mean(axis=0), scores.index, name="share"
    )


def winning_ranges(scores: pd.DataFrame) -> pd.DataFrame:
    """The least and greatest weight on each column with which each row can win or tie; else NaN."""
    values = _values(scores)
    k = values.shape[1]

    def extreme(row: int, column: int, sign: int) -> float:
        found = optimize.linprog(
            sign * np.eye(k)[column], values - values[row], np.zeros(len(values)), [np.ones(k)], [1]
        )
        return found.x[column] + 0.0 if found.success else np.nan

    table = [
        [extreme(row, j, sign) for j in range(k) for sign in (1, -1)] for row in range(len(values))
    ]
    return pd.DataFrame(
        table, scores.index, pd.MultiIndex.from_product([scores.columns, ["low", "high"]])
    )


def _values(scores: pd.DataFrame) -> np.ndarray:
    values = scores.to_numpy(float)
    require(
        values.size and np.isfinite(values).all(),
        "Give each option a finite score on each criterion.",
    )
    return values
