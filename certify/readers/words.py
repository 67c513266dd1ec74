"""Numbers that are spread over machine words, and rows that are packed into numbers."""

from dataclasses import replace

from ..verifier import limits
from ..verifier.errors import BadInput, quote
from ..verifier.field import Field, Matrix
from ..verifier.words import digits
from .elements import numbers
from .form import Form
from .found import Array, Cell, Found
from .picking import shape_of
from .shaping import as_row, cells_of
from .text import Text

WORD_SIZES = (64, 32, 16, 8)


def _join(words: list[int], size: int) -> int:
    return sum(word << size * place for place, word in enumerate(words))


def _words_needed(field: Field, size: int) -> int:
    return -(-(field.order - 1).bit_length() // size)


def _grouped(array: Found, count: int) -> Found:
    """Where a list holds the words of several numbers, one after another, each gets a group."""
    width = shape_of(array.items)[-1]
    if (
        count < 2
        or width <= count
        or width % count
        or array.declared[-1:] not in ([], [None], [width])
    ):
        return array

    def cut(items: Array) -> Array:
        if items and isinstance(items[0], Cell):
            return [items[i : i + count] for i in range(0, len(items), count)]
        return [item if isinstance(item, Cell) else cut(item) for item in items]

    declared = [*array.declared[:-1], width // count, count] if array.declared else []
    return replace(array, items=cut(array.items), declared=declared)


def join_limbs(text: Text, array: Found, field: Field | None, base: int | None) -> Found:
    """The word size is the one at which so many words just hold the field. Otherwise it is 64."""
    cells = list(cells_of(array.items))
    values = dict(zip(cells, numbers(text, cells, base), strict=True))
    longest = max(values.values(), default=0).bit_length()
    if field and longest > 32:
        array = _grouped(array, _words_needed(field, 64))
    shape = shape_of(array.items)
    if len(shape) < 2:
        raise text.error(array.offset, "--limbs needs a group of words for each number")
    count = shape[-1]
    sizes = (s for s in WORD_SIZES if field and s >= longest and _words_needed(field, s) == count)
    size = next(sizes, 64)
    limits.FIELD_SIZE.check(size * count)
    has_high_words = any(values[cell] for i, cell in enumerate(cells) if i % count)
    if field and has_high_words and count > _words_needed(field, size) and longest < 63:
        message = f"these {count} words may be shorter than 64 bits: write each number whole"
        raise text.error(array.offset, message)
    if has_high_words and not any(values[cell] for cell in cells[::count]):
        message = "the highest word seems to come first: reverse each group, or write it whole"
        raise text.error(array.offset, message)

    def join(items: "Array | Cell", depth: int) -> "Array | Cell":
        if depth > 1 and not isinstance(items, Cell):
            return [join(item, depth - 1) for item in items]
        group = as_row(text, array, items)
        words = [values[cell] for cell in group]
        if len(words) != count or max(words) >> size:
            message = f"this is not a group of {count} words of {size} bits: check --limbs"
            raise text.error(group[0].offset, message)
        return Cell(hex(_join(words, size)), group[0].offset, _join(words, size))

    text.note(f"read each group as {count} words of {size} bits, the lowest first")
    items: Array = [join(item, len(shape) - 1) for item in array.items]
    return replace(array, items=items, declared=array.declared[:-1])


def looks_like_limbs(matrix: Matrix, field: Field) -> int:
    """The word size, if each row seems to be one element of a large field; else 0."""
    height, width = len(matrix), len(matrix[0])
    if field.order <= 2**64 or width < 2:
        return 0
    entries = [x for row in matrix for x in row]
    if _run_together(entries, width, field):
        return 64
    if width > 32:
        return 0
    for size in WORD_SIZES[:2]:
        needed = _words_needed(field, size)
        if max(entries) >> size or width < needed:
            continue
        is_full = 2 * sum(x >> size * 3 // 4 > 0 for x in entries) > len(entries)
        are_elements = any(
            all(_join(row[::order], size) < field.order for row in matrix) for order in (1, -1)
        )
        is_small = height > 1 and any(
            not any(x for row in matrix for x in row[rest]) for rest in (slice(1, None), slice(-1))
        )
        if width == needed and (is_small or (is_full and are_elements)):
            return size
        if is_full and height > width and (size == 64 or width == needed):
            return size
    size = max(entries).bit_length()  # a library may use 51 bits of a word, or 29, or bytes
    is_full = 2 * sum(x >> size * 3 // 4 > 0 for x in entries) > len(entries)
    is_usual = 24 <= size < 64 or (size == 8 and height < width)
    return (
        size if is_usual and is_full and height > 1 and width == _words_needed(field, size) else 0
    )


def _run_together(entries: list[int], width: int, field: Field) -> bool:
    """Whether each row is several elements in 64-bit words: every top word is then short."""
    count = _words_needed(field, 64)
    if width % count or width == count or len(entries) < 3 * count or max(entries) >> 64:
        return False
    top = field.order >> 64 * (count - 1)
    return max(entries[count - 1 :: count]) <= top < max(entries) and top < 2**63 < max(entries)


def spread_bits(text: Text, array: Found, form: Form) -> Found:
    """Each number becomes a row, with its lowest bit first."""
    count, shape = form.bits or 0, shape_of(array.items)
    if count < 1:
        raise BadInput("--bits is the length of a row: give 1 or more")
    is_one_list = len(shape) == 1 or (len(shape) == 2 and (1 in shape or not array.name))
    if not is_one_list and not (form.several and len(shape) == 2):
        raise text.error(
            array.offset,
            f"--bits takes one list of numbers: give --pick '{array.name or 1}[0]', or --limbs",
        )
    cells = list(cells_of(array.items))
    limits.ENTRIES.check(len(cells) * count)
    values = dict(zip(cells, numbers(text, cells, form.base), strict=True))

    def row(cell: Cell) -> Array:
        if (value := values[cell]) >> count:
            needs = f"needs {digits(value.bit_length())} bits"
            raise text.error(cell.offset, f"{quote(cell.text)} {needs}: mend --bits")
        bit = [Cell("0", cell.offset, 0), Cell("1", cell.offset, 1)]
        return [bit[value >> place & 1] for place in range(count)]

    text.note(f"read each number as a row of {count} bits, the lowest first")
    if is_one_list:
        return replace(array, items=list(map(row, cells)), declared=[])
    items: Array = [list(map(row, as_row(text, array, group))) for group in array.items]
    return replace(array, items=items, declared=[])
