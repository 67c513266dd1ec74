"""GF(2^m) for small m, on a table of powers that flint computes.

python-flint spends ten times as long on calling an operation in an extension field as on one in a
prime field, so long walks look the results up. Each non-zero element is a power of a generator,
and a product adds the exponents. The bits of a name are coefficients, so a difference is their
exclusive or.
"""

from functools import lru_cache

from ..field import Field, Matrix, Scalar

LARGEST_DEGREE = 8


def powers_of_a_generator(field: Field) -> list[int]:
    """The names of 1, g, g², ..., for the first g whose powers are all the non-zero elements."""
    powers: list[Scalar] = []
    candidates = map(field.lift, range(1, field.order))
    while len(powers) < field.order - 1:
        powers, g = [field.one], next(candidates)
        while (x := powers[-1] * g) != field.one:
            powers.append(x)
    return list(map(field.lower, powers))


class Logarithms:
    """Stands in for a field in a walk. It makes each element once, so `==` is identity."""

    def __init__(self, field: Field) -> None:
        n = field.order - 1

        class Element:
            __slots__ = ("log", "name")

            def __init__(self, name: int, log: int) -> None:
                self.name, self.log = name, log

            def __mul__(self, other: "Element") -> "Element":
                return by_log[self.log + other.log]

            def __sub__(self, other: "Element") -> "Element":
                return by_name[self.name ^ other.name]

            def __pow__(self, exponent: int) -> "Element":
                if not self.name:
                    raise ZeroDivisionError("only a pivot is raised to a power")
                return by_log[self.log * exponent % n]

        units = [Element(name, log) for log, name in enumerate(powers_of_a_generator(field))]
        zero = Element(0, 2 * n)  # a sum of two logs reaches 2n exactly when a factor is zero
        by_log = units * 2 + [zero] * (2 * n + 1)
        by_name = sorted([zero, *units], key=lambda x: x.name)
        self.zero: Scalar = zero
        self.by_name: list[Scalar] = by_name

    def lift(self, name: int) -> Scalar:
        return self.by_name[name]

    def lift_rows(self, matrix: Matrix) -> list[list[Scalar]]:
        return [list(map(self.lift, row)) for row in matrix]


def has_logarithms(field: Field) -> bool:
    return field.p == 2 and 1 < field.degree <= LARGEST_DEGREE


@lru_cache(maxsize=16)
def fastest(field: Field) -> Field | Logarithms:
    """Whichever computes faster in this field. Compare its scalars only with its own `zero`."""
    return Logarithms(field) if has_logarithms(field) else field
