"""`oep fit` and `oep advise`."""

import json
import math
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from oepcore._errors import InputError, require
from oepcore.cli._console import (
    AsJson,
    Column,
    Decimal,
    Encoding,
    Profile,
    Seed,
    Sheet,
    errors,
    output,
    print_table,
)
from oepcore.cli._report import write_report

if TYPE_CHECKING:
    from oepcore.inputs import StockRecruit
    from oepcore.methods.recruitment import Fit

File = Annotated[Path, Argument(metavar="FILE", help="A table with a row for each brood.")]
Model = Annotated[
    str, Option(help="ricker, beverton-holt, power, shepherd, hockey-stick or density-independent.")
]
Kind = Annotated[
    str, Option("--errors", help="independent, ar1, or drift for a productivity that wanders.")
]
Covariates = Annotated[
    list[str] | None,
    Option("--covariate", metavar="COL", help="A column that affects ln R. Repeatable."),
]
Where = Annotated[
    list[str] | None, Option(metavar="COL=VALUE", help="Keep only these rows. Repeatable.")
]
Lag = Annotated[int, Option(min=0, help="Years from spawning to the row that holds the recruits.")]
Pool = Annotated[bool, Option("--pool", help="Fit several stocks as one.")]


def fit(
    file: File,
    stock: Column = None,
    recruits: Column = None,
    year: Column = None,
    model: Model = "ricker",
    kind: Kind = "independent",
    covariates: Covariates = None,
    where: Where = None,
    lag: Lag = 0,
    pool: Pool = False,
    decimal: Decimal = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
    compare: Annotated[bool, Option("--compare", help="Rank every curve as well.")] = False,
    replicates: Annotated[int, Option(min=40, max=100_000, help="Of the bootstrap.")] = 1000,
    seed: Seed = 1975,
    as_json: AsJson = False,
) -> None:
    """Fit a stock-recruitment curve, with intervals and reference points."""
    reading: dict[str, Any] = {
        "stock": stock,
        "recruits": recruits,
        "year": year,
        "covariates": covariates or [],
        "where": where or [],
    }
    reading |= {"lag": lag, "pool": pool, "decimal": decimal, "encoding": encoding, "sheet": sheet}
    table, fitted = _read_and_fit(file, reading, model, kind)
    from oepcore.methods import recruitment

    estimates, skill = fitted.to_df(replicates, seed=seed), recruitment.skill(fitted)
    ranking = (
        recruitment.compare(table.rows, covariates=table.covariates).reset_index()
        if compare
        else None
    )
    for line in [*table.describe(), *(f"Warning: {note}" for note in fitted.notes)]:
        (errors if as_json else output).print(line)
    if as_json:
        found = {
            name: getattr(fitted, name)
            for name in ("model", "errors", "equation", "n", "parameters", "sigma", "aicc")
        }
        found |= {
            "skill": skill,
            "reference_points": fitted.reference_points(),
            "reference_points_corrected": fitted.reference_points(bias_correct=True),
            "intervals": estimates.drop(columns="estimate").to_dict("index"),
            "columns": table.columns,
            "left_out": table.left_out,
            "notes": [*table.notes, *fitted.notes],
            "comparison": None if ranking is None else ranking.to_dict("records"),
        }
        print(json.dumps(_finite(found), indent=1))
        return
    output.print(
        f"\n{fitted.equation}\nn = {fitted.n}, AICc = {fitted.aicc:.2f}, skill out of sample = {skill:.2f}\n"
    )
    print_table(estimates.reset_index())
    output.print(
        "\nLimits are 95%. Corrected points are for mean recruitment, a × exp(σ²/2). All the points take"
    )
    output.print("the fish to spawn once, with stock and recruits in one unit.")
    if ranking is not None:
        output.print()
        print_table(ranking.round({"aicc": 1, "weight": 2, "skill": 2}))


def advise(
    file: File,
    out: Annotated[Path, Option(help="The folder for the report.")] = Path("build/advice"),
    stock: Column = None,
    recruits: Column = None,
    year: Column = None,
    model: Model = "ricker",
    kind: Kind = "independent",
    covariates: Covariates = None,
    where: Where = None,
    lag: Lag = 0,
    pool: Pool = False,
    decimal: Decimal = None,
    encoding: Encoding = None,
    sheet: Sheet = None,
    life_history: Annotated[
        Path | None, Option(metavar="FILE", help="Ages, in YAML. Without it, fish spawn once.")
    ] = None,
    observation_cv: Annotated[
        float, Option(min=0, max=2, help="The error of the stock estimate.")
    ] = 0.2,
    implementation_cv: Annotated[
        float, Option(min=0, max=2, help="The error of the fishing mortality achieved.")
    ] = 0.1,
    max_rate: Annotated[
        float, Option(min=0.05, max=0.99, help="The largest share that the fleet can take.")
    ] = 0.9,
    profile: Profile = "full",
    seed: Seed = 1975,
) -> None:
    """Turn a stock-recruit table into a report of tested harvest rules."""
    from oepcore.inputs import read_life_history

    reading: dict[str, Any] = {
        "stock": stock,
        "recruits": recruits,
        "year": year,
        "covariates": covariates or [],
        "where": where or [],
    }
    reading |= {"lag": lag, "pool": pool, "decimal": decimal, "encoding": encoding, "sheet": sheet}
    table, fitted = _read_and_fit(
        file, reading, model, kind
    )  # bad input is reported before a kernel starts
    if life_history:
        read_life_history(life_history)
    for line in [*table.describe(), *(f"Warning: {note}" for note in fitted.notes)]:
        output.print(line)
    values = {
        "data_file": file,
        "model": fitted.model,
        "errors": kind,
        "life_history_file": life_history,
        "max_rate": max_rate,
    }
    values |= {
        "observation_cv": observation_cv,
        "implementation_cv": implementation_cv,
        "profile": profile,
        "seed": seed,
    }
    renamed = {
        f"{key}_column" if key in ("stock", "recruits", "year") else key: value
        for key, value in reading.items()
    }
    write_report("your_stock", values | renamed, out)


def _read_and_fit(
    file: Path, reading: dict[str, Any], model: str, kind: str
) -> tuple["StockRecruit", "Fit"]:
    from oepcore.inputs import read_stock_recruit

    for text in reading["where"]:
        require("=" in text, f"--where takes COL=VALUE, not {text!r}.")
    options: dict[str, Any] = reading | {
        "where": dict(text.split("=", 1) for text in reading["where"])
    }
    table = read_stock_recruit(file, **options)
    from oepcore.methods import recruitment

    try:
        return table, recruitment.fit(table.rows, model, covariates=table.covariates, errors=kind)
    except InputError as error:
        raise InputError(f"{file}: {error}") from None


def _finite(value: Any) -> Any:
    """JSON has no infinity or NaN."""
    if isinstance(value, dict):
        return {key: _finite(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_finite(each) for each in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
