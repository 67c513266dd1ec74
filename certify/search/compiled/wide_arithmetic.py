"""a·b - c·d modulo a prime of several 64-bit limbs, with one Montgomery reduction.

An element is its limbs, lowest first, and the result is scaled by 2^-64 for each of them. k[0] is
1/p modulo 2^64, and k[2] points to the limbs of p. To a kernel an element is a number that it may
load, store, compare with 0 and pass to `min`.
"""

import operator
from collections.abc import Callable
from functools import partial
from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic, models, overload, register_model

from .arithmetic import inline

LIMB, PRODUCT = ir.IntType(64), ir.IntType(128)
# Unless it is told not to be strict, numba wants our annotations on each lambda too.
extend: Callable[..., Callable[[Callable[..., Any]], Any]] = partial(
    overload, jit_options={"forceinline": True, "_nrt": False}, strict=False
)


class Wide(types.Type):  # type: ignore[misc]
    def __init__(self, limbs: int) -> None:
        self.limbs = limbs
        super().__init__(f"wide{limbs}")


@register_model(Wide)
class WideModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, wide: Wide) -> None:
        super().__init__(manager, wide, ir.ArrayType(LIMB, wide.limbs))


def limbs_of(builder: Any, element: Any) -> list[Any]:
    return [builder.extract_value(element, i) for i in range(element.type.count)]


def joined(builder: Any, pieces: list[Any], whole: Any) -> Any:
    """The pieces side by side, lowest first, as one integer."""
    total = whole(0)
    for i, piece in enumerate(pieces):
        shifted = builder.shl(builder.zext(piece, whole), whole(i * piece.type.width))
        total = builder.or_(total, shifted)
    return total


def times_limb(builder: Any, limbs: list[Any], factor: Any, whole: Any) -> Any:
    """The products at even places do not overlap, nor do those at odd places."""
    factor = builder.zext(factor, PRODUCT)
    products = [builder.mul(builder.zext(limb, PRODUCT), factor) for limb in limbs]
    even, odd = joined(builder, products[::2], whole), joined(builder, products[1::2], whole)
    return builder.add(even, builder.shl(odd, whole(64)))


@intrinsic  # type: ignore[untyped-decorator]
def montgomery(typing_context: Any, a: Any, b: Any, c: Any, d: Any, inverse: Any, p: Any) -> Any:
    """Each step takes in a limb of b and of d, and clears the lowest limb of the total.

    The total is signed. It lies between -2p and p after each step, and within 2^65·p during one.
    """
    count = a.limbs
    whole = ir.IntType(64 * count + 128)

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        a, b, c, d = (limbs_of(builder, x) for x in arguments[:4])
        inverse, element = arguments[4], arguments[0].type
        p = limbs_of(builder, builder.load(builder.bitcast(arguments[5], element.as_pointer())))
        total = whole(0)
        for i in range(count):
            total = builder.add(total, times_limb(builder, a, b[i], whole))
            total = builder.sub(total, times_limb(builder, c, d[i], whole))
            factor = builder.mul(builder.trunc(total, LIMB), inverse)
            total = builder.sub(total, times_limb(builder, p, factor, whole))
            total = builder.ashr(total, whole(64))
        for _ in range(2):
            sign = builder.trunc(builder.ashr(total, whole(whole.width - 1)), LIMB)
            total = builder.add(total, joined(builder, [builder.and_(x, sign) for x in p], whole))
        result = element(ir.Undefined)
        for i in range(count):
            limb = builder.trunc(builder.lshr(total, whole(64 * i)), LIMB)
            result = builder.insert_value(result, limb, i)
        return result

    return a(a, b, c, d, inverse, p), generate


@intrinsic  # type: ignore[untyped-decorator]
def difference_sign(typing_context: Any, a: Any, b: Any) -> Any:
    """Negative, zero or positive, as a is against an element or an unsigned word."""
    whole = ir.IntType(64 * a.limbs)

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        x, y = (
            joined(builder, [v] if v.type == LIMB else limbs_of(builder, v), whole)
            for v in arguments
        )
        not_less = builder.zext(builder.icmp_unsigned("!=", x, y), LIMB)
        return builder.select(builder.icmp_unsigned("<", x, y), LIMB(-1), not_less)

    return types.int64(a, b if isinstance(b, Wide) else types.uint64), generate


@extend(min)
def least(a: Any, b: Any) -> Any:
    if isinstance(a, Wide) and a == b:
        return lambda a, b: a if difference_sign(a, b) < 0 else b
    return None


@extend(operator.eq)
def equals(a: Any, b: Any) -> Any:
    if isinstance(a, Wide) and isinstance(b, types.Integer):
        return lambda a, b: difference_sign(a, b) == 0
    return None


@inline
def wide_prime(a: Any, b: Any, c: Any, d: Any, k: Any) -> Any:
    return montgomery(a, b, c, d, k[0], k[2])
