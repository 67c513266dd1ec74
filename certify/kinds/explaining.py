"""The parts in which a kind tells its proof, and numbers and lists that are short enough for them.

A kind says what there is to say. `report/` decides how much of each table and picture fits.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby, islice
from typing import Any

from ..search.attempt import Proof
from ..verifier.field import Field, Matrix
from ..verifier.linear import dot
from ..verifier.wording import digits, number
from .picture import MOST_DIGITS, MOST_MATRICES, Picture

WHOLE_DIGITS = 20  # a 64-bit integer is never cut, outside a picture or a long sum
LIST_ROOM, SUM_ROOM = 110, 73  # characters
FEW_ROWS, MOST_SUMS = 6, 8
LONGEST_BITS = 8  # a longer word over GF(2) is shown by its positions


class Table:
    """The first rows of `count`. Only `most` are computed, or the last too if it is the next."""

    def __init__(
        self,
        header: Sequence[str],
        rows: Iterable[Sequence[str]],
        count: int,
        unit: str,
        most: int = 16,
    ) -> None:
        self.header = header
        self.rows = list(islice(rows, count if count == most + 1 else most))
        self.count, self.unit = count, unit


class Gallery:
    """The first few of `count` matrices, side by side."""

    def __init__(self, pictures: Iterable[Picture], count: int) -> None:
        self.pictures, self.count = list(islice(pictures, MOST_MATRICES)), count


Part = str | Table | Picture | Gallery  # a string is a paragraph, and "" an empty line
Account = Iterator[Part]


def cut(text: str, room: int) -> str:
    """Both ends of it: whole terms of a sum or a list, if they fit."""
    if len(text) <= room:
        return text
    start, end = text[: room // 2], text[len(text) - (room - 1) // 2 :]
    for between in " + ", "+", ", ":
        if between in start and between in end:
            return f"{start.rpartition(between)[0]}{between}…{end[end.index(between) :]}"
    return f"{start}…{end}"


def short(value: int, most: int = WHOLE_DIGITS) -> str:
    text = digits(value)
    return text if len(text) <= most else cut(text, 10)


def many(count: int, noun: str, plural: str = "") -> str:
    return f"1 {noun}" if count == 1 else f"{number(count)} {plural or noun + 's'}"


def some(
    values: Sequence[Any],
    text: Callable[[Any], str] = short,
    room: int = LIST_ROOM,
    between: str = ", ",
) -> str:
    """All of them; or the first, and how many more there are."""
    shown: list[str] = []
    for value in values:
        shown.append(text(value))
        if len(between.join(shown)) > room and values[1:2]:
            break
    else:
        return between.join(shown)
    while True:
        shown = shown[:-1] or shown
        joined = between.join([*shown, f"… {number(len(values) - len(shown))} more"])
        if len(joined) <= room or len(shown) == 1:
            return joined


def vector(values: Sequence[int], room: int = LIST_ROOM) -> str:
    """A long run of zeros is counted, where that lets the whole vector fit."""
    items: list[str] = []
    for is_zero, group in islice(groupby(values, lambda x: x == 0), room):
        run = list(group)
        items += [many(len(run), "zero")] if is_zero and len(run) > 8 else map(short, run[:room])
    whole = ", ".join(items)
    return f"({whole if len(whole) <= room else some(values, room=room)})"


def bits(values: Sequence[int], room: int = LIST_ROOM) -> str:
    ones = [j for j, x in enumerate(values) if x]
    where = f"1 at {named('position', ones, room)}" if ones else "all 0"
    return f"({len(values)} bits: {where})"


def word_text(field: Field, values: Sequence[int], room: int = LIST_ROOM) -> str:
    if field.order == 2 and len(values) > LONGEST_BITS:
        return bits(values, max(room - 26, 12))
    return vector(values, room)


def places(indices: Iterable[int], room: int = LIST_ROOM) -> str:
    """Indices, with a run of five or more as its ends."""
    runs: list[list[int]] = []
    for _, pairs in groupby(enumerate(indices), lambda pair: pair[1] - pair[0]):
        run = [index for _, index in pairs]
        runs += [run] if len(run) >= 5 else [[index] for index in run]
    texts = [f"{run[0]} to {run[-1]}" if run[1:] else str(run[0]) for run in runs]
    if len(whole := ", ".join(texts)) <= room:
        return whole
    return some([index for run in runs for index in run], room=room)


def named(noun: str, indices: Sequence[int], room: int = LIST_ROOM) -> str:
    """Such as "row 2", or "rows 0, 3"."""
    if len(indices) != 1:
        noun += "s"
    return f"{noun} {places(indices, room)}"


def combination(weights: Iterable[tuple[int, int]], noun: str, room: int = LIST_ROOM) -> str:
    """From pairs of an index and its weight: "2·column 0 + column 3"."""

    def term(pair: tuple[int, int]) -> str:
        index, weight = pair
        return f"{noun}{index}" if weight == 1 else f"{short(weight)}·{noun}{index}"

    return some([pair for pair in weights if pair[1]], term, room, " + ") or "0"


def worked_sum(field: Field, entries: Sequence[int], weights: Sequence[int], room: int) -> str:
    """Σ entry·weight, with as many of its steps as fit. Terms with a zero factor go first."""
    pairs = [(a, x) for a, x in zip(entries, weights, strict=True) if x]
    if len(pairs) > FEW_ROWS:
        pairs = [pair for pair in pairs if pair[0]]
    if not pairs:
        return "0"
    total = field.lower(dot(field, *zip(*field.lift_rows(list(map(list, pairs))), strict=True)))
    value = short(total, MOST_DIGITS)
    endings = [f" = {value}"]
    if field.degree == 1 and (whole := sum(a * x for a, x in pairs)) != total:
        endings.insert(0, f" = {digits(whole)} ≡ {value} mod {digits(field.p)}")
    elif field.degree > 1 and 1 < len(pairs) <= FEW_ROWS:
        products = (short(field.lower(field.lift(a) * field.lift(x))) for a, x in pairs)
        endings.insert(0, f" = {' + '.join(products)} = {value}")
    terms = " + ".join(f"{short(a)}·{short(x)}" for a, x in pairs[:room])
    for ending in endings:
        if len(terms + ending) <= room:
            return terms + ending

    def term(pair: tuple[int, int]) -> str:
        return "·".join(short(x, MOST_DIGITS) for x in pair)

    return some(pairs, term, room - len(endings[-1]), " + ") + endings[-1]


def sums(field: Field, rows: Matrix, weights: Sequence[int], label: Callable[[int], str]) -> Table:
    """Each row times the weights. Of many, only some in which a weight meets an entry."""
    shown: Sequence[int] = range(len(rows))
    if len(rows) > MOST_SUMS:
        used = [j for j, x in enumerate(weights) if x]
        meeting = (i for i, row in enumerate(rows) if any(row[j] for j in used))
        shown = list(islice(meeting, MOST_SUMS)) or [0]
    room = SUM_ROOM - max(len(label(i)) for i in shown)
    lines = ([f"{label(i)}:", worked_sum(field, rows[i], weights, room)] for i in shown)
    return Table([], lines, len(rows), "sum")


def dependence(
    field: Field, a: Matrix, rows: Sequence[int], columns: Sequence[int], weights: list[int]
) -> Account:
    """`a` is the submatrix on these rows and columns, and the weights are its null vector."""
    total = combination(zip(columns, weights, strict=True), "column ")
    yield f"Its null vector is {word_text(field, weights)}, so {total} is 0 on each row:"
    yield sums(field, a, weights, lambda i: f"row {rows[i]}")


def determinants(proof: Proof, header: Sequence[str], cases: Iterable[Sequence[str]]) -> Account:
    """The first few, where an enumeration lists them. The cases are in the same order."""
    if values := proof.get("determinants"):
        rows = ([*case, short(value)] for case, value in zip(cases, values, strict=True))
        yield Table([*header, "determinant"], rows, len(values), "determinant", FEW_ROWS)
