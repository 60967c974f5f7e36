"""A teacher's own account, and the administrator's invitations."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.errors import GraderError
from grader.language import t

from ...clock import read_zone, time_zones
from ...db.models import Teacher
from ...db.session import db
from ...http.forms import text_field
from ...http.responses import announce, errors_flashed, form_status
from ...http.security import public_url
from .. import teachers as accounts
from .. import throttle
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
    former = request.form.get("former_password", "")
    if teacher.password_hash and not throttle.try_password(teacher.email, former):
        raise GraderError(t("The current password is wrong."))
    accounts.set_password(teacher, request.form["password"])


@blueprint.post("/invitations")
def invite() -> ResponseReturnValue:
    admin = current_admin()
    link = public_url("access.welcome", token=accounts.invite())
    db().commit()
    return _page(admin, link)


def _page(teacher: Teacher, link: str = "") -> str:
    return render_template(
        "portal/accounts/account.html",
        teacher=teacher,
        zones=time_zones(),
        link=link,
        colleagues=accounts.all_teachers() if teacher.is_admin else [],
    )
