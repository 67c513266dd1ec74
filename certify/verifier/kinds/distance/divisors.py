"""Lemma divisible-weights: what a generator shows to divide the weight of every codeword."""

import flint

from ...field import Field, Matrix


def weight_divisor(field: Field, generator: Matrix, block: int) -> int:
    """4 or 2 over GF(2), 3 over GF(3), and 1 where the lemma says nothing."""
    if field.order > 3 or block > 1 or not generator:
        return 1
    g, k = flint.nmod_mat(generator, field.p), len(generator)
    is_self_orthogonal = g * g.transpose() == flint.nmod_mat(k, k, field.p)
    if field.order == 3:
        return 3 if is_self_orthogonal else 1
    if is_self_orthogonal and all(sum(row) % 4 == 0 for row in generator):
        return 4
    return 2 if all(sum(row) % 2 == 0 for row in generator) else 1
