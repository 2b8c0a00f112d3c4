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
from oepcore.methods._kernel import kernel
from oepcore.models.trout._scenario import Scenario
from oepcore.models.trout._simulate import simulate

_ROUNDS = 200
_RESAMPLES = 199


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


def estimate(
    survey: pd.DataFrame, *, loss: float | Mapping[str, float] = 0.0, seed: Seed = 0
) -> CreelEstimate:
    """q = Σ catch / Σ (hours × stock) for each species, and hours regressed on the whole stock.

    The stock is what was planted, less the catch and the daily share `loss`; an unrecognised loss makes
    q too low. With every day surveyed, the intervals are sandwich (HC3) ones. Otherwise the missing
    catches are filled in from the estimates, and the intervals come from a parametric bootstrap.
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
    q, line, stock = _fit(planted, catch, hours, kept)
    require(
        np.isfinite(q).all(), "A species was never in the water on a day with anglers. Drop it."
    )
    over = np.argwhere(np.nancumsum(catch, axis=0) > 1.02 * planted.cumsum(axis=0) + 2)
    for day, species in over[:1]:
        raise InputError(
            f"By day {days.index[day]} more {names[species]} were caught than were stocked. "
            "Enter earlier plants or wild fish as stocked."
        )
    exposure = hours[seen, None] * stock[seen]
    design = np.column_stack([np.ones(seen.sum()), stock[seen].sum(axis=1)])
    misses, residuals = catch[seen] - q * exposure, hours[seen] - design @ line
    values = np.r_[q, line]
    if seen.all():
        t = stats.t.ppf(0.975, len(seen) - 2)
        ends = values + np.outer([-t, t], _sandwich(exposure, misses, design, residuals))
    else:
        spreads = (
            np.sqrt((misses**2).sum(axis=0) / (exposure**2).sum(axis=0)),
            float(residuals.std(ddof=2)),
        )
        again = []
        for rng in np.random.default_rng(seed).spawn(_RESAMPLES):
            normal = rng.standard_normal((len(seen), len(q) + 1))
            new_catch, new_hours = _replay(
                planted, kept, q + spreads[0] * normal[:, 1:], line, spreads[1] * normal[:, 0]
            )
            new_catch[~seen], new_hours[np.isnan(hours)] = np.nan, np.nan
            again.append(np.concatenate(_fit(planted, new_catch, new_hours, kept)[:2]))
        ends = 2 * values - np.nanquantile(again, [0.975, 0.025], axis=0)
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


def _sandwich(exposure: Floats, misses: Floats, design: Floats, residuals: Floats) -> Floats:
    """Standard errors of each q and of the line, which allow for unequal variances."""
    total, inverse = exposure.sum(axis=0), np.linalg.pinv(design)
    of_q = np.sqrt(((misses / np.maximum(1 - exposure / total, 1e-9)) ** 2).sum(axis=0)) / total
    leverage = np.minimum((design * inverse.T).sum(axis=1), 1 - 1e-9)
    return np.r_[of_q, np.sqrt(inverse**2 @ (residuals / (1 - leverage)) ** 2)]


@kernel
def _fit(
    planted: Floats, catch: Floats, hours: Floats, kept: Floats
) -> tuple[Floats, Floats, Floats]:
    """Rebuild the stock from the estimates and the estimates from the stock, until both settle."""
    days, species = planted.shape
    q, line, stock = np.zeros(species), np.zeros(2), np.zeros((days, species))
    for attempt in range(_ROUNDS):
        left, caught, exposure = np.zeros(species), np.zeros(species), np.zeros(species)
        n = x = y = xx = xy = 0.0
        for day in range(days):
            total, seen = 0.0, not np.isnan(catch[day, 0])
            for i in range(species):
                stock[day, i] = max(left[i] + planted[day, i], catch[day, i] if seen else 0.0)
                total += stock[day, i]
            effort = max(line[0] + line[1] * total, 0.0) if np.isnan(hours[day]) else hours[day]
            for i in range(species):
                taken = catch[day, i] if seen else min(q[i] * effort, 1.0) * stock[day, i]
                left[i] = (stock[day, i] - taken) * kept[i]
                caught[i], exposure[i] = (
                    caught[i] + seen * taken,
                    exposure[i] + seen * effort * stock[day, i],
                )
            if seen:
                n, x, y, xx, xy = n + 1, x + total, y + effort, xx + total**2, xy + total * effort
        slope = (n * xy - x * y) / (n * xx - x * x) if n * xx > x * x * (1 + 1e-12) else 0.0
        new_q, weight = caught / exposure, 0.5 if attempt else 1.0
        settled = not np.any(np.abs(new_q - q) > 1e-8 * new_q)
        q, line = (
            q + weight * (new_q - q),
            line + weight * (np.array([(y - slope * x) / n, slope]) - line),
        )
        if settled:
            break
    return q, line, stock


@kernel
def _replay(
    planted: Floats, kept: Floats, q: Floats, line: Floats, noise: Floats
) -> tuple[Floats, Floats]:
    """The catches and hours of the same plants, with each day's q and noise in effort."""
    catch, hours, left = np.empty_like(planted), np.empty(len(planted)), np.zeros(len(kept))
    for day in range(len(planted)):
        left += planted[day]
        hours[day] = max(line[0] + line[1] * left.sum() + noise[day], 0.0)
        for i in range(len(kept)):
            catch[day, i] = min(max(q[day, i], 0.0) * hours[day], 1.0) * left[i]
            left[i] = (left[i] - catch[day, i]) * kept[i]
    return catch, hours


def simulate_survey(scenario: Scenario, *, seed: Seed, coverage: float = 1.0) -> pd.DataFrame:
    """A simulated survey of one season, in whole fish, on a random share `coverage` of its days."""
    rng = np.random.default_rng(seed)
    daily = simulate(scenario, seed=rng).daily
    wide = daily.pivot(index="day", columns="species", values=["stocked", "catch"])
    wide = np.floor(wide + rng.random(wide.shape))  # rounding at random keeps the sums
    survey = wide.set_axis([f"{kind}_{name}" for kind, name in wide.columns], axis=1)
    survey.insert(0, "angler_hours", daily.groupby("day")["angler_hours"].first().round(1))
    survey.loc[
        rng.random(len(survey)) >= coverage, survey.filter(regex="^catch_|^angler_hours").columns
    ] = np.nan
    return survey
