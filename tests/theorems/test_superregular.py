from itertools import product

import pytest
from naive import GF
from support import write_matrix

import certify
from theorems import superregular
from theorems.superregular.computations import is_superregular
from theorems.superregular.elements import is_normal_over, primitive_normals


def test_the_hankel_matrix_is_its_formula():
    f, n, m = GF(3, 5, 250), 2, 2
    T = superregular.hankel_matrix(certify.field(f.q, f.modulus), 3, 7, n, m)
    places = range(n * (m + 1))
    assert [
        [f.pow(7, 3 ** (R + C - n * m)) if R // n + C // n >= m else 0 for C in places]
        for R in places
    ] == T


def test_gabidulin_codes_have_the_greatest_distance():
    G = superregular.gabidulin(16, 2, [1, 2, 4, 8], 2)
    assert superregular.column_sum_rank(16, 2, [G]) == 3
    assert superregular.column_sum_rank(16, 4, [G]) < 3
    with pytest.raises(certify.BadInput, match="independent"):
        superregular.gabidulin(16, 2, [1, 2, 3], 2)


@pytest.mark.parametrize(
    ("f", "q", "M"),
    [
        (GF(2, 4, 19), 2, 4),
        (GF(2, 4, 19), 4, 2),
        (GF(2, 6, 67), 4, 3),
        (GF(3, 2, 10), 3, 2),
        (GF(2, 2, 7), 4, 1),
    ],
)
def test_primitive_normal_elements_against_the_definition(f, q, M):
    field, scalars = certify.field(f.q, f.modulus), [c for c in range(f.q) if f.pow(c, q) == c]
    wanted = set()
    for alpha in range(f.q):
        conjugates = [f.pow(alpha, q**i) for i in range(M)]
        spans = len({f.dot(c, conjugates) for c in product(scalars, repeat=M)}) == f.q
        assert is_normal_over(field, q, alpha) == spans
        if spans and len({f.pow(alpha, e) for e in range(1, f.q)}) == f.q - 1:
            wanted.add(min(f.pow(alpha, field.p**i) for i in range(field.degree)))
    assert sorted(primitive_normals(field, q)) == sorted(wanted) != []


def test_the_leibniz_check_agrees_with_the_verifier(rng):
    matrices = [GF(7).random_matrix(rng, 3, 3) for _ in range(40)]
    verdicts = [bool(certify.check("superregular", A, field=7)) for A in matrices]
    assert [is_superregular(certify.field(7), A) for A in matrices] == verdicts
    assert set(verdicts) == {False, True}


def test_a_proof_by_degrees_is_explained(cli):
    certify.prove("superregular", q=2, n=2, m=1).save("a.json")
    done = cli("explain a.json")
    assert (done.code, "leading-term" in done.out) == (0, True)


def test_the_papers_hypothesis_costs_the_421_code_one_degree():
    result = certify.prove("msr", q=2, n=4, k=2, m=1, smallest=True, normal=True)
    claim = result.claim
    assert (result.degree, claim.field.modulus, claim.alpha, claim.rows) == (8, 0x11B, 33, [0, 1])
    assert "every primitive normal α" in result.notes[0]


def test_a_code_longer_than_the_degree_is_not_denied_the_name():
    """These 16 binary 2×4 matrices have distance 2, which is the Singleton bound for them."""
    G = [[1, 2, 0, 0], [0, 0, 1, 2]]
    assert superregular.column_sum_rank(4, 2, [G]) == 2
    result = certify.check("msr", [G], field=certify.field(4))
    assert result.verdict == "refuted"
    assert "rank distance below 3" in result.statement
    assert "MRD" not in result.statement
    assert "MSR" not in certify.check("msr", [G, G], field=certify.field(4)).statement
    assert "is not MRD" in certify.check("msr", [G], field=certify.field(16)).statement
    assert "is not MSR" in certify.check("msr", [G, G], field=certify.field(16)).statement
    assert (
        "rank distance below 3"
        in certify.check("msr", [G], field=certify.field(16), ground=4).statement
    )


@pytest.mark.parametrize(
    ("arguments", "code", "text"),
    [
        ("prove superregular --q 2 --n 4 --m 1", 0, "D = 1,360"),
        ("prove superregular --q 3 --n 20 --m 5", 0, "closed-degree"),
        ("prove superregular --q 6 --n 2 --m 1", 2, "no field has 6"),
        ("prove superregular --q 2 --n 8 --m 3 --method exhaustive", 3, "out of reach"),
        ("prove msr --q 3 --n 2 --k 1 --m 1", 0, "is MSR over GF(3)"),
        ("prove msr --q 4 --n 2 --k 1 --m 1 --smallest", 0, "is MSR over GF(4)"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 2^32", 0, "is MSR"),
        ("prove msr --q 2 --n 3 --k 1 --m 1 --field 2^2", 1, "None of the"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 8 --alpha x+1", 0, "α = 3"),
        ("prove msr --q 4 --n 2 --k 1 --m 1 --smallest --normal", 0, "normal over GF(4)"),
        ("prove msr --q 3 --n 2 --k 1 --m 1 --normal", 0, "normal over GF(3)"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 2^64 --normal", 0, "normal over GF(2)"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 2 --normal", 1, "None of the"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 8 --alpha 3 --normal", 0, "α is primitive"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 8 --alpha 2 --normal", 2, "not normal"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 16 --alpha 8 --normal", 2, "not primitive"),
        ("prove msr --q 4 --n 2 --k 1 --m 1 --field 2^5", 2, "not a subfield"),
        ("prove msr --q 2 --n 2 --k 2 --m 1", 2, "0 < k < n"),
        ("prove msr --q 2 --n 4 --k 2 --m 1 --rows 0,4", 2, "--rows"),
        ("prove msr --q 2 --n 4 --k 2 --m 1 --rows 1,1", 2, "--rows"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --alpha 3", 2, "need --field"),
        ("prove msr --q 2 --n 12 --k 6 --m 3", 3, "out of reach"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 2^1000000", 3, "limit"),
        ("check msr g.txt --field 8 --modulus 11", 0, "is MRD"),
        ("check msr g.txt --field 8 --modulus 11 --ground 4", 2, "subfield"),
        ("check msr g.txt --field 7 --metric hamming", 0, "is m-MDS"),
        ("check msr uneven.txt --field 7", 2, "give one shape"),
    ],
)
def test_commands(cli, tmp_path, arguments, code, text):
    write_matrix(tmp_path / "g.txt", [[1, 2, 4]])
    write_matrix(tmp_path / "uneven.txt", [[1, 2, 4]], [[1, 2]])
    done = cli(arguments)
    assert (done.code, text in done.out + done.err) == (code, True)
