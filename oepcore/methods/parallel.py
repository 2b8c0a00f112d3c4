"""The one parallel map: on this machine's cores, or on a Dask cluster."""

import hashlib
import inspect
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, Protocol

import joblib
import numpy as np
from pydantic_core import to_json

from oepcore._cores import core_count
from oepcore._errors import InputError

__all__ = ["Store", "Workers"]

SCHEDULER_VARIABLE = "OEPCORE_SCHEDULER"
_PATIENCE = 10  # seconds to wait for a scheduler, or for its first worker
_NUMERICAL_LIBRARIES = ("numpy", "scipy", "numba")  # a new version may change a result


class Store(Protocol):
    """Where finished results are kept, each under a text key. A dict will do."""

    def get(self, key: str, /) -> Any:
        """The result that was kept, or None.

        Parameters
        ----------
        key : a digest of the work.
        """

    def __setitem__(self, key: str, result: Any, /) -> None: ...


@dataclass(frozen=True)
class Workers:
    """Where work runs. On one kind of system, the results are the same wherever that is.

    Attributes
    ----------
    jobs : local threads; by default every core. They suit kernels that release the interpreter.
    scheduler : a Dask scheduler's address, to use in their place. By default the run's --scheduler.
    store : finished results, keyed by the item and the code, so that interrupted work resumes.
    progress : called with the number of items done and their total.

    Examples
    --------
    >>> Workers(jobs=2).map(lambda stock: 0.5 * stock, [100, 200, 300])
    [50.0, 100.0, 150.0]
    """

    jobs: int | None = None
    scheduler: str | None = None
    store: Store | None = None
    progress: Callable[[int, int], None] | None = None

    def map(self, function: Callable[[Any], Any], items: Sequence[Any]) -> list[Any]:
        """Apply a function to each item, many at a time.

        Parameters
        ----------
        function : takes one item. Anything random must take its seed from the item.
        items : the pieces of work.

        Returns
        -------
        The results, in the order of the items.
        """
        store: Store = {} if self.store is None else self.store
        keys = {} if self.store is None else _keys(function, items)
        kept = {place: store.get(key) for place, key in keys.items()}
        results = {place: result for place, result in kept.items() if result is not None}
        to_do = {place: item for place, item in enumerate(items) if place not in results}

        self._report(len(results), len(items))
        for place, result in self._as_finished(function, to_do):
            results[place] = result
            if place in keys:
                store[keys[place]] = result
            self._report(len(results), len(items))
        return [results[place] for place in range(len(items))]

    def _report(self, done: int, total: int) -> None:
        if self.progress:
            self.progress(done, total)

    def _as_finished(
        self, function: Callable[[Any], Any], items: dict[int, Any]
    ) -> Iterator[tuple[int, Any]]:
        """Each item's place and result, as soon as it is ready."""
        address = self.scheduler or os.environ.get(SCHEDULER_VARIABLE)
        if address and items:
            return _on_cluster(address, function, items)
        tasks = [_task(function, place, item) for place, item in items.items()]
        pool = joblib.Parallel(
            core_count(self.jobs), backend="threading", return_as="generator_unordered"
        )
        return pool(joblib.delayed(task)() for task in tasks)


def _task(
    function: Callable[[Any], Any], place: int, item: Any, version: str | None = None
) -> Callable[[], tuple[int, Any]]:
    """One item's work, as a closure: Dask would look inside arguments, and might change them."""

    def work() -> tuple[int, Any]:
        if version is not None and version != _code_version():
            raise InputError("A worker has another version of oepcore. Install this one.")
        return place, function(item)

    return work


@contextmanager
def connected(address: str) -> Iterator[Any]:
    """A client of the Dask scheduler at `address`, once it has a worker."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            '--scheduler needs Dask. Install the extra: pip install ".[cluster]".'
        ) from None
    try:
        client = Client(address, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"No Dask scheduler answers at {address} ({error}). Start one with `dask scheduler`, "
            "or leave out --scheduler."
        ) from None
    with client:
        _wait_for_a_worker(client, address)
        yield client


def _wait_for_a_worker(client: Any, address: str) -> None:
    try:
        client.wait_for_workers(1, timeout=_PATIENCE)
    except TimeoutError:
        raise InputError(
            f"The scheduler has no workers. Start one with `dask worker {address}`."
        ) from None


def _on_cluster(
    address: str, function: Callable[[Any], Any], items: dict[int, Any]
) -> Iterator[tuple[int, Any]]:
    tasks = [_task(function, place, item, _code_version()) for place, item in items.items()]
    with connected(address) as client, _losses_explained(address):
        pending = {client.submit(task, pure=False) for task in tasks}
        while pending:
            _wait_for_a_result(client, pending, address)
            ended = [future for future in pending if future.done()]
            # Good results come first, so that they are kept before a failure is raised.
            for future in sorted(ended, key=lambda future: future.status != "finished"):
                pending.remove(future)
                yield future.result()


def _wait_for_a_result(client: Any, pending: set[Any], address: str) -> None:
    from distributed import CancelledError, wait

    try:
        with client.as_current(), suppress(CancelledError):  # its result raises that again
            wait(pending, timeout=_PATIENCE, return_when="FIRST_COMPLETED")
    except TimeoutError:
        _wait_for_a_worker(client, address)


@contextmanager
def _losses_explained(address: str) -> Iterator[None]:
    from distributed import CancelledError, KilledWorker
    from distributed.comm import CommClosedError

    try:
        yield
    except KilledWorker:
        raise InputError(
            f"Workers at {address} keep dying on one piece of work, perhaps for lack of memory. "
            "Read their logs and give them more, or leave out --scheduler."
        ) from None
    except (CancelledError, CommClosedError):
        raise InputError(
            f"The scheduler at {address} stopped, or cancelled the work. Check that it is running "
            "and try again, or leave out --scheduler."
        ) from None


@cache
def _code_version() -> str:
    """A digest of the methods, the models and the modules that they share."""
    package = Path(__file__).parents[1]
    digest = hashlib.sha256()
    for pattern in ("[!.]*.py", "methods/**/[!.]*.py", "models/**/[!.]*.py"):
        # The order and the line ends are made the same on every system.
        for path in sorted(package.glob(pattern), key=Path.as_posix):
            digest.update(path.read_bytes().replace(b"\r", b""))
    return digest.hexdigest()


def _keys(function: Callable[[Any], Any], items: Sequence[Any]) -> dict[int, str]:
    """The key of each item, by its place. Work that cannot be described in full is never reused."""
    is_ours = inspect.isfunction(function) and function.__module__.startswith("oepcore.")
    if not is_ours or function.__closure__:
        return {}
    versions = [import_module(name).__version__ for name in _NUMERICAL_LIBRARIES]
    code = [_code_version(), *versions, function.__module__, function.__qualname__]
    keys = {}
    for place, item in enumerate(items):
        with suppress(TypeError, ValueError, RuntimeError):
            described = to_json([code, item], fallback=_as_plain_numbers)
            keys[place] = hashlib.sha256(described).hexdigest()
    return keys


def _as_plain_numbers(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    raise TypeError
