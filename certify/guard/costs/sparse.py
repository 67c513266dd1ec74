"""Binary codes by their supports: their spans, and the walks over clusters and collisions."""

from collections.abc import Callable
from math import comb
from random import Random
from typing import Any

from ...verifier.binary import ones
from .cost import CASE, HOPELESS, Cost, walk

SAMPLE = 384  # nodes of each level
FEW_NODES = 10**5  # the kernel walks these in less time than a second sample takes
NODE_ON_FLINT, STEP_COMPILED = 4000, 27  # nanoseconds


def spans(width: int, *matrices: list[list[int]]) -> Cost:
    """Packing each matrix by rows and by columns, and a sum for a tenth of the pairs of rows."""
    cost = Cost()
    for rows in matrices:
        height, entries = len(rows), sum(map(len, rows))
        sums = 3 * entries + height * (4 + min(height, width) // 10)
        cost += Cost(serial=sums * (100 + width // 40), memory=height * (200 + width // 2))
    return cost


def null_supports(height: int, width: int) -> Cost:
    """The checks of a generator of full rank. Their ones have a fixed limit."""
    entries = min(2**22, width + height * (width - height) // 2)
    sums = entries + width * (4 + height // 10)
    held = 40 * entries + width * (200 + width // 2)
    return Cost(serial=sums * (300 + width // 20), memory=held)


def _tree_size(job: Any, is_kept: Callable[[Any], bool]) -> int:
    """An estimate of the nodes that are kept, from a sample of each level that is seeded."""
    random, roots = Random(0), []
    for count, root in enumerate(job.roots()):
        if count < SAMPLE:
            roots.append(root)
        elif (place := random.randrange(count + 1)) < len(roots):
            roots[place] = root
    level, total = roots, len(job.orbits)
    nodes, most = total, max(16, SAMPLE * 2**12 // (2**12 + len(job.columns)))
    while level and total < 10**30:
        children = [child for node in level for child in job.children(node)]
        random.shuffle(children)
        looked, kept = 0, list[Any]()
        while looked < len(children) and len(kept) < most:
            if is_kept(children[looked]):
                kept.append(children[looked])
            looked += 1
        nodes = nodes * len(children) * len(kept) // (len(level) * max(1, looked))
        level, total = kept, total + nodes
    return total


def _is_mendable(job: Any, node: tuple[int, int, int, int]) -> bool:
    """The kernel's two bounds: what the best columns meet, and the checks that share no column."""
    syndrome, _, free, left = node
    if syndrome.bit_count() <= left:
        return True
    rows = [job.rows[i] & free for i in ones(syndrome)]
    levels = [free] + [0] * min(job.column_weight, 6)  # the columns in so many of those checks
    for row in rows:
        for level in range(len(levels) - 1, 0, -1):
            levels[level] |= levels[level - 1] & row
    best = [min(left - 1, level.bit_count()) for level in levels[1:]]
    needed = len(rows) - sum(best) - best[-1] * (job.column_weight - len(best))
    usable, taken = levels[max(0, min(needed, len(best)))], 0
    for row in rows:
        if not row & taken:
            taken, left = taken | row & usable, left - 1
    return left >= 0 and needed <= job.column_weight


def cluster_nodes(job: Any) -> tuple[int, int]:
    """Estimates of the nodes of the verifier's tree, and of those that the kernel keeps."""
    nodes = _tree_size(job, lambda _: True)
    if not FEW_NODES < nodes < 10**30:
        return nodes, nodes // 4
    return nodes, min(nodes, _tree_size(job, lambda node: _is_mendable(job, node)))


def clusters_has_kernel(job: Any) -> bool:
    """Whether its stack, with a frame for each column of a word, stays small."""
    failed = min(len(job.checks), job.most * job.column_weight)
    frame = failed + max(map(len, job.checks), default=0) + len(job.columns) // 20
    return bool(0 < job.most * frame <= 2**24)


def clusters(job: Any, estimates: tuple[int, int]) -> Cost:
    """A node looks at each failed check, and at the columns of one."""
    nodes, kept = estimates
    if nodes >= 10**30:
        return walk(HOPELESS, HOPELESS)
    width, height = len(job.columns), len(job.checks)
    branches = max(map(len, job.checks), default=0)
    steps = job.column_weight * min(job.most, 12) // 4 + branches
    each = NODE_ON_FLINT * steps * (1 + width // 4000) // 14 + 1000
    time = nodes * each + len(job.orbits) * (2000 + width)
    held = (height + width) * (100 + max(height, width) // 7)
    in_kernel = kept * STEP_COMPILED * (job.column_weight + branches) * (6 + width // 512) // 6
    in_kernel += len(job.orbits) * (10_000 + width)
    return walk(time // CASE, time, in_kernel if clusters_has_kernel(job) else time, held)


def collisions(width: int, height: int, most: int, kept: int, is_anchored: bool) -> Cost:
    """A step in C for each sum, and one in Python for each run of them."""
    looked = most - kept - is_anchored
    if max(looked, kept) * (width // max(looked, kept, 1)).bit_length() > 400:
        return walk(HOPELESS, HOPELESS)
    table = sum(comb(width, size) for size in range(kept + 1))
    sizes = range(1 if is_anchored else kept + 1, looked + 1)
    sums, runs = (sum(comb(width, size - less) for size in sizes) for less in (0, 1))
    each = 70 + height // 8 + (100 if table > 10**6 else 0)
    time = sums * each + runs * (1500 + 4 * width) + 2000 * width
    filling = Cost(serial=2 * table * each, memory=table * (100 + height // 7))
    return walk(time // CASE, time) + filling
