"""Kinds `column-distance` and `free-distance`, against the packets of every input."""

from itertools import combinations, permutations, product

import pytest
from naive import GF
from support import edit, rejects, replay

import certify
from certify.kinds.streams.account import singleton_bound
from certify.kinds.streams.channels import lightest_by_channels
from certify.search.options import Options
from certify.search.runner import Runner
from tools.convolutional_codes import THREE_BLOCKS, binary_blocks, by_each_method

F2, F3, F4, F16 = GF(2), GF(3), GF(2, 2, 7), GF(2, 4, 0x13)
TEXTBOOK = binary_blocks(3, 0o7, 0o5)


def weights(f, q, blocks, word, count):
    """Of each packet: its rank over GF(q), from the size of a span, or else its Hamming weight."""
    k, n = len(blocks[0]), len(blocks[0][0])
    scalars = [c for c in range(f.q) if q and f.pow(c, q) == c]
    for t in range(count):
        places = [i for i in range(len(word)) if 0 <= t - i // k < len(blocks)]
        rows = [blocks[t - i // k][i % k] for i in places]
        x = [f.dot([word[i] for i in places], [row[j] for row in rows]) for j in range(n)]
        span = {f.dot(c, x) for c in product(scalars, repeat=n)}
        yield next(d for d in range(9) if q**d == len(span)) if q else sum(map(bool, x))


def inputs(f, k, times):
    """Up to a factor, which changes no weight."""
    words = product(range(f.q), repeat=k * times)
    return [list(word) for word in words if next(filter(None, word[:k]), 0) == 1]


def random_blocks(f, rng, k, n, m):
    """Some are sparse, so that G_0 may be singular."""
    density = rng.choice([0.5, 1, 1])
    blocks = (f.random_matrix(rng, k, n) for _ in range(m + 1))
    return [[[x * (rng.random() < density) for x in row] for row in g] for g in blocks]


def by_search(result):
    return list(lightest_by_channels(result.claim, Runner(Options(jobs=1), None)))


@pytest.mark.parametrize(
    ("f", "q", "n", "k", "m", "last"),
    [
        (F2, None, 2, 1, 3, 5),
        (F2, None, 3, 2, 1, 2),
        (F2, None, 2, 2, 2, 2),
        (F3, None, 3, 1, 2, 2),
        (F3, None, 3, 2, 2, 1),
        (F4, None, 2, 1, 1, 3),
        (F4, 2, 2, 1, 2, 2),
        (F4, 2, 4, 1, 1, 1),
        (F4, 2, 3, 2, 1, 1),
        (GF(3, 2, 10), 3, 2, 1, 1, 1),
        (F16, 4, 2, 1, 1, 1),
    ],
)
def test_profiles_against_every_input(f, q, n, k, m, last, rng):
    flags = {"metric": "rank" if q else "hamming", "ground": q, "up_to": last, **f.args}
    for _ in range(5):
        blocks = random_blocks(f, rng, k, n, m)
        sent = {tuple(w): list(weights(f, q, blocks, w, last + 1)) for w in inputs(f, k, last + 1)}
        profile = [min(sum(each[: j + 1]) for each in sent.values()) for j in range(last + 1)]
        result = certify.check("column-distance", blocks, **flags)
        assert result.profile == profile == [distance for distance, _ in by_search(result)]
        assert sum(weights(f, q, blocks, result.witness["word"], last + 1)) == profile[-1]
        assert all(map(int.__le__, profile, singleton_bound(result.claim)))
        heavy = max(sent, key=lambda word: sum(sent[word]))
        for proved in by_each_method(result):
            if sum(sent[heavy]) > profile[-1]:
                changes = {"claim.profile.-1": sum(sent[heavy]), "proof.words.-1": list(heavy)}
                rejects(proved, changes, "a case that fails")


def polynomial_sum(f, terms, length):
    total = [0] * length
    for degree, coefficient in terms:
        total[degree] = f.add(total[degree], coefficient)
    while total and not total[-1]:
        total.pop()
    return total


def is_catastrophic(f, blocks):
    """By Leibniz's formula for each minor, and Euclid's algorithm on them."""
    k, n, divisor = len(blocks[0]), len(blocks[0][0]), []
    for columns in combinations(range(n), k):
        terms = []
        for order, times in product(permutations(columns), product(range(len(blocks)), repeat=k)):
            term = f.add(0, 1, (-1) ** sum(a > b for a, b in combinations(order, 2)))
            for i in range(k):
                term = f.mul(term, blocks[times[i]][i][order[i]])
            terms.append((sum(times), term))
        a, b = divisor, polynomial_sum(f, terms, k * len(blocks))
        while b:
            if len(a) < len(b):
                a, b = b, a
                continue
            ratio = f.sub(0, f.mul(a[-1], f.inv(b[-1])))
            shifted = enumerate((f.mul(ratio, x) for x in b), len(a) - len(b))
            a = polynomial_sum(f, [*enumerate(a), *shifted], len(a))
        divisor = a
    return sum(map(bool, divisor)) != 1


@pytest.mark.parametrize(
    ("f", "n", "k", "m"),
    [(F2, 2, 1, 3), (F2, 3, 2, 1), (F2, 2, 2, 1), (F3, 2, 1, 1), (F4, 3, 1, 1)],
)
def test_free_distances_against_every_input(f, n, k, m, rng):
    times = f.q ** (k * m) - m + 1  # a lightest path need not meet a state twice
    for _ in range(8):
        blocks = random_blocks(f, rng, k, n, m)
        sent = {tuple(w): sum(weights(f, None, blocks, w, times + m)) for w in inputs(f, k, times)}
        result = certify.check("free-distance", blocks, **f.args)
        assert result.distance == min(sent.values())
        assert result.catastrophic is is_catastrophic(f, blocks)
        for word, weight in sent.items():
            if weight == result.distance + 1:
                changes = {"claim.distance": weight, "proof.word": list(word)}
                rejects(result, changes, "a case that fails")
                break


@pytest.mark.parametrize(
    ("code", "distance", "catastrophic"),
    [
        ((3, 0o7, 0o5), 5, False),
        ((3, 0o6, 0o5), 4, True),
        ((7, 0o171, 0o133), 10, False),
        ((9, 0o557, 0o663, 0o711), 18, False),
        ((15, 0o63057, 0o44735), 18, False),
    ],
)
def test_published_free_distances(code, distance, catastrophic):
    result = certify.check("free-distance", binary_blocks(*code), field=2)
    assert (result.distance, result.catastrophic) == (distance, catastrophic)
    assert ("is catastrophic" in result.statement) == catastrophic


def test_a_profile_stands_beside_its_bound():
    voyager = certify.check("column-distance", binary_blocks(7, 0o171, 0o133), field=2, up_to=8)
    assert (voyager.profile, voyager.method) == ([2, 3, 3, 4, 4, 4, 4, 5, 5], "trellis")
    perfect = certify.check("column-distance", THREE_BLOCKS, up_to=3, **F16.args)
    assert perfect.notes == ["The Singleton bound is 3, 5, 7, 9: the profile meets it."]
    narrow = certify.check("column-distance", [[[1, 2, 3, 1]]] * 2, metric="rank", **F4.args)
    assert narrow.notes[0].startswith("The Singleton bound is 2, 4:")


def test_a_large_field_takes_the_channels(tmp_path):
    field = {"p": 2, "degree": 11, "modulus": 0x805}
    for rows, profile in ([0, 1], [3, 4]), ([0, 2], [3, 5]):
        code = certify.prove(
            "msr", q=2, n=4, k=2, m=1, field=2**11, modulus=0x805, alpha=3, rows=rows
        )
        flags = {"field": 2**11, "modulus": 0x805, "metric": "rank", "jobs": 2}
        path = tmp_path / f"{rows[1]}.checkpoint"
        result = certify.check("column-distance", code.claim.matrices(), checkpoint=path, **flags)
        assert (result.profile, result.method) == (profile, "channels")
        assert replay(result.certificate).claim.profile == profile
        assert result.certificate["claim"]["field"] == field


def test_a_huge_ground_field_is_not_listed():
    result = certify.check("column-distance", [[[1, 5]]], field=2**61 - 1, metric="rank", up_to=2)
    assert result.profile == [1, 1, 1]


def test_a_long_memory_is_priced_by_its_light_paths(rng):
    """The full trellis has 2^30 states."""
    blocks = [[[1, 1]], *(F2.random_matrix(rng, 1, 2) for _ in range(29)), [[1, 1]]]
    result = certify.check("column-distance", blocks, field=2)
    assert (result.method, len(result.profile)) == ("trellis", 31)
    assert sum(weights(F2, None, blocks, result.witness["word"], 31)) == result.profile[-1]


def test_past_the_budget_it_says_what_was_reached():
    blocks = binary_blocks(41, 0o23456712345671, 0o35671234456123)
    result = certify.check("column-distance", blocks, field=2, max_cases=10**4)
    reached = result.facts["reached"]
    assert (result.verdict, result.profile) == ("undecided", None)
    assert (
        reached == certify.check("column-distance", blocks, field=2, up_to=len(reached) - 1).profile
    )
    assert f"--up-to {len(reached) - 1} " in result.notes[0]
    free = certify.check("free-distance", blocks, field=2)
    assert (free.verdict, free.distance) == ("undecided", None) and "at most 47" in free.notes[0]


@pytest.mark.parametrize(
    ("blocks", "flags", "message"),
    [
        (TEXTBOOK, {"up_to": -1}, "must not be negative"),
        (TEXTBOOK, {"ground": 2}, "give --metric rank"),
        (TEXTBOOK, {"ground": 4, "metric": "rank"}, "must be a subfield"),
        ([[[1], [1]]], {}, "k ≤ n"),
    ],
)
def test_bad_input(blocks, flags, message):
    with pytest.raises(certify.BadInput, match=message):
        certify.check("column-distance", blocks, field=2, **flags)


@pytest.mark.parametrize(
    ("kind", "changes", "message"),
    [
        ("column", {"claim.blocks": [[[1], [1]]]}, "k ≤ n"),
        ("column", {"claim.profile": [], "proof.words": []}, "profile is empty"),
        ("column", {"proof.words": lambda words: words[:2]}, "must have length 3"),
        ("column", {"proof.words.1": [0, 1]}, "starts with a zero block"),
        ("column", {"claim.profile.1": 2}, "input 1 does not reach"),
        ("free", {"claim.blocks": [[[1], [1]]]}, "k ≤ n"),
        ("free", {"proof.word": [0], "claim.distance": 0}, "input is zero"),
        ("free", {"claim.blocks": [[[1, 0], [0, 1]]], "claim.distance": 1}, "in mid-block"),
        ("free", {"claim.distance": 4}, "does not reach"),
    ],
)
def test_rejections(kind, changes, message):
    rejects(certify.check(f"{kind}-distance", TEXTBOOK, field=2), changes, message)


def test_the_limits():
    result = certify.check("column-distance", TEXTBOOK, field=2)
    rejects(result, {"claim.profile": [2] * 2000}, "matrix size", certify.Undecided)
    wide = {"claim.blocks": [[[1] * 200 + [0] * 200]], "claim.profile": [200], "proof.words": [[1]]}
    assert replay(edit(result, wide)).verdict == "proved"
    rejects(result, wide | {"proof.method": "channels"}, "over 1e30", certify.Undecided)


def test_a_claims_file_pins_each_value(cli, tmp_path):
    claim = f"[[claim]]\nfield = 2\nmatrix = {TEXTBOOK}\ncheck = "
    path = tmp_path / "claims.toml"
    for kind, right, wrong in [
        ("column", "up_to = 3\nprofile = [2, 3, 3, 4]", "profile = [2, 3, 4]"),
        ("free", "distance = 5\ncatastrophic = false", "catastrophic = true"),
    ]:
        for pinned, code in (right, 0), (wrong, 1):
            path.write_text(f'{claim}"{kind}-distance"\n{pinned}\n')
            assert cli("audit", path).code == code
