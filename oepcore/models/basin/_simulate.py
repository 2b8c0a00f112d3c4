"""The basin, year by year, fished week by week under the in-season controller."""

from dataclasses import dataclass, field
from typing import Final

import numpy as np
import pandas as pd
from scipy import special

from oepcore._errors import require, require_choice
from oepcore._html import table_html
from oepcore._types import Floats, Seed
from oepcore.methods.closed_loop import log_normal
from oepcore.methods.harvest_rules import FixedEscapement
from oepcore.models.basin import _habitat
from oepcore.models.basin._spec import SPECIES, Basin
from oepcore.models.basin._years import Draws, Fates, Stocks, run_years
from oepcore.models.in_season import Control, Season, control_for

_MANAGED: Final = ("sockeye", "pink")
_OLDEST = 7  # years
_DEPLETED = 0.1  # of the unfished stock
_HEADERS = {
    "run": "Run",
    "commercial": "Commercial catch",
    "recreational": "Recreational catch",
    "indigenous": "Indigenous harvest",
    "spawners": "Spawners",
}


@dataclass(frozen=True, eq=False)
class History:
    """What became of every run.

    Attributes
    ----------
    basin : what was simulated.
    fish : replicates × years × stocks, in the season's unit, for each fate: "run", "commercial",
        "recreational", "indigenous" and "spawners". Each gear has its part, as "commercial: seine".
    """

    basin: Basin = field(repr=False)
    fish: dict[str, Floats] = field(repr=False)

    def total(self, fate: str, species: str | None = None) -> Floats:
        """The sum over the stocks, as replicates × years.

        Parameters
        ----------
        fate : a key of `fish`, such as "spawners".
        species : "sockeye", "pink" or "chinook". Left out, all are counted.
        """
        require_choice(fate, self.fish, "fate")
        if species is not None:
            require_choice(species, SPECIES, "species")
        wanted = [species in (None, stock.species) for stock in self.basin.stocks.values()]
        return self.fish[fate][..., wanted].sum(axis=-1)

    def indicators(self) -> dict[str, float]:
        """Peterman's impact indicators, averaged over the replicates.

        A stock is depleted if its last five years' spawners average under a tenth of the unfished stock.
        """
        catches = {f"{name}_catch": self.total("commercial", name) for name in self.basin.species}
        catches["indigenous_harvest"] = self.total("indigenous")
        catches["recreational_catch"] = self.total("recreational")
        result = {}
        for name, catch in catches.items():
            result[f"mean_{name}"] = catch.mean()
            result[f"minimum_{name}"] = catch.min(axis=1).mean()
        result["sd_of_catch"] = self.total("commercial").std(axis=1).mean()

        unfished = np.array([stock.replacement for stock in self.basin.stocks.values()])
        is_depleted = self.fish["spawners"][:, -5:].mean(axis=1) < _DEPLETED * unfished
        result["stocks_depleted"] = is_depleted.sum(axis=1).mean()
        return {name: float(value) for name, value in result.items()}

    def to_df(self) -> pd.DataFrame:
        """The mean over the replicates, by year and stock."""
        years = range(self.fish["run"].shape[1])
        index = pd.MultiIndex.from_product(
            [years, list(self.basin.stocks)], names=["year", "stock"]
        )
        return pd.DataFrame(
            {fate: values.mean(axis=0).ravel() for fate, values in self.fish.items()}, index
        )

    def _repr_html_(self) -> str:
        means = self.to_df()[list(_HEADERS)].groupby("stock", sort=False).mean()
        replicates, years, _ = self.fish["run"].shape
        note = f"Yearly means, in the season's unit of fish. Years: {years:,}. Replicates: {replicates:,}."
        return table_html(means, _HEADERS, note=note)


def simulate(
    basin: Basin, season: Season, *, years: int = 25, replicates: int = 1, seed: Seed
) -> History:
    """The basin's stocks year by year, fished week by week.

    Each stock starts from broods of half its unfished size. The goals for escapement past the nets are
    the basin's, plus what its facilities hold. Chinook are caught only by the way.

    Parameters
    ----------
    basin : the river, its stocks and its policy.
    season : the settings of the in-season controller.
    years : the length of each history.
    replicates : the number of histories.
    seed : under one seed, every policy meets the same random years.

    Returns
    -------
    The runs, catches and spawners of every stock.

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> from oepcore.models.basin import Basin
    >>> from oepcore.models.in_season import Season
    >>> basin = Basin.from_inputs(load_inputs("iiasa1975", "basin"))
    >>> season = Season.from_inputs(load_inputs("iiasa1975", "in_season"))
    >>> history = simulate(basin, season, replicates=20, seed=1)
    >>> round(history.indicators()["mean_sockeye_catch"], 1)  # millions a year
    0.9
    """
    require(years >= 1 and replicates >= 1, "Give at least 1 year and 1 replicate.")
    stocks = _stocks(basin, years)
    control = _control(basin, season, stocks)
    draws = _draw(basin, season, stocks, years, replicates, np.random.default_rng(seed))
    fates = Fates(*np.zeros((len(Fates._fields), replicates, years, len(basin.stocks))))
    run_years(control, stocks, draws, fates)

    fish = fates._asdict()
    for name, power in _power_by_gear(basin).items():
        fish[f"commercial: {name}"] = fates.commercial * power / np.maximum(stocks.power, 1e-300)
    return History(basin, fish)


def _stocks(basin: Basin, years: int) -> Stocks:
    stocks = list(basin.stocks.values())
    species = [basin.species[stock.species] for stock in stocks]
    room = np.zeros((years, len(stocks)))
    output = np.zeros((years, len(stocks)))
    for facility in basin.facilities:
        kind = basin.kinds[facility.kind]
        stock = list(basin.stocks).index(facility.stock)
        spawners = facility.units * kind.spawners
        room[facility.from_year :, stock] += spawners
        output[facility.from_year :, stock] += spawners * kind.recruits_per_spawner
    return Stocks(
        species=np.array([SPECIES.index(stock.species) for stock in stocks]),
        productivity=np.array([stock.productivity for stock in stocks]),
        replacement=np.array([stock.replacement for stock in stocks]),
        ages=np.array(
            [[each.ages.get(age, 0.0) for age in range(_OLDEST + 1)] for each in species]
        ),
        power=sum(_power_by_gear(basin).values(), np.zeros(len(stocks))),
        recreational=np.array([each.recreational for each in species]),
        indigenous=np.array([each.indigenous for each in species]),
        passage=_habitat.passage(basin, years),
        room=room,
        output=output,
        broodstock=basin.broodstock,
    )


def _power_by_gear(basin: Basin) -> dict[str, Floats]:
    """Each gear's part of the fleet's catchability, for each stock."""
    species = [stock.species for stock in basin.stocks.values()]
    return {
        name: np.array([gear.share * gear.power.get(each, 0.0) for each in species])
        for name, gear in basin.gears.items()
    }


def _control(basin: Basin, season: Season, stocks: Stocks) -> Control:
    """The controller, set to let through each species' goal and what its facilities finally hold."""
    targets = []
    usual_runs = []
    for name in _MANAGED:
        is_own = stocks.species == SPECIES.index(name)
        escapement = basin.escapement[name] + stocks.room[-1, is_own].sum()
        targets.append(FixedEscapement(escapement))
        usual_runs.append(stocks.replacement[is_own].sum() + escapement)
    return control_for(season, targets, np.array(usual_runs))


def _draw(
    basin: Basin,
    season: Season,
    stocks: Stocks,
    years: int,
    replicates: int,
    rng: np.random.Generator,
) -> Draws:
    # Chinook come early or late by as much as sockeye do.
    shift_sd = [season.sockeye.shift_sd, season.pink.shift_sd, season.sockeye.shift_sd]
    days_late = rng.standard_normal((replicates, years, len(SPECIES))) * shift_sd
    forecast_sd = np.sqrt([run.forecast_variance for run in season.runs])
    by_week = (replicates, years, len(season.habit))
    return Draws(
        river=_habitat.river_survival(basin, years, replicates, rng),
        ocean=_habitat.ocean_survival(basin, years, replicates, rng),
        shares=_weekly_shares(basin, season, days_late[..., stocks.species]),
        forecast_error=rng.standard_normal((replicates, years, len(_MANAGED))) * forecast_sd,
        turnout=log_normal(rng.standard_normal(by_week), season.effort_cv),
        luck=log_normal(rng.standard_normal(by_week), season.catchability_cv),
    )


def _weekly_shares(basin: Basin, season: Season, days_late: Floats) -> Floats:
    """The share of each stock's run in each week. The first and last weeks take in the tails."""
    peak = np.array([stock.day for stock in basin.stocks.values()]) + days_late
    sd = np.array([stock.sd for stock in basin.stocks.values()])
    arrived = special.ndtr((season.week_starts[1:] - peak[..., None]) / sd[:, None])
    return np.ascontiguousarray(np.diff(arrived, prepend=0, append=1))
