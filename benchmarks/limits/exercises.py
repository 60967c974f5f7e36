"""The limits on an exercise: its file, formulas, texts, figures and models."""

import json
import struct
import zlib
from typing import Any

from benchmarks.limits.limit import Limit
from grader.authoring.check import check
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.errors import FileError

Files = dict[str, bytes]

_QUESTION = {"id": "F", "ask": "Find it.", "answer": "2*Q", "unit": "N"}
_SOUND = {
    "version": 1,
    "title": "A load",
    "statement": "A load hangs.",
    "parameters": {"Q": {"from": "1 N", "to": "9000 N", "step": "1 N"}, "R": "1 m", "k": "2"},
    "questions": [_QUESTION],
}
_RING = {"point": "rho*e_r", "over": {"rho": [0, "R"], "theta": [0, "2*pi"]}, "normal": "e_z"}


def accept(files: Files) -> None:
    """What the portal does with an upload, and `grader check` with a folder."""
    report = check(load_source(Source.from_upload(files)), variants=5)
    if not report.sound:
        raise FileError(report.problems)


def exercise(tail: str = "", **fields: Any) -> Files:
    lines = (f"{name}: {json.dumps(value)}\n" for name, value in (_SOUND | fields).items())
    return {"load.yaml": ("".join(lines) + tail).encode()}


def with_question(**fields: Any) -> Files:
    return exercise(questions=[_QUESTION | fields])


def numbered(count: int, value: Any) -> dict[str, Any]:
    return {f"x{n}": value for n in range(count)}


def _aliases(characters: int) -> Files:
    """Each level holds the one before ten times."""
    levels = [f"a0: &a0 {'x' * 21}\n"]
    while 21 * 10 ** (len(levels) - 1) < characters:
        n = len(levels)
        levels.append(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n")
    return exercise("".join(levels))


def _terms(count: int) -> Files:
    return exercise(symbols=numbered(count // 200, {"value": "+".join("k" * 200)}))


def _doublings(terms: int) -> Files:
    """A key that doubles in size with each name written out."""
    last = terms.bit_length()
    symbols = {f"x{n + 1}": {"value": f"x{n} + sqrt(x{n})"} for n in range(last)}
    question = _QUESTION | {"answer": f"Q*x{last}", "symbols": ["Q", "k"]}
    return exercise(symbols={"x0": {"value": "k"}} | symbols, questions=[question])


def _equations(count: int) -> Files:
    equations = [f"x{n} = Q" for n in range(count)]
    return exercise(equilibrium={"unknowns": numbered(count, "N"), "equations": equations})


def _pressure(factor: str) -> Files:
    return exercise(contact=_RING | {"pressure": f"Q/R^2*{factor}"})


def _says(text: str) -> Files:
    return exercise(statement=text)


def _figure(name: str, data: str | bytes) -> Files:
    content = data if isinstance(data, bytes) else data.encode()
    return exercise(figure={"file": name, "alt": "A load"}) | {name: content}


def _svg(body: str) -> Files:
    return _figure(
        "f.svg", f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{body}</svg>'
    )


def _reused_shapes(count: int) -> Files:
    """Each group uses the one before twice."""
    last = count.bit_length()
    use = '<use href="#g{}"/>'.format
    groups = "".join(f'<g id="g{n + 1}">{use(n) * 2}</g>' for n in range(last))
    return _svg(f'<defs><circle id="g0" r="1"/>{groups}</defs>{use(last)}')


def png(pixels: int) -> bytes:
    """Black, so that it packs a thousandfold."""
    width, height = 4000, -(-pixels // 4000)

    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(f">I4s{len(data)}sI", len(data), kind, data, zlib.crc32(kind + data))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 1, 0, 0, 0, 0))
    rows = chunk(b"IDAT", zlib.compress(bytes((1 + width // 8) * height)))
    return b"\x89PNG\r\n\x1a\n" + header + rows + chunk(b"IEND", b"")


def _repeated(count: int, command: str, ahead: str = "") -> Files:
    side = int(count**0.5) + 1
    loops = f"{{% for i in range({side}) %}}{{% for j in range({side}) %}}"
    return _figure("f.svg.j2", f"{ahead}{loops}{command}{{% endfor %}}{{% endfor %}}")


def _doubled_text(characters: int) -> Files:
    return _says("{% set s = 'x' %}" + "{% set s = s ~ s %}" * characters.bit_length() + "{{ s }}")


def _matrix(columns: int) -> Files:
    return _says(rf"$\begin{{matrix}}{'&'.join('x' * columns)}\end{{matrix}}$")


def on_exercise(name: str, stated: int, words: str, build: Any, far: int = 30) -> Limit:
    return Limit(name, stated, words, accept, build, far)


_MISTAKE = {"answer": "Q", "feedback": "Twice."}
_MODEL = {"unknowns": {"T": "N"}, "equations": ["T = Q"]}

LIMITS = [
    on_exercise("a YAML file", 256_000, "256 kB", lambda n: exercise("#" * n)),
    on_exercise("its levels", 20, "20", lambda n: exercise(f"skills: {'[' * n}{']' * n}"), 5000),
    on_exercise("its aliases", 2_000_000, "2,000,000", _aliases, 10**12),
    on_exercise("parameters", 60, "60", lambda n: exercise(parameters=numbered(n, "1 N")), 200),
    on_exercise("symbols", 60, "60", lambda n: exercise(symbols=numbered(n, {"value": "k"}))),
    on_exercise("questions", 60, "60", lambda n: exercise(questions=[_QUESTION] * n)),
    on_exercise("constraints", 60, "60", lambda n: exercise(constraints=["k > 1"] * n), 200),
    on_exercise(
        "options", 26, "26", lambda n: with_question(options=numbered(n, "A"), answer="x0")
    ),
    on_exercise("mistakes", 20, "20", lambda n: with_question(mistakes=[_MISTAKE] * n)),
    on_exercise("equilibria", 8, "8", lambda n: exercise(equilibria=numbered(n, _MODEL))),
    on_exercise(
        "contacts", 8, "8", lambda n: exercise(contacts=numbered(n, _RING | {"pressure": "Q/R^2"}))
    ),
    on_exercise("a model's equations", 12, "12", _equations),
    on_exercise(
        "an author's formula", 5000, "5,?000", lambda n: with_question(answer="Q" + "+Q" * (n // 2))
    ),
    on_exercise("the terms of all formulas", 5000, "5,?000", _terms, 2),
    on_exercise("a key written out", 2000, "2,?000", _doublings, 10**12),
    on_exercise("a text", 100_000, "100,?000", lambda n: _says("*a" * (n // 2 + 1)), 2),
    on_exercise("a formula in a text", 10_000, "10,?000", lambda n: _says(f"${'x' * n}$"), 9),
    on_exercise("its nesting", 50, "50", lambda n: _says(f"${'{ ' * n}x{'} ' * n}$"), 40),
    on_exercise("its columns", 20, "20", _matrix, 200),
    on_exercise("a figure file", 2_000_000, "2 MB|2000 kB", lambda n: _svg(" " * n)),
    on_exercise("a PNG's pixels", 16_000_000, "16", lambda n: _figure("f.png", png(n)), 100),
    on_exercise("an SVG's shapes", 20_000, "20,?000", lambda n: _svg('<circle r="1"/>' * n), 6),
    on_exercise("the same, reused", 20_000, "20,?000", _reused_shapes, 10**6),
    on_exercise("a template", 200_000, "200,?000", lambda n: _figure("f.svg.j2", " " * n), 9),
    on_exercise("what it handles", 1_000_000, "too much|million", _doubled_text, 10**12),
    on_exercise(
        "a sketch's points",
        20_000,
        "20,?000",
        lambda n: _repeated(n // 10, f"{{{{ line({', '.join(['(i, j)', 'O'] * 5)}) }}}}"),
    ),
    on_exercise("its labels", 300, "300", lambda n: _repeated(n, "{{ label((i, j), 'R') }}"), 1000),
]

# These take seconds to reach.
SLOW = [
    on_exercise(
        "a template's loops",
        1000,
        "too much work",
        lambda n: _repeated(
            n * 900, "{% if sin(i) > cos(j) + 9*tan(i/(j + 1))**2 + 9 %}{% endif %}"
        ),
        1,
    ),
    on_exercise("a model's memory", 10**12, "1024 MB", lambda n: _pressure(f"(1 + k)^({n})"), 1),
    on_exercise("a model's time", 998, "20 s", lambda n: _pressure(f"sin(theta + rho/R)^{n}"), 1),
]
