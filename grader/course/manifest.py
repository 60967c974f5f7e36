"""What was handed out: the TD with its exercise files, and every student's printed values."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.bank.exercise import Exercise
from grader.bank.values import restore, stored_values
from grader.course.assign import Task, assign, variant_code
from grader.course.td import TD, Part
from grader.course.totals import QuestionKey
from grader.errors import GraderError, refuse_newer
from grader.files import decode, read_bytes
from grader.lms.rosters.roster import Student

VERSION = 1
FILENAME = "manifest.json"
MAX_BYTES = 200_000_000


@dataclass(frozen=True)
class Copy:
    """One student's sheet. An anonymous copy has a student with an id and no name."""

    student: Student
    code: str
    tasks: tuple[Task, ...]

    @property
    def points(self) -> dict[QuestionKey, float]:
        return {(t.variant.exercise.id, q): p for t in self.tasks for q, p in t.points.items()}


@dataclass(frozen=True)
class Manifest:
    td: TD
    copies: tuple[Copy, ...]

    def to_bytes(self) -> bytes:
        students = [_copy_json(copy) for copy in self.copies]
        document = {"version": VERSION, "td": self.td.to_json(), "students": students}
        return (json.dumps(document, ensure_ascii=False, indent=1) + "\n").encode()

    def with_exercises(self, corrected: Iterable[Exercise]) -> "Manifest":
        """The same printed values, with the keys of corrected exercises."""
        return _restored(self.td.with_exercises(corrected), map(_copy_json, self.copies))


def hand_out(td: TD, students: Sequence[Student]) -> Manifest:
    tasks = assign(td, (student.id for student in students))
    return Manifest(td, tuple(Copy(s, variant_code(td, s.id), tasks[s.id]) for s in students))


def anonymous_students(count: int) -> list[Student]:
    return [Student(f"copy-{number:03}") for number in range(1, count + 1)]


def read_manifest(path: Path) -> Manifest:
    try:
        document = json.loads(decode(read_bytes(path, MAX_BYTES), str(path)))
        refuse_newer("manifest", document["version"], VERSION)
        return _restored(TD.from_json(document["td"]), document["students"])
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise GraderError(
            f"{path} is damaged, or is not the {FILENAME} that 'grader sheet' wrote ({error})."
        ) from error


def is_superseded(path: Path, manifest: Manifest) -> bool:
    """Whether the manifest at `path` has sheets that `manifest` drops or prints differently."""
    if not path.is_file():
        return False
    new = json.loads(manifest.to_bytes())
    values = {student["id"]: student["exercises"] for student in new["students"]}
    try:
        old = json.loads(read_bytes(path, MAX_BYTES))
        kept = all(values.get(student["id"]) == student["exercises"] for student in old["students"])
        return not kept or old["td"]["items"] != new["td"]["items"]
    except (ValueError, LookupError, TypeError, RecursionError):
        return True


def task_json(task: Task) -> dict[str, Any]:
    variant = task.variant
    return {"id": variant.exercise.id, "seed": variant.seed, "values": stored_values(variant)}


def task_from_json(part: Part, stored: Mapping[str, Any]) -> Task:
    return Task(restore(part.exercise, stored["seed"], stored["values"]), part.points)


def _copy_json(copy: Copy) -> dict[str, Any]:
    return {**copy.student.to_json(), "code": copy.code, "exercises": [*map(task_json, copy.tasks)]}


def _restored(td: TD, students: Iterable[Mapping[str, Any]]) -> Manifest:
    parts, copies = td.parts, []
    for student in students:
        tasks = tuple(task_from_json(parts[task["id"]], task) for task in student["exercises"])
        copies.append(Copy(Student.from_json(student), student["code"], tasks))
    return Manifest(td, tuple(copies))
