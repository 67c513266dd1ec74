"""Kind `preservation`: T·diag(A_0, ..., A_m) is super-regular for all invertible A_t over GF(q).

T has size n(m+1). Its entry (R, C) is α^(q^(R+C-nm)) when R//n + C//n ≥ m, and 0 elsewhere.
"""

from functools import cached_property

from flint import fmpz_poly

from .. import lemmas, limits
from ..claim import Claim, Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Matrix
from ..primes import prime_power
from ..record import Record
from ..walks.expansion import HeaviestTerms
from ..wording import digits


def exponents(q: int, n: int, m: int) -> Matrix:
    """The power of α at each entry of T, with 0 for an entry that is zero."""
    places = range(n * (m + 1))
    return [[q ** (R + C - n * m) if R // n + C // n >= m else 0 for C in places] for R in places]


def count_nontrivial(n: int, m: int) -> int:
    """By Hall's theorem: the first t blocks of columns may not outnumber the last t of rows."""
    ways = fmpz_poly([1])  # the power of x is the number of rows to spare
    block = fmpz_poly([1, 1]) ** (2 * n)  # x for each row taken, and for each column left
    for _ in range(m + 1):
        ways = (ways * block).right_shift(n)
    return int(ways[0]) - 1


def greatest_degree(q: int, n: int, m: int) -> int:
    """The sum of the exponents on the diagonal of T (lemma closed-degree)."""
    return sum(q ** (2 * R - n * m) for R in range(n * (m + 1)) if 2 * (R // n) >= m)


class Preservation(Claim):
    def __init__(self, record: Record) -> None:
        self.q = record["q"].integer()
        prime_power(self.q)
        self.n, self.m = record["n"].integer(low=1), record["m"].integer()
        limits.HANKEL_SIZE.check(self.n * (self.m + 1))
        limits.INTEGER_LENGTH.check(self.n * (self.m + 2) * self.q.bit_length() // 3)
        self.degree = record["degree"].integer()

    @cached_property
    def cases(self) -> int:
        return count_nontrivial(self.n, self.m)

    def sentence(self, holds: bool) -> str:
        q = digits(self.q)
        return (
            f"For q = {q}, n = {self.n} and m = {self.m}, the matrix T·diag(A_0, …, A_m) is "
            f"super-regular for all invertible A_t over GF({q}), and every α of degree above "
            f"{digits(self.degree)} over GF({q})."
        )

    def facts(self) -> dict[str, object]:
        return {"degree": self.degree}

    def proofs(self) -> dict[str, Rule]:
        return {"degrees": self.degrees, "closed-form": self.closed_form}

    def degrees(self, proof: Record, engine: Engine) -> Replay:
        """Each non-trivial minor of T has one heaviest term, of degree at most the claim's."""
        engine.expect("degrees", self)
        engine.run(HeaviestTerms(exponents(self.q, self.n, self.m), self.cases, self.degree))
        return Replay([lemmas.LEADING_TERM, lemmas.ROW_EXPANSION])

    def closed_form(self, proof: Record, engine: Engine) -> Replay:
        """The same holds for all parameters, with the diagonal as the heaviest term of all."""
        is_enough = self.degree >= greatest_degree(self.q, self.n, self.m)
        ensure(is_enough, "the degree is below that of the diagonal of T")
        return Replay([lemmas.LEADING_TERM, lemmas.CLOSED_DEGREE])
