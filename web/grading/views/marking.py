"""One student's copy, and the marks that the teacher gives."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime
from itertools import islice

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from grader.course.totals import QuestionKey, waits_for_teacher
from grader.language import t
from grader.marking.feedback import feedback
from grader.marking.verdict import Verdict
from grader.presentation.present import present

from ...accounts.auth import own_assignment
from ...answering import deadlines
from ...answering.copies import (
    is_on_paper,
    marked_copy,
    source_of,
    task_of,
    tasks_of,
    td_of_assignment,
)
from ...answering.dates import dates_of
from ...answering.drafts import drafts_of
from ...answering.question_state import label_of, tone_of
from ...classes.students import copies_of
from ...clock import read_instant
from ...db.models import Assignment, Copy, Submission
from ...db.session import db
from ...http.forms import checked_text, optional_number, text_field
from ...http.language import language
from ...http.responses import announce, errors_flashed, form_status
from ..class_results import results_of
from ..copying import copying_among
from ..overrides import TeacherMark, apply_teacher_marks, override_mark

blueprint = Blueprint("marking", __name__, url_prefix="/tds/<int:assignment_id>")

MAX_COMMENT = 2000
_AT_ONCE = 40  # open answers on a page


@blueprint.route("/students/<int:student_id>", methods=["GET", "POST"])
def copy(assignment_id: int, student_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    copy = _copy(assignment, student_id)
    if request.method == "POST":
        with errors_flashed():
            label = t("Overriding mark")
            mark = optional_number(request.form["override"], label, 0, assignment.scale)
            comment = text_field("comment", t("Comment"), MAX_COMMENT)
            outdated = apply_teacher_marks(assignment, _typed_marks(assignment, student_id))
            override_mark(copy, mark, comment)
            return _saved(outdated)
    (result,) = results_of(assignment, [copy])
    td, copies = td_of_assignment(assignment), copies_of(assignment)
    tasks = tasks_of(td, copy)
    page = render_template(
        "portal/grading/copy.html",
        assignment=assignment,
        td=td,
        result=result,
        source=source_of(copy),
        dates=dates_of(copy),
        copying=copying_among(assignment, copies).get(copy.student.roster_id),
        students={other.student.roster_id: other.student for other in copies},
        views=[present(k.variant, language(), points=k.points, solutions=True) for k in tasks],
        history=_history(copy),
        drafts={
            name: drafts_of(copy, name, result.progress.get(name, {}))
            for name in (task.variant.exercise.id for task in tasks)
        },
        feedback=feedback,
        tone_of=tone_of,
        label_of=label_of,
    )
    return page, form_status()


def _copy(assignment: Assignment, student_id: int) -> Copy:
    query = select(Copy).filter_by(assignment_id=assignment.id, student_id=student_id)
    return db().scalar(query) or abort(404)


def _history(copy: Copy) -> dict[QuestionKey, list[tuple[datetime, str, Verdict]]]:
    history = defaultdict(list)
    for sent in db().scalars(select(Submission).filter_by(copy_id=copy.id).order_by(Submission.id)):
        for name, text in sent.answers.items():
            verdict = Verdict.from_json(sent.verdicts[name])
            history[sent.exercise_id, name].append((sent.at, text, verdict))
    return history


@blueprint.post("/students/<int:student_id>/extension")
def extend(assignment_id: int, student_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    copy = _copy(assignment, student_id)
    with errors_flashed():
        deadlines.extend(
            copy, read_instant(request.form["extended_to"], assignment.timezone, t("Extension"))
        )
        db().commit()
        announce(t("Extension saved."))
    return redirect(url_for(".copy", assignment_id=assignment_id, student_id=student_id), 303)


@blueprint.route("/open", methods=["GET", "POST"])
def open_answers(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    if request.method == "POST":
        with errors_flashed():
            return _saved(apply_teacher_marks(assignment, _typed_marks(assignment)))
    counts = {copy: marked_copy(copy, assignment.scale).waiting for copy in copies_of(assignment)}
    on_paper = sum(counts.pop(copy) for copy in list(counts) if is_on_paper(copy))
    waiting = [copy for copy, count in counts.items() if count]
    page = render_template(
        "portal/grading/open.html",
        assignment=assignment,
        entries=list(islice(_waiting(assignment, waiting[:_AT_ONCE]), _AT_ONCE)),
        pending=sum(counts.values()),
        on_paper=on_paper,
    )
    return page, form_status()


def _waiting(assignment: Assignment, copies: list[Copy]) -> Iterator[tuple[object, ...]]:
    td = td_of_assignment(assignment)
    results = results_of(assignment, copies)
    for exercise, name in td.points:
        for result in results:
            answer = result.progress.get(exercise, {}).get(name)
            if answer and waits_for_teacher(answer.counted):
                variant = task_of(td, result.copy, exercise).variant
                points = {name: td.points[exercise, name]}
                view = present(variant, language(), points=points, solutions=True, figures=False)
                yield result.copy.student, view, answer


def _typed_marks(assignment: Assignment, only: int | None = None) -> list[TeacherMark]:
    """Each pair of fields is named after a student, a question and the answer that was read.

    A pair left as it was shown is not saved: it would undo what was marked in another tab.
    """
    available, marks = td_of_assignment(assignment).points, []
    for field, typed in request.form.items():
        if place := re.fullmatch(r"points(:([0-9]{1,9}):([0-9]{1,9}):([^:]+):(.+))", field):
            student, serial, key = int(place[2]), int(place[3]), (place[5], place[4])
            if key not in available or only not in (None, student):
                abort(400)
            comment = request.form.get(f"comment{place[1]}", "")
            if f"{typed}:{comment}" != request.form.get(f"shown{place[1]}"):
                points = optional_number(
                    typed, t("Points ({question})", question=key[1]), 0, available[key]
                )
                comment = checked_text(comment, t("Comment"), MAX_COMMENT)
                marks.append(TeacherMark(student, *key, serial, points, comment))
    return marks


def _saved(outdated: list[TeacherMark]) -> ResponseReturnValue:
    db().commit()
    if count := len(outdated):
        message = t("Marks not saved, because the answer has changed or was erased: {count}.")
        announce(message.format(count=count), "warning")
        announce(t("The rest is saved."))
    else:
        announce(t("Marks saved."))
    return redirect(request.path, 303)
