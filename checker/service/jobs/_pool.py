"""A bounded pool of processes. Unlike the standard library's, it can stop one job and leave the others running."""

from __future__ import annotations

import asyncio
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
import traceback
from collections.abc import Awaitable, Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path

from checker.errors import InputError, defect_text
from checker.service.jobs._answers import Answer, Refused
from checker.service.jobs._settings import MAX_WAITING, WAIT_SECONDS

Job = Callable[[], Answer]
"""It is pickled, and runs with the served folder as the current one."""
_START_SECONDS = 120.0
_BUSY = "the service is busy. Try again shortly."


def _work(pipe: Connection, scratch: str, folder: Path, prepare: Callable[[], None]) -> None:
    # Ctrl-C reaches the whole process group, and it is the server that ends its workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # A record names its commit, and git must not refresh the folder's index to tell it.
    os.environ["GIT_OPTIONAL_LOCKS"] = "0"
    os.environ["TMPDIR"], tempfile.tempdir = scratch, None
    prepare()
    with suppress(EOFError, OSError):
        pipe.send(None)
        while True:
            pipe.send(_outcome(pipe.recv(), folder))


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def _outcome(job: Job, folder: Path) -> Answer | Refused:
    try:
        # For each job, because a checkout may have replaced the folder.
        os.chdir(folder)
    except OSError as error:
        return Refused(503, f"the served folder cannot be opened: {error.strerror}. Put it back.")
    try:
        return job()
    except Refused as refusal:
        return refusal
    except InputError as error:
        return Refused(422, str(error), error.diagnostics)
    except Exception as error:
        traceback.print_exc(file=sys.stderr)
        return Refused(500, defect_text(error))


class _Worker:
    """One slot of a pool. Its process starts when it is first needed. One thread uses it at a time."""

    def __init__(self, folder: Path, prepare: Callable[[], None], lifetime: int) -> None:
        self._arguments, self._lifetime = (folder, prepare), lifetime
        self._running: tuple[BaseProcess, Connection] | None = None
        self._jobs, self._closed, self._lock = 0, False, threading.Lock()
        # A killed process cannot remove its temporary files, such as the renderer's fonts.
        self._scratch = ExitStack()

    def start(self) -> None:
        """Start a new process, after ending the present one."""
        with self._lock:
            if self._running:
                process, pipe = self._running
                process.kill()
                process.join()
                process.close()
                pipe.close()
            self._running, self._jobs = None, 0
            self._scratch.close()
            if not self._closed:
                # A fork would copy the server's threads, locks and sockets.
                context = multiprocessing.get_context("spawn")
                pipe, far_end = context.Pipe()
                scratch = tempfile.TemporaryDirectory(prefix=".designcheck-", ignore_cleanup_errors=True)
                arguments = (far_end, self._scratch.enter_context(scratch), *self._arguments)
                process = context.Process(target=_work, args=arguments, daemon=True)
                process.start()
                far_end.close()
                self._running = process, pipe

    def close(self) -> None:
        with self._lock:
            self._closed = True
            if self._running:
                self._running[0].kill()
                self._running[0].join()
            self._scratch.close()

    def run(self, job: Job, seconds: float) -> Answer | Refused:
        if not self._running or not self._running[0].is_alive():
            self.start()
        try:
            if not self._running:
                raise EOFError
            pipe = self._running[1]
            if not self._jobs:
                _receive(pipe, _START_SECONDS)
            pipe.send(job)
            outcome = _receive(pipe, seconds)
        except TimeoutError:
            self.start()
            hint = "Split the case, use the command line, or serve with a longer --time-limit."
            return Refused(503, f"this was stopped at the time limit of {seconds:g} s. {hint}")
        except (EOFError, OSError):
            self.start()
            return Refused(503, "the worker ended before it had an answer, and has been replaced. Try again.")
        self._jobs += 1
        if self._jobs >= self._lifetime:
            self.start()
        return outcome


def _receive(pipe: Connection, seconds: float) -> Answer | Refused:
    if not pipe.poll(seconds):
        raise TimeoutError
    outcome: Answer | Refused = pipe.recv()
    return outcome


class WorkerPool:
    """`prepare` runs once in each process. A process is replaced after `lifetime` jobs, which gives its memory back."""

    def __init__(self, folder: Path, size: int, seconds: float, prepare: Callable[[], None], lifetime: int) -> None:
        self._workers = [_Worker(folder, prepare, lifetime) for _ in range(size)]
        self._seconds, self._slots = seconds, size + MAX_WAITING
        self._threads = ThreadPoolExecutor(size)
        self._free = asyncio.Semaphore(size)
        self._idle = list(self._workers)
        """The one used last is used next, so that a quiet service keeps one process."""

    def open(self) -> None:
        self._idle[-1].start()

    def close(self) -> None:
        for worker in self._workers:
            worker.close()
        self._threads.shutdown()

    @contextmanager
    def reserved(self) -> Iterator[None]:
        """Hold a slot while a body is read and run, so that a full pool refuses at once and disk use is bounded."""
        if not self._slots:
            raise Refused(503, _BUSY)
        self._slots -= 1
        try:
            yield
        finally:
            self._slots += 1

    async def run(self, job: Job, abandoned: Callable[[], Awaitable[bool]]) -> Answer:
        """Run a job, unless its client has left while it waited. Raises Refused."""
        try:
            async with asyncio.timeout(max(WAIT_SECONDS, 2 * self._seconds)):
                await self._free.acquire()
        except TimeoutError:
            raise Refused(503, _BUSY) from None
        try:
            if await abandoned():
                raise Refused(400, "the client has left.")
        except BaseException:
            self._free.release()
            raise
        worker = self._idle.pop()

        def give_back(_: object) -> None:
            self._idle.append(worker)
            self._free.release()

        running = asyncio.get_running_loop().run_in_executor(self._threads, worker.run, job, self._seconds)
        running.add_done_callback(give_back)
        outcome = await asyncio.shield(running)
        if isinstance(outcome, Refused):
            raise Refused(*outcome.args)
        return outcome
