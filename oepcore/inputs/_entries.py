"""The form of a parameter file."""

from typing import Any, Literal, Self

from pydantic import ConfigDict, Field, model_validator

from oepcore._schema import Section
from oepcore.inputs._plausible import Plausible

Origin = Literal["printed", "derived", "assumed", "calibrated"]


class Entry(Plausible):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    value: Any = None
    file: str | None = None
    unit: str = ""
    origin: Origin
    source: str = Field(min_length=1)
    parts: dict[str, Plausible] = {}
    reason: str = ""

    @model_validator(mode="after")
    def _has_one_content(self) -> Self:
        if (self.value is None) == (self.file is None):
            raise ValueError("give either `value` or `file`.")
        if not all(part.is_given for part in self.parts.values()):
            raise ValueError("give each of the `parts` a `range`, `factor` or `alternatives`.")
        if self.file and not all(isinstance(each, str) for each in self.named.values()):
            raise ValueError("the `alternatives` to a file must name files.")
        if (self.is_given or self.parts) and not self.reason:
            raise ValueError("add the `reason` for this range or these alternatives.")
        return self


class ParameterFile(Section):
    format: Literal[1, 2]
    inputs: dict[str, Entry]

    @model_validator(mode="after")
    def _assumptions_have_ranges(self) -> Self:
        for name, entry in self.inputs.items():
            if self.format > 1 and entry.origin == "assumed" and not entry.reason:
                raise ValueError(
                    f"{name} is assumed. Add its plausible `range` or its `alternatives`, "
                    "and the `reason`."
                )
            if entry.reason and not (entry.is_given or entry.parts):
                raise ValueError(f"{name} has a `reason`, but no `range` or `alternatives`.")
        return self
