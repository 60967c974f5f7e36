"""The limits on an exercise's forms, data tables and keys that are more than a number."""

from typing import Any

from benchmarks.limits.exercises import Files, exercise, numbered, on_exercise, with_question
from benchmarks.limits.parts import RAMP

_AXES = {"B0": ["x0", "y0", "z0"]}
_VECTOR = {"id": "V", "ask": "Find it.", "type": "vector", "answer": "Q*x0", "unit": "N"}


def _asks(answer: Any, **fields: Any) -> list[dict[str, Any]]:
    return [{"id": "F", "ask": "Find it.", "answer": answer, **fields}]


def _forms(count: int) -> dict[str, Any]:
    return numbered(count, {"words": {"verb": "hangs"}})


def _ways(combinations: int) -> Files:
    """Each way doubles the number of combinations."""
    return exercise(forms=numbered(combinations.bit_length(), _forms(2)))


def _bases(count: int) -> Files:
    turned = {f"B{n}": {"vectors": [f"x{n}", f"y{n}", "z0"], "angle": "k"} for n in range(1, count)}
    return exercise(bases=_AXES | turned, questions=[_VECTOR])


def _points(count: int) -> Files:
    names = [f"{letter}{digit}" for letter in "ABCDEFGHIJKLMN" for digit in range(10)]
    return exercise(bases=_AXES, points={f"O{name}": "R*x0" for name in names[:count]})


def _products(depth: int) -> Files:
    answer = "cross(z0, " * depth + "Q*x0" + ")" * depth
    return exercise(bases=_AXES, questions=[_VECTOR | {"answer": answer}])


def _derivative(order: int) -> Files:
    return with_question(answer=f"diff(Q*sin(k), k, {order})")


def _inequalities(count: int) -> Files:
    answer = " and ".join(f"k < {n + 3}" for n in range(count))
    return exercise(questions=_asks(answer, symbols=["k"]))


def _table(cells: int) -> Files:
    rows, columns = [f"Part {n}" for n in range(cells)], [{"label": "Load", "unit": "N"}]
    return exercise(questions=_asks([["Q"]] * cells, rows=rows, columns=columns))


def _pieces(count: int) -> Files:
    breaks = [f"{n}*R" for n in range(count + 1)]
    questions = _asks(["Q*x"] * count, variable="x", breaks=breaks, unit="N.m")
    return exercise(symbols={"x": {"unit": "m"}}, questions=questions)


def _wordings(count: int) -> Files:
    return exercise(questions=_asks([f"joint {n}" for n in range(count)], type="text"))


def _tolerance(degrees: int) -> Files:
    return {
        "ramp.yaml": RAMP.read_bytes() + f"    within: {degrees}\n".encode(),
        "ramp.svg.j2": RAMP.with_suffix(".svg.j2").read_bytes(),
    }


def _choice_of_rows(count: int) -> Files:
    return exercise(
        tables={"ropes": numbered(count, {"load": "9 kN"})},
        symbols={"rope": {"row": "ropes.load >= Q"}},
        questions=_asks("rope"),
    )


def _sizes(count: int) -> list[str]:
    return [f"{n + 1} mm" for n in range(count)]


LIMITS = [
    on_exercise("a way's forms", 32, "limit is 32", lambda n: exercise(forms={"way": _forms(n)})),
    on_exercise("their combinations", 32, "limit is 32", _ways, 10**12),
    on_exercise("bases", 8, r"bases.*\b8\b", _bases, 200),
    on_exercise("vectors between points", 20, r"points.*\b20\b", _points, 7),
    on_exercise("nested products", 4, "4 deep", _products, 100),
    on_exercise("a derivative's order", 4, "1 to 4", _derivative, 10**9),
    on_exercise("a key's inequalities", 4, "Join 4", _inequalities, 50),
    on_exercise("a matrix's cells", 36, "36 cells", lambda n: with_question(answer=[["Q"] * n])),
    on_exercise("a table's cells", 36, "36 cells", _table, 200),
    on_exercise("a function's pieces", 6, r"breaks.*\b7\b", _pieces, 1000),
    on_exercise("a text's wordings", 30, "30 wordings", _wordings, 300),
    on_exercise("other keys", 8, r"accept.*\b8\b", lambda n: with_question(accept=["Q"] * n), 1000),
    on_exercise("a force's tolerance", 45, r"within.*\b45\b", _tolerance, 10**9),
    on_exercise(
        "data tables", 10, r"tables.*\b10\b", lambda n: exercise(tables=numbered(n, _sizes(2)))
    ),
    on_exercise("their rows", 100, "100 rows", lambda n: exercise(tables={"d": _sizes(n)}), 100),
    on_exercise("rows to choose from", 26, "26 named rows", _choice_of_rows, 3),
]
