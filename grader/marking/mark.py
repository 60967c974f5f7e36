"""Reading and marking a student's answers to a variant. Every mark comes from here."""

from collections.abc import Mapping

from grader.bank.exercise import Variant
from grader.errors import GraderError, did_you_mean, quoted
from grader.language import Lang, t
from grader.marking.accepted import other_keys
from grader.marking.feedback import feedback
from grader.marking.options import DEFAULT_OPTIONS, MarkingOptions
from grader.marking.steps import Asked, Key, Reading, Samples, steps_of
from grader.marking.verdict import BLANK, Verdict, refused
from grader.marking.work import StudentWork
from grader.notation.errors import ReadError

__all__ = [
    "Key",
    "Reading",
    "Samples",
    "accepted_keys",
    "key",
    "mark",
    "mark_question",
    "read",
    "samples",
]


def mark(
    variant: Variant,
    answers: Mapping[str, str],
    options: MarkingOptions = DEFAULT_OPTIONS,
    points: Mapping[str, float] | None = None,
    *,
    lang: Lang = "fr",
) -> dict[str, Verdict]:
    """A verdict for each question of `points`, by default for all those of the exercise."""
    chosen = variant.exercise.points if points is None else points
    work = StudentWork(answers)
    return {
        question_id: _verdict(_asked(variant, question_id, lang, options), work, weight)
        for question_id, weight in chosen.items()
    }


def mark_question(
    variant: Variant,
    question_id: str,
    answers: Mapping[str, str],
    options: MarkingOptions = DEFAULT_OPTIONS,
    points: float | None = None,
    *,
    lang: Lang = "fr",
) -> Verdict:
    """`answers` also holds the answers to earlier questions, for follow-through."""
    return _verdict(_asked(variant, question_id, lang, options), StudentWork(answers), points)


def read(variant: Variant, question_id: str, text: str, lang: Lang) -> Reading:
    """How a text is understood. This never looks at the key, so a preview can't leak it."""
    asked = _asked(variant, question_id, lang)
    steps = steps_of(asked.question)
    if not text.strip():
        return Reading(None, "")
    try:
        return steps.show(asked, steps.read(asked, text).value)
    except ReadError as error:
        verdict = refused(error)
        return Reading(None, "", None if verdict is BLANK else feedback(verdict, lang))


def key(
    variant: Variant, question_id: str, lang: Lang, options: MarkingOptions = DEFAULT_OPTIONS
) -> Key:
    """A question's key: as a student would type it, as TeX and as text."""
    asked = _asked(variant, question_id, lang, options)
    return steps_of(asked.question).key(asked)


def samples(
    variant: Variant, question_id: str, lang: Lang, options: MarkingOptions = DEFAULT_OPTIONS
) -> Samples:
    """Answers that must be marked right, wrong, and as each named mistake."""
    asked = _asked(variant, question_id, lang, options)
    steps = steps_of(asked.question)
    found = steps.samples(asked)
    if not asked.question.accepted:
        return found
    right = (*found.right, *(steps.key(other).typed for other in other_keys(asked)))
    work = (StudentWork({question_id: text}) for text in found.wrong)
    wrong = (w.answers[question_id] for w in work if _verdict(asked, w, 1).score < 1)
    return Samples(right, tuple(wrong), found.mistakes)


def accepted_keys(
    variant: Variant, question_id: str, lang: Lang, options: MarkingOptions = DEFAULT_OPTIONS
) -> list[Key]:
    """The other answers that are right too, each written like the key."""
    asked = _asked(variant, question_id, lang, options)
    return [steps_of(asked.question).key(other) for other in other_keys(asked)]


def _asked(
    variant: Variant, question_id: str, lang: Lang, options: MarkingOptions = DEFAULT_OPTIONS
) -> Asked:
    questions = variant.exercise.questions
    if question_id not in questions:
        hint = did_you_mean(question_id, questions)
        raise GraderError(t("Unknown question {name}.{hint}", name=quoted(question_id), hint=hint))
    return Asked(variant, questions[question_id], lang, options)


def _verdict(asked: Asked, work: StudentWork, points: float | None) -> Verdict:
    text = work.answers.get(asked.question.id, "")
    points = asked.question.points if points is None else points
    if not text.strip():
        return BLANK.worth(points)
    try:
        answer = steps_of(asked.question).read(asked, text)
    except ReadError as error:
        return refused(error).worth(points)
    return work.judge(asked, answer.value).worth(points, answer.remarks)
