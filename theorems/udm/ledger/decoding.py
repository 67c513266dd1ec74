"""The communication system that the matrices are for."""

import certify
from certify.algebra import Field, Matrix, identity, transpose
from certify.audit.ledger import Evidence, Ledger, fact

from ...samples import Samples
from ..codec import decode, encode
from .evidence import FIRST, SHAPES, formula, is_refused, prefix_lengths, scrambled, times

LEDGER = Ledger()


def words_of(field: Field, matrices: list[Matrix], message: list[int]) -> Matrix:
    return [times(field, [message], transpose(A))[0] for A in matrices]


def arrivals(words: Matrix, total: int) -> list[Matrix]:
    """Every way in which so many symbols can arrive."""
    return [
        [word[:v] for word, v in zip(words, lengths, strict=True)]
        for lengths in prefix_lengths(len(words), len(words[0]), total)
    ]


def spoilt(field: Field, prefixes: Matrix) -> Matrix:
    """With the last symbol changed. The others are still prefixes, so K of them expose it."""
    changed = [prefix[:] for prefix in prefixes]
    last = [prefix for prefix in changed if prefix][-1]
    last[-1] = (last[-1] + 1) % field.order
    return changed


@LEDGER.statement("udm.decoding", FIRST, "Section 1", "computed")
def decoding() -> Evidence:
    """Any prefixes of the L words whose lengths add up to K give back the message. Every choice of
    lengths is tried, on a basis of the messages and one more."""
    for q, L, N, K in SHAPES:
        field, model = certify.field(q), formula(q, L, N, K)
        messages = [*identity(K), *Samples(field, "decoding").matrix(1, K)]
        for name, A in ("Pascal's", model), ("scrambled", scrambled(field, model)):
            shape = f"q={q}, L={L}, N={N}, K={K}, {name}"
            sent = [words_of(field, A, message) for message in messages]
            yield fact(f"{shape}: the words", [encode(field, A, u) for u in messages] == sent)
            come_back = (
                decode(field, A, prefixes) == message
                for message, words in zip(messages, sent, strict=True)
                for prefixes in arrivals(words, K)
            )
            yield fact(f"{shape}: K symbols give the message", all(come_back))
            bad = arrivals(sent[-1], K - 1) + [spoilt(field, y) for y in arrivals(sent[-1], K + 1)]
            yield fact(
                f"{shape}: K-1 symbols, or K+1 with one wrong, are refused",
                all(is_refused(decode, field, A, prefixes) for prefixes in bad),
            )
