"""Many exported certificates in one run of Coq, since a run takes seconds to start."""

import copy

import coq
import exported


def changed(certificate, verdict=None, proof=(), **claim):
    """A copy with other values. A key whose value is None is dropped."""
    other = copy.deepcopy(certificate)
    other["verdict"] = verdict or other["verdict"]
    for part, values in ("claim", claim), ("proof", dict(proof)):
        merged = other[part] | values
        other[part] = {key: value for key, value in merged.items() if value is not None}
    return other


def check(true=(), false=()):
    """Coq accepts each of the first, and the last Qed of each of the others fails."""
    imports, text = {}, ""
    for i, certificate in enumerate([*true, *false]):
        files = exported.script(certificate).files
        lines = (files["Claim.v"] + files["Proof.v"]).splitlines()
        imports |= dict.fromkeys(line for line in lines if line.startswith("From "))
        body = "\n".join(line for line in lines if not line.startswith(("From ", "Require ")))
        if i >= len(true):
            body = body.removesuffix("Qed.") + "Fail Qed. Abort."
        text += f"Module Case{i}.\n{body}\nEnd Case{i}.\n"
    coq.run("\n".join([*imports, text]))
