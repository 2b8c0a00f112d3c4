"""Managing a stock by hand, one generation at a time."""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._html import facts_html
from oepcore._types import Seed
from oepcore.models.salmon._stocks import Stock


class Game:
    """A player and a rival rule each start from the unfished stock, and meet the same random years.

    Parameters
    ----------
    stock : the stock to be managed.
    rival : a rule that gives the harvest rate from the run.
    years : the number of generations to play.
    seed : fixes each generation's productivity.

    Attributes
    ----------
    run : the player's run that is now to be fished, in the stock's unit.
    rates : the harvest rates that the player has chosen so far.

    Examples
    --------
    >>> from scipy import stats
    >>> from oepcore.models.salmon import Stock
    >>> game = Game(Stock(2.0, stats.norm(1.3, 0.5)), rival=lambda run: 0.5, years=10, seed=1)
    >>> game.harvest(0.6)
    1.2
    """

    def __init__(self, stock: Stock, rival: Callable[..., Any], years: int, seed: Seed) -> None:
        require(years >= 1, "A game needs at least one year.")
        self.stock = stock
        self.rival = rival
        self.years = years
        self.run = float(stock.replacement)
        self.rates: list[float] = []
        self._alphas = stock.alpha(np.random.default_rng(seed).standard_normal(years))

    @property
    def over(self) -> bool:
        """Whether every year has been played."""
        return len(self.rates) == self.years

    def harvest(self, rate: float) -> float:
        """Fish this year's run, and move on to the next.

        Parameters
        ----------
        rate : the share of the run to take, from 0 to 1.

        Returns
        -------
        The catch, in the stock's unit.
        """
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

    def _repr_html_(self) -> str:
        catch = self.to_df().groupby("player")["catch"].sum()
        return facts_html(
            {
                "Years played": f"{len(self.rates)} of {self.years}",
                "Your next run": self.run,
                "Your catch so far": catch.get("you", 0),
                "The rival's catch so far": catch.get("rival", 0),
            }
        )
