"""What it would be worth to remove each doubt."""

from dataclasses import replace

import numpy as np
import pandas as pd

from oepcore._types import Floats
from oepcore.methods.closed_loop import Errors
from oepcore.models.stock._contest import Results, best_within
from oepcore.models.stock._learning import Study

_PRICES = np.r_[0, np.geomspace(0.01, 1000, 40)]  # of a low year, in mean catches
_EXACT_ESTIMATES = "exact stock estimates"


def information(study: Study) -> tuple[pd.DataFrame, Results]:
    """The gain over the `richest` rule from removing each doubt, and choosing anew within the risk.

    With it come the results of training on exact stock estimates.
    """
    curves = range(len(study.training.weights))
    better = {
        "the right curve": _knowing_the_curve(study),
        "the curve's true parameters": np.array(
            [_knowing_the_draw(study, each) for each in curves]
        ),
    }
    retrained = {}
    for label, errors in _without_each_error(study.training.any_bench.errors).items():
        exact = study.training.changed(errors=errors).run(study.rules)
        best = best_within(exact.mean("mean_catch"), exact.risk, study.most_risk)
        testing = study.testing.changed(errors=errors)
        better[label] = testing.run({best: study.rules[best]}).catches(best)
        retrained[label] = exact
    gains = {label: study.tested.gain(catches, study.richest) for label, catches in better.items()}
    table = pd.DataFrame(gains, ["gain", "gain_se"]).T.rename_axis("with")
    return table, retrained[_EXACT_ESTIMATES]


def _without_each_error(errors: Errors) -> dict[str, Errors]:
    fewer = {_EXACT_ESTIMATES: replace(errors, observation=0.0, assessment=0.0)}
    # An assessment's error in F usually stands for that of the fishery too.
    if errors.implementation or not errors.assessment:
        fewer["exact control of the catch"] = replace(errors, implementation=0.0)
    return fewer


def _knowing_the_curve(study: Study) -> Floats:
    """The catches, as curves × futures, when each curve has the rule that suits it."""
    catch = study.trained.by_curve("mean_catch")
    tested_risk = study.tested.by_curve("low_stock").loc[catch.index]
    risk = np.maximum(study.trained.by_curve("low_stock"), tested_risk)
    catches = []
    for place, curve in enumerate(catch.columns):
        best = best_within(catch[curve], risk[curve], study.most_risk)
        catches.append(study.tested.catches(best)[place])
    return np.array(catches)


def _knowing_the_draw(study: Study, curve: int) -> Floats:
    """Each future's catch on one curve, when the rule suits its true parameters.

    A price on low years is raised until the rules that it picks keep within the limit.
    """
    trained = study.trained
    tested = study.tested
    draw = study.training.any_bench.draw
    catch = trained.by_draw("mean_catch", curve, draw)
    low_years = trained.by_draw("low_stock", curve, draw)
    places_in_testing = tested.rules.get_indexer(trained.rules)
    futures = np.arange(len(draw))
    for price in _PRICES * catch.mean():
        best_for_each_draw = (catch - price * low_years).argmax(axis=1)
        picked = places_in_testing[best_for_each_draw[draw]]
        if tested.measures["low_stock"][curve][futures, picked].mean() <= study.most_risk:
            break
    return tested.measures["mean_catch"][curve][futures, picked]
