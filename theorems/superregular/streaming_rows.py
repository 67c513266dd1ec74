"""The paper's statements about decoding a stream, and about its other distances."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import combinations, product

import certify
from certify.algebra import Field, Matrix, multiply, rank, transpose
from certify.audit.ledger import Evidence, Ledger, fact, holds
from certify.verifier.kinds.msr import toeplitz
from certify.verifier.kinds.msr.subspaces import subfield, subspaces

from ..samples import Samples
from .codes import column_sum_rank, construction
from .paper import PAPER
from .streaming import Decoder, encode

LEDGER = Ledger()
statement = LEDGER.statement

Channel = tuple[tuple[tuple[int, ...], ...], ...]  # a basis for each step
Weight = Callable[[tuple[int, ...]], int]


def codes() -> Iterator[tuple[str, Field, list[Matrix]]]:
    """Two MSR codes over GF(8), and two that are not."""
    field = certify.field(8)
    yield "the [2,1,1] MSR code", field, [[[3, 5]], [[7, 3]]]
    yield "the [2,1,2] MSR code", field, [[[3, 5]], [[7, 3]], [[5, 7]]]
    yield "a [2,1,1] code with a light G_1", field, [[[1, 2]], [[0, 0]]]
    yield "a [2,1,1] code with a light G_0", field, [[[1, 1]], [[3, 5]]]


def distance(field: Field, blocks: list[Matrix], j: int) -> int:
    """d_R(j). Past the memory, the blocks are zero."""
    zero = [[0] * len(blocks[0][0])] * len(blocks[0])
    return column_sum_rank(field, 2, [*blocks, *[zero] * j][: j + 1])


@cache
def binary_rank(packet: tuple[int, ...]) -> int:
    """From the size of the span of its symbols over GF(2)."""
    span = {0}
    for x in packet:
        span |= {x ^ y for y in span}
    return len(span).bit_length() - 1


def hamming_weight(packet: tuple[int, ...]) -> int:
    return sum(map(bool, packet))


def codewords(field: Field, blocks: list[Matrix], j: int) -> dict[tuple[int, ...], Matrix]:
    """x_0, ..., x_j for every source word of a code with k = 1."""
    words = product(range(field.order), repeat=j + 1)
    return {word: encode(field, blocks, [[s] for s in word]) for word in words}


def total(weight: Weight, packets: Matrix) -> int:
    return sum(weight(tuple(packet)) for packet in packets)


def is_decoded(
    field: Field, blocks: list[Matrix], channel: Channel, delay: int, q: int = 2
) -> bool:
    """Every packet that is sent through the channel, which is perfect afterwards."""
    n, samples = len(blocks[0][0]), Samples(field, "stream")
    bases = [*channel, *[next(subspaces([0, 1], n, n))] * delay]
    source = [[samples.element(1) for _ in blocks[0]] for _ in bases]
    decoder, found = Decoder(field, q, blocks, delay), dict[int, list[int]]()
    for packet, basis in zip(encode(field, blocks, source), bases, strict=True):
        vectors = list(map(list, basis))
        values = multiply(field, [packet], transpose(vectors))[0] if vectors else []
        found |= decoder.receive(vectors, values)
    if any(packet != source[t] for t, packet in found.items()):
        raise ValueError("the decoder gave a wrong packet")
    return all(t in found for t in range(len(channel)))


@statement("msr.sliding-window", PAPER, "Definition 1 and Remark 7", "computed")
def sliding_window() -> Evidence:
    """If any W steps lose a rank of at most S, every packet is decoded with delay T when
    S < d_R(min(T, W-1)), and some channel defeats a larger S. Every channel that is lossy for three
    steps is tried."""
    spaces = [basis for size in range(3) for basis in subspaces([0, 1], 2, size)]
    channels = list(product(spaces, repeat=3))
    for name, field, blocks in codes():
        for T in range(len(blocks)):
            fatal = [c for c in channels if not is_decoded(field, blocks, c, T)]
            for W in range(1, 4):
                losses = ([2 - len(basis) for basis in channel] for channel in fatal)
                least = min(max(sum(loss[t : t + W]) for t in range(3)) for loss in losses)
                d = distance(field, blocks, min(T, W - 1))
                yield fact(f"{name}, T={T}, W={W}: the least S that defeats it is {d}", least == d)
    field, blocks = certify.field(64), [[[1, 0, 2], [0, 1, 4]], [[3, 5, 7], [9, 11, 13]]]
    spaces = [basis for size in range(4) for basis in subspaces(subfield(field, 4), 3, size)]
    least = min(3 - len(A) for A in spaces if not is_decoded(field, blocks, (A, A), 0, q=4))
    d = column_sum_rank(field, 4, blocks[:1])
    yield fact(f"q=4, a [3,2,1] code, T=0, W=1: the least S that defeats it is {d}", least == d)


@statement("msr.errors", PAPER, "Remark 3", "computed")
def errors() -> Evidence:
    """After an error of sum rank at most (d_R(j)-1)/2, the nearest codewords give s_0. Some error
    of one rank more defeats them."""
    for name, field, blocks in codes():
        words, radius = codewords(field, blocks, 1), (distance(field, blocks, 1) - 1) // 2
        flat = [[x for packet in packets for x in packet] for packets in words.values()]
        expected = multiply(field, list(map(list, words)), toeplitz(blocks[:2]))
        yield fact(f"{name}: the packets are the generator's codewords", flat == expected)
        sent, fatal = (5, 3), []
        for error in product(product(range(field.order), repeat=2), repeat=2):
            if (size := sum(map(binary_rank, error))) <= radius + 1 and size not in fatal:
                received = add(words[sent], list(map(list, error)))
                rivals = (x for word, x in words.items() if word[0] != sent[0])
                if any(total(binary_rank, add(x, received)) <= size for x in rivals):
                    fatal.append(size)
        yield fact(f"{name}, j=1: a sum rank of {radius} is corrected", fatal == [radius + 1])


def add(a: Matrix, b: Matrix) -> Matrix:
    """In characteristic 2."""
    return [[x ^ y for x, y in zip(u, v, strict=True)] for u, v in zip(a, b, strict=True)]


@statement("msr.active", PAPER, "Sections III-C and IV", "computed")
def active() -> Evidence:
    """The column sum rank is at most the active column sum rank, which counts only words that stay
    out of the zero state. It can be smaller."""
    gaps = []
    for name, field, blocks in codes():
        m, words = len(blocks) - 1, codewords(field, blocks, 2)
        started = {word: total(binary_rank, x) for word, x in words.items() if word[0]}
        least = min(weight for word, weight in started.items() if any(word[max(0, 2 - m) : 2]))
        d = distance(field, blocks, 2)
        yield fact(f"{name}, j=2: {d} and {least}", d == min(started.values()) <= least)
        gaps.append(least - d)
    yield fact("they differ for some code", any(gaps))


def least_fatal_erasures(field: Field, blocks: list[Matrix]) -> int:
    """s_0 is lost when its k rows add less than k to the rank of the columns that arrive."""
    G, k = toeplitz(blocks), len(blocks[0])
    width = len(G[0])

    def is_lost(kept: tuple[int, ...]) -> bool:
        rows = [[row[c] for c in kept] for row in G]
        later = rank(field, rows[k:]) if rows[k:] else 0
        return rank(field, rows) < later + k

    choices = (kept for size in range(1, width + 1) for kept in combinations(range(width), size))
    return width - max(map(len, filter(is_lost, choices)), default=0)


@statement("msr.hamming", PAPER, "Properties 1 and 2", "instances", lemmas=())
def hamming() -> Evidence:
    """s_0 survives any d_H(j) - 1 erasures, and not some d_H(j). d_R(j) ≤ d_H(j) ≤ (n-k)(j+1)+1,
    and a d_H that is maximal at j is maximal before j. So an MSR code is m-MDS."""
    for name, field, blocks in codes():
        m = len(blocks) - 1
        started = [x for word, x in codewords(field, blocks, m).items() if word[0]]
        d_R, d_H = (min(total(w, x) for x in started) for w in (binary_rank, hamming_weight))
        is_ordered = distance(field, blocks, m) == d_R <= d_H <= m + 2
        verdict = certify.check("msr", blocks, field=field, metric="hamming")
        yield fact(f"{name}: {d_R} and {d_H}", is_ordered and bool(verdict) == (d_H == m + 2))
        profile = [min(total(hamming_weight, x[: j + 1]) for x in started) for j in range(m + 1)]
        fatal = [least_fatal_erasures(field, blocks[: j + 1]) for j in range(m + 1)]
        yield fact(f"{name}: the fewest erasures that lose s_0 are {profile}", fatal == profile)
        gaps = [j + 2 - d for j, d in enumerate(profile)]
        is_inherited = all(not any(gaps[:j]) for j in range(m + 1) if gaps[j] == 0)
        yield fact(f"{name}: a maximal d_H is maximal earlier", min(gaps) >= 0 and is_inherited)
    for order, alpha, n, k, m in (8, 3, 2, 1, 2), (32, 8, 3, 2, 2), (128, 3, 4, 2, 1):
        field = certify.field(order, {8: 0xB, 32: 0x25, 128: 0x89}[order])
        blocks = construction(field, 2, alpha, n, m, range(k))
        for metric in "rank", "hamming":
            result = certify.check("msr", blocks, field=field, metric=metric)
            yield holds(f"[{n},{k},{m}] over GF({order}), {metric}", result)
