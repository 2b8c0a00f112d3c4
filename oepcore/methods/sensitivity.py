"""Global sensitivity analysis with SALib, for a model that takes a table of inputs."""

import math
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
    """Screen the inputs by their elementary effects, changing one at a time.

    Parameters
    ----------
    model : a function from a table with a row for each run and a column for each input, to a table
        with the same rows and a column for each output.
    ranges : the (low, high) of each input, by name, in the model's units.
    trajectories : how many walks to take through the ranges. Each takes (inputs + 1) runs.
    seed : one seed gives one result.

    Returns
    -------
    A row for each output and input. `mu_star` is the effects' mean size, in the output's units for
    the input's whole range, and `mu_star_error` its 95% error. `sigma` is their SD, which is large
    if the response bends or depends on other inputs.

    Examples
    --------
    >>> import pandas as pd
    >>> def model(inputs):
    ...     return pd.DataFrame({"catch": 3 * inputs["effort"] + inputs["stock"]})
    >>> ranges = {"effort": (0, 1), "stock": (0, 1)}
    >>> morris(model, ranges, trajectories=4, seed=1).loc["catch", "mu_star"].round(1).to_dict()
    {'effort': 3.0, 'stock': 1.0}
    """
    problem = _problem(ranges)
    salib_seed = _positive(seed)
    design = morris_design.sample(problem, trajectories, seed=salib_seed)

    def analyse(values: np.ndarray) -> dict[str, Any]:
        found = morris_analysis.analyze(problem, design, values, seed=salib_seed)
        return {
            "mu_star": found["mu_star"],
            "mu_star_error": found["mu_star_conf"],
            "sigma": found["sigma"],
        }

    return _by_output(model, ranges, design, analyse)


def sobol(model: Model, ranges: Ranges, *, samples: int, seed: Seed) -> pd.DataFrame:
    """Share out the variance of each output among the inputs, which are uniform on their ranges.

    Parameters
    ----------
    model : a function from a table with a row for each run and a column for each input, to a table
        with the same rows and a column for each output.
    ranges : the (low, high) of each input, by name, in the model's units.
    samples : a power of 2. The model is run `samples` × (inputs + 2) times.
    seed : one seed gives one result.

    Returns
    -------
    A row for each output and input. `first` is the share of the variance that the input explains
    alone, and `total` adds its interactions. `first_error` and `total_error` are their 95% errors.

    Examples
    --------
    >>> import pandas as pd
    >>> def model(inputs):
    ...     return pd.DataFrame({"catch": 3 * inputs["effort"] + inputs["stock"]})
    >>> ranges = {"effort": (0, 1), "stock": (0, 1)}
    >>> sobol(model, ranges, samples=256, seed=1).loc["catch", "total"].round(1).to_dict()
    {'effort': 0.9, 'stock': 0.1}
    """
    is_power_of_two = samples > 1 and math.log2(samples).is_integer()
    require(is_power_of_two, f"samples must be a power of 2, not {samples}.")
    problem = _problem(ranges)
    salib_seed = _positive(seed)
    design = sobol_design.sample(problem, samples, calc_second_order=False, seed=salib_seed)

    def analyse(values: np.ndarray) -> dict[str, Any]:
        found = sobol_analysis.analyze(problem, values, calc_second_order=False, seed=salib_seed)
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
