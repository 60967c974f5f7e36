"""The teacher's own marks: on an open question, in place of a verdict, or for a whole copy."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.course.attempts import Answer
from grader.marking.verdict import BLANK

from ..answering.copies import lock_copies, progress_columns, progress_of, td_of_assignment
from ..answering.marks import marks_changed
from ..db.models import Assignment, Copy
from ..db.session import db


@dataclass(frozen=True)
class TeacherMark:
    """The points and the comment that a teacher gives to one answer."""

    student_id: int
    exercise_id: str
    question_id: str
    serial: int  # of the answer that the teacher read
    points: float | None  # None: back to the automatic verdict
    comment: str


def apply_teacher_marks(assignment: Assignment, marks: Sequence[TeacherMark]) -> list[TeacherMark]:
    """Store the marks. Returns those left out: the student has answered again, or was erased."""
    td = td_of_assignment(assignment)
    copies = lock_copies(assignment, [mark.student_id for mark in marks])
    present = {copy.student_id for copy in copies}
    outdated = [r for r in marks if r.student_id not in present and r.points is not None]
    for copy in copies:
        progress = {name: dict(work) for name, work in progress_of(copy).items()}
        for mark in (mark for mark in marks if mark.student_id == copy.student_id):
            work, name = progress.setdefault(mark.exercise_id, {}), mark.question_id
            unanswered = Answer("", td.lang, BLANK.worth(td.points[mark.exercise_id, name]))
            answer = work.get(name, unanswered)
            marked = replace(answer, given=mark.points, comment=mark.comment)
            if marked != answer and answer.serial != mark.serial:
                outdated.append(mark)
            elif marked == unanswered:
                work.pop(name, None)
            else:
                work[name] = marked
        for column, value in progress_columns(copy, progress).items():
            setattr(copy, column, value)
    db().flush()
    marks_changed.send(assignment, student_ids=[copy.student_id for copy in copies])
    return outdated


def override_mark(copy: Copy, mark: float | None, comment: str) -> None:
    """Set the mark of a whole copy, or with None go back to the computed one."""
    copy.override, copy.comment = mark, comment
    db().flush()
    marks_changed.send(copy.assignment, student_ids=[copy.student_id])
