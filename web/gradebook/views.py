"""The term's gradebook: its page, its weights and its files."""

from collections.abc import Sequence
from functools import partial

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from wtforms.form import BaseForm

from grader.language import t, verbatim
from grader.lms.gradebooks.gradebook import FORMATS, spreadsheet_csv
from grader.notation.numbers import number_text

from ..accounts.auth import own_classroom
from ..classes.students import groups_of, in_asked_group, published_tds, students_of
from ..db.models import Assignment, Classroom
from ..db.session import db
from ..http.fields import ReadField
from ..http.forms import checked_text, number, one_of
from ..http.language import language
from ..http.paging import page_of
from ..http.responses import announce, download
from .export import notes_on_formats, term_gradebook
from .term import Term, term_of, weight_of

blueprint = Blueprint("gradebook", __name__, url_prefix="/classes/<int:classroom_id>")

MAX_WEIGHT = 1000


@blueprint.get("/gradebook")
def show(classroom_id: int) -> str:
    """For the class, for a `group`, or for one `student`."""
    return _page(own_classroom(classroom_id))


def _page(classroom: Classroom, refused: BaseForm | None = None) -> str:
    term = _asked_term(classroom)
    return render_template(
        "portal/gradebook/term.html",
        classroom=classroom,
        term=term,
        alone=term.rows[0].student if "student" in request.args else None,
        page=page_of(term.rows),
        groups=groups_of(classroom),
        weight_of=weight_of,
        form=refused or _weights_form(term.assignments),
        formats=FORMATS,
        notes=notes_on_formats(term),
    )


def _asked_term(classroom: Classroom) -> Term:
    if "student" in request.args:
        alone = request.args.get("student", type=int)
        everyone = students_of(classroom, withdrawn_too=True)
        return term_of(classroom, [each for each in everyone if each.id == alone] or abort(404))
    return term_of(classroom, in_asked_group(students_of(classroom)))


def _weights_form(assignments: Sequence[Assignment]) -> BaseForm:
    read = partial(number, low=0, high=MAX_WEIGHT)
    form = BaseForm({f"weight:{td.id}": ReadField(verbatim(td.title), read) for td in assignments})
    shown = {f"weight:{td.id}": number_text(weight_of(td), language()) for td in assignments}
    form.process(request.form, data=shown)
    return form


@blueprint.post("/gradebook")
def set_weights(classroom_id: int) -> ResponseReturnValue:
    """A TD that was published after the page was opened keeps its weight."""
    classroom = own_classroom(classroom_id)
    tds = published_tds(classroom)
    sent = [td for td in tds if f"weight:{td.id}" in request.form]
    form = _weights_form(sent)
    if not form.validate():
        return _page(classroom, form), 422
    for td in sent:
        if (weight := form[f"weight:{td.id}"].data) != weight_of(td):
            td.weight = weight
    classroom.missed_is_zero = "missed_is_zero" in request.form
    db().commit()
    announce(t("Weights saved."))
    return redirect(
        url_for(".show", classroom_id=classroom_id, group=request.args.get("group")), 303
    )


@blueprint.get("/gradebook.csv")
def table(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id)
    book = term_gradebook(_asked_term(classroom), language())
    return download(spreadsheet_csv(book), _file_name(classroom, "gradebook.csv"), "text/csv")


@blueprint.get("/gradebook/export")
def export(classroom_id: int) -> ResponseReturnValue:
    classroom, format = own_classroom(classroom_id), FORMATS[one_of("format", FORMATS)]
    item = checked_text(request.args.get("item", ""), t("Column in the LMS"), 200)
    book = term_gradebook(_asked_term(classroom), language(), item)
    return download(format.write(book), _file_name(classroom, format.filename), format.media_type)


def _file_name(classroom: Classroom, ending: str) -> str:
    return f"{classroom.name} {request.args.get('group', '')} {ending}"
