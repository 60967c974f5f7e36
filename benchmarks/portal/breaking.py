"""The trials at full size: nothing acknowledged may be lost, and nothing may be kept twice."""

from collections.abc import Iterator

from benchmarks.figure import Figure
from benchmarks.portal.databases import SQLITE, new_database, on_each_backend
from benchmarks.portal.disks import can_be_filled, small_disk
from benchmarks.portal.load import STUDENTS
from benchmarks.portal.side_by_side import side_by_side
from benchmarks.portal.trials import Outcome, sitting
from grader.paper.scans.extra import has_scan_extra

KILLS = 20
PAPERS = 20


def breaking() -> Iterator[Figure]:
    yield from on_each_backend("Breaking the portal", _figures)
    if has_scan_extra():
        yield from side_by_side("Killing the reader of scans", _killed_readers)
    else:
        yield Figure("Killing the reader of scans", "skipped: it needs the scan extra", "", None)


def _killed_readers(backend: str) -> Iterator[Figure]:
    from benchmarks.portal.killed_readers import scanned_class

    with new_database(backend) as database, scanned_class(database, PAPERS) as pile:
        trials = {f"A worker killed twice in a job, {backend}": pile.kill_worker(2)}
        if backend == SQLITE:
            trials["`grader scan` killed 5 times"] = pile.kill_command(5)
    for work, found in trials.items():
        measured = (
            f"killed at {', '.join(map(str, found.cuts))} of {found.pages} pages; "
            f"{found.lost} pages or answers lost, {found.extra} doubled or changed"
        )
        yield Figure(work, measured, "the same as an unbroken reading", found.is_sound)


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
