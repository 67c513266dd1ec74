"""The trusted part of certify. It needs python-flint and the standard library, and no more."""
