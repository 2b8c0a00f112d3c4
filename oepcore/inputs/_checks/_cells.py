"""Checks of the cells that are used."""

from collections import defaultdict
from collections.abc import Iterator

from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding
from oepcore.inputs._headings import words_of
from oepcore.inputs._layout import Table, are_missing, cells_in_words, footnote_mark
from oepcore.inputs._meaning import Reading

_OF_RETURNS = known.RETURN | known.AGE | {"brood", "broods", "cohort", "recruits", "recruitment"}


def unreadable_cells(reading: Reading) -> Iterator[Finding]:
    """A cell that is no number, or whose decimal mark is in doubt."""
    by_age = reading.ages.columns if reading.ages else ()
    in_percent = [*by_age, *(reading.columns[role][0] for role in reading.in_percent)]
    about_marks = []
    for column in dict.fromkeys([*reading.amount_columns, *by_age]):
        for finding in reading.table.doubts(column, percent=column in in_percent):
            if finding.kind == "decimal":
                about_marks.append(finding)
            else:
                yield finding
    yield from about_marks[:1]  # one answer settles every column


def footnotes(reading: Reading) -> Iterator[Finding]:
    """A mark beside a number. Its footnote may say that the number is no observation."""
    table = reading.table
    marked = defaultdict(list)
    for column in [*reading.amount_columns, *reading.columns.get("year", ())]:
        for line, cell in table.cells[column].items():
            if mark := footnote_mark(cell).strip():
                marked[mark].append(line)
    for mark, lines in marked.items():
        text = f"There is a footnote mark, {mark!r}, on {table.place(set(lines))}."
        legend = _legend(table, mark)
        if legend:
            text += f" Its footnote says: {legend[:120]!r}."
        says = set(words_of(legend[:300]))
        yield _about_footnote(reading, text, says, tuple(dict.fromkeys(lines)))


def _about_footnote(reading: Reading, text: str, says: set[str], lines: tuple[int, ...]) -> Finding:
    if "recruits" in reading.rows and says & known.UNFINISHED and says & _OF_RETURNS:
        return Finding("unfinished", "leave out", text, lines=lines)
    if says & known.FORECAST:
        return Finding("forecast", "leave out", text, lines=lines)
    if says & (known.ASSUMED | known.UNFINISHED):
        text += (
            ' If that is no true count, blank it, or leave its year out with --where "year!=YEAR".'
        )
        return Finding("footnote", "warning", text, lines=lines)
    return Finding("footnote", "note", text, lines=lines)


def missing_codes(reading: Reading) -> Iterator[Finding]:
    """A row of nines that dwarfs the rest of its column stands for a missing value."""
    for column in reading.amount_columns:
        values = reading.table.readable(column)
        is_code = values.isin([10**digits - 1 for digits in range(3, 11)])
        is_code &= values > 5 * values[~is_code].max()
        if is_code.any():
            text = f"{values[is_code].max():.0f} in {column!r} is taken for a code, and no count."
            yield Finding("missing-code", "leave out", text, lines=tuple(values.index[is_code]))


def odd_years(reading: Reading) -> Iterator[Finding]:
    """A cell in the column of years that is no year, or one far from the rest."""
    if "year" not in reading.rows:
        return
    table = reading.table
    years = reading.rows["year"]
    column = reading.columns["year"][0]
    cells = table.cells[column]
    unread = cells[years.isna() & ~are_missing(cells)]
    unread = unread.drop(index=list(reading.left_out), errors="ignore")
    split = cells[cells.str.match(r"\d+ ?[-/–_] ?\d+$")]
    short = cells[cells.str.fullmatch(r"'?\d\d?") & (years > 100)]
    if len(unread):
        text = (
            f"{cells_in_words(table, unread.index, column)}: {unread.iloc[0][:40]!r} "
            "is not a year. Correct it, or name another column with --year COL."
        )
        yield Finding("not-a-year", "ask", text, lines=tuple(unread.index))
    elif len(split):
        text = f"A split year such as {split.iloc[0]!r} counts as {years[split.index[0]]:.0f}."
        yield Finding("years", "note", text)
    elif len(short):
        text = f"A year such as {short.iloc[0]!r} counts as {years[short.index[0]]:.0f}."
        yield Finding("years", "note", text)


def _legend(table: Table, mark: str) -> str:
    """What the footnote with this mark says."""
    symbol = mark.strip("^[]()/")
    for footnote in table.footnotes:
        text = footnote.lstrip("^[(")
        rest = text.removeprefix(symbol)
        if rest == text:
            continue
        is_longer_mark = rest.startswith(symbol[-1])  # ** is not *
        is_a_word = symbol.isalnum() and rest[:1].isalnum()  # "about" is not the note a
        if not is_longer_mark and not is_a_word:
            return rest.strip(" ])/.:")
    return ""
