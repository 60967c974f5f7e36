"""Each class name has one meaning, and what is public says what it does."""

import ast
from collections import defaultdict
from html.parser import HTMLParser
from http.server import BaseHTTPRequestHandler

from tests.source import found_by, modules, name_of

# A view or a command is explained by its route or its help; a property, by its name and type.
EXPLAINED = {"get", "post", "route", "command", "property", "cached_property", "setter", "overload"}


def test_no_two_classes_have_one_name():
    places = defaultdict(list)
    for path, tree in modules().items():
        for node in ast.walk(tree):
            if isinstance(node, ast.ClassDef):
                places[node.name].append(path)
    assert {name: paths for name, paths in places.items() if len(paths) > 1} == {}


def public(body):
    kinds = ast.FunctionDef | ast.ClassDef
    return [node for node in body if isinstance(node, kinds) and not node.name.startswith("_")]


def undocumented(tree, documented_methods=frozenset()):
    """A subclass's method needs none if it implements one that is documented elsewhere."""
    for node in public(tree.body):
        methods = public(node.body) if isinstance(node, ast.ClassDef) else []
        for each in (node, *methods):
            inherited = each is not node and node.bases and each.name in documented_methods
            explained = EXPLAINED & set(map(name_of, each.decorator_list))
            if not (ast.get_docstring(each) or inherited or explained):
                yield each


def test_what_is_public_has_a_docstring():
    classes = [n for t in modules().values() for n in t.body if isinstance(n, ast.ClassDef)]
    documented = {m.name for c in classes for m in public(c.body) if ast.get_docstring(m)}
    documented |= {*dir(HTMLParser), *dir(BaseHTTPRequestHandler)}
    missing = found_by(lambda tree: undocumented(tree, documented))
    assert [line for line in missing if "/migrations/" not in line] == []


def test_the_search_finds_a_function_a_class_and_a_method():
    source = "def a(): ...\ndef _b(): ...\nclass C:\n  def d(s): ...\n@app.get('/')\ndef e(): ..."
    assert [node.name for node in undocumented(ast.parse(source))] == ["a", "C", "d"]
