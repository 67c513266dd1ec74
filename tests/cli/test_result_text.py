"""What a result says to a person: names of fields, questions, words of bits, and no repeats."""

import json
import random
import re
from pathlib import Path

import pytest

import certify
from certify.cli.output import result_json, result_lines
from certify.cli.show import print_matrices
from certify.guard.budget import Budget
from certify.guard.costs import CASE
from certify.guard.costs.durations import YEAR
from certify.kinds import TABLE
from certify.kinds.questions import ADVICE, QUESTIONS, question
from certify.readers.field_names import PRIMES, with_field_names
from certify.report.coq.engine import afford
from certify.verifier.replay import read_certificate

STORED = sorted((Path(__file__).parents[2] / "certificates" / "kinds").glob("*.json"))
BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617


def random_matrix(height, width, order):
    rng = random.Random(1)
    return [[rng.randrange(order) for _ in range(width)] for _ in range(height)]


def test_a_named_field_is_named_for_a_person_only():
    result = certify.check("mds", [[1, 1], [1, 2]], field=BN254)
    assert "over GF(bn254) is MDS" in result_lines(result)[0]
    assert "GF(bn254)" in certify.explain(result) and "77 digits" not in certify.explain(result)
    assert f"GF({BN254})" in result_json(result)["statement"]


def test_only_the_very_prime_is_named():
    for text in f"GF({BN254 + 2})", f"GF({BN254}1)", f"GF(1{BN254})", f"the entry {BN254}":
        assert with_field_names(text) == text
    assert with_field_names(f"GF({BN254}^2)") == "GF(bn254^2)"


@pytest.mark.parametrize("name", PRIMES)
def test_what_show_prints_is_read_back_over_the_same_field(name, capsys):
    shown = certify.show([[1, 2], [3, 4]], field=name)
    print_matrices(shown)
    text = capsys.readouterr().out
    assert text.startswith(f"# Over GF({name}).")
    again = certify.check("mds", text)
    assert again.claim.field.p == PRIMES[name] and not again.assumed


def test_every_kind_has_a_question():
    assert QUESTIONS.keys() == TABLE.keys() >= ADVICE.keys()
    for path in STORED:
        data = path.read_bytes()
        asked = question(json.loads(data)["claim"]["kind"], read_certificate(data)[0])
        assert asked.endswith("?") and "exactly" not in asked, path.name


def test_an_undecided_result_opens_with_its_question():
    matrix = random_matrix(12, 12, 2**61 - 1)
    result = certify.check("mds", matrix, field=2**61 - 1, max_cases=10)
    asked = f"Is the 12×12 matrix over GF({2**61 - 1}) MDS?"
    assert result_lines(result)[0] == result_json(result)["question"] == asked
    assert "allow it with --max-cases" in result.statement and not result.notes
    assert certify.explain(result).startswith(f"UNDECIDED {asked}")


def test_an_undecided_certificate_is_asked_too():
    path = next(path for path in STORED if path.stem == "mds.enumeration-walked")
    result = certify.verify(path, max_cases=10)
    assert result_lines(result)[0] == "Is the 8×8 matrix over GF(goldilocks) MDS?"


def test_a_job_of_years_gets_advice_and_no_budget():
    result = certify.check("mds", random_matrix(40, 40, 2**61 - 1), field=2**61 - 1, max_cases=10)
    text = " ".join(result_lines(result))
    assert "years" in text and "Cauchy" in text and "--max-cases" not in text


@pytest.mark.parametrize(("share", "is_offered"), [(0.99, True), (1.01, False)])
def test_a_budget_is_offered_below_a_year(share, is_offered):
    with pytest.raises(certify.Undecided) as on_flint:
        Budget().afford(int(share * YEAR / CASE))
    with pytest.raises(certify.Undecided) as in_coq:
        afford(share * 365.25 * 86400, None)
    assert ("--max-cases" in str(on_flint.value)) == is_offered
    assert ("--max-cases" in str(in_coq.value)) == is_offered


def test_a_long_word_of_bits_is_shown_by_its_positions():
    shift = [[int(j == (i + 1) % 12) for j in range(12)] for i in range(12)]
    result = certify.check("branch-number", shift, field=2)
    word = result.witness["word"]
    for text in " ".join(result_lines(result)), " ".join(certify.explain(result).split()):
        shown = re.findall(r"\(12 bits: 1 at position (\d+)\)", text)
        assert list(map(int, shown)) == [word[:12].index(1), word[12:].index(1)]
    assert "bits" not in result_json(result)["finding"]
    assert "bits" not in " ".join(result_lines(certify.check("branch-number", shift, field=3)))


def test_several_arrays_get_one_note():
    notes = []
    certify.check("udm", "1 0\n0 1\n\n0 1\n1 0\n\n1 1\n0 1\n", field=3, on_note=notes.append)
    assert notes[:-1] == ["took the 3 arrays on lines 1, 4, 7"]


def test_several_titles_get_one_note():
    notes = []
    text = "Our layer\nof the cipher\nas it stands\n1 1\n1 2\n"
    certify.check("mds", text, field=7, on_note=notes.append)
    assert len(notes) == 2 and notes[0].endswith("and likewise on lines 2, 3")


def test_a_line_that_gives_the_field_is_cited_once():
    for _ in range(2):  # the second reading is remembered
        notes = []
        result = certify.check("mds", "over GF(7)\n1 1\n1 2\n", on_note=notes.append)
        assert " ".join(notes + result_lines(result)).count("'over GF(7)'") == 1
        assert "'over GF(7)' on line 1" in result.assumed[0]


@pytest.mark.parametrize("path", STORED[::4], ids=lambda path: path.stem)
def test_no_sentence_is_said_twice(path):
    result = certify.verify(path)
    for text in " ".join(result_lines(result)), " ".join(certify.explain(result).split()):
        sentences = [sentence for sentence in text.split(". ") if len(sentence) > 20]
        assert len(sentences) == len(set(sentences))
