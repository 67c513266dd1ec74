"""Every claim kind, by the name that a certificate gives it."""

from ..claim import Claim
from .all_primes import AllPrimes
from .array_mds import ArrayMds
from .block_mds import BlockMds
from .burst import Burst, BurstEveryField
from .cyclic import Cyclic, CyclicExceptions
from .distance import BranchNumber, Distance
from .element import PrimitiveNormal
from .erasures import Erasures
from .max_recoverable import MaxRecoverable
from .mds import Mds
from .mds_code import MdsCode
from .mds_exceptions import MdsExceptions
from .msr import Msr
from .preservation import Preservation
from .superregular import Superregular
from .udm import Udm
from .zfr import Zfr, ZfrExceptions

KINDS: dict[str, type[Claim]] = {
    "mds": Mds,
    "block-mds": BlockMds,
    "mds-exceptions": MdsExceptions,
    "mds-code": MdsCode,
    "distance": Distance,
    "branch-number": BranchNumber,
    "udm": Udm,
    "array-mds": ArrayMds,
    "erasures": Erasures,
    "max-recoverable": MaxRecoverable,
    "zfr": Zfr,
    "zfr-exceptions": ZfrExceptions,
    "zfr-all-primes": AllPrimes,
    "superregular": Superregular,
    "preservation": Preservation,
    "msr": Msr,
    "primitive-normal": PrimitiveNormal,
    "burst": Burst,
    "burst-every-field": BurstEveryField,
    "cyclic": Cyclic,
    "cyclic-exceptions": CyclicExceptions,
}
