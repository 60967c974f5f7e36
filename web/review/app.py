"""The review pages alone, for the teacher at this computer."""

import secrets

from flask import Flask, abort, g, jsonify, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from werkzeug.exceptions import HTTPException

from grader.errors import GraderError
from grader.language import Lang, Text, t
from grader.paper.scans.store import ScanStore
from grader.resources import TEMPLATES

from ..accounts.views.access import richtext_css
from ..answering.views.support import math_font
from ..http import language, security
from ..http.filters import FILTERS
from ..settings import Settings
from .pile import Pile
from .views import review_blueprint

_LOOPBACK = ("127.0.0.1", "localhost")


def create_review_app(store: ScanStore, marks_command: str, lang: Lang | None = None) -> Flask:
    """Without `lang`, the pages speak the browser's language."""
    app = Flask(__name__, template_folder=TEMPLATES, static_folder="../static")
    app.config.update(
        SETTINGS=Settings(),
        SECRET_KEY=secrets.token_hex(32),
        # Cookies are shared between ports, so two reviews at once need two names.
        SESSION_COOKIE_NAME=f"review-{secrets.token_hex(4)}",
        SESSION_COOKIE_SAMESITE="Strict",
        MAX_CONTENT_LENGTH=security.MAX_TEXT,
        WTF_CSRF_TIME_LIMIT=None,
    )
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    if lang:
        app.before_request(lambda: setattr(g, "lang", lang))
    language.register(app)
    app.jinja_env.filters.update(FILTERS)
    app.before_request(_refuse_other_sites)
    security.csrf.init_app(app)
    app.after_request(security.add_headers)
    app.register_error_handler(HTTPException, _http_error)
    app.register_error_handler(GraderError, lambda error: _failure(error.message, 422))
    app.add_url_rule("/richtext.css", view_func=richtext_css)
    app.add_url_rule("/math.ttf", view_func=math_font)
    pile = Pile(store, layout="portal/review/alone.html", marks_command=marks_command)
    app.register_blueprint(review_blueprint(lambda: pile))
    return app


def _refuse_other_sites() -> None:
    """Another site's page may point its own name at this computer, or embed our pictures."""
    foreign = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
    embedded = foreign and request.headers.get("Sec-Fetch-Dest") != "document"
    if embedded or request.host.partition(":")[0] not in _LOOPBACK:
        abort(403)


def _http_error(error: HTTPException) -> ResponseReturnValue:
    if isinstance(error, CSRFError):
        stale = t("This page has expired, or cookies are blocked. Reload it, then try again.")
        return _failure(stale, 400)
    messages = {
        403: t("This page is not open to you."),
        404: t("This page does not exist."),
        500: t("The review met an error, which is shown in the terminal."),
    }
    status = error.code or 500
    return _failure(messages.get(status, t("This request is not well formed.")), status)


def _failure(message: Text, status: int) -> ResponseReturnValue:
    if request.is_json:
        return jsonify(error=str(message)), status
    return render_template("portal/review/failure.html", message=message), status
