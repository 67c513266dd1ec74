"""Every claim kind, by the name that a certificate gives it. Only the one that is needed loads."""

from importlib import import_module

from ..claim import Claim

KINDS = {  # the module, and the class
    "mds": ("mds", "Mds"),
    "block-mds": ("block_mds", "BlockMds"),
    "mds-exceptions": ("mds_exceptions", "MdsExceptions"),
    "mds-code": ("mds_code", "MdsCode"),
    "distance": ("distance", "Distance"),
    "branch-number": ("distance", "BranchNumber"),
    "css-distance": ("css", "CssDistance"),
    "udm": ("udm", "Udm"),
    "array-mds": ("array_mds", "ArrayMds"),
    "erasures": ("erasures", "Erasures"),
    "max-recoverable": ("max_recoverable", "MaxRecoverable"),
    "zfr": ("zfr", "Zfr"),
    "zfr-exceptions": ("zfr", "ZfrExceptions"),
    "zfr-all-primes": ("all_primes", "AllPrimes"),
    "superregular": ("superregular", "Superregular"),
    "preservation": ("preservation", "Preservation"),
    "msr": ("msr", "Msr"),
    "column-distance": ("column_distance", "ColumnDistance"),
    "free-distance": ("free_distance", "FreeDistance"),
    "delay": ("delay", "Delay"),
    "t-value": ("t_value", "TValue"),
    "inverse": ("layers", "Inverse"),
    "irreducible-powers": ("layers", "IrreduciblePowers"),
    "primitive-normal": ("element", "PrimitiveNormal"),
    "burst": ("burst", "Burst"),
    "burst-every-field": ("burst", "BurstEveryField"),
    "cyclic": ("cyclic", "Cyclic"),
    "cyclic-exceptions": ("cyclic", "CyclicExceptions"),
}


def load_kind(name: str) -> type[Claim]:
    module, kind = KINDS[name]
    found: type[Claim] = getattr(import_module(f".{module}", __name__), kind)
    return found
