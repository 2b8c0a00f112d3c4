"""Solving a dynamic programme: the options, their checks and the warnings."""

import warnings
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import Literal

import numpy as np
import psutil

from oepcore._cores import core_count
from oepcore._errors import require, require_choice
from oepcore._types import Floats
from oepcore.methods.dp._bellman import CACHE_BYTES, Bellman
from oepcore.methods.dp._edges import warn_of_edges
from oepcore.methods.dp._iteration import backward_induction, policy_iteration
from oepcore.methods.dp._layout import Layout
from oepcore.methods.dp._problem import Problem
from oepcore.methods.dp._solution import Solution

_BYTES_PER_STATE = 170


class ConvergenceWarning(UserWarning):
    """The solver stopped at its limit of iterations."""


def solve(
    problem: Problem,
    *,
    discount: float = 1.0,
    horizon: int | None = None,
    terminal: Callable[..., Floats] | None = None,
    interpolation: Literal["multilinear", "first-order"] = "multilinear",
    tolerance: float = 1e-7,
    max_iterations: int = 200,
    warn_on_edges: bool = True,
    progress: Callable[[int, float], None] | None = None,
    threads: int | None = None,
) -> Solution:
    """Find the best policy, without building a transition matrix.

    Uses backward induction with a horizon, and modified policy iteration without one.

    Parameters
    ----------
    problem : the grid, the actions and the model.
    discount : β, a factor per period. With no horizon, β < 1 maximises the discounted sum and β = 1
        the long-run average.
    horizon : the number of periods; by default there is no end.
    terminal : `terminal(*state)`, the value after the last period; by default 0.
    interpolation : "multilinear", or "first-order", which expands from the grid corner below, as
        Koonce & Shuter (1979) did. Its weights can be negative, so it may not converge.
    tolerance : stop when a sweep changes all values alike, to this share of their range.
    max_iterations : the most sweeps, after which a `ConvergenceWarning` is given.
    warn_on_edges : whether to give a `GridWarning` when the policy leans on the grid's edge.
    progress : called after each sweep with its number and the spread of the changes.
    threads : by default, every core. The result does not depend on it.

    Returns
    -------
    The action and value in each state, with a bound on the error.

    Examples
    --------
    >>> import numpy as np
    >>> from oepcore.methods.dp import Noise, Problem
    >>> def ricker(run, rate, alpha):
    ...     spawners = run * (1 - rate)
    ...     return spawners * np.exp(alpha * (1 - spawners / 2))
    >>> problem = Problem(
    ...     grid={"run": np.linspace(0.02, 5, 200)},
    ...     actions=np.linspace(0, 0.9, 91),
    ...     noise=Noise.normal(1.3, 0.5),
    ...     transition=ricker,
    ...     reward=lambda run, rate: run * rate,
    ... )
    >>> solution = solve(problem)
    >>> round(solution.gain, 2)  # the mean catch
    1.03
    >>> solution.rule()([0.5, 2.0]).round(1)  # the harvest rates for two runs
    array([0. , 0.6])
    """
    require(0 <= discount <= 1, f"discount is a factor from 0 to 1, not {discount}.")
    require(horizon is None or horizon >= 1, f"horizon must be at least 1, not {horizon}.")
    require(terminal is None or horizon, "A terminal value needs a horizon.")
    require(max_iterations >= 1, "max_iterations must be at least 1.")
    require_choice(interpolation, ("multilinear", "first-order"), "interpolation")
    first_order = interpolation == "first-order"

    free = psutil.virtual_memory().available
    needed = problem.states * (_BYTES_PER_STATE + 8 * (horizon or 0)) + 4 * CACHE_BYTES
    _require_memory(problem, needed, free)  # first, since the layout of a huge grid is itself huge
    layout = Layout(problem, discount, first_order, core_count(threads))
    _require_memory(problem, needed + layout.working_bytes(), free)

    with ThreadPoolExecutor(layout.threads) as pool:
        bellman = Bellman(layout, pool)
        if horizon:
            solution = backward_induction(bellman, horizon, terminal, progress)
        else:
            solution = policy_iteration(
                bellman, discount, first_order, tolerance, max_iterations, progress
            )

    if not solution.converged:
        warnings.warn(_not_converged(solution, discount), ConvergenceWarning, stacklevel=2)
    if first_order:
        solution = replace(solution, error_bound=np.nan)
    if warn_on_edges:
        warn_of_edges("The policy", solution.edges)
    return solution


def _require_memory(problem: Problem, needed: int, free: int) -> None:
    require(
        needed < free,
        f"A grid of {' × '.join(map(str, problem.shape))} = {problem.states:,} states needs about "
        f"{needed / 2**30:,.1f} GB, and {free / 2**30:,.1f} GB is free. Use fewer levels.",
    )


def _not_converged(solution: Solution, discount: float) -> str:
    message = (
        f"Not converged after {solution.iterations} sweeps; the result may be off by "
        f"{solution.error_bound:.3g}. Raise max_iterations."
    )
    if discount == 1:
        message += (
            " A state with no way out, such as a stock of 0, also prevents it: start above 0."
        )
    return message
