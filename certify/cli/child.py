"""Prepares the process that does a command's work, under the supervisor."""

import ctypes
import os
import signal
import stat
import sys
import threading
from contextlib import suppress

from ..search.children import die_with_parent
from .screen import Screen


def bind_to(supervisor: int, screen: Screen) -> None:
    """This process dies with the supervisor, and each worker that it forks dies with it."""
    die_with_parent(supervisor)
    parent: int | None = None

    def before() -> None:
        nonlocal parent
        # To Linux the parent is the thread that forks, and another thread may end early.
        parent = os.getpid() if threading.current_thread() is threading.main_thread() else None

    def in_worker() -> None:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
        screen.is_muted = True
        if parent is not None:
            die_with_parent(parent)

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
