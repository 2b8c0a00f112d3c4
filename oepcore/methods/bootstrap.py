"""Intervals by resampling the rows of a table."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require
from oepcore._types import Seed

__all__ = ["Bootstrap", "resample_rows"]


@dataclass(frozen=True, eq=False)
class Bootstrap:
    """An estimate, its replicates (a row each), and how many resamples gave no estimate."""

    estimate: pd.Series
    replicates: pd.DataFrame
    failed: int

    def to_df(self, level: float = 0.95) -> pd.DataFrame:
        """The estimates with percentile intervals."""
        low, high = (self.replicates.quantile(q) for q in ((1 - level) / 2, (1 + level) / 2))
        table = pd.DataFrame({"estimate": self.estimate, "low": low, "high": high})
        return table.rename_axis("parameter")


def resample_rows(
    statistic: Callable[[pd.DataFrame], Mapping[str, float] | pd.Series],
    rows: pd.DataFrame,
    *,
    replicates: int,
    seed: Seed,
) -> Bootstrap:
    """Apply `statistic` to `rows` and to resamples of them.

    A resample on which `statistic` raises `InputError` is counted in `failed`.
    """
    require(len(rows) > 1, "A bootstrap needs at least two rows.")
    estimate = pd.Series(statistic(rows))
    draws = []
    for rng in np.random.default_rng(seed).spawn(replicates):
        try:
            draws.append(dict(statistic(rows.iloc[rng.integers(len(rows), size=len(rows))])))
        except InputError:
            continue
    require(len(draws) > 1, "Fewer than two resamples gave an estimate. More rows are needed.")
    return Bootstrap(estimate, pd.DataFrame(draws), replicates - len(draws))
