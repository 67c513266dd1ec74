"""Hasse derivatives over the integers, with the points as symbols."""

from itertools import combinations, product
from math import comb, prod
from typing import Any

import sympy
from sympy.polys.matrices import DomainMatrix

X = sympy.Symbol("X")


def hasse(f: Any, n: int) -> Any:
    """The n-th Hasse derivative of a polynomial in X."""
    terms = sympy.Poly(f, X).terms()
    return sympy.Add(*(comb(k, n) * c * X ** (k - n) for (k,), c in terms if k >= n))


def is_identity(difference: Any) -> bool:
    return bool(sympy.expand(difference) == 0)


def generic(name: str, degree: int) -> Any:
    return sum(c * X**k for k, c in enumerate(sympy.symbols(f"{name}:{degree + 1}")))


def taylor_expansion_holds(degree: int) -> bool:
    f, beta = generic("a", degree), sympy.Symbol("beta")
    terms = (hasse(f, n).subs(X, beta) * (X - beta) ** n for n in range(degree + 1))
    return is_identity(f - sum(terms))


def product_rule_holds(degree: int) -> bool:
    f, g = generic("a", degree), generic("b", degree)
    return all(
        is_identity(hasse(f * g, n) - sum(hasse(f, i) * hasse(g, n - i) for i in range(n + 1)))
        for n in range(2 * degree + 1)
    )


def multiplicity_rule_holds(m: int, degree: int) -> bool:
    """At beta, the derivatives of (X - beta)^m·g vanish below the m-th, which is g(beta)."""
    g, beta = generic("a", degree), sympy.Symbol("beta")
    values = [hasse((X - beta) ** m * g, n).subs(X, beta) for n in range(m + 1)]
    return all(map(is_identity, [*values[:m], values[m] - g.subs(X, beta)]))


def determinant_formula_holds(L: int, K: int) -> bool:
    """With one point at infinity, each case is ± the product of (b_i - b_j)^(v_i·v_j)."""
    ring, *betas = sympy.ring(f"b:{L - 1}", sympy.ZZ)
    for infinite, *v in (v for v in product(range(K + 1), repeat=L) if sum(v) == K):
        rows = [[ring(int(k == K - 1 - n)) for k in range(K)] for n in range(infinite)]
        for beta, count in zip(betas, v, strict=True):
            rows += [[comb(k, n) * beta ** max(k - n, 0) for k in range(K)] for n in range(count)]
        pairs = combinations(range(L - 1), 2)
        formula = prod(((betas[i] - betas[j]) ** (v[i] * v[j]) for i, j in pairs), start=ring(1))
        if DomainMatrix(rows, (K, K), ring.to_domain()).det() not in (formula, -formula):
            return False
    return True
