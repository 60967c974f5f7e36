"""Reading drafts: what a student typed and did not submit."""

from collections import Counter
from collections.abc import Collection

from sqlalchemy import select

from grader.bank.exercise import Question
from grader.course.attempts import Answer, Rules, Work

from ..db.models import Assignment, Copy, Draft
from ..db.session import db
from .copies import is_on_paper, rules_of, td_of_assignment, work_of


def serial_of(work: Work, name: str) -> int:
    """How many answers to a question were accepted. The next one makes its draft obsolete."""
    return work[name].serial if name in work else 0


def drafts_of(copy: Copy, exercise_id: str, work: Work) -> dict[str, Draft]:
    """What was typed since the last accepted answer, by question id."""
    drafts = db().scalars(select(Draft).filter_by(copy_id=copy.id, exercise_id=exercise_id))
    return {d.question_id: d for d in drafts if d.serial == serial_of(work, d.question_id)}


def is_unsent(text: str, question: Question, answer: Answer | None, rules: Rules) -> bool:
    """Whether a draft says something new, on a question that could take it."""
    is_new = text.strip() not in ("", answer.latest.text if answer else "")
    return is_new and not rules.is_locked(question, answer)


def unsent_counts(assignment: Assignment, copies: Collection[Copy]) -> Counter[int]:
    """How many drafts each of these copies holds that do not count, by its id, in one query."""
    td, online = td_of_assignment(assignment), {c.id: c for c in copies if not is_on_paper(c)}
    rules, parts, counts = rules_of(assignment, td), td.parts, Counter[int]()
    drafts = select(Draft.copy_id, Draft.exercise_id, Draft.question_id, Draft.text, Draft.serial)
    drafts = drafts.join(Copy).where(Copy.assignment_id == assignment.id, Draft.text != "")
    works: dict[tuple[int, str], Work] = {}
    for copy_id, exercise_id, name, text, serial in db().execute(drafts):
        if copy_id not in online:
            continue
        if (copy_id, exercise_id) not in works:
            works[copy_id, exercise_id] = work_of(online[copy_id], exercise_id)
        work, question = works[copy_id, exercise_id], parts[exercise_id].exercise.questions[name]
        if serial == serial_of(work, name) and is_unsent(text, question, work.get(name), rules):
            counts[copy_id] += 1
    return counts
