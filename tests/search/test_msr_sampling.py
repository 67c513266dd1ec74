"""Past its budget, `msr` samples channels. That may refute a claim, and never proves one."""

from itertools import accumulate, product

import naive
import pytest
from naive import GF

import certify
from certify.kinds.msr import refute
from certify.kinds.msr.sampling import Sampler
from certify.search.attempt import Attempt
from certify.search.options import Options

F16, F256 = GF(2, 4, 0x13), naive.AES_FIELD


def attempt_of(f, q, blocks):
    field = {"p": f.p, "degree": f.degree, "modulus": f.modulus} if f.degree > 1 else {"p": f.p}
    claim = {"kind": "msr", "field": field, "ground": q or f.p, "blocks": blocks}
    return Attempt(claim | {"metric": "rank" if q else "hamming"}, Options())


def loses(f, blocks, witness):
    """By the definition: each code block of the word is orthogonal to that block's basis."""
    k, word = len(blocks[0]), witness["vector"]
    for t, basis in enumerate(witness["channel"]):
        rows = [row for i in range(t + 1) for row in blocks[t - i]]
        (x,) = f.times([word[: k * (t + 1)]], rows)
        if any(f.dot(x, v) for v in basis):
            return False
    return any(word)


def gabidulin(f, n, k):
    return [[f.pow(f.p**j, f.p**i) for j in range(n)] for i in range(k)]


@pytest.mark.parametrize(
    ("f", "q", "n", "k", "m"),
    [
        (GF(2, 3, 11), 2, 2, 1, 1),
        (F16, 2, 2, 1, 2),
        (F16, 2, 3, 2, 0),
        (F256, 2, 3, 2, 1),
        (F16, 4, 2, 1, 1),
        (GF(3, 2, 10), 3, 2, 1, 1),
        (GF(13), None, 2, 1, 2),
        (F16, None, 3, 2, 1),
    ],
    ids=repr,
)
def test_samples_refute_exactly_what_the_enumeration_does(f, q, n, k, m, rng):
    verdicts = set()
    for _ in range(12):
        blocks = [f.random_matrix(rng, k, n, low=rng.choice([0, 1, 1])) for _ in range(m + 1)]
        holds = certify.check("msr", blocks, ground=q, metric="rank" if q else "hamming", **f.args)
        attempt = attempt_of(f, q, blocks)
        found = Sampler(attempt.claim).search(10**5)
        assert (found is None) == bool(holds)
        if found:
            assert loses(f, blocks, refute(attempt, *found).witness)
        verdicts.add(holds.verdict)
    assert verdicts == {"proved", "refuted"}


def test_every_shape_that_lacks_only_its_last_dimension_is_drawn():
    sampler = Sampler(attempt_of(F16, 2, [[[1, 0, 0], [0, 1, 0]]] * 3).claim)
    expected = {
        sizes
        for sizes in product(range(4), repeat=3)
        if sum(sizes) == 5 and all(s < 2 * t for t, s in enumerate(accumulate(sizes), 1))
    }
    assert {tuple(sampler.dimensions(3)) for _ in range(200)} == expected


@pytest.mark.parametrize(
    ("f", "q", "n", "k", "m"),
    [(GF(2, 9, 0x211), 2, 8, 4, 2), (F256, 16, 6, 3, 2), (GF(1009), None, 20, 10, 3)],
    ids=repr,
)
def test_a_random_code_past_the_budget_is_refuted(f, q, n, k, m, rng):
    blocks = [f.random_matrix(rng, k, n, low=1) for _ in range(m + 1)]
    flags = {"ground": q, "metric": "rank" if q else "hamming", **f.args}
    result = certify.check("msr", blocks, **flags)
    assert result.cases > 10**12
    assert result.verdict == certify.verify(result.data).verdict == "refuted"
    assert loses(f, blocks, result.witness)
    assert certify.check("msr", blocks, **flags).data == result.data
    assert certify.check("msr", blocks, method="structural", **flags).verdict == "undecided"


def test_a_flaw_past_the_first_block_is_found(rng):
    blocks = [gabidulin(F256, 8, 4), F256.random_matrix(rng, 4, 8), F256.random_matrix(rng, 4, 8)]
    result = certify.check("msr", blocks, **F256.args)
    assert result.verdict == "refuted" and loses(F256, blocks, result.witness)
    assert any(result.witness["vector"][:8])


def test_a_sparse_flaw_is_found_in_a_field_too_large_for_chance(rng):
    blocks = [[[rng.getrandbits(64) for _ in range(8)] for _ in range(4)] for _ in range(3)]
    for row in blocks[0]:
        row[5] = row[1] ^ row[2]
    assert certify.check("msr", blocks, field=certify.field(2**64)).verdict == "refuted"


def test_a_true_claim_stays_undecided(cli, tmp_path):
    f = GF(2, 16, 0x1100B)
    rows = (" ".join(map(str, row)) for row in gabidulin(f, 16, 8))
    (tmp_path / "g.txt").write_text("\n".join(rows))
    command = "check msr g.txt --field 2^16 --modulus 0x1100b --method exhaustive --max-cases"
    done = cli(command, "3e5")
    text = " ".join(done.out.split())
    assert done.code == 3 and "out of reach" in text
    assert "random channels found no counterexample" in text
    done = cli(command, "10")  # too little for one sample
    assert done.code == 3 and "random" not in done.out


def test_a_default_search_is_as_long_as_the_field_makes_worthwhile():
    def work(p):
        claim = attempt_of(GF(p), None, [[[1] * 20] * 10] * 2).claim
        return Sampler(claim).worthwhile(10**9)

    assert work(101) == work(2**61 - 1) < work(65537) < work(1000003) <= 10**9
