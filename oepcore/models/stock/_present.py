"""The stock as it stands now, from its recent spawners and recruits."""

import numpy as np

from oepcore._numerics import bisect
from oepcore._types import Floats
from oepcore.models.stock._ages import Ages
from oepcore.models.stock._population import Population

_HARDEST_RATE = 0.9
_HARDEST_F = 2.3  # which takes as much


def replayed(
    population: Population,
    spawners: Floats,
    recruits: Floats,
    residual: Floats,
    rng: np.random.Generator,
    *,
    under_way: Floats | None = None,
) -> Floats:
    """The state of each draw at the start of the year after these, for a stock fished in a pulse.

    Parameters
    ----------
    spawners : a row for each past year, with one value or one for each draw.
    recruits : each of those years' recruits. Where they are NaN, they are drawn from the curve.
    residual : each draw's residual in the year before the first.
    under_way : fish of earlier broods, with a row for each coming year in which they return.
    """
    ages = population.ages
    draw = np.arange(len(population.draws))
    numbers = np.zeros((len(ages), len(draw)))
    rate = np.zeros(len(draw))
    if population.life:
        numbers += population.steady(spawners[0])
    for parents, known in zip(spawners, recruits, strict=True):
        parents = np.broadcast_to(parents, draw.shape)
        shocks = rng.standard_normal((population.shocks, len(draw)))
        brood, residual = _brood(population, parents, known, residual, shocks[0])
        if population.life:
            # Fish as hard as leaves the spawners that were seen, and scale away any difference.
            unfished = ages.spawners(numbers, np.zeros(1))
            exposed = unfished - ages.spawners(numbers, np.ones(1))
            rate = np.clip((unfished - parents) / np.maximum(exposed, 1e-300), 0, _HARDEST_RATE)
            numbers = _matched(ages, numbers, rate, parents)
        survivors = ages.fished(numbers, rate).survivors
        numbers = population.year_on(survivors, brood, draw, shocks[1:])
    if under_way is not None:
        numbers += under_way[::-1]
    return population.state(parents, draw, residual, numbers)


def replayed_with_f(
    population: Population, spawners: Floats, recruits: Floats, f: Floats, rng: np.random.Generator
) -> Floats:
    """The same for a life table, with a value for each past year in `spawners`, `recruits` and `f`.

    A year's F that is NaN is the one that leads to next year's spawners, or at the end the last F.
    """
    ages = population.ages
    draw = np.arange(len(population.draws))
    residual = rng.normal(0, population.draws["sigma"])
    numbers = population.steady(np.full(len(draw), spawners[0]))
    fishing = np.zeros(len(draw))
    for year, known in enumerate(recruits):
        parents = np.full(len(draw), spawners[year])
        shock = rng.standard_normal(len(draw))
        brood, residual = _brood(population, parents, known, residual, shock)
        if not np.isnan(f[year]):
            fishing = np.full(len(draw), f[year])
        elif year + 1 < len(spawners):
            fishing = _f_between(population, numbers, brood, *spawners[year : year + 2])
        numbers = year_later(population, _matched(ages, numbers, fishing, parents), brood, fishing)
    return population.state(parents, draw, residual, numbers, fishing)


def _brood(
    population: Population, parents: Floats, known: float, residual: Floats, shock: Floats
) -> tuple[Floats, Floats]:
    """A year's recruits and their residual, as they were seen or else as they may have been."""
    draw = np.arange(len(parents))
    expected = population.recruits(parents, draw)
    if known > 0:
        return np.full(len(draw), known), np.log(known / expected)
    residual = population.next_residual(residual, draw, shock)
    return expected * np.exp(residual), residual


def _matched(ages: Ages, numbers: Floats, action: Floats, spawners: Floats | float) -> Floats:
    """The numbers, with the mature ages scaled so that they give these spawners."""
    factor = spawners / ages.spawners(numbers, action)
    return np.where(ages.is_mature[:, None], numbers * factor, numbers)


def year_later(population: Population, numbers: Floats, brood: Floats, f: Floats) -> Floats:
    """The numbers after an average year of a life table."""
    survivors = population.ages.fished(population.with_newborn(numbers, brood), f).survivors
    return population.year_on(survivors, brood, np.arange(len(f)), np.empty(0))


def _f_between(
    population: Population, numbers: Floats, brood: Floats, spawners: float, next_spawners: float
) -> Floats:
    """The F that takes the stock from one year's spawners to the next's."""

    def leaves_too_many(f: Floats) -> np.ndarray:
        later = year_later(population, _matched(population.ages, numbers, f, spawners), brood, f)
        return population.ages.spawners(later, f) > next_spawners

    low, high = bisect(leaves_too_many, np.zeros(len(brood)), np.full(len(brood), _HARDEST_F), 15)
    return (low + high) / 2
