"""The table [defaults] of a claims file, and which of its keys a claim takes."""

from collections.abc import Collection
from typing import Any

from ..readers.fields import parse_size
from ..readers.parameters import suggestion
from ..verifier.errors import BadInput, quote

OWN = ("name", "certificate")
# A claim that sets one of a pair does not take the other from the defaults.
RIVALS = [
    {"check", "prove"},
    {"file", "matrix"},
    {"hex", "decimal"},
    {"ring", "field"},
    {"ring", "modulus"},
    {"ring", "block"},
    {"smallest", "field"},
    {"at_least", "distance"},
]


class Defaults:
    def __init__(self, table: dict[str, Any], known: Collection[str]) -> None:
        for key in table:
            if key in OWN:
                raise BadInput(f"'{key}' belongs to one claim: move it there")
            if key not in known:
                raise BadInput(f"unknown key {quote(key)}: {suggestion(key, known)}")
        if "modulus" in table and ("field" not in table or isinstance(table["field"], list)):
            raise BadInput("'modulus' goes with one field: give one 'field' beside it")
        self.table = table

    def offer(self, entry: dict[str, Any], taken: Collection[str]) -> dict[str, Any]:
        """The keys that this claim takes and lacks, apart from the modulus."""
        own = [key for key, value in entry.items() if value is not False]
        return {
            key: value
            for key, value in self.table.items()
            if key in taken and key not in entry and key != "modulus"
            if not any({key, other} in RIVALS for other in own)
        }

    def moduli(self, entry: dict[str, Any]) -> dict[str, Any]:
        """The modulus, if this row is over its field and has none of its own."""
        if "modulus" not in self.table or "modulus" in entry or "field" not in entry:
            return {}
        is_same = parse_size(entry["field"]) == parse_size(self.table["field"])
        return {"modulus": self.table["modulus"]} if is_same else {}
