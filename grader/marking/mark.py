"""Reading and marking a student's answers to a variant. Every mark comes from here."""

from collections.abc import Mapping
from dataclasses import replace

from grader.bank.exercise import LITERAL, NUMERIC, Variant
from grader.errors import GraderError, did_you_mean
from grader.language import Lang
from grader.marking.feedback import feedback
from grader.marking.follow_through import supposed_variants
from grader.marking.options import DEFAULT_OPTIONS, MarkingOptions
from grader.marking.steps import Answer, Asked, Key, Reading, Samples
from grader.marking.types.table import STEPS
from grader.marking.verdict import BLANK, Status, Verdict, refused
from grader.notation.errors import ReadError

__all__ = ["Key", "Reading", "Samples", "key", "mark", "mark_question", "read", "samples"]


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
    return {
        question_id: mark_question(variant, question_id, answers, options, weight, lang=lang)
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
    asked = _asked(variant, question_id, lang, options)
    steps, text = STEPS[asked.question.type], answers.get(question_id, "")
    points = asked.question.points if points is None else points
    if not text.strip():
        return BLANK.worth(points)
    try:
        answer = steps.read(asked, text)
    except ReadError as error:
        return refused(error).worth(points)
    verdict = steps.judge(asked, answer.value)
    if verdict.status in (Status.WRONG_VALUE, Status.MISTAKE) and len(answers) > 1:
        verdict = _followed_through(asked, answer, answers, verdict)
    return verdict.worth(points, answer.remarks)


def read(variant: Variant, question_id: str, text: str, lang: Lang) -> Reading:
    """How a text is understood. This never looks at the key, so a preview can't leak it."""
    asked = _asked(variant, question_id, lang)
    steps = STEPS[asked.question.type]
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
    asked = _asked(variant, question_id, lang, options)
    return STEPS[asked.question.type].key(asked)


def samples(
    variant: Variant, question_id: str, lang: Lang, options: MarkingOptions = DEFAULT_OPTIONS
) -> Samples:
    asked = _asked(variant, question_id, lang, options)
    return STEPS[asked.question.type].samples(asked)


def _asked(
    variant: Variant, question_id: str, lang: Lang, options: MarkingOptions = DEFAULT_OPTIONS
) -> Asked:
    questions = variant.exercise.questions
    if question_id not in questions:
        raise GraderError(
            f"Unknown question {question_id!r}.{did_you_mean(question_id, questions)}"
        )
    return Asked(variant, questions[question_id], lang, options)


def _followed_through(
    asked: Asked, answer: Answer, answers: Mapping[str, str], verdict: Verdict
) -> Verdict:
    """The better verdict that the student's own earlier answers earn, if there is one."""
    kind = asked.question.type
    zero = kind in NUMERIC and not answer.value.magnitude
    if kind in LITERAL or zero or verdict.code == "significant_figures":
        return verdict
    for sources, variant in supposed_variants(asked, answers):
        supposed = STEPS[kind].judge(replace(asked, variant=variant), answer.value)
        if supposed.status is Status.CORRECT:
            share = max(asked.options.follow_through, verdict.score)
            data = {"questions": sources}
            return Verdict(Status.FOLLOW_THROUGH, share, code="follow_through", data=data)
    return verdict
