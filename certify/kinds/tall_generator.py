"""A generator with more rows than columns, which a claim reads by its columns."""

from typing import Any

from ..guard import costs
from ..search.attempt import Attempt
from ..verifier.errors import BadInput
from ..verifier.linear import rank


def vet_tall_generator(attempt: Attempt[Any]) -> list[str]:
    """Dependent columns are no basis, so the rows may as well be a list of codewords."""
    code = getattr(attempt.claim, "code", None)
    if not getattr(code, "is_transposed", False):
        return []
    field, matrix = attempt.claim.field, attempt.claim.matrix
    height, width = len(matrix), len(matrix[0])
    attempt.runner().afford(costs.elimination(field, width, height))
    if (found := rank(field, matrix)) < width:
        raise BadInput(
            f"this {height}×{width} generator has rank {found}, so it could be meant either way: "
            f"give --span if its rows are words of length {width}, or --transpose if its columns "
            f"are words of length {height}"
        )
    return [
        f"The generator is tall, so its columns were read as words of length {height}. If its "
        "rows are the words, give --span."
    ]
