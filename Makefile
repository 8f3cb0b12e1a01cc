# Each target does its own set-up into .venv. Data from `make run` stays in .kerbline.
export KERBLINE_HOME ?= $(CURDIR)/.kerbline
BIN := .venv/bin

.PHONY: run test lint benchmark docs

run: .venv/installed
	@scripts/system-packages pango || echo "Kerbline will run, but it cannot draw PDF reports until then."
	@scripts/system-packages fonts || echo "Reports will use the fonts that there are."
	@exec $(BIN)/kerbline demo $(if $(PORT),--port $(PORT))

test: .venv/installed-dev
	@scripts/system-packages pango
	@scripts/system-packages fonts || echo "The tests of the reports' layout expect them."
	@scripts/system-packages chromium || echo "The browser tests need it."
	@scripts/system-packages postgresql && scripts/system-packages redis || echo "The fault tests need it."
	$(BIN)/pytest $(ARGS)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/python manage.py makemigrations --check --dry-run

benchmark: .venv/installed-dev
	@for package in pango fonts chromium postgresql redis; do scripts/system-packages $$package; done
	$(BIN)/python -m benchmarks $(ARGS)

docs: .venv/installed
	$(BIN)/python scripts/write_reference.py

.venv/installed: pyproject.toml constraints.txt
	@scripts/make-venv
	@echo "Installing Kerbline into .venv"
	@$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable .
	@touch $@

.venv/installed-dev: .venv/installed
	@echo "Installing the test tools into .venv"
	@$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[dev]'
	@touch $@
