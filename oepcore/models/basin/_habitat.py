"""Flows, the dam, silt and the ocean, as multipliers on each brood."""

import numpy as np

from oepcore._types import Floats
from oepcore.models.basin._spec import SPECIES, Basin


def habitat(
    basin: Basin, years: int, replicates: int, rng: np.random.Generator
) -> tuple[Floats, Floats, Floats]:
    """Passage (years × stocks), then river and ocean survival (replicates × years × stocks).

    Without a dam, each survival has a mean of 1.
    """
    regions, stocks, span = list(basin.regions), list(basin.stocks.values()), years + 2
    normal = rng.standard_normal((2, replicates, span, len(regions) + 1))
    rho = basin.flow_correlation
    winter, spring = np.sqrt(rho) * normal[..., :1] + np.sqrt(1 - rho) * normal[..., 1:]
    ocean = (
        basin.ocean_sd * rng.standard_normal((replicates, years, len(SPECIES)))
        - basin.ocean_sd**2 / 2
    )
    passage, silt = np.ones((years, len(stocks))), np.zeros((years, len(regions)))
    if dam := basin.dam:
        built = dam.from_year + dam.building_years
        for distance, region in enumerate(basin.downstream(dam.region)):
            i, strength = regions.index(region), basin.dilution**distance
            winter[:, built:, i] += strength * dam.winter_flow
            spring[:, built:, i] += strength * dam.spring_flow
            silt[dam.from_year : built, i] = strength * dam.silt
        passage[built:, [dam.region in basin.downstream(stock.region) for stock in stocks]] = (
            dam.passage
        )
    river = np.empty((replicates, years, len(stocks)))
    for j, stock in enumerate(stocks):
        i, wait = regions.index(stock.region), basin.species[stock.species].smolt_age
        flows = (
            basin.winter_effect * winter[:, 1 : years + 1, i]
            + basin.spring_effect * spring[:, wait : years + wait, i]
        )
        river[..., j] = np.exp(
            flows - (basin.winter_effect**2 + basin.spring_effect**2) / 2 - silt[:, i]
        )
    return passage, river, np.exp(ocean[..., [SPECIES.index(stock.species) for stock in stocks]])
