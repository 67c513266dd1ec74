"""Lemma information-sets: the lower bound of Brouwer and Zimmermann, in blocks.

A codeword is fixed by its entries on an information set. Walk the words that are non-zero in at
most w of the set's blocks there. Any other word has w + 1 non-zero blocks among them, and all but
so many as earlier sets touched are counted here for the first time.
"""

from collections import Counter
from dataclasses import dataclass

from ... import lemmas
from ...engine import Engine
from ...errors import ensure
from ...field import Field, Matrix
from ...linear import echelon, submatrix
from ...record import Record, Value
from ...walks import light_words, supports
from ..codes import LinearCode

JOBS = {"words": light_words.LightWords, "supports": supports.LightSupports}


@dataclass(frozen=True)
class InformationSet:
    columns: list[int]
    weight: int
    walk: str


def groups(columns: list[int], block: int) -> Counter[int]:
    """The blocks that these columns touch, in order, and how many lie in each."""
    return Counter(j // block for j in columns)


def read_set(value: Value, code: LinearCode) -> InformationSet:
    with Record(value) as record:
        columns = record["columns"].subset(code.width, count=code.dimension)
        weight = record["weight"].integer(below=len(groups(columns, code.block)) + 1)
        return InformationSet(columns, weight, record["walk"].choice(JOBS))


def systematic_rows(field: Field, generator: Matrix, columns: list[int]) -> Matrix:
    """The generator of the same code that is the identity on these columns."""
    k = len(generator)
    order = columns + sorted(set(range(len(generator[0]))) - set(columns))
    form = echelon(field, submatrix(generator, range(k), order))
    ensure(form[k - 1][k - 1] == 1, "the columns of an information set are dependent")
    places = sorted(range(len(order)), key=order.__getitem__)
    return submatrix(form, range(k), places)


def reaches(sets: list[InformationSet], block: int, least: int) -> bool:
    """Whether a word that none of the walks covers must have `least` non-zero blocks."""
    bound = 0
    touched: set[int] = set()
    for each in sets:
        blocks = set(groups(each.columns, block))
        if each.weight == len(blocks):
            return True  # there is no such word
        bound += max(0, each.weight + 1 - len(blocks & touched))
        touched |= blocks
    return bound >= least


def check_information_sets(code: LinearCode, least: int, given: Value, engine: Engine) -> list[str]:
    """Every non-zero word has `least` non-zero blocks. Gives the lemmas that this rests on."""
    field, k, n = code.field, code.dimension, code.width
    ensure(k > 0, "the zero code has no information set")
    engine.expect("information sets", field, k, n, given.length())
    sets = [read_set(value, code) for value in given.items()]
    ensure(reaches(sets, code.block, least), "the information sets give too low a bound")
    engine.expect("walks of sets", code, sets, least)
    forms = [systematic_rows(field, code.generator, each.columns) for each in sets]
    # The lightest messages go first, so that a false claim fails early.
    steps = sorted((size, i) for i, each in enumerate(sets) for size in range(1, each.weight + 1))
    for size, i in steps:
        job = JOBS[sets[i].walk](field, forms[i], sets[i].columns, code.block, size, least)
        engine.run(job)
    if any(sets[i].walk == "supports" for _, i in steps):
        return [lemmas.INFORMATION_SETS, lemmas.SUPPORT_ZEROS]
    return [lemmas.INFORMATION_SETS]
