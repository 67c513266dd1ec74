"""`inverse` and `irreducible-powers`, against their definitions."""

from itertools import product

import pytest
from naive import AES_FIELD, GF, SMALL, circulant, transpose
from support import AES, AES_FLAGS, rejects, replay
from sympy import Matrix, Poly

import certify
from certify.verifier.kinds.layers import characteristic_polynomial
from tools.sparse_codes import certificate

AES_INVERSE = circulant([14, 11, 13, 9])
CYCLE = [[0, 1], [1, 1]]  # of order 3 over GF(2)


def check(kind, f, matrix, **flags):
    modulus = f.modulus if f.degree > 1 else None
    return certify.check(kind, matrix, field=f.p**f.degree, modulus=modulus, **flags)


def times(f, a, b):
    return [[f.dot(row, column) for column in transpose(b)] for row in a]


def identity(n):
    return [[int(i == j) for j in range(n)] for i in range(n)]


def has_invariant_subspace(f, a):
    """Some non-zero vector and its images do not span the space."""
    for vector in filter(any, product(range(f.p**f.degree), repeat=len(a))):
        images = [list(vector)]
        for _ in a[1:]:
            images.append([f.dot(row, images[-1]) for row in a])
        if f.rank(images) < len(a):
            return True
    return False


@pytest.mark.parametrize("f", SMALL[:3], ids=str)
def test_inverse_agrees_with_the_product(f, rng):
    verdicts = set()
    for _ in range(60):
        n = rng.choice([1, 2, 2, 3])
        given = [f.random_matrix(rng, n, n) for _ in range(rng.choice([1, 2]))]
        found, result = times(f, given[0], given[-1]), check("inverse", f, given)
        assert bool(result) == (found == identity(n))
        if not result:
            i, j = result.witness["row"], result.witness["col"]
            assert found[i][j] != identity(n)[i][j]
        assert any("involution" in note for note in result.notes) == (len(given) == 1)
        assert "identity" in certify.explain(result)
        verdicts.add(result.verdict)
    assert verdicts == {"proved", "refuted"}


def test_a_fault_in_the_last_chunk_of_a_product_is_found():
    wrong = identity(100)
    wrong[99][98] = 1
    assert certify.check("inverse", [wrong], field=3).witness == {"row": 99, "col": 98}
    assert certify.check("inverse", [wrong], field=2)


@pytest.mark.parametrize("f", SMALL[:3], ids=str)
def test_powers_agree_with_a_search_for_subspaces(f, rng):
    leasts = set()
    for _ in range(40):
        n = rng.choice([1, 2, 2, 3])
        a = f.random_matrix(rng, n, n)
        power, least = a, None
        for j in range(1, 7):
            if has_invariant_subspace(f, power):
                least = j
                break
            power = times(f, power, a)
        result = check("irreducible-powers", f, a, up_to=6)
        assert (result.witness and result.witness["power"], result.cases) == (least, 6)
        assert "attack" not in " ".join([certify.explain(result), *result.notes])
        leasts.add(least)
    assert {None, 1} < leasts


@pytest.mark.parametrize("p", [2, 3, 2**31 - 1, 2**255 - 19])
def test_the_characteristic_polynomial_is_sympy_s(p, rng):
    for n in 2, 5, 11:
        a = [[rng.choice([0, rng.randrange(p)]) for _ in range(n)] for _ in range(n)]
        expected = [int(c) % p for c in Poly(Matrix(a).charpoly()).all_coeffs()[::-1]]
        assert list(map(int, characteristic_polynomial(certify.field(p), a).coeffs())) == expected


def test_what_the_rules_refuse():
    pair = check("inverse", AES_FIELD, [AES, AES_INVERSE])
    rejects(pair, {"claim.matrices": [AES] * 3}, "give two matrices")
    rejects(pair, {"claim.matrices": [AES[:3]]}, "only a square matrix")
    rejects(pair, {"claim.matrices": [AES, [row[:3] for row in AES[:3]]]}, "matri")
    rejects(pair, {"claim.matrices": [AES]}, "a case that fails")
    single = check("inverse", AES_FIELD, [AES])
    rejects(single, {"claim.matrices": [AES, AES_INVERSE]}, "is the identity's")
    cube = check("irreducible-powers", GF(2), CYCLE)
    assert (cube.witness, cube.cases) == ({"power": 3, "factor": [1, 1]}, 4)
    for factor in [1], [1, 0, 1], [1, 0]:
        rejects(cube, {"proof.factor": factor}, "no proper monic factor")
    rejects(cube, {"proof.power": 2}, "does not divide")
    for change in {"claim.up_to": 2}, {"proof.power": 0}:
        rejects(cube, change, "power")
    rejects(cube, {"claim.matrix": [[0, 1]]}, "only a square matrix")
    rejects(cube, {"claim.up_to": 2**32}, "up_to")
    with pytest.raises(certify.BadInput, match="--up-to must be at least 1"):
        check("irreducible-powers", GF(2), CYCLE, up_to=0)


def test_too_many_powers_are_undecided_at_once():
    claim = {"kind": "irreducible-powers", "field": {"p": 2}, "matrix": CYCLE, "up_to": 2**32 - 1}
    with pytest.raises(certify.Undecided, match="it would take"):
        replay(certificate(claim, "proved", "powers"))
    assert check("irreducible-powers", GF(2), identity(2), up_to=2**32 - 1).verdict == "refuted"


def test_circulants_and_diagonals(cli, tmp_path):
    rows = "MIX = [2, 3, 1, 1]\nUNMIX = [14, 11, 13, 9]\nONES = [1, 1, 1, 1]\nREST = [0, 3, 1, 1]\n"
    (tmp_path / "a.py").write_text(f"{rows}TWOS = [2, 2, 2, 2]\nZEROS = [0, 0, 0, 0]\n")
    flags = f"a.py {' '.join(AES_FLAGS)} --circulant"

    def says(command):
        done = cli(f"check {command}")
        return done.out + done.err

    assert "PROVED" in says(f"inverse {flags} --pick MIX,UNMIX")
    assert "PROVED" in says(f"inverse {flags} --pick REST,UNMIX --diagonal TWOS,ZEROS")
    assert "one diagonal to each" in says(f"inverse {flags} --pick REST,UNMIX --diagonal TWOS")
    assert "names 2 arrays" in says(f"inverse {flags} --pick REST --diagonal TWOS,ZEROS")
    assert "which matrices --diagonal" in says(f"inverse {flags} --diagonal TWOS")
    assert "--pick them" in says(f"inverse {flags}")
    assert "Only one matrix was read" in says(f"inverse {flags} --pick MIX")
    (tmp_path / "b.py").write_text("ONES = [1, 1]\nD = [1, 0]\n")
    layer = "irreducible-powers b.py --field 2 --pick ONES --circulant --diagonal D"
    assert "PROVED" in says(f"{layer} --up-to 2")
    assert "M^3" in says(layer)
