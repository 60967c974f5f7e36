"""Whether a learner, from an LMS or another roster, is a student who is already on a class's list.

A wrong match hands one student's work to another, and a missed one gives a student other values
than their sheet. So a match needs an identifier and no contradiction, a newcomer must resemble
nobody, and whatever lies between is left for a person to settle.
"""

from collections import defaultdict
from collections.abc import Mapping

from grader.lms.names import unordered
from grader.lms.student import Student


def _identifiers(entry: Student) -> dict[str, str]:
    found = {
        "number": entry.id_number,
        "email": entry.email.lower(),
        "user": entry.username.lower().removeprefix("#"),  # as Brightspace writes it
    }
    return {kind: value for kind, value in found.items() if value}


def _traits(entry: Student) -> set[str]:
    """Loosely: a spreadsheet drops leading zeros, and a Canvas login is often an email address."""
    traits = {value.lower().lstrip("0") for value in _identifiers(entry).values()}
    return (traits | {unordered(entry.name)}) - {""}


def _agrees(learner: Student, student: Student) -> bool:
    ours, theirs = _identifiers(student), _identifiers(learner)
    shared = ours.keys() & theirs.keys()
    if any(ours[kind] != theirs[kind] for kind in shared):
        return False
    if shared == {"number"}:  # typed by hand on both sides, so the names must bear it out
        return len({unordered(each.name) for each in (learner, student) if each.name}) < 2
    return bool(shared) or ("email" in theirs and theirs["email"] == ours.get("user"))


class ClassList:
    """The students of a class by row id; `free` are those whom no learner is matched with."""

    def __init__(self, students: Mapping[int, Student], free: set[int]) -> None:
        self.students, self.free = students, free
        self._by_trait: dict[str, set[int]] = defaultdict(set)
        for student_id, student in students.items():
            for trait in _traits(student):
                self._by_trait[trait].add(student_id)

    def lookalikes(self, learner: Student) -> list[int]:
        """The free students who share an identifier or a name with the learner."""
        return sorted(self._sharing(_traits(learner)) & self.free)

    def match(self, learner: Student) -> int | None:
        """The one free student whose identifiers are the learner's, if nothing contradicts it."""
        found = self._sharing(_traits(learner) - {unordered(learner.name)}) & self.free
        if len(found) == 1 and _agrees(learner, self.students[min(found)]):
            return min(found)
        return None

    def match_by_name(self, entry: Student) -> int | None:
        """The only student of that name, if the name is all that the class knows of them."""
        found = self._sharing({unordered(entry.name)})
        if len(found) == 1 and found <= self.free and not _identifiers(self.students[min(found)]):
            return min(found)
        return None

    def is_newcomer(self, learner: Student) -> bool:
        """Whether the learner resembles nobody in the class, and so can be added to it."""
        if self._sharing(_traits(learner) - {unordered(learner.name)}) or self.lookalikes(learner):
            return False
        return bool(learner.name) or not self.free

    def _sharing(self, traits: set[str]) -> set[int]:
        return {student for trait in traits for student in self._by_trait.get(trait, ())}
