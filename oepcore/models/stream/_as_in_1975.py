"""Powers' own search: RANDU's starting policies, and RAMP over his eleven state variables."""

from functools import partial

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import require
from oepcore._types import Floats, Seed
from oepcore.methods.search import TracedProblem
from oepcore.models.stream._ecosystem import Ecosystem, planting_price
from oepcore.models.stream._goal import Goal, budget_of
from oepcore.models.stream._policy import DECISIONS, PLANTED
from oepcore.models.stream._records import BAIT, BASS, BLUEGILL, TROUT
from oepcore.models.stream._run import ALL_CRITERIA, CRITERIA
from oepcore.models.stream._world import World

RAMP_STATES = (
    "commercial_catch", "budget", "diversity", "stage", "food", "trout", "bluegill", "bass",
    "baitfish", "anglers", "objective",
)  # fmt: skip
_STOCKS = ("diversity", "food", "bluegill", "bass", "baitfish")  # the other states start at 0
_ROLE_OF = {"trout": TROUT, "bluegill": BLUEGILL, "bass": BASS, "baitfish": BAIT}
_NEVER_SHRUNK = ("trout_planted", "mesh_size", "seine_length", "baitfish_limit")
_MULTIPLIER = 65539
_MODULUS = 2**31
_MOST_DRAWS = 100


def _tops(shrink: float = 1.0) -> Floats:
    """After each infeasible draw the program halves every bound but those of decisions 2 to 5."""
    return np.array(
        [each.top * (1 if name in _NEVER_SHRUNK else shrink) for name, each in DECISIONS.items()]
    )


def randu_policy(seed: int, draw: int = 1, shrink: float = 1.0, stages: int = 24) -> Floats:
    """A starting policy as Powers' program drew it, from IBM's generator x → 65539 x mod 2³¹.

    Parameters
    ----------
    seed : the generator's first x.
    draw : which policy of the sequence, from 1.
    shrink : the multiplier on every bound but those of decisions 2 to 5. The program halves it
        after each infeasible draw.
    stages : the number of stages in the year.
    """
    require(draw >= 1, "Draws are numbered from 1.")
    cells = stages * len(DECISIONS)
    steps = range(cells * (draw - 1) + 1, cells * draw + 1)
    numbers = [seed * pow(_MULTIPLIER, step, _MODULUS) % _MODULUS for step in steps]
    return np.reshape(numbers, (stages, -1)) / _MODULUS * _tops(shrink)


def randu_residuals(policy: ArrayLike, shrink: float = 1.0) -> Floats:
    """How far each three cells in a row are from x[k+2] = 6 x[k+1] - 9 x[k] (mod 1).

    RANDU obeys that rule, so a policy with residuals near 0 is one of its draws.

    Parameters
    ----------
    policy : stages × 13.
    shrink : the multiplier on the bounds, as in `randu_policy`.
    """
    x = (np.asarray(policy, dtype=float) / _tops(shrink)).ravel()
    return (x[2:] - 6 * x[1:-1] + 9 * x[:-2] + 0.5) % 1 - 0.5


def ramp_problem(creek: Ecosystem, goal: Goal) -> TracedProblem:
    """A goal as `search.ramp` takes it, with the states of `RAMP_STATES`.

    Biomasses are in g per m², and the bounds are Powers' own.

    Parameters
    ----------
    creek, goal : the stream, and the objective and constraints.
    """
    world = World(creek)
    column = RAMP_STATES.index
    floors = {
        column("commercial_catch"): goal.min_commercial_catch,
        column("diversity"): goal.min_diversity,
    }
    ceilings = {} if goal.max_budget is None else {column("budget"): goal.max_budget}
    upper = np.tile(_tops(), (creek.stages, 1))
    trace = partial(_trace, world, goal)
    return TracedProblem(np.zeros_like(upper), upper, trace, floors, ceilings)


def _trace(world: World, goal: Goal, policy: Floats) -> Floats:
    year = world.history(np.ascontiguousarray(policy))
    so_far = {name: year.stages[name].cumsum() for name in ALL_CRITERIA}
    so_far["diversity"] = np.zeros(len(policy))
    so_far["diversity"][-1] = year.stages["diversity"][-1]  # only the year's end counts
    grams = year.classes["density"] * year.classes["weight"]
    states = {
        "commercial_catch": so_far["commercial_catch"],
        "budget": so_far["budget"],
        "diversity": year.stages["diversity"],
        "stage": np.arange(1, len(policy) + 1),
        "food": grams[:, : len(world.creek.food)].sum(axis=1),
        "anglers": year.stages["crowding"],
        "objective": goal.score(np.column_stack(list(so_far.values()))),
    }
    for name, role in _ROLE_OF.items():
        states[name] = np.where(year.classes["role"] == role, grams, 0).sum(axis=1)
    by_stage = np.column_stack([states[name] for name in RAMP_STATES])
    # The stocks of stage 1 stand for those at the start.
    start = [states[name][0] if name in _STOCKS else 0 for name in RAMP_STATES]
    return np.vstack([start, by_stage])


def ramp_starts(
    creek: Ecosystem, goal: Goal, rng: np.random.Generator, count: int = 5
) -> tuple[Floats, int]:
    """Random policies for `search.ramp`, each of which stops when the budget is spent.

    Parameters
    ----------
    creek, goal : the stream, and the objective and constraints.
    rng : the source of the draws.
    count : the number of policies. If none is feasible, the last is drawn again until it is, up to
        100 draws in all.

    Returns
    -------
    The policies, and the number of years that were simulated.
    """
    world = World(creek)
    drawn: list[Floats] = []
    any_feasible = False
    while len(drawn) < count or (not any_feasible and len(drawn) < _MOST_DRAWS):
        policy = rng.random((creek.stages, len(DECISIONS))) * _tops()
        policy[~_is_paid_for(creek, goal, policy)] = 0
        any_feasible |= not goal.shortfalls(world.totals_of(policy)).any()
        drawn.append(policy)
    return np.array([*drawn[: count - 1], drawn[-1]]), len(drawn)


def _is_paid_for(creek: Ecosystem, goal: Goal, policies: Floats) -> np.ndarray:
    """By stage: whether the plantings so far are within the budget."""
    return planting_price(creek) * policies[..., PLANTED].cumsum(axis=-1) <= budget_of(goal)


def random_starts(
    creek: Ecosystem,
    goal: Goal,
    count: int,
    *,
    seed: Seed,
    tries: int = 6,
    most_planted: float | None = None,
) -> pd.DataFrame:
    """What Powers' random starting policies achieve, drawn as his program draws them.

    A policy stops once its plantings pass the budget. One that is infeasible is drawn again, with
    every bound but those of decisions 2 to 5 halved each time.

    Parameters
    ----------
    creek, goal : the stream, and the objective and constraints.
    count : the number of starts.
    seed : fixes the draws. One seed gives every stream the same random numbers.
    tries : the most draws for one start. The last is kept even if it is infeasible.
    most_planted : the bound on trout in a stage, in g per m², if it is not the usual one.

    Returns
    -------
    A row for each start: the five totals, `objective`, `last_stage` with fishing, and `feasible`.
    """
    require(count >= 1 and tries >= 1, "count and tries must be at least 1.")
    world = World(creek)
    rng = np.random.default_rng(seed)
    totals = np.zeros((count, len(ALL_CRITERIA)))
    last_stage = np.zeros(count, dtype=int)
    waiting = np.arange(count)
    for halvings in range(tries):
        tops = _tops(0.5**halvings)
        if most_planted is not None:
            tops[PLANTED] = most_planted
        drawn = rng.random((count, creek.stages, len(tops)))[waiting] * tops
        is_paid = _is_paid_for(creek, goal, drawn)
        drawn[~is_paid] = 0
        totals[waiting] = world.totals(drawn)
        last_stage[waiting] = is_paid.sum(axis=1)
        waiting = waiting[goal.shortfalls(totals[waiting]).any(axis=1)]
        if not waiting.size:
            break
    return pd.DataFrame(totals[:, : len(CRITERIA)], columns=list(CRITERIA)).assign(
        objective=goal.score(totals),
        last_stage=last_stage,
        feasible=~np.isin(np.arange(count), waiting),
    )
