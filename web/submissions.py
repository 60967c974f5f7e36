"""Storing a student's answers and drafts.

Marking happens outside any transaction. The result is then written on condition that the copy has
not changed meanwhile, so attempts can't be overspent by parallel requests or lost to a regrade.
"""

import hashlib
import json
from collections.abc import Mapping

from flask import abort
from sqlalchemy import bindparam, insert, select, update
from sqlalchemy.exc import IntegrityError
from werkzeug.exceptions import ServiceUnavailable

from grader.course.assign import Task
from grader.errors import GraderError
from grader.language import Lang
from grader.marking.types import open_question

from . import clock, prepared
from .attempts import Step, Work, advance
from .copies import progress_columns
from .database import db, upsert
from .desk import Desk, open_desk
from .marks import marks_changed
from .models import Copy, Draft, Json, Submission
from .wording import language

MAX_ANSWER = open_question.MAX_LENGTH  # the longest kind
MAX_SUBMISSIONS = 2000  # on one copy
_RETRIES = 50

_UPDATE_COPY = (
    update(Copy)
    .where(Copy.id == bindparam("copy"), Copy.version == bindparam("seen"))
    .values(
        version=Copy.version + 1,
        progress=bindparam("new_progress"),
        score=bindparam("new_score"),
        pending=bindparam("new_pending"),
    )
)
_INSERT_SUBMISSION = insert(Submission)
_SENT = [column for column in Submission.__table__.c if not column.primary_key]
_BOTH = _INSERT_SUBMISSION.from_select(
    _SENT,
    select(*(bindparam(f"new_{column.name}", type_=column.type) for column in _SENT)).select_from(
        _UPDATE_COPY.returning(Copy.id).cte()
    ),
)


class RefusalError(GraderError):
    """An answer that is well formed, but comes too late."""


def submit(
    assignment_id: int, number: int, typed: Mapping[str, str], token: str
) -> tuple[Desk, Task, Step]:
    """Mark and commit. The same `token` with the same answers is stored once."""
    now = clock.arrival()
    fingerprint = hashlib.sha256(json.dumps([token, number, typed]).encode()).hexdigest()[:32]
    for _ in range(_RETRIES):
        desk = open_desk(assignment_id, now)
        task = desk.task(number)
        try:
            if step := hand_in(desk, task, typed, language(), fingerprint):
                return desk, task, step
        except IntegrityError:  # a retry of what is already stored
            db().rollback()
            desk = open_desk(assignment_id, now)
            return desk, task, Step(dict(desk.work(task)), accepted=set(typed))
        db().rollback()
    raise ServiceUnavailable


def hand_in(
    desk: Desk, task: Task, typed: Mapping[str, str], lang: Lang, fingerprint: str
) -> Step | None:
    """None, with nothing written, if the copy has changed since the desk was opened."""
    _check(desk, task, typed)
    step = advance(task, desk.rules, desk.work(task), typed, lang)
    if not step.marked:
        return step
    copy, exercise_id = desk.copy, task.variant.exercise.id
    columns = progress_columns(copy, {exercise_id: step.work})
    submission = {
        "copy_id": copy.id,
        "fingerprint": fingerprint,
        "exercise_id": exercise_id,
        "lang": lang,
        "answers": {name: typed[name] for name in step.marked},
        "verdicts": {name: verdict.to_json() for name, verdict in step.marked.items()},
        "at": desk.now,
    }
    if not _write(copy, columns, submission):
        return None
    if (columns["score"], columns["pending"]) != (copy.score, copy.pending):
        marks_changed.send(desk.assignment, student_ids=[copy.student_id])
    db().commit()
    return step


def _write(copy: Copy, columns: Json, submission: Json) -> bool:
    """The copy's new columns and the submission, unless the copy has changed."""
    connection = db().connection()
    values = {f"new_{name}": value for name, value in (columns | submission).items()}
    values |= {"copy": copy.id, "seen": copy.version}
    if connection.dialect.name == "postgresql":  # one round trip for both
        return bool(prepared.write(connection, _BOTH, values))
    if changed := prepared.write(connection, _UPDATE_COPY, values):
        prepared.write(connection, _INSERT_SUBMISSION, submission)
    return bool(changed)


def _check(desk: Desk, task: Task, typed: Mapping[str, str]) -> None:
    if not typed.keys() <= task.points.keys():
        abort(400)
    if not desk.is_open:
        raise RefusalError(
            "This TD is closed: it takes no more answers.",
            fr="Ce TD est fermé : il n’accepte plus de réponse.",
        )
    if any(len(text) > MAX_ANSWER for text in typed.values()):
        raise GraderError(
            f"An answer has at most {MAX_ANSWER} characters: shorten it.",
            fr=f"Une réponse compte au plus {MAX_ANSWER} caractères : raccourcissez-la.",
        )
    if desk.copy.version >= MAX_SUBMISSIONS:
        raise RefusalError(
            f"This copy has reached the limit of {MAX_SUBMISSIONS} submissions.",
            fr=f"Cette copie a atteint la limite de {MAX_SUBMISSIONS} envois.",
        )


def save_drafts(desk: Desk, task: Task, work: Work, typed: Mapping[str, str]) -> None:
    _check(desk, task, typed)
    if not typed:
        return
    place = {"copy_id": desk.copy.id, "exercise_id": task.variant.exercise.id, "at": desk.now}
    rows = [
        place | {"question_id": name, "text": text, "serial": _serial(work, name)}
        for name, text in sorted(typed.items())
    ]
    new = upsert(Draft)
    replacing = {name: new.excluded[name] for name in ("text", "serial", "at")}
    key = [Draft.copy_id, Draft.exercise_id, Draft.question_id]
    db().connection().execute(new.on_conflict_do_update(index_elements=key, set_=replacing), rows)
    db().commit()


def drafts_of(copy: Copy, exercise_id: str, work: Work) -> dict[str, Draft]:
    """What was typed since the last accepted answer, by question id."""
    drafts = db().scalars(select(Draft).filter_by(copy_id=copy.id, exercise_id=exercise_id))
    return {d.question_id: d for d in drafts if d.serial == _serial(work, d.question_id)}


def _serial(work: Work, name: str) -> int:
    return work[name].serial if name in work else 0
