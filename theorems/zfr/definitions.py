"""The paper's objects and inequalities, written from its formulas.

The ledger holds the constructions and bounds against these, so they share no code with them.
"""

from collections.abc import Callable
from itertools import combinations, count
from math import prod

from flint import fmpz, fmpz_mat

from certify.algebra import Field, Matrix, determinant, prime_factors, standard_field, submatrix


def column_classes(p: int, r: int) -> list[list[list[int]]]:
    """For each block i, the classes that do not hold -i."""
    unity = [x for x in range(p) if pow(x, r, p) == 1]
    cosets = sorted({tuple(sorted({a * w % p for w in unity})) for a in range(p)})
    return [[list(coset) for coset in cosets if -i % p not in coset] for i in range(p)]


def checks(p: int, r: int) -> Matrix:
    """H(p, r), by equation (3)."""
    columns = [(i, coset) for i, block in enumerate(column_classes(p, r)) for coset in block]
    return [[int((row - i) % p in coset) for i, coset in columns] for row in range(1, p)]


def failing_characteristics(p: int, r: int) -> list[int]:
    """The primes of the integer determinants of all the sets of r blocks."""
    H, b = checks(p, r), (p - 1) // r
    blocks = [[[row[i * b + j] for row in H] for j in range(b)] for i in range(p)]
    matrices = ([c for block in chosen for c in block] for chosen in combinations(blocks, r))
    values = {abs(int(fmpz_mat(matrix).det())) for matrix in matrices}
    if 0 in values:
        raise ArithmeticError(f"Z({p},{r}) fails in every characteristic")
    return sorted({q for value in values for q in prime_factors(value)})


def cyclic_checks(q: int, p: int, roots: list[int]) -> tuple[Field, Matrix]:
    """Equation (15), over the least field of characteristic q that has an α of order p."""
    field = standard_field(q, next(d for d in count(1) if pow(q, d, p) == 1))
    names = count(1 if field.degree == 1 else q)
    powers = (field.lift(x) ** ((field.order - 1) // p) for x in names)
    alpha = next(x for x in powers if x != field.one)
    return field, [[field.lower(alpha ** (s * i % p)) for i in range(p)] for s in roots]


def prime_above(bound: int, fits: Callable[[int], bool]) -> int:
    return next(q for q in count(bound + 1) if fits(q) and fmpz(q).is_prime())


def split_prime_above(bound: int, p: int) -> int:
    """One whose prime field has an α of order p."""
    return prime_above(bound, lambda q: q % p == 1)


def norm_residue(field: Field, H: Matrix, positions: list[int]) -> int:
    """Equation (18) in a prime field, for H from `cyclic_checks`: the product of the Δ_yI(α)."""
    p = len(H[0])
    minors = (submatrix(H, range(len(H)), [y * i % p for i in positions]) for y in range(1, p))
    return prod(determinant(field, minor) for minor in minors) % field.p


def exceeds_norm_bound(q: int, p: int, r: int, mu: int) -> bool:
    """Inequality (20), raised to the power 2p - 2."""
    return bool(q ** (2 * p - 2) * p ** ((r - 1) * r * mu) > r ** ((p - 1) * r * mu))


def exceeds_zfr_bound(q: int, p: int, r: int) -> bool:
    """Theorem 3.3, case by case."""
    k, b = p - r, (p - 1) // r
    if r in (1, 2, p - 1):
        return q > 1
    if r % 2:
        return bool(q * q * p ** (r - 1) > r ** (p - 1))
    by_dual = b % 2 == 1 and q ** (2 * r) * p ** ((k - 1) * k) > k ** ((p - 1) * k)
    return bool(q * p ** (r - 1) > r ** (p - 1) or by_dual)


def exceeds_cyclic_bound(q: int, p: int, r: int) -> bool:
    """Corollary 6.3, squared."""
    if r in (1, 2, p - 2, p - 1):
        return q > 1
    s = r if 2 * r < p else p - r
    return bool(q * q * p ** ((s - 1) * s) > s ** ((p - 1) * s))


def turns_at(bound: int, exceeds: Callable[..., bool], *parameters: int) -> bool:
    """The integers that satisfy the inequality are exactly those above the bound."""
    return exceeds(bound + 1, *parameters) and not exceeds(bound, *parameters)
