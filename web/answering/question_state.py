"""What a student is shown about one question. Pages learn of verdicts through this alone."""

from dataclasses import dataclass, replace

from markupsafe import Markup

from grader.bank.wording import fill
from grader.course.assign import Task
from grader.course.attempts import Answer, Rules
from grader.course.totals import TEACHER, waits_for_teacher
from grader.language import t, tn
from grader.marking.feedback import feedback, status_label
from grader.marking.mark import read
from grader.marking.verdict import Status, Verdict
from grader.richtext import math_html

from ..http.filters import rich, score_text
from ..http.language import language


@dataclass(frozen=True)
class QuestionState:
    """The words that a page shows under a question."""

    text: str = ""  # the last answer sent
    serial: int = 0
    locked: bool = False
    tone: str = ""  # good, fair, bad or neutral
    label: str = ""
    points: str = ""
    feedback: Markup | str = ""
    comment: str = ""
    kept: str = ""  # the earlier, better answer that still counts
    attempts: str = ""
    hints: tuple[Markup, ...] = ()

    def unlimited(self) -> "QuestionState":
        """The same with no lock and no count of attempts, for practice."""
        return replace(self, locked=False, attempts="")


def state_of(
    task: Task, name: str, answer: Answer | None, rules: Rules, *, is_open: bool, shows_marks: bool
) -> QuestionState:
    """Word an answer. Without `shows_marks`, it is only said to be saved."""
    question = task.variant.exercise.questions[name]
    locked = not is_open or rules.is_locked(question, answer)
    shown = 0 if locked or rules.exam else 1 + (len(answer.tried) if answer else 0)
    hints = tuple(rich(fill(task.variant, hint, language())) for hint in question.hints[:shown])
    attempts = _attempts_text(rules.attempts_left(question, answer)) if is_open else ""
    if answer is None:
        return QuestionState(locked=locked, attempts=attempts, hints=hints)
    if not shows_marks:
        saved = str(t("Answer saved"))
        return QuestionState(answer.latest.text, answer.serial, locked, "neutral", saved)
    last = answer.latest if answer.given is None else answer
    verdict = last.counted
    is_settled = verdict.code == TEACHER or verdict.status is Status.CORRECT
    return QuestionState(
        last.text,
        answer.serial,
        locked,
        tone=tone_of(verdict),
        label=label_of(last),
        points="" if verdict.status is Status.PENDING else score_text(answer.counted),
        feedback=_explanation(task, name, last),
        kept="" if last is answer else _kept_text(answer),
        comment=answer.comment,
        attempts="" if is_settled else attempts,
        hints=hints,
    )


def tone_of(verdict: Verdict) -> str:
    """The CSS class of a verdict: good, fair, bad or neutral."""
    if verdict.status in (Status.PENDING, Status.BLANK):
        return "neutral"
    if verdict.status is Status.CORRECT:
        return "good"
    return "fair" if verdict.score else "bad"


def label_of(answer: Answer) -> str:
    """An answer's verdict in a few words."""
    if answer.counted.code == TEACHER:
        return str(t("Marked by the teacher"))
    if answer.outdated:
        return str(t("To review"))
    if _is_unmarked(answer):
        return str(t("Answer saved, not marked"))
    if answer.verdict.status is Status.WRONG_VALUE and answer.verdict.score:
        return str(t("Partly right"))
    return status_label(answer.verdict.status, language())


def _is_unmarked(answer: Answer) -> bool:
    """Whether this is an open answer to a question that is worth no points."""
    return answer.verdict.status is Status.PENDING and not waits_for_teacher(answer.verdict)


def _explanation(task: Task, name: str, answer: Answer) -> Markup | str:
    if answer.counted.code == TEACHER or _is_unmarked(answer):
        return ""
    if answer.outdated:
        return str(t("This answer followed from an earlier one, which you have since changed."))
    return rich(feedback(answer.verdict, language(), task.variant, name))


def _kept_text(answer: Answer) -> str:
    if answer.text == answer.latest.text:
        return str(t("You keep the points that it had earned."))
    return str(t("You keep the points of your best answer, {text}.", text=answer.text))


def _attempts_text(left: int | None) -> str:
    if left is None:
        return ""
    if left == 0:
        return str(t("No attempt left"))
    return str(tn("{count} attempt left", "{count} attempts left", left))


def reading_of(task: Task, name: str, text: str) -> dict[str, str]:
    """How a text is read, as HTML: the `reading`, or the `problem` with it. It knows no key."""
    if not text.strip():
        return {"reading": "", "problem": ""}
    reading = read(task.variant, name, text, language())
    if reading.problem:
        return {"reading": "", "problem": rich(reading.problem, inline=True)}
    typeset = math_html(reading.tex) if reading.tex else ""
    return {"reading": typeset and str(t("Read as: ")) + typeset, "problem": ""}
