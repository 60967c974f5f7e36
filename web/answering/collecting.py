"""Counting an exam's drafts when a student's time is up, whether or not they are still there.

Whoever is about to read marks collects first: a page, the LMS's sender, and a periodic task. The
drafts of one copy are marked and deleted in one transaction, so each counts exactly once.
"""

import secrets
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from itertools import groupby

from sqlalchemy import ColumnElement, delete, select

from grader.course.attempts import advance
from grader.language import Lang

from .. import clock
from ..db.models import Assignment, Copy, EnrolledStudent, GroupDates
from ..db.session import db
from ..jobs.work import every_minute
from .copies import exercise_ids, task_of
from .dates import DATES_OF_COPY, usual_dates
from .models import ExamDraft
from .student_copy import COPIES, StudentCopy
from .submissions import store

_WAITING = (
    select(Copy.id, Copy.extended_to, Copy.started_at, EnrolledStudent.extra_time)
    .add_columns(Assignment, GroupDates)
    .join_from(Copy, Assignment)
    .join(EnrolledStudent, EnrolledStudent.id == Copy.student_id)
    .outerjoin(GroupDates, DATES_OF_COPY)
    .where(Copy.id.in_(select(ExamDraft.copy_id)))
    .execution_options(populate_existing=True)
)


def _due(*where: ColumnElement[bool]) -> list[int]:
    """The ids of the copies that have drafts to count."""
    now, due = clock.now(), []
    for copy_id, until, started, extra, assignment, group in db().execute(_WAITING.where(*where)):
        dates = usual_dates(assignment, group, extra)
        if replace(dates, extended_to=until, started_at=started).has_closed(now):
            due.append(copy_id)
    return due


@every_minute(when=lambda: bool(_due()))
def collect_unattended() -> None:
    """Count the drafts of the exams that nobody is looking at."""
    collect_due()


def collect_due(*where: ColumnElement[bool]) -> int:
    """Count the drafts of the copies whose time is up, and commit. Returns how many copies.

    `where` may narrow them down, by `Assignment` or by `EnrolledStudent`.
    """
    due, now = _due(*where), clock.now()
    for copy_id in due:
        while not _collect(copy_id, now):
            db().rollback()
        db().commit()
    if due:
        db().expire_all()
    return len(due)


def collect_ended(now: datetime) -> int:
    """`collect_due` for the exams that have ended for everybody, whose marks may be sent."""
    return collect_due(Assignment.ends_at <= now)


def _collect(copy_id: int, now: datetime) -> bool:
    """Returns False if another request changed the copy or its drafts first."""
    waiting = select(ExamDraft).filter_by(copy_id=copy_id).execution_options(populate_existing=True)
    drafts = db().scalars(waiting.order_by(ExamDraft.exercise_id, ExamDraft.question_id)).all()
    for (exercise_id, lang), found in groupby(sorted(drafts, key=_batch), _batch):
        student_copy, typed = _fresh(copy_id, now), list(found)
        if student_copy is None or not student_copy.dates.has_closed(now):
            return True  # erased, or given an extension, meanwhile
        if not _count(student_copy, exercise_id, "en" if lang == "en" else "fr", typed):
            return False
    return all(_remove(draft) for draft in drafts)


def _batch(draft: ExamDraft) -> tuple[str, str]:
    """What the texts of one submission have in common."""
    return draft.exercise_id, draft.lang


def _fresh(copy_id: int, now: datetime) -> StudentCopy | None:
    query = COPIES.where(Copy.id == copy_id).execution_options(populate_existing=True)
    row = db().execute(query).first()
    return row and StudentCopy(row.Copy, row.Assignment, now, row.GroupDates)


def _count(
    student_copy: StudentCopy, exercise_id: str, lang: Lang, drafts: Sequence[ExamDraft]
) -> bool:
    """Store them as a submission, dated when they were typed, which a regrade replays."""
    copy = student_copy.copy
    if student_copy.is_on_paper or exercise_id not in exercise_ids(copy):
        return True
    task, sent = (
        task_of(student_copy.td, copy, exercise_id),
        {d.question_id: d.text for d in drafts},
    )
    result = advance(task, student_copy.rules, student_copy.work(task), sent, lang)
    typed_then = replace(student_copy, now=max(draft.at for draft in drafts))
    return not result.marked or store(typed_then, task, result, sent, lang, secrets.token_hex(16))


def _remove(draft: ExamDraft) -> bool:
    names = ("copy_id", "exercise_id", "question_id", "text")
    same = delete(ExamDraft).filter_by(**{name: getattr(draft, name) for name in names})
    return bool(db().connection().execute(same).rowcount)
