"""What an undecided claim asks, and what could help when it is out of reach.

A claim that is being searched holds a placeholder for each value that is to be found, so a
question never shows such a value.
"""

from collections.abc import Callable
from typing import Any

from ..verifier.claim import Claim
from ..verifier.wording import digits, number

CAUCHY = "A Cauchy matrix, even with its rows and columns scaled, needs no enumeration."
LOWER_BOUND = "A lower bound costs less: give --at-least N, with a small N."
REED_SOLOMON = "A generalised Reed-Solomon code is recognised, and needs no enumeration."
ADVICE = {
    "mds": f"{CAUCHY} A circulant, or small integers over a large prime, cost less too.",
    "superregular": CAUCHY,
    "mds-code": REED_SOLOMON,
    "block-mds": "For a lower bound, run check branch-number --block N --at-least N.",
    "array-mds": "For fewer lost shards, run check erasures --as parity-check --block N --up-to N.",
    "distance": LOWER_BOUND,
    "branch-number": LOWER_BOUND,
    "css-distance": LOWER_BOUND,
    "erasures": "Small patterns cost less: give --up-to N, with a small N.",
    "max-recoverable": "To count the small patterns alone, run check erasures --up-to N.",
    "udm": "The Pascal construction is recognised, and needs no enumeration.",
    "t-value": "Fewer matrices, or their upper left corners, cost less.",
    "delay": "A shorter window, or fewer scattered losses, cost less.",
    "msr": "A Gabidulin code needs no enumeration. With memory, try column-distance --up-to N.",
    "column-distance": "Earlier times cost less: give --up-to N, with a small N.",
    "irreducible-powers": "Fewer powers cost less: give a smaller --up-to.",
}


def _matrix(claim: Any) -> str:
    return f"the {len(claim.matrix)}×{len(claim.matrix[0])} matrix over {claim.field}"


def _sized(claim: Any) -> str:
    """These claims may hold a construction, which must not be built for a question."""
    return f"the {claim.height}×{claim.width} matrix over {claim.field}"


def _code(claim: Any) -> str:
    return str(claim.code).replace("The", "the", 1)


def _stream(claim: Any) -> str:
    return f"the [{claim.n},{claim.k},{claim.m}] code over {claim.field}"


def _weight(claim: Any, quantity: str, subject: str) -> str:
    if claim.is_exact:
        return f"What is the {quantity} of {subject}?"
    return f"Is the {quantity} of {subject} at least {number(claim.distance)}?"


def _css(claim: Any) -> str:
    quantity = "distance" if claim.sides[1:] else f"{claim.sides[0].upper()} distance"
    return _weight(claim, quantity, f"the CSS code of length {claim.width}")


def _superregular(claim: Any) -> str:
    sense = " as a lower-triangular matrix" if claim.is_triangular else ""
    return f"Is {_sized(claim)} super-regular{sense}?"


def _udm(claim: Any) -> str:
    slack = f" with slack {claim.slack}" if claim.slack else ""
    matrices = f"{claim.L} matrices of size {claim.N}×{claim.K} over {claim.field}"
    return f"Are the {matrices} universally decodable{slack}?"


def _msr(claim: Any) -> str:
    if not claim.by_rank:
        return f"Is {_stream(claim)} m-MDS?"
    return f"Is {_stream(claim)} {'MSR' if claim.m else 'MRD'} over GF({digits(claim.q)})?"


def _cyclic(claim: Any) -> str:
    return f"the cyclic code of length {claim.p} with these {len(claim.roots)} roots"


def _as_stated(claim: Claim) -> str:
    """For a claim with no value to find, less the definition that follows its colon."""
    sentence = claim.sentence(holds=True).partition(": ")[0].removesuffix(".")
    return f"Is it true that {sentence[0].lower()}{sentence[1:]}?"


QUESTIONS: dict[str, Callable[[Any], str]] = {
    "mds": lambda c: f"Is {_sized(c)} MDS?",
    "block-mds": lambda c: f"Is {_matrix(c)} MDS in blocks of {c.block}×{c.block}?",
    "mds-code": lambda c: f"Does {_matrix(c)}, as a {c.role} matrix, give an MDS code?",
    "mds-exceptions": lambda c: (
        f"In which fields is the {c.height}×{c.width} matrix over {c.ring} MDS?"
    ),
    "distance": lambda c: _weight(c, "minimum distance", _code(c)),
    "branch-number": lambda c: _weight(c, c.quantity, _matrix(c)),
    "css-distance": _css,
    "array-mds": lambda c: f"Does {_matrix(c)}, in {c.n} blocks, give an MDS array code?",
    "superregular": _superregular,
    "erasures": lambda c: f"How many patterns of erasures does {_code(c)} recover?",
    "max-recoverable": lambda c: f"Is {_code(c)} maximally recoverable?",
    "udm": _udm,
    "t-value": lambda c: (
        f"What is the t-value of the {c.s} matrices of size {c.m}×{c.m} over {c.field}?"
    ),
    "delay": lambda c: f"What is the delay of the {c.k}×{c.n} generator over {c.field}?",
    "burst": _as_stated,
    "burst-every-field": _as_stated,
    "msr": _msr,
    "column-distance": lambda c: (
        f"What are the column distances of {_stream(c)}, up to time {len(c.profile) - 1}?"
    ),
    "free-distance": lambda c: f"What is the free distance of {_stream(c)}?",
    "inverse": _as_stated,
    "irreducible-powers": _as_stated,
    "preservation": lambda c: (
        f"For q = {digits(c.q)}, n = {c.n} and m = {c.m}, above which degree of α is "
        "T·diag(A_0, …, A_m) super-regular for all invertible A_t?"
    ),
    "primitive-normal": lambda c: f"Is {digits(c.alpha)} primitive and normal in {c.field}?",
    "cyclic": lambda c: f"Is {_cyclic(c)} MDS in characteristic {digits(c.char)}?",
    "cyclic-exceptions": lambda c: f"In which characteristics is {_cyclic(c)} MDS?",
    "zfr": lambda c: f"Is Z({c.p},{c.r}) MDS in characteristic {digits(c.field.p)}?",
    "zfr-exceptions": lambda c: f"In which characteristics is Z({c.p},{c.r}) MDS?",
    "zfr-all-primes": lambda c: f"For which primes p is Z(p,{c.r}) MDS in characteristic 2?",
}


def question(kind: str, claim: Claim) -> str:
    return QUESTIONS[kind](claim)


def advice(kind: str) -> list[str]:
    """For a user's own matrix: the flags are those of `certify check`."""
    return [ADVICE[kind]] if kind in ADVICE else []
