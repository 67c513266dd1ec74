"""Fixed limits, so that no file can exhaust the machine. Work is limited by the budget."""

from dataclasses import dataclass

from .errors import BadInput, CertifyError, Undecided, ensure
from .wording import number


@dataclass(frozen=True)
class Limit:
    name: str
    most: int
    unit: str
    error: type[CertifyError]

    def check(self, size: int) -> int:
        if size > self.most:
            message = f"past the {self.name} limit of {number(self.most)} {self.unit}"
            ensure(False, f"{message}, which is fixed: bring a smaller case", self.error)
        return size


FILE_SIZE = Limit("file size", 32 * 2**20, "bytes", BadInput)
NESTING = Limit("nesting", 32, "levels", BadInput)
INTEGER_LENGTH = Limit("integer length", 100_000, "digits", BadInput)
PRIME_SIZE = Limit("prime size", 1024, "bits", Undecided)
FIELD_DEGREE = Limit("field degree", 4096, "over the prime field", Undecided)
FIELD_SIZE = Limit("field size", 8192, "bits", Undecided)
DIMENSION = Limit("dimension", 2**17, "rows, columns or matrices", Undecided)
ENTRIES = Limit("matrix size", 2**22, "entries", Undecided)
CONSTRUCTION = Limit("construction size", 2**25, "entries", Undecided)
HANKEL_SIZE = Limit("Hankel size", 1024, "rows", Undecided)
CODE_LENGTH = Limit("code length", 256, "for n(m+1)", Undecided)
CHANNEL_COUNT = Limit("channel count", 2**16, "bits", Undecided)
SUBSPACES = Limit("subspace", 2**22, "subspaces, times n", Undecided)
PAIRING_ORDER = Limit("pairing order", 7, "for r", Undecided)
