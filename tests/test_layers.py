"""The code runs one way, in the order of the table in docs/architecture.md."""

import ast
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
LAYERS = re.findall(
    r"(?m)^\| `grader/(\w+)` \|", (ROOT / "docs/architecture.md").read_text("utf-8")
)
SHARED = sorted(path.stem for path in (ROOT / "grader").glob("[a-z]*.py"))


def imported(paths):
    """The packages of `grader` that these files import, and the libraries."""
    for path in paths:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom) and not getattr(node, "level", 0):
                for alias in node.names:
                    first, *rest = f"{getattr(node, 'module', alias.name)}.{alias.name}".split(".")
                    yield rest[0] if first == "grader" else first


def test_every_package_is_in_the_table():
    assert sorted(LAYERS) == sorted(p.parent.name for p in ROOT.glob("grader/*/__init__.py"))


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_a_package_imports_only_those_above_it(layer):
    barred = {*LAYERS[LAYERS.index(layer) + 1 :], "web", "flask", "sqlalchemy"}
    assert set(imported((ROOT / "grader" / layer).rglob("*.py"))) & barred == set()


def test_the_shared_modules_import_no_package():
    assert set(imported(ROOT / "grader" / f"{name}.py" for name in SHARED)) & set(LAYERS) == set()


def test_the_portal_does_not_import_the_command_line():
    assert "cli" not in imported((ROOT / "web").rglob("*.py"))
