"""Where the corrected model departs from the 1975 program."""

from typing import Any, Self

import pandas as pd
from pydantic import Field, model_validator

from oepcore._errors import require_choice
from oepcore._html import table_html
from oepcore._schema import Section


def _switch(description: str) -> Any:
    return Field(True, description=description)


class Corrections(Section):
    """Switches for the faults of the 1975 program. Each correction is on by default.

    In a file, `none` or `all` sets them together. `to_df` says what each does when it is on.

    Parameters
    ----------
    bounded_losses : if off, a catch can exceed the stock.
    balanced_predation : if off, kills and meals use different shares of the prey met.
    completion_rates : if off, the probability of being idle counts as a rate.
    active_metabolism : if off, swimming is free.
    mean_planted_weight : if off, planted grams add to the mean weight of their class.
    selective_seine : if off, the seine's catch ignores its mesh and length.
    gear_speeds : if off, the speeds of anglers and seines are not squared.
    bait_per_operation : if off, a seine and its traps are limited and counted apart.
    effort_response : if off, a catch of 50 fish a day draws the fewest anglers.
    angler_days : if off, one day of each stage counts.
    text_utility : if off, scores are summed, and sizes are in grams after the stage.
    whole_fish : if off, any fraction of a fish counts as a species caught.
    open_share : if off, closing water concentrates the anglers, and can earn utility.
    """

    bounded_losses: bool = _switch(
        "Catch and predation deplete a class exponentially, never below zero"
    )
    balanced_predation: bool = _switch("The prey killed are the prey eaten")
    completion_rates: bool = _switch("Meals, bites and matings come at the queue's completion rate")
    active_metabolism: bool = _switch("Swimming costs energy")
    mean_planted_weight: bool = _switch("Planted trout average into the weight of their class")
    selective_seine: bool = _switch("Mesh and seine length select the seine's catch")
    gear_speeds: bool = _switch(
        "The speeds of anglers and seines are squared, as those of fish are"
    )
    bait_per_operation: bool = _switch("A seine and its traps share one limit and one catch rate")
    effort_response: bool = _switch("A very high catch rate draws the most anglers, not the fewest")
    angler_days: bool = _switch("Angler-days count every day of a stage")
    text_utility: bool = _switch("Size, number and privacy are scored as the text defines them")
    whole_fish: bool = _switch("A species counts by the chance of catching at least one")
    open_share: bool = _switch("Effort and utility are in proportion to the water that is open")

    @model_validator(mode="before")
    @classmethod
    def _from_word(cls, given: Any) -> Any:
        if given in ("none", "all"):
            return dict.fromkeys(cls.model_fields, given == "all")
        return given

    @classmethod
    def only(cls, *names: str) -> Self:
        """Just these corrections; with no names, the 1975 behaviour.

        Parameters
        ----------
        *names : the corrections to turn on, such as "bounded_losses".
        """
        for name in names:
            require_choice(name, cls.model_fields, "correction")
        return cls(**{name: name in names for name in cls.model_fields})

    def to_df(self) -> pd.DataFrame:
        """A row for each correction, with its meaning and whether it is on."""
        fields = type(self).model_fields
        rows = [(name, fields[name].description, on) for name, on in self]
        return pd.DataFrame(rows, columns=["correction", "meaning", "on"]).set_index("correction")

    def _repr_html_(self) -> str:
        return table_html(self.to_df(), {"meaning": "Meaning", "on": "On"})
