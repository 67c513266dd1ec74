"""Every estimate of time and memory. A sceptic may skip this file.

Nothing here can make a claim proved or refuted: a wrong estimate can only make an answer
"undecided", or keep a user waiting. Each function takes sizes and a field, and gives a `Cost`. A
rule spends it in one line, before the work. To price something new, add up the primitives.

Times are nanoseconds on one core. `python -m benchmarks.costs` holds them against the clock.
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from math import comb, factorial, isqrt
from typing import Any

from . import limits
from .errors import Undecided, ensure
from .field import CACHED_LIFTS, Field, Matrix
from .walks.logarithms import has_logarithms
from .words import digits, number

# The budget

DEFAULT_BUDGET = 10**9  # in word-sized cases
CASE = 400  # nanoseconds: one minor over a word-sized prime, on flint
FREE = 2**20  # so many cases' worth of overhead is not charged
SLOWEST_WALK = 8  # a walk that is slower than this, for each case, is charged by its time
DEFAULT_MEMORY = 1_500_000_000  # bytes, in one process
CASES_PER_BYTE = 40  # a budget allows more memory than the default at this rate


@dataclass(frozen=True)
class Cost:
    """`a + b` is both, with both in memory. `a * n` is the same thing n times in turn."""

    cases: int = 0  # the least that is charged, in word-sized cases
    serial: int = 0  # nanoseconds that one core must spend
    sharded: int = 0  # nanoseconds that the cores share, on flint
    compiled: int = 0  # what the compiled engine spends in place of `sharded`
    memory: int = 0  # bytes

    @property
    def work(self) -> int:
        """What the budget is charged."""
        return max(self.cases, (self.serial + self.sharded // SLOWEST_WALK) // CASE - FREE)

    def __add__(self, other: "Cost") -> "Cost":
        return Cost(
            self.cases + other.cases,
            self.serial + other.serial,
            self.sharded + other.sharded,
            self.compiled + other.compiled,
            self.memory + other.memory,
        )

    def __mul__(self, n: int) -> "Cost":
        return Cost(
            self.cases * n, self.serial * n, self.sharded * n, self.compiled * n, self.memory
        )


def of(work: Cost | int) -> Cost:
    """A bare number is so many word-sized cases, on one core."""
    return work if isinstance(work, Cost) else Cost(cases=work, serial=work * CASE)


def total(parts: Iterable[Cost | int]) -> Cost:
    return sum(map(of, parts), Cost())


def walk(cases: int, on_flint: int, compiled: int | None = None, memory: int = 0) -> Cost:
    """A job that runs in shards. With no kernel, the compiled engine takes as long as flint."""
    return Cost(cases, 0, on_flint, on_flint if compiled is None else compiled, memory)


def memory_allowed(budget: int) -> int:
    return max(DEFAULT_MEMORY, budget // CASES_PER_BYTE)


# Costs in words

SECOND = 10**9
UNITS = {"year": 31_557_600, "day": 86_400, "hour": 3600, "minute": 60, "second": 1}


def nanoseconds(cost: Cost, cores: int = 1, compiled: bool = False) -> int:
    return cost.serial + (cost.compiled if compiled else cost.sharded) // cores


def duration(time: int) -> str:
    """Nanoseconds as "about 40 minutes", to two digits."""
    for name, seconds in UNITS.items():
        if time >= 2 * seconds * SECOND:
            count = (time // SECOND + seconds // 2) // seconds
            length = len(digits(count))
            if length > 9:
                return f"about {digits(count)[0]}e{length - 1} {name}s"
            return f"about {round(count, 2 - length):,} {name}s"
    return "about a second" if 2 * time >= SECOND else "less than a second"


def how_long(cost: Cost, cores: int = 1, compiled: bool = False) -> str:
    """As in "about 40 minutes on 2 cores"."""
    time = nanoseconds(cost, cores, compiled)
    if cores == 1 or time == cost.serial:
        return f"{duration(time)} on 1 core"
    return f"{duration(time)} on {cores} cores"


def flag(work: int, memory: int = 0) -> str:
    """The --max-cases that allows this, with a little to spare, rounded up to one digit."""
    needed = work + work // 16
    if memory > DEFAULT_MEMORY:
        needed = max(needed, memory * CASES_PER_BYTE)
    exponent = len(digits(needed)) - 1
    first = -(-needed // 10**exponent)
    if first == 10:
        first, exponent = 1, exponent + 1
    return f"--max-cases {first}e{exponent}"


def refusal(cost: Cost, work: int, budget: int, time: str) -> str:
    """Why this cost, which brings the work to so much, is past the budget, and the cure."""
    reason = f"it would take {time}"
    if cost.memory > memory_allowed(budget):
        reason += f", and up to {number(-(-cost.memory // 10**9))} GB of memory"
    if work > budget:
        reason += f" ({number(work)} word-sized cases, and the budget is {number(budget)})"
    if len(digits(work)) > 900:
        return f"{reason}: no --max-cases allows that, so bring a smaller case"
    if not cost.cases:  # only a preparation, so leave room for what it prepares
        work += DEFAULT_BUDGET
    return f"{reason}: allow it with {flag(work, cost.memory)}"


class Budget:
    """What an engine may still spend. Its one check can only raise Undecided."""

    cores, compiled = 1, False  # these change only the time that is told

    def __init__(self, budget: int) -> None:
        self.budget = budget
        self.spent = 0

    def how_long(self, cost: Cost | int) -> str:
        """As in "about 40 minutes on 2 cores"."""
        return how_long(of(cost), self.cores, self.compiled)

    def afford(self, *parts: Cost | int) -> None:
        """Undecided, unless the budget has room for all of these, spent one after another."""
        work, cost = self.spent + sum(of(part).work for part in parts), total(parts)
        if work > self.budget or cost.memory > memory_allowed(self.budget):
            ensure(False, refusal(cost, work, self.budget, self.how_long(cost)), Undecided)

    def spend(self, cost: Cost | int) -> None:
        """Count work before it is done."""
        self.afford(cost)
        self.spent += of(cost).work


# One element


def weight(field: Field) -> int:
    """How many word-sized cases one case in this field counts for."""
    if field.is_word or field.order <= 2**16:
        return 1
    bits = field.order.bit_length()
    return 2 + bits**2 // 2**17 + (0 if field.degree == 1 else 8 + bits // 3)


def _product_time(p_bits: int, degree: int) -> int:
    if degree == 1:
        return 80 if p_bits <= 64 else 300 + p_bits**2 // 1000
    return 500 + degree * (12 + degree // 200 + 2 * p_bits * (1 + p_bits // 400))


def product_time(field: Field) -> int:
    return _product_time(field.p.bit_length(), field.degree)


def step_time(field: Field) -> int:
    """A product and a sum."""
    return product_time(field) + (80 if field.degree == 1 else 500 + field.degree)


def inverse_time(field: Field) -> int:
    return product_time(field) * (8 if field.degree == 1 else min(32, 3 + field.degree // 12))


def conversion_time(field: Field) -> int:
    """From an element's name to flint's scalar, or back."""
    if field.degree == 1:
        return 200
    return 1500 + field.degree * (150 + field.order.bit_length() // 16)


def kernel_time(field: Field) -> int | None:
    """Picoseconds for two products and a difference in a compiled kernel, if there is one."""
    if field.is_word:
        return 2000 if field.p < 2**32 else 4000
    if field.order <= 2**8:
        return 5000
    return 12_000 if field.order <= 2**16 else None


def wide_kernel_time(field: Field) -> int | None:
    """The same for a prime of several limbs, where only the walk over all minors has a kernel."""
    limbs = -(-field.p.bit_length() // 64)
    return 3500 * limbs**2 if field.degree == 1 and limbs <= 16 else None


def scalar_bytes(field: Field) -> int:
    """One of flint's scalars, and the pointer to it."""
    coefficient = 8 if field.p < 2**64 else 48 + field.p.bit_length() // 8
    if field.degree == 1:
        return 48 + coefficient
    return 128 if field.order <= 2**16 else 128 + field.degree * coefficient


def name_bytes(field: Field) -> int:
    """A Python integer that names an element, and the pointer to it."""
    return 8 if field.order <= 256 else 40 + field.order.bit_length() // 7


# Primitives


def memory(size: int) -> Cost:
    """So many bytes."""
    return Cost(memory=size)


def scalars(field: Field, count: int) -> Cost:
    """So many of flint's scalars, all in memory at once."""
    return memory(count * scalar_bytes(field))


def python_steps(count: int) -> Cost:
    """So many turns of a plain loop, such as copying an entry."""
    return Cost(serial=100 * count)


def lifting(field: Field, count: int) -> Cost:
    """From names to scalars, one at a time. The field keeps the last few."""
    made = min(count, field.order) if field.order <= CACHED_LIFTS else count
    kept = scalars(field, min(made, CACHED_LIFTS))
    return Cost(serial=made * conversion_time(field)) + python_steps(count) + kept


def naming(field: Field, count: int) -> Cost:
    """From scalars to names, which are kept."""
    return Cost(serial=count * conversion_time(field), memory=count * name_bytes(field))


def products(field: Field, count: int) -> Cost:
    """So many products, each with a sum."""
    return Cost(serial=count * step_time(field))


def inverses(field: Field, count: int) -> Cost:
    return Cost(serial=count * inverse_time(field))


def powers(field: Field, count: int, exponent: int) -> Cost:
    """So many powers, with exponents up to this one."""
    return Cost(serial=count * exponent.bit_length() * product_time(field))


def elimination(field: Field, height: int, width: int, pivots: int | None = None) -> Cost:
    """A rank or a determinant, from names. Give `pivots` if only so many columns need clearing."""
    entries, rank = height * width, min(height, width)
    if field.is_word:
        time = 4000 + 250 * entries + rank * entries * (1 + field.p.bit_length() // 24) // 6
        return Cost(serial=time, memory=32 * entries)
    if field.degree == 1:
        time = 8000 + 600 * entries + rank * entries * product_time(field) // 8
        return Cost(serial=time) + inverses(field, rank) + scalars(field, 2 * entries)
    cleared = rank if pivots is None else pivots
    steps = products(field, 2 * entries + cleared * entries // 2) + inverses(field, rank)
    return steps + lifting(field, entries) + naming(field, 1) + scalars(field, entries)


def echelon(field: Field, height: int, width: int, pivots: int | None = None) -> Cost:
    """A reduced echelon form, from names to names."""
    return elimination(field, height, width, pivots) + naming(field, height * width)


def null_vector(field: Field, height: int, width: int) -> Cost:
    """Picking out a matrix of names, and multiplying it by a witness."""
    entries = height * width
    kept = memory(16 * entries) + scalars(field, width)
    return lifting(field, entries + width) + products(field, entries) + kept


def _primality(bits: int) -> Cost:
    bits = min(bits, limits.PRIME_SIZE.most)  # a longer number is refused, untested
    return Cost(serial=2000 if bits <= 64 else 2 * bits**3)


def primality(numbers: Iterable[int]) -> Cost:
    """Proving each of them prime."""
    return total(_primality(n.bit_length()) for n in numbers)


def proving_field(p_bits: int, degree: int) -> Cost:
    """Proving the characteristic prime, and the modulus irreducible."""
    if degree > limits.FIELD_DEGREE.most or degree * (p_bits - 1) > 2 * limits.FIELD_SIZE.most:
        return Cost()  # it is refused, untested
    steps = 8 * degree + 2 * p_bits if degree > 1 else 0
    return _primality(p_bits) + Cost(serial=steps * _product_time(p_bits, degree))


def named_fields(*records: Any) -> Cost:
    """Proving the fields that a claim and a proof name. This is raw JSON, not yet checked."""

    def bits(raw: Any) -> int:
        if type(raw) is str:
            return len(raw) * 10 // 3
        return raw.bit_length() if type(raw) is int else 0

    cost = Cost()
    for record in (record for record in records if type(record) is dict):
        cost += _primality(bits(record.get("char"))) + _primality(bits(record.get("q")))
        field = record.get("field")
        if type(field) is dict and type(degree := field.get("degree", 1)) is int:
            cost += proving_field(bits(field.get("p")), max(1, degree))
    return cost


# Listed determinants


def elimination_cases(field: Field, height: int, width: int) -> int:
    """How many word-sized cases a case counts for, when it has an elimination of its own."""
    steps = min(height, width) * height * width
    if field.is_word:
        return 1 + height * width // 16 + steps // 1000
    return (1 + steps // 16) * weight(field)


def determinants(field: Field, count: int, size: int) -> Cost:
    """So many determinants of this size, each picked out of a larger matrix."""
    each = elimination(field, size, size) + python_steps(20 + size * size // 2)
    return (each + Cost(elimination_cases(field, size, size))) * count


# The walk over all minors


def minors(field: Field, height: int, width: int, rotations: int = 0) -> Cost:
    """A product or two for each leaf, and a pivot for every few. Rotations spare most leaves."""
    leaves, short = comb(height + width, height), min(height, width)
    visited = leaves // max(1, rotations)
    each = 2 * step_time(field) + inverse_time(field) // 6
    if short < 8:  # few matrices of one shape take a step together
        each += 6000 // max(2, short) ** 2
    if field.p == 2 and 1 < field.degree <= 8:  # on a table of powers
        each //= 4
    held = scalars(field, height * width * min(short, 4) + min(leaves, 2**20 // weight(field)))
    cases = leaves * weight(field) // max(1, rotations)
    if (pace := kernel_time(field) or wide_kernel_time(field)) is None:
        return walk(cases, visited * each) + held
    if field.order == 2**64 - 2**32 + 1:  # these three run on vectors
        pace = 1800
    elif (field.degree == 1 and field.p < 2**32) or (field.p == 2 and field.degree <= 8):
        pace = 750
    return walk(cases, visited * each, visited * pace // 1000) + held


# The walk over choices of vectors


def choices(field: Field, count: int, picked: int, size: int, pool: int, stages: int) -> Cost:
    """`count` cases, each of which picks so many vectors of this size from a pool, in stages.

    Neighbouring cases share all but their last few vectors: the fewer, the more cases there are.
    """
    cubic = picked**3 // (1000 if field.is_word else 16)
    cases = count * (1 + picked**2 // 2 + cubic) * weight(field)
    shared = picked * count.bit_length() // (count.bit_length() + picked.bit_length())
    own = min(size, picked - shared)
    steps = own * (own + 1) * size
    states = stages * min(count, picked + 1)
    tables = memory(states * (120 + count.bit_length() // 7) + pool * size * 16)
    if field.is_word:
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


def listed_choices(field: Field, count: int, size: int, stages: int, pool: int) -> Cost:
    """Following each case through the stages, and its determinant."""
    return determinants(field, count, size) + python_steps(20 * stages + pool) * count


# The walk over non-trivial minors


def _table_entries(count: int, width: int) -> int:
    """The tables of one branch. Past 22 columns, no budget reaches the end of such a branch."""
    return min(count, 2 ** min(width, 22))


def nontrivial_minors(field: Field, count: int, height: int, width: int) -> Cost:
    """At most `count` minors, each a sum of a product for every other column."""
    terms, entries = count * (1 + width // 2), _table_entries(count, width)
    time = terms * (200 + step_time(field)) + lifting(field, height * width).serial
    held = scalars(field, entries + height * width) + memory(100 * entries)
    pace = kernel_time(field)
    compiled = None if pace is None or width > 22 else terms * pace // 500
    return walk(terms * weight(field), time, compiled) + held


def heaviest_terms(count: int, width: int, bits: int) -> Cost:
    """The same on weights of so many bits, with a sum and a comparison for a product."""
    terms = count * (1 + width // 2)
    held = (_table_entries(count, width) + width * width) * (200 + bits // 7)
    return walk(terms * (1 + bits // 1024), terms * (240 + bits // 16), memory=held)


# Kinds mds, mds-code, block-mds and superregular


def listed_minors(field: Field, height: int, width: int) -> Cost:
    """Every minor, at the size of a usual one."""
    usual = max(1, height * width // (height + width))
    return determinants(field, comb(height + width, height) - 1, usual)


def cauchy(field: Field, height: int, width: int) -> Cost:
    """Three products for each entry, and a slope for each point."""
    entries, points = height * width, height + width
    slopes = inverses(field, points) + naming(field, points) + scalars(field, 2 * points)
    return lifting(field, entries + 2 * points) + products(field, 2 * entries) + slopes


def systematic_form(field: Field, matrix: Matrix) -> Cost:
    """The echelon form of a wide matrix. If it starts with a diagonal, nothing needs clearing."""
    k = len(matrix)
    is_diagonal = not any(any(row[:i] + row[i + 1 : k]) for i, row in enumerate(matrix))
    return echelon(field, k, len(matrix[0]), 0 if is_diagonal else None)


def listed_columns(field: Field, k: int, n: int) -> Cost:
    """The determinant of any k columns of a systematic form, most of which are unit vectors."""
    each = elimination(field, k, k, min(k, n - k)) + python_steps(20 + k * k) + naming(field, 1)
    return (each + Cost((1 + k**2 // 16) * weight(field))) * comb(n, k)


def shard_columns(height: int, length: int) -> Cost:
    """Writing out a code's matrix, with a column for each shard."""
    return python_steps(height * length) + memory(8 * height * length)


def frobenius(field: Field, height: int, width: int, exponent: int) -> Cost:
    """A few products of short polynomials for each entry, and a power for each point."""
    entries, points = height * width, height + width
    each = Cost(serial=2000) + products(field, 6)
    steps = 4 * entries + (points + 3) * (4 + 2 * exponent.bit_length())
    held = scalars(field, 12 * points) + memory(1000 * points)
    irreducible = each * 4 * field.order.bit_length()
    return each * steps + lifting(field, entries + 4 * points) + irreducible + held


def centring(field: Field, height: int, width: int) -> Cost:
    """The entries as integers nearest to zero, their bound, and their residues mod a word."""
    entries = height * width
    return python_steps(20 * entries) + memory(4 * entries * name_bytes(field))


def integer_minors(height: int, width: int, sizes: range, bits: int) -> Cost:
    """Every minor of these sizes over the integers, where an entry has at most so many bits."""
    cost = Cost()
    for k in sizes:
        primes = 1 + k * (bits + k.bit_length()) // 60
        each = 5000 + 200 * k * k + primes * k * k * (k + primes) * 4
        cost += Cost(serial=each * comb(height, k) * comb(width, k))
    return cost


# Kind mds-exceptions: over Z, where `char` is 0, and over GF(char)[x]


def minor_words(char: int, matrix: Matrix, size: int) -> int:
    """About the machine words in a minor of this size."""
    bits = max(max(map(int.bit_length, row)) for row in matrix)
    if not char:
        return 1 + size * (bits + size.bit_length() // 2) // 64
    return (1 + size * (bits // (char.bit_length() - 1))) * (1 + char.bit_length() // 64)


def ring_step_time(char: int, words: int) -> int:
    """A product and a sum."""
    return (700 if char else 200) + words * (10 + 2 * isqrt(words))


def ring_lifting(char: int, matrix: Matrix) -> Cost:
    words, entries = minor_words(char, matrix, 1), len(matrix) * len(matrix[0])
    each = 3000 + words * (200 + words // 4) if char else 300 + 10 * words
    return Cost(serial=entries * each, memory=entries * (100 + 8 * words))


def batch_size(char: int, matrix: Matrix) -> int:
    """How many minors are tested together."""
    return 1 + 2**16 // minor_words(char, matrix, len(matrix[0]))


def visited_minors(matrix: Matrix, largest: int, rotates: bool) -> int:
    height, width = len(matrix), len(matrix[0])
    if largest < width:
        count = sum(comb(height, size) * comb(width, size) for size in range(1, largest + 1))
    else:
        count = comb(height + width, width)
    return count // (height if rotates else 1) + width


def ring_expansion(char: int, matrix: Matrix, largest: int, rotates: bool) -> Cost:
    """The minors of a tall matrix up to a size, on one core."""
    width, words = len(matrix[0]), minor_words(char, matrix, largest)
    each = 1500 + largest * ring_step_time(char, words) * (2 if rotates else 1)
    each += 8000 // width
    sets = 2**width if 2 * largest > width else 2 * comb(width, largest)
    tables = Cost(serial=sets * 500 * largest, memory=sets * (400 + 24 * largest + 8 * words))
    walked = Cost(serial=visited_minors(matrix, largest, rotates) * each)
    return walked + tables + ring_lifting(char, matrix)


def smooth_minors(char: int, matrix: Matrix, primes: list[int], rotates: bool) -> Cost:
    """A remainder tree for each batch of minors, and a few squarings for each minor."""
    width = len(matrix[0])
    count, words = visited_minors(matrix, width, rotates), minor_words(char, matrix, width)
    product = sum(map(int.bit_length, primes)) // (char.bit_length() - 1 if char else 64)
    expansion = ring_expansion(char, matrix, width, rotates)
    time = expansion.serial + count * (12 * ring_step_time(char, words) + 4000 * words)
    time += (4 + count // batch_size(char, matrix)) * product * 1000
    held = expansion.memory + 2**25 + 200 * product
    return walk(time // CASE + 1, time, memory=held)


def irreducibility(char: int, bits: int) -> Cost:
    """Of one polynomial whose name is so long."""
    proof = proving_field(min(64, char.bit_length()), 1 + bits // char.bit_length())
    return proof * (1 + char.bit_length() // 32) + python_steps(400 + 10 * bits)


def witnesses(char: int, matrix: Matrix, sizes: list[int], primes: list[int]) -> Cost:
    """A determinant of each of these sizes, and a proof of each prime."""
    cost, entry = ring_lifting(char, matrix), minor_words(char, matrix, 1)
    for size, count in Counter(sizes).items():
        words = size * entry
        steps = size**3 * ring_step_time(char, words) // (1 if char else 16)
        held = size * size * (100 + 8 * (words if char else entry))
        cost += Cost(serial=20_000 + 200 * size * size + steps, memory=held) * count
    if not char:
        return cost + primality(primes)
    lengths = Counter(map(int.bit_length, primes))
    return cost + total(irreducibility(char, bits) * n for bits, n in lengths.items())


def kept_minors(char: int, matrix: Matrix, rotates: bool) -> Cost:
    """The search names every minor, and keeps it with its place."""
    width = len(matrix[0])
    count, words = visited_minors(matrix, width, rotates), minor_words(char, matrix, width)
    naming = 1000 + (300 * words if char else 0)
    return Cost(serial=count * naming, memory=count * (200 + 8 * words))


def easy_factoring(char: int, bits: int) -> Cost:
    """Of one minor whose name is so long: all of a polynomial, or an integer's small factors."""
    if char:
        return irreducibility(char, bits) * 3
    if bits <= 64:
        return Cost(serial=10_000 + bits**3 // 3)
    return Cost(serial=2_000_000 if bits <= 100 else 2000 * bits**2)


# Kind udm


def hasse_rows(field: Field, L: int, N: int, K: int) -> Cost:
    """L matrices by Pascal's rule, with their points. Two rows of scalars are held at once."""
    entries = L * N * K + L
    return products(field, entries) + naming(field, entries) + scalars(field, 2 * K)


def pascal_points(field: Field, L: int) -> Cost:
    """L powers, with their names."""
    return products(field, L) + naming(field, L)


LOGARITHMS_GAIN = 5
MOST_MATRICES = 100  # each shard steps through every pair of them, however few its cases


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
    if L > MOST_MATRICES:
        return 0
    general = choices(field, count, K, K, L * N, L)
    return general.sharded // prefixes_time(field, count, L, N, K)


def udm_walk(field: Field, count: int, L: int, N: int, K: int, total: int) -> Cost:
    """The charge is that of any choices, since the compiled kernel takes that walk."""
    general = choices(field, count, total, K, L * N, L)
    if total > K or not prefixes_gain(field, count, L, N, K):
        return general
    return replace(general, sharded=prefixes_time(field, count, L, N, K))


# Kind msr


def hankel_entries(field: Field, q: int, n: int, m: int) -> int:
    """What the powers of α count for against the limit on the size of a matrix."""
    return n * (m + 2) * q.bit_length() * weight(field) // 16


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


# Kinds burst and burst-every-field


def construction_entries(k: int, n: int, dense_over: int | None) -> int:
    """What a k×n matrix counts for against its limit. Large residues mod a prime count more."""
    if dense_over is None or dense_over <= 256:
        return k * n
    return k * n * (5 + dense_over.bit_length() // 32)


def vector_cases(ring: Field | None, k: int) -> int:
    """What adding a multiple of one vector to another counts for. None is the integers."""
    if ring is None or ring.is_word:
        return 2 + k // 128
    return 2 + k * weight(ring) // 4


def exchange(ring: Field | None, k: int, n: int, size: int, terms: int, is_plain: bool) -> Cost:
    """Every column as a polynomial, and a multiple of one for each term of the chain.

    Unless the first window is plainly a basis, its determinant too.
    """
    cost = Cost(size + terms * vector_cases(ring, k)) + python_steps(size + 30 * n)
    if ring and not is_plain:
        cost += determinants(ring, 1, k)
    if ring is None or ring.is_word:
        return cost + Cost(serial=terms * (1500 + 3 * k), memory=8 * size + 150 * n)
    if ring.degree == 1:
        return cost + python_steps(size + terms * (20 + k)) + memory(8 * size + 150 * n)
    multiples = products(ring, terms * k) if weight(ring) > 1 else python_steps(terms * (30 + k))
    held = scalars(ring, k * n) if weight(ring) > 1 else memory(8 * size)
    return cost + lifting(ring, k * n + terms) + multiples + held


def burst_columns(size: int) -> Cost:
    """All the columns, of so many words in all."""
    return python_steps(size) + memory(8 * size)


def dependent_window(field: Field, k: int, size: int) -> Cost:
    """The columns, and a null vector of one window."""
    return burst_columns(size) + null_vector(field, k, k)


def windows(field: Field, count: int, k: int) -> Cost:
    """A determinant for each window."""
    cost = determinants(field, count, k)
    return walk(cost.cases, cost.serial, memory=cost.memory)


def sparse_exchange(k: int, n: int, steps: int, terms: int) -> Cost:
    """A chain of the recursive matrix. A window holds at most 3k ones, and most hold far fewer."""
    cases = k * n + terms * vector_cases(None, k)
    return Cost(cases, serial=9000 * steps + 800 * terms, memory=200 * n)


def dense_exchange(ring: Field, k: int, n: int, size: int, terms: int, is_plain: bool) -> Cost:
    """A chain of any other matrix. Over GF(2), a term is one exclusive or."""
    if ring.order > 2:
        return exchange(ring, k, n, size, terms, is_plain)
    time = 9000 * n + 50 * size + terms * (400 + k // 20)
    cost = Cost(size + terms, serial=time, memory=size // 4 + 150 * n)
    return cost if is_plain else cost + determinants(ring, 1, k)


def finding_sparse_exchanges(k: int, n: int, steps: int) -> Cost:
    """The recursive matrix follows Euclid's algorithm on k and n - k. Where that stacks q copies
    of I_b, the pivots change about q²b coordinates."""
    changes, a, b = 0, k, n % k
    while b:
        changes += (a // b) ** 2 * b
        a, b = b, a % b
    return Cost(steps * k, serial=7000 * steps + 500 * changes, memory=200 * n + 500 * k)


def finding_dense_exchanges(ring: Field, k: int, steps: int, is_plain: bool) -> Cost:
    """Over GF(2), a pivot is a few passes over k integers."""
    if ring.order > 2:
        return finding_exchanges(ring, k, steps, is_plain)
    cost = Cost(steps * k, serial=steps * (5000 + k * (150 + k // 50)))
    return cost if is_plain else cost + determinants(ring, 8, k)


# Kinds cyclic and zfr, and their exceptions

ORBIT_CASE = 300  # nanoseconds


def cyclic_witness(field: Field, p: int, k: int) -> Cost:
    """The powers of α in k columns of the parity checks, and their null vector."""
    count = min(p, k * k)
    entries = powers(field, count + 1, p) + naming(field, count) + python_steps(2 * k * k)
    return entries + null_vector(field, k, k)


def zfr_blocks(p: int, r: int, blocks: int) -> Cost:
    """Building so many blocks of H(p, r), and copying them once."""
    entries = p * blocks * (p - 1) // r
    return python_steps(3 * p * (blocks + 2) + entries // 4) + memory(16 * entries)


def _in_shards(time: int, held: int = 0) -> Cost:
    return walk(time // ORBIT_CASE, time, memory=held)


def orbit_count(p: int, k: int) -> int:
    """About how many orbits the k-sets have."""
    return 1 + comb(p - 2, k - 2) // (k * k - k) if k > 1 else 1


def _finding_orbit(k: int) -> int:
    return 12_000 + 1500 * k * k + 30 * k**3


def norm_time(p: int, k: int, field: Field | None) -> int:
    """One Δ, and a common divisor in this field. With no field, or in characteristic p, a norm."""
    words = k * k * k.bit_length() * p // 64
    each = 2 * p + k**3 * words * (8 + isqrt(words)) // 2000
    if field is None or field.p == p:
        return ORBIT_CASE * (each + p**3 * (k + 6) // 20_000 + p * p // 4)
    return ORBIT_CASE * (each + p * p // 100) * weight(field)


def block_determinant(p: int, r: int, field: Field | None) -> Cost:
    """Building r blocks of H(p, r), and their determinant in this field or over the integers."""
    building = Cost(serial=10_000 + 600 * p + 100 * p * r + 5 * p * p, memory=16 * p * p)
    if field is None:
        return building + Cost(serial=130 * p * p + p**3 * (5 + p // 100), memory=32 * p * p)
    return building + elimination(field, p, p)


def are_blocks_cheaper(p: int, r: int, field: Field | None) -> bool:
    """Than the norm."""
    is_cheaper = block_determinant(p, r, field).serial < norm_time(p, min(r, p - r), field)
    return is_cheaper and p * p <= limits.CONSTRUCTION.most


def one_set(p: int, r: int, field: Field | None, by_blocks: bool) -> Cost:
    if by_blocks:
        cost = block_determinant(p, r, field)
        return _in_shards(cost.serial, cost.memory)
    return _in_shards(norm_time(p, min(r, p - r), field))


def orbits(p: int, k: int, each: Cost) -> Cost:
    """Finding the orbits of k-sets, and this for each."""
    return (each + _in_shards(_finding_orbit(k))) * orbit_count(p, k)


def listed_orbits(p: int, k: int, exceptions: Iterable[int]) -> Cost:
    """Reading each orbit and finding its size, and a proof of each prime."""
    each = Cost(serial=20_000 + _finding_orbit(k) // 3)
    return each * orbit_count(p, k) + primality(exceptions)


def pairings(p: int, r: int) -> Cost:
    """For each orbit of (r-1)-sets, every form, and a shift of a word with a lane for each x."""
    size = 2 * p * ((p - 1) // r // 8 + 1)
    each = _in_shards(factorial(r - 1) * (300 + 50 * r + size // 2) + 150 * p + 2 * size)
    return orbits(p, r - 1, each) + memory(8 * size)


def packed_blocks_time(p: int) -> int:
    """The rank of r blocks of H(p, r) over GF(2), with each column in one integer."""
    return 10_000 + 500 * p + p * p * (25 + p // 100)


def first_orbit_time(k: int) -> int:
    """The first orbits are the slowest to find: each part of them is the least of its own."""
    return _finding_orbit(k) + 10 * k**4


# Kind zfr-all-primes


def pairing_forms(r: int) -> Cost:
    """The r multiples of each of the (r-1)! forms."""
    return of(factorial(r) * r**3 * 10)


def pairing_node(r: int) -> Cost:
    """Grouping the forms at an inner node, a Hermite form for each branch, and the images."""
    return of(factorial(r) * r**4)


def pairing_lines(r: int, count: int) -> Cost:
    """At each line, a determinant for each equation, and its factors."""
    cases = count * 50 * factorial(r)
    return walk(cases, cases * CASE // 4, memory=count * 16 * r**3)


def pairing_proof(two: Field, r: int, tree: Any, primes: Iterable[int]) -> Cost:
    """The orbits of these primes, and the nodes and lines of a tree, which is still raw JSON."""
    listed = [p for p in primes if r < p <= limits.DIMENSION.most]
    direct = total(orbits(p, min(r, p - r), one_set(p, r, two, False)) for p in listed)
    nodes, lines, waiting = 0, 0, [tree]
    while waiting:
        node = waiting.pop()
        lines += type(node) is int
        if type(node) is dict and type(node.get("branches")) is list:
            nodes += 1
            waiting += node["branches"]
    return direct + pairing_forms(r) + pairing_node(r) * nodes + pairing_lines(r, lines)


# Kind primitive-normal


def primitive_normal(field: Field, primes: list[int]) -> Cost:
    """The primes, a power at each level of their tree, and the rank of the conjugates."""
    m, levels = field.degree, 2 + 2 * len(primes).bit_length()
    conjugates = powers(field, m, field.p) + Cost(serial=500 * m * m + m**3 // 8, memory=64 * m * m)
    return primality(primes) + powers(field, levels, field.order) + conjugates


# Kinds distance and branch-number


def distance_divisor(k: int, n: int) -> Cost:
    """A generator over GF(2) or GF(3), times its transpose."""
    return Cost(serial=300 * k * n + k * k * n // 4, memory=32 * k * n)


def distance_forms(field: Field, k: int, n: int, count: int) -> Cost:
    """So many systematic forms of a k×n generator, all of which are kept."""
    each = echelon(field, k, n) + python_steps(200 + 2 * k * n + 10 * n)
    return each * count + memory(count * k * n * name_bytes(field))


def distance_estimate(k: int, size: int) -> Cost:
    """Counting the messages of `size` non-zero groups, and setting up their walk."""
    return python_steps(500 + 10 * k * size * (1 + size // 16))


def in_turn(parts: Iterable[Cost]) -> Cost:
    """Jobs that run one after another, each of which is charged by itself and frees its memory."""
    listed = list(parts)
    most = max((part.memory for part in listed), default=0)
    return replace(total(listed), cases=sum(part.work for part in listed), memory=most)


# Linear codes, and their patterns of erasures


def code_bases(field: Field, matrix: Matrix, length: int, is_systematic: bool) -> Cost:
    """A generator and the checks, which together are a square of side `length`."""
    written = python_steps(length * length) + memory(8 * length * length)
    entries = len(matrix) * len(matrix[0])
    negated = lifting(field, entries) + naming(field, entries)
    if is_systematic:
        return written
    return written + negated + echelon(field, *sorted([len(matrix), len(matrix[0])]))


def code_checks(field: Field, matrix: Matrix, length: int, is_systematic: bool) -> Cost:
    """A basis of the checks, from the checks or from the parity rows."""
    written = shard_columns(len(matrix), length)
    return written if is_systematic else written + echelon(field, len(matrix), length)


def binomials(length: int, count: int) -> Cost:
    """The number of patterns of each size, a few times over."""
    count = min(count, length + 1)
    bits = min(length, count * length.bit_length())
    return Cost(serial=8 * count * (200 + bits * bits // 200), memory=count * bits)


def matching(height: int, width: int) -> Cost:
    """The zeros of each column, and a path from each that may meet every row."""
    return python_steps(width * height * (4 + min(height, width) // 16))


def matched_sets(masks: list[int], size: int) -> Cost:
    """A path for each way to take so many columns of each sort, on the way to `size` in all."""
    ways, nodes, left = [1] + [0] * size, 0, len(masks)
    for mask, count in Counter(masks).items():
        most, left = min(count, mask.bit_count()), left - count
        nodes += (most + 1) * sum(ways[:size])
        ways = [
            sum(ways[max(0, taken - most) : taken + 1]) if taken + left >= size else 0
            for taken in range(size + 1)
        ]
    return python_steps(nodes * (12 + size))


def subsets(field: Field, height: int, length: int, block: int, size: int) -> Cost:
    """Each node clears one block from the later ones. Most nodes are deep, with short columns."""
    if not 0 < size <= length:
        return Cost()
    nodes, cleared = comb(length + 1, size), comb(length + 2, size)
    unpicked = min(size, 2 + size // (length - size + 2))
    rows = min(height, max(0, height - size * block) + unpicked * block)
    columns = cleared * block * block
    time = nodes * block * (2500 + inverse_time(field) // 2)
    time += columns * (600 + rows * step_time(field))
    held = scalars(field, height * length * block * (1 + min(size, height) // 2))
    cases = columns * (1 + rows // 4) * weight(field)
    if (pace := kernel_time(field)) is None:
        return walk(cases, time) + held
    if field.order == 2:  # a column is a few words
        return walk(cases, time, nodes * 6 + columns * (2 + height // 64)) + held
    return walk(cases, time, nodes * 10 + columns * rows * pace // 1000) + held


# The walk over supports


def supports_has_kernel(field: Field, dimension: int) -> bool:
    """For supports of up to so many rows. The kernel's stack grows with the cube of that."""
    return kernel_time(field) is not None and dimension <= 256


def supports_walk(
    field: Field, groups: list[int], length: int, block: int, size: int, least: int
) -> Cost:
    """All the supports of `size` groups, which have so many rows each, in `length` blocks.

    A branch is taken to lose one dimension. That is so for single columns. A wider block may lose
    more, and then the walk is shorter than this.
    """
    supports, entries = comb(len(groups), size), sum(groups) * length * block
    dimension, spare = sum(sorted(groups, reverse=True)[:size]), least - 1 - size
    outside = length - max(size, groups.count(block))
    zeros = max(0, min(dimension - 1, outside - spare))
    # A visit to a block follows at most `zeros` zero blocks and at most `spare` others.
    visits = comb(spare + zeros + 2, zeros + 1) - 1 if 0 <= spare < outside else 0
    vectors = dimension - zeros + (zeros + 1) // (max(0, spare) + 2)  # in a usual basis
    dots = visits * vectors * block
    steps = dots * dimension + visits * (vectors - 1) * vectors * dimension * (block > 1)
    setting_up = 5000 + 300 * len(groups) + length * (700 + 60 * block * dimension)
    time = supports * (setting_up + 900 * dots + 5 * steps * step_time(field) // 2)
    time += supports * dots * inverse_time(field) // 3
    time += lifting(field, entries).serial
    cases = supports * (1 + length * block * dimension // 16 + steps // 2) * weight(field)
    held = scalars(field, entries + (max(0, spare) + 2) * (zeros + 1) * dimension**2)
    if (pace := kernel_time(field)) is None or not supports_has_kernel(field, dimension):
        return walk(cases, time) + held
    compiled = supports * (3 * length * block * dimension + 3 * steps * pace // 1000)
    return walk(cases, time, compiled) + held


# The walk over light words


TABLE_BYTES = 2**25
KERNEL_TABLE_BYTES = 2**22


def word_bits(field: Field, columns: int) -> int:
    """About the length of a packed word."""
    if field.order == 2:
        return columns
    return columns * (1 + field.degree * (1 if field.p == 2 else field.p.bit_length() + 1))


def word_bytes(field: Field, columns: int) -> int:
    return 48 + word_bits(field, columns) // 7


def kept_words(field: Field, columns: int) -> int:
    """How many packed words a table may hold."""
    return 1 + TABLE_BYTES // word_bytes(field, columns)


def tail_count(counts: list[list[int]], depth: int) -> int:
    """The words of so many groups that leave room for the other groups after them."""
    size, groups = len(counts) - 1, len(counts[0]) - 1
    return counts[depth][max(0, groups - size + depth)]


def deepest(counts: list[list[int]], room: int) -> int:
    """The most groups that a tail can have, in a table of so many words."""
    depth = 0
    while depth + 2 < len(counts) and tail_count(counts, depth + 1) <= room:
        depth += 1
    return depth


def tail_depth(field: Field, columns: int, counts: list[list[int]]) -> int:
    return deepest(counts, kept_words(field, columns))


def head_count(field: Field, groups: list[int], size: int, depth: int) -> int:
    """The heads, and the shorter sums on the way to them."""
    found, ways = 0, [1] * (len(groups) + 1)
    for taken in range(1, size - depth + 1):
        shorter, ways = ways, [0] * (len(groups) + 1)
        for g in reversed(range(size - taken, len(groups))):
            ways[g] = ways[g + 1] + (field.order ** groups[g] - 1) * shorter[g + 1]
        found += ways[size - taken] // (field.order - 1)
    return found


def words_has_kernel(field: Field, words: int) -> bool:
    """A kernel numbers its words in 64 bits."""
    return field.order <= 2**16 and 0 < words < 2**60


def digit_bits(field: Field) -> int:
    return (field.p - 1).bit_length()


def sliced_shape(field: Field, length: int, block: int) -> tuple[int, int]:
    """A kernel's word of so many blocks has so many limbs, each of so many 64-bit planes."""
    return max(1, -(-length // 64)), block * field.degree * digit_bits(field)


def kernel_depth(width: int, counts: list[list[int]]) -> int:
    return deepest(counts, KERNEL_TABLE_BYTES // (8 * width))


def on_kernel(
    field: Field, groups: list[int], length: int, block: int, counts: list[list[int]]
) -> int:
    """Nanoseconds for a vector step for each word, a sum for each head, and the basis."""
    if min(groups) == block:
        length -= len(groups)
    limbs, planes = sliced_shape(field, length, block)
    width, depth = limbs * planes, kernel_depth(limbs * planes, counts)
    sums = head_count(field, groups, len(counts) - 1, depth) + tail_count(counts, depth)
    bits = planes // block
    each = 20 + max(groups) * bits * (2 + width) * (1 if field.p == 2 else 3)
    basis = sum(groups) * bits * (50 * length * block + 400 * width)
    return counts[-1][-1] * (2 * limbs + width) // 10 + sums * each + basis


def light_words(
    field: Field, groups: list[int], length: int, block: int, counts: list[list[int]]
) -> Cost:
    """A step in C for each word, a step in Python for each head, and the multiples of the rows."""
    columns, size, words = length * block, len(counts) - 1, counts[-1][-1]
    bits, kept = word_bits(field, columns), kept_words(field, columns)
    depth = tail_depth(field, columns, counts)
    heads, tails = head_count(field, groups, size, depth), tail_count(counts, depth)
    each = 60 + bits // 10 if field.order == 2 and block == 1 else 110 + bits // 5
    multiples = sum(groups) * (field.order - 1)
    made = heads * max(groups) + tails
    if multiples <= kept:
        made = min(made, multiples)
    entry = 3 * conversion_time(field) + product_time(field) + field.degree * (300 + bits // 30)
    setup = made * columns * entry + tails * 3 * each
    time = words * each + heads * (2500 + max(groups) * 4 * each) + setup
    held = (2 * tails + 4 * min(made, kept)) * word_bytes(field, columns)
    compiled = None
    if words_has_kernel(field, words):
        compiled = on_kernel(field, groups, length, block, counts)
    return walk(time // CASE + 1, time, compiled, held)


# Searches, which the verifier never runs


def sieve(composites: Iterable[int]) -> Cost:
    """The quadratic sieve takes twice as long for every ten bits."""
    return of(sum(1 << n.bit_length() // 10 + 4 for n in composites))


def finding_exchanges(ring: Field | None, k: int, steps: int, is_plain: bool) -> Cost:
    """A pivot for each step. A first window that is not I is inverted, and fills the basis."""
    cases = steps * (k + vector_cases(ring, k))
    if ring is None or is_plain:
        return of(cases)
    cases += 4 * elimination_cases(ring, k, k) + steps * k * vector_cases(ring, k)
    return of(cases) + scalars(ring, 0 if ring.is_word else 2 * k * k)


def finding_tree(r: int, symmetric: bool) -> Cost:
    """The lines of a pairing tree that is yet to be grown, with room for the rest of the proof."""
    spared = factorial(r - 1) // 2 if symmetric else 1
    return pairing_forms(r) + pairing_lines(r, factorial(r) ** (r - 2) // spared)


def small_minors(field: Field, height: int, width: int, size: int) -> int:
    """The cases of a look at every minor of one size."""
    return comb(height, size) * comb(width, size) * weight(field)


def small_arrays(field: Field, height: int, width: int, size: int, block: int) -> int:
    """The cases of a look at every array of blocks of one size."""
    each = elimination_cases(field, size * block, size * block) * (1 if field.is_word else 8)
    return comb(height, size) * comb(width, size) * (8 + each)


def finding_null_vector(field: Field, size: int) -> Cost:
    """An echelon form of a square matrix."""
    return Cost(elimination_cases(field, size, size)) + elimination(field, size, size)


def screening(work: int, screened: int, span: int, vectors: Matrix) -> Cost:
    """Building a candidate's vectors, and the first few of its cases."""
    return of(work * screened // span + 100 * sum(map(len, vectors)))


def failed_attempt(work: int) -> Cost:
    """A walk that meets a failure usually meets it early."""
    return of(work // 100)
