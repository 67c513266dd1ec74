"""What a long job is doing, for whoever listens. Nothing here can change a verdict."""

import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Protocol, TypeVar

T = TypeVar("T")


@dataclass
class Phase:
    words: str
    started: float  # by time.monotonic
    share: float | None = None


class Listener(Protocol):
    def changed(self, phases: list[Phase]) -> None:
        """These phases are open, outermost first."""

    def note(self, words: str) -> None: ...


_audience: ContextVar[tuple[Listener, list[Phase]] | None] = ContextVar("audience", default=None)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    """Tell the listener of what this thread does."""
    token = _audience.set((listener, []))
    try:
        yield
    finally:
        _audience.reset(token)


@contextmanager
def phase(words: str) -> Iterator[None]:
    """Name what is being done, as in "Factoring 12 norms". Phases nest."""
    audience = _audience.get()
    if audience is None:
        yield
        return
    listener, phases = audience
    opened = Phase(words, time.monotonic())
    phases.append(opened)
    try:
        listener.changed(phases)
        yield
    finally:
        # A generator that is closed late may end its phase out of turn.
        phases[:] = [other for other in phases if other is not opened]
        listener.changed(phases)


def advance(share: float) -> None:
    """This share of the innermost phase, from 0 to 1, is done."""
    audience = _audience.get()
    if audience is not None and audience[1]:
        listener, phases = audience
        phases[-1].share = float(share)
        listener.changed(phases)


def counted(items: Iterable[T], total: int) -> Iterator[T]:
    """The items, advancing the innermost phase by one part in `total` after each."""
    for done, item in enumerate(items, 1):
        yield item
        advance(done / total)


def say(words: str) -> None:
    """A note for the user: on standard error from the command line, in a program's log if not."""
    audience = _audience.get()
    if audience is None:
        import logging

        logging.getLogger("certify").warning("%s", words)
    else:
        audience[0].note(words)
