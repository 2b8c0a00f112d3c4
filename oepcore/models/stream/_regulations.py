"""A policy in the words and units of a regulation."""

from itertools import groupby

import pandas as pd
from numpy.typing import ArrayLike

from oepcore.models.stream._ecosystem import Ecosystem
from oepcore.models.stream._policy import DECISIONS, checked, policy_table

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_MONTH_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
_NO_LIMIT = 1e6


def regulations(creek: Ecosystem, policy: ArrayLike) -> pd.DataFrame:
    """A policy as an agency would post it.

    Parameters
    ----------
    creek : the stream. It gives the dates and the numbers of fish, and which species are there.
    policy : stages × 13, or a table with named columns.

    Returns
    -------
    Text, with a row for each period in which the rules stay the same.

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> from oepcore.models.stream import constant_policy
    >>> creek = load_inputs("powers1975", "rich_creek")["realistic"]
    >>> policy = constant_policy(bass_limit=[0] * 12 + [5] * 12, bass_min_weight=300)
    >>> regulations(creek, policy)["Bass kept"].to_dict()
    {'1 Jan - 30 Jun': 'none: release all', '1 Jul - 31 Dec': '5 a day, at least 300 g'}
    """
    decisions = policy_table(checked(policy, creek.stages, 2))
    worded = [_in_words(creek, rule) for _, rule in decisions.iterrows()]
    rows = {}
    first = 0
    for words, same in groupby(worded):
        count = len(list(same))
        if count > 1 and words.get("Trout planted", "none") != "none":
            words = words | {"Trout planted": f"{count} plantings of {words['Trout planted']}"}
        rows[_dates(first, first + count, creek.stages)] = words
        first += count
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("Dates")


def _in_words(creek: Ecosystem, rule: pd.Series) -> dict[str, str]:
    roles = {group.role for group in creek.groups.values()}
    is_open = rule["open_share"] > 0
    words = {"Open water": _open_water(rule["open_share"])}
    if "trout" in roles:
        words["Trout planted"] = _planting(creek, rule["trout_planted"])
    for species in ("trout", "bluegill", "bass"):
        if species in roles:
            words[f"{species.capitalize()} kept"] = _creel(rule, species) if is_open else "closed"
    if "bait" in roles:
        words["Seining"] = _seining(creek, rule) if is_open else "closed"
    return words


def _open_water(share: float) -> str:
    if share == 0:
        return "closed"
    return "all" if share >= 0.995 else f"{100 * share:.2g}%"


def _planting(creek: Ecosystem, grams: float) -> str:
    fish = grams * creek.area * creek.planting.fish_per_gram
    return f"{fish:,.0f} fish ({_amount(grams * creek.area / 1000)} kg)" if fish >= 0.5 else "none"


def _creel(rule: pd.Series, species: str) -> str:
    limit = rule[f"{species}_limit"]
    least = rule.get(f"{species}_min_weight", 0)
    most = rule.get(f"{species}_max_weight", _NO_LIMIT)
    if limit == 0 or least > most:
        return "none: release all"
    words = "no limit" if limit >= _NO_LIMIT else f"{_amount(limit)} a day"
    has_most = species != "trout" and most < DECISIONS[f"{species}_max_weight"].top
    if least > 0 and has_most:
        return f"{words}, of {least:,.0f}-{most:,.0f} g"
    if least > 0:
        return f"{words}, at least {least:,.0f} g"
    return f"{words}, at most {most:,.0f} g" if has_most else words


def _seining(creek: Ecosystem, rule: pd.Series) -> str:
    crews = rule["seine_density"] * creek.area
    limit = rule["baitfish_limit"]
    if crews * creek.stage_days < 1:  # under one day's seining in a stage is none in the model too
        return "none"
    kept = "no limit" if limit >= _NO_LIMIT else f"{_amount(limit)} fish a day"
    who = "1 crew" if _amount(crews) == "1" else f"{_amount(crews)} crews"
    return f"{who}; {rule['mesh_size']:.2g} cm mesh; up to {rule['seine_length']:.3g} m; {kept}"


def _amount(value: float) -> str:
    return f"{value:,.0f}" if value >= 10 else f"{value:.2g}"


def _dates(first: int, stop: int, stages: int) -> str:
    """Stages as dates, with each month a twelfth of the year. Very short ones are numbered."""
    if stages > 120:
        return f"stages {first + 1}-{stop}"
    month, day = _month_and_day(first, stages)
    last_month, next_day = _month_and_day(stop, stages)
    last_day = next_day - 1
    if last_day == 0:
        last_month -= 1
        last_day = _MONTH_DAYS[last_month]
    return f"{day} {_MONTHS[month]} - {last_day} {_MONTHS[last_month]}"


def _month_and_day(stage: int, stages: int) -> tuple[int, int]:
    month, rest = divmod(12 * stage, stages)
    return month, 1 + 30 * rest // stages
