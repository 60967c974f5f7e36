"""Can marks be had by copying or guessing? These findings are warnings: the keys are right."""

import numpy as np

from grader.authoring.report import Report
from grader.bank.draw import rule_outcomes
from grader.bank.exercise import Question, Variant
from grader.bank.forms import departures, every_form
from grader.bank.parameters import DrawnRow, Floats
from grader.bank.rules import rules_of
from grader.bank.values import value_text
from grader.language import Text, t, tn
from grader.marking.copied_data import data_like
from grader.marking.mark import mark_question
from grader.marking.verdict import Status

ENOUGH_VARIANTS = 1000
MOST_COPIES = 0.01
BALANCE = (0.25, 0.75)
_MOST_REJECTED = 0.8
# A key falls on a datum now and then, and a small count more often: that is no fault.
MOST_BY_CHANCE, MOST_FOR_A_COUNT = 0.1, 0.5
_ENOUGH = 5  # with fewer variants than this, any share may be chance


def check_variety(report: Report) -> None:
    """Warn of too few variants, a guessable yes/no, and rules that reject most draws."""
    exercise = report.exercise
    values, holds = rule_outcomes(exercise)
    kept = holds.all(axis=0)
    shown = (n for n, p in exercise.parameters.items() if isinstance(p, DrawnRow) or not p.hidden)
    printed = [values[name][kept] for name in shown]
    report.distinct = _distinct(printed) if printed else 1
    if any(question.kind.numeric for question in exercise.questions.values()):
        if report.distinct < ENOUGH_VARIANTS:
            message = tn(
                "Only {count} distinct variant was found: add values.",
                "Only {count} distinct variants were found: add values.",
                report.distinct,
            )
            report.warn(None, message)
        # An unusual form is only handed out among the others, which most neighbours then have.
        copies = report.neighbour_all / (len(every_form(exercise)) if departures(exercise) else 1)
        if copies >= MOST_COPIES:
            share = _percent(copies, 1)
            message = t("A neighbour's answers earn full marks {share} of the time.", share=share)
            report.warn(None, message)
    for name, share_of_yes in report.balance.items():
        if not BALANCE[0] <= share_of_yes <= BALANCE[1]:
            share = _percent(share_of_yes)
            message = t("The key of {name} is yes {share} of the time: it can be guessed.")
            report.warn(exercise.questions[name].line, message.format(name=name, share=share))
    rules = rules_of(exercise)
    wanted = holds[[rule.authored for rule in rules]].all(axis=0)
    for rule, meets in zip(rules, holds, strict=True):
        if wanted.any() and (rejected := 1 - meets[wanted].mean()) > _MOST_REJECTED:
            message = t("The rule that {rule} rejects {share} of draws.")
            report.warn(rule.line, message.format(rule=rule.text, share=_percent(rejected)))


def _distinct(columns: list[Floats]) -> int:
    """How many different rows these columns make. Each row is compared as one string of bytes."""
    rows = np.ascontiguousarray(np.transpose(columns), dtype=float)
    return len(set(rows.view(f"V{rows.itemsize * len(columns)}").ravel().tolist()))


def check_copied_data(variants: list[Variant], report: Report) -> None:
    """Warn where copying a value from the statement often earns a question's points."""
    for question in report.exercise.questions.values():
        for datum in data_like(report.exercise, question) if question.kind.numeric else ():
            passing = [variant for variant in variants if _passes(variant, question, datum)]
            share = len(passing) / len(variants)
            most = MOST_FOR_A_COUNT if question.kind.whole else MOST_BY_CHANCE
            if len(passing) >= _ENOUGH and share > most:
                message = t(
                    "Copying {datum} earns the points of {id} {share} of the time: add a "
                    "constraint that keeps them apart."
                )
                if report.exercise.parameters[datum].unit != question.unit:
                    message = t(
                        "Copying {datum} earns the points of {id} {share} of the time: add "
                        "'unit_required: true'."
                    )
                message = message.format(datum=datum, id=question.id, share=_percent(share))
                report.warn(question.line, message, passing[0].seed)


def _passes(variant: Variant, question: Question, datum: str) -> bool:
    if not question.tolerance.admits(variant.si[datum], variant.si[question.id]):
        return False
    answers = {question.id: value_text(variant, datum, "fr")}
    return mark_question(variant, question.id, answers).status is Status.CORRECT


def _percent(share: float, digits: int = 0) -> Text:
    written = f"{share:.{digits}%}"
    return Text(written.replace(".", ",").replace("%", "\u202f%"), written)
