"""While a class answers over HTTP on two server processes, something breaks."""

from collections import Counter

import pytest

from benchmarks.portal.databases import POSTGRESQL
from benchmarks.portal.disks import small_disk
from benchmarks.portal.hall import Kept
from benchmarks.portal.trials import Audit, audit, sitting


@pytest.fixture(scope="module")
def disk():
    with small_disk() as disk:
        yield disk


@pytest.fixture(scope="module")
def exam(backend, disk):
    with sitting(backend, 12, disk) as exam:
        yield exam


def assert_sound(outcome):
    assert (outcome.audit.lost, outcome.audit.extra, outcome.audit.torn) == (0, 0, 0)
    assert outcome.audit.acknowledged >= 20
    assert not outcome.tally.faults


def test_killed_servers_keep_each_acknowledged_answer_once(exam):
    outcome = exam.kill(2)
    assert_sound(outcome)
    assert outcome.tally.cut


def test_a_full_disk_is_explained_and_a_retry_works(exam, disk):
    outcome = exam.fill(disk)
    assert_sound(outcome)
    assert outcome.tally.refused


def test_a_backup_under_load_holds_all_that_was_acknowledged_before_it(exam):
    assert_sound(exam.back_up())


@pytest.mark.parametrize("backend", [POSTGRESQL], indirect=True)
@pytest.mark.parametrize("mode", ["fast", "immediate"])
def test_a_restart_of_postgresql_is_explained_and_a_retry_works(exam, mode):
    outcome = exam.restart_postgresql(mode)
    assert_sound(outcome)
    assert outcome.tally.refused


@pytest.mark.parametrize(
    ("stored", "lost", "extra"),
    [
        ({1: ["a", "b"], 2: []}, 0, 0),
        ({1: ["a", "b", "late"], 2: []}, 0, 0),
        ({1: ["a"], 2: []}, 1, 0),
        ({1: ["a", "b", "b"], 2: []}, 0, 1),
        ({1: ["a"], 2: ["b"]}, 1, 1),
    ],
)
def test_the_audit_sees_losses_and_doubles(stored, lost, extra):
    found = audit(Kept(stored, Counter(), 0), {1: ["a", "b"]}, {1: ["a", "b", "late"]})
    assert found == Audit(2, lost, extra, 0)
    assert found.is_whole == (lost == extra == 0)
