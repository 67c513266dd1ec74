"""Binary codes by their supports: their spans, and the walks over clusters and collisions."""

from math import comb
from random import Random
from typing import Any

from .cost import CASE, HOPELESS, Cost, walk

DIVES = 24  # from the roots, each with a population of nodes
POPULATION = 16
NODE_ON_FLINT, NODE_COMPILED = 4000, 60  # nanoseconds


def spans(width: int, *matrices: list[list[int]]) -> Cost:
    """Packing each matrix by rows and by columns, and a sum for a tenth of the pairs of rows."""
    cost = Cost()
    for rows in matrices:
        height, ones = len(rows), sum(map(len, rows))
        sums = 3 * ones + height * (4 + min(height, width) // 10)
        cost += Cost(serial=sums * (100 + width // 40), memory=height * (200 + width // 2))
    return cost


def cluster_nodes(job: Any) -> int:
    """An estimate of the nodes of the tree, from a sample of each level that is seeded."""
    random, roots = Random(0), []
    for count, root in enumerate(job.roots()):
        if count < DIVES * POPULATION:
            roots.append(root)
        elif (place := random.randrange(count + 1)) < len(roots):
            roots[place] = root
    level, total = roots, len(job.orbits)
    nodes, most = total, max(POPULATION, DIVES * POPULATION * 2**12 // (2**12 + len(job.columns)))
    while level and total < 10**30:
        children = [child for node in level for child in job.children(node)]
        nodes = max(1, nodes * len(children) // len(level)) if children else 0
        total += nodes
        level = random.sample(children, min(len(children), most))
    return total


def clusters_has_kernel(job: Any) -> bool:
    """Whether its stack, with a frame for each column of a word, stays small."""
    failed = min(len(job.checks), job.most * job.column_weight)
    frame = failed + max(map(len, job.checks), default=0) + len(job.columns) // 32
    return bool(0 < job.most * frame <= 2**24)


def clusters(job: Any, nodes: int) -> Cost:
    """A node looks at each failed check, and at the columns of one."""
    if nodes >= 10**30:
        return walk(HOPELESS, HOPELESS)
    width, height = len(job.columns), len(job.checks)
    steps = job.column_weight * min(job.most, 12) // 4 + max(map(len, job.checks), default=0)
    each = NODE_ON_FLINT * steps * (1 + width // 4000) // 14 + 1000
    time = nodes * each + len(job.orbits) * (2000 + width)
    held = (height + width) * (100 + max(height, width) // 7)
    return walk(time // CASE, time, nodes * NODE_COMPILED * (1 + height // 512), held)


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
