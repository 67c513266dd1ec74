"""The progress line on a terminal. One side draws it, and the other erases it before it writes."""

import io
import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, TextIO

from ..search.progress import Phase
from .meter import Meter
from .output import Notes
from .shared import PipeLock, Slot

DELAY = 1.5  # seconds before the line appears
FRAME = 0.1  # seconds between looks at the phases
PAUSE = 0.05  # seconds for the other end of a pipe to print what it was given
LONGEST_NAME = 200
TYPING = ""  # the phase in which the user types, and nothing may be drawn


class Screen(Notes):
    def __init__(self, lock: "PipeLock | threading.Lock") -> None:
        self.lock = lock
        self.terminal = os.dup(2) if os.isatty(2) else None
        self.phases = Slot()
        self.state = Slot()  # the line that is shown, and the time before which none may be
        self.state.write(("", 0.0))
        self.meter = Meter(time.monotonic())
        self.is_muted = False

    def changed(self, phases: list[Phase]) -> None:
        if self.is_muted:
            return
        self.phases.write([(p.words[:LONGEST_NAME], p.started, p.share) for p in phases])
        if not phases:
            self.erase()  # a report follows, perhaps to /dev/stdout by its name

    def doing(self) -> str:
        """The innermost phase."""
        phases = self.phases.read()
        return str(phases[-1][0]) if phases else ""

    def draw(self) -> None:
        if self.terminal is None or not self.lock.acquire(timeout=0):
            return
        try:
            now, phases = time.monotonic(), self.phases.read() or []
            self.meter.observe(phases, now)
            if phases and phases[-1][0] == TYPING:
                self._show("")
            elif now >= max(self.meter.began + DELAY, self.state.read()[1]):
                self._show(self.meter.line(phases, now, self._width()))
        finally:
            self.lock.release()

    def erase(self) -> None:
        with self.cleared():
            pass

    @contextmanager
    def cleared(self, ends_line: bool = True) -> Iterator[None]:
        """The terminal is free for other text. A lock that a dead process holds is passed over."""
        if self.terminal is None:
            yield
            return
        is_held = self.lock.acquire(timeout=0.3)
        try:
            self._show("")
            yield
        finally:
            self.state.write(("", time.monotonic() + PAUSE if ends_line else float("inf")))
            if is_held:
                self.lock.release()

    def _width(self) -> int:
        """With room for the ^C that a terminal echoes, since a line that wraps is not erased."""
        columns = 0
        with suppress(OSError):
            columns = os.get_terminal_size(self.terminal or 2).columns
        return max((columns or 80) - 3, 1)

    def _show(self, line: str) -> None:
        shown, quiet_until = self.state.read()
        if line == shown or self.terminal is None:
            return
        if os.environ.get("TERM") == "dumb":
            text = f"\r{' ' * (len(shown) + 2)}\r{line}"
        else:
            text = f"\r{line}\x1b[K"
        with suppress(OSError):
            os.write(self.terminal, text.encode("ascii", "replace"))
        self.state.write((line, quiet_until))

    def stream(self, like: TextIO, descriptor: int) -> TextIO:
        """A stream to this descriptor that never writes into the progress line."""
        raw = _Erasing(descriptor, self)
        is_prompt = bool(like.line_buffering or getattr(like, "write_through", False))
        return io.TextIOWrapper(
            io.BufferedWriter(raw), like.encoding, like.errors, line_buffering=is_prompt
        )


class _Erasing(io.FileIO):
    def __init__(self, descriptor: int, screen: Screen) -> None:
        super().__init__(descriptor, "w", closefd=False)
        self.screen = screen

    def write(self, data: Any) -> int:
        with self.screen.cleared(bytes(data[-1:]) == b"\n" or not self.isatty()):
            return super().write(data)
