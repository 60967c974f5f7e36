"""A teacher's classes and their students."""

import json
from datetime import datetime

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import and_, func, select

from grader.errors import GraderError
from grader.language import Text, t, tn, verbatim

from ...accounts.auth import current_teacher, own_classroom, own_student
from ...accounts.codes import new_code
from ...accounts.rights import IS_ENROLLED, classes_of
from ...answering.marks import started_counts
from ...db.models import Assignment, Classroom, Copy, EnrolledStudent, new_key
from ...db.session import db, lock
from ...http.paging import page_of
from ...http.responses import announce, download, errors_flashed, form_status
from ...http.security import is_local
from .. import membership, personal_data
from ..forms import ClassForm, StudentForm
from ..students import cards_pdf, groups_of, in_asked_group, students_of

blueprint = Blueprint("classes", __name__)


@blueprint.route("/classes", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    teacher, form = current_teacher(), ClassForm(request.form)
    if request.method == "POST" and form.validate():
        classroom = Classroom(teacher_id=teacher.id, **form.data)
        db().add(classroom)
        db().commit()
        return to_class(classroom.id)
    counted = and_(EnrolledStudent.classroom_id == Classroom.id, IS_ENROLLED)
    sizes = classes_of(teacher).add_columns(func.count(EnrolledStudent.id))
    classes = db().execute(sizes.outerjoin(EnrolledStudent, counted).group_by(Classroom.id)).all()
    return render_template("portal/classes/classes.html", classes=classes, form=form), form_status()


def to_class(classroom_id: int) -> ResponseReturnValue:
    """The redirection to a class's page."""
    return redirect(url_for("classes.show", classroom_id=classroom_id), 303)


def announce_change(done: Text, notes: list[Text]) -> None:
    """Say that students were changed, and what that does to their dates."""
    announce(done)
    if notes:
        announce(verbatim("\n").join(notes), "info")


@blueprint.get("/classes/<int:classroom_id>")
def show(classroom_id: int) -> str:
    return class_page(own_classroom(classroom_id))


def class_page(classroom: Classroom) -> str:
    """A class's TDs and students."""
    of_class = select(Assignment).filter_by(classroom_id=classroom.id)
    tds = db().scalars(of_class.order_by(Assignment.id.desc())).all()
    started, everyone = started_counts(tds), students_of(classroom, withdrawn_too=True)
    enrolled = [student for student in everyone if not student.withdrawn_at]
    return render_template(
        "portal/classes/class.html",
        classroom=classroom,
        assignments=[(td, started[td.id]) for td in tds],
        size=len(enrolled),
        page=page_of(in_asked_group(enrolled)),
        withdrawn=[student for student in everyone if student.withdrawn_at],
        groups=groups_of(classroom),
        is_local=is_local(),
    )


@blueprint.post("/classes/<int:classroom_id>/groups")
def move_students(classroom_id: int) -> ResponseReturnValue:
    classroom, ticked = own_classroom(classroom_id), set(request.form.getlist("student", int))
    with errors_flashed():
        lock(classroom)
        students = [student for student in students_of(classroom) if student.id in ticked]
        if not students:
            raise GraderError(t("Tick the students to move."))
        notes = membership.move(classroom, students, request.form["to_group"])
        db().commit()
        done = tn("{count} student moved.", "{count} students moved.", len(students))
        announce_change(done, notes)
        return to_class(classroom_id)
    return class_page(classroom), 422


@blueprint.get("/classes/<int:classroom_id>/cards.pdf")
def cards(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id)
    pdf = cards_pdf(classroom, in_asked_group(students_of(classroom)))
    return download(pdf, f"{classroom.name} codes.pdf", "application/pdf")


@blueprint.route("/students/<int:student_id>", methods=["GET", "POST"])
def student(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id)
    form = StudentForm(request.form, obj=student)
    if request.method == "POST" and form.validate():
        notes = membership.edit(student, **form.data)
        db().commit()
        announce_change(t("Student saved."), notes)
        return _to_student(student)
    tds = select(Assignment).join(Copy).filter_by(student_id=student.id).order_by(Assignment.id)
    page = render_template(
        "portal/classes/student.html",
        student=student,
        form=form,
        groups=groups_of(student.classroom),
        assignments=db().scalars(tds).all(),
    )
    return page, form_status()


def _to_student(student: EnrolledStudent) -> ResponseReturnValue:
    return redirect(url_for(".student", student_id=student.id), 303)


@blueprint.post("/students/<int:student_id>/withdraw")
def withdraw(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id)
    membership.withdraw(student.classroom, [student])
    db().commit()
    return _to_student(student)


@blueprint.post("/students/<int:student_id>/bring-back")
def bring_back(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id)
    membership.bring_back(student.classroom, [student])
    db().commit()
    announce(t("{name} is back in the class, with their work.", name=student.name))
    return _to_student(student)


@blueprint.post("/students/<int:student_id>/code")
def renew_code(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id, even_archived=True)
    student.code, student.session_key = new_code(), new_key()
    db().commit()
    announce(t("New code: the old one no longer works."))
    return _to_student(student)


@blueprint.get("/students/<int:student_id>/data.json")
def export_student(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id)
    document = personal_data.export(student)
    text = json.dumps(document, ensure_ascii=False, indent=1, default=datetime.isoformat)
    return download(text.encode(), f"{student.name}.json", "application/json")


@blueprint.post("/students/<int:student_id>/erase")
def erase_student(student_id: int) -> ResponseReturnValue:
    student = own_student(student_id, even_archived=True)
    classroom_id = student.classroom_id
    personal_data.erase(student)
    announce(t("The student’s data are erased."))
    return to_class(classroom_id)
