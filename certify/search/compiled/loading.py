"""Loads a kernel, or finds that this machine cannot, and says so once."""

from collections.abc import Callable, Hashable
from typing import Any

from ...verifier.errors import CertifyError, printable
from ..progress import say

_tried: dict[Hashable, bool] = {}


class NoKernel(CertifyError):
    """numba or llvmlite is missing or broken."""


def load(kernel: str, arithmetic: str | None = None) -> Any:
    try:
        from . import cache

        return cache.load(kernel, arithmetic)
    except MemoryError:
        raise
    except CertifyError as error:
        raise NoKernel(str(error)) from error
    except Exception as error:  # a broken library may raise anything
        raise NoKernel(f"llvmlite failed ({printable(repr(error))[:300]})") from error


def loads(key: Hashable, make: Callable[[], object]) -> bool:
    """Whether `make` gets its kernel. After one failure, no further kernel is tried."""
    if key not in _tried and all(_tried.values()):
        try:
            make()
        except NoKernel as error:
            _tried[key] = False
            say(f"flint does the work, more slowly, because {error}")
        else:
            _tried[key] = True
    return _tried.get(key, False)
