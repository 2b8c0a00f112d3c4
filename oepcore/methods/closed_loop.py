"""Trying harvest rules on a simulated stock that is seen, and fished, with error."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import InputError, require
from oepcore._types import Floats, Seed
from oepcore.methods.dp import GridPolicy
from oepcore.methods.dp._solve import warn_of_edges

__all__ = ["Errors", "System", "Trial", "Trials", "pareto_front", "simulate"]

Rule = Callable[..., Any]


class System(Protocol):
    """A stock's dynamics. States are arrays of variables × replicates."""

    @property
    def start(self) -> Floats:
        """A typical state, one value for each variable."""

    @property
    def shocks(self) -> int:
        """How many standard normal numbers a year needs."""

    @property
    def action_is_rate(self) -> bool:
        """True for a share of the stock, from 0 to 1; False for an instantaneous mortality."""

    def step(self, state: Floats, action: Floats, shocks: Floats) -> tuple[Floats, Floats]:
        """Next year's state, and this year's catch."""

    def stock(self, state: Floats) -> Floats:
        """The size of the stock to report."""


@dataclass(frozen=True)
class Errors:
    """What the rule does not control.

    Attributes
    ----------
    observation : the coefficient of variation of the estimate of each state variable.
    implementation : that of the fishing mortality achieved. Both are log-normal with mean 1.
    autocorrelation : the lag-1 correlation of the system's shocks, whose variance stays the same.
    """

    observation: float = 0.0
    implementation: float = 0.0
    autocorrelation: float = 0.0

    def __post_init__(self) -> None:
        require(self.observation >= 0 and self.implementation >= 0, "Errors must be 0 or more.")
        require(abs(self.autocorrelation) < 1, "autocorrelation must lie between -1 and 1.")


@dataclass(frozen=True, eq=False)
class Trial:
    """One rule's history, as replicates × years; `end` is the state after the last year."""

    catch: Floats
    stock: Floats
    action: Floats
    end: Floats

    def statistics(self) -> pd.DataFrame:
        """One row a replicate. `closed` is the share of years with no catch."""
        return pd.DataFrame(
            {
                "mean_catch": self.catch.mean(axis=1),
                "sd_catch": _sd(self.catch),
                "mean_stock": self.stock.mean(axis=1),
                "sd_stock": _sd(self.stock),
                "closed": (self.catch <= 0).mean(axis=1),
            }
        )


@dataclass(frozen=True, eq=False)
class Trials(Mapping[Any, Trial]):
    """Each rule's `Trial`, by name. All met the same random years."""

    _trials: dict[Any, Trial]

    def __getitem__(self, name: Any) -> Trial:
        return self._trials[name]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._trials)

    def __len__(self) -> int:
        return len(self._trials)

    def to_df(self, baseline: Any = None) -> pd.DataFrame:
        """One row a rule: each statistic, and its Monte Carlo standard error as `<name>_se`.

        With the name of a `baseline` rule, these are paired differences from it.
        """
        zero = 0 if baseline is None else self[baseline].statistics()
        rows = []
        for trial in self.values():
            each = trial.statistics() - zero
            rows.append(pd.concat([each.mean(), each.sem().add_suffix("_se")]))
        return pd.DataFrame(rows, pd.Index(list(self), name="rule", tupleize_cols=False))

    def frontier(self) -> pd.DataFrame:
        """Mean and variance of catch; `efficient` marks the rules that no other beats on both."""
        table = self.to_df()[["mean_catch", "mean_catch_se"]]
        variances = pd.DataFrame([_sd(trial.catch) ** 2 for trial in self.values()], table.index)
        table = table.assign(variance=variances.mean(axis=1), variance_se=variances.sem(axis=1))
        return table.assign(efficient=pareto_front(np.c_[table["mean_catch"], -table["variance"]]))


def pareto_front(scores: ArrayLike) -> np.ndarray:
    """Which rows no other row beats, when more is better in every column."""
    points = np.asarray(scores, dtype=float)
    efficient, left = np.zeros(len(points), bool), np.lexsort(-points.T)
    while len(left):  # the first of those left is beaten by none; drop all that it beats or equals
        leader, rest = points[left[0]], points[left]
        efficient[left[(rest == leader).all(axis=1)]] = True
        left = left[(rest > leader).any(axis=1)]
    return efficient


def simulate(
    system: System,
    rules: Mapping[Any, Rule],
    *,
    years: int,
    replicates: int,
    seed: Seed,
    errors: Errors | None = None,
    burn_in: int = 20,
    start: ArrayLike | None = None,
    warn_on_edges: bool = True,
) -> Trials:
    """Run each rule for `years`, after `burn_in` years that are not recorded.

    A rule is called with the observed state variables and returns the action; one written for single
    numbers works too, more slowly. `start` is one state, or variables × replicates. Each replicate
    has its own random stream, which all the rules share.
    """
    require(
        years >= 1 and replicates >= 1 and burn_in >= 0, "Give at least 1 year and 1 replicate."
    )
    require(rules, "Give at least one rule.")
    first = np.asarray(system.start if start is None else start, dtype=float)
    first = np.broadcast_to(first.reshape(len(system.start), -1), (len(system.start), replicates))
    draws = _draw(system, errors or Errors(), burn_in + years, replicates, seed)
    paths = _run(system, rules, first, *draws)
    states, actions, catches = (each[burn_in:] for each in paths)
    trials = {}
    for i, (name, rule) in enumerate(rules.items()):
        own = slice(i * replicates, (i + 1) * replicates)
        seen = states[:-1, :, own].swapaxes(0, 1)
        trials[name] = Trial(
            catches[:, own].T, system.stock(seen).T, actions[:, own].T, states[-1, :, own]
        )
        if warn_on_edges and isinstance(rule, GridPolicy):
            warn_of_edges(f"Under {name!r} the stock", rule.outside(*seen))
    return Trials(trials)


def _draw(
    system: System, errors: Errors, years: int, replicates: int, seed: Seed
) -> tuple[Floats, Floats, Floats]:
    """Shocks, observation factors and implementation factors, with years first."""
    k, d = system.shocks, len(system.start)
    streams = np.random.default_rng(seed).spawn(replicates)
    normal = np.stack([rng.standard_normal((years, k + d + 1)) for rng in streams], axis=-1)
    shocks, rho = normal[:, :k], errors.autocorrelation
    for year in range(1, years if rho else 0):
        shocks[year] = rho * shocks[year - 1] + np.sqrt(1 - rho**2) * shocks[year]
    seen = _log_normal(normal[:, k:-1], errors.observation)
    return shocks, seen, _log_normal(normal[:, -1], errors.implementation)


def _log_normal(normal: Floats, cv: float) -> Floats:
    variance = np.log1p(cv**2)
    return np.exp(np.sqrt(variance) * normal - variance / 2)


def _run(
    system: System,
    rules: Mapping[Any, Rule],
    first: Floats,
    shocks: Floats,
    seen: Floats,
    achieved: Floats,
) -> tuple[Floats, Floats, Floats]:
    """All the rules side by side, so that each year is one step of the system."""
    years, (d, n), count = len(shocks), first.shape, len(rules)
    states = np.empty((years + 1, d, count * n))
    actions, catches = np.empty((2, years, count * n))
    states[0] = np.tile(first, count)
    deciders = [_for_arrays(rule, first) for rule in rules.values()]
    top = 1.0 if system.action_is_rate else np.finfo(float).max
    wanted = np.empty((count, n))
    for year in range(years):
        observed = states[year].reshape(d, count, n) * seen[year][:, None]
        for i, decide in enumerate(deciders):
            wanted[i] = decide(*observed[:, i])
        if not (wanted.min() >= 0 and wanted.max() <= top):
            i, j = np.argwhere(~((wanted >= 0) & (wanted <= top)))[0]
            raise InputError(
                f"The rule {list(rules)[i]!r} gave {wanted[i, j]:g} at the state {observed[:, i, j]}. "
                f"An action must be {'from 0 to 1' if system.action_is_rate else '0 or more'}."
            )
        done = (
            1 - (1 - wanted) ** achieved[year] if system.action_is_rate else wanted * achieved[year]
        )
        actions[year] = done.ravel()
        states[year + 1], catches[year] = system.step(
            states[year], actions[year], np.tile(shocks[year], count)
        )
    return states, actions, catches


def _for_arrays(rule: Rule, state: Floats) -> Rule:
    try:
        rule(*np.tile(state, 2))
    except InputError:
        raise
    except (TypeError, ValueError):  # an `if` or `max` on the stock
        return np.vectorize(rule, otypes=[float])
    return rule


def _sd(values: Floats) -> Floats:
    return values.std(axis=1, ddof=min(1, values.shape[1] - 1))
