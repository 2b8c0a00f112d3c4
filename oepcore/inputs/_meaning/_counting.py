"""How a table's fish were counted: its errors, its indices and its samples of ages."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from oepcore._table_options import TableOptions
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, quoted
from oepcore.inputs._headings import heading, is_rate
from oepcore.inputs._layout import Table, Typed
from oepcore.inputs._meaning import _runs
from oepcore.inputs._meaning._columns import Choice, agree, amount, candidates, named
from oepcore.inputs._meaning._reading import Reading

_ROLE_OF = {"escapement": "stock", "harvest": "harvest", "run": "recruits", "recruits": "recruits"}
_INDEX = {"index", "idx", "indice"}
_USUAL_SAMPLE = 100  # fish; what agencies often take a year's ages to be worth
_LARGEST_SAMPLE = 2000  # more than this is an estimate of the run, and no sample
_RARE_AGE = 0.005
_SMALLEST_CV = 0.001  # an SD that is a smaller share of its count is an SD of the logarithm


class Counted(NamedTuple):
    """A series of counts. One that is worked out from the others has no columns."""

    columns: tuple[str, ...]
    fish: pd.Series


def index_columns(table: Table, options: TableOptions) -> Choice:
    """The indices of escapement: those that the user named, or else those that the headers show."""
    if options.indices:
        return named(table, options.indices, "--index")
    used = table.matching([*options.covariates, *options.stock])
    found = [each for each in table.number_columns if each not in used and _is_index(table, each)]
    others = [
        each
        for each in table.number_columns
        if each not in (*used, *found)
        and heading(each).has(_INDEX)
        and not heading(each).is_derived
        and heading(each).words != ("index",)
    ]
    if not others:
        return Choice(tuple(found))
    text = f"Not used: {quoted(others)}. Name any that follows the escapement with --index COL."
    return Choice(tuple(found), (Finding("unused-index", "warning", text),))


def _is_index(table: Table, column: str) -> bool:
    about = heading(column)
    if not about.has(_INDEX) or about.is_derived:
        return False
    values = table.readable(column).dropna()
    numbers_the_rows = (values.diff().dropna() == 1).all()
    # "PDO index" is no count of fish.
    is_of_fish = about.role == "stock" or about.has(known.SURVEYS) or about.words[0] == "index"
    return is_of_fish and about.role in ("stock", None) and not numbers_the_rows


def with_escapement(table: Table, options: TableOptions) -> Table:
    """A table of runs and harvests gains the column of escapements that they imply."""
    runs = [each for each in candidates(table, "recruits") if heading(each).has(known.RUN)]
    harvests = list(options.harvest) or candidates(table, "harvest")
    if options.stock or candidates(table, "stock") or len(runs) != 1 or len(harvests) != 1:
        return table
    left = table.readable(runs[0]) - table.readable(table.column(harvests[0]))
    cells = [Typed.of(value) if np.isfinite(value) else "" for value in left]
    return replace(table, cells=table.cells.assign(escapement=pd.Series(cells, left.index, object)))


def has_stated_errors(reading: Reading) -> bool:
    """Whether the spawners or the run have a column of errors, or an index stands beside them."""
    table = reading.table
    columns = {"escapement": reading.columns["stock"], "run": reading.columns["recruits"]}
    has_errors = any(cv_of(table, each, name) is not None for name, each in columns.items())
    indices = set(index_columns(table, reading.options).columns) - set(reading.columns["stock"])
    return has_errors or bool(indices)


def cv_of(table: Table, columns: Sequence[str], series: str) -> pd.Series | None:
    """The CV that the table states for the sum of `columns`, or for `series` as a whole."""
    errors = [error for column in columns if (error := _stated_for(table, column))]
    total = sum(table.readable(column) for column in columns)
    if len(errors) == len(columns) == 1:
        return _as_cv(table, errors[0], total)
    if len(errors) == len(columns) > 1:
        cv = _sd_of_sum(table, columns, errors) / total
        return cv if cv.notna().any() else None
    for error in _error_columns(table):
        # An SD is of no use without the counts that turn it into a CV.
        is_usable = bool(columns) or heading(error).has(known.CV)
        if is_usable and _is_error_of(error, series):
            return _as_cv(table, error, total)
    return None


def _sd_of_sum(table: Table, columns: Sequence[str], errors: list[str]) -> pd.Series:
    """The errors are taken to be independent, so their variances add up."""
    variances = []
    for column, error in zip(columns, errors, strict=True):
        counts = table.readable(column)
        variances.append((_as_cv(table, error, counts) * counts) ** 2)
    return np.sqrt(pd.concat(variances, axis=1).sum(axis=1, min_count=1))


def _is_error_of(error: str, series: str) -> bool:
    """Whether a column of errors names the series, by a letter ("cv_S") or by a word."""
    subject = _subject(error)
    if len(subject) == 1 and known.SERIES_LETTERS.get(subject.pop()) == series:
        return True
    is_plain = heading(error).qualifiers <= known.ERRORS | known.SHARE
    return is_plain and series in _ROLE_OF and heading(error).role == _ROLE_OF[series]


def _error_columns(table: Table) -> list[str]:
    return [
        column
        for column in table.number_columns
        if heading(column).has(known.ERRORS) and table.readable(column).notna().any()
    ]


def _subject(column: str) -> set[str]:
    """The words that say what a column, or its error, is of."""
    words = set(heading(column).words)
    return words.difference(known.ERRORS, known.SHARE, known.PREPOSITIONS, known.LOGARITHMS)


def _stated_for(table: Table, column: str) -> str | None:
    """The column of errors that repeats this one's name, or that has no name and follows it."""
    errors = _error_columns(table)
    for error in errors:
        if _subject(error) == _subject(column):
            return error
    headers = list(table.cells.columns)
    following = headers[headers.index(column) + 1 :][:1]
    return next((each for each in following if each in errors and not _subject(each)), None)


def _as_cv(table: Table, error: str, counts: pd.Series) -> pd.Series:
    values = table.readable(error)
    values = values.where(values >= 0)
    about = heading(error)
    if about.has(known.CV):
        says_percent = "%" in error or table.cells[error].str.endswith("%").any()
        is_percent = says_percent or about.has(known.SHARE) or values.median() >= 1
        return values / 100 if is_percent else values
    spread = np.sqrt(values) if about.has(known.VARIANCE) else values
    cv = spread / counts.where(counts > 0)
    if about.log_base or (cv.median() < _SMALLEST_CV and spread.max() < 3):
        return np.sqrt(np.expm1(spread**2))
    return cv


def run_series(reading: Reading) -> dict[str, Counted]:
    """The escapement, harvest and run of a run table."""
    escapement = Counted(reading.columns["stock"], reading.rows["stock"])
    run = Counted(reading.columns["recruits"], reading.rows["recruits"])
    if set(escapement.columns) <= set(run.columns):  # the run was added up from its parts
        harvest_columns = [each for each in run.columns if each not in escapement.columns]
        run = run._replace(columns=())
    else:
        used = [*escapement.columns, *run.columns]
        harvest_columns = _runs.harvest_in(reading.table, run.fish, escapement.fish, used)

    if harvest_columns and not any(map(is_rate, harvest_columns)):
        caught = amount(reading.table, harvest_columns, reading.options)
        harvest = Counted(tuple(harvest_columns), caught)
    else:
        caught = run.fish - escapement.fish
        # A run that rounding has left just under its escapement had no harvest.
        harvest = Counted((), caught.mask(caught.between(-0.01 * escapement.fish, 0), 0))
    return {"escapement": escapement, "harvest": harvest, "run": run}


def age_samples(reading: Reading) -> tuple[pd.DataFrame, list[Finding]]:
    """The fish that each year's ages are worth, with a column for each age."""
    ages = reading.ages
    lag = reading.options.lag
    if lag or ages is None:
        return pd.DataFrame({lag: 1.0}, reading.rows.index), []
    fish, findings = _without_rare_ages(ages.fish.fillna(0))
    total = ages.total.where(ages.total > 0)
    is_expanded = total.median() > _LARGEST_SAMPLE or any(
        agree(total, reading.rows[role]) for role in ("stock", "recruits")
    )
    are_whole = (fish % 1 == 0).all(axis=None)
    sizes = total
    if reading.options.age_sample:
        sizes = reading.options.age_sample
    elif stated := _sample_column(reading):
        sizes = reading.table.readable(stated).clip(lower=0)
        text = f"{stated!r} is taken as the size of each year's age sample."
        findings.append(Finding("ages", "note", text))
        lacks = sizes.isna() & total.notna()
        if lacks.any():
            text = f"{lacks.sum()} years have ages but no {stated!r}, and take its smallest value."
            findings.append(Finding("assumed-error", "warning", text))
            sizes = sizes.fillna(sizes[sizes > 0].min())
    elif is_expanded or ages.are_headed_as_shares or (ages.are_shares and not are_whole):
        sizes = _USUAL_SAMPLE
        text = (
            f"The table does not say how many fish were aged, so each year's ages count as a sample "
            f"of {_USUAL_SAMPLE}; --age-sample N gives another."
        )
        findings.append(Finding("assumed-error", "warning", text))
    return fish.mul(sizes / total, axis=0).fillna(0), findings


def _sample_column(reading: Reading) -> str | None:
    for column in reading.unused_columns:
        words = set(heading(column).words)
        is_size = words & known.SAMPLE_SIZE and words <= known.ABOUT_SAMPLES
        if is_size and reading.table.readable(column).median() <= _LARGEST_SAMPLE:
            return column
    return None


def _without_rare_ages(fish: pd.DataFrame) -> tuple[pd.DataFrame, list[Finding]]:
    """An age that is hardly ever seen joins the nearest common one, as agencies pool them."""
    shares = fish.div(fish.sum(axis=1), axis=0).mean()
    common = shares.index[shares >= _RARE_AGE]
    if common.empty:
        return fish, []
    nearest = {age: common[np.abs(common - age).argmin()] for age in fish.columns}
    moved = [f"age {age} with age {to}" for age, to in nearest.items() if age != to]
    text = f"Ages that hold under {_RARE_AGE:.1%} of the fish are pooled: {', '.join(moved)}."
    findings = [Finding("ages", "note", text)] if moved else []
    return fish.T.groupby(nearest).sum().T, findings
