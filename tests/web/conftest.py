import os
import shutil
import threading
from datetime import datetime
from functools import partial

import pytest
from grader.web import clock
from grader.web.accounts import teachers as accounts
from grader.web.db.session import db
from jinja2 import FileSystemBytecodeCache
from werkzeug.security import generate_password_hash
from werkzeug.serving import make_server

from benchmarks.portal.postgres import Cluster, what_is_missing
from tests.web.course import Course
from tests.web.portals import ReusedPortal, empty_database, new_portal
from tests.web.visitor import PASSWORD

CHROMIUMS = ("chromium-headless-shell", "chromium", "chromium-browser")  # the quickest first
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
    url = request.getfixturevalue("postgres_url") if backend == "postgresql" else None
    with empty_database(tmp_path, url) as settings:
        yield settings


@pytest.fixture(scope="session")
def compiled_templates(tmp_path_factory):
    return FileSystemBytecodeCache(tmp_path_factory.mktemp("templates"))


def reused_portal(tmp_path_factory, compiled_templates, postgres_url=None):
    with (
        empty_database(tmp_path_factory.mktemp("portal"), postgres_url) as settings,
        new_portal(settings, compiled_templates) as app,
    ):
        yield ReusedPortal(app)


@pytest.fixture(scope="session")
def sqlite_portal(tmp_path_factory, compiled_templates):
    yield from reused_portal(tmp_path_factory, compiled_templates)


@pytest.fixture(scope="session")
def postgresql_portal(tmp_path_factory, compiled_templates, postgres_url):
    yield from reused_portal(tmp_path_factory, compiled_templates, postgres_url)


@pytest.fixture
def app(backend, request, compiled_templates):
    """An empty portal. A test that alters its schema, engine or routes must use `settings`, and
    then has one of its own."""
    if "settings" in request.fixturenames:
        with new_portal(request.getfixturevalue("settings"), compiled_templates) as app:
            yield app
    else:
        yield request.getfixturevalue(f"{backend}_portal").as_new()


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
    chromium = next(filter(None, map(shutil.which, CHROMIUMS)), None)
    if chromium is None:
        pytest.skip("Chromium is not on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)
        yield browser
        browser.close()


@pytest.fixture
def open_page(browser, site, width):
    """Any script error, breach of the policy or request to another site fails the test."""
    contexts, faults = [], []

    def open_page(**options):
        viewport = {"width": width, "height": 800}
        context = browser.new_context(
            base_url=site, viewport=viewport, **{"locale": "fr", **options}
        )
        contexts.append(context)
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda m: "Security Policy" in m.text and faults.append(m.text))
        page.on("request", lambda r: r.url.startswith((site, "data:")) or faults.append(r.url))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert faults == []
