"""The exercises that a teacher can set: a class's own, then theirs, then the portal's bank.

A teacher's exercise is private until a TD uses it: the class then has a copy, which its teachers
share. Copies that are alike are saved together, as far as the teacher who saves may change them.
"""

import logging
from collections.abc import Iterable
from dataclasses import dataclass, replace

from flask import current_app
from sqlalchemy import Select, select

from grader.bank.catalog import Bank
from grader.bank.exercise import Exercise
from grader.bank.load import load_stored
from grader.bank.outline import Outline, outline_of
from grader.bank.source import Source
from grader.course.td import TD, Part, part_of
from grader.errors import GraderError
from grader.language import t

from ..accounts import rights
from ..answering.copies import store_td, td_of_assignment
from ..db.models import Assignment, Classroom, Teacher, Upload
from ..db.session import db, lock, upsert
from .models import ClassExercise

MAX_UPLOADS = 200  # of a teacher, and of a class

_log = logging.getLogger(__name__)


def shared_bank() -> Bank:
    """The exercises that are offered to every teacher."""
    bank: Bank = current_app.extensions["bank"]
    return bank


@dataclass(frozen=True)
class BankEntry:
    """An exercise and whose it is: a class's, the teacher's own, or else everybody's."""

    outline: Outline
    stored: Exercise | None = None  # None for one of the bank, which loads when it is needed
    classroom: Classroom | None = None
    is_own: bool = False

    @property
    def exercise(self) -> Exercise:
        return self.stored or shared_bank().get(self.outline.id)

    @property
    def key(self) -> str:
        """Its id with its class, as two classes may each have an exercise of that id."""
        return f"{self.classroom.id if self.classroom else ''}/{self.outline.id}"

    @property
    def address(self) -> dict[str, object]:
        """The arguments of its pages."""
        return {"name": self.outline.id, "class": self.classroom and self.classroom.id}


@dataclass(frozen=True)
class Library:
    """What an id names for a teacher, in a class or outside any. None stands for no teacher."""

    teacher: Teacher | None
    classroom: Classroom | None = None

    def find(self, name: str) -> Exercise | None:
        """The exercise of that id, if there is one."""
        listed = self.listing(name)
        return listed.exercise if listed else None

    def listing(self, name: str) -> BankEntry | None:
        """The exercise of that id, and whose it is."""
        own = db().scalar(self._own().where(Upload.exercise_id == name))
        shared = db().scalar(self._of_class().where(ClassExercise.exercise_id == name))
        return self._listed(name, own, shared) if own or shared or _is_in_bank(name) else None

    def all(self) -> list[BankEntry]:
        """Every exercise, the bank's last. A broken file is logged and left out."""
        own = {row.exercise_id: row for row in db().scalars(self._own())}
        shared = {row.exercise_id: row for row in db().scalars(self._of_class())}
        found = []
        for name in dict.fromkeys([*shared, *own, *shared_bank().ids]):
            try:
                found.append(self._listed(name, own.get(name), shared.get(name)))
            except GraderError as error:
                _log.error("The exercise %s is left out: %s", name, error)
        return found

    def _own(self) -> Select[Upload]:
        whose = self.teacher.id if self.teacher else None
        return select(Upload).filter_by(teacher_id=whose).order_by(Upload.id)

    def _of_class(self) -> Select[ClassExercise]:
        whose = self.classroom.id if self.classroom else None
        return _class_rows().filter_by(classroom_id=whose)

    def _listed(self, name: str, own: Upload | None, shared: ClassExercise | None) -> BankEntry:
        if shared:
            is_own = own is not None and own.source == shared.source
            return _entry(shared, self.classroom, is_own)
        return _entry(own, None, True) if own else BankEntry(shared_bank().outline(name))


def _is_in_bank(name: str) -> bool:
    return name in shared_bank().paths


def _class_rows() -> Select[ClassExercise]:
    return select(ClassExercise).order_by(ClassExercise.exercise_id, ClassExercise.classroom_id)


def _loaded(row: Upload | ClassExercise) -> Exercise:
    return load_stored(Source.from_json(row.source))


def _entry(row: Upload | ClassExercise, classroom: Classroom | None, is_own: bool) -> BankEntry:
    exercise = _loaded(row)
    return BankEntry(outline_of(exercise), exercise, classroom, is_own)


def everything_of(teacher: Teacher) -> list[BankEntry]:
    """A teacher's library, after the exercises of their current classes that differ from it."""
    listed = Library(teacher).all()
    rows = db().execute(_in_classes_of(teacher).add_columns(Classroom)).all()
    names, of_classes = {row.exercise_id for row, _ in rows}, []
    seen = {each.exercise.source for each in listed if each.outline.id in names}
    for row, classroom in rows:
        if (source := Source.from_json(row.source)) not in seen:
            seen.add(source)
            try:
                of_classes.append(_entry(row, classroom, False))
            except GraderError as error:
                _log.error("The exercise %s is left out: %s", source.id, error)
    return of_classes + listed


def _in_classes_of(teacher: Teacher) -> Select[ClassExercise]:
    return _class_rows().join(Classroom).where(rights.taught_by(teacher), rights.IS_CURRENT)


def newer_versions(teacher: Teacher, classroom: Classroom, td: TD) -> dict[str, Exercise]:
    """The exercises of a TD that have changed since. A colleague's private ones never count."""
    library = Library(teacher if _has_one_teacher(classroom) else None, classroom)
    latest = ((kept, library.find(kept.id)) for kept in td.exercises)
    return {new.id: new for kept, new in latest if new and new.source != kept.source}


def _has_one_teacher(classroom: Classroom) -> bool:
    return len(rights.teachers_of(classroom)) == 1


def save_exercise(
    teacher: Teacher, classroom: Classroom | None, exercise: Exercise, former: Exercise | None
) -> None:
    """Store a checked exercise in place of `former`, the version that the teacher started from."""
    outside, stored = Library(teacher).find(exercise.id), exercise.source.to_json()
    for row in _alike(teacher, former) if former else ():
        row.source = stored
    if classroom:
        _put(ClassExercise, {"classroom_id": classroom.id}, exercise)
    if not classroom or (outside and outside.source) == (former and former.source):
        _put(Upload, {"teacher_id": teacher.id}, exercise)
    db().flush()
    db().expire_all()
    _refresh_drafts(teacher, exercise.id)


def _refresh_drafts(teacher: Teacher, name: str) -> None:
    """So that their previews and copies have the new version, and keep it if it is deleted."""
    drafts = select(Assignment).filter_by(published_at=None).join(Classroom).order_by(Assignment.id)
    for draft in db().scalars(drafts.where(rights.taught_by(teacher), rights.IS_CURRENT)).all():
        if name in td_of_assignment(draft).parts:
            lock(draft)
            td = td_of_assignment(draft)
            if not draft.published_at and newer_versions(teacher, draft.classroom, td):
                store_td(draft, td := refreshed(teacher, td, draft.classroom))
                share_used(teacher, draft.classroom, td)


def _alike(teacher: Teacher, exercise: Exercise) -> list[ClassExercise]:
    """The copies of this very version in the teacher's current classes."""
    rows = db().scalars(_in_classes_of(teacher).where(ClassExercise.exercise_id == exercise.id))
    return [row for row in rows if _loaded(row).source == exercise.source]


def _put(table: type[Upload | ClassExercise], owner: dict[str, int], exercise: Exercise) -> None:
    names = db().scalars(select(table.exercise_id).filter_by(**owner)).all()
    if len(names) >= MAX_UPLOADS and exercise.id not in names:
        own = t("You have {limit} exercises of your own, the limit: delete one first.")
        shared = t("This class has {limit} exercises of its own, the limit: delete one first.")
        raise GraderError((own if table is Upload else shared).format(limit=MAX_UPLOADS))
    stored, key = {"source": exercise.source.to_json()}, {**owner, "exercise_id": exercise.id}
    new = upsert(table).values(**key, **stored)
    db().execute(new.on_conflict_do_update(index_elements=list(key), set_=stored))


def delete_exercise(teacher: Teacher, listed: BankEntry) -> None:
    """Delete a class's exercise, or a teacher's with its copies in classes they teach alone."""
    name = listed.exercise.id
    if listed.classroom:
        db().delete(db().get_one(ClassExercise, (listed.classroom.id, name)))
        return
    for row in _alike(teacher, listed.exercise):
        if _has_one_teacher(db().get_one(Classroom, row.classroom_id)):
            db().delete(row)
    own = select(Upload).filter_by(teacher_id=teacher.id, exercise_id=name)
    db().delete(db().scalars(own).one())


def share(classroom: Classroom, exercises: Iterable[Exercise]) -> list[Exercise]:
    """Give a class these exercises. Returns those left out, as it has another of the same id."""
    library, left_out = Library(None, classroom), []
    for exercise in exercises:
        listed = library.listing(exercise.id)
        if listed and listed.exercise.source == exercise.source:
            continue
        if listed and listed.classroom:
            left_out.append(exercise)
        else:
            _put(ClassExercise, {"classroom_id": classroom.id}, exercise)
    return left_out


def share_used(teacher: Teacher, classroom: Classroom, td: TD) -> None:
    """The teacher's own exercises that a TD uses become its class's too."""
    own = select(Upload).filter_by(teacher_id=teacher.id).where(Upload.exercise_id.in_(td.parts))
    sources = {exercise.source for exercise in td.exercises}
    share(classroom, [each for each in map(_loaded, db().scalars(own)) if each.source in sources])


def copy_exercises(origin: Classroom, classroom: Classroom, td: TD | None = None) -> list[Exercise]:
    """`share` one class's exercises with another: all of them, or those of a TD."""
    rows = db().scalars(_class_rows().filter_by(classroom_id=origin.id)).all()
    return share(classroom, [_loaded(r) for r in rows if td is None or r.exercise_id in td.parts])


def refreshed(teacher: Teacher, draft: TD, classroom: Classroom) -> TD:
    """A draft TD on the latest versions of its exercises. Questions that were dropped stay out."""
    newer = newer_versions(teacher, classroom, draft)

    def refresh(part: Part) -> Part:
        if (exercise := newer.get(part.exercise.id)) is None:
            return part
        dropped = part.exercise.questions.keys() - part.points.keys()
        kept = part.points_under(exercise)
        points = {name: kept.get(name) for name in exercise.questions if name not in dropped}
        return part_of(exercise, points if any(each != 0 for each in points.values()) else None)

    items = (replace(item, parts=tuple(map(refresh, item.parts))) for item in draft.items)
    return replace(draft, items=tuple(items))
