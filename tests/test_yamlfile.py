import pytest

from grader.errors import FileError, GraderError
from grader.yamlfile import read_yaml


def problems(text):
    try:
        return read_yaml(text.encode(), "f.yaml").problems
    except FileError as error:
        return error.problems


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("2.1e5", "2.1e5"),
        ("1:30", "1:30"),
        ("02142", "02142"),
        ("no", "no"),
        ("null", "null"),
        ("2026-12-20", "2026-12-20"),
        ("0,35", "0,35"),
        ("{from: 0,35, to: 1,5 mm}", {"from": "0,35", "to": "1,5 mm"}),
        ("[0.35, 0.40]", ["0.35", "0.40"]),
        ("['0,35', '0,40']", ["0,35", "0,40"]),
        ("[V0,V1]", ["V0", "V1"]),
        ("[0.1,0.2]", ["0.1", "0.2"]),
        (r"'$\theta$'", r"$\theta$"),
        (r'"$\\theta$"', r"$\theta$"),
        ("5 mm # a comment", "5 mm"),
    ],
)
def test_read_as_meant(text, meant):
    document = read_yaml(f"x: {text}\n".encode(), "f.yaml")
    assert (document.data, document.problems) == ({"x": meant}, [])


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "line", "advice"),
    [
        ("a: 1\nx: [0,35, 0,40]", 2, "[0.35, 0.40]"),
        ("a: 1\né: [1,5 mm, 2 mm]", 2, "[0.35, 0.40]"),
        ("x: 1\ny: 2\nx: 3", 3, "already on line 1"),
        ('a: 1\nx: "$\\theta$"', 2, "single quotes"),
        ('a: 1\nx: "$\\nu$"', 2, "single quotes"),
        ('a: 1\nx: "$\\mu$"', 2, "single quotes"),
        ("a: 1\nx: TD #3", 2, "comment"),
        ("a: 1\nx: {fr: Bonjour, monde, en: Hello}", 2, "comma ends a text"),
        ("a: 1\nx: Données : aucune", 2, "colon"),
        ("a: 1\nx: {{ F }}", 2, "needs quotes"),
        ("a: 1\nx: [1, 2\ny: 3", 2, "Close the bracket"),
        ("a: 1\nx: 'l'arbre'", 2, "apostrophes"),
        ("x:\n\ty: 1", 2, "tab"),
        ("a: 1\nx: !!python/object/apply:os.system [ls]", 2, "tags"),
        ("a: 1\n---\nb: 2", 2, "one document"),
        ("a: 1\nx: \x07", 2, "control character"),
        ("a: &a [*a]", 1, "No &a"),
        ("a: " + "[" * 5000, 1, "20 levels"),
        (BOMB, 5, "2,000,000 characters"),
        ("", 1, "empty"),
        ("- a", 1, "not a set of fields"),
    ],
)
def test_reported_with_line_and_remedy(text, line, advice):
    assert [(p.line, advice in p.message) for p in problems(text)] == [(line, True)]


def test_no_break_spaces_around_a_colon():
    assert read_yaml("a:\xa01\nb\xa0: 2".encode(), "f.yaml").data == {"a": "1", "b": "2"}


def test_size_limit():
    with pytest.raises(GraderError, match="256 kB"):
        read_yaml(b"a: " + b"x" * 256_000, "f.yaml")
