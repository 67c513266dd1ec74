"""A quick run of tools/differential. `make forge` is the long one."""

import shutil

import pytest

from tools.differential import c_programs, python_programs
from tools.differential.compare import compare
from tools.differential.sample import Sample

NEEDS_CC = pytest.mark.skipif(not shutil.which("cc"), reason="there is no C compiler")


@pytest.mark.parametrize("language", [pytest.param(c_programs, marks=NEEDS_CC), python_programs])
def test_a_program_gives_the_matrix_that_it_computes_or_is_refused(language):
    counts, faults = compare(language.generate(300, seed=1))
    assert not faults, "\n\n".join(faults)
    assert min(counts["read"], counts["refused"]) > 50


def test_both_faults_are_noticed():
    other = Sample("M = [[1, 2], [3, 4]]\n", ".py", [], False, [[1, 2], [3, 5]])
    unread = Sample("M = f()\n", ".py", [], False, [[1]])
    counts, faults = compare([other, unread])
    assert (counts["misread"], counts["wrongly refused"], len(faults)) == (1, 1, 2)
