"""Computing a group of claims at many settings of the inputs that they rest on."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np
import pandas as pd

from oepcore._errors import require, require_choice
from oepcore.audit._published import Published
from oepcore.audit._settings import Positions, Setting, one_at_a_time, spread
from oepcore.audit._verdicts import Judgement, judge
from oepcore.inputs import Dial, Inputs

Compute = Callable[[Mapping[str, Any]], Mapping[str, Any]]
# Only "spread" trials count towards a share. The others were picked, and would tilt it.
Role = Literal["ours", "end", "spread", "sought"]


@dataclass(frozen=True)
class Trial:
    """One setting, and what it says of each claim. A claim that has no meaning there is absent."""

    role: Role
    positions: Positions
    results: dict[str, Judgement]

    def outcome(self, key: str) -> str | None:
        return self.results[key].outcome if key in self.results else None

    def value(self, key: str) -> float:
        found = self.results[key].recomputed if key in self.results else None
        return np.nan if found is None else found


@dataclass
class Sweep:
    """A group of claims, computed over the plausible settings. The first trial is our own."""

    dials: dict[str, Dial] = field(default_factory=dict)
    trials: list[Trial] = field(default_factory=list)

    @property
    def claims(self) -> list[str]:
        return list(dict.fromkeys(key for trial in self.trials for key in trial.results))

    def with_role(self, role: Role) -> list[Trial]:
        return [trial for trial in self.trials if trial.role == role]

    def position(self, trial: Trial, name: str) -> Any:
        return trial.positions.get(name, self.dials[name].ours)

    def share(self, *claims: str) -> float:
        """The share of the plausible settings at which all of these claims hold."""
        for key in claims:
            require_choice(key, self.claims, "claim")
        held = [
            all(trial.outcome(key) == "holds" for key in claims)
            for trial in self.with_role("spread")
            if all(trial.outcome(key) for key in claims)
        ]
        return float(np.mean(held)) if held else np.nan

    def ours(self, claim: str) -> float:
        """Our value for a claim, on our own inputs."""
        require_choice(claim, self.claims, "claim")
        return self.trials[0].value(claim)

    def span(self, claim: str) -> tuple[float, float]:
        """Our lowest and highest value for a claim, over every setting tried."""
        require_choice(claim, self.claims, "claim")
        values = pd.Series([trial.value(claim) for trial in self.trials])
        return float(values.min()), float(values.max())

    def to_df(self) -> pd.DataFrame:
        """A row for each setting: its role, each dial, and each claim's value and outcome."""
        claims, rows = self.claims, []
        for trial in self.trials:
            row = {"role": trial.role} | {name: self.position(trial, name) for name in self.dials}
            for key in claims:
                row |= {f"{key} value": trial.value(key), f"{key} outcome": trial.outcome(key)}
            rows.append(row)
        return pd.DataFrame(rows)


def run_sweep(
    compute: Compute,
    files: Sequence[Inputs],
    published: Callable[[str], Published],
    count: int,
    also: Sequence[Positions] = (),
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Sweep:
    """Run `compute` on our inputs, at the ends of each dial that it reads, and over all of them."""
    sweep = Sweep()
    known: dict[str, dict[str, Judgement]] = {}

    def trial(role: Role, positions: Positions) -> Trial:
        moved = {name: at for name, at in positions.items() if at != sweep.dials[name].ours}
        label = repr(sorted(moved.items()))
        if label not in known:
            setting = Setting(files, moved)
            try:
                results = compute(setting)
            except Exception as error:
                error.add_note(f"With these inputs moved: {moved or 'none'}")
                raise
            known[label] = {key: judge(published(key), found) for key, found in results.items()}
            sweep.dials |= setting.dials
        return Trial(role, moved, known[label])

    ours = trial("ours", {})
    dials = None
    while dials != list(sweep.dials.values()):  # one setting may read an input that ours did not
        dials = list(sweep.dials.values())
        plan: list[tuple[Role, Positions]] = [("end", each) for each in one_at_a_time(dials)]
        plan += [("spread", each) for each in spread(dials, count)]
        sweep.trials = [ours]
        for done, (role, positions) in enumerate(plan, 1):
            sweep.trials.append(trial(role, positions))
            progress(done, len(plan))
    for positions in also:
        sweep.trials.append(trial("sought", _checked(positions, sweep.dials)))
    for key in sweep.claims:
        if published(key).can_be_settled:
            sweep.trials += [trial("sought", corner) for corner in _kindest_corners(sweep, key)]
    return sweep


def _checked(positions: Positions, dials: Mapping[str, Dial]) -> Positions:
    checked = {}
    for name, position in positions.items():
        require_choice(name, dials, "varied input")
        checked[name] = dials[name].plausible.name_of(position)
        require(
            dials[name].allows(checked[name]),
            f"{name} = {position} is not plausible ({dials[name].describe()}).",
        )
    return checked


def _kindest_corners(sweep: Sweep, key: str) -> list[Positions]:
    """Before we say that a claim never holds, every dial goes to the end that favours it."""
    outcomes = {trial.outcome(key) for trial in sweep.trials} - {None}
    if len(outcomes) != 1:
        return []
    signs = {"too low": [1], "too high": [-1], "fails": [1, -1]}.get(str(outcomes.pop()), [])
    corners = []
    for sign in signs:
        corner, gains = {}, dict.fromkeys(sweep.dials, 0.0)
        for trial in sweep.with_role("end"):
            ((name, end),) = trial.positions.items()
            gain = sign * (trial.value(key) - sweep.ours(key))
            if gain > gains[name]:
                corner[name], gains[name] = end, gain
        if len(corner) > 1 and all(corner != trial.positions for trial in sweep.trials):
            corners.append(corner)
    return corners
