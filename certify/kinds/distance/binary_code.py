"""What the search knows of a binary code from its checks alone, with no generator."""

from collections.abc import Iterator
from functools import cached_property
from random import Random

from ...guard import costs
from ...guard.costs import Cost
from ...guard.jobs import job_cost
from ...verifier import limits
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
HEAVIEST_COLUMN = 64  # and no column has more than so many
FEW_ROWS = 256  # a generator that is no taller is quick to reduce
FEW_CHECKS = 64  # with more, two sums seldom meet by chance
HEAVIEST_COLLISION = 12
LOOKUPS = 2**18  # in one search for a collision


def can_write(code: LinearCode, rows: int) -> bool:
    """Whether a dense basis of so many rows is within the verifier's fixed limits."""
    if isinstance(code, SparseCode) and code.shape[0] * code.shape[1] > limits.ENTRIES.most:
        return False
    return rows * code.width <= limits.CONSTRUCTION.most


def has_packed_checks(claim: Distance) -> bool:
    """A long code of low rate, given by its generator, has too many checks to write."""
    code = claim.code
    if not claim.is_binary:
        return False
    if code.role == PARITY_CHECK or not can_write(code, code.dimension):
        return True
    if claim.is_sparse and code.dimension > FEW_ROWS:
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
        self.columns = syndromes(rows, self.width)
        weights = [column.bit_count() for column in self.columns]
        is_thin = SPARSE * sum(weights) <= self.height * self.width
        self.is_sparse = is_thin and max(weights) <= HEAVIEST_COLUMN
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

    def sizing_time(self, distance: int) -> int:
        """About what it takes to sample the tree of clusters, and so to price it."""
        return distance * (3 * 10**6 + 200 * self.width)

    def clusters_cost(self, distance: int, orbits: Supports) -> Cost:
        most = self.checks.heaviest_below(distance)
        return job_cost(Clusters(self.checks.rows, [], orbits, most)) if most else Cost()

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
