"""A pile whose reading is killed ends as if it had been read in one go."""

import pytest

from benchmarks.portal.databases import SQLITE

pytestmark = pytest.mark.parametrize("backend", [SQLITE], indirect=True)


@pytest.fixture(scope="module")
def pile(server):
    pytest.importorskip("cv2", reason="The scan extra is not installed")
    from benchmarks.portal.killed_readers import scanned_class

    with scanned_class(server, 2) as pile:
        yield pile


def test_a_killed_scan_goes_on_where_it_was(pile):
    found = pile.kill_command(1)
    assert found.is_sound, found


def test_the_next_worker_reads_what_a_killed_one_left(pile):
    found = pile.kill_worker(1, waits=False)
    assert found.is_sound, found
