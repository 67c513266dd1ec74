"""Runs ledgers and claims files, and writes reports, explanations and exports."""
