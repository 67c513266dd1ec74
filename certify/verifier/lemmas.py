"""The name of every lemma that a method may rest on. docs/lemmas.md proves each of them."""

PIVOT_SPLIT = "pivot-split"
CIRCULANT_ROTATION = "circulant-rotation"
SYSTEMATIC_FORM = "systematic-form"
CAUCHY_DETERMINANT = "cauchy-determinant"
COMMON_NORMALS = "common-normals"
ROOT_COUNT = "root-count"
