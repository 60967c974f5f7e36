"""Whether a learner of the LMS is a student who is already on a class's list.

A wrong match hands one student's work to another, and a missed one gives a student other values
than their sheet. So a match needs an identifier and no contradiction, a newcomer must resemble
nobody, and whatever lies between is left for a person to settle.
"""

from collections import defaultdict
from collections.abc import Mapping

from grader.lms.names import normalised
from grader.lms.roster import Student as Entry

from .messages import Person


def entry_of(person: Person) -> Entry:
    """Its id is the one that a roster file would give."""
    first, last = person.given_name, person.family_name
    return Entry(
        id=person.id_number or person.username or person.email or f"lms-{person.subject}",
        first_name=first,
        last_name=last if first or last else person.name,
        email=person.email,
        id_number=person.id_number,
        username=person.username,
    )


def _name(entry: Entry) -> str:
    return " ".join(sorted(normalised(entry.name).split("-")))


def _identifiers(entry: Entry) -> dict[str, str]:
    found = {
        "number": entry.id_number,
        "email": entry.email.lower(),
        "user": entry.username.lower(),
    }
    return {kind: value for kind, value in found.items() if value}


def _traits(entry: Entry) -> set[str]:
    """Loosely: a spreadsheet drops leading zeros, and a Canvas login is often an email address."""
    traits = {value.lower().lstrip("0") for value in _identifiers(entry).values()}
    return (traits | {_name(entry)}) - {""}


def _agrees(learner: Entry, student: Entry) -> bool:
    ours, theirs = _identifiers(student), _identifiers(learner)
    shared = ours.keys() & theirs.keys()
    if any(ours[kind] != theirs[kind] for kind in shared):
        return False
    if shared == {"number"}:  # typed by hand on both sides, so the names must bear it out
        return not (learner.name and student.name) or _name(learner) == _name(student)
    return bool(shared) or ("email" in theirs and theirs["email"] == ours.get("user"))


class ClassList:
    """The students of a class by row id; `free` are those whom no learner is matched with."""

    def __init__(self, students: Mapping[int, Entry], free: set[int]) -> None:
        self.students, self.free = students, free
        self._by_trait: dict[str, set[int]] = defaultdict(set)
        for student_id, student in students.items():
            for trait in _traits(student):
                self._by_trait[trait].add(student_id)

    def lookalikes(self, learner: Entry) -> list[int]:
        """The free students who share an identifier or a name with the learner."""
        return sorted(self._sharing(_traits(learner)) & self.free)

    def match(self, learner: Entry) -> int | None:
        found = self._sharing(_traits(learner) - {_name(learner)}) & self.free
        if len(found) == 1 and _agrees(learner, self.students[min(found)]):
            return min(found)
        return None

    def is_newcomer(self, learner: Entry) -> bool:
        if self._sharing(_traits(learner) - {_name(learner)}) or self.lookalikes(learner):
            return False
        return bool(learner.name) or not self.free

    def _sharing(self, traits: set[str]) -> set[int]:
        return {student for trait in traits for student in self._by_trait.get(trait, ())}
