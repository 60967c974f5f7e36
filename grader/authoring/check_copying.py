"""Can a question be answered by copying a value from the statement?"""

from grader.authoring.report import Report
from grader.bank.exercise import NUMERIC, AnswerType, Question, Variant
from grader.bank.values import value_text
from grader.marking.copied_data import data_like
from grader.marking.mark import mark_question
from grader.marking.verdict import Status

# A key falls on a datum now and then, and a small count more often: that is no fault.
MOST_BY_CHANCE = {AnswerType.QUANTITY: 0.1, AnswerType.INTEGER: 0.5}
_ENOUGH = 5  # with fewer variants than this, any share may be chance


def check_copied_data(variants: list[Variant], report: Report) -> None:
    for question in report.exercise.questions.values():
        for datum in data_like(report.exercise, question) if question.type in NUMERIC else ():
            passing = [variant for variant in variants if _passes(variant, question, datum)]
            share = len(passing) / len(variants)
            if len(passing) >= _ENOUGH and share > MOST_BY_CHANCE[question.type]:
                message = (
                    f"Copying {datum} earns the points of {question.id} {share:.0%} of the time: "
                    f"{_remedy(report, question, datum)}."
                )
                report.warn(question.line, message, passing[0].seed)


def _passes(variant: Variant, question: Question, datum: str) -> bool:
    if not question.tolerance.admits(variant.si[datum], variant.si[question.id]):
        return False
    answers = {question.id: value_text(variant, datum, "fr")}
    return mark_question(variant, question.id, answers).status is Status.CORRECT


def _remedy(report: Report, question: Question, datum: str) -> str:
    if report.exercise.parameters[datum].unit != question.unit:
        return "add 'unit_required: true'"
    return "add a constraint that keeps them apart"
