"""Running a year: in full, for many policies, or many times over."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._cores import core_count
from oepcore._errors import require
from oepcore._types import Floats, Seed
from oepcore.methods.parallel import Workers
from oepcore.models.stream._ecosystem import Ecosystem
from oepcore.models.stream._policy import checked
from oepcore.models.stream._run import ALL_CRITERIA, CRITERIA, Run, as_run
from oepcore.models.stream._world import World

_PER_THREAD = 50  # the fewest policies that are worth a thread
_PIECE = 256  # years sent to a worker at once


def simulate(creek: Ecosystem, policy: ArrayLike, *, seed: Seed | None = None) -> Run:
    """One year of a stream under a policy.

    Parameters
    ----------
    creek : the stream.
    policy : stages × 13, as from `constant_policy`, or a table with named columns.
    seed : with one, the stream's `deviations` and `uncertain` inputs are drawn. Without, the year
        is deterministic.

    Returns
    -------
    The year, with its `totals`, and tables of its `stages` and of its age `classes`.

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> from oepcore.models.stream import constant_policy
    >>> creek = load_inputs("powers1975", "rich_creek")["realistic"]
    >>> year = simulate(creek, constant_policy(trout_planted=1, trout_limit=6))
    >>> round(year.totals.budget), round(year.totals.angler_days)
    (3960, 3127)
    """
    values = checked(policy, creek.stages, 2)
    world = World(creek, None if seed is None else np.random.default_rng(seed))
    return as_run(world, values, world.history(values))


def evaluate(
    creek: Ecosystem, policies: ArrayLike, *, threads: int | None = None, enjoyment: bool = False
) -> pd.DataFrame:
    """The deterministic totals of many policies.

    Parameters
    ----------
    creek : the stream.
    policies : n × stages × 13.
    threads : by default, every core.
    enjoyment : add a column of `Run.enjoyment`.

    Returns
    -------
    A row for each policy, and a column for each field of `Totals`.

    Examples
    --------
    Twice the trout cost twice as much.

    >>> from oepcore.inputs import load_inputs
    >>> from oepcore.models.stream import constant_policy
    >>> creek = load_inputs("powers1975", "rich_creek")["realistic"]
    >>> policies = [constant_policy(trout_planted=grams) for grams in (1, 2)]
    >>> evaluate(creek, policies)["budget"].round().tolist()
    [3960.0, 7920.0]
    """
    values = checked(policies, creek.stages, 3)
    world = World(creek)
    threads = max(1, min(core_count(threads), len(values) // _PER_THREAD))
    with ThreadPoolExecutor(threads) as pool:
        pieces = pool.map(world.totals, np.array_split(values, threads))
        totals = np.concatenate(list(pieces))
    return pd.DataFrame(totals, columns=ALL_CRITERIA)[ALL_CRITERIA if enjoyment else CRITERIA]


def _random_streams(creek: Ecosystem, replicates: int, seed: Seed) -> list[np.random.Generator]:
    require(replicates >= 1, f"replicates must be at least 1, not {replicates}.")
    require(
        creek.uncertain or any(np.any(value) for _, value in creek.deviations),
        "Nothing in this ecosystem is random. Give it `deviations` or `uncertain` inputs.",
    )
    return np.random.default_rng(seed).spawn(replicates)


def random_worlds(creek: Ecosystem, replicates: int, seed: Seed) -> list[World]:
    return [World(creek, rng) for rng in _random_streams(creek, replicates, seed)]


def monte_carlo(
    creek: Ecosystem,
    policy: ArrayLike,
    *,
    replicates: int,
    seed: Seed,
    workers: Workers | None = None,
    enjoyment: bool = False,
) -> pd.DataFrame:
    """The totals of random years, a row each.

    Parameters
    ----------
    creek, policy : the stream, with its `deviations` or `uncertain` inputs, and stages × 13.
    replicates : the number of years.
    seed : one seed gives every policy the same years.
    workers : where they run.
    enjoyment : add a column of `Run.enjoyment`.
    """
    values = checked(policy, creek.stages, 2)
    streams = _random_streams(creek, replicates, seed)
    pieces = [(creek, values, streams[i : i + _PIECE]) for i in range(0, replicates, _PIECE)]
    totals = [piece["totals"] for piece in (workers or Workers()).map(_random_totals, pieces)]
    index = pd.RangeIndex(1, replicates + 1, name="replicate")
    table = pd.DataFrame(np.concatenate(totals), index, ALL_CRITERIA)
    return table[ALL_CRITERIA if enjoyment else CRITERIA]


def _random_totals(piece: tuple[Ecosystem, Floats, list[np.random.Generator]]) -> dict[str, Floats]:
    creek, policy, streams = piece
    return {"totals": np.array([World(creek, rng).totals_of(policy) for rng in streams])}


def evaluate_scaled(
    creek: Ecosystem, policy: ArrayLike, factors: pd.DataFrame, *, workers: Workers | None = None
) -> pd.DataFrame:
    """One policy's deterministic totals, in many streams that differ in their inputs.

    Parameters
    ----------
    creek, policy : the stream, and stages × 13.
    factors : a row of multipliers for each stream. Its columns are paths, such as "groups.*.diet".
    workers : where they run.

    Returns
    -------
    A row for each row of `factors`, and a column for each field of `Totals`.
    """
    values = checked(policy, creek.stages, 2)
    rows = factors.to_dict("records")
    pieces = [(creek, values, rows[i : i + _PIECE]) for i in range(0, len(rows), _PIECE)]
    totals = [piece["totals"] for piece in (workers or Workers()).map(_scaled_totals, pieces)]
    return pd.DataFrame(np.concatenate(totals), factors.index, ALL_CRITERIA)[CRITERIA]


def _scaled_totals(piece: tuple[Ecosystem, Floats, list[dict[str, float]]]) -> dict[str, Floats]:
    creek, policy, rows = piece
    return {"totals": np.array([World(creek.scaled(row)).totals_of(policy) for row in rows])}
