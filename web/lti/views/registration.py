"""The tool's addresses, for every teacher, and the registration of an LMS, for administrators."""

from dataclasses import fields

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from grader.language import t, verbatim

from ...accounts.auth import current_admin, current_teacher
from ...db.session import db
from ...http.responses import announce, errors_flashed, form_status
from ...http.security import is_https, public_url
from ..invitations import invite_platform
from ..keys import public_key
from ..models import Platform
from ..platforms import Details, register

blueprint = Blueprint("lti_registration", __name__)


@blueprint.get("/")
def index() -> ResponseReturnValue:
    return _settings_page()


@blueprint.post("/invitations")
def invite() -> ResponseReturnValue:
    """The address is shown this once: only its hash is kept."""
    current_admin()
    with errors_flashed():
        others, private = request.form.get("other_origins", ""), "allow_private" in request.form
        token = invite_platform(others, private)
        return _settings_page(public_url("lti.register", invitation=token))
    return _settings_page(), form_status()


def _settings_page(invitation: str = "") -> str:
    is_admin = current_teacher().is_admin
    pages = ("launch", "login", "key_set", "canvas_configuration")
    return render_template(
        "portal/lti/index.html",
        is_admin=is_admin,
        is_https=is_https(),
        platforms=db().scalars(select(Platform).order_by(Platform.id)).all() if is_admin else [],
        urls={page: public_url(f"lti.{page}") for page in pages},
        pem=public_key(),
        invitation=invitation,
    )


@blueprint.route("/platforms/new", methods=["GET", "POST"])
@blueprint.route("/platforms/<int:platform_id>", methods=["GET", "POST"])
def edit(platform_id: int | None = None) -> ResponseReturnValue:
    current_admin()
    platform = Platform() if platform_id is None else db().get(Platform, platform_id) or abort(404)
    if request.method == "POST":
        with errors_flashed():
            if trouble := register(platform, _typed_details()):
                words = t("LMS registered, but its keys can’t be read just now.")
                announce(verbatim(" ").join([words, trouble.message]), "warning")
            else:
                announce(t("LMS registered: it answers."))
            return redirect(url_for(".index"), 303)
    return render_template("portal/lti/platform.html", platform=platform), form_status()


def _typed_details() -> Details:
    texts = {f.name: request.form.get(f.name, "") for f in fields(Details) if f.type is str}
    return Details(**texts, allow_private="allow_private" in request.form)


@blueprint.post("/platforms/<int:platform_id>/delete")
def delete(platform_id: int) -> ResponseReturnValue:
    current_admin()
    db().delete(db().get(Platform, platform_id) or abort(404))
    db().commit()
    announce(t("LMS removed."))
    return redirect(url_for(".index"), 303)
