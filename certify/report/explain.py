"""A result on one screen: the claim, the kind's account of the proof, and what was trusted."""

from contextlib import suppress

from ..kinds import KINDS
from ..kinds.explaining import Gallery, Part, Table, cut
from ..kinds.picture import Picture
from ..readers.field_names import with_field_names
from ..search.result import Result, integers
from ..verifier import lemmas
from ..verifier.errors import Undecided, printable, quote
from ..verifier.parsing import parse_json
from .coq import KERNEL
from .drawing import LEAST_ROOM, gallery_lines, picture_lines
from .wrapping import WIDTH, lengths, paragraph, table_lines, wrap

MOST_LINES = 70
STATEMENT_LINES, PARAGRAPH_LINES, FIGURE_LINES = 8, 7, 36
INDENT, LABEL = "  ", 9
LEMMAS = {
    lemmas.PIVOT_SPLIT: "after a pivot, larger minors are those of a smaller matrix",
    lemmas.CIRCULANT_ROTATION: "rotating rows and columns keeps a minor, up to sign",
    lemmas.SYSTEMATIC_FORM: "(I | A) is MDS exactly when no minor of A is zero",
    lemmas.BLOCK_FORM: "square arrays of blocks of A are choices of blocks of (A | I)",
    lemmas.CAUCHY_DETERMINANT: "no minor of a Cauchy matrix is zero",
    lemmas.FROBENIUS_DETERMINANT: "such a minor is zero only where ∏x = t·∏y",
    lemmas.LIFTING: "a non-zero integer that is smaller than p is not zero mod p",
    lemmas.COMMON_NORMALS: "vectors span exactly when only 0 is orthogonal to them all",
    lemmas.ERASED_COLUMNS: "a pattern is recoverable when its columns are independent",
    lemmas.ALLOWED_PATTERNS: "the zeros allow a pattern exactly when it has a matching",
    lemmas.MINOR_DIVISORS: "a matrix is MDS mod the primes that divide no minor",
    lemmas.NORM_ORBITS: "a characteristic fails when it divides the norm of an orbit",
    lemmas.ORBIT_COUNT: "distinct orbits whose sizes add up leave out no set",
    lemmas.COEFFICIENT_BOUND: "an r×r minor of powers of x has no coefficient above r!",
    lemmas.MOORE_RANK: "a vector's rank over GF(q) is that of its Moore matrix",
    lemmas.TRELLIS: "an input is a path through the states of the encoder",
    lemmas.CHANNELS: "a word of weight w is hidden by a channel that loses w",
    lemmas.GABIDULIN: "the q-th powers of independent points span an MRD code",
    lemmas.NORM_DUALITY: "complementary roots and positions have the same reduced norm",
    lemmas.BLOCK_NORM: "the determinant of r blocks is an r-th root of a reduced norm",
    lemmas.PAIRING_CRITERION: "blocks are dependent exactly when the forms pair off",
    lemmas.PAIRING_TREE: "a bad point of a node lies in a branch, or p is a suspect",
    lemmas.PAIRING_SYMMETRY: "permuting unknowns, or conjugating ω, keeps a point bad",
    lemmas.ROW_EXPANSION: "expanding along a row gives the minors from smaller ones",
    lemmas.LEADING_TERM: "a single heaviest term of T's minor survives in the product's",
    lemmas.CLOSED_DEGREE: "a minor of T has one heaviest term, at most T's diagonal",
    lemmas.PRIMITIVE_TEST: "an order that divides no maximal divisor of N is N",
    lemmas.EXCHANGE: "a vector with a unit weight on a basis vector can replace it",
    lemmas.INDEPENDENT_COLUMNS: "a codeword is a dependence among the checks' columns",
    lemmas.INFORMATION_SETS: "a word that is heavy on each such set is heavy in all",
    lemmas.DIVISIBLE_WEIGHTS: "a generator can show that 2, 3 or 4 divides each weight",
    lemmas.SUPPORT_ZEROS: "a light word on a support is found by choosing its zeros",
    lemmas.CLUSTERS: "a lightest word grows by mending its failed checks",
    lemmas.COLUMN_SYMMETRY: "one column of each orbit is enough to start from",
    lemmas.SIDE_SWAP: "a swap of X and Z lets one side stand for both",
    lemmas.EVEN_WEIGHTS: "checks that add up to all ones make each weight even",
    lemmas.COLLISIONS: "a codeword is two sets of columns with the same sum",
    lemmas.SHIFTED_WORDS: "a codeword can be shifted down until it holds column 0",
    lemmas.GABIDULIN: "the q-th powers of independent points give an MRD code",
    lemmas.FEWER_ERASURES: "with fewer erasures, no symbol waits longer",
    lemmas.LOCAL_GROUPS: "only erasures that a group cannot mend alone matter",
    lemmas.TRIANGULAR_MINORS: "in a full triangle, just the non-trivial minors count",
    lemmas.ROOT_COUNT: "a polynomial with more roots than its degree is zero",
}


def account_of(result: Result) -> list[Part]:
    """From the bytes that the verifier read, which nobody can have edited since."""
    if result.claim is None or result.data is None:
        return []
    document = parse_json(result.data)
    parts: list[Part] = []
    tell = KINDS[document["claim"]["kind"]].tell
    try:
        for part in tell(result.claim, integers(document["proof"])):
            parts.append(with_field_names(part) if isinstance(part, str) else part)
    except Undecided:
        parts.append("… The rest is about a matrix that is too large to build.")
    return parts


def trust(result: Result) -> str:
    if result.verdict == "undecided":
        return "Nothing was established: the claim may be true or false."
    method = f"(method {result.method})"
    if not result.trusts:
        return f"The verifier and flint. Replayed with flint, in full {method}."
    if KERNEL in result.trusts:
        return f"{' and '.join(result.trusts)}, and the export of the claim. Checked in Coq."
    trusted = f"The verifier, flint, and {' and '.join(result.trusts)}."
    if result.replayed:
        return f"{trusted} Replayed with flint {method}."
    return f"{trusted} Not replayed with flint {method}: certify verify does that."


def figure_lines(part: Table | Picture | Gallery, room: int) -> list[str]:
    if isinstance(part, Table):
        return [2 * INDENT + line for line in table_lines(part, room, WIDTH - 2 * len(INDENT))]
    if isinstance(part, Picture):
        lines = picture_lines(part, room - 1, WIDTH)
    else:
        lines = gallery_lines(part, room - 1, WIDTH)
    return ["", *lines] if lines else []


def fitted(parts: list[Part], room: int) -> list[str]:
    """The paragraphs stay, and the tallest tables and pictures give way."""
    blocks = [
        (paragraph(part, PARAGRAPH_LINES, INDENT) or [""])
        if isinstance(part, str)
        else figure_lines(part, FIGURE_LINES)
        for part in parts
    ]
    figures = {i: part for i, part in enumerate(parts) if not isinstance(part, str)}
    heights = list(map(len, blocks))
    least = {i: 3 if isinstance(part, Table) else LEAST_ROOM + 2 for i, part in figures.items()}
    while sum(heights) > room and (tall := [i for i in figures if heights[i] > least[i]]):
        heights[max(tall, key=lambda i: heights[i] - least[i])] -= 1
    for i, part in figures.items():
        if heights[i] < len(blocks[i]):
            blocks[i] = figure_lines(part, heights[i])
    return within([line for block in blocks for line in block], room)


def within(lines: list[str], room: int) -> list[str]:
    if len(lines) <= room:
        return lines
    return [*lines[: room - 1], f"{INDENT}… and {len(lines) - room + 1:,} more lines"]


def unchecked(data: bytes | None) -> list[str]:
    """What an undecided file offers. Its words are the file's, so they are only quoted."""
    with suppress(KeyError, TypeError):
        document = parse_json(data) if data else {}
        names = document["claim"]["kind"], document["proof"]["method"]
        kind, method = (quote(name if isinstance(name, str) else "?") for name in names)
        offer = f"The file offers the method {method} for a claim of the kind {kind}."
        return ["", *wrap(f"{offer} That has not been checked.", INDENT)]
    return []


def explanation(result: Result, data: bytes | None = None) -> list[str]:
    """At most MOST_LINES lines of WIDTH columns. `data` is the file, if there was one."""
    label = result.verdict.upper()
    margin = max(LABEL, len(label) + 1)
    statement = with_field_names(result.question or result.statement)
    head = paragraph(statement, STATEMENT_LINES, " " * margin, label.ljust(margin))
    head += wrap(lengths(statement), " " * margin)
    if result.question:
        head += paragraph(result.statement, STATEMENT_LINES, " " * margin)
    if result.verdict == "undecided":
        tail = [*unchecked(data), "", INDENT + trust(result)]
        notes = [line for note in result.notes for line in note_lines(note)]
        return [*head, *within(notes, MOST_LINES - len(head) - len(tail)), *tail]
    head += ["", f"{'Why it holds' if result else 'Where it fails'} (indices count from 0)"]
    tail = ["", "What was trusted", *wrap(trust(result), INDENT)]
    if result.rests_on:
        tail.append(f"{INDENT}These lemmas, which docs/lemmas.md proves:")
        tail += [f"{INDENT}{name}: {LEMMAS[name]}." for name in result.rests_on]
    else:
        tail.append(f"{INDENT}The proof rests on no lemma.")
    body = fitted(account_of(result), MOST_LINES - len(head) - len(tail))
    return [cut(line, WIDTH) for line in [*head, *body, *tail]]


def note_lines(note: str) -> list[str]:
    """A note may be a row of a table, which is kept as it is if it fits."""
    line = INDENT + printable(note)
    return [line] if len(line) <= WIDTH else paragraph(note, PARAGRAPH_LINES, INDENT)
