"""Why a word is in a code, and why a code is MDS, in terms of the matrix that the user gave."""

from typing import cast

from ..search.attempt import Proof
from ..verifier.field import Matrix
from ..verifier.kinds.codes import GENERATOR, PARITY, LinearCode
from ..verifier.kinds.erasures import parity_part
from ..verifier.linear import echelon, transpose
from .explain_minors import tell_cauchy
from .explaining import Account, combination, many, named, sums, vector


def codeword(code: LinearCode, word: list[int], unit: str) -> str:
    """Where it is not zero, and what it is there."""
    support = code.support(word)
    values = [x for j in support for x in word[j * code.block : (j + 1) * code.block]]
    shown = "1" if set(values) == {1} else vector(values)
    rest = ", and 0 elsewhere" if len(support) < code.length else ""
    return f"{shown} on {named(unit, support)}{rest}"


def membership(code: LinearCode, word: list[int]) -> Account:
    field = code.field
    if code.role == GENERATOR:
        solved = echelon(field, transpose([*code.rows, word]))
        weights = [(row.index(1), row[-1]) for row in solved]
        noun = "column " if code.is_transposed else "row "
        yield f"It is in the code, as {combination(weights, noun)} of the matrix."
    elif code.role == PARITY:
        data = word[: code.dimension]
        yield f"It is in the code: the data {vector(data, 60)} has these parities."
        yield sums(field, code.matrix, data, lambda i: f"row {i}")
    else:
        yield "It is in the code: each check gives 0."
        yield sums(field, code.matrix, word, lambda i: f"row {i}")


def loss_of_data(code: LinearCode, proof: Proof) -> Account:
    erased = proof["erased"]
    order = " (data first)" if code.role == PARITY else ""
    yield (
        f"Losing {named('shard', erased)}{order} loses data, since the shards that are left cannot "
        f"tell the zero word from the word that is {codeword(code, proof['word'], 'shard')}."
    )
    yield from membership(code, proof["word"])


def systematic_form(a: Matrix, source: str) -> str:
    return (
        f"The reduced echelon form of {source} is (I | A). A is {len(a)}×{len(a[0])}, and its "
        f"row 0 is {vector(a[0], 60)}."
    )


def reed_solomon(code: LinearCode, proof: Proof) -> Account:
    a = cast(Matrix, parity_part(code))
    if code.role == PARITY:
        yield "Call the parity rows A."
    else:
        yield systematic_form(a, "the generator" if code.role == GENERATOR else "the checks")
    yield from tell_cauchy(code.field, a, proof)
    yield (
        f"So the code is MDS. It has {many(code.redundancy, 'independent check')}, and recovers "
        f"any {many(code.redundancy // code.block, 'shard')} of its {code.length}."
    )
