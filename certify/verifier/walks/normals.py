"""The normals that the walk over choices keeps, in a field other than GF(2)."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import flint

from ..field import Field, Matrix
from ..linear import dot


class ScalarNormals:
    """A basis is a list of vectors, and None when it is empty."""

    def __init__(self, field: Field, vectors: Matrix) -> None:
        self.field, self.vectors = field, field.lift_rows(vectors)
        places = range(len(vectors[0]))
        self.whole: Any = field.lift_rows([[int(i == j) for j in places] for i in places])

    def cut(self, basis: Any, option: Sequence[int]) -> Any:
        """A basis of the normals that are orthogonal to the option too."""
        for index in option:
            pairs = [(dot(self.field, normal, self.vectors[index]), normal) for normal in basis]
            basis = [normal for value, normal in pairs if value == self.field.zero]
            others = [(value, normal) for value, normal in pairs if value != self.field.zero]
            for value, normal in others[1:]:
                ratio = value / others[0][0]
                basis.append([x - ratio * y for x, y in zip(normal, others[0][1], strict=True)])
        return basis or None

    def left(self, basis: Any, option: Sequence[int]) -> int:
        return len(self.cut(basis, option) or [])


class WordNormals:
    """The same on flint's matrices: a basis is the columns of one."""

    def __init__(self, field: Field, vectors: Matrix, longest: int) -> None:
        def block(option: Sequence[int]) -> Any:
            return flint.nmod_mat([vectors[i] for i in option], field.p)

        def first_columns(height: int, width: int) -> Any:
            matrix = flint.nmod_mat(height, width, field.p)
            for i in range(width):
                matrix[i, i] = 1
            return matrix

        cached = lru_cache(maxsize=min(2**16, 2**24 // (longest * len(vectors[0]))))
        self.block: Callable[..., Any] = cached(block)
        self.first_columns = cached(first_columns)
        self.whole: Any = first_columns(len(vectors[0]), len(vectors[0]))

    def cut(self, basis: Any, option: Sequence[int]) -> Any:
        kernel, nullity = (self.block(option) * basis).nullspace()  # in its first columns
        return basis * (kernel * self.first_columns(kernel.ncols(), nullity)) if nullity else None

    def left(self, basis: Any, option: Sequence[int]) -> int:
        values = self.block(option) if basis is self.whole else self.block(option) * basis
        return int(basis.ncols() - values.rank())
