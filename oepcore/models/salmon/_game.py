"""Managing a stock by hand, one generation at a time."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._types import Seed
from oepcore.models.salmon._stocks import Stock


class Game:
    """A player and the rule `rival` each start from the unfished stock, and meet the same random years."""

    def __init__(self, stock: Stock, rival: Callable[..., Any], years: int, seed: Seed) -> None:
        require(years >= 1, "A game needs at least one year.")
        self.stock, self.rival, self.years = stock, rival, years
        self.run = float(stock.replacement)
        self.rates: list[float] = []
        self._alphas = stock.alpha(np.random.default_rng(seed).standard_normal(years))

    @property
    def over(self) -> bool:
        return len(self.rates) == self.years

    def harvest(self, rate: float) -> float:
        """Take this share of the run, and move on. Returns the catch."""
        require(not self.over, "The game is over. Start another.")
        require(0 <= rate <= 1, f"A harvest rate lies from 0 to 1, not at {rate}.")
        catch = rate * self.run
        self.run = float(self.stock.recruits(self.run - catch, self._alphas[len(self.rates)]))
        self.rates.append(float(rate))
        return catch

    def to_df(self) -> pd.DataFrame:
        """The run, rate and catch of `you` and the `rival`, for the years played."""
        rows = []
        for player in ("you", "rival"):
            run = float(self.stock.replacement)
            for year, chosen in enumerate(self.rates):
                rate = chosen if player == "you" else float(self.rival(run))
                rows.append((player, year + 1, run, rate, rate * run))
                run = float(self.stock.recruits(run - rate * run, self._alphas[year]))
        return pd.DataFrame(rows, columns=["player", "year", "run", "rate", "catch"])
