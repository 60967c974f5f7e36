"""What a student is told of when worked solutions will show."""

from collections.abc import Iterable

from grader.language import Text, t

from ..db.models import Solutions
from ..http.filters import when
from .student_copy import StudentCopy


def solutions_notice(student_copy: StudentCopy, exercise_ids: Iterable[str]) -> Text | None:
    """None if they all show. It names no other TD: that would tell what an exam is about."""
    assignment = student_copy.assignment
    if assignment.solutions == Solutions.NEVER:
        return t("This TD has no worked solutions online.")
    awaited = [other for name in exercise_ids for other in student_copy.held_by(name)]
    if not student_copy.has_ended:
        if assignment.solutions == Solutions.CLOSED or student_copy.rules.exam:
            awaited.append(assignment)
        elif not awaited:
            return t("An exercise’s worked solution shows once you have finished it.")
    if not awaited:
        return None
    ends = [e.ends_at for e in awaited if e.ends_at and e.ends_at > student_copy.now]
    if len(ends) == len(awaited):
        date = when(max(ends), assignment.timezone)
        return t("Worked solutions will all show by {date}.", date=date)
    if awaited == [assignment]:
        return t("Worked solutions will show once the TD has closed for everyone.")
    return t("Worked solutions will show later: your teacher has not set the date yet.")
