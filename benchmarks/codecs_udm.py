"""The Pascal decoder as K doubles: K² is a factor of 4, and an exponent of 2."""

import random
from functools import partial
from math import log

import certify
from theorems.udm import decode, encode, pascal

from .measure import header, row, seconds

SIZES = 125, 250, 500, 1000


def decoding_time(q: int, L: int, N: int, K: int) -> float:
    """A whole call, which recognises the rows afresh, on K symbols spread over the channels."""
    rng, field = random.Random(K), certify.field(q)
    matrices, message = pascal(field, L, N, K), [rng.randrange(q) for _ in range(K)]
    slots = rng.sample([s for s in range(L) for _ in range(N)], K)
    prefixes = [word[: slots.count(s)] for s, word in enumerate(encode(field, matrices, message))]
    if decode(field, matrices, prefixes) != message:
        raise SystemExit(f"a wrong message for q={q}, L={L}, N={N}, K={K}")
    return seconds(partial(decode, field, matrices, prefixes))


def main() -> None:
    header("decode", *(f"K = {K:,}" for K in SIZES), "exponent")
    for name, q, shapes in [
        ("GF(257), L = 5, N = K/4", 257, [(5, K // 4, K) for K in SIZES]),
        ("GF(1009), L = K, N = 1", 1009, [(K, 1, K) for K in SIZES]),
        ("GF(4), L = 5, N = K/4", 4, [(5, K // 4, K) for K in SIZES]),
    ]:
        times = [decoding_time(q, *shape) for shape in shapes]
        exponent = log(times[-1] / times[0]) / log(SIZES[-1] / SIZES[0])
        row(name, *(f"{time:.3f} s" for time in times), f"{exponent:.2f}")


if __name__ == "__main__":
    main()
