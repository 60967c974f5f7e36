"""Importing a roster: what it would do, then the import itself."""

from collections import Counter
from dataclasses import astuple, replace

from flask import Blueprint, abort, current_app, flash, render_template, request
from flask.typing import ResponseReturnValue
from itsdangerous import BadSignature, URLSafeSerializer

from grader.errors import GraderError
from grader.language import Text, t, tn, verbatim
from grader.lms.rosters.roster import Roster, open_roster
from grader.lms.student import Student

from ...accounts.auth import own_classroom
from ...answering.deadlines import rescheduling
from ...db.models import Classroom
from ...db.session import db, lock
from ...http.forms import file_name, text_field
from ...http.language import language
from ...http.responses import errors_flashed
from ..enrolment import enrol, recognised
from ..roster_plan import NEW, SKIP, Plan, RosterLine, carry_out, plan_import
from ..students import students_of
from .classes import announce_change, class_page, to_class

blueprint = Blueprint("roster", __name__, url_prefix="/classes/<int:classroom_id>/roster")

_MAX_IN_COOKIE = 1500  # characters of warnings


@blueprint.post("")
def send(classroom_id: int) -> ResponseReturnValue:
    """The page's form asks for a `preview`. Without it, the roster is imported at once."""
    classroom = own_classroom(classroom_id)
    with errors_flashed():
        roster = _read()
        group = text_field("group", t("Group"))
        entries = [replace(each, group=each.group or group) for each in roster.students]
        if "preview" in request.form:
            warnings = [warning[language()] for warning in roster.warnings]
            signed = _signer(classroom).dumps([list(map(astuple, entries)), warnings])
            return _preview(classroom, plan_import(classroom, entries), signed, warnings)
        known = _size(classroom)
        with rescheduling(classroom) as notes:
            listed = enrol(classroom, recognised(classroom, entries))
        db().commit()
        if gone := sum(bool(student.withdrawn_at) for student in listed):
            notes.append(
                tn(
                    "{count} student of this list is withdrawn, and stays so.",
                    "{count} students of this list are withdrawn, and stay so.",
                    gone,
                )
            )
        return _report(classroom, roster, _size(classroom) - known, notes)
    return class_page(classroom), 422


def _read() -> Roster:
    file, pasted = request.files.get("file"), request.form.get("pasted", "")
    if not (file and file.filename):
        return open_roster(pasted.encode(), str(t("list")))
    if pasted.strip() and "preview" in request.form:
        raise GraderError(t("Give a file or paste a list, not both."))
    return open_roster(file.read(), file_name(file))


def _size(classroom: Classroom) -> int:
    return len(students_of(classroom, withdrawn_too=True))


def _signer(classroom: Classroom) -> URLSafeSerializer:
    """The roster waits in the preview's form, compressed: nothing is stored before the import."""
    return URLSafeSerializer(current_app.config["SECRET_KEY"], salt=f"roster {classroom.id}")


def _preview(classroom: Classroom, plan: Plan, signed: str, warnings: list[str]) -> str:
    return render_template(
        "portal/classes/roster.html",
        classroom=classroom,
        plan=plan,
        signed=signed,
        warnings=list(map(_unbroken, warnings)),
    )


def _unbroken(text: str) -> str:
    return text.replace("« ", "«\xa0").replace(" »", "\xa0»")


def _report(
    classroom: Classroom, roster: Roster, added: int, notes: list[Text]
) -> ResponseReturnValue:
    """Name every row left out. A list too long for the cookie is shown without a redirection."""
    left_out = len(roster.left_out)
    skipped = [t("Rows left out: {count}.", count=left_out)] if left_out else []
    announce_change(verbatim(" ").join([_summary(len(roster.students), added), *skipped]), notes)
    if warnings := "\n".join(warning[language()] for warning in roster.warnings):
        flash(_unbroken(warnings), "warning")
    return to_class(classroom.id) if len(warnings) <= _MAX_IN_COOKIE else class_page(classroom)


def _summary(read: int, added: int) -> Text:
    return tn(
        "Read {count} student, {added} of them new.",
        "Read {count} students, {added} of them new.",
        read,
        added=added,
    )


@blueprint.post("/confirm")
def confirm(classroom_id: int) -> ResponseReturnValue:
    classroom, signed = own_classroom(classroom_id), request.form.get("roster", "")
    try:
        rows, warnings = _signer(classroom).loads(signed)
    except BadSignature:
        abort(400)
    entries = [Student(*row) for row in rows]
    with errors_flashed():
        lock(classroom)
        plan, known = plan_import(classroom, entries), _size(classroom)
        if plan.fingerprint != request.form.get("seen"):
            raise GraderError(t("The class has changed since this preview. Check it again."))
        withdraw, bring_back = (set(request.form.getlist(n, int)) for n in ("withdraw", "back"))
        if "withdraw_all" in request.form:
            withdraw = {student.id for student in plan.unlisted}
        with rescheduling(classroom) as notes:
            carry_out(classroom, plan, _choices(plan), withdraw, bring_back)
        db().commit()
        announce_change(_summary(len(entries), _size(classroom) - known), notes)
        return to_class(classroom_id)
    return _preview(classroom, plan_import(classroom, entries), signed, warnings), 422


def _choices(plan: Plan) -> dict[int, str]:
    declined = set(request.form.getlist("keep", int))
    choices = {line.number: SKIP for line in plan.updated if line.number in declined}
    choices |= {line.number: _choice(line) for line in plan.doubtful}
    times = Counter(choices.values())
    for student in (each for line in plan.doubtful for each in line.maybe):
        if times[str(student.id)] > 1:
            raise GraderError(t("Two rows can’t both be {name}.", name=student.name))
    return choices


def _choice(line: RosterLine) -> str:
    students = [str(student.id) for student in line.maybe]
    for_the_rest = {NEW: NEW, "same": students[0] if len(students) == 1 else ""}
    choice = request.form.get(f"line:{line.number}")
    choice = choice or for_the_rest.get(request.form.get("rest", ""), "")
    if choice not in (NEW, SKIP, *students):
        raise GraderError(t("Say who {name} is.", name=line.entry.name or line.entry.id))
    return choice
