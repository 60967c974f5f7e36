"""A copy's pages, and the replies to their script, for a student or for a teacher's preview."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass

from flask import (
    abort,
    flash,
    get_template_attribute,
    redirect,
    render_template,
    request,
)
from flask.typing import ResponseReturnValue

from grader.course.assign import Task, variant_code
from grader.course.attempts import MAX_ANSWER, SubmissionResult, Work
from grader.course.td import Part
from grader.course.totals import Total, total_of
from grader.marking.verdict import Status
from grader.presentation.present import present, solutions_of

from ..http.forms import typed_answers
from ..http.language import language
from ..http.responses import wants_json
from .copies import exercise_ids
from .drafts import is_unsent
from .marks import Mark, mark_of
from .other_values import practice_task
from .question_state import QuestionState, reading_of, state_of
from .receipts import draft_warning, note_on, refuse_if_none_taken, summary_of
from .release import solutions_notice
from .student_copy import StudentCopy
from .submissions import PAUSED


@dataclass(frozen=True)
class ExerciseSummary:
    """One exercise on the TD's page."""

    part: Part
    answered: int
    unsent: int  # drafts that could still be submitted
    earned: Total | None  # where marks show, and something is answered


def mark_shown(student_copy: StudentCopy) -> Mark | None:
    """The copy's mark, if it has one that the student may see."""
    scale = student_copy.assignment.scale
    return mark_of(student_copy.copy, scale) if student_copy.shows_marks else None


def sheet_page(student_copy: StudentCopy) -> str:
    """The TD: its dates, its rules, and where each exercise stands."""
    names = exercise_ids(student_copy.copy)
    return render_template(
        "portal/answering/td.html",
        student_copy=student_copy,
        summaries=[_summary(student_copy, student_copy.td.parts[name]) for name in names],
        mark=mark_shown(student_copy),
        solutions_notice=solutions_notice(student_copy, names),
    )


def _summary(student_copy: StudentCopy, part: Part) -> ExerciseSummary:
    exercise = part.exercise
    work = student_copy.work_on(exercise.id)
    drafts = student_copy.drafts_on(exercise.id) if student_copy.is_open else {}
    unsent = sum(
        is_unsent(text, exercise.questions[name], work.get(name), student_copy.rules)
        for name, text in drafts.items()
    )
    verdicts = {(exercise.id, name): answer.counted for name, answer in work.items()}
    earned = total_of(verdicts, scale=1) if work and student_copy.shows_marks else None
    # On a scan, an answer that the teacher judged by eye has a verdict and no text.
    answered = sum(bool(a.text) or a.verdict.status is not Status.BLANK for a in work.values())
    return ExerciseSummary(part, answered, unsent, earned)


def exercise_page(student_copy: StudentCopy, number: int) -> ResponseReturnValue:
    """An exercise with its fields, verdicts and solutions."""
    if student_copy.is_sealed:
        return redirect(student_copy.url("student.sheet"))
    copy, task = student_copy.copy, student_copy.task(number)
    exercise_id, work = task.variant.exercise.id, student_copy.work(task)
    if student_copy.is_paused(exercise_id):
        return render_template(
            "portal/answering/paused.html", student_copy=student_copy, notice=PAUSED
        )
    states = {name: _state(student_copy, task, work, name) for name in task.points}
    drafts = student_copy.drafts_on(exercise_id)
    texts = {
        name: drafts[name] if name in drafts and not state.locked else state.text
        for name, state in states.items()
    }
    solved = student_copy.solved(task, work)
    return render_template(
        "portal/answering/exercise.html",
        student_copy=student_copy,
        number=number,
        count=len(exercise_ids(copy)),
        view=present(task.variant, language(), points=task.points),
        states=states,
        texts=texts,
        readings={name: reading_of(task, name, text) for name, text in texts.items()},
        warnings=draft_warnings(student_copy, task, texts),
        solutions=solutions_of(task.variant, language(), task.points, solved),
        solutions_notice="" if solved else solutions_notice(student_copy, [exercise_id]),
        may_practise=student_copy.may_practise(task),
        token=secrets.token_urlsafe(12),
        store=f"{variant_code(student_copy.td, str(copy.id))} {copy.id} {number}",
    )


def sent_and_others() -> tuple[dict[str, str], dict[str, str]]:
    """The one `question` that the form names, or else every field; then the fields left over."""
    typed, only = typed_answers(), request.form.get("question")
    sent = {only: typed.get(only, "")} if only else typed
    return sent, {name: text for name, text in typed.items() if name not in sent}


def submission_reply(
    student_copy: StudentCopy,
    number: int,
    task: Task,
    result: SubmissionResult,
    sent: Mapping[str, str],
) -> ResponseReturnValue:
    """What became of a submission: JSON for the script, or else the way back to the page."""
    refuse_if_none_taken(task, result)
    if wants_json():
        return _outcome(student_copy, task, result, sent)
    only, page = request.form.get("question"), student_copy.url("student.exercise", number=number)
    if not only:
        for line in summary_of(task, result, sent):
            flash(line, "warning")
    elif note := note_on(student_copy, result, only, sent[only]):
        flash(note, "info")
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


def _state(student_copy: StudentCopy, task: Task, work: Work, name: str) -> QuestionState:
    is_open, shown = student_copy.is_open, student_copy.shows_verdicts(task.variant.exercise.id)
    return state_of(
        task, name, work.get(name), student_copy.rules, is_open=is_open, shows_marks=shown
    )


def time_reply(student_copy: StudentCopy) -> dict[str, object]:
    """Whether the copy is open, and for how many seconds if it is an exam that has an end."""
    return {"open": student_copy.is_open, "seconds": student_copy.seconds_left}


def reading_reply(student_copy: StudentCopy, number: int) -> dict[str, str]:
    """How the form's `question` is read, on the copy or on the values of a `practice` seed."""
    seed, name = request.args.get("practice", type=int), request.form["question"]
    task = student_copy.task(number) if seed is None else practice_task(student_copy, number, seed)
    if name not in task.points:
        abort(400)
    return reading_of(task, name, typed_answers().get(name, "")[:MAX_ANSWER])


def draft_warnings(
    student_copy: StudentCopy, task: Task, drafts: Mapping[str, str]
) -> dict[str, str]:
    """Why each draft can't be submitted; empty for those that can."""
    return {name: draft_warning(student_copy, task, name, text) for name, text in drafts.items()}
