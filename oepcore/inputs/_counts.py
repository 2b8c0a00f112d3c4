"""Tables for a state-space fit: each count with its error, and every gap left as a gap."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from oepcore._errors import InputError, require
from oepcore._table_options import TableOptions, gathered
from oepcore.inputs import _checks
from oepcore.inputs._findings import Finding, stop_if_unsettled
from oepcore.inputs._headings import words_of
from oepcore.inputs._layout import Table, open_table
from oepcore.inputs._meaning import (
    Counted,
    Kind,
    Reading,
    age_samples,
    cv_of,
    formula,
    has_broods,
    has_stated_errors,
    index_columns,
    run_series,
    understand_broods,
    with_escapement,
)
from oepcore.inputs._spawner_table import SpawnerTable, covariates_of
from oepcore.inputs._stock_recruit import read_stock_recruit

_USUAL_HARVEST_CV = 0.1
_USUAL_OTHER_CV = 0.3
_ASK_FOR_ERROR = Finding(
    "no-error",
    "ask",
    "A state-space fit needs the error of the spawners. Add a column such as 'escapement_cv', or "
    "give one for every year with --stock-cv CV, such as 0.05 for a weir or 0.3 for a rough survey.",
    ("--stock-cv", "CV"),
)


@dataclass(frozen=True, eq=False, repr=False)
class Counts(SpawnerTable):
    """A run table or a brood table with the errors of its counts.

    Attributes
    ----------
    rows : the counts, their CVs and any age samples, as `state_space.fit` takes them; indexed by
        the line in the file.
    covariates, columns, left_out, notes, kind, sentence, findings : as in `StockRecruit`.
    history, age_shares : likewise for a brood table. A run table has None, since the fit
        estimates them.
    """

    history: pd.DataFrame | None = None
    age_shares: pd.DataFrame | None = None


def read_counts(
    path: str | Path, options: TableOptions | str | None = None, **keywords: Any
) -> Counts:
    """Read a run table, or a brood table with an error in its spawners, for `state_space.fit`.

    A series' error is a column beside it, such as `escapement_cv`, `cv_H` or `run SE`. An index of
    escapement has "index" in its header. Ages may be counts, shares or numbers of fish.

    Parameters
    ----------
    path : a CSV, text or Excel file.
    options : a `TableOptions`, or its flags as text.
    **keywords : any of its attributes, such as `stock_cv`, `harvest_cv`, `indices` or `age_sample`.

    Returns
    -------
    The counts with their errors, and an account of how they were found.

    Raises
    ------
    UnsettledTable : the table is ambiguous, or its spawners and runs are not in one unit.

    Examples
    --------
    >>> from oepcore.inputs import load_inputs
    >>> examples = load_inputs("iiasa1975", "sockeye").path.with_name("examples")
    >>> first_year = read_counts(examples / "runs.csv").rows.iloc[0]  # a simulated river
    >>> first_year[["year", "escapement", "escapement_cv"]].tolist()
    [1991.0, 8260.0, 0.2]
    """
    options = gathered(options, keywords)
    table = open_table(Path(path), options, is_needed=has_broods, by_year=True)
    indices = index_columns(table, options)
    stop_if_unsettled(table.path, indices.findings, options)
    rest = replace(table, cells=table.cells.drop(columns=list(indices.columns)))
    rest = with_escapement(rest, options)
    if indices.columns and has_broods(table, options) and not has_broods(rest, options):
        raise InputError(
            f"{path}: the spawners are only an index, which has no scale of its own. Add a column "
            "of escapements for the years in which they were counted."
        )
    reading = understand_broods(rest, options)
    if _is_by_year(reading):
        counts = _by_year(reading.with_findings(indices.findings), table, indices.columns)
    else:
        counts = _by_brood(Path(path), replace(options, ignore=(*options.ignore, *indices.columns)))
    counts.require_meaning()
    return counts


def suits_state_space(
    path: str | Path, options: TableOptions | str | None = None, model: str | None = None
) -> bool:
    """Whether this is a run table with errors or indices of its counts, or `options` give them.

    Parameters
    ----------
    path : a CSV, text or Excel file.
    options : a `TableOptions`, or its flags as text.
    model : the recruitment curve, if you have chosen one. One with no state-space form gives false.
    """
    from oepcore.methods.recruitment import model_name

    if model and model_name(model) not in ("ricker", "beverton-holt"):
        return False
    options = gathered(options, {})
    if options.describe_errors:
        return True
    try:
        table = open_table(Path(path), options, is_needed=has_broods, by_year=True)
        reading = understand_broods(with_escapement(table, options), options)
    except InputError:  # the reader will say what is wrong
        return False
    return _is_by_year(reading) and has_stated_errors(reading)


def _is_by_year(reading: Reading) -> bool:
    """With --lag 0 the user has said that the rows are broods after all."""
    return reading.kind == Kind.RUNS and reading.options.lag != 0


def _by_brood(path: Path, options: TableOptions) -> Counts:
    require(not options.indices, f"{path}: --index needs a calendar-year run table.")
    broods = read_stock_recruit(path, options)
    broods.require_meaning()
    reading = broods._reading
    assert reading is not None
    rows = broods.rows.copy()
    findings = list(broods.findings)
    stated = cv_of(reading.table, reading.columns["stock"], "escapement")
    if stated is None and options.stock_cv is None:
        stop_if_unsettled(path, [_ASK_FOR_ERROR], options)
    rows["stock_cv"] = _errors("spawners", rows["stock"], stated, options.stock_cv, findings)
    stated = cv_of(reading.table, reading.columns["recruits"], "recruits")
    recruits = "are taken as exact"
    if stated is not None and not options.lag:
        rows["recruits_cv"] = _errors("recruits", rows["recruits"], stated, None, findings)
        recruits = f"have {_typical(rows['recruits_cv'])}"
    errors = f"The spawners have {_typical(rows['stock_cv'])}, and the recruits {recruits}."
    return Counts(
        rows=rows,
        covariates=broods.covariates,
        columns=broods.columns,
        left_out=broods.left_out,
        notes=tuple(map(str, findings)),
        kind=broods.kind,
        sentence=f"{broods.sentence} {errors}",
        findings=tuple(findings),
        _reading=reading,
        history=broods.history,
        age_shares=broods.age_shares,
    )


def _by_year(reading: Reading, whole: Table, indices: tuple[str, ...]) -> Counts:
    options = reading.options
    reading = _checks.checked(reading, [*_checks.BEFORE_PAIRING, *_checks.LIKE_WITH_LIKE])
    covariates, about_covariates = covariates_of(reading)
    findings = [*reading.all_findings, *about_covariates]
    if "year" not in reading.rows:
        text = "A run table needs its years. Name their column with --year COL."
        findings.append(Finding("no-column", "ask", text, ("--year", "COL")))
    series = _series(reading, whole, indices)
    findings += _part_harvests(reading.table, series["harvest"])
    for column in indices:
        findings += whole.doubts(column)
    rows = _counts_and_errors(whole, series, options, findings)
    stop_if_unsettled(whole.path, findings, options)

    samples, about_ages = age_samples(reading)
    findings += about_ages
    counted = [name for name in series if name in rows]
    left_out = dict.fromkeys(rows.index[rows[counted].isna().all(axis=1)], "nothing was counted")
    left_out |= dict.fromkeys(rows.index[reading.rows["year"].isna()], "year missing")
    left_out |= reading.left_out
    rows = pd.concat([reading.rows["year"], rows, samples.add_prefix("age_")], axis=1)
    rows = rows.drop(index=list(left_out)).sort_values("year").rename_axis("line")
    require(len(rows) > 1, f"{whole.path}: only {len(rows)} usable rows.")

    columns = {name: " + ".join(series[name].columns) or "by difference" for name in counted}
    columns["year"] = reading.columns["year"][0]
    return Counts(
        rows=rows,
        covariates=covariates.loc[rows.index],
        columns=columns,
        left_out=dict(sorted(left_out.items())),
        notes=tuple(map(str, findings)),
        kind=str(reading.kind),
        sentence=_sentence(rows, series, samples.loc[rows.index]),
        findings=tuple(findings),
        _reading=reading,
    )


def _series(reading: Reading, whole: Table, indices: tuple[str, ...]) -> dict[str, Counted]:
    """The escapement, the harvest, the run and each index."""
    series = run_series(reading)
    if not set(reading.columns["stock"]) <= set(whole.cells):  # the run and the harvest implied it
        series["escapement"] = series["escapement"]._replace(columns=())
    for column in indices:
        name = "_".join(["index", *(word for word in words_of(column) if word != "index")])
        require(name not in series, f"{whole.path}: two indices are called {column!r}. Rename one.")
        series[name] = Counted((column,), whole.readable(column))
    return series


def _sentence(rows: pd.DataFrame, series: dict[str, Counted], samples: pd.DataFrame) -> str:
    """What a run table was found to hold."""
    counts = [
        f"the {name.replace('_', ' ')} ({formula(series[name].columns) or 'by difference'}) in "
        f"{rows[name].count()} years with {_typical(rows[f'{name}_cv'])}"
        for name in series
        if name in rows
    ]
    if len(samples.columns) == 1:
        ages = f"every fish returning at age {samples.columns[0]}"
    else:
        years_aged = (samples.sum(axis=1) > 0).sum()
        ages = f"ages {samples.columns.min()}-{samples.columns.max()} in {years_aged} years"
    return (
        f"Read as a {Kind.RUNS} of {rows['year'].min():.0f}-{rows['year'].max():.0f}. It has "
        f"{'; '.join(counts)}; and {ages}. The model pairs each year's spawners with their offspring."
    )


def _counts_and_errors(
    table: Table,
    series: dict[str, Counted],
    options: TableOptions,
    findings: list[Finding],
) -> pd.DataFrame:
    """Each series that is used, with its CV. What has to be said or asked is added to `findings`."""
    given = {"escapement": options.stock_cv, "harvest": options.harvest_cv}
    stated = {name: cv_of(table, series[name].columns, name) for name in series}
    has_error = {name for name in series if stated[name] is not None or given.get(name) is not None}
    unused = _unused_series(series, has_error)
    rows = pd.DataFrame(index=table.cells.index)
    for name, (columns, counts) in series.items():
        if name in unused:
            continue
        counts = _possible(table, name, counts, findings)
        cv = given.get(name)
        if name not in has_error:
            cv = _USUAL_HARVEST_CV if name == "harvest" else _USUAL_OTHER_CV
            cure = "--harvest-cv CV" if name == "harvest" else f"a column '{columns[0]}_cv'"
            lacks = "no stated error" if len(columns) < 2 else "a column with no stated error"
            text = f"The {name} has {lacks}, so a CV of {cv} is assumed; {cure} gives another."
            findings.append(Finding("assumed-error", "warning", text))
        rows[name] = counts
        rows[f"{name}_cv"] = _errors(name, counts, stated[name], cv, findings)
    if "escapement" not in rows and "run" not in rows:
        findings.append(_ASK_FOR_ERROR)
    if {"escapement", "harvest", "run"} <= set(rows):
        # Any two give the third, so all three would count the same fish twice.
        rows.loc[rows["escapement"].notna() & rows["harvest"].notna(), ["run", "run_cv"]] = None
    return rows.dropna(axis=1, how="all")


def _unused_series(series: dict[str, Counted], has_error: set[str]) -> set[str]:
    """An escapement or a run needs an error to be used, unless the run fills gaps in the rest."""
    unused = {"escapement", "run"} - has_error
    if not unused and "harvest" not in has_error:
        return {"harvest"}  # the run and the escapement give it
    is_gap = (series["escapement"].fish + series["harvest"].fish).isna()
    if unused == {"run"} and (is_gap & series["run"].fish.notna()).any():
        return set()
    return unused


def _part_harvests(table: Table, harvest: Counted) -> list[Finding]:
    """A blank in one fishery's column leaves the year's whole harvest unknown."""
    lines = [
        line
        for line in harvest.fish.index[harvest.fish.isna()]
        if any(table.readable(column)[line] >= 0 for column in harvest.columns)
    ]
    text = (
        f"The harvest is taken as unknown on {table.place(lines)}, where one of its columns "
        "is blank. Enter 0 where a fishery took nothing."
    )
    return [Finding("part-harvest", "warning", text, lines=tuple(lines))] if lines else []


def _possible(table: Table, name: str, counts: pd.Series, findings: list[Finding]) -> pd.Series:
    """The counts, less those that have no logarithm. A harvest may truly be zero."""
    is_impossible = counts < 0 if name == "harvest" else counts <= 0
    if is_impossible.any():
        lines = tuple(counts.index[is_impossible])
        what = "negative" if name == "harvest" else "zero or negative"
        text = f"The {name} is {what} on {table.place(lines)}, and is taken as not counted."
        findings.append(Finding("zeros", "warning", text, lines=lines))
    return counts.mask(is_impossible)


def _errors(
    name: str,
    counts: pd.Series,
    stated: pd.Series | None,
    given: float | None,
    findings: list[Finding],
) -> pd.Series:
    """A CV for every count: the one that the user gave, or else the table's own."""
    if given is not None or stated is None:
        return pd.Series(given, counts.index, float).where(counts.notna())
    cv = stated.reindex(counts.index)
    lacks = cv.isna() & (counts > 0)
    if lacks.any():
        text = (
            f"{lacks.sum()} of the counts of {name} have no error, and take the largest of the "
            f"others, a CV of {stated.max():.2g}."
        )
        findings.append(Finding("assumed-error", "warning", text, lines=tuple(cv.index[lacks])))
    return cv.fillna(stated.max()).where(counts.notna())


def _typical(cv: pd.Series) -> str:
    return f"a CV of {'about ' if cv.nunique() > 1 else ''}{cv.median():.2g}"
