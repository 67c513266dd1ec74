"""Small binary fields on a table of powers, against flint."""

import random
from itertools import combinations, product

import pytest

import certify
from certify.verifier.linear import determinant, submatrix
from certify.verifier.walks.logarithms import Logarithms, fastest
from certify.verifier.walks.minors import Minors

# x generates neither of the last two, which have the moduli x^4+x^3+x^2+x+1 and that of AES.
FIELDS = [(4, 7), (8, 11), (32, 37), (64, 67), (128, 131), (256, 0x11D), (16, 31), (256, 0x11B)]


@pytest.mark.parametrize(("q", "modulus"), FIELDS)
def test_every_result_is_that_of_flint(q, modulus):
    field = certify.field(q, modulus)
    on = fastest(field)
    assert isinstance(on, Logarithms)
    ours, flints = list(map(on.lift, range(q))), list(map(field.lift, range(q)))
    assert [x.name for x in ours] == list(range(q))
    assert ours[0] is on.zero
    for i, j in product(range(q), repeat=2):
        assert flints[(ours[i] * ours[j]).name] == flints[i] * flints[j]
        assert flints[(ours[i] - ours[j]).name] == flints[i] - flints[j]
    assert all(x * x**-1 is ours[1] and x * on.zero is x - x is on.zero for x in ours[1:])
    with pytest.raises(ZeroDivisionError):
        on.zero**-1


@pytest.mark.parametrize("q", [2, 7, 9, 2**9])
def test_other_fields_stay_on_flint(q):
    field = certify.field(q)
    assert fastest(field) is field


@pytest.mark.parametrize(("q", "n"), [(8, 3), (32, 4), (256, 5)])
def test_the_walk_over_minors_agrees_with_determinants(q, n):
    field, rng, seen = certify.field(q), random.Random(q), set()
    sets = [list(combinations(range(n), size)) for size in range(1, n + 1)]
    for rotations in [0, n] * 15:
        a = [[rng.randrange(q) for _ in range(n)] for _ in range(n)]
        if rotations:
            a = [a[0][-i:] + a[0][:-i] for i in range(n)]
        holds = all(determinant(field, submatrix(a, r, c)) for s in sets for r in s for c in s)
        job = Minors(field, a, rotations)
        middle = rng.randrange(1, job.span)
        assert (job.run(0, job.span) is not None) == holds
        assert (None not in (job.run(0, middle), job.run(middle, job.span))) == holds
        seen.add(holds)
    assert seen == {True, False}
