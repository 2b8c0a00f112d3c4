"""The tables in `tables/`, against Ricker fits by ordinary least squares on their true pairs."""

import csv
import json
import shlex
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from oepcore import InputError
from oepcore.inputs import (
    UnsettledTable,
    read_catch_effort,
    read_creel,
    read_questionnaire,
    read_stock_recruit,
)
from oepcore.methods import recruitment
from oepcore.models import stock

TABLES = Path(__file__).parent / "tables"


def results(name, options=""):
    fit = recruitment.fit(read_stock_recruit(TABLES / name, options).rows)
    return fit.parameters | fit.reference_points() | {"n": fit.n}


def question(reader, name):
    with pytest.raises(UnsettledTable) as caught:
        reader(TABLES / name)
    return caught.value


RIGHT = [
    ("calendar_run.csv", "--lag 2", {"s_msy": 17_488}),
    ("recruit_age.csv", "--lag 3", {"a": 2.241}),
    ("recruit_age.csv", "--lag 0", {"a": 7.87}),
    ("units_differ.csv", "", {"a": 7.644}),
    ("unfinished_broods.csv", "", {"n": 14, "s_msy": 5494}),
    ("unfinished_broods.csv", "--trust unfinished", {"n": 17, "s_msy": 3683}),
    ("low_value_high.csv", "", {"a": 5.473}),
    ("low_value_high.csv", "--stock SSB --recruits Recruitment", {"a": 5.473}),
    ("merged_header.xlsx", "", {"a": 2.589}),
    ("merged_header.xlsx", "--recruits 'Age 4' --recruits 'Age 5'", {"a": 2.589}),
    ("two_row_header.csv", "", {"a": 2.589}),
    ("hash_header.csv", "", {"a": 2.589}),
    ("numbers_as_text.xlsx", "", {"a": 2.589}),
    ("hidden_sheet.xlsx", "", {"a": 2.589}),
    ("hidden_sheet.xlsx", "--sheet old", {"a": 2.589 / 2}),
    ("merged_stock.xlsx", "--where river=Babine", {"a": 2.589, "n": 8}),
    ("two_rivers.csv", "--where Stock=Alder", {"s_msy": 5924}),
    ("two_rivers.csv", "--pool", {"s_msy": 82_937}),
    ("odd_even.csv", "--where Year=even", {"s_msy": 5924}),
    ("total_row.csv", "", {"s_msy": 496}),
    ("jack_return.csv", "", {"a": 4.954}),
    ("logarithms.csv", "--log-base e", {"a": 4.954}),
    ("unit_change.csv", "--scale Spawners=1000@15-17 --scale Recruits=1e3@15-17", {"a": 4.954}),
    ("female_spawners.csv", "--female-share 0.5", {"a": 4.954}),
    ("forecast_rows.csv", "", {"n": 11}),
    ("dotted_thousands.csv", "", {"a": 2.59, "s_msy": 1788}),
    ("numbers_beside_comma_text.xlsx", "--covariate temperature", {"n": 8}),
    ("numbers_beside_comma_text.xlsx", "", {"b": 0.04415}),
    ("wide.csv", "", {"a": 4.954}),
    ("footnote.csv", "", {"a": 4.954}),
    ("long.csv", "", {"n": 8}),
]


@pytest.mark.parametrize(("name", "options", "right"), RIGHT)
def test_the_right_answer(name, options, right):
    found = results(name, options)
    assert {key: found[key] for key in right} == pytest.approx(right, rel=1e-3)


@pytest.mark.parametrize(("name", "options"), [each[:2] for each in RIGHT])
def test_a_saved_table_reads_as_the_original_did(name, options, tmp_path):
    table = read_stock_recruit(TABLES / name, options)
    table.save(tmp_path / "saved.csv")
    again = read_stock_recruit(tmp_path / "saved.csv", pool="--pool" in options)
    np.testing.assert_allclose(again.rows, table.rows, rtol=1e-9)
    assert [each.kind for each in again.withheld] == [each.kind for each in table.withheld]


@pytest.mark.parametrize(
    ("name", "kind", "remedy"),
    [
        ("units_differ.csv", "biomass", "--life-history"),
        ("footnote.csv", "biomass", "--life-history"),
        ("long.csv", "biomass", "--life-history"),
        ("female_spawners.csv", "one-sex", "--female-share"),
        ("two_rivers.csv", "several-stocks", "Alder; Birch"),
        ("odd_even.csv", "several-stocks", "Line=NAME"),
    ],
)
def test_points_without_meaning_are_withheld_all_the_way(name, kind, remedy):
    table = read_stock_recruit(TABLES / name)
    assert [each.kind for each in table.withheld] == [kind]
    assert remedy in table.withheld[0].text
    fit = recruitment.fit(table.rows)
    assert fit.to_df(40).filter(regex="msy|gen", axis=0).isna().all(axis=None)
    assert fit.to_df(40).loc["a"].notna().all()
    with pytest.raises(InputError, match="No harvest can be advised"):
        stock.advise(fit)
    overruled = "--pool" if kind == "several-stocks" else f"--trust {kind}"
    assert results(name, overruled)["u_msy"] > 0


def test_a_life_history_settles_units_but_not_pooling():
    read_stock_recruit(TABLES / "units_differ.csv").require_meaning(has_life_history=True)
    with pytest.raises(UnsettledTable, match="2 stocks"):
        read_stock_recruit(TABLES / "two_rivers.csv").require_meaning(has_life_history=True)


@pytest.mark.parametrize(
    ("reader", "name", "kind", "lines"),
    [
        (read_stock_recruit, "recruit_age.csv", "unlagged", ()),
        (read_stock_recruit, "logarithms.csv", "logarithms", ()),
        (read_stock_recruit, "unit_change.csv", "unit-change", (15, 16, 17)),
        (read_catch_effort, "fleet_unit_change.csv", "unit-change", (15, 16, 17)),
        (read_questionnaire, "answers_mixed_scale.csv", "mixed-scales", (5,)),
    ],
)
def test_a_question_comes_with_flags_that_settle_it(reader, name, kind, lines, noted):
    error = question(reader, name)
    assert [(each.kind, each.lines) for each in error.findings] == [(kind, lines)]
    noted(reader, TABLES / name, shlex.join(error.flags))


@pytest.mark.parametrize("name", ["split_years", "two_digit_years"])
def test_years_are_as_in_the_clean_twin(name):
    rows, clean = (read_stock_recruit(TABLES / f"{name}{end}.csv").rows for end in ("", "_clean"))
    pd.testing.assert_frame_equal(rows, clean)


def test_the_warnings_say_what_matters():
    assert "overstates productivity" in read_stock_recruit(TABLES / "failed_broods.csv").notes[0]
    assert "--where era=Main" in " ".join(read_stock_recruit(TABLES / "forecast_rows.csv").notes)


def test_fleets(noted):
    merged, _ = noted(read_catch_effort, TABLES / "fleet_merged.xlsx")
    split, _ = noted(read_catch_effort, TABLES / "fleet_split_years.csv")
    assert merged.loc[1990, "catch"] == 9630
    pd.testing.assert_frame_equal(merged, split)
    mended, _ = noted(read_catch_effort, TABLES / "fleet_unit_change.csv", scale="catch=1000@15-17")
    assert mended.loc[2018, "catch"] == 910


@pytest.mark.parametrize("name", ["day_of_month", "weekday", "us_dates", "released"])
def test_eighteen_days_of_rainbow(name, noted):
    survey, _ = noted(read_creel, TABLES / f"creel_{name}.csv")
    assert list(survey.index) == list(range(1, 19))
    assert survey.loc[[1, 11], "catch_rainbow"].tolist() == [70, 166]


@pytest.mark.parametrize(
    "name", ["times.xlsx", "notes_sheet.xlsx", "eu_dates.csv", "number_and_kg.csv"]
)
def test_six_days_of_brook(name, noted):
    survey, _ = noted(read_creel, TABLES / f"creel_{name}")
    assert survey["stocked_brook"].to_dict() == {1: 1500, 2: 0, 3: 0, 4: 0, 5: 1200, 6: 0}


def test_respondents(noted):
    answers, _ = noted(read_questionnaire, TABLES / "answers_hash_id.csv")
    mixed, _ = noted(read_questionnaire, TABLES / "answers_mixed_scale.csv", chances="mixed")
    assert len(answers) == 4
    pd.testing.assert_frame_equal(answers, mixed)


def test_each_reader_points_to_the_right_command():
    assert "oep fleet" in question(read_stock_recruit, "fleet_split_years.csv").questions
    assert "your_trout" in question(read_stock_recruit, "creel_weekday.csv").questions
    assert "oep fit" in question(read_catch_effort, "total_row.csv").questions


def words_of_command(message):
    """The command that ends a message. On Windows, it is the one for the Command Prompt."""
    lines = message.split("\nIn PowerShell:")[0].splitlines()
    if sys.platform != "win32":
        return shlex.split(lines[-1])
    # As in CSV, only double quotes group words there, and a backslash is no escape.
    return next(csv.reader([lines[-1].strip()], delimiter=" "))


def test_the_printed_command_runs_and_keeps_a_header_as_text(oep, tmp_path):
    text = (
        (TABLES / "recruit_age.csv")
        .read_text(encoding="utf-8")
        .replace("Year", "Year,$(rm) 'SSB'", 1)
    )
    rows = [line.replace(",", ",5,", 1) for line in text.splitlines()[1:]]
    (tmp_path / "my stock.csv").write_text(
        "\n".join([text.splitlines()[0], *rows]), encoding="utf-8"
    )
    options = ["--json", "--replicates", 40, "--save-table", "understood.csv"]
    asked = oep("fit", "my stock.csv", *options, status=2, cwd=tmp_path)
    command = words_of_command(asked.stderr)
    done = oep(*command[1:], cwd=tmp_path)
    found = json.loads(done.stdout)
    assert done.stderr.startswith("Read as an assessment summary")
    assert found["parameters"]["a"] == pytest.approx(2.241, rel=1e-3)
    assert found["reference_points"] == {"s_msy": None, "u_msy": None, "s_gen": None}
    assert set(found["intervals"]["s_gen"].values()) == {None}
    assert len(pd.read_csv(tmp_path / "understood.csv")) == found["n"]


def test_advise_refuses_before_it_writes_anything(oep, tmp_path):
    done = oep("advise", TABLES / "units_differ.csv", "--out", tmp_path / "out", status=2)
    assert done.stderr.rstrip().endswith("--life-history AGES")
    assert not (tmp_path / "out").exists()


def test_saving_overwrites_nothing_unasked(save):
    source = save((TABLES / "total_row.csv").read_bytes())
    other = save("mine", "other.csv")
    table = read_stock_recruit(source)
    with pytest.raises(InputError, match="the table that was read"):
        table.save(source, force=True)
    with pytest.raises(InputError, match="--force"):
        table.save(other)
    assert other.read_text(encoding="utf-8") == "mine"
    table.save(other, force=True)
    assert other.read_text(encoding="utf-8").startswith("year,spawners,recruits\n2001,1730,780\n")
