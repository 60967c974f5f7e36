"""A TD that is not published: it follows its exercises. Nothing here commits."""

from dataclasses import replace

from sqlalchemy import delete, select

from grader.course.td import TD
from grader.errors import GraderError
from grader.language import Text, t

from ..answering.copies import lock_copies, progress_of, store_td, td_of_assignment
from ..answering.deadlines import reschedule
from ..answering.marks import marks_changed
from ..db.models import Assignment, Classroom, Copy, Draft, Submission, Teacher
from ..db.session import db, lock
from ..exercises.library import refreshed, share_used
from ..jobs.models import Job
from ..paper.models import Scan, TypedAnswer


def current_td(teacher: Teacher, assignment: Assignment) -> TD:
    """A published TD as it was frozen, and a draft on the latest versions of its exercises."""
    td = td_of_assignment(assignment)
    return td if assignment.published_at else refreshed(teacher, td, assignment.classroom)


def save_draft(teacher: Teacher, assignment: Assignment, td: TD) -> None:
    """Store a TD. The teacher's own exercises in it become the class's too."""
    store_td(assignment, td)
    share_used(teacher, assignment.classroom, td)


def new_draft(teacher: Teacher, classroom: Classroom, td: TD) -> Assignment:
    """Set a TD for a class, under the class's name."""
    assignment = Assignment(classroom=classroom, timezone=teacher.timezone, attempts=3)
    save_draft(teacher, assignment, replace(td, class_name=classroom.name))
    db().add(assignment)
    db().flush()
    return assignment


def unpublish(assignment: Assignment) -> None:
    """Make a TD a draft again, unless work or marks would be lost. Its seed and dates stay.

    An LMS holds no mark of such a TD, or is about to be told to erase it.
    """
    lock(assignment.classroom)
    lock(assignment)
    copies = lock_copies(assignment)
    if reason := _work_on(assignment, copies):
        raise GraderError(t("This TD can't be unpublished. {reason}", reason=reason))
    db().execute(delete(Copy).filter_by(assignment_id=assignment.id))
    db().execute(delete(Job).filter_by(assignment_id=assignment.id))  # with the sheets printed
    assignment.published_at = None
    reschedule(assignment)
    marks_changed.send(assignment, student_ids=[copy.student_id for copy in copies])


def _work_on(assignment: Assignment, copies: list[Copy]) -> Text | None:
    theirs = select(Copy.id).filter_by(assignment_id=assignment.id)
    traces = {
        select(Submission.id).where(Submission.copy_id.in_(theirs)): t("Students have answered."),
        select(Draft.copy_id).where(Draft.copy_id.in_(theirs), Draft.text != ""): t(
            "Students have typed answers that they have not submitted yet."
        ),
        select(Scan.id).filter_by(assignment_id=assignment.id): t("It has scanned pages."),
        select(TypedAnswer.copy_id).where(TypedAnswer.copy_id.in_(theirs)): t(
            "Answers on paper were typed in."
        ),
    }
    for query, reason in traces.items():
        if db().scalar(query.limit(1)):
            return reason
    if any(c.override is not None or c.comment or any(progress_of(c).values()) for c in copies):
        return t("A copy has a teacher's mark or comment.")
    return t("A student has started the exam.") if any(c.started_at for c in copies) else None
