"""The parameters of `prove` and `check`, declared once for the API, the shell and claims files."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..verifier.errors import BadInput, quote
from .fields import parse_size, whole_number


@dataclass(frozen=True)
class Parameter:
    """`type` is integer, integers, count, flag, or text (which the prover reads for itself)."""

    name: str
    help: str
    type: str = "integer"
    required: bool = False
    choices: Sequence[str] = ()
    spelling: str = ""  # of the flag, where that is a keyword of Python, such as `as`

    @property
    def flag(self) -> str:
        return "--" + (self.spelling or self.name).replace("_", "-")

    def read(self, value: Any) -> Any:
        if self.choices and (not isinstance(value, str) or value not in self.choices):
            raise BadInput(f"{self.flag} must be one of: {', '.join(self.choices)}")
        if self.type == "flag" and not isinstance(value, bool):
            raise BadInput(f"{self.flag} must be true or false, with no quotes")
        if self.type == "count":
            return read_count(value)
        if self.type == "integer" and isinstance(value, str) and "^" in value:
            return parse_size(value)
        if self.type == "integer":
            return whole_number(value, self.flag)
        if self.type == "integers":
            items = value.split(",") if isinstance(value, str) else value
            items = items if isinstance(items, Iterable) else [items]
            return [whole_number(item, f"each of {self.flag}") for item in items]
        return value


def read_count(value: Any) -> int:
    """1000000, 1_000_000, 1,000,000, 1e6, 2.5e9 or 10^6, as text or as a number."""
    text = re.sub("[_,]", "", str(value).lower())
    if found := re.fullmatch(r"([0-9]{1,400})(?:\.([0-9]{1,20}))?(?:e\+?([0-9]{1,3}))?", text):
        tail = found[2] or ""
        return int(int(found[1] + tail) * 10 ** int(found[3] or 0) // 10 ** len(tail))
    if found := re.fullmatch(r"([0-9]{1,9})(?:\^|\*\*)([0-9]{1,3})", text):
        return int(int(found[1]) ** int(found[2]))
    raise BadInput("--max-cases must be a whole number, such as 1000000 or 1e12")


def suggestion(word: str, known: Iterable[str]) -> str:
    from difflib import get_close_matches

    names = list(known)
    close = [name for name in names if name.lower() == word.lower()] or get_close_matches(
        word, names, 1
    )
    begun = [name for name in names if name.startswith(word)]
    if not close and len(begun) == 1:
        close = begun
    return f"did you mean '{close[0]}'?" if close else f"the choices are {', '.join(names)}"


def read_parameters(declared: Sequence[Parameter], given: dict[str, Any]) -> dict[str, Any]:
    """None stands for a parameter that was left out."""
    by_name = {parameter.name: parameter for parameter in declared}
    for name in given:
        if name not in by_name:
            if meant := [x.name for x in declared if x.spelling == name]:
                raise BadInput(f"unknown parameter {quote(name)}: --{name} is '{meant[0]}' here")
            raise BadInput(f"unknown parameter {quote(name)}: {suggestion(name, by_name)}")
    for parameter in declared:
        if parameter.required and given.get(parameter.name) is None:
            raise BadInput(f"give {parameter.flag}: {parameter.help}")
    return {name: by_name[name].read(value) for name, value in given.items() if value is not None}
