"""The kinds `distance` and `css-distance`, as Coq checks them."""

from itertools import product
from random import Random

import batch
import exported
import pytest
from batch import changed

import certify
from certify.verifier.errors import BadInput

HAMMING = [[1, 0, 1, 1, 1, 0, 0], [0, 1, 0, 1, 1, 1, 0], [0, 0, 1, 0, 1, 1, 1]]


def supports(matrix):
    return [[j for j, x in enumerate(row) if x] for row in matrix]


def codewords(matrix, role):
    def image(rows, x):
        return tuple(sum(a * b for a, b in zip(row, x, strict=True)) % 2 for row in rows)

    if role == "generator" and len(matrix) <= len(matrix[0]):
        matrix = list(zip(*matrix, strict=True))
    inputs = list(product([0, 1], repeat=len(matrix[0])))
    if role == "parity-check":
        return {x for x in inputs if not any(image(matrix, x))}
    return {(x if role == "parity" else ()) + image(matrix, x) for x in inputs}


def exact(matrix, role):
    """A certificate, by brute force."""
    word = list(min(filter(any, codewords(matrix, role)), key=lambda w: (sum(w), w)))
    claim = {"kind": "distance", "field": {"p": 2}, "matrix": matrix, "role": role, "block": 1}
    return {
        "format": "certify/1",
        "claim": claim | {"distance": sum(word)},
        "verdict": "proved",
        "proof": {"method": "columns", "word": word},
    }


def as_supports(certificate):
    matrix, (support,) = certificate["claim"]["matrix"], supports([certificate["proof"]["word"]])
    stored = {"matrix": None, "columns": len(matrix[0]), "supports": supports(matrix)}
    return changed(certificate, proof={"word": None, "support": support}, **stored)


def near(certificate):
    """The true and the false claims that lie beside an exact distance."""
    d, no_word = certificate["claim"]["distance"], dict.fromkeys(["word", "support", "side"])

    def at_least(bound):
        return changed(certificate, proof=no_word, distance=None, at_least=bound)

    def below(bound):
        light = {"method": "light-word", "symmetries": None, "swap": None}
        return changed(certificate, "refuted", light, distance=bound)

    true = [certificate, at_least(d), below(d + 1), below(10**20)]
    return true, [at_least(d + 1), changed(certificate, distance=d - 1), below(d)]


def test_each_role_and_storage_agrees_with_brute_force():
    random, true, false = Random(0), [], []
    shapes = [("generator", 3, 9), ("generator", 9, 3), ("parity-check", 6, 9), ("parity", 5, 3)]
    for role, height, width in shapes:
        matrix = [[random.randrange(2) for _ in range(width)] for _ in range(height)]
        dense = exact([*matrix, matrix[0]], role)
        for certificate in dense, as_supports(dense):
            holding, failing = near(certificate)
            true, false = true + holding, false + failing
    hamming, identity = exact(HAMMING, "parity-check"), exact([[1, 0], [0, 1]], "generator")
    zero_code = changed(
        identity, None, {"word": None}, role="parity-check", distance=None, at_least=9
    )
    false += [
        changed(hamming, "refuted", {"word": [0] * 7}),
        changed(hamming, "refuted", {"word": [1] + [0] * 6}),
    ]
    batch.check([*true, identity, zero_code], false)


def repetition_product(a, b):
    """The checks of the a×b surface code."""

    def chain(n):
        return [[int(j in (i, i + 1)) for j in range(n)] for i in range(n - 1)]

    def eye(n):
        return [[int(i == j) for j in range(n)] for i in range(n)]

    def times(p, q):
        return [[x * y for x in u for y in v] for u in p for v in q]

    def beside(p, q):
        return [u + v for u, v in zip(p, q, strict=True)]

    flipped_a, flipped_b = (list(zip(*chain(n), strict=True)) for n in (a, b))
    x = beside(times(chain(a), eye(b)), times(eye(a - 1), flipped_b))
    return [x, beside(times(eye(a), chain(b)), times(flipped_a, eye(b - 1)))]


def test_a_css_code_on_each_side():
    true, false, distances = [], [], []
    for sides in {}, {"side": "x"}, {"side": "z"}:
        result = certify.check("css-distance", repetition_product(2, 3), **sides)
        holding, failing = near(result.certificate)
        true, false, distances = true + holding, false + failing, [*distances, result.distance]
    assert sorted(distances) == [2, 2, 3]
    steane = certify.check("css-distance", [HAMMING, HAMMING]).certificate
    swap, rotation = list(range(7)), [1, 2, 3, 4, 5, 6, 0]
    true.append(changed(steane, proof={"swap": swap, "symmetries": [rotation]}))
    false += [
        changed(true[1], proof={"swap": list(range(8))}),
        changed(true[1], x=[[0]]),  # the checks do not commute
        changed(true[1], length=2, x=[[0, 1]], z=[[0, 1]], proof={"symmetries": []}),  # no qubit
        changed(steane, "refuted", {"support": supports(HAMMING)[0]}, distance=5),
    ]
    batch.check(true, false)


def test_the_claim_has_the_numbers_of_the_certificate():
    x, z = repetition_product(2, 3)
    css = certify.check("css-distance", [x, z])
    terms = "x_checks", "z_checks", "length", "dimension"
    assert exported.evaluate(css, *terms) == [supports(x), supports(z), 8, 1]
    assert "both_sides (exactly 2)." in exported.script(css).files["Claim.v"]
    hamming = exact(HAMMING, "parity-check")
    rows = "if given is by_entries rows then rows else [::]"
    assert exported.evaluate(hamming, rows, "dimension") == [HAMMING, 4]
    assert (
        "parity_checks 3 7 given dimension (exactly 3)."
        in exported.script(hamming).files["Claim.v"]
    )


@pytest.mark.parametrize(
    ("keys", "name"), [({"block": 7}, "blocks"), ({"field": {"p": 3}}, "GF.3")]
)
def test_what_is_not_covered_is_named(keys, name):
    with pytest.raises(BadInput, match=name):
        exported.script(changed(exact(HAMMING, "parity-check"), **keys))
