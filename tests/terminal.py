"""A command on a terminal of its own, and the processes that it leaves."""

import fcntl
import os
import pty
import re
import select
import signal
import struct
import subprocess
import termios
import time
from contextlib import suppress
from pathlib import Path

PATIENCE = 120  # seconds; only a failing test waits so long


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def living(session):
    """The processes of a session, but for those that have ended and wait to be collected."""
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError, IndexError):
            state, _, _, owner, *_ = path.read_text().rpartition(")")[2].split() or [""] * 4
            if owner == str(session) and state != "Z":
                found.append(int(path.parent.name))
    return found


class Terminal:
    def __init__(self, words, columns=100, **options):
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))

        def take_control():
            fcntl.ioctl(slave, termios.TIOCSCTTY, 0)
            signal.signal(signal.SIGINT, signal.SIG_DFL)  # a background test run ignores it

        streams = {"stdin": slave, "stdout": slave, "stderr": slave}
        options = streams | {"env": os.environ | {"TERM": "xterm"}} | options
        self.process = subprocess.Popen(
            words, start_new_session=True, preexec_fn=take_control, **options
        )
        os.close(slave)
        self.received = b""

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if living(self.process.pid):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.communicate()
        os.close(self.master)

    @property
    def text(self):
        return self.received.decode(errors="replace")

    def _read(self):
        """False once no process has the terminal open."""
        assert select.select([self.master], [], [], PATIENCE)[0], self.text
        try:
            data = os.read(self.master, 2**16)
        except OSError:
            return False
        self.received += data
        return bool(data)

    def wait_for(self, pattern):
        deadline = time.monotonic() + PATIENCE
        while not re.search(pattern, self.text):
            assert self._read() and time.monotonic() < deadline, self.text

    def type(self, keys):
        os.write(self.master, keys.encode())

    def finish(self):
        """The exit code, once every process has gone."""
        deadline = time.monotonic() + PATIENCE
        while self._read():
            assert time.monotonic() < deadline, self.text
        code = self.process.wait()
        wait_until(lambda: not living(self.process.pid))
        return code

    def screen(self):
        """The lines that a person is left with."""
        lines = []
        for written in re.sub(r"\x1b\[[\d;]*m", "", self.text).split("\n"):
            line = ""
            for part in written.split("\r"):
                kept, erases, after = part.partition("\x1b[K")
                line = kept + after if erases else part + line[len(part) :]
            lines.append(line.rstrip())
        return [line for line in lines if line]
