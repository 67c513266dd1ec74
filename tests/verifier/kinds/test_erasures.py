"""The kinds `erasures` and `max-recoverable`, against their definitions."""

import random
from itertools import combinations, product
from math import comb

import pytest
from support import DROP, edit, rejects, replay, write_matrix

import certify
from certify.algebra import make_field, rank, submatrix, transpose
from certify.kinds import max_recoverable, settle
from certify.kinds.erasures import percentage
from certify.search import counting
from certify.verifier.kinds.codes import ROLES, LinearCode
from certify.verifier.kinds.matchings import count_matched
from certify.verifier.walks.subsets import Subsets

GF16, GF256 = {"field": 16, "modulus": 0x13}, {"field": 256, "modulus": 0x11D}
FIELDS = [(2,), (3,), (2, 2, 7), (5,), (3, 2, 10)]
LARGER = {2: (2, 16, 0x1100B), 3: (3, 9, 3**9 + 2 * 27 + 2 * 9 + 3 + 1), 5: (2**61 - 1,)}


def lrc(field, groups, coefficients, heavy=2):
    """A parity for each group, and rows of the powers 1, 2, 4, … of the coefficients."""
    k = len(coefficients)
    local = [[int(j * groups // k == i) for j in range(k)] for i in range(groups)]
    rows = [[field.lift(x) ** 2**i for x in coefficients] for i in range(heavy)]
    return local + field.lower_rows(rows)


AZURE = lrc(make_field(2, 4, 0x13), 2, [1, 2, 3, 4, 8, 12])
CARELESS = lrc(make_field(2, 4, 0x13), 2, [1, 2, 3, 4, 5, 6])
CAUCHY = [[pow(i + j + 1, -1, 11) for j in range(4)] for i in range(2)]


def check(kind, field, matrix, role, **given):
    modulus = field.modulus or None
    return certify.check(kind, matrix, field=field.order, modulus=modulus, role=role, **given)


def random_matrix(rng, field, height, width):
    zeros = rng.choice([0, 0.3, 0.6])
    return [
        [rng.randrange(1, field.order) * (rng.random() >= zeros) for _ in range(width)]
        for _ in range(height)
    ]


def codewords(field, matrix, role):
    """Every word, by the definition of the role."""

    def times(a, x):
        sums = (
            sum(field.lift(c) * field.lift(y) for c, y in zip(row, x, strict=True)) for row in a
        )
        return tuple(map(field.lower, sums))

    if role == "generator":
        matrix = matrix if len(matrix) > len(matrix[0]) else transpose(matrix)
    vectors = product(range(field.order), repeat=len(matrix[0]))
    if role == "generator":
        return {times(matrix, x) for x in vectors}
    if role == "parity":
        return {x + times(matrix, x) for x in vectors}
    return {x for x in vectors if not any(times(matrix, x))}


@pytest.mark.parametrize("numbers", FIELDS)
@pytest.mark.parametrize("role", ROLES)
def test_the_counts_are_those_of_the_definition(numbers, role, rng):
    field = make_field(*numbers)
    widest = {2: 8, 3: 6, 4: 4, 5: 4, 9: 2}[field.order]
    for _ in range(12):
        block = rng.choice([1, 1, 2])
        height, width = (block * rng.randint(1, most // block) for most in (5, widest))
        if role == "generator" and field.order > 3:
            height, width = rng.sample([width, 6], 2)
        matrix = random_matrix(rng, field, height, width)
        words, code = codewords(field, matrix, role), LinearCode(field, matrix, role, block)
        assert len(words) == field.order**code.dimension
        assert {tuple(row) for row in code.generator} <= words
        n, supports = code.length, {frozenset(code.support(w)) for w in words if any(w)}
        expected = [
            sum(not any(s <= set(e) for s in supports) for e in combinations(range(n), t))
            for t in range(n + 3)
        ]
        if code.is_transposed and code.dimension < width:  # as a tall one, it is refused
            matrix = transpose(matrix)
        for up_to in None, rng.randint(0, n + 2):
            result = check("erasures", field, matrix, role, block=block, up_to=up_to)
            last = (code.width - code.dimension) // block if up_to is None else up_to
            assert result.recoverable == expected[: last + 1]
            distance = min(map(len, supports), default=last + 1)
            if distance <= last:
                assert frozenset(result.witness["erased"]) in supports
                assert len(result.witness["erased"]) == distance
            else:
                assert result.witness is None
            assert replay(result.data).statement == result.statement


def recovered(field, matrix, role):
    """Every pattern after which the data can be found, by a rank for each."""
    if role == "generator":
        matrix = transpose(matrix) if len(matrix) > len(matrix[0]) else matrix
    if role == "parity":  # as a generator
        k = len(matrix[0])
        matrix = transpose([[int(i == j) for j in range(k)] for i in range(k)] + matrix)
    rows, n = range(len(matrix)), len(matrix[0])
    found = set()
    for erased in (e for t in range(n + 1) for e in combinations(range(n), t)):
        columns, needed = erased, len(erased)
        if role != "parity-check":
            columns, needed = [j for j in range(n) if j not in erased], len(matrix)
        if needed == (rank(field, submatrix(matrix, rows, columns)) if columns else 0):
            found.add(erased)
    return found


@pytest.mark.parametrize("numbers", FIELDS[:4])
@pytest.mark.parametrize("role", ROLES)
def test_maximal_recovery_against_other_matrices(numbers, role, rng, monkeypatch):
    field, verdicts = make_field(*numbers), set()
    larger = make_field(*LARGER[field.p])
    for turn in range(24):
        monkeypatch.setattr(max_recoverable, "SHORT_LOOK", turn % 2 * 10**9)
        matrix = random_matrix(
            rng, field, rng.randint(1, 3), rng.randint(1, 4 + (role != "parity"))
        )
        if role == "generator" and turn % 3 == 0:
            units = range(len(matrix))
            matrix = [row[:3] + [int(i == j) for j in units] for i, row in enumerate(matrix)]
        ours, allowed = recovered(field, matrix, role), set()
        if not ours:
            cure = "--span" if len(matrix) > len(matrix[0]) else "drop its dependent"
            with pytest.raises(certify.BadInput, match=cure):
                check("max-recoverable", field, matrix, role)
            continue
        for over in field, larger, larger:
            other = [[x and rng.randrange(1, over.order) for x in row] for row in matrix]
            allowed |= recovered(over, other, role)
        result = check("max-recoverable", field, matrix, role)
        assert result.verdict == ("proved" if ours == allowed else "refuted")
        assert result or tuple(result.witness["erased"]) in allowed - ours
        assert replay(result.data).verdict == result.verdict
        verdicts.add(result.verdict)
    assert "proved" in verdicts


def test_matched_sets_are_counted_by_sort(rng):
    def is_matched(masks):
        rows = product(*([i for i in range(4) if mask >> i & 1] for mask in masks))
        return any(len(set(choice)) == len(masks) for choice in rows)

    for _ in range(200):
        sorts = [rng.randrange(16) for _ in range(4)]
        masks, forced = (rng.choices(sorts, k=rng.randint(0, most)) for most in (8, 2))
        size = rng.randint(len(forced), 4)
        sets = combinations(masks, size - len(forced))
        assert count_matched(masks, size, forced) == sum(is_matched([*s, *forced]) for s in sets)


def test_the_published_codes():
    azure = certify.check("erasures", AZURE, role="parity", **GF16)
    assert azure.recoverable == [1, 10, 45, 120, 180]
    assert azure.notes[-1].split() == ["4", "210", "180", "30", "85.71%"]
    field = make_field(2, 8, 0x11D)
    powers = field.lower_rows([[field.lift(2) ** (i * j) for j in range(10)] for i in range(5)])
    isal = certify.check("erasures", powers, role="parity", **GF256)
    assert isal.recoverable == [1, 15, 105, 455, 1365, 2993]
    assert certify.check("max-recoverable", AZURE, role="parity", **GF16)
    careless = certify.check("max-recoverable", CARELESS, role="parity", **GF16)
    assert careless.witness["erased"] == [0, 1, 4, 5]


@pytest.mark.parametrize("role", ROLES)
def test_a_larger_layout_in_each_role_on_the_compiled_engine(role, monkeypatch):
    monkeypatch.setattr(counting, "QUICK", 0)
    monkeypatch.setattr(max_recoverable, "SHORT_LOOK", 0)
    field = make_field(2, 8, 0x11D)
    good = [*range(1, 7), *range(16, 112, 16)]
    for coefficients, verdict in (good, "proved"), ([*good[:-1], 17], "refuted"):
        code = LinearCode(field, lrc(field, 2, coefficients), "parity")
        matrix = {"parity": code.matrix, "generator": code.generator}.get(role, code.checks)
        result = check("max-recoverable", field, matrix, role, jobs=2)
        assert result.verdict == verdict == replay(result.data).verdict
        assert result.replayed == (verdict == "refuted")
        counts = check("erasures", field, matrix, role, jobs=2)
        assert (counts.recoverable == [1, 16, 120, 560, 1568]) == (verdict == "proved")
        assert not counts.replayed and replay(counts.data)


def test_reed_solomon_needs_no_walk():
    matrix = [[pow(i + j + 1, -1, 257) for j in range(200)] for i in range(40)]
    result = certify.check("erasures", matrix, field=257, role="parity", up_to=42)
    assert result.method == "cauchy"
    assert result.recoverable == [comb(240, t) for t in range(41)] + [0, 0]
    assert len(result.witness["erased"]) == 41 and len(result.notes) == 4
    assert certify.check("max-recoverable", matrix, field=257, role="parity").method == "cauchy"


def test_each_size_is_walked_at_most_once(monkeypatch):
    walked, run = [], Subsets.run

    def spy(job, start, stop):
        walked.extend([] if job.strict else [job.size])
        return run(job, start, stop)

    monkeypatch.setattr(Subsets, "run", spy)
    certify.check("erasures", AZURE, role="parity", **GF16)
    assert walked == [4, 3]


def test_out_of_budget_gives_the_counts_so_far():
    rng = random.Random(1)
    matrix = [[rng.randrange(2) for _ in range(60)] for _ in range(30)]
    given = {"field": 2, "role": "parity-check", "max_cases": 10**5}
    result = certify.check("erasures", matrix, **given)
    assert (result.verdict, result.recoverable) == ("undecided", None)
    assert result.facts == {"counted": [1, 60, 1770]}
    assert "--up-to 2" in result.statement and "it would take about" in result.statement
    assert certify.check("erasures", matrix, up_to=2, **given).recoverable == [1, 60, 1770]
    large = [[x * rng.randrange(1, 2**61 - 1) for x in row] for row in matrix]
    result = certify.check("max-recoverable", large, field=2**61 - 1, role="parity-check")
    assert result.verdict == "undecided" and "No allowed pattern of up to" in result.statement


def test_a_checkpoint_keeps_the_counts(tmp_path):
    for kind in "erasures", "max-recoverable":
        given = {"role": "parity", "checkpoint": tmp_path / kind, **GF16}
        first, second = (certify.check(kind, AZURE, **given) for _ in range(2))
        assert first.data == second.data
        assert (first.trusts, second.trusts) == ([], ["the checkpoint file"])


def test_only_all_and_none_are_round():
    shares = [percentage(count, 10**6) for count in (0, 1, 500_000, 999_999, 10**6)]
    assert shares == ["0%", "<0.01%", "50.00%", ">99.99%", "100%"]


@pytest.mark.parametrize(
    ("matrix", "role", "counts", "words"),
    [
        ([[0, 0]], "generator", [1, 2, 1], "every pattern of up to 2 erasures."),
        ([[1, 0], [0, 1]], "generator", [1], "the pattern of no erasures."),
        ([[1, 1], [1, 1], [0, 0]], "parity-check", [1, 2], "every pattern of up to 1 erasure."),
        ([[1, 0, 1]], "parity-check", [1, 2], "2 of the 3 patterns of 1 erasure."),
    ],
)
def test_edge_cases(matrix, role, counts, words):
    result = certify.check("erasures", matrix, field=2, role=role)
    assert result.recoverable == counts and result.statement.endswith(f"recovers {words}")


def test_the_command_line(cli, tmp_path):
    write_matrix(tmp_path / "a.txt", AZURE)
    write_matrix(tmp_path / "b.txt", CARELESS)
    flags = "--field 16 --modulus 0x13 --as parity"
    assert "85.71%" in cli(f"check erasures a.txt {flags} -o a.json").out
    found = cli(f"check erasures a.txt {flags} --up-to 5 --json").json
    assert found["recoverable"][4:] == [180, 0] and found["witness"]["erased"] == [0, 1, 2, 6]
    assert cli(f"check max-recoverable b.txt {flags} -o b.json").code == 1
    for name in "a.json", "b.json":
        assert "The lost shards, as columns of (P | -I)" in cli("explain", name).out
    for words, message in [
        ("--field 16 --modulus 0x13", "--as"),
        (f"{flags} --block 3", "give a --block that divides 4"),
        (f"{flags} --block 0", "--block must be"),
    ]:
        answer = cli(f"check erasures a.txt {words}")
        assert answer.code == 2 and message in answer.err
    claim = 'kind = "erasures"\nfile = "a.txt"\nfield = 16\nmodulus = 19\nrole = "parity"\n'
    for count, code in (180, 0), (181, 1):
        text = f"[[claim]]\n{claim}recoverable = [1, 10, 45, 120, {count}]\n"
        (tmp_path / "claims.toml").write_text(text.replace("kind", "check"))
        assert cli("audit claims.toml").code == code


def test_wrong_counts_are_rejected():
    azure = certify.check("erasures", AZURE, role="parity", up_to=5, **GF16)
    for changes, message in [
        ({"claim.recoverable.4": 181}, "count for size 4 is wrong"),
        ({"claim.recoverable.4": 179}, "count for size 4 is wrong"),
        ({"claim.recoverable.4": 210}, "not a smallest pattern"),
        ({"claim.recoverable.3": 119}, "not a smallest pattern"),
        ({"claim.recoverable.5": 1}, "past the redundancy"),
        ({"claim.recoverable.0": 2}, "no erasures"),
        ({"claim.up_to": DROP}, "a count for each size"),
        ({"proof.erased.3": 7}, "not those where the word"),
        ({"proof.word.0": 2}, "not in the code"),
        ({"proof.method": "cauchy"}, "an MDS code has other counts"),
    ]:
        rejects(azure, changes, message)
    no_loss = {"claim.up_to": 4, "proof": {"method": "subsets"}}
    rejects(azure, no_loss | {"claim.recoverable": [1, 10, 45, 120, 210]}, "size 4 is wrong")
    poor = certify.check("erasures", [[1, 0, 0, 0], [0, 1, 0, 0]], field=2, role="parity-check")
    rejects(poor, {"claim.recoverable.1": 0}, "unless its parts are")
    cauchy = certify.check("erasures", CAUCHY, field=11, role="parity")
    rejects(cauchy, {"claim.matrix.0.0": 2}, "not Cauchy")
    unsystematic = {"claim.role": "parity-check", "claim.matrix": [[0, 1, 1, 1], [0, 1, 2, 3]]}
    rejects(cauchy, unsystematic | {"claim.recoverable": [1, 4, 6]}, "not an identity")


def test_wrong_claims_of_maximal_recovery_are_rejected():
    good, bad = (
        certify.check("max-recoverable", a, role="parity", **GF16) for a in (AZURE, CARELESS)
    )
    rejects(good, {"claim.matrix": CARELESS}, "an allowed pattern is lost")
    rejects(bad, {"claim.matrix": AZURE}, "not in the code")
    rejects(bad, {"proof.matching": [2, 2, 1, 3]}, "a line twice")
    rejects(bad, {"proof.matching": [1, 2, 0, 3]}, "a zero entry")
    twins = certify.check("max-recoverable", [[1, 1, 1], [1, 1, 2]], field=3, role="generator")
    rejects(twins, {"proof.matching": [0, 2]}, "an erased shard")
    rejects(twins, {"claim.matrix.1.2": 1}, "not of full rank")
    cauchy = certify.check("max-recoverable", CAUCHY, field=11, role="parity-check")
    assert cauchy.method == "cauchy"
    rejects(cauchy, {"claim.matrix": CAUCHY * 2}, "allow more rank")
    repeated = settle(edit(cauchy, {"claim.matrix": CAUCHY * 2})["claim"])
    assert repeated.verdict == "refuted" and "drop the dependent rows" in repeated.notes[0]


def test_a_cluster_gives_the_same_counts():
    pytest.importorskip("distributed")
    result = certify.check("erasures", AZURE, role="parity", scheduler="local", jobs=1, **GF16)
    assert result.recoverable == [1, 10, 45, 120, 180]
    assert result.trusts == ["the Dask cluster"]
