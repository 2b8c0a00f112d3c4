"""What a basin holds. Fish are counted in the season's unit."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from oepcore._errors import require, require_choice
from oepcore._schema import Amount, Buildable, Positive, Section, Share

Name = Literal["sockeye", "pink", "chinook"]
SPECIES: tuple[Name, ...] = ("sockeye", "pink", "chinook")


class Species(Section):
    ages: dict[Annotated[int, Field(ge=2, le=7)], Share]  # the share that returns at each age
    smolt_age: int = Field(ge=1, le=2)
    recreational: Amount  # instantaneous mortalities in the river, above the nets
    indigenous: Amount

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(abs(sum(self.ages.values()) - 1) < 1e-6, "The shares by age must sum to 1.")
        return self


class Stock(Section):
    species: Name
    region: str
    productivity: float = Field(gt=0)
    replacement: float = Field(gt=0)
    day: float  # the peak of its run, and the spread within a year
    sd: float = Field(gt=0)


class Gear(Section):
    share: Share  # of the boats
    power: dict[Name, Amount]  # its catchability, relative to the season's


class FacilityKind(Section):
    spawners: Amount  # that one unit holds
    recruits_per_spawner: Amount


class Facility(Section):
    kind: str
    stock: str
    units: Amount
    from_year: int = Field(0, ge=0)


class Dam(Section):
    """It holds back the spring flood and raises winter flows below it, and its building sends down silt."""

    region: str
    from_year: int = Field(ge=0)
    building_years: int = Field(ge=0)
    passage: Share  # of the spawners bound for its region and those above
    winter_flow: float  # shifts, in standard deviations
    spring_flow: float
    silt: Amount  # instantaneous mortality of eggs


class Basin(Buildable):
    """`regions` gives the region that each drains into, or null for the sea.

    Flows are standard scores, correlated between regions by `flow_correlation`. A score of 1 multiplies
    survival by exp(`winter_effect`) for fry and exp(`spring_effect`) for smolts. A dam's effects fade by
    `dilution` with each region downstream. Facilities take at most `broodstock` of a stock's spawners.
    """

    regions: dict[str, str | None]
    species: dict[Name, Species]
    stocks: dict[str, Stock] = Field(min_length=1)
    gears: dict[str, Gear] = Field(min_length=1)
    kinds: dict[str, FacilityKind]
    escapement: dict[Literal["sockeye", "pink"], Positive] = Field(min_length=2)
    facilities: tuple[Facility, ...] = ()
    dam: Dam | None = None
    flow_correlation: Share
    winter_effect: float
    spring_effect: float
    ocean_sd: Amount
    dilution: Share
    broodstock: Share

    @model_validator(mode="after")
    def _check(self) -> Self:
        for stock in self.stocks.values():
            require_choice(stock.region, self.regions, "region")
            require_choice(stock.species, self.species, "species")
        for facility in self.facilities:
            require_choice(facility.kind, self.kinds, "kind of facility")
            require_choice(facility.stock, self.stocks, "stock")
        for region in [*self.regions, *([self.dam.region] if self.dam else [])]:
            self.downstream(region)
        require(
            abs(sum(gear.share for gear in self.gears.values()) - 1) < 1e-6,
            "The gears' shares must sum to 1.",
        )
        return self

    @classmethod
    def from_inputs(cls, inputs: Any) -> Self:
        """From `params/iiasa1975/basin.yaml`, with no dam and no facilities."""
        sizes = {"channel": inputs["channel_size"], **inputs["other_sizes"]}
        kinds = {
            name: {"spawners": sizes.get(name), "recruits_per_spawner": each}
            for name, each in inputs["recruits_per_spawner"].items()
        }
        parts = {name: inputs[name] for name in ("species", "stocks", "gears")}
        return cls.from_dict(inputs["river"] | parts | {"kinds": kinds})

    def downstream(self, region: str) -> list[str]:
        """`region` and those between it and the sea."""
        path: list[str] = []
        here: str | None = region
        while here is not None:
            require_choice(here, self.regions, "region")
            require(here not in path, f"The region {here!r} drains into itself.")
            path.append(here)
            here = self.regions[here]
        return path
