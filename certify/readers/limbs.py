"""Numbers that are spread over limbs."""

from dataclasses import replace

from ..verifier import limits
from ..verifier.field import Field, Matrix
from .elements import numbers
from .form import FLAT, Form
from .found import Array, Cell, Found, cells_of
from .picking import shape_of
from .shaping import as_row
from .text import Text

WORD_SIZES = (64, 32, 16, 8)


def _join(words: list[int], size: int) -> int:
    return sum(word << size * place for place, word in enumerate(words))


def _words_needed(field: Field, size: int) -> int:
    return -(-(field.order - 1).bit_length() // size)


def _grouped(array: Found, count: int) -> Found:
    """Where a list holds the words of several numbers, one after another, each gets a group."""
    width = shape_of(array.items)[-1]
    is_whole = array.declared[-1:] in ([], [None], [width])
    if not 2 <= count < width or width % count or not is_whole:
        return array

    def cut(items: Array) -> Array:
        if items and isinstance(items[0], Cell):
            return [items[i : i + count] for i in range(0, len(items), count)]
        return [item if isinstance(item, Cell) else cut(item) for item in items]

    declared = [*array.declared[:-1], width // count, count] if array.declared else []
    return replace(array, items=cut(array.items), declared=declared)


def _unwrapped(items: Array, depth: int) -> Array:
    """Without the braces of a struct that holds nothing but the words."""
    if depth == 0:
        return items[0] if len(items) == 1 and isinstance(items[0], list) else items
    return [item if isinstance(item, Cell) else _unwrapped(item, depth - 1) for item in items]


def join_limbs(text: Text, array: Found, field: Field | None, form: Form) -> Found:
    """The word size is the one at which so many words just hold an element, or a row of --bits.

    Otherwise it is 64.
    """
    cells = cells_of(array.items)
    values = dict(zip(cells, numbers(text, cells, form.base), strict=True))
    longest = max(values.values(), default=0).bit_length()
    length = form.bits or (field and (field.order - 1).bit_length()) or 0
    shape = shape_of(array.items)
    if len(shape) > 2 and shape[-2] == 1 < shape[-3] and not form.several:
        if len(shape) == 3 and not form.is_flat:
            raise text.error(array.offset, FLAT)
        declared = array.declared[: len(shape) - 2]
        array = replace(array, items=_unwrapped(array.items, len(shape) - 2), declared=declared)
    elif form.bits and shape[1:] == [1] and len(cells) == shape[0]:
        array = replace(array, items=list(cells), declared=[])
    if longest > 32 and not (form.bits and len(shape_of(array.items)) > 1):
        array = _grouped(array, -(-length // 64))
    shape = shape_of(array.items)
    if len(shape) < 2:
        raise text.error(array.offset, "--limbs needs a group of words for each number")
    count = shape[-1]
    size = next((s for s in WORD_SIZES if s >= longest and -(-length // s) == count), 64)
    (limits.DIMENSION if form.bits else limits.FIELD_SIZE).check(size * count)
    has_high_words = any(values[cell] for i, cell in enumerate(cells) if i % count)
    if length and has_high_words and count > -(-length // size) and longest < 63:
        message = f"these {count} words may be shorter than 64 bits: write each number whole"
        raise text.error(array.offset, message)
    is_reversed = has_high_words and not any(values[cell] for cell in cells[::count])
    if is_reversed and not form.as_written:
        message = "the highest word seems to come first: reverse each group, or give --as-written"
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
    return replace(array, items=items, declared=array.declared[: len(shape) - 1])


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
        is_full = _fill(entries, size)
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
    is_usual = 24 <= size < 64 or (size == 8 and height < width)
    fits = is_usual and height > 1 and width == _words_needed(field, size)
    return size if fits and _fill(entries, size) else 0


def _fill(entries: list[int], size: int) -> bool:
    return 2 * sum(x >> size * 3 // 4 > 0 for x in entries) > len(entries)


def _run_together(entries: list[int], width: int, field: Field) -> bool:
    """Whether each row is several elements in 64-bit words: every top word is then short."""
    count = _words_needed(field, 64)
    if width % count or width == count or len(entries) < 3 * count or max(entries) >> 64:
        return False
    top = field.order >> 64 * (count - 1)
    return max(entries[count - 1 :: count]) <= top < max(entries) and top < 2**63 < max(entries)
