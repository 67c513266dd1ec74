"""The streaming codec, against a solver that keeps every equation since time 0."""

import tracemalloc

import naive
import numpy as np
import pytest

import certify
from theorems import superregular
from theorems.superregular import Decoder, encode

FIELDS = [
    (naive.GF(2, 3, 0xB), 2),
    (naive.GF(3, 2, 10), 3),
    (naive.GF(2, 4, 0x13), 4),
    (naive.GF(5), 5),
]


def column(f, blocks, t, vector, length):
    """The weights of all the source symbols in x_t · vector."""
    k, weights = len(blocks[0]), [0] * length
    for i, block in enumerate(blocks[: t + 1]):
        weights[(t - i) * k : (t - i + 1) * k] = [
            x for (x,) in f.times(block, [[v] for v in vector])
        ]
    return weights


def is_determined(f, equations, t, k, length):
    units = [[int(j == t * k + r) for j in range(length)] for r in range(k)]
    return bool(equations) and f.rank(equations + units) == f.rank(equations)


@pytest.mark.parametrize(("f", "q"), FIELDS, ids=str)
@pytest.mark.parametrize(
    ("n", "k", "m", "delay"), [(2, 1, 1, None), (3, 2, 2, 1), (3, 1, 1, 4), (2, 1, 0, 0)]
)
def test_a_packet_comes_exactly_when_the_equations_fix_it(f, q, n, k, m, delay, rng):
    field, steps = certify.field(f.args["field"], f.args.get("modulus")), 12
    ground = [x for x in range(field.order) if field.lift(x) ** q == field.lift(x)]
    for _ in range(3):
        blocks = [f.random_matrix(rng, k, n) for _ in range(m + 1)]
        source = f.random_matrix(rng, steps, k)
        flat = [[x] for packet in source for x in packet]
        decoder, equations, done = Decoder(field, q, blocks, delay), [], set()
        for t, packet in enumerate(encode(field, blocks, source)):
            basis = [rng.choices(ground, k=n) for _ in range(rng.randint(0, n + 1))]
            rows = [column(f, blocks, t, vector, steps * k) for vector in basis]
            values = [f.times([packet], [[x] for x in v])[0][0] for v in basis]
            assert values == [f.times([row], flat)[0][0] for row in rows]
            equations += rows
            waiting = [u for u in range(t + 1) if u not in done]
            known = {u: source[u] for u in waiting if is_determined(f, equations, u, k, steps * k)}
            late = [
                u for u in waiting if u not in known and t - u >= (m if delay is None else delay)
            ]
            assert (decoder.receive(basis, values), decoder.lost) == (known, late)
            done |= {*known, *late}


BLOCKS = superregular.construction(8, 2, 3, 2, 1, [0])
WHOLE = [[1, 0], [0, 1]]


def test_inconsistent_symbols_raise_and_change_nothing():
    first, second = encode(8, np.array(BLOCKS), np.array([[5], [6]]))
    decoder = Decoder(8, 2, np.array(BLOCKS))
    assert decoder.receive(np.array(WHOLE), np.array(first)) == {0: [5]}
    with pytest.raises(certify.BadInput, match="step 1 contradict"):
        decoder.receive(WHOLE, [second[0], second[1] ^ 1])
    assert decoder.receive(WHOLE, second) == {1: [6]}


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Decoder(8, 4, BLOCKS), "not a subfield"),
        (lambda: Decoder(8, 2, BLOCKS, -1), "delay"),
        (lambda: Decoder(8, 2, BLOCKS[0]), "k×n matrices"),
        (lambda: Decoder(8, 2, [BLOCKS[0], BLOCKS[1] * 2]), "as many rows"),
        (lambda: Decoder(8, 2, BLOCKS).receive([[1, 2]], [0]), r"lie in GF\(2\)"),
        (lambda: Decoder(8, 2, BLOCKS).receive([[1]], [0]), "length 2"),
        (lambda: Decoder(8, 2, BLOCKS).receive(WHOLE, [0]), "one for each"),
        (lambda: Decoder(8, 2, BLOCKS).receive(WHOLE, [0, 8]), "elements of GF"),
        (lambda: encode(8, BLOCKS, [[1, 2]]), "length 1"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(certify.BadInput, match=message):
        call()


def test_memory_does_not_grow_with_the_stream(rng):
    packets = encode(8, BLOCKS, [[rng.randrange(8)] for _ in range(6000)])
    decoder, sizes, lost = Decoder(8, 2, BLOCKS), [], 0
    tracemalloc.start()
    for t, packet in enumerate(packets):
        count = rng.randint(0, 2)
        decoder.receive(WHOLE[:count], packet[:count])
        lost += len(decoder.lost)
        if t in (999, 5999):
            sizes.append(tracemalloc.get_traced_memory()[1])
    tracemalloc.stop()
    assert lost > 500
    assert sizes[1] < sizes[0] + 4096
