"""Signing in and out, opening an account, and choosing a language."""

import re

from flask import Blueprint, abort, redirect, render_template, request, send_file, session, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy import select

from grader.language import LANGS, t
from grader.resources import TEMPLATES

from ...db.models import Secret
from ...db.session import db
from ...http.responses import announce, errors_flashed, form_status
from .. import resets, throttle
from .. import teachers as accounts
from ..auth import sign_in, sign_out

blueprint = Blueprint("access", __name__)


@blueprint.get("/healthz")
def health() -> ResponseReturnValue:
    db().execute(select(Secret.name).limit(1))
    return {"status": "ok"}


@blueprint.get("/richtext.css")
def richtext_css() -> ResponseReturnValue:
    return send_file(TEMPLATES / "sheets" / "richtext.css")


@blueprint.get("/")
def home() -> ResponseReturnValue:
    if "teacher" in session:
        return redirect(url_for("classes.index"))
    if "student" in session:
        return redirect(url_for("student.index"))
    return student_sign_in()


@blueprint.get("/c/<code>")
def scanned(code: str) -> ResponseReturnValue:
    """The QR code of a sheet fills in the form: following a link never signs anybody in."""
    return render_template("portal/accounts/student_sign_in.html", code=code)


@blueprint.route("/enter", methods=["GET", "POST"])
def student_sign_in() -> ResponseReturnValue:
    if request.method == "POST":
        with errors_flashed():
            if student := throttle.try_code(request.form.get("code", "")):
                sign_in(student)
                return _go_on()
            message = t("This code is not known. Check its 12 characters, or ask for a new one.")
            announce(message, "error")
    return render_template("portal/accounts/student_sign_in.html", code=""), form_status()


@blueprint.route("/login", methods=["GET", "POST"])
def teacher_sign_in() -> ResponseReturnValue:
    if request.method == "POST":
        if teacher := throttle.try_password(request.form["email"], request.form["password"]):
            sign_in(teacher)
            return _go_on()
        announce(t("Wrong address or password."), "error")
    return render_template("portal/accounts/teacher_sign_in.html"), form_status()


@blueprint.route("/welcome/<token>", methods=["GET", "POST"])
def welcome(token: str) -> ResponseReturnValue:
    if not accounts.is_invited(token):
        abort(404)
    if request.method == "POST":
        with errors_flashed():
            email, name, password = (request.form[key] for key in ("email", "name", "password"))
            teacher = accounts.accept_invitation(token, email, name, password)
            db().commit()
            sign_in(teacher)
            return _go_on()
    return render_template("portal/accounts/welcome.html"), form_status()


@blueprint.route("/password/<token>", methods=["GET", "POST"])
def reset_password(token: str) -> ResponseReturnValue:
    teacher = resets.holder_of(token) or abort(404)
    if request.method == "POST":
        with errors_flashed():
            resets.reset_password(teacher, token, request.form["password"])
            db().commit()
            sign_in(teacher)
            return _go_on()
    return render_template("portal/accounts/reset.html", teacher=teacher), form_status()


@blueprint.post("/logout")
def leave() -> ResponseReturnValue:
    sign_out()
    return redirect(url_for(".home"), 303)


@blueprint.get(f"/language/<any({', '.join(LANGS)}):lang>")
def choose_language(lang: str) -> ResponseReturnValue:
    session["lang"] = lang
    return _go_on()


def _go_on() -> ResponseReturnValue:
    """To the page that was asked for, if it is one of ours."""
    target = request.args.get("next", "")
    ours = re.fullmatch(r"/\w[\w/.?=&%+-]*", target, re.ASCII)
    return redirect(target if ours else url_for(".home"), 303)
