"""Checks on the verifier that take too long for every commit."""
