"""The kinds `superregular` and `preservation`, as Coq checks them."""

from random import Random

import batch
import exported
from batch import changed

import certify

PASCAL = [[1, 0, 0], [2, 1, 0], [1, 2, 1]]


def test_coq_and_flint_agree_on_matrices_with_zeros():
    random, true, false = Random(0), [], []
    for field, order in ({"field": 11}, 11), ({"field": "2^4", "modulus": 19}, 16):
        verdicts = set()
        for height, width in [(4, 4), (2, 5), (5, 3), (3, 4), (1, 2)] * 3:
            entries = [0] * 4 + list(range(order))
            matrix = [random.choices(entries, k=width) for _ in range(height)]
            certificate = certify.check("superregular", matrix, **field).certificate
            verdicts.add(certificate["verdict"])
            true.append(certificate)
            if certificate["verdict"] == "refuted":
                false.append(changed(certificate, "proved"))
        assert verdicts == {"proved", "refuted"}
    cauchy = [[pow(i + j + 1, -1, 101) for j in range(20)] for i in range(20)]
    batch.check([*true, certify.check("superregular", cauchy, field=101).certificate], false)


def test_a_refutation_needs_a_matching_and_a_null_vector():
    proved = certify.check("superregular", PASCAL, field=7).certificate

    def refuted(rows, cols, vector, matching, **claim):
        keys = {"rows": rows, "cols": cols, "vector": vector, "matching": matching}
        return changed(proved, "refuted", keys, **claim)

    singular = [[0, 1, 1], [1, 0, 1], [1, 2, 3]]
    true = refuted([0, 1, 2], [0, 1, 2], [1, 1, 6], [1, 2, 0], matrix=singular)
    false = [
        refuted([0], [1], [1], [0]),  # a trivial minor
        refuted([1, 2], [0, 1], [0, 0], [0, 1]),
        refuted([1, 2], [0, 1], [1, 5], [0, 1]),
        refuted([1, 2], [0, 1], [1, 6], [0, 0]),
        refuted([], [], [], []),
    ]
    batch.check([proved, true], false)
    assert exported.evaluate(proved, "rows") == [PASCAL]


def test_preservation_holds_from_the_greatest_degree_on():
    cases = [(2, 2, 1), (9, 3, 12)]
    true = [certify.prove("superregular", q=q, n=n, m=m).certificate for q, n, m in cases]
    batch.check(true, [changed(each, degree=int(each["claim"]["degree"]) - 1) for each in true])
    assert exported.evaluate(true[0], "q", "n", "m", "degree") == [2, 2, 1, 20]
