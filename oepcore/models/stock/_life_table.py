"""A life history as an assessment gives it: a row for each age, or for each age and year."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require, suggest
from oepcore._html import paragraphs, table_html
from oepcore._types import Floats

NEEDED_COLUMNS = ("age", "natural_mortality", "weight", "maturity", "selectivity")
BIOLOGY = (
    "natural_mortality",
    "weight",
    "maturity",
    "m_before_spawning",
    "catch_weight",
    "discard_weight",
)
FISHERY = ("selectivity", "landed_share", "f_before_spawning")
_SHARES = ("maturity", "landed_share", "f_before_spawning", "m_before_spawning")
_OLDEST_RECRUIT = 30
_MOST_AGES = 200
_MOST_MORTALITY = 10  # a year


@dataclass(frozen=True, eq=False)
class LifeTable:
    """The ages of a stock that is fished all year round, by Baranov's catch equation.

    A fish of each age dies at the rate Z = M + F × selectivity, and the share F × selectivity / Z
    of those deaths is catch. The youngest age is that of the recruits, and may be 0.

    Parameters
    ----------
    rows : a row for each age, or for each age and `year`, with these columns.
        `age` : whole years.
        `natural_mortality` : M, a year.
        `weight` : units of the spawning stock for each unit of recruits. Kilograms suit a stock in
        tonnes with recruits in thousands.
        `maturity` : the share that spawns.
        `selectivity` : what F multiplies. It is used as given, and may exceed 1.
        `catch_weight` : of the fish that are landed; by default `weight`.
        `landed_share` : of the number caught; by default 1. The rest are discarded, and die.
        `discard_weight` : by default `catch_weight`.
        `f_before_spawning`, `m_before_spawning` : the shares of each year's F and M; by default 0.
    plus_group : whether the last age holds all older fish.
    notes, warnings : what a reader had to say of the file, in sentences.

    Examples
    --------
    >>> import pandas as pd
    >>> ages = pd.DataFrame({"age": [1, 2, 3], "weight": [0.5, 1, 2], "maturity": [0, 1, 1]})
    >>> LifeTable(ages.assign(natural_mortality=0.2, selectivity=1)).recruit_age
    1
    """

    rows: pd.DataFrame
    plus_group: bool = True
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "rows", _completed(self.rows))
        _check_values(self.rows)
        _check_ages(self.rows)
        mean = self.to_df()
        require(
            (mean["weight"] * mean["maturity"]).any(), "No age has both a weight and a maturity."
        )
        require(
            (mean["selectivity"] * mean["landed_share"] * mean["catch_weight"]).any(),
            "Nothing is landed: no age has a selectivity, a landed share and a catch weight.",
        )
        require(
            self.recruit_age > 0 or mean.loc[0, "maturity"] == 0,
            "Fish of age 0 cannot be their own parents. Give them a maturity of 0.",
        )
        require(
            not self.plus_group or self.by_year("natural_mortality")[:, -1].all(),
            "A plus group with no natural mortality would grow without end.",
        )

    @cached_property
    def ages(self) -> list[int]:
        """From that of the recruits."""
        return sorted(set(self.rows["age"]))

    @property
    def recruit_age(self) -> int:
        """The youngest age, at which the recruits are counted."""
        return self.ages[0]

    @cached_property
    def years(self) -> list[int]:
        """Empty unless the table has a row for each age and year."""
        return sorted(set(self.rows.get("year", [])))

    @property
    def has_discards(self) -> bool:
        """Whether any of the catch is not landed."""
        return bool((self.rows["landed_share"] < 1).any())

    def by_year(self, column: str) -> Floats:
        """One variable as years × ages. A table without years has one row.

        Parameters
        ----------
        column : its name, such as "weight".
        """
        return self.rows[column].to_numpy(float).reshape(-1, len(self.ages))

    def to_df(self) -> pd.DataFrame:
        """Every column by age, as its mean over the years."""
        return self.rows.groupby("age")[[*BIOLOGY, *FISHERY]].mean()

    def describe(self) -> str:
        """The conventions by which the table is used, in sentences."""
        last = f"{self.ages[-1]}{'+' if self.plus_group else ', with no plus group'}"
        text = f"The life history has the ages {self.recruit_age} to {last}"
        if len(self.years) > 1:
            text += f", for {len(self.years)} years from {self.years[0]} to {self.years[-1]}"
        text += f". Catches follow Baranov's equation, and {self._meaning_of_f()}. "
        of_f, of_m = self.to_df()[["f_before_spawning", "m_before_spawning"]].mean()
        if of_f or of_m:
            text += f"The fish spawn after {of_f:.3g} of the year's F and {of_m:.3g} of its M."
        else:
            text += "The fish spawn at the start of the year."
        if self.has_discards:
            text += " The yield is what is landed, and discards die."
        return text

    @cached_property
    def mean_f_ages(self) -> tuple[int, int] | None:
        """The first and last of the ages over which the selectivity averages 1, if there are any."""
        selectivity = self.to_df()["selectivity"]
        spans = [(first, last) for first in self.ages for last in self.ages if first <= last]
        misses = {span: abs(selectivity.loc[span[0] : span[1]].mean() - 1) for span in spans}
        closest = min(spans, key=lambda span: (round(misses[span], 6), span[0] - span[1]))
        return closest if misses[closest] < 1e-3 else None

    def _meaning_of_f(self) -> str:
        if np.isclose(self.to_df()["selectivity"].max(), 1):
            return "F is that of the most selected age"
        if self.mean_f_ages:
            return "F is the mean over the ages {} to {}".format(*self.mean_f_ages)
        return "F multiplies the selectivity as it is given"

    def _repr_html_(self) -> str:
        headers = {name: name.replace("_", " ").capitalize() for name in (*BIOLOGY, *FISHERY)}
        by_age = self.to_df().rename("Age {}".format)
        return paragraphs(self.describe()) + table_html(by_age, headers)


def _completed(rows: pd.DataFrame) -> pd.DataFrame:
    """The rows in order, with a default for each column that is left out."""
    known = ["year", "age", *BIOLOGY, *FISHERY]
    for name in rows.columns:
        require(name in known, f"A life table has no column {name!r}. {suggest(name, known)}")
    missing = [name for name in NEEDED_COLUMNS if name not in rows]
    require(not missing, f"A life table needs the column {' and '.join(missing)}.")
    try:
        rows = rows.astype(float)
    except (TypeError, ValueError):
        raise InputError("Every cell of a life table must be a number.") from None
    defaults = {
        "catch_weight": rows["weight"],
        "landed_share": 1.0,
        "discard_weight": rows.get("catch_weight", rows["weight"]),
        "f_before_spawning": 0.0,
        "m_before_spawning": 0.0,
    }
    rows = rows.assign(**{name: value for name, value in defaults.items() if name not in rows})
    # Assessments leave a weight blank where there are no such fish to weigh.
    is_landed = rows["selectivity"] * rows["landed_share"] != 0
    is_discarded = rows["selectivity"] * (1 - rows["landed_share"]) != 0
    for name, is_needed in (("catch_weight", is_landed), ("discard_weight", is_discarded)):
        rows[name] = rows[name].where(is_needed, rows[name].fillna(0))
    order = [name for name in ("year", "age") if name in rows]
    for name in order:
        require((rows[name] % 1 == 0).all(), f"Every row needs a whole number for its {name}.")
    rows = rows.astype(dict.fromkeys(order, int))
    return rows.sort_values(order, ignore_index=True)[[*order, *BIOLOGY, *FISHERY]]


def _check_values(rows: pd.DataFrame) -> None:
    tops = dict.fromkeys(_SHARES, 1) | {"natural_mortality": _MOST_MORTALITY}
    for name in (*BIOLOGY, *FISHERY):
        top = tops.get(name, np.finfo(float).max)
        wrong = rows[~rows[name].between(0, top)]
        if len(wrong):
            value = wrong[name].iloc[0]
            stated = "missing" if np.isnan(value) else f"{value:g}"
            allowed = f"from 0 to {top}" if name in tops else "0 or more"
            raise InputError(f"At {_place(wrong)}, {name} is {stated}. It must be {allowed}.")


def _check_ages(rows: pd.DataFrame) -> None:
    ages = rows["age"]
    require(2 <= ages.nunique() <= _MOST_AGES, f"A life table needs 2 to {_MOST_AGES} ages.")
    require(
        0 <= ages.min() <= _OLDEST_RECRUIT and np.ptp(ages) < _MOST_AGES,
        f"The ages run from {ages.min()} to {ages.max()}. The first is from 0 to {_OLDEST_RECRUIT}, "
        "and the rest follow it year by year.",
    )
    repeats = rows[rows.duplicated([name for name in ("year", "age") if name in rows])]
    if len(repeats):
        raise InputError(
            f"There are several rows for {_place(repeats)}. Keep one stock and one sex."
        )
    for year, own in rows.groupby(rows.get("year", 0 * ages)):
        lacking = sorted(set(range(ages.min(), ages.max() + 1)) - set(own["age"]))
        if lacking:
            when = f" in {year}" if "year" in rows else ""
            raise InputError(f"There is no row for age {lacking[0]}{when}.")


def _place(rows: pd.DataFrame) -> str:
    when = f" in {rows['year'].iloc[0]}" if "year" in rows else ""
    return f"age {rows['age'].iloc[0]}{when}"
