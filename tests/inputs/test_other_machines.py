"""What the readers meet on Windows and macOS, imitated here."""

import errno
import sys
from pathlib import Path
from unicodedata import normalize

import pytest

from oepcore import InputError
from oepcore._text import for_shell
from oepcore.inputs import Inputs, TableOptions, read_life_history, read_scenario, read_table
from oepcore.inputs._workspace import bundled
from oepcore.workflow._runs._changes import check_params

BROODS = "year,spawners,recruits\n" + "".join(
    f"{1990 + row},{100 + 30 * row},{400 + 17 * row}\n" for row in range(8)
)
PARAMETERS = """format: 2
inputs:
  note:
    origin: printed
    source: Table 1
    value: |
      one °C
      two
"""
APPLE_DOUBLE = b"\x00\x05\x16\x07\x00\x02\x00\x00Mac OS X        " + bytes(50)
OFFICE_LOCK = b"\x03Ann" + b" " * 51 + "\x03Ann".encode("utf-16-le")


def as_notepad_saves(text):
    return text.replace("\n", "\r\n").encode("utf-8-sig")


@pytest.mark.parametrize(("saved", "typed"), [("NFD", "NFC"), ("NFC", "NFD")])
def test_an_accent_matches_whether_it_is_one_character_or_two(save, saved, typed):
    text = normalize(saved, "rivière,géniteurs\nBécancour,1\nMatane,2\n")
    text += normalize(typed, "Bécancour,3\n")  # a row pasted in from elsewhere
    options = TableOptions(where=normalize(typed, "rivière=Bécancour"))
    table = read_table(save(text.encode(), "a.csv"), options)
    assert list(table.numbers(normalize(typed, "géniteurs"))) == [1, 3]


def test_windows_line_ends_and_a_byte_order_mark_change_no_value(save):
    assert Inputs(save(as_notepad_saves(PARAMETERS), "a.yaml"))["note"] == "one °C\ntwo\n"
    shipped = bundled() / "params/hammond1974/examples/scenario.yaml"
    copy = save(as_notepad_saves(shipped.read_text(encoding="utf-8")), "b.yaml")
    assert read_scenario(copy) == read_scenario(shipped)


@pytest.mark.parametrize("flags", [r"--where file=C:\new\a.csv", r'--where "file=C:\new\a.csv"'])
def test_a_backslash_in_an_option_is_kept(flags):
    options = TableOptions.parse(flags)
    assert options.where == (r"file=C:\new\a.csv",)
    assert TableOptions.parse(str(options)) == options


def test_options_with_quotation_marks_are_read_back():
    options = TableOptions(stock='# at Bob\'s "weir"', sheet="data\\")
    assert TableOptions.parse(str(options)) == options


@pytest.mark.parametrize("reader", [read_table, read_life_history, Inputs])
def test_a_file_that_excel_holds_says_so(save, monkeypatch, reader):
    path = save(BROODS)
    usual_open = Path.open

    def refuse(file, *arguments, **keywords):
        if file in (path, path.parent):
            raise PermissionError(errno.EACCES, "Permission denied")
        return usual_open(file, *arguments, **keywords)

    monkeypatch.setattr(Path, "open", refuse)
    with pytest.raises(InputError, match="open in Excel, close it"):
        reader(path)
    with pytest.raises(InputError, match="Name a file"):
        reader(path.parent)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [("._a.csv", APPLE_DOUBLE, "macOS"), ("~$a.xlsx", OFFICE_LOCK, "Office's lock")],
    ids=["macOS", "Office"],
)
def test_a_companion_file_is_not_taken_for_the_table(save, name, content, message):
    with pytest.raises(InputError, match=message):
        read_table(save(content, name))


def test_companion_files_among_the_parameters_are_passed_over(tmp_path):
    study = tmp_path / "params" / "study"
    study.mkdir(parents=True)
    (study / "a.yaml").write_text(PARAMETERS, encoding="utf-8")
    (study / "._a.yaml").write_bytes(APPLE_DOUBLE)
    (study / "~$a.yaml").write_bytes(OFFICE_LOCK)
    assert list(check_params(tmp_path)) == ["study.a"]


@pytest.mark.parametrize("path", ["C:\trout.csv", "data\0.csv"], ids=["tab", "zero"])
def test_a_windows_path_that_python_has_unescaped_is_explained(path):
    with pytest.raises(InputError, match="with / in place of"):
        read_table(path)


def test_a_suggested_command_suits_the_command_prompt(monkeypatch):
    words = [r"C:\fish\a.csv", "year<=2015", "table_options=--stock 'Total run'"]
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        command = " ".join(map(for_shell, words))
    assert command == """C:\\fish\\a.csv "year<=2015" "table_options=--stock 'Total run'\""""
