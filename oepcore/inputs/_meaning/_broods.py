"""Finding the spawners and the recruits, and the kind of table that holds them."""

from dataclasses import dataclass, replace

import pandas as pd

from oepcore._table_options import TableOptions
from oepcore.inputs import _vocabulary as known
from oepcore.inputs._findings import Finding, quoted, repeated, stop_if_unsettled
from oepcore.inputs._headings import heading, is_rate
from oepcore.inputs._layout import Table, years_of
from oepcore.inputs._meaning import _runs
from oepcore.inputs._meaning._ages import Ages, age_sets, ages_in
from oepcore.inputs._meaning._columns import (
    Choice,
    agree,
    among,
    amount,
    candidates,
    choose,
    choose_year,
    named,
)
from oepcore.inputs._meaning._kinds import stop_if_another_kind
from oepcore.inputs._meaning._reading import Kind, Reading, formula


@dataclass(frozen=True, eq=False)
class _Search:
    """What is known when the recruits are looked for."""

    table: Table
    options: TableOptions
    year: tuple[str, ...]
    stock: tuple[str, ...]
    spawners: pd.Series
    age_sets: list[Ages]

    @property
    def is_by_brood(self) -> bool:
        return any(heading(column).has(known.BROOD_YEAR) for column in self.year)

    @property
    def is_assessment(self) -> bool:
        headings = [heading(column) for column in self.stock]
        if any(each.has(known.BIOMASS) for each in headings):
            return True
        says_stock_size = any(each.has({"stocksize"}) for each in headings)
        if says_stock_size and self.table.matching(["recruitment"]):
            return True  # the pair of words in an ICES export
        if any(each.has(known.SPAWNER_COUNT) for each in headings):
            return False
        return any(
            _runs.is_fishing_mortality(self.table, each) for each in self.table.number_columns
        )

    def sum_of_the_year(self, columns: tuple[str, ...], run: pd.Series) -> str | None:
        used = [*self.year, *self.stock, *columns]
        return _runs.sum_of_the_year(self.table, run, self.spawners, used)


@dataclass(frozen=True, eq=False)
class _Recruits:
    choice: Choice
    fish: pd.Series | None = None
    ages: Ages | None = None
    is_from_harvest: bool = False


def understand_broods(table: Table, options: TableOptions) -> Reading:
    """The spawners, recruits and years as they stand in the file, before any pairing."""
    if not options.stock and not options.recruits:
        stop_if_another_kind(table, Kind.BROODS, options)
    year = choose_year(table, options.year)
    stock = choose(table, "stock", options.stock, "--stock")
    spawners = pd.Series(float("nan"), table.cells.index)
    if stock.columns:
        spawners = amount(table, stock.columns, options)
    search = _Search(table, options, year.columns, stock.columns, spawners, age_sets(table))
    recruits = _find_recruits(search)
    findings = [*stock.findings, *recruits.choice.findings, *year.findings]
    if stock.columns and stock.columns == recruits.choice.columns and not options.lag:
        text = "The stock and recruits are the same column. Name another, or give --lag."
        findings.append(Finding("no-column", "ask", text))
    if not stock.columns or recruits.fish is None:
        stop_if_unsettled(table.path, findings, options)
    kind, evidence = _kind(search, recruits)
    columns = {"stock": stock.columns, "recruits": recruits.choice.columns}
    rows = pd.DataFrame(
        {"stock": spawners / (options.female_share or 1), "recruits": recruits.fish}
    )
    if year.columns:
        columns["year"] = year.columns
        rows["year"] = years_of(table.cells[year.columns[0]])
    ages = recruits.ages
    if ages is None and kind == Kind.RUNS and search.age_sets:
        ages = _only(search.age_sets, findings)
    return Reading(
        table, options, kind, columns, rows, tuple(findings), evidence=evidence, ages=ages
    )


def _find_recruits(search: _Search) -> _Recruits:
    table = search.table
    options = search.options
    if options.recruits:
        return _from_columns(search, named(table, options.recruits, "--recruits"))
    if options.harvest:
        return _from_harvest(search, named(table, options.harvest, "--harvest"))
    by_age = {column for ages in search.age_sets for column in ages.columns}
    rivals = [each for each in candidates(table, "recruits") if each not in search.stock]
    totals = [each for each in rivals if each not in by_age]
    if search.is_assessment:
        return _from_columns(search, among(table, totals or rivals, "recruits", "--recruits"))
    if any(map(_counts_adults, totals)):
        return _from_totals(search, totals)
    if built := _from_ages(search) or _from_unnamed_harvest(search):
        return built
    return _from_columns(search, among(table, totals, "recruits", "--recruits"))


def _from_totals(search: _Search, totals: list[str]) -> _Recruits:
    """Let the numbers thin out the rivals, and then the headers."""
    left = _thinned_by_sums(search, totals) if len(totals) > 1 else totals
    choice = among(search.table, left, "recruits", "--recruits")
    if passed_over := [each for each in totals if each not in left]:
        text = (
            f"By the sums in the table, {choice.columns[0]!r} is taken as the recruits, and not "
            f"{quoted(passed_over)}; --recruits COL names another."
        )
        choice = choice.noting(text)
    return _from_columns(search, choice)


def _thinned_by_sums(search: _Search, totals: list[str]) -> list[str]:
    fish = {each: search.table.readable(each) for each in totals}
    # One that adds up with the spawners to another is a harvest: "Rec" may be a sport fishery.
    harvests = []
    for each in totals:
        used = [*search.stock, each]
        harvests += _runs.harvest_in(search.table, fish[each], search.spawners, used)
    left = [each for each in totals if each not in harvests] or totals

    # A brood's return is better than a year's run, and best if the ages add up to it.
    of_broods = [each for each in left if not search.sum_of_the_year((each,), fish[each])]
    if any(map(_counts_adults, of_broods)):
        left = of_broods
    return [each for each in left if _ages_of(search, fish[each])] or left


def _counts_adults(column: str) -> bool:
    return not heading(column).has(known.JUVENILE | known.PART)


def _from_columns(search: _Search, choice: Choice) -> _Recruits:
    if not choice.columns:
        return _Recruits(choice)
    if ages := ages_in(search.table, choice.columns):
        return _Recruits(choice, ages.total, ages)
    fish = amount(search.table, choice.columns, search.options)
    return _Recruits(choice, fish, _ages_of(search, fish))


def _ages_of(search: _Search, total: pd.Series) -> Ages | None:
    """The set of age columns that adds up to `total`."""
    return next((ages for ages in search.age_sets if agree(ages.total, total)), None)


def _from_ages(search: _Search) -> _Recruits | None:
    """The sum of the ages, unless they are those of a yearly run that the harvest gives better."""
    counted = [ages for ages in search.age_sets if not ages.are_shares and ages.from_spawning]
    if not counted:
        return None
    is_by_brood = _ages_are_by_brood(search, counted)
    if not is_by_brood and _runs.harvest_columns(search.table):
        return None
    findings: list[Finding] = []
    of_recruits = [ages for ages in counted if _says_recruits(ages)]
    ages = _only(of_recruits or counted, findings)
    user_has_said = search.options.rows or search.options.lag is not None
    if not is_by_brood and not user_has_said:
        findings.append(_broods_or_runs(ages))
    return _Recruits(Choice(ages.columns, tuple(findings)), ages.total, ages)


def _ages_are_by_brood(search: _Search, sets: list[Ages]) -> bool:
    if search.options.rows:
        return search.options.rows == "broods"
    return search.is_by_brood or any(_says_recruits(ages) or ages.end_in_steps for ages in sets)


def _from_unnamed_harvest(search: _Search) -> _Recruits | None:
    """The run, as the spawners plus whichever harvest the table shows."""
    harvests = _runs.harvest_columns(search.table)
    if not harvests or not search.stock:
        return None
    has_total = any(heading(each).has(known.TOTAL) for each in harvests)
    if has_total or len(harvests) == 1:
        return _from_harvest(search, among(search.table, harvests, "harvest", "--harvest"))
    text = (
        f"The run is the spawners plus the harvest, which could be {quoted(harvests, ' or ')}, or "
        "their sum. Give --harvest COL for each that counts."
    )
    ask = Finding("rivals", "ask", text, repeated("--harvest", harvests))
    return _from_harvest(search, Choice(tuple(harvests), (ask,)))


def _says_recruits(ages: Ages) -> bool:
    about = heading(ages.columns[0])
    return about.role == "recruits" and not about.has(known.RETURN)


def _broods_or_runs(ages: Ages) -> Finding:
    text = (
        f"The fish of ages {ages.span} on a row could be the offspring of its spawners (--rows "
        "broods), or the run of its year (--rows runs)."
    )
    return Finding("rows", "ask", text, ("--rows", "KIND"))


def _only(sets: list[Ages], findings: list[Finding]) -> Ages:
    """The one set of ages. If there are several, a question is added to `findings`."""
    counted = [ages for ages in sets if not ages.are_shares]
    if len(sets) > 1 and len(counted) != 1:  # beside one set of counts, the rest are its shares
        firsts = quoted((ages.columns[0] for ages in sets), " and ")
        text = (
            f"There are several sets of ages, from {firsts}. Leave all but one out with --ignore."
        )
        others = [column for ages in sets[1:] for column in ages.columns]
        findings.append(Finding("rivals", "ask", text, repeated("--ignore", others)))
    return (counted or sets)[0]


def _from_harvest(search: _Search, harvest: Choice) -> _Recruits:
    if not harvest.columns:
        return _Recruits(harvest)
    caught = amount(search.table, harvest.columns, search.options)
    spawners = search.spawners / (search.options.female_share or 1)
    spawners = spawners.mask(spawners < 0)
    if any(map(is_rate, harvest.columns)):
        run = _runs.run_before(caught, spawners)
    else:
        run = spawners + caught.mask(caught < 0)
    choice = replace(harvest, columns=(*search.stock, *harvest.columns))
    return _Recruits(choice, run, is_from_harvest=True)


def _kind(search: _Search, recruits: _Recruits) -> tuple[Kind, str]:
    """The kind of table and, for a run table, the evidence."""
    columns = recruits.choice.columns
    fish = recruits.fish
    name = formula(columns)
    if search.options.rows == "broods":
        return Kind.BROODS, ""
    if search.options.rows == "runs" or recruits.is_from_harvest:
        return Kind.RUNS, f"{name} is the run of the spawners' own year"
    if search.is_assessment:
        return Kind.ASSESSMENT, ""
    if how := search.sum_of_the_year(columns, fish):
        return Kind.RUNS, f"{name} is {how}"
    if search.is_by_brood or (recruits.ages and recruits.ages.end_in_steps):
        return Kind.BROODS, ""
    about = heading(columns[0])
    is_by_return = any(heading(column).has(known.RETURN_YEAR) for column in search.year)
    says_run = about.has(known.RUN) or (is_by_return and about.has(known.RETURN))
    if says_run and not about.is_lagged and _runs.never_below(fish, search.spawners):
        return Kind.RUNS, f"{name} is never below the spawners, and its year is no brood year"
    return Kind.BROODS, ""
