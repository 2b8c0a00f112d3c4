"""Stochastic dynamic programming on a grid, for a model written as plain NumPy functions.

State a `Problem`, with its random outcomes as a `Noise`, and `solve` it for the long-run average, a
discounted sum or a fixed number of periods. The `Solution` gives the best action in each state, and
its `rule()` is a `GridPolicy` that can be simulated. See `solve` and `Problem` for examples.
"""

from oepcore.methods.dp._edges import warn_of_edges
from oepcore.methods.dp._grid import position as position
from oepcore.methods.dp._grid import split as split
from oepcore.methods.dp._noise import Noise
from oepcore.methods.dp._policy import GridPolicy, GridWarning
from oepcore.methods.dp._problem import Problem
from oepcore.methods.dp._solution import Solution
from oepcore.methods.dp._solve import ConvergenceWarning, solve

__all__ = [
    "ConvergenceWarning",
    "GridPolicy",
    "GridWarning",
    "Noise",
    "Problem",
    "Solution",
    "solve",
    "warn_of_edges",
]
