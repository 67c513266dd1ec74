"""Kind `zfr-all-primes`. The prover grows the pairing tree, and settles each suspect."""

from collections import Counter
from math import factorial
from typing import Any

from ..guard import costs
from ..search.attempt import Attempt, Proof
from ..search.options import Options
from ..search.progress import phase
from ..search.result import Result
from ..verifier.cyclotomy.norms import Orbits
from ..verifier.engine import CaseFails
from ..verifier.errors import Undecided
from ..verifier.field import make_field
from ..verifier.kinds.all_primes import AllPrimes
from ..verifier.kinds.all_primes.pairing import Forms, Lattice, Lines, suspects
from ..verifier.kinds.zfr import Zfr, parity_check
from ..verifier.wording import number
from .array_mds import singular_blocks
from .cyclic import failing_set
from .explaining import Account, Table, many, places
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


def count_nodes(tree: Any) -> Counter[str]:
    counts: Counter[str] = Counter()
    nodes = [tree]
    while nodes:
        node = nodes.pop()
        if isinstance(node, dict):
            nodes += node["branches"]
        counts[
            "split" if isinstance(node, dict) else node if isinstance(node, str) else "line"
        ] += 1
    return counts


def tell(claim: AllPrimes, proof: Proof) -> Account:
    r, nodes, primes = claim.r, count_nodes(proof["tree"]), proof["primes"]
    yield (
        f"Z(p,{r}) fails exactly when the values of {many(factorial(r - 1), 'form')} pair off at "
        f"some point mod p. With p unknown, a tree of {many(nodes.total(), 'node')} splits that "
        f"event into linear equations over Z[ω], where ω has order {r}:"
    )
    meanings = {
        "split": "split into branches",
        "closed": "force a zero or a repeated coordinate",
        "seen": "equal an earlier node"
        + (", up to symmetry" if proof["symmetry"] == "full" else ""),
        "line": "are a line, tested at each prime at which it could fail",
    }
    rows = [[number(nodes[key]), meaning] for key, meaning in meanings.items()]
    yield Table(["nodes", "which"], rows, len(rows), "kind")
    if not primes:
        yield "The tree leaves no prime to be settled by itself."
        return
    yield f"The tree leaves {many(len(primes), 'prime')} to be settled one by one:"

    def row(p: int, direct: Proof) -> list[str]:
        if p in claim.exceptions:
            return [str(p), f"not MDS: the blocks {places(direct['blocks'], 40)} are dependent"]
        return [str(p), f"MDS, by the method {direct['method']}"]

    pairs = sorted(
        zip(primes, proof["direct"], strict=True), key=lambda x: x[0] not in claim.exceptions
    )
    yield Table(["p", f"Z(p,{r})"], (row(*pair) for pair in pairs), len(primes), "prime")


KINDS = [
    Kind("zfr-all-primes", prove_all_primes, tell=tell, subject=subject),
]
