"""The method `gabidulin` of `msr`, against Moore matrices that are built and searched naively."""

from itertools import product

import pytest
from naive import GF

import certify
from certify.verifier.errors import InvalidCertificate

GF16 = GF(2, 4, 0x13)


def moore(f, q, points, k):
    return [[f.pow(x, q**i) for x in points] for i in range(k)]


def is_independent(f, q, points):
    scalars = [c for c in range(f.q) if f.pow(c, q) == c]
    return len({f.dot(c, points) for c in product(scalars, repeat=len(points))}) == q ** len(points)


def has_gabidulin_basis(f, q, G):
    k = len(G)
    words = f.times([list(u) for u in product(range(f.q), repeat=k) if any(u)], G)
    return f.rank(G) == k and any(
        f.rank(G + moore(f, q, word, k)) == k and is_independent(f, q, word) for word in words
    )


@pytest.mark.parametrize(
    ("f", "q", "n", "k"),
    [
        (GF16, 2, 4, 2),
        (GF(2, 3, 11), 2, 3, 2),
        (GF(3, 3, 34), 3, 3, 2),
        (GF16, 4, 2, 1),
        (GF(2, 6, 0x43), 4, 3, 1),
    ],
)
def test_it_is_used_exactly_when_there_is_such_a_basis(f, q, n, k, rng):
    for trial in range(8):
        G = f.random_matrix(rng, k, n)
        if trial % 2:
            G = f.times(f.random_matrix(rng, k, k), moore(f, q, G[0], k))
        result = certify.check("msr", [G], ground=q, **f.args)
        walked = certify.check("msr", [G], ground=q, method="exhaustive", **f.args)
        assert result.verdict == walked.verdict
        assert "gabidulin" not in walked.rests_on
        assert ("gabidulin" in result.rests_on) == has_gabidulin_basis(f, q, G)


@pytest.mark.parametrize(
    ("f", "q", "n", "k"),
    [
        (GF(2, 16, 0x1100B), 2, 16, 8),
        (GF(2, 16, 0x1100B), 2, 11, 10),
        (GF(2, 16, 0x1100B), 4, 8, 5),
        (GF(3, 5, 250), 3, 5, 3),
    ],
)
def test_mixed_rows_of_a_large_code(f, q, n, k, rng):
    while f.rank(mixer := f.random_matrix(rng, k, k)) < k:
        pass
    G = f.times(mixer, moore(f, q, [f.p**i for i in range(n)], k))
    result = certify.check("msr", [G], ground=q, method="structural", **f.args)
    assert result.verdict == "proved" and "gabidulin" in result.rests_on
    assert "Gabidulin code" in " ".join(certify.explain(result).split())
    G[0][0] = (G[0][0] + 1) % f.q
    if 1 < k < n - 1:
        other = certify.check("msr", [G], ground=q, method="structural", **f.args)
        assert other.verdict == "undecided"


@pytest.mark.parametrize(
    ("claim", "points", "words"),
    [
        ({"metric": "hamming"}, [1, 2, 4], "one block"),
        ({"blocks": [[[1, 2, 4], [1, 4, 3]]] * 2}, [1, 2, 4], "one block"),
        ({"blocks": [[[1, 2, 3], [1, 4, 5]]]}, [1, 2, 3], "dependent"),
        ({"ground": 4}, [1, 2, 4], "dependent"),
        ({}, [1, 2, 8], "another code"),
        ({"blocks": [[[1, 2, 4]] * 2]}, [1, 2, 4], "another code"),
        ({}, [1, 2], "points"),
    ],
)
def test_forgeries(claim, points, words):
    honest = certify.check("msr", [moore(GF16, 2, [1, 2, 4], 2)], **GF16.args).certificate
    proof = {"method": "gabidulin", "points": points}
    with pytest.raises(InvalidCertificate, match=words):
        certify.verify(honest | {"claim": honest["claim"] | claim, "proof": proof})
