"""What the process that works and the process that watches it have in common."""

import marshal
import mmap
import os
import select
import zlib
from contextlib import suppress
from typing import Any

HEADER = 8  # a length and a checksum


class Slot:
    """One small value, which a forked process shares. A write never waits for the reader."""

    def __init__(self, size: int = 2**14) -> None:
        self.memory = mmap.mmap(-1, size)
        self.last: Any = None

    def write(self, value: Any) -> None:
        data = marshal.dumps(value)
        if HEADER + len(data) <= len(self.memory):
            header = len(data).to_bytes(4) + zlib.crc32(data).to_bytes(4)
            self.memory[: HEADER + len(data)] = header + data

    def read(self) -> Any:
        """None at first. During a write, the value that was read before."""
        header = self.memory[:HEADER]
        data = self.memory[HEADER : HEADER + int.from_bytes(header[:4])]
        if data and zlib.crc32(data).to_bytes(4) == header[4:]:
            self.last = marshal.loads(data)
        return self.last


class PipeLock:
    """Whoever has taken the one byte out of the pipe holds the lock."""

    def __init__(self) -> None:
        self.reading, self.writing = os.pipe()
        os.set_blocking(self.reading, False)
        self.release()

    def acquire(self, *, timeout: float) -> bool:
        while select.select([self.reading], [], [], timeout)[0]:
            with suppress(BlockingIOError):
                return bool(os.read(self.reading, 1))
        return False

    def release(self) -> None:
        os.write(self.writing, b".")
