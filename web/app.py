"""The application factory."""

import secrets
import weakref
from importlib import import_module

from flask import Flask
from sqlalchemy import Engine, insert, select
from werkzeug.middleware.proxy_fix import ProxyFix
from werkzeug.routing import IntegerConverter
from werkzeug.utils import find_modules

from grader.bank.catalog import Bank
from grader.resources import TEMPLATES

from . import clock, errors
from .accounts.codes import printed_code
from .answering.marks import marks_changed
from .db.models import Secret
from .db.schema import migrate, schema_change
from .db.session import close_session, explained_failure, open_engine
from .http import language, security
from .http.filters import FILTERS
from .lti.queue import queue_marks
from .paper.views import tab
from .settings import Settings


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
        MAX_CONTENT_LENGTH=security.MAX_REQUEST,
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
    _register_views(app)
    marks_changed.connect(queue_marks)
    return app


def _register_views(app: Flask) -> None:
    """Register the `blueprint` of every module that is, or is in, a feature's `views`."""
    for name in find_modules(str(__package__), recursive=True):
        feature, *inside = name.split(".")[2:]
        if inside[:1] == ["views"] and (found := getattr(import_module(name), "blueprint", None)):
            app.register_blueprint(found, url_prefix="/lti" if feature == "lti" else None)
    app.register_blueprint(tab.review, url_prefix=f"{tab.PREFIX}/review")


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
