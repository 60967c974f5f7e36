"""Reading uploaded scans into a TD's store."""

from collections.abc import Iterator, Sequence
from typing import IO

from werkzeug.datastructures import FileStorage

from grader.errors import GraderError
from grader.language import Text, t
from grader.lms.names import first_few
from grader.paper.scans.extra import has_scan_extra
from grader.paper.scans.notices import page_notices
from grader.paper.scans.records import ScannedPage

from ..accounts.auth import own_assignment
from ..accounts.rights import check_changeable
from ..classes.students import copies_of
from ..http.forms import file_name
from ..jobs.work import Item, JobResult, Notice, Run, job_kind
from .marking import save_changes
from .store import PortalStore

MAX_BYTES = 200_000_000  # of one request
MAX_FILES = 200


@job_kind("scans", repeatable=True)
def read_scans(run: Run, assignment_id: int) -> JobResult:
    """Read the job's files. A second try goes on where the first one stopped.

    Each page is committed with its student's marks, so no lock is held while one is being read.
    """
    if missing := missing_extra():
        raise GraderError(missing)
    from grader.paper.scans.scanning import scan_files

    assignment = own_assignment(assignment_id)
    check_changeable(assignment.classroom)
    store = PortalStore(assignment, copies_of(assignment, withdrawn_too=True))

    def saving_each(label: Text, items: Sequence[Item]) -> Iterator[Item]:
        for item in run.track(label, items):
            yield item
            save_changes(store)

    batch = scan_files(store, run.files, saving_each)
    return JobResult([*(("error", error) for error in batch.errors), *_report(store, batch.pages)])


def _report(store: PortalStore, pages: Sequence[ScannedPage]) -> Iterator[Notice]:
    if pages:
        placed = sum(page.side is not None for page in pages)
        yield (
            "success",
            t("Pages read: {count}. Placed: {placed}.", count=len(pages), placed=placed),
        )
    yield from (("warning", notice) for notice in page_notices(store, pages))
    present = {page.student for page in pages}
    students = (copy.student for copy in store.copies if copy.student.withdrawn_at)
    if names := first_few([each.name for each in students if each.roster_id in present], 15):
        words = t("These students are withdrawn: their pages are kept, but give no mark: {names}.")
        yield "warning", words.format(names=names)


def missing_extra() -> Text | None:
    """What to say if this server can't read scans."""
    if has_scan_extra():
        return None
    return t(
        "This server can't read scans: its administrator must run "
        'pip install ".[scan]". You can still type the answers.'
    )


def named_files(uploads: Sequence[FileStorage]) -> dict[str, IO[bytes]]:
    """The files that were sent. Two of the same name, as phones give, are told apart."""
    sent = [upload for upload in uploads if upload.filename]
    if not sent:
        raise GraderError(t("Choose at least one file."))
    if len(sent) > MAX_FILES:
        raise GraderError(t("Send at most {limit} files at a time.", limit=MAX_FILES))
    files: dict[str, IO[bytes]] = {}
    for number, upload in enumerate(sent, 1):
        name = file_name(upload)
        while name in files:
            name = f"{name} ({number})"
        files[name] = upload.stream
    return files
