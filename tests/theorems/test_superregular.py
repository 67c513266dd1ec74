import pytest
from naive import GF
from support import write_matrix

import certify
from theorems import superregular


def test_the_hankel_matrix_is_its_formula():
    f, n, m = GF(3, 5, 250), 2, 2
    T = superregular.hankel_matrix(certify.field(f.q, f.modulus), 3, 7, n, m)
    places = range(n * (m + 1))
    assert [
        [f.pow(7, 3 ** (R + C - n * m)) if R // n + C // n >= m else 0 for C in places]
        for R in places
    ] == T


def test_gabidulin_codes_have_the_greatest_distance():
    G = superregular.gabidulin(16, 2, [1, 2, 4, 8], 2)
    assert superregular.column_sum_rank(16, 2, [G]) == 3
    assert superregular.column_sum_rank(16, 4, [G]) < 3
    with pytest.raises(certify.BadInput, match="independent"):
        superregular.gabidulin(16, 2, [1, 2, 3], 2)


@pytest.mark.parametrize(
    ("arguments", "code", "text"),
    [
        ("prove superregular --q 2 --n 4 --m 1", 0, "D = 1,360"),
        ("prove superregular --q 6 --n 2 --m 1", 2, "no field has 6"),
        ("prove superregular --q 2 --n 8 --m 3", 3, "--max-cases"),
        ("prove msr --q 3 --n 2 --k 1 --m 1", 0, "is MSR over GF(3)"),
        ("prove msr --q 4 --n 2 --k 1 --m 1 --smallest", 0, "is MSR over GF(4)"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 2^32", 0, "is MSR"),
        ("prove msr --q 2 --n 3 --k 1 --m 1 --field 2^2", 1, "None of the"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 8 --alpha x+1", 0, "α = 3"),
        ("prove msr --q 4 --n 2 --k 1 --m 1 --field 2^5", 2, "not a subfield"),
        ("prove msr --q 2 --n 2 --k 2 --m 1", 2, "0 < k < n"),
        ("prove msr --q 2 --n 4 --k 2 --m 1 --rows 0,4", 2, "--rows"),
        ("prove msr --q 2 --n 4 --k 2 --m 1 --rows 1,1", 2, "--rows"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --alpha 3", 2, "need --field"),
        ("prove msr --q 2 --n 12 --k 6 --m 3", 3, "--max-cases"),
        ("prove msr --q 2 --n 2 --k 1 --m 1 --field 2^1000000", 3, "limit"),
        ("check msr g.txt --field 8 --modulus 11", 0, "is MRD"),
        ("check msr g.txt --field 8 --modulus 11 --ground 4", 2, "subfield"),
        ("check msr g.txt --field 7 --metric hamming", 0, "is m-MDS"),
        ("check msr uneven.txt --field 7", 2, "give one shape"),
    ],
)
def test_commands(cli, tmp_path, arguments, code, text):
    write_matrix(tmp_path / "g.txt", [[1, 2, 4]])
    write_matrix(tmp_path / "uneven.txt", [[1, 2, 4]], [[1, 2]])
    done = cli(arguments)
    assert (done.code, text in done.out + done.err) == (code, True)
