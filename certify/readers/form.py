"""What the user says about a file that the file cannot say itself."""

from dataclasses import dataclass

FLAT = (
    "a flat array does not say where its rows end: give --columns N, or --circulant; or --bits N "
    "or --bytes if each number is a row"
)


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
    bytes: bool = False
    supports: int | None = None
    lift: int | None = None
    octal: int | None = None
    transpose: bool = False
    span: bool = False
    is_uneven: bool = False  # the several matrices may differ in shape
    is_encoder: bool = False  # the matrices may be the blocks of a convolutional code
    expects_memory: bool = False  # and one block alone would be unusual

    @property
    def packing(self) -> str:
        """The flag under which the numbers are not themselves the entries, if there is one."""
        names = ("bits", "bytes", "supports", "lift", "octal")
        return next((name for name in names if getattr(self, name)), "")

    @property
    def keeps_places(self) -> bool:
        """No flag moves an entry, or takes a part of the array, before --transpose and --span."""
        moves = self.is_flat or self.packing or self.limbs or self.diagonal is not None
        return not moves and self.pick in (None, "1", "alist")

    @property
    def is_flat(self) -> bool:
        """The entries may be one list, with nothing to say where rows end."""
        return self.circulant or self.columns is not None or self.packing in ("bits", "bytes")
