"""The prover of every claim kind, and the one door to them."""

from collections.abc import Callable
from typing import Any

from ...verifier.errors import Undecided
from ...verifier.walks.enumeration import Enumerable
from ..attempt import Attempt
from ..options import Options
from ..result import Result, undecided
from .all_primes import prove_all_primes
from .array_mds import prove_array_mds
from .block_mds import prove_block_mds
from .burst import prove_burst
from .cyclic import prove_cyclic, prove_exceptions, prove_zfr
from .mds import prove_mds, prove_mds_code
from .msr import prove_msr
from .superregular import prove_preservation, prove_primitive_normal, prove_superregular
from .udm import prove_udm

PROVERS: dict[str, Callable[[Attempt[Any]], Result]] = {
    "mds": prove_mds,
    "block-mds": prove_block_mds,
    "mds-code": prove_mds_code,
    "udm": prove_udm,
    "array-mds": prove_array_mds,
    "zfr": prove_zfr,
    "zfr-exceptions": prove_exceptions,
    "zfr-all-primes": prove_all_primes,
    "superregular": prove_superregular,
    "preservation": prove_preservation,
    "msr": prove_msr,
    "primitive-normal": prove_primitive_normal,
    "burst": prove_burst,
    "burst-every-field": prove_burst,
    "cyclic": prove_cyclic,
    "cyclic-exceptions": prove_exceptions,
}


def settle(claim: dict[str, Any], options: Options | None = None) -> Result:
    """Prove or refute a claim, given as a certificate would give it."""
    attempt: Attempt[Any] = Attempt(claim, options or Options())
    try:
        result = PROVERS[claim["kind"]](attempt)
    except Undecided as error:
        return undecided(error, attempt.claim.cases)
    if attempt.options.method == "exhaustive" and not isinstance(attempt.claim, Enumerable):
        result.notes.append(
            "This claim covers infinitely many fields, so it has no exhaustive method."
        )
    return result
