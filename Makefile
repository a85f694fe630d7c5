PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint generate vocabularies ecosystem bench

demo: .venv/installed
	$(BIN)/python examples/demo.py

test: .venv/installed
	$(BIN)/python -m pytest -n 2

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict dimcheck benchmarks

generate: .venv/installed
	$(BIN)/python -m dimcheck.generate

vocabularies: .venv/installed
	$(BIN)/python -m dimcheck.generate.vocabularies

ecosystem: .venv/installed
	$(BIN)/python -m benchmarks.ecosystem

bench: .venv/installed
	$(BIN)/python -m benchmarks.speed

# Installing again whenever pyproject.toml changes keeps a reused environment current.
.venv/installed: pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@
