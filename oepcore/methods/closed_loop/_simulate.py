"""The loop: survey, decide, fish, and move on a year."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import InputError, require
from oepcore._types import Floats, Seed
from oepcore.methods.closed_loop._errors import Errors, draw_years
from oepcore.methods.closed_loop._rules import Estimated, Rule, RuleWithMemory, with_memory
from oepcore.methods.closed_loop._system import System, true_survey
from oepcore.methods.closed_loop._trials import Trial, Trials
from oepcore.methods.dp import GridPolicy, warn_of_edges


def simulate(
    system: System,
    rules: Mapping[Any, Rule | RuleWithMemory],
    *,
    years: int,
    replicates: int,
    seed: Seed,
    errors: Errors | None = None,
    burn_in: int = 20,
    start: ArrayLike | None = None,
    warn_on_edges: bool = True,
) -> Trials:
    """Run each rule on the same random years.

    Parameters
    ----------
    system : the stock's dynamics, and perhaps its survey.
    rules : the rules by name. A plain rule is called with the figures seen and returns the action.
        One written for single numbers works too, more slowly. A `RuleWithMemory` also recalls
        earlier years, those of the burn-in among them.
    years : how many years are recorded.
    replicates : how many futures. Each has its own random stream, which all the rules share.
    seed : the random seed.
    errors : those of observation, implementation and assessment. By default there are none.
    burn_in : years that are run first, and not recorded.
    start : one state, or variables × replicates. By default the system's own.
    warn_on_edges : warn when the stock often leaves the grid of a `dp.GridPolicy`. For a policy
        inside `Estimated`, it is the estimates that count.

    Returns
    -------
    Each rule's `Trial`, by name.

    Examples
    --------
    >>> from scipy import stats
    >>> from oepcore.methods.harvest_rules import FixedEscapement
    >>> from oepcore.models import salmon
    >>> river = salmon.Fishery({"sockeye": salmon.Stock(2.0, stats.norm(1.3, 0.2))})
    >>> trials = simulate(river, {"goal": FixedEscapement(0.8)}, years=100, replicates=50, seed=1)
    >>> print(trials["goal"].catch.mean().round(2))
    0.96
    """
    require(years >= 1 and replicates >= 1, "Give at least 1 year and 1 replicate.")
    require(burn_in >= 0, f"burn_in must be 0 or more, not {burn_in}.")
    require(hasattr(rules, "items"), 'Give the rules by name, even one: {"my rule": rule}.')
    require(rules, "Give at least one rule.")
    first_state = _first_state(system, start, replicates)
    figures = len(true_survey(system, first_state))
    chance = draw_years(system, errors or Errors(), figures, burn_in + years, replicates, seed)
    edges = _Edges(rules if warn_on_edges else {})
    managers = _Managers({**rules, **edges.watched_rules}, replicates, system.action_is_rate)

    # The rules' replicates stand side by side, so that each year is one step of the system.
    state = np.tile(first_state, len(rules))
    catches = np.empty((years, len(rules) * replicates))
    stocks = np.empty_like(catches)
    actions = np.empty_like(catches)
    for year in range(burn_in + years):
        survey = true_survey(system, state).reshape(-1, len(rules), replicates)
        intended = managers.decide(survey * chance.survey_factors[year][:, None])
        achieved = _achieved(intended, chance.mortality_factors[year], system.action_is_rate)
        is_recorded = year >= burn_in
        if is_recorded:
            stocks[year - burn_in] = system.stock(state)
            actions[year - burn_in] = achieved
            edges.count(survey)
        next_state, catch = system.step(state, achieved, np.tile(chance.shocks[year], len(rules)))
        if is_recorded:
            catches[year - burn_in] = catch
        state = np.empty_like(state)
        state[:] = next_state

    trials = {}
    for place, name in enumerate(rules):
        own = slice(place * replicates, (place + 1) * replicates)
        trials[name] = Trial(catches[:, own].T, stocks[:, own].T, actions[:, own].T, state[:, own])
        warn_of_edges(f"Under {name!r} the stock", edges.shares(place, years))
    return Trials(trials)


def _first_state(system: System, start: ArrayLike | None, replicates: int) -> Floats:
    variables = len(system.start)
    given = np.asarray(system.start if start is None else start, dtype=float)
    require(
        given.size in (variables, variables * replicates),
        f"start must be one state of {variables} variables, or {variables} × {replicates} "
        f"replicates, but has the shape {given.shape}.",
    )
    return np.broadcast_to(given.reshape(variables, -1), (variables, replicates))


def _achieved(intended: Floats, mortality_factor: Floats, is_rate: bool) -> Floats:
    """Errors multiply the instantaneous mortality, so a share of the stock stays below 1."""
    if is_rate:
        return (1 - (1 - intended) ** mortality_factor).ravel()
    return (intended * mortality_factor).ravel()


class _Managers:
    """The rules, and what each remembers."""

    def __init__(
        self, rules: Mapping[Any, Rule | RuleWithMemory], replicates: int, is_rate: bool
    ) -> None:
        self.names = list(rules)
        self.rules = [with_memory(name, rule) for name, rule in rules.items()]
        self.memories = [rule.begin(replicates) for rule in self.rules]
        self.is_rate = is_rate

    def decide(self, seen: Floats) -> Floats:
        """Actions as rules × replicates, from figures × rules × replicates."""
        actions = np.empty(seen.shape[1:])
        for place, rule in enumerate(self.rules):
            actions[place], self.memories[place] = rule.decide(
                self.memories[place], *seen[:, place]
            )
        self._check(actions, seen)
        return actions

    def _check(self, actions: Floats, seen: Floats) -> None:
        largest = 1.0 if self.is_rate else np.finfo(float).max
        is_allowed = (actions >= 0) & (actions <= largest)
        if is_allowed.all():
            return
        place, replicate = np.argwhere(~is_allowed)[0]
        raise InputError(
            f"The rule {self.names[place]!r} gave {actions[place, replicate]:g} at the state "
            f"{seen[:, place, replicate]}. "
            f"An action must be {'from 0 to 1' if self.is_rate else '0 or more'}."
        )


class _Watched:
    """A policy that keeps the last estimates that it was given."""

    def __init__(self, policy: GridPolicy) -> None:
        self.policy = policy
        self.estimates: tuple[Floats, ...] = ()

    def __call__(self, *estimates: Floats) -> Floats:
        self.estimates = estimates
        return self.policy(*estimates)


class _Edges:
    """How often the stock, or its estimate, lies beyond the grid of each rule that has one."""

    def __init__(self, rules: Mapping[Any, Rule | RuleWithMemory]) -> None:
        self.on_surveys: dict[int, GridPolicy] = {}
        self.on_estimates: dict[int, _Watched] = {}
        self.watched_rules: dict[Any, Estimated] = {}  # to be run in place of those given
        for place, (name, rule) in enumerate(rules.items()):
            if isinstance(rule, GridPolicy):
                self.on_surveys[place] = rule
            elif isinstance(rule, Estimated) and isinstance(rule.rule, GridPolicy):
                self.on_estimates[place] = _Watched(rule.rule)
                self.watched_rules[name] = replace(rule, rule=self.on_estimates[place])
        self.years_outside: dict[int, Counter] = defaultdict(Counter)

    def count(self, survey: Floats) -> None:
        for place, policy in self.on_surveys.items():
            self.years_outside[place].update(policy.outside(*survey[:, place]))
        for place, watched in self.on_estimates.items():
            self.years_outside[place].update(watched.policy.outside(*watched.estimates))

    def shares(self, place: int, years: int) -> dict[str, float]:
        return {variable: total / years for variable, total in self.years_outside[place].items()}
