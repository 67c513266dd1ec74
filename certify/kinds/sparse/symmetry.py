"""Permutations of the columns that keep binary row spaces, or that exchange two of them."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from typing import Any

from ...verifier.binary import Checks, Supports, pack, syndromes

MOST_VERTICES, MOST_EDGES = 12_000, 200_000  # of a Tanner graph: its search cannot be stopped


@cache
def _graph_class() -> Any:
    """The compiled core of igraph alone, since its package imports every plotting library."""
    package = find_spec("igraph")
    places = package.submodule_search_locations if package else None
    core = PathFinder.find_spec("igraph._igraph", places) if places else None
    if core is None or core.loader is None:
        return import_module("igraph").GraphBase
    module = module_from_spec(core)
    core.loader.exec_module(module)
    return module.GraphBase


def _tanner_graph(matrices: list[Supports], width: int) -> tuple[Any, list[int]] | None:
    """The graph and its colours. The columns come first, and each matrix has its own colour.

    Equal columns get different colours, or every pair of them would cost a generator.
    """
    distinct = [sorted({tuple(row) for row in rows if row}) for rows in matrices]
    rows = [list(row) for each in distinct for row in each]
    if width + len(rows) > MOST_VERTICES or sum(map(len, rows)) > MOST_EDGES:
        return None
    seen: Counter[int] = Counter()
    colours = []
    for column in syndromes(rows, width):
        colours.append(len(matrices) + seen[column])
        seen[column] += 1
    colours += [colour for colour, each in enumerate(distinct) for _ in each]
    edges = [(j, width + i) for i, row in enumerate(rows) for j in row]
    return _graph_class()(len(colours), edges), colours


def _automorphisms(matrices: list[Supports], width: int) -> Iterator[list[int]]:
    if found := _tanner_graph(matrices, width):
        graph, colours = found
        yield from (each[:width] for each in graph.automorphism_group(color=colours))


def _shifts(spaces: list[Checks], width: int) -> Iterator[list[int]]:
    """The rotations of equal blocks of columns that keep the row spaces. The graph lacks them
    where redundant checks were dropped."""

    def moved(columns: list[int], block: int, step: int) -> list[int]:
        return [j - j % block + (j + step) % block for j in columns]

    divisors = [size for size in range(1, width + 1) if width % size == 0]
    samples = [(row, space.span) for space in spaces for row in space.rows[:1] + space.rows[-1:]]
    for block in reversed(divisors):
        for step in (step for step in divisors if step < block and block % step == 0):
            if all(pack(moved(row, block, step)) in span for row, span in samples):
                shift = moved(list(range(width)), block, step)
                if all(space.maps_into(space, shift) for space in spaces):
                    yield shift
                    break


class _Orbits:
    def __init__(self, width: int) -> None:
        self.parents, self.count = list(range(width)), width

    def root(self, column: int) -> int:
        parents = self.parents
        while parents[column] != column:
            parents[column] = parents[parents[column]]
            column = parents[column]
        return column

    def merge(self, permutation: list[int]) -> bool:
        """Whether the permutation joins any two orbits."""
        before = self.count
        for column, image in enumerate(permutation):
            if column != image and (a := self.root(column)) != (b := self.root(image)):
                self.parents[a] = b
                self.count -= 1
        return self.count < before


def find_symmetries(matrices: list[Supports], width: int) -> list[list[int]]:
    """Permutations that keep the row space of each matrix. Each of them joins some orbits."""
    orbits = _Orbits(width)
    spaces = [Checks(rows, width) for rows in matrices]
    found = [shift for shift in _shifts(spaces, width) if orbits.merge(shift)]
    if orbits.count > 1:
        found += [each for each in _automorphisms(matrices, width) if orbits.merge(each)]
    return found


def find_swap(x: Supports, z: Supports, width: int) -> list[int] | None:
    """A permutation that takes each of the two row spaces to the other."""
    first, second = Checks(x, width), Checks(z, width)
    if first.span.rank != second.span.rank:
        return None
    # The identity serves a self-dual code, and the reversal one of two commuting circulant blocks.
    for swap in list(range(width)), list(reversed(range(width))):
        if first.maps_into(second, swap) and second.maps_into(first, swap):
            return swap
    one, other = _tanner_graph([x, z], width), _tanner_graph([z, x], width)
    if one is None or other is None:
        return None
    is_same, mapping, _ = one[0].isomorphic_bliss(
        other[0], return_mapping_12=True, color1=one[1], color2=other[1]
    )
    return list(mapping[:width]) if is_same else None
