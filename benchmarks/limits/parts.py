"""The limits on what a student types for a key that is more than a number or a formula."""

from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

from benchmarks.kinds import ANSWERS, EXERCISES
from benchmarks.limits.limit import Limit
from grader.bank.draw import draw
from grader.bank.exercise import Variant
from grader.bank.load import load_file
from grader.errors import GraderError
from grader.marking.feedback import plain_feedback
from grader.marking.mark import mark_question
from grader.marking.verdict import Status

RAMP = EXERCISES.parent / "forces/ramp.yaml"
_BEAM, _CRANK = EXERCISES / "beam.yaml", EXERCISES / "crank.yaml"


@cache
def _variant(file: Path) -> Variant:
    return draw(load_file(file), "1")


def _mark(file: Path, question: str, text: str) -> None:
    variant = _variant(file)
    verdict = mark_question(variant, question, {question: text})
    if verdict.status is Status.UNREADABLE:
        raise GraderError(plain_feedback(verdict, "en", variant, question))


def _length(kind: str, feed: Callable[[str], None], text: str) -> Limit:
    """`text` is repeated, and never ends with a space."""
    return Limit(
        f"the length of {kind}", 500, "500", feed, lambda n: (text * n)[: n - 1] + "1", 1000
    )


def _within_parts(kind: str, file: str, question: str, answer: str) -> list[Limit]:
    """The excess is in one factor of an answer that is otherwise sound."""
    feed = partial(_mark, EXERCISES / f"{file}.yaml", question)

    def with_factor(factor: str) -> str:
        return answer.format(k=f"({factor})")

    def padded(length: int) -> str:
        return with_factor("1." + "0" * (length - len(with_factor("1."))))

    def nested(depth: int) -> str:
        return with_factor("(" * (depth - 1) + "1" + ")" * (depth - 1))

    return [
        Limit(f"the length of {kind}", 500, "500", feed, padded, 10_000),
        Limit(f"the nesting of {kind}", 40, "nested|40", feed, nested, 5),
        Limit(
            f"a number in {kind}", 300, "too large", feed, lambda n: with_factor(f"1e{n}"), 10**9
        ),
    ]


LIMITS = [
    *(limit for kind, case in ANSWERS.items() for limit in _within_parts(kind, *case)),
    _length("a short text", partial(_mark, _BEAM, "joint"), "pivot "),
    _length("drawn forces", partial(_mark, RAMP, "actions"), "P: G 270° ; "),
    Limit(
        "an answer's inequalities",
        4,
        "Join 4",
        partial(_mark, _CRANK, "sticks"),
        lambda n: " and ".join(f"T<{k + 1}N" for k in range(n)),
        10,
    ),
]
