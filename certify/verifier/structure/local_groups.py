"""Parity checks with disjoint local groups, and global rows with no zero (lemma local-groups).

A group with δ local rows mends any δ erasures. Each further one leaves a word of the group's own
code, and the global rows must tell all such words apart.
"""

from collections import defaultdict
from itertools import combinations

from ..engine import Engine
from ..errors import ensure
from ..field import Field, Matrix
from ..linear import dot, echelon, submatrix
from ..walks.choices import Stage
from ..walks.goals import Independent

Group = tuple[int, ...]


def split_rows(matrix: Matrix) -> tuple[dict[Group, Matrix], Matrix]:
    """The local rows of each group, and the global rows. Stray columns are a group with no row."""
    groups: dict[Group, Matrix] = defaultdict(list)
    for row in matrix:
        if any(row) and not all(row):
            groups[tuple(j for j, x in enumerate(row) if x)].append(row)
    covered = [j for group in groups for j in group]
    ensure(len(set(covered)) == len(covered), "two local groups overlap")
    ensure(all(len(groups[g]) <= len(g) for g in groups), "a group has more rows than columns")
    if stray := tuple(sorted(set(range(len(matrix[0]))) - set(covered))):
        groups[stray] = []
    return groups, [row for row in matrix if all(row)]


def circuits(field: Field, group: Group, local: Matrix, shared: Matrix) -> dict[Group, list[int]]:
    """For each δ + 1 columns, the global rows times the one local word that lies on them."""
    found, size, rows = {}, len(local), field.lift_rows(shared)
    for head in combinations(group, size):
        later = [j for j in group if not head or j > head[-1]]
        form = echelon(field, submatrix(local, range(size), [*head, *later])) if local else []
        is_invertible = len(form) == size and all(form[i][i] == 1 for i in range(size))
        ensure(is_invertible, "a group's local rows are not MDS")
        for place, j in enumerate(later, size):
            weights = [field.lift(row[place]) for row in form]
            values = (row[j] - dot(field, weights, [row[i] for i in head]) for row in rows)
            found[*head, j] = list(map(field.lower, values))
    return found


def excess_job(field: Field, groups: dict[Group, Matrix], shared: Matrix) -> Independent:
    """Each group is a stage. Its options of size e are its sets of δ + e columns."""
    total = min(len(shared), sum(len(group) - len(local) for group, local in groups.items()))
    pool: dict[Group, list[int]] = {}
    for group, local in groups.items():
        pool |= circuits(field, group, local, shared)
    index, stages = {columns: i for i, columns in enumerate(pool)}, []
    for group, local in groups.items():
        size = len(local)
        stage: Stage = {0: [()]}
        for excess in range(1, min(total, len(group) - size) + 1):
            sets = combinations(group, size + excess)
            stage[excess] = [tuple(index[*s[:size], j] for j in s[size:]) for s in sets]
        stages.append(stage)
    return Independent(field, list(pool.values()), stages, total)


def check_local_groups(field: Field, matrix: Matrix, engine: Engine) -> None:
    groups, shared = split_rows(matrix)
    engine.expect("local groups", field, groups, len(shared))
    job = excess_job(field, groups, shared)
    if job.total:
        engine.run(job)
