"""A TD on the move: to another class, to a file and back, or back to a draft."""

import io
from dataclasses import replace

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.tdpack import FILENAME, packed, zipped
from grader.language import t

from ...accounts.auth import current_teacher, own_assignment, own_classroom
from ...answering.copies import td_of_assignment
from ...classes.copying import copy_as_draft
from ...db.models import Assignment
from ...db.session import db
from ...exercises.library import copy_exercises, newer_versions
from ...exercises.requests import uploaded_files
from ...http.forms import whole_number
from ...http.responses import announce, download, errors_flashed
from ...jobs import queue
from ..drafts import current_td, save_draft, unpublish
from ..loading import load_td_file

blueprint = Blueprint("transfer", __name__)


def _to_content(assignment: Assignment) -> ResponseReturnValue:
    return redirect(url_for("compose.content", assignment_id=assignment.id), 303)


@blueprint.post("/tds/<int:assignment_id>/copy")
def copy(assignment_id: int) -> ResponseReturnValue:
    teacher, assignment = current_teacher(), own_assignment(assignment_id, even_archived=True)
    with errors_flashed():
        classroom = own_classroom(whole_number(request.form["class"], t("Class"), 1, 10**9))
        draft, td = copy_as_draft(assignment, classroom), current_td(teacher, assignment)
        copy_exercises(assignment.classroom, classroom, td)
        save_draft(teacher, draft, replace(td_of_assignment(draft), items=td.items))
        db().commit()
        announce(t("Copied to {name} as a draft, with other values.", name=classroom.name))
        for exercise in newer_versions(teacher, classroom, td).values():
            message = t("The copy uses this class’s present version of “{title}”, which differs.")
            announce(message.format(title=exercise.title), "warning")
        return _to_content(draft)
    return _to_content(assignment)


@blueprint.get("/tds/<int:assignment_id>/td-file")
def save(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    files = packed(current_td(current_teacher(), assignment))
    if len(files) == 1:
        return download(files[FILENAME], f"{assignment.title}.yaml", "application/yaml")
    return download(zipped(files), f"{assignment.title}.zip", "application/zip")


@blueprint.post("/classes/<int:classroom_id>/td-file")
def load(classroom_id: int) -> ResponseReturnValue:
    classroom = own_classroom(classroom_id)
    back = url_for("compose.new", classroom_id=classroom_id)
    with errors_flashed():
        files = {name: io.BytesIO(data) for name, data in uploaded_files().items()}
        title = t("Loading a TD file")
        return queue.start(load_td_file, title, back, classroom, files, classroom_id=classroom_id)
    return redirect(back, 303)


@blueprint.post("/tds/<int:assignment_id>/unpublish")
def withdraw(assignment_id: int) -> ResponseReturnValue:
    assignment = own_assignment(assignment_id)
    with errors_flashed():
        unpublish(assignment)
        db().commit()
        announce(t("The TD is a draft again."))
    return _to_content(assignment)
