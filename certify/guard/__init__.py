"""Budgets, prices, and the diagnosis of damaged files. A sceptic may skip all of it.

A rule tells the guard what it is about to do, by `Engine.expect`, and the guard may stop it.
Nothing that is computed here reaches a rule, so a wrong price can only make an answer undecided,
or keep a user waiting. It imports only the verifier, flint and the standard library.
"""
