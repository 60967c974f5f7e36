"""What the writers of a class's files share: file names, and a way to tell how far they are."""

import re
from collections.abc import Iterable, Sequence
from typing import Protocol, TypeVar

from grader.language import Text
from grader.lms.names import fold
from grader.lms.student import Student

T = TypeVar("T")


class Track(Protocol):
    """Goes through items, and may tell the user how far the work named `label` is."""

    def __call__(self, label: Text, items: Sequence[T]) -> Iterable[T]: ...


def file_stems(students: Iterable[Student]) -> dict[str, str]:
    """A file name for each id, safe on any system and distinct even where case does not count."""
    stems: dict[str, str] = {}
    ports = (f"{port}{number}" for port in ("com", "lpt") for number in range(10))
    taken = {"con", "prn", "aux", "nul", *ports}  # Windows keeps these for itself
    for student in students:
        identifier = student.id if student.id_number or not student.name else ""
        words = re.findall(
            r"[^\W_]+", fold(f"{student.last_name} {student.first_name} {identifier}")
        )
        stem = base = "-".join(words).encode()[:100].decode(errors="ignore") or "student"
        number = 1
        while stem in taken:
            stem = f"{base}-{(number := number + 1)}"
        taken.add(stem)
        stems[student.id] = stem
    return stems
