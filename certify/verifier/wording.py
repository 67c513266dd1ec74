"""Numbers and lists as they appear in the verifier's sentences."""

from collections.abc import Iterable

from flint import fmpz


def digits(value: int) -> str:
    """The decimal form, free of Python's limit on its length."""
    return str(fmpz(value))


def number(value: int) -> str:
    """A count for a person: exact while it is short, else its first digits and its size."""
    text = digits(value)
    return f"{value:,}" if len(text) <= 18 else f"about {text[0]}.{text[1]}e{len(text) - 1}"


def listing(values: Iterable[int]) -> str:
    return ", ".join(map(digits, values))


def polynomial_text(coefficients: list[int]) -> str:
    """From its coefficients, lowest first."""
    terms = []
    for i, c in enumerate(coefficients):
        power = {0: "", 1: "x"}.get(i, f"x^{i}")
        if c == 1 and power:
            terms.append(power)
        elif c:
            terms.append(digits(c) + power)
    return "+".join(reversed(terms))


def exceptions_text(exceptions: list[int]) -> str:
    return f"except exactly {listing(exceptions)}" if exceptions else "without exception"


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count} {noun}s"
