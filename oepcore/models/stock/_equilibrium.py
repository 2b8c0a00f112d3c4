"""What a stock yields when its spawners are held steady, for each draw of its curve."""

import numpy as np
import pandas as pd

from oepcore._types import Floats
from oepcore.methods import goals, recruitment
from oepcore.models.stock._ages import steady_numbers
from oepcore.models.stock._population import Population

_RATES = np.linspace(0, 1, 201)
_REACH = 6  # times the largest stock seen


def escapements_to_judge(population: Population) -> Floats:
    return population.largest * np.linspace(0, _REACH, 100 * _REACH + 1)


def best_spawners(population: Population, bias_correct: bool) -> Floats:
    """S_MSY for each draw: 0 if the stock cannot replace itself, and infinite if it has no peak."""
    curves = _curves(population, bias_correct)
    if not population.life:
        return recruitment.reference_points(population.model, curves, population.largest)["s_msy"]
    spawners = escapements_to_judge(population)
    return _peaks(spawners, _yields(population, curves, spawners))


def profiles(population: Population, bias_correct: bool, share: float) -> pd.DataFrame:
    """As `goals.profiles`, for fish that spawn once or many times."""
    curves = _curves(population, bias_correct)
    spawners = escapements_to_judge(population)
    if not population.life:
        return goals.profiles(population.model, curves, spawners, share)
    yields = _yields(population, curves, spawners)
    recruits = recruitment.recruits(population.model, curves, spawners[:, None])
    return goals.profile_table(
        spawners,
        is_near_msy=yields > share * yields.max(axis=0),
        s_msy=_peaks(spawners, yields),
        is_near_largest_run=recruits > share * recruits.max(axis=0),
    )


def lifetime_offspring(population: Population) -> Floats:
    """The spawners that one spawner leaves in a nearly empty, unfished stock, for each draw."""
    few = 1e-6 * population.largest
    recruits = recruitment.recruits(population.model, population.draws, few)
    return recruits / few * population.spawners_per_recruit


def _curves(population: Population, bias_correct: bool) -> pd.DataFrame:
    return recruitment.mean_curves(population.draws) if bias_correct else population.draws


def _peaks(spawners: Floats, yields: Floats) -> Floats:
    peaks = spawners[yields.argmax(axis=0)]
    return np.where(peaks < spawners[-1], peaks, np.inf)


def _yields(population: Population, curves: pd.DataFrame, spawners: Floats) -> Floats:
    """Escapements × draws. Each is fished at the rate that leaves just those spawners."""
    ages = population.ages
    rates = _RATES[::-1]
    alive = steady_numbers(ages, rates)
    spawners_per_recruit = ages.spawners(alive, rates)
    catch_per_recruit = ages.fished(alive, rates).catch
    recruits = recruitment.recruits(population.model, curves, spawners[:, None])
    needed = spawners[:, None] / np.maximum(recruits, np.finfo(float).tiny)
    return recruits * np.interp(needed, spawners_per_recruit, catch_per_recruit, left=0, right=0)
