"""What the compiled proofs hold, and what they assume. Coq itself is asked."""

import coq


def modules(root):
    paths = sorted(path.relative_to(root).with_suffix("") for path in root.rglob("*.v"))
    return [".".join(["Certify", *path.parts]) for path in paths]


def prelude(root):
    return f"Require {' '.join(modules(root))}.\n"


def names(root, inside):
    """Every definition, lemma, theorem and example of these modules, as the prelude names it."""
    script = prelude(root) + "Set Search Output Name Only.\n"
    return coq.run(f"{script}Search _ inside {' '.join(inside)}.\n", root).split()


def assumptions(root, inside=None):
    """Coq's list of what they all assume. They go into one term, so it walks each proof once."""
    uses = "".join(f"let _ := @{name} in " for name in names(root, inside or modules(root)))
    script = f"Definition everything := {uses}tt.\nPrint Assumptions everything.\n"
    return coq.run(prelude(root) + script, root).strip()
