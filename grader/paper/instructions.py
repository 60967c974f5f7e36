"""The few lines that tell a student how their answers will be marked."""

from collections import Counter
from collections.abc import Iterator, Sequence

from grader.bank.exercise import Question
from grader.course.td import TD
from grader.language import Lang, Text, t, verbatim
from grader.marking.options import MarkingOptions
from grader.notation.numbers import quantity_text
from grader.notation.units import read_unit
from grader.presentation.views import ExerciseView
from grader.richtext import Rich
from grader.sheets.keytable import tolerance_text


def instructions(td: TD, exercises: Sequence[ExerciseView]) -> Rich:
    """The TD's own words, or ours for its options and the questions of this sheet."""
    if td.instructions is not None:
        return td.instructions
    measured = {
        t("ex.\u00a0{exercise}\u00a0Q{question}", exercise=i, question=q.number): q.question
        for i, exercise in enumerate(exercises, 1)
        for q in exercise.questions
        if q.question.kind.measured
    }
    sentences = [
        *_units(list(measured.values()), td.options, td.lang),
        *_tolerances(measured, td.options, td.lang),
        *_follow_through(exercises, td.options, td.lang),
    ]
    return verbatim(" ").join(sentences)[td.lang]


def _units(questions: Sequence[Question], options: MarkingOptions, lang: Lang) -> Iterator[Text]:
    if all(question.unit.is_ratio for question in questions):
        return
    if any(question.unit_required for question in questions):
        yield t("Give each value with its unit, of your choice unless the question sets it.")
    else:
        yield t("Give each value with its unit, of your choice.")
    share = _percent(options.missing_unit, lang)
    if options.missing_unit:
        yield t("A right value without its unit earns {share} of the points.", share=share)
    else:
        yield t("A value without its unit earns nothing.")


def _tolerances(
    questions: dict[Text, Question], options: MarkingOptions, lang: Lang
) -> Iterator[Text]:
    each = {place: tolerance_text(question, options, lang) for place, question in questions.items()}
    for usual, _ in Counter(each.values()).most_common(1):
        others = [
            t("{tolerance} for {places}").format(
                tolerance=other, places=verbatim(", ").join(p for p in each if each[p] == other)
            )
            for other in dict.fromkeys(each.values())
            if other != usual
        ]
        if others:
            listed = t("; ").join(others)
            yield t("Tolerance: {usual} ({others}).", usual=usual, others=listed)
        else:
            yield t("Tolerance: {usual}.", usual=usual)


def _follow_through(
    exercises: Sequence[ExerciseView], options: MarkingOptions, lang: Lang
) -> Iterator[Text]:
    marked = (sum(not q.question.kind.by_teacher for q in e.questions) for e in exercises)
    if options.follow_through and max(marked, default=0) > 1:
        message = t(
            "A result that follows from an earlier error earns up to {share} of the points."
        )
        yield message.format(share=_percent(options.follow_through, lang))


def _percent(share: float, lang: Lang) -> str:
    return quantity_text(100 * share, read_unit("%"), lang)
