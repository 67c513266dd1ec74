"""Kind `primitive-normal`: an element generates the multiplicative group, and its conjugates are a
basis over the prime field."""

from math import prod

from .. import lemmas
from ..claim import Claim, Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Field, Scalar, is_prime, make_field, read_field
from ..linear import rank
from ..record import Record
from ..wording import digits


def has_full_order(field: Field, x: Scalar, primes: list[int]) -> bool:
    """No x^(product of all the primes but one) is 1. Halving the list shares the powers."""
    if len(primes) < 2:
        return not primes or x != field.one
    left, right = primes[::2], primes[1::2]
    return all(has_full_order(field, x ** prod(a), b) for a, b in [(left, right), (right, left)])


def is_normal(field: Field, x: Scalar) -> bool:
    rows = []
    for _ in range(field.degree):
        rows.append(x.to_list())
        x = x**field.p
    return rank(make_field(field.p), rows) == field.degree


class PrimitiveNormal(Claim):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        ensure(self.field.degree > 1, "this kind needs an extension field")
        self.alpha = record["alpha"].integer(1, self.field.order)

    @property
    def cases(self) -> int:
        return 1

    def sentence(self, holds: bool) -> str:
        return (
            f"In {self.field}, the element {digits(self.alpha)} is primitive, and normal over "
            f"GF({digits(self.field.p)})."
        )

    def proofs(self) -> dict[str, Rule]:
        return {"order": self.order}

    def order(self, proof: Record, engine: Engine) -> Replay:
        field, primes = self.field, proof["primes"].subset(self.field.order)
        engine.expect("primitive", field, primes)
        ensure(all(map(is_prime, primes)), "a factor is not a prime")
        rest = field.order - 1
        for q in primes:
            ensure(rest % q == 0, "a prime does not divide the order of the group")
            while rest % q == 0:
                rest //= q
        ensure(rest == 1, "a prime of the order of the group is missing")
        x = field.lift(self.alpha)
        start = x ** ((field.order - 1) // prod(primes))
        ensure(has_full_order(field, start, primes), "the element is not primitive")
        ensure(is_normal(field, x), "the element is not normal")
        return Replay([lemmas.PRIMITIVE_TEST])
