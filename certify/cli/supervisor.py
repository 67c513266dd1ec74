"""Runs a command in a child process, and watches it.

A long call into flint holds Python's lock, so no thread of the same process can draw progress or
see Ctrl-C. And a library that gives up ends its process with any exit code, even that of a verdict.
"""

import gc
import os
import select
import signal
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from ..search import files
from ..search.progress import Listener
from . import child, crashes
from .screen import FRAME, Screen
from .shared import PipeLock, Slot

Work = Callable[[Listener], int]
Fail = Callable[[int, str], int]
INTERRUPTED = 130
GRACE = 1.0  # seconds for an interrupted child to save its checkpoint and close its cluster
LINGER = 5.0  # seconds for a child that has given its answer to clean up
HELD = 1.0  # seconds that a library's text is held back, in case it is its last words


def supervise(work: Work, fail: Fail) -> NoReturn:
    """Exit with the code that `work` returns. If it never returns, `fail` reports why."""
    if not hasattr(os, "fork") or None in (sys.stdout, sys.stderr):
        _leave(_in_process(work))
    stops = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)  # if it is ignored, the child's status is lost
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, stops)  # until each side has its handlers
    gc.freeze()  # or the child's collector would copy every page
    try:
        watch = Supervisor()
        pid = os.fork()
    except OSError:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        _leave(_in_process(work))
    if pid == 0:
        watch.become_child()
        try:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
            code = work(watch.screen)
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
        except KeyboardInterrupt:
            code = INTERRUPTED
        watch.announced.write(code)
        _leave(code)
    watch.listen_for(stops)
    signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    os._exit(watch.outcome(watch.wait(pid), fail))


def _leave(code: int) -> NoReturn:
    if code >= INTERRUPTED:
        os._exit(code)  # without waiting for chunks that are under way
    try:
        sys.stdout.flush()
    except (OSError, AttributeError):
        os._exit(code)  # Python would try again, and change the code
    sys.exit(code)


def _in_process(work: Work) -> int:
    """Where there is no fork, a thread draws whenever flint lets it."""
    screen, done = Screen(threading.Lock()), threading.Event()

    def draw() -> None:
        while not done.wait(FRAME):
            screen.draw()

    if screen.terminal is not None and None not in (sys.stdout, sys.stderr):
        sys.stdout, sys.stderr = screen.stream(sys.stdout, 1), screen.stream(sys.stderr, 2)
        threading.Thread(target=draw, daemon=True).start()
    code = work(screen)
    done.set()
    screen.erase()
    if code == INTERRUPTED:
        _tell(b"interrupted\n")
    return code


def _tell(text: bytes) -> None:
    with suppress(OSError):
        while text:
            text = text[os.write(2, text) :]


class Supervisor:
    def __init__(self) -> None:
        self.pid = os.getpid()
        self.screen = Screen(PipeLock())
        self.announced = Slot()  # the exit code, once the report is written
        self.temporary = Slot()  # the last file that was begun under a temporary name
        self.noise, self.noise_in = os.pipe()  # what libraries print behind Python's back
        self.held, self.held_since = b"", 0.0
        self.memory_kills = crashes.memory_kills()
        self.is_interrupted = False

    def become_child(self) -> None:
        os.close(self.noise)
        child.bind_to(self.pid, self.screen)
        child.take_signals()
        child.divert_libraries(self.screen, self.noise_in)
        files.watchers.append(lambda path: self.temporary.write(os.fsencode(path)))

    def listen_for(self, stops: list[signal.Signals]) -> None:
        """A signal, the child's end among them, wakes `wait` through a pipe."""

        def interrupt(*_: object) -> None:
            self.is_interrupted = True

        self.alarm, ring = os.pipe()
        os.set_blocking(ring, False)
        os.set_blocking(self.noise, False)
        signal.set_wakeup_fd(ring, warn_on_full_buffer=False)
        signal.signal(signal.SIGCHLD, lambda *_: None)
        for stop in stops:
            if signal.getsignal(stop) != signal.SIG_IGN:  # as under nohup
                signal.signal(stop, interrupt)

    def wait(self, pid: int) -> int:
        """Draw until the child ends. Its exit code, or minus the signal that ended it."""
        never = deadline = float("inf")
        is_told = False
        while True:
            ended, status = os.waitpid(pid, os.WNOHANG)
            self._hear()
            if ended:
                return os.waitstatus_to_exitcode(status)
            now = time.monotonic()
            if self.is_interrupted and not is_told:
                os.kill(pid, signal.SIGTERM)
                is_told, deadline = True, now + GRACE
            if deadline == never and self.announced.read() is not None:
                deadline = now + LINGER
            if now > deadline:
                os.kill(pid, signal.SIGKILL)
            if now > self.held_since + HELD:
                self._relay()
            if deadline == never:
                self.screen.draw()
            if self.alarm in select.select([self.alarm, self.noise], [], [], FRAME)[0]:
                os.read(self.alarm, 4096)

    def _hear(self) -> None:
        with suppress(BlockingIOError):
            text = os.read(self.noise, 2**20)
            if not self.held:
                self.held_since = time.monotonic()
            self.held += text

    def _relay(self) -> None:
        if self.held:
            with self.screen.cleared():
                _tell(self.held)
            self.held = b""

    def outcome(self, status: int, fail: Fail) -> int:
        """Only a code that the child announced can be a verdict."""
        self.screen.erase()
        if (temporary := self.temporary.read()) is not None:
            with suppress(OSError):
                Path(os.fsdecode(temporary)).unlink()
        code: int | None = self.announced.read()
        if code == INTERRUPTED or (self.is_interrupted and code not in (0, 1)):
            _tell(b"interrupted\n")
            return INTERRUPTED
        if code is not None or os.environ.get("CERTIFY_TRACEBACK"):
            self._relay()
        if code is not None:
            return code
        was_killed_for_memory = crashes.memory_kills() > self.memory_kills
        code, message = crashes.explain(
            status, self.held, self.screen.doing(), was_killed_for_memory
        )
        with suppress(OSError):
            fail(code, message)
        return code
