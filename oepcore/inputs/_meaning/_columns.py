"""Choosing the column for a role, and never in silence when it has rivals."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from oepcore._errors import InputError
from oepcore._table_options import TableOptions
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, quoted, repeated
from oepcore.inputs._headings import Unit, heading, unit_of
from oepcore.inputs._layout import Table, are_missing, is_missing, looks_like_years, years_of


@dataclass(frozen=True)
class Choice:
    """The columns for a role. If one of the `findings` asks, they are only the likeliest."""

    columns: tuple[str, ...] = ()
    findings: tuple[Finding, ...] = ()

    def noting(self, text: str) -> "Choice":
        """The same choice, with a note on the rivals that were passed over."""
        return Choice(self.columns, (*self.findings, Finding("rivals", "note", text)))


def candidates(table: Table, role: str) -> list[str]:
    """The columns of numbers whose headers name `role` itself, and not a limit or a ratio of it."""
    found = [column for column in _about(table, role) if not heading(column).is_derived]
    # Failing those, the user should hear that a column is empty or misspelt, and not that it is absent.
    return found or [
        column
        for column in table.text_columns
        if heading(column).role == role
        and not heading(column).is_derived
        and is_meant_for_numbers(table, column)
    ]


def is_meant_for_numbers(table: Table, column: str) -> bool:
    cells = table.cells[column]
    return all(is_missing(cell) or cell[0].isdigit() for cell in cells[:200])


def named(table: Table, names: Sequence[str], flag: str) -> Choice:
    """The columns that the user named. A name over several subheadings means their total."""
    columns: list[str] = []
    findings: list[Finding] = []
    for name in names:
        spanned = [] if name in table.cells.columns else table.matching([name])
        if len(spanned) > 1 and all(len(table.header_parts.get(each, ())) > 1 for each in spanned):
            plain = [column for column in spanned if not heading(column).is_derived]
            choice = among(table, plain or spanned, name, flag)
            columns += choice.columns
            findings += choice.findings
            continue
        try:
            columns.append(table.column(name))
        except InputError as error:
            text = f"{flag}: {str(error).removeprefix(f'{table.path}: ')}"
            findings.append(Finding("no-column", "ask", text))
    return Choice(tuple(dict.fromkeys(columns)), tuple(findings))


def choose(table: Table, role: str, names: Sequence[str], flag: str) -> Choice:
    """The columns that the user named for `role`, or else the one that the table shows."""
    if names:
        return named(table, names, flag)
    return among(table, candidates(table, role), role, flag)


def among(table: Table, rivals: Sequence[str], role: str, flag: str) -> Choice:
    """One of `rivals`, with the reason for it, or else the question that would settle it."""
    if not rivals:
        return no_column(table, flag)
    what = flag.removeprefix("--")
    left = _narrowed(table, list(rivals))
    best = left[0]
    if len(left) > 1 or heading(best).has(known.PART):
        return Choice((best,), (which(left, what, flag),))
    others = [each for each in dict.fromkeys([*rivals, *_about(table, role)]) if each != best]
    alike = known.BOUNDS | known.MODELLED
    others = [each for each in others if each in rivals or heading(each).has(alike)]
    if not others:
        return Choice((best,))
    text = f"{best!r} is taken as the {what}, and not {quoted(others)}; {flag} COL names another."
    return Choice((best,)).noting(text)


def no_column(table: Table, flag: str) -> Choice:
    what = flag.removeprefix("--")
    headers = ", ".join(table.cells.columns[:30])
    text = f"No header names the {what} (the columns: {headers}). Name it with {flag} COL."
    return Choice((), (Finding("no-column", "ask", text, (flag, "COL")),))


def which(rivals: list[str], what: str, flag: str) -> Finding:
    """The question that would choose among `rivals`, of which the first is the likeliest."""
    best = rivals[0]
    if len(rivals) == 1:
        text = f"{best!r} seems to be only a part of the {what}. Name the whole with {flag} COL."
        return Finding("rivals", "ask", text, (flag, "COL"))
    text = f"The {what} could be {quoted(rivals, ' or ')}. Name it with {flag} COL"
    text += "." if what in ("year", "boats", "hours") else "; repeat that to add columns."
    twins = [other for other in rivals if re.fullmatch(rf"{re.escape(best)} \(\d+\)", other)]
    if twins:
        text += " If the table goes on side by side, first put the second part under the first."
    # Of several parts, such as two fisheries, none is a likely answer.
    is_part = heading(best).qualifiers or heading(best).age_code or heading(best).has({"to"})
    answer = "COL" if is_part and not _says_total(best) else best
    return Finding("rivals", "ask", text, (*repeated("--ignore", twins), flag, answer))


def _about(table: Table, role: str) -> list[str]:
    return [column for column in table.number_columns if heading(column).role == role]


def _narrowed(table: Table, rivals: list[str]) -> list[str]:
    """The rivals that are left when each rule has had its say, the likeliest first."""
    rivals = _preferring(rivals, lambda each: heading(each).log_base is None)
    rivals = _without_copies(table, rivals)
    surest = min(map(_vagueness, rivals))
    rivals = _preferring(rivals, lambda each: _vagueness(each) == surest)
    rivals.sort(key=lambda each: (bool(heading(each).qualifiers), not _says_total(each)))
    whole = [each for each in rivals if _says_total(each) or _is_plain(each, rivals)]
    has_origins = any(heading(each).has(known.ORIGIN) for each in rivals)
    if len(whole) > 1:
        whole = _preferring(whole, lambda each: not heading(each).qualifiers)
    if len(whole) != 1:
        return [*whole, *(each for each in rivals if each not in whole)]
    if _says_total(whole[0]) and (has_origins or not _is_largest(table, whole[0], rivals)):
        return rivals
    return whole


def _vagueness(column: str) -> int:
    return heading(column).vagueness


def _preferring(rivals: list[str], is_better: Callable[[str], bool]) -> list[str]:
    """The better rivals, or all of them if none is."""
    return [each for each in rivals if is_better(each)] or rivals


def _without_copies(table: Table, rivals: list[str]) -> list[str]:
    distinct: dict[bytes, str] = {}
    for column in sorted(
        rivals, key=lambda each: (_vagueness(each), len(heading(each).qualifiers))
    ):
        distinct.setdefault(table.readable(column).to_numpy().tobytes(), column)
    return [column for column in rivals if column in distinct.values()]


def _says_total(column: str) -> bool:
    return heading(column).has(known.TOTAL)


def _is_plain(column: str, rivals: list[str]) -> bool:
    """Whether nothing narrows it. An age does, unless every rival has that age."""
    codes = {heading(each).age_code for each in rivals}
    has_own_age = bool(heading(column).age_code) and len(codes) > 1
    return not heading(column).qualifiers and not has_own_age


def _is_largest(table: Table, total: str, rivals: list[str]) -> bool:
    margin = 1.01 * table.readable(total)  # totals are rounded
    return not any((table.readable(other) > margin).mean() > 0.1 for other in rivals)


def choose_year(table: Table, name: str | None) -> Choice:
    """The column of years, by its header or by its numbers. It may have none."""
    if name:
        return named(table, [name], "--year")
    columns = [each for each, cells in table.cells.items() if not are_missing(cells).all()]
    dated = [each for each in columns if looks_like_years(table.cells[each])]
    headed = [each for each in columns if _says_year(each)]
    headed = [each for each in headed if each in dated or _holds_years(table, each)]
    if len(headed) > 1:
        return _among_years(table, headed, dated)
    if not headed and dated:
        text = f"{dated[0]!r} is taken as the year, since it holds years; --year COL names another."
        return Choice((dated[0],)).noting(text)
    return Choice(tuple(headed))


def _says_year(column: str) -> bool:
    about = heading(column)
    return about.role == "year" and not about.has(known.ASSESSMENT_YEAR | {"per"})


def _among_years(table: Table, rivals: list[str], dated: list[str]) -> Choice:
    left = _preferring(rivals, lambda each: table.cells[each].nunique() > 1)
    left = _preferring(left, lambda each: each in dated)
    left = _preferring(left, lambda each: heading(each).has(known.BROOD_YEAR))
    left = _preferring(left, lambda each: not heading(each).qualifiers)
    best = left[0]
    if any(not table.cells[each].equals(table.cells[best]) for each in left):
        return Choice((best,), (which(left, "year", "--year"),))
    others = quoted(each for each in rivals if each != best)
    text = f"{best!r} is taken as the year, and not {others}; --year COL names another."
    return Choice((best,)).noting(text)


def _holds_years(table: Table, column: str) -> bool:
    """A plain header is believed. One that says more must hold something like years."""
    if not heading(column).qualifiers and len(heading(column).words) <= 2:
        return True
    years = years_of(table.cells[column])
    return bool(np.mean((years % 1 == 0) & (years <= 2200)) >= 0.5)


def amount(table: Table, columns: Sequence[str], options: TableOptions) -> pd.Series:
    """The sum of `columns`, with logarithms undone. A negative part, a code, makes a sum missing."""
    parts = pd.concat([_unlogged(table, column, options) for column in columns], axis=1)
    if len(columns) == 1:
        return parts.iloc[:, 0]
    return parts.mask(parts < 0).sum(axis=1, skipna=False)


def _unlogged(table: Table, column: str, options: TableOptions) -> pd.Series:
    values = table.readable(column)
    base = _log_base(table, column, options)
    if base is None:
        return values
    power = values.where(values.abs() < 98)  # larger ones are codes for missing
    return 10**power if base == "10" else np.exp(power)


def _log_base(table: Table, column: str, options: TableOptions) -> str | None:
    """The base, or None. `log_base` is for the headers that say "log", or for all if none does."""
    stated = heading(column).log_base
    if options.log_base is None:
        return "e" if stated == "?" else stated  # the check for logarithms will ask
    any_stated = any(heading(each).log_base and heading(each).role for each in table.cells.columns)
    if options.log_base == "none" or (any_stated and not stated):
        return None
    return options.log_base


def unit_columns(table: Table, role: str | None) -> list[str]:
    """The columns that give, row by row, the unit of `role`; with None, those tied to no role."""
    return [
        column
        for column in table.cells.columns
        if heading(column).has(known.UNIT_COLUMN) and heading(column).role == role
        if column in table.text_columns or heading(column).has(known.MULTIPLIER)
    ]


def unit_of_column(table: Table, column: str) -> Unit:
    """The unit that a header states, or else the row of units, or else a column of units."""
    stated = [heading(column).unit, unit_of(table.units.get(column, ""))]
    role = heading(column).role
    if role:
        stated += [unit_of(table.cells[each].mode().iloc[0]) for each in unit_columns(table, role)]
    return next((unit for unit in stated if unit.is_stated), Unit())


def agree(one: pd.Series, other: pd.Series, within: float = 0.02) -> bool:
    """Whether two series match on four rows in five, allowing for rounding."""
    both = (one > 0) & (other > 0)
    if both.sum() < 3:
        return False
    return bool(((one - other).abs() <= within * other)[both].mean() >= 0.8)
