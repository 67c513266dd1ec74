"""`array-mds` over GF(2), where a column is one integer."""

from itertools import combinations

from naive import GF, sub

import certify


def evenodd(p):
    """Blaum, Brady, Bruck and Menon's code: blocks (I, x^j) modulo 1 + x + … + x^(p-1)."""
    side = range(p - 1)
    top = [[int(i == c) for _ in range(p) for c in side] for i in side]
    low = [[int((c + j) % p in (i, p - 1)) for j in range(p) for c in side] for i in side]
    return top + low


def test_every_determinant_is_the_naive_one(rng):
    f, verdicts = GF(2), set()
    for _ in range(120):
        block, r = rng.randint(1, 3), rng.randint(1, 3)
        n = r + rng.choice([0, 0, 1, 3])
        a = f.random_matrix(rng, r * block, n * block)
        sets = combinations(range(n), r)
        columns = [[b * block + j for b in blocks for j in range(block)] for blocks in sets]
        expected = [int(f.rank(sub(a, range(len(a)), each)) == len(a)) for each in columns]
        result = certify.check("array-mds", a, field=2, block=block)
        assert (bool(result), list(result.claim.determinants())) == (all(expected), expected)
        verdicts.add(result.verdict)
    assert verdicts == {"proved", "refuted"}


def test_evenodd_needs_a_prime():
    for p, verdict in (37, "proved"), (35, "refuted"):
        result = certify.check("array-mds", evenodd(p), field=2, block=p - 1, max_cases=10**6)
        assert (result.verdict, result.replayed) == (verdict, True)
