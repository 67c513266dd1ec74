"""Where only the eight bits of a byte count, it does not matter whether its type has a sign."""

from dataclasses import replace

from .found import Array, Cell, Found


def with_signed_bytes(array: Found) -> Found:
    return replace(array, items=_unsigned(array.items)) if array.in_program else array


def _unsigned(items: Array) -> Array:
    return [_unsigned(item) if isinstance(item, list) else _bits(item) for item in items]


def _bits(cell: Cell) -> Cell:
    return cell if cell.byte is None else Cell(hex(cell.byte), cell.offset, cell.byte)
