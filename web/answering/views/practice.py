"""An exercise again, on new values, as often as a student likes. Nothing is stored or counted."""

import secrets

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.draw import draw
from grader.course.assign import Task
from grader.course.attempts import MAX_ANSWER, Rules, advance
from grader.presentation.present import present

from ...db.models import Solutions
from ...http.forms import typed_answers
from ...http.language import language
from ..question_state import reading_of, standing_of
from ..student_copy import Desk, open_desk

blueprint = Blueprint("practice", __name__, url_prefix="/td/<int:assignment_id>/<int:number>")


@blueprint.get("/practice")
def new(assignment_id: int, number: int) -> ResponseReturnValue:
    _own_task(open_desk(assignment_id), number)
    seed = secrets.randbelow(10**9)
    return redirect(url_for(".exercise", assignment_id=assignment_id, number=number, seed=seed))


@blueprint.route("/practice/<int:seed>", methods=["GET", "POST"])
def exercise(assignment_id: int, number: int, seed: int) -> ResponseReturnValue:
    desk = open_desk(assignment_id)
    own = _own_task(desk, number)
    task = Task(draw(own.variant.exercise, f"practice {seed}"), own.points)
    typed = typed_answers()
    texts = {name: typed.get(name, "")[:MAX_ANSWER] for name in task.points}
    rules = Rules(desk.td.options)
    work = advance(task, rules, {}, texts, language()).work
    has_solutions = desk.assignment.solutions == Solutions.FINISHED or (
        desk.assignment.solutions == Solutions.CLOSED and desk.assignment.has_ended(desk.now)
    )
    solved = has_solutions and "solutions" in request.form
    view = present(task.variant, language(), points=task.points, solutions=solved)
    return render_template(
        "portal/answering/practice.html",
        desk=desk,
        number=number,
        view=view,
        standings={
            name: standing_of(
                task, name, work.get(name), rules, is_open=True, shows_marks=True
            ).unlimited()
            for name in task.points
        },
        texts=texts,
        readings={name: reading_of(task, name, text) for name, text in texts.items()},
        solutions={q.question.id: q.solution for q in view.questions if q.solution},
        has_solutions=has_solutions,
    )


def _own_task(desk: Desk, number: int) -> Task:
    task = desk.task(number)
    return task if desk.may_practise(task) else abort(403)
