"""The untrusted half of a kind of claim. The verifier has the other half, under the same name."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ..readers.limbs import looks_like_limbs
from ..readers.parameters import Parameter
from ..readers.sparse_matrix import AnyMatrix, Sparse, as_dense, as_sparse, is_past_limit
from ..search.attempt import Attempt, Proof
from ..search.result import Result
from ..verifier.claim import Claim
from ..verifier.errors import BadInput
from ..verifier.field import Field, Matrix
from .explaining import Account
from .picture import Picture


@dataclass(frozen=True)
class Check:
    """A subcommand of `certify check`: its flags, and the claim that they make."""

    help: str
    parameters: Sequence[Parameter] = ()
    details: Callable[..., dict[str, Any]] = lambda field: {}  # the rest of the claim
    several: bool = False  # it takes a list of matrices
    key: str = "matrix"  # under which the claim holds what was read
    notes: Callable[..., list[str]] = lambda matrices, **given: []  # on a default that was taken
    over_ring: Callable[..., dict[str, Any]] | None = None  # the whole claim, under --ring
    of_pair: Callable[..., dict[str, Any]] | None = None  # the whole claim, from X and Z checks
    finish: Callable[[dict[str, Any]], dict[str, Any]] = dict  # adds what depends on the matrices
    is_sparse: bool = False  # its claim may hold a matrix by its supports


@dataclass(frozen=True)
class Subject:
    """What `export` writes."""

    field: Field | None  # None: the integers
    matrices: list[Matrix]
    caption: str
    char: int = 0  # with no field, a prime here says that the entries lie in GF(char)[x]
    sparse: Sequence[Sparse] = ()  # in place of the matrices, if one is too large to be dense


def held_matrices(claim: Claim) -> Sequence[AnyMatrix]:
    """As the claim stores them, so that no size limit is met."""
    from ..verifier.kinds.css import CssDistance
    from ..verifier.kinds.distance.sparse import SparseCode

    if isinstance(claim, CssDistance):
        return [Sparse(claim.width, rows) for rows in claim.rows.values()]
    if isinstance(code := getattr(claim, "code", None), SparseCode):
        return [Sparse(code.shape[1], code.supports)]
    return claim.matrices()


def own_matrices(claim: Claim, witness: Proof | None) -> Subject:
    from ..readers import captions  # only an export needs these
    from ..verifier.kinds.codes import LinearCode
    from ..verifier.kinds.distance import BranchNumber

    if not (held := held_matrices(claim)):
        raise BadInput("this claim is about no particular matrix: there is nothing to export")
    over = getattr(claim, "field", None)
    sentences = [f"Over {over or 'the integers'}."]
    code = getattr(claim, "code", None)
    if isinstance(code, LinearCode) and not isinstance(claim, BranchNumber):
        sentences.append(captions.ROLES[code.role])
    if (block := getattr(claim, "block", 1)) > 1:
        sentences.append(captions.BLOCKS.format(block))
    if any(map(is_past_limit, held)):
        return Subject(over, [], " ".join(sentences), sparse=list(map(as_sparse, held)))
    matrices = list(map(as_dense, held))
    if over and any(looks_like_limbs(matrix, over) for matrix in matrices):
        sentences.append(captions.WHOLE)
    return Subject(over, matrices, " ".join(sentences))


def only_the_matrices(claim: Claim, proof: Proof) -> Account:
    yield from (Picture("The matrix", matrix) for matrix in held_matrices(claim)[:1])


@dataclass(frozen=True)
class Kind:
    name: str
    prove: Callable[[Attempt[Any]], Result]
    check: Check | None = None
    draw: Callable[[Any, Proof], Iterator[Picture]] | None = None  # marks a witness
    tell: Callable[[Any, Proof], Account] = only_the_matrices  # explains a valid proof
    subject: Callable[[Any, Proof | None], Subject] = own_matrices
