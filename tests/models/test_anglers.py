import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from oepcore import InputError
from oepcore.inputs import load_inputs
from oepcore.models import anglers

INPUTS = load_inputs("powers1975", "utility")
RANGES = INPUTS["lottery_range"]
TABLE5 = anglers.angler_utility(INPUTS["weights"], INPUTS["species_weights"], INPUTS["exponents"])


@given(st.lists(st.floats(0.05, 0.8), min_size=4, max_size=4))
def test_answers_give_back_the_respondent(weights):
    named = dict(zip(INPUTS["weights"], weights, strict=True))
    person = anglers.angler_utility(named, INPUTS["species_weights"], INPUTS["exponents"])
    found = anglers.assess(anglers.implied_answers(person, RANGES), RANGES)
    assert anglers.summarise(found) == pytest.approx(anglers.summarise(person), abs=1e-6)


def test_printed_form_satisfies_equation_a4():
    answers = anglers.implied_answers(TABLE5, RANGES, "printed")
    found = anglers.assess(answers, RANGES, "printed")
    k, constant, p = (
        np.array([*found.weights.values()]),
        found.interaction,
        answers["chance_species"],
    )
    win = (1 + constant * k[0] * 0.8) * np.prod(1 + constant * k[1:])
    assert k[0] * 0.8 == pytest.approx(p * win + (1 - p) * (1 + constant * k[0] * 0.6))


def test_a_large_group_recovers_its_centre():
    centre = anglers.implied_answers(TABLE5, RANGES)
    answers = anglers.simulate_answers(centre, RANGES, respondents=20_000, spread=0.5, seed=1)
    answers.iloc[::3, 0] = np.nan
    found = anglers.summarise(anglers.group_utility(answers, RANGES))
    assert found == pytest.approx(anglers.summarise(TABLE5), rel=0.04)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"trout_inches": 15}, "trout_inches is 15"),
        ({"chance_bluegill": 0.9}, "chance_trout is above"),
        ({"chance_species": 0.9}, "No weights"),
    ],
)
def test_answers_that_no_utility_fits(change, message):
    with pytest.raises(InputError, match=message):
        anglers.assess(anglers.implied_answers(TABLE5, RANGES) | change, RANGES)
