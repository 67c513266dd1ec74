"""The words of the progress line: the phase, its share, the time taken and the time left."""

from collections.abc import Sequence

from ..guard.costs.durations import SECOND, duration
from ..verifier.errors import printable

Open = tuple[str, float, float | None]  # a phase's words, the time that it began, and its share
STEADY = 0.5  # seconds that a phase lasts before it is named, or its pace is believed
BAR = 10


def clock(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"


def title(names: Sequence[str], room: int) -> str:
    """As many of the innermost phases as fit."""
    for first in range(len(names)):
        inner = [name[:1].lower() + name[1:] for name in names[first + 1 :]]
        text = printable(": ".join([names[first], *inner]))
        if len(text) <= room:
            return text
    return text[: max(room - 3, 0)] + "..."


class Pace:
    """Measured from the first step, so neither compiling nor a checkpoint's share distorts it."""

    def __init__(self, now: float, share: float) -> None:
        self.first = self.latest = now, share

    def observe(self, now: float, share: float) -> None:
        if share < self.latest[1]:
            self.first = now, share
        if share != self.latest[1]:
            self.latest = now, share

    def left(self, now: float) -> float | None:
        (began, before), (then, share) = self.first, self.latest
        if then - began < STEADY or share >= 1:
            return None
        left = (1 - share) * (then - began) / (share - before) - (now - then)
        return left if 0 < left < float("inf") else None


class Meter:
    def __init__(self, began: float) -> None:
        self.began = began
        self.paces: dict[float, Pace] = {}  # by the time that the phase began

    def observe(self, phases: Sequence[Open], now: float) -> None:
        known, self.paces = self.paces, {}
        for _, started, share in phases:
            if share:
                self.paces[started] = known.get(started) or Pace(now, share)
                self.paces[started].observe(now, share)

    def line(self, phases: Sequence[Open], now: float, width: int) -> str:
        steady = [phase for phase in phases if now - phase[1] >= STEADY] or phases[:1]
        figures = f"  {clock(now - self.began)} elapsed"
        bar = ""
        for _, started, share in reversed(steady):
            if share is not None:
                share = min(1.0, max(0.0, share))
                bar = f"  [{'#' * int(BAR * share):-<{BAR}}]"
                figures = f"  {int(100 * share)}%{figures}"
                if started in self.paces and (left := self.paces[started].left(now)):
                    figures += f", {duration(max(1, round(left)) * SECOND)} left"
                break
        text = title([words for words, _, _ in steady] or ["Working"], width - len(figures))
        if len(text + bar + figures) <= width:
            text += bar
        return (text + figures)[:width]
