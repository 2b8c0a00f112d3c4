import numpy as np
import pytest
from pydantic import ValidationError

from oepcore.audit import rounding_effect
from oepcore.audit._published import Published
from oepcore.audit._verdicts import judge


def claim(printed, **more):
    return Published(printed=printed, source="Table 1", what="A value", **more)


@pytest.mark.parametrize(
    ("printed", "ours", "verdict"),
    [
        ("0.815", 0.8154, "reproduced"),
        ("0.815", 0.8155, "reproduced"),
        ("0.815", 0.8156, "differs"),
        ("0.80", 0.804, "reproduced"),
        ("0.800", 0.804, "differs"),
        ("2.24e11", 2.244e11, "reproduced"),
        ("31", 32, "differs"),
        ("1", np.nan, "differs"),
    ],
)
def test_the_printed_digits_set_the_tolerance(printed, ours, verdict):
    assert judge(claim(printed), ours).verdict == verdict


def test_input_rounding_widens_it_and_says_so():
    result = judge(claim("1.00"), 1.02, input_rounding=0.02)
    assert (result.verdict, "printed inputs" in result.note) == ("reproduced", True)
    assert result.by_allowance and not judge(claim("1.00"), 1.0, input_rounding=0.02).by_allowance
    assert judge(claim("1.00"), 1.03, input_rounding=0.02).note == "Ours is 0.03 higher (3.0%)."


def test_sampling_uses_the_central_95_percent():
    replicates = np.linspace(0, 100, 1001)
    verdicts = [
        judge(claim(x, rule="sampling"), replicates).verdict for x in ("3.0", "2.0", "98.0")
    ]
    assert verdicts == ["consistent", "differs", "differs"]


@pytest.mark.parametrize("rule", ["calibrated", "unverifiable"])
def test_agreement_never_promotes(rule):
    assert judge(claim("1.0", rule=rule, note="why"), 1.0).verdict == rule


def test_a_statement_needs_its_test():
    assert judge(claim("rises", rule="statement"), None, holds=False).verdict == "differs"
    with pytest.raises(ValueError, match="holds"):
        judge(claim("rises", rule="statement"), 1.0)


def test_an_unquoted_number_would_lose_its_digits():
    with pytest.raises(ValidationError):
        claim(0.80)


def test_rounding_effect_matches_simulated_rounding():
    errors = np.random.default_rng(0).uniform(-0.05, 0.05, (40_000, 30)).sum(axis=1)
    expected = np.quantile(abs(errors), 0.95)
    assert rounding_effect(np.sum, np.ones(30), 0.1) == pytest.approx(expected, rel=0.02)
    assert rounding_effect(np.sum, [1.0, 2.0], [0.1, 0]) == pytest.approx(0.05)
