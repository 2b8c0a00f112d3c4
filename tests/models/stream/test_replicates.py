import numpy as np

from oepcore.inputs import load_inputs
from oepcore.methods.parallel import Workers
from oepcore.models import stream


def test_random_years_do_not_depend_on_the_workers():
    creek = load_inputs("powers1975", "rich_creek")["deck"].with_values(
        {"deviations.temperature": 2}
    )
    policy, store = stream.constant_policy(trout_planted=1.0), {}
    one, two, other = (
        stream.monte_carlo(
            creek, policy, replicates=260, seed=seed, workers=Workers(jobs, store=store)
        )
        for seed, jobs in [(1, 1), (1, 2), (2, 2)]
    )
    assert one.equals(two) and not one.equals(other)
    last = stream.simulate(creek, policy, seed=np.random.default_rng(1).spawn(260)[-1])
    assert one.loc[260].to_dict() == vars(last.totals)
