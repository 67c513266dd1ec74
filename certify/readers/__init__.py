"""Turns what users type or save into fields and matrices. Nothing here evaluates its input."""
