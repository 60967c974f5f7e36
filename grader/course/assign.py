"""Who gets what. A student's sheet depends on the seed and their own id, and on nobody else."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from grader.bank.draw import draw_many
from grader.bank.exercise import Variant
from grader.course.td import TD, Part

_CODE_LETTERS = "ACDFGHJKLMNPQRTUVWXY"  # none that looks like a digit
_CODE_DIGITS = "2345679"


@dataclass(frozen=True)
class Task:
    """A student's variant of an exercise, with the points of the questions that are asked."""

    variant: Variant
    points: Mapping[str, float]


def assign(td: TD, student_ids: Iterable[str]) -> dict[str, tuple[Task, ...]]:
    """Draw each student's variants, by student id."""
    parts = {student: _parts_of(td, student) for student in student_ids}
    tasks: dict[str, list[Task]] = {student: [] for student in parts}
    for name, part in td.parts.items():
        takers = [student for student, own in parts.items() if name in own]
        if takers:
            seeds = [f"{td.seed}/{student}/{name}" for student in takers]
            variants = draw_many(part.exercise, seeds, td.vary)
            for student, variant in zip(takers, variants, strict=True):
                tasks[student].append(Task(variant, part.points))
    return {student: tuple(own) for student, own in tasks.items()}


def variant_code(td: TD, student_id: str) -> str:
    """A short code to print on a sheet, such as `KD4-TW7`. No spreadsheet reads it as a number."""
    alphabets = (_CODE_LETTERS, _CODE_LETTERS, _CODE_DIGITS) * 2
    digest = _digest("code", td.seed, student_id)
    code = "".join(signs[byte % len(signs)] for signs, byte in zip(alphabets, digest, strict=False))
    return f"{code[:3]}-{code[3:]}"


def _parts_of(td: TD, student_id: str) -> set[str]:
    def rank(part: Part) -> bytes:
        return _digest("pool", td.seed, student_id, part.exercise.id)

    return {p.exercise.id for item in td.items for p in sorted(item.parts, key=rank)[: item.pick]}


def _digest(*words: str) -> bytes:
    return hashlib.sha256(json.dumps(words).encode()).digest()
