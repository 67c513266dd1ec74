"""Kind `zfr-all-primes`, and the lemmas of the pairing tree against brute force."""

import json
from itertools import permutations, product

import pytest
import sympy
from support import ROOT, rejects

import certify
from certify.kinds.all_primes import prove_all_primes
from certify.search.attempt import Attempt
from certify.search.budgeted import Budgeted
from certify.search.options import Options
from certify.verifier.kinds.all_primes.pairing import Forms, Lines, is_in_scope, roots_of_unity
from theorems.zfr.computations import pairs_off


def prove(r, symmetric=True):
    claim = {"kind": "zfr-all-primes", "r": r, "exceptions": []}
    return prove_all_primes(Attempt(claim, Options()), symmetric)


@pytest.mark.parametrize(("r", "exceptions"), [(3, []), (4, [13])])
def test_the_exceptions_with_and_without_symmetry_and_prime_by_prime(r, exceptions):
    full, none = prove(r), prove(r, symmetric=False)
    assert full.exceptions == none.exceptions == exceptions
    assert "pairing-symmetry" in set(full.rests_on) - set(none.rests_on)
    primes = [p for p in sympy.primerange(3, 110) if p % r == 1 and sympy.is_primitive_root(2, p)]
    assert primes == [p for p in sympy.primerange(3, 110) if is_in_scope(p, r)]
    assert [p for p in primes if not certify.prove("zfr", p=p, r=r, char=2)] == exceptions


def points(lattice, omega, p):
    """The lattice mod p, by brute force."""
    rows = [[(row[s] + row[s + 1] * omega) % p for s in (0, 2, 4)] for row in lattice]
    found = {(0, 0, 0)}
    for row in rows:
        found = {
            tuple((a + t * b) % p for a, b in zip(x, row, strict=True))
            for x in found
            for t in range(p)
        }
    return found


def test_a_bad_point_is_in_a_branch_or_its_prime_is_a_suspect():
    forms, p = Forms(4), 13
    bad = {x for x in permutations(range(1, p), 3) if pairs_off(p, 4, x)}
    assert bad

    def visit(lattice, omega):
        own, odd = bad & points(lattice, omega, p), forms.odd_groups(lattice)
        if forms.is_degenerate(lattice):
            assert not own
        elif len(lattice) == forms.phi:
            anywhere = any(bad & points(lattice, w, p) for w in (5, 8))
            assert all((p in forms.bad_primes(lattice, f)) == anywhere for f in odd)
        else:
            solved = [forms.solve(lattice, e) for e in forms.equations(odd, max(odd))]
            below = set().union(*(points(child, omega, p) for _, child in solved))
            assert own <= below or any(index % p == 0 for index, _ in solved)
            for _, child in solved[::3]:
                visit(child, omega)
            counts = {
                sum(len(bad & points(i, w, p)) for w in (5, 8)) for i in forms.images(lattice)
            }
            assert len(counts) == 1

    assert sorted(roots_of_unity(p, 4)) == [5, 8]
    for omega in 5, 8:
        assert bad == {x for x in product(range(p), repeat=3) if forms.is_bad(list(x), omega, p)}
        visit(forms.whole, omega)


def replace(node, old, new):
    if isinstance(node, dict):
        return node | {"branches": [replace(b, old, new) for b in node["branches"]]}
    return new if node == old or (old is int and type(node) is int) else node


def without(p):
    """Changes that drop one settled prime."""
    keep = [i for i, q in enumerate(prove(4).certificate["proof"]["primes"]) if q != p]
    return {f"proof.{key}": lambda x: [x[i] for i in keep] for key in ("primes", "direct")}


def test_rejections():
    good = prove(4)
    for changes, message in [
        ({"proof.tree.branches": lambda b: b[:-1]}, "must have length"),
        ({"proof.tree.branches": []}, "must have length"),
        ({"proof.tree": "closed"}, "forces no zero"),
        ({"proof.tree": lambda t: replace(t, int, "closed")}, "forces no zero"),
        ({"proof.tree": "seen"}, "not been seen"),
        ({"proof.tree": 0}, "must be an object"),
        ({"proof.symmetry": "none"}, "not been seen"),
        ({"proof.tree.form": 6}, "odd group"),
        ({"proof.tree": lambda t: replace(t, int, 99)}, "a case that fails"),
        ({"claim.exceptions": []}, "method must be"),
        ({"claim.exceptions": [13, 29]}, "no direct proof"),
        ({"claim.exceptions": [], "proof.direct.-1": {"method": "orbits"}}, "a case that fails"),
        ({"claim.exceptions": [], **without(13)}, "suspect prime|a case that fails"),
        (without(5), "suspect prime"),
        ({"proof.primes": [5, 13, 17], "proof.direct": lambda d: [*d, d[0]]}, "not primitive"),
        ({"claim.r": 2}, "at least 3"),
    ]:
        rejects(good, changes, message)
    rejects(good, {"claim.r": 10**6}, "pairing order", certify.Undecided)


def test_the_last_level_alone_finds_13():
    from certify.verifier.kinds.all_primes import Tree
    from certify.verifier.record import Value

    tree = Tree(4, True, Budgeted())
    tree.visit(tree.forms.whole, Value(prove(4).certificate["proof"]["tree"], "tree"))
    assert Lines(4, tree.lines, [5]).run(0, len(tree.lines)) is None
    assert Lines(4, tree.lines, [13]).run(0, len(tree.lines)) == len(tree.lines)


def test_the_stored_tree_for_five_is_about_eleven_and_needs_its_suspects():
    """`make r5` replays it whole."""
    stored = json.loads((ROOT / "certificates/zfr/zfr.r5/all-primes.json").read_bytes())
    assert stored["claim"] == {"kind": "zfr-all-primes", "r": 5, "exceptions": [11]}
    rejects(stored, {"claim.exceptions": [], "proof.direct.0": {"method": "orbits"}}, "that fails")
