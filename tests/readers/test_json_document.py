import json

import pytest

import certify
from certify.readers.found import Cell
from certify.readers.json_document import is_json_object, read_json
from certify.readers.text import Text
from certify.verifier.errors import BadInput

BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617


def read(source):
    source = source if isinstance(source, str) else json.dumps(source)
    assert is_json_object(source)
    return read_json(Text(source.encode()))


def texts(items):
    return items.text if isinstance(items, Cell) else [texts(item) for item in items]


def test_every_array_of_numbers_is_found_by_its_key():
    document = {"who": ["xy"], "C": ["0x05"], "sets": [{"matrix": [[1, -2], [10**120, "7"]]}]}
    constants, matrix = read(document)
    assert (constants.name, constants.aliases, texts(constants.items)) == ("C", [], ["0x05"])
    assert (matrix.name, matrix.aliases) == ("matrix", ["sets[0].matrix", "default"])
    assert [[x.value for x in row] for row in matrix.items] == [[1, -2], [10**120, None]]
    assert not is_json_object("[[1, 2]]") and not is_json_object("{{1, 2}}")


def test_comments_and_trailing_commas_change_nothing():
    source = '// ours\n{"matrix": [[1, 20,], /* [9] */ [3, // 8\n 4],],}'
    (found,) = read(source)
    assert texts(found.items) == [["1", "20"], ["3", "4"]]
    assert all(source.startswith(x.text, x.offset) for row in found.items for x in row)


@pytest.mark.parametrize("entry", ["null", "true", '{"a": 1}'])
def test_what_is_no_number_keeps_its_place(entry):
    source = f'{{"matrix": [[1, 2],\n[3, {entry}]]}}'
    cell = read(source)[0].items[1][1]
    assert "not a number" in cell.problem and cell.offset == source.index(entry)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ('{"a": [1],\n"a": [2]}', "line 2.*'a' comes twice"),
        ('{"a": [[1],\n[2', "line 2.*cut short"),
        ('{"a": [1\n2]}', "line 2.*',' or ']'"),
        ('{"a": [1,,2]}', "a value must come"),
        ('{"a": [1]}\n[2]', "line 2.*the end of the file"),
        ('{"a": ["1]}', "not closed"),
        ("{\"a\": ['1']}", "single quotes"),
        ('{"a": "\\q"}', "backslash"),
        ('{"a": ' + "[" * 99, "nesting limit"),
    ],
)
def test_damage_is_refused_by_line(source, words):
    with pytest.raises(BadInput, match=words):
        read(source)


@pytest.mark.parametrize(
    ("keys", "field"),
    [
        ({"field": {"p": 2, "degree": 8, "modulus": 283}}, (2, 8, 283)),
        ({"field": {"p": str(BN254)}}, (BN254, 1, None)),
        ({"field": "2^8", "poly": "x^8+x^4+x^3+x+1"}, (2, 8, 283)),
        ({"p": 3, "modulus": "x^2+1"}, (3, 2, 10)),
        ({"field": "GF(256)"}, (2, 8, None)),
        ({"prime": 7, "modulus": 7}, (7, 1, None)),
        ({"modulus": hex(BN254)}, (BN254, 1, None)),
        ({"modulus": 65537}, (65537, 1, None)),
        ({"modulus": "0x11b"}, (None, None, 283)),
        ({"poly": "x^4+x+1"}, (2, 4, 19)),
        ({"p": 4, "P": ["x y"], "field": None}, (None, None, None)),
    ],
)
def test_a_stated_field_reaches_the_arrays_within(keys, field):
    (found,) = read({**keys, "inner": {"M": [[1]]}})
    assert not found.problem
    for name, value in zip(("p", "degree", "modulus"), field, strict=True):
        assert {getattr(s, name) for s in found.stated} - {None} == {value} - {None}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"field": "Fr"}, "key 'field'"),
        ({"field": {"p": 2, "size": 8}}, "unknown key 'size'"),
        ({"prime": 8}, "not a prime"),
        ({"caption": "Exponents e: ..."}, "exponents"),
        ({"is_montgomery": True}, "Montgomery"),
        ({"form": "Montgomery"}, "Montgomery"),
    ],
)
def test_keys_that_may_change_the_meaning_need_as_written(keys, words):
    text = json.dumps({**keys, "matrix": [[1]]})
    with pytest.raises(BadInput, match=f"{words}.*--as-written"):
        certify.show(text, field=7)
    assert certify.show(text, field=7, as_written=True)["matrix"] == [[1]]
    assert certify.show({"montgomery": False, "matrix": [[1]]}, field=7)["assumed"] == []


def test_a_key_with_two_meanings_decides_nothing():
    listed = {"poly": [1, 0, 0, 0, 1, 1, 0, 1, 1], "matrix": [[200]]}
    for text in map(json.dumps, [listed, {"gf": 8, "matrix": [[200]]}]):
        for modulus in 0x11B, 0x1B1:
            assert hex(modulus) in certify.show(text, field=256, modulus=modulus)["field"]
        with pytest.raises(BadInput, match="give --"):
            certify.check("mds", text)
    with pytest.raises(BadInput, match="you ask for"):
        certify.show(json.dumps(listed), field=256, modulus=0x11D)
