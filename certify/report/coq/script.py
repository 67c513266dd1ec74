"""From a certificate to the three files that Coq checks: Claim.v, Proof.v and Check.v."""

import json
import re
import textwrap
from dataclasses import dataclass
from importlib import import_module

from ...verifier.claim import Claim
from ...verifier.errors import BadInput, InvalidCertificate, Undecided, printable
from . import WRITERS, library
from .axioms import MACHINE_INTEGERS
from .theorem import Json, Theorem, Writer

MATHCOMP = """\
From Coq Require Import NArith.
From mathcomp Require Import all_ssreflect all_algebra.
"""
CHECK = """\
(** The theorem is of the very claim in Claim.v. Its assumptions go to assumptions.out. *)
Require Claim Proof.
Definition checked : Claim.claim := Proof.holds.
Redirect "assumptions" Print Assumptions checked.

{imports}Import Claim.
Print claim.
"""
PLAIN_STRING = re.compile(r"[\w-]*", re.ASCII)


@dataclass(frozen=True)
class Script:
    files: dict[str, str]  # in the order in which they are compiled
    modules: library.Graph  # the part of the library that they need
    axioms: list[str]  # all that the proof may assume
    seconds: float


def find_writer(kind: str) -> Writer:
    if kind not in WRITERS:
        raise BadInput(
            f"Coq does not cover the kind {kind} yet, only {', '.join(WRITERS)}: use --engine flint"
        )
    module, function = WRITERS[kind].split(":")
    writer: Writer = getattr(import_module(f".{module}", __package__), function)
    return writer


def comment(text: str) -> str:
    """Coq reads nested comments and strings within a comment, so the text may hold neither."""
    text = printable(text).replace("(*", "( *").replace("*)", "* )").replace('"', "'")
    return textwrap.fill(f"(** {text}", 97, subsequent_indent="    ") + " *)\n"


def imports(modules: list[str]) -> str:
    return "".join(f"From Certify Require Import {name}.\n" for name in dict.fromkeys(modules))


def script_of(theorem: Theorem, sentence: str) -> Script:
    stated = MATHCOMP + imports(theorem.statements)
    proving = MATHCOMP + imports(theorem.statements + theorem.checkers)
    files = {
        "Claim.v": f"{comment(sentence)}{stated}\n{theorem.claim.strip()}\n",
        "Proof.v": f"{proving}Require Import Claim.\n\n{theorem.proof.strip()}\n",
        "Check.v": CHECK.format(imports=stated),
    }
    modules = library.needed(library.required(files["Proof.v"]))
    axioms = MACHINE_INTEGERS if theorem.has_machine_integers else []
    return Script(files, modules, axioms, theorem.seconds)


def write_script(claim: Claim, certificate: Json, is_replayed: bool = False) -> Script:
    """The claim has been parsed. The proof may not have been, so no text of it may reach Coq."""
    write = find_writer(certificate["claim"]["kind"])
    malformed = InvalidCertificate("the proof is malformed: certify verify says where")
    strings = json.dumps(certificate["proof"]).split('"')[1::2]
    if not all(map(PLAIN_STRING.fullmatch, strings)):
        raise malformed
    try:
        theorem = write(claim, certificate)
    except OverflowError:
        raise Undecided("it is far too large for Coq: use --engine flint") from None
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        if is_replayed:  # then the fault is the writer's
            raise
        raise malformed from error
    return script_of(theorem, claim.sentence(holds=certificate["verdict"] == "proved"))
