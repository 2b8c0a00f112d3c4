"""Searching for a policy: a value for each decision in each stage, within bounds."""

from oepcore.methods.search._climb import climb
from oepcore.methods.search._problem import Found, StagedProblem
from oepcore.methods.search._ramp import RampResult, TracedProblem, ramp

__all__ = ["Found", "RampResult", "StagedProblem", "TracedProblem", "climb", "ramp"]
