"""A generated program, and the choices that make one."""

import random
from collections.abc import Sequence
from dataclasses import dataclass

Matrix = list[list[int]]


@dataclass
class Sample:
    text: str
    suffix: str
    tricks: list[str]  # with none, the program must be read
    is_bytes: bool  # it is read over GF(2^8), and not over a large prime field
    matrix: Matrix | None = None  # M after the run; None if that is no matrix of integers
    holds_bytes: bool = False  # each entry is stored in 8 bits, whose sign means nothing in GF(2^8)


class Chooser(random.Random):
    """Two programs in three get a trick, in one or two parts, so that one seldom hides another."""

    def start(self, parts: Sequence[str]) -> None:
        self.tricky = set(self.sample(parts, self.choice([0, 0, 1, 1, 1, 2])))
        self.tricks: list[str] = []
        self.is_bytes = self.random() < 0.5

    def part(self, name: str, plain: Sequence[str], tricky: Sequence[str]) -> str:
        if name not in self.tricky:
            return self.choice(plain)
        self.tricks.append(self.choice(tricky))
        return self.tricks[-1]

    def entries(self, n: int, plain: Sequence[str], tricky: Sequence[str]) -> list[list[str]]:
        """A square of spelt entries. In a form, {0} and {1} are numbers below 128."""
        forms = [self.choice(plain)] * (n * n)
        forms[self.randrange(n * n)] = self.part("entry", plain, tricky)
        cells = [form.format(self.randrange(2, 128), self.randrange(2, 8)) for form in forms]
        return [cells[i * n : (i + 1) * n] for i in range(n)]


def fill(template: str, **parts: str) -> str:
    """Put each part for its $name, since braces are C's."""
    for name, part in parts.items():
        template = template.replace(f"${name}", part)
    return template
