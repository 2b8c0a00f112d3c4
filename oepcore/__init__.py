"""Fisheries decision analysis: five studies of the 1970s, to rerun, teach from and audit."""

from importlib.metadata import version

from oepcore._errors import InputError

__version__ = version("oepcore")
__all__ = ["InputError", "__version__"]
