"""Notebooks, numpy's archives and short floats, and the formats that are only named."""

import gzip
import io
import json
import pickle
import zipfile

import numpy as np
import pytest

import certify

M = [[2, 3], [1, 5]]


def saved(save, *arrays, **named):
    save(file := io.BytesIO(), *arrays, **named)
    return file.getvalue()


def notebook(*sources, kernel="python3"):
    cells = [{"cell_type": "markdown", "source": ["N = [[1, 1], [1, 1]]"]}]
    cells += [{"cell_type": "code", "source": text.splitlines(True)} for text in sources]
    document = {"cells": cells, "metadata": {"kernelspec": {"name": kernel}}, "nbformat": 4}
    return json.dumps(document, indent=1)


def test_a_notebook_keeps_its_lines():
    text = notebook("%matplotlib inline\n!ls [", "%%bash\nK=[[1,2],[3,4]]", f"x = 1\nM = {M}")
    assert certify.show(text, field=7)["matrix"] == M
    (array,) = certify.show(text)["arrays"]
    assert f"M = {M}" in text.split("\n")[array["line"] - 1]


def test_a_sage_notebook():
    text = notebook("M = matrix(GF(11), [[2^3, 3], [1, 5]])", kernel="sagemath")
    assert certify.show(text, field=11)["matrix"] == [[8, 3], [1, 5]]


@pytest.mark.parametrize("later", ["M[0][0] = 4", "%time M[0][0] = 4", "%%time\nM[0][0] = 4"])
def test_a_later_cell_may_change_the_array(later):
    with pytest.raises(certify.BadInput, match="line"):
        certify.show(notebook(f"M = {M}", later), field=7)


@pytest.mark.parametrize("save", [np.savez, np.savez_compressed])
def test_an_archive(save):
    data = saved(save, mix=np.array(M), other=np.array([{}]))
    assert certify.show(data, field=7, pick="mix", transpose=True)["matrix"] == [[2, 1], [3, 5]]
    assert [array["name"] for array in certify.show(data)["arrays"]] == ["mix", "other"]
    for flags, words in ({}, "--pick"), ({"pick": "other"}, "no array of integers"):
        with pytest.raises(certify.BadInput, match=words):
            certify.show(data, field=7, **flags)


def test_an_archive_that_unpacks_too_far():
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.npy", bytes(2**25 + 1))
    with pytest.raises(certify.BadInput, match="file size"):
        certify.show(file.getvalue())


@pytest.mark.parametrize(("dtype", "bits"), [("float32", 24), ("float16", 11)])
@pytest.mark.parametrize("given", [lambda a: a, list, lambda a: saved(np.save, a)])
def test_short_floats(dtype, bits, given):
    exact = [[2**bits - 1, 2]]
    assert certify.show(given(np.array(exact, dtype)), field="m31")["matrix"] == exact
    for entry in 2**bits + 1, 0.5:
        with pytest.raises(certify.BadInput, match="exact"):
            certify.show(given(np.array([[entry, 2]], dtype)), field="m31")


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"matrix:\n  - [2, 3]\n  - [1, 5]\n", "YAML.*safe_load"),
        (b"MATLAB 5.0 MAT-file\0", "octave"),
        (pickle.dumps(M), "pickle"),
        (gzip.compress(b"1 2"), "gzip -dc"),
        (saved(np.savez, format=b"csr", shape=[2, 2], data=[1]), "mmwrite"),
        (saved(np.savez, mix=M)[:-9], "damaged"),
        (b'{"nbformat": 4, "cells": [1]}', "damaged"),
    ],
    ids=range(7),
)
def test_what_is_not_read_is_named(data, words):
    with pytest.raises(certify.BadInput, match=words):
        certify.show(data, field=7)
