"""10,000 seasons, batched and in a plain Python day loop."""

import random

from timing import best_time

from oepcore.models import trout

SEASONS = 10_000
RANGES = [(5.5e-4, 14.2e-4), (3.9e-4, 10.7e-4), (2.6e-4, 5.5e-4)]


def plain_season(rng):
    stock, day, caught, due = [500.0] * 3, 0, 0.0, False
    while not (due and day >= 180):
        if due:
            stock = [500.0] * 3
        effort = max(0.1 * sum(stock) + 15 * max(-3, min(3, rng.gauss())), 0)
        for i, (low, high) in enumerate(RANGES):
            catch = stock[i] * min(rng.uniform(low, high) * effort, 1)
            stock[i] -= catch
            caught += catch
        day, due = day + 1, sum(stock) <= 0.4 * 1500
    return caught


def run():
    species = {
        str(low): {"stocked": 500, "catchability": {"low": low, "high": high}}
        for low, high in RANGES
    }
    scenario = trout.Scenario(
        days=180, species=species, effort={"per_fish": 0.1, "sd": 15}, restock={"survival": 0.4}
    )
    first = best_time(lambda: trout.simulate(scenario), 1)
    rng, catches = random.Random(1), []
    plain = best_time(lambda: catches.extend(plain_season(rng) for _ in range(SEASONS)), 2)
    batched = best_time(lambda: trout.simulate_many(scenario, replicates=SEASONS, seed=1), 7)
    return {
        "trout_speedup_vs_python": plain / batched,
        "trout_seconds": batched,
        "trout_first_call_seconds": first,
        "trout_mean_catch": trout.simulate_many(scenario, replicates=SEASONS, seed=1)[
            "catch"
        ].mean(),
        "trout_mean_catch_python": sum(catches) / len(catches),
    }
