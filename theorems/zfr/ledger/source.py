"""The paper, and the verifier's lemmas that repeat its arguments."""

PAPER = "Louidor and Roth, Lowest-Density MDS Codes over Extension Alphabets"

# Section VI lifts a minor to its norm and passes to the dual; section VII carries that to Z(p, r).
BY_NORMS = ("norm-orbits", "norm-duality", "block-norm")
