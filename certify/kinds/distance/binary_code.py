"""What the search knows of a binary code from its checks alone, with no generator."""

from collections.abc import Iterator
from functools import cached_property
from random import Random

from ...guard import costs
from ...guard.costs import Cost
from ...guard.jobs import job_cost
from ...verifier.binary import Checks, Supports, syndromes
from ...verifier.engine import Engine
from ...verifier.kinds.codes import PARITY_CHECK, LinearCode
from ...verifier.kinds.distance import Distance
from ...verifier.kinds.distance.sparse import SparseCode, check_rows
from ...verifier.record import Value
from ...verifier.walks.clusters import Clusters, read_orbits
from ...verifier.walks.collisions import shifts_down
from ..sparse.light import lightest_so_far
from .colliding import colliding_support

SMALL = 2**18  # entries: a dense basis of this size costs next to nothing
SPARSE = 6  # checks are sparse if at most one entry in so many is a one
FEW_CHECKS = 64  # with more, two sums seldom meet by chance
HEAVIEST_COLLISION = 12
LOOKUPS = 2**18  # in one search for a collision


def has_packed_checks(claim: Distance) -> bool:
    """A long code of low rate, given by its generator, has too many checks to write."""
    code = claim.code
    if not claim.is_binary:
        return False
    if claim.is_sparse or code.role == PARITY_CHECK:
        return True
    return code.redundancy <= code.dimension or code.redundancy * code.width <= SMALL


class BinaryCode:
    def __init__(self, code: LinearCode) -> None:
        if isinstance(code, SparseCode):
            self.checks = code.packed
        else:
            self.checks = Checks(check_rows(code), code.width)
        rows, self.width = self.checks.rows, code.width
        self.height, self.dimension = len(rows), code.dimension
        self.is_sparse = SPARSE * sum(map(len, rows)) <= self.height * self.width
        self.has_few_checks = code.redundancy <= min(FEW_CHECKS, self.width // 8)
        self.packing = costs.spans(self.width, rows)
        self.random = Random(0)

    @cached_property
    def is_anchored(self) -> bool:
        return shifts_down(self.checks)

    @cached_property
    def symmetries(self) -> list[list[int]]:
        from ..sparse.symmetry import find_symmetries

        return find_symmetries([self.checks.rows], self.width)

    @cached_property
    def orbits(self) -> Supports:
        return read_orbits(Value(self.symmetries, "symmetries"), [self.checks], Engine())

    def clusters_cost(self, distance: int, orbits: Supports) -> Cost:
        most = self.checks.heaviest_below(distance)
        return job_cost(Clusters(self.checks.rows, [], orbits, most)) if most else Cost()

    @cached_property
    def columns(self) -> list[int]:
        return syndromes(self.checks.rows, self.width)

    @cached_property
    def from_information_sets(self) -> Iterator[list[int]]:
        return lightest_so_far(self.checks.rows, [], self.width)

    @property
    def sample_time(self) -> int:
        """An elimination, some sums of two words, and perhaps two searches for a collision."""
        rank = self.width - self.dimension
        steps = self.width * (4 + rank // (8 if self.is_sparse else 2)) + self.dimension * rank // 8
        collisions = 250 * LOOKUPS if self.has_few_checks else 0
        return steps * (120 + self.width // 30) + collisions

    def sample(self, below: int) -> list[int]:
        """The support of a word. It is the more likely to be light, the more samples are taken."""
        best = next(self.from_information_sets)
        top = min(below, len(best), HEAVIEST_COLLISION + 1)
        # Two weights, since in an even code every other one has no word.
        for weight in range(max(2, top - 2), top) if self.has_few_checks else []:
            found = colliding_support(self.columns, weight, self.is_anchored, LOOKUPS, self.random)
            if found:
                return found
        return best
