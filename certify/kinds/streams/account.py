"""The Singleton bound, and the explanations of a column distance and of a free distance."""

from ...search.attempt import Proof
from ...verifier.kinds.column_distance import ColumnDistance
from ...verifier.kinds.free_distance import FreeDistance
from ...verifier.kinds.msr.encoder import encode, weigh
from ..explaining import Account, Gallery, Table, short, vector, word_text
from ..picture import Picture


def singleton_bound(claim: ColumnDistance) -> list[int]:
    """(n - k)(j + 1) + 1, but lower where no packet can have the rank n.

    The first packet obeys the bound for a block code. Each later one can be cleared at k places.
    """
    n, k, most = claim.n, claim.k, claim.n
    if claim.ground > 1:
        most = next((d for d in range(1, n) if claim.ground**d == claim.field.order), n)
    return [most * (n - k) // n + 1 + j * min(most, n - k) for j in range(len(claim.profile))]


def _packets(
    claim: ColumnDistance | FreeDistance, ground: int, word: list[int], count: int
) -> Account:
    field, k = claim.field, claim.k
    source = word + [0] * (k * count - len(word))
    rows = (
        [
            str(t),
            vector(source[t * k : t * k + k], 24),
            vector(list(map(field.lower, packet)), 40),
            str(weigh(field, ground, packet)),
        ]
        for t, packet in enumerate(encode(field, claim.blocks, word, count))
    )
    yield Table(["t", "input", "packet", "rank" if ground > 1 else "weight"], rows, count, "packet")


def _blocks(claim: ColumnDistance | FreeDistance) -> Gallery:
    return Gallery((Picture(f"G_{t}", g) for t, g in enumerate(claim.blocks)), claim.m + 1)


def tell_profile(claim: ColumnDistance, proof: Proof) -> Account:
    profile, words = claim.profile, proof["words"]
    yield "Each distance is reached by an input whose first block is not zero:"
    rows = (
        [str(j), str(distance), str(bound), word_text(claim.field, word, 44)]
        for j, (distance, bound, word) in enumerate(
            zip(profile, singleton_bound(claim), words, strict=True)
        )
    )
    yield Table(["j", "distance", "Singleton bound", "input"], rows, len(profile), "time")
    yield f"The packets of the last input weigh {profile[-1]} in all:"
    yield from _packets(claim, claim.ground, words[-1], len(profile))
    if proof["method"] == "trellis":
        yield (
            "No input is lighter: the verifier finds the lightest path to each state of the "
            "encoder, at each time."
        )
    else:
        unit = "symbols" if claim.ground == 1 else f"dimensions over GF({short(claim.ground)})"
        yield (
            "No input is lighter: wherever the distance rises to d, the first block is determined "
            f"through every channel that loses d − 1 {unit} up to that time."
        )
    yield _blocks(claim)


def tell_free(claim: FreeDistance, proof: Proof) -> Account:
    word = proof["word"]
    source = word_text(claim.field, word)
    yield f"The packets of the input {source} weigh {claim.distance} in all:"
    yield from _packets(claim, 1, word, len(word) // claim.k + claim.m)
    yield (
        "No finite input is lighter: the verifier follows every lighter path through the states "
        "of the encoder, and none comes back to the state 0."
    )
    minors = f"The greatest common divisor of the {claim.k}×{claim.k} minors of G(D)"
    if claim.is_catastrophic:
        yield f"{minors} is not a power of D, so the encoder is catastrophic."
    else:
        yield f"{minors} is a power of D, so no endless input has a finite weight."
    yield _blocks(claim)
