PYTHON ?= python3
ifeq ($(OS),Windows_NT)
BIN := .venv/Scripts
else
BIN := .venv/bin
endif

.PHONY: demo serve test lint bench messages

demo: .venv/installed
	@$(BIN)/grader demo

serve: .venv/installed
	@$(BIN)/grader serve --demo

test: .venv/installed-dev
	$(BIN)/python -m pytest -n auto --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: .venv/installed-dev
	$(BIN)/python -m benchmarks

# Adds new messages to the French catalogue, drops unused ones, and compiles it.
# `pybabel compile` would fail: it takes the "% s" of "% sign" for a placeholder.
FRENCH := grader/locale/fr/LC_MESSAGES/grader
messages: .venv/installed
	$(BIN)/pybabel --quiet extract -F grader/locale/babel.cfg -o .venv/grader.pot \
		--no-default-keywords -k t -k tn:1,2 -k tc:1c,2 --add-location file --sort-by-file \
		--project "Méca Grader" --version "" --msgid-bugs-address " " .
	$(BIN)/pybabel --quiet update -D grader -d grader/locale -i .venv/grader.pot --width 100 \
		--no-fuzzy-matching --ignore-obsolete --ignore-pot-creation-date
	$(BIN)/python -c "from babel.messages import mofile, pofile; \
		mofile.write_mo(open('$(FRENCH).mo', 'wb'), pofile.read_po(open('$(FRENCH).po', 'rb')))"

.venv/pyvenv.cfg:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | .venv/pyvenv.cfg
	@echo "Installing Méca Grader in .venv ..."
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[scan]"
	@touch $@

.venv/installed-dev: pyproject.toml | .venv/pyvenv.cfg
	@echo "Installing Méca Grader and its test tools in .venv ..."
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[dev]"
	@touch .venv/installed $@
