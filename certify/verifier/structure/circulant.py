"""The shape whose minors come in classes under rotation."""

from ..field import Matrix


def is_circulant(a: Matrix) -> bool:
    """Square, and each row is the one above it shifted right."""
    return len(a) == len(a[0]) and all(row == a[0][-i:] + a[0][:-i] for i, row in enumerate(a))
