"""A form that no flag reads is refused with a cure that does not lead to another matrix."""

from pathlib import Path

import pytest


@pytest.mark.parametrize(("last", "may_count_from_one"), [(4, True), (5, False)])
def test_positions_that_count_from_one(cli, last, may_count_from_one):
    Path("h.c").write_text(f"const int H[2][3] = {{{{1, 2, 0}}, {{2, 3, {last}}}}};")
    done = cli("show h.c --supports 4")
    assert (done.code, "subtract 1, drop any padding" in done.err) == (2, may_count_from_one)


@pytest.mark.parametrize(
    ("first", "is_doubted"), [("1 2 0", 1), ("1 2", 1), ("0 1 2", 0), ("0", 0)]
)
def test_one_more_column_is_doubted_in_the_verdict(cli, first, is_doubted):
    Path("h.txt").write_text(f"{first}\n2 3 4\n")
    done = cli("check distance h.txt --supports 5 --as parity-check")
    assert (done.code, done.out.count("If the positions count from 1")) == (0, is_doubted)


def test_a_table_of_bytes(cli):
    Path("g.c").write_text("const uint8_t G[2][2] = {{0x81, 0x40}, {0x42, 0x80}};")
    done = cli("show g.c --bytes")
    assert done.code == 2
    assert "leave --bytes out" in done.err
    assert "packed highest first, let a program print them" in done.err
