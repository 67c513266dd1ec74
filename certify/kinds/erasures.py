"""Kind `erasures`: its flags, its prover, its table and its picture."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..algebra import null_vector
from ..guard import costs
from ..guard.claims import checks_cost
from ..guard.jobs import job_cost
from ..readers.parameters import Parameter
from ..search.attempt import Attempt, Proof
from ..search.counting import Counter
from ..search.enumeration import first_failure
from ..search.progress import phase
from ..search.result import Result, undecided
from ..verifier.engine import CaseFails
from ..verifier.errors import BadInput
from ..verifier.field import Field
from ..verifier.kinds.codes import GENERATOR, PARITY, ROLES, LinearCode
from ..verifier.kinds.erasures import Erasures, parity_part
from ..verifier.kinds.max_recoverable import MaxRecoverable
from ..verifier.linear import submatrix
from ..verifier.wording import number
from .explain_codes import loss_of_data, reed_solomon
from .explaining import Account, Table, many
from .kind import Check, Kind
from .minors import has_identity_block, structural_proof
from .picture import Picture

MOST_FULL_ROWS = 12  # more sizes than this with no loss share a row of the table


def percentage(count: int, total: int) -> str:
    """Only all is 100%, and only none is 0%."""
    if count in (0, total):
        return "100%" if count else "0%"
    hundredths = (20_000 * count + total) // (2 * total)
    return {0: "<0.01%", 10_000: ">99.99%"}.get(
        hundredths, f"{hundredths // 100}.{hundredths % 100:02}%"
    )


def table_rows(claim: Erasures, counts: list[int]) -> list[list[str]]:
    """It ends at the first size of which nothing is recoverable."""
    rows = []
    for size, count in enumerate(counts[: min(claim.most + 1, claim.code.length) + 1]):
        total = claim.patterns(size)
        numbers = map(number, [total, count, total - count])
        rows.append([str(size), *numbers, percentage(count, total)])
    full = sum(row[-1] == "100%" for row in rows)
    if full > MOST_FULL_ROWS:
        rows[: full - 1] = [[f"0 to {full - 2}", "", "all", "0", "100%"]]
    return [["erasures", "patterns", "recoverable", "lost", "share"], *rows]


def table(claim: Erasures, counts: list[int]) -> list[str]:
    rows = table_rows(claim, counts)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.rjust, row, widths)) for row in rows]


def loss(code: LinearCode, shards: list[int]) -> Proof:
    """A codeword that is zero outside these dependent shards, and those of them that it needs."""
    columns = [j * code.block + i for j in shards for i in range(code.block)]
    checks, word = code.checks or [[0] * code.width], [0] * code.width
    vector = null_vector(code.field, submatrix(checks, range(len(checks)), columns))
    for j, x in zip(columns, vector, strict=True):
        word[j] = x
    return {"erased": code.support(word), "word": word}


def cauchy_proof(attempt: Attempt[Erasures | MaxRecoverable]) -> Proof | None:
    a = parity_part(attempt.claim.code)
    if attempt.options.method == "exhaustive" or not a:
        return None
    proof = structural_proof(attempt.claim.field, a, attempt.runner())
    return proof if proof and proof["method"] == "cauchy" else None


def role_notes(code: LinearCode) -> list[str]:
    """A sign that the matrix has another role than the one given."""
    if code.role == PARITY and has_identity_block(code.matrix):
        return [
            "The matrix has an identity block. If it is more than the parity rows, give "
            "--as generator or --as parity-check."
        ]
    return []


def count_sizes(claim: Erasures, counter: Counter, top: int) -> dict[int, int]:
    """From the largest size down to one with no loss. Past the budget, from the smallest up."""
    counts = {0: 1}
    for size in range(top, 0, -1):
        job = claim.code.subsets(size, False)
        if not counter.can_afford(job_cost(job)):
            break
        counts[size] = counter.run(job)
        if counts[size] == job.span:
            return {smaller: claim.patterns(smaller) for smaller in range(size)} | counts
    for size in sorted(set(range(top + 1)) - set(counts)):
        job = claim.code.subsets(size, False)
        if counts[size - 1] and not counter.can_afford(job_cost(job)):
            break
        counts[size] = counter.run(job) if counts[size - 1] else 0
    return counts


def out_of_budget(claim: Erasures, counter: Counter, counts: dict[int, int], top: int) -> Result:
    missing = [size for size in range(top + 1) if size not in counts]
    parts = [job_cost(claim.code.subsets(size, False)) for size in missing]
    rest = replace(costs.total(parts), memory=max(part.memory for part in parts))
    reason = str(counter.refusal(rest, counter.spent + rest.work))
    if parts[1:]:
        reason += f". Patterns of {missing[0]} alone would take {counter.how_long(parts[0])}"
    reached = [counts[size] for size in range(missing[0])]
    result = undecided(
        f"the counts stop at patterns of {missing[0] - 1}. For the rest, {reason}. "
        f"For a certificate of the counts so far, give --up-to {missing[0] - 1}"
    )
    result.notes, result.facts = table(claim, reached), {"counted": reached}
    return result


@phase("Finding a pattern that loses data")
def first_loss(claim: Erasures, counter: Counter, size: int) -> list[int]:
    """It is in the first chunk of the walk whose count fell short."""
    job = claim.code.subsets(size, False)
    start, stop = next((a, b) for a, b, count in counter.results(job) if count != b - a)
    failure = CaseFails(replace(job, strict=True), start, stop)
    return job.case(first_failure(failure, counter.compiled))


def prove_erasures(attempt: Attempt[Erasures]) -> Result:
    claim, code = attempt.claim, attempt.claim.code
    attempt.runner().afford(checks_cost(code))
    top, proof = min(claim.largest, claim.most), cauchy_proof(attempt)
    attempt.runner().afford(costs.binomials(code.length, top + 1))
    if proof:
        counter = Counter(attempt, claim.field, costs.Cost())
        found = {size: claim.patterns(size) for size in range(top + 1)}
    else:
        attempt.needs_enumeration()
        whole = costs.total(job_cost(code.subsets(size, False)) for size in range(top + 1))
        counter, proof = Counter(attempt, claim.field, whole), {"method": "subsets"}
        counter.spend(checks_cost(code) + costs.binomials(code.length, top + 1))
        found = count_sizes(claim, counter, top)
        if len(found) <= top:
            return out_of_budget(claim, counter, found, top)
    counts = [found.get(size, 0) for size in range(claim.largest + 1)]
    sizes = range(min(claim.largest, code.length) + 1)
    if size := next((size for size in sizes if counts[size] != claim.patterns(size)), 0):
        proof |= loss(code, first_loss(claim, counter, size) if counts[size] else [*range(size)])
    result = counter.prove(attempt, proof, recoverable=counts)
    result.notes += table(claim, counts) + role_notes(code)
    return result


def draw(claim: Erasures | MaxRecoverable, witness: Proof) -> Iterator[Picture]:
    code = claim.code
    lost = [j * code.block + i for j in witness["erased"] for i in range(code.block)]
    across = range(len(code.rows))
    if code.is_transposed:
        yield Picture("The lost shards, as rows of the generator", code.matrix, lost, across)
    else:
        name = {GENERATOR: "the generator", PARITY: "(P | -I)"}.get(code.role, "the parity checks")
        yield Picture(f"The lost shards, as columns of {name}", code.rows, across, lost)


def tell(claim: Erasures, proof: Proof) -> Account:
    code = claim.code
    if proof["method"] == "cauchy":
        yield from reed_solomon(code, proof)
    else:
        yield (
            f"The code has {many(code.length, 'shard')} and "
            f"{many(code.redundancy, 'independent check')}. A pattern is recoverable when its "
            "columns of the checks are independent, and those patterns were counted:"
        )
    header, *rows = table_rows(claim, claim.recoverable)
    yield Table(header, rows, len(rows), "size", most=24)
    if "erased" in proof:
        yield ""
        yield from loss_of_data(code, proof)
        yield "No smaller pattern loses data."
        yield from draw(claim, proof)
    else:
        yield Picture("The matrix", claim.matrix)


def _details(field: Field, role: str, block: int = 1, up_to: int | None = None) -> dict[str, Any]:
    if block < 1:
        raise BadInput("--block must be at least 1")
    if up_to is not None and up_to < 0:
        raise BadInput("--up-to must be at least 0")
    limit = {} if up_to is None else {"up_to": up_to}
    return {"role": role, "block": block, **limit, "recoverable": []}


ROLE = Parameter(
    "role",
    "What the matrix is: generator, parity-check, or parity (only the rows that compute the "
    "parity shards).",
    "text",
    required=True,
    choices=ROLES,
    spelling="as",
)
CHECK = Check(
    "How many patterns of 0, 1, 2, … lost shards can be recovered.",
    [
        ROLE,
        Parameter("block", "A shard is N columns. Default: 1."),
        Parameter("up_to", "Count the patterns of up to N shards. Default: the redundancy."),
    ],
    _details,
)

KINDS = [Kind("erasures", prove_erasures, CHECK, draw, tell)]
