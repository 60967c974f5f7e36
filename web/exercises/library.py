"""The exercises that a teacher can set: the portal's bank, and their own uploads over it."""

import logging
from dataclasses import replace

from flask import current_app
from sqlalchemy import select

from grader.bank.catalog import Bank
from grader.bank.exercise import Exercise
from grader.bank.load import load_source
from grader.bank.source import Source
from grader.course.td import TD, Part, part_of
from grader.errors import FileError, GraderError, Problem
from grader.language import t

from ..db.models import Teacher, Upload
from ..db.session import db, upsert

MAX_UPLOADS = 200
CHECKED_VARIANTS = 200

_log = logging.getLogger(__name__)


def shared_bank() -> Bank:
    """The exercises that are offered to every teacher."""
    bank: Bank = current_app.extensions["bank"]
    return bank


def uploads_of(teacher: Teacher) -> dict[str, Upload]:
    """A teacher's own exercises, by id."""
    uploads = db().scalars(select(Upload).filter_by(teacher_id=teacher.id).order_by(Upload.id))
    return {upload.exercise_id: upload for upload in uploads}


def exercises_of(teacher: Teacher) -> dict[str, Exercise]:
    """Every exercise that a teacher can set, by id. A broken file is logged and left out."""
    uploads, exercises = uploads_of(teacher), {}
    for name in dict.fromkeys([*uploads, *shared_bank().ids]):
        try:
            exercises[name] = _load(name, uploads.get(name))
        except GraderError as error:
            _log.error("The exercise %s is left out: %s", name, error)
    return exercises


def find_exercise(teacher: Teacher, name: str) -> Exercise | None:
    """The teacher's own exercise of that id, else the shared one, else None."""
    upload = db().scalar(select(Upload).filter_by(teacher_id=teacher.id, exercise_id=name))
    return _load(name, upload) if upload or name in shared_bank().ids else None


def _load(name: str, upload: Upload | None) -> Exercise:
    return load_source(Source.from_json(upload.source)) if upload else shared_bank().get(name)


def newer_versions(teacher: Teacher, td: TD) -> dict[str, Exercise]:
    """The exercises of a TD that have changed in the teacher's bank."""
    latest = ((kept, find_exercise(teacher, kept.id)) for kept in td.exercises)
    return {new.id: new for kept, new in latest if new and new.source != kept.source}


def refreshed(teacher: Teacher, draft: TD) -> TD:
    """A draft TD on the latest versions of its exercises. Questions that were dropped stay out."""
    newer = newer_versions(teacher, draft)

    def refresh(part: Part) -> Part:
        exercise = newer.get(part.exercise.id, part.exercise)
        dropped = part.exercise.questions.keys() - part.points.keys()
        points = {name: part.points.get(name) for name in exercise.questions if name not in dropped}
        return part_of(exercise, points or None)

    items = (replace(item, parts=tuple(map(refresh, item.parts))) for item in draft.items)
    return replace(draft, items=tuple(items))


def add_exercise(teacher: Teacher, source: Source, former: Exercise | None) -> list[Problem]:
    """Check and store an exercise, and return the warnings. `former` lends it missing figures."""
    from grader.authoring.check import check  # it needs SymPy, which doubles a worker's start

    uploads = uploads_of(teacher)
    if len(uploads) >= MAX_UPLOADS and source.id not in uploads:
        message = t("You have {limit} exercises of your own, the limit: delete one first.")
        raise GraderError(message.format(limit=MAX_UPLOADS))
    if former:
        source = replace(former.source, files={**former.source.files, **source.files})
    exercise = load_source(source)
    report = check(exercise, CHECKED_VARIANTS)
    if not report.sound:
        raise FileError(report.problems)
    stored = exercise.source.to_json()
    new = upsert(Upload).values(teacher_id=teacher.id, exercise_id=exercise.id, source=stored)
    key = [Upload.teacher_id, Upload.exercise_id]
    db().execute(new.on_conflict_do_update(index_elements=key, set_={"source": stored}))
    return report.warnings
