"""Catchability and the effort response from a creel survey.

A survey is indexed by day. It has `angler_hours`, and `stocked_NAME` and `catch_NAME` for each species.
A day that is absent, or whose hours or catch are NaN, was not surveyed.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import stats

from oepcore._errors import InputError, require, require_choice
from oepcore._types import Floats, Seed
from oepcore.models.trout._gaps import fit_with_gaps
from oepcore.models.trout._scenario import Scenario
from oepcore.models.trout._simulate import simulate


@dataclass(frozen=True, eq=False)
class CreelEstimate:
    """Estimates with 95% intervals (`low`, `high`), and the stock that they imply on each day."""

    catchability: pd.DataFrame  # by species
    effort: pd.DataFrame  # hours, and per_fish
    effort_sd: float
    r_squared: float
    stock: pd.DataFrame

    def apply_to(self, scenario: Scenario) -> Scenario:
        """`scenario` with the estimated effort, and the estimated catchability of each species surveyed.

        The scenario's relative spread from day to day is kept."""
        species = {name: dict(each) for name, each in scenario.species.items()}
        for name, q in self.catchability["estimate"].items():
            known = {each.casefold(): each for each in species}
            require_choice(str(name).casefold(), known, "species in the survey")
            part = species[known[str(name).casefold()]]
            old = part["catchability"]
            spread = old.sd + ((old.high or 0) - (old.low or 0)) / 12**0.5
            part["catchability"] = {"mean": q, "sd": spread * q / old.centre if old.centre else 0}
        return scenario.replace(
            species=species, effort={**self.effort["estimate"].clip(lower=0), "sd": self.effort_sd}
        )


def estimate(survey: pd.DataFrame, *, loss: float | Mapping[str, float] = 0.0) -> CreelEstimate:
    """q = Σ catch / Σ (hours × stock) for each species, and hours regressed on the whole stock.

    The stock is what was planted, less the catch and the daily share `loss`; an unrecognised loss makes
    q too low. With every day surveyed, the intervals are sandwich (HC3) ones. Otherwise the stock
    is uncertain too: a Kalman filter follows it, and the estimates maximise the filter's likelihood.
    """
    names = [column.removeprefix("catch_") for column in survey if column.startswith("catch_")]
    require(
        names and all(f"stocked_{name}" in survey for name in names),
        "Give catch_NAME and stocked_NAME for each species.",
    )
    days = survey.reindex(range(int(survey.index.min()), int(survey.index.max()) + 1))
    hours = days["angler_hours"].to_numpy(float)
    catch, planted = (
        days[[f"{kind}_{name}" for name in names]].to_numpy(float) for kind in ("catch", "stocked")
    )
    hours, catch = hours.copy(), np.array(catch, order="C")
    planted, seen = (
        np.array(np.nan_to_num(planted), order="C"),
        np.isfinite(hours) & np.isfinite(catch).all(axis=1),
    )
    require(
        seen.sum() >= 5, f"Only {seen.sum()} days have hours and catches. At least 5 are needed."
    )
    kept = 1 - np.array(
        [loss.get(name, 0.0) if isinstance(loss, Mapping) else loss for name in names]
    )

    catch[~seen] = np.nan
    present = (planted.cumsum(axis=0) > 0) & (seen & (hours > 0))[:, None]
    require(
        present.any(axis=0).all(),
        "A species was never in the water on a day with anglers. Drop it.",
    )
    over = np.argwhere(np.nancumsum(catch, axis=0) > 1.02 * planted.cumsum(axis=0) + 2)
    for day, species in over[:1]:
        raise InputError(
            f"By day {days.index[day]} more {names[species]} were caught than were stocked. "
            "Enter earlier plants or wild fish as stocked."
        )
    values, ends, stock = (_fit_census if seen.all() else fit_with_gaps)(
        planted, catch, hours, kept
    )
    residuals = (hours - values[-2] - values[-1] * stock.sum(axis=1))[seen]
    table = pd.DataFrame(
        {"estimate": values, "low": ends[0], "high": ends[1]}, [*names, "hours", "per_fish"]
    )
    return CreelEstimate(
        table.iloc[:-2].rename_axis("species"),
        table.iloc[-2:].rename_axis("term"),
        float(residuals.std(ddof=2)),
        float(1 - residuals.var() / hours[seen].var()) if hours[seen].var() else 0.0,
        pd.DataFrame(stock, days.index, names),
    )


def _fit_census(
    planted: Floats, catch: Floats, hours: Floats, kept: Floats
) -> tuple[Floats, Floats, Floats]:
    stock, left = np.empty_like(planted), np.zeros(len(kept))
    for day in range(len(planted)):
        stock[day] = np.maximum(left + planted[day], catch[day])
        left = (stock[day] - catch[day]) * kept
    exposure, design = hours[:, None] * stock, np.c_[np.ones(len(hours)), stock.sum(axis=1)]
    q = catch.sum(axis=0) / exposure.sum(axis=0)
    line = (
        np.linalg.lstsq(design, hours)[0] if np.ptp(design[:, 1]) else np.array([hours.mean(), 0])
    )
    errors = _sandwich(exposure, catch - q * exposure, design, hours - design @ line)
    t = stats.t.ppf(0.975, len(hours) - 2)
    return np.r_[q, line], np.r_[q, line] + np.outer([-t, t], errors), stock


def _sandwich(exposure: Floats, misses: Floats, design: Floats, residuals: Floats) -> Floats:
    """Standard errors of each q and of the line, which allow for unequal variances."""
    total, inverse = exposure.sum(axis=0), np.linalg.pinv(design)
    of_q = np.sqrt(((misses / np.maximum(1 - exposure / total, 1e-9)) ** 2).sum(axis=0)) / total
    leverage = np.minimum((design * inverse.T).sum(axis=1), 1 - 1e-9)
    return np.r_[of_q, np.sqrt(inverse**2 @ (residuals / (1 - leverage)) ** 2)]


def simulate_survey(scenario: Scenario, *, seed: Seed, coverage: float = 1.0) -> pd.DataFrame:
    """A simulated survey of one season, in whole fish, on a random share `coverage` of its days."""
    rng = np.random.default_rng(seed)
    daily = simulate(scenario, seed=rng).daily
    wide = daily.pivot(index="day", columns="species", values=["stocked", "catch"])
    totals = wide.cumsum().round()  # rounding the running totals keeps the stock true
    wide = totals - totals.shift(fill_value=0)
    survey = wide.set_axis([f"{kind}_{name}" for kind, name in wide.columns], axis=1)
    survey.insert(0, "angler_hours", daily.groupby("day")["angler_hours"].first().round(1))
    survey.loc[
        rng.random(len(survey)) >= coverage, survey.filter(regex="^catch_|^angler_hours").columns
    ] = np.nan
    return survey
