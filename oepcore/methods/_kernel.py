"""Compiling hot loops."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

_F = TypeVar("_F", bound=Callable[..., Any])


def kernel(function: _F, **options: Any) -> _F:
    """Compile with numba, cached on disk wherever a cache can be written."""
    options = {"nogil": True, "fastmath": {"contract"}, "error_model": "numpy", **options}
    try:
        return numba.njit(cache=True, **options)(function)
    except RuntimeError:  # a read-only installation, and no home folder
        return numba.njit(**options)(function)


def inline(function: _F) -> _F:
    """A small step of a kernel, compiled into its caller."""
    return cast(_F, numba.njit(error_model="numpy", inline="always")(function))
