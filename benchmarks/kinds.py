"""Reading and marking each kind of answer, in processor time. No text comes twice."""

import statistics
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figure import Figure, seconds
from grader.bank.draw import draw
from grader.bank.exercise import Variant
from grader.bank.load import load_file
from grader.marking.mark import mark_question
from grader.marking.verdict import Status

EXERCISES = Path(__file__).parents[1] / "tests/data/kinds"
TYPICAL, LONGEST = 2e-3, 0.25  # seconds
VALUES = {"beam": {"L": "5 m", "a": "2 m", "F": "12 kN", "H": "9 kN"}}

# `{k}` is worth 1 in a right answer, and about 1.3 in a wrong one.
ANSWERS = {
    "a vector over several bases": ("arm", "V", "{k}L1θ̇1 y1 + L2(θ̇1+θ̇2) y2"),
    "a wrench at another point": ("arm", "twist", "{{(θ̇1+θ̇2) z0 ; {k}L1θ̇1 y1}}_A"),
    "an equation": ("crank", "closure", "L² = x² - 2{k}xR cos θ + R²"),
    "an inequality": ("crank", "sticks", "|T| ≤ {k}fN"),
    "a matrix": ("crank", "I_G", "m/12 diag(3R²+h² ; 3R²+h² ; 6{k}R²)"),
    "a function by pieces": ("beam", "M_l", "F(1 - a/L)x ; {k}Fa(1 - x/L)"),
    "a numerical vector": ("beam", "force", "(-9 ; -12*{k} ; 0) kN"),
    "a numerical wrench": ("beam", "action", "{{-9 | 0 ; -12 | 0 ; 0 | 36*{k}}}_D"),
    "a numerical table": ("beam", "supports", "{{7,2 | 2000 ; 4,8*{k} | 3000}}"),
    "a numerical function by pieces": ("beam", "M", "7,2{k}x ; 24 - 4,8x"),
    "an angle modulo a turn": ("beam", "direction", "233*{k}°"),
    "one of several numbers": ("beam", "either", "-14,4*{k} kN.m"),
}


def _timed(variant: Variant, question: str, text: str) -> tuple[float, Status]:
    start = time.process_time()
    status = mark_question(variant, question, {question: text}).status
    return time.process_time() - start, status


def _median(variant: Variant, question: str, texts: list[tuple[str, bool]]) -> float:
    spent = []
    for text, is_right in texts:
        duration, status = _timed(variant, question, text)
        assert status is not Status.UNREADABLE and (status is Status.CORRECT) == is_right, text
        spent.append(duration)
    return statistics.median(spent[1:])


def kinds() -> Iterator[Figure]:
    variants = {
        path.stem: draw(load_file(path), "1", VALUES.get(path.stem))
        for path in EXERCISES.glob("*.yaml")
    }
    longest = 0.0
    for kind, (name, question, answer) in ANSWERS.items():
        right, wrong = (
            _median(
                variants[name],
                question,
                [(answer.format(k=f"({n + gap}/{n})"), not gap) for n in range(1000, 1100)],
            )
            for gap in (0, 300)
        )
        measured = f"{seconds(right)} if right, {seconds(wrong)} if wrong"
        yield Figure(f"Mark {kind}", measured, "under 2 ms", max(right, wrong) < TYPICAL)
        for filler in ("sin(1)^2+cos(1)^2-1+", "sin(9^99)/tan(10^-99)*"):
            text = answer.format(k=f"({filler * (430 // len(filler))}1)")
            longest = max(longest, _timed(variants[name], question, text)[0])
    words = [(f"liaison{' ' * n}pivot", True) for n in range(1, 100)]
    right = _median(variants["beam"], "joint", words)
    yield Figure("Mark a short text", seconds(right), "under 2 ms", right < TYPICAL)
    work = "Mark any of those, padded to the limit of 500 characters"
    yield Figure(work, f"{seconds(longest)} at most", "under 250 ms", longest < LONGEST)
