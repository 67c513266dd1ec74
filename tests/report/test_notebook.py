"""How results, fields and the package itself show in a notebook."""

import subprocess
import sys
from xml.etree import ElementTree

from report.large import LARGE, randoms

import certify


def parsed(result):
    return ElementTree.fromstring(result._repr_html_())


def marked(table):
    """By the numbers of its row and column, as the table itself gives them."""
    header, *rows = table.iter("tr")
    return {
        (int(row[0].text), int(top.text)): cell.text
        for row in rows
        for top, cell in zip(header, row, strict=False)
        if cell.get("class") == "witness"
    }


def test_the_witness_is_marked():
    result = certify.check("mds", [[1, 5, 2], [2, 1, 4]], field=7)
    summary, matrix = parsed(result).iter("table")
    assert f"REFUTED{result.statement}" in "".join(summary.itertext())
    assert marked(matrix) == {(0, 0): "1", (0, 2): "2", (1, 0): "2", (1, 2): "4"}


def test_a_large_matrix_is_shown_in_part():
    _, matrix = parsed(LARGE["one-zero"]()).iter("table")
    assert marked(matrix) == {(99, 150): "0"}
    assert "only 24 of 100 rows and 24 of 200 columns" in matrix.find("caption").text


def test_many_matrices_are_counted():
    page = parsed(LARGE["udm-many"]())
    shown = len(list(page.iter("caption")))
    assert f"and {200 - shown} more matrices" in "".join(page.itertext())


def test_an_undecided_result_shows_and_outside_text_stays_text():
    result = certify.check("mds", randoms(2**60, 8, 8), field="goldilocks", max_cases=10)
    result.notes.append("<script>alert(1)</script> & more")
    page = parsed(result)
    text = "".join(page.itertext())
    assert text.startswith("UNDECIDED") and result.notes[-1] in text
    assert not list(page.iter("script")) and len(list(page.iter("table"))) == 1


def test_a_field_prints_as_its_name():
    assert repr(certify.field(5)) == str(certify.field(5)) == "GF(5)"
    assert repr([certify.field("2^8", 0x11B)]) == "[GF(2^8) = GF(2)[x]/(0x11b)]"


def test_dir_lists_the_public_names_and_loads_nothing():
    code = "import sys, certify; print(*dir(certify), 'flint' in sys.modules)"
    *names, is_loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert (set(names) - {"__version__"}, is_loaded) == (set(certify.__all__), "False")
    assert {"check", "explain", "export"} <= set(names)
    assert all(hasattr(certify, name) for name in names)
