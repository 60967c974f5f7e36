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
from grader.course.attempts import MAX_ANSWER, Step, Work
from grader.presentation.present import present, solutions_of

from ...accounts.auth import current_student
from ...grading.marks import Mark, mark_of
from ...http.forms import typed_answers
from ...http.language import language, prefer_language
from ...http.responses import wants_json
from ..copies import exercise_ids
from ..question_state import Standing, reading_of, standing_of
from ..receipts import draft_warning, note_on, refuse_if_none_taken, summary_of
from ..student_copy import Desk, open_desk, own_desks
from ..submissions import drafts_of, save_drafts, submit

blueprint = Blueprint("student", __name__, url_prefix="/td")


@blueprint.get("")
def index() -> ResponseReturnValue:
    student = current_student()
    desks = [(desk, _mark(desk)) for desk in own_desks()]
    if desks:
        prefer_language(desks[0][0].td.lang)
    return render_template("portal/answering/home.html", student=student, desks=desks)


@blueprint.get("/<int:assignment_id>")
def sheet(assignment_id: int) -> ResponseReturnValue:
    desk = open_desk(assignment_id)
    parts = [desk.td.parts[name] for name in exercise_ids(desk.copy)]
    unsent = {part.exercise.id: _unsent(desk, part.exercise) for part in parts if desk.is_open}
    return render_template(
        "portal/answering/td.html", desk=desk, parts=parts, mark=_mark(desk), unsent=unsent
    )


def _unsent(desk: Desk, exercise: Exercise) -> int:
    """How many drafts the student could still submit."""
    work = desk.work_on(exercise.id)
    return sum(
        draft.text.strip() not in ("", work[name].text if name in work else "")
        for name, draft in drafts_of(desk.copy, exercise.id, work).items()
        if not desk.rules.is_locked(exercise.questions[name], work.get(name))
    )


def _mark(desk: Desk) -> Mark | None:
    return mark_of(desk.copy, desk.assignment.scale) if desk.shows_marks else None


@blueprint.get("/<int:assignment_id>/<int:number>")
def exercise(assignment_id: int, number: int) -> ResponseReturnValue:
    desk = open_desk(assignment_id)
    task = desk.task(number)
    work = desk.work(task)
    solved = desk.solved(task, work)
    standings = _standings(desk, task, work)
    drafts = drafts_of(desk.copy, task.variant.exercise.id, work)
    texts = {
        name: drafts[name].text if name in drafts and not standing.locked else standing.text
        for name, standing in standings.items()
    }
    view = present(task.variant, language(), points=task.points)
    return render_template(
        "portal/answering/exercise.html",
        desk=desk,
        number=number,
        count=len(exercise_ids(desk.copy)),
        view=view,
        standings=standings,
        texts=texts,
        readings={name: reading_of(task, name, text) for name, text in texts.items()},
        warnings={name: draft_warning(desk, task, name, text) for name, text in texts.items()},
        solutions=solutions_of(task.variant, language(), task.points, solved),
        may_practise=desk.may_practise(task),
        token=secrets.token_urlsafe(12),
        store=f"{variant_code(desk.td, str(desk.copy.id))} {desk.copy.id} {number}",
    )


@blueprint.post("/<int:assignment_id>/<int:number>")
def answer(assignment_id: int, number: int) -> ResponseReturnValue:
    """Submit the one `question` named, or else every field. The others are kept as drafts."""
    typed, only = typed_answers(), request.form.get("question")
    sent = {only: typed.get(only, "")} if only else typed
    others = {name: text for name, text in typed.items() if name not in sent}
    desk, task, step = submit(assignment_id, number, sent, others, request.form.get("token", ""))
    refuse_if_none_taken(task, step)
    if wants_json():
        return _outcome(desk, task, step, sent)
    if not only:
        for line in summary_of(task, step, sent):
            flash(line, "warning")
    elif note := note_on(desk, step, only, sent[only]):
        flash(note, "info")
    page = url_for(".exercise", assignment_id=assignment_id, number=number)
    return redirect(f"{page}#question-{list(task.points).index(only) + 1}" if only else page, 303)


def _outcome(desk: Desk, task: Task, step: Step, sent: Mapping[str, str]) -> dict[str, object]:
    """The questions that were sent or that moved, for the page to update."""
    render, before = (
        get_template_attribute("portal/answering/question.html", "result"),
        desk.work(task),
    )
    questions = {}
    for name in task.points:
        answer = step.work.get(name)
        # A repeat may be a retry, whose page never learnt what the first try moved.
        moved = answer is not None and (answer is not before.get(name) or bool(step.repeated))
        if name in sent or (moved and desk.shows_marks):
            standing = _standing(desk, task, step.work, name)
            questions[name] = {
                "html": str(render(standing, note_on(desk, step, name, sent.get(name, "")))),
                "text": standing.text,
                "serial": standing.serial,
                "locked": standing.locked,
            }
    return {"questions": questions, "solutions": bool(desk.solved(task, step.work))}


def _standings(desk: Desk, task: Task, work: Work) -> dict[str, Standing]:
    return {name: _standing(desk, task, work, name) for name in task.points}


def _standing(desk: Desk, task: Task, work: Work, name: str) -> Standing:
    is_open, shows_marks = desk.is_open, desk.shows_marks
    return standing_of(
        task, name, work.get(name), desk.rules, is_open=is_open, shows_marks=shows_marks
    )


@blueprint.post("/<int:assignment_id>/<int:number>/reading")
def reading(assignment_id: int, number: int) -> ResponseReturnValue:
    task = open_desk(assignment_id).task(number)
    name = request.form["question"]
    if name not in task.points:
        abort(400)
    return reading_of(task, name, typed_answers().get(name, "")[:MAX_ANSWER])


@blueprint.post("/<int:assignment_id>/<int:number>/drafts")
def drafts(assignment_id: int, number: int) -> ResponseReturnValue:
    desk = open_desk(assignment_id)
    task = desk.task(number)
    typed = typed_answers()
    save_drafts(desk, task, typed)
    warnings = {name: draft_warning(desk, task, name, text) for name, text in typed.items()}
    return {"saved": True, "warnings": warnings}
