import numpy as np
import pytest

from oepcore import InputError
from oepcore.methods import dp
from oepcore.models import walleye

LEVELS = 2.0 * np.arange(6)
EFFORTS = np.linspace(0, 3, 16)
SPRINGS = dp.Noise.normal(0, 1, 9)


def population(catchability=(0.17, 0.43, 0.82, 1)):
    return walleye.Population(catchability, [0, 0, 1, 1], 0.2, [0.2828, -0.284, 12], [0.215, 0.07])


def policies(fish, target, stages, search="every effort", discount=0.8):
    options = {"target": target, "discount": discount, "stages": stages, "search": search}
    return walleye.policies_of_1979(fish, LEVELS, EFFORTS, springs=SPRINGS, **options)


@pytest.mark.parametrize("catchability", [(0, 0, 1, 1), (0.17, 0.43, 0.82, 1)])
@pytest.mark.parametrize("target", [3, 100])
def test_searching_every_effort_agrees_with_the_general_solver(catchability, target):
    fish = population(catchability)
    problem = fish.problem([LEVELS] * 4, EFFORTS, target=target)
    general = dp.solve(
        problem, discount=0.8, horizon=8, interpolation="first-order", warn_on_edges=False
    )
    np.testing.assert_array_equal(policies(fish, target, 8), general.policies[::-1])


def test_a_climb_finds_the_best_effort_when_there_is_one_peak():
    # With one stage, the catch rises with effort, so only one effort is nearest to the target.
    best = policies(population(), 3, 1)
    np.testing.assert_array_equal(policies(population(), 3, 1, "nearest peak"), best)


def test_as_scanned_a_climb_ends_a_step_low_unless_it_went_up():
    best = policies(population(), 3, 1)[0]
    scanned = policies(population(), 3, 1, "as scanned")[0]
    peak, start, found = best[1:], scanned[:-1], scanned[1:]  # the neighbour has fewer yearlings
    stays = (peak > start) | (peak == EFFORTS[-1])
    assert stays.any() and not stays.all()
    np.testing.assert_allclose(found, np.where(stays, peak, np.maximum(peak - 0.2, 0)), atol=1e-12)


@pytest.mark.parametrize(
    ("change", "message"),
    [({"search": "uphill"}, "search"), ({"stages": 0}, "stages"), ({"discount": 2}, "discount")],
)
def test_bad_options_are_named(change, message):
    with pytest.raises(InputError, match=message):
        policies(population(), **{"target": 3, "stages": 1} | change)
