"""Global sensitivity analysis with SALib, for a model that takes a table of inputs."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from SALib.analyze import morris as morris_analysis
from SALib.analyze import sobol as sobol_analysis
from SALib.sample import morris as morris_design
from SALib.sample import sobol as sobol_design

from oepcore._errors import require
from oepcore._types import Seed

__all__ = ["morris", "sobol"]

Model = Callable[[pd.DataFrame], pd.DataFrame]  # a row of inputs in, a row of outputs out
Ranges = Mapping[str, Sequence[float]]


def morris(model: Model, ranges: Ranges, *, trajectories: int, seed: Seed) -> pd.DataFrame:
    """Elementary effects by output and input: their mean size `mu_star`, its 95% error, and `sigma`."""
    problem, number = _problem(ranges), _positive(seed)
    design = morris_design.sample(problem, trajectories, seed=number)

    def analyse(values: np.ndarray) -> dict[str, Any]:
        found = morris_analysis.analyze(problem, design, values, seed=number)
        return {
            "mu_star": found["mu_star"],
            "mu_star_error": found["mu_star_conf"],
            "sigma": found["sigma"],
        }

    return _by_output(model, ranges, design, analyse)


def sobol(model: Model, ranges: Ranges, *, samples: int, seed: Seed) -> pd.DataFrame:
    """Shares of variance by output and input, `first` order and `total`, each with its 95% error.

    Inputs are uniform on their ranges. It takes `samples` (a power of 2) × (inputs + 2) runs.
    """
    require(
        samples > 1 and samples & (samples - 1) == 0,
        f"samples must be a power of 2, not {samples}.",
    )
    problem, number = _problem(ranges), _positive(seed)
    design = sobol_design.sample(problem, samples, calc_second_order=False, seed=number)

    def analyse(values: np.ndarray) -> dict[str, Any]:
        found = sobol_analysis.analyze(problem, values, calc_second_order=False, seed=number)
        return {
            "first": found["S1"],
            "first_error": found["S1_conf"],
            "total": found["ST"],
            "total_error": found["ST_conf"],
        }

    return _by_output(model, ranges, design, analyse)


def _problem(ranges: Ranges) -> dict[str, Any]:
    for name, (low, high) in ranges.items():
        require(low < high, f"The range of {name} must run from low to high.")
    return {
        "num_vars": len(ranges),
        "names": list(ranges),
        "bounds": [list(each) for each in ranges.values()],
    }


def _positive(seed: Seed) -> int:
    """SALib takes a seed of 0 to mean no seed."""
    return int(np.random.default_rng(seed).integers(1, 2**31))


def _by_output(
    model: Model, ranges: Ranges, design: np.ndarray, analyse: Callable[[np.ndarray], Any]
) -> pd.DataFrame:
    outputs = model(pd.DataFrame(design, columns=list(ranges)))
    tables = {
        name: pd.DataFrame(analyse(values.to_numpy(float)), list(ranges))
        for name, values in outputs.items()
    }
    return pd.concat(tables, names=["output", "input"])
