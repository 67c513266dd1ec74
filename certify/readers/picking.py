"""Chooses among the arrays of a file. It never guesses between two."""

import re
import shlex
from dataclasses import replace
from difflib import get_close_matches

from ..verifier.errors import BadInput, printable, quote
from .form import Form
from .found import Array, Cell, Found
from .sparse_matrix import AnyMatrix
from .text import Text

INDEXED = re.compile(r"(.*?)((?:\[ *[0-9]{1,9} *\])+)")
MOST_LISTED = 8
COMMENT = "a comment"
RUNS = (
    "For a table of like statements, see `certify show FILE --as-written`, or let the program "
    "print the matrix, and pipe that to `certify check mds -`"
)


def shape_of(items: "Array | Cell") -> list[int]:
    """The sizes along the first entries, outermost first."""
    sizes = []
    while not isinstance(items, Cell):
        sizes.append(len(items))
        if not items:
            break
        items = items[0]
    return sizes


def shape_text(items: Array) -> str:
    inner = {tuple(shape_of(item)) for item in items}
    if len(inner) > 1:
        return f"{len(items)} of differing sizes"
    sizes = shape_of(items)
    return "×".join(map(str, sizes)) if sizes[1:] else f"list of {sizes[0]}"


def _listing(text: Text, arrays: list[Found], among: list[Found]) -> str:
    numbers = {id(array): number for number, array in enumerate(arrays, 1)}

    def other_name(array: Found) -> str:
        names = [name for name in (array.name, *array.aliases[:3]) if name and name != "default"]
        own = [name for name in names if len(_called(arrays, name)) == 1]
        if own:
            return f" or {printable(shlex.quote(own[0][:60]))}"
        return f" for {printable(names[0][:60])}" if names else ""

    words = [
        f"{numbers[id(a)]}{other_name(a)} ({shape_text(a.items)}, line {text.line(a.offset)})"
        for a in among[:MOST_LISTED]
    ]
    more = ", and more that certify show lists" if among[MOST_LISTED:] else ""
    return ", ".join(words) + more


def choose(text: Text, arrays: list[Found], form: Form) -> list[Found]:
    """The arrays that are meant. More than one only for a check that takes several."""
    pick, several = form.pick, form.several
    if not arrays:
        raise BadInput("there is no matrix in the file: give rows of numbers")
    if pick is None:
        chosen = _unasked(text, arrays, several)
    else:
        words = [word.strip() for word in pick.split(",")] if not _called(arrays, pick) else [pick]
        chosen = [named(text, arrays, word, "--pick") for word in words]
    for array in chosen:
        take(text, array, form, say_name=bool(arrays[1:]) and not chosen[1:])
    plain = [array for array in chosen if not array.in_program]
    if chosen[1:] and plain and not form.as_written:  # otherwise the verdict names them
        text.note(f"took {_places(text, plain)}")
    return chosen if several or not chosen[1:] else [_stacked(text, chosen)]


def diagonals(text: Text, arrays: list[Found], chosen: list[Found], form: Form) -> list[Found]:
    """The arrays of --diagonal. A check of several matrices may have one for each."""
    if form.diagonal is None:
        return []
    is_list = form.several and not _called(arrays, form.diagonal)
    words = form.diagonal.split(",") if is_list else [form.diagonal]
    added = [named(text, arrays, word.strip(), "--diagonal") for word in words]
    if form.pick is None and chosen[1:]:  # the diagonal would be taken as a matrix too
        listed = _listing(text, arrays, chosen)
        raise BadInput(f"say which matrices --diagonal is added to: give --pick {listed}")
    return added


def _stacked(text: Text, arrays: list[Found]) -> Found:
    """One matrix whose rows the file keeps in several arrays. A flat list is one row."""
    rows: Array = []
    for array in arrays:
        shape = shape_of(array.items)
        if array.declared and (shape[2:] or array.declared not in (shape, [None, *shape[1:]])):
            raise text.error(array.offset, "the declared size is not that of the entries: give all")
        rows += array.items if shape[1:] else [array.items]
    name, stated = ", ".join(a.name for a in arrays), [s for a in arrays for s in a.stated]
    return replace(arrays[0], name=name, items=rows, stated=stated, declared=[])


def take(text: Text, array: Found, form: Form, say_name: bool) -> None:
    if array.problem:
        raise text.error(array.offset, array.problem)
    if array.question and not form.as_written:
        cure = "give the elements themselves, or --as-written if that is what these are"
        raise text.error(array.offset, f"{array.question}: {cure}")
    name = quote(array.name) if array.name else "the array"
    if array.argument_of not in ("", COMMENT):
        call = f"{printable(array.argument_of)} on line {text.line(array.offset)}"
        text.assume(f"Took the argument of {call}, not its result.")
    elif say_name and not array.in_program and not form.as_written:
        text.note(f"took {name} on line {text.line(array.offset)}")
    for note in array.notes:
        text.note(note)
    for doubt in array.doubts:
        text.assume(doubt)


def _places(text: Text, arrays: list[Found]) -> str:
    first, more = arrays[:MOST_LISTED], ", and more" if arrays[MOST_LISTED:] else ""
    if arrays[1:] and not any(array.name for array in first):
        lines = ", ".join(str(text.line(array.offset)) for array in first)
        return f"the {len(arrays):,} arrays on lines {lines}{more}"
    places = [
        f"{printable(array.name[:80]) or 'the array'} on line {text.line(array.offset)}"
        for array in first
    ]
    return ", ".join(places) + more


def source_of(text: Text, arrays: list[Found], form: Form) -> str:
    """A program may hold many arrays, so the verdict says which it is about."""
    if not form.as_written and not any(array.in_program for array in arrays):
        return ""
    if form.as_written:
        text.assume("Took the literals as they stand, under --as-written.")
    return f"Read from {_places(text, arrays)}."


def note_diagonals(text: Text, arrays: list[Found], chosen: list[Found], matrix: AnyMatrix) -> None:
    """A layer is often a circulant plus a diagonal that the file keeps apart."""
    if (size := len(matrix)) != len(matrix[0]):
        return
    for array in arrays:
        is_diagonal = "diag" in array.name.lower() and shape_of(array.items) == [size]
        if is_diagonal and all(array.offset != other.offset for other in chosen):
            text.assume(
                f"Did not add {quote(array.name)}, on line {text.line(array.offset)}: if it is "
                f"part of this matrix, give --diagonal {printable(shlex.quote(array.name[:60]))}."
            )
            return


def _unasked(text: Text, arrays: list[Found], several: bool) -> list[Found]:
    rest = [
        array for array in arrays if array.argument_of != COMMENT and not array.is_run
    ] or arrays
    defaults = [array for array in rest if "default" in array.aliases]
    rest = defaults if len(defaults) == 1 else rest
    is_series = several and not any(array.argument_of for array in rest)
    if rest[1:] and not is_series:
        raise BadInput(
            f"there are {len(rest)} matrices here, and this check takes "
            f"{'those that you name' if several else 'one'}: give --pick "
            f"{_listing(text, arrays, rest)}{_joining(text, rest)}"
        )
    if rest[0].argument_of not in ("", COMMENT) and not rest[0].problem:
        raise text.error(
            rest[0].offset,
            f"this array is an argument of {printable(rest[0].argument_of)}, which may change it: "
            f"give the result, or --pick {arrays.index(rest[0]) + 1} for the argument itself",
        )
    return rest


def _joining(text: Text, arrays: list[Found]) -> str:
    shapes = [shape_of(array.items) for array in arrays]
    is_square = all(len(s) == 2 and s[0] == s[1] > 1 for s in shapes)
    line = text.line(arrays[1].offset)
    if any(array.name for array in arrays) or not is_square or line == text.line(arrays[0].offset):
        return ""
    return f". If line {line} begins no second square matrix, join the rows with --columns N"


def named(text: Text, arrays: list[Found], word: str, flag: str) -> Found:
    """By name, by alias or by number, with any indices after it."""
    indexed = INDEXED.fullmatch(word)
    if indexed and not _called(arrays, word):
        array = named(text, arrays, indexed[1] or ("1" if len(arrays) == 1 else ""), flag)
        for index in re.findall("[0-9]+", indexed[2]):
            array = _part(array, int(index), flag)
        return array
    matches = _called(arrays, word)
    if len(matches) == 1:
        return matches[0]
    if matches:
        listed = _listing(text, arrays, matches)
        raise BadInput(f"{len(matches)} arrays are called {quote(word)}: give {flag} {listed}")
    close = get_close_matches(word, [array.name for array in arrays], MOST_LISTED)
    among = _called(arrays, f"{word}.argument") or [a for a in arrays if a.name in close] or arrays
    message = f"no array is called {quote(word)}: give {flag} {_listing(text, arrays, among)}"
    is_spelt = re.search(rf"\b{re.escape(word)}(?:[0-9]+ *=|\[[0-9]|\()", text.text)
    raise BadInput(f"{message}. {RUNS}" if is_spelt and not text.as_written else message)


def _called(arrays: list[Found], word: str) -> list[Found]:
    """A number that `show` lists outranks a key that is spelt like it."""
    if re.fullmatch("[0-9]{1,9}", word) and 1 <= int(word) <= len(arrays):
        return [arrays[int(word) - 1]]
    return [array for array in arrays if word and word in (array.name, *array.aliases)]


def _part(array: Found, index: int, flag: str) -> Found:
    if array.problem:
        return array
    name = array.name or "the array"
    if index >= len(array.items):
        raise BadInput(
            f"{quote(name)} has {len(array.items)} parts, counted from 0: mend the index of {flag}"
        )
    first = items = array.items[index]
    if isinstance(items, Cell):
        raise BadInput(f"{quote(f'{name}[{index}]')} is one entry: give {flag} one index less")
    while first and not isinstance(first, Cell):
        first = first[0]
    offset = first.offset if isinstance(first, Cell) else array.offset
    name = f"{array.name}[{index}]"
    return replace(array, name=name, offset=offset, items=items, declared=array.declared[1:])
