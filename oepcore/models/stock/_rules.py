"""Candidate rules for a population, and trying them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from oepcore._text import number
from oepcore._types import Floats
from oepcore.methods import closed_loop, dp
from oepcore.methods.closed_loop import Errors, Rule
from oepcore.methods.harvest_rules import ConstantRate, FixedEscapement, PiecewiseLinear
from oepcore.models.stock._population import Population

LOW_STOCK = 0.2  # of the unfished spawners
_DP_DRAWS = 60
_BINS, _OUTCOMES = 25, 15


@dataclass(frozen=True, eq=False)
class Bench:
    """Tries rules on one set of random futures, each with its own true parameters."""

    population: Population
    draw: np.ndarray
    errors: Errors
    years: int
    seed: int

    def trials(self, rules: Mapping[Any, Rule]) -> closed_loop.Trials:
        # A rule sees the fishable stock and nothing else.
        blind = {name: lambda stock, *_, rule=rule: rule(stock) for name, rule in rules.items()}
        start = self.population.begin(self.draw)
        return closed_loop.simulate(
            self.population,
            blind,
            years=self.years,
            replicates=len(self.draw),
            seed=self.seed,
            errors=self.errors,
            start=start,
        )

    def scores(self, rules: Mapping[Any, Rule]) -> dict[Any, pd.DataFrame]:
        """For each rule, a row for each future."""
        unfished, found, names = self.population.unfished[self.draw, None], {}, list(rules)
        size = max(100 // len(self.population.start), 1)  # a few rules at a time bound the memory
        for first in range(0, len(names), size):
            for name, trial in self.trials(
                {name: rules[name] for name in names[first : first + size]}
            ).items():
                low = ((trial.stock < LOW_STOCK * unfished) | (unfished == 0)).mean(axis=1)
                found[name] = trial.statistics().assign(low_stock=low)
        return found


def simple_rules(size: float, max_rate: float) -> dict[tuple[str, str], Rule]:
    """Three families, by (family, description). `size` is the unfished fishable stock."""
    rates, stocks = (
        np.linspace(0, max_rate, 37)[1:].round(3),
        [float(f"{x:.3g}") for x in size * np.linspace(0.025, 0.9, 36)],
    )
    rules: dict[tuple[str, str], Rule] = {
        ("constant rate", f"take {rate:.1%} of the stock"): ConstantRate(rate) for rate in rates
    }
    rules |= {
        ("fixed escapement", f"take what is above {number(stock)}"): FixedEscapement(
            stock, max_rate
        )
        for stock in stocks
    }
    for rate in rates[3::4]:
        for low, high in ((3, 15), (3, 27), (7, 23), (7, 35), (13, 35)):
            text = f"close below {number(stocks[low])}, and rise in a line to {rate:.1%} at "
            text += number(stocks[high])
            rules["ramp", text] = PiecewiseLinear((stocks[low], stocks[high]), (0, rate))
    return rules


def optimal_rules(
    bench: Bench, size: float, typical_catch: float, max_rate: float
) -> dict[str, Rule]:
    """Dynamic programmes on the fishable stock, with doubt about the parameters as more noise."""
    noise, ahead = (
        _by_ages(bench, max_rate) if bench.population.life else _by_generation(bench.population)
    )
    utilities = {"maximum yield": lambda catch: catch, "cautious": np.sqrt} | {
        f"steady, {times:g} × the mean": lambda catch, goal=times * typical_catch: (
            -((catch - goal) ** 2)
        )
        for times in (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 1, 1.2, 1.5, 1.75, 2, 2.5, 3, 5)
    }
    grid, rates = {"stock": 6 * size * np.linspace(0, 1, 81) ** 2}, np.linspace(0, max_rate, 73)
    return {
        name: dp.solve(
            dp.Problem(
                grid,
                rates,
                noise,
                lambda stock, rate, *luck: ahead(stock * (1 - rate), *luck),
                lambda stock, rate, utility=utility: utility(stock * rate),
            ),
            horizon=40,
            warn_on_edges=False,
        ).rule()
        for name, utility in utilities.items()
    }


def _by_generation(population: Population) -> tuple[dp.Noise, Any]:
    sigma = population.draws["sigma"].to_numpy()

    def ahead(left: Floats, draw: Floats, shock: Floats) -> Floats:
        return population.recruits(left, draw.astype(int), sigma[draw.astype(int)] * shock)

    return dp.Noise.independent(
        dp.Noise(np.arange(min(len(sigma), _DP_DRAWS))), dp.Noise.normal(0, 1, 5)
    ), ahead


def _by_ages(bench: Bench, max_rate: float) -> tuple[dp.Noise, Any]:
    """Ages are too many for a grid, so the next stock is learnt from simulations, given what is left."""
    tried = bench.trials(
        {rate: ConstantRate(rate) for rate in max_rate * np.linspace(0.1, 1, 12) ** 2}
    )
    pairs = []
    for trial in tried.values():
        stock = trial.catch / trial.action
        pairs.append(np.c_[(stock - trial.catch)[:, :-1].ravel(), stock[:, 1:].ravel()])
    rows = np.vstack(pairs)
    rows = rows[rows[:, 0] > 1e-3 * rows[:, 0].mean()]
    groups = np.array_split(rows[rows[:, 0].argsort()], _BINS)
    lefts = np.r_[0, [group[:, 0].mean() for group in groups]]
    means = np.r_[0, [group[:, 1].mean() for group in groups]]
    slope = np.clip((means[-1] - means[-2]) / (lefts[-1] - lefts[-2]), 0, 1)

    def ahead(left: Floats, luck: Floats | float) -> Floats:
        return luck * (np.interp(left, lefts, means) + slope * np.maximum(left - lefts[-1], 0))

    luck = np.sort(rows[:, 1] / ahead(rows[:, 0], 1.0))
    return dp.Noise([part.mean() for part in np.array_split(luck / luck.mean(), _OUTCOMES)]), ahead
