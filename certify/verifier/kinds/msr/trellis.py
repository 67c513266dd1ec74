"""The walk over the states of a convolutional encoder, in a small field (lemma trellis).

A state is what the input so far has still to add to the coming packets. It is one integer, with a
lane of bits for each base-p digit of each entry, the next packet lowest.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product

from ...engine import Job
from ...field import Field, Matrix, expansion
from .encoder import encode, weigh


@dataclass(frozen=True)
class Trellis(Job):
    """Part i has the inputs whose first block is number i + 1, in lexicographic order."""

    field: Field
    blocks: list[Matrix]
    ground: int

    @property
    def span(self) -> int:
        return int(self.field.order ** len(self.blocks[0])) - 1

    @property
    def chunk_size(self) -> int:
        return self.span  # the parts of one chunk share their states

    @property
    def lane(self) -> int:
        return self.field.p.bit_length() + 1

    def pack(self, digits: Iterable[int]) -> int:
        return sum(digit << self.lane * i for i, digit in enumerate(digits))

    @cached_property
    def responses(self) -> list[int]:
        """What each block of input adds to the packets from its own time on."""
        field, found = self.field, []
        for symbols in product(range(field.order), repeat=len(self.blocks[0])):
            packets = encode(field, self.blocks, list(symbols), len(self.blocks))
            entries = (field.lower(x) for packet in packets for x in packet)
            found.append(self.pack(d for x in entries for d in expansion(x, field.p, field.degree)))
        return found

    @cached_property
    def edges(self) -> Callable[[int, list[int]], Iterator[tuple[int, int]]]:
        """From a state and some responses, the weight of each packet and the state after it."""
        field, p, top, n = self.field, self.field.p, self.lane - 1, len(self.blocks[0][0])
        ones = self.pack([1] * (field.degree * n * len(self.blocks)))
        shift, offsets = self.lane * field.degree * n, ones * (2**top - p)

        @lru_cache(maxsize=2**16)
        def weight(packet: int) -> int:
            entries = expansion(packet, 2 ** (self.lane * field.degree), n)
            digits = (expansion(x, 2**self.lane, field.degree) for x in entries)
            names = (sum(d * p**i for i, d in enumerate(each)) for each in digits)
            return weigh(field, self.ground, list(map(field.lift, names)))

        def edges(state: int, responses: list[int]) -> Iterator[tuple[int, int]]:
            for response in responses:
                total = state + response
                total -= ((total + offsets) >> top & ones) * p  # from each lane that reached p
                yield weight(total & (1 << shift) - 1), total >> shift

        return edges


@dataclass(frozen=True)
class ColumnWeights(Trellis):
    """For each j, the packets up to time j weigh at least profile[j]."""

    profile: list[int]

    def run(self, start: int, stop: int) -> int | None:
        layer, responses, enough = {0: 0}, self.responses[start + 1 : stop + 1], max(self.profile)
        for least in self.profile:
            lightest: dict[int, int] = {}
            for state, so_far in layer.items():
                for weight, after in self.edges(state, responses):
                    if so_far + weight < lightest.get(after, enough):
                        lightest[after] = so_far + weight
            if min(lightest.values(), default=enough) < least:
                return None
            layer, responses = lightest, self.responses
        return stop - start


@dataclass(frozen=True)
class FreeWeights(Trellis):
    """No path that weighs less than the distance comes back to the state 0."""

    distance: int

    def run(self, start: int, stop: int) -> int | None:
        waiting: dict[int, list[int]] = defaultdict(list)  # the states, by the weight of a path
        for weight, state in self.edges(0, self.responses[start + 1 : stop + 1]):
            waiting[weight].append(state)
        reached = set()
        for so_far in range(self.distance):
            for state in waiting[so_far]:  # an edge of weight 0 makes this list longer
                if state == 0:
                    return None
                if state not in reached:
                    reached.add(state)
                    for weight, after in self.edges(state, self.responses):
                        if so_far + weight < self.distance and after not in reached:
                            waiting[so_far + weight].append(after)
            del waiting[so_far]
        return stop - start
