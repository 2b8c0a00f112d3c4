"""Finding a creel survey's hours, plants and catches."""

import re
from collections import defaultdict

import pandas as pd

from oepcore._table_options import TableOptions
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, quoted, repeated, stop_if_unsettled
from oepcore.inputs._headings import heading
from oepcore.inputs._layout import Table, are_missing
from oepcore.inputs._meaning._columns import (
    Choice,
    among,
    is_meant_for_numbers,
    named,
    unit_of_column,
)
from oepcore.inputs._meaning._creel_days import FISH_WORDS, find_days, with_a_row_a_day
from oepcore.inputs._meaning._kinds import stop_if_another_kind
from oepcore.inputs._meaning._reading import Kind, Reading

_Rivals = dict[str, list[str]]  # one species' candidate columns, by role
_FILLERS = FISH_WORDS | known.UNIT_WORDS | known.TOTAL | {"of", "est", "estimated", "daily"}


def understand_creel(table: Table, options: TableOptions) -> Reading:
    if not options.hours:
        stop_if_another_kind(table, Kind.CREEL, options)
    table = with_a_row_a_day(table)
    days, when = find_days(table, options)
    hours = _hours(table, options)
    findings = [*when.findings, *hours.findings]
    columns = {"day": when.columns, "angler_hours": hours.columns}
    numbers = {"day": days}
    if hours.columns:
        numbers["angler_hours"] = table.readable(hours.columns[0])
    by_species = _by_species(table, options, findings)
    findings += _unused(table, by_species)
    complete = {name: found for name, found in by_species.items() if not _absent(name, found)}
    if not complete or len(complete) < len(by_species):
        findings.append(_incomplete(by_species, can_do_without=bool(complete)))
    for species, found in sorted(complete.items()):
        column_for = {role: _counted(table, rivals, findings) for role, rivals in found.items()}
        columns[f"stocked_{species}"] = (column_for["stocked"],)
        numbers[f"stocked_{species}"] = table.readable(column_for["stocked"])
        caught, *released = _removal(column_for, findings)
        put_back = sum(table.readable(column).fillna(0) for column in released)
        columns[f"catch_{species}"] = (caught, *released)
        numbers[f"catch_{species}"] = table.readable(caught) - put_back
    if not when.columns or not hours.columns or not complete:
        stop_if_unsettled(table.path, findings, options)
    chosen = ", ".join(
        f"{role} = {quoted(names, ' and ' if role == 'day' else ' less ')}"
        for role, names in columns.items()
    )
    sentence = f"Read as a {Kind.CREEL}: {chosen}."
    rows = pd.DataFrame(numbers)
    return Reading(table, options, Kind.CREEL, columns, rows, tuple(findings), sentence)


def _hours(table: Table, options: TableOptions) -> Choice:
    if options.hours:
        return named(table, [options.hours], "--hours")
    rivals = [
        each
        for each in table.cells.columns
        if heading(each).has(known.HOURS) and not heading(each).is_derived
        if each in table.number_columns or is_meant_for_numbers(table, each)
    ]
    of_anglers = [each for each in rivals if heading(each).has(known.FISHING)]
    if not rivals:
        text = "It needs one column called angler_hours, or one named with --hours COL."
        return Choice((), (Finding("no-column", "ask", text, ("--hours", "COL")),))
    choice = among(table, of_anglers or rivals, "angler_hours", "--hours")
    others = [each for each in rivals if each not in of_anglers]
    if of_anglers and others:
        text = (
            f"The hours are {choice.columns[0]!r}, and not {quoted(others)}; --hours names others."
        )
        return choice.noting(text)
    return choice


def _by_species(table: Table, options: TableOptions, findings: list[Finding]) -> dict[str, _Rivals]:
    """For each species, the columns that could hold what was stocked, caught, kept and released."""
    chosen = named(table, options.catch, "--catch")
    findings += chosen.findings
    found: dict[str, _Rivals] = defaultdict(lambda: defaultdict(list))
    for column, cells in table.cells.items():
        about = heading(column)
        role = next((role for role, words in known.CREEL_ROLES.items() if about.has(words)), None)
        is_amount = column in table.number_columns or are_missing(cells).all()
        if column in chosen.columns:
            found[_species(column)]["named"].append(column)
        elif role and is_amount and not about.is_derived:
            found[_species(column)][role].append(column)
    if len(found) > 1 and "" in found:
        _settle_unnamed(found)
    return {species or "trout": dict(roles) for species, roles in found.items()}


def _settle_unnamed(by_species: dict[str, _Rivals]) -> None:
    """Drop or hand over the columns that name no species, where others do name one."""
    unnamed = by_species[""]
    if all(heading(column).has(known.TOTAL) for column in _columns_of(unnamed)):
        del by_species[""]  # the sums over the species
    elif len(by_species) == 2 and "stocked" not in unnamed:
        del by_species[""]  # with one species, a plain "Released" is its own
        (only_species,) = by_species.values()
        for role, columns in unnamed.items():
            only_species.setdefault(role, columns)


def _columns_of(found: _Rivals) -> list[str]:
    return [column for rivals in found.values() for column in rivals]


def _absent(species: str, found: _Rivals) -> list[str]:
    """The columns that a species needs and lacks."""
    absent = []
    if "stocked" not in found:
        absent.append(f"stocked_{species}")
    if found.keys().isdisjoint({"named", "harvest", "catch"}):
        absent.append(f"catch_{species}")
    return absent


def _incomplete(by_species: dict[str, _Rivals], can_do_without: bool) -> Finding:
    lacking = {name: found for name, found in by_species.items() if _absent(name, found)}
    absent = [each for name, found in lacking.items() for each in _absent(name, found)]
    absent = absent or ["stocked_NAME", "catch_NAME"]
    text = f"There is no column for {', '.join(absent[:12])}. Add it, or mend its header."
    if not can_do_without:
        return Finding("no-column", "ask", text)
    columns = [column for found in lacking.values() for column in _columns_of(found)]
    text += " A species that is not stocked can be left out with --ignore."
    return Finding("no-column", "ask", text, repeated("--ignore", columns))


def _species(column: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", column).casefold()
    outside = re.sub(r"[(\[].*[)\]]|put back|\bc ?& ?r\b", "", spaced)
    return " ".join(word for word in re.findall(r"[^\W_]+", outside) if word not in _FILLERS)


def _unused(table: Table, by_species: dict[str, _Rivals]) -> list[Finding]:
    """A column about a stocked species whose words we do not know may hold its releases."""
    used = {column for found in by_species.values() for column in _columns_of(found)}
    unused = [
        column
        for column in table.number_columns
        if column not in used and any(name in _species(column) for name in by_species)
    ]
    if not unused:
        return []
    text = f"Not used: {quoted(unused)}. If one counts fish kept or put back, call it harvest or released."
    return [Finding("rivals", "note", text)]


def _counted(table: Table, rivals: list[str], findings: list[Finding]) -> str:
    """The one of `rivals` that counts fish. What has to be said is added to `findings`."""
    weighed = [each for each in rivals if unit_of_column(table, each).is_mass]
    counts = [each for each in rivals if each not in weighed] or rivals
    if len(counts) > 1:
        text = f"Only one of {quoted(counts)} can be used. Leave the others out with --ignore COL."
        findings.append(Finding("rivals", "ask", text, repeated("--ignore", counts[1:])))
    elif len(rivals) > 1:
        text = f"The numbers in {counts[0]!r} are used, and not the weights in {quoted(weighed)}."
        findings.append(Finding("rivals", "note", text))
    return counts[0]


def _removal(column_for: dict[str, str], findings: list[Finding]) -> tuple[str, ...]:
    """The column of the fish that left the water, and perhaps one to subtract from it."""
    if "named" in column_for:
        return (column_for["named"],)
    roles = ["harvest"] if "harvest" in column_for else ["catch", "released"]
    removal = tuple(column_for[role] for role in roles if role in column_for)
    if "catch" in column_for and removal != (column_for["catch"],):
        text = (
            f"Released fish stay in the water, so the harvest ({quoted(removal, ' less ')}) depletes "
            f"the stock, and not the whole of {column_for['catch']!r}; --catch COL names another."
        )
        findings.append(Finding("rivals", "note", text))
    return removal
