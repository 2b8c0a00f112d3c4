import pytest

from oepcore import InputError
from oepcore.inputs import Inputs
from oepcore.inputs._yaml import parse_yaml

GOOD = "format: 1\ninputs:\n  rate: {value: 1e-4, unit: per °C, origin: printed, source: Table 1}\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_hand_typed_yaml(tmp_path, encoding):
    (tmp_path / "a.yaml").write_bytes(GOOD.replace("\n", "\t\r\n").encode(encoding))
    inputs = Inputs(tmp_path / "a.yaml")
    assert dict(inputs) == {"rate": 1e-4}
    assert inputs.to_df().loc[0, "unit"] == "per °C"
    with pytest.raises(InputError, match="Did you mean 'rate'"):
        inputs["rte"]


def test_yaml_keeps_no_old_surprises():
    assert parse_yaml("[010, no, 1:30, 1_000, true, ~]", "x") == [
        10,
        "no",
        "1:30",
        1000,
        True,
        None,
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GOOD + "  rate: 2\n", "line 4: 'rate' is given twice"),
        (GOOD.replace("origin", "orign"), "Did you mean 'origin'"),
        (GOOD.replace("printed", "guessed"), "inputs.rate.origin is 'guessed'"),
        (GOOD.replace(", source: Table 1", ""), "source is missing"),
        (GOOD.replace("format: 1", "format: 2"), "Upgrade oepcore"),
        (GOOD.replace("  rate", "\trate"), "not tabs"),
        ("a: !!python/name:os.getcwd ''", "line 1"),
        ("a: " + "[" * 100 + "]" * 100, "nesting"),
        ("a: &a [*a]", "limit"),
        (
            "a0: &a0 [1]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(25)),
            "limit",
        ),
        ("", "name: value"),
    ],
    ids=lambda value: value[:20],
)
def test_mistakes_name_their_place(tmp_path, text, message):
    (tmp_path / "a.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        Inputs(tmp_path / "a.yaml")
