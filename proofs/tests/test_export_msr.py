"""The kind `msr`, and `superregular --triangular`, as Coq checks them."""

import json
from random import Random

import batch
import coq
import exported
from batch import changed

import certify

FIELDS = [({"field": 5}, 5), ({"field": "2^3", "modulus": 11}, 8)]


def stored(name):
    return json.loads((coq.ROOT.parent / "certificates" / f"{name}.json").read_text())


def test_coq_and_flint_agree_on_triangles():
    random, true = Random(0), []
    for field, order in FIELDS:
        for r, c in [(1, 1), (3, 1), (3, 3), (3, 3), (4, 3), (2, 3), (4, 4)]:
            rows = [[random.randrange(1, order) * (j <= i) for j in range(c)] for i in range(r)]
            true.append(certify.check("superregular", rows, triangular=True, **field).certificate)
    hole = [[1, 0], [0, 1]]
    true.append(certify.check("superregular", hole, field=5, triangular=True).certificate)
    false = [changed(each, "proved") for each in true if each["verdict"] == "refuted"]
    assert 1 < len(false) < len(true)
    full = [[1, 0], [1, 1]]
    outside = changed(true[-1], proof={"rows": [0], "cols": [1]}, matrix=full)
    batch.check(true, [*false, outside, changed(true[-1], matrix=full)])
    assert exported.evaluate(true[-1], "rows") == [hole]


def test_coq_and_flint_agree_on_given_blocks():
    random, true = Random(0), []
    for field, order in FIELDS:
        for metric in "rank", "hamming":
            for n, k, m in [(2, 1, 0), (2, 1, 1), (3, 2, 0), (3, 1, 1)]:
                rows = [random.choices(range(1, order), k=n) for _ in range(k * (m + 1))]
                blocks = [rows[i : i + k] for i in range(0, len(rows), k)]
                true.append(certify.check("msr", blocks, metric=metric, **field).certificate)
    assert len({(each["claim"]["metric"], each["verdict"]) for each in true}) == 4
    binary = [each for each in true if each["claim"]["field"]["p"] == 2]
    false = [changed(each, "proved") for each in binary if each["verdict"] == "refuted"]
    batch.check([*true, stored("kinds/msr.gabidulin")], false)
    assert exported.evaluate(true[-1], "blocks") == [blocks]


def test_a_refutation_needs_a_channel_and_a_null_vector():
    proved = stored("kinds/msr.enumeration")

    def refuted(channel, vector, **claim):
        return changed(proved, "refuted", {"channel": channel, "vector": vector}, **claim)

    false = [
        refuted([[[1, 0], [0, 1]], []], [0, 1]),  # too many too early
        refuted([[[1, 0]], []], [0, 1]),
        refuted([[[1, 0]], [[0, 0]]], [0, 1]),
        refuted([[], [[1, 0], [1, 0]]], [1, 4]),
        refuted([[[1, 0]], [[1, 1]]], [0, 0]),
        refuted([[[1, 0]], [[1, 1]]], [0, 1]),
        changed(stored("kinds/msr.null-vector"), metric="hamming"),
    ]
    batch.check([proved, stored("kinds/msr.null-vector")], false)


def test_the_printed_code_and_its_repair():
    printed, repair = (stored(f"superregular/msr.example-421/rows-0-and-{r}") for r in (1, 2))
    batch.check([printed, repair], [changed(repair, "refuted", printed["proof"])])
    assert exported.evaluate(repair, "q", "rows", "alpha") == [2, [0, 2], 3]
