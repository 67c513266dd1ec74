"""Finds proofs and counterexamples. Nothing here is trusted: the verifier judges what it finds."""
