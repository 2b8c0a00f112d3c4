"""Yield and spawners per recruit, and the fishing mortalities that are named after them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._numerics import bisect
from oepcore._types import Floats, Ints
from oepcore.methods import recruitment
from oepcore.models.stock._ages import Ages, Life, Years, ages_of, steady_numbers
from oepcore.models.stock._life_table import LifeTable

HALVINGS = 32  # in a search for an F
_HARDEST = 5.0  # the F of the most selected age at which every search ends
_NUDGE = 1e-6  # of that, for a slope
_SHARES_OF_IT = np.linspace(0, 1, 121) ** 2
_STEEPNESS_AT = 0.2  # of the unfished spawners
Curve = Callable[[Floats], Floats]  # of F, with a value for each replicate


def per_recruit(life: Life, f: ArrayLike) -> pd.DataFrame:
    """What one recruit gives over its life, at each steady fishing mortality.

    A table with years is averaged over them. For a `LifeHistory`, which is fished in a pulse, F takes
    the share 1 - exp(-F) of the fully selected fish.

    Parameters
    ----------
    life : from `read_life_history`.
    f : fishing mortalities, a year.

    Returns
    -------
    By F: the `yield` that is landed, the `discards` and the `spawners`, all in the units of the
    weights, and `spr`, the spawners as a share of those with no fishing.

    Examples
    --------
    >>> import pandas as pd
    >>> from oepcore.models.stock import LifeTable
    >>> alike = {"natural_mortality": 0.2, "weight": 1, "maturity": 1, "selectivity": 1}
    >>> life = LifeTable(pd.DataFrame({"age": [1, 2]}).assign(**alike))
    >>> per_recruit(life, [0.2, 0.6])["yield"].round(3).tolist()  # F / (F + M)
    [0.5, 0.75]
    """
    f = np.atleast_1d(np.asarray(f, dtype=float))
    require(np.isfinite(f).all() and (f >= 0).all(), "F must be 0 or more.")
    ages = ages_of(life)
    action = ages.action_for(np.r_[0, f])
    numbers = steady_numbers(ages, action)
    fished = ages.fished(numbers, action)
    spawners = ages.spawners(numbers, action)
    columns = {
        "yield": fished.catch[1:],
        "discards": fished.discards[1:],
        "spawners": spawners[1:],
        "spr": spawners[1:] / spawners[0],
    }
    return pd.DataFrame(columns, pd.Index(f, name="f"))


def hardest_f(life: Life) -> float:
    """An F beyond which nothing is sought."""
    if isinstance(life, LifeTable):
        return _HARDEST / life.to_df()["selectivity"].max()
    return _HARDEST


@dataclass(frozen=True, eq=False)
class SteadyStates:
    """Several versions of a stock, searched side by side. Each has its own row of the ages' tables."""

    ages: Ages
    rows: Ints
    hardest: float

    def yields(self, f: Floats) -> Floats:
        action = self.ages.action_for(f)
        return self.ages.fished(self._numbers(action), action, self._years).catch

    def spawners(self, f: Floats) -> Floats:
        action = self.ages.action_for(f)
        return self.ages.spawners(self._numbers(action), action, self._years)

    def per_recruit_points(self, shares: Sequence[float]) -> dict[str, Floats]:
        """F0.1, F_max, and the F that leaves each share of the unfished spawners per recruit."""
        first_slope = self._slope(self.yields, self._no_fishing)
        points = {
            "f01": self._first_fall(lambda f: self._slope(self.yields, f), 0.1 * first_slope),
            "f_max": self._peak(self.yields),
        }
        for share in shares:
            points[f"f_spr{100 * share:g}"] = self._first_fall(self.spawners, share * self.unfished)
        return points | {"unfished_ssb_per_recruit": self.unfished}

    def curve_points(self, model: str, curves: Mapping[str, Any]) -> dict[str, Floats]:
        """The points that need a stock-recruitment curve as well."""

        def stock(f: Floats) -> Floats:
            return recruitment.equilibrium(model, curves, self.spawners(f))

        def catch(f: Floats) -> Floats:
            recruits = np.where(is_endless, 0, stock(f)) / self.spawners(f)
            return recruits * self.yields(f)

        unfished = stock(self._no_fishing)
        is_endless = np.isinf(unfished)
        f_msy = self._peak(catch)
        at_most = np.minimum(f_msy, self.hardest)
        has_no_peak = is_endless | np.isinf(f_msy)
        with np.errstate(invalid="ignore", divide="ignore"):
            depleted = recruitment.recruits(model, curves, _STEEPNESS_AT * unfished)
            steepness = depleted * self.unfished / unfished
        return {
            "f_msy": np.where(is_endless, np.nan, f_msy),
            "msy": np.where(has_no_peak, np.nan, catch(at_most)),
            "ssb_msy": np.where(has_no_peak, np.nan, stock(at_most)),
            "unfished_ssb": unfished,
            "steepness": steepness,
            "f_crash": self._first_fall(stock, 0.0),
        }

    @cached_property
    def unfished(self) -> Floats:
        """The spawners per recruit."""
        return self.spawners(self._no_fishing)

    @property
    def _no_fishing(self) -> Floats:
        return np.zeros(len(self.rows))

    @property
    def _years(self) -> Years:
        return Years(self.rows, self.rows)

    def _numbers(self, action: Floats) -> Floats:
        return steady_numbers(self.ages, action, self._years)

    def _slope(self, curve: Curve, f: Floats) -> Floats:
        nudge = _NUDGE * self.hardest
        return (curve(f + nudge) - curve(f - nudge)) / (2 * nudge)

    def _scan(self, curve: Curve) -> tuple[Floats, Floats]:
        """A grid of F, and the curve on it as F × replicates."""
        grid = self.hardest * _SHARES_OF_IT
        return grid, np.array([curve(self._no_fishing + f) for f in grid])

    def _first_fall(self, curve: Curve, level: Floats | float) -> Floats:
        """The least F at which a curve is down to `level`; infinite if there is none."""
        grid, values = self._scan(curve)
        is_down = values <= level
        after = is_down.argmax(axis=0)
        before = np.maximum(after - 1, 0)
        found, _ = bisect(lambda f: curve(f) > level, grid[before], grid[after], HALVINGS)
        return np.where(is_down.any(axis=0), found, np.inf)

    def _peak(self, curve: Curve) -> Floats:
        """The F at which a curve is highest; infinite if it is still rising at the end."""
        grid, values = self._scan(curve)
        best = values.argmax(axis=0)
        below = grid[np.maximum(best - 1, 0)]
        above = grid[np.minimum(best + 1, len(grid) - 1)]
        found, _ = bisect(lambda f: self._slope(curve, f) > 0, below, above, HALVINGS)
        return np.where(best < len(grid) - 1, found, np.inf)
