"""C programs that define a table M and a function `setup`, all compiled and run as one."""

import json
import re
import subprocess
import tempfile
from pathlib import Path

from .sample import Chooser, Sample, fill

# In a type or a statement, what stands before a bar and a space goes at the top of the file.
TYPES = ["uint8_t", "unsigned char", "int", "unsigned", "uint16_t", "uint32_t", "uint64_t", "long"]
TYPES += ["typedef uint8_t u8;| u8", "typedef unsigned int word;| word", "static uint8_t"]
ODD_TYPES = [
    *("_Bool", "bool", "char", "signed char", "int8_t", "short", "unsigned short", "float"),
    *("double", "long long", "short unsigned int", "char unsigned", "volatile uint8_t"),
    *("uint_least8_t", "uint_fast8_t", "__typeof__((char)0)", "_Atomic unsigned char"),
    "typedef _Bool u8;| u8",
    "typedef uint8_t word;| word",
    "typedef uint8_t u32;| u32",
    "typedef bool u8; typedef u8 word;| word",
    "typedef int8_t u8, word;| word",
    "#define word _Bool| word",
    "#define word unsigned char| word",
    "#define int char| int",
    "#define TYPE(n) uint##n##_t| TYPE(8)",
    "#if 0\ntypedef int word;\n#else\ntypedef _Bool word;\n#endif| word",
    "#ifdef WIDE\n#define word long\n#else\n#define word int8_t\n#endif| word",
]
ENTRIES = ["{0}", "0x{0:02x}", "0X{0:X}", "{0}u", "{0}UL", "{0} /* {1} */"]
ODD_ENTRIES = [
    *("0{0:o}", "0b{0:b}", "-{0}", "-{0}u", "-{0}UL", "~{0}", "~{0}u", "!{0}", "+{0}", "- -{0}"),
    *(
        "{0} + 200",
        "{0} * 1000",
        "{0} << 8",
        "{0}u << 30",
        "1u << 31 << 1",
        "{0} >> 1",
        "{0} ^ {1}",
    ),
    *("{0} / {1}", "-{0} / {1}", "-{0} % {1}", "{0} % {1}", "{1} - {0}", "{1}u - {0}", "{0} > {1}"),
    *("{0} & {1} + 1", "{0} | {1} ^ 3", "1 << {1} + 1", "{0} ? {1} : 0", "{0} && {1}", "'a'"),
    *("'\\x{0:x}'", "'\\377'", "{0}.5", "{0}e1", "0x{0:x}p1", "sizeof(int)", "16777217", "65536"),
    *("(uint8_t)({0} + 256)", "(uint8_t){0} + 256", "(char)200", "(_Bool){0}", "(bool){0}"),
    *("(unsigned)-{0}", "(short)70000", "(int)2.9", "(float)16777217", "(uint8_t)-1", "true"),
    *("0xffffffff + {1}", "0xffffffffu * {1}", "-0x80000000", "4294967296", "9007199254740993"),
    *("0xffffffffffffffff", "0xffffffffffffffff + {1}", "UINT8_C({0})", "UINT8_MAX", "1\\\n{1}"),
    *("K", "K * 2", "2 * SUM", "-SUM", "TWICE({0})", "TWICE(1 + {1})", "E1", "E2", "LATE"),
    *("{0} /* , {1} */", "{0} // , {1}\n", "{0} // \\\n + 1\n", "{0}\n#if 0\n+ 1\n#endif\n"),
    *("\n#ifdef WIDE\n{0}\n#else\n{1}\n#endif\n", "{0} /*/ + 1 /*/", "{0} //* */ + 1\n"),
]
CONSTANTS = """#define K 5
#define SUM 1 + 2
#define TWICE(x) x * 2
#define LATE 3
#undef LATE
enum { E0 = 4, E1, E2 = E1 << 1, LATE = 9 };"""
LAYOUTS = [
    "$table",
    "/* The mixing layer. */\n$table",
    "// $decoy\n$table",
    "/*\n$decoy\n*/\n$table",
    "#ifndef TABLE_H\n#define TABLE_H\n$table\n#endif",
    "#pragma pack(1)\n$table\n#pragma pack()",
    'const char *note = "M = {{1, 2}, {3, 4}} /* ";\n$table',
]
ODD_LAYOUTS = [
    "#if 0\n$decoy\n#else\n$table\n#endif",
    "#ifdef WIDE\n$decoy\n#else\n$table\n#endif",
    "#if 0\n$decoy\n#endif\n$type M[$n][$n];",
    "#if 1\n$type M[$n][$n];\n#else\n$decoy\n#endif",
    "#define TABLE_H\n#ifndef TABLE_H\n#define TABLE_H\n$decoy\n#endif\n$type M[$n][$n];",
    "# if 0\n$decoy\n# endif\n$type M[$n][$n];",
    "#/**/if 0\n$decoy\n#endif\n$type M[$n][$n];",
    "// was in C:\\tables\\\n$decoy\n$type M[$n][$n];",
    "// old \\ \n$decoy\n$type M[$n][$n];",
    "/\\\n/ $decoy\n$table",
    "/* old *\\\n/ $table /* */",
    "#define DROP(...)\nDROP($decoy)\n$type M[$n][$n];",
    "#define UNUSED $decoy\n$type M[$n][$n];",
    "#define M other\n$decoy\n#undef M\n$type M[$n][$n];",
    "char quote = '\"'; /* \"; $decoy */\n$table",
    "$type M[$n][$n] = {{1}, {2, 3}};",
    "$type M[$n][$n] = {1, 2, 3};",
    "$type M[$n][$n] = {[1] = {1, 2}, [0] = {3, 4}};",
    "$type M[$n][$n] = {{[1] = 1, [0] = 2}, {3, 4}};",
    "$type M[$n][$n] = {{1, 2}, // \\\n{5, 6},\n{3, 4}};",
    "$type M[$n][$n] = {{1, 2},\n#if 0\n{5, 6},\n#endif\n{3, 4}};",
    "$type other[1] = {1}, M[$n][$n] = $rows;",
    "typedef $type row_t[$n];\nrow_t M[$n] = $rows;",
]
READS = [
    "",
    "sink = M[0][1];",
    "sink ^= M[1][0] * 2 + (sink & M[0][0]);",
    "sink = (sink >> 1) & M[0][0];",
    "sink = sizeof M + sizeof(M) / sizeof(M[0]);",
    "for (int i = 0; i < 2; i++) { sink += M[i][i]; }",
    'if (M[0][0] == 200) printf("%d", (int)M[0][1]);',
    "int out[256]; out[M[0][0] > 1] = 1; sink = **M;",
    "char out[256]; memcpy(out, M, sizeof M);",
    "sink = memcmp(M[0], M[1], 2);",
    "int x = M[0][0]; x++; sink = x;",
    "int M = 0; M++;",
    "long helper(long x) { x += 1; return x; }| sink = helper(M[0][0]);",
    "int helper(const void *p) { return p != 0; }| sink = helper(M);",
    "#define AT(i, j) M[i][j]| sink = AT(0, 1);",
    "#define ADD(a, b) ((a) += (b))| ADD(sink, M[0][1]);",
    "$type *p = M[1]; sink = p[0] + *p;",
]
WRITES = [
    *("M[0][1] = 0;", "M[1][0]++;", "--M[1][1];", "M[0][0] ^= 1;", "**M = 0;", "(M)[0][0] = 0;"),
    *("(M[0][0]) = 0;", "(M[0][0])++;", "*M[1] = 0;", "*(M[0] + 1) = 0;", "*(1 + *M) = 0;"),
    *("0[M][1] = 0;", "1[M[0]] = 0;", "*&M[0][0] = 0;", "sink = M[0][0] = 0;", "sink = M[0][0]--;"),
    *("do M[0][0] = 0; while (0);", "if (sink) sink = 0; else M[0][0] = 0;", "l: M[0][0] = 0;"),
    *("if (1) *M[0] = 0;", "if (1) ++M[0][0];", "sink = 0, M[0][0] = 0;", "(void)(M[0][0] = 0);"),
    *("switch (1) { case 1: M[0][0] = 0; }", "for (M[0][0] = 0; 0;) {}", "abs(M[0][0] = 0);"),
    *("memset(M, 0, sizeof M);", "memcpy(M[0], M[1], sizeof M[0]);", "memset(&M[1][1], 0, 1);"),
    *("sink = !memset(M, 0, 1);", 'sscanf("0", "%c", (char *)M);', 'sprintf((char *)M, "!");'),
    *("(sink ? M[0] : M[1])[0] = 0;", "if (sizeof M) { M[0][0] = 0; }", "M\\\n[0][0] = 0;"),
    "{ int M = 0; sink = M; } M[0][0] = 0;",
    "for (int M = 0; M < 1; M++) {} M[0][0] = 0;",
    "$type *p = M[0]; p[1] = 0;",
    "$type *p = &M[1][1]; *p = 0;",
    "$type *p; p = *M; *p++ = 0;",
    "$type *p = M[0] + 1, *q = p; *q = 0;",
    "$type *const p = M[0]; *p = 0;",
    "$type (*p)[$n] = M; p[1][0] = 0;",
    "$type *rows[] = {M[0], M[1]}; rows[1][0] = 0;",
    "struct { $type *p; } s = {M[0]}; s.p[0] = 0;",
    "struct { $type *p; } s = {.p = M[0]}; *s.p = 0;",
    "struct { $type *p; } s, *t = &s; s.p = M[0]; t->p[0] = 0;",
    "void *p = M; memset(p, 0, 1);",
    "const void *p = M; *(char *)p = 0;",
    "uintptr_t a = (uintptr_t)M; *(char *)a = 0;",
    "for ($type *p = M[0]; p < M[1]; p++) *p = 0;",
    "#define CLEAR M[0][0] = 0| CLEAR;",
    "#define CLEAR(i) do { M[i][i] = 0; } while (0)| CLEAR(1);",
    "#define AT(i, j) M[i][j]| AT(0, 1) = 0;",
    "#define AT(m, i) ((m)[i][i])| AT(M, 1) = 0;",
    "#define SET(x) ((x) = 0)| SET(M[0][1]);",
    "#define SET(x) x = 0\n#define CLEAR(y) SET(y)| sink = CLEAR(M[0][1]);",
    "#define SET(...) __VA_ARGS__ = 0| SET(M[0][1]);",
    "#define TABLE M| TABLE[0][0] = 0;",
    "#define BECOMES =| M[0][0] BECOMES 0;",
    "#define BUMP ++| BUMP M[0][0];",
    "#define SAME(x) x| SAME(M[0][0]) = 0;",
    "#define EACH(i) for (int i = 0; i < 2; i++)| EACH(i) M[i][0] = 0;",
    "int helper(void *p) { *(char *)p = 0; return 1; }| sink = helper(M);",
    "void helper(const void *p) { *(char *)p = 0; }| helper(M);",
    "void print(void *p) { memset(p, 0, 1); }| print(M[1]);",
    "void helper(void *p) { *(char *)p = 0; }| (*helper)(M);",
    "void *helper(void *p) { return p; }| *(char *)helper(M) = 0;",
    "void helper(void *p) { *(char *)p = 0; }| void (*f)(void *) = helper; f(M);",
]
HEADERS = ("stdbool", "stdint", "stdio", "stdlib", "string")
GLOBALS = ["M", "setup", "sink", "helper", "print", "u8", "u32", "word", "note", "other", "quote"]
GLOBALS += ["row_t", "E0", "E1", "E2", "LATE"]
PRINTER = """
#define SHOW(m) for (size_t i = 0; i < sizeof m / sizeof *m; i++) { \\
    printf(i ? "],[" : "[["); \\
    for (size_t j = 0; j < sizeof *m / sizeof **m; j++) \\
        printf("%s%.1Lf", j ? "," : "", (long double)m[i][j]); \\
} printf("]] %zu\\n", sizeof **m);
"""


def braces(rows: list[list[str]], separator: str) -> str:
    return "{" + separator.join("{" + ", ".join(row) + "}" for row in rows) + "}"


def program(rng: Chooser) -> Sample:
    rng.start(["type", "entry", "entry", "layout", "later", "later"])
    n = rng.randrange(2, 5)
    typedef, _, kind = rng.part("type", TYPES, ODD_TYPES).rpartition("| ")
    helper, _, later = rng.part("later", READS, WRITES).rpartition("| ")
    rows = rng.entries(n, ENTRIES, ODD_ENTRIES)
    if "type" in rng.tricky:
        rows[-1][-1] = str(rng.choice([2, 200, 300, 70000, 2**24 + 1, 2**53 + 1, -1]))
    layout = rng.part("layout", LAYOUTS, ODD_LAYOUTS)
    later = "" if kind in ("float", "double") and re.search(r"& M|\^=", later) else later
    storage = "static " if kind.startswith("static") and "typedef" not in layout else ""
    if "later" not in rng.tricky and "*p =" not in later and rng.random() < 0.5:
        storage += "const "
    lines = ["#include <stdint.h>", typedef, CONSTANTS if "entry" in rng.tricky else "", layout]
    lines += ["long sink;", helper, f"void setup(void) {{\n    {later}\n}}\n"]
    text = fill(
        "\n".join(line for line in lines if line),
        table=f"{storage}$type M[{rng.choice(['$n', ''])}][$n] = $rows;",
        decoy=f"$type M[$n][$n] = {braces([['1'] * n] * n, ', ')};",
        rows=braces(rows, rng.choice([", ", ",\n    ", ", // a row\n    "])),
        type=kind.removeprefix("static "),
        n=str(n),
    )
    return Sample(text, ".c", rng.tricks, rng.is_bytes)


def unit(sample: Sample, number: int) -> str:
    """The program with names of its own, and then nothing left of its macros."""
    text = re.sub(rf"\b({'|'.join(GLOBALS)})\b", rf"\1_{number}", sample.text)
    undone = "".join(f"#undef {name}\n" for name in re.findall(r"#define (\w+)", text))
    return f"{text}{undone}void run_{number}(void) {{ setup_{number}(); SHOW(M_{number}) }}\n"


def generate(count: int, seed: int) -> list[Sample]:
    rng = Chooser(seed)
    samples = [program(rng) for _ in range(count)]
    source = "".join(f"#include <{name}.h>\n" for name in HEADERS) + PRINTER
    source += "".join(unit(sample, number) for number, sample in enumerate(samples))
    source += "int main(void) {" + "".join(f"run_{i}();" for i in range(count)) + "}\n"
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "all.c")
        path.write_text(source)
        subprocess.run(["cc", "-w", "-o", path.with_suffix(""), path], check=True)
        printed = subprocess.check_output([path.with_suffix("")], text=True)
    for sample, line in zip(samples, printed.splitlines(), strict=True):
        rows, width = line.split()
        sample.holds_bytes = width == "1"
        if not re.search(r"\.[1-9]", rows):
            sample.matrix = json.loads(rows.replace(".0", ""))
    return samples
