"""Field arithmetic on long runs of elements, entry by entry. Every result comes from flint."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import chain, product
from operator import mul, sub
from typing import Any

from ..field import Field, Scalar
from .logarithms import fastest

Run = Any  # a list of scalars, or the bytes that name them
NIBBLE = 16  # two names below this fit in one byte


class OnScalars:
    def __init__(self, field: Field) -> None:
        self.field = fastest(field)
        self.zero = self.field.zero

    def pack(self, names: Iterable[int]) -> Run:
        return list(map(self.field.lift, names))

    def join(self, runs: Iterable[Run]) -> Run:
        return list(chain.from_iterable(runs))

    def inverses(self, a: Run) -> Run:
        return [x**-1 for x in a]

    def times(self, a: Run, b: Run) -> Run:
        return list(map(mul, a, b))

    def minus(self, a: Run, b: Run) -> Run:
        return list(map(sub, a, b))


class OnBytes:
    """The same for a field of at most 16 elements: the byte 16x + y looks up the pair (x, y)."""

    def __init__(self, field: Field) -> None:
        def table(operation: Callable[[Scalar, Scalar], Scalar]) -> bytes:
            found = bytearray(256)
            for x, y in product(range(field.order), repeat=2):
                found[NIBBLE * x + y] = field.lower(operation(field.lift(x), field.lift(y)))
            return bytes(found)

        self.zero, self.products, self.differences = 0, table(mul), table(sub)
        inverses = (field.lower(field.lift(x) ** -1) for x in range(1, field.order))
        self.reciprocals = bytes([0, *inverses]).ljust(256, b"\0")

    def pack(self, names: Iterable[int]) -> Run:
        return bytes(names)

    def join(self, runs: Iterable[Run]) -> Run:
        return b"".join(runs)

    def pairs(self, a: Run, b: Run) -> bytes:
        """No byte carries into the next, so one sum of long integers makes all the pairs."""
        both = NIBBLE * int.from_bytes(a, "little") + int.from_bytes(b, "little")
        return both.to_bytes(len(a), "little")

    def inverses(self, a: Run) -> Run:
        return a.translate(self.reciprocals)

    def times(self, a: Run, b: Run) -> Run:
        return self.pairs(a, b).translate(self.products)

    def minus(self, a: Run, b: Run) -> Run:
        return self.pairs(a, b).translate(self.differences)


@lru_cache(maxsize=16)
def entrywise(field: Field) -> OnBytes | OnScalars:
    return OnBytes(field) if field.order <= NIBBLE else OnScalars(field)
