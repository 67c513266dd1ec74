"""Theorem modules: each has the provers and the ledger of its papers."""
