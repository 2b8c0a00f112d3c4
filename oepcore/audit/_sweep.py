"""A group of claims, as computed at many settings of the inputs that they rest on."""

from dataclasses import dataclass, field
from textwrap import shorten
from typing import Any, Literal

import numpy as np
import pandas as pd

from oepcore._errors import require_choice
from oepcore._html import table_html
from oepcore.audit._settings import Positions
from oepcore.audit._verdicts import Judgement
from oepcore.inputs import Dial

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


@dataclass(repr=False)
class Sweep:
    """A group of claims, computed over the plausible settings, as `Lesson.check_over` gives it.

    Attributes
    ----------
    dials : each thing that was varied, by name.
    trials : each setting tried, with its `role`, the `positions` of the dials that it moves, and
        its `results` by claim. The first is our own.
    """

    dials: dict[str, Dial] = field(default_factory=dict)
    trials: list[Trial] = field(default_factory=list)

    @property
    def claims(self) -> list[str]:
        """The key of each claim that has a result at some setting."""
        return list(dict.fromkeys(key for trial in self.trials for key in trial.results))

    def with_role(self, role: Role) -> list[Trial]:
        """The trials of one kind.

        Parameters
        ----------
        role : "ours", "end" (one dial at one of its ends), "spread" (an even sample of the plausible
            settings) or "sought" (picked to favour a claim).
        """
        return [trial for trial in self.trials if trial.role == role]

    def position(self, trial: Trial, name: str) -> Any:
        """Where a dial stands in a trial, whether or not it was moved.

        Parameters
        ----------
        trial : one of `trials`.
        name : the dial's name.
        """
        return trial.positions.get(name, self.dials[name].ours)

    def share(self, *claims: str) -> float:
        """The share of the plausible settings at which all of these claims hold.

        Parameters
        ----------
        *claims : their keys.

        Returns
        -------
        From 0 to 1, among the settings at which each has a result; NaN if there are none.
        """
        for key in claims:
            require_choice(key, self.claims, "claim")
        held = [
            all(trial.outcome(key) == "holds" for key in claims)
            for trial in self.with_role("spread")
            if all(trial.outcome(key) for key in claims)
        ]
        return float(np.mean(held)) if held else np.nan

    def ours(self, claim: str) -> float:
        """Our value for a claim, on our own inputs.

        Parameters
        ----------
        claim : its key.
        """
        require_choice(claim, self.claims, "claim")
        return self.trials[0].value(claim)

    def span(self, claim: str) -> tuple[float, float]:
        """Our lowest and highest value for a claim, over every setting tried.

        Parameters
        ----------
        claim : its key.
        """
        require_choice(claim, self.claims, "claim")
        values = pd.Series([trial.value(claim) for trial in self.trials])
        return float(values.min()), float(values.max())

    def to_df(self) -> pd.DataFrame:
        """A row for each setting: its role, each dial, and each claim's value and outcome."""
        claims = self.claims
        rows = []
        for trial in self.trials:
            row: dict[str, Any] = {"role": trial.role}
            for name in self.dials:
                row[name] = self.position(trial, name)
            for key in claims:
                row[f"{key} value"] = trial.value(key)
                row[f"{key} outcome"] = trial.outcome(key)
            rows.append(row)
        return pd.DataFrame(rows)

    def __repr__(self) -> str:
        return f"<Sweep of {shorten(', '.join(self.claims), 200)} at {len(self.trials)} settings>"

    def _repr_html_(self) -> str:
        headers = ["Ours", "Lowest", "Highest", "Plausible settings at which it holds"]
        rows = []
        for key in self.claims:
            share = self.share(key)
            rows.append(
                (self.ours(key), *self.span(key), "" if np.isnan(share) else f"{share:.0%}")
            )
        varied = ", ".join(self.dials) or "nothing"
        return table_html(pd.DataFrame(rows, self.claims, headers), note=f"Varied: {varied}.")


def outcomes_of(sweep: Sweep, key: str) -> set[str]:
    """Every outcome that a claim has at some setting."""
    outcomes = [trial.outcome(key) for trial in sweep.trials]
    return {outcome for outcome in outcomes if outcome}
