"""Which certify this process runs: the version, and a digest of the source."""

import hashlib
from pathlib import Path

from .. import __version__


def source_digest() -> str:
    """The same wherever the package is installed, and with either kind of line end."""
    package, digest = Path(__file__).parents[1], hashlib.sha256()
    for name in sorted(path.relative_to(package).as_posix() for path in package.rglob("*.py")):
        source = (package / name).read_bytes().replace(b"\r\n", b"\n")
        digest.update(name.encode() + b"\0" + hashlib.sha256(source).digest())
    return digest.hexdigest()[:16]


IDENTITY = f"certify {__version__} (source {source_digest()})"
