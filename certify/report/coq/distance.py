"""The kinds `css-distance`, and `distance` over GF(2). Coq walks over clusters for every method."""

from ...guard.costs.sparse import cluster_nodes
from ...kinds.sparse.symmetry import find_symmetries
from ...verifier.binary import Checks, Supports, ones
from ...verifier.engine import Engine
from ...verifier.errors import BadInput
from ...verifier.kinds.codes import GENERATOR, PARITY, LinearCode
from ...verifier.kinds.css import OTHER, CssDistance
from ...verifier.kinds.distance import Distance
from ...verifier.kinds.distance.sparse import SparseCode, check_rows
from ...verifier.record import Record, Value
from ...verifier.walks.clusters import Clusters, read_orbits, read_permutation
from .minors import reading_seconds
from .theorem import Json, Theorem, sequence, table

STATEMENTS = ["Statements.Concrete", "Statements.GivenCode"]
CHECKERS = ["Checkers.GivenCode"]
STEP = 2.5e-8  # seconds, for one place of a list of bits
HOPELESS = 3600  # seconds of elimination, past which no walk is planned


def write_css_distance(claim: CssDistance, certificate: Json) -> Theorem:
    proof, n, rows = Record(Value(certificate["proof"], "proof")), claim.width, claim.rows
    is_proved = certificate["verdict"] == "proved"
    word = proof["support"].subset(n) if "support" in proof else []
    symmetries = _read_symmetries(proof, n)
    swap, walked = "None", claim.sides
    if "swap" in proof:
        swap = f"(Some {sequence(read_permutation(proof['swap'], n))}%num)"
        walked = walked[:1]
    seconds = _set_up(n, rows["x"] + rows["z"], len(symmetries))
    if is_proved:
        for side in walked:
            seconds += _walk(claim.checks[OTHER[side]], symmetries, claim.distance)
    sides = "both_sides" if len(claim.sides) == 2 else f"side_{claim.sides[0]}"
    text = (
        f"Definition x_checks : table := {_table(rows['x'])}.\n"
        f"Definition z_checks : table := {_table(rows['z'])}.\n"
        f"Definition length : nat := {n}.\n"
        f"Definition dimension : nat := {max(0, claim.dimension)}.\n"
        "Definition claim : Prop :=\n"
        f"  css_code length {len(rows['x'])} x_checks {len(rows['z'])} z_checks dimension "
        f"{sides} ({_bound(claim, is_proved)}).\n"
    )
    witnesses = f"Definition swap : option (seq N) := {swap}.\n"
    applied = "@css_code_checked _ _ _ _ _ _ _ _ symmetries swap word"
    return _theorem(text, witnesses + _end(symmetries, word, applied), seconds)


def write_distance(claim: Distance, certificate: Json) -> Theorem:
    if claim.field.order != 2:
        raise BadInput(
            f"Coq covers a distance over GF(2), and not yet over {claim.field}: use --engine flint"
        )
    if claim.block != 1:
        raise BadInput("Coq does not yet cover a distance in blocks: use --engine flint")
    proof, code = Record(Value(certificate["proof"], "proof")), claim.code
    n, is_proved = code.width, certificate["verdict"] == "proved"
    word = proof["support"].subset(n) if "support" in proof else []
    if "word" in proof:
        word = code.support(proof["word"].integers(2, count=n))
    checks, symmetries = Checks(check_rows(code), n), _read_symmetries(proof, n)
    seconds = _set_up(n, checks.rows, 0)
    if is_proved and seconds < HOPELESS:
        seconds, checks, symmetries = _cheapest_walk(checks, symmetries, claim.distance)
    else:
        symmetries = []
    height = min(code.shape) if code.role == GENERATOR else code.shape[0]
    seconds += STEP * n * height * (n + height) / 2  # to compare the matrix with the checks
    if isinstance(code, SparseCode):
        matrix = f"by_supports {_table(code.supports)}"
    else:
        matrix = f"by_entries {_table(code.matrix)}"
    text = (
        f"Definition given : stored := {matrix}.\n"
        f"Definition dimension : nat := {code.dimension}.\n"
        "Definition claim : Prop :=\n"
        f"  binary_code {_role(code)} {code.shape[0]} {code.shape[1]} given dimension "
        f"({_bound(claim, is_proved)}).\n"
    )
    witnesses = f"Definition checks : table := {_table(checks.rows)}.\n"
    applied = "@code_checked _ _ _ _ _ _ checks symmetries word"
    return _theorem(text, witnesses + _end(symmetries, word, applied), seconds)


def _theorem(claim: str, proof: str, seconds: float) -> Theorem:
    return Theorem(STATEMENTS, claim, CHECKERS, proof, 2 + seconds + reading_seconds(claim + proof))


def _table(rows: Supports) -> str:
    return table(rows) if rows else "[::]"


def _role(code: LinearCode) -> str:
    if code.role == GENERATOR:
        return "generator_columns" if code.is_transposed else "generator_rows"
    return "parity_rows" if code.role == PARITY else "parity_checks"


def _bound(claim: Distance | CssDistance, is_proved: bool) -> str:
    if not is_proved:
        return f"below {claim.distance}"
    return f"{'exactly' if claim.is_exact else 'at_least'} {claim.distance}"


def _read_symmetries(proof: Record, width: int) -> Supports:
    if "symmetries" not in proof:
        return []
    return [read_permutation(item, width) for item in proof["symmetries"].items()]


def _end(symmetries: Supports, word: list[int], applied: str) -> str:
    return (
        f"Definition symmetries : table := {_table(symmetries)}.\n"
        f"Definition word : seq N := {sequence(word)}%num.\n"
        "Theorem holds : claim.\n"
        f"Proof. apply: ({applied}). vm_cast_no_check (erefl true). Qed.\n"
    )


def _lighten(checks: Checks) -> Checks:
    """A basis of the same checks, in which no row gets lighter when another is added to it."""
    rows = sorted(checks.span.basis.values())
    for i, row in enumerate(rows):  # the reduced echelon form, so that each has its own column
        pivot = 1 << (row.bit_length() - 1)
        rows[i + 1 :] = [later ^ row if later & pivot else later for later in rows[i + 1 :]]
    before = None
    while rows != before:
        before = list(rows)
        for i, row in enumerate(rows):
            rows[i] = min(
                [row, *(row ^ other for other in rows if other != row)], key=int.bit_count
            )
    return Checks([sorted(ones(row)) for row in rows], checks.width)


def _cheapest_walk(
    given: Checks, symmetries: Supports, distance: int
) -> tuple[float, Checks, Supports]:
    """Its seconds, checks and symmetries. A symmetry may cost more to check than it saves."""
    symmetries = symmetries or find_symmetries([given.rows], given.width)
    choices = [
        (_set_up(given.width, checks.rows, len(used)) + _walk(checks, used, distance), checks, used)
        for checks in (given, _lighten(given))
        for used in ([symmetries, []] if symmetries else [[]])
    ]
    return min(choices, key=lambda choice: choice[0])


def _set_up(width: int, rows: Supports, symmetries: int) -> float:
    """Each pass unpacks every row and reduces it by the others. A symmetry takes one more."""
    each = len(rows) * min(len(rows), width) + 6 * sum(map(len, rows))
    return STEP * width * (each * (4 + symmetries) / 4 + 4 * width * symmetries)


def _walk(checks: Checks, symmetries: Supports, distance: int) -> float:
    """A node that is kept adds each column of one check to its syndrome, and looks at the sum."""
    counting = STEP * min(distance, 10**30) * (1 + len(checks.rows))  # in unary
    most = checks.heaviest_below(distance)
    if not most:
        return counting
    orbits = read_orbits(Value(symmetries, "symmetries"), [checks], Engine())
    job = Clusters(checks.rows, [], orbits, most)
    branches = max(map(len, checks.rows), default=0)
    failed = min(len(checks.rows), most * job.column_weight) // 2
    return counting + STEP * cluster_nodes(job)[0] * branches * (3 * len(checks.rows) + 6 * failed)
