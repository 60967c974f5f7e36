import sys

import pytest

from benchmarks.limits.refusals import ENGINE, refusals

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux caps memory")


def assert_all_clear(found):
    assert len(found) > 10
    assert {r.name: r.message for r in found if not r.is_clear} == {}


@pytest.mark.parametrize("group", ENGINE)
def test_the_engine_refuses_every_excess(group):
    if group == "scans":
        pytest.importorskip("cv2", reason="The scan extra is not installed")
    assert_all_clear(refusals(group))


def test_the_portal_refuses_every_excess(backend):
    assert_all_clear(refusals(backend))
