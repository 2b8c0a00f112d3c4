import json
from pathlib import Path

import pytest

from oepcore import InputError
from oepcore.inputs import read_policy

PARAMS = Path(__file__).parents[2] / "params/powers1975"


def test_simulate_reads_a_1975_deck(oep):
    done = oep(
        "stream",
        "simulate",
        PARAMS / "ecosystems/deck.json",
        "--policy",
        PARAMS / "policies/table8.csv",
        "--json",
    )
    assert json.loads(done.stdout)["utility"] == pytest.approx(7.58443073322)


def test_optimize_writes_a_report_whose_policy_gives_its_totals(oep, tmp_path):
    name = "<i>$x_$ suckers"
    creek = tmp_path / "my stream.yaml"
    creek.write_text(
        (PARAMS / "ecosystems/plausible.yaml").read_text(encoding="utf-8").replace("suckers", name),
        encoding="utf-8",
    )
    options = [
        "--max-budget",
        3000,
        "--seasons",
        3,
        "--publishable",
        "--evaluations",
        300,
        "--restarts",
        2,
    ]
    best = json.loads(
        oep("stream", "optimize", creek, *options, "--out", tmp_path / "out", "--json").stdout
    )
    page = (tmp_path / "out/index.html").read_text(encoding="utf-8")
    assert f"{best['angler_days']:,.0f} angler-days" in page and name not in page
    assert len(list(tmp_path.rglob("*.npz"))) == 2  # the report reused the command's search
    again = oep(
        "stream", "simulate", creek, "--policy", tmp_path / "out/tables/stream_policy.csv", "--json"
    )
    for total in ("utility", "enjoyment"):
        assert json.loads(again.stdout)[total] == pytest.approx(best[total])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("open_share,trout_limt\n1,2\n", "Did you mean 'trout_limit'"),
        ("stage,trout_limit\n1,2\n2,\n", "line 3: trout_limit is blank"),
        ("stage,trout_limit\n1,2\n1,3\n", "each of 1 to 2 once"),
        ("stage,trout_limit\n1,2\n2,3\n3,3\n", "3 rows for 2 stages"),
        ("open_share,trout_limit\n50,2\n", "open_share is 50"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*Left at no limit")
def test_bad_policy_files(tmp_path, text, message):
    (tmp_path / "policy.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        read_policy(tmp_path / "policy.csv", 2)


def test_policy_rows_may_come_in_any_order(tmp_path):
    (tmp_path / "policy.csv").write_text(
        "Stage;Trout planted (g/m2)\n2;1,5\n1;0\n", encoding="utf-8"
    )
    with pytest.warns(UserWarning, match="Left at no limit"):
        assert list(read_policy(tmp_path / "policy.csv", 2)[:, 1]) == [0, 1.5]


def test_simulate_warns_of_a_group_that_is_lost_in_a_later_year(oep, tmp_path):
    (tmp_path / "seine.csv").write_text("seine_density,mesh_size\n1e-4,0.4\n", encoding="utf-8")
    options = ["--policy", tmp_path / "seine.csv", "--years", 12, "--json"]
    done = oep("stream", "simulate", PARAMS / "ecosystems/realistic.yaml", *options)
    assert "Warning: The group 'shiners' has vanished" in done.stderr
    assert len(json.loads(done.stdout)["biomass_kg"]["bass"]) == 13
