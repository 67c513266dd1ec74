"""`certify prove superregular` and `certify prove msr`."""

from collections.abc import Iterator
from itertools import combinations, count, islice
from typing import Any

import certify
from certify.algebra import Field, field_record, is_primitive, standard_field
from certify.plugins import (
    Options,
    Parameter,
    Prover,
    advance,
    first_proved,
    number,
    parse_element,
    parse_order,
    phase,
    settle,
)
from certify.verifier.kinds.msr import Msr, count_channels

from .codes import with_ground
from .elements import is_normal_over, primes_of, primitive_normals, up_to_conjugacy

TRIES = 24  # values of α in each field, where any field will do


def paper_degree(q: int, n: int, m: int) -> int:
    """The M of Theorems 4 to 6."""
    return int(q ** (n * (m + 2) - 1))


def prove_superregular(options: Options, q: Any, n: int, m: int) -> certify.Result:
    """T stays super-regular under every invertible block-diagonal matrix over GF(q)."""
    p, power = parse_order(q)
    result = settle({"kind": "preservation", "q": p**power, "n": n, "m": m, "degree": 0}, options)
    if result.degree is not None:
        M = result.facts["bound"] = paper_degree(p**power, n, m)
        result.notes.append(
            f"D = {number(result.degree)}. Mahmood, Badr and Khisti, Theorem 5, ask for a "
            f"primitive "
            f"normal α of degree M = {number(M)}."
        )
    return result


def msr_claim(field: Field, q: int, n: int, m: int, rows: list[int], alpha: int) -> dict[str, Any]:
    shape = {"n": n, "m": m, "rows": rows, "alpha": alpha}
    claim = {"kind": "msr", "field": field_record(field), "ground": q, "metric": "rank"}
    return claim | {"construction": shape}


def check_hypothesis(field: Field, q: int, alpha: int) -> None:
    if not is_normal_over(field, q, alpha):
        fault = f"normal over GF({q})"
    elif not is_primitive(field, alpha, primes_of(field)):
        fault = "primitive"
    else:
        return
    raise certify.BadInput(f"α is not {fault}: give another --alpha, or drop it or --normal")


def noted(result: certify.Result, q: int, normal: bool) -> certify.Result:
    if normal and result.verdict != "undecided":
        result.notes.append(
            f"α is primitive, and normal over GF({q}). That was computed, and is no part of the "
            "certificate."
        )
    return result


def first_few(alphas: Iterator[int], most: int) -> Iterator[int]:
    for done, alpha in enumerate(islice(alphas, most), 1):
        yield alpha
        advance(done / most)


def prove_msr(
    options: Options,
    q: Any,
    n: int,
    k: int,
    m: int,
    rows: list[int] | None = None,
    field: Any = None,
    modulus: Any = None,
    alpha: Any = None,
    smallest: bool = False,
    normal: bool = False,
) -> certify.Result:
    """Theorem 6's [n,k,m] code is MSR, over your field or over one that is found."""
    p, power = parse_order(q)
    q = p**power
    if not 0 < k < n or m < 0:
        raise certify.BadInput("a code needs 0 < k < n and m ≥ 0: mend --n, --k or --m")
    if rows is not None and (len(rows) != k or len({r for r in rows if 0 <= r < n}) != k):
        raise certify.BadInput(f"--rows takes {k} distinct rows, from 0 to {n - 1}")
    if field is None and (modulus is not None or alpha is not None):
        raise certify.BadInput("--modulus and --alpha need --field")
    if field is not None and smallest:
        raise certify.BadInput("--smallest finds the field: drop --field, or --smallest")
    count_channels(q, n, k, m)  # a code past the limits is refused before it is built
    chosen = list(range(k)) if rows is None else sorted(rows)

    def values(over: Field) -> Iterator[int]:
        return primitive_normals(over, q, every=smallest) if normal else up_to_conjugacy(over)

    if field is not None:
        with phase("Finding the field"):
            over = with_ground(certify.field(field, modulus), q)
        if alpha is not None:
            name = parse_element(over, alpha, "α")
            if normal:
                with phase("Checking alpha"):
                    check_hypothesis(over, q, name)
            return noted(settle(msr_claim(over, q, n, m, chosen, name), options), q, normal)
        tries = 16 * TRIES if over.order < 2**32 else TRIES
        if normal and over.order >= 2**64:
            tries = 2  # each is slow to find, and almost sure to work
        with phase("Choosing values of alpha"):
            alphas = list(first_few(values(over), tries))
        with phase("Searching for alpha"):
            result = first_proved((msr_claim(over, q, n, m, chosen, a) for a in alphas), options)
        if result is None:
            result = settle(msr_claim(over, q, n, m, chosen, alphas[0]), options)
            result.notes.append(
                f"None of the {len(alphas)} values of α that were tried gives an MSR code."
            )
        return noted(result, q, normal)

    def candidates() -> Iterator[dict[str, Any]]:
        for degree in count(1):
            over = standard_field(p, power * degree)
            alphas = values(over)
            with phase(f"Trying alpha in GF({p}^{power * degree})"):
                for a in alphas if smallest else first_few(alphas, TRIES):
                    for R in combinations(range(n), k) if smallest and rows is None else [chosen]:
                        yield msr_claim(over, q, n, m, list(R), a)

    with phase("Searching for a field"):
        result = first_proved(candidates(), options)
    if result is None:
        raise certify.CertifyError("an endless search has ended")
    if smallest and isinstance(result.claim, Msr):
        result.facts["degree"] = degree = result.claim.field.degree // power
        result.notes.append(
            f"Degree {degree} is the smallest for this construction: every "
            f"{'primitive normal ' if normal else ''}α, with "
            f"{'every choice of' if rows is None else 'these'} rows, fails in each smaller field. "
            "That comes from the search. The certificate proves only that this code is MSR."
        )
    return noted(result, q, normal)


def msr_choices(given: dict[str, Any], claim: dict[str, Any]) -> dict[str, Any]:
    """The field and the α of a stored claim, where the parameters leave them to the search."""
    if claim["kind"] != "msr" or "construction" not in claim or "alpha" in given:
        return {}
    over, chosen = claim["field"], {"alpha": claim["construction"]["alpha"]}
    if "field" in given:
        return chosen
    return chosen | {
        "field": f"{over['p']}^{over.get('degree', 1)}",
        "modulus": over.get("modulus"),
    }


Q = Parameter("q", "The size of the ground field: a prime power.", "text", required=True)
N = Parameter("n", "The length of a block.", required=True)
M = Parameter("m", "The memory.", required=True)
PROVERS = [
    Prover("superregular", prove_superregular, [Q, N, M]),
    Prover(
        "msr",
        prove_msr,
        [
            Q,
            N,
            Parameter("k", "The length of a source block.", required=True),
            M,
            Parameter("rows", "The k rows of each T_j. Default: the first k.", "integers"),
            Parameter("field", "An extension of GF(q). Default: one that works.", "text"),
            Parameter("modulus", "Its modulus. Default: the least one.", "text"),
            Parameter("alpha", "The element α. Default: one that works.", "text"),
            Parameter("smallest", "Search for the smallest field.", "flag"),
            Parameter("normal", "Take α primitive and normal, as Theorem 6 does.", "flag"),
        ],
        msr_choices,
    ),
]
