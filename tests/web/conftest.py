import os
import shutil
import threading
from datetime import datetime
from functools import partial

import pytest
from grader.web import clock
from grader.web.accounts import teachers as accounts
from grader.web.app import create_app
from grader.web.db.session import db
from grader.web.settings import Settings
from jinja2 import FileSystemBytecodeCache
from werkzeug.security import generate_password_hash
from werkzeug.serving import make_server

from benchmarks.portal.postgres import Cluster, empty_schema, what_is_missing
from tests.web.course import EXERCISES, Course
from tests.web.visitor import PASSWORD, Visitor

CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(autouse=True)
def quick_passwords(monkeypatch):
    quick = partial(generate_password_hash, method="scrypt:256:8:1")
    monkeypatch.setattr(accounts, "generate_password_hash", quick)


@pytest.fixture(scope="session")
def cluster():
    if missing := what_is_missing():
        pytest.skip(missing)
    cluster = Cluster()
    cluster.start()
    yield cluster
    cluster.remove()


@pytest.fixture(scope="session")
def postgres_url(request):
    pytest.importorskip("psycopg", reason="the 'postgres' extra is not installed")
    return os.environ.get("GRADER_TEST_POSTGRES") or request.getfixturevalue("cluster").url


@pytest.fixture(params=["sqlite", "postgresql"])
def backend(request):
    """Every test runs on both, unless it is parametrised on `backend` itself."""
    return request.param


@pytest.fixture
def settings(backend, request, tmp_path):
    """Those of an empty database."""
    if backend == "sqlite":
        yield Settings(data=tmp_path / "data", banks=(EXERCISES,))
    else:
        with empty_schema(request.getfixturevalue("postgres_url")) as url:
            yield Settings(database_url=url, banks=(EXERCISES,))


@pytest.fixture(scope="session")
def compiled_templates(tmp_path_factory):
    return FileSystemBytecodeCache(tmp_path_factory.mktemp("templates"))


@pytest.fixture
def app(settings, compiled_templates):
    app = create_app(settings)
    app.testing = True
    app.jinja_env.bytecode_cache = compiled_templates
    app.test_client_class = Visitor
    yield app
    app.extensions["engine"].dispose()


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture
def teacher(app):
    """The administrator."""
    with app.app_context():
        teacher = accounts.create_teacher("ada@school.example", "Ada Byron", PASSWORD, True)
        db().commit()
    return teacher


@pytest.fixture
def teacher_client(app, teacher):
    return app.test_client().as_teacher(teacher.email)


@pytest.fixture
def bob(app):
    """Another teacher, who has no class yet."""
    with app.app_context():
        bob = accounts.create_teacher("bob@school.example", "Bob Noyce", PASSWORD)
        db().commit()
    return bob


@pytest.fixture
def bob_client(app, bob):
    return app.test_client().as_teacher(bob.email)


@pytest.fixture
def course(app, teacher):
    """Three students, and homework with every kind of question."""
    return Course(app, teacher)


@pytest.fixture
def set_time(monkeypatch):
    def set_time(text):
        monkeypatch.setattr(clock, "now", lambda: datetime.fromisoformat(text))

    return set_time


@pytest.fixture
def site(app):
    """The address of the portal, served on loopback."""
    server = make_server("127.0.0.1", 0, app, threaded=True)
    thread = threading.Thread(target=server.serve_forever, args=[0.02])
    thread.start()
    yield f"http://127.0.0.1:{server.port}"
    server.shutdown()
    thread.join()


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        pytest.skip("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)
        yield browser
        browser.close()
