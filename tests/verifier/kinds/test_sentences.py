"""A sentence says no more than was checked, even where a matrix lacks full rank."""

import pytest

import certify

ONES = [[1, 1, 1], [1, 1, 1]]


@pytest.mark.parametrize(
    ("kind", "flags", "role", "words"),
    [
        ("mds-code", {}, "generator", "no MDS code of dimension 2"),
        ("array-mds", {"block": 1}, "parity-check", "no MDS array code of redundancy 2"),
    ],
)
def test_a_refuted_matrix_may_give_an_mds_code_of_another_size(kind, flags, role, words):
    assert words in certify.check(kind, ONES, field=5, **flags).statement
    distance = certify.check("distance", ONES, field=5, role=role).distance
    assert distance == 3 - {"generator": 1, "parity-check": 2}[role] + 1


def test_a_generator_is_held_against_those_of_full_rank():
    given = {"field": 5, "role": "generator"}
    assert certify.check("erasures", ONES, **given).recoverable == [1, 3, 3]
    result = certify.check("max-recoverable", [[1, 1, 1], [1, 2, 3]], **given)
    assert result
    assert "some generator of full rank with the same zeros" in result.statement


def test_over_gf_2_the_other_coefficients_lie_in_a_larger_field():
    result = certify.check("max-recoverable", [[1, 1], [1, 1]], field=2, role="parity")
    assert "larger field" in result.finding
