"""What the benchmarks share. Run each as `python -m benchmarks.NAME` from the top of the checkout."""

import io
import os
import platform
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DESIGNCHECK = [sys.executable, "-m", "checker"]
RELEASE = "1feba4d"
"""The commit of release 1.0.0."""


@dataclass(frozen=True)
class Run:
    seconds: float
    cpu_seconds: float
    megabytes: float
    """Peak resident memory of the largest process."""
    output: str


def machine() -> str:
    return f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}"


def check_out(commit: str, folder: Path) -> Path:
    archive = subprocess.run(["git", "-C", ROOT, "archive", commit], capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def process(command: Sequence[str | Path], repeats: int = 1, statuses: Sequence[int] = (0, 1)) -> Run:
    """The fastest of several runs of a whole process."""
    runs = []
    for _ in range(repeats):
        with tempfile.TemporaryFile() as output:
            start = time.perf_counter()
            child = subprocess.Popen(command, stdout=output)
            _, status, usage = os.wait4(child.pid, 0)
            seconds, child.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
            if child.returncode not in statuses:
                raise SystemExit(f"{command} ended with status {child.returncode}")
            output.seek(max(0, output.seek(0, os.SEEK_END) - 100_000))
            text = output.read().decode(errors="replace")
        megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        runs.append(Run(seconds, usage.ru_utime + usage.ru_stime, megabytes, text))
    return min(runs, key=lambda run: run.seconds)


def best_of(function: Callable[[], object], repeats: int = 5) -> float:
    """The least CPU time of several calls, in seconds."""

    def timed() -> float:
        start = time.process_time()
        function()
        return time.process_time() - start

    return min(timed() for _ in range(repeats))


def show(name: str, figure: str, target: str = "", met: bool | None = None) -> None:
    verdict = "" if met is None else "met" if met else "NOT MET"
    print(f"{name:58} {figure:>22}  {target} {verdict}".rstrip(), flush=True)
