"""Nothing is admitted or assumed, and each name that certify prints is a compiled theorem."""

import re
import subprocess

import compiled
import coq
import pytest

from certify.audit.papers import statements
from certify.report.coq import axioms
from certify.verifier import lemmas

ON_MACHINE_INTEGERS = ["Certify.Checkers.BigResidues"]
LEMMAS = [name.replace("-", "_") for key, name in vars(lemmas).items() if key.isupper()]
ROWS = [statement.formal for _, statement in statements() if statement.formal]


def sources(folder):
    return "\n".join(path.read_text() for path in sorted((coq.ROOT / folder).rglob("*.v")))


def test_nothing_is_assumed():
    others = [name for name in compiled.modules(coq.ROOT) if name not in ON_MACHINE_INTEGERS]
    assert compiled.assumptions(coq.ROOT, others) == axioms.CLOSED


def test_the_fast_arithmetic_assumes_only_machine_integers():
    assumed = axioms.assumed(compiled.assumptions(coq.ROOT, ON_MACHINE_INTEGERS))
    assert "Uint63.mul_spec" in assumed
    assert set(assumed) <= set(axioms.MACHINE_INTEGERS)


@pytest.mark.parametrize(
    "gap",
    [
        "Lemma gap : False. Admitted.",
        "Axiom gap : False.",
        "Local Lemma gap : False. Admitted. Lemma uses : False. Proof. exact gap. Qed.",
        "Unset Guard Checking. Fixpoint gap (n : nat) : False := gap n.",
    ],
)
def test_an_assumption_would_be_seen(tmp_path, gap):
    (tmp_path / "A.v").write_text(f"Lemma sound : True. Proof. exact I. Qed.\n{gap}\n")
    subprocess.run(["coqc", "-Q", ".", "Certify", "A.v"], cwd=tmp_path, check=True)
    assert "gap" in compiled.assumptions(tmp_path)


def test_no_proof_is_given_up():
    """Coq's search lists no local lemma, and no abandoned one."""
    assert re.findall(r"\b(?:Admitted|Abort)\b", sources(".")) == []


def test_each_row_and_lemma_is_a_theorem_of_its_statement():
    script = "".join(f"Import {module}.\n" for module in compiled.modules(coq.ROOT))
    script += "".join(f"Check ({name} : {name}_statement).\n" for name in ROWS + LEMMAS)
    printed = coq.run(compiled.prelude(coq.ROOT) + script)
    assert re.findall(r"^(\w+) : \1_statement$", printed, re.M) == ROWS + LEMMAS


def test_the_statements_are_those_of_the_rows_and_lemmas():
    pattern = r"^Definition (\w+)_statement\b"
    assert sorted(re.findall(pattern, sources("Statements"), re.M)) == sorted(ROWS + LEMMAS)
    assert (
        re.findall(pattern, sources("Proofs") + sources("Checkers") + sources("Examples"), re.M)
        == []
    )


def test_the_statements_can_be_read_alone():
    text = re.sub(r"\(\*.*?\*\)", "", sources("Statements"), flags=re.S)
    assert re.findall(r"\b(?:Proofs?|Checkers|Examples|Qed|Defined|ltac)\b", text) == []
