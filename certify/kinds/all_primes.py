"""Kind `zfr-all-primes`. The prover grows the pairing tree, and settles each suspect."""

from typing import Any

from ..search.attempt import Attempt, Proof
from ..search.options import Options
from ..search.progress import phase
from ..search.result import Result
from ..verifier import costs
from ..verifier.engine import CaseFails
from ..verifier.errors import Undecided
from ..verifier.field import make_field
from ..verifier.kinds.all_primes import AllPrimes
from ..verifier.kinds.all_primes.pairing import Forms, Lattice, Lines, suspects
from ..verifier.kinds.cyclic.norms import Orbits
from ..verifier.kinds.zfr import Zfr, parity_check
from .array_mds import singular_blocks
from .cyclic import failing_set
from .kind import Kind, Subject, own_matrices


def grow(forms: Forms, symmetric: bool) -> tuple[Any, set[int]]:
    """The tree, and the suspects above its last level."""
    seen: set[Lattice] = set()
    found: set[int] = set()

    def node(lattice: Lattice) -> Any:
        if forms.is_degenerate(lattice):
            return "closed"
        if lattice in seen:
            return "seen"
        odd = forms.odd_groups(lattice)
        if not odd:
            raise Undecided(
                "the forms pair off identically on a branch, so the tree proves nothing"
            )
        form = min(odd)
        if len(lattice) == forms.phi:
            seen.add(lattice)
            return form
        solved = [forms.solve(lattice, equation) for equation in forms.equations(odd, form)]
        found.update(p for index, _ in solved for p in suspects(index, forms.r))
        branches = [node(solutions) for _, solutions in solved]
        seen.update(forms.images(lattice) if symmetric else [lattice])
        return {"form": form, "branches": branches}

    return node(forms.whole), found


def prove_all_primes(attempt: Attempt[AllPrimes], symmetric: bool = True) -> Result:
    """Every prime is first taken to be MDS. Where the verifier meets a failure, we learn from
    it."""
    r = attempt.claim.r
    attempt.runner().afford(costs.finding_tree(r, symmetric))
    with phase("Growing the pairing tree"):
        forms = Forms(r)
        tree, primes = grow(forms, symmetric)
    refutations: dict[int, Proof] = {}
    while True:
        try:
            return attempt.restated(exceptions=sorted(refutations)).prove(
                "pairing-tree",
                symmetry="full" if symmetric else "none",
                primes=sorted(primes),
                direct=[refutations.get(p, {"method": "orbits"}) for p in sorted(primes)],
                tree=tree,
            )
        except CaseFails as failure:
            job, start, stop = failure.job, failure.start, failure.stop
        if isinstance(job, Lines):
            primes.update(*(forms.bad_primes(*line) or () for line in job.lines[start:stop]))
        elif isinstance(job, Orbits):
            claim = {"kind": "zfr", "p": job.code.p, "r": r, "char": 2}
            blocks = job.code.flip(failing_set(job, start, stop) or [])
            witness = singular_blocks(Attempt[Zfr](claim, Options()), blocks)
            refutations[job.code.p] = {"method": "null-vector", **witness}


def subject(claim: AllPrimes, witness: Proof | None) -> Subject:
    if not claim.exceptions:
        return own_matrices(claim, witness)
    p = claim.exceptions[0]
    caption = f"H({p},{claim.r}) over GF(2), the least exception."
    return Subject(make_field(2), [parity_check(p, claim.r, range(p))], caption)


ARGUMENTS = {
    "pairing-tree": (
        "Z(p,r) fails exactly when some forms pair off at a point mod p. The tree splits that"
        " event into linear equations over Z[ω], with p unknown, until they force a zero or a"
        " repeat. A step can go wrong only at the primes of one integer, and the verifier "
        "settles each of those primes by itself."
    ),
}


KINDS = [
    Kind("zfr-all-primes", prove_all_primes, arguments=ARGUMENTS, subject=subject),
]
