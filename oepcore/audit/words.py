"""One meaning for each word that the studies use in place of a number.

A ratio is "about" another within 15%, and "much" higher or lower beyond that. It is "unchanged" within
5%. "Most" is over a half, "nearly all" at least 95% and "rarely" at most 5%.

Each function takes our number and its standard `error`, from sampling or from the coarseness of a
method. A result within 1.96 errors of the line that decides the statement supports neither side.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from oepcore._text import number
from oepcore.audit._evidence import Evidence, Outcome

__all__ = [
    "about",
    "all_of",
    "between",
    "fact",
    "higher",
    "lower",
    "mean_of",
    "most",
    "much_higher",
    "much_lower",
    "nearly_all",
    "rarely",
    "ratio_of",
    "unchanged",
]

ABOUT = 0.15
UNCHANGED = 0.05
NEARLY_ALL = 0.95
_ERRORS = 1.96  # standard errors that count as noise


def between(value: float, low: float, high: float, error: float = 0.0) -> Evidence:
    """Whether `value` lies from `low` to `high`, for limits that the study itself gives.

    Parameters
    ----------
    value, error : our number and its standard error.
    low, high : the limits, which count as inside. Either may be infinite.

    Examples
    --------
    >>> between(0.78, 0.8, 1.0).outcome
    'too low'
    >>> between(0.78, 0.8, 1.0, error=0.02).outcome
    'noise'
    """
    value = float(value)
    margin = _ERRORS * float(error)
    outcome: Outcome = "noise"  # also for a value that is not a number
    if low <= value - margin and value + margin <= high:
        outcome = "holds"
    elif value + margin < low:
        outcome = "too low"
    elif value - margin > high:
        outcome = "too high"
    if math.isinf(high):
        reading = f"at least {number(low)}"
    elif math.isinf(low):
        reading = f"at most {number(high)}"
    else:
        reading = f"{number(low)} to {number(high)}"
    return Evidence(value, outcome, reading)


def higher(value: float, error: float = 0.0, *, than: float = 0.0) -> Evidence:
    """Whether `value` is above a line. A tie fails.

    Parameters
    ----------
    value, error : our number and its standard error.
    than : the line: 0 for a difference, 1 for a ratio.
    """
    found = between(value, math.nextafter(than, math.inf), math.inf, error)
    return Evidence(found.value, found.outcome, f"above {number(than)}")


def lower(value: float, error: float = 0.0, *, than: float = 0.0) -> Evidence:
    """Whether `value` is below a line. A tie fails.

    Parameters
    ----------
    value, error : our number and its standard error.
    than : the line: 0 for a difference, 1 for a ratio.
    """
    found = between(value, -math.inf, math.nextafter(than, -math.inf), error)
    return Evidence(found.value, found.outcome, f"below {number(than)}")


def about(value: float, error: float = 0.0, *, target: float = 1.0) -> Evidence:
    """Whether `value` is within 15% of a target.

    Parameters
    ----------
    value, error : our number and its standard error.
    target : what the words name: 0.5 for "halved", 1 for "constant".

    Examples
    --------
    >>> about(0.34, target=0.5).outcome
    'too low'
    """
    low, high = sorted([target * (1 - ABOUT), target * (1 + ABOUT)])
    return between(value, low, high, error)


def much_higher(ratio: float, error: float = 0.0) -> Evidence:
    """Whether `ratio` is too far above 1 to be called about the same.

    Parameters
    ----------
    ratio, error : our ratio and its standard error.
    """
    return higher(ratio, error, than=1 + ABOUT)


def much_lower(ratio: float, error: float = 0.0) -> Evidence:
    """Whether `ratio` is too far below 1 to be called about the same.

    Parameters
    ----------
    ratio, error : our ratio and its standard error.
    """
    return lower(ratio, error, than=1 - ABOUT)


def unchanged(ratio: float, error: float = 0.0) -> Evidence:
    """Whether `ratio` is within 5% of 1.

    Parameters
    ----------
    ratio, error : our ratio and its standard error.
    """
    return between(ratio, 1 - UNCHANGED, 1 + UNCHANGED, error)


def most(share: float, error: float = 0.0) -> Evidence:
    """Whether `share` is over a half.

    Parameters
    ----------
    share, error : our share, from 0 to 1, and its standard error.
    """
    return higher(share, error, than=0.5)


def nearly_all(share: float, error: float = 0.0) -> Evidence:
    """Whether `share` is at least 95%.

    Parameters
    ----------
    share, error : our share, from 0 to 1, and its standard error.
    """
    return between(share, NEARLY_ALL, math.inf, error)


def rarely(share: float, error: float = 0.0) -> Evidence:
    """Whether `share` is at most 5%.

    Parameters
    ----------
    share, error : our share, from 0 to 1, and its standard error.
    """
    return between(share, -math.inf, round(1 - NEARLY_ALL, 9), error)


def fact(holds: Any, value: float | None = None) -> Evidence:
    """A statement that is simply true or false, with no noise and no word of degree.

    Parameters
    ----------
    holds : whether it is true.
    value : our number, if there is one to show in the ledger.
    """
    return Evidence(value, "holds" if holds else "fails")


def all_of(*parts: Evidence) -> Evidence:
    """A statement with several parts. The first that fails speaks for it, else the first in doubt.

    Parameters
    ----------
    *parts : the evidence for each part.
    """
    failing = [part for part in parts if part.outcome not in ("holds", "noise")]
    doubtful = [part for part in parts if part.outcome == "noise"]
    return [*failing, *doubtful, *parts][0]


def mean_of(replicates: ArrayLike) -> tuple[float, float]:
    """The mean of independent replicates, and its standard error.

    Parameters
    ----------
    replicates : one result from each.

    Examples
    --------
    >>> from oepcore.audit.words import higher
    >>> higher(*mean_of([0.3, -0.2, 0.1, 0.2])).outcome
    'noise'
    """
    values = np.asarray(replicates, dtype=float).ravel()
    return float(values.mean()), float(values.std(ddof=1) / math.sqrt(values.size))


def ratio_of(top: ArrayLike, bottom: ArrayLike) -> tuple[float, float]:
    """The ratio of the means of paired replicates, and its standard error (the delta method).

    Parameters
    ----------
    top, bottom : the numerator and the denominator in each replicate.

    Returns
    -------
    The ratio and its error; both are NaN if the mean of `bottom` is 0.
    """
    top = np.asarray(top, dtype=float)
    bottom = np.asarray(bottom, dtype=float)
    if bottom.mean() == 0:
        return math.nan, math.nan
    ratio = float(top.mean() / bottom.mean())
    _, error = mean_of((top - ratio * bottom) / bottom.mean())
    return ratio, error
