"""Hilborn's policy failure analysis."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

import numpy as np
import pandas as pd

from oepcore._errors import require, require_choice
from oepcore._html import table_html
from oepcore._types import Floats, split_seed
from oepcore.methods import closed_loop
from oepcore.models.salmon._fishery import Fishery

_SETTLING = 30  # generations
_BAD_GENERATIONS = 2


@dataclass(frozen=True, eq=False)
class FailureHistory:
    """What follows one kind of failure, from the first run that it touches.

    Attributes
    ----------
    catch : replicates × generations.
    runs : stocks × replicates × generations, before the catch.
    """

    catch: Floats
    runs: Floats = field(repr=False)

    def _repr_html_(self) -> str:
        means = {"run": self.runs.sum(axis=0).mean(axis=0), "catch": self.catch.mean(axis=0)}
        generations = [f"Generation {number + 1}" for number in range(self.catch.shape[1])]
        headers = {"run": "Mean run of all stocks", "catch": "Mean catch"}
        return table_html(pd.DataFrame(means, generations), headers)


def failure_histories(
    fishery: Fishery,
    rule: closed_loop.Rule,
    *,
    lost: str | None,
    bad_score: float,
    generations: int,
    replicates: int,
    seed: int,
    calm: bool = False,
    start: Floats | None = None,
) -> dict[str, FailureHistory]:
    """Runs and catches with "no failure", after "enhancement fails", and after "bad weather".

    A failure strikes a state drawn from the rule's own long run. Each history starts with the first
    run that the failure touches, so that after bad weather starts with the two poor runs.

    Parameters
    ----------
    fishery : the stocks.
    rule : the harvest rate, from an array of runs for each stock.
    lost : the stock that vanishes for good when enhancement fails; None if there is none to lose.
    bad_score : the standard normal score of α in each of the two bad generations.
    generations : the length of each history.
    replicates : the number of histories of each kind.
    seed : fixes the weather, which is then the same for every rule.
    calm : give every generation but the two bad ones its median α, to see a failure on its own.
    start : the runs that the failure strikes, stocks × replicates, in place of the rule's long run.
        The first runs of an earlier "no failure" history save letting the same rule settle again.

    Returns
    -------
    A history for each of the three cases.

    Examples
    --------
    >>> from scipy import stats
    >>> from oepcore.methods.harvest_rules import ConstantRate
    >>> from oepcore.models.salmon import Fishery, Stock
    >>> fishery = Fishery({"hatchery": Stock(2.0, stats.norm(1.8, 0.5))})
    >>> size = {"generations": 3, "replicates": 1, "seed": 0}
    >>> found = failure_histories(fishery, ConstantRate(0.6), lost="hatchery", bad_score=-2, **size)
    >>> found["enhancement fails"].catch.tolist()
    [[0.0, 0.0, 0.0]]
    """
    require(generations >= 1 and replicates >= 1, "Give at least 1 generation and 1 replicate.")
    settling_seed, _, later_seed = split_seed(seed, 3)
    stocks = len(fishery.stocks)
    settling = _weather(_SETTLING, fishery.shocks, stocks, replicates, settling_seed)
    later = _weather(generations, fishery.shocks, stocks, replicates, later_seed)
    if calm:
        settling = np.zeros_like(settling)
        later = np.zeros_like(later)

    if start is None:
        unfished = np.repeat(fishery.start[:, None], replicates, axis=1)
        _, usual = _follow(fishery, rule, unfished, settling)
    else:
        usual = np.asarray(start, dtype=float)
        require(
            usual.shape == (stocks, replicates) and np.all(usual >= 0),
            f"start must hold runs of 0 or more, as {stocks} stocks × {replicates} replicates.",
        )

    without = usual.copy()
    if lost is not None:
        require_choice(lost, fishery.stocks, "stock")
        without[list(fishery.stocks).index(lost)] = 0

    bad = np.full((_BAD_GENERATIONS, fishery.shocks, replicates), bad_score)
    _, first_poor_run = _follow(fishery, rule, usual, bad[:1])
    still_bad = np.concatenate([bad[1:], later])[:generations]

    no_failure, _ = _follow(fishery, rule, usual, later)
    enhancement_fails, _ = _follow(fishery, rule, without, later)
    bad_weather, _ = _follow(fishery, rule, first_poor_run, still_bad)
    return {
        "no failure": no_failure,
        "enhancement fails": enhancement_fails,
        "bad weather": bad_weather,
    }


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
    """The catches with "no failure", after "enhancement fails", and after "bad weather".

    They are those of `failure_histories`, except that after bad weather the count starts with the run
    that the second bad generation produces.

    Parameters
    ----------
    fishery : the stocks.
    rule : the harvest rate, from an array of runs for each stock.
    lost : the stock that vanishes for good when enhancement fails; None if there is none to lose.
    bad_score : the standard normal score of α in each of the two bad generations.
    generations : the number of catches that are counted.
    replicates : the number of histories of each kind.
    seed : fixes the weather, which is then the same for every rule.

    Returns
    -------
    Replicates × generations, for each of the three cases.
    """
    require(generations >= 1, "Give at least 1 generation.")
    histories = failure_histories(
        fishery,
        rule,
        lost=lost,
        bad_score=bad_score,
        generations=generations + 1,
        replicates=replicates,
        seed=seed,
    )
    catches = {name: history.catch[:, :-1] for name, history in histories.items()}
    catches["bad weather"] = histories["bad weather"].catch[:, 1:]
    return catches


@lru_cache(maxsize=8)
def _weather(generations: int, shocks: int, stocks: int, replicates: int, seed: int) -> Floats:
    """Generations × shocks × replicates: the scores that `closed_loop.simulate` draws from `seed`.

    They are kept, since drawing them takes longer than following a rule through them.
    """
    columns = shocks + stocks + 1  # it also draws errors of observation and implementation
    streams = np.random.default_rng(seed).spawn(replicates)
    draws = [rng.standard_normal((generations, columns))[:, :shocks] for rng in streams]
    return np.stack(draws, axis=-1)


def _follow(
    fishery: Fishery, rule: closed_loop.Rule, state: Floats, weather: Floats
) -> tuple[FailureHistory, Floats]:
    """The history from `state` through this weather, and the state after it."""
    runs = []
    catches = []
    for scores in weather:
        rate = np.asarray(rule(*state), dtype=float)
        require(rate.min() >= 0 and rate.max() <= 1, "The rule must give a rate from 0 to 1.")
        runs.append(state)
        state, catch = fishery.step(state, rate, scores)
        catches.append(catch)
    return FailureHistory(np.stack(catches, axis=-1), np.stack(runs, axis=-1)), state


def resilience(
    payoffs: pd.DataFrame, measure: Literal["difference", "ratio"] = "difference"
) -> pd.DataFrame:
    """How much of its payoff each policy keeps after each failure.

    Parameters
    ----------
    payoffs : a column for each policy. The first row is the long run, and each other a failure.
    measure : with payoffs scaled to the largest, "difference" is 1 - (before - after), and "ratio"
        is after / before.

    Returns
    -------
    A table of the same shape, whose first row is the scaled long run itself.
    """
    require_choice(measure, ("difference", "ratio"), "measure")
    scaled = payoffs / payoffs.to_numpy().max()
    before = scaled.iloc[0]
    result = 1 - (before - scaled) if measure == "difference" else scaled / before
    result.iloc[0] = before
    return result
