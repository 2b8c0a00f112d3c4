"""What `oep fit` prints when it takes the counts as exact."""

import math
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from oepcore._errors import errors_at
from oepcore.cli._console import (
    console_for,
    output,
    print_json,
    print_lines,
    print_table,
    print_warnings,
    with_nulls,
)
from oepcore.cli._life_history import account_of, points_as_json, print_points
from oepcore.cli._tables import table_as_json
from oepcore.inputs import StockRecruit
from oepcore.methods import recruitment
from oepcore.methods.recruitment import Fit

if TYPE_CHECKING:
    from oepcore.models.stock import Life, ReferencePoints

_POINTS = ["s_msy", "u_msy", "s_gen"]  # of fish that spawn once


def fit_table(file: Path, table: StockRecruit, model: str, errors: str) -> Fit:
    with errors_at(file):
        return recruitment.fit(table.rows, model, covariates=table.covariates, errors=errors)


def report(
    table: StockRecruit, fitted: Fit, compare: bool, replicates: int, seed: int, as_json: bool
) -> None:
    """For fish that spawn once."""
    estimates = fitted.to_df(replicates, seed=seed)
    ranking = _ranking(table) if compare else None
    print_lines(table.describe(), console_for(as_json))
    print_warnings(fitted.notes, console_for(as_json))
    if as_json:
        print_json(with_nulls(_results(table, fitted, estimates, ranking)))
        return

    _print_curve(fitted)
    if fitted.withheld:
        print_table(estimates.loc[list(fitted.estimates)].reset_index())
        output.print("\nLimits are 95%. The reference points are withheld, for the reason above.")
    else:
        print_table(estimates.reset_index())
        output.print(
            "\nLimits are 95%. Corrected points are for mean recruitment, a × exp(σ²/2). All the points "
            "take\nthe fish to spawn once, with stock and recruits in one unit."
        )
    if ranking is not None:
        _print_ranking(ranking.drop(columns=_POINTS) if fitted.withheld else ranking)
    if table.states_errors:
        output.print(
            "\nThis fit takes the counts as exact. To use their errors, add --state-space."
        )


def report_with_ages(
    table: StockRecruit,
    fitted: Fit,
    life: "Life",
    spr: list[float],
    compare: bool,
    replicates: int,
    seed: int,
    as_json: bool,
) -> None:
    """For a stock with a life history, whose points are in terms of F."""
    from oepcore.models import stock

    table.require_meaning(has_life_history=True)
    warnings = [*table.against(life), *fitted.curve_notes]
    find = partial(stock.reference_points, life, fitted, spr=spr, seed=seed)
    points = find(replicates=replicates)
    # Only the JSON gives the limits of the corrected points.
    corrected = find(bias_correct=True, replicates=replicates if as_json else 0)
    estimates = fitted.to_df(replicates, seed=seed).loc[list(fitted.estimates)]
    ranking = _ranking_with_ages(table, life) if compare else None
    console = console_for(as_json)
    print_lines([*table.describe(has_life_history=True), *account_of(life)], console)
    print_warnings([*warnings, *points.notes], console)
    if as_json:
        results = _results(table, fitted, estimates, ranking)
        print_json(with_nulls(_with_points(results, table, life, warnings, points, corrected)))
        return

    _print_curve(fitted)
    print_table(estimates.reset_index())
    output.print("\nLimits are 95%.")
    print_points(points, corrected)
    if ranking is not None:
        _print_ranking(ranking.drop(columns=_POINTS))


def _ranking(table: StockRecruit) -> pd.DataFrame:
    return recruitment.compare(table.rows, covariates=table.covariates).reset_index()


def _ranking_with_ages(table: StockRecruit, life: "Life") -> pd.DataFrame:
    from oepcore.models import stock

    ranking = _ranking(table)
    points = []
    for model, errors in zip(ranking["model"], ranking["errors"], strict=True):
        rival = recruitment.fit(table.rows, model, covariates=table.covariates, errors=errors)
        points.append(stock.reference_points(life, rival, spr=(), replicates=0).estimates)
    ranking[_POINTS] = math.nan
    return ranking.join(pd.DataFrame(points)[["f_msy", "msy", "ssb_msy"]])


def _results(
    table: StockRecruit, fitted: Fit, estimates: pd.DataFrame, ranking: pd.DataFrame | None
) -> dict[str, Any]:
    """All that `--json` prints."""
    return {
        "model": fitted.model,
        "errors": fitted.errors,
        "equation": fitted.equation,
        "n": fitted.n,
        "parameters": fitted.parameters,
        "sigma": fitted.sigma,
        "aicc": fitted.aicc,
        "skill": recruitment.skill(fitted),
        "reference_points": fitted.reference_points(),
        "reference_points_corrected": fitted.reference_points(bias_correct=True),
        "intervals": estimates.drop(columns="estimate").to_dict("index"),
        **table_as_json(table, fitted.notes),
        "comparison": None if ranking is None else ranking.to_dict("records"),
    }


def _with_points(
    results: dict[str, Any],
    table: StockRecruit,
    life: "Life",
    warnings: list[str],
    points: "ReferencePoints",
    corrected: "ReferencePoints",
) -> dict[str, Any]:
    """The usual keys stay. The points of fish that spawn once are null."""
    of_life = points_as_json(life, points)
    spawning_once = dict.fromkeys(_POINTS)
    corrected_limits = corrected.limits.add_prefix("bootstrap_").add_suffix("_corrected", axis=0)
    intervals = results["intervals"] | of_life["intervals"] | corrected_limits.to_dict("index")
    # The life history settles whatever withheld the points.
    settled = {str(finding) for finding in table.withheld}
    open_notes = [note for note in table.notes if note not in settled]
    open_findings = [each for each in results["findings"] if each["effect"] != "withhold"]
    return {
        **results,
        **of_life,
        "reference_points": spawning_once | points.estimates,
        "reference_points_corrected": spawning_once | corrected.estimates,
        "intervals": intervals,
        "findings": open_findings,
        "notes": [*open_notes, *warnings, *of_life["notes"]],
    }


def _print_curve(fitted: Fit) -> None:
    skill = recruitment.skill(fitted)
    output.print(f"\n{fitted.equation}")
    output.print(f"n = {fitted.n}, AICc = {fitted.aicc:.2f}, skill out of sample = {skill:.2f}\n")


def _print_ranking(ranking: pd.DataFrame) -> None:
    output.print()
    print_table(ranking.round({"aicc": 1, "weight": 2, "skill": 2}))
