"""Performance tests: many seasons under the controller, each from the last one's spawners."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from oepcore._errors import require, require_choice
from oepcore._html import table_html
from oepcore._types import Floats, Seed
from oepcore.methods.closed_loop import log_normal
from oepcore.models.in_season._control import control_for
from oepcore.models.in_season._season import Season, Target, rates_of
from oepcore.models.in_season._week import SPECIES, Control
from oepcore.models.in_season._years import Draws, Outcome, run_years
from oepcore.models.salmon import Stock

ERRORS = ("forecast", "timing", "effort", "catchability", "rounding")
_BURN_IN = 10  # years
_HEADERS = {
    "mean_run": "Mean run",
    "mean_catch": "Mean catch",
    "bias": "Mean miss of the target rate",
    "error": "Root mean square miss",
    "no_catch_wanted": "Share of years with a target of 0",
}


@dataclass(frozen=True, eq=False)
class Performance:
    """How the controller did in each simulated year.

    Attributes
    ----------
    years : by species and year, the `run` and `catch` in the season's unit of fish, and the `target`
        and `achieved` harvest rates.
    weekly_rate : years × weeks, the share of the week's fish that were caught.
    days : years × weeks, the days open.
    """

    years: pd.DataFrame
    weekly_rate: Floats = field(repr=False)
    days: Floats = field(repr=False)

    def to_df(self) -> pd.DataFrame:
        """By species: mean run and catch, and the bias and root mean square of achieved less target rate."""
        rows = self.years.assign(miss=self.years["achieved"] - self.years["target"])
        return rows.groupby("species", sort=False).agg(
            mean_run=("run", "mean"),
            mean_catch=("catch", "mean"),
            bias=("miss", "mean"),
            error=("miss", lambda miss: np.sqrt((miss**2).mean())),
            no_catch_wanted=("target", lambda rate: (rate == 0).mean()),
        )

    def _repr_html_(self) -> str:
        return table_html(self.to_df(), _HEADERS, note=f"Over {len(self.days):,} simulated years.")


def simulate(
    season: Season,
    stocks: Sequence[Stock],
    targets: Sequence[Target],
    *,
    years: int = 500,
    seed: Seed,
    errors: Collection[str] = ERRORS,
) -> Performance:
    """Run the controller for many generations, each from the last one's spawners.

    The controller knows when forecasts or timing are perfect, and trusts them accordingly.

    Parameters
    ----------
    season : the controller's settings.
    stocks : the sockeye and the pink, in the season's unit of fish.
    targets : for each of them, the season's harvest rate or a rule that gives it from the run.
    years : the generations that are kept, after ten to settle.
    seed : one seed gives the same random years, whichever errors are on.
    errors : those of `ERRORS` that are on: in the "forecast", in the "timing" of the runs, in the
        weekly "effort" and "catchability", and from "rounding" the days open.

    Returns
    -------
    Each year's runs, catches and openings.

    Examples
    --------
    >>> from scipy import stats
    >>> from oepcore.inputs import load_inputs
    >>> from oepcore.models.in_season import Season
    >>> from oepcore.models.salmon import Stock
    >>> season = Season.from_inputs(load_inputs("iiasa1975", "in_season"))
    >>> stocks = [Stock(2.0, stats.norm(1.3, 0.5)), Stock(3.0, stats.norm(1.0, 0.5))]
    >>> years = simulate(season, stocks, targets=[0.5, 0.4], seed=1).years
    >>> round(float(years.loc["sockeye", "achieved"].mean()), 2)  # against the target of 0.5
    0.48
    """
    require(
        years >= 1 and len(stocks) == 2, "Give at least 1 year, and two stocks: sockeye and pink."
    )
    for name in errors:
        require_choice(name, ERRORS, "source of error")
    replacement = np.array([stock.replacement for stock in stocks], dtype=float)
    control = control_for(season, targets, replacement)
    if "forecast" not in errors:
        control = control._replace(forecast_variance=np.zeros(2))
    if "timing" not in errors:
        control = control._replace(factor=np.zeros_like(control.factor))
    if "rounding" not in errors:
        control = control._replace(day_step=0.0)

    all_years = _BURN_IN + years
    draws = _draw(season, stocks, control, errors, all_years, np.random.default_rng(seed))
    outcome = Outcome(
        runs=np.empty_like(draws.alpha),
        catch=np.empty_like(draws.alpha),
        weekly_rate=np.empty_like(draws.luck),
        days=np.empty_like(draws.luck),
    )
    run_years(control, replacement, draws, outcome)

    tables = {}
    for i, name in enumerate(SPECIES):
        run = outcome.runs[_BURN_IN:, i]
        catch = outcome.catch[_BURN_IN:, i]
        target = rates_of(targets[i], run)
        tables[name] = pd.DataFrame(
            {"run": run, "catch": catch, "target": target, "achieved": catch / run}
        )
    table = pd.concat(tables, names=["species", "year"])
    return Performance(table, outcome.weekly_rate[_BURN_IN:], outcome.days[_BURN_IN:])


def _draw(
    season: Season,
    stocks: Sequence[Stock],
    control: Control,
    errors: Collection[str],
    years: int,
    rng: np.random.Generator,
) -> Draws:
    """An error that is off is drawn all the same, so that the others do not change."""
    weeks = len(season.habit)
    alpha = np.column_stack([stock.alpha(rng.standard_normal(years)) for stock in stocks])
    forecast_error = rng.standard_normal((years, 2)) * np.sqrt(control.forecast_variance)
    shares = np.empty((years, 2, weeks))
    for i, run in enumerate(season.runs):
        patterns = season.weekly_shares(run)
        drawn = patterns[rng.integers(len(patterns), size=years)]
        shares[:, i] = drawn if "timing" in errors else patterns.mean(axis=0)
    effort_cv = season.effort_cv if "effort" in errors else 0.0
    catchability_cv = season.catchability_cv if "catchability" in errors else 0.0
    turnout = log_normal(rng.standard_normal((years, weeks)), effort_cv)
    luck = log_normal(rng.standard_normal((years, weeks)), catchability_cv)
    return Draws(alpha, forecast_error, shares, turnout, luck)
