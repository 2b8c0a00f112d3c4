"""A stream with one year's weather, ready to run."""

from typing import NamedTuple

import numpy as np

from oepcore._types import Floats
from oepcore.methods.subjective import Weibull
from oepcore.models.stream import _records
from oepcore.models.stream._ecosystem import Ecosystem
from oepcore.models.stream._layout import class_labels, lay_out
from oepcore.models.stream._policy import as_rules
from oepcore.models.stream._year import move_up_an_age, run_years

_CHUNK = 2000  # policies run at once, so that Ctrl-C is heard


class History(NamedTuple):
    """All the totals, the record of each stage, and the classes at the end of each."""

    totals: Floats
    stages: np.ndarray
    classes: np.ndarray


class World:
    """With `rng`, the uncertain inputs and the noise are drawn; without, they are left out."""

    def __init__(self, creek: Ecosystem, rng: np.random.Generator | None = None) -> None:
        if rng is not None and creek.uncertain:
            creek = _draw_inputs(creek, rng)
        self.creek = creek
        self.labels = class_labels(creek)
        self.layout = lay_out(creek, rng)

    def totals(self, policies: Floats) -> Floats:
        """Powers' five totals and enjoyment, in a row for each of n × stages × 13 checked policies."""
        totals = np.empty((len(policies), _records.TOTALS))
        no_history = np.zeros((0, len(self.labels)), _records.CLASS)
        for first in range(0, len(policies), _CHUNK):
            piece = slice(first, first + _CHUNK)
            run_years(self.own_layout(), as_rules(policies[piece]), no_history, totals[piece])
        return totals

    def totals_of(self, policy: Floats) -> Floats:
        """The same for one policy."""
        return self.totals(policy[None])[0]

    def history(self, policy: Floats, after: History | None = None) -> History:
        """One year in full: from the start, or as the year that comes `after` another."""
        layout = self.own_layout()
        if after is not None:
            classes = after.classes[-1].copy()
            move_up_an_age(layout.settings, classes)
            stages = layout.stages.copy()
            stages[0] = after.stages[-1]  # the anglers remember
            layout = layout._replace(classes=classes, stages=stages)
        totals = np.empty((1, _records.TOTALS))
        classes = np.zeros((len(policy), len(self.labels)), _records.CLASS)
        stages = run_years(layout, as_rules(policy[None]), classes, totals)
        return History(totals[0], stages[1:], classes)

    def own_layout(self) -> _records.Layout:
        """The arrays for a kernel, with a copy of the one that it writes to."""
        return self.layout._replace(feeding=self.layout.feeding.copy())


def _draw_inputs(creek: Ecosystem, rng: np.random.Generator) -> Ecosystem:
    """Draw each uncertain input from its Weibull.

    One that cannot be negative is set as a multiple of its likely value, so that it stays above 0
    and a chance stops at 1.
    """
    values = {}
    factors = {}
    for path, estimate in creek.uncertain.items():
        weibull = Weibull.from_estimates(estimate.low, estimate.likely, estimate.high)
        drawn = float(weibull.quantile(rng.random()))
        if estimate.factor:
            factors[path] = max(drawn, 1e-9)
        elif estimate.low >= 0:
            values[path] = estimate.likely
            factors[path] = max(drawn / estimate.likely, 1e-9)
        else:
            values[path] = drawn
    return creek.with_values(values).scaled(factors)
