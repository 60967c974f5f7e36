"""A teacher's decision as the page sends it, checked before it is stored."""

import math
from collections.abc import Mapping

from grader.course.assign import Task
from grader.course.td import TD
from grader.errors import GraderError
from grader.language import in_each, t
from grader.marking.feedback import plain_feedback
from grader.marking.mark import mark_question
from grader.marking.verdict import Status, Verdict
from grader.paper.reviewed import against_key, typed_mistakes
from grader.paper.scans.records import Decision, Judgement


def decision_from(td: TD, task: Task, question: str, sent: Mapping[str, str]) -> Decision | None:
    """None takes a decision back. Raises ValueError for what the page can't have sent."""
    if not sent.get("judgement"):
        return None
    judgement, text = Judgement(sent["judgement"]), sent.get("text", "").strip()
    if judgement is Judgement.TEXT:
        _check_text(_verdict(td, task, question, text), text)
        return Decision(judgement, text)
    if judgement is Judgement.POINTS:
        points = _points(sent.get("points", ""), task.points[question])
        readable = _verdict(td, task, question, text).status is not Status.UNREADABLE
        return Decision(judgement, text if readable else "", points=points)
    mistake = sent.get("mistake", "") if judgement is Judgement.MISTAKE else ""
    known = typed_mistakes(task.variant, question, td.lang)
    if judgement is Judgement.MISTAKE and mistake not in known:
        raise GraderError(t("With this student's values, that mistake can't be told from the key."))
    return against_key(td, task.variant, question, Decision(judgement, mistake=mistake))


def _verdict(td: TD, task: Task, question: str, text: str) -> Verdict:
    return mark_question(task.variant, question, {question: text}, td.options, lang=td.lang)


def _check_text(verdict: Verdict, text: str) -> None:
    """A slip of the teacher's keys must not cost the student the question."""
    if verdict.status is Status.PENDING:
        raise GraderError(t("Only you can mark this answer: give it points."))
    if verdict.status is Status.UNREADABLE:
        why = in_each(lambda lang: plain_feedback(verdict, lang))
        message = t("{text!r} is not saved. {why} If the student wrote just that, mark it wrong.")
        raise GraderError(message.format(text=text[:60], why=why))


def _points(text: str, most: float) -> float:
    try:
        points = float(text.replace(",", "."))
    except ValueError:
        points = math.nan
    if not 0 <= points <= most:
        raise GraderError(t("Give points from 0 to {most}.").format(most=f"{most:g}"))
    return points
