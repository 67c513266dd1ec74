"""Tries to make the verifier accept a false statement, and to crash it and the readers.

    python -m tools.forge [COUNT] [SEED]

Each target is a claim with the wrong verdict. It gets honest proofs of its neighbours and of every
other claim, and mutations of those. None may be accepted. Mutated claims may be true, so there an
accepted certificate is held against the prover instead.
"""

import copy
import json
import random
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import certify
from certify.kinds import settle
from certify.plugins import by_method
from certify.search.budgeted import Budgeted
from certify.verifier.replay import verify
from theorems.udm import pascal
from tools import convolutional_codes, delays, layer_samples, sparse_codes

Json = dict[str, Any]
BUDGET = 3 * 10**5
ODD_VALUES = [0, 1, -1, 2, 2**53, str(2**64), "9" * 400, 10**9, 1.0, True, None, "", "1", [], {}]
ODD_VALUES += [
    [[]],
    [0],
    [0, 0],
    [[0]],
    "closed",
    "seen",
    "infinity",
    "none",
    "hamming",
    "prefixes",
    "parity",
    "parity-check",
]


def neighbours() -> Iterator[tuple[certify.Result, Json]]:
    """Honest results, each with a change to its claim that makes its verdict wrong."""
    check, prove = certify.check, certify.prove
    rng = random.Random(0)
    large = [[rng.randrange(2**52) for _ in range(8)] for _ in range(8)]
    circulant = [large[0][-i:] + large[0][:-i] for i in range(8)]
    square = {"matrix": [[1, 2], [2, 4]]}
    for kind in "mds", "superregular":
        for method in "auto", "exhaustive":
            yield check(kind, [[1, 2], [3, 4]], field=7, method=method), square
        yield check(kind, square["matrix"], field=7), {"matrix": [[1, 2], [3, 4]]}
        yield check(kind, [[1, 2]], field=7), square
    yield check("superregular", [[1, 2, 0], [3, 4, 1]], field=7), {"matrix": [[1, 2, 0], [2, 4, 1]]}
    yield check("mds", large, field="goldilocks"), {"matrix": [*large[:7], large[0]]}
    yield check("mds", circulant, field="goldilocks"), {"matrix": [[1] * 8] * 8}
    good, bad = [[1, 0, 1, 1], [0, 1, 1, 2]], [[1, 0, 1, 1], [0, 1, 1, 0]]
    for kind in "mds-code", "burst", "array-mds":
        given: Json = {"block": 1} if kind == "array-mds" else {}
        for method in "auto", "exhaustive":
            yield check(kind, good, field=4, modulus=7, method=method, **given), {"matrix": bad}
        yield check(kind, bad, field=3, **given), {"matrix": good}
    yield check("mds-code", [[1, 2, 1]], field=3), {"matrix": [[1, 2, 0]]}
    for role, mds, not_mds in (
        ("parity", [[1, 1, 1], [1, 2, 3]], good),  # the second is MDS as a generator
        ("parity-check", good, bad),
        ("parity", [[1, 2, 1]], [[1, 2, 0]]),
    ):
        for method in "auto", "exhaustive":
            yield check("mds-code", mds, field=5, role=role, method=method), {"matrix": not_mds}
        yield check("mds-code", not_mds, field=5, role=role), {"matrix": mds}
    yield check("mds-code", good, field=5), {"role": "parity"}
    yield check("mds-code", good, field=5, role="parity"), {"role": "parity-check"}
    blocks = [[1, 0, 1, 0], [0, 1, 0, 1], [1, 0, 0, 1], [0, 1, 1, 1]]
    yield check("mds", blocks, field=2, block=2), {"matrix": blocks[:2] * 2}
    yield check("mds", blocks[:2] * 2, field=2, block=2), {"matrix": blocks}
    yield check("mds", blocks, field=2), {"kind": "block-mds", "block": 2}
    swapped = [blocks[0], blocks[2], blocks[1], blocks[3]]
    yield check("mds", swapped, field=2, block=4), {"block": 2}
    yield from distances()
    yield from rings()
    yield from structures()
    local, careless = [[1, 1, 0], [1, 2, 1], [1, 3, 3]], [[1, 1, 0], [1, 2, 1], [1, 2, 2]]
    for matrix, other in (local, careless), ([[1, 1, 1], [1, 2, 3]], [[1, 1, 1], [1, 2, 2]]):
        counted = check("erasures", matrix, field=7, role="parity")
        *counts, last = counted.recoverable or []
        for wrong in [*counts, last + 1], [*counts, last - 1], counts:
            yield counted, {"recoverable": wrong}
        yield counted, {"matrix": other}
        yield check("max-recoverable", matrix, field=7, role="parity"), {"matrix": other}
    for role, lost in ("parity", [[1, 1], [1, 1]]), ("generator", [[1, 1, 1], [1, 1, 2]]):
        fewer = [[*lost[0][:1], 0, *lost[0][2:]], [*lost[1][:1], 0, *lost[1][2:]]]
        yield check("max-recoverable", lost, field=7, role=role), {"matrix": fewer}
    udms = pascal(3, 3, 2)
    for method in "auto", "exhaustive":
        yield check("udm", udms, field=3, method=method), {"matrices": [*udms[:2], udms[0]]}
        shape = {"L": 5, "N": 2, "K": 2, "alpha": 4}
        yield prove("udm", q=5, L=5, N=2, method=method), {"construction": shape}
        yield prove("zfr", p=7, r=3, char=3, method=method), {"char": 2}
    yield check("udm", [*udms[:2], udms[0]], field=3), {"matrices": udms}
    yield from delays.neighbours()
    yield prove("zfr", p=7, r=3, char=2), {"char": 3}
    paired = by_method({"kind": "zfr", "p": 29, "r": 4, "char": 2}, "pairing")
    for change in {"p": 13}, {"char": 17}, {"p": 7, "r": 3}, {"p": 11, "r": 5}:
        yield paired, change
    yield prove("cyclic", p=7, roots=[1, 2, 4], char=3), {"char": 2}
    yield prove("cyclic", p=7, roots=[1, 2, 4], char=2), {"roots": [0, 1, 2]}
    for wrong in [], [2], [2, 3, 5]:
        yield prove("zfr", p=13, r=4), {"exceptions": wrong}
    yield prove("cyclic", p=11, roots=[0, 1, 3]), {"exceptions": []}
    yield prove("zfr", r=4, char=2, all_primes=True), {"exceptions": []}
    yield prove("zfr", r=3, char=2, all_primes=True), {"exceptions": [13]}
    for method in "auto", "structural":
        yield prove("superregular", q=2, n=2, m=1, method=method), {"degree": 1}
    msr, not_msr = [[[1, 2]], [[4, 7]]], [[[1, 1]], [[4, 7]]]
    yield check("msr", msr, field=16, modulus=19), {"blocks": not_msr}
    moore = [[1, 2, 4], [1, 4, 3]]
    for other in [[1, 2, 3], [1, 4, 5]], [[1, 2, 4], [1, 2, 5]], [[1, 2, 4]] * 2:
        yield check("msr", [moore], field=16, modulus=19), {"blocks": [other]}
    yield check("msr", [moore], field=16, modulus=19), {"ground": 4}
    yield check("msr", [[[1, 2]]], field=16, modulus=19), {"blocks": [[[1, 2]], [[0, 0]]]}
    yield check("msr", not_msr, field=16, modulus=19), {"blocks": msr}
    field = {"p": 2, "degree": 4, "modulus": 19}
    yield settle({"kind": "primitive-normal", "field": field, "alpha": 9}), {"alpha": 8}
    yield from sparse_codes.neighbours()
    yield from layer_samples.neighbours()
    yield from convolutional_codes.neighbours()
    yield prove("burst", k=2, n=4), {"scope": "prefixes"}
    yield prove("burst", k=2, n=4, prefixes=True), {"scope": "whole"}


def distances() -> Iterator[tuple[certify.Result, Json]]:
    """Each method, for a code and for a layer, with a distance that is one too large or small."""
    layer = [[int(i != j) for j in range(4)] for i in range(4)]  # of the [8, 4, 4] code
    cauchy = [[pow(i + j + 1, -1, 7) for j in range(3)] for i in range(3)]
    sets = [{"columns": list(range(i, i + 4)), "weight": 0, "walk": "words"} for i in (0, 4)]
    odd = [[1, 1, 1, 0], [0, 1, 1, 0], [1, 0, 1, 1], [1, 1, 0, 1]]  # its last column weighs 2
    flags: dict[str, Json] = {"distance": {"role": "parity"}, "branch-number": {}}
    for kind, given in flags.items():
        base = certify.check(kind, layer, field=2, **given).certificate or {}
        word = {"word": base["proof"]["word"]}
        proofs: list[Json] = [{"method": "columns"}, {"method": "columns", "divisor": 2}]
        proofs += [{"method": "information-sets", "sets": sets[:1], "divisor": 4}]
        for walk in "words", "supports":
            both = [each | {"weight": 1, "walk": walk} for each in sets]
            proofs += [{"method": "information-sets", "sets": both}]
        for proof in proofs:
            result = certify.verify(base | {"proof": proof | word})
            for change in {"distance": 3}, {"distance": 5}, {"matrix": odd}:
                yield result, change
        for wrong in 3, 5:
            yield certify.check(kind, cauchy, field=7, **given), {"distance": wrong}
        yield certify.check(kind, layer, field=2, at_least=4, **given), {"at_least": 5}
        yield certify.check(kind, layer, field=2, at_least=4, **given), {"matrix": odd}
        yield certify.check(kind, layer, field=2, at_least=5, **given), {"at_least": 4}


def rings() -> Iterator[tuple[certify.Result, Json]]:
    """Each method over each ring, with one exception too few or too many, or another matrix."""
    for ring, outsider in ("Z", 101), ("GF(2)[x]", 0x11B), ("GF(3)[x]", 86):
        for method in "auto", "exhaustive":
            result = certify.check("mds", [1, 2, 6], circulant=True, ring=ring, method=method)
            if listed := result.exceptions:
                for wrong in listed[1:], listed[:-1], [*listed, outsider]:
                    yield result, {"exceptions": wrong}
                yield result, {"matrix": [[1, 2, 6]] * 3}
        yield certify.check("mds", [[1, 3], [1, 3]], ring=ring), {"matrix": [[1, 3], [3, 1]]}


def structures() -> Iterator[tuple[certify.Result, Json]]:
    """Frobenius's form with a t that gives a zero minor, and small integers with one mod p."""

    def frobenius(t: int) -> list[list[int]]:
        xs = [1, 10, 100, 91]  # the fourth roots of 1, and the y's are twice these
        return [[(x - t * 2 * y) * pow(x - 2 * y, -1, 101) % 101 for y in xs] for x in xs]

    def circle(u: int) -> list[list[int]]:
        row = [(u + cotangent) % 31 for cotangent in (9, 7, 24, 22)]  # its points lie in GF(31^2)
        return [row[-i:] + row[:-i] for i in range(4)]

    kinds: dict[str, Json] = {"mds": {}, "superregular": {}, "mds-code": {"role": "parity"}}
    for kind, given in kinds.items():
        result = certify.check(kind, frobenius(6), field=101, method="structural", **given)
        for t in 25, 19:  # the zero minors have size 2, and size 4
            yield result, {"matrix": frobenius(t)}
        base = certify.check(kind, [[1, 2], [3, 4]], field=101, **given).certificate or {}
        result = certify.verify(base | {"proof": {"method": "lifting", "prime": 7}})
        yield result, {"matrix": [[1, 2], [2, 4]]}
        yield result, {"matrix": [[10, 1], [100, 10]]}  # over the integers, its determinant is p
    yield certify.check("mds", circle(2), field=31, method="structural"), {"matrix": circle(0)}


def places(holder: Any) -> Iterator[tuple[Any, Any]]:
    keys = holder if isinstance(holder, dict) else range(len(holder))
    for key in list(keys):
        yield holder, key
        if isinstance(holder[key], list | dict):
            yield from places(holder[key])


def mutate(value: Json, rng: random.Random, donors: list[Json]) -> Json:
    value = copy.deepcopy(value)
    for _ in range(rng.choice([1, 1, 1, 2, 4])):
        if not (found := list(places(value))):
            break
        holder, key = rng.choice(found)
        old, action = holder[key], rng.randrange(7)
        if action < 3 and type(old) is int:
            holder[key] = rng.choice([old + 1, old - 1, 0, 1, 2 * old, rng.randrange(8)])
        elif action < 3 and isinstance(old, list) and old:
            longer, shuffled = [*old, copy.deepcopy(rng.choice(old))], rng.sample(old, len(old))
            holder[key] = rng.choice([old[1:], old[:-1], longer, shuffled, [0] * len(old), []])
        elif action == 3:
            del holder[key]
        elif action == 4:
            other, other_key = rng.choice(list(places(rng.choice(donors))))
            target = other_key if isinstance(holder, dict) and isinstance(other, dict) else key
            holder[target] = copy.deepcopy(other[other_key])
        else:
            holder[key] = copy.deepcopy(rng.choice(ODD_VALUES))
    return value


def mangle(data: bytes, rng: random.Random) -> bytes:
    for _ in range(rng.choice([1, 1, 2, 5])):
        at, length = rng.randrange(len(data) + 1), rng.choice([0, 1, 1, 2, 9])
        start = rng.randrange(len(data) + 1)
        pieces = [b"", rng.randbytes(1), bytes([rng.choice(b"[]{}(),;\"'\\/*#%^-+.=&0x9e \t\n")])]
        data = data[:at] + rng.choice([*pieces, data[start : start + 12]]) + data[at + length :]
    return data


def is_accepted(document: Json | bytes) -> bool:
    """Any exception but the package's own is a fault, and ends the run."""
    data = document if isinstance(document, bytes) else json.dumps(document).encode()
    try:
        verify(data, Budgeted(BUDGET))
    except certify.CertifyError as error:
        if error.exit_code == 4:
            raise
        return False
    except Exception as error:
        error.add_note(data.decode(errors="replace"))
        raise
    return True


def is_true(document: Json) -> bool:
    """By the prover, which finds its own exceptions, degree and distance."""
    claim, found = document["claim"], settle(document["claim"])
    exceptions = claim.get("exceptions", found.exceptions) == found.exceptions
    if claim.get("recoverable", found.recoverable) != found.recoverable:
        return False
    if any(int(claim[key]) != found.facts.get(key) for key in ("delay", "t") if key in claim):
        return False
    if claim.get("profile", found.profile) != found.profile:
        return False
    degree = found.degree is None or int(claim["degree"]) >= found.degree
    if "distance" in claim and found.distance is not None:
        stated = int(claim["distance"])
        is_proved = document["verdict"] == "proved"
        return found.distance == stated if is_proved else found.distance < stated
    return bool(found.verdict == document["verdict"] and exceptions and degree)


def forge(count: int, seed: int = 0) -> Counter[str]:
    """Raises AssertionError at the first forgery that is accepted."""
    rng, tried = random.Random(seed), Counter[str]()
    pairs: list[tuple[Json, Json]] = []
    for result, change in neighbours():
        honest = result.certificate or {}
        flipped = "proved" if result.verdict == "refuted" else "refuted"
        pairs += [(honest, honest | {"claim": honest["claim"] | change})]
        pairs += [(honest, honest | {"verdict": flipped})]
        tried[f"{honest['claim']['kind']}, {result.verdict} by {result.method}"] += 1
    proofs = [honest["proof"] for honest, _ in pairs]

    def refuse(document: Json) -> None:
        tried["forgeries"] += 1
        if is_accepted(document):
            raise AssertionError(f"accepted: {json.dumps(document)}")

    for _, target in pairs:
        for proof in proofs[::2]:
            refuse(target | {"proof": proof})
    for index in range(count):
        honest, target = pairs[index % len(pairs)]
        kin = [h["proof"] for h, _ in pairs if h["claim"]["kind"] == target["claim"]["kind"]]
        proof = honest["proof"] if rng.random() < 0.6 else rng.choice(kin)
        refuse(target | {"proof": mutate(proof, rng, proofs)})
        if index % 3 == 0:
            tried["changed claims"] += 1
            changed = honest | {
                "claim": mutate(honest["claim"], rng, [h["claim"] for h, _ in pairs])
            }
            if is_accepted(changed) and not is_true(changed):
                raise AssertionError(f"accepted: {json.dumps(changed)}")
            tried["mangled files"] += 1
            data = mangle(json.dumps(target).encode(), rng)
            if is_accepted(data) and not is_true(json.loads(data)):
                raise AssertionError(f"accepted: {data!r}")
    return tried


def fuzz_readers(samples: list[bytes], count: int, seed: int = 0) -> int:
    """How many mangled matrix files were read. The others must be refused, and none may crash."""
    from certify.readers.matrices import Form, read_matrices

    rng, read = random.Random(seed), 0
    fields = [certify.field(256, 0x11B), certify.field(257)]
    forms = [Form(), Form(several=True), Form(base=16), Form(circulant=True), Form(columns=4)]
    for _ in range(count):
        data, field = mangle(rng.choice(samples), rng), rng.choice(fields)
        try:
            with suppress(certify.BadInput, certify.Undecided):
                for matrix in read_matrices(data, field, rng.choice(forms))[0]:
                    if {len(row) for row in matrix} != {len(matrix[0])} or not all(
                        0 <= x < field.order for row in matrix for x in row
                    ):
                        raise AssertionError("this is no matrix over the field")
                read += 1
        except Exception as error:
            error.add_note(repr(data))
            raise
    return read


if __name__ == "__main__":
    sys.path.insert(0, "tests")
    from readers.forms import FORMS  # type: ignore[import-not-found]

    number = int(sys.argv[1]) if sys.argv[1:] else 120_000
    start = int(sys.argv[2]) if sys.argv[2:] else 1
    for name, times in sorted(forge(number, start).items()):
        print(f"{times:8,} {name}")
    files = [x if isinstance(x, bytes) else x.encode() for x in FORMS.values()]
    print(
        f"{number:8,} mangled matrices, of which {fuzz_readers(files, number, start):,} were read"
    )
    print("No forgery was accepted, and nothing crashed.")
