from benchmarks.portal.load import EACH, race
from benchmarks.portal.revisions import source_of
from benchmarks.portal.servers import ROOT


def test_a_class_at_once_meets_no_error_and_every_answer_is_read(database):
    with source_of(str(ROOT)) as source:
        sides, stored = race(database, students=20, rounds=1, other=source)
    assert [side.tally.faults for side in sides] == [{}] * 3
    assert [(side.tally.errors, len(side.tally.waits)) for side in sides] == [(0, 40 * EACH)] * 3
    assert stored.statuses.total() == 40 * EACH
    assert {"correct", "wrong_value", "mistake"} <= stored.statuses.keys()
    assert "unreadable" not in stored.statuses


def test_an_unknown_version_has_no_source():
    with source_of("--no-such-revision") as source:
        assert source is None
