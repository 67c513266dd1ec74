"""`check css-distance`, on published codes and against a search of every word."""

import json
from itertools import product

import numpy as np
import pytest
from support import write_matrix

import certify
from certify.kinds.css import prover
from certify.kinds.sparse.light import lightest
from certify.kinds.sparse.symmetry import find_swap, find_symmetries
from certify.report.export import WRITERS
from certify.verifier.binary import Checks
from certify.verifier.walks.clusters import Clusters
from tools.sparse_codes import hamming


def eye(n, shift=0):
    return np.roll(np.eye(n, dtype=int), shift, axis=1)


def bicycle(first, second, a=(3, 1, 2), b=(3, 1, 2)):
    """A = x^a0 + y^a1 + y^a2 and B = y^b0 + x^b1 + x^b2, as in Table 3 of Bravyi and others."""
    A = sum(np.kron(eye(first, i), eye(second, j)) for i, j in [(a[0], 0), (0, a[1]), (0, a[2])])
    B = sum(np.kron(eye(first, i), eye(second, j)) for i, j in [(0, b[0]), (b[1], 0), (b[2], 0)])
    return [np.hstack([A, B]).tolist(), np.hstack([B.T, A.T]).tolist()]


def hypergraph(a, b):
    x = np.hstack([np.kron(a, eye(b.shape[1])), np.kron(eye(len(a)), b.T)])
    z = np.hstack([np.kron(eye(a.shape[1]), b), np.kron(a.T, eye(len(b)))])
    return [x.tolist(), z.tolist()]


def ring(n):
    return eye(n) + eye(n, 1)


def surface(height, width):
    return hypergraph(ring(height)[:-1], ring(width)[:-1])


def supports(matrix):
    return [np.flatnonzero(row).tolist() for row in matrix]


def check(code, **given):
    return certify.check("css-distance", code, **given)


def logical_operators(checks, trivial):
    width = len(checks[0])
    words = np.array(list(product([0, 1], repeat=width)))
    sums = {(0,) * width}
    for row in trivial:
        sums |= {tuple(np.array(each) ^ row) for each in sums}
    passing = words[~(words @ np.transpose(checks) % 2).any(axis=1)]
    return [word.tolist() for word in passing if tuple(word) not in sums]


def random_code(rng):
    width = rng.randint(3, 10)
    x = [[rng.randrange(2) for _ in range(width)] for _ in range(rng.randint(1, width // 2 + 1))]
    passing = [[0] * width, *logical_operators(x, [])]
    return x, rng.choices(passing, k=rng.randint(1, width - len(x)))


@pytest.fixture
def files(tmp_path):
    """A surface code whose lightest X operator weighs 4, and whose lightest Z operator 3."""
    x, z = surface(3, 4)
    write_matrix(tmp_path / "hx.txt", x)
    write_matrix(tmp_path / "hz.txt", z)
    (tmp_path / "code.json").write_text(json.dumps({"Z": supports(z), "X": supports(x)}))


@pytest.mark.parametrize(
    ("code", "n", "k", "d"),
    [
        (bicycle(6, 6), 72, 12, 6),
        (bicycle(15, 3, (9, 1, 2), (0, 2, 7)), 90, 8, 10),
        (bicycle(9, 6), 108, 8, 10),
        (bicycle(12, 6), 144, 12, 12),
        (hypergraph(ring(6), ring(6)), 72, 2, 6),
        (surface(5, 7), 59, 1, 5),
    ],
)
def test_published_codes(code, n, k, d):
    result = check(code)
    word = result.witness["word"]
    assert (len(word), result.dimension, result.distance, sum(word)) == (n, k, d, d)
    assert result.replayed
    assert not (np.array(code["zx".index(result.witness["side"])]) @ word % 2).any()
    assert check(code, at_least=d + 1).verdict == "refuted"


def test_against_every_word(rng, monkeypatch):
    monkeypatch.setattr(prover, "TINY", 0)
    for _ in range(30):
        x, z = random_code(rng)
        operators = {"x": logical_operators(z, x), "z": logical_operators(x, z)}
        if not operators["x"]:
            assert lightest(supports(z), supports(x), len(x[0]), None, 1) is None
            with pytest.raises(certify.BadInput, match=r"no logical qubit.*k = 0\. Give"):
                check([x, z])
            continue
        for side in None, "x", "z":
            least = min(sum(word) for s in side or "xz" for word in operators[s])
            result = check([x, z], side=side)
            assert result.distance == least == sum(result.witness["word"])
            assert result.witness["word"] in operators[result.witness["side"]]
            bound = rng.randint(0, 4)
            assert bool(check([x, z], side=side, at_least=bound)) == (bound <= least)


def heavy_operators(checks, trivial, width):
    """A sampler with no luck: a light operator, with every check added that makes it heavier."""
    word = set(lightest(checks, trivial, width, None, 1))
    for row in trivial[:4]:
        word = max(word, word ^ set(row), key=len)
    while True:
        yield sorted(word)


def test_the_walk_lowers_the_bound_alike_on_any_engine(monkeypatch):
    monkeypatch.setattr(prover, "lightest_so_far", heavy_operators)
    code = surface(5, 4)
    result = check(code, jobs=1)
    assert (result.distance, check(code, at_least=5).verdict) == (4, "refuted")
    monkeypatch.setattr(prover, "ON_FLINT", 0)
    compiled = check(code, jobs=2)
    assert not compiled.replayed and compiled.data == result.data


def test_no_tree_is_walked_twice(monkeypatch):
    parts, run = [], Clusters.run
    monkeypatch.setattr(Clusters, "run", lambda job, *at: parts.append(at) or run(job, *at))
    assert check(bicycle(6, 6), jobs=1)
    assert parts and len(parts) == len(set(parts))


def test_symmetries_survive_shuffled_columns_and_dropped_checks(rng):
    order = rng.sample(range(72), 72)
    x, z = (supports(a) for a in bicycle(6, 6))
    shuffled = [[sorted(order[j] for j in row) for row in a] for a in (x, z)]
    for pair in shuffled, [x[:-1], z[1:]]:
        found, swap = find_symmetries(pair, 72), find_swap(*pair, 72)
        spaces, orbit = [Checks(a, 72) for a in pair], {0}
        assert all(a.maps_into(a, each) for a in spaces for each in found)
        assert spaces[0].maps_into(spaces[1], swap)
        for _ in range(72):
            orbit |= {each[j] for each in found for j in orbit}
        assert len(orbit) >= 36
    assert find_swap(*map(supports, surface(3, 4)), 18) is None


def test_past_the_budget_there_are_bounds():
    result = check(bicycle(12, 6), max_cases=20_000)
    lower, upper = result.facts["bounds"]
    assert (result.verdict, result.distance, result.dimension) == ("undecided", None, 12)
    assert 2 < lower < upper == 12 == sum(result.witness["word"])
    assert "allow it with --max-cases" in result.statement
    assert check(bicycle(12, 6), at_least=lower, max_cases=20_000)


def test_the_sampler_finds_a_straight_operator():
    x, z = map(supports, hypergraph(ring(20), ring(20)))
    assert len(lightest(z, x, 800, None, 4)) == 20


def test_the_methods():
    assert check(bicycle(6, 6), method="structural").verdict == "undecided"
    result = check(bicycle(6, 6), method="exhaustive")
    assert (result.rests_on, result.notes) == (["clusters", "even-weights"], [])


def test_a_checkpoint_resumes(tmp_path):
    first, again = (check(bicycle(6, 6), checkpoint=tmp_path / "kept") for _ in range(2))
    assert (first.trusts, again.trusts, again.data) == ([], ["the checkpoint file"], first.data)
    with pytest.raises(certify.BadInput, match="another claim"):
        check(bicycle(6, 6), side="x", checkpoint=tmp_path / "kept")


@pytest.mark.parametrize("source", ["hx.txt hz.txt", "code.json --pick X,Z --supports 18"])
def test_the_order_says_which_is_x(cli, files, source):
    for side, distance in ("x", 4), ("z", 3):
        found = cli(f"check css-distance {source} --side {side} --json").json
        assert (found["distance"], found["dimension"], found["assumed"]) == (distance, 1, [])
        assert found["witness"]["side"] == side
    shown = cli(f"show {source} --kind css-distance --json").json
    assert shown["matrices"] == surface(3, 4)


@pytest.mark.parametrize("source", ["hz.txt hx.txt", "code.json --pick Z,X --supports 18"])
def test_names_in_the_other_order_are_doubted(cli, files, source):
    found = cli(f"check css-distance {source} --side x --json").json
    assert found["distance"] == 3 and "its name says Z" in found["assumed"][0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("hx.txt hx.txt", "X check 0 and Z check 4 (counted from 0) do not commute"),
        ("hx.txt short.txt", "18 columns and the Z checks 2"),
        ("hx.txt", "two matrices"),
        ("code.json --supports 18", "--pick X,Z"),
        ("code.json --supports 18 --pick X", "--pick X,Z"),
        ("code.json --supports 18 --pick X,Z,X", "takes two arrays"),
        ("hx.txt hz.txt --field 3", "over GF(2)"),
        ("hx.txt hz.txt --at-least -1", "negative"),
        ("hx.txt hz.txt -o hz.txt", "also an input"),
        ("- -", "give - once"),
    ],
)
def test_bad_input(cli, files, tmp_path, arguments, message):
    write_matrix(tmp_path / "short.txt", [[1, 1]])
    done = cli(f"check css-distance {arguments}")
    assert done.code == 2 and message in done.err


@pytest.mark.parametrize("given", [[[1, 1], [1, 1]], np.ones((2, 4), int), [[[1, 1]]] * 3])
def test_one_matrix_or_three_are_no_pair(given):
    with pytest.raises(certify.BadInput, match="two matrices"):
        check(given)


def test_verify_holds_to_both_matrices(cli, files, tmp_path):
    cli("check css-distance hx.txt hz.txt -o c.json")
    assert cli("verify c.json --matrix hx.txt --matrix hz.txt --kind css-distance").code == 0
    assert cli("verify c.json --matrix code.json --pick X,Z --supports 18").code == 0
    assert "other way round" in cli("verify c.json --matrix hz.txt --matrix hx.txt").out
    assert "another matrix" in cli("verify c.json --matrix hx.txt --matrix hx.txt").out
    assert cli("verify c.json --matrix hx.txt").code == 2
    cli("check distance hx.txt --field 2 --as parity-check -o d.json")
    assert "takes one --matrix" in cli("verify d.json --matrix hx.txt --matrix hz.txt").out


@pytest.mark.parametrize("to", WRITERS)
def test_an_export_reads_back(to):
    result = check(surface(3, 4), side="x")
    assert check(certify.export(result, to), side="x").data == result.data


def test_explain_and_the_notebook():
    result = check(bicycle(6, 6))
    words = " ".join(certify.explain(result).split())
    assert "72 − 30 − 30 = 12" in words and "one side serves for both" in words
    assert result._repr_html_().count('class="witness"') >= 6
    assert "operator of weight 6" in certify.explain(check(bicycle(6, 6), at_least=7))


def test_a_classical_word_is_whole_however_it_is_stored():
    result = certify.verify(hamming("clusters"))
    assert (result.witness, result.dimension) == ({"word": [1, 1, 0, 1, 0, 0, 0]}, 4)


def test_claims_files(cli, files, tmp_path):
    def audit(*lines):
        (tmp_path / "c.toml").write_text("\n".join(['[[claim]]\ncheck = "css-distance"', *lines]))
        return cli("audit c.toml --html c.html")

    pair = 'file = ["hx.txt", "hz.txt"]'
    assert audit(pair, "distance = 3", "dimension = 1").code == 0
    assert audit(pair, "[defaults]", "field = 7").code == 0
    assert "expected dimension 2" in audit(pair, "distance = 3", "dimension = 2").out
    assert audit(pair, 'side = ["x", "z"]', "distance = 3").code == 1
    assert audit('file = [["hx.txt", "hz.txt"], ["hz.txt", "hx.txt"]]', "distance = 3").code == 0
    assert audit('file = "*.json"', 'pick = "X,Z"', "supports = 18", "distance = 3").code == 0
    assert audit('file = ["hx.txt", "hz.txt", "hx.txt"]').code == 2
    cli("check css-distance hx.txt hz.txt --side z -o z.cert")
    assert audit(pair, 'side = "z"', 'certificate = "z.cert"', "distance = 3").code == 0
    stale = audit(pair, 'certificate = "z.cert"')
    assert stale.code == 1 and "check css-distance hx.txt hz.txt -o z.cert" in stale.out
