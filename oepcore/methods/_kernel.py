"""Compiling hot loops."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

_F = TypeVar("_F", bound=Callable[..., Any])


def kernel(function: _F, **options: Any) -> _F:
    """Compile with numba, cached on disk wherever a cache can be written."""
    options = {"nogil": True, "error_model": "numpy", **options}
    try:
        return numba.njit(cache=True, **options)(function)
    except RuntimeError:  # a read-only installation, and no home folder
        return numba.njit(**options)(function)
