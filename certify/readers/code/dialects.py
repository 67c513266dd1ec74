"""Which language a program is in: its extension says, or failing that its own lines.

The answer settles what `#`, `//`, `%`, `^` and `/` mean. A text that shows none is PLAIN, where
whatever differs between the languages is refused.
"""

import re
from enum import Enum

SAMPLE = 100_000  # characters, from each end


class Dialect(Enum):
    C = "C"  # also C++, Java and Solidity
    RUST = "Rust"
    GO = "Go"
    JAVASCRIPT = "JavaScript"
    CIRCOM = "Circom"
    PYTHON = "Python"
    SAGE = "Sage"
    GAP = "GAP"  # also Maple
    MAGMA = "Magma"
    PARI = "PARI"
    MATLAB = "MATLAB"
    PLAIN = "plain"


CURLY = frozenset({Dialect.C, Dialect.RUST, Dialect.GO, Dialect.JAVASCRIPT, Dialect.CIRCOM})
PYTHONS = frozenset({Dialect.PYTHON, Dialect.SAGE})
ALGEBRA = frozenset({Dialect.SAGE, Dialect.GAP, Dialect.MAGMA, Dialect.PARI, Dialect.MATLAB})

VERILOG = (".sv", ".svh", ".v", ".vh")
# These have no reader of their own, and only look like C.
LIKE_C = (".java", ".cs", ".sol", ".kt", ".scala", ".swift", ".dart", ".zig", *VERILOG)
EXTENSIONS = {
    Dialect.C: ".c .h .cc .cpp .cxx .hh .hpp .hxx .cu .cuh .ino " + " ".join(LIKE_C),
    Dialect.RUST: ".rs .nr",
    Dialect.GO: ".go",
    Dialect.JAVASCRIPT: ".js .mjs .cjs .jsx .ts .mts .tsx",
    Dialect.CIRCOM: ".circom",
    Dialect.PYTHON: ".py",
    Dialect.SAGE: ".sage",
    Dialect.GAP: ".g .gap .gi .mpl",
    Dialect.MAGMA: ".mag .magma .mgm",
    Dialect.PARI: ".gp",
    Dialect.MATLAB: ".m",
    Dialect.PLAIN: ".jl .r .rb",
}
BY_SUFFIX = {suffix: dialect for dialect, words in EXTENSIONS.items() for suffix in words.split()}

CODE = r"(?:(?!//)[^\n#%*]){0,200}?"  # the start of a line, short of any comment
C_TYPE = r"(?:unsigned|signed|int|long|short|char|void|byte|u?int\d+(?:_t)?|[ui]\d+|std::\w+)\b"
# What the start of a line may show. Among equals, the first wins.
SIGNS = {
    Dialect.CIRCOM: r"pragma circom|template \w+ ?\(|signal (?:input|output)",
    Dialect.RUST: r"#!?\[\w|use \w+::|(?:pub(?:\(\w+\))? )?(?:fn \w|impl\b|mod \w|static ref "
    r"|(?:const|static|let)(?: mut)? \w+ ?: ?(?:[&\[]|Vec<|[ui]\d))|let mut |" + CODE + r"vec!\[",
    Dialect.GO: r"package \w+$|func [\w(]|" + CODE + r"(?:= ?|var \w+ )(?:\[[\w.]*\])+[a-z]",
    Dialect.C: r"#(?:include|define|ifn?def|if|endif|pragma)\b|typedef |pragma solidity"
    rf"|(?:(?:static|const|constexpr|extern|public|private|final) )*{C_TYPE}[ <\[*]"
    r"|(?:\w+ ){1,6}\w+(?:\[\w*\])+ ?=\s*\{",
    Dialect.JAVASCRIPT: r"export |(?:module\.)?exports\b|import .* from ['\"]|function \w+ ?\(.*\{"
    r"|(?:const|let|var) \w+ ?(?:: ?[\w\[\] ]+)?=",
    Dialect.MAGMA: rf"\w+< ?\w+ ?> ?:=|{CODE}:= ?(?:ext|func) ?<|{CODE}:= ?Matrix\((?:GF|[FK],)",
    Dialect.SAGE: r"sage:|from sage|\w+\.<\w|"
    + CODE
    + r"(?:\bmatrix\((?:GF|[A-Z]\w*,)|PolynomialRing\(.*['\"]|fetch_int|from_integer)",
    Dialect.PYTHON: r"import [\w.]+(?: as \w+)?(?:$|[,;] ?\w)|from [\w.]+ import |def \w+\("
    rf"|class \w+.*:$|{CODE}\b(?:np|numpy|galois)\.",
    Dialect.PARI: rf"\\\\|%\d+ ?=|{CODE}\bff(?:gen|init)\(",
    Dialect.MATLAB: rf"%(?!\d+ ?=)|function .*=|{CODE}(?:= ?gf\(|= ?\[\s*(?:%|-?\d+ +-?\d))",
    Dialect.GAP: r"\w+ ?:=",
}
PATTERNS = {
    dialect: re.compile(rf"^[ \t]*+(?:{sign})", re.MULTILINE) for dialect, sign in SIGNS.items()
}
# The first of each pair also writes the lines that are signs of the second.
RICHER = [
    (Dialect.CIRCOM, Dialect.JAVASCRIPT),
    (Dialect.RUST, Dialect.JAVASCRIPT),
    (Dialect.GO, Dialect.JAVASCRIPT),
    (Dialect.GO, Dialect.GAP),
    (Dialect.MAGMA, Dialect.GAP),
    (Dialect.SAGE, Dialect.PYTHON),
]


def dialect_of(text: str, suffix: str) -> Dialect:
    if suffix == ".m" and re.search(r"^[^%#\n]*:=", text[:SAMPLE], re.MULTILINE):
        return Dialect.MAGMA
    if suffix in BY_SUFFIX:
        return BY_SUFFIX[suffix]
    sample = text if len(text) <= 2 * SAMPLE else text[:SAMPLE] + text[-SAMPLE:]
    votes = {dialect: len(pattern.findall(sample)) for dialect, pattern in PATTERNS.items()}
    for richer, poorer in RICHER:
        if votes[richer]:
            votes[richer] += votes[poorer]
    best = max(votes, key=lambda dialect: votes[dialect])
    return best if votes[best] else Dialect.PLAIN
