import sys

import pytest

from benchmarks.portal.databases import BACKENDS, POSTGRESQL, new_database
from benchmarks.portal.postgres import what_is_missing


@pytest.fixture(scope="module", params=BACKENDS)
def backend(request):
    if sys.platform != "linux":
        pytest.skip("Processes are killed, and disks and memory capped, in Linux's way")
    if request.param == POSTGRESQL and (missing := what_is_missing()):
        pytest.skip(missing)
    return request.param


@pytest.fixture(scope="module")
def server(backend):
    with new_database(backend) as database:
        yield database


@pytest.fixture
def database(server):
    """An empty one."""
    with server.another() as database:
        yield database
