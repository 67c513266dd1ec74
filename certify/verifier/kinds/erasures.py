"""Kind `erasures`: how many patterns of each size can be recovered."""

from itertools import islice
from math import comb

from .. import lemmas, limits
from ..claim import Claim, Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Matrix, read_field
from ..linear import read_witness
from ..record import Record
from ..structure.cauchy import check_cauchy
from ..wording import counted, listing, number
from .codes import PARITY, ROLES, LinearCode


def parity_part(code: LinearCode) -> Matrix | None:
    """The A whose minors tell whether the code is MDS: the parity rows, or A in (I | A)."""
    if code.role == PARITY:
        return code.matrix
    rank = len(code.basis)
    if not 0 < rank < code.width or code.basis[-1][rank - 1] != 1:
        return None
    return [row[rank:] for row in code.basis]


def check_reed_solomon(code: LinearCode, proof: Record, engine: Engine) -> list[str]:
    """Any `redundancy` columns of the checks are independent, by the lemmas returned."""
    a = parity_part(code) or []
    ensure(bool(a), "the echelon form is not an identity followed by more columns")
    engine.expect("cauchy", code.field, len(a), len(a[0]))
    check_cauchy(code.field, a, proof)
    return [lemmas.SYSTEMATIC_FORM, lemmas.CAUCHY_DETERMINANT]


def read_loss(code: LinearCode, proof: Record, engine: Engine) -> tuple[list[int], str]:
    """A pattern that loses data, shown by a codeword that is zero outside it, and a sentence."""
    erased = proof["erased"].subset(code.length)
    word = read_witness(proof["word"], code.field, code.width)
    ensure(code.support(word) == erased, "the erased shards are not those where the word is not 0")
    engine.expect("word", code, word)
    ensure(code.contains(word), "the word is not in the code")
    values = [x for j in erased for x in word[j * code.block : (j + 1) * code.block]]
    shards, them = ("shards", "them") if erased[1:] else ("shard", "it")
    order = ", data first" if code.role == PARITY else ""
    return erased, (
        f"Losing {shards} {listing(erased)} (counted from 0{order}) loses data: the codeword "
        f"that is ({listing(values)}) on {them} is zero on every other shard."
    )


class Erasures(Claim):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.matrix = record["matrix"].matrix(self.field.order)
        role, block = record["role"].choice(ROLES), record["block"].integer(low=1)
        self.code = LinearCode(self.field, self.matrix, role, block)
        self.up_to = record["up_to"].integer() if "up_to" in record else None
        self.recoverable = record["recoverable"].integers(None)
        limits.DIMENSION.check(max(self.up_to or 0, len(self.recoverable)))

    @property
    def most(self) -> int:
        """No larger pattern is recoverable: it has more columns than the checks have rows."""
        return self.code.redundancy // self.code.block

    @property
    def largest(self) -> int:
        return self.most if self.up_to is None else self.up_to

    def patterns(self, size: int) -> int:
        return comb(self.code.length, size)

    @property
    def safe(self) -> int:
        """The claim is that every pattern of up to so many erasures is recoverable."""
        sizes = islice(enumerate(self.recoverable), self.code.length + 1)
        wrong = (size for size, count in sizes if count != self.patterns(size))
        return next(wrong, min(len(self.recoverable), self.code.length + 1)) - 1

    @property
    def cases(self) -> int | None:
        return sum(map(self.patterns, range(len(self.recoverable)))) or None

    def sentence(self, holds: bool) -> str:
        safe = self.safe
        parts = [f"every pattern of up to {counted(safe, 'erasure')}"] if safe else []
        for size in range(safe + 1, min(len(self.recoverable), self.code.length + 1)):
            of_size = f"of {size}" if parts else f"of {counted(size, 'erasure')}"
            if not (count := self.recoverable[size]):
                parts.append(f"no pattern {of_size} or more")
                break
            parts.append(f"{number(count)} of the {number(self.patterns(size))} patterns {of_size}")
        if parts[1:]:
            parts[-1] = f"and {parts[-1]}"
        return f"{self.code} recovers {', '.join(parts) or 'the pattern of no erasures'}."

    def facts(self) -> dict[str, object]:
        return {"recoverable": self.recoverable}

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    def proofs(self) -> dict[str, Rule]:
        return {"subsets": self.subsets, "cauchy": self.cauchy}

    def check_outline(self, proof: Record, engine: Engine) -> str:
        """What needs no walk: the ends of the list, and a loss at the first size with one."""
        code, counts = self.code, self.recoverable
        engine.expect("checks", code)
        ensure(len(counts) == self.largest + 1, "there must be a count for each size from 0")
        ensure(counts[0] == 1, "the pattern of no erasures is recoverable")
        ensure(not any(counts[self.most + 1 :]), "no pattern past the redundancy is recoverable")
        engine.expect("binomials", code.length, len(counts))
        if self.safe == min(self.largest, code.length):
            return ""
        erased, finding = read_loss(code, proof, engine)
        ensure(len(erased) == self.safe + 1, "the erased shards are not a smallest pattern")
        return f"{finding} No smaller pattern does."

    def subsets(self, proof: Record, engine: Engine) -> Replay:
        """Sizes below the safe one follow from it, and so do those above a count of 0."""
        finding, counts = self.check_outline(proof, engine), self.recoverable
        last = min(self.largest, self.most, counts.index(0) if 0 in counts else self.most)
        ensure(not any(counts[last + 1 :]), "a pattern cannot be recoverable unless its parts are")
        jobs = [self.code.subsets(size, False) for size in range(max(1, self.safe), last + 1)]
        engine.expect("jobs ahead", *jobs)
        for job in jobs:
            ensure(engine.run(job) == counts[job.size], f"the count for size {job.size} is wrong")
        return Replay([lemmas.ERASED_COLUMNS, lemmas.COMMON_NORMALS], finding)

    def cauchy(self, proof: Record, engine: Engine) -> Replay:
        finding = self.check_outline(proof, engine)
        ensure(self.safe == min(self.largest, self.most), "an MDS code has other counts")
        rests_on = check_reed_solomon(self.code, proof, engine)
        return Replay([lemmas.ERASED_COLUMNS, *rests_on], finding)
