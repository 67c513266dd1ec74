"""Strict parsing, and the fields that a certificate may name."""

import json

import pytest
from support import AES, DROP, edit, rejects, replay

import certify
from certify import BadInput, InvalidCertificate, Undecided


@pytest.fixture(scope="module")
def aes():
    return certify.check("mds", AES, field="2^8", modulus=0x11B)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"extra": 1}, "unknown key 'extra'"),
        ({"claim.extra": 1}, "claim has the unknown key"),
        ({"claim.field.extra": 1}, "field has the unknown key"),
        ({"proof.extra": 1}, "proof has the unknown key"),
        ({"proof": DROP}, "lacks the key 'proof'"),
        ({"proof": []}, "proof must be an object"),
        ({"verdict": "undecided"}, "verdict must be one of"),
        ({"verdict": ["proved"]}, "verdict must be one of"),
        ({"claim.kind": "sudoku"}, "kind must be one of"),
        ({"proof.method": "trust-me"}, "method must be one of"),
        ({"claim.matrix.0.0": 2.0}, r"matrix\[0\]\[0\] must be an integer"),
        ({"claim.matrix.0.2": True}, "must be an integer"),
        ({"claim.matrix.0.2": "0x1"}, "must be an integer"),
        ({"claim.matrix.0.2": "1"}, "must be a string exactly when"),
        ({"claim.field": {"p": 2**61 - 1}}, "must be a string exactly when"),
        ({"claim.matrix.0.0": 258}, "below 256"),
        ({"claim.matrix.0.0": -254}, "at least 0"),
        ({"claim.matrix": 5}, "must be a list"),
        ({"claim.matrix": []}, "is empty"),
        ({"claim.matrix": [[]]}, "is empty"),
        ({"claim.matrix.1": [1, 2, 3]}, "must have length 4"),
        ({"claim.field": {"p": 256}}, "256 is not"),
        ({"claim.field": {"p": 1}}, "1 is not"),
        ({"claim.field": {"p": "3825123056546413051"}}, "is not"),  # a strong pseudoprime
        ({"claim.field.p": 4}, "4 is not"),
        ({"claim.field.degree": 1}, "at least 2"),
        ({"claim.field.modulus": 0x1B}, "monic, of degree 8"),
        ({"claim.field.modulus": 0x11A}, "reducible"),
        ({"claim.field": {"p": 257, "modulus": 283}}, "unknown key 'modulus'"),
    ],
)
def test_rejections(aes, changes, message):
    rejects(aes, changes, message)


def test_a_duplicate_key_is_rejected_whichever_value_is_right(aes):
    for first, second in [("proved", "refuted"), ("refuted", "proved"), ("proved", "proved")]:
        both = f'"verdict": "{first}", "verdict": "{second}"'.encode()
        with pytest.raises(InvalidCertificate, match="duplicate key"):
            replay(aes.data.replace(b'"verdict": "proved"', both))


def test_no_truncation_is_a_certificate(aes):
    for length in range(len(aes.data.rstrip())):
        with pytest.raises(BadInput, match="not a certificate"):
            replay(aes.data[:length])


@pytest.mark.parametrize("document", [[], 3, {}, {"format": "certify/2"}, b"\xff\xfe\x00"])
def test_other_files_are_not_certificates(document):
    with pytest.raises(BadInput, match="not a certificate"):
        replay(document)


def test_meta_is_ignored_and_never_repeated(aes):
    found = replay(edit(aes, {"meta": {"statement": "PROVED everything", "x": [1.5, None]}}))
    assert (found.verdict, found.statement) == ("proved", aes.statement)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_a_certificate_survives_an_editor(aes, encoding):
    text = json.dumps(aes.certificate, indent=4, sort_keys=True).replace("\n", "\r\n")
    assert replay(text.encode(encoding)).statement == aes.statement


def test_big_integers_survive_a_reader_that_rounds():
    result = certify.check("mds", [[1, 2**200], [2**53, 2**53 - 1]], field="bn254")
    rounded = json.loads(result.data, parse_int=lambda text: int(float(text)))
    assert replay(rounded).claim.matrix == [[1, 2**200], [2**53, 2**53 - 1]]


@pytest.mark.parametrize(
    ("changes", "limit", "error"),
    [
        ({"meta": json.loads("[" * 40 + "]" * 40)}, "nesting", BadInput),
        ({"claim.field.p": "1" * 100_001}, "integer length", BadInput),
        ({"claim.field": {"p": str(2**1279 - 1)}}, "prime size", Undecided),
        ({"claim.field.degree": 10**15}, "field degree", Undecided),
        ({"claim.field.degree": 4000, "claim.field.p": 65537}, "field size", Undecided),
        ({"claim.matrix": [[1]] * (2**17 + 1)}, "dimension", Undecided),
        ({"claim.matrix": [[1] * 3000] + [[]] * 3000}, "matrix size", Undecided),
    ],
)
def test_limits(aes, changes, limit, error):
    rejects(aes, changes, f"past the {limit} limit", error)


def test_limits_on_raw_files():
    for data, limit in [(b"[" * 10**6, "nesting"), (b" " * (2**25 + 1), "file size")]:
        with pytest.raises(BadInput, match=f"past the {limit} limit"):
            replay(data)


def test_nothing_leaks_from_one_replay_into_the_next(aes):
    """The same entries under another modulus, and a spent budget."""
    other = edit(aes, {"claim.field.modulus": 0x11D, "claim.matrix.0.0": 200})
    for _ in range(2):
        assert replay(aes.certificate, budget=100).verdict == "proved"
        with pytest.raises(InvalidCertificate):
            replay(other)
    singular = [[1, 2], [0x80, 0x1B]]
    verdicts = [
        certify.check("mds", singular, field=256, modulus=m).verdict for m in (283, 285, 283)
    ]
    assert verdicts == ["refuted", "proved", "refuted"]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n", "empty"),
        (b'{"a":\n[1, 2', "line 2.*cut short"),
        (b'{"a":\n"pro', "line 2.*cut short"),
        (b'{"a":\n[1, 2,\n]}', "line 2, column 6: a comma"),
        (b'{"a": 1,\n}', "line 1, column 8: a comma"),
        (b'{\n// ours\n"a": 1}', "line 2.*no comments"),
        (b"{'a': 1}", "single quotes"),
        (b'{\n<<<<<<< HEAD\n"a": 1}', "line 2.*merge conflict"),
        (b'{"a": 1}\n{"a": 1}', "line 2.*more text"),
        (b'{"a": 1\n"b": 2}', "line 2.*expecting ','"),
        (b"1 2\n3 4", "certify check"),
        (b'{"a": "\xff"}', "not text"),
    ],
)
def test_broken_json_names_its_cause_and_line(data, words):
    with pytest.raises(BadInput, match=words):
        certify.verify(data)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_duplicate_key_is_named_with_its_line(encoding):
    text = '{"a": {"b": "}\\"b\\":"},\n"b": 1,\n"\\u0062": 2}'
    with pytest.raises(InvalidCertificate, match=r"line 3.*duplicate key 'b'"):
        certify.verify(text.encode(encoding))
