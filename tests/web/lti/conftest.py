import pytest

from tests.web.lti.lms import Lms


@pytest.fixture
def start_lms():
    started = []

    def start(*arguments, **options):
        started.append(Lms(*arguments, **options))
        return started[-1]

    yield start
    for lms in started:
        lms.server.close()
