"""Printed values, the rules that judge ours against them, and the ledger of verdicts."""

from oepcore.audit import words
from oepcore.audit._counts import count_verdicts
from oepcore.audit._evidence import Evidence
from oepcore.audit._published import BASES
from oepcore.audit._rounding import rounding_effect
from oepcore.audit._sweep import Sweep
from oepcore.audit._verdicts import VERDICTS

__all__ = ["BASES", "VERDICTS", "Evidence", "Sweep", "count_verdicts", "rounding_effect", "words"]
