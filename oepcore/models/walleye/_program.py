"""The harvest policy as the report's Appendix A finds it, with the choices that it leaves open."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from oepcore._errors import require, require_choice
from oepcore._kernel import kernel
from oepcore._types import Floats, Ints
from oepcore.methods import dp
from oepcore.models.walleye._harvest import Population

Search = Literal["every effort", "nearest peak", "as scanned"]


def policies_of_1979(
    population: Population,
    levels: ArrayLike,
    efforts: ArrayLike,
    *,
    target: float,
    discount: float,
    stages: int,
    springs: dp.Noise,
    search: Search = "every effort",
) -> Floats:
    """The effort in each state, after each stage of a dynamic programme like that of 1979.

    It minimises the discounted sum of (H - `target`)², and values a state between the levels by a
    first-order step from the grid corner below. With every effort searched, the result is that of
    `dp.solve(..., interpolation="first-order")`, which cannot search in the other two ways.

    Parameters
    ----------
    population : the stock and its fishery.
    levels : millions of fish; the same increasing levels serve all four ages.
    efforts : the increasing efforts to choose from, per year.
    target : the desired harvest, in millions a year.
    discount : the weight of next year against this one.
    stages : the number of years to step back.
    springs : the warming rates, as standard normal scores, and their chances.
    search : "every effort" finds the best one. "nearest peak" climbs from the effort chosen for a
        neighbouring state. "as scanned" climbs too, but behaves as the scan of the report's listing
        does: unless the climb was upwards, it ends one effort below the peak, with the peak's value.

    Returns
    -------
    Efforts, by stage and then by the level of each age. The last stage looks furthest ahead.

    Examples
    --------
    >>> from oepcore.methods import dp
    >>> from oepcore.models.walleye import Population
    >>> fish = Population([0, 0, 1, 1], [0, 0, 1, 1], 0.2, [0.28, -0.28, 12], [0.2, 0.07])
    >>> options = {"target": 100, "discount": 0.8, "stages": 10, "springs": dp.Noise.normal(0, 1)}
    >>> policies_of_1979(fish, [0, 2, 4], [0, 0.5, 1], **options).shape
    (10, 3, 3, 3, 3)
    """
    require_choice(search, ("every effort", "nearest peak", "as scanned"), "search")
    require(0 <= discount <= 1, f"discount is a factor from 0 to 1, not {discount}.")
    require(stages >= 1, f"stages must be at least 1, not {stages}.")
    problem = population.problem([levels] * 4, efforts, target=target)
    axis = problem.axes[0]
    choices = problem.choices
    shape = problem.shape

    # A row for each state. Yearlings have a column for each spring, older fish one for each effort.
    state = [axis[index].reshape(-1, 1) for index in np.indices(shape)]
    reward = problem.reward(*state, choices)
    yearlings, *older = problem.transition(*state, choices, springs.values[:, 0])

    # States with the same adults expect the same yearlings, so they share one average over springs.
    _, first, group = np.unique(yearlings[:, 0], return_index=True, return_inverse=True)
    chance, rise = _yearling_levels(axis, yearlings[first], springs.probabilities)
    corners, ways = dp.split(dp.position(axis, older), len(axis))
    cell = np.ravel_multi_index(tuple(corners), (len(axis) - 1,) * 3)

    value = np.zeros(shape)
    policies = np.empty((stages, *shape))
    for stage in range(stages):
        planes = _planes(value, chance, rise)
        worth = reward + discount * _expected(planes, group, cell, ways)
        if search == "every effort":
            chosen = worth.argmax(axis=1)
            reached = worth.max(axis=1)
        else:
            chosen, reached = _climb(worth, len(axis), search == "as scanned")
        value = reached.reshape(shape)
        policies[stage] = choices[chosen].reshape(shape)
    return policies


def _yearling_levels(axis: Floats, yearlings: Floats, chances: Floats) -> tuple[Floats, Floats]:
    """By group and level: the chance of that level, and the same weighted by the way to the next."""
    below, way = dp.split(dp.position(axis, yearlings), len(axis))
    is_at_level = below[:, :, None] == np.arange(len(axis) - 1)  # groups × springs × levels
    weight = np.where(is_at_level, chances[:, None], 0.0)
    return weight.sum(axis=1), (weight * way[:, :, None]).sum(axis=1)


def _planes(value: Floats, chance: Floats, rise: Floats) -> Floats:
    """By group and by the older fish's grid cell: the corner's expected value, and three slopes."""
    cells = len(value) - 1
    corner = (slice(cells),) * 4
    height = value[corner].reshape(cells, -1)
    slopes = [np.diff(value, axis=age)[corner].reshape(cells, -1) for age in range(4)]
    yearling_slope, *older_slopes = slopes
    expected = _over_levels(chance, height) + _over_levels(rise, yearling_slope)
    return np.stack([expected, *(_over_levels(chance, each) for each in older_slopes)], axis=-1)


def _over_levels(weights: Floats, values: Floats) -> Floats:
    """Groups × levels, times levels × cells."""
    return np.einsum("gl,lc->gc", weights, values)


@kernel
def _expected(planes: Floats, group: Ints, cell: Ints, ways: Floats) -> Floats:
    """Next spring's expected value, by state and effort."""
    result = np.empty(cell.shape)
    for state in range(cell.shape[0]):
        for effort in range(cell.shape[1]):
            own = group[state]
            at = cell[state, effort]
            total = planes[own, at, 0]
            for age in range(3):
                total += planes[own, at, 1 + age] * ways[age, state, effort]
            result[state, effort] = total
    return result


@kernel
def _climb(worth: Floats, levels: int, ends_low: bool) -> tuple[Ints, Floats]:
    """For each state, the effort at which a climb ends and the value that it reports."""
    states = len(worth)
    top = worth.shape[1] - 1
    chosen = np.zeros(states, np.int64)
    reached = np.empty(states)
    for state in range(states):
        # The neighbour has one level less of the youngest age that is above its lowest level.
        stride = states // levels
        while stride > state:
            stride //= levels
        start = chosen[state - stride]

        curve = worth[state]
        peak = start
        while peak < top and curve[peak + 1] > curve[peak]:
            peak += 1
        is_level = start < top and curve[start + 1] == curve[start]
        looks_down = peak == start and not is_level
        while looks_down and peak > 0 and curve[peak - 1] > curve[peak]:
            peak -= 1

        chosen[state] = peak
        reached[state] = curve[peak]
        if ends_low and looks_down and peak < top:
            # With no effort below the peak, it is the value that is a step out.
            chosen[state] = max(peak - 1, 0)
            reached[state] = curve[chosen[state] + 1]
    return chosen, reached
