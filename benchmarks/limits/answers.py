"""The limits on what a student types."""

from functools import partial

from benchmarks.limits.limit import Limit
from grader import Status, compare
from grader.errors import GraderError
from grader.marking.feedback import plain_feedback


def _mark(key: str, symbols: dict[str, str] | None, text: str) -> None:
    verdict = compare(text, key, symbols=symbols)
    if verdict.status is Status.UNREADABLE:
        raise GraderError(plain_feedback(verdict, "en"))


_quantity, _formula = partial(_mark, "2 m", None), partial(_mark, "R", {"R": "m"})

LIMITS = [
    Limit("a quantity's length", 500, "500", _quantity, lambda n: f"2,{'0' * (n - 4)} m", 10_000),
    Limit("a formula's length", 500, "500", _formula, lambda n: ("R+" * n)[:n], 10_000),
    Limit("an answer's nesting", 40, "nested|40", _formula, lambda n: "(" * n + "R" + ")" * n, 6),
    Limit("LaTeX's nesting", 40, "nested|40", _formula, lambda n: "{" * n + "R" + "}" * n, 6),
    Limit("a large number", 300, "too large", _quantity, lambda n: f"1e{n} m", 10**9),
    Limit("a small number", 300, "too small", _quantity, lambda n: f"1e-{n} m", 10**9),
    Limit("a unit's words", 8, "unit", _quantity, lambda n: "2 " + ".".join("m" * n)),
    Limit("a unit's powers", 16, "unit", _quantity, lambda n: f"2 m^{n}", 10**9),
]
