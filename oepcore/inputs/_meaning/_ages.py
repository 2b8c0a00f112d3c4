"""Columns of fish by age."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from oepcore.inputs import _vocabulary as known
from oepcore.inputs._headings import heading
from oepcore.inputs._layout import Table

_OLDEST_SALMON = 9


@dataclass(frozen=True, eq=False)
class Ages:
    """A set of age columns.

    Attributes
    ----------
    columns : their headers.
    fish : their numbers, with a column for each age and a row for each line.
    from_spawning : whether the ages are years from spawning to return, and not years at sea.
    """

    columns: tuple[str, ...]
    fish: pd.DataFrame
    from_spawning: bool

    @property
    def total(self) -> pd.Series:
        """The sum on each line, with a blank as none. The check for unfinished broods judges blanks."""
        return self.fish.sum(axis=1, min_count=1)

    @property
    def are_shares(self) -> bool:
        totals = self.total[self.total > 0]
        return any((abs(totals / whole - 1) < 0.04).mean() >= 0.8 for whole in (1, 100))

    @property
    def are_headed_as_shares(self) -> bool:
        return any("%" in column or heading(column).has(known.SHARE) for column in self.columns)

    @property
    def span(self) -> str:
        return f"{self.fish.columns.min()}-{self.fish.columns.max()}"

    @property
    def end_in_steps(self) -> bool:
        """Whether the last rows lack their older ages, as only a table of broods can."""
        common = self.fish.loc[:, (self.fish > 0).mean() >= 0.7]
        if common.shape[1] < 2:
            return False
        has_young = common[common.columns.min()] > 0
        lacks_old = common[common.columns.max()].isna()
        ends = common.index[has_young][[0, -1]]  # the newest row may be at either end
        return bool(lacks_old[ends].any())


def age_sets(table: Table) -> list[Ages]:
    """Each set of two or more columns whose headers differ only in the age."""
    by_stem = defaultdict(list)
    for column in table.cells.columns:
        about = heading(column)
        letters = tuple(word for word in about.words if not word.isdigit())
        is_bare = set(letters) <= known.AGE_PREFIX | known.OCEAN_AGE or about.has(known.AGE)
        is_fish = about.role == "recruits" or (about.role in (None, "year") and is_bare)
        if about.age_code and is_fish and _holds_numbers(table, column):
            stem = tuple(word for word in letters if word not in known.AGE)
            by_stem[stem, len(about.age_code)].append(column)
    found = [ages_in(table, columns) for columns in by_stem.values()]
    return [each for each in found if each and each.total.notna().any()]


def ages_in(table: Table, columns: Sequence[str]) -> Ages | None:
    """These columns as a set of ages, or None if their headers are no such set."""
    headings = [heading(column) for column in columns]
    codes = [each.age_code for each in headings]
    if len(set(codes)) < max(len(codes), 2) or not all(codes):
        return None
    ages = _total_ages(codes, has_dots=all(re.search(r"\d\.\d", column) for column in columns))
    says_age = any(each.has(known.AGE | known.OCEAN_AGE) for each in headings)
    if ages is None or min(ages) < (1 if says_age else 2):
        return None  # "rec1" and "rec2" are two versions
    numbers = pd.concat([table.readable(column) for column in columns], axis=1, keys=ages)
    fish = numbers.mask(numbers < 0).T.groupby(level=0).sum(min_count=1).T
    at_sea = any(each.has(known.OCEAN_AGE) for each in headings) and len(codes[0]) == 1
    is_plausible = min(ages) >= 2 or len(codes[0]) == 2
    return Ages(tuple(columns), fish, is_plausible and max(ages) <= _OLDEST_SALMON and not at_sea)


def _holds_numbers(table: Table, column: str) -> bool:
    is_empty = table.readable(column).isna().all() and not table.doubts(column)
    return column in table.number_columns or is_empty


def _total_ages(codes: list[tuple[int, ...]], has_dots: bool) -> list[int] | None:
    """Years from spawning to return, or None if the codes are in no one notation."""
    single = [code[0] for code in codes if len(code) == 1]
    if not single:
        return _from_two_digits(codes, has_dots)
    if len(single) < len(codes):
        return None
    if min(single) >= 10:  # as in "52", which is two digits run together
        return _from_two_digits([divmod(age, 10) for age in single], has_dots)
    return single if max(single) <= 30 else None


def _from_two_digits(codes: Sequence[tuple[int, ...]], has_dots: bool) -> list[int] | None:
    """A fish of five years is 5_2 in Gilbert's notation, and 1.3 in the European."""
    firsts = [first for first, _ in codes]
    # Gilbert's is sometimes typed with a dot too, so only low first digits settle it.
    could_be_european = has_dots and min(firsts) < 3 and max(firsts) <= 4
    is_ordered = all(1 <= second <= first for first, second in codes)
    if is_ordered and max(firsts) >= 4 and not could_be_european:
        return firsts
    if max(firsts) <= 5 and any(ocean for _, ocean in codes):
        return [fresh + ocean + 1 for fresh, ocean in codes]
    return None
