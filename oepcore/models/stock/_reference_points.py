"""The reference points of a stock with ages, in a steady state."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require
from oepcore._html import table_html
from oepcore._numerics import tails
from oepcore._text import rounded
from oepcore._types import Seed
from oepcore.methods.recruitment import Fit, mean_curves
from oepcore.models.stock._ages import Ages, BaranovAges, Life, ages_of
from oepcore.models.stock._life_table import LifeTable
from oepcore.models.stock._per_recruit import SteadyStates, hardest_f, per_recruit

_BELIEVABLE = (0.004, 4)  # a stock's spawners per recruit, as a share of the unfished ones
_FEWEST_YEARS = 3  # to resample
_IN_WORDS = {
    "f_msy": "F at MSY",
    "msy": "MSY",
    "ssb_msy": "spawning stock at MSY",
    "unfished_ssb": "unfished spawning stock",
    "steepness": "steepness",
    "f_crash": "F at which the stock collapses",
    "f01": "F0.1",
    "f_max": "F at the largest yield per recruit",
    "unfished_ssb_per_recruit": "unfished spawning stock per recruit",
}


@dataclass(frozen=True, eq=False)
class ReferencePoints:
    """What `reference_points` finds. F is by the year, and weights are in the units of the stock.

    Attributes
    ----------
    estimates : each point by name. One that does not exist is infinite or NaN.
    limits : its 95% bootstrap limits, `low` and `high`, which are NaN if nothing that it rests on varies.
    per_recruit : as the function of that name gives it, over a useful range of F.
    notes : what the points cannot be trusted for, in sentences.
    """

    estimates: dict[str, float]
    limits: pd.DataFrame
    per_recruit: pd.DataFrame
    notes: tuple[str, ...]

    def to_df(self) -> pd.DataFrame:
        """A row for each point, with its `estimate`, its limits and its `meaning` in words."""
        table = pd.DataFrame({"estimate": self.estimates}).join(self.limits)
        return table.assign(meaning=list(map(_meaning, table.index))).rename_axis("quantity")

    def _repr_html_(self) -> str:
        headers = {"meaning": "Meaning", "estimate": "Estimate", "low": "Low", "high": "High"}
        return table_html(self.to_df()[list(headers)], headers)


def reference_points(
    life: Life,
    fit: Fit | None = None,
    *,
    spr: Sequence[float] = (0.3, 0.4),
    bias_correct: bool = False,
    replicates: int = 1000,
    seed: Seed = 1975,
) -> ReferencePoints:
    """Per-recruit reference points and, with a curve, those of the maximum sustained yield (MSY).

    The life history alone gives `f01`, where the slope of the yield per recruit is a tenth of its
    first; `f_max`, where that yield peaks; and `f_spr30` and the like. With a `fit` there are also
    `f_msy`, `msy`, `ssb_msy`, `unfished_ssb`, `f_crash` and `steepness`, which is the share of the
    unfished recruits that a fifth of the unfished spawners give.

    Parameters
    ----------
    life : from `read_life_history`. A table with years is averaged over them.
    fit : from `recruitment.fit`, with the recruits at the life history's first age.
    spr : shares of the unfished spawners per recruit, for each of which F is found.
    bias_correct : use the mean recruitment, a × exp(σ²/2), and not the median.
    replicates : of the bootstrap, which resamples the curve's residuals and the table's years.
        0 gives no limits.
    seed : fixes the random numbers.

    Examples
    --------
    >>> import pandas as pd
    >>> from oepcore.models.stock import LifeTable
    >>> alike = {"natural_mortality": 0.2, "weight": 1, "maturity": 1, "selectivity": 1}
    >>> life = LifeTable(pd.DataFrame({"age": [1, 2]}).assign(**alike))
    >>> round(reference_points(life).estimates["f01"], 4)  # M (√10 - 1)
    0.4325
    """
    require(
        all(0 < share < 1 for share in spr), "A share of SPR lies between 0 and 1, such as 0.3."
    )
    if fit:
        require_like_units(fit.rows, life)
    ages, rows = _resampled_years(life, replicates, seed)
    stocks = SteadyStates(ages, rows, hardest_f(life))
    found = stocks.per_recruit_points(spr)
    varying = list(found) if rows.any() else []
    if fit:
        on_the_curve = stocks.curve_points(fit.model, _curves(fit, bias_correct, replicates, seed))
        found = on_the_curve | found
        varying += on_the_curve
    table = pd.DataFrame(found)
    ends = table.loc[1:, varying].quantile(tails(0.95), interpolation="nearest")
    limits = ends.set_axis(["low", "high"]).T.reindex(table.columns)
    estimates = table.iloc[0].to_dict()
    curves = per_recruit(life, _useful_range(estimates, hardest_f(life)))
    return ReferencePoints(estimates, limits, curves, _notes(estimates, table[1:], fit))


def require_like_units(rows: pd.DataFrame, life: Life) -> None:
    """The spawners that each recruit has given must be near those that the life history allows."""
    unfished = per_recruit(life, 0)["spawners"].iloc[0]
    seen = rows["stock"].mean() / rows["recruits"].mean()
    if _BELIEVABLE[0] <= seen / unfished <= _BELIEVABLE[1]:
        return
    factor = 1000.0 ** round(np.log10(4 * seen / unfished) / 3)  # most stocks keep about a quarter
    raise InputError(
        f"The units do not agree. The table has {seen:.3g} of spawning stock for each recruit, and "
        f"by the life history an unfished recruit gives {unfished:.3g}. Weights in kg suit a stock in "
        "tonnes and recruits in thousands. Convert the recruits with --scale "
        f"COL={'FACTOR' if factor == 1 else f'{factor:.10g}'}, or change the weights."
    )


def _resampled_years(life: Life, replicates: int, seed: Seed) -> tuple[Ages, np.ndarray]:
    """The ages, and the row of their tables for the estimate and for each replicate."""
    if not isinstance(life, LifeTable) or len(life.years) < _FEWEST_YEARS:
        return ages_of(life), np.zeros(replicates + 1, np.int64)
    count = len(life.years)
    rng = np.random.default_rng(seed).spawn(1)[0]
    mixtures = rng.multinomial(count, np.full(count, 1 / count), replicates) / count
    return BaranovAges.of(life, mixtures), np.arange(replicates + 1)


def _curves(fit: Fit, bias_correct: bool, replicates: int, seed: Seed) -> pd.DataFrame:
    curves = pd.DataFrame([fit.estimates])
    if replicates:
        curves = pd.concat([curves, fit.bootstrap(replicates, seed=seed)], ignore_index=True)
    return mean_curves(curves) if bias_correct else curves


def _useful_range(estimates: dict[str, float], hardest: float) -> np.ndarray:
    """Eleven or so round values of F, to well beyond F0.1."""
    top = min(4 * estimates["f01"], hardest)
    unit = 10.0 ** np.floor(np.log10(top / 10))
    step = next(unit * times for times in (1, 2, 2.5, 5, 10) if 12 * unit * times >= top)
    return np.arange(0, top + step, step).round(12)


def _notes(estimates: dict[str, float], draws: pd.DataFrame, fit: Fit | None) -> tuple[str, ...]:
    notes = []
    if np.isinf(estimates["f_max"]):
        notes.append("The yield per recruit has no peak, so there is no F_max.")
    if fit is None:
        return tuple(notes)
    stock = fit.rows["stock"]
    if estimates["unfished_ssb"] == 0:
        notes.append("On this curve the stock cannot replace itself, even with no fishing.")
    elif not np.isfinite(estimates["f_msy"]):
        notes.append("On this curve the yield has no peak, so there is no MSY.")
    elif estimates["f_msy"] > 0.99 * estimates["f_crash"]:
        notes.append(
            "F_MSY is the F at which the stock collapses, so it is no safe target. oep advise finds "
            "one that allows for chance."
        )
    elif not stock.min() <= estimates["ssb_msy"] <= stock.max():
        notes.append(
            f"The spawning stock at MSY lies outside those that were seen ({rounded(stock.min())} to "
            f"{rounded(stock.max())}), so MSY rests on the curve's form."
        )
    if fit.model in ("beverton-holt", "power") and np.isinf(estimates["f_crash"]):
        notes.append(
            "On this curve no fishing can make the stock collapse, which the data cannot show. "
            "Compare --model hockey-stick."
        )
    if fit.model == "hockey-stick" and np.isclose(estimates["f_msy"], estimates["f_max"]):
        notes.append(
            "Above a hockey stick's break the recruits are constant, so F_MSY is F_max. Its limits "
            "leave out the doubt about the curve's form."
        )
    without_msy = draws["msy"].isna().mean()
    if without_msy > 0.025 and np.isfinite(estimates["msy"]):
        notes.append(
            f"In {without_msy:.0%} of the resamples the yield has no peak. The limits of MSY and its "
            "spawning stock leave those out, and so are too narrow."
        )
    return tuple(notes)


def _meaning(name: str) -> str:
    if name.startswith("f_spr"):
        return f"F that leaves {name.removeprefix('f_spr')}% of the spawning stock per recruit"
    return _IN_WORDS[name]
