"""A stock whose true parameters are one of many draws."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from oepcore._types import Floats
from oepcore.methods import recruitment
from oepcore.models.stock._life import LifeHistory


@dataclass(frozen=True, eq=False)
class Population:
    """A `closed_loop.System`. Its state is: the fishable stock, last year's spawners, the row of `draws` that
    is true, the last residual, and the numbers at each age (those yet to recruit first).

    Without a `life`, the fish spawn once and a step is a generation. Beyond the `largest` stock observed,
    recruitment may fall but not rise.
    """

    model: str
    draws: pd.DataFrame  # of the curve's parameters, sigma and perhaps phi
    largest: float
    life: LifeHistory | None = None
    shocks = 1
    action_is_rate = True

    def recruits(
        self, spawners: Floats, draw: np.ndarray, residual: Floats | float = 0.0
    ) -> Floats:
        values = {name: column[draw] for name, column in self._columns.items()}
        seen, ahead = (
            recruitment.recruits(self.model, values, each)
            for each in (np.minimum(spawners, self.largest), spawners)
        )
        return np.minimum(seen, ahead) * np.exp(residual)

    @cached_property
    def unfished(self) -> Floats:
        """Each draw's spawners with no fishing and median recruitment; 0 if it cannot replace itself."""
        draw = np.arange(len(self.draws))
        low, high = (np.full(len(draw), self.largest * times) for times in (1e-6, 1e9))
        for _ in range(50):
            middle = np.sqrt(low * high)
            grows = self.recruits(middle, draw) * self.spawners_per_recruit > middle
            low, high = np.where(grows, middle, low), np.where(grows, high, middle)
        return np.where(low > self.largest * 1e-6, low, 0.0)

    @property
    def spawners_per_recruit(self) -> float:
        _, weight, maturity, _ = self._ages
        return float(self._survivors @ (weight * maturity))

    def begin(self, draw: np.ndarray) -> Floats:
        """A state for each of `draw`, at half the unfished stock."""
        spawners = np.where(self.unfished > 0, self.unfished, self.largest)[draw] / 2
        return self._state(
            spawners,
            draw,
            0 * spawners,
            np.outer(self._survivors, spawners / self.spawners_per_recruit),
        )

    @property
    def start(self) -> Floats:
        return self.begin(np.zeros(1, int))[:, 0]

    def step(self, state: Floats, action: Floats, shocks: Floats) -> tuple[Floats, Floats]:
        survival, weight, maturity, selectivity = self._ages
        draw = state[2].astype(int)
        left = state[4:] * (1 - selectivity[:, None] * action)
        spawners = (left * (weight * maturity)[:, None]).sum(axis=0)
        phi = self._columns["phi"][draw] if "phi" in self._columns else 0.0
        residual = phi * state[3] + np.sqrt(1 - phi**2) * self._columns["sigma"][draw] * shocks[0]
        older = left * survival[:, None]
        numbers = np.vstack([self.recruits(spawners, draw, residual), older[:-1]])
        if self.life and self.life.plus_group:
            numbers[-1] += older[-1]
        return self._state(spawners, draw, residual, numbers), action * state[0]

    def stock(self, state: Floats) -> Floats:
        """The spawners of the step before."""
        return state[1]

    def _state(
        self, spawners: Floats, draw: np.ndarray, residual: Floats, numbers: Floats
    ) -> Floats:
        _, weight, _, selectivity = self._ages
        return np.vstack(
            [
                (numbers * (weight * selectivity)[:, None]).sum(axis=0),
                spawners,
                draw,
                residual,
                numbers,
            ]
        )

    @cached_property
    def _columns(self) -> dict[str, Floats]:
        return {name: column.to_numpy() for name, column in self.draws.items()}

    @cached_property
    def _ages(self) -> Floats:
        """Survival, weight, maturity and selectivity, from age 1."""
        if not (life := self.life):
            return np.array([[0.0], [1.0], [1.0], [1.0]])
        grown = np.broadcast_arrays(
            np.exp(-np.array(life.natural_mortality)), life.weight, life.maturity, life.selectivity
        )
        return np.hstack([np.tile([[1.0], [0], [0], [0]], life.recruit_age - 1), grown])

    @cached_property
    def _survivors(self) -> Floats:
        survival = self._ages[0]
        alive = np.r_[1.0, survival[:-1].cumprod()]
        if self.life and self.life.plus_group:
            alive[-1] /= 1 - survival[-1]
        return alive
