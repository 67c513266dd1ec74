"""Tables that are spread over statements or kept in structs, and uses that only copy."""

import pytest

import certify

ROWS = "H = {}\nH[0] = [0, 1, -1]\nH[1] = [1, 1, 5]  # last\n"
MASKS = "module m;\n  s[0] = ^(d & 3'h3);\n  s[1] = ^(d & 3'h6);\nendmodule\n"
SHIFTS = "int f(int w) {\n  return (p(w & 0x3) << 0) |\n    (p(w & 0x6) << 1);\n}\nint a[] = {1};\n"
SCALARS = "library L {\nuint M00 = 1;\nuint M01 = 2;\nuint M10 = 3;\nuint M11 = 4;\n}\n"
COPY = "int f(std::array<int, 4> %sm) { m[0] = 0; }\nstd::array<int, 4> M{1,2,3,4};\nint x = f(M);"


def read(tmp_path, name, text, **flags):
    (tmp_path / name).write_text(text)
    return certify.show(tmp_path / name, **{"field": "7", **flags})["matrix"]


@pytest.mark.parametrize(
    ("name", "text", "flags", "matrix"),
    [
        ("a.py", ROWS, {}, [[0, 1, 6], [1, 1, 5]]),
        ("a.sv", MASKS, {"bits": 3, "field": "2"}, [[1, 1, 0], [0, 1, 1]]),
        ("a.c", SHIFTS, {"bits": 3, "field": "2"}, [[1, 1, 0], [0, 1, 1]]),
        ("a.sol", SCALARS, {"columns": 2}, [[1, 2], [3, 4]]),
    ],
)
def test_a_run_is_read_only_as_written(tmp_path, name, text, flags, matrix):
    assert read(tmp_path, name, text, pick="run2", as_written=True, **flags) == matrix
    with pytest.raises(certify.BadInput):
        read(tmp_path, name, text, pick="run2", **flags)


def test_a_run_out_of_order_is_refused(tmp_path):
    with pytest.raises(certify.BadInput, match="order of their indices"):
        read(tmp_path, "a.py", ROWS.replace("H[0]", "H[2]"), pick="run2", as_written=True)


def test_the_refusal_names_the_cures(tmp_path):
    with pytest.raises(certify.BadInput, match=r"--as-written.*pipe"):
        read(tmp_path, "a.py", ROWS, pick="H")


@pytest.mark.parametrize(
    ("name", "text", "flags"),
    [
        ("a.go", 'var t = []T{{[][]byte{{1,2},{3,4}}, "x", true}}', {"pick": "1"}),
        ("a.m", "M = [[1, 2], [3, 4]]", {"as_written": True}),
        ("a.sage", "S = matrix([[1,2],[3,4]])\nM[0:2,0:2] = 2*S\nM[2:4,2:4] = S", {"pick": "S"}),
        ("a.cpp", COPY % "", {"pick": "M", "columns": 2}),
        (
            "a.go",
            'var c = T{M: [][]string{{"1","2"},{"3","4"}}}\n'
            "func f() { b, ok = new(big.Int).SetString(c.M[0][0], 10) }",
            {"pick": "M"},
        ),
    ],
)
def test_written_tables_are_read(tmp_path, name, text, flags):
    assert read(tmp_path, name, text, **flags) == [[1, 2], [3, 4]]


def test_a_reference_is_no_copy(tmp_path):
    with pytest.raises(certify.BadInput, match="changed"):
        read(tmp_path, "a.cpp", COPY % "&", pick="M", columns=2)


def test_a_parameter_hides_a_name_only_in_its_function(tmp_path):
    function, line = "def f(matrix):\n    pass\n", "S = matrix([[1,2],[3,4]])\n"
    assert read(tmp_path, "a.sage", function + line, pick="S") == [[1, 2], [3, 4]]
    with pytest.raises(certify.BadInput, match="argument"):
        read(tmp_path, "a.sage", f"{function}    {line}", pick="S")
