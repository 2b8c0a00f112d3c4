"""Verdicts over plausible settings, on claims whose truth is known in closed form."""

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from oepcore import InputError
from oepcore.audit import best_settings, count_verdicts, run_sweep, standing, words
from oepcore.audit._published import Published
from oepcore.inputs import Inputs

FILE = """format: 2
inputs:
  x: {value: 0.5, origin: assumed, source: A guess, range: [0.0, 1.0], reason: Why}
  y: {value: 0.5, origin: assumed, source: A guess, range: [0.0, 1.0], reason: Why}
  z: {value: 0.5, origin: assumed, source: A guess, range: [0.0, 1.0], reason: Why}
  way: {value: a, origin: assumed, source: A guess, alternatives: [a, b, c, d], reason: Why}
"""
STATEMENT = Published(printed="so", source="Text", what="It is so", rule="statement")


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    file = tmp_path_factory.mktemp("params") / "a.yaml"
    file.write_text(FILE, encoding="utf-8")
    return file


def judged(path, test, claim=STATEMENT, changes=None, **options):
    files = [Inputs(path, changes)]
    sweep = run_sweep(lambda s: {"it": test(s)}, files, lambda key: claim, 100, **options)
    return standing(sweep, "it", claim)


@pytest.mark.parametrize(
    ("line", "verdict", "share"),
    [
        (-1, "consistent", 1),
        (0.05, "consistent", 0.95),
        (0.1, "unverifiable", 0.9),
        (0.7, "unverifiable", 0.3),
        (0.999999, "unverifiable", 0),  # only the very end of the range holds
        (1, "differs", 0),
    ],
)
def test_the_share_that_holds_sets_the_verdict(path, line, verdict, share):
    found = judged(path, lambda s: words.higher(s["x"], than=line))
    assert (found.verdict, found.share) == (verdict, pytest.approx(share))
    assert (found.lowest, found.highest) == (0, 1)


def test_the_row_names_the_input_that_matters_and_where(path):
    found = judged(path, lambda s: words.higher(s["x"] + 0 * s["y"], than=0.7))
    assert found.right_when.startswith("at settings with x = 0.7") and "y =" not in found.right_when
    assert found.turns == {"x": "ours is too low on our inputs; holds with x = 1"}


def test_a_claim_that_holds_only_in_a_corner_is_not_called_wrong(path):
    found = judged(path, lambda s: words.higher(s["x"] + s["y"] - s["z"], than=1.99))
    assert (found.verdict, found.share) == ("unverifiable", 0)
    assert found.right_when == "with x = 1, y = 1, z = 0"


def test_a_number_that_our_range_spans_is_not_called_wrong(path):
    def verdict(printed, test):
        return judged(path, test, Published(printed=printed, source="Table", what="It")).verdict

    assert verdict("0.123456", lambda s: s["x"]) == "unverifiable"
    assert verdict("1.123456", lambda s: s["x"]) == "differs"
    assert verdict("2.0", lambda s: 2 + s["x"] / 100) == "reproduced"


def test_noise_convicts_nobody(path):
    found = judged(path, lambda s: words.higher(s["x"] - 1.1, 0.1))
    assert (found.verdict, found.share) == ("unverifiable", 0) and "Noise leaves" in found.note


def test_a_sought_setting_counts_in_no_share_and_must_be_plausible(path):
    def test(setting):
        return words.fact(setting["x"] == 0.25)

    found = judged(path, test, also=[{"x": 0.25}])
    assert (judged(path, test).verdict, found.verdict, found.share) == (
        "differs",
        "unverifiable",
        0,
    )
    with pytest.raises(InputError, match="not plausible"):
        judged(path, test, also=[{"x": 2}])


def test_few_alternatives_are_each_tried_once(path):
    found = judged(path, lambda s: words.fact(s["way"] in "bc"))
    assert (found.share, found.settings, found.right_when) == (0.5, 4, "with way = b or c")


def test_an_input_that_only_another_setting_reads_is_varied_too(path):
    found = judged(path, lambda s: words.fact(s["way"] == "d" and s["x"] > 0.6))
    assert found.verdict == "unverifiable" and found.share > 0


@given(st.floats(0, 1), st.floats(0, 1), st.floats(-0.5, 2.5))
def test_our_own_guess_never_moves_the_share(path, x, y, line):
    def test(setting):
        return words.higher(setting["x"] + setting["y"], than=line)

    before, after = judged(path, test), judged(path, test, changes={"x": x, "y": y})
    assert before.share == after.share
    assert {before.verdict, after.verdict} != {"consistent", "differs"}


def test_where_statements_hold_together(path):
    def statements(setting):
        x = setting["x"]
        return {"above": words.higher(x, than=0.6), "below": words.lower(x, than=0.8)}

    sweep = run_sweep(statements, [Inputs(path)], lambda key: STATEMENT, 100)
    best, _ = best_settings(sweep, sweep.claims)
    assert sweep.share("above", "below") == pytest.approx(0.2)
    assert len(best) == 20 and all(0.6 < trial.positions["x"] < 0.8 for trial in best)


def test_counts_keep_the_bases_apart_and_count_a_repeat_once():
    claims = pd.DataFrame(
        [
            ("model", "reproduced", "", False),
            ("model", "reproduced", "", True),
            ("model", "reproduced", "the first", False),
            ("arithmetic", "reproduced", "", False),
            ("statement", "differs", "", False),
        ],
        columns=["basis", "verdict", "repeat_of", "by_allowance"],
    )
    counts = count_verdicts(claims)
    assert counts["reproduced"].to_dict() == {"model": 2, "arithmetic": 1, "statement": 0}
    assert (counts.loc["model", "by_allowance"], counts.loc["statement", "differs"]) == (1, 1)


def test_a_sweep_ends_a_cell_as_a_short_table(path):
    def statements(setting):
        return {"x<b>": words.higher(setting["x"], than=0.75)}

    sweep = run_sweep(statements, [Inputs(path)], lambda key: STATEMENT, 20)
    assert repr(sweep) == "<Sweep of x<b> at 23 settings>"
    assert "<th>x&lt;b&gt;</th>" in sweep._repr_html_()
    assert "<td>25%</td>" in sweep._repr_html_()
