"""The trials at full size: nothing acknowledged may be lost, and nothing may be kept twice."""

from collections.abc import Iterator

from benchmarks.figure import Figure
from benchmarks.portal.databases import SQLITE, on_each_backend
from benchmarks.portal.disks import can_be_filled, small_disk
from benchmarks.portal.load import STUDENTS
from benchmarks.portal.trials import Outcome, sitting

KILLS = 20


def breaking() -> Iterator[Figure]:
    return on_each_backend("Breaking the portal", _figures)


def _figures(backend: str) -> Iterator[Figure]:
    with small_disk() as disk, sitting(backend, STUDENTS, disk) as exam:
        yield _figure(f"{KILLS} SIGKILLs under load, {backend}", exam.kill(KILLS))
        if backend == SQLITE:
            yield _figure("SQLite locked by another program", exam.lock_sqlite())
        else:
            yield _figure("PostgreSQL restarted", exam.restart_postgresql("fast"))
            yield _figure("PostgreSQL crashed", exam.restart_postgresql("immediate"))
        yield _figure(f"A backup under load, restored, {backend}", exam.back_up())
        if can_be_filled():
            how = "tmpfs" if disk.is_mounted else "file-size limit"
            yield _figure(f"A full disk ({how}), {backend}", exam.fill(disk))
        else:
            yield Figure(f"A full disk, {backend}", "skipped: it needs Linux", "", None)


def _figure(work: str, outcome: Outcome) -> Figure:
    audit, tally = outcome.audit, outcome.tally
    measured = (
        f"of {audit.acknowledged} acknowledged so far, {audit.lost} lost, {audit.extra} doubled, "
        f"{audit.torn} torn; {tally.cut} tries cut, {tally.refused} clearly refused, "
        f"other errors: {dict(tally.faults) or 'none'}"
    )
    return Figure(work, measured, "each kept once, no other errors", outcome.is_sound)
