"""A teacher's own account, and the administrator's invitations, resets and backups."""

from tempfile import TemporaryFile

from flask import Blueprint, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.errors import GraderError
from grader.language import t

from ... import clock
from ...clock import read_zone, time_zones
from ...db.backup import write_backup
from ...db.models import Teacher
from ...db.session import current_engine, db
from ...http.forms import one_of, text_field
from ...http.responses import announce, errors_flashed, form_status
from ...http.security import public_url
from .. import resets, throttle
from .. import teachers as accounts
from ..auth import current_admin, current_teacher, sign_in

blueprint = Blueprint("account", __name__, url_prefix="/account")


@blueprint.route("", methods=["GET", "POST"])
def show() -> ResponseReturnValue:
    teacher = current_teacher()
    if request.method == "POST":
        with errors_flashed():
            if request.form.get("password"):
                _change_password(teacher)
            teacher.name = text_field("name", t("Name"), required=True)
            teacher.timezone = read_zone(request.form["timezone"])
            db().commit()
            sign_in(teacher)
            announce(t("Account saved."))
            return redirect(url_for(".show"), 303)
    return _page(teacher), form_status()


def _change_password(teacher: Teacher) -> None:
    _check_password(teacher)
    accounts.set_password(teacher, request.form["password"])


def _check_password(teacher: Teacher) -> None:
    """A browser left signed in must not be enough to take over an account."""
    typed = request.form.get("former_password", "")
    if teacher.password_hash and not throttle.try_password(teacher.email, typed):
        raise GraderError(t("The current password is wrong."))


@blueprint.post("/invitations")
def invite() -> ResponseReturnValue:
    admin = current_admin()
    link = public_url("access.welcome", token=accounts.invite())
    db().commit()
    return _page(admin, link)


@blueprint.post("/resets")
def offer_reset() -> ResponseReturnValue:
    admin = current_admin()
    with errors_flashed():
        teachers = {str(each.id): each for each in accounts.all_teachers()}
        teacher = teachers[one_of("teacher", teachers)]
        _check_password(admin)
        link = public_url("access.reset_password", token=resets.offer_reset(teacher))
        db().commit()
        return _page(admin, reset=(teacher, link))
    return _page(admin), 422


@blueprint.post("/backup")
def backup() -> ResponseReturnValue:
    admin = current_admin()
    with errors_flashed():
        _check_password(admin)
        file = TemporaryFile()  # noqa: SIM115 (the response closes it)
        write_backup(current_engine(), file)
        size, name = file.tell(), f"portal-{clock.now():%Y-%m-%d}.backup"
        file.seek(0)
        response = send_file(file, "application/octet-stream", True, name)
        response.content_length, response.headers["Cache-Control"] = size, "no-store"
        return response
    return _page(admin), 422


def _page(teacher: Teacher, link: str = "", reset: tuple[Teacher, str] | None = None) -> str:
    return render_template(
        "portal/accounts/account.html",
        teacher=teacher,
        zones=time_zones(),
        link=link,
        reset=reset,
        colleagues=accounts.all_teachers() if teacher.is_admin else [],
    )
