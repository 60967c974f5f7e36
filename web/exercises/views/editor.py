"""The exercise editor: the file or a simple form, its pictures, and a preview as one types."""

import re
from dataclasses import asdict, dataclass, replace
from typing import Any

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.authoring.starter import starter_files
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.errors import GraderError, Problem
from grader.language import Text, t
from grader.lms.names import fold

from ...accounts.auth import current_teacher, own_assignment, own_classroom
from ...answering.copies import td_of_assignment
from ...db.models import Json
from ...db.session import db
from ...http.forms import text_field
from ...http.language import language
from ...http.responses import announce, errors_flashed, form_status, wants_json
from ...jobs import queue
from ...jobs.optional import is_queued, start_or_do
from ...jobs.work import JobResult, Run, job_kind
from ..editor import Editing, is_text
from ..library import Library, newer_versions
from ..pictures import attachments, with_figure, with_uploads
from ..preview import previewed, problems_of
from ..requests import asked_id, check_exercise, saved_notices, uploaded_files
from ..simple_form import PREFIX, FormRow, form_rows, with_form

blueprint = Blueprint("editor", __name__)

MAX_NAME = 60


@blueprint.post("/new-exercise")
def new() -> ResponseReturnValue:
    teacher = current_teacher()
    with errors_flashed():
        typed = text_field("name", t("Short name"), MAX_NAME, required=True)
        name = "-".join(re.findall(r"\w+", fold(typed))) or typed
        if Editing.resumed(teacher, None, Library(teacher).find(name), name):
            raise GraderError(t("There is already an exercise {name}: edit it.", name=name))
        files = starter_files(name)
        text = files[f"{name}.yaml"]
        files[f"{name}.yaml"] = text[text.index("\nversion:") + 1 :]  # above is for a terminal
        source = Source(name, {file: text.encode() for file, text in files.items()})
        Editing(teacher, None, None, source, base="").keep()
        db().commit()
        return redirect(url_for(".edit", name=name), 303)
    return redirect(url_for("bank.index"), 303)


@dataclass(frozen=True)
class EditorAddress:
    """An exercise, and the TD or the class for which it is edited. A TD stands for its class."""

    name: str
    td_id: int | None
    class_id: int | None

    def url(self, endpoint: str = "editor.edit", **more: Any) -> str:
        """The address of a page about this exercise."""
        more |= {"name": self.name, "td": self.td_id, "class": self.class_id}
        return url_for(endpoint, **more)

    def opened(self) -> Editing:
        """The signed-in teacher's work on it, or a 404."""
        teacher, name = current_teacher(), self.name
        if self.td_id:
            assignment = own_assignment(self.td_id)
            td, shared_by = td_of_assignment(assignment), assignment.classroom
            part = td.parts.get(name) or abort(404)
            saved = newer_versions(teacher, shared_by, td).get(name, part.exercise)
            return Editing.resumed(teacher, shared_by, saved, name) or abort(404)
        classroom = own_classroom(self.class_id) if self.class_id else None
        found = Library(teacher, classroom).find(name)
        return Editing.resumed(teacher, classroom, found, name) or abort(404)

    def after_saving(self) -> str:
        """The page that follows: the TD's regrade or its content, or else the preview."""
        if not self.td_id:
            return self.url("bank.preview")
        is_published = own_assignment(self.td_id).published_at
        endpoint = "regrades.show" if is_published else "compose.content"
        return url_for(endpoint, assignment_id=self.td_id)


@blueprint.route("/exercises/<name>/edit", methods=["GET", "POST"])
def edit(name: str) -> ResponseReturnValue:
    """Every button keeps what was typed. The one without a name also checks and saves it."""
    address = EditorAddress(name, asked_id("td"), asked_id("class"))
    editing, problems = address.opened(), _problems_of_job()
    view, seed = request.values.get("view", "file"), request.values.get("seed", 1, type=int)
    is_live = wants_json() and request.form.get("do") == "live"
    if request.method == "POST":
        try:
            editing = _kept(_typed(editing))
            if files := uploaded_files():
                editing = _kept(with_uploads(editing, files))
            if "do" not in request.form:
                return _save(editing, address, view)
            if not is_live:
                return _step(editing, address, view, seed)
        except GraderError as error:
            db().rollback()
            editing, problems = address.opened(), problems_of(error, editing.file)
    if is_live:
        return {"html": _page("live", editing, seed, problems), "is_changed": editing.is_changed}
    return _page("bank_edit", editing, seed, problems, view == "form"), form_status()


def _typed(editing: Editing) -> Editing:
    """The work with the form's texts. Without a `base`, it replaces whatever was saved."""
    text = request.form["text"].replace("\r\n", "\n")
    if any(field.startswith(PREFIX) for field in request.form):
        text = with_form(text, editing.file, request.form)
    for file in filter(is_text, editing.attached):
        if (typed := request.form.get(f"file:{file}")) is not None:
            editing = editing.with_text(file, typed)
    base = request.form.get("base", editing.latest)
    return replace(editing.with_text(editing.file, text), base=base)


def _kept(editing: Editing) -> Editing:
    editing.keep()
    db().commit()
    return editing


def _step(editing: Editing, address: EditorAddress, view: str, seed: int) -> ResponseReturnValue:
    action, _, file = request.form["do"].partition(":")
    if action == "discard":
        editing.discard()
        db().commit()
        announce(t("Your changes are discarded."))
        return redirect(address.url(view=view) if editing.saved else url_for("bank.index"), 303)
    if action in ("remove", "figure"):
        file = file if file in editing.attached else abort(400)
        _kept(editing.without(file) if action == "remove" else with_figure(editing, file))
    view = action if action in ("form", "file") else view
    url = address.url(view=view, seed=seed + (action == "draw"))
    return redirect(f"{url}#pictures" if action in ("upload", "remove", "figure") else url, 303)


def _save(editing: Editing, address: EditorAddress, view: str) -> ResponseReturnValue:
    _kept(replace(editing, base=editing.latest))  # so that a second try goes through
    editing.check_base()
    title, back = t("Checking an exercise"), address.url(view=view)
    again = view if is_queued() else None
    return start_or_do(check_and_save, title, back, where=asdict(address), view=again)


@job_kind("save-exercise")
def check_and_save(run: Run, where: Json, view: str | None) -> JobResult:
    """Store what the teacher has in the editor. With a `view`, its faults lead back there."""
    address = EditorAddress(**where)
    editing = address.opened()
    try:
        exercise = load_source(editing.source)
        warnings = check_exercise(exercise, run)
        db().expire_all()
        replace(editing, saved=address.opened().saved).check_base()
    except GraderError as error:
        if view is None:
            raise
        found = [
            (p.file, p.line, p.message.fr, p.message.en) for p in problems_of(error, editing.file)
        ]
        return JobResult(then=address.url(view=view, job=run.job_id), data={"problems": found})
    editing.save(exercise)
    unused = set(editing.attached) - exercise.source.files.keys()
    return JobResult(saved_notices(warnings, unused), then=address.after_saving())


def _problems_of_job() -> list[Problem]:
    if request.method == "POST" or (job_id := asked_id("job")) is None:
        return []
    found = queue.data_of(job_id, check_and_save).get("problems", [])
    return [Problem(file, line, Text(fr, en)) for file, line, fr, en in found]


def _page(
    template: str, editing: Editing, seed: int, refused: list[Problem], as_form: bool = False
) -> str:
    view, problems = previewed(editing.source, seed, language())
    text = editing.text(editing.file)
    rows: list[FormRow] = []
    if as_form:
        try:
            rows = form_rows(text, editing.file)
        except GraderError as error:
            problems = problems or problems_of(error, editing.file)
    return render_template(
        f"portal/exercises/{template}.html",
        editing=editing,
        text=text,
        rows=rows,
        attachments=attachments(editing) if template != "live" else (),
        view=view,
        seed=seed,
        problems=refused or problems,
        is_refused=bool(refused),
    )
