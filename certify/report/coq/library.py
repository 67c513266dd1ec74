"""Our library in Coq: its sources, and which of them a theorem needs."""

import re
from collections.abc import Iterable
from pathlib import Path

SOURCES = Path(__file__).with_name("sources")  # in a checkout, links to the folders of proofs/
REQUIRE = re.compile(
    r"^(?:From\s+(\S+)\s+)?Require\s+(?:Import\s+|Export\s+)?(.*?)\.\s", re.M | re.S
)

# Each module, as in "Statements.Concrete", and the modules of ours that it requires.
Graph = dict[str, list[str]]


def file_of(module: str, suffix: str = ".v") -> str:
    return module.replace(".", "/") + suffix


def source(module: str) -> str:
    return (SOURCES / file_of(module)).read_text(encoding="utf-8")


def required(text: str, library: str = "Certify") -> list[str]:
    """The modules of that library which the text requires."""
    names = [
        f"{prefix}.{name}" if prefix else name
        for prefix, listed in REQUIRE.findall(text)
        for name in listed.split()
    ]
    return [name.removeprefix(f"{library}.") for name in names if name.startswith(f"{library}.")]


def needed(modules: Iterable[str]) -> Graph:
    """These modules, and all that they require in turn."""
    graph: Graph = {}
    waiting = list(modules)
    while waiting:
        module = waiting.pop()
        if module not in graph:
            graph[module] = required(source(module))
            waiting += graph[module]
    return dict(sorted(graph.items()))


def needs_bignums(graph: Graph) -> bool:
    return any(required(source(module), "Bignums") for module in graph)
