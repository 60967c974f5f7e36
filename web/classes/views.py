"""A teacher's classes, their rosters and their students."""

import json
from datetime import datetime

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import delete, func, select

from grader.language import t, tn, verbatim
from grader.lms.rosters.roster import Roster, open_roster

from ..accounts.auth import current_teacher, own_classroom, own_student
from ..accounts.codes import new_code
from ..answering.marks import started_counts
from ..db.models import Assignment, Classroom, Copy, EnrolledStudent, new_key
from ..db.session import db
from ..http.forms import text_field
from ..http.language import language
from ..http.paging import page_of
from ..http.responses import announce, download, errors_flashed, form_status
from ..http.security import is_local
from . import personal_data
from .enrolment import enrol, recognised
from .students import cards_pdf, students_of

blueprint = Blueprint("classes", __name__)

_MAX_IN_COOKIE = 1500  # characters of warnings


@blueprint.route("/classes", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    teacher = current_teacher()
    if request.method == "POST":
        with errors_flashed():
            classroom = Classroom(teacher_id=teacher.id)
            _name(classroom)
            db().add(classroom)
            db().commit()
            return _to_class(classroom.id)
    sizes = select(Classroom, func.count(EnrolledStudent.id)).filter_by(teacher_id=teacher.id)
    sizes = sizes.outerjoin(EnrolledStudent).group_by(Classroom.id).order_by(Classroom.name)
    classes = db().execute(sizes).all()
    return render_template("portal/classes/classes.html", classes=classes), form_status()


def _name(classroom: Classroom) -> None:
    classroom.name = text_field("name", t("Class name"), required=True)
    classroom.school = text_field("school", t("School"))


def _to_class(classroom_id: int) -> ResponseReturnValue:
    return redirect(url_for(".show", classroom_id=classroom_id), 303)


@blueprint.get("/classes/<int:classroom_id>")
def show(classroom_id: int) -> str:
    classroom = own_classroom(classroom_id)
    of_class = select(Assignment).filter_by(classroom_id=classroom.id)
    tds = db().scalars(of_class.order_by(Assignment.id.desc())).all()
    started = started_counts(tds)
    return render_template(
        "portal/classes/class.html",
        classroom=classroom,
        assignments=[(td, started[td.id]) for td in tds],
        page=page_of(students_of(classroom)),
        is_local=is_local(),
    )


@blueprint.post("/classes/<int:classroom_id>/name")
def rename(classroom_id: int) -> ResponseReturnValue:
    with errors_flashed():
        _name(own_classroom(classroom_id))
        db().commit()
    return _to_class(classroom_id)


@blueprint.post("/classes/<int:classroom_id>/roster")
def import_roster(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id)
    with errors_flashed():
        file = request.files.get("file")
        pasted = request.form.get("pasted", "").encode(), str(t("list"))
        data, name = (file.read(), file.filename) if file and file.filename else pasted
        roster = open_roster(data, name)
        known = len(students_of(classroom))
        enrol(classroom, recognised(classroom, roster.students))
        added = len(students_of(classroom)) - known
        db().commit()
        return _report_import(classroom_id, roster, added)
    return show(classroom_id), 422


def _report_import(classroom_id: int, roster: Roster, added: int) -> ResponseReturnValue:
    """Name every row left out. A list too long for the cookie is shown without a redirection."""
    read, left_out = len(roster.students), len(roster.left_out)
    summary = tn(
        "Read {count} student, {added} of them new.",
        "Read {count} students, {added} of them new.",
        read,
        added=added,
    )
    skipped = [t("Rows left out: {count}.", count=left_out)] if left_out else []
    announce(verbatim(" ").join([summary, *skipped]))
    if warnings := "\n".join(warning[language()] for warning in roster.warnings):
        flash(warnings.replace("« ", "«\xa0").replace(" »", "\xa0»"), "warning")
    return _to_class(classroom_id) if len(warnings) <= _MAX_IN_COOKIE else show(classroom_id)


@blueprint.get("/classes/<int:classroom_id>/cards.pdf")
def cards(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id)
    pdf = cards_pdf(classroom, students_of(classroom))
    return download(pdf, f"{classroom.name} codes.pdf", "application/pdf")


@blueprint.post("/classes/<int:classroom_id>/delete")
def delete_class(classroom_id: int) -> ResponseReturnValue:
    db().execute(delete(Classroom).filter_by(id=own_classroom(classroom_id).id))
    db().commit()
    announce(t("Class deleted."))
    return redirect(url_for(".index"), 303)


@blueprint.get("/students/<int:student_id>")
def student(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id)
    tds = db().scalars(select(Assignment).join(Copy).filter_by(student_id=student.id))
    return render_template("portal/classes/student.html", student=student, assignments=tds.all())


@blueprint.post("/students/<int:student_id>/code")
def renew_code(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id)
    student.code, student.session_key = new_code(), new_key()
    db().commit()
    announce(t("New code: the old one no longer works."))
    return redirect(url_for(".student", student_id=student_id), 303)


@blueprint.get("/students/<int:student_id>/data.json")
def export_student(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id)
    document = personal_data.export(student)
    text = json.dumps(document, ensure_ascii=False, indent=1, default=datetime.isoformat)
    return download(text.encode(), f"{student.name}.json", "application/json")


@blueprint.post("/students/<int:student_id>/erase")
def erase_student(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id)
    classroom_id = student.classroom_id
    personal_data.erase(student)
    announce(t("The student’s data are erased."))
    return _to_class(classroom_id)
