"""Solving many neighbouring problems together, so that their differences are more than search noise."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._types import Floats, Seed, whole_seed
from oepcore.methods.parallel import Workers
from oepcore.models.stream._case import Case, Result, space_of
from oepcore.models.stream._ecosystem import Ecosystem
from oepcore.models.stream._goal import Goal
from oepcore.models.stream._policy import OPEN
from oepcore.models.stream._run import ALL_CRITERIA, CRITERIA

_EXPLORING = 0.65  # the share of the effort; the rest polishes each case's best
_VISIT = 900  # simulated years
_SUSTAINED_COST = 15  # a visit needs about so many times as much when later years count
_WARMTH = 5e-3
TRAINING_YEARS, CLIMBS, FRESH_YEARS, SWEEPS = range(4)  # the purposes of random numbers

Cases = Mapping[Any, tuple[Ecosystem, Goal]]


def sweep(
    cases: Cases,
    *,
    seed: Seed,
    effort: int = 2000,
    sweeps: int = 2,
    plain: bool = False,
    workers: Workers | None = None,
) -> pd.DataFrame:
    """The best policy for each of several related problems, such as one goal at many budgets.

    A sweep visits the cases in turn. It starts each from the best policy known for it, and tries
    whatever it finds on all the others. So within a sweep, relaxing a limit never lowers the result.
    The sweeps share nothing, and the gap between them shows how well they have converged.

    Parameters
    ----------
    cases : a stream and a `Goal` for each name. An objective is a criterion or a weighted sum.
    seed : fixes the result, wherever it runs.
    effort : the work for each case in each sweep, in simulated years. A trial costs only the stages
        that its change can touch. A few cases on their own need more each than many do.
    sweeps : the number of independent sweeps.
    plain : lift restrictions, at a cost of at most 0.1% in all, for a policy that is to be read.
        The results may then be out of order by as much.
    workers : where the sweeps run.

    Returns
    -------
    As `optimize_each`: a row for each `case` and `restart`, which is here a sweep.

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> from oepcore.models.stream import Goal, PolicyForm
    >>> creek = load_inputs("powers1975", "rich_creek")["realistic"]
    >>> all_year = PolicyForm(seasons=1)
    >>> cases = {budget: (creek, Goal("enjoyment", budget, form=all_year)) for budget in (1000, 3000)}
    >>> sweep(cases, seed=1, effort=200, sweeps=1)["budget"].round(-2).tolist()
    [1000.0, 3000.0]
    """
    require(sweeps >= 1 and effort >= 1, "Give at least one sweep, and an effort of at least 1.")
    require(cases, "Give at least one case.")
    for creek, goal in cases.values():  # report a mistake before any work is sent out
        space_of(creek, goal)
        if goal.sustained:
            goal.sustained.floors(creek)
    whole = whole_seed(seed)
    tasks = [_Sweep(list(cases.values()), effort, plain, whole, number) for number in range(sweeps)]
    swept = (workers or Workers()).map(_run, tasks)
    by_case = [[_unpack(arrays, place) for arrays in swept] for place in range(len(cases))]
    return ranked(cases, by_case)


def ranked(cases: Cases, by_case: Sequence[Sequence[Result]]) -> pd.DataFrame:
    """A row for each search of each case, with a case's best first."""
    has_enjoyment = any("enjoyment" in goal.criteria for _, goal in cases.values())
    criteria = ALL_CRITERIA if has_enjoyment else CRITERIA
    rows = []
    for name, results in zip(cases, by_case, strict=True):
        found = [
            {
                "case": name,
                "restart": number,
                "feasible": bool(result.shortfall == 0),
                "objective": float(result.objective),
                **dict(zip(criteria, result.totals, strict=False)),
                "shortfall": float(result.shortfall),
                "policy": result.policy,
            }
            for number, result in enumerate(results, 1)
        ]
        rows += sorted(found, key=lambda row: (row["shortfall"], -row["objective"]))
    return pd.DataFrame(rows)


def generator(seed: int, *purpose: int) -> np.random.Generator:
    """One seed gives an independent stream of numbers for each purpose."""
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=purpose))


@dataclass(frozen=True)
class _Sweep:
    cases: list[tuple[Ecosystem, Goal]]
    effort: int
    plain: bool
    seed: int
    number: int


def _run(task: _Sweep) -> dict[str, Any]:
    rng = generator(task.seed, SWEEPS, task.number)
    cases = [Case(creek, goal) for creek, goal in task.cases]
    _explore(cases, _EXPLORING * task.effort, rng)
    _polish(cases, (1 - _EXPLORING) * task.effort, rng)
    for case in cases:
        case.shift_plantings()
    _settle(cases)
    if task.plain:
        for case in cases:
            case.make_plain()
    return _pack([case.best for case in cases])


def _pack(results: list[Result]) -> dict[str, Any]:
    """A checkpoint holds only named arrays."""
    return {
        f"{field} {place}": value
        for place, result in enumerate(results)
        for field, value in result._asdict().items()
    }


def _unpack(arrays: Mapping[str, Any], place: int) -> Result:
    return Result(*(arrays[f"{field} {place}"] for field in Result._fields))


def _explore(cases: list[Case], effort: float, rng: np.random.Generator) -> None:
    """Visit the cases there and back, and tune each from a shaken copy of its best."""
    visit_effort = _VISIT
    if any(case.goal.sustained for case in cases):
        visit_effort *= _SUSTAINED_COST
    visits = max(round(effort / visit_effort), 1)
    found: list[Floats] = []
    for visit in range(visits):
        order = cases if visit % 2 == 0 else cases[::-1]
        for case in order:
            start = _shaken(case, found, rng) if found else case.plain_point()
            policy = case.improve(start, effort / visits, _WARMTH, rng)
            found.append(policy)
            _offer_to_all(policy, cases)


def _polish(cases: list[Case], effort: float, rng: np.random.Generator) -> None:
    """Tune each case from its neighbour's best, there and back, and last from its own.

    A policy from another stream may need a small repair before its merit shows.
    """
    pairs = [*pairwise(cases), *pairwise(cases[::-1])]
    each_effort = effort / 3 if pairs else effort
    for neighbour, case in pairs:
        if not np.array_equal(neighbour.best.policy, case.best.policy):
            start = case.point_of(neighbour.best.policy)
            _offer_to_all(case.improve(start, each_effort, 0.0, rng), cases)
    for case in cases:
        start = case.point_of(case.best.policy)
        _offer_to_all(case.improve(start, each_effort, 0.0, rng), cases)


def _offer_to_all(policy: Floats, cases: list[Case]) -> None:
    for case in cases:
        case.offer(policy)


def _settle(cases: list[Case]) -> None:
    """Offer every best policy to every case, until none gains. A trimmed policy is a new one."""
    offered: set[bytes] = set()
    while True:
        bests = [case.best.policy for case in cases]
        waiting = [policy for policy in bests if policy.tobytes() not in offered]
        if not waiting:
            return
        offered.add(waiting[0].tobytes())
        _offer_to_all(waiting[0], cases)


def _shaken(case: Case, found: list[Floats], rng: np.random.Generator) -> Floats:
    """A case's best point, with a part taken from another policy, so as to leave a minor peak."""
    point = case.point_of(case.best.policy)
    donor = case.point_of(found[rng.integers(len(found))])
    if rng.random() < 0.4:
        donor = _random_point(case, rng)
    seasons, decisions = point.shape
    middle = rng.integers(seasons)
    kind = rng.random()
    part: Any
    if kind < 0.2:  # the early seasons
        part = slice(0, middle)
    elif kind < 0.4:  # the late ones
        part = slice(middle, seasons)
    elif kind < 0.6:  # a few in a row
        part = slice(max(middle - 2, 0), middle + 3)
    elif kind < 0.85:  # some decisions, all year
        part = (slice(0, seasons), rng.random(decisions) < 0.3)
    else:  # everything
        part = slice(0, seasons)
    point[part] = donor[part]
    return point


def _random_point(case: Case, rng: np.random.Generator) -> Floats:
    """The plain point, with about half of its decisions set anew for the whole year."""
    point = case.plain_point()
    for decision in np.flatnonzero(rng.random(point.shape[1]) < 0.5):
        small = 10 ** (-2 * rng.random())
        point[:, decision] = small if decision == OPEN else rng.choice([0, 1, rng.random(), small])
    return point
