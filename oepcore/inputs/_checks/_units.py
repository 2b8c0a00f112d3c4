"""Checks that a column keeps to one unit, and that columns can be added."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from oepcore.inputs._findings import Finding, quoted, repeated, spans
from oepcore.inputs._headings import Unit, heading, unit_of
from oepcore.inputs._layout import are_missing, parse
from oepcore.inputs._meaning import Kind, Reading, unit_columns, unit_of_column

_STEP = 200  # a step this large in typical size is a change of unit
_GAP = 10  # provided that no value lies within this factor of the other side


def unit_column_changes(reading: Reading) -> Iterator[Finding]:
    """A column of units that says one thing on some rows, and another on the rest."""
    table = reading.table
    for role in (None, "stock", "recruits", "harvest", "boats"):
        for column in unit_columns(table, role):
            cells = table.cells[column].drop(index=list(reading.left_out))
            cells = cells[~are_missing(cells)]
            units = cells.map(_as_written)
            affected = _measured_in(reading, role)
            if units.nunique() < 2 or not affected:
                continue
            usual = units.value_counts().index[0]
            usual_cell = cells[units == usual].iloc[0]
            for unit in units[units != usual].unique():
                lines = cells.index[units == unit]
                is_converted = any(set(lines) <= table.scaled.get(each, set()) for each in affected)
                if not is_converted:
                    yield _change(reading, affected, lines, cells[lines[0]], usual_cell)


def _as_written(cell: str) -> str:
    unit = unit_of(cell)
    return f"{unit.dimension or 'count'} {unit.size}" if unit.is_stated else cell.casefold()


def _measured_in(reading: Reading, role: str | None) -> list[str]:
    """The used columns to which a column of units applies."""
    roles = [each for each in reading.amounts if each not in ("season", "angler_hours")]
    columns = list(dict.fromkeys(column for each in roles for column in reading.columns[each]))
    if role:
        return [column for column in columns if heading(column).role == role]
    return [column for column in columns if column not in reading.columns.get("boats", ())]


def _change(reading: Reading, columns: list[str], lines: pd.Index, odd: str, usual: str) -> Finding:
    factor = factor_between(unit_of(odd), unit_of(usual)) if unit_of(odd).is_stated else "FACTOR"
    multiplier = parse(odd, ".")
    usual_multiplier = parse(usual, ".")
    if multiplier and usual_multiplier:
        factor = f"{multiplier / usual_multiplier:g}"
    text = (
        f"The unit changes: it is {odd!r} on {reading.table.place(lines)}, and {usual!r} on most. "
        "Convert those rows with --scale COL=FACTOR@LINES, or leave them out with --where."
    )
    return Finding("unit-change", "ask", text, _scaling(columns, factor, lines), tuple(lines))


def _scaling(columns: list[str], factor: str, lines: pd.Index) -> tuple[str, ...]:
    return repeated("--scale", [f"{each}={factor}@{','.join(spans(lines))}" for each in columns])


def step_in_size(reading: Reading) -> Iterator[Finding]:
    """A block of years that is hundreds of times larger or smaller than all the rest."""
    rows = reading.rows
    if any(each.kind in ("unit-change", "several-stocks") for each in reading.findings):
        return
    if "year" in rows:
        rows = rows.sort_values("year", kind="stable")
    steps = {}
    for role in reading.amounts:
        if step := _step(rows[role]):
            steps[role] = step
    for role, (lines, factor) in steps.items():
        is_shared = sum(set(lines) == set(other) for other, _ in steps.values()) > 1
        if len(lines) < 3 and not is_shared:
            continue  # a year or two may truly fail
        times = f"{max(factor, 1 / factor):,.0f}"
        text = (
            f"On {reading.table.place(lines)}, {reading.name(role)} is about {times} times "
            f"{'smaller' if factor > 1 else 'larger'} than on the rest. If the unit changes there, "
            "convert those rows with --scale COL=FACTOR@LINES."
        )
        options = _scaling(list(reading.columns[role]), f"{factor:g}", lines)
        yield Finding("unit-change", "ask", text, options, tuple(lines))


def _step(values: pd.Series) -> tuple[pd.Index, float] | None:
    """The lines of the odd block, and the power of a thousand that would bring them into line."""
    values = values[values > 0]
    ordered = np.sort(values.to_numpy())
    if len(ordered) < 6:
        return None
    gaps = ordered[1:] / ordered[:-1]
    if gaps.max() < _GAP:
        return None
    is_small = values <= ordered[gaps.argmax()]
    is_odd = is_small if is_small.mean() <= 0.5 else ~is_small
    ratio = values[~is_odd].median() / values[is_odd].median()
    positions = np.flatnonzero(is_odd)
    is_one_block = np.ptp(positions) + 1 == len(positions)
    if max(ratio, 1 / ratio) < _STEP or not is_one_block:
        return None
    return values.index[is_odd], 1000.0 ** round(np.log10(ratio) / 3)


def unlike_units_added(reading: Reading) -> Iterator[Finding]:
    """Columns that are added up, or a creel survey's plants and catches, must share a unit."""
    sums = [reading.columns[role] for role in reading.amounts if role != "angler_hours"]
    if reading.kind == Kind.CREEL:
        units = _units_of(reading, [column for columns in sums for column in columns])
        if _are_unlike(units) or any(unit.is_mass for unit in units.values()):
            yield _ask_to_convert("These must all be counts in one unit, but", units)
        return
    for columns in sums:
        # In a sum, a column that states no unit is taken to share its neighbours'.
        units = _units_of(reading, columns)
        stated = {column: unit for column, unit in units.items() if unit.is_stated}
        if _are_unlike(stated):
            yield _ask_to_convert(f"{quoted(columns, ' + ')} cannot be added:", stated)


def _units_of(reading: Reading, columns: Sequence[str]) -> dict[str, Unit]:
    """Those that the user has converted are left out."""
    table = reading.table
    return {each: unit_of_column(table, each) for each in columns if each not in table.scaled}


def _are_unlike(units: dict[str, Unit]) -> bool:
    return len({(unit.is_mass, unit.size) for unit in units.values()}) > 1


def _ask_to_convert(fault: str, units: dict[str, Unit]) -> Finding:
    odd = {column: unit for column, unit in units.items() if unit not in (Unit(), Unit("count"))}
    stated = ", ".join(f"{column!r} is in {unit}" for column, unit in odd.items())
    factors = [f"{column}={factor_between(unit, Unit())}" for column, unit in odd.items()]
    text = f"{fault} {stated}. Convert with --scale."
    return Finding("units", "ask", text, repeated("--scale", factors))


def factor_between(unit: Unit, into: Unit) -> str:
    """For --scale. Only the user can turn a weight into a number of fish."""
    return f"{unit.size / into.size:g}" if unit.is_mass == into.is_mass else "FACTOR"


def logarithms(reading: Reading) -> Iterator[Finding]:
    """Logarithms taken for fish give a curve that looks fine and means nothing."""
    columns = reading.amount_columns
    logged = [column for column in columns if heading(column).log_base]
    base = reading.options.log_base
    cure = "Give --log-base e or --log-base 10, or --log-base none if they are amounts."
    if base is None and any(heading(column).log_base == "?" for column in logged):
        largest = max(reading.table.readable(column).max() for column in logged)
        text = f"{quoted(logged, ' and ')} seem to be logarithms, of an unstated base. {cure}"
        yield Finding("logarithms", "ask", text, ("--log-base", "e" if largest > 8 else "BASE"))
    elif base != "none" and (logged or base):
        text = (
            f"The logarithms in {quoted(logged or columns, ' and ')} are turned back into amounts."
        )
        yield Finding("logarithms", "note", text)
    elif base is None and all(_is_like_logarithms(reading.rows[role]) for role in reading.amounts):
        text = f"{quoted(columns, ' and ')} vary as little as logarithms do. {cure}"
        yield Finding("logarithms", "ask", text, ("--log-base", "BASE"))


def _is_like_logarithms(values: pd.Series) -> bool:
    values = values.dropna()
    is_narrow = len(values) >= 8 and values.max() < 1.5 * values.min()
    return is_narrow and values.between(3, 25).all() and (values % 1 != 0).mean() > 0.5
