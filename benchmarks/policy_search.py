"""Five searches on Powers' first problem, with the same number of simulated years and five seeds."""

import time
import warnings
from contextlib import suppress

import cma
import joblib
import numpy as np
from scipy.optimize import differential_evolution

from oepcore.inputs import load_inputs
from oepcore.methods import search
from oepcore.models import stream

EVALUATIONS = 30_000
LIMITS = {"max_budget": 6960, "min_commercial_catch": 5000, "min_diversity": 100_000}


class Meter:
    """The problem as a cost on the unit cube. It keeps the best feasible utility, and ends the search."""

    def __init__(self, problem):
        self.problem, self.used, self.best = problem, 0, 0.0

    def __call__(self, points):
        if self.used >= EVALUATIONS:
            raise TimeoutError
        upper = self.problem.upper
        utility, shortfalls = self.problem.evaluate(
            np.reshape(points, (-1, *upper.shape)).clip(0, 1) * upper
        )
        missing = shortfalls.sum(axis=1)
        self.used += len(utility)
        self.best = max(self.best, utility[missing == 0].max(initial=0))
        return np.where(missing > 0, missing, -utility)


def random_search(meter, size, rng):
    while True:
        meter(rng.random((1000, size)))


def cma_es(meter, size, rng):
    warnings.filterwarnings("ignore", module="cma")  # it remarks on every long step
    while True:
        options = {
            "bounds": [0, 1],
            "CMA_diagonal": True,
            "verbose": -9,
            "seed": int(rng.integers(1, 2**31)),
        }
        strategy = cma.CMAEvolutionStrategy(rng.random(size), 0.25, options)
        while not strategy.stop():
            points = strategy.ask()
            strategy.tell(points, meter(np.array(points)).tolist())


def evolution(meter, size, rng):
    # The default population of 15 × 312 would have only 6 generations, so it gets 100 members.
    differential_evolution(
        lambda columns: meter(columns.T), [(0, 1)] * size, init=rng.random((100, size)), seed=rng,
        vectorized=True, updating="deferred", polish=False, tol=0, maxiter=EVALUATIONS,
    )  # fmt: skip


def restarted_ramp(creek, goal, rng):
    """RAMP stops after some dozens of years, so it starts again until it has had as many as the rest."""
    problem, used, best = stream.ramp_problem(creek, goal), 0, 0.0
    while used < EVALUATIONS:
        starts, drawn = stream.ramp_starts(creek, goal, rng)
        result = search.ramp(problem, starts)
        used, best = (
            used + drawn + result.evaluations,
            max(best, result.objective * result.feasible),
        )
    return best, used


def one_run(name, creek, seed):
    goal, rng = stream.Goal("utility", **LIMITS), np.random.default_rng(seed)
    if name == "ramp":
        return restarted_ramp(creek, goal, rng)
    problem = goal.problem(creek)
    if name == "climb":
        found = search.climb(problem, evaluations=EVALUATIONS, seed=rng)
        return found.objective * found.feasible, found.evaluations
    meter = Meter(problem)
    with suppress(TimeoutError):
        {"random": random_search, "cma_es": cma_es, "differential_evolution": evolution}[name](
            meter, problem.upper.size, rng
        )
    return meter.best, meter.used


def run():
    creek, results = load_inputs("powers1975", "rich_creek")["deck"], {}
    stream.optimize(creek, evaluations=50)
    defaults, times = [], []
    for seed in range(5):
        start = time.perf_counter()
        defaults.append(stream.optimize(creek, "utility", **LIMITS, seed=seed).totals.utility)
        times.append(time.perf_counter() - start)
    for name in ("climb", "ramp", "random", "cma_es", "differential_evolution"):
        runs = joblib.Parallel(-1)(joblib.delayed(one_run)(name, creek, seed) for seed in range(5))
        results[name] = {
            "utility": [float(best) for best, _ in runs],
            "evaluations": [used for _, used in runs],
        }
    return {
        "search_default_utility": defaults,
        "search_default_seconds": max(times),
        "search_comparison": results,
    }
