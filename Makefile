PYTHON ?= python3
BIN = .venv/bin
INSTALL = $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable
PYTEST = $(BIN)/pytest --numprocesses 2

.PHONY: install install-all run test test-slow test-services test-long lint bench docs

install: .venv/.installed

install-all: .venv/.installed-all

run: install
	$(BIN)/emobench audit model=knn protocol=kfold protocol.unit=window protocol.n_splits=5 dataset=synthetic dataset.subjects=6 dataset.n_trials=20 dataset.effect=0.3
	$(BIN)/emobench report --figures 2

test: .venv/.installed-dev
	$(PYTEST)

test-slow: .venv/.installed-dev
	$(PYTEST) --dist loadfile -m "slow and not services"

test-services: .venv/.installed-all
	$(BIN)/pytest -m services

# Both of the above at once: the services mostly wait, and leave their core to the slow tests.
test-long: .venv/.installed-all
	$(PYTEST) --dist loadfile -m "slow or services"

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/.installed-dev
	$(BIN)/mkdocs build --strict

bench: .venv/.installed-dev .venv-torcheeg/.installed
	$(BIN)/python -m benchmarks

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

.venv/.installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) '.[dev,joblib,braindecode]'
	touch $@ .venv/.installed

.venv/.installed-all: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) '.[dev,joblib,braindecode,ray,slurm,postgres]'
	touch $@ .venv/.installed-dev .venv/.installed

# A peer of the benchmarks, which needs an older SciPy and NumPy than emobench.
.venv-torcheeg/.installed:
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/python -m pip install --quiet --only-binary scipy,numpy \
		scipy==1.10.1 'numpy<1.27' torch==2.13.0 torcheeg==1.1.3
	touch $@
