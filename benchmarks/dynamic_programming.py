"""The engine against QuantEcon's DiscreteDP, and at a million states."""

import json
import resource
import subprocess
import sys
import time
from itertools import product

import numpy as np
from timing import best_time

from oepcore.inputs import load_inputs
from oepcore.methods import dp
from oepcore.models.walleye import Population

DISCOUNT = 0.8


def walleye_problem(levels):
    inputs = load_inputs("koonce_shuter1979", "harvest")
    warming = (inputs["warming"]["mean"], inputs["warming"]["variance"] ** 0.5)
    schedules = (inputs["catchability"]["schedule 2"], inputs["maturity"])
    fish = Population(*schedules, inputs["mortality"], inputs["recruitment"], warming)
    return lambda: fish.problem([np.linspace(0, 10, levels)] * 4, np.linspace(0, 3, 31), target=100)


def ours(make):
    return dp.solve(make(), discount=DISCOUNT, warn_on_edges=False)


def peer_model(problem):
    """The same problem for DiscreteDP. The builder also uses the structure, so that the race is fair:
    recruitment is spread over its levels first, and the sparse arrays are filled without sorting.
    """
    from quantecon.markov import DiscreteDP
    from scipy import sparse

    n, actions = problem.shape[0], len(problem.choices)
    *state, effort, score = np.ix_(*problem.axes, problem.choices, problem.noise.values[:, 0])
    places = [
        np.interp(ahead, axis, np.arange(n))
        for ahead, axis in zip(problem.transition(*state, effort, score), problem.axes, strict=True)
    ]
    hats = np.maximum(1 - abs(places[0][..., None] - np.arange(n)), 0)
    recruits = np.einsum("...ek,e->...k", hats, problem.noise.probabilities)
    full = (*problem.shape, actions)
    weights, columns = np.empty((*full, 8)), np.empty((*full, 8), np.int32)
    below = [np.minimum(place[..., 0].astype(np.int32), n - 2) for place in places[1:]]
    above = [place[..., 0] - low for place, low in zip(places[1:], below, strict=True)]
    for i, corner in enumerate(product((0, 1), repeat=3)):
        w = [f if up else 1 - f for f, up in zip(above, corner, strict=True)]
        c = [low + up for low, up in zip(below, corner, strict=True)]
        weights[..., i], columns[..., i] = w[0] * w[1] * w[2], (c[0] * n + c[1]) * n + c[2]
    data = (recruits[..., None] * weights[..., None, :]).ravel()
    indices = (np.arange(n, dtype=np.int32)[:, None] * n**3 + columns[..., None, :]).ravel()
    pairs = problem.states * actions
    matrix = sparse.csr_matrix(
        (data, indices, np.arange(pairs + 1, dtype=np.int32) * 8 * n), (pairs, problem.states)
    )
    matrix.eliminate_zeros()
    rewards = problem.reward(*np.ix_(*problem.axes, problem.choices)).ravel()
    return DiscreteDP(rewards, matrix, DISCOUNT, *np.divmod(np.arange(pairs), actions))


def against_quantecon():
    make = walleye_problem(11)
    first = best_time(lambda: ours(make), 1)
    solution, seconds = ours(make), best_time(lambda: ours(make), 15)
    model = peer_model(make())
    accuracy = (
        2e-7 * np.ptp(solution.value) * DISCOUNT / (1 - DISCOUNT)
    )  # what our default promises
    methods = {f"mpi, k={k}": {"method": "mpi", "k": k} for k in (5, 10, 20, 40)} | {
        "vi": {"method": "vi"}
    }
    peer = model.solve("mpi", epsilon=accuracy)
    solves = {
        name: best_time(lambda options=options: model.solve(epsilon=accuracy, **options), 2)
        for name, options in methods.items()
    }
    build, fastest = best_time(lambda: peer_model(make()), 3), min(solves, key=solves.get)
    return {
        "dp_speedup_vs_quantecon": (build + solves[fastest]) / seconds,
        "dp_solve_only_speedup": solves[fastest] / seconds,
        "dp_seconds": seconds,
        "dp_first_call_seconds": first,
        "quantecon_build_seconds": build,
        "quantecon_solve_seconds": solves,
        "dp_largest_value_gap": float(abs(peer.v - solution.value.ravel()).max()),
        "dp_same_action_share": float(
            np.mean(make().choices[peer.sigma] == solution.policy.ravel())
        ),
    }


def one_size(levels):
    ours(walleye_problem(3))
    make, start = walleye_problem(levels), time.perf_counter()
    solution = ours(make)
    seconds = time.perf_counter() - start
    return {
        "states": levels**4,
        "seconds": seconds,
        "microseconds_per_state": 1e6 * seconds / levels**4,
        "sweeps": solution.iterations,
        "peak_mb": peak_mb(),
    }


def peak_mb():
    try:  # getrusage would also count the parent's peak on Linux
        with open("/proc/self/status") as status:  # noqa: PTH123
            return next(int(line.split()[1]) for line in status if line.startswith("VmHWM")) / 1024
    except OSError:
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20


def run():
    results = against_quantecon()
    sizes = [
        json.loads(subprocess.check_output([sys.executable, __file__, str(levels)]))
        for levels in (16, 21, 26, 31)
    ]
    return results | {
        "dp_million_states_peak_mb": sizes[-1]["peak_mb"],
        "dp_million_states_seconds": sizes[-1]["seconds"],
        "dp_scaling": sizes,
    }


if __name__ == "__main__":
    print(json.dumps(one_size(int(sys.argv[1]))))
