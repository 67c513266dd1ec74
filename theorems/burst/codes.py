"""Good matrices: how to build them, grow them, and correct a burst with them."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import certify
from certify.algebra import (
    Field,
    Matrix,
    echelon,
    identity,
    inverse,
    multiply,
    null_space,
    null_vector,
    transpose,
)
from certify.verifier.kinds.burst.constructions import binomial_columns, recursive_columns

from ..arguments import on_lists


def check_shape(k: int, n: int) -> None:
    if not 1 <= k <= n:
        raise certify.BadInput("a code needs 1 ≤ k ≤ n: mend --k or --n")


def parity_part(G: Matrix) -> Matrix:
    if [row[: len(G)] for row in G] != identity(len(G)):
        raise certify.BadInput("the matrix must begin with the identity")
    return [row[len(G) :] for row in G]


@on_lists
def dual(field: Any, G: Matrix) -> Matrix:
    """Corollary 2.2: a generator of the dual code."""
    return list(null_space(certify.field(field), G))


@on_lists
def lengthen(G: Matrix) -> Matrix:
    """Theorem 2.3: (I | P) becomes (I | I | P)."""
    return [unit + unit + row for unit, row in zip(identity(len(G)), parity_part(G), strict=True)]


@on_lists
def widen(G: Matrix) -> Matrix:
    """Theorem 2.4: (I | P) becomes I_n beside I_(n-k) over P, with the same redundancy."""
    n = len(G[0])
    return [
        unit + row
        for unit, row in zip(identity(n), identity(n - len(G)) + parity_part(G), strict=True)
    ]


def recursive(k: int, n: int) -> Matrix:
    """Theorem 2.6: a matrix of zeros and ones that is good over every field."""
    check_shape(k, n)
    return transpose(list(recursive_columns(k, n)))


def normals(field: Field, vectors: Matrix, k: int) -> Matrix:
    """Lemma 3.1: a non-zero normal to each run of k - 1 among 2k - 2 vectors."""
    return [null_vector(field, vectors[i : i + k - 1] or [[0]]) for i in range(k)]


@on_lists
def extensions(field: Any, G: Matrix) -> Iterator[list[int]]:
    """Theorem 3.2: the (q - 1)^k columns that keep a good matrix good."""
    field, k, columns = certify.field(field), len(G), transpose(G)
    if not certify.check("burst", G, field=field):
        raise certify.BadInput("only a good matrix can be extended")
    around_the_gap = columns[len(columns) - k + 1 :] + columns[: k - 1]
    solve = transpose(inverse(field, normals(field, around_the_gap, k)))
    return (multiply(field, [list(x)], solve)[0] for x in product(range(1, field.order), repeat=k))


def binomial(field: Any, k: int, n: int) -> Matrix:
    """Theorem 4.8: a matrix over the prime field whose prefixes are good too."""
    check_shape(k, n)
    return transpose(list(binomial_columns(k, n, certify.field(field).p)))


def check_generator(field: Field, G: Matrix) -> None:
    """Over a prime field, any integer names its residue."""
    is_table = isinstance(G, list) and all(isinstance(row, list) and row for row in G)
    if not is_table or len(set(map(len, G))) != 1:
        raise certify.BadInput("a generator matrix is a list of rows, all of one length")
    entries = [x for row in G for x in row]
    if not all(isinstance(x, int) and (field.degree == 1 or is_element(field, x)) for x in entries):
        raise certify.BadInput(f"the entries of the generator matrix must be elements of {field}")


def is_element(field: Field, x: object) -> bool:
    return isinstance(x, int) and 0 <= x < field.order


@on_lists
def encode(field: Any, G: Matrix, message: Sequence[int]) -> list[int]:
    field = certify.field(field)
    check_generator(field, G)
    if len(message) != len(G) or not all(is_element(field, x) for x in message):
        raise certify.BadInput(f"a message is {len(G)} elements of {field}")
    return multiply(field, [list(message)], G)[0]


@on_lists
def recover(field: Any, G: Matrix, received: Sequence[int | None]) -> list[int]:
    """The message of a codeword, in which None marks an erasure."""
    field = certify.field(field)
    check_generator(field, G)
    k = len(G)
    if len(received) != len(G[0]) or not all(x is None or is_element(field, x) for x in received):
        raise certify.BadInput(
            f"a word is {len(G[0])} elements of {field}, with None for an erasure"
        )
    equations = [[*c, x] for c, x in zip(transpose(G), received, strict=True) if x is not None]
    solved = echelon(field, equations) if equations else []
    if [row[:k] for row in solved] != identity(k):
        is_consistent = all(any(row[:k]) for row in solved)
        cause = "too many are erased" if is_consistent else "one of them is wrong"
        raise certify.BadInput(
            f"the symbols that are left do not fit exactly one codeword: {cause}"
        )
    return [row[k] for row in solved]
