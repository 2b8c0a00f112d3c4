"""Running on for several years, and what that leaves of the stocks."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._html import paragraphs, table_html
from oepcore._types import Floats, Seed
from oepcore.models.stream._ecosystem import Ecosystem
from oepcore.models.stream._losses import losses
from oepcore.models.stream._policy import checked, constant_policy
from oepcore.models.stream._run import IN_WORDS, Run, as_run
from oepcore.models.stream._world import World

_MOST_YEARS = 1000


@dataclass(frozen=True, eq=False)
class Years:
    """One policy followed year after year.

    Attributes
    ----------
    runs : each year in full.
    """

    runs: tuple[Run, ...] = field(repr=False)

    @cached_property
    def totals(self) -> pd.DataFrame:
        """A row a year, with enjoyment and Powers' five totals."""
        rows = [{"enjoyment": run.enjoyment, **vars(run.totals)} for run in self.runs]
        return pd.DataFrame(rows, pd.RangeIndex(1, len(rows) + 1, name="year"))

    @cached_property
    def biomass(self) -> pd.DataFrame:
        """Kilograms of each group in the stream as each year ends. Year 0 is the start."""
        creek = self.runs[0].ecosystem
        start = [np.dot(group.density, group.weight) for group in creek.groups.values()]
        ends = [_by_group(creek, run._classes[-1]) for run in self.runs]
        grams = pd.DataFrame([start, *ends], columns=list(creek.groups)).rename_axis("year")
        return grams * creek.area / 1000

    @cached_property
    def notes(self) -> tuple[str, ...]:
        """A warning for each group that starves or vanishes."""
        first = self.runs[0]
        return losses(first.ecosystem, first._labels, [run._classes for run in self.runs])

    def _repr_html_(self) -> str:
        table = table_html(self.totals.rename_axis(columns="Year"), IN_WORDS)
        return table + paragraphs(*self.notes)


def simulate_years(
    creek: Ecosystem, policy: ArrayLike, years: int = 20, *, seed: Seed | None = None
) -> Years:
    """Follow the same policy for several years.

    At each New Year every fish moves up an age, and a group's last class keeps its older fish. Of
    the young, no more reach age 1 than the group has `room` for. The first year is `simulate`'s.

    Parameters
    ----------
    creek : the stream.
    policy : stages × 13, or a table with named columns.
    years : how many.
    seed : with one, the `uncertain` inputs are drawn once and the `deviations` every year.

    Returns
    -------
    The years, with their `totals`, the `biomass` of each group, and `notes` on any that is lost.

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> from oepcore.models.stream import constant_policy
    >>> creek = load_inputs("powers1975", "rich_creek")["realistic"]
    >>> future = simulate_years(creek, constant_policy(trout_planted=1, trout_limit=6), years=3)
    >>> future.totals["angler_days"].round().tolist()
    [3127.0, 3153.0, 3137.0]
    """
    _check_years(years)
    values = checked(policy, creek.stages, 2)
    rng = None if seed is None else np.random.default_rng(seed)
    world = World(creek, rng)
    drawn = world.creek.model_copy(update={"uncertain": {}})
    runs = []
    year = None
    for _ in range(years):
        if rng is not None and year is not None:
            world = World(drawn, rng)  # new weather
        year = world.history(values, after=year)
        runs.append(as_run(world, values, year))
    return Years(tuple(runs))


def stocks_left(creek: Ecosystem, policy: ArrayLike, years: int = 20) -> pd.DataFrame:
    """What a policy leaves of each wild group, beside what no fishing would leave.

    Parameters
    ----------
    creek : the stream.
    policy : stages × 13, or a table with named columns.
    years : how long it is followed.

    Returns
    -------
    A row a group: kilograms at the start, after a year and at the end, those that no fishing would
    leave at the end, and the percentage of them. That is NaN if it dies out even unfished.

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> from oepcore.models.stream import constant_policy
    >>> creek = load_inputs("powers1975", "rich_creek")["realistic"]
    >>> left = stocks_left(creek, constant_policy(bass_limit=2), years=5)
    >>> round(float(left.loc["bass", "Of the unfished (%)"]))
    75
    """
    fished = simulate_years(creek, policy, years).biomass[_wild(creek)]
    unfished = _unfished(creek, years) * creek.area / 1000
    table = pd.DataFrame(
        {
            "At the start (kg)": fished.iloc[0],
            "After a year (kg)": fished.iloc[1],
            "At the end (kg)": fished.iloc[-1],
            "Unfished (kg)": unfished.reindex(fished.columns, fill_value=0.0),
            "Of the unfished (%)": 100 * fished.iloc[-1] / unfished,
        }
    )
    return table.loc[fished.columns].rename_axis("Group")


@dataclass(frozen=True)
class Sustained:
    """A requirement that a policy, kept up for `years`, leaves enough of every wild group.

    Parameters
    ----------
    share : the least biomass, as a share of what the group would then have with no fishing.
    years : when that is judged.
    """

    share: float = 0.5
    years: int = 20

    def __post_init__(self) -> None:
        require(
            0 < self.share <= 1, f"The sustained share is above 0 and at most 1, not {self.share}."
        )
        _check_years(self.years)

    def floors(self, creek: Ecosystem) -> pd.Series:
        """The least biomass of each wild group in g per m².

        Parameters
        ----------
        creek : the stream. It is an error if a wild group dies out in it even unfished.
        """
        unfished = _unfished(creek, self.years)
        present = [name for name in _wild(creek) if any(creek.groups[name].density)]
        lost = [name for name in present if name not in unfished]
        require(
            not lost,
            f"No policy can sustain {', '.join(map(repr, lost))}: even unfished, it is gone within "
            f"{self.years} years. Check its `spawning`, `diet` and `mortality`.",
        )
        return self.share * unfished

    def shares_left(self, creek: Ecosystem, policy: ArrayLike) -> pd.Series:
        """Each wild group's biomass in the end, as a share of the unfished.

        Parameters
        ----------
        creek, policy : the stream, and stages × 13.
        """
        return stocks_left(creek, policy, self.years)["Of the unfished (%)"].dropna() / 100

    def shortfall_in(self, creek: Ecosystem) -> Callable[[Floats], float]:
        """A function that gives the share by which a policy's worst-off group misses its floor.

        Parameters
        ----------
        creek : the stream.
        """
        world = World(creek)
        floors = self.floors(creek).reindex(list(creek.groups), fill_value=0.0).to_numpy()
        is_kept = floors > 0

        def shortfall(policy: Floats) -> float:
            left = _biomass_after(world, policy, self.years)
            return float(np.max(1 - left[is_kept] / floors[is_kept], initial=0))

        return shortfall


def _check_years(years: int) -> None:
    require(1 <= years <= _MOST_YEARS, f"years must be from 1 to {_MOST_YEARS}, not {years}.")


def _wild(creek: Ecosystem) -> list[str]:
    return [name for name, group in creek.groups.items() if group.is_wild]


def _by_group(creek: Ecosystem, classes: np.ndarray) -> Floats:
    """Grams per m² of each group."""
    animals = classes[len(creek.food) :]
    youngest = np.flatnonzero(animals["age"] == 0)
    return np.add.reduceat(animals["density"] * animals["weight"], youngest)


def _biomass_after(world: World, policy: Floats, years: int) -> Floats:
    year = world.history(policy)
    for _ in range(years - 1):
        year = world.history(policy, after=year)
    return _by_group(world.creek, year.classes[-1])


def _unfished(creek: Ecosystem, years: int) -> pd.Series:
    """Grams per m² of each wild group that lasts so long in a closed stream."""
    closed = constant_policy(creek.stages, open_share=0)
    run = simulate_years(creek, closed, years)
    classes = run.runs[-1].classes.query(f"stage == {creek.stages}")
    lasts = classes.groupby("group")["density"].sum() * creek.area >= 1
    grams = run.biomass.iloc[-1] * 1000 / creek.area
    return grams[[name for name in _wild(creek) if lasts[name]]]
