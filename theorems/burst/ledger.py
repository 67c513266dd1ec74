"""The statements of Hollmann and Tolhuizen's paper."""

from collections.abc import Iterator
from itertools import combinations, islice, product
from math import comb
from typing import Any

from flint import fmpz_mat

import certify
from certify.algebra import Field, Matrix, identity, multiply, rank, transpose
from certify.audit.ledger import Evidence, Ledger, Step, counterexample, fact, fails, holds
from certify.audit.pictures import Picture

from ..samples import Samples
from .codes import (
    binomial,
    dual,
    encode,
    extensions,
    lengthen,
    normals,
    parity_part,
    recover,
    recursive,
    widen,
)
from .definitions import beside, binomial_part, corner, is_good, is_information_set, recursive_part

PAPER = (
    "Hollmann and Tolhuizen, Optimal codes for correcting a single (wrap-around) burst of erasures"
)
LEDGER = Ledger()
statement = LEDGER.statement

# No row bars a lemma. The certificates rest on exchange alone, which checks each window of the
# matrix at hand. The paper argues by duality, induction and its Lemmas 4.6 and 4.7 instead.

SHAPES = [(2, 3, 7), (3, 2, 5), (4, 3, 5), (5, 4, 6)]  # q, k, n
PRIME_POWERS = [(2, 1), (2, 2), (2, 3), (3, 1), (3, 2), (5, 1)]


def check(field: Any, G: Matrix) -> certify.Result:
    return certify.check("burst", G, field=certify.field(field))


def sample_matrices(good: bool = True) -> Iterator[tuple[str, Field, Matrix]]:
    """Arbitrary matrices (I | P), not the constructions'."""
    for q, k, n in SHAPES:
        field = certify.field(q)
        samples = Samples(field, "burst")
        while True:
            G = [
                unit + row for unit, row in zip(identity(k), samples.matrix(k, n - k), strict=True)
            ]
            if is_good(field, G) == good:
                break
        yield f"q={q}, k={k}, n={n}", field, G


def with_column(G: Matrix, x: list[int]) -> Matrix:
    return [[*row, entry] for row, entry in zip(G, x, strict=True)]


def corrects_every_burst(q: int, G: Matrix) -> bool:
    """For a prime q."""
    k, n = len(G), len(G[0])
    message = Samples(certify.field(q), "message").matrix(1, k)[0]
    word = [sum(x * row[j] for x, row in zip(message, G, strict=True)) % q for j in range(n)]
    bursts = ([None if (j - s) % n < n - k else word[j] for j in range(n)] for s in range(n))
    return encode(q, G, message) == word and all(recover(q, G, x) == message for x in bursts)


@statement("burst.duality", PAPER, "Lemma 2.1 and Corollary 2.2", "instances", lemmas=())
def duality() -> Evidence:
    """The information sets of the dual are the complements of those of the code. So a code is
    optimal exactly when its dual is."""
    for good, verdict, word in (True, holds, "good"), (False, fails, "bad"):
        for name, field, G in sample_matrices(good):
            k, n, H = len(G), len(G[0]), dual(field, G)
            yield fact(
                f"{name}, {word}: H generates the dual",
                multiply(field, G, transpose(H)) == [[0] * (n - k)] * k and rank(field, H) == n - k,
            )
            yield fact(
                f"{name}, {word}: every set of k positions",
                all(
                    is_information_set(field, G, list(chosen))
                    == is_information_set(field, H, [j for j in range(n) if j not in chosen])
                    for chosen in combinations(range(n), k)
                ),
            )
            yield verdict(f"{name}, {word}", check(field, G))
            yield verdict(f"{name}, {word}, dual", check(field, H))


@statement("burst.lengthen", PAPER, "Theorem 2.3", "instances", lemmas=())
def lengthening() -> Evidence:
    """Repeating the identity block of a good k×n matrix gives a good k×(k+n) matrix."""
    for name, field, G in sample_matrices():
        longer = lengthen(G)
        yield fact(f"{name}: it is (I | G)", longer == beside(identity(len(G)), G))
        yield holds(name, check(field, longer))


@statement("burst.widen", PAPER, "Theorem 2.4", "instances", lemmas=())
def widening() -> Evidence:
    """A good k×n matrix gives a good n×(2n-k) matrix, of the same redundancy."""
    for name, field, G in sample_matrices():
        k, r, wider = len(G), len(G[0]) - len(G), widen(G)
        printed = [unit + [0] * k + unit for unit in identity(r)] + [[0] * r + row for row in G]
        yield fact(f"{name}: it has the printed blocks", wider == printed)
        yield holds(name, check(field, wider))


@statement(
    "burst.recursive", PAPER, "Theorem 2.6", "instances", lemmas=(), formal="burst_recursive"
)
def recursive_matrices() -> Evidence:
    """The recursive matrix is good over every field, so its code corrects every burst of n-k
    erasures."""
    shapes = [(k, n) for n in range(1, 7) for k in range(1, n + 1)]
    shapes += [(13, 34), (21, 34), (40, 41), (89, 233), (100, 257)]
    yield fact(
        "each is that of Definition 2.5",
        all(recursive(k, n) == beside(identity(k), recursive_part(k, n - k)) for k, n in shapes),
    )
    for q, k, n in (2, 3, 7), (3, 5, 8), (5, 13, 34):
        yield fact(f"q={q}, k={k}, n={n}: every burst", corrects_every_burst(q, recursive(k, n)))
    for k, n in shapes:
        yield holds(f"k={k}, n={n}", certify.prove("burst", k=k, n=n))


@statement("burst.example", PAPER, "Example 2.7", "proved", lemmas=())
def printed_example() -> Evidence:
    """The printed 28×45 matrix is the construction's, and is good over every field."""
    heights, widths = [6, 5, 6, 6, 5], [6, 5, 6, 6, 5, 6, 5, 6]
    blocks = ["I....I..", ".I....I.", "..I....I", "...I.I.I", "....I.IP"]  # P is (I_5 | ones)
    printed = [
        [
            int((block != "." and i == j) or (block == "P" and j == 5))
            for block, width in zip(line, widths, strict=True)
            for j in range(width)
        ]
        for line, height in zip(blocks, heights, strict=True)
        for i in range(height)
    ]
    yield fact("it is the construction's", printed == recursive(28, 45))
    yield holds("k=28, n=45", certify.prove("burst", k=28, n=45))


@statement("burst.symmetry", PAPER, "Section 2", "computed")
def symmetry() -> Evidence:
    """P(k, r) is the transpose of P(r, k)."""
    P = {(k, r): parity_part(recursive(k, k + r)) for k, r in product(range(1, 25), repeat=2)}
    yield fact(
        "k, r ≤ 24", all(P[k, r] == transpose(P[r, k]) == recursive_part(k, r) for k, r in P)
    )


@statement("burst.normals", PAPER, "Lemma 3.1", "computed")
def independent_normals() -> Evidence:
    """If every run of k among 2k-2 vectors is independent, so are the normals of the runs of
    k-1."""
    for q, k in (2, 3), (2, 4), (3, 3), (4, 2), (5, 5):
        field = certify.field(q)
        samples = Samples(field, "normals")
        drawn = (samples.matrix(2 * k - 2, k) for _ in range(2000))
        fitting = (a for a in drawn if all(rank(field, a[i : i + k]) == k for i in range(k - 1)))
        found = [(a, normals(field, a, k)) for a in islice(fitting, 25)]
        products = (
            multiply(field, [b[i]], transpose(a[i : i + k - 1])) for a, b in found for i in range(k)
        )
        yield fact(
            f"q={q}, k={k}, 25 sequences",
            all(x == [[0] * (k - 1)] for x in products)
            and [rank(field, b) for _, b in found] == [k] * 25,
        )


@statement("burst.extensions", PAPER, "Theorem 3.2", "computed", formal="burst_extensions")
def extension_count() -> Evidence:
    """Exactly (q-1)^k columns extend a good matrix to a good matrix."""
    for name, field, G in sample_matrices():
        every = map(list, product(range(field.order), repeat=len(G)))
        found = [x for x in every if is_good(field, with_column(G, x))]
        yield fact(
            name,
            len(found) == (field.order - 1) ** len(G) and found == sorted(extensions(field, G)),
        )


@statement("burst.binary", PAPER, "Theorem 4.1", "instances", lemmas=())
def binary() -> Evidence:
    """One binary matrix begins with I and has good prefixes: the binomial one, a corner of M_m."""
    field, M = certify.field(2), [[1]]
    for _ in range(3):
        M = [row + [0] * len(M) for row in M] + [row + row for row in M]
    for k, n in (2, 7), (3, 8), (5, 13), (6, 9):
        found = [identity(k)]
        for _ in range(n - k):
            longer = (with_column(G, list(x)) for G in found for x in product(range(2), repeat=k))
            found = [G for G in longer if is_good(field, G)]
        is_corner = parity_part(found[0]) == [row[: n - k] for row in M[-k:]]
        yield fact(f"k={k}, n={n} is unique", is_corner and found == [binomial(2, k, n)])
        result = certify.prove("burst", k=k, n=n, q=2, construction="binomial", prefixes=True)
        yield holds(f"k={k}, n={n}", result)


@statement("burst.lucas", PAPER, "Lemmas 4.3 and 4.4, Corollary 4.5", "computed")
def lucas() -> Evidence:
    """p divides the inner binomial coefficients of p^m. Mod p, a coefficient is the product of
    those of its top digit and of the rest, so the square Q is a block matrix of multiples of the
    last."""
    for p, m in PRIME_POWERS:
        s = p**m
        Q, next_Q = (parity_part(binomial(p, size, 2 * size)) for size in (s, p * s))
        places = list(product(range(p), range(p), range(s), range(s)))
        yield fact(
            f"p={p}, m={m}",
            binomial_part(p, s, s) == Q
            and all(comb(s, i) % p == 0 for i in range(1, s))
            and all(
                (comb(a * s + b, c * s + d) - comb(a, c) * comb(b, d)) % p == 0
                for a, c, b, d in places
            )
            and all(
                next_Q[a * s + b][c * s + d] == comb(a, c) * Q[b][d] % p for a, c, b, d in places
            ),
        )


@statement("burst.nested", PAPER, "Section 4, after Corollary 4.5", "computed")
def nested() -> Evidence:
    """Mod p, Q(k, r) is the lower left corner of every larger Q."""
    # By the formula, since the construction works upwards from that corner and never chooses p^m.
    for p, size in (2, 17), (3, 10), (5, 26), (7, 8):
        largest = binomial_part(p, size, size)
        yield fact(
            f"p={p}, k, r ≤ {size}",
            all(
                [row[:r] for row in largest[-k:]]
                == binomial_part(p, k, r)
                == parity_part(binomial(p, k, k + r))
                for k, r in product(range(1, size + 1), repeat=2)
            ),
        )


@statement("burst.unimodular", PAPER, "Lemma 4.6", "computed")
def unimodular() -> Evidence:
    """The b×b matrix of the C(n+i, j) has an integer inverse."""
    shapes = product(range(21), range(1, 13))
    matrices = ([[comb(n + i, j) for j in range(b)] for i in range(b)] for n, b in shapes)
    yield fact("n ≤ 20, b ≤ 12", all(abs(fmpz_mat(V).det()) == 1 for V in matrices))


@statement("burst.corner", PAPER, "Lemma 4.7", "computed")
def corners() -> Evidence:
    """For a + b ≤ p^m, the matrix W_b of the C(p^m - b + i, a + j) is invertible mod p."""
    for p, m in [*PRIME_POWERS, (2, 4), (5, 2)]:
        Q = binomial_part(p, p**m, p**m)
        W = {(a, b): corner(p, m, a, b) for b in range(1, p**m + 1) for a in range(p**m - b + 1)}
        lies_in_Q = all(
            [[x % p for x in row] for row in W[a, b]] == [row[a : a + b] for row in Q[-b:]]
            for a, b in W
        )
        yield fact(f"p={p}, m={m}", lies_in_Q and all(fmpz_mat(x).det() % p for x in W.values()))


@statement(
    "burst.corner-example",
    PAPER,
    "the remark after Lemma 4.7",
    "refuted",
    matters="Not at all. The remark prints the transpose, which has the same determinant, 3. "
    "Its point stands: W_2 is invertible mod 2 and has no integer inverse.",
)
def corner_example() -> Evidence:
    """For p = m = b = 2 and a = 1, W_2 is [[2, 3], [1, 3]]."""
    W, printed = corner(2, 2, a=1, b=2), [[2, 3], [1, 3]]
    yield fact("the determinant is 3", fmpz_mat(W).det() == 3)
    step = fact("the transpose is printed", printed != W and printed == transpose(W))
    pictures = Picture("By the definition", W), Picture("As printed", printed)
    yield counterexample(step, f"The definition gives {W}.", *pictures)


@statement("burst.binomial", PAPER, "Theorem 4.8", "instances", lemmas=(), formal="burst_binomial")
def binomial_matrices() -> Evidence:
    """Every prefix of the binomial matrix, from k columns on, is good."""
    for q, (k, n) in product([2, 3, 4, 5, 7], [(1, 4), (3, 12), (9, 13), (10, 24)]):
        defined = beside(identity(k), binomial_part(certify.field(q).p, k, n - k))
        yield fact(f"q={q}, k={k}, n={n}: Definition 4.2", binomial(q, k, n) == defined)
        result = certify.prove("burst", k=k, n=n, q=q, construction="binomial", prefixes=True)
        yield holds(f"q={q}, k={k}, n={n}", result)


@statement(
    "burst.delay",
    "Not in the paper",
    "the codes of Hollmann and Tolhuizen's Theorem 2.6",
    "instances",
    lemmas=(),
)
def recursive_delay() -> Evidence:
    """Under one burst of at most B = n-k erasures that does not wrap around, the recursive code has
    delay k if B ≤ k, and otherwise the least multiple of k that is at least B. This is checked over
    GF(2) for all k, B ≤ 12, with certificates kept for the listed cases, and is not proved in
    general."""

    def delay(q: int, k: int, n: int) -> tuple[bool, certify.Result]:
        result = certify.check("delay", recursive(k, n), field=q, burst=n - k)
        return result.delay == k * ((n - 1) // k), result

    sizes = product(range(1, 13), repeat=2)
    yield fact("q=2, k, B ≤ 12", all(delay(2, k, k + B)[0] for k, B in sizes))
    shapes = [
        (3, 5),
        (4, 7),
        (5, 7),
        (7, 10),
        (8, 13),
        (6, 12),
        (21, 34),
        (3, 7),
        (5, 18),
        (13, 34),
    ]
    for q, (k, n) in [*product([2], shapes), *product([3], [(8, 13), (5, 18)])]:
        is_as_stated, result = delay(q, k, n)
        yield Step(f"q={q}, k={k}, n={n}", is_as_stated, result)
