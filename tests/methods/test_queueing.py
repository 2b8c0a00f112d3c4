import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from oepcore import InputError
from oepcore.methods import queueing

rates = st.lists(st.tuples(st.floats(0.01, 10), st.floats(0.01, 10)), min_size=1, max_size=9)


@given(rates)
def test_closed_form_is_the_chains_stationary_distribution(pairs):
    exact, chain = (f(*np.transpose(pairs)) for f in (queueing.steady_state, queueing.markov_chain))
    np.testing.assert_allclose(exact.to_df(), chain.to_df(), atol=1e-10)
    assert exact.busy.sum() + exact.idle.sum() == pytest.approx(1)


@given(rates)
def test_top_priority_sees_erlangs_loss_system(pairs):
    arrival, service = np.transpose(pairs)
    busy = queueing.steady_state(arrival, service).busy[0]
    assert busy == pytest.approx(arrival[0] / (arrival[0] + service[0]))


def test_event_simulation_agrees_within_its_error():
    queue = [0.3, 0.0, 0.8, 0.5], [1.0, 2.0, 0.7, 1.5]
    runs = np.array([queueing.simulate(*queue, arrivals=20_000, seed=s).to_df() for s in range(30)])
    error = runs.std(axis=0, ddof=1) / np.sqrt(30)
    assert np.all(abs(runs.mean(axis=0) - queueing.steady_state(*queue).to_df()) <= 4 * error)


def test_many_queues_at_once():
    arrival = np.random.default_rng(1).uniform(0.1, 1, (5, 3))
    together = queueing.steady_state(arrival, [1, 2, 3]).idle
    np.testing.assert_allclose(together[3], queueing.markov_chain(arrival[3], [1, 2, 3]).idle)


@pytest.mark.parametrize(
    ("arrival", "service", "message"),
    [
        ([1, 2], [1], "each priority"),
        ([-1], [1], "0 or more"),
        ([1], [0], "above 0"),
        ([0, 0], [1, 1], "At least one"),
        ([np.nan], [1], "0 or more"),
    ],
)
def test_bad_rates(arrival, service, message):
    with pytest.raises(InputError, match=message):
        queueing.steady_state(arrival, service)
