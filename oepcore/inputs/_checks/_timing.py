"""Checks that each row's recruits are all the offspring of its spawners, and only those."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from oepcore.inputs import _vocabulary as known
from oepcore.inputs._checks._stocks import species_age
from oepcore.inputs._findings import Finding, plural
from oepcore.inputs._meaning import Kind, Reading, agree, recruit_age, runs_by_age

# A brood is unfinished when the ages that it lacks usually hold more than this share of the fish.
_YET_TO_COME = 0.01
_NOT_COUNTED = 0.05  # in a gap within the record, where a blank may also mean none


def unlagged_recruits(reading: Reading) -> Iterator[Finding]:
    """Fish that are listed in the year when they were counted, and not in that of their parents."""
    if reading.options.lag is not None:
        return
    if reading.kind == Kind.RUNS:
        if not (reading.ages and reading.ages.from_spawning):
            yield _age_at_return(reading)
        return
    is_paired = reading.heading("recruits").is_lagged or reading.options.rows == "broods"
    if "year" not in reading.rows or is_paired:
        return
    age = recruit_age(reading)
    year = reading.heading("year")
    has_two_years = reading.kind == Kind.ASSESSMENT and _has_other_years(reading)
    if year.has(known.BROOD_YEAR) and not has_two_years:
        return
    name = reading.name("recruits")
    if age:
        text = (
            f"{name} counts fish of age {age}, whose parents spawned {age} "
            f"{plural(age, 'year')} before. If each row is a calendar year, give --lag {age}. "
            "If the rows are already year classes, give --lag 0."
        )
        yield Finding("unlagged", "ask", text, ("--lag", str(age)))
    elif age is None and _may_be_unlagged(reading):
        text = (
            f"The table does not say at what age {name} is counted. If the fish are listed in a "
            "later year than their parents, give the years between with --lag N."
        )
        yield Finding("unlagged", "note", text)


def _age_at_return(reading: Reading) -> Finding:
    age = species_age(reading)
    text = (
        f"This is a {reading.kind}: {reading.evidence}, so it is not their offspring. Give the age "
        "at return with --lag AGE (2 for pink salmon), or add the run's ages as columns such as "
        "'age 4' and 'age 5'. If the rows are broods after all, give --lag 0."
    )
    return Finding("unlagged", "ask", text, ("--lag", str(age or "AGE")))


def _has_other_years(reading: Reading) -> bool:
    return bool(set(reading.table.matching(["year", "yr"])) - set(reading.columns["year"]))


def _may_be_unlagged(reading: Reading) -> bool:
    about = reading.heading("recruits")
    rows = reading.rows.dropna()
    is_like_a_run = about.has(known.RETURN) and (rows["recruits"] >= rows["stock"]).all()
    is_by_return = reading.heading("year").has(known.RETURN_YEAR)
    is_young = about.has(known.JUVENILE)
    return reading.kind == Kind.ASSESSMENT or is_young or is_like_a_run or is_by_return


def lagged_twice(reading: Reading) -> Iterator[Finding]:
    is_by_brood = reading.kind == Kind.BROODS and reading.heading("year").has(known.BROOD_YEAR)
    is_one_series = reading.columns["stock"] == reading.columns["recruits"]
    if reading.options.lag and is_by_brood and not is_one_series:
        text = (
            f"The rows are headed {reading.name('year')}, so the recruits may already stand beside "
            "their parents. If so, leave out --lag."
        )
        yield Finding("unlagged", "warning", text)


def ages_that_fall_short(reading: Reading) -> Iterator[Finding]:
    """A run is shared out among the ages given, so one that is absent would inflate the rest."""
    ages = reading.ages
    if ages is None or reading.kind != Kind.RUNS or reading.options.lag is not None:
        return
    totals = ages.total[ages.total > 0]
    whole = 1 if totals.max() < 1.05 else 100
    empty = ages.fish.columns[ages.fish.isna().all()]
    if (whole == 1 or ages.are_headed_as_shares) and totals.median() < 0.95 * whole:
        text = f"The shares of the ages add up to about {totals.median() / whole:.0%}. Is an age absent?"
        yield Finding("ages", "ask", text)
    elif len(empty):
        yield Finding("ages", "warning", f"Age {empty[0]} is blank throughout, and counts as none.")


def broods_that_lack_ages(reading: Reading) -> Iterator[Finding]:
    """A brood whose older fish have yet to return, or some of whose ages were not counted."""
    ages = reading.ages
    if ages is None or reading.kind == Kind.RUNS or reading.options.lag:
        return
    fish = ages.fish
    # Each age's share of a brood, so that `@ usual` adds up the shares of some ages.
    usual = fish.where(fish > 0).mean().fillna(0) * (fish > 0).mean()
    usual /= usual.sum()
    lacks = fish.isna() @ usual > _NOT_COUNTED
    years = reading.rows.get("year")
    if years is not None and years.is_unique:
        lacks |= _beyond_the_record(fish, years) @ usual > _YET_TO_COME
        lacks |= _late_zeros(fish, years) @ usual > _NOT_COUNTED
    recruits = reading.rows["recruits"]
    # A total above the sum of the ages has been filled in by the agency.
    is_only_the_sum = recruits <= 1.01 * ages.total + 1
    lines = fish.index[lacks & is_only_the_sum & reading.rows["stock"].notna()]
    if len(lines):
        text = (
            f"{len(lines)} brood{'s lack' if len(lines) > 1 else ' lacks'} ages that have yet to "
            "return or were not counted, and would look less productive than the rest."
        )
        yield Finding("unfinished", "leave out", text, lines=tuple(lines))


def _beyond_the_record(fish: pd.DataFrame, years: pd.Series) -> pd.DataFrame:
    """The cells whose fish returned before the first count or will return after the last."""
    returning = pd.DataFrame(np.add.outer(years.to_numpy(), fish.columns), fish.index, fish.columns)
    counted = returning.where(fish > 0)
    is_late = returning > counted.max(axis=None)
    is_early = returning < counted.min(axis=None)
    # One or two zeros in the corner may be chance, unless that age never fails.
    zeros_tell = (is_late & (fish == 0)).to_numpy().sum() >= 3
    never_fails = ((fish > 0) | is_late).all()
    return (is_late & (fish.isna() | never_fails | zeros_tell)) | (is_early & fish.isna())


def _late_zeros(fish: pd.DataFrame, years: pd.Series) -> pd.DataFrame:
    """Zeros among the last broods, at ages that no earlier brood lacks."""
    last = years[(fish > 0).any(axis=1)].max()
    is_recent = years > last - fish.shape[1]
    never_fails = (fish[~is_recent] != 0).all() & (len(fish[~is_recent]) >= 5)
    return ((fish == 0) & never_fails).mul(is_recent, axis=0).astype(bool)


def recruits_without_harvest(reading: Reading) -> Iterator[Finding]:
    """Broods that add up, year by year, to the spawners were counted after the fishery."""
    runs = runs_by_age(reading) if reading.kind == Kind.BROODS else None
    if runs is not None and agree(runs, reading.rows["stock"], 0.01):
        text = (
            "The ages of the broods add up, year by year, to the spawners alone, so the recruits "
            "hold no harvest. If the stock is fished, this understates its productivity, and any "
            "catch worked out from it comes on top of the past harvest."
        )
        yield Finding("no-harvest", "warning", text)


def last_broods_low(reading: Reading) -> Iterator[Finding]:
    """Without ages, an unfinished brood shows only as a poor one at the end."""
    rows = reading.rows.dropna()
    rows = rows[(rows["stock"] > 0) & (rows["recruits"] > 0)]
    if "year" not in rows or len(rows) < 5 or reading.ages:
        return
    rows = rows.sort_values("year", kind="stable")
    ratio = rows["recruits"] / rows["stock"]
    for count in (3, 2, 1):
        last = ratio.iloc[-count:]
        earlier = ratio.iloc[:-count]
        if len(earlier) >= 4 and last.max() <= min(ratio.median() / 4, earlier.min()):
            place = reading.table.place(last.index)
            which = f"brood ({place}) has" if count == 1 else f"{count} broods ({place}) have"
            text = (
                f"The last {which} by far the fewest recruits per spawner. If some ages have yet to "
                "return, blank those recruits."
            )
            yield Finding("unfinished", "warning", text, lines=tuple(last.index))
            return


def dropped_zeros(reading: Reading) -> Iterator[Finding]:
    """Zeros have no logarithm, but a fit that leaves out the failures flatters the stock."""
    broods = reading.rows[(reading.rows["stock"] > 0) & (reading.rows["recruits"] >= 0)]
    failed = broods.index[broods["recruits"] == 0]
    if len(failed):
        text = (
            f"{len(failed)} of {len(broods)} broods have no recruits, and are left out. If they truly "
            "failed, this overstates productivity, and so the harvest that the stock can bear. Enter "
            "the smallest count that could have been seen, or a blank where none was made or "
            "the fish have yet to return."
        )
        yield Finding("zeros", "warning", text, lines=tuple(failed))
