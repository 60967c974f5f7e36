import pytest
from grader.web.lti import keys

from tests.web.lti.lms import Lms
from tests.web.lti.school import School, Time


@pytest.fixture(scope="session")
def tool_key():
    return keys._new_key()


@pytest.fixture
def start_lms():
    started = []

    def start(*arguments, **options):
        started.append(Lms(*arguments, **options))
        return started[-1]

    yield start
    for lms in started:
        lms.server.close()


@pytest.fixture
def manner():
    """Parametrise on this name for "canvas"."""
    return "moodle"


@pytest.fixture
def lms(start_lms, manner):
    return start_lms(manner)


@pytest.fixture
def unregistered(app, site, teacher, lms, tool_key, monkeypatch):
    monkeypatch.setattr(keys, "_new_key", lambda: tool_key)
    return School(app, site, teacher, lms)


@pytest.fixture
def school(unregistered):
    assert "it answers" in unregistered.register().text
    return unregistered


@pytest.fixture
def activity(school):
    return school.deep_link()


@pytest.fixture
def time(monkeypatch):
    return Time(monkeypatch)
