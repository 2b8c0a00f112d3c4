"""A stock whose true parameters are one of many draws."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
import pandas as pd

from oepcore._html import paragraphs, table_html
from oepcore._types import Floats, Ints
from oepcore.methods import recruitment
from oepcore.methods.recruitment import Fit
from oepcore.models.stock._ages import Ages, Life, PulseAges, ages_of, steady_numbers
from oepcore.models.stock._life_table import LifeTable

_NO_FISHING = np.zeros(1)


class State(NamedTuple):
    """The start of a year, with a value for each replicate. The closed loop holds it as one array."""

    stock: Floats  # what a rule sees: the fishable stock, or with a life table the spawning stock
    spawners: Floats  # last year's
    draw: Ints  # the row of the population's draws that is true
    residual: Floats  # of last year's brood
    numbers: Floats  # ages × replicates, with those yet to recruit first

    @classmethod
    def of(cls, packed: Floats) -> Self:
        return cls(packed[0], packed[1], packed[2].astype(np.int64), packed[3], packed[4:])

    def packed(self) -> Floats:
        return np.vstack(self)


@dataclass(frozen=True, eq=False)
class Population:
    """A stock for `closed_loop.simulate`, whose true curve is one row of `draws`.

    Beyond the `largest` stock observed, recruitment may fall but not rise.

    Parameters
    ----------
    model : the kind of curve, such as "ricker".
    draws : rows of its parameters, with `sigma` and perhaps the residuals' correlation `phi`.
    largest : the most spawners that were seen.
    life : for fish that spawn year after year. With a `LifeTable` a rule sees the spawning stock
        and gives F. Otherwise it sees the fishable stock, and gives the share to take.
    returns : for fish that spawn once, a column for each age at return, with each draw's mean shares
        in its rows. Each brood's own shares vary about those if `draws` has a `concentration`.
        Without it or a `life`, a step is a generation.
    cut : the most standard deviations by which a brood may stray from the curve.
    """

    model: str
    draws: pd.DataFrame
    largest: float
    life: Life | None = None
    returns: pd.DataFrame | None = None
    cut: float = np.inf

    @property
    def action_is_rate(self) -> bool:
        """True for a share of the stock, and False for F."""
        return not isinstance(self.life, LifeTable)

    @property
    def shocks(self) -> int:
        """One for the brood's size, and the rest for its ages at return or for a life table's years."""
        return 1 + (self.ages.shocks if self.returns is None else self.returns.shape[1])

    @cached_property
    def ages(self) -> Ages:
        """What a year does to the fish of each age."""
        if self.life:
            return ages_of(self.life)
        oldest = 1 if self.returns is None else int(self.returns.columns.max())
        return PulseAges.spawning_once(oldest)

    def recruits(
        self, spawners: Floats, draw: np.ndarray, residual: Floats | float = 0.0
    ) -> Floats:
        """The brood that spawners leave, in the table's units.

        Parameters
        ----------
        spawners : in the table's units.
        draw : for each of them, the row of `draws` that gives the curve.
        residual : the logarithm of the brood's luck.
        """
        parameters = {name: column[draw] for name, column in self._columns.items()}
        at_the_edge = recruitment.recruits(
            self.model, parameters, np.minimum(spawners, self.largest)
        )
        on_the_curve = recruitment.recruits(self.model, parameters, spawners)
        return np.minimum(at_the_edge, on_the_curve) * np.exp(residual)

    @cached_property
    def unfished(self) -> Floats:
        """Each draw's spawners with no fishing and median recruitment; 0 if it cannot replace itself."""
        draw = np.arange(len(self.draws))
        fewest = self.largest * 1e-6
        low = np.full(len(draw), fewest)
        high = np.full(len(draw), self.largest * 1e9)
        for _ in range(50):
            middle = np.sqrt(low * high)
            grows = self.recruits(middle, draw) * self.spawners_per_recruit > middle
            low = np.where(grows, middle, low)
            high = np.where(grows, high, middle)
        return np.where(low > fewest, low, 0.0)

    @cached_property
    def unfished_stock(self) -> float:
        """The stock that a rule would see with no fishing, as the median over the draws."""
        at_half = State.of(self.begin(np.arange(len(self.draws))))
        return 2 * float(np.median(at_half.stock))

    @cached_property
    def spawners_per_recruit(self) -> float:
        """Over a recruit's life, with no fishing."""
        return float(self.ages.spawners(self._unfished_ages, _NO_FISHING)[0])

    def steady(self, spawners: Floats) -> Floats:
        """The numbers of an unfished stock in a steady state, as ages × replicates.

        Parameters
        ----------
        spawners : its size in each replicate.
        """
        numbers = self._unfished_ages * (spawners / self.spawners_per_recruit)
        if self.ages.first_age == 0:
            numbers[0] = 0  # they are not yet born
        return numbers

    def begin(self, draw: np.ndarray) -> Floats:
        """States at half the unfished stock, as variables × replicates.

        Parameters
        ----------
        draw : for each replicate, the row of `draws` that is true.
        """
        spawners = np.where(self.unfished > 0, self.unfished, self.largest)[draw] / 2
        return self.state(spawners, draw, 0 * spawners, self.steady(spawners))

    @property
    def start(self) -> Floats:
        """That of the first draw."""
        return self.begin(np.zeros(1, int))[:, 0]

    def step(self, state: Floats, action: Floats, shocks: Floats) -> tuple[Floats, Floats]:
        """Next year's state, and this year's catch.

        Parameters
        ----------
        state : variables × replicates.
        action : each replicate's harvest rate, or its F.
        shocks : standard normal numbers, as shocks × replicates.
        """
        now = State.of(state)
        years = self.ages.years(shocks[1:])
        spawners = self.ages.spawners(now.numbers, action, years)
        residual = self.next_residual(now.residual, now.draw, shocks[0])
        brood = self.recruits(spawners, now.draw, self._within_cut(residual, now.draw))
        fished = self.ages.fished(self.with_newborn(now.numbers, brood), action, years)
        numbers = self.year_on(fished.survivors, brood, now.draw, shocks[1:])
        return self.state(spawners, now.draw, residual, numbers, action), fished.catch

    def stock(self, state: Floats) -> Floats:
        """The spawners of the step before.

        Parameters
        ----------
        state : variables × replicates.
        """
        return state[State._fields.index("spawners")]

    def scaled(self, state: Floats, factor: Floats) -> Floats:
        """The same state with more or fewer fish.

        Parameters
        ----------
        state : variables × replicates.
        factor : by which each replicate's fish are multiplied.
        """
        now = State.of(state)
        fish = {name: getattr(now, name) * factor for name in ("stock", "spawners", "numbers")}
        return now._replace(**fish).packed()

    def state(
        self,
        spawners: Floats,
        draw: np.ndarray,
        residual: Floats,
        numbers: Floats,
        action: Floats = _NO_FISHING,
    ) -> Floats:
        """The state at the start of a year, as variables × replicates.

        Parameters
        ----------
        spawners, residual, action : those of the year before.
        draw : the row of `draws` that is true.
        numbers : the fish, as ages × replicates.
        """
        return State(self.ages.seen(numbers, action), spawners, draw, residual, numbers).packed()

    def next_residual(self, residual: Floats, draw: np.ndarray, shock: Floats) -> Floats:
        """The logarithm of this year's luck in recruitment.

        Parameters
        ----------
        residual : last year's.
        draw : the row of `draws` that gives `sigma` and `phi`.
        shock : a standard normal number.
        """
        phi = self._columns["phi"][draw] if "phi" in self._columns else 0.0
        return phi * residual + np.sqrt(1 - phi**2) * self._columns["sigma"][draw] * shock

    def with_newborn(self, numbers: Floats, brood: Floats) -> Floats:
        """The fish that this year's fishery meets. Those that recruit at age 0 are among them.

        Parameters
        ----------
        numbers : at the start of the year, as ages × replicates.
        brood : the year's recruits.
        """
        return np.vstack([brood, numbers[1:]]) if self.ages.first_age == 0 else numbers

    def year_on(self, survivors: Floats, brood: Floats, draw: np.ndarray, shocks: Floats) -> Floats:
        """Next year's numbers, as ages × replicates.

        Parameters
        ----------
        survivors : the fish of each age at the end of this year.
        brood : the recruits that this year's spawners leave.
        draw : the row of `returns` that is true.
        shocks : a standard normal number for each age at return.
        """
        numbers = np.vstack([np.zeros_like(brood), survivors[:-1]])
        if self.ages.plus_group:
            numbers[-1] += survivors[-1]
        if self.returns is not None:
            # The rows count down to the year of return, so fish that return young enter low.
            entries = len(numbers) - self.returns.columns.to_numpy(int)
            numbers[entries] += brood * self._brood_shares(draw, shocks)
        elif self.ages.first_age == 1:
            numbers[0] += brood
        return numbers

    def _repr_html_(self) -> str:
        summary = self.draws.quantile([0.5, 0.05, 0.95], interpolation="nearest").T
        headers = {0.5: "Median", 0.05: "5% of draws lie below", 0.95: "5% lie above"}
        about = f"{len(self.draws):,} draws of the {self.model} curve."
        return paragraphs(about) + table_html(summary, headers)

    def _within_cut(self, residual: Floats, draw: np.ndarray) -> Floats:
        if np.isinf(self.cut):
            return residual
        most = self.cut * self._columns["sigma"][draw]
        return np.clip(residual, -most, most)

    def _brood_shares(self, draw: np.ndarray, shocks: Floats) -> Floats:
        means, spreads = self._return_shares
        shares = means[:, draw] * np.exp(spreads[:, draw] * shocks - spreads[:, draw] ** 2 / 2)
        return shares / shares.sum(axis=0)

    @cached_property
    def _return_shares(self) -> tuple[Floats, Floats]:
        """The means, and log-normal spreads that match the variances of a Dirichlet's parts."""
        means = np.array(self.returns, dtype=float).T
        concentration = self._columns.get("concentration", np.inf)
        return means, np.sqrt(np.log1p(1 / (concentration * means)))

    @cached_property
    def _columns(self) -> dict[str, Floats]:
        return {name: column.to_numpy() for name, column in self.draws.items()}

    @cached_property
    def _unfished_ages(self) -> Floats:
        return steady_numbers(self.ages, _NO_FISHING)


def bootstrapped(fit: Fit, life: Life | None, draws: int, seed: int) -> Population:
    """The population whose curves are bootstrap estimates of a fit."""
    curves = fit.bootstrap(draws, seed=seed)
    variance = curves["sigma"] ** 2 + variance_of_effects(curves, fit.covariates)
    largest = float(fit.rows["stock"].max())
    return Population(fit.model, curves.assign(sigma=np.sqrt(variance)), largest, life)


def variance_of_effects(curves: pd.DataFrame, covariates: pd.DataFrame) -> Floats:
    """What the covariates add to the variance of ln R. Nobody knows next year's, so they are noise."""
    effects = curves.filter(regex="^effect of ").to_numpy() @ covariates.to_numpy(float).T
    return effects.var(axis=1)


@dataclass(frozen=True, eq=False)
class Surveyed:
    """A population of which a rule sees the stock, and nothing else."""

    population: Population

    @property
    def start(self) -> Floats:
        return self.population.start

    @property
    def shocks(self) -> int:
        return self.population.shocks

    @property
    def action_is_rate(self) -> bool:
        return self.population.action_is_rate

    def step(self, state: Floats, action: Floats, shocks: Floats) -> tuple[Floats, Floats]:
        return self.population.step(state, action, shocks)

    def stock(self, state: Floats) -> Floats:
        return self.population.stock(state)

    def survey(self, state: Floats) -> Floats:
        return State.of(state).stock[None]
