"""Storing a student's answers and drafts.

Marking happens outside any transaction. The result is then written on condition that the copy has
not changed meanwhile, so attempts can't be overspent by parallel requests or lost to a regrade.
The answers and the drafts of one request are committed together, or not at all.
"""

import hashlib
import json
import secrets
from collections.abc import Mapping

from flask import abort
from sqlalchemy import bindparam, insert, select, update
from sqlalchemy.exc import IntegrityError
from werkzeug.exceptions import ServiceUnavailable

from grader.course.assign import Task
from grader.course.attempts import MAX_ANSWER, SubmissionResult, Work, advance
from grader.errors import GraderError
from grader.language import Lang, t
from grader.marking.mark import read
from grader.marking.verdict import Verdict

from .. import clock
from ..db.models import Copy, Draft, Json, Submission
from ..db.session import db, upsert
from ..http.language import language
from .copies import progress_columns
from .drafts import serial_of
from .marks import marks_changed
from .models import ExamDraft
from .student_copy import StudentCopy, open_copy

MAX_SUBMISSIONS = 2000  # on one copy
_RETRIES = 50
PAUSED = t("This exercise is paused here while you are sitting an exam.")

_UPDATE_COPY = update(Copy).where(Copy.id == bindparam("copy"), Copy.version == bindparam("seen"))
_INSERT_SUBMISSION = insert(Submission)


class RefusalError(GraderError):
    """An answer that is well formed, but comes too late."""


def submit(
    assignment_id: int, number: int, sent: Mapping[str, str], others: Mapping[str, str], token: str
) -> tuple[StudentCopy, Task, SubmissionResult]:
    """Mark `sent`, and commit. `others`, and the answers that are not accepted, become drafts.

    The same `token` with the same answers is stored once.
    """
    now, fingerprint = clock.arrival(), _fingerprint(token, number, sent)
    for _ in range(_RETRIES):
        student_copy = open_copy(assignment_id, now)
        task = student_copy.task(number)
        try:
            result = hand_in(student_copy, task, sent, language(), fingerprint, others)
        except (IntegrityError, RefusalError):
            db().rollback()
            student_copy = open_copy(assignment_id, now)
            result = _received_before(student_copy, task, sent, fingerprint)
            if result is None:
                raise
            if student_copy.is_open:
                _commit_with_drafts(student_copy, task, result, {**sent, **others}, language())
        if result:
            return student_copy, task, result
        db().rollback()
    raise ServiceUnavailable


def _fingerprint(token: str, number: int, sent: Mapping[str, str]) -> str:
    """The same for a request and its retries. A request without a token is nobody's retry."""
    answers = {name: text.strip() for name, text in sent.items() if text.strip()}
    content = json.dumps([token or secrets.token_hex(), number, answers], sort_keys=True)
    return hashlib.sha256(content.encode()).hexdigest()[:32]


def _received_before(
    student_copy: StudentCopy, task: Task, sent: Mapping[str, str], fingerprint: str
) -> SubmissionResult | None:
    """What became of these answers when they first arrived. None if they are not stored."""
    first = select(Submission.verdicts).filter_by(
        copy_id=student_copy.copy.id, fingerprint=fingerprint
    )
    verdicts = db().scalar(first)
    if verdicts is None:
        return None
    work = student_copy.work(task)
    rest = {name: text for name, text in sent.items() if name not in verdicts}
    again = advance(task, student_copy.rules, work, rest, language())
    result = SubmissionResult(dict(work), refused=again.refused, too_long=again.too_long)
    result.marked = {name: Verdict.from_json(stored) for name, stored in verdicts.items()}
    result.accepted = {name for name, verdict in result.marked.items() if verdict.uses_attempt}
    result.repeated = result.accepted | again.repeated
    return result


def hand_in(
    student_copy: StudentCopy,
    task: Task,
    sent: Mapping[str, str],
    lang: Lang,
    fingerprint: str,
    others: Mapping[str, str] | None = None,
) -> SubmissionResult | None:
    """Mark the answers and store them. Returns None if another request changed the copy first."""
    typed = {**sent, **(others or {})}
    check_takes(student_copy, task, typed)
    result = advance(task, student_copy.rules, student_copy.work(task), sent, lang)
    if result.marked and not store(student_copy, task, result, sent, lang, fingerprint):
        return None
    if result.refused and not result.marked:  # by a lock that came after these very answers?
        result = _received_before(student_copy, task, sent, fingerprint) or result
    _commit_with_drafts(student_copy, task, result, typed, lang)
    return result


def store(
    student_copy: StudentCopy,
    task: Task,
    result: SubmissionResult,
    sent: Mapping[str, str],
    lang: Lang,
    fingerprint: str,
) -> bool:
    """Write the copy and the submission. Returns False if another request changed the copy."""
    copy, exercise_id = student_copy.copy, task.variant.exercise.id
    columns = progress_columns(copy, {exercise_id: result.work})
    unchanged = {"copy": copy.id, "seen": copy.version, "version": copy.version + 1}
    if not db().connection().execute(_UPDATE_COPY, columns | unchanged).rowcount:
        return False
    submission = {
        "copy_id": copy.id,
        "fingerprint": fingerprint,
        "exercise_id": exercise_id,
        "lang": lang,
        "answers": {name: sent[name] for name in result.marked},
        "verdicts": {name: verdict.to_json() for name, verdict in result.marked.items()},
        "at": student_copy.now,
    }
    db().connection().execute(_INSERT_SUBMISSION, submission)
    if (columns["score"], columns["pending"]) != (copy.score, copy.pending):
        marks_changed.send(student_copy.assignment, student_ids=[copy.student_id])
    return True


def check_takes(student_copy: StudentCopy, task: Task, typed: Mapping[str, str]) -> None:
    """Raise unless the copy takes texts for these questions now."""
    if not typed.keys() <= task.points.keys():
        abort(400)
    if reason := student_copy.why_closed:
        raise RefusalError(reason)
    if student_copy.is_paused(task.variant.exercise.id):
        raise RefusalError(PAUSED)
    if student_copy.copy.version >= MAX_SUBMISSIONS:
        message = t("This copy has reached the limit of {limit} submissions.")
        raise RefusalError(message.format(limit=MAX_SUBMISSIONS))


def save_drafts(student_copy: StudentCopy, task: Task, typed: Mapping[str, str]) -> None:
    """Store drafts, and commit. One that is too long to submit is kept whole, to be shortened."""
    check_takes(student_copy, task, typed)
    _write_drafts(student_copy, task, student_copy.work(task), typed)
    _keep_for_the_end(student_copy, task, typed, language())
    db().commit()


def _commit_with_drafts(
    student_copy: StudentCopy,
    task: Task,
    result: SubmissionResult,
    typed: Mapping[str, str],
    lang: Lang,
) -> None:
    unsent = {name: text for name, text in typed.items() if name not in result.accepted}
    # Where drafts count, emptying a field must take its draft back, even without a script.
    drafts = {name: text for name, text in unsent.items() if text or student_copy.counts_drafts}
    _write_drafts(student_copy, task, result.work, drafts)
    submitted = dict.fromkeys(result.accepted - result.repeated, "")
    _keep_for_the_end(student_copy, task, drafts | submitted, lang)
    db().commit()


def _write_drafts(
    student_copy: StudentCopy, task: Task, work: Work, typed: Mapping[str, str]
) -> None:
    rows = {name: {"text": text, "serial": serial_of(work, name)} for name, text in typed.items()}
    _put(Draft, student_copy, task, rows)


def _keep_for_the_end(
    student_copy: StudentCopy, task: Task, typed: Mapping[str, str], lang: Lang
) -> None:
    """Note what an exam's end would count. A text that can't be read leaves the one before."""
    if student_copy.counts_drafts:
        readable = {
            name: {"text": text.strip(), "lang": lang}
            for name, text in typed.items()
            if len(text) <= MAX_ANSWER and not read(task.variant, name, text, lang).problem
        }
        _put(ExamDraft, student_copy, task, readable)


def _put(
    table: type[Draft | ExamDraft], student_copy: StudentCopy, task: Task, rows: Mapping[str, Json]
) -> None:
    """Write a row for each question, unless a request that arrived later has written it."""
    if not rows:
        return
    place = {"copy_id": student_copy.copy.id, "exercise_id": task.variant.exercise.id}
    new = upsert(table)
    statement = new.on_conflict_do_update(
        index_elements=[*place, "question_id"],
        set_={column: new.excluded[column] for column in (*next(iter(rows.values())), "at")},
        where=table.at <= new.excluded.at,
    )
    values = [{**place, "question_id": q, "at": student_copy.now, **rows[q]} for q in sorted(rows)]
    db().connection().execute(statement, values)
