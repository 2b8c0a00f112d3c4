"""What a brood table or an assessment says of the stock today."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self, TypeAlias

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require
from oepcore._numerics import log_variance
from oepcore._types import Floats
from oepcore.models.stock._ages import Life
from oepcore.models.stock._evidence import World
from oepcore.models.stock._population import Population
from oepcore.models.stock._present import replayed, replayed_with_f

AgeShares: TypeAlias = pd.DataFrame | Mapping[int, float] | str | None
_OLDEST = 30
RECENT = 5  # years


@dataclass(frozen=True, eq=False)
class Today:
    """A table's broods and years, and the ages at return. `step` is as in `Evidence`."""

    rows: pd.DataFrame
    history: pd.DataFrame
    shares: pd.DataFrame
    step: int

    @classmethod
    def of(
        cls,
        rows: pd.DataFrame,
        history: pd.DataFrame | None,
        return_ages: AgeShares,
        life: Life | None = None,
    ) -> Self:
        if history is None or history.empty:
            history = _own_history(rows)
        counted = history["spawners"].dropna().index
        if life:
            history = history.loc[counted[0] : counted[-1]].assign(run=np.nan)
            return cls(rows, history, pd.DataFrame(), 1)
        shares = as_shares(return_ages)
        if shares.empty or "year" not in rows:
            return cls(rows, history, pd.DataFrame(), 0)
        step = int(np.gcd.reduce([*np.diff(counted), *shares.columns]))
        return cls(rows, history.loc[counted[0] :].iloc[::step], shares, step)

    def world(self, population: Population, weight: float, seed: int, cv: float = 0.0) -> World:
        """The population with these ages, and its state after the last year of the history.

        With a life history, the whole stock is in doubt by `cv`.
        """
        rng = np.random.default_rng(seed)
        population = self._with_ages(population)
        residual = rng.normal(0, population.draws["sigma"])
        spawners, recruits = self._past(has_life=bool(population.life))
        if population.action_is_rate:
            present = replayed(population, spawners, recruits, residual, rng)
        else:
            f = self.history.reindex(columns=["f"])["f"].to_numpy()
            present = replayed_with_f(population, spawners, recruits, f, rng)
        if population.life:
            log_sd = log_variance(cv) ** 0.5
            present = population.scaled(present, rng.lognormal(0, log_sd, len(residual)))
        return World(population, present, weight)

    def _past(self, has_life: bool) -> tuple[Floats, Floats]:
        """Each year's spawners, with the gaps filled, and their recruits where those are known."""
        spawners = self.history["spawners"]
        usual = np.exp(np.log(spawners.dropna().iloc[-RECENT:]).mean())
        if not self.step:
            return np.array([usual]), np.array([np.nan])
        spawners = spawners.interpolate() if has_life else spawners.fillna(usual)
        years = np.asarray(self.rows.get("year", self.history.index))
        recruits = self.rows["recruits"].groupby(years).mean().reindex(spawners.index)
        if not self.shares.empty:  # a forecast may not peep at fish that return later
            recruits = recruits.where(recruits.index + self._usual_age <= spawners.index[-1])
        return spawners.to_numpy(), recruits.to_numpy()

    def cautions(self) -> dict[str, str]:
        """What stands in the way of a forecast, by kind."""
        if not self.step:
            lacks = "the ages at which the fish return" if "year" in self.rows else "its years"
            text = (
                f"The table does not give {lacks}. Each simulated run therefore comes from the one "
                "before, and the forecast is for no particular year."
            )
            if "year" in self.rows:
                text += " Give the ages, as with --return-ages 4=0.4,5=0.6."
            return {"no-ages": text}
        if self.shares.empty:
            return {}
        cautions = {}
        last = self.history.index[-1]
        parents = self.history["spawners"].loc[last + 1 - self.shares.columns.max() :]
        missing = [str(year) for year in parents.index[parents.isna()]]
        if missing:
            cautions["no-parents"] = (
                f"The spawners of {', '.join(missing)} are missing, so the forecast and the "
                "projections take them to be like the last five that were counted."
            )
        if self.rows["year"].max() + self._usual_age > last:
            cautions["stale"] = (
                f"The escapements stop in {last}, but the broods include fish that returned later, "
                "so the season that is forecast is already past. Add the later escapements, with "
                "blank recruits."
            )
        return cautions

    @property
    def _usual_age(self) -> int:
        return int(self.shares.mean().idxmax())

    def _with_ages(self, population: Population) -> Population:
        if self.shares.empty:
            return population
        draws = population.draws.assign(concentration=_concentration(self.shares))
        means = np.tile(self.shares.mean(), (len(draws), 1))
        returns = pd.DataFrame(means, columns=self.shares.columns // self.step)
        return replace(population, draws=draws, returns=returns)


def _own_history(rows: pd.DataFrame) -> pd.DataFrame:
    years = rows["year"].to_numpy(int) if "year" in rows else np.arange(1, len(rows) + 1)
    spawners = rows["stock"].groupby(years).mean()
    every_year = pd.RangeIndex(spawners.index[0], spawners.index[-1] + 1, name="year")
    return pd.DataFrame({"spawners": spawners, "run": np.nan}).reindex(every_year)


def as_shares(given: AgeShares) -> pd.DataFrame:
    """Rows of shares with a column for each age, from a table, a mapping or "4=0.4,5=0.6"."""
    if isinstance(given, str):
        given = _parsed(given) if given.strip() else None
    if given is None:
        return pd.DataFrame()
    table = given if isinstance(given, pd.DataFrame) else pd.DataFrame([dict(given)])
    if table.empty:
        return table
    require(
        all(age in range(1, _OLDEST + 1) for age in table.columns),
        f"An age at return is a whole number of years from 1 to {_OLDEST}.",
    )
    require(
        np.isfinite(table).all(axis=None) and (table >= 0).all(axis=None) and table.any(axis=None),
        "The shares of the ages at return must be 0 or more, and not all 0.",
    )
    table = table.loc[:, table.any()]
    return table.div(table.sum(axis=1), axis=0)


def _parsed(text: str) -> dict[int, float]:
    try:
        pairs = [part.partition("=") for part in text.split(",")]
        if len(pairs) == 1 and not pairs[0][1]:
            return {int(text): 1.0}
        return {int(age): float(share) for age, _, share in pairs}
    except ValueError:
        raise InputError(
            f"--return-ages takes one age, or shares such as 4=0.4,5=0.6, not {text!r}."
        ) from None


def _concentration(shares: pd.DataFrame) -> float:
    """The Dirichlet concentration that matches how much the rows vary. One row does not."""
    variance = shares.var().sum()
    if not variance > 0:
        return np.inf
    return max(float((shares.mean() * (1 - shares.mean())).sum() / variance - 1), 1.0)
