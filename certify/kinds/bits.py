"""A long word over GF(2), shown by the positions of its ones."""

import re

from ..verifier.field import Field
from .explaining import LONGEST_BITS, bits

# The words that the verifier's findings hold. Their other lists are sizes or coefficients.
WORD = re.compile(
    r"(null vector|[Tt]he input|x =|the source|source word|with the weights) "
    rf"\(([01](?:, [01]){{{LONGEST_BITS},}})\)"
)


def with_positions(finding: str, field: Field | None) -> str:
    if field is not None and field.order != 2:
        return finding

    def rewritten(found: re.Match[str]) -> str:
        values = list(map(int, found[2].split(", ")))
        return f"{found[1]} {bits(values, room=len(found[2]) * 4)}"

    return WORD.sub(rewritten, finding)
