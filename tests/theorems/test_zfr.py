import pytest
from naive import GF
from support import write_matrix

import certify
from theorems import zfr


@pytest.mark.parametrize(("f", "p", "r"), [(GF(2), 13, 3), (GF(3, 2, 10), 7, 3), (GF(5), 5, 2)])
def test_encoding_and_decoding(f, p, r, rng):
    b = (p - 1) // r
    word = zfr.encode(f.q, p, r, f.random_matrix(rng, 1, (p - r) * b)[0])
    flat = [x for block in word for x in block]
    assert {f.dot(row, flat) for row in zfr.parity_check_matrix(p, r)} == {0}
    for i in range(p):
        assert (
            zfr.decode(f.q, p, r, [*word[:i], *f.random_matrix(rng, 1, b), *word[i + 1 :]]) == word
        )


def test_two_errors_are_reported_not_mended():
    with pytest.raises(certify.BadInput, match="no single codeword"):
        zfr.decode(2, 13, 3, [[1, 0, 0, 0]] * 2 + [[0] * 4] * 11)


@pytest.mark.parametrize(("p", "r"), [(7, 3), (37, 3), (11, 5), (17, 4), (13, 4), (19, 6)])
def test_the_bound_is_where_the_inequality_turns(p, r):
    k = p - r

    def is_above(q):
        if r % 2:
            return q * q * p ** (r - 1) > r ** (p - 1)
        dual = (p - 1) // r % 2 and q ** (2 * r) * p ** ((k - 1) * k) > k ** ((p - 1) * k)
        return q * p ** (r - 1) > r ** (p - 1) or dual

    assert is_above(zfr.zfr_bound(p, r) + 1)
    assert not is_above(zfr.zfr_bound(p, r))


@pytest.mark.parametrize(
    ("arguments", "code", "text"),
    [
        ("prove zfr --p 37 --r 4", 0, "Largest exception: 2,473. The bound"),
        ("prove zfr --p 13 --r 4 --char 2", 1, "null vector"),
        ("prove zfr --p 13 --r 4 --char 13", 0, "is MDS"),
        ("prove zfr --r 4 --char 2 --all-primes", 0, "except exactly 13"),
        ("prove zfr --p 15 --r 2", 2, "15 is not"),
        ("prove zfr --p 13 --r 5", 2, "must divide"),
        ("prove zfr --p 13 --r 0", 2, "at least 1"),
        ("prove zfr --p 13 --r 4 --char 4", 2, "4 is not"),
        ("prove zfr --r 4", 2, "give --p"),
        ("prove zfr --r 4 --char 3 --all-primes", 2, "--char 2"),
        ("prove zfr --r 6 --char 2 --all-primes", 3, "--max-cases"),
        ("prove zfr --p 1009 --r 3", 3, "--char"),
        ("prove zfr --p 1009 --r 504", 3, "--char"),
        ("prove cyclic --p 11 --roots 0,1,12", 2, "repeat"),
        ("prove cyclic --p 11 --roots 0,x", 2, "must be an integer"),
        ("prove cyclic --p 11 --roots 0,1,3 --char 11", 2, "no α"),
        ("check array-mds h.txt --field 3 --block 2", 0, "MDS array code"),
        ("check array-mds h.txt --field 3 --block 4", 2, "block size"),
    ],
)
def test_commands(cli, tmp_path, arguments, code, text):
    write_matrix(tmp_path / "h.txt", zfr.parity_check_matrix(7, 3))
    done = cli(arguments)
    assert (done.code, text in done.out + done.err) == (code, True)


def test_a_claim_with_no_exhaustive_method_says_so():
    result = certify.prove("zfr", p=7, r=3, method="exhaustive")
    assert (result.method, "no exhaustive method" in result.notes[0]) == ("norms", True)
