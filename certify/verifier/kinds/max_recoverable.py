"""Kind `max-recoverable`: the code recovers every pattern that its zeros allow.

A recovered pattern is an allowed one, and an allowed one lies in an allowed one of the largest
size (lemma allowed-patterns). So at that size it is enough that the two counts agree.
"""

from collections.abc import Sequence
from functools import cached_property
from math import comb

from .. import lemmas
from ..claim import Claim, Replay, Rule
from ..engine import Engine
from ..errors import ensure
from ..field import Matrix, read_field
from ..record import Record
from .codes import GENERATOR, PARITY_CHECK, ROLES, LinearCode
from .erasures import check_reed_solomon, read_loss
from .matchings import count_matched, largest_matching, supports


class MaxRecoverable(Claim):
    def __init__(self, record: Record) -> None:
        self.field = read_field(record["field"])
        self.matrix = record["matrix"].matrix(self.field.order)
        self.role = record["role"].choice(ROLES)
        self.code = LinearCode(self.field, self.matrix, self.role)
        self.is_prepared = False

    @property
    def cases(self) -> int | None:
        """The patterns of the largest allowed size, which is known once it is paid for."""
        return comb(self.code.length, self.size) if self.is_prepared else None

    def sentence(self, holds: bool) -> str:
        rival = "generator of full rank" if self.role == GENERATOR else "matrix"
        other = f"some {rival} with the same zeros, over this field or a larger one, recovers"
        if holds:
            return f"{self.code} is maximally recoverable: it recovers every pattern that {other}."
        return f"{self.code} is not maximally recoverable: it fails on a pattern that {other}."

    def matrices(self) -> list[Matrix]:
        return [self.matrix]

    def prepare(self, engine: Engine, needs_rank: bool = True) -> None:
        """The rank of long parity checks is dear, and not every rule needs it."""
        code = self.code
        if needs_rank or self.role != PARITY_CHECK:
            engine.expect("checks", code)
        engine.expect("zeros", code)
        ensure(
            self.role != GENERATOR or code.dimension == len(code.rows),
            "the generator is not of full rank, so it loses data with no erasure at all: drop "
            f"its dependent {'columns' if code.is_transposed else 'rows'}",
        )
        self.is_prepared = True

    @cached_property
    def masks(self) -> list[int]:
        return supports(self.code.rows)

    @cached_property
    def size(self) -> int:
        """Of the largest allowed patterns."""
        if self.role == PARITY_CHECK:
            return len(largest_matching(self.masks, range(self.code.length)))
        return self.code.redundancy

    @cached_property
    def check_masks(self) -> list[int] | None:
        """The zeros of checks that allow the same patterns. A generator must be systematic."""
        if self.role != GENERATOR:
            return self.masks
        units = {mask: j for j, mask in enumerate(self.masks) if mask.bit_count() == 1}
        if len(units) < self.code.dimension:
            return None
        masks = [0] * self.code.length
        for check, j in enumerate(sorted(set(range(len(masks))) - set(units.values()))):
            for shard in j, *(data for unit, data in units.items() if unit & self.masks[j]):
                masks[shard] |= 1 << check
        return masks

    def allowed(self, first: Sequence[int] = ()) -> int:
        """How many of the largest allowed patterns begin with these shards."""
        after = first[-1] + 1 if first else 0
        if masks := self.check_masks:
            return count_matched(masks[after:], self.size, [masks[j] for j in first])
        kept = [self.masks[j] for j in range(after) if j not in first]
        return count_matched(self.masks[after:], self.code.dimension, kept)

    def proofs(self) -> dict[str, Rule]:
        return {"subsets": self.subsets, "cauchy": self.cauchy, "local-groups": self.local_groups}

    def refutations(self) -> dict[str, Rule]:
        return {"lost-word": self.lost_word}

    def subsets(self, proof: Record, engine: Engine) -> Replay:
        self.prepare(engine)
        job = self.code.subsets(self.size, False)
        engine.expect("allowed patterns", self, job)
        ensure(self.allowed() == engine.run(job), "the claim is false: an allowed pattern is lost")
        return Replay([lemmas.ERASED_COLUMNS, lemmas.ALLOWED_PATTERNS, lemmas.COMMON_NORMALS])

    def cauchy(self, proof: Record, engine: Engine) -> Replay:
        self.prepare(engine)
        ensure(self.size == self.code.redundancy, "the claim is false: the zeros allow more rank")
        rests_on = check_reed_solomon(self.code, proof, engine)
        return Replay([lemmas.ERASED_COLUMNS, lemmas.ALLOWED_PATTERNS, *rests_on])

    def local_groups(self, proof: Record, engine: Engine) -> Replay:
        from ..structure.local_groups import check_local_groups

        ensure(self.role == PARITY_CHECK, "local groups are read from parity checks")
        self.prepare(engine, needs_rank=False)
        check_local_groups(self.field, self.matrix, engine)
        used = [lemmas.ALLOWED_PATTERNS, lemmas.LOCAL_GROUPS, lemmas.COMMON_NORMALS]
        return Replay([lemmas.ERASED_COLUMNS, *used])

    def lost_word(self, proof: Record, engine: Engine) -> Replay:
        self.prepare(engine, needs_rank=False)
        rows, length = self.code.rows, self.code.length
        erased, finding = read_loss(self.code, proof, engine)
        if self.role == GENERATOR:  # a surviving shard for each row
            matching = proof["matching"].integers(length, count=len(rows))
            ensure(not set(matching) & set(erased), "the matching uses an erased shard")
            entries = [rows[i][j] for i, j in enumerate(matching)]
        else:  # a check for each erased shard
            matching = proof["matching"].integers(len(rows), count=len(erased))
            entries = [rows[i][j] for i, j in zip(matching, erased, strict=True)]
        ensure(len(set(matching)) == len(matching), "the matching uses a line twice")
        ensure(all(entries), "the matching meets a zero entry")
        allowed = "Other coefficients in the same places, perhaps of a larger field, recover it."
        return Replay([lemmas.ERASED_COLUMNS, lemmas.ALLOWED_PATTERNS], f"{finding} {allowed}")
