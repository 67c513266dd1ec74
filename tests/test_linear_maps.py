"""certify.matrix_of, on functions whose matrices are known."""

import galois
import pytest

import certify


def test_a_rectangular_map_over_an_extension_field():
    theirs = galois.GF(16, irreducible_poly=0x19, compile="python-calculate")
    matrix = [[1, 2, 9], [7, 0, 15]]
    found = certify.matrix_of(lambda x: theirs(matrix) @ theirs(x), 3, certify.field(16, 0x19))
    assert found == matrix
    with pytest.raises(certify.BadInput, match="not linear"):
        certify.matrix_of(lambda x: (theirs(matrix) @ theirs(x)).tolist(), 3, 16)


def test_a_function_that_works_in_place():
    def mix(x):
        x[0] = (x[0] + 2 * x[1]) % 7
        x[1] = (x[1] + x[0]) % 7
        return x

    assert certify.matrix_of(mix, 2, 7) == [[1, 2], [1, 3]]


@pytest.mark.parametrize(
    ("function", "field", "words"),
    [
        (lambda x: [(x[0] + 1) % 7], 7, r"f\(0\)"),
        (lambda x: [x[0] * x[1]], 2, "not linear"),
        (lambda x: [x[0] & 1], 4, "not linear"),  # additive, but it does not scale
        (lambda x: x.reverse(), 7, "None"),
        (lambda x: x[0], 7, "no list"),
        (lambda x: [x[0] / 2], 7, "exact"),
        (lambda x: [x[0] + x[1]], 7, "outside"),
        (lambda x: [0] * (1 + x[0]), 7, "lengths"),
    ],
)
def test_refusals(function, field, words):
    with pytest.raises(certify.BadInput, match=words):
        certify.matrix_of(function, 2, field)
