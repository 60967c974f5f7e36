"""A TD's scans in the portal's database. Nothing here commits: `marking.save_marks` does."""

from base64 import b64decode, b64encode
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import asdict
from functools import cached_property
from typing import Any

from sqlalchemy import ColumnElement, Select, delete, func, select

from grader.course.manifest import Manifest
from grader.course.td import TD
from grader.course.totals import QuestionKey
from grader.paper.boxes import Side
from grader.paper.scans.base_store import BaseStore, no_such_picture
from grader.paper.scans.records import (
    TO_PLACE,
    BlindReading,
    Decision,
    Judgement,
    Origin,
    PageStatus,
)

from ..answering.copies import source_of, td_of_assignment
from ..classes.students import copies_of
from ..db.models import Assignment, Copy, EnrolledStudent
from ..db.session import db, lock
from .handouts import handouts_of
from .models import Scan, ScanDecision, ScanReading, TypedAnswer
from .typed import counted, typed_papers


class PortalStore(BaseStore):
    """The pages of `copies`, and those that are nobody's. `td` stands for the stored one.

    `changed` collects the ids of the copies that have to be marked again.
    """

    def __init__(
        self, assignment: Assignment, copies: Sequence[Copy], td: TD | None = None
    ) -> None:
        self._handouts = handouts_of(assignment, copies, td)
        printed = tuple(handout.copy for handout in self._handouts)
        super().__init__(Manifest(td or td_of_assignment(assignment), printed))
        self.assignment, self.copies = assignment, copies
        self.changed: set[int] = set()
        self._copy_ids = {own.student.id: c.id for own, c in zip(printed, copies, strict=True)}

    @cached_property
    def sides(self) -> dict[str, Side]:
        """Every printed page by its code."""
        return {side.code: side for handout in self._handouts for side in handout.sides}

    def scanned_copies(self) -> set[int]:
        """The ids of the copies that have a page, even one that a corrected TD prints otherwise."""
        placed = select(Scan.copy_id).where(self._visible(), Scan.status == PageStatus.PLACED)
        return {copy_id for copy_id in db().scalars(placed) if copy_id}

    def picture(self, page: int) -> bytes:
        """The page as it was last placed."""
        return self._jpeg(page, select(func.coalesce(Scan.placed_picture, Scan.picture)))

    def original(self, page: int) -> bytes:
        """The page as it was first stored."""
        return self._jpeg(page, select(Scan.picture))

    def crop(self, page: int, key: QuestionKey) -> bytes:
        """The boxes of one question."""
        crops = select(ScanReading.crop).filter_by(exercise_id=key[0], question_id=key[1])
        return self._jpeg(page, crops.join(Scan))

    def decide(self, student: str, key: QuestionKey, decision: Decision | None) -> None:
        """Store a decision in place of any typed answer, or take a decision back."""
        code, copy_id = self.side_of(student, key).code, self._copy_ids[student]
        place = {"copy_id": copy_id, "exercise_id": key[0], "question_id": key[1]}
        lock(self.assignment)
        db().execute(delete(ScanDecision).filter_by(**place))
        if decision:
            db().execute(delete(TypedAnswer).filter_by(**place))
            db().add(ScanDecision(**place, code=code, **asdict(decision)))
            db().flush()
        self.changed.add(copy_id)

    def discard(self, page: int) -> None:
        """Leave a page out. It is still erased with the student whose it was."""
        lock(self.assignment)
        scan = self._scan(page)
        scan.status = PageStatus.DISCARDED
        self._note(scan)

    def delete_unused(self) -> int:
        """Delete the pages that count for nobody. Returns how many there were."""
        lock(self.assignment)
        unused = delete(Scan).where(self._visible(), Scan.status != PageStatus.PLACED)
        return len(db().scalars(unused.returning(Scan.id)).all())

    def origin(self, page: int) -> Origin:
        """The file and the page that a picture came from."""
        scan = self._scan(page)
        return Origin(scan.file, scan.number, scan.digest)

    def settled(self, origin: Origin) -> int | None:
        """The id of this very picture, unless reading it again may place it."""
        scan = self._from(origin)
        return scan.id if scan and scan.status not in TO_PLACE else None

    def add(
        self,
        origin: Origin,
        picture: bytes,
        place: Side | PageStatus,
        readings: Mapping[QuestionKey, tuple[BlindReading, bytes]] | None = None,
    ) -> int:
        """Store a picture and its readings, in place of the one of the same origin."""
        lock(self.assignment)
        text = _text(picture)
        scan = self._from(origin) or Scan(
            assignment_id=self.assignment.id, picture=text, **asdict(origin)
        )
        db().add(scan)
        self._note(scan)
        scan.placed_picture = None if text == scan.picture else text
        if isinstance(place, Side):
            scan.status, scan.code = PageStatus.PLACED, place.code
            scan.copy_id = self._copy_ids[place.copy.student.id]
        else:
            scan.status, scan.code, scan.copy_id = place, None, None
        self._note(scan)
        db().flush()
        db().execute(delete(ScanReading).filter_by(scan_id=scan.id))
        for (exercise, question), (reading, crop) in (readings or {}).items():
            key = {"scan_id": scan.id, "exercise_id": exercise, "question_id": question}
            db().add(ScanReading(**key, **asdict(reading), crop=_text(crop)))
        db().flush()
        return scan.id

    def _note(self, scan: Scan) -> None:
        if scan.copy_id:
            self.changed.add(scan.copy_id)

    def _visible(self) -> ColumnElement[bool]:
        theirs = Scan.copy_id.in_(self._copy_ids.values()) | Scan.copy_id.is_(None)
        return (Scan.assignment_id == self.assignment.id) & theirs

    def _from(self, origin: Origin) -> Scan | None:
        same = select(Scan).filter_by(assignment_id=self.assignment.id, **asdict(origin))
        return db().scalar(same.execution_options(populate_existing=True))

    def _scan(self, page: int) -> Scan:
        scan: Scan = self._one(page, select(Scan).execution_options(populate_existing=True))
        return scan

    def _jpeg(self, page: int, query: Select[Any]) -> bytes:
        return b64decode(self._one(page, query))

    def _one(self, page: int, query: Select[Any]) -> Any:
        found = db().scalar(query.where(self._visible(), Scan.id == page))
        if not found:
            raise no_such_picture(page)
        return found

    def _page_rows(self) -> Sequence[Any]:
        pages = select(Scan.id, Scan.file, Scan.number, Scan.status, Scan.code)
        return db().execute(pages.where(self._visible()).order_by(Scan.id)).all()

    def _reading_rows(self) -> Sequence[Any]:
        row = ScanReading
        place = Scan.id, Scan.code, row.exercise_id, row.question_id
        readings = select(*place, row.text, row.state, row.doubt).join_from(row, Scan)
        placed = readings.where(self._visible(), Scan.status == PageStatus.PLACED)
        return db().execute(placed.order_by(Scan.id)).all()

    def _decision_rows(self) -> Sequence[Any]:
        """Typed answers come last, and so show in the review in place of any decision."""
        row, worth = ScanDecision, self.manifest.td.points
        place = row.code, row.exercise_id, row.question_id
        query = select(*place, row.judgement, row.text, row.mistake, row.points)
        rows = db().execute(query.where(row.copy_id.in_(self._copy_ids.values())))
        decided = [(*r[:6], counted(r.points, worth[r[1], r[2]])) for r in rows]
        return [*decided, *self._typed_rows()]

    def _typed_rows(self) -> Iterator[tuple[Any, ...]]:
        papers = typed_papers(self.manifest.td, self.copies)
        for student, copy_id in self._copy_ids.items():
            for key, typed in papers[copy_id].items():
                judgement = Judgement.TEXT if typed.points is None else Judgement.POINTS
                code = self.side_of(student, key).code
                yield code, *key, judgement, typed.text or "", "", typed.points


def class_store(assignment: Assignment) -> PortalStore:
    """The store of the enrolled students, and of those who withdrew after handing in a paper."""
    copies = copies_of(assignment, withdrawn_too=True)
    kept = [copy for copy in copies if not copy.student.withdrawn_at or source_of(copy)]
    return PortalStore(assignment, kept)


def page_store(assignment: Assignment, page: int) -> PortalStore:
    """A store for the pictures of one page, which does not read the whole class."""
    return _store_of(assignment, select(Scan.copy_id).filter_by(id=page))


def students_store(assignment: Assignment, roster_ids: Collection[str]) -> PortalStore:
    """A store of these students alone, to decide on their answers."""
    theirs = select(Copy.id).filter_by(assignment_id=assignment.id).join(EnrolledStudent)
    return _store_of(assignment, theirs.where(EnrolledStudent.roster_id.in_(roster_ids)))


def _store_of(assignment: Assignment, copy_ids: Select[Any]) -> PortalStore:
    return PortalStore(assignment, copies_of(assignment, db().scalars(copy_ids).all()))


def _text(jpeg: bytes) -> str:
    return b64encode(jpeg).decode()
