"""A quick run of tools/forge.py. `make forge` is the long one."""

from readers.forms import FORMS

from certify.verifier.kinds import KINDS
from certify.verifier.record import Value
from certify.verifier.replay import read_claim
from tools.forge import forge, fuzz_readers, neighbours


def test_no_forgery_is_accepted():
    assert forge(4000)["forgeries"] > 4000


def test_every_kind_and_method_is_a_target():
    results = [result for result, _ in neighbours()]
    covered = {(r.certificate["claim"]["kind"], r.verdict, r.method) for r in results}
    assert {kind for kind, _, _ in covered} == set(KINDS)
    for result in results:
        kind, claim = (
            result.certificate["claim"]["kind"],
            read_claim(Value(result.certificate["claim"], "")),
        )
        assert {(kind, "proved", method) for method in claim.proofs()} <= covered
        assert {(kind, "refuted", method) for method in claim.refutations()} <= covered


def test_mangled_matrices_are_read_or_refused():
    samples = [x if isinstance(x, bytes) else x.encode() for x in FORMS.values()]
    assert 0 < fuzz_readers(samples, 6000) < 6000
