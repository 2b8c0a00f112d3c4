"""What a search is after, and which policies it may try."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from oepcore._errors import InputError, require, require_choice
from oepcore._types import Floats
from oepcore.methods.search import StagedProblem
from oepcore.methods.utility import Attribute, Utility
from oepcore.models.stream._ecosystem import Ecosystem
from oepcore.models.stream._policy import DECISIONS
from oepcore.models.stream._simulate import CRITERIA
from oepcore.models.stream._world import World

Objective = str | Mapping[str, float] | Utility
_AT = {name: i for i, name in enumerate(DECISIONS)}
_MAXIMISED = [name for name in CRITERIA if name != "budget"]
_COUNTS = [i for name, i in _AT.items() if name.endswith("_limit")]
_SEINING = [_AT[name] for name in ("mesh_size", "seine_length", "baitfish_limit", "seine_density")]


@dataclass(frozen=True)
class PolicyForm:
    """The policies that a search may try. The default is any, within Powers' bounds.

    Attributes
    ----------
    seasons : the number of equal seasons, or the first stage of each. Decisions hold for a season.
    whole_limits : creel and baitfish limits are whole numbers.
    ordered_sizes : a minimum size is never above its maximum.
    baitfish_season : the first and last stage in which seining is allowed.
    least_open : a stream is either closed, or open by at least this share.
    bounds : the lowest and highest value of any decision, by name.
    """

    seasons: int | Sequence[int] | None = None
    whole_limits: bool = False
    ordered_sizes: bool = False
    baitfish_season: Sequence[int] | None = None
    least_open: float = 0.0
    bounds: Mapping[str, Sequence[float]] = field(default_factory=dict)

    def _season_of(self, stages: int) -> np.ndarray:
        if self.seasons is None or isinstance(self.seasons, int):
            count = stages if self.seasons is None else self.seasons
            require(1 <= count <= stages, f"seasons must be from 1 to {stages}, not {count}.")
            return np.arange(stages) * count // stages
        firsts = np.array(self.seasons)
        require(
            len(firsts) and firsts[0] == 1 and np.all(np.diff(firsts) > 0) and firsts[-1] <= stages,
            f"The seasons' first stages must rise from 1 to at most {stages}.",
        )
        return np.searchsorted(firsts, np.arange(1, stages + 1), side="right") - 1

    def _limits(self, stages: int) -> Floats:
        """The lower and upper bounds, as 2 × seasons × 13."""
        for name, (low, high) in self.bounds.items():
            require_choice(name, DECISIONS, "decision")
            require(
                0 <= low <= high <= (1 if name == "open_share" else np.inf),
                f"The bounds of {name} are not possible.",
            )
        require(
            0 <= self.least_open <= 1, f"least_open is a share from 0 to 1, not {self.least_open}."
        )
        first, last = self.baitfish_season or (1, stages)
        require(
            1 <= first <= last <= stages,
            f"The baitfish season must lie within stages 1 to {stages}.",
        )
        pairs = np.array(
            [self.bounds.get(name, (0, each.top)) for name, each in DECISIONS.items()], float
        )
        return np.repeat(pairs.T[:, None], self._season_of(stages)[-1] + 1, axis=1)

    def _tidy(self, policies: Floats) -> None:
        if self.least_open:
            policies[..., 0] *= policies[..., 0] >= self.least_open
        if self.whole_limits:
            policies[..., _COUNTS] = policies[..., _COUNTS].round()
        for species in ("bluegill", "bass") if self.ordered_sizes else ():
            low, high = _AT[f"{species}_min_weight"], _AT[f"{species}_max_weight"]
            policies[..., high] = np.maximum(policies[..., high], policies[..., low] + 1)
        if self.baitfish_season:
            policies[:, : self.baitfish_season[0] - 1, _SEINING] = 0
            policies[:, self.baitfish_season[1] :, _SEINING] = 0


@dataclass(frozen=True)
class Goal:
    """An objective with its year-end constraints.

    `objective` is a criterion's name, a weight for each of several, or a `Utility` whose attributes
    are criteria. As text, weights are "utility=1,diversity=1e-6", and a multiplicative utility is
    "utility=0.5:0:24,diversity=0.4:0:1e6", where each weight has its worst and best amounts.
    """

    objective: Objective = "utility"
    max_budget: float | None = None
    min_commercial_catch: float = 0.0
    min_diversity: float = 0.0
    form: PolicyForm = PolicyForm()

    def __post_init__(self) -> None:
        if isinstance(self.objective, str) and "=" in self.objective:
            object.__setattr__(self, "objective", _parse(self.objective))
        given = self.objective
        names = (
            [given]
            if isinstance(given, str)
            else given.attributes
            if isinstance(given, Utility)
            else given
        )
        require(names, "Give the objective at least one criterion.")
        for name in names:
            require_choice(
                name,
                CRITERIA if not isinstance(given, str) else _MAXIMISED,
                "objective",
            )
        for name in ("max_budget", "min_commercial_catch", "min_diversity"):
            require(
                (getattr(self, name) or 0) >= 0,
                f"{name} must be 0 or more, not {getattr(self, name)}.",
            )

    def score(self, totals: Floats) -> Floats:
        """The objective of totals whose last axis is the five criteria."""
        if isinstance(self.objective, Utility):
            return self.objective(
                **{name: totals[..., CRITERIA.index(name)] for name in self.objective.attributes}
            )
        weights = {self.objective: 1.0} if isinstance(self.objective, str) else self.objective
        return np.sum(
            [weight * totals[..., CRITERIA.index(name)] for name, weight in weights.items()], axis=0
        )

    def shortfalls(self, totals: Floats) -> Floats:
        """By what share diversity, commercial catch and budget each miss their limit."""
        limits = np.array(
            [
                self.min_diversity,
                self.min_commercial_catch,
                np.inf if self.max_budget is None else self.max_budget,
            ]
        )
        return np.maximum((limits - totals[..., 1:4]) * [1, 1, -1], 0) / np.maximum(limits, 1e-9)

    def policies(self, creek: Ecosystem, points: Floats) -> Floats:
        """Whole policies from points of the search. Plantings beyond the budget are scaled down to it."""
        policies = points[:, self.form._season_of(creek.stages)]
        self.form._tidy(policies)
        if self.max_budget is not None:
            planted = policies[..., _AT["trout_planted"]]
            floor = self.form.bounds.get("trout_planted", (0,))[0]
            price = creek.planting.cost_per_gram * creek.area
            spare = max(self.max_budget * (1 - 1e-12) - price * floor * creek.stages, 0)
            spent = price * (planted - floor).sum(axis=1, keepdims=True)
            planted[:] = floor + (planted - floor) * np.where(
                spent > spare, spare / np.maximum(spent, 1e-300), 1
            )
        return np.ascontiguousarray(policies)

    def problem(self, creek: Ecosystem) -> StagedProblem:
        """This goal in the deterministic `creek`, for any search. `policies` decodes its points."""
        return self._problem(creek, [World(creek)])

    def _problem(self, creek: Ecosystem, worlds: list[World]) -> StagedProblem:
        def evaluate(points: Floats) -> tuple[Floats, Floats]:
            policies = self.policies(creek, points)
            totals = np.array([world.totals(policies) for world in worlds])
            return self.score(totals).mean(axis=0), self.shortfalls(totals.mean(axis=0))

        lower, upper = self.form._limits(creek.stages)
        return StagedProblem(lower, upper, evaluate)


def _parse(text: str) -> Objective:
    try:
        pairs = (part.split("=") for part in text.split(","))
        terms = {name.strip(): [float(x) for x in numbers.split(":")] for name, numbers in pairs}
    except ValueError:
        terms = {}
    sizes = {len(numbers) for numbers in terms.values()}
    if sizes not in ({1}, {3}) or not np.isfinite(list(terms.values())).all():
        raise InputError(
            f"Cannot read the objective {text!r}. Write NAME=WEIGHT,… or NAME=WEIGHT:WORST:BEST,…"
        )
    weights = {name: numbers[0] for name, numbers in terms.items()}
    if sizes == {1}:
        return weights
    return Utility({name: Attribute(1.0, *numbers[1:]) for name, numbers in terms.items()}, weights)
