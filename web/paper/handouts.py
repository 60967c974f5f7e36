"""What is printed on each copy's sheets. It is kept from one request to the next, because the
review's own caches know a variant by its identity."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from grader.course.assign import variant_code
from grader.course.manifest import Manifest, PrintedCopy
from grader.course.td import TD
from grader.errors import GraderError
from grader.language import t
from grader.lms.student import Student
from grader.paper.boxes import Side, sides_of

from ..answering.copies import tasks_of, td_of_assignment
from ..classes.students import copies_of, no_such_group
from ..db.models import Assignment, Copy, Json


@dataclass(frozen=True)
class Handout:
    """One student's sheets, while their `roster_entry` stays the same."""

    td: TD
    roster_entry: Json
    copy: PrintedCopy

    @cached_property
    def sides(self) -> list[Side]:
        """The pages of their answer sheet."""
        return sides_of(Manifest(self.td, (self.copy,)), self.copy)


def handouts_of(
    assignment: Assignment, copies: Sequence[Copy], td: TD | None = None
) -> list[Handout]:
    """One for each copy. `td` stands for the stored one."""
    known = {} if td else _known(assignment.td_key)
    td = td or td_of_assignment(assignment)
    for copy in copies:
        entry = copy.student.roster_entry
        if copy.id not in known or known[copy.id].roster_entry != entry:
            student = Student.from_json(entry)
            printed = PrintedCopy(student, variant_code(td, student.id), tasks_of(td, copy))
            known[copy.id] = Handout(td, entry, printed)
    return [known[copy.id] for copy in copies]


@lru_cache(maxsize=4)
def _known(_td_key: str) -> dict[int, Handout]:
    return {}


def manifest_of(assignment: Assignment, copies: Sequence[Copy]) -> Manifest:
    """What these copies' sheets have printed on them."""
    printed = tuple(handout.copy for handout in handouts_of(assignment, copies))
    return Manifest(td_of_assignment(assignment), printed)


def copies_to_print(assignment: Assignment, group: str) -> list[Copy]:
    """Those of one group, or with no `group` of the whole class. There is at least one."""
    copies = [copy for copy in copies_of(assignment) if group in ("", copy.student.group_name)]
    if group and not copies:
        raise no_such_group(group)
    if not copies:
        raise GraderError(t("This needs a published TD, and students in the class."))
    return copies
