"""The picture and the account of a distance: a word from above, and a bound from below."""

from collections.abc import Iterator
from math import comb

from ...readers.sparse_matrix import Sparse
from ...search.attempt import Proof
from ...verifier.binary import Span, ones, pack, syndromes
from ...verifier.engine import Engine
from ...verifier.kinds.codes import GENERATOR, PARITY
from ...verifier.kinds.distance import BranchNumber, Distance, before_rounding
from ...verifier.kinds.distance.information import groups, systematic_rows
from ...verifier.kinds.distance.sparse import SparseCode
from ...verifier.wording import number
from ..explain_codes import codeword, membership, systematic_form
from ..explain_minors import tell_cauchy
from ..explaining import Account, Table, combination, many, places, sums, word_text
from ..picture import Picture


def word_in(claim: Distance, proof: Proof) -> list[int]:
    """In full, however it is stored. It is empty for a lower bound alone."""
    if "support" not in proof:
        return list(proof.get("word", []))
    support = set(proof["support"])
    return [int(j in support) for j in range(claim.code.width)]


def the_matrix(claim: Distance) -> Picture:
    if isinstance(code := claim.code, SparseCode):
        return Picture("The matrix", Sparse(code.shape[1], code.supports))
    return Picture("The matrix", claim.matrix)


def draw(claim: Distance, witness: Proof) -> Iterator[Picture]:
    word = word_in(claim, witness)
    parts = {"The codeword": word}
    if isinstance(claim, BranchNumber):
        inputs = len(claim.layer[0])
        parts = {"The input x": word[:inputs], f"The output {claim.image}": word[inputs:]}
    yield the_matrix(claim)
    for title, part in parts.items():
        yield Picture(title, [part], [0], [j for j, x in enumerate(part) if x])


def unit_of(claim: Distance) -> str:
    return "position" if claim.block == 1 else "block"


def sparse_membership(code: SparseCode, support: list[int]) -> str:
    if code.role == GENERATOR:
        rows, noun = [pack(row) for row in code.supports], "row "
        if code.is_transposed:
            rows, noun = syndromes(code.supports, code.shape[1]), "column "
        tagged = Span(row << len(rows) | 1 << i for i, row in enumerate(rows))
        used = sorted(ones(tagged.reduce(pack(support) << len(rows))))
        return f"It is in the code, as {combination([(i, 1) for i in used], noun)} of the matrix."
    word = set(support)
    met = sum(1 for row in code.packed.rows if word.intersection(row))
    checks = " A check is a row with its own parity position." if code.role == PARITY else ""
    return (
        f"It is in the code: it meets {many(met, 'check')}, each in an even number of "
        f"positions.{checks}"
    )


def tell_word(claim: Distance, word: list[int], is_light: bool) -> Account:
    code = claim.code
    weight = len(code.support(word))
    so = f"below {claim.bound}" if is_light else f"at most {weight}"
    if isinstance(claim, BranchNumber):
        x, y = word[: code.dimension], word[code.dimension :]
        yield (
            f"The {claim.quantity} is {so}. "
            f"The input x = {word_text(claim.field, x)} has the output "
            f"{claim.image} = {word_text(claim.field, y)}, and they weigh "
            f"{len(code.support(x))} + {len(code.support(y))} = {weight}:"
        )
        yield sums(claim.field, claim.layer, x, lambda i: f"output {i}")
    else:
        yield (
            f"The {claim.quantity} is {so}. A word of weight {weight} is "
            f"{codeword(code, word, unit_of(claim))}."
        )
        if isinstance(code, SparseCode):
            yield sparse_membership(code, code.support(word))
        else:
            yield from membership(code, word)


def tell_columns(claim: Distance, least: int) -> Account:
    code = claim.code
    if least <= 1:
        yield "A word that is not zero weighs at least 1."
        return
    lines = many(least - 1, "column" if code.block == 1 else "block")
    yield (
        f"A word that weighs less than {least} would be a dependence among {lines} of the "
        f"{code.redundancy}×{code.width} parity checks. Every such set was checked, "
        f"{number(comb(code.length, least - 1))} in all, and is independent."
    )


def tell_information_sets(claim: Distance, least: int, sets: list[Proof]) -> Account:
    code, unit = claim.code, unit_of(claim)
    rows, total = [], 0
    touched: set[int] = set()
    for each in sets:
        blocks, w = set(groups(each["columns"], code.block)), each["weight"]
        if w == len(blocks):
            yield (
                f"A codeword is fixed by its entries {places(each['columns'])}. Every non-zero "
                f"choice of them was covered, and none gives a word that weighs less than {least}."
            )
            return
        shared = len(blocks & touched)
        adds = max(0, w + 1 - shared)
        rows.append([places(each["columns"], 44), str(w), str(shared), str(adds)])
        total, touched = total + adds, touched | blocks
    yield (
        f"A codeword is fixed by its {many(code.dimension, 'entry', 'entries')} on any one of "
        f"these sets. Those with 1 to w non-zero {unit}s there were covered, and none weighs "
        f"less than {least}. Any other has at least w + 1 on each set. Less those that are shared "
        f"with earlier sets, it weighs at least {total}."
    )
    yield Table(["information set", "w", "shared", "adds"], rows, len(rows), "set", most=8)


def tell_clusters(most: int, symmetries: int) -> Account:
    yield (
        "Any proper part of a lightest word fails a check, and the rest of the word holds another "
        "position of that check. Every cluster that grows in this way from one position, and "
        f"could still pass the checks within {many(most, 'position')}, was followed. "
        "None is a word."
    )
    if symmetries:
        yield (
            f"The code is kept by {many(symmetries, 'permutation')} of the positions, so the "
            "clusters start from only one position of each orbit."
        )


def tell_collisions(most: int, kept: int, is_anchored: bool) -> Account:
    if is_anchored:
        yield (
            "A word that starts with 0 stays a word when it moves one place down, so a lightest "
            "word may be taken to hold position 0."
        )
    anchor = ", column 0 among them," if is_anchored else ""
    yield (
        f"A word that weighs at most {most} would split into two sets of columns of the checks "
        f"with the same sum: one of at most {kept}, and one of at most {most - kept}{anchor} whose "
        "sum was looked up in a table of the former. No two such sets have the same sum."
    )


def tell_binary(claim: Distance, proof: Proof) -> Account:
    most = claim.binary_checks(Engine()).heaviest_below(claim.distance)
    if most < claim.distance - 1:
        yield "Some of the checks add up to all ones, so every word has an even weight."
    if most == 0:
        yield "A word that is not zero weighs at least 1."
    elif proof["method"] == "clusters":
        yield from tell_clusters(most, len(proof["symmetries"]))
    else:
        yield from tell_collisions(most, proof["kept"], proof["start"] == "first")


def tell_bound(claim: Distance, proof: Proof) -> Account:
    code, least = claim.code, claim.distance
    if code.dimension == 0:
        yield "The code has dimension 0, so it has no word but zero."
        return
    yield f"The {claim.quantity} is at least {claim.bound}."
    if divisor := proof.get("divisor"):
        least = before_rounding(least, divisor)
        yield (
            f"The rows of a generator show that {divisor} divides every weight, so a bound of "
            f"{least} is enough."
        )
    if proof["method"] == "columns":
        yield from tell_columns(claim, least)
    elif proof["method"] in ("clusters", "collisions"):
        yield from tell_binary(claim, proof)
    elif proof["method"] == "information-sets":
        yield from tell_information_sets(claim, least, proof["sets"])
    else:
        basis = claim.shorter_basis
        rank = len(basis)
        a = [row[rank:] for row in systematic_rows(claim.field, basis, list(range(rank)))]
        yield systematic_form(a, "a generator" if basis is code.generator else "the parity checks")
        yield from tell_cauchy(claim.field, a, proof)
        entries = code.redundancy + 1
        blocks = f", in at least {-(-entries // code.block)} blocks" if code.block > 1 else ""
        yield (
            f"So the code is MDS: a word that is not 0 has {entries} or more non-zero entries"
            f"{blocks}."
        )


def tell(claim: Distance, proof: Proof) -> Account:
    is_light, word = proof["method"] == "light-word", word_in(claim, proof)
    if word:
        yield from tell_word(claim, word, is_light)
    if not is_light:
        yield from [""] if word else []
        yield from tell_bound(claim, proof)
    yield from draw(claim, proof) if word else [the_matrix(claim)]
