"""Blocks of 512 bits, which LLVM keeps in the widest registers that the processor has."""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import boolean, int64, types
from numba.core.cgutils import get_or_insert_function
from numba.extending import intrinsic, models, register_model

from .clusters_layout import LANES

WORD = ir.IntType(64)
VECTOR = ir.VectorType(WORD, LANES)
ZERO = ir.Constant(VECTOR, None)


class Block(types.Type):  # type: ignore[misc]
    pass


@register_model(Block)
class BlockModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, VECTOR)


BLOCK = Block("block")


def lowered(signature: Any, emit: Callable[..., Any]) -> Any:
    return signature, lambda context, builder, _, arguments: emit(builder, *arguments)


def address(builder: Any, array: Any, index: Any) -> Any:
    return builder.bitcast(builder.gep(array, [index]), VECTOR.as_pointer())


def call(builder: Any, name: str, result: Any, block: Any) -> Any:
    function = get_or_insert_function(builder.module, ir.FunctionType(result, [VECTOR]), name)
    return builder.call(function, [block])


def spread(builder: Any, word: Any) -> Any:
    first = builder.insert_element(ZERO, word, WORD(0))
    return builder.shuffle_vector(first, ZERO, ir.VectorType(ir.IntType(32), LANES)(None))


@intrinsic  # type: ignore[untyped-decorator]
def read(typing_context: Any, array: Any, index: Any) -> Any:
    def emit(builder: Any, array: Any, index: Any) -> Any:
        return builder.load(address(builder, array, index), align=8, typ=VECTOR)

    return lowered(BLOCK(array, int64), emit)


@intrinsic  # type: ignore[untyped-decorator]
def write(typing_context: Any, array: Any, index: Any, block: Any) -> Any:
    def emit(builder: Any, array: Any, index: Any, block: Any) -> Any:
        builder.store(block, address(builder, array, index), align=8)
        return index

    return lowered(int64(array, int64, BLOCK), emit)


@intrinsic  # type: ignore[untyped-decorator]
def both(typing_context: Any, a: Any, b: Any) -> Any:
    return lowered(BLOCK(BLOCK, BLOCK), ir.IRBuilder.and_)


@intrinsic  # type: ignore[untyped-decorator]
def either(typing_context: Any, a: Any, b: Any) -> Any:
    return lowered(BLOCK(BLOCK, BLOCK), ir.IRBuilder.or_)


@intrinsic  # type: ignore[untyped-decorator]
def plus(typing_context: Any, a: Any, b: Any) -> Any:
    return lowered(BLOCK(BLOCK, BLOCK), ir.IRBuilder.xor)


@intrinsic  # type: ignore[untyped-decorator]
def only_if(typing_context: Any, flag: Any, block: Any) -> Any:
    """The block, or zero, with no branch to mispredict."""

    def emit(builder: Any, flag: Any, block: Any) -> Any:
        return builder.and_(block, spread(builder, builder.sext(flag, WORD)))

    return lowered(BLOCK(boolean, BLOCK), emit)


@intrinsic  # type: ignore[untyped-decorator]
def single(typing_context: Any, place: Any) -> Any:
    """The block with one bit, at this place modulo its length."""

    def emit(builder: Any, place: Any) -> Any:
        lane = builder.and_(builder.lshr(place, WORD(6)), WORD(LANES - 1))
        bit = builder.shl(WORD(1), builder.and_(place, WORD(63)))
        is_here = builder.icmp_unsigned("==", spread(builder, lane), VECTOR(list(range(LANES))))
        return builder.select(is_here, spread(builder, bit), ZERO)

    return lowered(BLOCK(int64), emit)


@intrinsic  # type: ignore[untyped-decorator]
def is_empty(typing_context: Any, block: Any) -> Any:
    def emit(builder: Any, block: Any) -> Any:
        lanes = builder.bitcast(builder.icmp_unsigned("!=", block, ZERO), ir.IntType(LANES))
        return builder.icmp_unsigned("==", lanes, lanes.type(0))

    return lowered(boolean(BLOCK), emit)


@intrinsic  # type: ignore[untyped-decorator]
def weight(typing_context: Any, block: Any) -> Any:
    def emit(builder: Any, block: Any) -> Any:
        counts = call(builder, f"llvm.ctpop.v{LANES}i64", VECTOR, block)
        return call(builder, f"llvm.vector.reduce.add.v{LANES}i64", WORD, counts)

    return lowered(int64(BLOCK), emit)


@intrinsic  # type: ignore[untyped-decorator]
def highest(typing_context: Any, word: Any) -> Any:
    """The place of the highest one of a 64-bit integer that is not zero."""

    def emit(builder: Any, word: Any) -> Any:
        return builder.sub(WORD(63), builder.ctlz(word, ir.IntType(1)(0)))

    return lowered(int64(int64), emit)
