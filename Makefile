# Every target makes the environment that it needs.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

COQ_PACKAGES := coq libcoq-mathcomp-algebra libcoq-mathcomp-field libcoq-bignums
APT := $(if $(filter 0,$(shell id -u)),,sudo) env DEBIAN_FRONTEND=noninteractive apt-get

.PHONY: demo test proofs has-coq install-coq corpus r5 forge ensures mutants bench

$(VENV)/.run: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --disable-pip-version-check -e .
	touch $@

$(VENV)/.dev: $(VENV)/.run
	$(BIN)/pip install --quiet --disable-pip-version-check -e '.[dev,dask]'
	touch $@

demo: $(VENV)/.run
	mkdir -p build/demo
	$(BIN)/certify check mds examples/mix.c --pick mix --field 2^8 --modulus 0x11b \
		-o build/demo/aes.json
	$(BIN)/certify prove udm --q 3 --L 4 --N 3 -o build/demo/udm.json
	$(BIN)/certify check mds examples/whirlpool-0.txt --circulant --field 2^8 --modulus 0x11d \
		-o build/demo/whirlpool-0.json; test $$? -eq 1
	$(BIN)/certify bundle -o build/verify.pyz
	$(BIN)/python build/verify.pyz build/demo

test: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python -m compileall -q certify theorems  # the tests start certify many times
	$(BIN)/pytest -q -n auto

proofs: has-coq $(VENV)/.dev
	$(MAKE) -C proofs -j $(shell getconf _NPROCESSORS_ONLN)
	$(BIN)/pytest -q -n auto proofs/tests

has-coq:
	@libraries="$$(coqc -where 2>/dev/null)/user-contrib"; \
	test -f "$$libraries/mathcomp/field/all_field.vo" -a -f "$$libraries/Bignums/BigN/BigN.vo" || { \
		echo "The proofs need Coq 8.16, MathComp 1.15 and Bignums. On Debian 12, 'make install-coq' runs:"; \
		echo "  apt-get install $(COQ_PACKAGES)"; exit 1; } >&2

install-coq:
	$(APT) update
	$(APT) install --yes --no-install-recommends $(COQ_PACKAGES)

corpus: $(VENV)/.run
	$(BIN)/certify audit --write-corpus certificates
	$(BIN)/certify audit --write-corpus certificates --only zfr.r5

r5: $(VENV)/.run
	$(BIN)/certify verify certificates/zfr/zfr.r5
	$(BIN)/certify audit --corpus certificates --only zfr.r5

forge: $(VENV)/.dev
	$(BIN)/python -m tools.forge
	$(BIN)/python -m tools.differential

ensures: $(VENV)/.dev
	$(BIN)/python -m tools.ensures

mutants: $(VENV)/.dev
	$(BIN)/python -m tools.mutants

bench: $(VENV)/.dev
	$(BIN)/pip install --quiet --disable-pip-version-check -e '.[bench]'
	$(BIN)/python -m benchmarks.minors
	$(BIN)/python -m benchmarks.structure
	$(BIN)/python -m benchmarks.zfr
	$(BIN)/python -m benchmarks.superregular
	$(BIN)/python -m benchmarks.burst
	$(BIN)/python -m benchmarks.codecs_udm
	$(BIN)/python -m benchmarks.peers
	$(BIN)/python -m benchmarks.distance
	$(BIN)/python -m benchmarks.sparse
	$(BIN)/python -m benchmarks.streams
	$(BIN)/python -m benchmarks.ring
	$(BIN)/python -m benchmarks.scale
	$(BIN)/python -m benchmarks.costs
