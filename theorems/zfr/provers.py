"""`certify prove zfr` and `certify prove cyclic`."""

import certify
from certify.plugins import Options, Parameter, Prover, number, settle

from .bounds import cyclic_bound, zfr_bound


def beside_bound(result: certify.Result, where: str, bound: int) -> certify.Result:
    largest = number(result.exceptions[-1]) if result.exceptions else "none"
    result.notes.append(
        f"Largest exception: {largest}. The bound of Louidor and Roth, {where}: {number(bound)}."
    )
    result.facts["bound"] = bound
    return result


def prove_zfr(
    options: Options,
    r: int,
    p: int | None = None,
    char: int | None = None,
    all_primes: bool = False,
) -> certify.Result:
    """The array code Z(p,r) is MDS. Without --char: exactly where it is not."""
    if all_primes:
        if p is not None or char != 2:
            raise certify.BadInput(
                "--all-primes covers characteristic 2: give --char 2, and no --p"
            )
        if r < 3:
            raise certify.BadInput("--all-primes needs --r 3 or more: for a smaller r, give --p")
        return settle({"kind": "zfr-all-primes", "r": r, "exceptions": []}, options)
    if p is None:
        raise certify.BadInput("give --p, a prime, or --all-primes")
    if char is not None:
        return settle({"kind": "zfr", "p": p, "r": r, "char": char}, options)
    result = settle({"kind": "zfr-exceptions", "p": p, "r": r, "exceptions": []}, options)
    where = "Theorem 3.3, for primitive characteristics"
    return beside_bound(result, where, zfr_bound(p, r)) if result else result


def prove_cyclic(
    options: Options, p: int, roots: list[int], char: int | None = None
) -> certify.Result:
    """The cyclic code of prime length p with the roots α^s is MDS. Without --char: exactly where
    it is not."""
    residues = sorted(s % p for s in roots) if p > 0 else roots
    if len(set(residues)) < len(residues):
        raise certify.BadInput("the roots repeat mod p: give each one once")
    if char is not None:
        return settle({"kind": "cyclic", "p": p, "roots": residues, "char": char}, options)
    result = settle(
        {"kind": "cyclic-exceptions", "p": p, "roots": residues, "exceptions": []}, options
    )
    return beside_bound(result, "Corollary 6.3", cyclic_bound(p, len(roots))) if result else result


CHAR = Parameter("char", "One characteristic. Default: find every one that fails.")
PROVERS = [
    Prover(
        "zfr",
        prove_zfr,
        [
            Parameter("p", "The length: a prime."),
            Parameter("r", "The redundancy: a divisor of p-1.", required=True),
            CHAR,
            Parameter("all_primes", "With --char 2: every p at which 2 is primitive.", "flag"),
        ],
    ),
    Prover(
        "cyclic",
        prove_cyclic,
        [
            Parameter("p", "The length: a prime.", required=True),
            Parameter("roots", "The exponents s, such as 0,1,3.", "integers", required=True),
            CHAR,
        ],
    ),
]
