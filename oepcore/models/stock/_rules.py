"""Candidate rules that give a harvest rate: three simple families, and optimised ones."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeAlias

import numpy as np

from oepcore._text import number
from oepcore._types import Floats
from oepcore.methods import dp
from oepcore.methods.closed_loop import Rule
from oepcore.methods.harvest_rules import ConstantRate, FixedEscapement, PiecewiseLinear
from oepcore.models.stock._bench import Bench
from oepcore.models.stock._population import Population

Key: TypeAlias = tuple[str, str]  # a rule's family, and what it does
Utility: TypeAlias = Callable[[Floats], Floats]  # of a year's catch

# Stocks are given as shares of the unfished fishable stock.
_ESCAPEMENTS = np.linspace(0.025, 0.9, 36)
# The places in those escapements at which each ramp starts and ends.
_RAMPS = ((3, 15), (3, 27), (7, 23), (7, 35), (13, 35))
_KNOTS = np.array([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1, 1.5])
_STEADY_CATCHES = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.85, 1, 1.2, 1.5, 1.75, 2, 2.5, 3, 5)
_PROGRAMME_DRAWS = 60
_SEARCH_FUTURES = 100
_SEARCH_STEPS = np.array([0.1, 0.05, 0.02])  # of the largest rate
_MOVES_A_STEP = 6


def simple_rules(
    unfished: float, max_rate: float, written: Callable[[float], str] = number
) -> dict[Key, Rule]:
    """Constant rates, fixed escapements and ramps, scaled to the `unfished` fishable stock."""
    rates = np.linspace(0, max_rate, 37)[1:].round(3)
    stocks = [float(f"{stock:.3g}") for stock in unfished * _ESCAPEMENTS]
    rules: dict[Key, Rule] = {}
    for rate in rates:
        rules["constant rate", f"take {rate:.1%} of the stock"] = ConstantRate(rate)
    for stock in stocks:
        what = f"take what is above {written(stock)}"
        rules["fixed escapement", what] = FixedEscapement(stock, max_rate)
    for rate in rates[3::4]:
        for start, end in _RAMPS:
            closed = stocks[start]
            full = stocks[end]
            what = f"close below {written(closed)}, and rise in a line to {rate:.1%} at {written(full)}"
            rules["ramp", what] = PiecewiseLinear((closed, full), (0, rate))
    return rules


def optimal_rules(
    bench: Bench,
    *,
    start: Rule,
    unfished: float,
    max_rate: float,
    typical_catch: float | None = None,
) -> dict[str, Rule]:
    """The best rules for the mean catch, for its square root, and for steady catches.

    Parameters
    ----------
    bench : the stock, and the futures on which a search tries its rules.
    start : the rule from which a search begins.
    unfished : the fishable stock with no fishing.
    max_rate : the largest share that the fleet can take.
    typical_catch : the steady catches are multiples of this. Without it there are none.
    """
    utilities: dict[str, Utility] = {"maximum yield": lambda catch: catch, "cautious": np.sqrt}
    targets = {}
    if typical_catch is not None:
        targets = {
            f"steady, {times:g} × the mean": times * typical_catch for times in _STEADY_CATCHES
        }

    if bench.population.life:  # too many ages for a grid
        rules = {
            name: _search(bench, utility, start, unfished, max_rate)
            for name, utility in utilities.items()
        }
        for name, target in targets.items():
            rules[name] = partial(_capped, rules["maximum yield"], target)
        return rules

    utilities |= {name: partial(_nearness, target) for name, target in targets.items()}
    return {
        name: _programme(bench.population, utility, unfished, max_rate)
        for name, utility in utilities.items()
    }


def _nearness(target: float, catch: Floats) -> Floats:
    return -((catch - target) ** 2)


def _capped(rule: Rule, most: float, stock: Floats) -> Floats:
    """The rule's rate, cut so that the catch is never over `most`."""
    return np.minimum(rule(stock), most / np.maximum(stock, most))


def _programme(population: Population, utility: Utility, unfished: float, max_rate: float) -> Rule:
    """Dynamic programming, in which doubt about the parameters counts as more noise."""
    sigma = population.draws["sigma"].to_numpy()

    def next_run(run: Floats, rate: Floats, draw: Floats, shock: Floats) -> Floats:
        row = draw.astype(int)
        return population.recruits(run * (1 - rate), row, sigma[row] * shock)

    any_draw = dp.Noise(np.arange(min(len(sigma), _PROGRAMME_DRAWS)))
    problem = dp.Problem(
        grid={"stock": 6 * unfished * np.linspace(0, 1, 81) ** 2},
        actions=np.linspace(0, max_rate, 73),
        noise=dp.Noise.independent(any_draw, dp.Noise.normal(0, 1, 5)),
        transition=next_run,
        reward=lambda run, rate: utility(run * rate),
    )
    return dp.solve(problem, horizon=40, warn_on_edges=False).rule()


def _search(bench: Bench, utility: Utility, start: Rule, unfished: float, max_rate: float) -> Rule:
    """A pattern search over rising curves, on the full model and under its errors."""
    bench = replace(bench, draw=np.unique(bench.draw)[:_SEARCH_FUTURES])
    stocks = (unfished * _KNOTS).tolist()
    rates = start(np.array(stocks))
    for step in max_rate * _SEARCH_STEPS:
        for _ in range(_MOVES_A_STEP):
            tries = np.clip([rates, *_neighbours(rates, step)], 0, max_rate)
            rules = {
                place: PiecewiseLinear(stocks, each.tolist()) for place, each in enumerate(tries)
            }
            scores = [utility(trial.catch).mean() for trial in bench.trials(rules).values()]
            best = np.argmax(scores)
            if best == 0:  # no neighbour is better
                break
            rates = tries[best]
    return PiecewiseLinear(stocks, rates.tolist())


def _neighbours(rates: Floats, step: float) -> list[Floats]:
    """Each knot raised, and each lowered, with the others moved just enough to keep the curve rising."""
    knots = np.arange(len(rates))
    raised = [
        np.where(knots >= knot, np.maximum(rates, rates[knot] + step), rates) for knot in knots
    ]
    lowered = [
        np.where(knots <= knot, np.minimum(rates, rates[knot] - step), rates) for knot in knots
    ]
    return raised + lowered
