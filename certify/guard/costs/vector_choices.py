"""The walk over choices of vectors, and the kinds udm and msr."""

from dataclasses import replace

from ...verifier import limits
from ...verifier.field import CACHED_LIFTS, Field
from ...verifier.walks.choices import prefixes_pay
from ...verifier.walks.logarithms import has_logarithms
from .arithmetic import (
    determinants,
    echelon,
    elimination,
    inverse_time,
    kernel_time,
    lifting,
    memory,
    naming,
    powers,
    products,
    python_steps,
    scalars,
    step_time,
)
from .cost import CASE, Cost, walk


def choices(field: Field, count: int, picked: int, size: int, pool: int, stages: int) -> Cost:
    """`count` cases, each of which picks so many vectors of this size from a pool, in stages.

    Neighbouring cases share all but their last few vectors: the fewer, the more cases there are.
    """
    cubic = picked**3 // (1000 if field.is_word else 16)
    cases = count * (1 + picked**2 // 2 + cubic) * field.weight
    shared = picked * count.bit_length() // (count.bit_length() + picked.bit_length())
    own = min(size, picked - shared)
    steps = own * (own + 1) * size
    states = stages * min(count, picked + 1)
    tables = memory(states * (120 + count.bit_length() // 7) + pool * size * 16)
    if field.order == 2:  # a vector is one integer, and meets half of the pivots
        reduction = size * (45 + size // 100)
        time = count * (4000 + own * reduction) + picked * reduction + 150 * pool * size
        cases = min(cases, count * (10 + own * reduction // CASE))
        held = memory((pool + picked * min(stages, picked)) * (80 + size // 7))
    elif field.is_word:
        time = count * (4000 + 100 * own + 2 * steps) + 250 * pool * size
        time += elimination(field, picked, size).serial
        held = memory(48 * size * size + 8 * min(2**25, count * picked * size))
    else:
        time = count * (3000 + 2 * steps * step_time(field) + own * own * inverse_time(field) // 2)
        time += size**3 * step_time(field) + lifting(field, pool * size).serial
        lifted = min(pool * size, field.order) if field.order <= CACHED_LIFTS else pool * size
        held = scalars(field, lifted + 2 * size * size)
    pace = kernel_time(field)
    if pace is None or (field.is_word and size > 64):
        return walk(cases, time) + tables + held
    return walk(cases, time, count * (40 + steps * pace // 500)) + tables + held


def independent_choices(
    field: Field, count: int, picked: int, size: int, pool: int, stages: int
) -> Cost:
    """The same with no kernel, where the normals that the vectors leave over are carried along."""
    shared = picked * count.bit_length() // (count.bit_length() + picked.bit_length())
    own = picked - shared
    steps = own * (own + max(0, size - picked)) * size
    if field.order == 2:
        each = 5000 + 60 * own * picked
    elif field.is_word:
        each = 10_000 + 100 * own + 4 * steps
    else:
        each = 5000 + 2 * steps * step_time(field) + own * size * inverse_time(field) // 2
    general = choices(field, count, picked, size, pool, stages)
    time = count * each + lifting(field, pool * size + size * size).serial
    return walk(time // CASE, time, memory=general.memory)


def listed_choices(field: Field, count: int, size: int, stages: int, pool: int) -> Cost:
    """Following each case through the stages, and its determinant."""
    return determinants(field, count, size) + python_steps(20 * stages + pool) * count


def listed_blocks(field: Field, count: int, size: int, blocks: int) -> Cost:
    """The determinants of an array code. Over GF(2), each is a walk of one case on packed rows."""
    if field.order != 2:
        return determinants(field, count, size)
    each = 10_000 + 2000 * blocks + size * size * (16 + size // 200)
    return Cost(each // CASE, each) * count


def hasse_rows(field: Field, L: int, N: int, K: int) -> Cost:
    """L matrices by Pascal's rule, with their points. Two rows of scalars are held at once."""
    entries = L * N * K + L
    return products(field, entries) + naming(field, entries) + scalars(field, 2 * K)


def pascal_points(field: Field, L: int) -> Cost:
    """L powers, with their names."""
    return products(field, L) + naming(field, L)


LOGARITHMS_GAIN = 5


def prefixes_time(field: Field, count: int, L: int, N: int, K: int) -> int:
    """A case updates about 3(K/L)² values. Rows that must be picked make that more."""
    values = 2 + 3 * K * K // (L * L) + (K * K // 4 if 2 * K > L * N else 0)
    each = (300 + 20 * values) // (2 if field.p == 2 else 1)
    if field.order > 16:
        each = values * 2 * step_time(field) + inverse_time(field)
        each //= LOGARITHMS_GAIN if has_logarithms(field) else 1
    return count * each + 600 * L * L * N * K + echelon(field, K, L * N).serial


def prefixes_gain(field: Field, count: int, L: int, N: int, K: int) -> int:
    """How many times faster than the walk over any choices it is, rounded down."""
    general = choices(field, count, K, K, L * N, L)
    return general.chunked // prefixes_time(field, count, L, N, K)


def udm_walk(field: Field, count: int, L: int, N: int, K: int, total: int) -> Cost:
    """The charge is that of any choices, since the compiled kernel takes that walk."""
    general = choices(field, count, total, K, L * N, L)
    if total > K or not prefixes_pay(field, count, L, N, K):
        return general
    return replace(general, chunked=prefixes_time(field, count, L, N, K))


def generator(field: Field, q: int, n: int, k: int, m: int, is_given: bool) -> Cost:
    """The block Toeplitz generator, and a scalar for each different entry of it."""
    if is_given:
        return lifting(field, n * k * (m + 1) * (1 if n * k * (m + 1) <= CACHED_LIFTS else m + 1))
    count = n * (m + 2)
    return powers(field, count, q) + naming(field, count) + lifting(field, count)


def channel_pool(field: Field, q: int, n: int, size: int, pool: int, count: int) -> Cost:
    """The ground field, the subspaces of `count` channels, and a column for each basis vector."""
    ground = powers(field, 4, field.order) + naming(field, q) if q > field.p else Cost()
    bases = min(count * n, limits.SUBSPACES.most)
    listing = python_steps(10 * bases) + memory(100 * bases)
    return ground + listing + products(field, pool * size * n) + naming(field, pool * size)


def channel_sample(field: Field, q: int, n: int, k: int, blocks: int) -> Cost:
    """A random channel for the first blocks, a word that it loses, and the ranks of that word's
    code blocks over GF(q). The Hamming metric has q = 1."""
    size, length = k * blocks, n * blocks
    terms = 1 if q == 1 else 1 + (n - k) // 2
    columns = products(field, size * size * terms) + python_steps(size * size * (8 + terms))
    word = naming(field, size * size) + echelon(field, size, size) + products(field, size * length)
    multiples = length * ((q - 1).bit_length() // (field.p - 1).bit_length())
    return columns + word + naming(field, multiples) * 3 + python_steps(300 + 20 * length)


def channel_witness(field: Field, q: int, n: int, k: int, m: int, has_word: bool) -> Cost:
    """The bases of one channel, a codeword through it, and perhaps the sum rank of another."""
    size, length = k * (m + 1), n * (m + 1)
    codeword = products(field, size * length) + lifting(field, size) + scalars(field, 2 * length)
    block = lifting(field, n * n) + powers(field, n * n, q) + elimination(field, n, n)
    cost = codeword + block * (m + 1)
    if has_word:
        cost += codeword + (block + naming(field, n * n)) * (m + 1)
    return cost
