"""Proofs by orbits and norms, for a cyclic code or for Z(p, r)."""

from itertools import islice
from math import comb

from flint import fmpz

from ..guard import costs
from ..guard.jobs import one_set
from ..search.attempt import Proof
from ..verifier.cyclotomy.norms import CyclicCode
from ..verifier.cyclotomy.orbits import orbit_size
from ..verifier.wording import number
from .explaining import FEW_ROWS, Account, Table, many, places, short, some

QUICK_NORM = costs.SECOND // 20
FEW_ORBITS = 12


def nouns(code: CyclicCode) -> tuple[str, str]:
    """What a set holds, and the integer that it has."""
    return ("block", "|determinant|") if code.is_array else ("position", "reduced norm")


def tested(code: CyclicCode) -> str:
    """The sets, and what makes one fail."""
    r = len(code.given_roots)
    sets = f"The {many(comb(code.p, r), 'set')} of {many(r, nouns(code)[0])}"
    orbits = f"{sets} fall into orbits under x ↦ ax + c mod {code.p}."
    if code.is_array:
        return (
            f"{orbits} A set is dependent in the characteristics that divide its integer "
            "determinant, which up to sign is the same across an orbit."
        )
    return (
        f"{orbits} In a characteristic other than {code.p}, a set is dependent for some α when "
        "that divides its reduced norm, which is the same across an orbit."
    )


def factored(orbit: Proof) -> str:
    pairs = list(zip(orbit["primes"], orbit["exponents"], strict=True))
    return some(pairs, lambda f: short(f[0]) + (f"^{f[1]}" if f[1] > 1 else ""), 30, "·") or "1"


def tell_orbits(code: CyclicCode, char: int) -> Account:
    yield f"{tested(code)} One set of each orbit was tested, and {short(char)} divides none."
    cost = one_set(code, None)
    if cost.serial + cost.chunked > QUICK_NORM:
        return
    first = list(islice(code.orbits(0, code.candidates), FEW_ROWS))
    left = comb(code.p, code.size) - sum(size for _, size in first)
    rows = []
    for positions, size in first:
        norm = int(fmpz(code.norm(positions)).root(code.power))
        rows.append(
            [places(code.flip(positions), 26), number(size), short(norm), short(norm % char)]
        )
    unit, value = nouns(code)
    yield Table([f"{unit}s", "orbit", value, f"mod {short(char, 10)}"], rows, len(rows), "orbit")
    if left:
        yield f"These are only the first orbits. The others hold {many(left, 'set')}."


def tell_norms(code: CyclicCode, exceptions: list[int], proof: Proof) -> Account:
    orbits, (unit, value) = proof["orbits"], nouns(code)
    yield tested(code)
    primes = f"The primes that occur are {some(exceptions)}." if exceptions else "Each is 1."
    yield f"Orbits: {number(len(orbits))}. That number was recomputed for each. {primes}"

    def row(orbit: Proof) -> list[str]:
        size = orbit_size(code.p, orbit["set"])
        return [places(code.flip(orbit["set"]), 26), number(size), factored(orbit)]

    header = [f"{unit}s", "orbit", value]
    if len(orbits) <= FEW_ORBITS or not exceptions:
        yield Table(header, map(row, orbits), len(orbits), "orbit")
    else:
        first = {prime: orbit for orbit in reversed(orbits) for prime in orbit["primes"]}
        rows = ([short(prime), *row(first[prime])] for prime in exceptions)
        yield Table(["exception", *header], rows, len(exceptions), "exception", most=24)
