"""A 500-year in-season test and a 36-point nomogram, which must each fit behind a slider."""

from timing import best_time

from oepcore.inputs import load_inputs
from oepcore.methods import nomogram
from oepcore.methods.harvest_rules import FixedEscapement
from oepcore.models import basin, in_season, salmon


def run():
    weekly, inputs = (load_inputs("iiasa1975", topic) for topic in ("in_season", "basin"))
    season, river = in_season.Season.from_inputs(weekly), basin.Basin.from_inputs(inputs)
    papers = [load_inputs("iiasa1975", name) for name in ("sockeye", "pink")]
    stocks = [
        salmon.Stock(each["replacement"], salmon.distribution(each["normal"])) for each in papers
    ]
    targets = FixedEscapement(0.8), FixedEscapement(1.2)
    seconds = best_time(lambda: in_season.simulate(season, stocks, targets, years=500, seed=0), 3)
    found = {"in_season_500_years_seconds": seconds}
    for replicates in (1, 200):

        def simulator(pink_escapement, sockeye_channels, replicates=replicates):
            channels = [{"kind": "channel", "stock": "great lake main", "units": sockeye_channels}]
            changed = river.replace(
                escapement=river.escapement | {"pink": pink_escapement}, facilities=channels
            )
            return basin.simulate(changed, season, replicates=replicates, seed=0).indicators()

        seconds = best_time(lambda: nomogram.build(simulator, inputs["axes"]), 3)
        found[f"nomogram_36_points_{replicates}_histories_seconds"] = seconds
    return found
