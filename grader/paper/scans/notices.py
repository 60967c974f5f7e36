"""What a teacher must be told of a pile of scans."""

from collections.abc import Iterable, Iterator

from grader.language import Text, t, tn
from grader.lms.student import Student
from grader.paper.scans.base_store import BaseStore
from grader.paper.scans.records import PageStatus, ScannedPage

_MAX_NAMES = 40
_PROBLEMS = {
    PageStatus.FOREIGN: t(
        "{place} is an answer sheet of another TD, or of another printing of this one."
    ),
    PageStatus.UNPLACED: t(
        "{place} is not recognised as one answer sheet: scan it again, or place it by hand."
    ),
    PageStatus.COARSE: t("{place} is too coarse to read: scan it again at 150 dpi or more."),
}


def page_notices(store: BaseStore, pages: Iterable[ScannedPage]) -> Iterator[Text]:
    """A sentence for each of these pages that is doubled, foreign, unplaced or too coarse."""
    first = {p.side.code: p for p in store.pages() if p.side and p.status is PageStatus.PLACED}
    for page in pages:
        if page.status in _PROBLEMS:
            yield _PROBLEMS[page.status].format(place=_place(page))
        elif page.status is PageStatus.DOUBLED and page.side:
            yield t(
                "Page {number} of {student} was scanned twice: {first}, and {second}. "
                "Answers that differ go to review.",
                number=page.side.number,
                student=_name(page.side.copy.student),
                first=_place(first[page.side.code]),
                second=_place(page),
            )


def missing_notices(store: BaseStore) -> Iterator[Text]:
    """The missing pages of those who handed something in, then the students with no page."""
    present = {page.student for page in store.pages()}
    missing = store.missing()
    partial = [side for side in missing if side.copy.student.id in present]
    for side in partial:
        name = _name(side.copy.student)
        yield t("Page {number} of {student} is missing.", number=side.number, student=name)
    if len(partial) > 1 and all(side.number % 2 == 0 for side in partial):
        yield t("Only backs are missing: were the sheets scanned on both sides?")
    students = {side.copy.student.id: side.copy.student for side in missing}
    if absent := [_name(student) for name, student in students.items() if name not in present]:
        yield tn(
            "All the pages of {count} student are missing: {names}.",
            "All the pages of {count} students are missing: {names}.",
            len(absent),
            names=", ".join(absent[:_MAX_NAMES]) + "…" * (len(absent) > _MAX_NAMES),
        )


def _place(page: ScannedPage) -> Text:
    return t("{file}, page {page}", file=page.file, page=page.number)


def _name(student: Student) -> str:
    return f"{student.name} ({student.id})" if student.name else student.id
