"""Kind `msr`: its flags, its prover and its picture."""

from collections.abc import Iterator
from typing import Any

from ...algebra import multiply, null_space, null_vector
from ...guard import costs
from ...guard.claims import gabidulin_cost, generator_cost
from ...readers.fields import parse_order
from ...readers.parameters import Parameter
from ...search.attempt import Attempt, Proof
from ...search.enumeration import enumerate_cases
from ...search.progress import phase
from ...search.result import Result
from ...verifier.engine import Job
from ...verifier.errors import Undecided
from ...verifier.field import Field
from ...verifier.kinds.msr import Msr
from ...verifier.linear import dot, echelon, submatrix, transpose
from ...verifier.wording import number
from ..explaining import Account, Table, cut, determinants, short, some, vector, worked_sum
from ..kind import Check, Kind
from ..picture import Picture
from .gabidulin import gabidulin_points
from .sampling import Channel, Sampler


def light_word(claim: Msr, vector: list[int]) -> list[int]:
    """A null vector may start with zero blocks. Shift them off, and then choose each later block
    so that the code block has a zero at every pivot of G_0."""
    field, k, n, G = claim.field, claim.k, claim.n, claim.generator
    word = vector[next(i for i, x in enumerate(vector) if x) // k * k :]
    pivots = [row.index(1) for row in echelon(field, submatrix(G, range(k), range(n)))]
    while len(word) < claim.total:
        known, places = len(word), [len(word) // k * n + j for j in pivots]
        so_far = multiply(field, [word], submatrix(G, range(known), places)) if pivots else [[]]
        system = transpose(submatrix(G, range(known, known + k), places) + so_far)
        solution = next(x for x in null_space(field, system or [[0] * (k + 1)]) if x[-1])
        word = word + solution[:-1]
    return word


def refute(attempt: Attempt[Msr], channel: Channel, vector: list[int]) -> Result:
    claim = attempt.claim
    word = light_word(claim, vector)
    is_light = claim.weight(word) <= (claim.n - claim.k) * (claim.m + 1)  # G_0 may be singular
    return attempt.refute(channel=channel, vector=vector, **({"word": word} if is_light else {}))


def hunt(attempt: Attempt[Msr], refusal: Undecided) -> Result:
    """Past the budget, random channels may still refute the claim."""
    claim, runner = attempt.claim, attempt.runner()
    try:
        witness = costs.channel_witness(claim.field, claim.q, claim.n, claim.k, claim.m, True)
        runner.afford(generator_cost(claim) + witness)
        sampler = Sampler(claim)
    except Undecided:
        raise refusal from None
    is_default = attempt.options.max_cases is None
    with phase("Searching for a counterexample"):
        found = sampler.search(sampler.worthwhile(runner.budget) if is_default else runner.budget)
    if found:
        return refute(attempt, *found)
    if not sampler.samples:
        raise refusal
    channels = "channels" if sampler.samples > 1 else "channel"
    tried = f"{number(sampler.samples)} random {channels}"
    raise Undecided(f"{refusal}. A search of {tried} found no counterexample")


def by_gabidulin(attempt: Attempt[Msr]) -> Result | None:
    claim, field = attempt.claim, attempt.claim.field
    has_room = claim.q**claim.n <= field.order  # for n independent points
    if attempt.options.method == "exhaustive" or claim.m or not (claim.by_rank and has_room):
        return None
    inverse_powers = costs.powers(field, claim.n, field.order)
    try:
        attempt.runner().afford(gabidulin_cost(claim) * 2 + inverse_powers)
    except Undecided:
        if attempt.options.method == "structural":
            raise
        return None
    with phase("Looking for a Gabidulin basis"):
        points = gabidulin_points(field, claim.q, claim.generator)
    return attempt.prove("gabidulin", points=points) if points else None


def prove_msr(attempt: Attempt[Msr]) -> Result:
    claim = attempt.claim

    def refute_case(job: Job, case: int) -> Result:
        walk, pool = claim.walk
        channel = [[list(pool[index][1]) for index in option] for option in walk.case(case)]
        return refute(attempt, channel, null_vector(claim.field, walk.rows(case)))

    if (result := by_gabidulin(attempt)) is not None:
        return result
    attempt.needs_enumeration()
    try:
        return enumerate_cases(attempt, refute_case, hunt=False)
    except Undecided as refusal:
        return hunt(attempt, refusal)


def draw(claim: Msr, witness: Proof) -> Iterator[Picture]:
    word, places = witness["vector"], range(claim.total)
    field, n = claim.field, claim.n
    rows = field.lift_rows(claim.generator)
    columns = [
        [field.lower(dot(field, row[t * n :], map(field.lift, v))) for row in rows]
        for t, basis in enumerate(witness["channel"])
        for v in basis
    ]
    yield Picture("The generator", claim.generator)
    used = [i for i in places if word[i]]
    yield Picture("Through the channel: dependent rows", transpose(columns), used, places)


def tell_channel(claim: Msr, proof: Proof) -> Account:
    field, n, channel, source = claim.field, claim.n, proof["channel"], proof["vector"]
    sent = list(map(field.lower, claim.codeword(source)))
    blocks = [sent[t * n : t * n + n] for t in range(claim.m + 1)]
    yield f"The source word {vector(source)} has the codeword {some(blocks, vector, 160, ' ')}."
    bases = [(t, v) for t, basis in enumerate(channel) for v in basis]
    yield (
        f"A channel of dimensions {vector([*map(len, channel)])} delivers only zeros of it, so it "
        "cannot be told from the zero word. Block t times each vector of that channel's basis:"
    )
    rows = ([str(t), vector(v, 24), worked_sum(field, blocks[t], v, 44)] for t, v in bases)
    yield Table(["t", "vector", "product"], rows, len(bases), "vector", most=8)
    if word := proof.get("word"):
        name = "sum rank" if claim.by_rank else "weight"
        yield (
            f"The source word {vector(word)}, whose first block is not zero, has a codeword of "
            f"{name} {claim.weight(word)}, where {(n - claim.k) * (claim.m + 1) + 1} is claimed."
        )
    yield Picture("The generator", claim.generator)


def tell(claim: Msr, proof: Proof) -> Account:
    if proof["method"] == "null-vector":
        yield from tell_channel(claim, proof)
        return
    if proof["method"] == "gabidulin":
        q = short(claim.q)
        yield (
            f"The {claim.n} points {vector(proof['points'])} are independent over GF({q}). Take "
            f"them as a row, and raise each row to the power {q} for the next, up to {claim.k} in "
            "all. These rows have the same reduced echelon form as the generator."
        )
        yield (
            "So this is a Gabidulin code: a non-zero word lists the values of a linearised "
            f"polynomial, whose roots have dimension at most {claim.k - 1}, so its rank is at "
            f"least {claim.n - claim.k + 1}."
        )
        yield Picture("The generator", claim.generator)
        return
    space = f"a subspace of GF({short(claim.q)})^{claim.n}"
    if not claim.by_rank:
        space = f"the span of some of the {claim.n} coordinates"
    if claim.m:
        yield (
            f"At each time from 0 to {claim.m}, a channel keeps {space}. The dimensions add up to "
            f"{claim.total}, and to at most {claim.k} for each time so far."
        )
    else:
        yield f"A channel keeps {space}, of dimension {claim.k}."
    yield (
        f"There are {number(claim.cases)} channels. Through each, the generator is a "
        f"{claim.total}×{claim.total} matrix, and no determinant is zero."
    )
    if claim.listed:
        walk, pool = claim.walk

        def bases(case: int) -> list[str]:
            spans = [" ".join(vector(pool[i][1], 24) for i in option) for option in walk.case(case)]
            return [some(spans, lambda span: cut(span, 50) or "none", 52, "; ")]

        yield from determinants(proof, ["basis at each time"], map(bases, range(claim.cases)))
    yield Picture("The generator", claim.generator)


def _msr_details(field: Field, ground: Any = None, metric: str = "rank") -> dict[str, Any]:
    p, degree = (field.p, 1) if ground is None else parse_order(ground)
    return {"ground": p**degree, "metric": metric}


CHECK = Check(
    "The blocks G_0, ..., G_m, between blank lines, give an MSR code. One block: an MRD code.",
    [
        Parameter("ground", "The size of the ground field. Default: the prime field.", "text"),
        Parameter("metric", "hamming checks m-MDS.", "text", choices=["rank", "hamming"]),
    ],
    _msr_details,
    several=True,
    key="blocks",
)


KINDS = [
    Kind("msr", prove_msr, CHECK, draw, tell),
]
