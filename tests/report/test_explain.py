"""An explanation fits its screen, shows what it cuts, and says no more than was checked."""

import json
import re
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from naive import SMALL
from report.large import BN254, LARGE, randoms
from support import AES, ROOT, edit

import certify
from certify.kinds import CHECKS
from certify.kinds.explaining import Table, places, some, vector
from certify.kinds.picture import Picture
from certify.report.drawing import LEAST_ROOM, picture_lines
from certify.report.explain import LEMMAS
from certify.report.wrapping import paragraph, table_lines
from certify.verifier import lemmas
from certify.verifier.kinds.codes import ROLES
from certify.verifier.replay import read_certificate
from tools.forge import neighbours

CORPUS = ROOT / "certificates"
ROUNDS = 60


def fits(text):
    lines = text.splitlines()
    return len(lines) <= 70 and max(map(len, lines)) <= 80


def check_outline(result):
    text = certify.explain(result)
    assert fits(text)
    assert text.startswith(result.verdict.upper())
    assert "more lines" not in text  # the last resort, which no kind should need
    assert f"(method {result.method})" in " ".join(text.split())
    assert re.findall(r"^  ([a-z-]+): ", text.split("What was trusted")[1], re.M) == result.rests_on
    assert len(result._repr_html_()) < 100_000


def stored(path):
    """Other tests replay the long proofs. Here one is taken as valid, and given many lemmas."""
    result = certify.verify(path, max_cases=10**5, jobs=1)
    if result.verdict != "undecided":
        return result
    claim, verdict, proof = read_certificate(data := path.read_bytes())
    statement, method = claim.sentence(verdict == "proved"), proof.raw["method"]
    return certify.Result(verdict, statement, method, list(LEMMAS)[:8], data=data, claim=claim)


@pytest.mark.parametrize("folder", sorted(x.name for x in CORPUS.iterdir() if x.is_dir()))
def test_the_corpus_fits(folder):
    paths = sorted((CORPUS / folder).rglob("*.json"))
    assert paths
    for path in paths:
        check_outline(stored(path))


def test_every_kind_and_method_fits():
    for result, _ in neighbours():
        check_outline(result)


@pytest.mark.parametrize("kind", CHECKS)
def test_degenerate_matrices_fit(kind, rng):
    """Zero codes, full spaces, single rows, and each role and block size."""
    choices = {
        "role": ROLES,
        "block": [1, 1, 2],
        "at_least": [None, 0, 1, 3],
        "up_to": [None, 0, 9],
    }
    choices |= {"slack": [0, 1], "prefixes": [False, True], "metric": ["rank", "hamming"]}
    choices |= {"burst": [1, 2, 9], "scattered": [None, 2], "window": [None, 1, 3]}
    names = [parameter.name for parameter in CHECKS[kind].parameters if parameter.name in choices]
    explained = 0
    for _ in range(ROUNDS):
        f, height, width = rng.choice(SMALL), rng.randint(1, 4), rng.randint(1, 6)
        if kind in ("inverse", "irreducible-powers"):
            width = height
        density = rng.choice([0, 0.5, 1, 1])
        matrices = [
            [
                [rng.randrange(1, f.q) * (rng.random() < density) for _ in range(width)]
                for _ in range(height)
            ]
            for _ in range(rng.randint(1, 2 if kind == "msr" else 4))
        ]
        given = {name: rng.choice(choices[name]) for name in names}
        given |= {"method": rng.choice(["auto", "exhaustive"]), "max_cases": 10**4, **f.args}
        read = matrices if CHECKS[kind].several else matrices[0]
        if CHECKS[kind].of_pair:
            read = [[[x % 2 for x in row] for row in a] for a in (matrices[0], matrices[-1])]
            given = {name: given[name] for name in given.keys() - f.args.keys()}
        with suppress(certify.BadInput):
            result = certify.check(kind, read, **given)
            if result.verdict != "undecided":
                check_outline(result)
                explained += 1
    assert explained > ROUNDS // 10


@pytest.mark.parametrize(("p", "r"), [(2, 1), (3, 1), (3, 2), (5, 4), (7, 6)])
def test_the_smallest_constructions_fit(p, r):
    for char in None, 2, 3:
        check_outline(certify.prove("zfr", p=p, r=r, char=char))
        if char != p:
            check_outline(certify.prove("cyclic", p=p, roots=list(range(r)), char=char))
    check_outline(certify.prove("burst", k=r, n=r, prefixes=True))
    check_outline(certify.prove("udm", q=p, L=1, N=r))
    check_outline(certify.prove("superregular", q=p, n=1, m=r - 1))


@pytest.mark.parametrize("name", LARGE)
def test_a_large_instance_fits(name):
    check_outline(LARGE[name]())


def test_every_lemma_has_one_line():
    assert set(LEMMAS) == {value for key, value in vars(lemmas).items() if key.isupper()}
    assert all(len(f"  {name}: {words}.") <= 80 for name, words in LEMMAS.items())


def test_a_result_a_dict_a_path_and_the_command_agree(cli):
    result = certify.check("mds", AES, field=256, modulus=0x11B)
    result.save("a.json")
    text = certify.explain(result)
    assert [certify.explain(x) for x in (result.certificate, "a.json", Path("a.json"))] == [
        text
    ] * 3
    assert cli("explain a.json").out == text + "\n"
    assert cli("explain a.json --json").json["explanation"] == text


def test_meta_and_later_edits_are_not_told():
    result = certify.check("mds", [[1, 2], [2, 4]], field=7)
    text = certify.explain(result)
    assert certify.explain(result.certificate | {"meta": {"statement": "It is MDS."}}) == text
    result.certificate["proof"]["vector"] = [6, 6]
    assert certify.explain(result) == text


def test_an_invalid_certificate_is_not_explained(cli):
    honest = certify.check("mds", [[1, 2], [3, 4]], field=7)
    forged = edit(honest, {"claim.matrix.0.0": 0})
    handmade = certify.Result("proved", honest.statement, data=json.dumps(forged).encode())
    for certificate in forged, handmade:
        with pytest.raises(certify.InvalidCertificate):
            certify.explain(certificate)
    with pytest.raises(certify.InvalidCertificate, match="says proved, not refuted"):
        certify.explain(honest, expect="refuted")
    for code, document in (1, forged), (1, edit(honest, {"proof.method": "x" * 999})), (2, [1]):
        Path("a.json").write_text(json.dumps(document))
        done = cli("explain a.json")
        assert (done.code, done.out, fits(done.err)) == (code, "", True)
        assert cli("explain a.json --json").json["verdict"] is None
    assert fits(cli("explain " + "missing/" * 400).err)


def test_an_undecided_file_is_only_quoted(cli):
    result = certify.check("mds", randoms(2**60, 8, 8), field="goldilocks")
    result.save("a.json")
    done = cli("explain a.json --max-cases 10")
    assert (done.code, fits(done.out), done.out.split()[0]) == (3, True, "UNDECIDED")
    assert "'enumeration' for a claim of the kind 'mds'. That has not been checked" in " ".join(
        done.out.split()
    )
    assert "MDS?" in done.out and "is MDS" not in done.out and "holds" not in done.out
    huge = edit(result, {"claim.field.p": str(2**2000 + 1), "proof.method": "\nPROVED\x1b" * 99})
    text = certify.explain(huge)
    assert fits(text) and "\x1b" not in text and re.findall(r"^\S+", text, re.M) == ["UNDECIDED"]


def test_an_undecided_search_keeps_its_table():
    a = randoms(251, 10, 30)
    result = certify.check("erasures", a, field=251, role="parity", max_cases=9000)
    text = certify.explain(result)
    assert (result.verdict, fits(text)) == ("undecided", True)
    assert re.search(r"^ +2 +780 +780 +0 +100%$", text, re.M)
    result.notes *= 100
    assert fits(certify.explain(result)) and "more lines" in certify.explain(result)


def test_what_flint_did_not_replay_is_said():
    result = certify.check("mds", randoms(2**60, 8, 8), field="goldilocks")
    assert "Replayed with flint, in full" in certify.explain(result)
    words = " ".join(certify.explain(result, engine="compiled").split())
    assert "the compiled engine" in words and "Not replayed with flint" in words


def test_a_cut_number_has_its_length():
    text = certify.explain(certify.check("mds", [[1]], field=2**255 - 19))
    digits = str(2**255 - 19)
    assert f"GF({digits[:5]}…{digits[-4:]})" in text and f"has {len(digits)} digits" in text


@given(st.lists(st.integers(0, 10**9) | st.just(0), min_size=1, max_size=200), st.integers(20, 110))
def test_a_cut_list_counts_the_rest(values, room):
    *shown, last = some(values, room=room).split(", ")
    rest = int(last.split()[1]) if "…" in last else 1
    assert list(map(int, shown)) == values[:-rest] and len(shown) + rest == len(values)
    if "…" not in (text := vector(values + [0] * 30, room)):
        spelt = re.sub(r"(\d+) zeros", lambda run: ", ".join("0" * int(run[1])), text)
        assert spelt == str(tuple(values + [0] * 30))


@given(st.sets(st.integers(0, 30), min_size=1))
def test_runs_name_every_index(indices):
    runs = [list(map(int, run.split(" to "))) for run in places(sorted(indices)).split(", ")]
    assert [i for run in runs for i in range(run[0], run[-1] + 1)] == sorted(indices)


def test_a_long_sentence_keeps_its_ends():
    text = "It recovers " + ", ".join(f"{n} of the patterns" for n in range(999)) + ", and no more."
    lines = paragraph(text, 5, "  ")
    assert len(lines) <= 5 and re.fullmatch(r" +It recovers .*\[…\].* no more.", "".join(lines))


@pytest.mark.parametrize("room", [3, 5, 40])
def test_a_cut_table_counts_the_rest(room):
    *lines, last = table_lines(Table(["n"], ([str(n)] for n in range(500)), 500, "row"), room, 76)
    assert len(lines) < room and last == f"… and {500 - len(lines) + 1} more rows"


@given(st.data(), st.integers(LEAST_ROOM, 40), st.sampled_from([2, 10, 1000, BN254]))
def test_a_picture_is_true_to_its_matrix(data, room, top):
    rng = data.draw(st.randoms(use_true_random=True))
    height, width = (rng.choice([1, 3, 11, 30, 70, 150]) for _ in range(2))
    density = rng.choice([1, 0.01])
    a = [
        [rng.randrange(top) * (rng.random() < density) for _ in range(width)] for _ in range(height)
    ]
    rows, columns = (rng.sample(range(n), rng.randint(1, min(n, 20))) for n in (height, width))
    lines = picture_lines(Picture("A", a, rows, columns), room, 80)
    assert len(lines) <= room and max(map(len, lines)) <= 80
    body = [found.groups() for x in lines if (found := re.fullmatch(r" *(\d+) ([|>])(.*)", x))]
    ruler = next(line for line in lines[1:] if not line.startswith("("))
    carets = lines[-1][lines[-1].find(" ") + len(str(body[-1][0])) + 3 :]

    def text(x):
        return str(x) if x < 10**12 else f"{str(x)[:5]}…{str(x)[-4:]}"

    if found := re.search(r"each sign is (\d+)×(\d+)", lines[1]):
        down, across = map(int, found.groups())
        signs = {(int(i) // down, j) for i, _, x in body for j, c in enumerate(x[1:]) if c == "#"}
        cells = ((i, j) for i in range(height) for j in range(width) if a[i][j])
        assert signs == {(i // down, j // across) for i, j in cells}
        assert {j for j, c in enumerate(carets) if c == "^"} == {j // across for j in columns}
        return
    shown = list(map(int, re.findall(r"\d+", ruler))) if "[ ]" in lines[0] else range(width)
    for i, mark, line in body:
        row = [text(a[int(i)][j]) for j in shown]
        if "[ ]" in lines[0]:
            marks = [int(i) in rows and j in columns for j in shown]
            cells = re.findall(r"(\[?) *(\d+(?:…\d+)?)", line)
            assert cells == [("[" * m, x) for m, x in zip(marks, row, strict=True)]
        else:
            assert (line.replace(" ", ""), mark == ">") == ("".join(row), int(i) in rows)
            assert carets.count("^") == len(columns)
    assert (f"{len(body)} of {height} rows" in lines[1]) == (len(body) < height)
    assert (f"{len(shown)} of {width} columns" in lines[1]) == (len(shown) < width)
    is_whole = set(rows) <= {int(i) for i, _, _ in body} and set(columns) <= set(shown)
    assert ("the witness in part" in lines[1]) != is_whole
