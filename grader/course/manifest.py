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
from grader.language import t, tc
from grader.lms.student import Student

VERSION = 1
FILENAME = "manifest.json"
MAX_BYTES = 200_000_000


@dataclass(frozen=True)
class PrintedCopy:
    """One student's sheet. An anonymous copy has a student with an id and no name."""

    student: Student
    code: str
    tasks: tuple[Task, ...]

    @property
    def points(self) -> dict[QuestionKey, float]:
        return {(x.variant.exercise.id, q): p for x in self.tasks for q, p in x.points.items()}


@dataclass(frozen=True)
class Manifest:
    """A TD and the copies that were printed from it."""

    td: TD
    copies: tuple[PrintedCopy, ...]

    def to_bytes(self) -> bytes:
        """The contents of manifest.json."""
        students = [_copy_json(copy) for copy in self.copies]
        document = {"version": VERSION, "td": self.td.to_json(), "students": students}
        return (json.dumps(document, ensure_ascii=False, indent=1) + "\n").encode()

    def with_exercises(self, corrected: Iterable[Exercise]) -> "Manifest":
        """The same printed values, with the keys of corrected exercises."""
        return _restored(self.td.with_exercises(corrected), map(_copy_json, self.copies))


def hand_out(td: TD, students: Sequence[Student]) -> Manifest:
    """Draw a copy of the TD for each student."""
    tasks = assign(td, (student.id for student in students))
    return Manifest(
        td, tuple(PrintedCopy(s, variant_code(td, s.id), tasks[s.id]) for s in students)
    )


def anonymous_students(count: int) -> list[Student]:
    """Nameless students for numbered copies: `copy-001` and so on."""
    return [Student(f"copy-{number:03}") for number in range(1, count + 1)]


def find_manifest(printed: Path) -> Path | None:
    """The manifest of a folder of sheets. A file, such as an earlier one, stands for itself."""
    path = printed / FILENAME if printed.is_dir() else printed
    return path if path.exists() else None


def manifest_path(printed: Path) -> Path:
    """As `find_manifest`, where there must be one."""
    if path := find_manifest(printed):
        return path
    message = t("{path} has no manifest.json: give the folder that 'grader sheet' wrote.")
    raise GraderError(message.format(path=printed))


def read_manifest(path: Path) -> Manifest:
    """Open a manifest.json, or say that it is damaged or too recent."""
    try:
        document = json.loads(decode(read_bytes(path, MAX_BYTES), str(path)))
        refuse_newer(tc("stored", "manifest"), document["version"], VERSION)
        return _restored(TD.from_json(document["td"]), document["students"])
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        damaged = t("{path} is damaged, or is not the {name} that 'grader sheet' wrote ({cause}).")
        raise GraderError(damaged.format(path=path, name=FILENAME, cause=error)) from error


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
    """A task as it is stored: its exercise, its seed and the printed values."""
    variant = task.variant
    return {"id": variant.exercise.id, "seed": variant.seed, "values": stored_values(variant)}


def task_from_json(part: Part, stored: Mapping[str, Any]) -> Task:
    """The task that `task_json` stored."""
    return Task(restore(part.exercise, stored["seed"], stored["values"]), part.points)


def _copy_json(copy: PrintedCopy) -> dict[str, Any]:
    return {**copy.student.to_json(), "code": copy.code, "exercises": [*map(task_json, copy.tasks)]}


def _restored(td: TD, students: Iterable[Mapping[str, Any]]) -> Manifest:
    parts, copies = td.parts, []
    for student in students:
        tasks = tuple(task_from_json(parts[task["id"]], task) for task in student["exercises"])
        copies.append(PrintedCopy(Student.from_json(student), student["code"], tasks))
    return Manifest(td, tuple(copies))
