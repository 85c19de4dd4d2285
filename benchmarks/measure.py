"""Timing and reporting for all benchmarks.

Contenders take turns within each round, so that a busy machine slows all alike and their ratios hold.
"""

import os
import subprocess
import sys
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
TRIBOLEX = [sys.executable, "-m", "tribolex"]

Command = Sequence[str | Path]

# A child's peak memory counts its parent's at the moment of the fork, so a bare interpreter starts it.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ), 0)
print("\\n", time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status), file=sys.stderr)
"""
_MAXRSS_PER_MIB = 2**20 if sys.platform == "darwin" else 2**10


class Timing(NamedTuple):
    """`seconds` is the median of the rounds."""

    seconds: float
    least: float
    most: float
    peak_mib: float | None = None

    @classmethod
    def of(cls, times: Sequence[float], peak_mib: float | None = None) -> "Timing":
        return cls(median(times), min(times), max(times), peak_mib)

    def per(self, count: int) -> "Timing":
        return Timing(self.seconds / count, self.least / count, self.most / count, self.peak_mib)


class Process(NamedTuple):
    seconds: float
    peak_mib: float
    output: str


def interleaved(jobs: Mapping[str, Callable[[], object]], rounds: int = 5) -> dict[str, Timing]:
    """Times each job once a round, after one round that warms it up."""
    times: dict[str, list[float]] = {label: [] for label in jobs}
    for _ in range(rounds + 1):
        for label, job in jobs.items():
            start = perf_counter()
            job()
            times[label].append(perf_counter() - start)
    return {label: Timing.of(taken[1:]) for label, taken in times.items()}


def run_process(command: Command, env: Mapping[str, str] | None = None, statuses: Collection[int] = (0,)) -> Process:
    """Wall time and peak memory of a whole process. `env` is added to the environment."""
    launched = [sys.executable, "-I", "-S", "-c", _LAUNCHER, *map(str, command)]
    done = subprocess.run(launched, env={**os.environ, **(env or {})}, capture_output=True, text=True, check=False)
    figures = done.stderr.split()[-3:]
    if done.returncode or int(figures[2]) not in statuses:
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
    return Process(float(figures[0]), int(figures[1]) / _MAXRSS_PER_MIB, done.stdout)


def processes(
    commands: Mapping[str, Command],
    rounds: int = 5,
    env: Mapping[str, str] | None = None,
    statuses: Collection[int] = (0,),
) -> dict[str, Timing]:
    """Runs each command once a round, after one round that fills the caches."""
    runs: dict[str, list[Process]] = {label: [] for label in commands}
    for _ in range(rounds + 1):
        for label, command in commands.items():
            runs[label].append(run_process(command, env, statuses))
    return {
        label: Timing.of([run.seconds for run in done[1:]], max(run.peak_mib for run in done[1:]))
        for label, done in runs.items()
    }


def duration(seconds: float) -> str:
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms") if seconds < 1 else (1, "s")
    return f"{ratio(seconds * scale)} {unit}"


def ratio(number: float) -> str:
    """Two or three significant digits."""
    return f"{number:.{0 if number >= 100 else 1 if number >= 10 else 2}f}"


def print_table(title: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    lines = [f"| {' | '.join(map(str, cells))} |" for cells in (headings, *rows)]
    print(f"### {title}\n", lines[0], "|---" * len(headings) + "|", *lines[1:], "", sep="\n", flush=True)


def print_timings(title: str, timings: Mapping[str, Timing], against: str) -> None:
    with_memory = any(timing.peak_mib for timing in timings.values())
    headings = ["", "Median", "Range", f"Time against {against}", *(["Peak memory"] if with_memory else [])]
    rows = (
        [
            label,
            duration(timing.seconds),
            f"{duration(timing.least)} to {duration(timing.most)}",
            ratio(timing.seconds / timings[against].seconds),
            *([f"{timing.peak_mib:.0f} MiB" if timing.peak_mib else ""] if with_memory else []),
        ]
        for label, timing in timings.items()
    )
    print_table(title, headings, rows)
