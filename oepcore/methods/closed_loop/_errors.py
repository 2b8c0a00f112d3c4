"""The errors of the closed loop, and the random years that they make."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from oepcore._errors import require
from oepcore._numerics import log_variance
from oepcore._types import Floats, Seed
from oepcore.methods.closed_loop._system import System


@dataclass(frozen=True)
class Errors:
    """What the rule does not control.

    Parameters
    ----------
    observation : the coefficient of variation of each figure that a rule sees.
    implementation : that of the fishing mortality achieved. Both are log-normal with mean 1.
    autocorrelation : the lag-1 correlation of the system's shocks, whose variance stays the same.
    assessment : the SD of the yearly innovation in d, where the fishing mortality achieved is also
        multiplied by exp(d). As in ICES' EqSim, that factor has median 1, not mean 1.
    assessment_autocorrelation : the lag-1 correlation ρ of d. From the first year on, d has the SD
        `assessment` / √(1 − ρ²).

    Examples
    --------
    >>> Errors(assessment=0.24, assessment_autocorrelation=0.42).observation
    0.0
    """

    observation: float = 0.0
    implementation: float = 0.0
    autocorrelation: float = 0.0
    assessment: float = 0.0
    assessment_autocorrelation: float = 0.0

    def __post_init__(self) -> None:
        sizes = (self.observation, self.implementation, self.assessment)
        require(all(size >= 0 for size in sizes), "Errors must be 0 or more.")
        require(abs(self.autocorrelation) < 1, "autocorrelation must lie between -1 and 1.")
        require(
            abs(self.assessment_autocorrelation) < 1,
            "assessment_autocorrelation must lie between -1 and 1.",
        )


@dataclass(frozen=True, eq=False)
class RandomYears:
    """All that chance decides, with years first and replicates last."""

    shocks: Floats
    survey_factors: Floats  # the figure seen, over the true one
    mortality_factors: Floats  # the fishing mortality achieved, over that intended


def draw_years(
    system: System, errors: Errors, figures: int, years: int, replicates: int, seed: Seed
) -> RandomYears:
    """The random years. The last are kept, since one batch of rules after another may meet them."""
    draw = _draw_or_recall if isinstance(seed, int) else _draw  # a generator never repeats itself
    return draw(len(system.start), system.shocks, errors, figures, years, replicates, seed)


def _draw(
    variables: int,
    count: int,
    errors: Errors,
    figures: int,
    years: int,
    replicates: int,
    seed: Seed,
) -> RandomYears:
    """Draw each replicate's years from a stream of its own. A year has `count` shocks."""
    shared = min(figures, variables)
    shocks = np.empty((years, count, replicates))
    observation = np.empty((years, figures, replicates))
    implementation = np.empty((years, replicates))
    assessment = np.empty((years, replicates))
    for replicate, rng in enumerate(np.random.default_rng(seed).spawn(replicates)):
        # The first block has a column for each state variable, whatever the survey, so that a
        # seed gives a stock the same years however it is seen.
        block = rng.standard_normal((years, count + variables + 1))
        shocks[..., replicate] = block[:, :count]
        observation[:, :shared, replicate] = block[:, count : count + shared]
        implementation[:, replicate] = block[:, -1]
        assessment[:, replicate] = rng.standard_normal(years)
        observation[:, shared:, replicate] = rng.standard_normal((years, figures - shared))
    _correlate(shocks, errors.autocorrelation)
    _correlate(assessment, errors.assessment_autocorrelation)
    assessment_sd = errors.assessment / np.sqrt(1 - errors.assessment_autocorrelation**2)
    return RandomYears(
        shocks,
        log_normal(observation, errors.observation),
        log_normal(implementation, errors.implementation) * np.exp(assessment_sd * assessment),
    )


_draw_or_recall = lru_cache(maxsize=1)(_draw)


def _correlate(scores: Floats, correlation: float) -> None:
    """Turn independent normal scores, in place, into an AR(1) series with the same variance."""
    if correlation == 0:
        return
    for year in range(1, len(scores)):
        scores[year] = correlation * scores[year - 1] + np.sqrt(1 - correlation**2) * scores[year]


def log_normal(normal: Floats, cv: float) -> Floats:
    """Factors with mean 1 and this coefficient of variation, from standard normal scores."""
    variance = log_variance(cv)
    return np.exp(np.sqrt(variance) * normal - variance / 2)
