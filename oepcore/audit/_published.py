"""`published.yaml`: what a study printed, where, and the rule that judges it."""

from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, PositiveFloat, StrictStr, model_validator

from oepcore.inputs._yaml import read_model


class Published(BaseModel):
    """One printed value. It is kept as text, because its digits give its rounding."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    printed: StrictStr
    source: str
    what: str
    rule: Literal["rounding", "sampling", "statement", "calibrated", "unverifiable"] = "rounding"
    step: PositiveFloat | None = None  # the rounding unit, where trailing zeros hide it
    exhibit: str = ""
    note: str = ""

    @model_validator(mode="after")
    def _can_be_judged(self) -> Self:
        if self.rule in ("rounding", "sampling") and self.value is None:
            raise ValueError(f"the rule {self.rule!r} needs a number, not {self.printed!r}.")
        if self.rule in ("unverifiable", "calibrated") and not self.note:
            raise ValueError("add a note that says which inputs were missing or fitted.")
        return self

    @property
    def value(self) -> float | None:
        try:
            number = Decimal(self.printed)
        except InvalidOperation:
            return None
        return float(number) if number.is_finite() else None

    @property
    def tolerance(self) -> float:
        """Half a unit of the last printed digit."""
        return (self.step or 10.0 ** int(Decimal(self.printed).as_tuple().exponent)) / 2


class Study(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    format: Literal[1]
    name: str
    citation: str
    claims: dict[str, Published]


def read_study(params: Path, study: str) -> Study:
    return read_model(params / study / "published.yaml", Study)
