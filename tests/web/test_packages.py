"""The portal's packages run one way, on their libraries' public names."""

import ast
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

WEB = Path(__file__).parents[2] / "web"
SOURCES = {path.relative_to(WEB): path.read_text("utf-8") for path in WEB.rglob("*.py")}


def imported(path, source):
    """The full name of all that a file of web/ imports, inside functions too."""
    package = ".".join(("grader.web", *path.parent.parts))
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def order_of(sources):
    """The packages and top-level modules, each after those that it imports."""
    graph = TopologicalSorter()
    for path, source in sources.items():
        name = path.parts[0].removesuffix(".py")
        used = {n.split(".")[2] for n in imported(path, source) if n.startswith("grader.web.")}
        graph.add(name, *used - {name})
    return list(graph.static_order())


def test_no_package_imports_one_that_imports_it():
    order = order_of(SOURCES)
    assert order.index("db") < order.index("answering") < order.index("lti") < order.index("app")


@pytest.mark.parametrize("line", ["from ..grading import regrade", "import grader.web.app"])
def test_a_cycle_is_found(line):
    with pytest.raises(CycleError):
        order_of(SOURCES | {Path("classes/new.py"): line})


def private_names(path, source):
    """Those that a file imports, reads on an object or passes by keyword, and does not define."""
    nodes = list(ast.walk(ast.parse(source)))
    used = {part for name in imported(path, source) for part in name.split(".")}
    used |= {n.attr for n in nodes if isinstance(n, ast.Attribute)}
    used |= {n.arg for n in nodes if isinstance(n, ast.keyword) and n.arg}
    own = {n.name for n in nodes if isinstance(n, ast.FunctionDef | ast.AsyncFunctionDef)}
    own |= {"_external"}  # a documented argument of Flask's url_for
    own |= {getattr(n, "attr", getattr(n, "id", "")) for n in nodes if is_assigned(n)}
    return {name for name in used - own if name.startswith("_") and not name.endswith("__")}


def is_assigned(node):
    return isinstance(getattr(node, "ctx", None), ast.Store)


def test_no_private_name_of_a_library_is_used():
    found = {path: private_names(path, source) for path, source in SOURCES.items()}
    assert {path: names for path, names in found.items() if names} == {}
    example = "from a._b import c\nc(_d=self._e)\nself._f = 1"
    assert private_names(Path("new.py"), example) == {"_b", "_d", "_e"}
