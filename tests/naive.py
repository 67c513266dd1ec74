"""Arithmetic and definitions in plain Python. They share no code with certify or with flint."""

from functools import cache
from itertools import combinations, product


class GF:
    def __init__(self, p, degree=1, modulus=None):
        self.p, self.degree, self.modulus, self.q = p, degree, modulus, p**degree
        self.args = {"field": self.q, "modulus": modulus}
        self.mul = cache(self.mul)

    def __repr__(self):
        return f"GF({self.q})"

    def digits(self, a, length=None):
        return [a // self.p**i % self.p for i in range(length or self.degree)]

    def name(self, digits):
        return sum(d % self.p * self.p**i for i, d in enumerate(digits))

    def add(self, a, b, sign=1):
        if self.p == 2:
            return a ^ b
        if self.degree == 1:
            return (a + sign * b) % self.p
        return self.name(x + sign * y for x, y in zip(self.digits(a), self.digits(b), strict=True))

    def sub(self, a, b):
        return self.add(a, b, -1)

    def mul(self, a, b):
        m = self.degree
        if m == 1:
            return a * b % self.p
        c = [0] * (2 * m - 1)
        for (i, x), (j, y) in product(enumerate(self.digits(a)), enumerate(self.digits(b))):
            c[i + j] += x * y
        tail = self.digits(self.modulus)
        for i in reversed(range(m, 2 * m - 1)):
            for j, y in enumerate(tail):
                c[i - m + j] -= c[i] % self.p * y
        return self.name(c[:m])

    def pow(self, a, e):
        if self.degree == 1:
            return pow(a, e, self.p)
        return 1 if e == 0 else self.mul(self.pow(self.mul(a, a), e // 2), a if e % 2 else 1)

    def inv(self, a):
        return self.pow(a, self.q - 2)

    def dot(self, a, b):
        total = 0
        for x, y in zip(a, b, strict=True):
            total = self.add(total, self.mul(x, y))
        return total

    def times(self, a, b):
        return [[self.dot(row, column) for column in transpose(b)] for row in a]

    def det(self, a):
        if not a:
            return 1
        total = 0
        for j, x in enumerate(a[0]):
            rest = self.det([row[:j] + row[j + 1 :] for row in a[1:]]) if x else 0
            total = self.add(total, self.mul(x, rest), (-1) ** j)
        return total

    def rank(self, a):
        rows, rank = [list(row) for row in a], 0
        while rows := [row for row in rows if any(row)]:
            top, rank = rows.pop(), rank + 1
            j = next(j for j, x in enumerate(top) if x)
            for row in rows:
                if factor := row[j]:
                    pairs = zip(row, top, strict=True)
                    row[:] = [self.sub(self.mul(x, top[j]), self.mul(y, factor)) for x, y in pairs]
        return rank

    def random_matrix(self, rng, r, c, low=0):
        return [[rng.randrange(low, self.q) for _ in range(c)] for _ in range(r)]

    def cauchy(self, rng, r, c):
        points = rng.sample(range(min(self.q, 2**62)), r + c)
        return [[self.inv(self.sub(x, y)) for y in points[r:]] for x in points[:r]]


SMALL = [GF(2), GF(3), GF(2, 2, 7), GF(5), GF(3, 2, 10), GF(13), GF(2, 4, 0x13), GF(5, 3, 131)]
AES_FIELD = GF(2, 8, 0x11B)
GOLDILOCKS, BABYBEAR = GF(2**64 - 2**32 + 1), GF(2**31 - 2**27 + 1)
EDGES = [
    2**31 - 1,
    2**31 + 11,
    2**32 - 5,
    2**32 + 15,
    2**63 - 25,
    2**63 + 29,
    2**64 - 59,
    2**64 + 13,
]
LARGE = [AES_FIELD, GF(2, 9, 0x211), GF(3, 5, 250), GF(2, 17, 0x20009), GOLDILOCKS, *map(GF, EDGES)]


def transpose(a):
    return [list(column) for column in zip(*a, strict=True)]


def sub(a, rows, columns):
    return [[a[i][j] for j in columns] for i in rows]


def circulant(row):
    return [[row[(j - i) % len(row)] for j in range(len(row))] for i in range(len(row))]


def minors(a):
    for size in range(1, min(len(a), len(a[0])) + 1):
        yield from product(combinations(range(len(a)), size), combinations(range(len(a[0])), size))


def is_mds(f, a):
    return all(f.rank(sub(a, rows, columns)) == len(rows) for rows, columns in minors(a))


def is_mds_code(f, a):
    k = len(a)
    return all(f.rank(sub(a, range(k), c)) == k for c in combinations(range(len(a[0])), k))


def prefix_tuples(L, N, total):
    return [v for v in product(range(N + 1), repeat=L) if sum(v) == total]


def stack(matrices, prefixes):
    return [row for a, v in zip(matrices, prefixes, strict=True) for row in a[:v]]


def are_udms(f, matrices, slack=0):
    N, K = len(matrices[0]), len(matrices[0][0])
    return all(f.rank(stack(matrices, v)) == K for v in prefix_tuples(len(matrices), N, K + slack))


def make_singular(f, a, rows, columns):
    """Change the last entry of this submatrix so that its determinant is zero."""
    block = [[a[i][j] for j in columns] for i in rows]
    for k in range(len(block) - 1):
        scale = f.inv(block[k][k])
        for row in block[k + 1 :]:
            factor = f.mul(row[k], scale)
            row[:] = [f.sub(x, f.mul(factor, y)) for x, y in zip(row, block[k], strict=True)]
    a[rows[-1]][columns[-1]] = f.sub(a[rows[-1]][columns[-1]], block[-1][-1])
