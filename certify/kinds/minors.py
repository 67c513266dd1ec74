"""What settles "no minor is zero", for every kind that comes down to it."""

from collections.abc import Callable
from typing import cast

from ..guard import costs
from ..guard.budget import Budget
from ..search.attempt import Attempt, Proof
from ..search.enumeration import enumerate_cases
from ..search.files import portable
from ..search.progress import phase
from ..search.result import Result
from ..verifier.engine import Job
from ..verifier.errors import InvalidCertificate
from ..verifier.field import Field, Matrix
from ..verifier.kinds.mds import Mds
from ..verifier.kinds.mds_code import MdsCode
from ..verifier.linear import transpose
from ..verifier.record import Record, Value
from ..verifier.structure.cauchy import check_cauchy
from ..verifier.walks.minors import Minors
from .frobenius import frobenius_proof
from .lifting import settle_by_lifting
from .zero_minors import Minor as Minor
from .zero_minors import early_zero_minor, witness

QUICK_WALK = 20_000  # so few minors are walked in a moment, which rests on a simpler lemma


@phase("Looking for Cauchy structure")
def structural_proof(field: Field, a: Matrix, engine: Budget) -> Proof | None:
    """Cauchy points exist when the entrywise inverse has rank 2. Its first two rows are the v's."""
    if not all(map(all, a)):
        return None
    if min(len(a), len(a[0])) <= 1:
        return {"method": "entries"}
    engine.spend(costs.cauchy(field, len(a), len(a[0])))
    vs = [[field.lift(x) ** -1 for x in column] for column in zip(*a[:2], strict=True)]
    (v00, v01), (v10, v11) = vs[:2]
    if (det := v01 * v10 - v00 * v11) == field.zero:
        return None
    ws = [[(field.lift(x) * det) ** -1 for x in row[:2]] for row in a]
    us = [[w0 * v10 - w1 * v00, w0 * v11 - w1 * v01] for w0, w1 in ws]
    points = {"row_points": field.lower_rows(us), "column_points": field.lower_rows(vs)}
    try:
        check_cauchy(field, a, Record(Value(portable(points), "proof")))
    except InvalidCertificate:
        return None
    return {"method": "cauchy", **points}


def settle_minors(
    attempt: Attempt[Mds | MdsCode],
    a: Matrix,
    refute: Callable[[Minor], Result],
    shortcut: tuple[str, Job] | None = None,
) -> Result:
    """Structure first; then small minors, where the rest would take long; then every minor."""
    field, method = attempt.claim.field, attempt.options.method
    runner = attempt.runner(compiled=True)
    if method != "exhaustive" and (proof := structural_proof(field, a, runner)):
        return attempt.conclude("proved", proof)
    if not a[0]:
        return attempt.prove("enumeration", cases=1, determinants=[*attempt.claim.determinants()])
    walk = shortcut[1] if shortcut else Minors(field, a)
    is_large = method == "auto" and not attempt.claim.listed
    looks_further = method == "structural" or (is_large and walk.span > QUICK_WALK)
    if looks_further and (proof := frobenius_proof(field, a, runner)):
        return attempt.conclude("proved", proof)
    if is_large and (result := settle_by_lifting(attempt, a, refute, walk)) is not None:
        return result
    if minor := early_zero_minor(field, a, runner.budget):
        return refute(minor)

    def refute_part(job: Job, number: int) -> Result:
        return refute(witness(a, cast(Minors, job), number))

    return enumerate_cases(attempt, refute_part, shortcut=shortcut)


def has_identity_block(a: Matrix) -> bool:
    """Among the lines of its longer side are all the unit vectors, as in a generator matrix."""
    lines = a if len(a) > len(a[0]) else transpose(a)
    units = {line.index(1) for line in lines if sum(line) == 1}
    return len(a) != len(a[0]) and len(units) == len(lines[0]) > 1
