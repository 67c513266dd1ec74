"""Prepares the process that does a command's work, under the supervisor."""

import ctypes
import os
import signal
import stat
import sys
import threading
import time
from contextlib import suppress

from .screen import Screen

PR_SET_PDEATHSIG = 1


def _die_with(parent: int) -> None:
    """Linux does it even during a call into flint. Elsewhere a thread does it afterwards."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os.kill(os.getpid(), signal.SIGKILL)

    if sys.platform != "linux" or ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL):
        threading.Thread(target=watch, daemon=True).start()
    if os.getppid() != parent:
        os.kill(os.getpid(), signal.SIGKILL)


def bind_to(supervisor: int, screen: Screen) -> None:
    """This process dies with the supervisor, and each worker that it forks dies with it."""
    _die_with(supervisor)
    parent: int | None = None

    def before() -> None:
        nonlocal parent
        # To Linux the parent is the thread that forks, and another thread may end early.
        parent = os.getpid() if threading.current_thread() is threading.main_thread() else None

    def in_worker() -> None:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        screen.is_muted = True
        if parent is not None:
            _die_with(parent)

    os.register_at_fork(before=before, after_in_child=in_worker)


def take_signals() -> None:
    """Ctrl-C is the supervisor's, which passes it on as SIGTERM. It is heard only once."""

    def interrupt(*_: object) -> None:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        raise KeyboardInterrupt

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGHUP, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, interrupt)


def divert_libraries(screen: Screen, noise: int) -> None:
    """Python's streams still reach the user. What C code prints goes to the supervisor."""
    sys.stderr = screen.stream(sys.stderr, os.dup(2))
    if screen.terminal is not None and not stat.S_ISREG(os.fstat(1).st_mode):
        sys.stdout = screen.stream(sys.stdout, 1)
    os.dup2(noise, 2)
    os.close(noise)
    # flint prints its last words on C's stdout, where they would spoil --json. In glibc that is a
    # variable which may be set, so descriptor 1 stays as it is, for `-o /dev/stdout`.
    with suppress(ValueError, OSError):
        if os.confstr("CS_GNU_LIBC_VERSION"):
            library = ctypes.CDLL(None)
            errors = ctypes.c_void_p.in_dll(library, "stderr")
            ctypes.c_void_p.in_dll(library, "stdout").value = errors.value
