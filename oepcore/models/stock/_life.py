"""An age-structured life history."""

from typing import Literal, Self

from pydantic import Field, model_validator

from oepcore._errors import require
from oepcore._schema import Buildable, Positive, Share


class LifeHistory(Buildable):
    """The ages of a stock that is fished in a pulse. A year is fishing, spawning and natural death.

    Each list has a value for every age from `recruit_age`. For a fishery that goes on all year, and
    advice in terms of F, use a `LifeTable`.

    Attributes
    ----------
    format : the version of the file's format, which is 1.
    recruit_age : the age, in years, at which the table of stock and recruits counts its recruits.
    natural_mortality : the instantaneous rate a year, or one for each age.
    weight : units of the table's stock for each unit of its recruits.
    maturity : the share that spawns.
    selectivity : the share that the gear can take.
    plus_group : whether the last age holds all older fish.
    """

    format: Literal[1] = 1
    recruit_age: int = Field(ge=1, le=30)
    natural_mortality: Positive | tuple[Positive, ...]
    weight: tuple[Positive, ...] = Field(min_length=2, max_length=100)
    maturity: tuple[Share, ...]
    selectivity: tuple[Share, ...]
    plus_group: bool = True

    @property
    def notes(self) -> tuple[str, ...]:
        """Always empty. A `LifeTable` has its reader's notes, but YAML leaves nothing to guess."""
        return ()

    @property
    def warnings(self) -> tuple[str, ...]:
        """Always empty, like the `notes`."""
        return ()

    def describe(self) -> str:
        """The conventions by which the life history is used, in sentences."""
        last = f"{self.recruit_age + len(self.weight) - 1}{'+' if self.plus_group else ''}"
        return (
            f"The life history has the ages {self.recruit_age} to {last}. Each year the fishery takes "
            "a share of the fish, which is 1 - exp(-F) of those fully selected. The rest then spawn."
        )

    @model_validator(mode="after")
    def _check(self) -> Self:
        for name in ("natural_mortality", "maturity", "selectivity"):
            values = getattr(self, name)
            ages = len(self.weight)
            if isinstance(values, tuple):
                require(
                    len(values) == ages,
                    f"{name} has {len(values)} values and weight has {ages}. Give one for each age.",
                )
                require(any(values), f"{name} is 0 at every age.")
        return self
