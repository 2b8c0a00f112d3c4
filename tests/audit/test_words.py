import doctest

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from oepcore.audit import words


def test_the_examples_run():
    failed, tried = doctest.testmod(words)
    assert tried and not failed


@given(st.floats(0.01, 3))
def test_a_ratio_is_much_lower_or_about_one_or_much_higher(ratio):
    found = [words.much_lower(ratio), words.about(ratio), words.much_higher(ratio)]
    assert sum(each.holds for each in found) == 1


def test_a_difference_within_its_noise_supports_neither_side():
    assert words.lower(-0.01, 0.2).outcome == words.higher(-0.01, 0.2).outcome == "noise"
    assert (words.lower(-0.5, 0.2).outcome, words.higher(-0.5, 0.2).outcome) == ("holds", "too low")
    assert not words.higher(0).holds and not words.lower(0).holds
    assert words.higher(np.nan).outcome == "noise"


def test_one_failing_part_outweighs_doubt():
    holds, doubt, fails = words.fact(True), words.higher(0, 1), words.fact(False)
    assert words.all_of(holds, doubt, fails) is fails
    assert words.all_of(holds, doubt) is doubt


def test_the_error_of_a_ratio_matches_its_spread_over_repeats():
    rng = np.random.default_rng(0)
    shared = rng.normal(10, 2, (3000, 100))
    tops = 2 * shared + rng.normal(0, 3, shared.shape)
    ratios, errors = np.transpose(
        [words.ratio_of(*pair) for pair in zip(tops, shared, strict=True)]
    )
    assert errors.mean() == pytest.approx(ratios.std(), rel=0.05)
