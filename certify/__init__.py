"""Exact, replayable certificates for coding theory.

The names here load on first use, so that the verifier runs with nothing but python-flint.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .verifier.errors import BadInput, CertifyError, InvalidCertificate, Undecided

if TYPE_CHECKING:
    from .api import Result, check, explain, export, field, matrix_of, prove, show, verify

__version__ = "0.2.0"
__all__ = [
    "BadInput",
    "CertifyError",
    "InvalidCertificate",
    "Result",
    "Undecided",
    "check",
    "explain",
    "export",
    "field",
    "matrix_of",
    "prove",
    "show",
    "verify",
]


def __getattr__(name: str) -> Any:
    if name in __all__:
        return getattr(import_module(".api", __name__), name)
    raise AttributeError(f"module 'certify' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
