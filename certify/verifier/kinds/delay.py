"""Kind `delay`: how long a symbol of u must wait, when u·G is sent in order and some of it is lost.

Each `window` consecutive positions lose one run of at most `burst`, or at most `scattered` in all.
Position 0 may be lost, so a delay is at least 1.
With no delay given, the claim is that it is finite, and can only be refuted.
"""

from .. import lemmas, limits
from ..claim import Claim, Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Matrix, read_field
from ..linear import check_null, dot, transpose
from ..record import Record
from ..walks.patterns import Patterns
from ..wording import counted, listing, number


class Delay(Claim):
    cases = None

    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.matrix = record["matrix"].matrix(self.field.order)
        self.k, self.n = len(self.matrix), len(self.matrix[0])
        ensure(self.k <= self.n, "the generator is tall: if it holds columns, give --transpose")
        burst, scattered = (record[key].integer(0, self.n + 1) for key in ("burst", "scattered"))
        ensure(burst + scattered > 0, "the channel loses nothing: give a burst of at least 1")
        window = record["window"].integer(1, self.n + 1)
        self.delay = record["delay"].integer(low=1) if "delay" in record else None
        limits.ENTRIES.check(self.k * (self.k + self.n))
        self.job = Patterns(self.field, self.matrix, burst, scattered, window, self.delay or 0)

    def sentence(self, holds: bool) -> str:
        job = self.job
        losses = [f"one run of at most {job.burst}"] if job.burst else []
        if job.scattered:
            losses.append(f"at most {job.scattered} in all")
        value = f"has delay exactly {number(job.delay)}" if holds else "can lose a symbol for good"
        return (
            f"The {self.k}×{self.n} generator over {self.field} {value}, when each {job.window} "
            f"consecutive positions lose {', or '.join(losses)}."
        )

    def facts(self) -> dict[str, object]:
        return {"delay": self.delay}

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    def proofs(self) -> dict[str, Rule]:
        return {"patterns": self.patterns}

    def refutations(self) -> dict[str, Rule]:
        return {"lost-symbol": self.lost_symbol}

    def read_hidden(self, proof: Record, engine: Engine, wait: int) -> str:
        """A pattern under which some u_i is not determined before position i + wait."""
        field, erased = self.field, proof["erased"].subset(self.n)
        engine.expect("hidden symbol", field, self.k, self.n, len(erased))
        is_allowed = all(self.job.allows(erased[:i], j) for i, j in enumerate(erased))
        ensure(is_allowed, "the channel does not allow the pattern")
        symbol = proof["symbol"].integer(0, self.k)
        source = proof["vector"].integers(field.order, count=self.k)
        ensure(source[symbol] != 0, "the vector is zero at the symbol")
        columns, u = transpose(self.matrix), list(map(field.lift, source))
        arrived = set(range(min(self.n, symbol + wait))) - set(erased)
        check_null(field, (dot(field, u, map(field.lift, columns[j])) for j in arrived))
        lost = f"the positions {listing(erased)} (counted from 0)" if erased else "nothing"
        return (
            f"Losing {lost} hides symbol {symbol}: the source ({listing(source)}) looks like zero"
        )

    def patterns(self, proof: Record, engine: Engine) -> Replay:
        ensure(self.delay is not None, "a proved claim must give the delay")
        engine.expect("jobs ahead", self.job)
        hidden = self.read_hidden(proof, engine, self.job.delay)
        engine.run(self.job)
        finding = f"{hidden} until {counted(self.job.delay, 'position')} after the symbol's own."
        return Replay([lemmas.FEWER_ERASURES], finding)

    def lost_symbol(self, proof: Record, engine: Engine) -> Replay:
        ensure(self.delay is None, "a refuted claim gives no delay")
        return Replay(finding=f"{self.read_hidden(proof, engine, self.n)} in all that arrives.")
