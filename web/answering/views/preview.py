"""A student's pages, for a teacher who tries a TD. `PreviewCopy.url` relies on their names."""

from flask import Blueprint, redirect
from flask.typing import ResponseReturnValue

from grader.course.attempts import advance

from ...db.session import db
from ...http.forms import typed_answers
from ...http.language import language
from .. import pages
from ..other_values import practice_page, to_new_values
from ..preview import open_preview, start_again
from ..submissions import check_takes

blueprint = Blueprint("preview", __name__, url_prefix="/tds/<int:assignment_id>/preview")


@blueprint.get("")
def sheet(assignment_id: int) -> ResponseReturnValue:
    return pages.sheet_page(open_preview(assignment_id))


@blueprint.post("/start")
def start(assignment_id: int) -> ResponseReturnValue:
    preview = open_preview(assignment_id, to_change=True)
    preview.state.started_at = preview.state.started_at or preview.now
    db().commit()
    return redirect(preview.url("student.exercise", number=1), 303)


@blueprint.post("/close")
def close(assignment_id: int) -> ResponseReturnValue:
    """Show it as it will be once it has closed for everybody."""
    preview = open_preview(assignment_id, to_change=True)
    preview.state.closed_at = preview.now
    db().commit()
    return redirect(preview.url("student.sheet"), 303)


@blueprint.post("/again")
def again(assignment_id: int) -> ResponseReturnValue:
    preview = open_preview(assignment_id, to_change=True)
    start_again(preview)
    db().commit()
    return redirect(preview.url("student.sheet"), 303)


@blueprint.get("/time")
def time_left(assignment_id: int) -> ResponseReturnValue:
    return pages.time_reply(open_preview(assignment_id))


@blueprint.get("/<int:number>")
def exercise(assignment_id: int, number: int) -> ResponseReturnValue:
    return pages.exercise_page(open_preview(assignment_id), number)


@blueprint.post("/<int:number>")
def answer(assignment_id: int, number: int) -> ResponseReturnValue:
    preview, (sent, others) = open_preview(assignment_id, to_change=True), pages.sent_and_others()
    task = preview.task(number)
    check_takes(preview, task, sent | others)
    result = advance(task, preview.rules, preview.work(task), sent, language())
    name = task.variant.exercise.id
    typed = preview.drafts_on(name) | sent | others
    preview.save(name, result.work, {q: typed[q] for q in typed.keys() - result.accepted})
    return pages.submission_reply(preview, number, task, result, sent)


@blueprint.post("/<int:number>/reading")
def reading(assignment_id: int, number: int) -> ResponseReturnValue:
    return pages.reading_reply(open_preview(assignment_id), number)


@blueprint.post("/<int:number>/drafts")
def drafts(assignment_id: int, number: int) -> ResponseReturnValue:
    preview, typed = open_preview(assignment_id, to_change=True), typed_answers()
    task = preview.task(number)
    check_takes(preview, task, typed)
    name = task.variant.exercise.id
    preview.save(name, preview.work(task), preview.drafts_on(name) | typed)
    return {"saved": True, "warnings": pages.draft_warnings(preview, task, typed)}


@blueprint.get("/<int:number>/practice")
def practice_new(assignment_id: int, number: int) -> ResponseReturnValue:
    return to_new_values(open_preview(assignment_id), number)


@blueprint.route("/<int:number>/practice/<int:seed>", methods=["GET", "POST"])
def practice_exercise(assignment_id: int, number: int, seed: int) -> ResponseReturnValue:
    return practice_page(open_preview(assignment_id), number, seed)
