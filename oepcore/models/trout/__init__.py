"""Put-and-take trout: Hammond's (1974) simulator CATS, creel-survey estimates and a planner."""

from oepcore.models.trout._planner import Plan, plan
from oepcore.models.trout._scenario import Scenario
from oepcore.models.trout._simulate import Season, simulate, simulate_many
from oepcore.models.trout._survey import CreelEstimate, estimate, simulate_survey

__all__ = [
    "CreelEstimate",
    "Plan",
    "Scenario",
    "Season",
    "estimate",
    "plan",
    "simulate",
    "simulate_many",
    "simulate_survey",
]
