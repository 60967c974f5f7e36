"""An exercise again, on new values, as often as a student likes. Nothing is stored or counted."""

import secrets

from flask import abort, redirect, render_template, request
from flask.typing import ResponseReturnValue

from grader.bank.draw import draw
from grader.course.assign import Task
from grader.course.attempts import MAX_ANSWER, Rules, advance
from grader.presentation.present import present

from ..db.models import Solutions
from ..http.forms import typed_answers
from ..http.language import language
from .question_state import reading_of, state_of
from .release import solutions_notice
from .student_copy import StudentCopy


def to_new_values(student_copy: StudentCopy, number: int) -> ResponseReturnValue:
    """Redirect to a draw of its own, whose address can be reloaded."""
    _own_task(student_copy, number)
    seed = secrets.randbelow(10**9)
    return redirect(student_copy.url("practice.exercise", number=number, seed=seed))


def practice_task(student_copy: StudentCopy, number: int, seed: int) -> Task:
    """That draw. It may be another form of the exercise, with other symbols."""
    own = _own_task(student_copy, number)
    exercise = student_copy.td.parts[own.variant.exercise.id].exercise
    return Task(draw(exercise, f"practice {seed}", vary=student_copy.td.vary), own.points)


def practice_page(student_copy: StudentCopy, number: int, seed: int) -> str:
    """That draw, with verdicts on what the form sends."""
    task = practice_task(student_copy, number, seed)
    exercise = task.variant.exercise
    typed = typed_answers()
    texts = {name: typed.get(name, "")[:MAX_ANSWER] for name in task.points}
    rules = Rules(student_copy.td.options)
    work = advance(task, rules, {}, texts, language()).work
    when = student_copy.assignment.solutions
    is_due = when == Solutions.FINISHED or (when == Solutions.CLOSED and student_copy.has_ended)
    has_solutions = is_due and not student_copy.held_by(exercise.id)
    solved = has_solutions and "solutions" in request.form
    view = present(task.variant, language(), points=task.points, solutions=solved)
    return render_template(
        "portal/answering/practice.html",
        student_copy=student_copy,
        number=number,
        seed=seed,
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
        solutions_notice="" if has_solutions else solutions_notice(student_copy, [exercise.id]),
    )


def _own_task(student_copy: StudentCopy, number: int) -> Task:
    task = student_copy.task(number)
    return task if student_copy.may_practise(task) else abort(403)
