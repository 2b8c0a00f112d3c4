"""An invented salmon stock, whose truth is known."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._html import table_html
from oepcore._numerics import log_variance
from oepcore._types import Floats, Seed

_BURN_IN = 30  # years


@dataclass(frozen=True, eq=False)
class SimulatedRuns:
    """A simulated run table, and the truth behind it.

    Attributes
    ----------
    rows : the counts, as `state_space.fit` takes them.
    truth : by year, the true `spawners`, `harvest` and `run`, and the `recruits` of that year's brood.
    """

    rows: pd.DataFrame
    truth: pd.DataFrame

    def _repr_html_(self) -> str:
        counted = self.rows.set_index("year")
        columns = {
            "True spawners": self.truth["spawners"],
            "Counted spawners": counted["escapement"],
            "True harvest": self.truth["harvest"],
            "Counted harvest": counted["harvest"],
        }
        first_years = pd.DataFrame(columns).head().rename_axis("Year")
        return table_html(
            first_years, note=f"Fish in the first {len(first_years)} of {len(counted)} years."
        )


def simulate_runs(
    years: int = 40,
    *,
    a: float = 4.0,
    b: float = 1e-4,
    sigma: float = 0.45,
    phi: float = 0.3,
    ages: Mapping[int, float] | None = None,
    concentration: float = 30.0,
    harvest_rates: tuple[float, float] = (0.2, 0.7),
    escapement_cv: float = 0.2,
    harvest_cv: float = 0.1,
    age_sample: int = 100,
    seed: Seed = 1975,
) -> SimulatedRuns:
    """Simulate a Ricker stock with overlapping ages, and count it with error.

    Parameters
    ----------
    years : the length of the table. Its years are numbered from 1.
    a, b : those of R = a S exp(-b S), in recruits per spawner and per spawner.
    sigma, phi : the SD of each year's shock to ln R, and the residuals' lag-1 correlation.
    ages : the mean share that returns at each age; by default 30%, 55% and 15% at ages 4 to 6.
    concentration : of the Dirichlet from which each brood's shares are drawn. More is steadier.
    harvest_rates : each year's rate is drawn evenly between these.
    escapement_cv, harvest_cv : the errors of the counts, which are log-normal about the truth.
    age_sample : the fish that are aged each year.
    seed : the same seed gives the same true stock, whatever the errors of counting.

    Examples
    --------
    >>> list(simulate_runs().rows)[:5]
    ['year', 'escapement', 'escapement_cv', 'harvest', 'harvest_cv']
    """
    ages = ages or {4: 0.3, 5: 0.55, 6: 0.15}
    require(years >= 1 and min(ages) >= 1, "Give at least 1 year, and ages of 1 or more.")
    require(a > 1 and b > 0 and abs(phi) < 1, "Give a above 1, b above 0, and phi within ±1.")
    require(
        0 <= min(harvest_rates) <= max(harvest_rates) < 1, "Give harvest rates from 0 to under 1."
    )
    nature, counting = np.random.default_rng(seed).spawn(2)
    shares = np.array(list(ages.values())) / sum(ages.values())
    oldest = max(ages)
    span = _BURN_IN + years
    returning = np.zeros((span + oldest, len(ages)))
    returning[:oldest] = shares * np.log(a) / b
    residual = 0.0
    history = []
    for year in range(span):
        run = returning[year].sum()
        spawners = run * (1 - nature.uniform(*harvest_rates))
        residual = phi * residual + nature.normal(0, sigma)
        recruits = a * spawners * np.exp(residual - b * spawners)
        by_age = recruits * nature.dirichlet(concentration * shares)
        for column, age in enumerate(ages):
            returning[year + age, column] = by_age[column]
        history.append((spawners, run - spawners, run, recruits))
    numbered = pd.RangeIndex(1, years + 1, name="year")
    truth = pd.DataFrame(history[_BURN_IN:], numbered, ["spawners", "harvest", "run", "recruits"])

    rows = pd.DataFrame(index=numbered)
    rows["escapement"] = truth["spawners"] * _counting_errors(counting, escapement_cv, years)
    rows["escapement_cv"] = escapement_cv
    rows["harvest"] = truth["harvest"] * _counting_errors(counting, harvest_cv, years)
    rows["harvest_cv"] = harvest_cv
    in_runs = returning[_BURN_IN:span]
    samples = counting.multinomial(age_sample, in_runs / in_runs.sum(axis=1, keepdims=True))
    rows[[f"age_{age}" for age in ages]] = samples
    return SimulatedRuns(rows.reset_index(), truth)


def _counting_errors(rng: np.random.Generator, cv: float, years: int) -> Floats:
    """Each year's count over the truth. The median is 1."""
    return rng.lognormal(0, np.sqrt(log_variance(cv)), years)
