"""The application factory."""

import secrets
import weakref

from flask import Flask
from sqlalchemy import Engine, insert, select
from werkzeug.middleware.proxy_fix import ProxyFix
from werkzeug.routing import IntegerConverter

from grader.bank.catalog import Bank
from grader.resources import TEMPLATES

from . import clock, errors
from .accounts.codes import printed_code
from .accounts.views import access, account
from .answering.marks import marks_changed
from .answering.views import practice, student
from .assignments.views import compose, downloads, schedule
from .classes import views as classes
from .db.models import Secret
from .db.schema import migrate, schema_change
from .db.session import close_session, explained_failure, open_engine
from .exercises import views as bank
from .grading.views import marking, regrades, results
from .http import language, security
from .http.filters import FILTERS
from .lti.queue import queue_marks
from .lti.views import entry, handshake, marks, registration
from .paper.views import one_paper, returned, tab
from .settings import Settings

MAX_REQUEST = 8_000_000  # bytes

_STUDENT_PAGES = access, student, practice, returned
_TEACHER_PAGES = account, classes, bank, compose, schedule, results, marking, regrades, downloads
_PAPER_PAGES = tab, one_paper


class RowNumber(IntegerConverter):
    """A row's id in an address."""

    regex = r"[0-9]{1,9}"  # fits the databases' integers


def create_app(settings: Settings | None = None) -> Flask:
    """The portal, on a database that is created or upgraded as needed."""
    settings = settings or Settings.from_environment()
    app = Flask(__name__, template_folder=TEMPLATES)
    app.extensions["engine"] = engine = open_engine(settings)
    weakref.finalize(app, engine.dispose)
    app.extensions["bank"] = Bank(settings.banks)
    app.config.update(
        SETTINGS=settings,
        SECRET_KEY=_prepare_database(engine),
        SESSION_COOKIE_NAME="grader",
        SEND_FILE_MAX_AGE_DEFAULT=600,
        MAX_CONTENT_LENGTH=MAX_REQUEST,
        LARGE_UPLOADS=(tab.SCANS_UPLOAD,),
        MAX_FORM_MEMORY_SIZE=security.MAX_TEXT,
        WTF_CSRF_TIME_LIMIT=None,  # a page may stay open for a whole exam
        WTF_CSRF_SSL_STRICT=False,  # some browsers withhold the referrer
    )
    app.url_map.converters["int"] = RowNumber
    app.teardown_appcontext(close_session)
    _set_up_templates(app)
    _protect(app, settings)
    errors.register(app)
    for module in _STUDENT_PAGES + _TEACHER_PAGES + _PAPER_PAGES:
        app.register_blueprint(module.blueprint)
    app.register_blueprint(tab.review, url_prefix=f"{tab.PREFIX}/review")
    for module in (handshake, entry, registration, marks):
        app.register_blueprint(module.blueprint, url_prefix="/lti")
    marks_changed.connect(queue_marks)
    return app


def _prepare_database(engine: Engine) -> str:
    """Migrate, and return the key that signs cookies, which all processes share."""
    with explained_failure(engine), schema_change(engine) as connection:
        migrate(connection)
        key = connection.scalar(select(Secret.value).filter_by(name="cookies"))
        if key is None:
            key = secrets.token_hex(32)
            connection.execute(insert(Secret).values(name="cookies", value=key))
        return key


def _protect(app: Flask, settings: Settings) -> None:
    app.session_interface = security.SessionCookie()
    app.before_request(security.check_form)
    security.csrf.init_app(app)
    app.after_request(security.add_headers)
    if hops := settings.proxies:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=hops, x_proto=hops)  # type: ignore[method-assign]


def _set_up_templates(app: Flask) -> None:
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(clock=clock)
    language.register(app)
    app.jinja_env.filters.update(FILTERS, printed_code=printed_code)
