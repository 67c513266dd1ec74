"""The forms, bad points and lattices of Statements/Pairing.v are those of the verifier."""

import random
from itertools import combinations, product

import coq
import pytest

from certify.verifier.cyclotomy.pairs import Pairings, is_two_primitive
from certify.verifier.field import is_prime
from certify.verifier.kinds.all_primes.pairing import Forms, roots_of_unity

MODULES = "Proofs.PairingSmall Examples.Zfr Examples.Pairing"
CODES = [(13, 3), (5, 4), (13, 4), (11, 5), (13, 6)]


def element(p, x):
    return f"({x}%:R : 'F_{p})%R"


def points(p, r, most):
    """Sets of r - 1 residues, with or without 0, and one point that repeats a residue."""
    every = list(combinations(range(p), r - 1))
    return [*random.Random(1).sample(every, min(most, len(every))), (1,) * (r - 1)]


def at_each(p, listed, function):
    return f"[seq {function} (residues_of {p} x) | x <- {coq.sequence(listed)}]"


def test_two_is_primitive_at_the_same_primes():
    primes = list(filter(is_prime, range(3, 70)))
    terms = [f"has_order {p - 1} {element(p, 2)}" for p in primes]
    assert coq.evaluate(MODULES, *terms) == list(map(is_two_primitive, primes))


def test_the_bad_points_are_the_verifiers():
    terms, expected = [], []
    for p, r in CODES:
        forms, listed = Forms(r), points(p, r, 300 if r < 6 else 30)
        for omega in roots_of_unity(p, r):
            terms.append(at_each(p, listed, f"is_bad {element(p, omega)}"))
            expected.append([forms.is_bad(list(x), omega, p) for x in listed])
    assert {answer for answers in expected for answer in answers} == {True, False}
    assert coq.evaluate(MODULES, *terms) == expected


def test_the_completions_are_the_verifiers():
    terms, expected = [], []
    for p, r in CODES:
        listed, omega = points(p, r, 60 if r < 6 else 4)[:-1], roots_of_unity(p, r)[0]
        found = f"[seq val c | c <- residues {p} & is_completion {element(p, omega)} h c]"
        terms.append(at_each(p, listed, f"(fun h => {found})"))
        expected.append([list(Pairings(p, r).completions(h)) for h in listed])
    assert any(map(any, expected))
    assert coq.evaluate(MODULES, *terms) == expected


def nodes(forms, width):
    """Lattices of a tree: the root, and at most so many branches at each level below it."""
    level, rng = [forms.whole], random.Random(1)
    while level:
        yield from level
        branches = set()
        for lattice in level:
            odd = forms.odd_groups(lattice)
            if odd and len(lattice) > forms.phi:
                equations = forms.equations(odd, min(odd))
                branches |= {forms.solve(lattice, equation)[1] for equation in equations}
        level = rng.sample(sorted(branches), min(width, len(branches)))


def elements(forms, row):
    """A row of integers, as elements of Z[ω] with φ(r) coefficients each."""
    integers = [f"Posz {c}" if c >= 0 else f"Negz {-c - 1}" for c in row]
    chunks = [integers[i : i + forms.phi] for i in range(0, len(row), forms.phi)]
    return f"elements omega{forms.r} {coq.sequence(chunks)}"


def questions(forms, lattice):
    """Each question for Coq about the lattice, with the verifier's answer."""
    r, n = forms.r, forms.r - 1
    rows = coq.sequence([elements(forms, row) for row in lattice])
    yield f"is_degenerate {n} {rows}", forms.is_degenerate(lattice)
    yield f"let L := {rows} in allrel (is_proportional {n}) L L", len(lattice) == forms.phi

    listed = [coq.sequence([e - 1 for e in pi]) for pi in forms.exponents]
    odd = forms.odd_groups(lattice)
    yield f"odd_firsts {n} omega{r} {rows} {coq.sequence(listed)}", list(odd)

    if some := dict(list(odd.items())[: 2 if r > 4 else None]):
        first, *others = some
        tables = [f"table {listed[first]} {listed[g]} {k}" for g, k in product(others, range(r))]
        values = [elements(forms, e.entries()) for e in forms.equations(some, first)]
        are_equal = f"{coq.sequence(tables)} == {coq.sequence(values)}"
        yield f"let table := equation_table {n} omega{r} {rows} in {are_equal}", True


@pytest.mark.parametrize(("r", "width"), [(3, 3), (4, 12), (5, 2)])
def test_the_groups_and_equations_are_the_verifiers(r, width):
    forms = Forms(r)
    asked = [pair for lattice in nodes(forms, width) for pair in questions(forms, lattice)]
    terms, expected = zip((f"has_order {r} omega{r}", True), *asked, strict=True)
    assert coq.evaluate(MODULES, *terms) == list(expected)
