"""Printed values, the rules that judge ours against them, and the ledger of verdicts."""

from oepcore.audit._rounding import rounding_effect
from oepcore.audit._verdicts import VERDICTS

__all__ = ["VERDICTS", "rounding_effect"]
