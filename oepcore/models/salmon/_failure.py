"""Hilborn's policy failure analysis."""

from typing import Any, Literal

import numpy as np
import pandas as pd

from oepcore._errors import require_choice
from oepcore._types import Floats
from oepcore.methods import closed_loop
from oepcore.models.salmon._stocks import Fishery

_SETTLING = 30
_BAD_GENERATIONS = 2


def failure_payoffs(
    fishery: Fishery,
    rule: closed_loop.Rule,
    *,
    lost: str | None,
    bad_score: float,
    generations: int,
    replicates: int,
    seed: int,
) -> dict[str, Floats]:
    """Catches (replicates × generations) with no failure, and after each kind of failure.

    A failure strikes a state drawn from the rule's own long run. Either the stock `lost` vanishes
    for good (None if there is none to lose), or two generations in a row draw the α at the normal
    score `bad_score`; counting starts with the run that the second produces.
    """
    settle, bad, after = np.random.SeedSequence(seed).generate_state(3).tolist()

    def run(start: Floats | None, years: int, stream: int) -> closed_loop.Trial:
        size: dict[str, Any] = {
            "years": years,
            "replicates": replicates,
            "seed": stream,
            "burn_in": 0,
        }
        return closed_loop.simulate(fishery, {"": rule}, start=start, warn_on_edges=False, **size)[
            ""
        ]

    usual = run(None, _SETTLING, settle).end
    without, weathered = usual.copy(), usual
    if lost is not None:
        require_choice(lost, fishery.stocks, "stock")
        without[list(fishery.stocks).index(lost)] = 0
    for _ in range(_BAD_GENERATIONS):
        weather = np.full((fishery.shocks, replicates), bad_score)
        weathered, _catch = fishery.step(weathered, rule(*weathered), weather)
    starts = {"no failure": usual, "enhancement fails": without, "bad weather": weathered}
    return {name: run(start, generations, after).catch for name, start in starts.items()}


def resilience(
    payoffs: pd.DataFrame, measure: Literal["difference", "ratio"] = "difference"
) -> pd.DataFrame:
    """Resilience from payoffs with a column for each policy, and the long run as the first row.

    With payoffs scaled to the largest, "difference" is 1 - (before - after) and "ratio" is
    after / before. The first row is the scaled long run itself.
    """
    require_choice(measure, ("difference", "ratio"), "measure")
    scaled = payoffs / payoffs.to_numpy().max()
    before = scaled.iloc[0]
    result = 1 - (before - scaled) if measure == "difference" else scaled / before
    result.iloc[0] = before
    return result
