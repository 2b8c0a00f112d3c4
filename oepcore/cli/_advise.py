"""`oep advise`."""

import math
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from oepcore._errors import require
from oepcore._table_options import TableOptions
from oepcore.cli import _options as shared
from oepcore.cli._console import output, print_lines, print_warnings
from oepcore.cli._life_history import account_of, read_life
from oepcore.cli._options import Force, Profile, SaveTable, Seed
from oepcore.cli._report import write_report
from oepcore.cli._tables import reads_table

if TYPE_CHECKING:
    from oepcore.inputs import Counts, StockRecruit
    from oepcore.models.stock import Life

_MAX_RATE = 0.9


@reads_table("stock")
def advise(
    file: Annotated[Path, Argument(metavar="FILE", help=shared.TABLES)],
    options: TableOptions,
    out: Annotated[Path, Option(help="The folder for the report.")] = Path("build/advice"),
    risk: Annotated[
        float | None,
        Option(
            min=0.001,
            max=0.999,
            help="The largest share of years under the limit: 0.1, or 0.05 with a life table.",
        ),
    ] = None,
    limit: Annotated[
        float | None,
        Option(metavar="SPAWNERS", help="Too few spawners, or Blim. By default it is chosen."),
    ] = None,
    trigger: Annotated[
        float | None,
        Option(metavar="SPAWNERS", help="With a life table, the stock below which F is cut."),
    ] = None,
    yield_share: Annotated[
        float | None,
        Option(min=0.5, max=0.99, help="Of MSY, within the goal: 0.9, or 0.95 with a life table."),
    ] = None,
    chance: shared.Chance = None,
    bias_correction: shared.BiasCorrection = True,
    model: Annotated[
        str | None,
        Option(help=f"The curve for the goal: {shared.MODELS}. By default it is chosen."),
    ] = None,
    kind: Annotated[
        str | None, Option("--errors", help=f"{shared.ERRORS}. By default it is chosen.")
    ] = None,
    state_space: Annotated[
        bool | None,
        Option(
            help=f"{shared.STATE_SPACE} It is the default for a run table that states its errors."
        ),
    ] = None,
    prior: shared.Prior = None,
    draws: shared.Draws = None,
    return_ages: Annotated[
        str | None,
        Option(metavar="AGES", help="Such as 2, or 4=0.4,5=0.6, if the table does not give them."),
    ] = None,
    life_history: shared.LifeHistory = None,
    observation_cv: Annotated[
        float, Option(min=0, max=2, help="The error of the stock estimate.")
    ] = 0.2,
    implementation_cv: Annotated[
        float | None,
        Option(min=0, max=2, help="The error of the F achieved: 0.1, or 0 with a life table."),
    ] = None,
    assessment_cv: Annotated[
        float | None,
        Option(
            min=0, max=1, help="With a life table, each year's new error in F; by default 0.212."
        ),
    ] = None,
    assessment_autocorrelation: Annotated[
        float | None,
        Option(min=-0.95, max=0.95, help="The share of it that lasts a year; by default 0.423."),
    ] = None,
    max_rate: Annotated[
        float, Option(min=0.05, max=0.99, help="The largest share that the fleet can take.")
    ] = _MAX_RATE,
    profile: Profile = "full",
    seed: Seed = 1975,
    save_table: SaveTable = None,
    force: Force = False,
) -> None:
    """Write a report: the stock's standing, a goal, a tested harvest rule and a forecast."""
    from oepcore import inputs
    from oepcore.models import stock

    # Bad input is reported here, before a kernel starts.
    require(limit is None or 0 < limit < math.inf, f"--limit must be above 0, not {limit}.")
    require(not (life_history and return_ages), "Give --return-ages or --life-history, not both.")
    require(trigger is None or 0 <= trigger < math.inf, "--trigger must be 0 or more.")
    stock.as_shares(return_ages)
    life = read_life(life_history, options)
    if isinstance(life, stock.LifeTable):
        _refuse_with_life_table(chance, bias_correction, max_rate)
    else:
        _refuse_without_life_table(trigger, assessment_cv, assessment_autocorrelation)
    if state_space is None:
        is_suited = bool(prior or draws) or inputs.suits_state_space(file, options, model)
        state_space = is_suited and not life_history

    table: Counts | StockRecruit
    disagreements: list[str] = []
    if state_space:
        require(not life_history, shared.SPAWNING_ONCE)
        table = _checked_counts(file, options, model, kind, prior or [])
        require(
            table.history is not None or not return_ages,
            "This run table has its own ages. Leave out --return-ages.",
        )
    else:
        shared.refuse_without_state_space(
            {"--prior": prior, "--draws": draws, "the errors of counts": options.describe_errors}
        )
        table, disagreements = _checked_broods(file, options, life, model, kind)
    if save_table:
        table.save(save_table, force=force)
    print_lines(table.describe(has_life_history=bool(life_history)))
    if life:
        print_lines(account_of(life))
        print_warnings(disagreements, output)

    values = {
        "data_file": file,
        "table_options": str(options),
        "model": model,
        "errors": kind,
        "state_space": state_space,
        "priors": prior,
        "posterior_draws": draws,
        "risk": risk,
        "limit": limit,
        "trigger": trigger,
        "assessment_cv": assessment_cv,
        "assessment_autocorrelation": assessment_autocorrelation,
        "yield_share": yield_share,
        "chance": chance,
        "bias_correction": bias_correction,
        "return_ages": return_ages,
        "life_history_file": life_history,
        "max_rate": max_rate,
        "observation_cv": observation_cv,
        "implementation_cv": implementation_cv,
        "profile": profile,
        "seed": seed,
    }
    write_report("your_stock", values, out)


def _refuse_with_life_table(chance: float | None, bias_correction: bool, max_rate: float) -> None:
    """Advice in terms of F would ignore these flags."""
    flags = {
        "--chance": chance is not None,
        "--no-bias-correction": not bias_correction,
        "--max-rate": max_rate != _MAX_RATE,
    }
    for flag, is_given in flags.items():
        require(not is_given, f"{flag} is for an escapement goal, and not for F_MSY.")


def _refuse_without_life_table(
    trigger: float | None, assessment_cv: float | None, assessment_autocorrelation: float | None
) -> None:
    """An escapement goal would ignore these flags."""
    flags = {
        "--trigger": trigger,
        "--assessment-cv": assessment_cv,
        "--assessment-autocorrelation": assessment_autocorrelation,
    }
    for flag, value in flags.items():
        require(value is None, f"{flag} needs a table of the ages (--life-history).")


def _checked_counts(
    file: Path, options: TableOptions, model: str | None, kind: str | None, priors: list[str]
) -> "Counts":
    """The table, once it is known that the state-space model can be built from it."""
    from oepcore.inputs import read_counts
    from oepcore.methods.state_space import Priors, build

    table = read_counts(file, options)
    build(table.rows, model or "ricker", table.covariates, kind or "ar1", Priors.parse(priors))
    return table


def _checked_broods(
    file: Path, options: TableOptions, life: "Life | None", model: str | None, kind: str | None
) -> tuple["StockRecruit", list[str]]:
    """The table, once it is known that it can be fitted, and where it disagrees with `life`."""
    from oepcore.cli._least_squares import fit_table
    from oepcore.inputs import UnsettledTable, read_stock_recruit
    from oepcore.models import stock

    table = read_stock_recruit(file, options)
    try:
        table.require_meaning(has_life_history=bool(life))
    except UnsettledTable as error:
        if any(each.kind in ("biomass", "life-stage") for each in error.findings):
            error.flags += ("--life-history", "AGES")
        raise
    disagreements = table.against(life) if life else []
    if isinstance(life, stock.LifeTable):
        stock.curves_asked_for(table.rows, life, table.covariates, model, kind)
    else:
        fit_table(file, table, model or "ricker", kind or "independent")
    return table, disagreements
