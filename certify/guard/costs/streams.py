"""Convolutional codes: their words, their trellises and their channels. Hamming has ground 1."""

from collections.abc import Iterable
from random import Random
from typing import Any

from ...verifier import limits
from ...verifier.field import Field, Matrix
from .arithmetic import (
    elimination,
    inverse_time,
    lifting,
    memory,
    naming,
    powers,
    products,
    python_steps,
    scalars,
    step_time,
)
from .cost import CASE, HOPELESS, Cost, walk
from .vector_choices import channel_pool

_MOST = 10**30  # edges or channels
_KEPT_WEIGHTS = 2**16
SAMPLED_PATHS = 200  # at each time
_LONGEST_SAMPLE = 2 * 10**8  # nanoseconds


def _capped_power(base: int, exponent: int) -> int:
    if (base.bit_length() - 1) * exponent > _MOST.bit_length():
        return _MOST
    return min(_MOST, int(base**exponent))


def packet_weight(field: Field, ground: int, n: int) -> Cost:
    if ground == 1:
        return python_steps(5 + 2 * n)
    return powers(field, n * n, ground) + naming(field, n * n) + elimination(field, n, n)


def encoding(field: Field, blocks: list[Matrix], times: int) -> Cost:
    """The packets of so many blocks of input."""
    k, n = len(blocks[0]), len(blocks[0][0])
    terms = times * k * len(blocks) * n
    held = scalars(field, n * (times + len(blocks)))
    return products(field, terms) + lifting(field, terms) + python_steps(8 * terms // n) + held


def column_words(field: Field, blocks: list[Matrix], ground: int, times: int) -> Cost:
    """An input of each length up to `times`, and the weights of its packets."""
    sent = encoding(field, blocks[:times], times // 2 + 1) * times
    return sent + packet_weight(field, ground, len(blocks[0][0])) * (times * (times + 1) // 2)


def free_word(field: Field, blocks: list[Matrix], symbols: int) -> Cost:
    """The packets of an input, and Euclid's algorithm on G(D), whose degrees grow row by row."""
    k, n, degree = len(blocks[0]), len(blocks[0][0]), len(blocks[0]) * len(blocks)
    euclid = python_steps(10 * k * k * n * degree) + products(field, k * k * n * degree**2 // 16)
    times = symbols // k + 1
    weights = packet_weight(field, 1, n) * (times + len(blocks))
    return encoding(field, blocks, times) + weights + euclid + scalars(field, k * n * degree)


def _state_count(field: Field, blocks: list[Matrix]) -> int:
    """Each row of G(D) remembers as many symbols as its degree."""
    rows = range(len(blocks[0]))
    degrees = (max((t for t, g in enumerate(blocks) if any(g[i])), default=0) for i in rows)
    return _capped_power(field.order, sum(degrees))


def _trellis(field: Field, blocks: list[Matrix], ground: int, visits: int, held: int) -> Cost:
    """Every edge from so many states. One core does it all, since the paths share their states."""
    k, n = len(blocks[0]), len(blocks[0][0])
    inputs, digits = _capped_power(field.order, k), field.degree * n * len(blocks)
    edges, size = visits * inputs, 1 + digits * (field.p.bit_length() + 1) // 8
    if edges >= _MOST:
        return Cost(HOPELESS)
    response = encoding(field, blocks, 1) + naming(field, n * len(blocks))
    response += python_steps(digits * (3 + size // 100))
    packets = min(_capped_power(field.order, n), _state_count(field, blocks) * inputs)
    weighed = min(edges, packets) if packets <= _KEPT_WEIGHTS else edges
    weight = packet_weight(field, ground, n) + python_steps(
        n * (15 + 4 * field.degree + size // 50)
    )
    time = visits * 700 + edges * (400 + 4 * size) + (response * inputs + weight * weighed).serial
    kept = (held + inputs + min(weighed, _KEPT_WEIGHTS)) * (120 + size)
    return Cost(time // CASE, time, memory=kept + response.memory + weight.memory)


def _full_layers(job: Any) -> list[int]:
    """The states before each time, if no path is too heavy to follow."""
    states = _state_count(job.field, job.blocks)
    inputs, layers = _capped_power(job.field.order, len(job.blocks[0])), [1]
    for _ in job.profile[1:]:
        layers.append(min(states, layers[-1] * inputs))
    return layers


def sampling_pays(job: Any) -> bool:
    visits = SAMPLED_PATHS * len(job.profile)
    sample = _trellis(job.field, job.blocks, job.ground, visits, 0)
    is_brief = 0 < sample.serial < _LONGEST_SAMPLE
    return is_brief and sum(_full_layers(job)) > 4 * visits


def _sampled_layers(job: Any) -> list[int]:
    """Follow a few of the paths that are light enough, each of which stands for many."""
    random, enough, layers = Random(0), max(job.profile), [1]
    paths, responses = [(0, 0)], job.responses[1:]
    for most in _full_layers(job)[1:]:
        longer = [
            (so_far + weight, after)
            for so_far, state in paths
            for weight, after in job.edges(state, responses)
            if so_far + weight < enough
        ]
        layers.append(min(most, -(-layers[-1] * len(longer) // max(1, len(paths)))))
        paths, responses = random.sample(longer, min(len(longer), SAMPLED_PATHS)), job.responses
    return layers


def column_trellis(job: Any, is_search: bool = False) -> Cost:
    """The replay holds the states of two times, and the search those of all."""
    if "layers" not in vars(job):
        vars(job)["layers"] = _sampled_layers(job) if sampling_pays(job) else _full_layers(job)
    visits = sum(job.layers)
    inputs = _capped_power(job.field.order, len(job.blocks[0]))
    held = visits if is_search else max(job.layers)
    most = _state_count(job.field, job.blocks) * (len(job.layers) if is_search else 2)
    return _trellis(job.field, job.blocks, job.ground, visits, min(most, held * inputs))


def free_trellis(field: Field, blocks: list[Matrix]) -> Cost:
    states = _state_count(field, blocks)
    waiting = states * _capped_power(field.order, len(blocks[0])) // 4
    return _trellis(field, blocks, 1, states, states + waiting)


def determining(field: Field, count: int, n: int, k: int, times: int, pool: int) -> Cost:
    """So many channels. Each shares all but its last packet or so with its neighbours."""
    size = k * times
    normals = min(size, 2 * k)
    cuts = min(n, normals + 1)
    each = 8000 + cuts * normals * (size * step_time(field) + inverse_time(field) // 2)
    if times > 1:  # most channels determine the first block early, and are not followed further
        each //= 3 + times
    time = count * each + times * n * size * size * step_time(field)
    time += lifting(field, pool * size).serial
    return walk(time // CASE, time) + scalars(field, (pool + times * size) * size)


def _subspace_counts(ground: int, n: int, sizes: Iterable[int]) -> list[int] | None:
    """None if they are hopelessly many."""
    from ...verifier.kinds.msr.subspaces import count_subspaces

    if n * n * (ground - 1).bit_length() // 4 > limits.CHANNEL_COUNT.most:
        return None
    counts = []
    for size in sizes:
        if min(size, n - size) > _MOST.bit_length():
            return None
        counts.append(count_subspaces(ground, n, size))
    return counts if sum(counts) < _MOST else None


def lossy_channels(field: Field, ground: int, n: int, k: int, times: int, lost: int) -> list[Cost]:
    """Listing the channels that lose so many dimensions in all, and then the walk over them."""
    import flint

    least = max(0, lost - n * (times - 1))  # of what one packet loses
    counts = _subspace_counts(ground, n, range(least, min(n, lost) + 1))
    if counts is None or min(lost, n * times - lost) > _MOST.bit_length():
        return [Cost(), Cost(HOPELESS)]
    spare = min(lost, n * times - lost)  # keeping and losing are counted alike
    by_loss = counts if spare == lost and not least else counts[::-1]
    count = int(flint.fmpz_poly(by_loss).pow_trunc(times, spare + 1)[spare]) if times > 1 else 0
    options = times * sum(counts)
    if sum(counts) <= 2:  # only the whole space and 0, which need no ground field
        ground = 1
    pool = times * (n if ground == 1 else min(n * sum(counts), _capped_power(ground, n)))
    listing = channel_pool(field, ground, n, k * times, pool, options)
    listing += python_steps(options * n * n + n * k * times**2) + memory(8 * n * k * times**2)
    listing += lifting(field, n * k * times**2) + scalars(field, n * k * times)
    listing += python_steps(3 * times * len(counts) * (spare + 1))
    return [listing, determining(field, count or counts[0], n, k, times, pool)]
