from fractions import Fraction

import flint
import numpy as np
import pytest
import sympy
from support import AES, edit

import certify

A = [[1, 2], [3, 4]]


def test_results(tmp_path):
    proved, refuted = certify.check("mds", A, field=5), certify.check("mds", [[1, 1]] * 2, field=5)
    undecided = certify.prove("udm", q=7, L=8, N=9, method="exhaustive", max_cases=10)
    assert [r.verdict for r in (proved, refuted, undecided)] == ["proved", "refuted", "undecided"]
    assert [bool(r) for r in (proved, refuted, undecided)] == [True, False, False]
    assert undecided.certificate is None
    proved.save(path := tmp_path / "a.json")
    for form in proved, proved.certificate, path, str(path), path.read_text():
        assert certify.verify(form).statement == proved.statement
    with pytest.raises(certify.InvalidCertificate):
        certify.verify(edit(proved, {"verdict": "refuted"}))


@pytest.mark.parametrize(
    ("matrix", "field"),
    [
        (np.array(A, dtype=np.uint8), 7),
        (np.array(A, dtype=float), 7),
        (sympy.Matrix([[1, 2], [sympy.Rational(1, 5), -3]]), 7),
        ([(1, 2), (Fraction(1, 5), 4)], "GF(7)"),
        (flint.fmpz_mat(A), 7),
        (flint.nmod_mat(A, 7), None),
        (flint.nmod_mat(A, 7), 7),
        (flint.fmpz_mod_mat(A, flint.fmpz_mod_ctx(7)), None),
        ([[flint.fmpz_mod_ctx(7)(x) for x in row] for row in A], None),
        ("1 2\n3 4", 7),
    ],
)
def test_kinds_of_matrix(matrix, field):
    assert certify.check("mds", matrix, field=field).data == certify.check("mds", A, field=7).data


def test_galois_brings_its_modulus():
    import galois

    a = galois.GF(2**8, irreducible_poly=0x11B, compile="python-calculate")(AES)
    assert certify.check("mds", a).data == certify.check("mds", AES, field=256, modulus=0x11B).data
    with pytest.raises(certify.BadInput, match="0x11b"):
        certify.check("mds", a, field=256, modulus=0x11D)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: certify.check("mds", A), "give --field"),
        (lambda: certify.check("mdss", A, field=5), "did you mean 'mds'"),
        (lambda: certify.check("mds", A, field=5, slack=1), "unknown parameter"),
        (lambda: certify.check("mds", [], field=5), "not a matrix"),
        (lambda: certify.check("mds", None, field=5), "not a matrix"),
        (lambda: certify.check("mds", [[1, 2], [3]], field=5), "row 1"),
        (lambda: certify.check("mds", [[1, 2.5]], field=5), "row 0, column 1"),
        (lambda: certify.check("mds", [[1, 5]], field=5), "outside GF"),
        (lambda: certify.check("mds", flint.nmod_mat(A, 6)), "no field"),
        (lambda: certify.check("mds", flint.nmod_mat(A, 7), field=5), "leave the field out"),
        (lambda: certify.check("mds", A, field=5, method="quick"), "method must be"),
        (lambda: certify.prove("udm", q=3, L=4), "give --N"),
        (lambda: certify.prove("udm", q=3, L=4.0, N=3), "must be an integer"),
        (lambda: certify.prove("udm", q=3, L=True, N=3), "must be an integer"),
        (lambda: certify.prove("udm", q=3, l=4, N=3), "did you mean 'L'"),
        (lambda: certify.prove("riemann"), "unknown theorem"),
        (lambda: certify.verify(object()), "not a certificate"),
        (lambda: certify.verify("no/such/file.json"), "cannot read"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(certify.BadInput, match=message):
        call()


def test_a_path_as_text_and_a_budget_as_a_float(tmp_path):
    (tmp_path / "row.txt").write_text("1 2 3")
    result = certify.check("mds", str(tmp_path / "row.txt"), field=5, max_cases=1e12)
    assert "--circulant" in result.notes[0]


def test_the_theorems_take_arrays():
    from theorems import burst, udm

    G = burst.recursive(3, 7)
    assert burst.encode(2, np.array(G), np.array([1, 0, 1])) == burst.encode(2, G, [1, 0, 1])
    assert udm.shorten(np.array(udm.pascal(3, 4, 3))) == udm.pascal(3, 4, 2)


def test_an_expected_verdict_that_stays_undecided_warns(rng):
    a = [[rng.randrange(2**60) for _ in range(8)] for _ in range(8)]
    proved = certify.check("mds", a, field="goldilocks")
    with pytest.warns(UserWarning, match="undecided, not proved.*--max-cases"):
        result = certify.verify(proved, expect="proved", max_cases=10)
    assert (result.verdict, bool(result)) == ("undecided", False)


def test_released_import_paths():
    from certify.audit.ledger import STATUSES, Ledger
    from certify.audit.pictures import Picture
    from certify.parameters import Parameter
    from certify.plugins import Prover
    from certify.search.kinds import settle
    from certify.search.options import Options

    def run(options, p):
        return settle({"kind": "mds", "field": {"p": p}, "matrix": A}, options)

    assert Prover("mine", run, [Parameter("p", "A prime.")]).run(Options(), p=5)
    assert Picture("A", A, [0], [1]).lines()[2] == "0 | 1 [2]"
    assert "proved" in STATUSES and Ledger().statements == []
