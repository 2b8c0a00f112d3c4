"""A Jupyter kernel of this interpreter, which we can always stop."""

import os
import sys
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import ensure_event_loop, run_sync

_SOCKET_PATH_LIMIT = 90  # Unix sockets allow about 104 characters
# Python's own form of a warning gives the path and a line of the library that warned.
_PLAIN_WARNINGS = (
    "__import__('warnings').formatwarning = "
    "lambda message, kind, *_, **__: f'{kind.__name__}: {message}\\n'"
)


class _ThisPython(KernelSpecManager):
    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        python = [sys.executable, "-X", "faulthandler"]  # says where compiled code crashed
        launch = [*python, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
        options = [
            "--HistoryManager.enabled=False",
            "--IPKernelApp.capture_fd_output=False",  # so that a crash's last words reach the log
            f"--IPKernelApp.exec_lines={_PLAIN_WARNINGS}",
        ]
        return KernelSpec(argv=launch + options, language="python")


class Kernel(AsyncKernelManager):
    """Keeps its connection files and its log in the folder `scratch`."""

    def __init__(self, scratch: Path) -> None:
        super().__init__(
            kernel_spec_manager=_ThisPython(), connection_file=str(scratch / "kernel.json")
        )
        self.log_file = scratch / "kernel.log"
        self._clients: list[Any] = []
        if os.name == "posix" and len(os.fsencode(scratch)) < _SOCKET_PATH_LIMIT:
            # Socket files are private to the user, and two runs cannot race for a port.
            self.transport = "ipc"
            self.ip = str(scratch / "k")

    def launch(self, folder: Path, variables: dict[str, str]) -> None:
        """Start in `folder`, with `variables` added to the environment."""
        # This thread keeps its first event loop, and Windows's usual kind cannot watch a kernel.
        ensure_event_loop(prefer_selector_loop=True)
        with self.log_file.open("wb") as log:
            environment = {**os.environ, **variables}
            run_sync(self.start_kernel)(cwd=str(folder), env=environment, stdout=log, stderr=log)

    def client(self, **options: Any) -> Any:
        # papermill leaves a client open when it does not own the kernel, so we remember each.
        client = super().client(**options)
        self._clients.append(client)
        return client

    def kill(self) -> None:
        """End the process at once. Any thread may call this."""
        process = getattr(self.provisioner, "process", None)
        if process:
            process.kill()

    def close(self) -> None:
        """End the process and free its sockets, from the thread that launched it."""
        for client in self._clients:
            client.stop_channels()
        if self.has_kernel:
            run_sync(self.shutdown_kernel)(now=True)
        ensure_event_loop().close()  # nothing else would, when the thread ends
