"""The pages for what goes wrong. They need no database, and they keep what a student typed."""

import logging

from flask import (
    Flask,
    Response,
    current_app,
    jsonify,
    make_response,
    redirect,
    render_template,
    request,
    url_for,
)
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from sqlalchemy.exc import InterfaceError, InternalError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError
from werkzeug.exceptions import HTTPException

from grader.errors import GraderError
from grader.language import Text, t

from .accounts.rights import NotAllowedError
from .answering.submissions import RefusalError
from .db.session import close_session
from .http.forms import typed_answers
from .http.responses import wants_json
from .http.security import large_upload

_log = logging.getLogger(__name__)

_MESSAGES = {
    400: t("This request is not well formed."),
    401: t("Your session ended: sign in again."),
    403: t("This page is not open to you."),
    404: t("This page does not exist."),
    405: t("This page can’t be opened this way."),
    413: t("This is too large: at most 8 MB for files, 500 kB for text."),
    429: t("Too many failed tries. Try again in ten minutes."),
    500: t("The portal met an error. Try again, and report it if it lasts."),
    503: t("The server can’t save anything just now. Try again in a moment."),
}


def register(app: Flask) -> None:
    """Give each kind of error its page."""
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(CSRFError, _stale_form)
    app.register_error_handler(GraderError, _user_error)
    # InternalError is what PostgreSQL gives for a quota, a file-size limit or a read-only standby.
    for outage in (OperationalError, InterfaceError, InternalError, PoolTimeoutError):
        app.register_error_handler(outage, _outage)


def _failure_page(message: Text, status: int) -> Response:
    close_session()
    if wants_json():
        return make_response(jsonify(error=str(message)), status)
    is_unread = status == 413 or large_upload(current_app, request.path)
    answers = {} if is_unread else typed_answers()
    page = render_template("portal/failure.html", message=message, status=status, answers=answers)
    return make_response(page, status)


def _http_error(error: HTTPException) -> ResponseReturnValue:
    status = error.code or 500
    if status == 401 and request.method == "GET" and not wants_json():
        for_teachers = request.blueprint not in ("student", "practice", "returned")
        door = "access.teacher_sign_in" if for_teachers else "access.student_sign_in"
        return redirect(url_for(door, next=request.path))
    message = _MESSAGES.get(status, _MESSAGES[400])
    if status == 413 and (upload := large_upload(current_app, request.path)):
        message = upload.refusal
    response = _failure_page(message, status)
    response.headers.extend(h for h in error.get_headers() if h[0] != "Content-Type")
    return response


def _stale_form(_error: CSRFError) -> Response:
    message = t("This page has expired, or cookies are blocked. Reload it, then try again.")
    return _failure_page(message, 400)


def _user_error(error: GraderError) -> Response:
    if isinstance(error, NotAllowedError):
        return _failure_page(error.message, 403)
    return _failure_page(error.message, 409 if isinstance(error, RefusalError) else 422)


def _outage(error: Exception) -> Response:
    _log.error("The database is unavailable: %s", getattr(error, "orig", error))
    response = _failure_page(_MESSAGES[503], 503)
    response.headers["Retry-After"] = "5"
    return response
