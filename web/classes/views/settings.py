"""A class's name, groups and teachers; archiving it, starting it again and deleting it."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import delete
from wtforms import Form

from grader.language import t

from ... import clock
from ...accounts import rights
from ...accounts.auth import current_teacher, own_classroom
from ...db.models import Classroom
from ...db.session import db, lock
from ...http.responses import announce, errors_flashed
from .. import membership
from ..forms import ClassForm, ColleagueForm, NextYearForm
from ..students import groups_of
from ..years import next_name, start_again
from .classes import to_class

blueprint = Blueprint("class_settings", __name__, url_prefix="/classes/<int:classroom_id>")


@blueprint.get("/settings")
def show(classroom_id: int) -> str:
    return _page(own_classroom(classroom_id))


def _page(classroom: Classroom, **refused: Form) -> str:
    forms = {
        "name_form": ClassForm(obj=classroom),
        "colleague_form": ColleagueForm(),
        "next_year_form": NextYearForm(new_name=next_name(classroom.name), archive=True),
    }
    return render_template(
        "portal/classes/settings.html",
        classroom=classroom,
        me=current_teacher(),
        teachers=rights.teachers_of(classroom),
        groups=groups_of(classroom),
        rights=rights,
        **forms | refused,
    )


def _to_settings(classroom: Classroom) -> ResponseReturnValue:
    return redirect(url_for(".show", classroom_id=classroom.id), 303)


@blueprint.post("/name")
def rename(classroom_id: int) -> ResponseReturnValue:
    classroom, form = own_classroom(classroom_id), ClassForm(request.form)
    if not form.validate():
        return _page(classroom, name_form=form), 422
    form.populate_obj(classroom)
    db().commit()
    return to_class(classroom_id)


@blueprint.post("/groups/rename")
def rename_group(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id)
    with errors_flashed():
        membership.rename_group(classroom, request.form["group"], request.form["group_name"])
        db().commit()
        announce(t("Group renamed."))
        return _to_settings(classroom)
    return _page(classroom), 422


@blueprint.post("/teachers")
def add_teacher(classroom_id: int) -> ResponseReturnValue:
    classroom, form = own_classroom(classroom_id, even_archived=True), ColleagueForm(request.form)
    if not form.validate():
        return _page(classroom, colleague_form=form), 422
    rights.add_colleague(classroom, form.email.data)
    db().commit()
    announce(t("{name} now shares this class.", name=form.email.data.name))
    return _to_settings(classroom)


@blueprint.post("/teachers/<int:teacher_id>/remove")
def remove_teacher(classroom_id: int, teacher_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id, even_archived=True)
    lock(classroom)
    teachers = {each.id: each for each in rights.teachers_of(classroom)}
    teacher = teachers.get(teacher_id) or abort(404)
    if not rights.may_remove(current_teacher(), teacher, classroom):
        abort(403)
    with errors_flashed():
        rights.remove_teacher(classroom, teacher)
        db().commit()
        announce(t("{name} no longer shares this class.", name=teacher.name))
        if teacher is current_teacher():
            return redirect(url_for("classes.index"), 303)
    return _to_settings(classroom)


@blueprint.post("/archive")
def archive(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id, even_archived=True)
    classroom.archived_at = classroom.archived_at or clock.now()
    db().commit()
    return _to_settings(classroom)


@blueprint.post("/reopen")
def reopen(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id, even_archived=True)
    classroom.archived_at = None
    db().commit()
    announce(t("The class is out of the archive."))
    return to_class(classroom_id)


@blueprint.post("/next-year")
def next_year(classroom_id: int) -> ResponseReturnValue:
    classroom, form = own_classroom(classroom_id, even_archived=True), NextYearForm(request.form)
    if not form.validate():
        return _page(classroom, next_year_form=form), 422
    new = start_again(classroom, form.new_name.data)
    if form.archive.data:
        classroom.archived_at = classroom.archived_at or clock.now()
    db().commit()
    announce(t("The TDs are here as drafts. Import the new roster, then publish them in turn."))
    return to_class(new.id)


@blueprint.post("/delete")
def remove(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id, even_archived=True)
    if not rights.may_delete(current_teacher(), classroom):
        abort(403)
    db().execute(delete(Classroom).filter_by(id=classroom.id))
    db().commit()
    announce(t("Class deleted."))
    return redirect(url_for("classes.index"), 303)
