# Compiles the proofs. `make proofs`, one folder up, also checks their assumptions.
SOURCES := $(wildcard Statements/*.v Proofs/*.v Checkers/*.v Examples/*.v)

.PHONY: all clean rules

all clean: rules
	@$(MAKE) --no-print-directory -f CoqMakefile $@

%.vo: rules
	@$(MAKE) --no-print-directory -f CoqMakefile $@

rules:
	@coq_makefile -f _CoqProject $(SOURCES) -o CoqMakefile
