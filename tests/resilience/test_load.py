from benchmarks.portal.load import EACH, race


def test_a_class_at_once_meets_no_error_and_every_answer_is_read(database):
    result = race(database, students=20, rounds=1)
    statuses = result.kept.statuses
    assert result.tally.errors == 0
    assert statuses.total() == len(result.tally.waits) == 20 * 2 * EACH
    assert {"correct", "wrong_value", "mistake"} <= statuses.keys()
    assert "unreadable" not in statuses
