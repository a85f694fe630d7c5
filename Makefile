PYTHON ?= python3
BIN := .venv/bin

# Libraries are compiled as they are first imported, which is far less work than compiling them all on installing.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test oldest lint generate vocabularies ecosystem bench
.PRECIOUS: .venv/has-%

demo: .venv/has-demo
	$(BIN)/python examples/demo.py

test: .venv/has-dev
	$(BIN)/python -m pytest -n 2 --dist loadfile

# The tests, with the oldest version of each dependency that pyproject.toml allows. ARGS go to pytest.
oldest:
	test -x .venv-oldest/bin/python || $(PYTHON) -m venv .venv-oldest
	echo '*' > .venv-oldest/.gitignore
	.venv-oldest/bin/python -P tests/distribution/floors.py > .venv-oldest/floors.txt
	.venv-oldest/bin/python -m pip install --quiet --disable-pip-version-check --no-compile \
		--constraint .venv-oldest/floors.txt --editable ".[dev]"
	.venv-oldest/bin/python -m pytest $(or $(ARGS),-n 2 --dist loadfile)

lint: .venv/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict dimcheck benchmarks

generate: .venv/has-dev
	$(BIN)/python -m dimcheck.generate

vocabularies: .venv/has-dev
	$(BIN)/python -m dimcheck.generate.vocabularies

ecosystem: .venv/has-demo
	$(BIN)/python -m benchmarks.ecosystem $(if $(CLONES),--clones "$(CLONES)") $(ARGS)

bench: .venv/has-bench
	$(BIN)/python -m benchmarks.speed

# One stamp for each extra. Installing again whenever pyproject.toml changes keeps a reused environment current.
.venv/has-%: pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile --editable ".[$*]"
	touch $@
