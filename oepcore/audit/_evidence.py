"""What our computation says about one claim, at one setting of the inputs."""

from dataclasses import dataclass
from typing import Any, Literal

# "noise": the result is too near the line, for its own error, to say which side it is on.
Outcome = Literal["holds", "fails", "too low", "too high", "noise"]


@dataclass(frozen=True)
class Evidence:
    """Our result for a claim. The functions in `oepcore.audit.words` make it for a statement.

    Attributes
    ----------
    value : our number; the replicates under the rule `sampling`.
    outcome : whether a statement in words holds. None for a printed number, which the ledger
        compares itself.
    reading : what the words were taken to mean.
    input_rounding : what the rounding of printed inputs explains; see `rounding_effect`.
    """

    value: Any = None
    outcome: Outcome | None = None
    reading: str = ""
    input_rounding: float = 0.0

    @property
    def holds(self) -> bool:
        """Whether the statement holds, and by more than its noise."""
        return self.outcome == "holds"
