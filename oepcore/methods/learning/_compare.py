"""What learning and probing are worth, by simulation."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import require, require_choice
from oepcore._html import table_html
from oepcore._types import Floats, Seed, whole_seed
from oepcore.methods import closed_loop
from oepcore.methods.learning._loop import River
from oepcore.methods.learning._policies import (
    MOST_ON_A_GRID,
    Policy,
    active_learning,
    never_learning,
    passive_learning,
)
from oepcore.methods.learning._rivals import Rivals

_LAST_WEIGHT = 0.002  # a simulation ends when the discount has fallen to this
_MANAGERS = {
    "never": "Never learning",
    "passive": "Passive learning",
    "active": "Active learning",
    "knowing": "Knowing the truth",
}


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    """The managers "never", "passive", "active" and "knowing", tried on the same simulated luck.

    Attributes
    ----------
    rivals : the curves, and the first belief.
    discount : per generation.
    policies : the `Policy` of each manager but the one who knows.
    trials : for each curve as the truth, each manager's history.
    """

    rivals: Rivals
    discount: float
    policies: dict[str, Policy]
    trials: dict[str, closed_loop.Trials]

    def catches(self, truth: str | None = None) -> pd.DataFrame:
        """The sum of the discounted catches: a row for each replicate, a column for each manager.

        Parameters
        ----------
        truth : the name of the true curve. By default the curves are averaged, by the first belief.
        """
        if truth is not None:
            require_choice(truth, self.trials, "curve")
            return self._catches[truth].copy()
        mean = np.tensordot(self.rivals.belief, np.array(list(self._catches.values())), axes=1)
        return pd.DataFrame(mean, columns=[*self.policies, "knowing"])

    def gain(self, manager: str, over: str, truth: str | None = None) -> tuple[float, float]:
        """How much more one manager catches than another, as a share, and its paired standard error.

        Parameters
        ----------
        manager, over : their names. "passive" over "never" is the worth of learning, "active" over
            "passive" that of probing, and "knowing" over "never" that of perfect information.
        truth : as for `catches`.
        """
        catches = self.catches(truth)
        require_choice(manager, catches.columns, "manager")
        require_choice(over, catches.columns, "manager")
        baseline = catches[over].mean()
        if baseline == 0:
            return math.nan, math.nan
        ratio = catches[manager].mean() / baseline
        error = (catches[manager] - ratio * catches[over]).sem() / baseline
        return float(ratio - 1), float(error)

    def beliefs(self, manager: str, truth: str) -> Floats:
        """What a manager's broods say of the curves, as replicates × generations × curves.

        Parameters
        ----------
        manager : for "never" and "knowing", this is what an onlooker would come to believe.
        truth : the name of the true curve.
        """
        require_choice(truth, self.trials, "curve")
        require_choice(manager, self.trials[truth], "manager")
        trial = self.trials[truth][manager]
        spawners = trial.stock - trial.catch
        return self.rivals.beliefs(spawners[:, :-1], trial.stock[:, 1:])

    def to_df(self, truth: str | None = None) -> pd.DataFrame:
        """One row a manager, with each figure's standard error as `<name>_se`.

        `catch` is the mean sum of discounted catches. `gain` is its excess over never learning, and
        `step` its excess over the row above, both as shares.

        Parameters
        ----------
        truth : as for `catches`.
        """
        catches = self.catches(truth)
        rows = {}
        above = "never"
        for manager in catches.columns:
            row = {"catch": catches[manager].mean(), "catch_se": catches[manager].sem()}
            row["gain"], row["gain_se"] = self.gain(manager, "never", truth)
            row["step"], row["step_se"] = self.gain(manager, above, truth)
            rows[manager] = row
            above = manager
        return pd.DataFrame.from_dict(rows, orient="index").rename_axis("manager")

    def __repr__(self) -> str:
        return f"{self._in_words().to_string()}\n{self._footnote()}"

    def _repr_html_(self) -> str:
        return table_html(self._in_words(), note=self._footnote())

    def _in_words(self) -> pd.DataFrame:
        figures = self.to_df()
        whole_digits = len(f"{figures['catch'].max():.0f}")
        decimals = max(4 - whole_digits, 0)
        rows = {}
        for manager, row in figures.iterrows():
            rows[_MANAGERS[manager]] = {
                "Discounted catch": f"{row['catch']:,.{decimals}f} ± {row['catch_se']:,.{decimals}f}",
                "Gain over never learning": "{gain:+.2%} ± {gain_se:.2%}".format(**row),
                "Gain over the row above": "{step:+.2%} ± {step_se:.2%}".format(**row),
            }
        table = pd.DataFrame.from_dict(rows, orient="index")
        table.iloc[0, 1:] = ""
        return table

    def _footnote(self) -> str:
        replicates, generations = next(iter(self.trials.values()))["never"].catch.shape
        return (
            f"Means ± standard errors of {replicates:,} simulated histories of {generations} generations "
            f"on each curve, with a discount factor of {self.discount:g}."
        )

    @cached_property
    def _catches(self) -> dict[str, pd.DataFrame]:
        return {
            truth: pd.DataFrame(
                {manager: self._sum(trial.catch) for manager, trial in trials.items()}
            )
            for truth, trials in self.trials.items()
        }

    def _sum(self, catch: Floats) -> Floats:
        return (catch * self.discount ** np.arange(catch.shape[1])).sum(axis=1)


def compare(
    rivals: Rivals,
    escapements: ArrayLike,
    *,
    discount: float,
    first_run: float,
    seed: Seed,
    replicates: int = 1000,
    belief_levels: int | None = None,
) -> Comparison:
    """Score never learning, passive learning, active learning and knowing the truth.

    Each curve takes its turn as the truth, and all the managers meet the same luck. Runs are seen and
    spawners are left without error. Active learning is left out if there are more than three curves.

    Parameters
    ----------
    rivals : two or more curves, and the first belief.
    escapements : the increasing numbers of spawners to choose from, in the curves' unit.
    discount : the worth of a catch one generation later, from 0 to below 1.
    first_run : the run from which every history starts, in the curves' unit.
    seed : fixes the luck.
    replicates : the number of histories on each curve. They last until the discount has fallen to 0.002.
    belief_levels : as for `active_learning`.

    Examples
    --------
    >>> import numpy as np
    >>> from oepcore.methods.learning import Curve, Rivals
    >>> rivals = Rivals({
    ...     "crowded": Curve("ricker", {"a": 4.0, "b": 0.9}, sigma=0.3),
    ...     "roomy": Curve("ricker", {"a": 2.5, "b": 0.3}, sigma=0.3),
    ... })
    >>> result = compare(rivals, np.linspace(0, 3, 31), discount=0.9, first_run=1.5, seed=1)
    >>> gain, error = result.gain("active", over="passive")
    >>> gain > 3 * error
    True
    """
    require(len(rivals) >= 2, "Give at least 2 curves to compare.")
    require(replicates >= 2, "A standard error needs at least 2 replicates.")
    rivers = {name: River(curve, first_run) for name, curve in rivals.curves.items()}
    policies = {
        "never": never_learning(rivals, escapements, discount=discount),
        "passive": passive_learning(rivals, escapements, discount=discount),
    }
    if len(rivals) <= MOST_ON_A_GRID:
        policies["active"] = active_learning(
            rivals, escapements, discount=discount, belief_levels=belief_levels
        )
    generations = math.ceil(math.log(_LAST_WEIGHT, max(discount, _LAST_WEIGHT)))

    luck_seed = whole_seed(seed)
    trials = {}
    for name, river in rivers.items():
        knowing = never_learning(Rivals({name: river.curve}), escapements, discount=discount)
        managers = policies | {"knowing": knowing}
        trials[name] = closed_loop.simulate(
            river,
            {manager: policy.rule() for manager, policy in managers.items()},
            years=generations,
            replicates=replicates,
            seed=luck_seed,
            burn_in=0,
        )
    return Comparison(rivals, discount, policies, trials)
