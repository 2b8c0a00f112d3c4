"""Harvest advice for any stock, from its fitted recruitment curves.

`weigh_curves` or `weigh_posteriors` turns a table into `Evidence`. `escapement_goal` or
`fishing_goal` sets a goal on it, `recommend` finds a rule, and `summary` puts the advice into words.
`per_recruit` and `reference_points` describe a stock with ages in a steady state.
"""

from oepcore.models.stock._advice import Advice, advise
from oepcore.models.stock._ages import Life
from oepcore.models.stock._evidence import Evidence
from oepcore.models.stock._fishing_goal import FishingGoal, fishing_goal
from oepcore.models.stock._goal import Goal, escapement_goal, other_goals, retrospective
from oepcore.models.stock._least_squares import weigh_curves
from oepcore.models.stock._life import LifeHistory
from oepcore.models.stock._life_table import NEEDED_COLUMNS as NEEDED_COLUMNS
from oepcore.models.stock._life_table import LifeTable
from oepcore.models.stock._per_recruit import per_recruit
from oepcore.models.stock._population import Population
from oepcore.models.stock._posteriors import weigh_posteriors
from oepcore.models.stock._recommend import Recommendation, recommend
from oepcore.models.stock._reference_points import ReferencePoints, reference_points
from oepcore.models.stock._resamples import curves_asked_for as curves_asked_for
from oepcore.models.stock._summary import summary
from oepcore.models.stock._summary_of_learning import learning_in_words
from oepcore.models.stock._today import as_shares as as_shares

__all__ = [
    "Advice",
    "Evidence",
    "FishingGoal",
    "Goal",
    "Life",
    "LifeHistory",
    "LifeTable",
    "Population",
    "Recommendation",
    "ReferencePoints",
    "advise",
    "escapement_goal",
    "fishing_goal",
    "learning_in_words",
    "other_goals",
    "per_recruit",
    "recommend",
    "reference_points",
    "retrospective",
    "summary",
    "weigh_curves",
    "weigh_posteriors",
]
