"""Python programs that define a matrix M, each run in a namespace of its own."""

import io
import warnings
from contextlib import redirect_stdout
from typing import Any

from .sample import Chooser, Matrix, Sample, fill

WRAPPERS = ["$rows", "$rows", "np.array($rows)", "np.array($rows, dtype=np.uint8)"]
WRAPPERS += ["np.asarray($rows, dtype=np.int64)", "np.array($rows, dtype=object)"]
ODD_WRAPPERS = [
    *(f"np.array($rows, dtype={kind})" for kind in ("bool", "np.bool_", "'?'", "'u1'", "float")),
    *(f"np.array($rows).astype({kind})" for kind in ("np.int8", "np.uint8", "bool", "'b'", "int")),
    *(f"np.array($rows, np.{kind})" for kind in ("float16", "float32", "int16", "uint64")),
    *(f"np.{name}(np.array($rows))" for name in ("uint8", "int8", "bool_", "float32", "tril")),
    *("np.array($rows).T", "np.array($rows) % 7", "np.array($rows)[::-1]", "$rows[::-1]"),
    *("np.array($rows).astype(np.uint8).astype(int)", "np.array($rows, order='F')", "$rows * 2"),
    *("np.array($rows).reshape(1, -1)", "np.array($rows).reshape((-1, 1), order='F')"),
    *("np.array($rows).view(np.uint64)", "-np.array($rows)", "sorted($rows)", "np.matrix($rows)"),
    *("[[x & 1 for x in row] for row in $rows]", "[[int(x) for x in row] for row in $rows]"),
    *("[[bool(x) for x in row] for row in $rows]", "[row for row in $rows if row[0] % 2]"),
    *("$rows if 0 else $decoy", "$decoy and $rows", "list(zip(*$rows))", "$rows + $decoy"),
    "u8 = bool| np.array($rows, dtype=u8)",
    "from numpy import int8 as int64| np.array($rows).astype(int64)",
    "from numpy import transpose as array| array($rows)",
    "array = np.transpose| array($rows)",
    "def matrix(rows):\n    return rows[::-1]| matrix($rows)",
    "list = lambda rows: rows[::-1]| list($rows)",
    "int = bool| np.array($rows, dtype=int)",
]
ENTRIES = ["{0}", "0x{0:02x}", "0b{0:b}", "0o{0:o}"]
ODD_ENTRIES = [
    *("-{0}", "~{0}", "+{0}", "{0} ^ {1}", "{0} ** 2", "-{1} ** 2", "2 ** {1} ** 2 % 251", "True"),
    *("{0} // {1}", "-{0} // {1}", "-{0} % {1}", "{0} / {1}", "{0} / 1", "{0} << 8", "{0} > {1}"),
    *("1 << {1} + 1", "{0} & {1} + 1", "{0} | {1} ^ 3", "{0} and {1}", "{0} if 0 else {1}"),
    *("1_{1}", "{0}.0", "{0}.5", "{1}e1", "1e23", "2 ** 53 + 1.0", "2 ** 63 + {0}", "2 ** 64 + 1"),
    *("int({0}.9)", "int('{0}', 16)", "int('1{1}', 8)", "int('0{1}')", "bool({0})", "ord('a')"),
    *("np.uint8({0}) * np.uint8(100)", "np.int8({0}) << 4", "~np.uint8({0})", "-np.uint8({0})"),
    *("K", "K * 2", "TWICE", "STEP", "LOOP", "{0} # , {1}\n", "{0} # \\\n + 1", "{0} \\\n + 1"),
    *("{0}\n - {1}", "{0}\n // {1}", "{0}\n % {1}", "not {0}", "({0}, {1})[1]"),
]
CONSTANTS = "K = 5\nTWICE = 2\nTWICE = 4\nSTEP = 1\nSTEP += 1\nLOOP = 7\nfor LOOP in 1, 2: pass"
LAYOUTS = [
    "M = $value",
    "# The mixing layer.\nM = $value  # as published",
    "# M = $decoy\nM = $value",
    "# in C:\\tables\\\nM = $value",
    '"""For example:\nM = $decoy\n"""\nM = $value',
    "note = 'M = $decoy # '\nM = $value",
    "M: object = $value",
    "M = \\\n    $value",
]
ODD_LAYOUTS = [
    "M = $decoy\nM = $value",
    "M = $value\nif False:\n    M = $decoy",
    "M = np.eye(2, dtype=int)\nif False:\n    M = $value",
    "try:\n    M = $value\n    1 / 0\nexcept ArithmeticError:\n    M = $decoy",
    "M, other = $value, $decoy",
    "other, M = $value, $decoy",
    "other = M = $value\nother[0][0] = 0",
    "M = other = $value\nother[0][0] = 0",
    "other = $value\nM = other\nother[0][0] = 0",
    "other = $value\nM = other\nM = M[::-1]",
    "other = $value\nM = other\nM[0][0] = 0",
    "row = [1, 2]\nM = [row, [3, 4]]\nrow[0] = 0",
    "row = [1, 2]\nM = [row, [3, 4]]\nother = row\nother.reverse()",
    "row = [1, 2]\nM = [row, [3, 4]]\nrow += [5]\nM = M",
    "note = r'\\''; M = $value # '; M = $decoy",
]
READS = [
    *("", "print(M)", "x = M[0][1] + 1", "n = len(M) * len(M[0])", "x = M[0][0]\nx += 1"),
    *("assert len(M) > 0, M", "print(f'{M}', str(M[0]))", "x = np.linalg.matrix_rank([[1]])"),
    *("total = sum(sum(int(x) for x in row) for row in M)", "x = np.dot(M, M)", "__all__ = ['M']"),
    *("x = np.array(M).shape[0]", "out = {}\nout[M[0][0]] = 1", "x = pow(int(M[0][0]), 2, 7)"),
    "for row in M:\n    print(*row)",
    "for i, row in enumerate(M):\n    for x in row:\n        x = divmod(x, i + 1)",
    "out = [[int(x) % 2 for x in row] for row in M]\nout[0][0] = 5",
    "def f(v):\n    return [sum(int(a) * b for a, b in zip(row, v)) for row in M]\nf([1, 2])",
    "def f(rows):\n    return rows[0][0]\nx = f(M)",
    "def f(M):\n    M[0] = 1\nf([0])",
    "import copy\nother = copy.deepcopy(M)\nother[0][0] = 0",
    "row = M[0]\nx = row[1]",
    "if 3 in M[0]:\n    print(M[1])",
]
WRITES = [
    *("M[0][1] = 0", "M[1, 0] += 1", "M[0] = M[1]", "M[0][:] = M[1]", "M += M", "M *= 2", "M %= 2"),
    *("M = M[::-1]", "M[0], M[1] = M[1], M[0]", "(M[0][0], x) = 0, 0", "[x, M[0][0]] = 0, 0"),
    *("x, M[0][0] = 0, 0", "x = M[0][0] = 0", "M[0][0]: int = 0", "(M)[0][0] = 0", "del M[0]"),
    *(
        "x = 1\ndel x, M[0]",
        "M.reverse()",
        "x = M.pop()",
        "M[0].sort()",
        "M.fill(0)",
        "(M := [[1]])",
    ),
    *("x = M.__setitem__(0, M[1])", "M.T[0] = 0", "M.flat[0] = 0", "M.shape = (1, -1)"),
    *("M.ravel()[0] = 0", "np.add(M, 1, M)", "x = np.add(M, 1, out=M)", "x = np.negative(M, M)"),
    *("np.dot(M, M, M)", "M.dot(M, M)", "np.mod(M, 2, M)", "x = np.fill_diagonal(M, 0)"),
    *("np.copyto(M, 0)", "np.add.at(M, 0, 1)", "np.asarray(M)[0] = 0", "np.transpose(M)[0] = 0"),
    *("x = M.byteswap(True)", "M.sum(0, None, M[0])", "list.reverse(M)", "getattr(M, 'reverse')()"),
    *("[row.reverse() for row in M]", "list(map(list.reverse, M))", "f = M.reverse\nf()"),
    *("globals()['M'][0][0] = 0", "exec('M[0][0] = 0')", "vars()['M'] = [[1]]", "f'{M.pop()}'"),
    *("eval('M')[0][0] = 0", "(lambda a: a.reverse())(M)", "(lambda: M)()[0][0] = 0"),
    *("for M[0][0] in [0]: pass", "for M in [[[1]]]: pass", "if 1: M[0][0] = 0", "max(M)[0] = 0"),
    *("(M if 1 else 0)[0][0] = 0", "[M][0][0][0] = 0", "print(M.pop())", "print(M[0].pop())"),
    "import random\nrandom.Random(1).shuffle(M[0])",
    "import operator\nx = operator.setitem(M[0], 0, 0)",
    "import contextlib\nwith contextlib.nullcontext([[1]]) as M: pass",
    "import contextlib\nwith contextlib.nullcontext(M) as a: a[0][0] = 0",
    "from random import shuffle as show\nimport random\nrandom.seed(1)\nshow(M[0])",
    "show = list.reverse\nshow(M)",
    "cells = M.ravel()\ncells[1] = 0",
    "cells = M.reshape(-1)\ncells += 1",
    "cells = M.astype(M.dtype, copy=False)\ncells += 1",
    "column = M[:, 0]\ncolumn *= 2",
    "pick = slice(0, 1)\ncorner = M[pick, pick]\ncorner *= 2",
    "a = M\na += a",
    "x = np.asmatrix(M)[0][0]\nx += 1",
    "a = M[:]\na[0][0] = 0",
    "a = M.copy()\na[0][0] = 0",
    "a = list(M)\nb = a[0]\nb.reverse()",
    "a = M + []\na[0][0] = 0",
    "a = []\na += M\na[0][0] = 0",
    "a = []\na.append(M[0])\na[0][0] = 0",
    "a = [0]\na[0] = M\nb = a[0][0]\nb[0] = 0",
    "a = {'m': M}\na['m'][0][0] = 0",
    "a, *b = M\na[0] = 0",
    "a, b = 0, M[0]\nb[0] = 0",
    "a = b = M[0]\na[0] = 0",
    "a = 0 if 1 in [] else M\na[0][0] = 0",
    "a = None or M\na[0][0] = 0",
    "a = [row for row in M]\na[0][0] = 0",
    "for row in M:\n    row %= 2",
    "for row in M:\n    row[0] = 0",
    "for i, row in enumerate(M):\n    row[i] = 0",
    "for a, b in zip(M, M[1:]):\n    a[0] = 0",
    "for row in M[0], M[1]:\n    row[0] = 0",
    "for row in reversed(M):\n    pass\nrow[0] = 0",
    "for x in np.nditer(M, op_flags=['readwrite']):\n    x[...] = 0",
    "match M:\n    case [a, *_]:\n        a[0] = 0",
    "def f():\n    M[0][0] = 0\nf()",
    "def f():\n    global M\n    M = [[1]]\nf()",
    "def f():\n    global a\n    a = M[0]\nf()\na[0] = 0",
    "def f(a):\n    a[0][0] = 0\n    return a\nx = f(M)",
    "def f(a, b):\n    b[0][0] = 0\nf(b=M, a=0)",
    "def f(*a):\n    a[1][0] = 0\nf(*M)",
    "def f(a, b, *c):\n    b[0] = 0\nf(*M)",
    "def f(a=M):\n    a[0][0] = 0\nf()",
    "def f(M=M):\n    M[0][0] = 0\nf()",
    "def f():\n    return M\nf()[0][0] = 0",
    "def f():\n    return M\ng = f\ng()[0][0] = 0",
    "def f():\n    yield from M\nfor a in f():\n    a[0] = 0",
    "def show(a):\n    a.reverse()\nshow(M)",
    "def f():\n    def g():\n        M = 0\n    M[0][0] = 0\nf()",
    "def f():\n    x = dict(M=0)\n    M[0][0] = 0\nf()",
    "class A:\n    M = 0\n    def f(self):\n        M[0][0] = 0\nA().f()",
    "class A:\n    a = M\nA.a[0][0] = 0",
    "class A:\n    def __init__(self, a):\n        self.a = a\nA(M).a[0][0] = 0",
]


def program(rng: Chooser) -> Sample:
    rng.start(["wrapper", "entry", "layout", "later", "later"])
    n = rng.randrange(2, 5)
    before, _, wrapper = rng.part("wrapper", WRAPPERS, ODD_WRAPPERS).rpartition("| ")
    rows = rng.entries(n, ENTRIES, ODD_ENTRIES)
    if "wrapper" in rng.tricky:
        rows[-1][-1] = str(rng.choice([2, 200, 300, 2049, 2**24 + 1, 2**53 + 1, 2**63 + 1, -1]))
    separator = rng.choice([", ", ",\n    ", ",  # a row\n    "])
    lines = ["import numpy as np", before, CONSTANTS if "entry" in rng.tricky else ""]
    lines += [rng.part("layout", LAYOUTS, ODD_LAYOUTS), rng.part("later", READS, WRITES)]
    text = fill(
        "".join(f"{line}\n" for line in lines if line),
        value=wrapper,
        rows="[" + separator.join(f"[{', '.join(row)}]" for row in rows) + "]",
        decoy=str([[1] * n] * n),
    )
    return Sample(text, ".py", rng.tricks, rng.is_bytes)


def integers(value: Any) -> Matrix | None:
    try:
        rows = [list(row) for row in (value.tolist() if hasattr(value, "tolist") else value)]
        whole = [[int(x) for x in row] for row in rows]
    except (TypeError, OverflowError):
        return None
    return whole if whole == rows else None


def generate(count: int, seed: int) -> list[Sample]:
    rng, samples = Chooser(seed), list[Sample]()
    while len(samples) < count:
        sample, names = program(rng), dict[str, Any]()
        try:
            with warnings.catch_warnings(action="ignore"), redirect_stdout(io.StringIO()):
                exec(sample.text, names)
        except Exception:
            if not sample.tricks:
                raise
            continue  # such as a list's method on an array
        sample.matrix = integers(names["M"])
        sample.holds_bytes = getattr(names["M"], "itemsize", 0) == 1
        samples.append(sample)
    return samples
