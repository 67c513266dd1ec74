"""The fields that the types of Rust and Go libraries name."""

import re

from ..fields import NAMED
from ..found import Stated
from .program import Program
from .syntax import rest_of_statement

CURVES = {  # the scalar field and the base field
    r"bn_?(?:254|256|128)": ("bn254", "bn254base"),
    r"bls12_?381|blstrs": ("bls12381", "bls12381base"),
    r"bls12_?377": ("bls12377", "bls12377base"),
    r"grumpkin": ("bn254base", "bn254"),
    r"pallas": ("vesta", "pallas"),
    r"vesta": ("pallas", "vesta"),
}
TYPES = {"BabyBear(?:Elem)?": "babybear", "KoalaBear": "koalabear", "Mersenne31|M31": "m31"}
TYPES |= {"Goldilocks(?:Field)?|goldilocks.Element": "goldilocks"}
TYPES |= {"pasta(?:_curves)?::Fp": "pallas", "pasta(?:_curves)?::Fq": "vesta"}
for _curve, (_scalar, _base) in CURVES.items():
    _path = rf"(?:ark_)?(?:{_curve})::(?:(?:fields|f[rqp]|scalar)::)*"
    TYPES |= {
        rf"{_path}(?:Fr|Scalar|fr.Element)": _scalar,
        rf"{_path}(?:F[qp]|Base|fp.Element)": _base,
    }
UNKNOWN = (  # towers, extensions, and the other curves of arkworks
    r"\w*(?:BinaryField|Tower|ExtensionField|QuadraticExtension)\w*|[QC]M31|F[pq](?:2|3|4|6|12)"
    r"|binius\w*::(?:\w+::)*B[0-9]+|ark_(?!ff\b|ec\b)\w+::(?:\w+::)*F[rqp]"
)
TYPE = re.compile("|".join(rf"\b({pattern})\b" for pattern in [*TYPES, UNKNOWN]))
GO_IMPORT = re.compile(r'^[ \t]*(?:import )?(\w*) ?"[\w./-]*/ecc/([\w-]+)/(f[rp])"', re.MULTILINE)
GLOBBED = ("Fr", "Fq", "Fp", "Scalar", "Base")


class FieldTypes:
    def __init__(self, program: Program) -> None:
        self.meanings: dict[str, set[str]] = {}
        self.imports: list[tuple[str, int]] = []
        for word in program.names.get("type", []):
            if word.after.after.text == "=":
                value = program.spelling(rest_of_statement(word.after.after.after))
                self.add(word.after.text, value, word.offset)
        for word in program.names.get("use", []):
            if word.after.after.text == "::":
                self.add_uses(program.source(rest_of_statement(word.after)), word.offset)
        for found in GO_IMPORT.finditer(program.text):
            path = f"{found[2].replace('-', '_')}::{found[3]}"
            self.add(found[1] or found[3], path, found.start(2))

    def add(self, name: str, meaning: str, offset: int) -> None:
        self.meanings.setdefault(name, set()).add(meaning)
        self.imports.append((meaning, offset))

    def add_uses(self, line: str, offset: int) -> None:
        """`a::{b::{C, D as E}, F}`. A glob of a curve brings the usual names of its fields."""
        prefixes = [""]
        for item, mark in re.findall(r"([^{},]*)([{},]|$)", line[:2000]):
            words = item.split() or [""]
            path = prefixes[-1] + words[0]
            if mark == "{":
                prefixes.append(path)
            elif path.endswith("*"):
                for name in GLOBBED:
                    if TYPE.search(path[:-1] + name):
                        self.meanings.setdefault(name, set()).add(path[:-1] + name)
            elif words[0]:
                self.add(words[-1].rpartition("::")[2], path, offset)
            if mark == "}" and prefixes[1:]:
                prefixes.pop()

    def expanded(self, text: str) -> str:
        def meaning(found: re.Match[str]) -> str:
            meanings = self.meanings.get(found[0], set())
            return next(iter(meanings)) if len(meanings) == 1 else found[0]

        for _ in range(4):
            text = re.sub(r"(?<![\w:])\w+", meaning, text[:2000])
        return text

    def stated(self, text: str, offset: int) -> list[Stated]:
        names, stated = [*TYPES.values(), ""], {}
        for found in TYPE.finditer(self.expanded(text)):
            name, words = names[(found.lastindex or 1) - 1], f"the type {found[0]}"
            unknown = Stated(offset, words, problem=f"{words}, whose field certify does not know")
            stated[name] = Stated(offset, words, NAMED[name], 1) if name else unknown
        return list(stated.values())
