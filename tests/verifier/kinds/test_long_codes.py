"""The search for the distance of a sparse or a long code, in each role and either storage."""

import os
from functools import reduce
from itertools import combinations, product
from operator import xor

import pytest
from support import replay

import certify
from certify.algebra import field_record
from certify.kinds import settle
from certify.kinds.distance import plans, prover
from certify.kinds.distance.colliding import colliding_support, failing_support
from certify.search import budgeted, cluster, runner
from certify.search.options import Options
from certify.verifier.binary import dense, syndromes
from certify.verifier.kinds.codes import LinearCode
from certify.verifier.walks.collisions import Collisions

ETHERNET, CCITT = 0x104C11DB7, 0x11021
LONG = 20_000


def crc_checks(polynomial, length):
    """Column j is x^j modulo the polynomial."""
    degree, power = polynomial.bit_length() - 1, 1
    rows = [[] for _ in range(degree)]
    for j in range(length):
        for i in range(degree):
            if power >> i & 1:
                rows[i].append(j)
        power <<= 1
        if power >> degree:
            power ^= polynomial
    return rows


def divides(polynomial, word):
    rest = sum(x << j for j, x in enumerate(word))
    while (shift := rest.bit_length() - polynomial.bit_length()) >= 0:
        rest ^= polynomial << shift
    return rest == 0


def tanner_checks():
    """Block (s, t) is the identity of size 31, shifted by 5^s·2^t."""
    blocks = product(range(3), range(31))
    return [[31 * t + (i + 5**s * 2**t) % 31 for t in range(5)] for s, i in blocks]


def check(rows, width, role="parity-check", is_dense=False, at_least=None, **options):
    claim = {"kind": "distance", "field": field_record(certify.field(2)), "role": role, "block": 1}
    claim |= {"matrix": dense(rows, width)} if is_dense else {"columns": width, "supports": rows}
    claim |= {"distance": 0} if at_least is None else {"at_least": at_least}
    result = settle(claim, Options(**options))
    if result.certificate:
        assert ("matrix" in result.certificate["claim"]) == is_dense
    return result


def explained(result, cli, tmp_path):
    result.save(tmp_path / "c.json")
    done = cli("explain c.json")
    assert done.code == 0
    return " ".join(done.out.split())


@pytest.fixture
def no_generator(monkeypatch):
    monkeypatch.setattr(LinearCode, "generator", property(lambda code: pytest.fail("a generator")))


@pytest.mark.parametrize(
    ("length", "distance", "is_dense"), [(300, 6, True), (301, 5, False), (3007, 4, True)]
)
def test_ethernet_has_koopmans_distances(length, distance, is_dense):
    result = check(crc_checks(ETHERNET, length), length, is_dense=is_dense)
    assert (result.distance, result.method, result.replayed) == (distance, "collisions", True)
    word = result.witness["word"]
    assert sum(word) == distance and divides(ETHERNET, word)


def test_a_long_crc_needs_no_generator(no_generator, cli, tmp_path):
    result = check(crc_checks(CCITT, LONG), LONG, is_dense=True)
    assert result.distance == 4 and divides(CCITT, result.witness["word"])
    assert replay(result.certificate).verdict == "proved"
    told = explained(result, cli, tmp_path)
    assert "even weight" in told and "hold position 0" in told and "the same sum" in told


def test_a_wrong_bound_is_refuted_where_no_proof_is_in_reach():
    for rows, width, bound in (crc_checks(ETHERNET, 3006), 3006, 6), (tanner_checks(), 155, 21):
        result = check(rows, width, at_least=bound, max_cases=10**6)
        assert result.verdict == "refuted" and sum(result.witness["word"]) == bound - 1


def test_tanners_code(cli, tmp_path, monkeypatch):
    result = check(tanner_checks(), 155, at_least=11)
    assert result and result.method == "clusters"
    monkeypatch.setattr(plans, "SYMMETRY", 0)
    result = check(tanner_checks(), 155, at_least=11)
    assert "column-symmetry" in result.rests_on
    assert "one position of each orbit" in explained(result, cli, tmp_path)
    monkeypatch.setattr(prover, "SAMPLING", 10**9)
    result = check(tanner_checks(), 155, max_cases=10**6)
    lower, upper = result.facts["bounds"]
    assert result.verdict == "undecided" and 8 <= lower < upper == 20
    assert "it would take" in result.statement


@pytest.mark.parametrize("is_dense", [False, True])
@pytest.mark.parametrize(
    ("role", "distance"), [("parity-check", 2), ("parity", 2), ("generator", LONG)]
)
def test_a_long_row_of_ones(role, distance, is_dense):
    assert check([list(range(LONG))], LONG, role, is_dense).distance == distance


def test_a_sparse_generator_of_high_rate(no_generator, cli, tmp_path):
    shifts = [[i, i + 5, i + 12, i + 16] for i in range(6000 - 16)]
    result = check(shifts, 6000, "generator")
    assert (result.distance, result.dimension) == (4, 6000 - 16)
    assert divides(CCITT, result.witness["word"])
    assert "It is in the code, as row" in explained(result, cli, tmp_path)


def test_a_long_code_over_a_larger_field(no_generator):
    """The points (1, x, x², x³) and one in the plane of three of them."""
    columns = [[pow(x, i, 65537) for i in range(4)] for x in range(7000)]
    columns[5000] = [(a + 2 * b) % 65537 for a, b in zip(columns[1], columns[9], strict=True)]
    columns[6000] = [3 * a % 65537 for a in columns[5000]]
    rows = [list(row) for row in zip(*columns, strict=True)]
    result = certify.check("distance", rows, field=65537, role="parity-check")
    assert [j for j, x in enumerate(result.witness["word"]) if x] == [5000, 6000]


def naive_distance(rows, width, role):
    packed = [sum(1 << j for j in row) for row in rows]
    if role == "generator":
        lines = syndromes(rows, width) if len(rows) > width else packed
        words = [0]
        for line in lines:
            words += [word ^ line for word in words]
        return min((word.bit_count() for word in words if word), default=None)
    failed = [(x, sum((x & row).bit_count() % 2 for row in packed)) for x in range(1, 2**width)]
    if role == "parity":
        return min(x.bit_count() + count for x, count in failed)
    return min((x.bit_count() for x, count in failed if count == 0), default=None)


@pytest.mark.parametrize("method", ["collisions", "clusters", None])
@pytest.mark.parametrize("role", ["parity-check", "parity", "generator"])
def test_each_method_finds_its_own_words(method, role, rng, monkeypatch, cli, tmp_path):
    if method:
        forced = {
            "collisions": lambda self, d: list(plans.by_collisions(self.binary, d))[-1],
            "clusters": lambda self, d: plans.by_clusters(self.binary, d),
        }
        monkeypatch.setattr(plans.Planner, "_plan", forced[method])
        monkeypatch.setattr(prover, "SAMPLING", 0)
    for _ in range(12):
        width = rng.randrange(5, 11)
        rows = [
            sorted(rng.sample(range(width), rng.randrange(5))) for _ in range(rng.randint(1, 9))
        ]
        if (distance := naive_distance(rows, width, role)) is None:
            continue
        result = check(rows, width, role, is_dense=rng.random() < 0.3)
        assert result.distance == distance
        assert check(rows, width, role, at_least=distance + 1).verdict == "refuted"
        assert f"is at least {distance}." in explained(result, cli, tmp_path)


def test_every_failing_part_gives_a_word(rng):
    found = 0
    for most, kept, is_anchored in product(range(1, 6), range(3), [False, True]):
        rows = [[j for j in range(11) if rng.random() < 0.5] for _ in range(rng.randint(3, 7))]
        job = Collisions(rows, 11, most, min(kept, most // 2), is_anchored)
        words = [failing_support(job, part) for part in range(11) if not job.holds(part)]
        words += filter(None, [colliding_support(job.columns, most, is_anchored, 999, rng)])
        for word in words:
            assert 0 < len(word) <= most and reduce(xor, [job.columns[j] for j in word]) == 0
        found += len(words)
    assert found > 50


def test_a_collision_has_the_weight_that_is_asked_for(rng):
    columns = syndromes(crc_checks(CCITT, 60), 60)
    assert all(a ^ b not in columns for a, b in combinations(columns, 2))
    assert colliding_support(columns, 3, True, 10**4, rng) == []
    assert len(colliding_support(columns, 6, True, 10**4, rng)) == 6


@pytest.fixture
def fillings(monkeypatch, tmp_path):
    """A line for each table that is filled, in any process that is forked from this one."""
    path, fill = tmp_path / "fillings", Collisions.table.func

    def noted(job):
        with path.open("a") as file:
            print(os.getpid(), file=file)
        return fill(job)

    monkeypatch.setattr(Collisions.table, "func", noted)
    return lambda: path.read_text().split()


def test_the_cores_share_one_table(fillings, monkeypatch):
    monkeypatch.setattr(runner, "chunk_work", lambda job: 500)
    monkeypatch.setattr(runner, "WORTH_A_FORK", 0)
    shares = []
    result = check(crc_checks(ETHERNET, 700), 700, at_least=5, jobs=2, progress=shares.append)
    assert result.method == "collisions" and len(shares) > 20
    assert fillings() == [str(os.getpid())]


def test_a_dask_worker_fills_its_table_once(fillings, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.setattr(runner, "chunk_work", lambda job: budgeted.job_work(job) // 12)
    cluster._worker_run.cache_clear()
    settings = {"n_workers": 1, "threads_per_worker": 1, "dashboard_address": None}
    shares = []
    with distributed.LocalCluster(
        processes=False, host="127.0.0.1", protocol="tcp", **settings
    ) as local:
        given = {"scheduler": local.scheduler_address, "progress": shares.append}
        result = check(crc_checks(ETHERNET, 700), 700, at_least=5, **given)
    assert "the Dask cluster" in result.trusts and len(shares) > 10
    assert len(fillings()) == 1
