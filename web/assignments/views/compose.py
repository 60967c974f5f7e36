"""Composing a TD: its exercises, pools, questions and points, until it is published."""

from dataclasses import replace

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.draw import draw
from grader.course.ready import ready_tds, ready_titles
from grader.course.td import TD, td_of
from grader.course.tdfile import load_td
from grader.errors import GraderError
from grader.language import t
from grader.presentation.present import present

from ...accounts import rights
from ...accounts.auth import current_teacher, own_assignment, own_classroom
from ...db.models import Classroom, new_key
from ...db.session import db, lock
from ...exercises.library import Library, shared_bank
from ...exercises.search import ExerciseSearch, SearchForm
from ...http.forms import text_field
from ...http.language import language
from ...http.responses import announce, errors_flashed, form_status
from ..content_form import chosen_items, edited, layout_of, within_limit
from ..drafts import current_td, new_draft, save_draft

blueprint = Blueprint("compose", __name__)


@blueprint.route("/classes/<int:classroom_id>/new", methods=["GET", "POST"])
def new(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id)
    is_search = "search" in request.form
    if request.method == "POST" and not is_search:
        with errors_flashed():
            assignment = new_draft(current_teacher(), classroom, _new_td(classroom))
            db().commit()
            return redirect(url_for(".content", assignment_id=assignment.id), 303)
    page = render_template(
        "portal/assignments/new.html",
        classroom=classroom,
        search=SearchForm(ExerciseSearch.asked(), Library(current_teacher(), classroom).all()),
        ready=ready_titles(),
    )
    return page, 200 if is_search else form_status()


def _new_td(classroom: Classroom) -> TD:
    """The TD that the form asks for, on a secret seed: the bank and its seeds are public."""
    if name := request.form.get("ready"):
        td = load_td(ready_tds().get(name) or abort(400), shared_bank(), language())
    else:
        items = chosen_items("exercise", Library(current_teacher(), classroom))
        td = td_of(within_limit(items), text_field("title", t("Title")), lang=language())
    return replace(td, seed=new_key(), school=classroom.school, date="", vary=True)


@blueprint.route("/tds/<int:assignment_id>/content", methods=["GET", "POST"])
def content(assignment_id: int) -> ResponseReturnValue:
    teacher, assignment = current_teacher(), own_assignment(assignment_id)
    library, is_search = Library(teacher, assignment.classroom), "search" in request.form
    if request.method == "POST" and not is_search:
        with errors_flashed():
            lock(assignment)
            if assignment.published_at:
                raise GraderError(t("A published TD is frozen: only a regrade changes it."))
            td = current_td(teacher, assignment)
            if request.form.get("layout", layout_of(td)) != layout_of(td):
                message = t("Not saved: the exercises were changed meanwhile. Here is the TD now.")
                announce(message, "error")
                return redirect(request.path, 303)
            save_draft(teacher, assignment, edited(td, library))
            db().commit()
            announce(t("Content saved."))
            endpoint = "schedule.show" if "next" in request.form else ".content"
            return redirect(url_for(endpoint, assignment_id=assignment_id), 303)
    td = current_td(teacher, assignment)
    listed = [] if assignment.published_at else library.all()
    page = render_template(
        "portal/assignments/content.html",
        assignment=assignment,
        td=td,
        layout=layout_of(td),
        views={e.id: present(draw(e, "1"), language(), figures=False) for e in td.exercises},
        search=SearchForm(
            ExerciseSearch.asked(), [e for e in listed if e.outline.id not in td.parts]
        ),
        classes=db().scalars(rights.classes_of(teacher).where(rights.IS_CURRENT)).all(),
    )
    return page, 200 if is_search else form_status()
