"""What the compiled proofs hold, and what they assume. Coq itself is asked."""

import coq

CLOSED = "Closed under the global context"
# It alone rests on axioms, those of machine integers. test_mds_exports.py checks which.
ON_BIGNUMS = "Certify.Checkers.BigResidues"


def modules(root):
    paths = sorted(path.relative_to(root).with_suffix("") for path in root.rglob("*.v"))
    found = [".".join(["Certify", *path.parts]) for path in paths]
    return [module for module in found if module != ON_BIGNUMS]


def prelude(root):
    return f"Require {' '.join(modules(root))}.\n"


def names(root):
    """Every definition, lemma, theorem and example, by a name that the prelude resolves."""
    script = prelude(root) + "Set Search Output Name Only.\n"
    return coq.run(f"{script}Search _ inside {' '.join(modules(root))}.\n", root).split()


def assumptions(root):
    """Coq's list of what they all assume. They go into one term, so it walks each proof once."""
    uses = "".join(f"let _ := @{name} in " for name in names(root))
    script = f"Definition everything := {uses}tt.\nPrint Assumptions everything.\n"
    return coq.run(prelude(root) + script, root).strip()
