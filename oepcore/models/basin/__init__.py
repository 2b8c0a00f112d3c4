"""A salmon river basin, reconstructed from the descriptions of Walters and Peterman (1975)."""

from oepcore.models.basin._simulate import History, simulate
from oepcore.models.basin._spec import Basin

__all__ = ["Basin", "History", "simulate"]
