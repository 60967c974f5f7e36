"""Browsing the exercises, and uploading or correcting one's own."""

import io
import zipfile
from collections.abc import Sequence

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import delete

from grader.bank.draw import draw
from grader.bank.exercise import Exercise
from grader.bank.source import Source
from grader.errors import GraderError, Problem
from grader.files import decode
from grader.language import t, verbatim
from grader.presentation.present import figure_of, present

from ..accounts.auth import current_teacher, own_assignment
from ..answering.copies import td_of_assignment
from ..db.models import Upload
from ..db.session import db
from ..http.forms import whole_number
from ..http.language import language
from ..http.responses import announce, download, errors_flashed, form_status
from .library import add_exercise, exercises_of, find_exercise, shared_bank, uploads_of

blueprint = Blueprint("bank", __name__, url_prefix="/exercises")


@blueprint.route("", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    teacher = current_teacher()
    if request.method == "POST":
        with errors_flashed():
            files = request.files.getlist("files")
            source = Source.from_upload({f.filename: f.read() for f in files if f.filename})
            _saved(add_exercise(teacher, source, find_exercise(teacher, source.id)))
            return redirect(url_for(".preview", name=source.id), 303)
    exercises, own = exercises_of(teacher).values(), uploads_of(teacher)
    page = render_template("portal/exercises/bank.html", exercises=exercises, own=own)
    return page, form_status()


def _saved(warnings: Sequence[Problem]) -> None:
    db().commit()
    announce(t("Exercise checked and saved."))
    if warnings:
        announce("\n".join(map(str, warnings)), "warning")


def _exercise(name: str) -> Exercise:
    return find_exercise(current_teacher(), name) or abort(404)


@blueprint.get("/<name>")
def preview(name: str) -> ResponseReturnValue:
    seed = request.args.get("seed", 1, type=int)
    variant = draw(_exercise(name), str(seed))
    return render_template(
        "portal/exercises/bank_preview.html",
        view=present(variant, language(), solutions=True),
        seed=seed,
        is_own=name in uploads_of(current_teacher()),
        is_shared=name in shared_bank().ids,
    )


@blueprint.get("/<name>/figure")
def figure(name: str) -> ResponseReturnValue:
    view = figure_of(draw(_exercise(name), "1"), language()) or abort(404)
    headers = {"Content-Type": view.image.media_type, "Cache-Control": "private, max-age=300"}
    return view.image.data, headers


@blueprint.get("/<name>/files.zip")
def files(name: str) -> ResponseReturnValue:
    source, archive = _exercise(name).source, io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as folder:
        for file, data in source.files.items():
            folder.writestr(file, data)
    return download(archive.getvalue(), f"{name}.zip", "application/zip")


@blueprint.route("/<name>/edit", methods=["GET", "POST"])
def edit(name: str) -> ResponseReturnValue:
    """With `td`, the teacher is correcting a published TD, and goes on to its regrade."""
    teacher, file = current_teacher(), f"{name}.yaml"
    exercise, then = find_exercise(teacher, name), url_for(".preview", name=name)
    if "td" in request.args:
        assignment = own_assignment(whole_number(request.args["td"], verbatim("td"), 1, 10**9))
        part = td_of_assignment(assignment).parts.get(name) or abort(404)
        exercise = exercise or part.exercise
        then = url_for("regrades.show", assignment_id=assignment.id)
    if exercise is None:
        abort(404)
    text, problems = decode(exercise.source.files[file], file), ""
    if request.method == "POST":
        text = request.form["text"].replace("\r\n", "\n")
        try:
            _saved(add_exercise(teacher, Source(name, {file: text.encode()}), exercise))
            return redirect(then, 303)
        except GraderError as error:
            problems = str(error.message)
    page = render_template(
        "portal/exercises/bank_edit.html", exercise=exercise, text=text, problems=problems
    )
    return page, form_status()


@blueprint.post("/<name>/delete")
def remove(name: str) -> ResponseReturnValue:
    own = delete(Upload).filter_by(teacher_id=current_teacher().id, exercise_id=name)
    if db().scalar(own.returning(Upload.id)) is None:
        abort(404)
    db().commit()
    announce(t("Exercise deleted. TDs keep their copy."))
    return redirect(url_for(".index"), 303)
