"""Mutants of the streaming codec."""

from typing import Any

from certify.verifier.kinds.msr import hankel_blocks
from theorems.superregular import Decoder, column_sum_rank, construction, encode

from .breaks import (
    Function,
    Target,
    changes_entry,
    drops_last,
    one_less,
    one_more,
    returns,
    takes_characteristic,
)


def forgets_memory(function: Function, field: Any, blocks: Any, source: Any) -> Any:
    return function(field, blocks[:1], source)


def forgets_a_block(function: Function, *arguments: Any) -> Any:
    *blocks, last = function(*arguments)
    return [*blocks, [[0] * len(row) for row in last]]


def gives_up_at_once(decoder: Function, field: Any, q: int, blocks: Any, delay: int) -> Any:
    return decoder(field, q, blocks, 0)


def waits_longer(decoder: Function, field: Any, q: int, blocks: Any, delay: int) -> Any:
    return decoder(field, q, blocks, delay + 1)


def has_no_memory(decoder: Function, field: Any, q: int, blocks: Any, delay: int) -> Any:
    return decoder(field, q, blocks[:1], delay)


def sends_one_symbol(function: Function, field: Any, blocks: Any, source: Any) -> Any:
    """Right only when k is 1."""
    return function(field, [block[:1] for block in blocks], [packet[:1] for packet in source])


ROWS = ["msr.sliding-window", "msr.errors", "msr.active", "msr.hamming"]
TARGETS = [
    Target(encode, [forgets_memory, changes_entry, drops_last], ROWS),
    Target(column_sum_rank, [returns(0)], ROWS),
    Target(column_sum_rank, [one_more, one_less], [id for id in ROWS if id != "msr.errors"]),
    Target(construction, [forgets_a_block], ["msr.hamming"]),
    Target(hankel_blocks, [forgets_a_block], ["msr.hamming"]),
    Target(encode, [sends_one_symbol], ["msr.sliding-window"]),
    Target(Decoder, [takes_characteristic], ["msr.sliding-window"]),
    Target(Decoder, [gives_up_at_once, waits_longer, has_no_memory], ["msr.sliding-window"]),
]
