"""What a row of `copies` holds: a student's variants and their work, as versioned JSON."""

import math
from collections.abc import Mapping, Sequence
from enum import StrEnum, auto
from functools import lru_cache
from typing import Any

from sqlalchemy import select, update

from grader.bank.exercise import Exercise, Variant
from grader.bank.values import restore
from grader.course.assign import Task
from grader.course.attempts import Answer, Rules, Work
from grader.course.manifest import task_json
from grader.course.marked import MarkedCopy
from grader.course.td import TD
from grader.course.totals import Verdicts, total_of
from grader.errors import refuse_newer
from grader.language import tc
from grader.marking.verdict import BLANK, Verdict

from ..db.models import Assignment, Copy, Json, Mode, new_key
from ..db.session import db

VERSION = 1

Progress = Mapping[str, Work]  # by exercise id


class AnswerSource(StrEnum):
    """Which answers count, on a copy that has a paper. The others are kept aside."""

    PAPER = auto()
    ONLINE = auto()
    UNDECIDED = auto()  # the online ones, which came first, until the teacher chooses


def td_of_assignment(assignment: Assignment) -> TD:
    """The TD that a row holds, parsed once for each version."""
    return _stored_td(assignment.id, assignment.td_key)


@lru_cache(maxsize=64)
def _stored_td(assignment_id: int, _key: str) -> TD:
    return TD.from_json(db().scalars(select(Assignment.td).filter_by(id=assignment_id)).one())


def store_td(assignment: Assignment, td: TD) -> None:
    """Put a TD in its row."""
    assignment.td, assignment.td_key = td.to_json(), new_key()
    assignment.title, assignment.scale = td.title, td.scale


def rules_of(assignment: Assignment, td: TD) -> Rules:
    """The rules of answering that the TD's mode and options set."""
    keeps_best = assignment.keeps_best and assignment.mode == Mode.HOMEWORK
    return Rules(td.options, assignment.mode == Mode.EXAM, assignment.attempts, keeps_best)


def task_columns(tasks: Sequence[Task]) -> dict[str, Any]:
    """The values to write in a new copy's row: what is handed out, and what it is worth."""
    return {
        "tasks": {"version": VERSION, "exercises": [task_json(task) for task in tasks]},
        "max_score": sum(sum(task.points.values()) for task in tasks),
    }


def exercise_ids(copy: Copy) -> list[str]:
    """The exercises that were handed out, in order."""
    refuse_newer(tc("stored", "copy"), copy.tasks["version"], VERSION)
    return [stored["id"] for stored in copy.tasks["exercises"]]


def task_of(td: TD, copy: Copy, exercise_id: str) -> Task:
    """One exercise of a copy, on the values that were handed out."""
    stored = copy.tasks["exercises"][exercise_ids(copy).index(exercise_id)]
    part = td.parts[exercise_id]
    values = tuple(stored["values"].items())
    return Task(_variant(part.exercise, stored["seed"], values), part.points)


@lru_cache(maxsize=4096)
def _variant(exercise: Exercise, seed: str, values: tuple[tuple[str, str], ...]) -> Variant:
    return restore(exercise, seed, dict(values))


def tasks_of(td: TD, copy: Copy) -> tuple[Task, ...]:
    """Every exercise of a copy, in order."""
    return tuple(task_of(td, copy, name) for name in exercise_ids(copy))


def progress_of(copy: Copy) -> dict[str, Work]:
    """The answers that count, by exercise and by question."""
    return {exercise_id: work_of(copy, exercise_id) for exercise_id in _stored_progress(copy)}


def work_of(copy: Copy, exercise_id: str) -> Work:
    """The answers that count on one exercise."""
    stored = _stored_progress(copy).get(exercise_id)
    return _work(stored) if stored else {}


def source_of(copy: Copy) -> AnswerSource | None:
    """None if the copy has no paper."""
    return AnswerSource(copy.progress["source"]) if "source" in copy.progress else None


def is_on_paper(copy: Copy) -> bool:
    """Whether the answers that count are those of a paper."""
    return source_of(copy) is AnswerSource.PAPER


def aside_of(copy: Copy) -> dict[str, Work]:
    """The answers that do not count: the online ones if the paper counts, or the reverse."""
    return {name: _work(stored) for name, stored in copy.progress.get("aside", {}).items()}


def _work(stored: Json) -> Work:
    return {name: _answer(answer) for name, answer in stored["answers"].items()}


def _stored_progress(copy: Copy) -> Json:
    refuse_newer(tc("stored", "copy"), copy.progress.get("version", VERSION), VERSION)
    exercises: Json = copy.progress.get("exercises", {})
    return exercises


def _answer(stored: Json) -> Answer:
    parsed: Json = {
        "verdict": Verdict.from_json(stored["verdict"]),
        "tried": tuple(stored["tried"]),
        "later": _answer(stored["later"]) if "later" in stored else None,
    }
    return Answer(**stored | parsed)


def progress_columns(copy: Copy, changed: Progress) -> dict[str, Any]:
    """The values to write in a copy's row. The work on its other exercises is not even read."""
    return _columns(_stored_progress(copy) | _progress_json(changed), copy.progress)


def whole_columns(
    counted: Progress, aside: Progress, source: AnswerSource | None
) -> dict[str, Any]:
    """The values to write in a copy's row, in place of all its work."""
    rest = {"aside": _progress_json(aside), "source": source}
    return _columns(_progress_json(counted), {name: each for name, each in rest.items() if each})


def _progress_json(progress: Progress) -> Json:
    return {exercise_id: _work_json(exercise_id, work) for exercise_id, work in progress.items()}


def _columns(exercises: Json, rest: Json) -> dict[str, Any]:
    scores = [stored["score"] for stored in exercises.values() if _is_started(stored)]
    return {
        "progress": rest | {"version": VERSION, "exercises": exercises},
        "score": round(math.fsum(scores), 9) if scores else None,
        "pending": sum(stored["pending"] for stored in exercises.values()),
    }


def _is_started(stored: Json) -> bool:
    """Whether an exercise has an answer or the teacher's points. A comment alone is neither."""
    return any(
        a["serial"] or a["text"] or a["given"] is not None for a in stored["answers"].values()
    )


def _work_json(exercise_id: str, work: Work) -> Json:
    total = total_of(_answered({exercise_id: work}), scale=1)
    answers = {name: _answer_json(answer) for name, answer in work.items()}
    return {"answers": answers, "score": total.score, "pending": total.pending}


def _answer_json(answer: Answer) -> Json:
    stored = vars(answer) | {"verdict": answer.verdict.to_json()}
    del stored["later"]
    return stored | {"later": _answer_json(answer.later)} if answer.later else stored


def verdicts_of(td: TD, copy: Copy, progress: Progress) -> Verdicts:
    """A verdict for each question that the student was asked, blank ones included."""
    parts, answered = td.parts, _answered(progress)
    return {
        (name, question): answered.get((name, question)) or BLANK.worth(points)
        for name in exercise_ids(copy)
        for question, points in parts[name].points.items()
    }


def marked_copy(copy: Copy, scale: float, verdicts: Verdicts | None = None) -> MarkedCopy:
    """Worked out from the stored answers; the row's `score` and `pending` give no mark.

    `verdicts` are those of `verdicts_of`, where the questions left blank are wanted too.
    """
    if not any(map(_is_started, _stored_progress(copy).values())):
        verdicts = {}
    elif verdicts is None:
        verdicts = _answered(progress_of(copy))
    return MarkedCopy(verdicts, copy.max_score, scale, copy.override, copy.comment)


def _answered(progress: Progress) -> Verdicts:
    return {(e, q): answer.counted for e, work in progress.items() for q, answer in work.items()}


def lock_copies(assignment: Assignment, student_ids: Sequence[int] | None = None) -> list[Copy]:
    """Hold copies until the commit. A submission under way then starts again from what we write."""
    chosen = [Copy.assignment_id == assignment.id]
    if student_ids is not None:
        chosen.append(Copy.student_id.in_(student_ids))
    touch = update(Copy).where(*chosen).values(version=Copy.version + 1)
    db().execute(touch, execution_options={"synchronize_session": False})
    fresh = select(Copy).where(*chosen).execution_options(populate_existing=True)
    return list(db().scalars(fresh))
