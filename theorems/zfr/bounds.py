"""The paper's bounds on the exceptional characteristics, as exact integer parts."""

from flint import fmpz


def norm_bound(p: int, r: int, mu: int) -> int:
    """Proposition 6.1: (r^(p-1) / p^(r-1))^(r·mu / (2p - 2))."""
    g = int(fmpz(r * mu).gcd(2 * p - 2))
    power, root = r * mu // g, (2 * p - 2) // g
    return int((fmpz(r) ** ((p - 1) * power) // fmpz(p) ** ((r - 1) * power)).root(root))


def cyclic_bound(p: int, r: int) -> int:
    """Corollary 6.3: every cyclic code with r roots is MDS in each characteristic above this."""
    r = min(r, p - r)
    return 1 if r <= 2 else norm_bound(p, r, p - 1)


def zfr_bound(p: int, r: int) -> int:
    """Theorem 3.3: Z(p, r) is MDS in each primitive characteristic above this."""
    b = (p - 1) // r
    if r in (1, 2, p - 1):
        return 1
    if r % 2:
        return norm_bound(p, r, b)
    bound = norm_bound(p, r, 2 * b)
    return min(bound, norm_bound(p, p - r, b)) if b % 2 else bound
