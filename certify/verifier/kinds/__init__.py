"""Every claim kind, by the name that a certificate gives it."""

from ..claim import Claim
from .mds import Mds
from .mds_code import MdsCode
from .udm import Udm

KINDS: dict[str, type[Claim]] = {
    "mds": Mds,
    "mds-code": MdsCode,
    "udm": Udm,
}
