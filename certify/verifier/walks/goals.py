"""The walk over choices, with a goal other than to span the whole space."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..engine import Job
from ..field import Field, Matrix
from .choices import Choices, Option, Stage
from .normals import ScalarNormals


@dataclass(frozen=True)
class Independent(Job):
    """Every choice of `total` vectors, which is at least one, is independent."""

    field: Field
    vectors: Matrix
    stages: list[Stage]
    total: int

    @cached_property
    def choices(self) -> Choices:
        return Choices(self.field, self.vectors, self.stages, [self.total] * len(self.stages))

    @property
    def span(self) -> int:
        return self.choices.span

    def run(self, start: int, stop: int) -> int | None:
        spare = len(self.vectors[0]) - self.total
        if spare < 0:  # too many to be independent, but the walk would pass those that span
            return None
        return self.choices.walk(start, stop, self.choices.normals, spare)


@dataclass(frozen=True)
class Determining(Independent):
    """Whatever is orthogonal to a choice of `total` vectors starts with `first` zeros."""

    first: int

    @cached_property
    def normals(self) -> "LeadingNormals":
        return LeadingNormals(self.field, self.vectors, self.first)

    def run(self, start: int, stop: int) -> int | None:
        return self.choices.walk(start, stop, self.normals, spare=0)


class LeadingNormals(ScalarNormals):
    """A basis counts as empty once all of it starts with `first` zeros."""

    def __init__(self, field: Field, vectors: Matrix, first: int) -> None:
        super().__init__(field, vectors)
        self.first = first

    def cut(self, basis: Any, option: Option) -> Any:
        basis = super().cut(basis, option) or []
        is_open = any(x != self.field.zero for normal in basis for x in normal[: self.first])
        return basis if is_open else None
