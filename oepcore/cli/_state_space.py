"""`oep fit --state-space`."""

import tempfile
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from typer import Exit

from oepcore._errors import errors_at
from oepcore._files import write_new
from oepcore._text import number
from oepcore.cli._console import (
    console_for,
    counting,
    output,
    print_json,
    print_lines,
    print_table,
    print_warnings,
    with_nulls,
)
from oepcore.cli._tables import table_as_json
from oepcore.inputs import Counts
from oepcore.methods import goals, state_space
from oepcore.methods.state_space import Posterior, Priors

_SHARES = (0.7, 0.8, 0.9)  # of MSY, or of the largest run, that a goal might ask for
_POINTS = ("s_msy", "u_msy", "s_gen")


class Sampling:
    """A table, and how to draw from its posterior under any curve."""

    def __init__(
        self, file: Path, table: Counts, errors: str, priors: list[str], draws: int, seed: int
    ) -> None:
        self.file = file
        self.table = table
        self.errors = errors
        self.priors = Priors.parse(priors)
        self.draws = draws
        self.seed = seed

    def posterior(self, model: str) -> Posterior:
        with errors_at(self.file), counting(f"Draws for {model}") as progress:
            return state_space.fit(
                self.table.rows,
                model,
                covariates=self.table.covariates,
                errors=self.errors,
                priors=self.priors,
                draws=self.draws,
                seed=self.seed,
                progress=progress,
            )


def report(
    sampling: Sampling,
    model: str,
    *,
    compare: bool,
    bias_correct: bool,
    chance: float | None,
    draws_file: Path | None,
    force: bool,
    as_json: bool,
) -> None:
    """Sample and print. The exit status is 1 if the chains do not agree."""
    print_lines(sampling.table.describe(), console_for(as_json))
    posterior = sampling.posterior(model)
    results = _results(sampling.table, posterior, bias_correct, chance)
    if compare:
        results["comparison"] = _ranking(sampling, posterior)
    print_warnings(posterior.notes, console_for(as_json))
    if draws_file:
        write_new(draws_file, _as_netcdf(posterior), force=force, source=sampling.file)
    if as_json:
        print_json(with_nulls(results))
    else:
        _print_results(results, posterior)
    if not posterior.diagnostics.converged:
        raise Exit(1)


def _ranking(sampling: Sampling, posterior: Posterior) -> list[dict[str, Any]]:
    """A row for each curve, the best supported first."""
    rivals = [sampling.posterior(name) for name in state_space.MODELS if name != posterior.model]
    ranking = state_space.compare([posterior, *rivals])
    ranking.loc[~ranking["converged"], list(_POINTS)] = np.nan
    return ranking.reset_index().to_dict("records")


def _as_netcdf(posterior: Posterior) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder) / "draws.nc"
        posterior.to_arviz().to_netcdf(str(draft), compress=False)
        return draft.read_bytes()


def _results(
    table: Counts, posterior: Posterior, bias_correct: bool, chance: float | None
) -> dict[str, Any]:
    """All that `--json` prints. A fit that has not converged gives no points and no goals."""
    has_converged = posterior.diagnostics.converged
    estimates = posterior.to_df().copy()
    points = posterior.reference_points(bias_correct=False)
    corrected_points = posterior.reference_points(bias_correct=True)
    if not has_converged:
        points = corrected_points = dict.fromkeys(_POINTS, np.nan)
        is_point = estimates.index.str.startswith(_POINTS)
        estimates.loc[is_point, ["estimate", "low", "high"]] = np.nan
    # The keys of a least-squares fit stay, as nulls.
    estimates[["bootstrap_low", "bootstrap_high", "profile_low", "profile_high"]] = np.nan
    by_year = posterior.by_year()
    return {
        "model": posterior.model,
        "errors": posterior.errors,
        "equation": posterior.equation,
        "n": posterior.n,
        "parameters": posterior.parameters,
        "sigma": posterior.sigma,
        "aicc": None,
        "skill": None,
        "reference_points": points,
        "reference_points_corrected": corrected_points,
        "intervals": estimates.to_dict("index"),
        "diagnostics": asdict(posterior.diagnostics) | {"converged": has_converged},
        "priors": posterior.priors.model_dump(),
        "goals": _goals(posterior, bias_correct, chance) if has_converged else None,
        "years": {
            name: by_year[name].dropna().to_dict("index") for name in by_year.columns.unique(0)
        },
        **table_as_json(table, posterior.notes),
        "comparison": None,
    }


def _goals(posterior: Posterior, bias_correct: bool, chance: float | None) -> dict[str, Any]:
    spawners = posterior.states.spawners.median()
    escapements = spawners.max() * np.linspace(0, 3, 301)
    curves = posterior.curves(bias_correct)
    profiles = {
        share: goals.profiles(posterior.model, curves, escapements, share) for share in _SHARES
    }
    ranges = [
        {"profile": name, "share": share} | asdict(goals.goal_range(each[name], chance))
        for name in ("optimal_yield", "optimal_recruitment")
        for share, each in profiles.items()
    ]
    return {
        "bias_correction": bias_correct,
        "ranges": ranges,
        "percentile": asdict(posterior.percentile_goal()),
        "s_gen": posterior.reference_points(bias_correct)["s_gen"],
        "profiles": {
            str(share): each.reset_index().to_dict("list") for share, each in profiles.items()
        },
    }


def _print_results(results: dict[str, Any], posterior: Posterior) -> None:
    output.print(f"\n{results['equation']}")
    output.print(
        f"{results['n']} broods, with {results['errors']} residuals. {posterior.diagnostics}\n"
    )
    estimates = pd.DataFrame(results["intervals"]).T
    estimates = estimates.dropna(axis=1, how="all").dropna(subset="estimate")
    estimates = estimates.assign(r_hat=estimates["r_hat"].map("{:.3f}".format))
    print_table(estimates.round({"effective_draws": 0}).rename_axis("quantity").reset_index())
    if not results["goals"]:
        output.print("\nThe reference points and the goals are withheld. Ask for more --draws.")
        return
    output.print(
        "\nThese are posterior medians with 95% limits. Corrected points are for mean recruitment."
    )
    _print_goals(results["goals"])
    if results["comparison"]:
        output.print()
        print_table(pd.DataFrame(results["comparison"]).round({"aicc": 1, "weight": 2}))


def _print_goals(results: dict[str, Any]) -> None:
    kind = "mean" if results["bias_correction"] else "median"
    output.print(f"\nEscapement goals, for {kind} recruitment:\n")
    rows = []
    for each in results["ranges"]:
        most = "MSY" if each["profile"] == "optimal_yield" else "the largest run"
        is_met = np.isfinite(each["low"])
        rows.append(
            {
                "To get": f"{each['share']:.0%} of {most}",
                "From": each["low"] if is_met else "none",
                "To": each["high"],
                "Chance at the ends": f"{each['chance']:.0%}",
                "Highest chance": f"{each['peak']:.0%}",
            }
        )
    print_table(pd.DataFrame(rows))
    past = results["percentile"]
    lower, upper = past["percentiles"]
    output.print(
        f"\nThe percentile approach gives {number(past['low'])} to {number(past['high'])}: "
        f"percentiles {lower} to {upper} of escapements that differ "
        f"{past['contrast']:.1f}-fold."
    )
    if past["doubts"]:
        output.print(f"It is not advised here, because {' and '.join(past['doubts'])}.")
    output.print(
        f"S_gen, which rebuilds to S_MSY in one generation, is {number(results['s_gen'])}."
    )
