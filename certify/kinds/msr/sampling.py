"""The search for a channel that loses rank, among too many to try. It can only refute.

A sample is a random channel that lacks one dimension, so some source word is sent to zero through
it. The ranks of that word's code blocks then tell whether any channel at all sends it to zero,
which tries every way to supply the last dimension at once.

If the code of G_0, ..., G_j loses rank then so does the whole code, on the same word sent later.
These shorter codes have cheaper samples and fewer channels, so each gets an equal share.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
from random import Random

from ...algebra import identity, null_space, null_vector
from ...guard import costs
from ...search.enumeration import SHORT_HUNT
from ...search.progress import advance
from ...verifier.field import Field, Matrix, Scalar, expansion, make_field
from ...verifier.kinds.msr import Msr, count_channels
from ...verifier.kinds.msr.subspaces import count_subspaces
from ...verifier.linear import dot, rank, transpose

Channel = list[Matrix]  # a basis for each block
PATIENCE = 10  # the search goes on for so many times what finding a witness should take
DENSITIES = (0, 0.25, 1, 1)  # of a basis: a flaw that is not chance tends to have a sparse one


def ground_basis(field: Field, q: int, random: Random) -> list[Scalar]:
    """A basis of GF(q) over GF(p): the powers of a norm that lies in no smaller field."""
    degree = next(d for d in range(1, field.degree + 1) if field.p**d == q)
    while degree > 1:
        norm = field.lift(random.randrange(field.order)) ** ((field.order - 1) // (q - 1))
        if all(norm ** (field.p**d) != norm for d in range(1, degree) if degree % d == 0):
            return [norm**i for i in range(degree)]
    return [field.one]


class Sampler:
    """Seeded, so that a claim always gets the same witness."""

    def __init__(self, claim: Msr) -> None:
        self.claim, self.field, self.random = claim, claim.field, Random(0)
        self.ground = claim.q if claim.by_rank else 1
        self.basis = ground_basis(self.field, claim.q, self.random) if claim.by_rank else []
        self.prime_field = make_field(self.field.p)
        self.scalar = lru_cache(2**12)(self._scalar)
        self.generator = self.field.lift_rows(claim.generator)
        self.samples = 0

    def _scalar(self, index: int) -> Scalar:
        digits = expansion(index, self.field.p, len(self.basis))
        return dot(self.field, map(self.field.lift, digits), self.basis)

    def dimensions(self, blocks: int) -> list[int]:
        """Below k for each block so far, and by one in all. Just one rotation of any list with
        that sum is such (Raney's lemma)."""
        n, k = self.claim.n, self.claim.k
        places = [i // n for i in self.random.sample(range(n * blocks), k * blocks - 1)]
        sizes = [places.count(t) for t in range(blocks)]
        slack = [0, *accumulate(k - size for size in sizes[:-1])]
        first = min(reversed(range(blocks)), key=slack.__getitem__)
        return sizes[first:] + sizes[:first]

    def subspace(self, size: int, density: float) -> list[dict[int, Scalar]]:
        """A basis, by the places and values of each vector's entries."""
        random = self.random
        places = random.sample(range(self.claim.n), self.claim.n)
        basis = [{pivot: self.field.one} for pivot in places[:size]]
        for vector in basis if self.claim.by_rank else []:
            for place in places[size:]:
                if random.random() < density and (index := random.randrange(self.ground)):
                    vector[place] = self.scalar(index)
        return basis

    def nullity(self, block: list[Scalar]) -> int:
        """The dimension of the largest subspace that sends a code block to zero."""
        field = self.field
        if not self.claim.by_rank:
            return block.count(field.zero)
        multiples = [x * y for x in block for y in self.basis]
        rows = [list(map(int, x.to_list() if field.degree > 1 else [x])) for x in multiples]
        return len(block) - rank(self.prime_field, rows) // len(self.basis)

    def annihilator(self, block: list[Scalar]) -> Matrix:
        """A basis of that subspace. The Frobenius map fixes the null space of the Moore matrix,
        so the basis that comes from its echelon form is over GF(q)."""
        field, n = self.field, self.claim.n
        if not self.claim.by_rank:
            return [unit for unit, x in zip(identity(n), block, strict=True) if x == field.zero]
        moore = [block]
        while len(moore) < n:
            moore.append([x**self.ground for x in moore[-1]])
        return list(null_space(field, field.lower_rows(moore)))

    def sample(self, blocks: int) -> tuple[Channel, list[int]] | None:
        """Try the code of the first blocks. A witness comes back as one for the whole code."""
        field, n, k = self.field, self.claim.n, self.claim.k
        self.samples += 1
        rows, density = self.generator[: k * blocks], self.random.choice(DENSITIES)
        columns = [
            [dot(field, (row[t * n + j] for j in vector), vector.values()) for row in rows]
            for t, size in enumerate(self.dimensions(blocks))
            for vector in self.subspace(size, density)
        ]
        word = null_vector(field, field.lower_rows(columns)) if columns else [1]
        source = list(map(field.lift, word))
        sent = [dot(field, source, column) for column in transpose(rows)[: n * blocks]]
        code = [sent[t : t + n] for t in range(0, len(sent), n)]
        sizes: list[int] = []
        for t, block in enumerate(code):
            room = k * (t + 1) - sum(sizes)
            sizes.append(min(room, self.nullity(block)))
            if sizes[-1] == room and any(start := word[: k * (t + 1)]):
                delay = self.claim.m - t
                bases = [self.annihilator(x)[:size] for x, size in zip(code, sizes, strict=False)]
                return [identity(n)[:k]] * delay + bases, [0] * (k * delay) + start
        return None

    def price(self, blocks: int) -> int:
        """Of one sample, in 64-bit cases."""
        claim = self.claim
        time = costs.channel_sample(self.field, self.ground, claim.n, claim.k, blocks).serial
        return 1 + time // costs.CASE

    def worthwhile(self, budget: int) -> int:
        """How much of a default budget to spend. A channel fails by chance about once in as many
        times as the field has elements, so a longer search is either hopeless or needless."""
        claim = self.claim
        tried = count_subspaces(self.ground, claim.n - claim.k + 1, 1)
        expected = self.field.order * self.price(min(2, claim.m + 1)) * (claim.m + 1) // tried
        return min(budget, max(3 * SHORT_HUNT, PATIENCE * expected if expected <= budget else 0))

    def schedule(self, work: int) -> Iterator[int]:
        """How many blocks each sample takes. A short code drops out once it is well covered."""
        n, k, most = self.claim.n, self.claim.k, self.claim.m + 1
        prices = {blocks: self.price(blocks) for blocks in range(1, most + 1)}
        counts, spent = dict.fromkeys(prices, 0), 0
        channels = lru_cache(lambda blocks: count_channels(self.ground, n, k, blocks - 1))
        while counts:
            blocks = min(counts, key=lambda b: (counts[b] + 1) * prices[b])
            if spent + prices[blocks] > work:
                del counts[blocks]
                continue
            yield blocks
            counts[blocks] += 1
            spent += prices[blocks]
            advance(spent / work)
            if counts[blocks] >= PATIENCE * channels(blocks):
                del counts[blocks]

    def search(self, work: int) -> tuple[Channel, list[int]] | None:
        """A channel, and a source word that it sends to zero."""
        return next(filter(None, map(self.sample, self.schedule(work))), None)
