"""Sections III and IV: the rank distance and the column sum rank."""

from collections.abc import Iterator
from functools import cache
from itertools import product

import certify
from certify.algebra import Field, Matrix, field_record, identity, primitive_element, rank
from certify.audit.ledger import Evidence, Ledger, fact, fails, holds
from certify.plugins import by_method
from certify.verifier import lemmas
from certify.verifier.kinds.msr.encoder import encode, weigh

from ..samples import Samples
from .codes import column_sum_rank, construction, gabidulin, source_words
from .computations import least_fatal_loss, singular_channels
from .paper import PAPER

LEDGER = Ledger()
statement = LEDGER.statement

GABIDULIN = [(2, 4, 4, 2), (2, 5, 4, 3), (2, 6, 5, 2), (3, 3, 3, 2), (4, 3, 3, 1), (4, 3, 3, 2)]
THEOREM_2 = (lemmas.CHANNELS,)  # Theorem 3 is its case of a maximal distance
MAXIMAL = [[[12, 0, 3], [15, 4, 1]], [[11, 6, 11], [1, 3, 6]]]  # a [3,2,1] code over GF(16)


def small_codes() -> Iterator[tuple[str, Field, list[list[Matrix]]]]:
    """Arbitrary codes whose G_0 has full rank, and one of the construction's, MSR or not."""
    for order, n, k, m in (8, 2, 1, 1), (8, 2, 1, 2), (9, 2, 1, 1), (8, 3, 1, 1), (8, 3, 2, 1):
        field = certify.field(order)
        samples = Samples(field, "codes")
        codes = [[samples.matrix(k, n) for _ in range(m + 1)] for _ in range(12 // k**2)]
        codes.append(construction(field, field.p, field.p + 1, n, m, range(k)))
        yield f"[{n},{k},{m}] over GF({order})", field, [G for G in codes if rank(field, G[0]) == k]
    yield "[3,2,1] over GF(16)", certify.field(16), [MAXIMAL]


@cache
def _distance(order: int, blocks: tuple[tuple[tuple[int, ...], ...], ...]) -> int:
    field = certify.field(order)
    return column_sum_rank(field, field.p, [list(map(list, block)) for block in blocks])


def distance(field: Field, blocks: list[Matrix]) -> int:
    """Found once for the three rows that share the small codes."""
    return _distance(field.order, tuple(tuple(map(tuple, block)) for block in blocks))


def shortfall(field: Field, blocks: list[Matrix]) -> int:
    """How far the column sum rank is below (n-k)(m+1) + 1."""
    return (len(blocks[0][0]) - len(blocks[0])) * len(blocks) + 1 - distance(field, blocks)


def by_trellis(field: Field, blocks: list[Matrix], profile: tuple[int, ...]) -> certify.Result:
    """A certificate of the profile. The method `channels` would assume Theorem 2."""
    k, words = len(blocks[0]), []

    def sum_rank(word: list[int]) -> int:
        return sum(weigh(field, field.p, x) for x in encode(field, blocks, word, len(word) // k))

    for j, d in enumerate(profile):
        words.append(next(w for w in source_words(field, k, k * (j + 1)) if sum_rank(w) == d))
    claim = {"kind": "column-distance", "field": field_record(field), "ground": field.p}
    code = {"metric": "rank", "blocks": blocks, "profile": list(profile)}
    return by_method(claim | code, "trellis", words=words)


def one_of_each_profile(
    name: str, field: Field, codes: list[list[Matrix]]
) -> Iterator[tuple[str, list[Matrix], certify.Result]]:
    """The first code with each profile: a label, its blocks, and the profile's certificate."""
    first: dict[tuple[int, ...], list[Matrix]] = {}
    for G in codes:
        first.setdefault(tuple(distance(field, G[: j + 1]) for j in range(len(G))), G)
    for profile, G in sorted(first.items()):
        yield f"{name}, profile {', '.join(map(str, profile))}", G, by_trellis(field, G, profile)


def by_every_channel(field: Field, G: Matrix, q: int) -> certify.Result:
    """The method `gabidulin` would assume Theorem 1."""
    return certify.check("msr", [G], field=field, ground=q, method="exhaustive")


def twisted_code(field: Field) -> Matrix:
    """The values of x + η·x^9 and x^3 on a basis of GF(81), for a primitive η."""
    eta, basis = field.lift(primitive_element(field)), [field.lift(3**i) for i in range(4)]
    return field.lower_rows([[x + eta * x**9 for x in basis], [x**3 for x in basis]])


@statement("mrd.gabidulin", PAPER, "Theorem 1", "instances", lemmas=(lemmas.GABIDULIN,))
def gabidulin_codes() -> Evidence:
    """The generator of an MRD code, such as a Gabidulin code, keeps full rank through every channel
    of rank k."""
    for q, M, n, k in GABIDULIN:
        field, name = certify.field(q**M), f"q={q}, M={M}, n={n}, k={k}"
        points = [field.p**i for i in range(n)]
        G = gabidulin(field, q, points, k)
        powers = [field.lift_rows([points])[0]]
        while len(powers) < k:
            powers.append([x**q for x in powers[-1]])
        is_mrd = field.lower_rows(powers) == G and column_sum_rank(field, q, [G]) == n - k + 1
        yield fact(f"{name}: a Moore matrix of distance {n - k + 1}", is_mrd)
        yield holds(name, by_every_channel(field, G, q))
    field = certify.field(81)
    G = twisted_code(field)
    yield fact("a twisted [4,2] code over GF(81): distance 3", column_sum_rank(field, 3, [G]) == 3)
    yield holds("a twisted [4,2] code over GF(81)", by_every_channel(field, G, 3))
    for order, n, k in (9, 2, 1), (8, 3, 1), (8, 3, 2):
        field = certify.field(order)
        tails = product(product(range(order), repeat=n - k), repeat=k)
        codes = [[unit + list(x) for unit, x in zip(identity(k), X, strict=True)] for X in tails]
        mrd = [G for G in codes if column_sum_rank(field, field.p, [G]) == n - k + 1]
        keeping = [G for G in codes if not singular_channels(field, [G])]
        label = f"all {len(mrd)} systematic MRD [{n},{k}] codes over GF({order})"
        yield fact(label, bool(mrd) and mrd == keeping)
    # (1, 0, x) and (0, 1, b) span an MRD code when b is outside the span of 1 and x over GF(q).
    field, codes = certify.field(64), [[[1, 0, 2], [0, 1, b]] for b in range(64)]
    mrd = [G for G in codes if column_sum_rank(field, 4, [G]) == 2]
    keeping = [G for G in codes if by_every_channel(field, G, 4)]
    label = f"q=4: {len(mrd)} of 64 systematic [3,2] codes over GF(64) are MRD"
    yield fact(label, len(mrd) == 64 - 4**2 and mrd == keeping)


@statement("msr.recovery", PAPER, "Theorem 2", "instances", lemmas=THEOREM_2, formal="msr_recovery")
def recovery() -> Evidence:
    """s_0 can be recovered after any loss of rank below the column sum rank, and not after some
    loss that equals it."""
    for name, field, codes in small_codes():
        agree = all(least_fatal_loss(field, G) == distance(field, G) for G in codes)
        yield fact(f"{len(codes)} codes {name}", bool(codes) and agree)
        for label, _, result in one_of_each_profile(name, field, codes):
            yield holds(label, result)


@statement("msr.profile", PAPER, "Lemma 1", "instances", formal="msr_profile")
def profile() -> Evidence:
    """When G_0 has full rank, a column sum rank that is maximal at j is maximal before j."""
    dimensions = set()
    for name, field, codes in small_codes():
        profiles = [[shortfall(field, G[: j + 1]) for j in range(len(G))] for G in codes]
        maximal = [p for p in profiles if p[-1] == 0]
        is_bounded = all(min(p) >= 0 for p in profiles)
        is_inherited = all(not any(p[:j]) for p in profiles for j in range(len(p)) if p[j] == 0)
        label = f"{len(codes)} codes {name}, {len(maximal)} maximal"
        yield fact(label, is_bounded and is_inherited)
        for label, _, result in one_of_each_profile(name, field, codes):
            yield holds(label, result)
        if maximal:
            dimensions.add(len(codes[0][0]))
    yield fact("there are maximal codes with k=1 and with k=2", dimensions == {1, 2})


@statement(
    "msr.criterion", PAPER, "Theorem 3", "instances", lemmas=THEOREM_2, formal="msr_criterion"
)
def criterion() -> Evidence:
    """When G_0 has full rank, a code keeps full rank through every channel exactly when its column
    sum rank is maximal."""
    verdicts = set()
    for name, field, codes in small_codes():
        by_channels = [bool(certify.check("msr", G, field=field)) for G in codes]
        by_words = [shortfall(field, G) == 0 for G in codes]
        yield fact(f"{len(codes)} codes {name}, {sum(by_words)} maximal", by_channels == by_words)
        verdicts |= {(len(codes[0][0]), verdict) for verdict in by_words}
        for label, G, result in one_of_each_profile(name, field, codes):
            yield holds(label, result)
            expected = holds if shortfall(field, G) == 0 else fails
            yield expected(f"{label}, through every channel", certify.check("msr", G, field=field))
    yield fact("both answers occur, with k=1 and with k=2", len(verdicts) == 4)
    field, codes = certify.field(16), [[[[1, a]], [[0, b]]] for a in (2, 6) for b in range(16)]
    by_channels = [bool(certify.check("msr", G, field=field, ground=4)) for G in codes]
    by_words = [column_sum_rank(field, 4, G) == 3 for G in codes]
    label = f"q=4: {len(codes)} codes [2,1,1] over GF(16), {sum(by_words)} maximal"
    yield fact(label, any(by_words) and by_channels == by_words)
