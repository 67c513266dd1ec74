"""The untrusted half of every kind of claim, and the one door to their provers."""

from collections.abc import Sequence
from dataclasses import replace
from importlib import import_module
from typing import Any, NamedTuple, cast

from ..algebra import field_record
from ..guard.budget import is_out_of_reach
from ..readers.flags import take_form
from ..readers.matrices import Reading, read
from ..readers.pair import read_pair
from ..readers.parameters import suggestion
from ..readers.sparse_matrix import AnyMatrix, as_dense
from ..readers.stated_field import Asked
from ..search.attempt import Attempt
from ..search.options import Options
from ..search.progress import phase
from ..search.result import Result, undecided
from ..search.storage import has_two_storages, stored
from ..verifier.errors import BadInput, Undecided, quote
from ..verifier.field import Field
from ..verifier.walks.enumeration import Enumerable
from .kind import Check, Kind
from .on_demand import OnDemand
from .questions import advice, question
from .tall_generator import vet_tall_generator


class Entry(NamedTuple):
    module: str  # it lists the kind in its own KINDS
    has_check: bool = False  # the kind is a subcommand of `certify check`


TABLE = {
    "mds": Entry("mds", has_check=True),
    "block-mds": Entry("block_mds"),
    "mds-code": Entry("mds_code", has_check=True),
    "mds-exceptions": Entry("mds_exceptions"),
    "distance": Entry("distance", has_check=True),
    "branch-number": Entry("distance", has_check=True),
    "css-distance": Entry("css", has_check=True),
    "array-mds": Entry("array_mds", has_check=True),
    "superregular": Entry("superregular", has_check=True),
    "erasures": Entry("erasures", has_check=True),
    "max-recoverable": Entry("max_recoverable", has_check=True),
    "udm": Entry("udm", has_check=True),
    "t-value": Entry("t_value", has_check=True),
    "delay": Entry("delay", has_check=True),
    "burst": Entry("burst", has_check=True),
    "burst-every-field": Entry("burst"),
    "msr": Entry("msr", has_check=True),
    "column-distance": Entry("streams", has_check=True),
    "free-distance": Entry("streams", has_check=True),
    "inverse": Entry("inverse", has_check=True),
    "irreducible-powers": Entry("irreducible_powers", has_check=True),
    "preservation": Entry("preservation"),
    "primitive-normal": Entry("element"),
    "cyclic": Entry("cyclic"),
    "cyclic-exceptions": Entry("cyclic"),
    "zfr": Entry("zfr"),
    "zfr-exceptions": Entry("zfr"),
    "zfr-all-primes": Entry("all_primes"),
}


def _load_kind(name: str) -> Kind:
    kinds: list[Kind] = import_module(f".{TABLE[name].module}", __name__).KINDS
    return next(kind for kind in kinds if kind.name == name)


KINDS = OnDemand(TABLE.keys, _load_kind)
CHECKS = OnDemand(
    lambda: [name for name, entry in TABLE.items() if entry.has_check],
    lambda name: cast(Check, KINDS[name].check),
)


def find_check(kind: str) -> Check:
    if not isinstance(kind, str) or kind not in CHECKS:
        raise BadInput(f"unknown kind {quote(str(kind))}: {suggestion(str(kind), CHECKS)}")
    return CHECKS[kind]


def read_for(
    kind: str | None, matrix: Any, asked: Asked, given: dict[str, Any], **how: bool
) -> Reading:
    """As the check of this kind reads, if there is one. Its flags are taken out of `given`."""
    check = CHECKS.get(kind) if kind else None
    form = take_form(given, check is not None and check.several)
    if kind is None or (check and check.key == "blocks"):
        # One block of `msr` is an MRD code.
        form = replace(form, is_encoder=True, expects_memory=kind not in (None, "msr"))
    elif form.octal:
        raise BadInput(f"--octal gives a convolutional code, which {kind} does not take: drop it")
    if check and check.of_pair:
        return read_pair(matrix, asked, form)
    return read(matrix, asked, form, **how)


def make_claim(
    kind: str, field: Field, matrices: Sequence[AnyMatrix], **given: Any
) -> dict[str, Any]:
    """The details may name another kind than the check's own."""
    check = CHECKS[kind]
    if check.of_pair:
        return check.of_pair(*matrices, **given)
    claim = {"kind": kind, "field": field_record(field), **check.details(field, **given)}
    if has_two_storages(claim):
        return claim | stored(matrices[0])
    dense = list(map(as_dense, matrices))
    return check.finish(claim | {check.key: dense if check.several else dense[0]})


def settle(claim: dict[str, Any], options: Options | None = None, is_users: bool = False) -> Result:
    """Prove or refute a claim, given as a certificate would give it.

    `is_users` says that the matrix was read from the user, who may have meant it another way.
    """
    with phase("Building the claim and proving its field"):
        attempt: Attempt[Any] = Attempt(claim, options or Options())
    try:
        doubts = vet_tall_generator(attempt) if is_users else []
        result = KINDS[claim["kind"]].prove(attempt)
    except Undecided as error:
        result = undecided(error, attempt.claim.cases)
        result.question = question(claim["kind"], attempt.claim)
        if is_out_of_reach(error) and is_users:
            result.notes += advice(claim["kind"])
        return result
    if result.verdict == "undecided":
        result.question = question(claim["kind"], attempt.claim)
    result.notes += doubts
    given = claim.keys() & {"matrix", "supports", "x", "blocks"}
    has_field = isinstance(attempt.claim, Enumerable) or given
    if attempt.options.method == "exhaustive" and not has_field:
        result.notes.append(
            "This claim covers infinitely many fields, so it has no exhaustive method."
        )
    return result
