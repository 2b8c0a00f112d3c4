"""The verdict on a claim over all the plausible settings, and where its author is right."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from scipy import stats

from oepcore._text import number
from oepcore.audit._published import Published
from oepcore.audit._sweep import Sweep, Trial
from oepcore.audit.words import NEARLY_ALL
from oepcore.inputs import Dial

_BY_CHANCE = 0.01  # a dial is named only if its link with the outcome is rarer than this by chance
_SHORT = 3  # an example that moves more dials than this is left to the table of settings
_OUTCOMES = {
    "holds": "holds",
    "fails": "fails",
    "too low": "ours is too low",
    "too high": "ours is too high",
    "noise": "is lost in noise",
}


@dataclass(frozen=True)
class Standing:
    """How a claim fares over the settings. `turns` says, by input, where its outcome changes."""

    verdict: str
    note: str = ""
    share: float | None = None
    settings: int = 0
    lowest: float | None = None
    highest: float | None = None
    right_when: str = ""
    turns: dict[str, str] = field(default_factory=dict)


def standing(sweep: Sweep, key: str, claim: Published) -> Standing:
    """Judge the claim `key` over the sweep."""
    outcomes = {trial.outcome(key) for trial in sweep.trials} - {None}
    counted = [trial for trial in sweep.with_role("spread") if key in trial.results]
    share = sweep.share(key)
    # Too low here and too high there: it must be right somewhere between.
    is_bracketed = {"too low", "too high"} <= outcomes
    verdict: str
    if not claim.can_be_settled:
        verdict = claim.rule
    elif outcomes == {"holds"} and claim.rule == "rounding":
        verdict = "reproduced"
    elif share >= NEARLY_ALL:
        verdict = "consistent"
    elif outcomes & {"holds", "noise"} or is_bracketed:
        verdict = "unverifiable"
    else:
        verdict = "differs"

    sentences = []
    if not np.isnan(share) and claim.rule != "calibrated":
        # A stand-in is not expected to hit the printed digits, so "holds" would mislead.
        is_stand_in = not claim.can_be_settled and claim.value is not None
        result = "Our stand-in gives the printed value" if is_stand_in else "It holds"
        sentences.append(f"{result} for {share:.0%} of {len(counted)} plausible settings.")
        if noisy := sum(trial.outcome(key) == "noise" for trial in counted):
            sentences.append(f"Noise leaves {noisy} of them open.")
    if meaningless := len(sweep.with_role("spread")) - len(counted):
        sentences.append(f"We have no result for {meaningless} other settings.")
    lowest, highest = sweep.span(key)
    if number(lowest) != number(highest):
        spans = (
            ", which spans the printed value" if is_bracketed and claim.value is not None else ""
        )
        sentences.append(f"Ours runs from {number(lowest)} to {number(highest)}{spans}.")
    right_when = ""
    if verdict == "unverifiable" and not share >= NEARLY_ALL:
        right_when = where_true(sweep, [key]) or _where_crossed(sweep, key)
    if right_when:
        lead = "The author is right" if claim.can_be_settled else "Our stand-in agrees"
        sentences.append(f"{lead} {right_when}.")
    return Standing(
        verdict,
        " ".join(sentences),
        None if np.isnan(share) else share,
        len(counted),
        None if np.isnan(lowest) else lowest,
        None if np.isnan(highest) else highest,
        right_when,
        _turns(sweep, key) if claim.rule != "calibrated" else {},
    )


def where_true(sweep: Sweep, keys: Sequence[str]) -> str:
    """In words, the settings at which all these claims hold; "" if we found none."""
    holding = [trial for trial in sweep.trials if _all_hold(trial, keys)]
    if not holding:
        return ""
    if len(sweep.dials) == 1:
        return f"with {_extent(sweep, holding, *sweep.dials.values())}"
    telling = [dial for dial in sweep.dials.values() if _is_telling(sweep, keys, dial)]
    nearest = min(holding, key=lambda trial: len(trial.positions))
    if len({repr(trial.positions) for trial in holding}) == 1:
        return describe(sweep, nearest)
    example = f"such as {_moves(sweep, nearest) or 'our own'}"
    extents = [_extent(sweep, holding, dial) for dial in telling if _narrows(sweep, holding, dial)]
    if extents:
        region = f"at settings with {', '.join(extents)}"
        return region if len(nearest.positions) > _SHORT else f"{region}, {example}"
    depends = f"; it depends most on {', '.join(dial.name for dial in telling)}" if telling else ""
    return f"at some settings, {example}{depends}"


def describe(sweep: Sweep, trial: Trial) -> str:
    """A setting in words, by how it differs from ours."""
    return f"with {_moves(sweep, trial)}" if trial.positions else "on our own inputs"


def _moves(sweep: Sweep, trial: Trial) -> str:
    moves = trial.positions.items()
    return ", ".join(f"{name} = {sweep.dials[name].show(at)}" for name, at in moves)


def best_settings(sweep: Sweep, keys: Sequence[str]) -> tuple[list[Trial], pd.DataFrame]:
    """The settings at which the most of these claims hold, and each dial's extent over them."""
    scores = [sum(trial.outcome(key) == "holds" for key in keys) for trial in sweep.trials]
    best = [
        trial for trial, score in zip(sweep.trials, scores, strict=True) if score == max(scores)
    ]
    best = list({repr(trial.positions): trial for trial in best}.values())
    rows = [
        {
            "input": dial.name,
            "ours": dial.show(dial.ours),
            "plausible": dial.describe(),
            "where the most hold": _positions(sweep, best, dial),
        }
        for dial in sweep.dials.values()
    ]
    return best, pd.DataFrame(rows)


def _all_hold(trial: Trial, keys: Sequence[str]) -> bool:
    return all(trial.outcome(key) == "holds" for key in keys)


def _positions(sweep: Sweep, trials: Sequence[Trial], dial: Dial) -> str:
    found = [sweep.position(trial, dial.name) for trial in trials]
    if dial.is_choice:
        return " or ".join(dict.fromkeys(dial.show(each) for each in found))
    return " to ".join(dict.fromkeys([dial.show(min(found)), dial.show(max(found))]))


def _extent(sweep: Sweep, trials: Sequence[Trial], dial: Dial) -> str:
    return f"{dial.name} = {_positions(sweep, trials, dial)}"


def _narrows(sweep: Sweep, holding: Sequence[Trial], dial: Dial) -> bool:
    """Whether the settings that hold leave out a fifth or more of those tried along this dial."""
    found = [sweep.position(trial, dial.name) for trial in holding]
    tried = [sweep.position(trial, dial.name) for trial in sweep.with_role("spread")]
    if dial.is_choice:
        return any(each not in found for each in tried)
    return bool(np.mean([not min(found) <= each <= max(found) for each in tried]) >= 0.2)


def _is_telling(sweep: Sweep, keys: Sequence[str], dial: Dial) -> bool:
    trials = sweep.with_role("spread")
    held = np.array([_all_hold(trial, keys) for trial in trials])
    positions = np.array([sweep.position(trial, dial.name) for trial in trials])
    if held.all() or not held.any() or len(set(positions)) == 1:
        return False
    if dial.is_choice:
        test = stats.chi2_contingency(pd.crosstab(positions, held))
    else:
        test = stats.mannwhitneyu(positions[held], positions[~held])
    return bool(test.pvalue < _BY_CHANCE)


def _where_crossed(sweep: Sweep, key: str) -> str:
    """Where our value passes the printed one, though no setting that we tried lands on it."""
    opposite = {"too low": "too high", "too high": "too low"}.get(str(sweep.trials[0].outcome(key)))
    beyond = [trial for trial in sweep.trials if opposite and trial.outcome(key) == opposite]
    beyond = [t for t in beyond if not all(sweep.dials[name].is_choice for name in t.positions)]
    if not beyond:
        return ""
    nearest = min(beyond, key=lambda t: (len(t.positions), abs(t.value(key) - sweep.ours(key))))
    return f"somewhere between our own inputs and those {describe(sweep, nearest)}"


def _turns(sweep: Sweep, key: str) -> dict[str, str]:
    """By input, the ends at which the outcome is not the one on our own inputs."""
    ours = sweep.trials[0].outcome(key)
    found: dict[str, list[str]] = {}
    for trial in sweep.with_role("end"):
        outcome = trial.outcome(key)
        if ours and outcome and outcome != ours:
            dial = sweep.dials[next(iter(trial.positions))]
            found.setdefault(dial.input, []).append(
                f"{_OUTCOMES[outcome]} {describe(sweep, trial)}"
            )
    return {
        name: f"{_OUTCOMES[str(ours)]} on our inputs; {'; '.join(turns)}"
        for name, turns in found.items()
    }
