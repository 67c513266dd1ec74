"""Coq checks certificates of udm, burst, zfr and array-mds, and refuses false ones."""

import batch
import exported

import certify
from certify.verifier.field import make_field
from certify.verifier.kinds.udm import hasse_rows

GF5, GF8 = {"p": 5}, {"p": 2, "degree": 3, "modulus": 11}
ENUMERATION, TAYLOR = {"method": "enumeration"}, {"method": "taylor"}
POINTS = [3, "infinity", 6]
HASSE = [hasse_rows(make_field(2, 3, 11), beta, 2, 3) for beta in (3, None, 6)]
# Only the windows that wrap tell these two apart.
GOOD, WRAPS_BADLY = [[1, 0, 1, 1], [0, 1, 1, 2]], [[1, 0, 1, 2], [0, 1, 1, 0]]
# Three blocks of two columns. In the second, the last two blocks share a column.
ARRAY = [[1, 0, 0, 0, 1, 0], [0, 1, 0, 0, 0, 1], [0, 0, 1, 0, 2, 0], [0, 0, 0, 1, 0, 3]]
SINGULAR_ARRAY = [[1, 0, 0, 0, 1, 0], [0, 1, 0, 0, 0, 0], [0, 0, 1, 0, 2, 0], [0, 0, 0, 1, 0, 1]]


def proved(claim, proof=ENUMERATION):
    """Coq does not read the count of cases, nor the determinants."""
    return {"format": "certify/1", "claim": claim, "verdict": "proved", "proof": proof}


def refuted(claim, **witness):
    return proved(claim, {"method": "null-vector", **witness}) | {"verdict": "refuted"}


def udm(matrices, slack=0):
    return {"kind": "udm", "field": GF8, "slack": slack, "matrices": matrices}


def pascal(alpha):
    construction = {"L": 5, "N": 2, "K": 2, "alpha": alpha}
    return {"kind": "udm", "field": GF5, "slack": 0, "construction": construction}


def burst(matrix, scope="whole"):
    return {"kind": "burst", "field": GF5, "scope": scope, "matrix": matrix}


def built(name, k, n, scope, field=None):
    kind = {"kind": "burst", "field": field} if field else {"kind": "burst-every-field"}
    return kind | {"scope": scope, "construction": {"name": name, "k": k, "n": n}}


def zfr(p, r, char):
    return {"kind": "zfr", "p": p, "r": r, "char": char}


def array(matrix):
    return {"kind": "array-mds", "field": GF5, "block": 2, "matrix": matrix}


TRUE = {
    "udm points": proved(udm(HASSE), TAYLOR | {"points": POINTS}),
    "udm cases": proved(udm([*HASSE, HASSE[0]], slack=2)),
    "pascal refuted": refuted(pascal(4), prefixes=[0, 0, 1, 0, 1], vector=[1, 4]),
    "windows": proved(burst(GOOD, "prefixes")),
    "window refuted": refuted(burst(WRAPS_BADLY), length=4, window=3, vector=[1, 3]),
    "binomial": proved(built("binomial", 5, 12, "prefixes", GF8)),
    "every field": proved(built("recursive", 1, 4, "prefixes")),
    "some field": refuted(
        built("recursive", 2, 5, "prefixes"), char=3, length=3, window=2, vector=[1, 2]
    ),
    "zfr blocks": proved(zfr(13, 4, 3)),
    "array": proved(array(ARRAY)),
    "array refuted": refuted(array(SINGULAR_ARRAY), blocks=[1, 2], vector=[0, 1, 0, 4]),
}
FALSE = {
    "repeated point": proved(pascal(4), TAYLOR),
    "other matrices": proved(udm([*HASSE[:2], HASSE[0]]), TAYLOR | {"points": POINTS}),
    "udm cases": proved(udm([*HASSE, HASSE[0]], slack=1)),
    "udm zero vector": refuted(pascal(2), prefixes=[0, 0, 1, 0, 1], vector=[0, 0]),
    "windows": proved(burst(WRAPS_BADLY)),
    "window refuted": refuted(burst(GOOD), length=4, window=3, vector=[1, 3]),
    "prefixes": proved(built("recursive", 2, 5, "prefixes", GF5)),
    "zfr blocks": proved(zfr(13, 4, 2)),
    "zfr refuted": refuted(zfr(7, 2, 2), blocks=[0, 1], vector=[1] * 6),
    "array": proved(array(SINGULAR_ARRAY)),
}


def test_true_claims_are_accepted_and_false_ones_refused():
    made = [certify.prove("udm", q=5, L=6, N=4), certify.prove("burst", k=28, n=45, q=2)]
    for p, r, char in (11, 2, 2), (13, 3, 2), (13, 4, 2), (29, 4, 2), (7, 3, 5):
        made.append(certify.prove("zfr", p=p, r=r, char=char))
    batch.check([*made, *TRUE.values()], list(FALSE.values()))


def test_the_numbers_are_those_of_the_certificate():
    assert exported.evaluate(TRUE["udm points"], "matrices", "field_size field") == [HASSE, 8]
    assert exported.evaluate(TRUE["windows"], "matrix", "field_size field") == [GOOD, 5]
    claims = {
        "pascal refuted": "of_pascal field 5 2 2 alpha (fun F A => ~ decodable 0 A)",
        "binomial": "all_prefixes_good (binomial_matrix F (characteristic field) 3 5 12)",
        "zfr blocks": "(fun F _ => Z_MDS 13 4 F)",
        "array refuted": "(2 * 2) (3 * 2) matrix (fun F H => ~ array_mds 2 3 2 H)",
    }
    for name, text in claims.items():
        assert text in exported.script(TRUE[name]).files["Claim.v"]
