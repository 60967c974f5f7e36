"""A student's pages. Each form works as it is; the script only makes it smoother."""

import secrets
from collections.abc import Mapping

from flask import (
    Blueprint,
    abort,
    flash,
    get_template_attribute,
    redirect,
    render_template,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue

from grader.bank.exercise import Exercise
from grader.course.assign import Task, variant_code
from grader.course.attempts import MAX_ANSWER, SubmissionResult, Work
from grader.presentation.present import present, solutions_of

from ...accounts.auth import current_student
from ...http.forms import typed_answers
from ...http.language import language, prefer_language
from ...http.responses import wants_json
from ..copies import exercise_ids
from ..marks import Mark, mark_of
from ..question_state import QuestionState, reading_of, state_of
from ..receipts import draft_warning, note_on, refuse_if_none_taken, summary_of
from ..student_copy import StudentCopy, open_copy, own_copies
from ..submissions import drafts_of, save_drafts, submit

blueprint = Blueprint("student", __name__, url_prefix="/td")


@blueprint.get("")
def index() -> ResponseReturnValue:
    student = current_student()
    copies = [(student_copy, _mark(student_copy)) for student_copy in own_copies()]
    if copies:
        prefer_language(copies[0][0].td.lang)
    return render_template("portal/answering/home.html", student=student, copies=copies)


@blueprint.get("/<int:assignment_id>")
def sheet(assignment_id: int) -> ResponseReturnValue:
    student_copy = open_copy(assignment_id)
    parts = [student_copy.td.parts[name] for name in exercise_ids(student_copy.copy)]
    unsent = {
        part.exercise.id: _unsent(student_copy, part.exercise)
        for part in parts
        if student_copy.is_open
    }
    return render_template(
        "portal/answering/td.html",
        student_copy=student_copy,
        parts=parts,
        mark=_mark(student_copy),
        unsent=unsent,
    )


def _unsent(student_copy: StudentCopy, exercise: Exercise) -> int:
    """How many drafts the student could still submit."""
    work = student_copy.work_on(exercise.id)
    return sum(
        draft.text.strip() not in ("", work[name].text if name in work else "")
        for name, draft in drafts_of(student_copy.copy, exercise.id, work).items()
        if not student_copy.rules.is_locked(exercise.questions[name], work.get(name))
    )


def _mark(student_copy: StudentCopy) -> Mark | None:
    return (
        mark_of(student_copy.copy, student_copy.assignment.scale)
        if student_copy.shows_marks
        else None
    )


@blueprint.get("/<int:assignment_id>/<int:number>")
def exercise(assignment_id: int, number: int) -> ResponseReturnValue:
    student_copy = open_copy(assignment_id)
    copy, task = student_copy.copy, student_copy.task(number)
    work = student_copy.work(task)
    solved = student_copy.solved(task, work)
    states = _states(student_copy, task, work)
    drafts = drafts_of(copy, task.variant.exercise.id, work)
    texts = {
        name: drafts[name].text if name in drafts and not state.locked else state.text
        for name, state in states.items()
    }
    view = present(task.variant, language(), points=task.points)
    return render_template(
        "portal/answering/exercise.html",
        student_copy=student_copy,
        number=number,
        count=len(exercise_ids(copy)),
        view=view,
        states=states,
        texts=texts,
        readings={name: reading_of(task, name, text) for name, text in texts.items()},
        warnings=_warnings(student_copy, task, texts),
        solutions=solutions_of(task.variant, language(), task.points, solved),
        may_practise=student_copy.may_practise(task),
        token=secrets.token_urlsafe(12),
        store=f"{variant_code(student_copy.td, str(copy.id))} {copy.id} {number}",
    )


@blueprint.post("/<int:assignment_id>/<int:number>")
def answer(assignment_id: int, number: int) -> ResponseReturnValue:
    """Submit the one `question` named, or else every field. The others are kept as drafts."""
    typed, only = typed_answers(), request.form.get("question")
    sent = {only: typed.get(only, "")} if only else typed
    others = {name: text for name, text in typed.items() if name not in sent}
    student_copy, task, result = submit(
        assignment_id, number, sent, others, request.form.get("token", "")
    )
    refuse_if_none_taken(task, result)
    if wants_json():
        return _outcome(student_copy, task, result, sent)
    if not only:
        for line in summary_of(task, result, sent):
            flash(line, "warning")
    elif note := note_on(student_copy, result, only, sent[only]):
        flash(note, "info")
    page = url_for(".exercise", assignment_id=assignment_id, number=number)
    return redirect(f"{page}#question-{list(task.points).index(only) + 1}" if only else page, 303)


def _outcome(
    student_copy: StudentCopy, task: Task, result: SubmissionResult, sent: Mapping[str, str]
) -> dict[str, object]:
    """The questions that were sent or that moved, for the page to update."""
    render = get_template_attribute("portal/answering/question.html", "result")
    before, questions = student_copy.work(task), {}
    for name in task.points:
        answer = result.work.get(name)
        # A repeat may be a retry, whose page never learnt what the first try moved.
        moved = answer is not None and (answer is not before.get(name) or bool(result.repeated))
        if name in sent or (moved and student_copy.shows_marks):
            state = _state(student_copy, task, result.work, name)
            questions[name] = {
                "html": str(render(state, note_on(student_copy, result, name, sent.get(name, "")))),
                "text": state.text,
                "serial": state.serial,
                "locked": state.locked,
            }
    return {"questions": questions, "solutions": bool(student_copy.solved(task, result.work))}


def _states(student_copy: StudentCopy, task: Task, work: Work) -> dict[str, QuestionState]:
    return {name: _state(student_copy, task, work, name) for name in task.points}


def _state(student_copy: StudentCopy, task: Task, work: Work, name: str) -> QuestionState:
    is_open, shows_marks = student_copy.is_open, student_copy.shows_marks
    return state_of(
        task, name, work.get(name), student_copy.rules, is_open=is_open, shows_marks=shows_marks
    )


@blueprint.post("/<int:assignment_id>/<int:number>/reading")
def reading(assignment_id: int, number: int) -> ResponseReturnValue:
    task = open_copy(assignment_id).task(number)
    name = request.form["question"]
    if name not in task.points:
        abort(400)
    return reading_of(task, name, typed_answers().get(name, "")[:MAX_ANSWER])


@blueprint.post("/<int:assignment_id>/<int:number>/drafts")
def drafts(assignment_id: int, number: int) -> ResponseReturnValue:
    student_copy = open_copy(assignment_id)
    task = student_copy.task(number)
    typed = typed_answers()
    save_drafts(student_copy, task, typed)
    return {"saved": True, "warnings": _warnings(student_copy, task, typed)}


def _warnings(student_copy: StudentCopy, task: Task, drafts: Mapping[str, str]) -> dict[str, str]:
    return {name: draft_warning(student_copy, task, name, text) for name, text in drafts.items()}
