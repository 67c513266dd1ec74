"""The numbers of an explanation are read back from its text, and held against plain Python."""

import re
from itertools import combinations, product
from math import comb, prod

import naive
import pytest
import sympy
from naive import GF
from support import AES, ROOT

import certify
from certify.kinds import settle
from theorems import burst, udm, zfr

FIELDS = pytest.mark.parametrize("f", [GF(13), GF(3, 2, 10), naive.AES_FIELD], ids=repr)


def told(result):
    """The account alone, as lines and as running text."""
    text = certify.explain(result).split("from 0)\n")[1].split("What was trusted")[0]
    return text, " ".join(text.split())


def numbers(text):
    return [int(x) for x in re.findall(r"-?\d+", re.sub(r"(?<=\d),(?=\d)", "", text))]


def indices(text):
    runs = [numbers(run) for run in text.split(", ")]
    return [i for run in runs for i in range(run[0], run[-1] + 1)]


def table(text):
    """The rows of cells that are set in further than a paragraph, less the header."""
    lines = re.search(r"(^    .*\n)+", text, re.M)[0].splitlines()[1:]
    return [re.split(r"  +", line.strip()) for line in lines if "… and" not in line]


def sums(f, text):
    """Each label, with its terms and its value. Every step of the line is recomputed."""
    found = {}
    for label, line in re.findall(r"^    (\w.*?): +(\d+·.*)$", text, re.M):
        terms, *steps = re.split(" [=≡] ", line.split(" mod ")[0])
        pairs = [numbers(term) for term in terms.split(" + ")]
        products = [f.mul(*pair) for pair in pairs]
        if steps[1:]:
            middle = [sum(map(prod, pairs))] if f.degree == 1 else products
            assert numbers(steps[0]) == middle
        assert int(steps[-1]) == f.dot(products, [1] * len(products))
        found[tuple(numbers(label))] = pairs, int(steps[-1])
    assert found
    return found


def terms(row, weights):
    return [[a, x] for a, x in zip(row, weights, strict=True) if x]


@FIELDS
@pytest.mark.parametrize("kind", ["mds", "superregular"])
def test_a_singular_submatrix(f, kind, rng):
    a = f.cauchy(rng, 4, 5)
    a[3][4] = f.mul(f.mul(a[1][4], a[3][2]), f.inv(a[1][2]))
    text, words = told(certify.check(kind, a, **f.args))
    found = re.search(r"on rows (.*?) and columns (.*?) is singular.*?vector is (\(.*?\))", words)
    rows, columns, vector = map(numbers, found.groups())
    assert any(vector) and f.det(naive.sub(a, rows, columns)) == 0
    assert sums(f, text) == {(i,): (terms([a[i][j] for j in columns], vector), 0) for i in rows}
    cells = [numbers(cell) for cell in re.findall(r"A\[\d\]\[\d\] = \d+", words)]
    assert all(a[i][j] == x != 0 for i, j, x in cells)
    assert len(cells) == (len(rows) if kind == "superregular" else 0)


@FIELDS
def test_cauchy_points(f, rng):
    a = f.cauchy(rng, 3, 4)
    _, words = told(certify.check("mds", a, **f.args))
    lists = re.search(r"u_i: (.*?)\. Columns, v_j: (.*?)\.", words).groups()
    us, vs = ([numbers(point) for point in re.findall(r"\(.*?\)", x)] for x in lists)
    dets = [[f.det([u, v]) for v in vs] for u in us]
    assert [[f.inv(x) for x in row] for row in dets] == a
    assert f"= {dets[2][3]}, and 1/{dets[2][3]} = {a[2][3]} = A[2][3]" in words
    for points in us, vs:
        slopes = [str(f.mul(y, f.inv(x))) if x else "∞" for x, y in points]
        assert f"({', '.join(slopes)})" in words
    sizes = [len(rows) for rows, _ in naive.minors(a)]
    counts = ", ".join(f"{sizes.count(size)} of size {size}" for size in (1, 2, 3))
    assert f"{len(sizes)} square submatrices: {counts}." in words


def test_frobenius_points():
    xs = [1, 10, 100, 91]
    a = [[(x - 12 * y) * pow(x - 2 * y, -1, 101) % 101 for y in xs] for x in xs]
    _, words = told(certify.check("mds", a, field=101, method="structural"))
    x, y, u, v = map(numbers, re.findall(r"(?:Points|Scales) \w: (.*?)\.", words))
    t, power = (int(re.search(rf"{name} = (\d+)", words)[1]) for name in ("with t", "N"))
    for i, j in product(range(4), repeat=2):
        assert (a[i][j] * (x[i] - y[j]) - u[i] * v[j] * (x[i] - t * y[j])) % 101 == 0
    assert [len({pow(point, power, 101) for point in points}) for points in (x, y)] == [1, 1]


def test_the_bound_of_a_lifting(rng):
    a = [[rng.randrange(-(2**20), 2**20) for _ in range(8)] for _ in range(8)]
    p = certify.field("bn254").p
    _, words = told(certify.check("mds", [[x % p for x in row] for row in a], field=p))
    assert f"at most {max(abs(x) for row in a for x in row)} in absolute value" in words
    bits = int(re.search(r"size up to 8 has at most (\d+) bits", words)[1])
    assert int(sympy.Matrix(a).det()).bit_length() <= bits < p.bit_length()


@FIELDS
def test_listed_determinants(f, rng):
    a = f.cauchy(rng, 2, 4)
    rows = table(
        told(certify.check("mds", [row[:2] for row in a], method="exhaustive", **f.args))[0]
    )
    assert len(rows) == 5
    assert all(f.det(naive.sub(a, indices(i), indices(j))) == int(x) for i, j, x in rows)
    for kind, given in ("mds-code", {}), ("burst", {"prefixes": True}), ("array-mds", {"block": 1}):
        rows = table(told(certify.check(kind, a, method="exhaustive", **given, **f.args))[0])
        assert len(rows) == 6
        for columns, x in rows:
            assert f.det(naive.sub(a, [0, 1], indices(columns.split(" of")[0]))) == int(x)


def test_trivial_minors_are_counted():
    a = [[1, 0, 0], [2, 3, 0], [5, 7, 11]]
    zeros = sum(GF(101).det(naive.sub(a, *minor)) == 0 for minor in naive.minors(a))
    _, words = told(certify.check("superregular", a, field=101))
    assert f"Trivial minors: {zeros}. Other minors: {19 - zeros}," in words


def test_each_exception_divides_its_minor():
    a = [[2, 3, 11], [-7, 5, 4], [9, 1, 13]]
    text, words = told(certify.check("mds", a, ring="Z"))
    minors = [sympy.Matrix(naive.sub(a, *minor)).det() for minor in naive.minors(a)]
    primes = sorted({q for minor in minors for q in sympy.primefactors(minor)})
    assert [int(row[0]) for row in table(text)] == primes and f"Exceptions: {len(primes)}." in words
    for prime, rows, columns, minor, quotient in table(text):
        value = sympy.Matrix(naive.sub(a, indices(rows), indices(columns))).det()
        assert value == int(minor) == int(prime) * int(quotient)


def word_of(words, unit, length):
    values, where = re.search(rf"is (1|\([^)]*\)) on {unit}s? ([\d, to]*\d)", words).groups()
    support = indices(where)
    entries = dict(
        zip(support, numbers(values) * (len(support) if values == "1" else 1), strict=True)
    )
    return [entries.get(j, 0) for j in range(length)]


@pytest.mark.parametrize("f", [GF(2), GF(5), GF(2, 2, 7)], ids=repr)
def test_the_lightest_word(f, rng):
    p = f.random_matrix(rng, 4, 3)
    p[0] = [1, 1, 1]
    code = {(*x, *(f.dot(row, x) for row in p)) for x in product(range(f.q), repeat=3)}
    least = min(7 - word.count(0) for word in code if any(word))
    generator = [
        list(word) for word in sorted(code) if word[:3] in ((1, 1, 0), (0, 1, 1), (0, 0, 1))
    ]
    checks = [row + [f.sub(0, int(i == j)) for j in range(4)] for i, row in enumerate(p)]
    for role, matrix in ("parity", p), ("generator", generator), ("parity-check", checks):
        text, words = told(certify.check("distance", matrix, role=role, **f.args))
        word = word_of(words, "position", 7)
        assert tuple(word) in code and 7 - word.count(0) == least
        assert f"at most {least}." in words and f"is at least {least}." in words
        if role == "generator":
            weights = {int(i): int(x or 1) for x, i in re.findall(r"(?:(\d+)·)?row (\d)", words)}
            assert f.times([[weights.get(i, 0) for i in range(3)]], matrix) == [word]
        else:
            x, y = (word[:3], word[3:]) if role == "parity" else (word, [0] * 4)
            assert sums(f, text) == {(i,): (terms(matrix[i], x), y[i]) for i in range(4)}


def test_information_sets_add_up():
    result = certify.check("distance", ROOT / "examples/golay.txt", field=2, role="generator")
    sets = [{"columns": [*range(i, i + 12)], "weight": 3, "walk": "words"} for i in (0, 12, 0)]
    proof = {"method": "information-sets", "sets": sets, "word": result.witness["word"]}
    text, words = told(certify.verify(result.certificate | {"proof": proof}))
    assert table(text) == [["0 to 11", *"304"], ["12 to 23", *"304"], ["0 to 11", "3", "12", "0"]]
    assert "it weighs at least 8." in words
    proof = {"method": "columns", "divisor": 4, "word": result.witness["word"]}
    _, words = told(certify.verify(result.certificate | {"proof": proof}))
    assert "among 4 columns of the 12×24" in words and f"{comb(24, 4):,} in all" in words


@pytest.mark.parametrize("linear", [False, True])
def test_a_branch_number(linear):
    f, a = naive.AES_FIELD, [[2, 3, 1, 1], [1, 2, 3, 1], [0, 1, 2, 3], AES[3]]
    text, words = told(certify.check("branch-number", a, linear=linear, **f.args))
    x, y = map(numbers, re.findall(r"x = (\(.*?\))", words))
    layer = naive.transpose(a) if linear else a
    assert sums(f, text) == {(i,): (terms(layer[i], x), y[i]) for i in range(4)}
    assert f"weigh {4 - x.count(0)} + {4 - y.count(0)} = " in words


def test_counts_and_the_pattern_that_loses_data():
    f, p = GF(7), [[1, 1, 0], [1, 2, 1], [1, 2, 2]]
    checks = [row + [6 * (i == j) for j in range(3)] for i, row in enumerate(p)]
    text, words = told(certify.check("erasures", p, field=7, role="parity"))
    assert len(table(text)) == 4
    for size, total, kept, lost, _ in table(text):
        ranks = [f.rank(naive.sub(checks, range(3), c)) for c in combinations(range(6), int(size))]
        count = ranks.count(int(size))
        assert [total, kept, lost] == [str(len(ranks)), str(count), str(len(ranks) - count)]
    for account in words, told(certify.check("max-recoverable", p, field=7, role="parity"))[1]:
        word = word_of(account, "shard", 6)
        lost = indices(re.search(r"Losing shards (.*?) \(", account)[1])
        assert lost == [j for j in range(6) if word[j]] != []
        assert [f.dot(row, word) for row in checks] == [0] * 3
    cells = [numbers(cell) for cell in re.findall(r"\d at \[\d\]\[\d\]", account)]
    assert [j for x, i, j in cells if checks[i][j] == x != 0] == lost
    p[2] = [1, 3, 3]
    checks[2][:3] = p[2]
    kept = sum(f.det(naive.sub(checks, range(3), c)) != 0 for c in combinations(range(6), 3))
    _, words = told(certify.check("max-recoverable", p, field=7, role="parity"))
    assert f"Of the 20 patterns of that size, they allow {kept}," in words


def test_udms():
    f, matrices = GF(5), udm.pascal(5, 5, 3)
    _, words = told(certify.check("udm", matrices, field=5))
    assert f"covers {len(naive.prefix_tuples(5, 3, 3))} ways" in words
    assert f"are 0, ∞, {', '.join(str(a[0][1]) for a in matrices[2:])}." in words
    for prefixes, x in table(told(certify.check("udm", matrices, field=5, method="exhaustive"))[0]):
        assert f.det(naive.stack(matrices, numbers(prefixes))) == int(x)
    matrices[4][1] = matrices[3][0]
    text, words = told(certify.check("udm", matrices, field=5))
    vector = numbers(re.search(r"orthogonal to (\(.*?\))", words)[1])
    taken = [numbers(pair) for pair in re.findall(r"\d of matrix \d", words)]
    lines = [(s, i) for count, s in taken for i in range(count)]
    assert len(lines) == 3 and any(vector)
    assert sums(f, text) == {(s, i): (terms(matrices[s][i], vector), 0) for s, i in lines}


def test_each_exchange_gives_its_column():
    columns = naive.transpose(burst.recursive(3, 8))
    rows = table(told(certify.prove("burst", k=3, n=8))[0])
    assert len(rows) == 7
    for window, step in rows:
        target, total = step.split(" = ")
        weights = {int(j): int(x or 1) for x, j in re.findall(r"(?:(-?\d+)·)?c(\d)", total)}
        assert set(weights) <= set(indices(window)) and abs(weights[indices(window)[0]]) == 1
        combined = [sum(x * columns[j][i] for j, x in weights.items()) for i in range(3)]
        assert combined == columns[int(target[1:])]


def test_channels():
    f, blocks = GF(2, 4, 0x13), [[[1, 2]], [[4, 7]]]
    generator = [[1, 2, 4, 7], [0, 0, 1, 2]]
    for channel, x in table(told(certify.check("msr", blocks, **f.args))[0]):
        bases = [re.findall(r"\(.*?\)", span) for span in channel.split(";")]
        columns = [[0, 0] * t + numbers(v) + [0, 0] * (1 - t) for t in (0, 1) for v in bases[t]]
        assert f.det(f.times(generator, naive.transpose(columns))) == int(x)
    _, words = told(certify.check("msr", [[[1, 1]], [[4, 7]]], **f.args))
    source, sent = map(
        numbers, re.search(r"word (\(.*?\)) has the codeword (.*?)\.", words).groups()
    )
    assert f.times([source], [[1, 1, 4, 7], [0, 0, 1, 1]]) == [sent]


@pytest.mark.parametrize(("p", "r"), [(7, 3), (13, 4), (7, 6)])
def test_the_determinants_of_orbits(p, r):
    h, width = zfr.parity_check_matrix(p, r), (p - 1) // r

    def determinant(blocks):
        columns = [i * width + j for i in indices(blocks) for j in range(width)]
        return abs(sympy.Matrix(naive.sub(h, range(p - 1), columns)).det())

    def orbit(blocks):
        maps = product(range(1, p), range(p))
        return len({frozenset((a * x + c) % p for x in indices(blocks)) for a, c in maps})

    rows = table(told(certify.prove("zfr", p=p, r=r))[0])
    assert sum(int(size) for _, size, _ in rows) == comb(p, r)
    for blocks, size, factors in rows:
        value = sympy.sympify(factors.replace("·", "*"))
        assert (orbit(blocks), determinant(blocks)) == (int(size), value)
    for blocks, size, value, residue in table(told(certify.prove("zfr", p=p, r=r, char=3))[0]):
        assert [orbit(blocks), determinant(blocks)] == [int(size), int(value)]
        assert int(value) % 3 == int(residue) != 0


def test_a_primitive_normal_element():
    f, field = GF(2, 4, 0x13), {"p": 2, "degree": 4, "modulus": 0x13}
    text, words = told(settle({"kind": "primitive-normal", "field": field, "alpha": 9}))
    assert table(text) == [[str(q), str(f.pow(9, 15 // q))] for q in (3, 5)]
    assert ", ".join(str(f.pow(9, 2**i)) for i in range(4)) in words


def test_the_diagonal_of_t():
    result = certify.prove("superregular", q=3, n=2, m=2)
    total, degree = re.search(r"add up to (.*?) = (\d+)", told(result)[1]).groups()
    assert sympy.sympify(total) == int(degree) == sum(3 ** (2 * R - 4) for R in range(2, 6))


def test_the_nodes_of_a_pairing_tree():
    result = certify.prove("zfr", r=4, char=2, all_primes=True)
    tree, (text, words) = str(result.certificate["proof"]["tree"]), told(result)
    counts = [tree.count(word) for word in ("branches", "closed", "seen")]
    counts.append(len(numbers(tree)) - counts[0])
    assert [int(row[0]) for row in table(text)] == counts and f"{sum(counts)} nodes" in words
    blocks = indices(re.search(r"13 not MDS: the blocks (.*?) are", words)[1])
    columns = [3 * i + j for i in blocks for j in range(3)]
    assert GF(2).rank(naive.sub(zfr.parity_check_matrix(13, 4), range(12), columns)) < 12
