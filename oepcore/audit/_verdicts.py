"""The rules that turn a printed value and ours into a verdict, at one setting of the inputs."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from oepcore.audit._evidence import Evidence, Outcome
from oepcore.audit._published import Published

VERDICTS = {
    "reproduced": "Equal within the printed rounding. A row that also needs the allowance for the "
    "rounding of printed inputs is marked.",
    "consistent": "A random result inside the 95% range of our replicates, or a statement in "
    "words that holds, for at least 95% of the plausible settings of what we had to assume.",
    "calibrated": "A fitting target, so agreement is no evidence.",
    "differs": "It holds for no plausible setting; the note gives the size and, where known, "
    "the cause.",
    "unverifiable": "It holds for some plausible settings only, or is lost in noise, or its "
    "inputs were never printed.",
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
    outcome: Outcome | None = None  # None when there was nothing to compare
    by_allowance: bool = False  # it agrees only if the rounding of printed inputs is allowed for


def judge(
    claim: Published,
    recomputed: ArrayLike | Evidence | None,
    *,
    holds: bool | None = None,
    input_rounding: float = 0.0,
) -> Judgement:
    """Apply the claim's rule. Under `sampling`, `recomputed` holds the replicates."""
    evidence = recomputed if isinstance(recomputed, Evidence) else Evidence(recomputed)
    if holds is not None:
        evidence = replace(evidence, outcome="holds" if holds else "fails")
    if input_rounding:
        evidence = replace(evidence, input_rounding=input_rounding)
    is_statement = evidence.outcome is not None
    if claim.can_be_settled and (claim.rule == "statement") != is_statement:
        raise ValueError("`holds` goes with the rule 'statement', and only with it.")
    found = _by_words(evidence) if is_statement else _by_numbers(claim, evidence)
    if claim.can_be_settled:
        return found
    note = found.note if is_statement else ""  # the size of a stand-in's miss means nothing
    return Judgement(claim.rule, found.recomputed, note, outcome=found.outcome)


def _by_numbers(claim: Published, evidence: Evidence) -> Judgement:
    values = np.asarray([] if evidence.value is None else evidence.value, dtype=float).ravel()
    if claim.rule == "sampling" or (values.size > 1 and not claim.can_be_settled):
        return _by_sampling(claim, values)
    if values.size and claim.value is not None:
        return _by_rounding(claim, values.item(), float(evidence.input_rounding))
    if claim.rule == "rounding":
        raise ValueError("The rule 'rounding' needs a recomputed value.")
    return Judgement(claim.rule, values.item() if values.size else None)


def _by_words(evidence: Evidence) -> Judgement:
    value = None if evidence.value is None else float(np.asarray(evidence.value).item())
    note = f"The words need ours to be {evidence.reading}." if evidence.reading else ""
    if evidence.outcome == "noise":
        note += " Its own noise leaves that open."
        verdict = "unverifiable"
    else:
        verdict = "consistent" if evidence.holds else "differs"
    return Judgement(verdict, value, note.strip(), outcome=evidence.outcome)


def _by_rounding(claim: Published, value: float, input_rounding: float) -> Judgement:
    printed = float(claim.printed)
    tolerance = claim.tolerance + input_rounding
    miss = abs(value - printed) * (1 - 1e-9)  # a tie in decimals is not one in binary
    agreement = Judgement(
        verdict="reproduced",
        recomputed=value,
        tolerance=tolerance,
        low=value - tolerance,
        high=value + tolerance,
        outcome="holds",
    )
    if miss <= claim.tolerance:
        return agreement
    if miss <= tolerance:
        note = f"{_size(value, printed)} The rounding of the printed inputs can explain that."
        return replace(agreement, note=note, by_allowance=True)
    return replace(
        agreement, verdict="differs", note=_size(value, printed), outcome=_side(value, printed)
    )


def _by_sampling(claim: Published, replicates: np.ndarray) -> Judgement:
    if replicates.size < _FEWEST_REPLICATES:
        raise ValueError(f"A 95% range needs at least {_FEWEST_REPLICATES} replicates.")
    printed = float(claim.printed)
    mean = float(replicates.mean())
    lowest, highest = np.quantile(replicates, [0.025, 0.975])
    low = lowest - claim.tolerance
    high = highest + claim.tolerance
    agreement = Judgement(
        "consistent", mean, tolerance=claim.tolerance, low=low, high=high, outcome="holds"
    )
    if low <= printed <= high:
        return agreement
    return replace(
        agreement, verdict="differs", note=_size(mean, printed), outcome=_side(low, printed)
    )


def _side(value: float, printed: float) -> Outcome:
    if not np.isfinite(value):
        return "fails"
    return "too high" if value > printed else "too low"


def _size(value: float, printed: float) -> str:
    if not np.isfinite(value):
        return "We get no finite value."
    share = f" ({abs(value / printed - 1):.1%})" if printed else ""
    gap = np.format_float_positional(abs(value - printed), 3, fractional=False, trim="-")
    return f"Ours is {gap} {'higher' if value > printed else 'lower'}{share}."
