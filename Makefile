PYTHON ?= python3
ifeq ($(OS),Windows_NT)
BIN := .venv/Scripts
else
BIN := .venv/bin
endif

.PHONY: demo serve test sweep lowest lint site bench messages

demo: .venv/installed
	@$(BIN)/grader demo

serve: .venv/installed
	@$(BIN)/grader serve --demo

test: .venv/installed-dev
	$(BIN)/python -m pytest -n auto --dist loadfile --no-loadscope-reorder -m "not sweep"

# The long runs over the whole bank.
sweep: .venv/installed-dev
	$(BIN)/python -m pytest -n auto --dist worksteal -m sweep

# The main job, on the lowest version of each dependency that pyproject.toml allows.
LOWEST := .venv/lowest
MAIN_JOB := tests/cli/test_classroom.py \
	tests/authoring/test_starter.py::test_new_writes_a_sound_exercise_and_replaces_nothing \
	tests/paper/scans/test_command.py tests/web/test_server.py tests/web/test_commands.py \
	tests/web/lti/views/test_entry.py tests/web/lti/views/test_handshake.py \
	tests/platforms/test_serving.py
lowest: .venv/installed-dev
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(LOWEST)
	$(BIN)/uv pip install --quiet --system-certs --python $(LOWEST) \
		--resolution lowest-direct --editable ".[postgres,scan]"
	$(BIN)/uv pip install --quiet --system-certs --python $(LOWEST) \
		hypothesis jsonschema pypdf pytest pytest-xdist
	$(LOWEST)/$(notdir $(BIN))/python -m pytest -q -n auto -W ignore::DeprecationWarning \
		-k "not postgresql" $(MAIN_JOB)

site: .venv/installed-docs
	$(BIN)/sphinx-build -q -W -E -c docs/tools -d build/doctrees/en docs build/site
	$(BIN)/sphinx-build -q -W -E -c docs/tools -d build/doctrees/fr -D language=fr \
		docs/fr build/site/fr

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

.venv/installed-docs: pyproject.toml | .venv/pyvenv.cfg
	@echo "Installing the tools that build the manual in .venv ..."
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[docs]"
	@touch $@
