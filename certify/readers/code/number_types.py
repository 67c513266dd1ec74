"""Which numbers a type holds, once its aliases are spelt out."""

import re

from ..found import Cell
from .dialects import Dialect
from .program import Program

SIZED = re.compile(r"(?:__)?(u|i|s|uint|int)(?:_least|_fast)?(8|[1-9][0-9]{1,2})(?:_[tc])?")
# Where the width depends on the machine, the narrowest that is in use.
WORDS = {"char": "i8", "sbyte": "i8", "short": "i16", "int": "i32", "intc": "i32", "long": "i64"}
WORDS |= {"longlong": "i64", "isize": "i64", "intp": "i64", "int_": "i64", "size_t": "u64"}
WORDS |= {"usize": "u64", "ubyte": "u8", "byte": "u8", "double": "i54", "float64": "i54"}
WORDS |= {"float": "i25", "float32": "i25", "single": "i25", "float16": "i12", "half": "i12"}
WORDS |= {"mp_limb_t": "u64", "uintptr_t": "u64", "dword": "u32"}
NUMPY = {"byte": "i8", "int": "i64", "uint": "u64", "float": "i54"}
NUMPY |= {f"{sign}{size}": f"{sign}{8 * size}" for sign in "ui" for size in (1, 2, 4, 8)}
SIGNED_BYTE = range(-128, 128)
DOUBLE = range(-(2**53), 2**53 + 1)
ROUNDED = "the program may hold this in a double, which rounds a number this large"
LONGEST = 4000  # characters of a type


def range_of(program: Program, type_name: str) -> range | None:
    """The values of a machine type. `byte` and `uint` differ between the languages."""
    name = re.sub(r"^(?:np|numpy|jnp|torch|std)(?:\.|::)", "", type_name.lower().strip("'\""))
    if name in ("bool", "_bool", "bool_"):
        return range(2)
    if not program.is_curly and program.dialect is not Dialect.MATLAB:
        name = NUMPY.get(name, name)
    elif name == "byte" and program.suffix in (".java", ".kt", ".scala"):
        name = "i8"
    elif name == "uint" and program.names.keys() & {"solidity", "contract", "library", "package"}:
        name = "u256"
    if name not in WORDS and name.startswith("u") and name[1:] in WORDS:
        name = "u" + WORDS[name[1:]][1:]
    if not (found := SIZED.fullmatch(WORDS.get(name, name))):
        return None
    size = 2 ** int(found[2])
    return range(size) if found[1].startswith("u") else range(-size // 2, size // 2)


def spelt_out(program: Program, text: str) -> str:
    """With each alias replaced by all that it may stand for."""
    done: set[str] = set()
    while names := set(re.findall(r"\w+", text[:LONGEST])) & program.aliases.keys() - done:
        name = min(names)
        done.add(name)
        meanings = " ; ".join(program.aliases[name])[:LONGEST]
        text = meanings.join(re.split(rf"\b{name}\b", text[:LONGEST]))
    return text[:LONGEST]


def ranges_in(program: Program, text: str) -> dict[str, range]:
    """Every machine type that a declaration names, and every bit-field."""
    text = spelt_out(program, text)
    ranges: dict[str, range] = {}
    for part in re.split(r"[;,<>()\[\]{}]", text):
        words = re.findall(r"\w+", part)
        types = {word: holds for word in words if (holds := range_of(program, word)) is not None}
        if types.keys() & {"long", "short"}:
            types.pop("int", None)
        if "unsigned" in words:
            types = types or {"int": range(2**31)}
            types = {f"unsigned {word}": range(2 * holds.stop) for word, holds in types.items()}
        ranges |= types
    for bits in re.finditer(r"(?<![\w ])([\w ]*+):\s*([1-9][0-9]?)\s*[;,]", text):
        is_unsigned = re.search(r"\b(?:unsigned|uint)", bits[1])
        ranges[f"of {bits[2]} bits"] = range(2 ** (int(bits[2]) - (0 if is_unsigned else 1)))
    return ranges


def declared_ranges(program: Program, text: str) -> dict[str, range]:
    """C cuts a number to fit in silence, and a type from another file may be a byte."""
    ranges = ranges_in(program, text)
    if program.dialect is Dialect.GO:
        ranges.pop("int", None)  # its compiler refuses what does not fit
    is_c = program.dialect is Dialect.C and program.suffix in ("", ".txt", ".c", ".h", ".inc")
    if ranges or not is_c or not text.strip() or re.search(r"::|<|\bauto\b", text):
        return ranges
    width = re.search(r"[a-z_](16|32|64)(?:_t)?\b", spelt_out(program, text), re.IGNORECASE)
    return {"that another file defines": range(2 ** int(width[1]) if width else 256)}


def narrowed(type_name: str) -> str:
    return f"the type {type_name} may not hold this value"


def doubted(
    program: Program, cells: list[Cell], ranges: dict[str, range], is_numpy: bool
) -> dict[Cell, Cell]:
    """The cells whose value the types put in doubt, each with what takes its place."""
    numbers = [cell.value for cell in cells if cell.value is not None]
    low, high = min(numbers, default=0), max(numbers, default=0)
    changed = {}
    if ranges and all(holds.stop > 256 for holds in ranges.values()):  # a cast byte is widened
        changed = {cell: cell._replace(byte=None) for cell in cells if cell.byte is not None}
    for name, holds in sorted(ranges.items(), key=lambda item: item[1].stop):
        if holds.start <= low and high < holds.stop and holds != SIGNED_BYTE:
            continue
        wraps = holds == SIGNED_BYTE and program.dialect is not Dialect.MATLAB  # that saturates
        for cell in cells:
            if cell.value is None:
                continue
            byte = int(cell.value) % 256 if wraps and -128 <= cell.value < 256 else None
            if not holds.start <= cell.value < holds.stop:
                changed[cell] = Cell(cell.text, cell.offset, None, narrowed(name), byte)
            elif byte is not None and cell.value < 0:
                changed[cell] = cell._replace(byte=byte)
    # NumPy has no integer type for both int64 and uint64. Past those it keeps Python's integers.
    is_promoted = high >= 2**63 or len(numbers) < len(cells)
    if program.has_doubles or (is_numpy and is_promoted and high < 2**64):
        for cell in cells if max(high, -low) > 2**53 else []:
            is_exact = program.has_doubles and re.search("[0-9a-f]n|[\"'`]", cell.text.lower())
            if not is_exact and not -(2**53) <= (cell.value or 0) <= 2**53:
                changed[cell] = Cell(cell.text, cell.offset, None, ROUNDED)
    return changed
