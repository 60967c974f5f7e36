"""Browsing and searching the exercises, and uploading or deleting one's own."""

import io
from dataclasses import replace

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.draw import draw
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.course.tdpack import zipped
from grader.language import t
from grader.presentation.present import figure_of, present

from ...accounts import rights
from ...accounts.auth import current_teacher
from ...db.session import db
from ...http.language import language
from ...http.responses import announce, download, errors_flashed, form_status, wants_json
from ...jobs.optional import start_or_do
from ...jobs.work import JobResult, Run, job_kind
from ..editor import unsaved_of
from ..library import BankEntry, Library, delete_exercise, everything_of, save_exercise, shared_bank
from ..requests import asked_class, check_exercise, saved_notices, uploaded_files
from ..search import ExerciseSearch, SearchForm

blueprint = Blueprint("bank", __name__, url_prefix="/exercises")


@blueprint.route("", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    teacher = current_teacher()
    if request.method == "POST":
        with errors_flashed():
            files = {name: io.BytesIO(data) for name, data in uploaded_files().items()}
            return start_or_do(add, t("Checking an exercise"), request.path, files=files)
    elif wants_json():
        return {"found": [each.key for each in _found()]}
    classes = db().scalars(rights.classes_of(teacher).where(rights.IS_CURRENT))
    places = {0: None} | {classroom.id: classroom for classroom in classes}
    page = render_template(
        "portal/exercises/bank.html",
        search=SearchForm(ExerciseSearch.asked(), everything_of(teacher)),
        unsaved=[
            (u.exercise_id, places[u.place]) for u in unsaved_of(teacher) if u.place in places
        ],
    )
    return page, form_status()


def _found() -> list[BankEntry]:
    teacher, classroom = current_teacher(), asked_class()
    listed = Library(teacher, classroom).all() if classroom else everything_of(teacher)
    return SearchForm(ExerciseSearch.asked(), listed).found


@job_kind("add-exercise")
def add(run: Run) -> JobResult:
    """Check and store uploaded files. The exercise that they replace lends missing figures."""
    teacher = current_teacher()
    source = Source.from_upload({name: path.read_bytes() for name, path in run.files.items()})
    sent = source.files.keys()
    if former := Library(teacher).find(source.id):
        source = replace(former.source, files={**former.source.files, **source.files})
    exercise = load_source(source)
    warnings = check_exercise(exercise, run)
    save_exercise(teacher, None, exercise, former)
    notices = saved_notices(warnings, unused=sent - exercise.source.files.keys())
    return JobResult(notices, then=url_for("bank.preview", name=source.id))


def _listed(name: str) -> BankEntry:
    return Library(current_teacher(), asked_class()).listing(name) or abort(404)


@blueprint.get("/<name>")
def preview(name: str) -> ResponseReturnValue:
    seed, listed = request.args.get("seed", 1, type=int), _listed(name)
    return render_template(
        "portal/exercises/bank_preview.html",
        view=present(draw(listed.exercise, str(seed), vary=seed != 1), language(), solutions=True),
        seed=seed,
        listed=listed,
        is_shared=name in shared_bank().ids,
    )


@blueprint.get("/<name>/figure")
def figure(name: str) -> ResponseReturnValue:
    view = figure_of(draw(_listed(name).exercise, "1"), language()) or abort(404)
    headers = {"Content-Type": view.image.media_type, "Cache-Control": "private, max-age=300"}
    return view.image.data, headers


@blueprint.get("/<name>/files.zip")
def files(name: str) -> ResponseReturnValue:
    return download(zipped(_listed(name).exercise.source.files), f"{name}.zip", "application/zip")


@blueprint.post("/<name>/delete")
def remove(name: str) -> ResponseReturnValue:
    listed = _listed(name)
    if not (listed.is_own or listed.classroom):
        abort(404)
    delete_exercise(current_teacher(), listed)
    db().commit()
    announce(t("Exercise deleted. TDs keep their copy."))
    return redirect(url_for(".index"), 303)
