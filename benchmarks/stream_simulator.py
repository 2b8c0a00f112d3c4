"""Simulated years a second: on one thread, on all, and with ten times the age classes."""

import numpy as np
from timing import best_time

from oepcore.inputs import load_inputs
from oepcore.models import stream


def side_by_side(creek, copies):
    """`copies` of the community, each with a food web of its own."""
    data, groups = creek.model_dump(), {}
    for i in range(copies):

        def own(name, i=i):
            return name if name in creek.food else f"{i} {name}"

        for name, group in data["groups"].items():
            diet = {own(prey): chance for prey, chance in group["diet"].items()}
            groups[own(name)] = group | {
                "diet": diet,
                "dominates": [own(each) for each in group["dominates"]],
            }
    return stream.Ecosystem.from_dict(data | {"groups": groups})


def older(creek, times):
    """Each group with `times` as many ages, all of which meet one another."""
    data = creek.model_dump()
    for group in data["groups"].values():
        group["density"] = np.tile(group["density"], times) / times
        group |= {"density": group["density"].tolist(), "weight": group["weight"] * times}
        group["diet"] = {prey: chances * times for prey, chances in group["diet"].items()}
    return stream.Ecosystem.from_dict(data)


def run():
    inputs = load_inputs("powers1975", "rich_creek")
    creek, policy = inputs["deck"], inputs["table8"].to_numpy()[:, 1:]
    first = best_time(lambda: stream.simulate(creek, policy), 1)

    def seconds(ecosystem, years=4000, threads=1):
        policies = np.tile(policy, (years, 1, 1))
        return best_time(lambda: stream.evaluate(ecosystem, policies, threads=threads), 7) / years

    one = seconds(creek)
    return {
        "stream_first_call_seconds": first,
        "stream_microseconds_per_year": 1e6 * one,
        "stream_years_per_second": 1 / one,
        "stream_years_per_second_all_cores": 1 / seconds(creek, threads=None),
        "stream_corrected_years_per_second": 1 / seconds(inputs["plausible"]),
        "stream_time_factor_ten_times_the_groups": seconds(side_by_side(creek, 10), 400) / one,
        "stream_time_factor_ten_times_the_ages": seconds(older(creek, 10), 400) / one,
    }
