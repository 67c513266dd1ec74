"""What the user says about a file that the file cannot say itself."""

from dataclasses import dataclass

FLAT = "a flat array does not say where its rows end: give --columns N, or --circulant"


@dataclass(frozen=True)
class Form:
    several: bool = False  # the check takes a list of matrices
    circulant: bool = False
    base: int | None = None
    columns: int | None = None
    pick: str | None = None
    root: str | None = None
    limbs: bool = False
    bits: int | None = None
    diagonal: str | None = None
    as_written: bool = False

    @property
    def is_flat(self) -> bool:
        """The entries may be one list, with nothing to say where rows end."""
        return self.circulant or self.columns is not None or self.bits is not None
