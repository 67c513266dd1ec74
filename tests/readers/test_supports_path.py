"""A sparse binary matrix goes from its file to a claim by its supports, and is the same matrix."""

import json
import random
import shutil
import tracemalloc

import pytest

import certify
from certify.audit.claims import audit_claims
from certify.kinds import make_claim, settle
from certify.readers.form import Form
from certify.readers.matrices import read
from certify.readers.sparse_matrix import Sparse
from certify.readers.stated_field import Asked
from certify.search.options import Options
from tests.support import ROOT, edit, shell

CHECKS = {"field": 2, "role": "parity-check"}


def supports_of(matrix):
    return [[j for j, x in enumerate(row) if x] for row in matrix]


def market(rows, width, symmetry="general", more=()):
    lines = [f"{i + 1} {j + 1} 1" for i, row in enumerate(rows) for j in row] + list(more)
    random.Random(1).shuffle(lines)
    banner = f"%%MatrixMarket matrix coordinate integer {symmetry}"
    return "\n".join([banner, f"{len(rows)} {width} {len(lines)}", *lines, ""])


def alist(rows, width):
    columns = [[] for _ in range(width)]
    for i, row in enumerate(rows):
        for j in row:
            columns[j].append(i)
    weights = [list(map(len, side)) for side in (columns, rows)]
    lines = [[width, len(rows)], map(max, weights), *weights]
    lines += [[x + 1 for x in line] or [0] for line in columns + rows]
    return "".join(" ".join(map(str, line)) + "\n" for line in lines)


def quasi_cyclic(shifts, size):
    return [
        [b * size + (i + s) % size for b, s in enumerate(row)]
        for row in shifts
        for i in range(size)
    ]


def zeros_and_ones(rows, width):
    return [[int(j in row) for j in range(width)] for row in rows]


class Column(list):
    def tolist(self):
        return list(self)


class Coordinates:
    """What is used of a scipy matrix. It has no `toarray`, so it cannot be made dense."""

    def __init__(self, shape, entries):
        self.shape, self.entries = shape, entries

    def tocoo(self, copy):
        return Coordinates(self.shape, self.entries)

    def sum_duplicates(self):
        sums = {}
        for i, j, x in self.entries:
            sums[i, j] = sums.get((i, j), 0) + x
        self.row, self.col = (Column(side) for side in zip(*sums, strict=True))
        self.data = Column(sums.values())


def sources(shifts, size):
    """One matrix in every sparse form, each with its flags."""
    rows, width = quasi_cyclic(shifts, size), len(shifts[0]) * size
    ones = [(i, j, 1) for i, row in enumerate(rows) for j in row]
    return [
        (market(rows, width), {}),
        (alist(rows, width), {}),
        (json.dumps([row[::-1] for row in rows]), {"supports": width}),
        (shifts, {"lift": size}),
        (Coordinates((len(rows), width), ones[::-1]), {}),
    ]


def held(source, **form):
    (matrix,) = read(source, Asked(2), Form(**form), dense=False).held
    return matrix


ARRAY = [[i * j for j in range(6)] for i in range(3)]
WIDE = [[0, 0, 0, 0], [0, 1, 3, 7]]


def test_every_form_gives_the_same_supports_past_the_dense_limit():
    expected = Sparse(4400, quasi_cyclic(WIDE, 1100))
    for source, flags in sources(WIDE, 1100):
        assert held(source, **flags) == expected
        refused = certify.check("mds", source, field=2, **flags)
        assert refused.verdict == "undecided" and "matrix size limit" in refused.statement


def test_memory_follows_the_ones():
    tracemalloc.start()
    try:
        shown = certify.show(WIDE, lift=5000, transpose=True)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert (shown["columns"], len(shown["supports"])) == (10_000, 20_000)
    assert shown["supports"][5001] == [1, 5000] and peak < 30 * 2**20


def test_transpose_and_span_agree_with_the_dense_reading():
    rng = random.Random(2)
    for _ in range(60):
        height, width = rng.randint(2, 7), rng.randint(4, 7)
        a = [[int(rng.random() < 0.3) for _ in range(width)] for _ in range(height)]
        a[-1][0] = 1
        flags = {"transpose": rng.random() < 0.5, "span": rng.random() < 0.7}
        expected = held(a, **flags)
        found = held(market(supports_of(a), width), **flags)
        assert found == Sparse(len(expected[0]), supports_of(expected))


def test_values_symmetry_and_doubts_hold_on_a_large_file():
    empty = [[]] * 3000
    found = held(market(empty, 3000, "symmetric", ["3000 1 1", "2 2 1", "3 1 0"]))
    assert found.supports == [[2999], [1], *empty[3:], [0]]
    shown = certify.show(market(empty, 3000, more=["1 5 -1"]), field=2)
    assert shown["supports"][0] == [4] and "--lift" in shown["assumed"][0]
    remarked = market(empty, 3000).replace("\n", "\n% stored transposed\n", 1)
    assert "--transpose" in certify.show(remarked, field=2)["assumed"][0]
    assert certify.show(remarked)["arrays"][0]["shape"] == [3000, 3000]


def test_a_diagonal_beside_supports_is_doubted():
    shown = certify.show({"m": [[1], [0]], "diag": [1, 1]}, pick="m", supports=2)
    assert shown["matrix"] == [[0, 1], [1, 0]] and "Did not add" in shown["assumed"][0]


@pytest.mark.parametrize(
    ("source", "flags", "message"),
    [
        (market([[4]] * 3000, 3000, more=["1 5 1"]), {}, "two entries"),
        (market([[]] * 3000, 3000, "symmetric", ["2 1 1", "1 2 1"]), {}, "two entries"),
        (market([[]] * 3000, 3000, more=["1 3001 1"]), {}, "outside a 3000×3000"),
        (market([[]] * 3000, 3000, more=["1 5 2"]), {}, "line 3.*outside GF.2."),
        (market([[]] * 3000, 3000), {"span": True}, "every row is zero"),
        (Coordinates((3000, 3000), [(1, 2, 1), (1, 2, 1)]), {}, "row 1, column 2.*outside GF"),
        ([[1, 99_999, 1]] * 99, {"supports": 10**5}, "lists 1 twice"),
    ],
    ids=range(7),
)
def test_a_large_file_is_refused_as_a_small_one_is(source, flags, message):
    with pytest.raises(certify.BadInput, match=message):
        held(source, **flags)


def test_the_ones_are_limited():
    with pytest.raises(certify.Undecided, match="dimension limit"):
        held([[0]], lift=2**17 + 1)
    with pytest.raises(certify.Undecided, match="matrix size limit"):
        held([[0] * 64] * 64, lift=2048)


@pytest.mark.parametrize(
    ("height", "width", "weight", "block", "key"),
    [
        (256, 256, 1, 1, "matrix"),
        (257, 256, 16, 1, "supports"),
        (257, 256, 17, 1, "matrix"),
        (257, 256, 1, 2, "matrix"),
    ],
)
def test_the_storage_depends_on_the_matrix_alone(height, width, weight, block, key):
    rows = [list(range(weight))] * height
    one, other = (
        make_claim("distance", certify.field(2), [a], role="parity-check", block=block)
        for a in (Sparse(width, rows), zeros_and_ones(rows, width))
    )
    assert one == other and key in one


def test_one_matrix_gives_one_certificate():
    forms = [*sources(ARRAY, 61), (zeros_and_ones(quasi_cyclic(ARRAY, 61), 366), {})]
    (data,) = {certify.check("distance", a, at_least=2, **CHECKS, **f).data for a, f in forms}
    assert json.loads(data)["claim"]["supports"] == quasi_cyclic(ARRAY, 61)


def dense_claim(at_least):
    matrix = zeros_and_ones(quasi_cyclic(ARRAY, 61), 366)
    claim = {"kind": "distance", "field": {"p": 2}, "role": "parity-check", "block": 1}
    return claim | {"matrix": matrix, "at_least": at_least}


@pytest.mark.parametrize("is_dense", [True, False])
def test_a_certificate_matches_its_matrix_in_either_storage(tmp_path, is_dense):
    result = settle(dense_claim(2))
    if not is_dense:
        result = certify.check("distance", ARRAY, lift=61, at_least=2, **CHECKS)
    assert ("matrix" in result.certificate["claim"]) == is_dense
    result.save(tmp_path / "c.json")
    (tmp_path / "claims.toml").write_text(
        '[[claim]]\ncheck = "distance"\nfile = "h.txt"\nfield = 2\nrole = "parity-check"\n'
        'at_least = 2\ncertificate = "c.json"\n'
    )
    rows = quasi_cyclic(ARRAY, 61)
    moved = [*rows[:-1], [*rows[-1][:-1], rows[-1][-1] + 1]]
    cases = [(rows, 366, ""), (rows, 367, "in size"), ([*rows, []], 366, "in size")]
    for other, width, where in [*cases, (moved, 366, "first in row 182")]:
        for source in zeros_and_ones(other, width), market(other, width):
            if where:
                with pytest.raises(certify.InvalidCertificate, match=where):
                    certify.verify(result, matrix=source)
            else:
                assert certify.verify(result, matrix=source)
        (tmp_path / "h.txt").write_text(market(other, width))
        (row,) = audit_claims(tmp_path / "claims.toml")
        assert row.status == ("failed" if where else "proved")


def test_a_released_checkpoint_of_a_dense_claim_opens(tmp_path):
    path = shutil.copy(ROOT / "tests/verifier/stored/dense-claim.checkpoint", tmp_path)
    flags = {"at_least": 4, "checkpoint": path, **CHECKS}
    with pytest.raises(certify.BadInput, match="another claim's"):
        certify.check("distance", quasi_cyclic(ARRAY, 61), supports=367, **flags)
    assert "supports" in certify.check("distance", ARRAY, lift=61, **flags).certificate["claim"]
    assert settle(dense_claim(4), Options(checkpoint=path))


@pytest.fixture(scope="module")
def repeated_column():
    """Columns 0 and 19,999 are equal."""
    rows = [[i, i + 1] for i in range(300)]
    rows[0].append(19_999)
    claim = {"kind": "distance", "field": {"p": 2}, "role": "parity-check", "block": 1}
    claim |= {"at_least": 3, "columns": 20_000, "supports": rows}
    proof = {"method": "light-word", "support": [0, 19_999]}
    return {"format": "certify/1", "claim": claim, "verdict": "refuted", "proof": proof}


def test_a_large_export_is_read_back(repeated_column, tmp_path):
    text, document = (certify.export(repeated_column, to) for to in ("text", "json"))
    for source, flags in (text, {}), (document, {"supports": 20_000}):
        found = certify.verify(repeated_column, matrix=source, **flags)
        assert (found.verdict, found.assumed) == ("refuted", [])
    with pytest.raises(certify.InvalidCertificate, match="in size"):
        certify.verify(edit(repeated_column, {"claim.columns": 20_001}), matrix=text)
    with pytest.raises(certify.BadInput, match="--to json"):
        certify.export(repeated_column, "gap")
    (tmp_path / "h.mtx").write_text(text)
    shown = shell("show", tmp_path / "h.mtx", "--field", "2").stdout
    assert held(shown) == Sparse(20_000, repeated_column["claim"]["supports"])


def test_a_large_css_code_is_shown_exported_and_matched():
    x, z, width = [[i, i + 1] for i in range(299)], [list(range(300))], 20_000
    claim = {"kind": "css-distance", "length": width, "x": x, "z": z, "at_least": 2}
    proof = {"method": "light-word", "side": "x", "support": [19_999]}
    stored = {"format": "certify/1", "claim": claim, "verdict": "refuted", "proof": proof}
    files = [market(x, width), alist(z, width)]
    shown = certify.show(files, kind="css-distance")
    assert (shown["columns"], shown["X"], shown["Z"]) == (width, x, z)
    assert certify.verify(stored, matrix=files).verdict == "refuted"
    document = certify.export(stored, "json")
    assert certify.verify(stored, matrix=document, pick="X,Z", supports=width).verdict == "refuted"
    with pytest.raises(certify.InvalidCertificate, match="in size"):
        certify.verify(stored, matrix=document, pick="X,Z", supports=width + 1)
    with pytest.raises(certify.BadInput, match="--to json"):
        certify.export(stored)
