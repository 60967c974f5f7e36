"""What importing a roster would do to a class, and doing it as the teacher then decides."""

import hashlib
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.lms.matching import ClassList
from grader.lms.rosters.near_names import NearNames, share_a_word
from grader.lms.student import Student

from ..db.models import Classroom, EnrolledStudent
from . import membership
from .enrolment import check_size, enrol, merged, recognised
from .students import students_of

NEW, SKIP = "new", "skip"  # what a line may be, besides the row id of a student

_MAX_LOOKALIKES = 3


@dataclass(frozen=True)
class RosterLine:
    """One student of the roster, beside what the class knows. Lines are numbered from 0."""

    number: int
    entry: Student
    known: EnrolledStudent | None = None
    maybe: Sequence[EnrolledStudent] = ()  # the teacher must say if it is one of these
    twin: Student | None = None  # another student of the roster, whose name is nearly this one

    @property
    def changes(self) -> dict[str, tuple[str, str]]:
        """The fields of a known student that would change, with their values before and after."""
        if self.known is None:
            return {}
        before = self.known.roster_entry
        after = merged(self.known, self.entry).to_json()
        return {k: (before.get(k, ""), new) for k, new in after.items() if new != before.get(k, "")}


@dataclass(frozen=True)
class Plan:
    """Each line is in one of `added`, `doubtful`, `updated` and `unchanged`."""

    lines: Sequence[RosterLine]
    unlisted: Sequence[EnrolledStudent]  # in the class, and not recognised in the roster

    @property
    def doubtful(self) -> list[RosterLine]:
        return [line for line in self.lines if line.maybe or line.twin]

    @property
    def added(self) -> list[RosterLine]:
        return [line for line in self.lines if not (line.known or line.maybe or line.twin)]

    @property
    def updated(self) -> list[RosterLine]:
        return [line for line in self.lines if line.changes]

    @property
    def unchanged(self) -> list[RosterLine]:
        return [line for line in self.lines if line.known and not line.changes]

    @property
    def withdrawn(self) -> list[EnrolledStudent]:
        """Those who left the class, and whom the roster lists."""
        return [line.known for line in self.lines if line.known and line.known.withdrawn_at]

    @property
    def fingerprint(self) -> str:
        """A digest of what the import would do, which must not change after the preview."""
        facts = [
            (line.known and line.known.id, [each.id for each in line.maybe], line.changes)
            for line in self.lines
        ]
        return hashlib.sha256(repr(facts).encode()).hexdigest()


def plan_import(classroom: Classroom, entries: Sequence[Student]) -> Plan:
    """Set a roster beside the class. Nothing is changed."""
    members = {s.roster_id.casefold(): s for s in students_of(classroom, withdrawn_too=True)}
    groups = membership.GroupNames(classroom)
    entries = [replace(e, group=groups.spelt(e.group)) for e in recognised(classroom, entries)]
    holders = [members.get(entry.id.casefold()) for entry in entries]
    known = [s if s and _may_be(s, e) else None for s, e in zip(holders, entries, strict=True)]
    found = {student.id for student in known if student}
    unlisted = [student for student in members.values() if student.id not in found]
    others = _Unlisted(unlisted)
    listed: NearNames[Student] = NearNames()
    for student, entry in zip(known, entries, strict=True):
        if student:
            listed.add(entry.name, entry)
    lines = []
    for number, (entry, student, holder) in enumerate(zip(entries, known, holders, strict=True)):
        if student:
            lines.append(RosterLine(number, entry, student))
            continue
        maybe = list(dict.fromkeys(filter(None, [*others.like(entry), holder])))
        twins = listed.near(entry.name, 1)
        lines.append(RosterLine(number, entry, None, maybe, twins[0] if twins else None))
        listed.add(entry.name, entry)
    plan = Plan(lines, [student for student in unlisted if not student.withdrawn_at])
    check_size(len(members) + len(plan.added))
    return plan


def _may_be(student: EnrolledStudent, entry: Student) -> bool:
    """Two lists that number their rows give one id to two people: the names must bear it out."""
    return all(
        not (ours and theirs) or share_a_word(ours, theirs) or _is_respelt(ours, theirs)
        for ours, theirs in [
            (student.last_name, entry.name),
            (student.first_name, entry.first_name and entry.name),
        ]
    )


def _is_respelt(part: str, name: str) -> bool:
    words: NearNames[bool] = NearNames()
    for word in name.split():
        words.add(word, True)
    return bool(words.near(part, 1))


class _Unlisted:
    def __init__(self, students: Sequence[EnrolledStudent]) -> None:
        self._students = {student.id: student for student in students}
        entries = {student.id: Student.from_json(student.roster_entry) for student in students}
        self._by_identifier = ClassList(entries, set(entries))
        self._by_name: NearNames[int] = NearNames()
        for student in students:
            self._by_name.add(student.name, student.id)

    def like(self, entry: Student) -> list[EnrolledStudent]:
        namesakes = self._by_name.near(entry.name, _MAX_LOOKALIKES)
        rows = self._by_identifier.lookalikes(entry) + namesakes
        return [self._students[row] for row in list(dict.fromkeys(rows))[:_MAX_LOOKALIKES]]


def carry_out(
    classroom: Classroom,
    plan: Plan,
    choices: Mapping[int, str],
    withdraw: Collection[int] = (),
    bring_back: Collection[int] = (),
) -> None:
    """Import. `choices` are by line; the two others hold row ids. The caller commits.

    A student who turns out to be in the roster is not withdrawn.
    """
    taken = {s.roster_id.casefold() for s in students_of(classroom, withdrawn_too=True)}
    used = taken | {line.entry.id.casefold() for line in plan.lines}
    entries, recognised_now = [], []
    for line in plan.lines:
        entry, choice = line.entry, choices.get(line.number, NEW)
        if same := next((s for s in line.maybe if str(s.id) == choice), None):
            recognised_now.append(same)
            entry = replace(entry, id=same.roster_id)
        elif not line.known and entry.id.casefold() in taken:
            entry = _renumbered(entry, used)
        if choice != SKIP:
            entries.append(entry)
    enrol(classroom, entries)
    leaving = [s for s in plan.unlisted if s.id in withdraw and s not in recognised_now]
    back = [s for s in plan.withdrawn if s.id in bring_back]
    back += [student for student in recognised_now if student.withdrawn_at]
    if leaving:
        membership.withdraw(classroom, leaving)
    if back:
        membership.bring_back(classroom, back)


def _renumbered(entry: Student, used: set[str]) -> Student:
    """Under an id of their own. The number that is another's must not reach a gradebook."""
    name, copy = entry.id, 1
    while name.casefold() in used:
        copy += 1
        name = f"{entry.id}-{copy}"
    used.add(name.casefold())
    return replace(entry, id=name, id_number="" if entry.id_number == entry.id else entry.id_number)
