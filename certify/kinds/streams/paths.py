"""The lightest paths through the trellis of an encoder, by Dijkstra's method."""

from collections import defaultdict
from collections.abc import Iterator

from ...verifier.field import expansion
from ...verifier.kinds.msr.trellis import Trellis

Node = tuple[int, int]  # a time, and the state after it
START = (-1, 0)


class Paths:
    """Their first block is not zero. Unless it `is_timed`, all times count as 0."""

    def __init__(self, trellis: Trellis, is_timed: bool) -> None:
        self.trellis, self.is_timed = trellis, is_timed
        self.best: dict[Node, tuple[int, Node, int]] = {START: (0, START, 0)}  # weight, from, by

    def lightest_first(self) -> Iterator[tuple[int, Node]]:
        best, responses = self.best, self.trellis.responses
        waiting, weight = defaultdict(list, {0: [START]}), 0
        while waiting:
            while waiting[weight]:
                time, state = node = waiting[weight].pop()
                if best[node][0] < weight:
                    continue
                yield weight, node
                later = time + 1 if self.is_timed else 0
                for index, (step, after) in enumerate(self.trellis.edges(state, responses)):
                    known = best.get(child := (later, after))
                    if (index or node != START) and (not known or weight + step < known[0]):
                        best[child] = weight + step, node, index
                        waiting[weight + step].append(child)
            del waiting[weight]
            weight += 1

    def word(self, node: Node) -> list[int]:
        """The input that leads here."""
        backwards: list[int] = []
        while node != START:
            _, node, index = self.best[node]
            backwards += expansion(index, self.trellis.field.order, len(self.trellis.blocks[0]))
        return backwards[::-1]


def lightest_columns(trellis: Trellis, times: int) -> Iterator[tuple[int, list[int]]]:
    """Each column distance, with an input that reaches it."""
    paths, j = Paths(trellis, is_timed=True), 0
    for weight, node in paths.lightest_first():
        if node[0] == j:
            yield weight, paths.word(node)
            j += 1
        if j == times:
            return


def light_path_weight(trellis: Trellis, times: int, width: int) -> int:
    """An upper bound on the last column distance, from the few lightest paths at each time."""
    paths, responses = [(0, 0)], trellis.responses[1:]
    for _ in range(times):
        longer = {
            (so_far + weight, after)
            for so_far, state in paths
            for weight, after in trellis.edges(state, responses)
        }
        paths, responses = sorted(longer)[:width], trellis.responses
    return paths[0][0]


def lightest_return(trellis: Trellis) -> tuple[int, list[int]]:
    """The free distance, with an input that reaches it and ends in no zero block."""
    paths, k = Paths(trellis, is_timed=False), len(trellis.blocks[0])
    weight, node = next(found for found in paths.lightest_first() if found[1] == (0, 0))
    word = paths.word(node)
    while not any(word[-k:]):
        del word[-k:]
    return weight, word
