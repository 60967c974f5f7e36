"""What a session that began in an LMS reaches in the rest of the portal."""

from flask import Blueprint, g, render_template, request
from flask.typing import ResponseReturnValue
from sqlalchemy import select
from sqlalchemy.orm import joinedload

from grader.language import t

from ...accounts.auth import current_student
from ...accounts.rights import NotAllowedError
from ...db.models import Assignment
from ...db.session import db
from ..errors import LaunchError
from ..sessions import came_as_student, launched_tds
from .handshake import refusal_page

blueprint = Blueprint("lti_reach", __name__)


@blueprint.before_app_request
def keep_to_launched_tds() -> ResponseReturnValue | None:
    """A student's pages are all under /td. Each TD is read as the student of its own class."""
    if request.endpoint == "student.index" and came_as_student():
        return _launched_page()
    td = (request.view_args or {}).get("assignment_id")
    if td is not None and request.path.startswith("/td/") and came_as_student():
        g.student_key = launched_tds().get(td)
        if g.student_key is None:
            raise NotAllowedError(t("Open this TD from its activity in your course."))
    return None


def _launched_page() -> str:
    current_student()
    query = select(Assignment).where(Assignment.id.in_(launched_tds()))
    query = query.options(joinedload(Assignment.classroom)).order_by(Assignment.id.desc())
    tds = db().scalars(query.where(Assignment.published_at.is_not(None))).all()
    return render_template("portal/lti/launched.html", tds=tds)


@blueprint.before_app_request
def ask_no_password_in_a_frame() -> ResponseReturnValue | None:
    """A teacher who came from the LMS may have none: the way back in is the activity."""
    is_sent_there = request.endpoint == "access.teacher_sign_in" and "next" in request.args
    if is_sent_there and request.headers.get("Sec-Fetch-Dest") == "iframe":
        return refusal_page(LaunchError("ended"))
    return None
