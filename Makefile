PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: always run test test-lowest test-3.13 lint bench bench-long docs

run: $(VENV)/.has-web
	@$(BIN)/polyadvisor advise "A dry bush for a 25 mm steel shaft, 30 mm long, carrying 300 N at 60 rpm"

test: $(VENV)/.has-dev
	$(BIN)/pytest -q -n auto --dist worksteal

# Each in an environment of its own: the lowest versions that pyproject.toml admits, and Python without durable-rules.
test-lowest:
	mkdir -p build && grep -oE '[A-Za-z0-9]+>=[0-9.]+' pyproject.toml | grep -v setuptools | sed 's/>=/==/' >build/lowest.txt
	PIP_CONSTRAINT=build/lowest.txt $(MAKE) test VENV=build/venv-lowest

test-3.13:
	$(MAKE) test VENV=build/venv-3.13 PYTHON=python3.13

lint: $(VENV)/.has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy engine cli web benchmarks docs
	$(BIN)/lint-imports

bench: $(VENV)/.has-bench
	$(BIN)/python -m benchmarks

bench-long: $(VENV)/.has-bench
	$(BIN)/python -m benchmarks batch memory

docs: $(VENV)/.has-web
	$(BIN)/python -m docs.generate

# A strict install is a tree of links under build/, which editors and mypy can follow. A new file needs a new link.
$(VENV)/.has-%: pyproject.toml $(VENV)/.modules
	@test -x $(BIN)/python || $(PYTHON) -m venv $(VENV)
	@echo "Installing into $(VENV) ..." >&2
	@$(BIN)/python -m pip install --quiet --editable ".[$*]" --config-settings editable_mode=strict \
		>$(VENV)/install.log 2>&1 || { cat $(VENV)/install.log >&2; exit 1; }
	@$(BIN)/python -m compileall -q build/__editable__.polyadvisor-*
	@touch $@

# It changes when a file comes or goes, or when the links are gone.
$(VENV)/.modules: always
	@mkdir -p $(VENV)
	@find engine cli web -type f -not -name '*.pyc' | sort >$@.new
	@ls build/__editable__.polyadvisor-* >/dev/null 2>&1 && cmp -s $@.new $@ || cp $@.new $@
