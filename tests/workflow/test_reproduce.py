"""The workflow, on small notebooks made here."""

import asyncio
import errno
import json
import os
import re
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import jupyter_core.utils
import nbformat
import pandas as pd
import papermill
import psutil
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

import oepcore
from oepcore import InputError, _files
from oepcore.workflow import init_workspace, read_results, reproduce
from oepcore.workflow._runs import _execute, _manifest, _progress, _publish, _publisher

PUBLISHED = """format: 1
name: Toy
citation: A toy study
claims:
  one: {printed: "2.0", source: Table 1, what: The first}
  two: {printed: "2.0", source: Table 2, what: The second}
"""
PARAMETERS = """profile: Profile = "full"
seed: Seed = 1
value: Positive = 2.0  # what we compute
fail: bool = False
label: str = "plain"
"""
BODY = """lesson.check("{name}", value)
lesson.table("{name}", pd.DataFrame({{label: [label]}}), label)
"""


KERNEL = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}


@pytest.fixture
def toy(tmp_path):
    (tmp_path / "params/toy").mkdir(parents=True)
    (tmp_path / "params/toy/published.yaml").write_text(PUBLISHED, encoding="utf-8")
    (tmp_path / "notebooks").mkdir()
    for number, name in enumerate(["one", "two"], 1):
        cells = [
            new_markdown_cell(f"# Toy {name}\n$x^2$"),
            new_code_cell(
                "import pandas as pd\n"
                "from oepcore.workflow import Lesson\nfrom oepcore.workflow.options import *"
            ),
            new_code_cell(PARAMETERS, metadata={"tags": ["parameters"]}),
            new_code_cell(f"lesson = Lesson('0{number}_{name}', 'toy', globals())"),
            new_code_cell(BODY.format(name=name)),
            new_code_cell("if fail:\n    raise RuntimeError('asked to fail')"),
            new_code_cell("lesson.finish()"),
        ]
        notebook = new_notebook(cells=cells, metadata=KERNEL)
        nbformat.write(notebook, tmp_path / f"notebooks/0{number}_{name}.ipynb")
    return tmp_path


def plain_notebook(toy, name, *sources):
    """A notebook with no lesson, which starts much sooner. It may replace one of the toy's."""
    cells = [new_code_cell(source) for source in sources]
    nbformat.write(new_notebook(cells=cells, metadata=KERNEL), toy / f"notebooks/{name}.ipynb")


def run_toy(toy, names=(), **options):
    return reproduce(names, out=toy / "build/report", workspace=toy, jobs=1, **options)


@pytest.fixture
def no_kernel(monkeypatch):
    """Each notebook writes one table that holds its `value`, and takes no time."""

    def run(self, notebook, values, scratch, advance):
        (scratch / "tables").mkdir(parents=True)
        (scratch / f"tables/{notebook.name}.csv").write_bytes(b"%d" % values.get("value", 2))
        return _execute.Outcome(notebook, scratch, notebook.content, seconds=0)

    monkeypatch.setattr(_execute.Runner, "run", run)


@pytest.fixture
def open_in_excel(monkeypatch):
    """Paths added to this set cannot be replaced, moved or deleted, as on Windows."""
    locked = set()

    def guarded(action):
        def act(*paths, **options):
            if locked & {Path(path) for path in paths}:
                raise PermissionError(errno.EACCES, "Access is denied", str(paths[0]))
            return action(*paths, **options)

        return act

    for name in ("replace", "rename", "unlink"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
    monkeypatch.setattr(_files, "_PAUSE", 0)
    return locked


def text(path):
    return path.read_text(encoding="utf-8")


def verdicts(toy):
    return list(pd.read_csv(toy / "build/report/claims.csv")["verdict"])


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_reruns_failures_and_edits_lose_nothing(oep, toy, capsys):
    run = toy / "build/report"
    lines = oep("reproduce", cwd=toy).stdout.splitlines()
    assert lines[-2].startswith("2 claims: 2 reproduced")
    assert lines[-1] == str(run / "index.html")

    (run / "tables/toy_two.csv").write_bytes(b"my notes")
    run_toy(toy, "two", parameters={"value": 3})
    assert "kept your edited file" in capsys.readouterr().out
    assert verdicts(toy) == ["reproduced", "differs"]
    assert [text(path) for path in run.glob("kept/*/tables/*")] == ["my notes"]

    done = oep("reproduce", "--set", "one.fail=true", "--set", "one.value=9", cwd=toy, status=1)
    assert "01_one failed at cell [6] (if fail:): RuntimeError: asked to fail" in done.stderr
    assert verdicts(toy) == ["reproduced", "reproduced"]
    assert "asked to fail" in text(run / "failed/01_one.ipynb")
    assert "01_one failed" in text(run / "index.html")
    assert "01_one failed" in read_results(run)._repr_html_()
    assert "01_one failed" in oep("audit", cwd=toy).stderr
    assert 'rel="next" href="../pages/02_two.html"' in text(run / "pages/01_one.html")

    label = '=1+1 <b>bold</b> {x} "q" σ'
    run_toy(toy, "1", parameters={"fail": "false", "label": label})
    assert read_results(run).manifest["failures"] == {}
    assert not list(run.glob("failed/*"))
    # The user's text stays text.
    assert "<b>bold" not in text(run / "pages/01_one.html") + text(run / "site/gallery.html")
    assert pd.read_csv(run / "tables/toy_one.csv").iloc[0, 0] == f"'{label}"


def test_a_dead_kernel_leaves_its_outputs_and_its_log_and_the_rest_go_on(toy, monkeypatch):
    monkeypatch.delenv("PYTEST_CURRENT_TEST")  # a kernel that sees it handles its output otherwise
    last_words = "import os\nos.write(2, b'last' + b' words')\nos._exit(1)"
    plain_notebook(toy, "01_one", "6 * 7", last_words)
    plain_notebook(toy, "02_two", "1")
    with pytest.raises(RuntimeError, match=r"01_one failed at cell \[2\].*failed/01_one.log"):
        run_toy(toy)
    run = read_results(toy / "build/report")
    assert list(run.records) == ["02_two"]
    failed = nbformat.read(run.folder / "failed/01_one.ipynb", as_version=4)
    assert failed.cells[0].outputs[0].data["text/plain"] == "42"
    assert "last words" in text(run.folder / "failed/01_one.log")

    plain_notebook(toy, "01_one", "import sys\nsys.exit()", "1")
    with pytest.raises(RuntimeError, match=r"01_one failed at cell \[1\].*sys.exit"):
        run_toy(toy, "one")
    assert not (run.folder / "failed/01_one.log").exists()


def test_a_busy_machine_gets_time_and_a_kernel_that_never_starts_is_explained(toy, monkeypatch):
    def needing_minutes(*_, start_timeout=60, iopub_timeout=4, **__):
        raise RuntimeError(f"Waited for {min(start_timeout, iopub_timeout) // 60} minutes")

    monkeypatch.setattr(papermill, "execute_notebook", needing_minutes)
    with pytest.raises(RuntimeError, match="01_one failed at the start.*Waited for 15 minutes"):
        run_toy(toy, "one")
    assert (toy / "build/report/failed/01_one.log").exists()


def test_on_windows_a_kernel_gets_the_event_loop_that_it_needs(toy, monkeypatch):
    selector_policy = SimpleNamespace(new_event_loop=asyncio.SelectorEventLoop)
    loops = []

    class UsualOnWindows(asyncio.SelectorEventLoop): ...

    windows = SimpleNamespace(platform="win32", version_info=sys.version_info)
    monkeypatch.setattr(jupyter_core.utils, "sys", windows)
    monkeypatch.setattr(asyncio, "new_event_loop", UsualOnWindows)
    monkeypatch.setattr(
        asyncio, "WindowsSelectorEventLoopPolicy", lambda: selector_policy, raising=False
    )
    monkeypatch.setattr(
        papermill, "execute_notebook", lambda *_, **__: loops.append(asyncio.get_event_loop())
    )
    run_toy(toy, "one")
    assert [type(loop) for loop in loops] == [asyncio.SelectorEventLoop]
    assert loops[0].is_closed()


def test_a_warning_is_kept_without_the_install_path(toy):
    library = Path(oepcore.__file__)
    warn = "warnings.warn_explicit(f'Mind {library}', UserWarning, library, 1)"
    plain_notebook(toy, "01_one", f"import warnings\nlibrary = {str(library)!r}\n{warn}")
    path = toy / "notebooks/01_one.ipynb"
    path.write_bytes(b"\xef\xbb\xbf" + path.read_bytes().replace(b"\n", b"\r\n"))  # from Notepad
    run = run_toy(toy, "one")
    executed = nbformat.read(run.folder / "notebooks/01_one.ipynb", as_version=4)
    assert executed.cells[0].outputs[0].text == f"UserWarning: Mind {Path('oepcore/__init__.py')}\n"


def test_a_log_hears_of_a_long_notebook(toy, monkeypatch, capsys):
    monkeypatch.setattr(_progress, "_LOG_INTERVAL", 0)
    lines = []

    def run_until_heard(self, notebook, values, scratch, advance):
        (scratch / "files").mkdir(parents=True)
        (scratch / "progress").write_bytes(b"Searches: 3 of 8")
        advance()
        for _ in range(600):
            lines.extend(line for line in capsys.readouterr().out.splitlines() if "1 of 7" in line)
            if lines:
                break
            time.sleep(0.1)
        return _execute.Outcome(notebook, scratch / "files", notebook.content, seconds=0)

    monkeypatch.setattr(_execute.Runner, "run", run_until_heard)
    run_toy(toy, "one")
    assert lines[0].startswith("running  01_one (1 of 7 cells, ")
    assert lines[0].endswith(" s) Searches: 3 of 8")


# A test run in the background inherits an ignored Ctrl-C, and Windows cannot aim one at a process.
# So the command signals itself, once its notebook has said that it is running.
SIGNALLED = """import os, signal, sys, threading, time
from oepcore.cli import main

def stop(how):
    while not os.path.exists("go"):
        time.sleep(0.05)
    os._exit(9) if how == "crash" else signal.raise_signal(signal.Signals[how])

signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Thread(target=stop, args=[sys.argv.pop()], daemon=True).start()
main()
"""


@pytest.mark.parametrize(("how", "status"), [("SIGINT", 130), ("SIGTERM", 130), ("crash", 9)])
def test_an_interrupt_keeps_results_and_leaves_no_kernel(toy, no_kernel, how, status):
    run_toy(toy, "one")
    before = snapshot(toy / "build")
    announce = "import os, pathlib, time\npathlib.Path('pid').write_bytes(b'%d' % os.getpid())"
    plain_notebook(toy, "01_one", announce, "time.sleep(120)")
    command = [sys.executable, "-c", SIGNALLED, "reproduce", "one", how]
    with subprocess.Popen(command, cwd=toy, stderr=subprocess.PIPE, encoding="utf-8") as process:
        marker = toy / "notebooks/pid"
        while not (marker.exists() and text(marker)):
            assert process.poll() is None
            time.sleep(0.1)
        kernel = psutil.Process(int(text(marker)))
        (toy / "go").touch()
        _, errors = process.communicate(timeout=60)
    assert process.returncode == status
    assert all(line.startswith("Interrupted.") for line in errors.splitlines())
    for _ in range(600):
        if has_ended(kernel):
            break
        time.sleep(0.1)
    assert has_ended(kernel)
    assert snapshot(toy / "build") == before


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_file_open_in_excel_holds_back_only_its_notebook(toy, no_kernel, open_in_excel):
    folder = run_toy(toy).folder
    table = folder / "tables/01_one.csv"
    open_in_excel.update([table, folder / "claims.csv"])
    assert run_toy(toy).verify().empty  # neither file changes, so neither is in the way

    with pytest.raises(PermissionError, match="open in another program.*Close it") as raised:
        run_toy(toy, parameters={"value": 3})
    assert raised.value.filename == str(table)
    assert read_results(folder).verify().empty
    assert [text(path) for path in sorted(folder.glob("tables/*"))] == ["2", "3"]
    (refuge,) = folder.glob("unmerged/*")
    assert f"01_one are in {refuge}" in raised.value.strerror
    assert text(refuge / "tables/01_one.csv") == "3" and read_results(refuge).verify().empty


def test_a_file_closed_before_the_run_ends_is_replaced(toy, no_kernel, open_in_excel, monkeypatch):
    folder = run_toy(toy).folder
    open_in_excel.add(folder / "tables/01_one.csv")
    offer = _publisher.Publisher.offer

    def offer_then_close(self, outcome):
        offer(self, outcome)
        if outcome.notebook.name == "02_two":
            open_in_excel.clear()

    monkeypatch.setattr(_publisher.Publisher, "offer", offer_then_close)
    assert run_toy(toy, parameters={"value": 3}).verify().empty
    assert text(folder / "tables/01_one.csv") == "3" and not (folder / "unmerged").exists()


@pytest.mark.parametrize("locked", ["stale.csv", "first.csv", "last.csv"])
def test_files_are_replaced_all_or_not_at_all(tmp_path, open_in_excel, locked):
    for name in ("gone.csv", "stale.csv", "first.csv", "last.csv"):
        (tmp_path / name).write_bytes(name.encode())
    before = snapshot(tmp_path)
    new = {tmp_path / name: b"new" for name in ("first.csv", "a/b/new.csv", "last.csv")}
    stale = [tmp_path / "gone.csv", tmp_path / "stale.csv"]
    open_in_excel.add(tmp_path / locked)
    with pytest.raises(PermissionError) as raised:
        _files.write_all(new, remove=stale)
    assert raised.value.filename == str(tmp_path / locked)
    assert snapshot(tmp_path) == before and not (tmp_path / "a").exists()

    open_in_excel.clear()
    _files.write_all(new, remove=stale)
    assert snapshot(tmp_path) == new


def test_a_file_held_for_a_moment_is_waited_for(tmp_path, open_in_excel, monkeypatch):
    open_in_excel.add(tmp_path / "scanned.csv")
    monkeypatch.setattr(_files, "time", SimpleNamespace(sleep=lambda _: open_in_excel.clear()))
    _files.write_all({tmp_path / "scanned.csv": b"new"})
    assert text(tmp_path / "scanned.csv") == "new"


def test_a_table_renamed_only_in_case_survives_where_case_is_ignored(tmp_path, monkeypatch):
    (tmp_path / "catch.csv").write_bytes(b"same")
    for name in ("is_file", "unlink"):
        action = getattr(Path, name)
        monkeypatch.setattr(
            Path, name, lambda path, act=action, **kw: act(path.with_name(path.name.lower()), **kw)
        )
    monkeypatch.setattr(_files.shutil, "copyfile", lambda *_: None)
    _files.write_all({tmp_path / "catch.csv": b"same"}, remove=[tmp_path / "Catch.csv"])
    assert text(tmp_path / "catch.csv") == "same"


@pytest.mark.parametrize(
    ("code", "name", "cause"),
    [
        (errno.ENOSPC, "b.csv", "the disk is full"),
        (errno.EACCES, "b.csv", "its folder is read-only"),
        (errno.ENOENT, "b" * 240, "the path is too long"),  # as Windows reports it
    ],
    ids=["full", "read-only", "long"],
)
def test_a_failed_write_names_the_file_and_the_cause(tmp_path, monkeypatch, code, name, cause):
    write = Path.write_bytes

    def failing(path, content):
        if content == b"too much":
            raise OSError(code, os.strerror(code))
        write(path, content)

    monkeypatch.setattr(Path, "write_bytes", failing)
    with pytest.raises(OSError, match=cause) as raised:
        _files.write_all({tmp_path / "a.csv": b"fits", tmp_path / name: b"too much"})
    assert raised.value.filename == str(tmp_path / name)
    assert not snapshot(tmp_path)


def test_results_that_do_not_fit_on_their_disk_go_to_another(toy, no_kernel, monkeypatch):
    folder = run_toy(toy, "one").folder
    before = snapshot(folder)
    write = Path.write_bytes

    def full(path, content):
        if folder in path.parents:
            raise OSError(errno.ENOSPC, "No space left on device")
        write(path, content)

    monkeypatch.setattr(Path, "write_bytes", full)
    monkeypatch.setattr(_publisher.tempfile, "tempdir", str(toy))
    with pytest.raises(OSError, match="the disk is full.*02_two are in"):
        run_toy(toy, "two")
    assert snapshot(folder).items() >= before.items()
    assert [list(read_results(path).records) for path in toy.glob("oep-*")] == [["02_two"]]


def test_a_read_only_run_is_refused_before_any_work(toy, no_kernel, monkeypatch):
    def refuse(path):
        raise PermissionError(errno.EACCES, "Permission denied")

    run_toy(toy, "one")
    monkeypatch.setattr(Path, "touch", refuse)
    with pytest.raises(InputError, match="cannot write here"):
        run_toy(toy, "two")


def test_what_other_programs_leave_is_no_fault_and_no_path_may_leave_the_run(toy, no_kernel):
    run = run_toy(toy, "one")
    for name in ("Thumbs.db", ".DS_Store", "~$01_one.csv", "mine.csv"):
        (run.folder / "tables" / name).touch()
    assert list(run.verify()["file"]) == ["tables/mine.csv"]
    for file in ("../x", r"..\x", "/x", r"\x", "C:x"):
        manifest = run.manifest | {"outputs": {file: ""}}
        (run.folder / "manifest.json").write_text(json.dumps(manifest), encoding="utf-8")
        with pytest.raises(InputError, match="not a manifest"):
            read_results(run.folder)


def test_a_package_that_only_another_system_needs_is_left_out_of_the_versions(monkeypatch):
    needs = ["numpy>=2", "only-elsewhere; sys_platform == 'other'", "pytest; extra == 'dev'"]
    monkeypatch.setattr(_manifest.metadata, "requires", lambda _: needs)
    versions = _manifest.installed_versions.__wrapped__()
    assert list(versions) == ["system", "python", "oepcore", "numpy"]


def test_a_comparison_names_another_system_and_shows_a_tiny_move(oep, toy, monkeypatch):
    here = run_toy(toy, "one").folder
    elsewhere = _manifest.installed_versions() | {"system": "Another"}
    monkeypatch.setattr(_publish, "installed_versions", lambda: elsewhere)
    there = reproduce("one", out=toy / "there", workspace=toy, parameters={"value": 2.000001})
    printed = oep("audit", here, there.folder).stdout
    assert re.search(r"^toy.one +2 +2.000001$", printed, re.MULTILINE)
    assert "Another" in printed and "two kinds of system" in printed
    assert oep("audit", here, here).stdout == "Nothing moved.\n"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"parameters": {"valeu": "2"}}, "Did you mean 'value'"),
        ({"parameters": {"value": "-1"}}, "greater than 0"),
        ({"parameters": {"value": "nan"}}, "finite"),
        ({"parameters": {"fail": "maybe"}}, "boolean"),
        ({"parameters": {"seed": "true"}}, "not true or false"),
        ({"profile": "quik"}, "Did you mean 'quick'"),
        ({"names": "01_onr"}, "Did you mean '01_one'"),
        ({"out": "."}, "already holds notebooks"),
    ],
)
def test_bad_input_stops_before_anything_is_written(toy, monkeypatch, options, message):
    monkeypatch.chdir(toy)
    before = snapshot(toy)
    with pytest.raises(InputError, match=message):
        reproduce(**options)
    assert snapshot(toy) == before


def test_the_command_refuses_bad_settings(oep, toy):
    before = snapshot(toy)
    assert "KEY=VALUE" in oep("reproduce", "--set", "value", cwd=toy, status=2).stderr
    assert "Did you mean 'quick'" in oep("reproduce", "--profile", "quik", cwd=toy, status=2).stderr
    assert snapshot(toy) == before


def test_plain_papermill_gets_the_same_checks(toy):
    def run(**parameters):
        source = toy / "notebooks/01_one.ipynb"
        return papermill.execute_notebook(source, None, parameters, cwd=toy, progress_bar=False)

    assert "1 reproduced" in str(run(fail="false").cells[-1].outputs)
    with pytest.raises(papermill.PapermillExecutionError, match="Did you mean 'fail'"):
        run(fial=True)


def test_init_never_overwrites_and_can_drop_solutions(oep, tmp_path):
    oep("init", tmp_path, "--student")
    notebook = tmp_path / "notebooks/01_queueing.ipynb"
    assert "# A solution." not in text(notebook)
    assert (tmp_path / "notebooks/glossary.md").exists()
    assert "# Your answer" in text(notebook)
    notebook.write_bytes(notebook.read_bytes().replace(b"\n", b"\r\n"))
    assert init_workspace(tmp_path, student=True) == 0
    notebook.write_bytes(b"my work")
    with pytest.raises(InputError, match="nothing was copied"):
        init_workspace(tmp_path, student=False)
    assert text(notebook) == "my work"


def test_audit_without_a_run(oep, tmp_path):
    assert "oep reproduce" in oep("audit", tmp_path, status=2).stderr
