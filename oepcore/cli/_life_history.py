"""Reading a life history, and showing the reference points that follow from it."""

import shlex
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from oepcore import inputs
from oepcore._errors import require
from oepcore._table_options import TableOptions, gathered, split_flags
from oepcore.cli._console import (
    console_for,
    output,
    print_json,
    print_lines,
    print_table,
    print_warnings,
    with_nulls,
)

if TYPE_CHECKING:
    from oepcore.models.stock import Life, ReferencePoints

_HEADERS = {
    "f": "F",
    "yield": "yield per recruit",
    "discards": "discards per recruit",
    "spawners": "spawning stock per recruit",
    "spr": "share of the unfished (SPR)",
}


def read_life(path: Path | None, options: TableOptions) -> "Life | None":
    """The life history, if there is one, with the options that are meant for it."""
    own = options.for_life_history()
    if path is None:
        require(not own.flags(), f"{own} is for a life history. Add --life-history AGES.")
        return None
    try:
        return inputs.read_life_history(path, own)
    except inputs.UnsettledTable as error:
        error.flags = _aimed_at_the_life_table(error.flags, options)
        raise


def _aimed_at_the_life_table(flags: tuple[str, ...], options: TableOptions) -> tuple[str, ...]:
    """A flag such as --decimal would otherwise go to the table of stock and recruits."""
    answers = TableOptions.parse(shlex.join(flags))
    for_the_ages = answers.for_life_history().flags()
    for_the_file = replace(answers, life_columns=()).flags()
    if not for_the_file:
        return tuple(for_the_ages)
    earlier = split_flags(options.life_options or "")
    return (*for_the_ages, "--life-options", shlex.join([*earlier, *for_the_file]))


def report_per_recruit(
    path: Path, options: TableOptions, spr: list[float], replicates: int, seed: int, as_json: bool
) -> None:
    """With no table of stock and recruits, every option for a table is for the life table."""
    from oepcore.models import stock

    other_options = asdict(replace(options, life_options=None))
    life = inputs.read_life_history(path, gathered(options.life_options, other_options))
    points = stock.reference_points(life, spr=spr, replicates=replicates, seed=seed)
    print_lines(account_of(life), console_for(as_json))
    print_warnings(points.notes, console_for(as_json))
    if as_json:
        print_json(with_nulls(points_as_json(life, points)))
    else:
        print_points(points)


def account_of(life: "Life") -> list[str]:
    """How the life history was read and is used, a line each."""
    warnings = [f"Warning: {each}" for each in life.warnings]
    return [life.describe(), *life.notes, *warnings]


def points_as_json(life: "Life", points: "ReferencePoints") -> dict[str, Any]:
    return {
        "life_history": {"recruit_age": life.recruit_age, "sentence": life.describe()},
        "reference_points": points.estimates,
        "intervals": points.limits.add_prefix("bootstrap_").to_dict("index"),
        "per_recruit": points.per_recruit.reset_index().to_dict("records"),
        "notes": [*life.warnings, *points.notes],
    }


def print_points(points: "ReferencePoints", corrected: "ReferencePoints | None" = None) -> None:
    table = points.to_df().rename(columns={"low": "bootstrap_low", "high": "bootstrap_high"})
    output.print()
    print_table(table.dropna(axis=1, how="all").reset_index())
    if points.limits.isna().all(axis=1).any():
        output.print(
            "\nThe life history is taken as exact, so what rests on it alone has no limits."
        )
    else:
        output.print("\nThe limits allow for the differences between the life history's years.")
    if corrected:
        mean = corrected.estimates
        output.print(
            "The points are for median recruitment. For the mean, a × exp(σ²/2), "
            f"F_MSY is {mean['f_msy']:.4g} and MSY {mean['msy']:,.6g}, "
            f"from a spawning stock of {mean['ssb_msy']:,.6g}."
        )
    curves = points.per_recruit
    is_used = curves.any()
    output.print()
    print_table(curves.loc[:, is_used].reset_index().rename(columns=_HEADERS))
