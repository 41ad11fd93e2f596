BUDGET ?= quick
PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
READY := .venv/.installed
export PATH := $(BIN):$(PATH)

.PHONY: run test lint unit gate bench test-slurm

# The only step that needs the network, and only when the pins change.
$(READY): envs/requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r envs/requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

run: $(READY)
	$(BIN)/snakemake --cores all --config budget=$(BUDGET)

test: lint gate unit

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/snakefmt --check Snakefile workflow examples

gate: $(READY)
	METRIFOLD_OFFLINE=1 $(BIN)/snakemake --cores all --quiet rules --config budget=ci
	$(BIN)/metrifold check

unit: $(READY)
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --quiet --numprocesses auto --dist loadfile

.venv/.peers: envs/peers.txt $(READY)
	$(BIN)/pip install --quiet -r envs/peers.txt
	touch $@

bench: .venv/.peers
	$(BIN)/python -m benchmarks $(ARGS)

test-slurm: $(READY)
	METRIFOLD_TEST_SLURM=1 $(BIN)/pytest --quiet tests/workflow/test_slurm.py
