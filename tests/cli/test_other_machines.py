"""The command in other encodings, shells and systems, each imitated here."""

import io
import json
import os
import signal
import subprocess
import sys
import threading
from pathlib import Path
from types import SimpleNamespace

import pytest
import typer.core

from oepcore import cli
from oepcore._files import uninterrupted
from oepcore.cli import _process
from oepcore.cli._tables import command_to_copy

BROODS = Path(__file__).parents[2] / "params/iiasa1975/sockeye_broods.csv"
COMMANDS = ["reproduce", "notebooks", "audit", "init", "fit", "advise", "fleet", "trout"]
COMMANDS += ["stream simulate", "stream optimize"]


@pytest.fixture
def run_in(monkeypatch):
    """Run `main` here, writing to streams like those of a redirected command on Windows."""
    monkeypatch.setattr(_process, "collect_garbage_seldom", lambda: None)
    monkeypatch.setattr(_process, "treat_stopping_as_ctrl_c", lambda: None)

    def run(encoding, *arguments, status=0):
        streams = [io.TextIOWrapper(io.BytesIO(), encoding, write_through=True) for _ in range(2)]
        with monkeypatch.context() as patch, pytest.raises(SystemExit) as stopped:
            patch.setattr(sys, "argv", ["oep", *map(str, arguments)])
            patch.setattr(sys, "stdout", streams[0])
            patch.setattr(sys, "stderr", streams[1])
            cli.main()
        printed, complained = (stream.buffer.getvalue().decode(encoding) for stream in streams)
        assert stopped.value.code == status, complained
        return printed, complained

    return run


@pytest.mark.parametrize(
    ("encoding", "formula"),
    [("utf-8", "a × exp(σ²/2)"), ("cp1252", "a × exp(sigma²/2)"), ("ascii", "a x exp(sigma^2/2)")],
)
def test_a_fit_prints_in_any_encoding(run_in, encoding, formula):
    printed, _ = run_in(encoding, "fit", BROODS, "--replicates", 40)
    assert formula in printed and "760.7" in printed
    assert "\\u" not in printed  # the table's rule is drawn with what the encoding has


def test_names_outside_the_encoding_survive_json_and_errors(run_in, tmp_path):
    file = tmp_path / "鮭.csv"
    file.write_text(BROODS.read_text("utf-8").replace("spawners", "親魚"), encoding="utf-8")
    printed, _ = run_in("cp1252", "fit", file, "--stock", "親魚", "--json", "--replicates", 40)
    assert json.loads(printed)["columns"]["stock"] == "親魚"
    _, complained = run_in("cp1252", "fit", file, "--stock", "none", status=2)
    assert "\\u9bad.csv" in complained
    _, complained = run_in("cp1252", "fit", "--σ", status=2)
    assert "--sigma" in complained


def test_on_windows_only_the_home_folder_is_expanded(run_in, tmp_path, monkeypatch):
    table = BROODS.read_text("utf-8").replace("spawners", "spawners*")
    (tmp_path / "spawners.csv").write_text(table, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path))
    words = ["fit", "~/spawners.csv", "--stock", "spawners*", "--json", "--replicates", "40"]
    monkeypatch.setattr(_process, "sys", SimpleNamespace(**vars(sys)))
    _process.sys.platform = "win32"
    _process.sys.argv = ["oep", *words]
    monkeypatch.setattr(typer.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    printed, _ = run_in("utf-8", *words)
    assert json.loads(printed)["columns"]["stock"] == "spawners*"


def test_every_help_page_prints_in_a_narrow_encoding(run_in):
    for command in COMMANDS:
        printed, _ = run_in("cp437", *command.split(), "--help")
        assert printed.startswith(f"Usage: oep {command}") and "\\u" not in printed


def imported_by(*arguments):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", *arguments],
        capture_output=True,
        check=True,
        encoding="cp1252",
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
    )
    return {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}, done.stdout


def test_a_plain_fit_leaves_the_slow_libraries_alone():
    imported, printed = imported_by("-m", "oepcore", "fit", BROODS)
    assert "sigma²" in printed and "pandas" in imported
    unavoidable, _ = imported_by("-c", "import scipy.special")  # SciPy 1.13's brings scipy.linalg
    slow = ("scipy.stats", "scipy.optimize", "scipy.linalg", "numba", "yaml", "matplotlib")
    slow += ("statsmodels", "rich.progress", "oepcore.models")
    assert not [name for name in imported - unavoidable if name.startswith(slow)]


@pytest.mark.parametrize(
    ("platform", "word", "quoted"),
    [
        ("linux", "my stock.csv", "'my stock.csv'"),
        ("win32", r"C:\fish\broods.csv", r"C:\fish\broods.csv"),
        ("win32", r"C:\My fish\broods.csv", r'"C:\My fish\broods.csv"'),
        ("win32", "C:\\My fish\\", r'"C:\My fish\\"'),
        ("win32", "year<=2015", '"year<=2015"'),
        ("win32", ",", '","'),
        ("win32", "run=1000@15-17", '"run=1000@15-17"'),
        ("win32", "Age 4 (%)", '"Age 4 (%)"'),
        ("win32", 'over 12" & wild', '"over 12"" & wild"'),
    ],
)
def test_the_command_to_copy_suits_the_shell(monkeypatch, platform, word, quoted):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", platform)
        command = command_to_copy(["oep", word])
    assert command == f"  oep {quoted}"


def test_a_word_that_a_windows_shell_would_expand_gets_a_line_for_each(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        command = command_to_copy(["oep", "$value", "%DATE%"])
    assert command.splitlines() == [
        "In the Command Prompt:",
        '  oep "$value" "%DATE"^%""',
        "In PowerShell:",
        '  oep "`$value" "%DATE%"',
    ]


@pytest.fixture
def closing():
    """The signal of a closing terminal, with the handlers put back afterwards."""
    number = signal.SIGBREAK if sys.platform == "win32" else signal.SIGHUP
    before = {each: signal.signal(each, signal.SIG_DFL) for each in (number, signal.SIGTERM)}
    yield number
    for each, handler in before.items():
        signal.signal(each, handler)


def test_a_closing_terminal_interrupts_but_not_while_files_are_replaced(closing):
    _process.treat_stopping_as_ctrl_c()
    steps = []
    with pytest.raises(KeyboardInterrupt), uninterrupted():
        signal.raise_signal(closing)
        steps.append("replaced")
    assert steps == ["replaced"]


def test_windows_has_sigbreak_and_no_sighup(closing, monkeypatch):
    monkeypatch.delattr(signal, "SIGHUP", raising=False)
    monkeypatch.setattr(signal, "SIGBREAK", closing, raising=False)
    _process.treat_stopping_as_ctrl_c()
    with pytest.raises(KeyboardInterrupt):
        signal.raise_signal(closing)


def test_a_handler_that_python_did_not_set_is_left_alone(monkeypatch):
    """Python sees such a handler as None, as when R has started it."""
    handlers = {signal.SIGINT: None}

    def install(number, handler):
        if handler is None:
            raise TypeError("signal handler must be signal.SIG_IGN, signal.SIG_DFL, or a callable")
        before = handlers.get(number, signal.SIG_DFL)
        handlers[number] = handler
        return before

    with monkeypatch.context() as patch:
        patch.setattr(signal, "signal", install)
        patch.setattr(signal, "getsignal", lambda number: handlers.get(number, signal.SIG_DFL))
        with uninterrupted():
            assert callable(handlers[signal.SIGTERM])
    assert handlers[signal.SIGINT] is None and handlers[signal.SIGTERM] == signal.SIG_DFL


def test_nohup_is_respected(closing):
    signal.signal(closing, signal.SIG_IGN)
    _process.treat_stopping_as_ctrl_c()
    assert signal.getsignal(closing) == signal.SIG_IGN


@pytest.mark.filterwarnings("error")
def test_another_thread_leaves_the_signals_alone(closing):
    thread = threading.Thread(target=_process.treat_stopping_as_ctrl_c)
    thread.start()
    thread.join()
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL
