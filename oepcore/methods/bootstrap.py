"""Intervals by resampling the rows of a table."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require
from oepcore._html import INTERVAL, table_html
from oepcore._types import Seed

__all__ = ["Bootstrap", "resample_rows"]


@dataclass(frozen=True, eq=False)
class Bootstrap:
    """The result of `resample_rows`.

    Attributes
    ----------
    estimate : the statistic on the whole table, by name.
    replicates : a row for each resample that gave an estimate.
    failed : how many resamples gave none.
    """

    estimate: pd.Series
    replicates: pd.DataFrame
    failed: int

    def to_df(self, level: float = 0.95) -> pd.DataFrame:
        """The estimates with percentile intervals.

        Parameters
        ----------
        level : the share of the replicates that lies between `low` and `high`.
        """
        require(0 < level <= 1, f"level is a share above 0 and at most 1, not {level}.")
        low = self.replicates.quantile((1 - level) / 2)
        high = self.replicates.quantile((1 + level) / 2)
        table = pd.DataFrame({"estimate": self.estimate, "low": low, "high": high})
        return table.rename_axis("parameter")

    def _repr_html_(self) -> str:
        note = f"From {len(self.replicates):,} resamples."
        if self.failed:
            note += f" Another {self.failed:,} gave no estimate."
        return table_html(self.to_df(), INTERVAL, note=note)


def resample_rows(
    statistic: Callable[[pd.DataFrame], Mapping[str, float] | pd.Series],
    rows: pd.DataFrame,
    *,
    replicates: int,
    seed: Seed,
) -> Bootstrap:
    """Work out a statistic on a table, and again on resamples of its rows.

    Parameters
    ----------
    statistic : a function from a table to its estimates, by name. A resample on which it raises
        `InputError` is counted as failed.
    rows : the table. Its rows are taken to be independent.
    replicates : how many resamples to draw.
    seed : one seed gives one result.

    Examples
    --------
    >>> import pandas as pd
    >>> fish = pd.DataFrame({"length": [31, 35, 36, 40, 43, 49]})
    >>> found = resample_rows(lambda rows: rows.mean(), fish, replicates=200, seed=1)
    >>> found.to_df().loc["length"].round().to_dict()
    {'estimate': 39.0, 'low': 35.0, 'high': 44.0}
    """
    require(len(rows) > 1, "A bootstrap needs at least two rows.")
    estimate = pd.Series(statistic(rows))
    draws = []
    for rng in np.random.default_rng(seed).spawn(replicates):
        resample = rows.iloc[rng.integers(len(rows), size=len(rows))]
        try:
            draws.append(dict(statistic(resample)))
        except InputError:
            continue
    require(len(draws) > 1, "Fewer than two resamples gave an estimate. More rows are needed.")
    return Bootstrap(estimate, pd.DataFrame(draws), failed=replicates - len(draws))
