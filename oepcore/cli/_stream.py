"""`oep stream`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option, Typer

from oepcore._table_options import TableOptions
from oepcore.cli._console import (
    counting,
    output,
    print_json,
    print_table,
    print_totals,
    print_warnings,
)
from oepcore.cli._options import AsJson, Profile, Scheduler, Seed
from oepcore.cli._report import prepare_report, use_scheduler, write_report
from oepcore.cli._tables import reads_table

if TYPE_CHECKING:
    from oepcore.models.stream import Ecosystem, Optimum, Years

app = Typer(
    help="Simulate or optimise a stream ecosystem.", no_args_is_help=True, rich_markup_mode=None
)
_File = Annotated[
    Path, Argument(metavar="FILE", help="An ecosystem in YAML, or a 1975 deck in JSON.")
]
_Out = Annotated[Path | None, Option(help="Also write tables and a report to this folder.")]


@app.command()
@reads_table("policy")
def simulate(
    file: _File,
    options: TableOptions,
    policy: Annotated[
        Path | None, Option(help="A table of decisions. Default: open, with no limits.")
    ] = None,
    out: _Out = None,
    replicates: Annotated[int, Option(min=0, help="Also run this many random years.")] = 0,
    years: Annotated[
        int | None, Option(min=1, max=1000, help="Follow the policy for this many years.")
    ] = None,
    seed: Seed = 1975,
    profile: Profile = "full",
    as_json: AsJson = False,
) -> None:
    """Run one year or several, and print the totals."""
    from oepcore.inputs import read_ecosystem, read_policy
    from oepcore.models import stream

    creek = read_ecosystem(file)
    decisions = stream.constant_policy(creek.stages)
    if policy:
        decisions = read_policy(policy, creek.stages, options)
    future = stream.simulate_years(creek, decisions, years or 1)
    first_year = future.runs[0]
    print_warnings(future.notes)
    spread = {}
    if replicates:
        random_years = stream.monte_carlo(creek, decisions, replicates=replicates, seed=seed)
        spread = random_years.agg(["mean", "std"]).fillna(0).to_dict("index")

    totals = vars(first_year.totals) | {"enjoyment": first_year.enjoyment}
    if as_json:
        results = dict(totals)
        if replicates:
            results["monte_carlo"] = spread
        if years:
            results |= _later_years(future)
        print_json(results)
    else:
        print_totals(totals)
        if years:
            left = stream.stocks_left(creek, decisions, years)
            output.print(f"\nThe wild groups after {years} years")
            print_table(left.round(1).reset_index())
        if replicates:
            output.print(f"\nMean of {replicates} random years")
            print_totals(spread["mean"])
    if out:
        values = {
            "ecosystem_file": file,
            "policy_file": policy,
            "table_options": str(options),
            "objective": "none",
            "random_years": replicates,
            "years": years,
            "seed": seed,
            "profile": profile,
        }
        write_report("your_stream", values, out, as_json)


@app.command()
def optimize(
    file: _File,
    objective: Annotated[
        str,
        Option(
            help="enjoyment, or one of Powers' criteria; NAME=WEIGHT,… for a sum; "
            "NAME=WEIGHT:WORST:BEST,… for a product."
        ),
    ] = "utility",
    max_budget: Annotated[float | None, Option(min=0, help="Dollars a year for trout.")] = None,
    min_commercial_catch: Annotated[
        float, Option(min=0, help="Summed daily catch of a seine.")
    ] = 0,
    min_diversity: Annotated[float, Option(min=0, help="At the end of the year, in bits.")] = 0,
    seasons: Annotated[
        int | None, Option(min=1, help="Hold decisions for this many equal seasons.")
    ] = None,
    publishable: Annotated[
        bool,
        Option("--publishable", help="Whole-number limits, and minimum sizes below maximum ones."),
    ] = False,
    round_numbers: Annotated[
        bool, Option("--round-numbers", help="Rules that could be posted, in round numbers.")
    ] = False,
    sustain: Annotated[
        float | None,
        Option(
            metavar="SHARE", help="Every wild group must keep this share of its unfished biomass."
        ),
    ] = None,
    years: Annotated[int, Option(min=1, max=1000, help="When the stocks are judged.")] = 20,
    baitfish_season: Annotated[
        tuple[int, int] | None, Option(help="First and last stage of seining.")
    ] = None,
    replicates: Annotated[
        int, Option(min=0, help="Maximise the mean over this many random years.")
    ] = 0,
    evaluations: Annotated[
        int | None, Option(min=1, help="Policies tried in each restart.")
    ] = None,
    restarts: Annotated[int, Option(min=1, help="Independent searches.")] = 4,
    out: _Out = None,
    seed: Seed = 1975,
    jobs: Annotated[int | None, Option(min=1, help="Cores to use. Default: all.")] = None,
    scheduler: Scheduler = None,
    as_json: AsJson = False,
) -> None:
    """Find the best policy under year-end constraints, and print it."""
    from oepcore.inputs import read_ecosystem
    from oepcore.methods.parallel import Workers
    from oepcore.models import stream
    from oepcore.workflow import Checkpoints

    creek = read_ecosystem(file)
    form = stream.PolicyForm(
        seasons,
        whole_limits=publishable,
        ordered_sizes=publishable,
        baitfish_season=baitfish_season,
        round_numbers=round_numbers,
    )
    sustained = None if sustain is None else stream.Sustained(sustain, years)
    limits: dict[str, Any] = {
        "max_budget": max_budget,
        "min_commercial_catch": min_commercial_catch,
        "min_diversity": min_diversity,
    }
    effort: dict[str, Any] = {"evaluations": evaluations, "restarts": restarts, "seed": seed}
    # Mistakes are reported first, before any folder is made.
    stream.Goal(objective, form=form, sustained=sustained, **limits).problem(creek)
    use_scheduler(scheduler)
    if out:
        prepare_report("your_stream", out)
    with counting("restarts") as progress:
        # The report's notebook repeats this search, and finds it done among the checkpoints.
        store = Checkpoints(out / "checkpoints") if out else None
        workers = Workers(jobs, store=store, progress=progress)
        best = stream.optimize(
            creek,
            objective,
            form=form,
            sustained=sustained,
            replicates=replicates,
            workers=workers,
            **limits,
            **effort,
        )
    future = stream.simulate_years(creek, best.policy, years)
    print_warnings(future.notes)
    totals = dict(vars(best.totals))
    if not replicates:  # with them, the totals are means over random years
        totals["enjoyment"] = future.runs[0].enjoyment
    if as_json:
        print_json(totals | _search_as_json(best))
    else:
        _print_best(creek, best, totals, years)
        if not out:
            _print_policy_file(best)
    if out:
        values = {
            "ecosystem_file": file,
            "objective": objective,
            "search_years": replicates,
            **limits,
            **effort,
            "seasons": seasons,
            "publishable": publishable,
            "round_numbers": round_numbers,
            "sustain": sustain,
            "years": years,
            "baitfish_season": list(baitfish_season or ()),
        }
        write_report("your_stream", values, out, as_json)


def _search_as_json(best: "Optimum") -> dict[str, Any]:
    from oepcore.models import stream

    return {
        "objective": best.objective,
        "fresh": None if best.fresh is None else best.fresh.mean().to_dict(),
        "restarts": best.restarts.to_dict("records"),
        "policy": stream.policy_table(best.policy).reset_index().to_dict("records"),
    }


def _print_best(creek: "Ecosystem", best: "Optimum", totals: dict[str, float], years: int) -> None:
    from oepcore.models import stream

    print_table(best.restarts.reset_index())
    if best.fresh is None:
        output.print("\nThe best policy")
        print_totals(totals)
    else:
        output.print("\nThe best policy, on fresh random years")
        print_totals(best.fresh.mean().to_dict())
    output.print("\nIts rules")
    print_table(stream.regulations(creek, best.policy).reset_index())
    output.print(f"\nThe wild groups after {years} years of them")
    print_table(stream.stocks_left(creek, best.policy, years).round(1).reset_index())


def _print_policy_file(best: "Optimum") -> None:
    """With every digit, so that `--policy` gives the same totals from it."""
    from oepcore.models import stream

    policy = stream.policy_table(best.policy).reset_index()
    output.print("\n" + policy.to_csv(index=False, lineterminator="\n", float_format="%.15g"))


def _later_years(future: "Years") -> dict[str, Any]:
    return {
        "years": future.totals.reset_index().to_dict("records"),
        "biomass_kg": future.biomass.to_dict("list"),
        "notes": future.notes,
    }
