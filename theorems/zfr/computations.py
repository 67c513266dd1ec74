"""The paper's side computations, each from its definition."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, permutations, product

from flint import fmpz, fmpz_mat, fmpz_poly

from certify.algebra import Field, Matrix, make_field, prime_factors, rank, submatrix
from certify.verifier.cyclotomy.norms import CyclicCode, delta
from certify.verifier.kinds.cyclic import parity_checks
from certify.verifier.kinds.zfr import classes

from .definitions import column_classes


def is_primitive(q: int, p: int) -> bool:
    return q % p != 0 and all(pow(q, (p - 1) // f, p) != 1 for f in prime_factors(p - 1))


def prime_counts(r: int, limit: int) -> tuple[int, int]:
    """The primes that are 1 mod r, and those of them at which 2 is primitive."""
    primes = [p for p in range(r + 1, limit + 1, r) if fmpz(p).is_prime()]
    return len(primes), sum(is_primitive(2, p) for p in primes)


def distance(field: Field, H: Matrix, block: int) -> int:
    """The fewest blocks of a parity-check matrix that are dependent."""
    n = len(H[0]) // block
    sets = (chosen for size in range(1, n + 1) for chosen in combinations(range(n), size))
    columns = ([i * block + j for i in chosen for j in range(block)] for chosen in sets)
    return next(
        len(c) // block for c in columns if rank(field, submatrix(H, range(len(H)), c)) < len(c)
    )


def cyclotomic_field(q: int, p: int) -> Field:
    """For q primitive mod p, the paper's Φ. Its α is x, whose name is q."""
    return make_field(q, p - 1, (q**p - 1) // (q - 1))


def cyclic_parity_check(q: int, p: int, r: int) -> Matrix:
    return parity_checks(cyclotomic_field(q, p), q, p, classes(p, r)[1], list(range(p)))


def periods_form_a_basis(q: int, p: int, r: int) -> bool:
    """Lemmas 4.1 and 4.4: the T_j(α) lie in GF(q^b), and their only relation is their sum."""
    field, b = cyclotomic_field(q, p), (p - 1) // r
    periods = [sum((field.lift(q) ** i for i in coset), field.zero) for coset in classes(p, r)]
    coefficients = [[int(c) for c in T.to_list()] for T in periods]
    return (
        all(T**q**b == T for T in periods)
        and sum(periods, field.zero) == field.zero
        and rank(make_field(q), coefficients) == b
    )


def to_cyclic(q: int, p: int, r: int, word: list[int]) -> list[int]:
    """The map f of Lemma 4.2, from p·b elements of GF(q) to p elements of Φ."""
    field, symbols = cyclotomic_field(q, p), iter(word)
    powers = [field.lift(q) ** i for i in range(p)]
    image = []
    for block in column_classes(p, r):
        periods = (sum((powers[i] for i in coset), field.zero) for coset in block)
        image.append(field.lower(sum((T * next(symbols) for T in periods), field.zero)))
    return image


def pairs_off(p: int, r: int, point: tuple[int, ...]) -> bool:
    """The condition of Lemma 5.1."""
    powers = classes(p, r)[1][1:]
    sums = (sum(i * w for i, w in zip(point, pi, strict=True)) for pi in permutations(powers))
    return all(count % 2 == 0 for count in Counter(pow(x, r, p) for x in sums).values())


def pairings(items: list[tuple[int, ...]]) -> Iterator[list[tuple[tuple[int, ...], ...]]]:
    if not items:
        yield []
    for other in items[1:]:
        for rest in pairings([x for x in items[1:] if x != other]):
            yield [(items[0], other), *rest]


def r4_census() -> Counter[str]:
    """The systems of the proof of Theorem 3.2. An element a + bξ is the matrix [[a, b], [-b,
    a]]."""
    xi = [(1, 0), (0, 1), (-1, 0), (0, -1)]
    invalid = [(1, 0, 0), (0, 1, 0), (0, 0, 1), (1, -1, 0), (1, 0, -1), (0, 1, -1)]
    census: Counter[str] = Counter()
    for pairs, shifts in product(
        pairings(list(permutations([1, 2, 3]))), product(range(4), repeat=3)
    ):
        rows = []
        for (pi, other), m in zip(pairs, shifts, strict=True):
            terms = [(xi[s], xi[(t + m) % 4]) for s, t in zip(pi, other, strict=True)]
            entries = [(u[0] - v[0], u[1] - v[1]) for u, v in terms]
            rows += [
                [x for a, b in entries for x in (a, b)],
                [x for a, b in entries for x in (-b, a)],
            ]
        if norm := abs(int(fmpz_mat(rows).det())):
            census["small primes" if set(prime_factors(norm)) <= {2, 5, 13} else "other"] += 1
            continue
        # A row combination gives c·v when v is in the row space; the Smith form bounds c's primes.
        smith = fmpz_mat(rows).snf()
        primes = {f for i in range(6) if smith[i, i] != 0 for f in prime_factors(int(smith[i, i]))}
        targets = ([x for c in v for x in (c, 0)] for v in invalid)
        forces = any(fmpz_mat([*rows, v]).rank() == smith.rank() for v in targets)
        census["zero or repeat" if forces and primes <= {2, 5, 13} else "other"] += 1
    return census


def representatives(p: int, r: int) -> list[list[int]]:
    """An r-set from each orbit of x ↦ ax + c."""
    code = CyclicCode(p, range(r))
    return [code.flip(positions) for positions, _ in code.orbits(0, code.candidates)]


def conjugates(p: int, roots: list[int], positions: list[int]) -> int:
    """The size of the conjugacy class of Δ_I."""
    images = (delta(p, roots, [a * i for i in positions]) for a in range(1, p))
    return len({str(fmpz_poly(image) % fmpz_poly([1] * p)) for image in images})


def norm(p: int, roots: list[int], positions: list[int]) -> int:
    return abs(int(fmpz_poly([1] * p).resultant(fmpz_poly(delta(p, roots, positions)))))
