"""What a student is told of each text that they sent, where it was not simply marked or saved."""

from collections.abc import Mapping

from grader.course.assign import Task
from grader.course.attempts import MAX_ANSWER, Step
from grader.errors import GraderError
from grader.language import Text, t

from ..http.language import language
from .student_copy import Desk
from .submissions import RefusalError

_LOCKED = t("This question takes no more answers: what you have just typed does not count.")
_RELOAD = t("Reload the page to see where you stand.")
_TOO_LONG = t(
    "An answer has at most {max_answer} characters. This text is kept as a draft: "
    "shorten it to submit it.",
    max_answer=MAX_ANSWER,
)
_UNREADABLE = t("This answer could not be read: it is not submitted, and costs nothing.")
_REPLACED = t("This had already been received, but another of your answers is the one that counts.")
_REPEATED = t("You had already tried this answer: no attempt is used.")


def refuse_if_none_taken(task: Task, step: Step) -> None:
    """Raise if every answer was too long or came to a locked question."""
    if step.marked or step.repeated:
        return
    if step.too_long:
        place = _questions(task, step.too_long)
        raise GraderError(f"{place}. {_TOO_LONG['en']}", fr=f"{place}. {_TOO_LONG['fr']}")
    if step.refused:
        place = _questions(task, step.refused)
        raise RefusalError(
            f"{place}. {_LOCKED['en']} {_RELOAD['en']}",
            fr=f"{place}. {_LOCKED['fr']} {_RELOAD['fr']}",
        )


def note_on(desk: Desk, step: Step, name: str, text: str) -> str:
    """Why an answer does not count, or used no attempt. Empty if it was simply marked."""
    note = _why_not_counted(step, name, text)
    if note is None and name in step.repeated and not desk.rules.exam:
        note = _REPEATED
    return note[language()] if note else ""


def summary_of(task: Task, step: Step, sent: Mapping[str, str]) -> list[str]:
    """For a whole page of answers: a line for each reason why some of them do not count."""
    reasons = {name: _why_not_counted(step, name, text) for name, text in sent.items()}
    return [
        f"{_questions(task, {name for name in sent if reasons[name] is why})}. {why[language()]}"
        for why in dict.fromkeys(filter(None, reasons.values()))
    ]


def _why_not_counted(step: Step, name: str, text: str) -> Text | None:
    if name in step.too_long:
        return _TOO_LONG
    if name in step.refused:
        return _LOCKED
    if name in step.accepted:
        return None if name in step.work and step.work[name].text == text.strip() else _REPLACED
    return _UNREADABLE if name in step.marked else None


def draft_warning(desk: Desk, task: Task, name: str, text: str) -> str:
    """Why a saved draft can't be submitted. Empty if it can."""
    answer = desk.work(task).get(name)
    if answer and answer.text == text.strip():
        return ""
    if desk.rules.is_locked(task.variant.exercise.questions[name], answer):
        return f"{_LOCKED[language()]} {_RELOAD[language()]}"
    return _TOO_LONG[language()] if len(text) > MAX_ANSWER else ""


def _questions(task: Task, names: set[str]) -> str:
    numbers = [str(number) for number, name in enumerate(task.points, 1) if name in names]
    return f"Question{'s' if numbers[1:] else ''} {', '.join(numbers)}"
