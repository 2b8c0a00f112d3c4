"""Harvest advice for any stock, from its fitted recruitment curve."""

from oepcore.models.stock._advice import Advice, advise
from oepcore.models.stock._life import LifeHistory
from oepcore.models.stock._population import Population

__all__ = ["Advice", "LifeHistory", "Population", "advise"]
