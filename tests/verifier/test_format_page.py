"""The rules of docs/format.md on which a second verifier is likeliest to differ from this one."""

import codecs
import json

import pytest
from support import rejects, replay

import certify

SINGULAR = {
    "format": "certify/1",
    "claim": {"kind": "mds", "field": {"p": 5}, "matrix": [[1, 2], [2, 4]]},
    "verdict": "refuted",
    "proof": {"method": "null-vector", "rows": [0, 1], "cols": [0, 1], "vector": [1, 2]},
}
TEXT = json.dumps(SINGULAR)


def with_meta(meta):
    return f'{TEXT[:-1]}, "meta": {meta}}}'


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_the_encodings(encoding, mark):
    assert replay((mark + with_meta('"é"')).encode(encoding)).verdict == "refuted"


def test_no_other_encoding():
    for data in with_meta('"é"').encode("latin-1"), 2 * codecs.BOM_UTF8 + TEXT.encode():
        with pytest.raises(certify.BadInput, match="not a certificate"):
            replay(data)


def test_what_meta_may_hold():
    for meta in "NaN", "[Infinity, -Infinity, 1e999]", '"\\ud800"', "[" * 31 + "]" * 31:
        assert replay(with_meta(meta).encode()).verdict == "refuted"
    for meta, limit in ("[" * 32 + "]" * 32, "nesting"), ("1" * 100_001, "integer length"):
        with pytest.raises(certify.BadInput, match=limit):
            replay(with_meta(meta).encode())
    with pytest.raises(certify.InvalidCertificate, match="duplicate"):
        replay(with_meta('{"a": 1, "\\u0061": 2}').encode())


def test_what_an_integer_is():
    assert replay(TEXT.replace('"rows": [0', '"rows": [-0').encode()).verdict == "refuted"
    for number in float("nan"), 1.0, True:
        rejects(SINGULAR, {"proof.vector.0": number}, "must be an integer")


def test_a_hamming_channel_is_given_by_unit_vectors():
    claim = {"kind": "msr", "field": {"p": 3}, "ground": 3, "metric": "hamming"}
    document = SINGULAR | {
        "claim": claim | {"blocks": [[[1, 1, 0], [1, 1, 1]]]},
        "proof": {"method": "null-vector", "channel": [[[0, 1, 0], [1, 0, 0]]], "vector": [1, 2]},
    }
    assert replay(document).verdict == "refuted"
    for basis in [[1, 1, 0], [0, 1, 0]], [[2, 0, 0], [0, 1, 0]]:  # of the same subspace
        rejects(document, {"proof.channel.0": basis}, "not of coordinates")
        document["claim"]["metric"] = "rank"
        assert replay(document | {"proof": document["proof"] | {"channel": [basis]}}).finding
        document["claim"]["metric"] = "hamming"
