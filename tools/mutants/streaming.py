"""Mutants of the streaming codec."""

from typing import Any

from theorems.superregular import Decoder, encode

from .breaks import Function, Target, changes_entry, drops_last


def forgets_memory(function: Function, field: Any, blocks: Any, source: Any) -> Any:
    return function(field, blocks[:1], source)


def gives_up_at_once(decoder: Function, field: Any, q: int, blocks: Any, delay: int) -> Any:
    return decoder(field, q, blocks, 0)


def waits_longer(decoder: Function, field: Any, q: int, blocks: Any, delay: int) -> Any:
    return decoder(field, q, blocks, delay + 1)


def has_no_memory(decoder: Function, field: Any, q: int, blocks: Any, delay: int) -> Any:
    return decoder(field, q, blocks[:1], delay)


ROWS = ["msr.sliding-window", "msr.errors", "msr.active", "msr.hamming"]
TARGETS = [
    Target(encode, [forgets_memory, changes_entry, drops_last], ROWS),
    Target(Decoder, [gives_up_at_once, waits_longer, has_no_memory], ["msr.sliding-window"]),
]
