"""The evidence of a brood table or an assessment whose stocks are taken as exact."""

from contextlib import suppress
from dataclasses import replace

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require
from oepcore.methods import goals, recruitment
from oepcore.methods.recruitment import Fit
from oepcore.models.stock import _equilibrium, _today
from oepcore.models.stock._ages import Life
from oepcore.models.stock._evidence import (
    MOST_OFFSPRING,
    NEEDLESS,
    Evidence,
    curve_in_words,
    few_data,
    judged,
    still_wandering,
    why_senseless,
)
from oepcore.models.stock._life import LifeHistory
from oepcore.models.stock._life_table import LifeTable
from oepcore.models.stock._population import Population, bootstrapped
from oepcore.models.stock._resamples import curves_asked_for, weigh_resamples

_CLEARLY_BETTER = 2  # in AICc
_SIMPLER = {
    "Shepherd": ["Ricker", "Beverton-Holt"],
    "Shepherd with drift": ["Ricker with drift", "Beverton-Holt with drift"],
    "Ricker with drift": ["Ricker"],
}


def weigh_curves(
    rows: pd.DataFrame,
    life: Life | None = None,
    *,
    history: pd.DataFrame | None = None,
    return_ages: _today.AgeShares = None,
    covariates: pd.DataFrame | None = None,
    model: str | None = None,
    errors: str | None = None,
    bias_correct: bool = True,
    observation: float = 0.2,
    replicates: int = 1000,
    seed: int = 1975,
) -> Evidence:
    """Fit every curve by least squares, and keep those that the data support and that make sense.

    With a `LifeTable` the curves are Ricker's, Beverton and Holt's and the hockey stick. They compete
    on resamples of the rows, and recruitment is left as it is fitted, with no correction for bias.

    Parameters
    ----------
    rows : `stock`, `recruits` and perhaps `year`, as `read_stock_recruit` gives.
    life : for fish that spawn year after year. Without it they spawn once.
    history : `spawners` and `run` by year, including the years whose broods are unfinished. With a
        `LifeTable` it may have `f`.
    return_ages : for fish that spawn once, the share at each age, such as {4: 0.4, 5: 0.6}, or a
        table of such rows. Without them, a step is a generation.
    covariates : as for `recruitment.fit`.
    model : the curve that is to give the goal, whatever its support. With a `LifeTable`, the curves
        that compete, such as "ricker,hockey-stick".
    errors : by default "independent", or "ar1" if that fits clearly better.
    bias_correct : whether goals are for mean recruitment, and not median.
    observation : with a `life`, the CV of the latest stock, from which the forecast starts.
    replicates : of each curve's bootstrap.
    seed : fixes the random numbers.

    Returns
    -------
    The evidence, for `escapement_goal` or `fishing_goal`, and then for `recommend`.

    Examples
    --------
    >>> import pandas as pd
    >>> spawners = [200, 400, 600, 900, 1300, 1800, 2200, 2600]
    >>> recruits = [700, 1100, 1700, 2000, 2600, 2500, 2800, 2500]
    >>> rows = pd.DataFrame({"stock": spawners, "recruits": recruits})
    >>> weigh_curves(rows, replicates=50).lead
    'Ricker'
    """
    require(
        life or not rows.attrs.get("withheld"),
        f"No harvest can be advised. {rows.attrs.get('withheld')}",
    )
    if isinstance(life, LifeTable):
        rivals = curves_asked_for(rows, life, covariates, model, errors)
        return weigh_resamples(rows, life, history, rivals, errors, observation, replicates, seed)
    fits = _every_fit(rows, covariates, model, errors)
    asked = None if model is None else next(iter(fits))
    table = pd.DataFrame([_describe(fit, life, bias_correct) for fit in fits.values()], list(fits))
    table["fault"] = table["fault"].where(table["fault"] != "", _needless(table["aicc"]))
    curves, weights, lead = judged(table, rows["stock"], asked)
    require(
        curves.loc[lead, "s_msy"] > 0,
        "On the fitted curve this stock cannot replace itself even unfished, so no harvest is "
        "advised. If stock and recruits are in different units, give a life history (--life-history).",
    )

    today = _today.Today.of(rows, history, return_ages, life)
    worlds = {}
    for name, weight in weights.items():
        population = _drawn(fits[name], life, replicates, seed)
        if "phi" in population.draws:
            # It was fitted by the year. A generation of unknown length is at least two years.
            population.draws["phi"] **= today.step or 2
        worlds[name] = today.world(population, weight, seed, observation)

    def without_last(count: int) -> list[Population]:
        leader = fits[lead]
        earlier = leader.rows.iloc[:-count]
        known = leader.covariates.iloc[:-count]
        with suppress(InputError):
            fit = recruitment.fit(earlier, leader.model, covariates=known, errors=leader.errors)
            return [_drawn(fit, life, replicates, seed)]
        return []

    cautions = _cautions(fits, lead) | today.cautions()
    if warning := goals.steady_fishing(1 - today.history["spawners"] / today.history["run"]):
        cautions["steady-fishing"] = warning
    if (fault := table.loc[lead, "fault"]) not in ("", NEEDLESS):
        cautions["senseless"] = f"The {lead} curve is used because you asked, though {fault}."
    return Evidence(
        curves,
        lead,
        fits[lead],
        today.history,
        today.step,
        bias_correct,
        cautions,
        worlds,
        without_last,
    )


def _every_fit(
    rows: pd.DataFrame, covariates: pd.DataFrame | None, model: str | None, errors: str | None
) -> dict[str, Fit]:
    """The fits by name. The first is of `model`, or else of Ricker's curve."""
    first = recruitment.fit(
        rows, model or "ricker", covariates=covariates, errors=errors or "independent"
    )
    is_yearly = "year" in rows and errors is None
    if is_yearly:
        with suppress(InputError):
            remembering = recruitment.fit(rows, first.model, covariates=covariates, errors="ar1")
            if remembering.aicc < first.aicc - _CLEARLY_BETTER:
                first = remembering
    rivals = [(name, first.errors) for name in recruitment.MODELS if name != first.model]
    if is_yearly:
        rivals.append(("ricker", "drift"))
    fits = {curve_in_words(first.model, first.errors): first}
    for name, kind in rivals:
        with suppress(InputError):
            fits[curve_in_words(name, kind)] = recruitment.fit(
                rows, name, covariates=covariates, errors=kind
            )
    return fits


def _describe(fit: Fit, life: LifeHistory | None, bias_correct: bool) -> dict[str, object]:
    largest = float(fit.rows["stock"].max())
    central = Population(fit.model, pd.DataFrame([fit.estimates]), largest, life)
    s_msy = float(_equilibrium.best_spawners(central, bias_correct)[0])
    offspring = _equilibrium.lifetime_offspring(central)[0]
    if fit.model == "power":  # it grows ever steeper as the stock shrinks
        offspring = np.inf
    fault = why_senseless(s_msy, offspring, largest)
    about = {"model": fit.model, "errors": fit.errors, "aicc": fit.aicc, "sigma": fit.sigma}
    return about | {"s_msy": s_msy, "fault": fault}


def _needless(aicc: pd.Series) -> pd.Series:
    """A curve with a parameter more keeps some support even when that parameter explains nothing."""
    faults = pd.Series("", aicc.index)
    for name, simpler in _SIMPLER.items():
        if name in aicc and aicc[name] > aicc.reindex(simpler).min() - _CLEARLY_BETTER:
            faults[name] = NEEDLESS
    return faults


def _drawn(fit: Fit, life: LifeHistory | None, replicates: int, seed: int) -> Population:
    """The bootstrap, without the draws on which no fishing could harm the stock."""
    population = bootstrapped(fit, life, replicates, seed)
    draws = population.draws
    if fit.errors == "drift":
        draws = still_wandering(draws, fit.residuals)
    is_plausible = _equilibrium.lifetime_offspring(population) <= MOST_OFFSPRING
    if is_plausible.mean() >= 0.25:  # otherwise the user has insisted on such a curve
        draws = draws[is_plausible].reset_index(drop=True)
    return replace(population, draws=draws)


def _cautions(fits: dict[str, Fit], lead: str) -> dict[str, str]:
    cautions = {}
    fit = fits[lead]
    ricker = fits.get("Ricker", fit)
    if ricker.model == "ricker" and ricker.profile().loc["b", "low"] <= 0:
        cautions["no-density-dependence"] = (
            "These data show no clear density dependence. Recruits may simply rise with the "
            "spawners, and then the best escapement is higher than this goal."
        )
    return cautions | few_data(fit.rows["stock"], "broods", "spawners")
