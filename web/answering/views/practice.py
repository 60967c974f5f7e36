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
from ..question_state import reading_of, state_of
from ..student_copy import StudentCopy, open_copy

blueprint = Blueprint("practice", __name__, url_prefix="/td/<int:assignment_id>/<int:number>")


@blueprint.get("/practice")
def new(assignment_id: int, number: int) -> ResponseReturnValue:
    _own_task(open_copy(assignment_id), number)
    seed = secrets.randbelow(10**9)
    return redirect(url_for(".exercise", assignment_id=assignment_id, number=number, seed=seed))


@blueprint.route("/practice/<int:seed>", methods=["GET", "POST"])
def exercise(assignment_id: int, number: int, seed: int) -> ResponseReturnValue:
    student_copy = open_copy(assignment_id)
    set_task = _own_task(student_copy, number)
    task = Task(draw(set_task.variant.exercise, f"practice {seed}"), set_task.points)
    typed = typed_answers()
    texts = {name: typed.get(name, "")[:MAX_ANSWER] for name in task.points}
    rules = Rules(student_copy.td.options)
    work = advance(task, rules, {}, texts, language()).work
    has_solutions = student_copy.assignment.solutions == Solutions.FINISHED or (
        student_copy.assignment.solutions == Solutions.CLOSED
        and student_copy.assignment.has_ended(student_copy.now)
    )
    solved = has_solutions and "solutions" in request.form
    view = present(task.variant, language(), points=task.points, solutions=solved)
    return render_template(
        "portal/answering/practice.html",
        student_copy=student_copy,
        number=number,
        view=view,
        states={
            name: state_of(
                task, name, work.get(name), rules, is_open=True, shows_marks=True
            ).unlimited()
            for name in task.points
        },
        texts=texts,
        readings={name: reading_of(task, name, text) for name, text in texts.items()},
        solutions={q.question.id: q.solution for q in view.questions if q.solution},
        has_solutions=has_solutions,
    )


def _own_task(student_copy: StudentCopy, number: int) -> Task:
    task = student_copy.task(number)
    return task if student_copy.may_practise(task) else abort(403)
