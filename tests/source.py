"""The project's own source, for the tests that hold it to a convention."""

import ast
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[1]


@cache
def modules():
    """The syntax tree of each file of the engine and the portal, by path."""
    paths = sorted([*ROOT.glob("grader/**/*.py"), *ROOT.glob("web/**/*.py")])
    return {p.relative_to(ROOT).as_posix(): ast.parse(p.read_text("utf-8")) for p in paths}


def found_by(search):
    """`path:line` and the source of each node that `search` yields for a module."""
    return [
        f"{path}:{node.lineno}: {ast.unparse(node).splitlines()[0][:70]}"
        for path, tree in modules().items()
        for node in search(tree)
    ]


def name_of(node):
    """The last name in `a.b.c`, `a.b.c(...)` or `a.b.c[...]`."""
    if isinstance(node, ast.Call | ast.Subscript):
        return name_of(node.func if isinstance(node, ast.Call) else node.value)
    return getattr(node, "attr", None) or getattr(node, "id", "")
