"""The rules that turn a printed value and ours into a verdict."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from oepcore.audit._published import Published

VERDICTS = {
    "reproduced": "Equal within the printed rounding, or within what the rounding of the printed "
    "inputs explains.",
    "consistent": "A random result inside the 95% range of our replicates, or a statement in "
    "words that holds.",
    "calibrated": "A fitting target, so agreement is no evidence.",
    "differs": "None of the others; the note gives the size and, where known, the cause.",
    "unverifiable": "The inputs were never printed, or were lost in the scan.",
}
_FEWEST_REPLICATES = 40  # below this, no replicate lies outside a 95% range


@dataclass(frozen=True)
class Judgement:
    """A verdict. A printed number passes when it lies between `low` and `high`."""

    verdict: str
    recomputed: float | None
    note: str = ""
    tolerance: float | None = None
    low: float | None = None
    high: float | None = None


def judge(
    claim: Published,
    recomputed: ArrayLike | None,
    *,
    holds: bool | None = None,
    input_rounding: float = 0.0,
) -> Judgement:
    """Apply the claim's rule. Under `sampling`, `recomputed` holds the replicates."""
    if (claim.rule == "statement") != (holds is not None):
        raise ValueError("`holds` goes with the rule 'statement', and only with it.")
    if claim.rule == "sampling":
        return _by_sampling(claim, np.asarray(recomputed, dtype=float))
    value = None if recomputed is None else float(np.asarray(recomputed, dtype=float).item())
    if claim.rule == "statement":
        return Judgement("consistent" if holds else "differs", value)
    if claim.rule != "rounding":
        return Judgement(claim.rule, value)
    if value is None:
        raise ValueError("The rule 'rounding' needs a recomputed value.")
    return _by_rounding(claim, value, float(input_rounding))


def _by_rounding(claim: Published, value: float, input_rounding: float) -> Judgement:
    printed = float(claim.printed)
    tolerance = claim.tolerance + input_rounding
    miss = abs(value - printed) * (1 - 1e-9)  # a tie in decimals is not one in binary
    if miss <= claim.tolerance:
        verdict, note = "reproduced", ""
    elif miss <= tolerance:
        verdict, note = "reproduced", "Within what the rounding of the printed inputs explains."
    else:
        verdict, note = "differs", _size(value, printed)
    return Judgement(verdict, value, note, tolerance, value - tolerance, value + tolerance)


def _by_sampling(claim: Published, replicates: np.ndarray) -> Judgement:
    if replicates.size < _FEWEST_REPLICATES:
        raise ValueError(f"A 95% range needs at least {_FEWEST_REPLICATES} replicates.")
    printed, mean = float(claim.printed), float(replicates.mean())
    low, high = np.quantile(replicates, [0.025, 0.975]) + [-claim.tolerance, claim.tolerance]
    if low <= printed <= high:
        return Judgement("consistent", mean, "", claim.tolerance, low, high)
    return Judgement("differs", mean, _size(mean, printed), claim.tolerance, low, high)


def _size(value: float, printed: float) -> str:
    if not np.isfinite(value):
        return "We get no finite value."
    share = f" ({abs(value / printed - 1):.1%})" if printed else ""
    gap = np.format_float_positional(abs(value - printed), 3, fractional=False, trim="-")
    return f"Ours is {gap} {'higher' if value > printed else 'lower'}{share}."
