"""A real Dask scheduler and its workers, each a process of its own that listens on loopback only."""

import json
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import distributed

_LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
_START_SECONDS = 120


class Cluster(NamedTuple):
    address: str
    workers: list[subprocess.Popen]
    scheduler: subprocess.Popen


@contextmanager
def local_cluster(workers=2):
    """The processes work in an empty folder, so that they find no file by a relative path."""
    processes = []
    with TemporaryDirectory() as folder:
        contact = Path(folder, "scheduler.json")

        def start(role, *options):
            command = [sys.executable, "-m", f"distributed.cli.dask_{role}", "--scheduler-file", contact, *options]
            quiet = subprocess.DEVNULL
            processes.append(subprocess.Popen([*command, *_LOOPBACK], cwd=folder, stdout=quiet, stderr=quiet))

        try:
            start("scheduler", "--port", "0")
            for _ in range(workers):
                start("worker", "--no-nanny", "--nthreads", "1", "--local-directory", folder)
            address = _address_in(contact)
            with distributed.Client(address, set_as_default=False) as client:
                client.wait_for_workers(workers, timeout=_START_SECONDS)
            yield Cluster(address, processes[1:], processes[0])
        finally:
            for process in processes:
                process.kill()
                process.wait()


def _address_in(contact):
    deadline = time.monotonic() + _START_SECONDS
    while time.monotonic() < deadline:
        try:
            return json.loads(contact.read_text())["address"]
        except (OSError, ValueError):
            time.sleep(0.05)
    raise TimeoutError("The scheduler did not start.")
