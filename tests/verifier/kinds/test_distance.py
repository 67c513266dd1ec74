"""The kinds distance and branch-number: each method against the definition, and its forgeries."""

import shutil
import subprocess
from itertools import product

import pytest
from support import AES, DROP, ROOT, edit, rejects, replay, write_matrix

import certify
from certify.algebra import echelon, field_record, identity, multiply, null_space, transpose
from certify.kinds.distance import plans, prover
from certify.kinds.distance.sampling import Sampler
from certify.verifier.kinds.codes import LinearCode
from certify.verifier.kinds.distance.divisors import weight_divisor
from certify.verifier.walks.light_words import LightWords

GOLAY = certify.show(ROOT / "examples/golay.txt", field=2)["matrix"]
HAMMING = [[int(i == j) for j in range(4)] + [int(i != j) for j in range(4)] for i in range(4)]
SHAPES = [(2, 6, 1), (2, 6, 2), (2, 7, 3), (3, 4, 1), (3, 4, 2), (4, 3, 1), (4, 4, 2), (9, 2, 1)]


def weights(field, generator, block=1):
    """Of every non-zero codeword."""
    messages = [list(u) for u in product(range(field.order), repeat=len(generator))]
    words = filter(any, multiply(field, messages, generator))
    return {sum(any(w[j : j + block]) for j in range(0, len(w), block)) for w in words}


def random_matrix(rng, q, height, width):
    return [[rng.randrange(q) for _ in range(width)] for _ in range(height)]


def document(field, matrix, bound, proof, block=1):
    claim = {"kind": "distance", "field": field_record(field), "matrix": matrix}
    claim |= {"role": "generator", "block": block, "at_least": bound}
    return {"format": "certify/1", "claim": claim, "verdict": "proved", "proof": proof}


def accepted(certificate):
    try:
        return replay(certificate).verdict == "proved"
    except certify.InvalidCertificate:
        return False


def residue_code(p):
    """The extended binary quadratic-residue code, for p = 7 mod 8, with dependent rows."""
    squares = {i * i % p for i in range(1, p)}
    return [[int((j - i) % p in squares) for j in range(p)] + [1] for i in range(p)]


@pytest.mark.parametrize(("q", "k", "block"), SHAPES)
def test_each_method_agrees_with_the_definition(q, k, block, rng):
    field = certify.field(q)
    for _ in range(5):
        g = random_matrix(rng, q, k, block * rng.randrange(k // block + 2, k // block + 8))
        d, code = min(weights(field, g, block)), LinearCode(field, g, "generator", block)
        given = {"field": field, "block": block}
        found = certify.check("distance", g, role="generator", **given)
        assert found.distance == d == len(code.support(found.witness["word"]))
        assert certify.check("distance", code.checks, role="parity-check", **given).distance == d
        for bound in d, d + 1:
            result = certify.check("distance", g, role="generator", at_least=bound, **given)
            assert result.verdict == ("proved" if bound == d else "refuted")
            proofs = [{"method": "columns"}]
            planner = plans.Planner(code, Sampler(code).information_sets(10**8), 1)
            sets = planner.with_weights(planner.raised_weights(bound), bound).proof["sets"]
            for walk in "words", "supports":
                walked = [each | {"walk": walk} for each in sets]
                proofs.append({"method": "information-sets", "sets": walked})
            for proof in proofs:
                assert accepted(document(field, g, bound, proof, block)) == (bound == d)


@pytest.mark.parametrize(("q", "k", "block"), SHAPES)
def test_no_choice_of_sets_proves_too_much(q, k, block, rng):
    field, honest = certify.field(q), 0
    for _ in range(6):
        g = random_matrix(rng, q, k, block * (k // block + 4))
        d, sampler = (
            min(weights(field, g, block)),
            Sampler(LinearCode(field, g, "generator", block)),
        )
        for _ in range(10):
            sets = [
                {"columns": sampler.information_set(sampler.shuffled()), "weight": rng.randrange(2)}
                | {"walk": rng.choice(["words", "supports"])}
                for _ in range(rng.randrange(1, 6))
            ]
            proof = {"method": "information-sets", "sets": sets}
            honest += accepted(document(field, g, d, proof, block))
            assert not accepted(document(field, g, d + 1, proof, block))
    assert honest


def test_divisible_weights(rng):
    seen = set()
    for q in [2, 3] * 400:
        field, g = certify.field(q), random_matrix(rng, q, 2, rng.randrange(4, 9))
        if found := weights(field, g):
            divisor = weight_divisor(field, g, 1)
            dividing = [
                e for e in ([1, 2, 4] if q == 2 else [1, 3]) if all(w % e == 0 for w in found)
            ]
            assert divisor == max(dividing)
            seen.add(divisor)
    assert seen == {1, 2, 3, 4}


@pytest.mark.parametrize(("q", "block"), [(2, 1), (2, 2), (5, 1), (4, 2)])
def test_branch_numbers_of_any_layer(q, block, rng):
    field = certify.field(q)
    for _ in range(8):
        m = random_matrix(rng, q, rng.choice([2, 4]), rng.choice([2, 4]))
        for linear, layer in (False, m), (True, transpose(m)):
            g = [a + b for a, b in zip(identity(len(layer[0])), transpose(layer), strict=True)]
            result = certify.check("branch-number", m, field=field, block=block, linear=linear)
            assert result.distance == min(weights(field, g, block))
            word = result.witness["word"]
            assert multiply(field, [word[: len(g)]], g) == [word]


def test_known_codes():
    assert certify.check("distance", GOLAY, field=2, role="generator").distance == 8
    assert certify.check("distance", residue_code(47), field=2, role="generator").distance == 12
    aes = certify.check("branch-number", AES, field=256, modulus=0x11B)
    assert aes.distance == 5
    assert aes.finding.endswith("weight 1 + 4.")


@pytest.mark.parametrize(
    ("k", "block", "distance"), [(60, 1, 41), (60, 4, 11), (30, 1, 71), (30, 4, 18)]
)
def test_a_reed_solomon_code_needs_no_walk(k, block, distance):
    g = [[pow(x, i, 101) for x in range(100)] for i in range(k)]
    result = certify.check("distance", g, field=101, role="generator", block=block)
    assert (result.method, result.distance) == ("cauchy", distance)
    changes = {"claim.distance": DROP, "claim.at_least": distance + 1, "proof.word": DROP}
    rejects(result, changes, "no MDS code has so high")


def test_edge_cases():
    def check(matrix, role="generator", **given):
        return certify.check("distance", matrix, field=3, role=role, **given)

    for zero_code in ([[0, 0]], "generator"), (identity(2), "parity-check"):
        with pytest.raises(certify.BadInput, match="only the zero word"):
            check(*zero_code)
        result = check(*zero_code, at_least=9)
        assert result and "is the zero code" in result.statement
        rejects(result, {"proof.method": "cauchy"}, "no Cauchy form")
        rejects(result, {"proof.method": "information-sets", "proof.sets": []}, "no information")
    assert check(identity(3)).distance == check([[0, 0]], "parity-check").distance == 1
    assert check([[1, 1, 0, 2], [2, 2, 0, 1]]).distance == 3  # dependent rows, a zero column
    assert check([[1, 0, 1]], "parity-check").distance == 1
    assert check([[1, 1, 1]], at_least=0) and check([[1, 1, 1]], at_least=1)
    assert check([[1, 1, 1]], at_least=10**30).verdict == "refuted"
    assert certify.check("branch-number", [[0, 0], [0, 0]], field=3).distance == 1
    assert check(HAMMING, method="structural").verdict == "undecided"
    assert check(HAMMING, method="exhaustive").notes == []
    for given, message in ({"block": 3}, "blocks of 3"), ({"block": 0}, "at least 1"):
        with pytest.raises(certify.BadInput, match=message):
            check(HAMMING, **given)
    with pytest.raises(certify.BadInput, match="does not divide both sides"):
        certify.check("branch-number", HAMMING, field=2, block=8)
    with pytest.raises(certify.BadInput, match="give --as"):
        certify.check("distance", HAMMING, field=2)


def test_forgeries():
    exact = certify.check("distance", HAMMING, field=2, role="generator")
    for wrong in 3, 5:
        rejects(exact, {"claim.distance": wrong}, "weight is not the distance")
    rejects(exact, {"claim.distance": 8, "proof": {"method": "columns", "word": [1] * 8}}, "Single")
    rejects(exact, {"proof.word": [0] * 8}, "word is zero")
    rejects(exact, {"proof.word": [1, 1, 1, 1, 0, 0, 0, 0]}, "not in the code")
    rejects(exact, {"claim.at_least": 4}, "unknown key 'distance'")
    light = {"method": "light-word", "word": exact.witness["word"]}
    rejects(exact, {"verdict": "refuted", "proof": light}, "not lighter")

    # The rows weigh 4 and their sum weighs 2, so walking the rows alone sees nothing light.
    two, g = certify.field(2), [[1, 0, 1, 1, 1, 0], [0, 1, 1, 1, 1, 0]]
    first = {"columns": [0, 1], "weight": 1, "walk": "words"}
    proof = {"method": "information-sets", "sets": [first]}
    honest = document(two, g, 2, proof)
    assert accepted(honest)
    false = edit(honest, {"claim.at_least": 3})
    rejects(false, {}, "too low a bound")
    rejects(false, {"proof.sets": [first, first]}, "too low a bound")
    rejects(false, {"proof.sets": [first, first | {"columns": [2, 3], "weight": 0}]}, "dependent")
    rejects(false, {"proof.sets.0.weight": 2}, "a case that fails")
    rejects(false, {"proof.sets.0.weight": 3}, "below 3")
    rejects(false, {"proof.divisor": 4}, "does not show that 4 divides")
    odd = document(two, [[1, 1, 1, 0]], 4, {"method": "columns", "divisor": 2})
    rejects(odd, {}, "does not show that 2 divides")
    in_blocks = document(two, [[1, 1, 0, 0]], 2, {"method": "columns", "divisor": 2}, block=2)
    rejects(in_blocks, {}, "does not show that 2 divides")


@pytest.mark.parametrize("q", [2, 3, 31])
def test_the_walks_find_what_sampling_misses(q, rng, monkeypatch):
    codes = [random_matrix(rng, q, *((8, 8) if q == 31 else (12, 14))) for _ in range(4)]
    given = {"field": q, "role": "parity"}
    expected = [certify.check("distance", p, **given).distance for p in codes]
    passed, run = [], prover.Runner.run

    def counting(self, job):
        count = run(self, job)
        passed.append((type(job), getattr(job, "rows", None), getattr(job, "size", None)))
        return count

    monkeypatch.setattr(prover.Runner, "run", counting)
    monkeypatch.setattr(prover, "SAMPLING", 0)
    monkeypatch.setattr(prover, "CHOOSING", 0)
    assert [certify.check("distance", p, **given).distance for p in codes] == expected
    walks = [each for each in passed if each[0] is LightWords]
    assert all(walks.count(each) == 1 for each in walks)


def test_past_the_budget_it_gives_bounds(cli, tmp_path):
    path = write_matrix(tmp_path / "g.txt", echelon(certify.field(2), residue_code(103)))
    done = cli("check distance", path, "--field 2 --as generator --max-cases 1e5 --json")
    lower, upper = done.json["bounds"]
    assert (done.code, done.json["distance"], upper) == (3, None, 20)
    assert 8 <= lower < 20 and sum(done.json["witness"]["word"]) == 20
    assert f"at least {lower} and at most 20" in done.json["statement"]
    assert "it would take" in done.json["statement"] and "--max-cases" in done.json["statement"]
    assert cli("check distance", path, f"--field 2 --as generator --at-least {lower}").code == 0


def test_the_same_bytes_however_it_runs(rng, tmp_path, monkeypatch):
    monkeypatch.setattr(prover, "SAMPLING", 0)
    p, given = random_matrix(rng, 2, 30, 30), {"field": 2, "role": "parity"}
    plain = certify.check("distance", p, jobs=1, **given)
    assert plain.replayed
    monkeypatch.setattr(prover, "COMPILING", 0)
    for _ in range(2):
        other = certify.check("distance", p, jobs=2, checkpoint=tmp_path / "saved", **given)
        assert other.data == plain.data and not other.replayed
    assert "the checkpoint file" in other.trusts and other.replay_cost.chunked > 0


def test_on_a_cluster():
    pytest.importorskip("distributed")
    given = {"field": 2, "role": "generator"}
    result = certify.check("distance", GOLAY, scheduler="local", jobs=1, **given)
    assert "the Dask cluster" in result.trusts
    assert result.data == certify.check("distance", GOLAY, **given).data


def test_claims_files_and_reports(cli, tmp_path):
    write_matrix(tmp_path / "g.txt", HAMMING)
    claim = '[[claim]]\ncheck = "distance"\nfile = "g.txt"\nfield = 2\nrole = "generator"\n'
    for rest, code in ("distance = 4", 0), ("distance = 5", 1), ("at-least = 5", 1):
        (tmp_path / "claims.toml").write_text(claim + rest)
        assert cli("audit claims.toml --html report.html").code == code
    assert cli("check branch-number g.txt --field 2 --linear -o b.json").code == 0
    assert "The output Mᵀ·x" in cli("explain b.json").out
    assert cli("verify b.json --matrix g.txt --kind branch-number").code == 0
    assert cli("export b.json --to text").code == 0


def test_a_refuted_mds_says_what_to_ask_next():
    ones = [[1] * 4] * 4
    assert "certify check branch-number FILE;" in certify.check("mds", ones, field=2).notes[0]
    assert "branch-number FILE --block 2" in certify.check("mds", ones, field=2, block=2).notes[0]
    notes = certify.check("mds-code", ones, field=2, role="parity").notes
    assert "certify check erasures FILE --as parity" in notes[0]


@pytest.mark.skipif(not shutil.which("gap"), reason="GAP is not installed")
def test_against_guava(rng):
    ours, lines = [], ['if LoadPackage("guava") = fail then QuitGap(77); fi;']
    for q, k, n in [(2, 12, 30), (2, 14, 22), (3, 7, 18), (4, 6, 14), (7, 5, 11), (9, 4, 10)] * 2:
        field = certify.field(q, {4: 7, 9: 17}.get(q))  # GAP's own moduli
        g = list(null_space(field, random_matrix(rng, q, n - k, n)))
        ours.append(certify.check("distance", g, field=field, role="generator").distance)
        element = f"x -> (x mod {field.p}) * Z({q})^0 + QuoInt(x, {field.p}) * Z({q})"
        code = f"GeneratorMatCode(List({g}, row -> List(row, {element})), GF({q}))"
        lines.append(f'Print(MinimumDistance({code}), "\\n");')
    done = subprocess.run(
        ["gap", "-q", "-A"], input="\n".join(lines), capture_output=True, text=True
    )
    if done.returncode == 77:
        pytest.skip("GUAVA is not installed")
    assert list(map(int, done.stdout.split()[-len(ours) :])) == ours


@pytest.mark.parametrize(("order", "height", "width"), [(65537, 3, 520), (256, 4, 200)])
def test_a_long_code_with_few_checks(order, height, width, rng):
    field = certify.field(order)
    rows = [[rng.randrange(1, order) for _ in range(width)] for _ in range(height)]
    for row in rows:
        row[70] = field.lower(field.lift(row[3]) + field.lift(row[40]))
    counts = certify.check("erasures", rows, field=field, role="parity", up_to=2).recoverable
    assert counts[2] == (width + height) * (width + height - 1) // 2
    assert certify.check("distance", rows, field=field, role="parity").distance == 3


def test_a_systematic_form_from_the_checks_is_that_from_the_generator(rng):
    from certify.kinds.distance.sampling import Sampler
    from certify.verifier.kinds.codes import LinearCode

    for _ in range(20):
        checks = [[rng.randrange(3) for _ in range(12)] for _ in range(3)]
        sampler = Sampler(LinearCode(certify.field(3), checks, "parity-check", rng.choice([1, 2])))
        blocks = sampler.shuffled()
        assert sampler.by_checks
        found, other = sampler.information_set(blocks), Sampler(sampler.code)
        other.by_checks = False
        assert found == other.information_set(blocks)
        assert sampler.weight == other.weight and sampler.code.contains(sampler.word)
