"""A convolutional code sends the packet x_t = Σ s_(t-i)·G_i. Its weights, and its channels.

A metric is named by its ground: the size of the field over which ranks are taken, or 1 for Hamming.
"""

from collections.abc import Sequence

from ... import limits
from ...errors import ensure
from ...field import Field, Matrix, Scalar
from ...linear import dot
from ...record import Record
from .subspaces import Vector, count_subspaces, ground_rank, subfield, subspaces


def read_metric(record: Record, field: Field) -> tuple[bool, int]:
    """Whether it is the rank metric, and the size of the ground field."""
    by_rank, q = record["metric"].choice(["rank", "hamming"]) == "rank", record["ground"].integer()
    orders = [field.p**d for d in range(1, field.degree + 1) if field.degree % d == 0]
    ensure(q in orders, f"the ground field must be a subfield of {field}")
    return by_rank, q


def toeplitz(blocks: list[Matrix]) -> Matrix:
    n = len(blocks[0][0])
    return [
        [0] * (n * i) + [x for block in blocks[: len(blocks) - i] for x in block[r]]
        for i in range(len(blocks))
        for r in range(len(blocks[0]))
    ]


def encode(field: Field, blocks: list[Matrix], source: list[int], count: int) -> list[list[Scalar]]:
    """The first so many packets. The source has k entries for each time, and then only zeros."""
    k, n = len(blocks[0]), len(blocks[0][0])
    packets = [[field.zero] * n for _ in range(count)]
    for place, symbol in enumerate(map(field.lift, source)):
        time, row = divmod(place, k)
        for t, block in zip(range(time, count), blocks, strict=False):
            terms = zip(packets[t], block[row], strict=True)
            packets[t] = [x + symbol * field.lift(g) for x, g in terms]
    return packets


def weigh(field: Field, ground: int, packet: list[Scalar]) -> int:
    if ground == 1:
        return sum(x != field.zero for x in packet)
    return ground_rank(field, ground, packet)


def channel_stages(
    field: Field, generator: Matrix, ground: int, sizes: list[range]
) -> tuple[list[dict[int, list[Sequence[int]]]], list[tuple[int, Vector]], Matrix]:
    """Each time t is a stage, whose options are the subspaces of the sizes[t].

    Also gives the time and the basis vector behind each index, and the generator times that vector.
    """
    n = len(generator[0]) // len(sizes)
    limits.SUBSPACES.check(n * sum(count_subspaces(ground, n, s) for ss in sizes for s in ss))
    is_proper = any(0 < s < n for ss in sizes for s in ss)  # else the limit does not bound ground
    scalars = subfield(field, ground) if ground > 1 and is_proper else [0]
    pool: dict[tuple[int, Vector], int] = {}
    stages: list[dict[int, list[Sequence[int]]]] = [{} for _ in sizes]
    for t, stage in enumerate(stages):
        for size in sizes[t]:
            bases = subspaces(scalars, n, size)
            stage[size] = [tuple(pool.setdefault((t, v), len(pool)) for v in b) for b in bases]
    rows, columns = field.lift_rows(generator), []
    for t, vector in pool:
        x = list(map(field.lift, vector))
        columns.append([field.lower(dot(field, row[t * n : t * n + n], x)) for row in rows])
    return stages, list(pool), columns
