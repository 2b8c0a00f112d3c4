"""`published.yaml`: what a study printed, where, and the rule that judges it."""

from decimal import Decimal, InvalidOperation
from functools import cache
from pathlib import Path
from typing import Literal, Self

from pydantic import PositiveFloat, StrictStr, model_validator

from oepcore._schema import Section
from oepcore.inputs import bundled, read_model

Basis = Literal["model", "arithmetic", "statement"]
BASES = {
    "model": "A number from a model or a fit, which we recompute.",
    "arithmetic": "Sums, ratios, counts and definitions on printed cells.",
    "statement": "A result given in words.",
}


class Published(Section):
    """One printed value. It is kept as text, because its digits give its rounding."""

    printed: StrictStr
    source: str
    what: str
    rule: Literal["rounding", "sampling", "statement", "calibrated", "unverifiable"] = "rounding"
    basis: Basis | None = None
    repeat_of: str = ""  # the key of the row that this one prints again
    estimate: bool = False  # a parameter that the study estimated from observations
    needs: str = ""  # the document or datum that would settle it
    step: PositiveFloat | None = None  # the rounding unit, where trailing zeros hide it
    exhibit: str = ""
    note: str = ""

    @model_validator(mode="after")
    def _can_be_judged(self) -> Self:
        if self.rule in ("rounding", "sampling") and self.value is None:
            raise ValueError(f"the rule {self.rule!r} needs a number, not {self.printed!r}.")
        if not self.can_be_settled and not self.note:
            raise ValueError("add a note that says which inputs were missing or fitted.")
        return self

    @property
    def can_be_settled(self) -> bool:
        """Whether our result can count for or against it."""
        return self.rule not in ("unverifiable", "calibrated")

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
        if self.step:
            return self.step / 2
        last_digit = int(Decimal(self.printed).as_tuple().exponent)  # -2 for hundredths
        return 10.0**last_digit / 2


class Study(Section):
    format: Literal[1, 2]
    name: str
    citation: str
    claims: dict[str, Published]

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        for key, claim in self.claims.items():
            repeats_own_study = claim.repeat_of and ":" not in claim.repeat_of
            if repeats_own_study and claim.repeat_of not in self.claims:
                raise ValueError(f"{key} repeats {claim.repeat_of!r}, which is no claim here.")
            if self.format > 1 and claim.basis is None:
                raise ValueError(f"{key} needs a `basis`: {', '.join(BASES)}.")
            if self.format > 1 and claim.rule == "unverifiable" and not claim.needs:
                raise ValueError(f"{key} is unverifiable. Say in `needs` what would settle it.")
        return self


def read_study(params: Path, study: str) -> Study:
    return read_model(params / study / "published.yaml", Study)


def full_id(study: str, key: str) -> str:
    """The id of `key`, which belongs to `study` unless it begins with another's name and a colon."""
    return key.replace(":", ".") if ":" in key else f"{study}.{key}"


def counted_as(study: str, key: str, rule: str) -> tuple[str, str]:
    """The basis of a row of format 1, which has none, and the id of the row that it repeats."""
    today = _shipped(study).get(key)
    if today and today.basis:
        repeated = full_id(study, today.repeat_of) if today.repeat_of else ""
        return today.basis, repeated
    basis = "statement" if rule == "statement" else "model"
    return basis, ""


@cache
def _shipped(study: str) -> dict[str, Published]:
    params = bundled() / "params"
    shipped = {path.parent.name for path in params.glob("*/published.yaml")}
    return read_study(params, study).claims if study in shipped else {}
