"""The curves that a table supports, each with its own picture of the stock today."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from oepcore._errors import require
from oepcore._html import table_html
from oepcore._types import Floats
from oepcore.methods.recruitment import akaike_weights
from oepcore.models.stock._population import Population

LEAST_SUPPORT = 0.05  # among the curves that make sense
_ENOUGH_TO_LEAD = 0.1  # agencies use Ricker's curve, so it gives the goal while it has this much
MOST_OFFSPRING = float(np.exp(4))  # for each spawner; also the top of the state-space prior
SET_ASIDE = "set aside: "
NEEDLESS = "a simpler curve fits about as well"
UNSINKABLE = "it lets the stock bear almost any fishing"
DYING = "the stock cannot replace itself on it"
_FEW = 0.1  # of the stocks seen
_FARTHEST_PEAK = 3  # times the largest stock seen
_IN_WORDS = {
    "ricker": "Ricker",
    "beverton-holt": "Beverton-Holt",
    "power": "Power",
    "shepherd": "Shepherd",
    "hockey-stick": "Hockey stick",
    "density-independent": "Density-independent",
}


@dataclass(frozen=True, eq=False)
class World:
    """One curve: its draws, the stock today in each of them, and its share of the support."""

    population: Population
    present: Floats
    weight: float


@dataclass(frozen=True, eq=False)
class Evidence:
    """What a table says of a stock. `weigh_curves` and `weigh_posteriors` make it.

    Attributes
    ----------
    curves : a row for each curve that was fitted: its `weight` of support, its `s_msy`, and its
        `use`, which says why if it is set aside.
    lead : the name of the curve that gives the goal.
    fit : that curve's `Fit` or `Posterior`.
    history : `spawners` and `run` by year, with `_low` and `_high` limits if they are estimates.
    step : the years between runs; 0 if the ages at return are unknown, so that a step is a generation.
    bias_correct : whether goals are for mean recruitment, and not median.
    cautions : what the fits cannot tell, in sentences, by kind.
    """

    curves: pd.DataFrame
    lead: str
    fit: Any
    history: pd.DataFrame
    step: int
    bias_correct: bool
    cautions: Mapping[str, str]
    _worlds: Mapping[str, World]
    _without_last: Callable[[int], list[Population]]  # what gives the goal, without so many rows

    @property
    def population(self) -> Population:
        """The stock under the leading curve, with a row of `draws` for each set of parameters."""
        return self._worlds[self.lead].population

    @property
    def draws(self) -> dict[str, pd.DataFrame]:
        """The sets of parameters of each curve that tests the rules, with the leader first."""
        names = sorted(self._worlds, key=lambda name: name != self.lead)
        return {name: self._worlds[name].population.draws for name in names}

    @property
    def is_in_f(self) -> bool:
        """Whether the stock has a life table, so that its goal and its rules are in terms of F."""
        return not self.population.action_is_rate

    @property
    def recent_f(self) -> float:
        """The mean of the table's last three fishing mortalities; NaN if it has none."""
        return float(self.history.reindex(columns=["f"])["f"].dropna().iloc[-3:].mean())

    @property
    def is_dated(self) -> bool:
        """Whether the table has years. Otherwise its rows are numbered from 1."""
        return "year" in self._table

    @property
    def next_year(self) -> int | None:
        """The year of the coming season, if the ages at return allow a forecast for it."""
        return int(self.history.index[-1] + self.step) if self.step else None

    @property
    def _table(self) -> pd.DataFrame:
        """The rows that were fitted. A posterior's own `rows` are the broods that it rebuilds."""
        return getattr(self.fit, "counts", self.fit.rows)

    def _repr_html_(self) -> str:
        headers = {
            "weight": "Support",
            "f_msy": "F at MSY",
            "s_msy": "Spawners at MSY",
            "use": "Its part",
        }
        return table_html(self.curves.filter(list(headers)), headers, percents=["weight"])


def curve_in_words(model: str, errors: str = "") -> str:
    return _IN_WORDS[model] + (" with drift" if errors == "drift" else "")


def why_senseless(s_msy: float, offspring: float, largest: float) -> str:
    """Why a curve cannot describe a stock, from its S_MSY and its productivity; or else ""."""
    if s_msy > _FARTHEST_PEAK * largest:
        return "its yield has no peak near the data"
    if offspring > MOST_OFFSPRING:
        return UNSINKABLE
    if not s_msy > 0:
        return DYING
    return ""


def few_data(stock: pd.Series, rows: str, spawners: str) -> dict[str, str]:
    """A caution if the stocks are few or much alike. `rows` and `spawners` are the words for them."""
    if len(stock) >= 15 and stock.max() >= 3 * stock.min():
        return {}
    text = (
        f"There are {len(stock)} {rows}, whose {spawners} differ {stock.max() / stock.min():.1f}-fold. "
        "With under 15, or less than threefold, the doubt is likely greater than is shown."
    )
    return {"few-data": text}


def still_wandering(draws: pd.DataFrame, residuals: pd.Series) -> pd.DataFrame:
    """A drifting stock's draws, made to vary about its latest level as much as it has varied."""
    centred = residuals.to_numpy() - residuals.mean()
    memory = centred[1:] @ centred[:-1] / (centred @ centred)
    return draws.assign(sigma=np.maximum(draws["sigma"], centred.std()), phi=max(memory, 0.0))


def judged(
    curves: pd.DataFrame, stocks: pd.Series, asked: str | None
) -> tuple[pd.DataFrame, pd.Series, str]:
    """The table with `weight` and `use`, the weights of the curves that are used, and the leader.

    `curves` has each one's `model`, its `aicc`, and its `fault` or "". The one that the user
    `asked` for leads.
    """
    is_sensible = (curves["fault"] == "") | (curves.index == asked)
    faults = "; ".join(f"{name}: {fault}" for name, fault in curves["fault"].items())
    require(
        is_sensible.any(),
        f"No curve makes sense of this table, so no harvest is advised ({faults}). If stock and "
        "recruits are in different units, give a life history (--life-history), or check its "
        "weights. To go on with one curve, name it with --model.",
    )
    share = akaike_weights(curves["aicc"][is_sensible])
    lead = asked or _leader(curves.loc[share.index], share, stocks)
    is_used = (share >= LEAST_SUPPORT) | (share.index == lead)
    used = share[is_used].clip(lower=LEAST_SUPPORT)

    use = SET_ASIDE + curves["fault"].where(~is_sensible, "little support")
    use[used.index] = "tests the rules"
    use[lead] = "gives the goal, and tests the rules"
    table = curves.drop(columns="fault").assign(weight=akaike_weights(curves["aicc"]), use=use)
    return table.sort_values("aicc", kind="stable").rename_axis("curve"), used / used.sum(), lead


def _leader(curves: pd.DataFrame, share: pd.Series, stocks: pd.Series) -> str:
    """The curve that gives the goal.

    Where recruits have never been seen to fall, a flat curve fits best and puts its goal at the
    smallest stock on record. That is the edge of the data, and no finding, so it does not lead.
    """
    is_ricker = curves["model"] == "ricker"
    is_within_experience = curves["s_msy"] >= stocks.quantile(_FEW)
    for may_lead in (is_ricker & (share >= _ENOUGH_TO_LEAD), is_within_experience, is_ricker):
        if may_lead.any():
            return str(share[may_lead].idxmax())
    return str(share.idxmax())
