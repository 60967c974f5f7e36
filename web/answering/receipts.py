"""What a student is told of each text that they sent, where it was not simply marked or saved."""

from collections.abc import Mapping

from grader.course.assign import Task
from grader.course.attempts import MAX_ANSWER, SubmissionResult
from grader.errors import GraderError
from grader.language import Text, t, tn, verbatim

from .student_copy import StudentCopy
from .submissions import RefusalError

_LOCKED = t("This question takes no more answers: what you have just typed does not count.")
_LOCKED_RELOAD = verbatim(" ").join([_LOCKED, t("Reload the page to see where you stand.")])
_TOO_LONG = t(
    "An answer has at most {max_answer} characters. This text is kept as a draft: "
    "shorten it to submit it.",
    max_answer=MAX_ANSWER,
)
_UNREADABLE = t("This answer could not be read: it is not submitted, and costs nothing.")
_REPLACED = t("This had already been received, but another of your answers is the one that counts.")
_REPEATED = t("You had already tried this answer: no attempt is used.")


def refuse_if_none_taken(task: Task, result: SubmissionResult) -> None:
    """Raise if every answer was too long or came to a locked question."""
    if result.marked or result.repeated:
        return
    if result.too_long:
        raise GraderError(_about(task, result.too_long, _TOO_LONG))
    if result.refused:
        raise RefusalError(_about(task, result.refused, _LOCKED_RELOAD))


def note_on(student_copy: StudentCopy, result: SubmissionResult, name: str, text: str) -> str:
    """Why an answer does not count, or used no attempt. Empty if it was simply marked."""
    note = _why_not_counted(result, name, text)
    if note is None and name in result.repeated and not student_copy.rules.exam:
        note = _REPEATED
    return str(note or "")


def summary_of(task: Task, result: SubmissionResult, sent: Mapping[str, str]) -> list[str]:
    """For a whole page of answers: a line for each reason why some of them do not count."""
    reasons = {name: _why_not_counted(result, name, text) for name, text in sent.items()}
    return [
        str(_about(task, {name for name in sent if reasons[name] is why}, why))
        for why in dict.fromkeys(filter(None, reasons.values()))
    ]


def _why_not_counted(result: SubmissionResult, name: str, text: str) -> Text | None:
    if name in result.too_long:
        return _TOO_LONG
    if name in result.refused:
        return _LOCKED
    if name in result.accepted:
        return (
            None
            if name in result.work and result.work[name].latest.text == text.strip()
            else _REPLACED
        )
    return _UNREADABLE if name in result.marked else None


def draft_warning(student_copy: StudentCopy, task: Task, name: str, text: str) -> str:
    """Why a saved draft can't be submitted. Empty if it can."""
    answer = student_copy.work(task).get(name)
    if answer and answer.latest.text == text.strip():
        return ""
    if student_copy.rules.is_locked(task.variant.exercise.questions[name], answer):
        return str(_LOCKED_RELOAD)
    return str(_TOO_LONG) if len(text) > MAX_ANSWER else ""


def _about(task: Task, names: set[str], note: Text) -> Text:
    numbers = [str(number) for number, name in enumerate(task.points, 1) if name in names]
    return tn(
        "Question {numbers}. {note}",
        "Questions {numbers}. {note}",
        len(numbers),
        numbers=", ".join(numbers),
        note=note,
    )
