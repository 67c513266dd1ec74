"""What the compiled proofs hold, and what they assume. Coq itself is asked."""

import coq

CLOSED = "Closed under the global context"


def modules(root):
    paths = sorted(path.relative_to(root).with_suffix("") for path in root.rglob("*.v"))
    return [".".join(["Certify", *path.parts]) for path in paths]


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
