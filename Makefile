BUDGET ?= quick
PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
READY := .venv/.installed
export PATH := $(BIN):$(PATH)
# Or every job would compile its imports anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test docs lint unit gate bench test-gate gate-noise test-slurm test-floors

# The only step that needs the network, and only when the pins change.
$(READY): envs/requirements.txt pyproject.toml
	$(PYTHON) -m venv .venv
	@echo "Installing the pinned packages into .venv."
	@sh envs/install_torch.sh $(BIN)/pip
	$(BIN)/pip install --quiet --no-compile -r envs/requirements.txt
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

run: $(READY)
	$(BIN)/snakemake --cores all --config budget=$(BUDGET)

# The linters and the manual take one core each, so they run beside the gate.
test: $(READY)
	$(MAKE) --jobs 2 gate lint docs
	$(MAKE) unit

docs: $(READY)
	$(BIN)/sphinx-build --quiet --fresh-env --fail-on-warning docs build/docs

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
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --quiet --numprocesses auto --dist loadgroup --no-loadscope-reorder

.venv/.peers: envs/peers.txt $(READY)
	$(BIN)/pip install --quiet -r envs/peers.txt
	touch $@

bench: .venv/.peers
	$(BIN)/python -m benchmarks $(ARGS)
	$(if $(ARGS),,$(BIN)/python -m benchmarks.guards)
	$(if $(ARGS),,$(BIN)/python -m benchmarks.start_up)

test-gate: $(READY)
	$(BIN)/python -m benchmarks.gate $(ARGS)

gate-noise: $(READY)
	$(BIN)/python -m benchmarks.gate.noise $(ARGS)

test-slurm: $(READY)
	METRIFOLD_TEST_SLURM=1 $(BIN)/pytest --quiet tests/workflow/test_slurm.py

# The oldest versions that pyproject.toml allows, some of which exist for Python 3.11 only.
FLOORS := $(CURDIR)/.floors/bin
test-floors:
	$(PYTHON) -m venv --clear .floors
	$(FLOORS)/pip install --quiet uv $$(grep -E '^(pytest|hypothesis)==' envs/requirements.txt)
	$(FLOORS)/uv pip install --quiet --python $(FLOORS)/python --resolution lowest-direct --editable ".[bench,formats]"
	$(FLOORS)/pytest --quiet tests/library
	METRIFOLD_OFFLINE=1 $(FLOORS)/snakemake --cores all --quiet rules --config budget=ci
	$(FLOORS)/metrifold check
