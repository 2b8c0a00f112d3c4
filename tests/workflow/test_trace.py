"""What results rest on, in cells that IPython really runs."""

import pytest
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from oepcore import InputError
from oepcore.inputs._workspace import WORKSPACE_VARIABLE

PUBLISHED = """format: 2
name: Toy
citation: A toy study
claims:
  one: {printed: "1.0", source: Table 1, what: One, basis: model}
  slope: {printed: "2.0", source: Table 2, what: A slope, basis: model, estimate: true}
"""
INPUTS = """format: 2
inputs:
  a: {value: 1.0, origin: printed, source: Table 1}
  b: {value: 1.0, origin: printed, source: Table 1}
  guess: {value: 1.0, origin: assumed, source: Ours, range: [0.0, 2.0], reason: Why}
"""
SET_UP = """from oepcore.plots import panels
from oepcore.workflow import Lesson
lesson = Lesson("toy", "toy", globals())
inputs = lesson.inputs("toy")"""


@pytest.fixture
def run(tmp_path, monkeypatch):
    (tmp_path / "params/toy").mkdir(parents=True)
    (tmp_path / "params/toy/published.yaml").write_text(PUBLISHED, encoding="utf-8")
    (tmp_path / "params/toy/toy.yaml").write_text(INPUTS, encoding="utf-8")
    monkeypatch.setenv(WORKSPACE_VARIABLE, str(tmp_path))
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    shell = InteractiveShell.instance(config=Config({"HistoryManager": {"enabled": False}}))

    def run_cells(*cells):
        for cell in (SET_UP, *cells):
            shell.run_cell(cell, store_history=True).raise_error()
        return shell.user_ns["lesson"]._record

    yield run_cells
    shell.restore_sys_module_state()
    InteractiveShell.clear_instance()


def names(row):
    return " ".join(each.removeprefix("toy.toy.") for each in row.rests_on)


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["x = inputs['a']\ny = inputs['b']"], "a"),
        (["x = inputs['a']", "x = inputs['b']"], "b"),
        (["x = inputs['a']", "x *= inputs['b']"], "a b"),
        (["def f():\n    return late * inputs['a']", "late = inputs['b']\nx = f()"], "a b"),
        (["n = inputs['a']", "def f(n=n):\n    return n", "x = f()"], "a"),
        (["n = inputs['a']", "def f(n):\n    return n", "x = f(1)"], ""),
        (["n = inputs['a']", "x = sum(n for n in [1])"], ""),
        (["kept = []\nfor key in 'ab':\n    kept.append(inputs[key])", "x = kept[0]"], "a b"),
        (["x = 0\nif inputs['a']:\n    x = 1\nelse:\n    x = 2"], "a"),
        (["d = {}\nd['k'] = inputs['b']\nx = d['k']"], "b"),
        (["d = {}\nd['k'], _ = inputs['b'], 0\nx = d['k']"], "b"),
        (["x = lesson.workers('').map(lambda i: inputs['b'], [1, 2])[0]"], "b"),
        (["x = y = 0\nfor _ in range(2):\n    x = y\n    y = inputs['a']"], "a"),
    ],
)
def test_a_claim_rests_on_what_its_value_came_from(run, cells, expected):
    assert names(run(*cells, "lesson.check('one', x)").claims["toy.one"]) == expected


def test_each_figure_and_finding_has_its_own_inputs(run):
    record = run(
        "figure, ax = panels()\nax.plot([inputs['a']])\nother = inputs['guess']\n"
        "lesson.figure('first', figure, '')\n"
        "figure, axes = panels(2)\nfor ax in axes:\n    ax.plot([inputs['b']])\n"
        "lesson.figure('second', figure, '')\n"
        "lesson.say(f'{other}', finding=True)"
    )
    assert [names(each) for each in [*record.exhibits.values(), *record.findings]] == [
        "a",
        "b",
        "guess",
    ]


def test_a_figure_keeps_its_inputs_under_another_name(run):
    record = run(
        "made, ax = panels()\nax.plot([inputs['a']])\n"
        "for figure in [made]:\n    lesson.figure('first', figure, '')"
    )
    assert names(record.exhibits["toy.first"]) == "a"


@pytest.mark.parametrize(
    ("cell", "verdict"),
    [
        ("lesson.check('one', inputs['guess'])", "unverifiable"),
        ("lesson.check('one', 5 + inputs['guess'])", "unverifiable"),
        ("lesson.check_over(lambda s: {'one': 5 + inputs['guess']})", "unverifiable"),
        ("lesson.check_over(lambda s: {'one': 5 + s['guess']})", "differs"),
        ("lesson.check_over(lambda s: {'one': s['a']})", "reproduced"),
        ("lesson.check('one', 1 ** inputs['guess'], regardless_of=['guess'])", "reproduced"),
    ],
)
def test_no_firm_verdict_hangs_on_one_guess(run, cell, verdict):
    assert run(cell).claims["toy.one"].verdict == verdict


def test_an_estimate_names_the_observation_that_moves_it_most(run):
    record = run(
        "lesson.estimate('slope', 2.1, (1, 3), {1970: 2.3, 1971: 1.5, 1972: 2.1})",
        "lesson.check('slope', 2.1)",
    )
    row = record.estimates["toy.slope"]
    assert (row.published, row.ours, row.observation, row.without) == ("2.0", 2.1, "1971", 1.5)


@pytest.mark.parametrize("key", ["Mean_catch", "mean.catch"])
def test_two_exhibits_cannot_share_a_file_on_any_system(run, key):
    save = "lesson.table({!r}, inputs.to_df(), '')".format
    assert list(run(save("mean_catch"), save("mean_catch")).exhibits) == ["toy.mean_catch"]
    with pytest.raises(InputError, match="would be saved over toy.mean_catch"):
        run(save("mean_catch"), save(key))
