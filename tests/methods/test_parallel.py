"""The cluster tests start their own scheduler and workers, on loopback."""

import json
import socket
import subprocess
import sys
import threading
import time

import numba
import pandas as pd
import pytest

from oepcore import InputError
from oepcore.inputs import load_inputs
from oepcore.methods import parallel
from oepcore.methods.parallel import Workers
from oepcore.models import stream
from oepcore.workflow._records._checkpoints import Checkpoints

CREEK = load_inputs("powers1975", "rich_creek")["plausible"]


def study(workers, budgets=(1000, 2000, 3000), creek=CREEK):
    cases = {budget: (creek, stream.Goal(max_budget=budget)) for budget in budgets}
    return stream.optimize_each(cases, seed=1, evaluations=600, restarts=3, workers=workers)


@pytest.fixture(scope="module")
def serial():
    return study(Workers(jobs=1))


def address_once_started(scheduler, file):
    for _ in range(1500):
        if file.exists() and file.read_text("utf-8"):
            return json.loads(file.read_text("utf-8"))["address"]
        assert scheduler.poll() is None
        time.sleep(0.2)
    pytest.fail("Dask's scheduler never started.")


def test_a_cluster_that_loses_a_worker_gives_the_serial_results(serial, tmp_path):
    def start(role, *options):
        command = [
            sys.executable,
            "-m",
            f"distributed.cli.dask_{role}",
            "--host",
            "127.0.0.1",
            "--no-dashboard",
        ]
        command += [
            "--dashboard-address",
            "127.0.0.1:0",
            "--scheduler-file",
            tmp_path / "scheduler.json",
            *options,
        ]
        return subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL)

    processes = [
        start("scheduler", "--port", "0"),
        *(start("worker", "--no-nanny", "--nthreads", "1") for _ in "ab"),
    ]
    try:
        address = address_once_started(processes[0], tmp_path / "scheduler.json")
        with parallel.connected(address) as client:
            client.wait_for_workers(2, timeout=60)
        found = study(
            Workers(scheduler=address, progress=lambda done, _: done == 2 and processes[1].kill())
        )
        assert processes[1].wait(10) != 0
        pd.testing.assert_frame_equal(found, serial, check_exact=True)
    finally:
        for process in processes:
            process.kill()
            process.wait()


RELEASED = threading.Event()


def held_unless_zero(item):
    return item and RELEASED.wait(60)


@pytest.mark.parametrize(
    ("loss", "message"), [("worker", "keep dying"), ("scheduler", "stopped, or cancelled")]
)
def test_a_cluster_that_cannot_finish_is_explained(loss, message, monkeypatch):
    import dask
    from distributed import LocalCluster

    def lose(done, total):
        scheduler = cluster.scheduler
        (address,) = scheduler.workers
        if done == 0:
            return
        while len(cluster.workers[0].state.executing) != 1:
            time.sleep(0.01)
        if loss == "worker":
            cluster.sync(scheduler.remove_worker, address, stimulus_id="lost", close=False)
        else:
            cluster.sync(scheduler.close)

    monkeypatch.setattr(parallel, "_PATIENCE", 5)
    RELEASED.clear()
    connect_timeout = "distributed.comm.timeouts.connect"
    here = {"processes": False, "protocol": "tcp://", "host": "127.0.0.1"}
    no_pages = {"dashboard_address": "127.0.0.1:0", "scheduler_kwargs": {"dashboard": False}}
    with (
        dask.config.set({"distributed.scheduler.allowed-failures": 0, connect_timeout: "30s"}),
        LocalCluster(n_workers=1, threads_per_worker=2, **here, **no_pages) as cluster,
    ):
        try:
            with pytest.raises(InputError, match=message):
                workers = Workers(scheduler=cluster.scheduler_address, progress=lose)
                workers.map(held_unless_zero, [1, 0])
        finally:
            RELEASED.set()
            if loss == "scheduler":
                dask.config.set({connect_timeout: "100ms"})  # closing would wait for it to return


def test_an_unreachable_scheduler_is_explained(monkeypatch):
    monkeypatch.setattr(parallel, "_PATIENCE", 1)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # held by this test, and never listening
        with pytest.raises(InputError, match="No Dask scheduler answers"):
            Workers(scheduler=f"tcp://127.0.0.1:{ours.getsockname()[1]}").map(abs, [1])


def test_an_interrupted_study_resumes_unless_its_inputs_or_code_changed(
    serial, tmp_path, monkeypatch
):
    def interrupt(done, total):
        if done == 4:
            raise KeyboardInterrupt

    def already_done(**changes):
        counts = []
        found = study(
            Workers(2, store=Checkpoints(tmp_path), progress=lambda done, _: counts.append(done)),
            **changes,
        )
        return counts[0], found

    with pytest.raises(KeyboardInterrupt):
        study(Workers(1, store=Checkpoints(tmp_path), progress=interrupt))
    next(tmp_path.rglob("*.npz")).write_bytes(b"damaged")
    done, found = already_done()
    assert done == 3
    pd.testing.assert_frame_equal(found, serial, check_exact=True)
    assert already_done(budgets=[1000, 1001])[0] == 3
    assert already_done(budgets=[1000], creek=CREEK.scaled({"cover": 1.01}))[0] == 0
    monkeypatch.setattr(numba, "__version__", "another")
    assert already_done(budgets=[1000])[0] == 0
    monkeypatch.setattr(parallel, "_code_version", lambda: "another")
    assert already_done(budgets=[1000])[0] == 0
