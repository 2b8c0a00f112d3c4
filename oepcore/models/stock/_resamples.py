"""The evidence for a stock with a life table: the likeliest curve on each resample of its years."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require
from oepcore.methods import recruitment
from oepcore.methods.recruitment import Fit
from oepcore.models.stock import _today
from oepcore.models.stock._evidence import (
    DYING,
    LEAST_SUPPORT,
    MOST_OFFSPRING,
    SET_ASIDE,
    UNSINKABLE,
    Evidence,
    curve_in_words,
    few_data,
)
from oepcore.models.stock._life_table import LifeTable
from oepcore.models.stock._per_recruit import per_recruit
from oepcore.models.stock._population import Population
from oepcore.models.stock._reference_points import reference_points, require_like_units

_CUT = 3  # standard deviations
_LONGEST_SERIES = 500


def curves_asked_for(
    rows: pd.DataFrame,
    life: LifeTable,
    covariates: pd.DataFrame | None,
    model: str | None,
    errors: str | None,
) -> list[str]:
    """The curves that are to compete, once the table and the choices are known to suit a life table."""
    require(
        errors in (None, "ar1", "independent"),
        f"With a life table the residuals are ar1 or independent, not {errors}. For a change of "
        'productivity, keep the years since, as with --where "year>=1998".',
    )
    require(
        covariates is None or covariates.empty,
        "With a life table the advice takes no covariates. Their future is unknown, so they count "
        "as noise.",
    )
    names = [recruitment.model_name(name) for name in model.split(",")] if model else []
    require(
        set(names) <= set(recruitment.RESAMPLED),
        f"With a life table, --model takes one or more of {', '.join(recruitment.RESAMPLED)}.",
    )
    require(len(rows) <= _LONGEST_SERIES, "Choose one stock with --where.")
    require_like_units(rows, life)
    return list(dict.fromkeys(names))


def weigh_resamples(
    rows: pd.DataFrame,
    life: LifeTable,
    history: pd.DataFrame | None,
    asked: Sequence[str],
    errors: str | None,
    observation: float,
    replicates: int,
    seed: int,
) -> Evidence:
    """As `weigh_curves`. A curve's support is the share of the resamples that it fits best."""
    fits = {name: recruitment.fit(rows, name) for name in recruitment.RESAMPLED}
    table = pd.DataFrame({name: _describe(fit, life) for name, fit in fits.items()}).T
    rivals = list(asked or table.index[table["fault"] == ""])
    rivals = [name for name in rivals if table.loc[name, "s_msy"] != 0]
    require(
        rivals,
        "On these curves the stock cannot replace itself even unfished, so no harvest is advised. "
        "Check the units of the weights, and that the recruits are of the life history's first age.",
    )

    def drawn(years: pd.DataFrame) -> dict[str, Population]:
        fits = recruitment.resample_pairs(years, rivals, replicates, seed=seed)
        if errors == "independent":
            fits = {name: curves.assign(phi=0.0) for name, curves in fits.items()}
        return _winners(fits, life, largest=float(years["stock"].max()))

    def without_last(count: int) -> list[Population]:
        with suppress(InputError):
            return list(drawn(rows.iloc[:-count]).values())
        return []

    populations = drawn(rows)
    weights = pd.Series({name: len(each.draws) / replicates for name, each in populations.items()})
    lead = str(weights.idxmax())
    today = _today.Today.of(rows, history, None, life)
    worlds = {
        curve_in_words(name): today.world(populations[name], weight, seed, observation)
        for name, weight in weights.items()
    }
    return Evidence(
        curves=_with_uses(table, weights, rivals),
        lead=curve_in_words(lead),
        fit=fits[lead],
        history=today.history,
        step=today.step,
        bias_correct=False,
        cautions=few_data(rows["stock"], "year classes", "spawning stocks"),
        _worlds=worlds,
        _without_last=without_last,
    )


def _describe(fit: Fit, life: LifeTable) -> dict[str, object]:
    points = reference_points(life, fit, spr=(), replicates=0).estimates
    fault = ""
    if points["unfished_ssb"] == 0:
        fault = DYING
    elif _is_unsinkable(fit.model, pd.DataFrame([fit.estimates]), life).all():
        fault = UNSINKABLE
    return {
        "model": fit.model,
        "errors": fit.errors,
        "aicc": fit.aicc,
        "sigma": fit.sigma,
        "f_msy": points["f_msy"],
        "msy": points["msy"],
        "s_msy": points["ssb_msy"],
        "fault": fault,
    }


def _is_unsinkable(model: str, curves: pd.DataFrame, life: LifeTable) -> pd.Series:
    """Of the three curves, only Beverton and Holt's can be far steeper than anything in the data."""
    offspring = curves["a"] * per_recruit(life, 0)["spawners"].iloc[0]
    return (offspring > MOST_OFFSPRING) & (model == "beverton-holt")


def _winners(
    fits: dict[str, pd.DataFrame], life: LifeTable, largest: float
) -> dict[str, Population]:
    """Each curve with the resamples that it wins. One that seldom wins leaves them to the rest."""
    misfits = pd.DataFrame(
        {
            name: curves["sigma"].mask(_is_unsinkable(name, curves, life), np.inf)
            for name, curves in fits.items()
        }
    )
    shares = misfits.idxmin(axis=1).value_counts(normalize=True)
    misfits = misfits[shares.index[shares >= LEAST_SUPPORT]]
    winners = misfits.idxmin(axis=1)
    return {
        name: Population(
            name, fits[name][winners == name].reset_index(drop=True), largest, life, cut=_CUT
        )
        for name in misfits.columns
    }


def _with_uses(table: pd.DataFrame, weights: pd.Series, rivals: Sequence[str]) -> pd.DataFrame:
    uses = {name: SET_ASIDE + (fault or "not asked for") for name, fault in table["fault"].items()}
    uses |= dict.fromkeys(rivals, SET_ASIDE + "little support")
    uses |= dict.fromkeys(weights.index, "used")
    table = table.drop(columns="fault").infer_objects()
    table = table.assign(weight=weights.reindex(table.index, fill_value=0.0), use=pd.Series(uses))
    table = table.sort_values("weight", ascending=False, kind="stable")
    return table.rename(index=curve_in_words).rename_axis("curve")
